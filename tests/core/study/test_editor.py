"""After any renames, removals and copies, no reference dangles and the study still parses."""

import json
import random
from pathlib import Path

import pytest

from tollscape import InputError
from tollscape.core.study.document import parse_study
from tollscape.core.study.editing import editor
from tollscape.core.study.editing.investment import candidates
from tollscape.core.study.editing.outline import baseline_positions, tariff_outline
from tollscape.core.study.editing.references import PENDING_INVESTMENT
from tollscape.core.study.editing.scenarios import tariff_of
from tollscape.core.study.json_form import to_json
from tollscape.core.study.names import CLASSES, SCENARIOS, SLOTS, SYSTEMS
from tollscape.core.study.rules.search import search_faults
from tollscape.core.study.schema import Place

PARTS = (SLOTS, CLASSES, SYSTEMS, SCENARIOS)
# Removing the scenario that a project is measured against leaves a choice that is the user's.
NO_BASELINE = ("is a baseline", "do not pair")


def random_study(chance):
    """Return a study that uses every kind of reference. No name is a part of any other text."""
    slots, classes, systems, scenarios = (
        [f"<{part}{number}>" for number in range(chance.randint(2, 4))] for part in "tcmx"
    )

    def amount():
        by_slot = [chance.randint(1, 9) for _ in slots]
        return chance.choice([by_slot, by_slot[0]])

    def shares():
        weights = [chance.randint(1, 9) for _ in slots]
        return [weight / sum(weights) for weight in weights]

    def some(names):
        return chance.sample(names, chance.randint(1, len(names)))

    def tariff():
        return {
            "base": amount(),
            "round_to": amount(),
            "bands": [[6, amount()], [None, amount()]],
            "by_link": {"1": amount()},
            "class_factor": {x: amount() for x in some(classes)},
            "by_class": {x: {"tax": amount(), "class_factor": {x: 2}} for x in some(classes)},
            "by_toll_class": {"large": {"per_km": amount()}},
        }

    def trips():
        return {"path": "od.csv", "slot_fields": [f"h{hour}" for hour in range(len(slots))]}

    def variant(position):
        return {
            "name": scenarios[position],
            "based_on": chance.choice(scenarios[:position]),
            "compare_with": chance.choice(scenarios[:position]),
            "tariffs": {x: tariff() for x in some(systems)},
            "network": {"add": [{"path": "new.shp", "toll_system": chance.choice(systems)}]},
        }

    later = {
        "name": "<later>",
        "based_on": chance.choice(scenarios),
        "year": 2040,
        "demand": {"scale": 2, "by_class": {x: chance.choice([3, trips()]) for x in classes}},
    }
    bounds = {"min": [0] * len(slots), "max": [9] * len(slots)}
    document = {
        "currency": "JPY",
        "model": {"slot_theta": 0},
        "slots": [{"name": name, "share": share} for name, share in zip(slots, shares())],
        "classes": [
            {"name": x, "value_of_time": 50, "demand": trips(), "shares": shares()}
            | {"constant_min": list(range(len(slots)))}
            for x in classes
        ],
        "toll_systems": [{"name": x, "links": {"ids": [1]}, "charge": "links"} for x in systems],
        "scenarios": [
            {"name": scenarios[0], "tariff": tariff(), "year": 2030},
            *map(variant, range(1, len(scenarios))),
            later,
            {"name": "<last>", "based_on": "<later>", "demand": {"scale": 1.5}},
        ],
        "demand_model": {"class_shares": dict.fromkeys(classes, 1)},
        "investment": {
            "scenarios": [scenarios[-1]],
            "opens": 2030,
            "periods_a_year": amount(),
            "operator": chance.choice(systems),
            "preset": "mlit-2025",
            "vehicle_types": dict.fromkeys(some(classes), "car"),
            "running_costs": {x: [[40, 25]] for x in some(classes)},
        },
        "optimize": {
            "scenario": chance.choice(scenarios),
            "objective": f"{chance.choice(systems)}:revenue",
            "frontier": {"against": f"{chance.choice(systems)}:net_revenue"},
            "variables": {"base": bounds, f"factor.{classes[0]}": bounds}
            | {f"{x}:max.{chance.choice(classes)}": bounds for x in systems},
            "sweep": {"amount": f"{systems[-1]}:base.{classes[-1]}", "min": 0, "max": 9},
            "constraints": {
                "order": [some(slots), slots],
                "by_system": {x: {"min_revenue": 1} for x in some(systems)},
            },
        },
    }
    return to_json(parse_study(document, Path()))


def meanings(study):
    return {
        x.name: (x.tariffs, x.network_steps, x.year, [c.demand for c in study.classes_in(x)])
        for x in study.resolved_scenarios
    }


@pytest.mark.parametrize("seed", range(40))
def test_no_edit_leaves_a_dangling_reference_or_a_study_that_does_not_parse(seed):
    chance = random.Random(seed)
    document = random_study(chance)
    study = parse_study(document, Path())
    for step in range(10):
        part, text, before = chance.choice(PARTS), json.dumps(document), meanings(study)
        position = chance.randrange(len(document[part]))
        name = document[part][position]["name"]
        if len(document[part]) == 1 or chance.random() < 0.4:
            editor.rename(document, part, position, f"<new{step}>")
            if part != SYSTEMS:  # whose tariffs are first written out by name
                assert json.dumps(document) == text.replace(name, f"<new{step}>")
        else:
            editor.remove(document, part, position)
        assert name not in json.dumps(document)
        try:
            study = parse_study(document, Path())
        except InputError as error:
            assert part == SCENARIOS
            assert all(any(x in problem for x in NO_BASELINE) for problem in error.problems)
            del document["investment"]
            study = parse_study(document, Path())
        faults = search_faults(study, Place("", Path()))
        assert [fault for fault in faults if "it needs variables" not in fault] == []
        if part == SCENARIOS:
            assert all(before.get(x, now) == now for x, now in meanings(study).items())


def test_a_copied_slot_has_the_values_of_its_source_everywhere():
    document = random_study(random.Random(1))
    for holder in (*document["slots"], *document["classes"]):
        holder.pop("share", None)
        holder.pop("shares", None)
    before = parse_study(document, Path())
    editor.add_copy(document, SLOTS, 0, "slot")
    assert len(parse_study(document, Path()).slots) == len(before.slots) + 1
    editor.remove(document, SLOTS, len(before.slots))
    assert parse_study(document, Path()) == before


def test_a_mistyped_study_is_still_edited_and_outlined():
    document = {
        "slots": [{"name": "a", "hours": "x"}, {"name": "b"}],
        "classes": [{"name": "car"}],
        "scenarios": [
            {"name": "now", "year": "soon", "tariff": {"base": ["x", 2], "bands": [[None, None]]}},
            {"name": "then", "based_on": "now"},
        ],
    }
    assert baseline_positions(document) == [0, 0]
    assert [candidate.name for candidate in candidates(document)] == ["then"]
    with pytest.raises(InputError, match="scenarios > then > tariff > base"):
        tariff_outline(
            document, "then", {}, tariff_of(document, document["scenarios"][1], "expressway")
        )
    assert tariff_outline(document, "then", {}, {"base": [1, 2]}).slot_names == ["a", "b"]
    editor.remove(document, SLOTS, 0)
    editor.remove(document, SCENARIOS, 0)
    tariff = {"base": [2], "bands": [[None, None]]}
    assert document["scenarios"] == [{"name": "then", "year": "soon", "tariff": tariff}]


@pytest.mark.parametrize("seed", range(20))
def test_a_scenario_from_outside_gets_the_names_that_one_inside_got(seed):
    chance = random.Random(seed)
    document = random_study(chance)
    names, outside = editor.all_names(document), json.loads(json.dumps(document["scenarios"][-1]))
    for part in PARTS:
        position = chance.randrange(len(names[part]) - (part == SCENARIOS))
        editor.rename(document, part, position, f"new {part}")
    assert editor.with_present_names(outside, names, document) == document["scenarios"][-1]
    editor.remove(document, SLOTS, 0)
    assert editor.with_present_names(outside, names, document) is None


def test_costs_that_are_typed_stay_with_the_earlier_answer():
    first, second = {"tariff": {"base": 1}}, {"tariff": {"base": 2}}
    document = {"scenarios": [{"name": "today"}], PENDING_INVESTMENT: {"scenarios": ["optimum"]}}
    editor.put_answer(document, "optimum", first, {})
    editor.put_answer(document, "optimum", second, first)
    assert document["scenarios"][1] == {"name": "earlier optimum", **first}
    assert document[PENDING_INVESTMENT]["scenarios"] == ["earlier optimum"]
