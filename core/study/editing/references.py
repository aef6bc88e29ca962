"""A study's JSON form, the names in it, and how the keys that refer to them follow an edit."""

from __future__ import annotations

import copy
from collections.abc import Mapping
from itertools import count
from typing import Any

from ..investment import Investment
from ..keys import alternatives, keys_reader
from ..names import REMOVED, Edit
from ..study import Study

Document = dict[str, Any]
# No key of a study: a form holds an investment there until it is appraised. Projects save it.
PENDING_INVESTMENT = "pending_investment"


def road_layers(document: Document) -> list[Document]:
    return [document["network"], *document["network"].get("other_layers", [])]


def unused_name(items: list[Document], name: str) -> str:
    taken = {item["name"].casefold() for item in items}
    names = (name if number == 1 else f"{name} {number}" for number in count(1))
    return next(name for name in names if name.casefold() not in taken)


def put_scenario(document: Document, name: str, keys: Document) -> str:
    """Add a scenario with those keys, unless its namesake has them. Returns its name."""
    taken = {scenario["name"].casefold(): scenario for scenario in document["scenarios"]}
    for number in count(1):
        new_name = name if number == 1 else f"{name} ({number})"
        if (namesake := taken.get(new_name.casefold())) is None:
            document["scenarios"].append({**copy.deepcopy(keys), "name": new_name})
        if namesake is None or is_same_scenario(namesake, keys):
            break
    return new_name


def is_same_scenario(first: Document, second: Document) -> bool:
    """Return whether they are the same, apart from their names."""
    return {**first, "name": ""} == {**second, "name": ""}


def follow(document: Document, edit: Edit) -> None:
    """Change every key that refers to the edited entry, as its reader says."""
    _followed(document, Study, edit)
    _followed(document.get(PENDING_INVESTMENT), Investment, edit)


def _followed(value: Any, form: Any, edit: Edit) -> Any:
    """Return the value after the edit, or REMOVED. Forms hold its parts, so those stay in place."""
    for shape in alternatives(form):
        if value is REMOVED:
            break
        if hasattr(shape, "follow"):
            value = shape.follow(value, edit)
        elif isinstance(shape, type):
            value = _followed(value, keys_reader(shape), edit)
        elif isinstance(shape, Mapping) and isinstance(value, dict):
            value = _followed_object(value, shape, edit)
        elif isinstance(shape, Mapping) and isinstance(value, list) and "items" in shape:
            items = shape["items"]
            forms = items if isinstance(items, list) else [items] * len(value)
            followed = [_followed(item, each, edit) for item, each in zip(value, forms)]
            value[: len(followed)] = [item for item in followed if item is not REMOVED]
    return value


def _followed_object(value: Document, shape: Mapping[str, Any], edit: Edit) -> Any:
    """Follow the edit into an object. If it loses a required key, it goes too."""
    for name, item in list(value.items()):
        if form := shape.get("properties", {}).get(name) or shape.get("additionalProperties"):
            value[name] = _followed(item, form, edit)
        if value[name] is REMOVED:
            del value[name]
            if name in shape.get("required", []):
                return REMOVED
    return value
