"""A search in a study's JSON form: bounds to start from, and the scenario that it ends in."""

from __future__ import annotations

from typing import Any

from ..optimize import AmountName
from .references import Document

# Where a tariff has no such amount yet: the minutes of travel time that its bound is worth.
_WORTH_MIN = {"base": 30, "min": 30, "max": 30, "bands": 30, "per_km": 1}


def main_amount(tariff: Document) -> str:
    """Return the amount that most plainly sets the level of the tariff's tolls."""
    if tariff.get("bands") or tariff.get("by_toll_class"):
        return "factor"
    return "per_km" if tariff.get("per_km") else "base"


def suggested_range(
    document: Document, tariff: Document, amount: str, unit: float = 1.0
) -> Document:
    """Return bounds from 0 to twice the amount, in round `unit`s; empty if there is no guide."""
    _, key, class_name = AmountName.of(amount)
    if key.endswith("factor"):
        factor = tariff.get(key, {}).get(class_name) if class_name else tariff.get(key)
        top = 2 * (_largest(factor) or 1)
    else:
        value_of_time = _largest([vehicle.get("value_of_time") for vehicle in document["classes"]])
        top = 2 * _largest(tariff.get(key)) or _WORTH_MIN.get(key, 0) * value_of_time
    return {"min": 0, "max": unit * float(f"{top / unit:.2g}")} if top > 0 else {}


def repriced(scenario: Document, tariff_keys: Document) -> Document:
    """Return the varied scenario, with its roads and trips, at the tariffs that a search found."""
    others = {key: x for key, x in scenario.items() if key not in ("name", "tariff", "tariffs")}
    return {**others, **tariff_keys}


def _largest(value: Any) -> float:
    """Return the largest of a number or a list, passing over blanks and mistyped text."""
    values = value if isinstance(value, list) else [value]
    return max((item for item in values if isinstance(item, (int, float))), default=0)
