"""The unit in which distances are typed and shown. The study itself is always in km."""

from __future__ import annotations

from typing import Any, NamedTuple

from ...core.study.editing.outline import readable
from ...core.study.editing.references import Document
from ...core.study.measures import is_in_miles
from ...core.study.sources import KM_PER_UNIT, RoadLayer
from ..shell.i18n import tr


class DistanceUnit(NamedTuple):
    name: str
    km: float

    def shown(self, distance_km: Any) -> Any:
        return scaled(distance_km, 1 / self.km)

    def typed(self, distance: Any) -> Any:
        return in_study_units(distance, self.km)


def distance_units() -> dict[str, DistanceUnit]:
    return {"km": DistanceUnit(tr("km"), 1.0), "mi": DistanceUnit(tr("mile"), KM_PER_UNIT["mi"])}


def usual_unit(document: Document) -> str:
    roads = RoadLayer(**readable(RoadLayer, document["network"], "units"))
    return "mi" if is_in_miles(roads) else "km"


def scaled(value: Any, times: float) -> Any:
    """Scale a value for showing. A draft may also hold lists, blanks and mistyped text."""
    if isinstance(value, list):
        return [scaled(item, times) for item in value]
    if not isinstance(value, (int, float)) or times == 1:
        return value
    is_power_of_ten = float(f"{times:.0e}") == float(f"{times:.12e}")  # unlike a mile
    return float(f"{value * times:.{12 if is_power_of_ten else 7}g}")


def in_study_units(typed: Any, times: float) -> Any:
    if isinstance(typed, list):
        return [in_study_units(item, times) for item in typed]
    return float(f"{typed * times:.15g}") if isinstance(typed, float) else typed
