"""Write resources/study.schema.json, and the tables of docs/study.md, from the study's keys.

Run it with .venv/bin/python after changing a key. On the page, a table stands between
`<!-- keys: ... -->` and `<!-- end -->`. The first comment lists what the table holds: `Slot` for
the keys that this dataclass declares, `Tariff:commute` for those that only the commute model
reads, `Tariff:static` for the others, and `Slot.name` for one key.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import Any

from tollscape.core.base.about import RESOURCES
from tollscape.core.study.document import json_text
from tollscape.core.study.json_form import to_json
from tollscape.core.study.keys import (
    COMMUTE,
    MODELS,
    REQUIRED,
    Key,
    alternatives,
    keys_of,
    keys_reader,
)
from tollscape.core.study.names import CLASSES, SCENARIOS, SLOTS, SYSTEMS
from tollscape.core.study.study import FORMAT, Study
from tollscape.core.study.tariff import Tariff, TariffPreset

SCHEMA, PAGE = RESOURCES / "study.schema.json", RESOURCES.parent / "docs" / "study.md"
TABLE = re.compile(r"(<!-- keys: (.*?) -->\n).*?(<!-- end -->)", re.DOTALL)
# The readers, by name, that the schema defines once.
_SHARED = {
    "text": "Text",
    "_number_or_list": "Amount",
    "read_clock": "Time",
    "read_tariff": "Tariff",
    "_overrides": "TariffExceptions",
}
_ENTRIES = {SLOTS: "slots", CLASSES: "classes", SYSTEMS: "toll systems", SCENARIOS: "scenarios"}
_MOST_CHOICES_LISTED = 8


def json_schema() -> dict[str, Any]:
    """Return the schema. It checks each key alone: `core/study/rules` ties them together."""
    definitions: dict[str, Any] = {}

    def defined(name: str, form: Any) -> dict[str, Any]:
        if name not in definitions:
            definitions[name] = plain(form)
        return {"$ref": f"#/definitions/{name}"}

    def plain(form: Any) -> Any:
        if isinstance(form, Key):
            return _described(form, plain(form.schema))
        if isinstance(form, type):
            return defined(form.__name__, keys_reader(form))
        if name := _SHARED.get(getattr(form, "__name__", "")):
            return defined(name, form.schema)
        if callable(form):  # a reader, or a function that gives what is not yet defined
            return plain(form.schema if hasattr(form, "schema") else form())
        if isinstance(form, Mapping):
            return {name: plain(part) for name, part in form.items()}
        return list(map(plain, form)) if isinstance(form, list) else form

    study = plain(keys_reader(Study))
    study["properties"]["format"]["maximum"] = FORMAT
    study["properties"]["$schema"] = {"type": "string"}
    study["required"] = ["classes"]
    draft = "http://json-schema.org/draft-07/schema#"
    return {"$schema": draft, "title": "Tollscape", **study, "definitions": definitions}


def _described(key: Key, schema: dict[str, Any]) -> dict[str, Any]:
    facts = {
        "Unit": _unit(key),
        "Without it": key.if_blank,
        "Models": _models(key),
        "Refers to": _referred(key),
    }
    sentences = [f"{name}: {fact}." for name, fact in facts.items() if fact not in (None, "")]
    described = {"title": key.label, "description": " ".join([key.help, *sentences])}
    described |= {"allOf": [schema]} if "$ref" in schema else schema  # a $ref hides its siblings
    if isinstance(key.default, (str, int, float)) and key.default != "":
        described["default"] = to_json(key.default)
    return described


def forms_within(form: Any) -> Iterator[Any]:
    """Yield all the forms that a reader takes, at any depth, down to the next keys."""
    for shape in alternatives(form):
        yield shape
        if isinstance(shape, Mapping):
            items = shape.get("items", [])
            inner = [*items] if isinstance(items, list) else [items]
            inner += [*shape.get("properties", {}).values(), shape.get("additionalProperties")]
            for part in inner:
                if part and not isinstance(part, Key):
                    yield from forms_within(part)


def study_kinds() -> dict[str, type]:
    """Return every dataclass of a study by its name, with those that they derive from."""
    kinds, pending = {}, [Study, Tariff, TariffPreset]
    while pending:
        if (kind := pending.pop()) is not object and kind.__name__ not in kinds:
            kinds[kind.__name__] = kind
            pending += kind.__bases__
            for key in keys_of(kind).values():
                pending += [form for form in forms_within(key) if isinstance(form, type)]
    return kinds


def reference_page(page: str) -> str:
    """Return the page with its tables written anew."""
    return TABLE.sub(lambda found: found[1] + _table(listed_keys(found[2])) + found[3], page)


def listed_keys(listing: str) -> dict[str, Key]:
    keys = {}
    for entry in listing.split():
        kind_name, sign, part = re.fullmatch(r"(\w+)([.:]?)(\w*)", entry).groups()
        kind = study_kinds()[kind_name]
        for name, key in keys_of(kind).items():
            if sign == ".":
                is_listed = name == part
            else:  # `fields` is the same key in every source
                is_listed = name in kind.__annotations__ and name != "fields"
            if is_listed and (sign != ":" or (key.models == COMMUTE) == (part == "commute")):
                keys[name] = key
    return keys


def _table(keys: Mapping[str, Key]) -> str:
    columns = {
        "Key": [f"`{name}`" for name in keys],
        "Label": [key.label for key in keys.values()],
        "Meaning": [key.help for key in keys.values()],
        "Takes": list(map(_takes, keys.values())),
        "Default": list(map(_default, keys.values())),
        "Models": list(map(_models, keys.values())),
        "Refers to": list(map(_referred, keys.values())),
    }
    columns = {heading: cells for heading, cells in columns.items() if any(cells)}
    heading, *rows = (f"| {' | '.join(row)} |" for row in [columns, *zip(*columns.values())])
    return "\n".join([heading, "|---" * len(columns) + "|", *rows, ""])


def _unit(key: Key) -> str:
    return key.unit.text.format(money="money", distance="km") if key.unit else ""


def _takes(key: Key) -> str:
    forms = list(alternatives(key))
    for items in [x["items"] for x in forms if isinstance(x, Mapping) and callable(x.get("items"))]:
        forms += alternatives(items)
    choices = [f"`{word}`" for x in forms if isinstance(x, Mapping) for word in x.get("enum", [])]
    listed = ", ".join(choices) if len(choices) <= _MOST_CHOICES_LISTED else ""
    return "; ".join(filter(None, [_unit(key), key.limits(), listed]))


def _default(key: Key) -> str:
    value = key.default if key.if_blank is None else key.if_blank
    if value is REQUIRED:
        return "Required"
    if isinstance(value, bool):
        return f"`{str(value).lower()}`"
    if isinstance(value, str):
        return f"`{value}`" if value and key.if_blank is None else value
    numbers = value if isinstance(value, tuple) else [value]
    return ", ".join(f"{x:g}" for x in numbers if isinstance(x, (int, float)))


def _models(key: Key) -> str:
    others = [model for model in MODELS if model not in key.models]
    if len(others) > len(key.models):
        return ", ".join(f"`{model}`" for model in key.models)
    return "All but " + ", ".join(f"`{model}`" for model in others) if others else ""


def _referred(key: Key) -> str:
    parts = [part for form in forms_within(key) for part in getattr(form, "refers_to", [])]
    return ", ".join(_ENTRIES[part] for part in dict.fromkeys(parts))


if __name__ == "__main__":
    SCHEMA.write_text(json_text(json_schema()), encoding="utf-8")
    PAGE.write_text(reference_page(PAGE.read_text(encoding="utf-8")), encoding="utf-8")
