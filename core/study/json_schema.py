"""The study file's JSON Schema, made from the readers so that the two cannot drift apart."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from typing import Any

from .json_form import to_json
from .schema import keyed, readers_of, required_of
from .study import FORMAT, Study

_SHARED = {"text": "Text", "_amount": "Amount", "read_clock": "Time", "_tariff": "Tariff"}


def json_schema() -> dict[str, Any]:
    """It checks each key alone. `rules.py` holds what ties them together."""
    definitions: dict[str, Any] = {}

    def plain(form: Any) -> Any:
        if isinstance(form, type):
            if form.__name__ not in definitions:
                definitions[form.__name__] = plain(keyed(readers_of(form), required_of(form)))
                properties = definitions[form.__name__]["properties"]
                for field in dataclasses.fields(form):
                    default = field.default_factory() if callable(field.default_factory) else None
                    if field.metadata and isinstance(default, (str, int, float)) and default != "":
                        properties[field.name]["default"] = to_json(default)
            return {"$ref": f"#/definitions/{form.__name__}"}
        if name := _SHARED.get(getattr(form, "__name__", "")):
            definitions.setdefault(name, plain(form.schema))
            return {"$ref": f"#/definitions/{name}"}
        if callable(form):  # a reader, or a function that gives what is not yet defined
            return plain(form.schema if hasattr(form, "schema") else form())
        if isinstance(form, Mapping):
            return {name: plain(part) for name, part in form.items()}
        return list(map(plain, form)) if isinstance(form, list) else form

    plain(Study)
    study = definitions.pop("Study")
    study["properties"]["format"]["maximum"] = FORMAT
    study["properties"]["$schema"] = {"type": "string"}
    study["required"] = ["classes"]
    draft = "http://json-schema.org/draft-07/schema#"
    return {"$schema": draft, "title": "Tollscape", **study, "definitions": definitions}
