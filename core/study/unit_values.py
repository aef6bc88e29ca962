"""The money that an investment puts on time, running costs, accidents and CO2."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from .emissions import LEAST_TRUCK_PCE
from .investment import Investment, SpeedCurve, unit_value_presets
from .study import VehicleClass

_DAYS_A_YEAR = 365
_STANDS_IN_FOR = {"ramp": "expressway", "connector": "arterial"}


@dataclass(frozen=True)
class UnitValues:
    """Tuples run over the classes, and mappings over all road types. None is not valued."""

    time: tuple[float, ...] | None  # a vehicle-minute, in place of the classes' values of time
    running_costs: tuple[Mapping[str, SpeedCurve], ...] | None
    accidents: Mapping[str, float] | None  # a vehicle-km
    junction_accidents: float | None  # a vehicle through a major junction
    co2_price: float | None  # a tonne

    @classmethod
    def of(cls, investment: Investment, classes: tuple[VehicleClass, ...]) -> UnitValues:
        """Return the study's own values, and its preset's for the rest."""
        time, running_costs = None, dict(investment.running_costs)
        accidents, at_junctions = investment.accidents, investment.junction_accidents
        if investment.preset:
            preset = unit_value_presets()[investment.preset]
            types = {each.name: vehicle_type(investment, each) for each in classes}
            time = tuple(preset["time"][kind] for kind in types.values())
            for name, kind in types.items():
                running_costs.setdefault(name, preset["running_costs"][kind])
            # Thousands a year for each thousand a day is so much a year for one a day.
            accidents = accidents or {x: a / _DAYS_A_YEAR for x, a in preset["accidents_a"].items()}
            if at_junctions is None:
                at_junctions = preset["accidents_b"] / _DAYS_A_YEAR
        by_class = [_on_all_roads(running_costs[each.name]) for each in classes if running_costs]
        return cls(
            time,
            tuple(by_class) or None,
            accidents and _on_all_roads(accidents),
            at_junctions,
            investment.co2_price,
        )


def vehicle_type(investment: Investment, vehicle_class: VehicleClass) -> str:
    usual = "ordinary_truck" if vehicle_class.pce >= LEAST_TRUCK_PCE else "car"
    return investment.vehicle_types.get(vehicle_class.name, usual)


def _on_all_roads(by_road_type: Mapping[str, Any]) -> dict[str, Any]:
    return {**{minor: by_road_type[main] for minor, main in _STANDS_IN_FOR.items()}, **by_road_type}
