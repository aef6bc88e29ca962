"""A tariff in a few words, and the unit of distance in which it is typed."""

from __future__ import annotations

from typing import Any, NamedTuple

from ....core.study.editing import Document
from ....core.study.scenario_editing import is_charged
from ....core.study.sources import KM_PER_UNIT
from ...shell.i18n import tr
from ...widgets.grid import shown_number


class DistanceUnit(NamedTuple):
    name: str
    km: float

    def shown(self, distance_km: Any) -> Any:
        return scaled(distance_km, 1 / self.km)

    def typed(self, distance: Any) -> Any:
        return distance * self.km if isinstance(distance, float) else distance


def distance_units() -> dict[str, DistanceUnit]:
    return {"km": DistanceUnit(tr("km"), 1.0), "mi": DistanceUnit(tr("mile"), KM_PER_UNIT["mi"])}


def usual_unit(document: Document) -> str:
    units = document["network"].get("units", {})
    return "mi" if units.get("length") in ("mi", "ft") or units.get("speed") == "mph" else "km"


def scaled(value: Any, times: float) -> Any:
    """For showing. A draft may also hold blanks and mistyped text."""
    is_scaled = isinstance(value, (int, float)) and times != 1
    return float(f"{value * times:.7g}") if is_scaled else value


def tariff_text(tariff: Document, unit: DistanceUnit) -> str:
    if not is_charged(tariff):
        return tr("Free")
    parts = [_span(tariff["base"])] if tariff.get("base") else []
    parts += [f"{_span(tariff['per_km'], unit.km)}/{unit.name}"] if tariff.get("per_km") else []
    parts += [_span([price for _, price in tariff["bands"]])] if tariff.get("bands") else []
    return " + ".join(parts) or tr("Tolled")


def _span(amount: Any, times: float = 1) -> str:
    """Of a number, or of lists by band and slot."""
    pending, numbers = [amount], []
    while pending:
        item = pending.pop()
        pending += item if isinstance(item, list) else []
        numbers += [float(f"{item * times:.5g}")] if isinstance(item, (int, float)) else []
    ends = dict.fromkeys([min(numbers), max(numbers)] if numbers else ["?"])
    return "–".join(map(shown_number, ends))
