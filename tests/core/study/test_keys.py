"""Every key describes itself, and the reference page is made of what the keys say."""

import dataclasses
from collections.abc import Mapping

import pytest
from make_schema import PAGE, TABLE, forms_within, listed_keys, reference_page, study_kinds

from tollscape.core.base.i18n import catalogue
from tollscape.core.models.model import Ability
from tollscape.core.models.registry import MODELS as MODEL_OF_NAME
from tollscape.core.results.report.tariffs import tariff_sentences
from tollscape.core.study.commute import Commute
from tollscape.core.study.keys import COMMUTE, MODELS, keys_of
from tollscape.core.study.study import ModelSettings, Study, VehicleClass
from tollscape.core.study.tariff import AMOUNTS

KEYS = {
    f"{kind.__name__}.{name}": key
    for kind in study_kinds().values()
    for name, key in keys_of(kind).items()
}
NOT_KEYS = {"table", "label", "fields", "omits_roads", "file"}
# The keys whose free text, lists or names are not those of slots, classes, systems or scenarios.
REFER_TO_NOTHING = {
    *("name", "currency", "credits", "path", "layer", "crs", "encoding", "fields", "rows"),
    *("ids", "field", "values", "set", "rate_field", "bottlenecks", "capital", "work_start"),
    *("LinkChange.scale", "Range.levels", "Sweep.min", "Sweep.max"),
}


def shapes_of(key):
    return [form for form in forms_within(key) if isinstance(form, Mapping)]


@pytest.mark.parametrize("kind", study_kinds().values(), ids=study_kinds())
def test_every_field_is_a_key_with_its_help(kind):
    """A `Key(...)` that lacks its `.means(...)` makes no key."""
    assert {field.name for field in dataclasses.fields(kind) if not field.metadata} <= NOT_KEYS


def test_every_key_has_a_label_help_and_models_and_its_japanese():
    for name, key in KEYS.items():
        assert key.label and key.help.endswith("."), name
        assert key.models and set(key.models) <= set(MODELS), name
        assert {key.label, key.help} <= catalogue("ja").keys(), name


def test_every_key_that_holds_numbers_has_a_unit():
    for name, key in KEYS.items():
        if any(shape.get("type") in ("number", "integer") for shape in shapes_of(key)):
            assert key.unit is not None, name


def test_every_key_that_holds_names_says_what_they_refer_to():
    for name, key in KEYS.items():
        forms = list(forms_within(key))
        has_text = any(getattr(form, "__name__", "") == "text" for form in forms)
        has_names = any(shape.get("additionalProperties") for shape in shapes_of(key))
        is_table = any(getattr(form, "__name__", "") == "file_path" for form in forms)
        is_exempt = is_table or {name, name.partition(".")[2]} & REFER_TO_NOTHING
        if (has_text or has_names) and not is_exempt:
            assert any(hasattr(form, "refers_to") for form in forms), name


def test_the_keys_name_the_models_that_can_read_them():
    elastic = [name for name, model in MODEL_OF_NAME.items() if model.can(Ability.ELASTIC_DEMAND)]
    assert list(keys_of(VehicleClass)["elasticity"].models) == elastic
    assert list(MODELS) == list(MODEL_OF_NAME)
    keys = keys_of(ModelSettings).items()
    assert {x: key.if_blank for x, key in keys if key.models == COMMUTE} == vars(Commute())


def test_the_reference_page_is_up_to_date_and_has_every_key():
    page = PAGE.read_text(encoding="utf-8")
    assert reference_page(page) == page, "run scripts/make_schema.py"
    tables = [listed_keys(found[2]) for found in TABLE.finditer(page)]
    listed = {(name, key.help) for table in tables for name, key in table.items()}
    assert [x for x, key in KEYS.items() if (x.partition(".")[2], key.help) not in listed] == []


@pytest.mark.parametrize("name", AMOUNTS)
def test_the_report_has_a_sentence_for_every_amount_of_a_tariff(name):
    assert list(tariff_sentences({name: 2}, "pairs", Study()))
