"""A scenario with its solution."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import Floats
from ..models.case import Case
from ..models.solution import Solution
from ..study.emissions import POLLUTANTS
from ..study.scenario import Scenario
from ..study.sources import ROAD_TYPES
from ..tolling.charges import Charges
from .emissions import grams_per_vehicle
from .trip_sums import TripSums


@dataclass(frozen=True)
class SolvedScenario:
    """One solved scenario, and the sums that several tables draw on."""

    scenario: Scenario
    case: Case
    charges: Charges
    solution: Solution
    compared_with: str = ""
    trip_sums: TripSums | None = None  # stands in for the solution's `travel` once that is dropped

    @property
    def name(self) -> str:
        return self.scenario.name

    @cached_property
    def emissions_kg(self) -> dict[str, Floats]:
        """The emissions `[link, class, slot]`, by column name."""
        return {f"{name}_kg": self.emitted_kg(name) for name in POLLUTANTS}

    def emitted_kg(self, pollutant: str) -> Floats:
        solution = self.solution
        grams = grams_per_vehicle(self.case, solution.time_min, pollutant, solution.queue_min)
        return solution.link_flow * grams / 1000

    @cached_property
    def by_road(self) -> dict[str, Floats]:
        """The totals `[class, slot, road type]`, by column name."""
        flow, network = self.solution.link_flow, self.case.network
        by_link = {
            "total_time_min": flow * self.solution.time_min[:, None],
            "total_distance_km": flow * network.length_km[:, None, None],
            "link_revenue": flow * self.charges.link,
            **self.emissions_kg,
        }
        return {name: self._by_road_type(values) for name, values in by_link.items()}

    @cached_property
    def time_cost(self) -> Floats:
        """The time on the roads at each segment's value, `[class, period, road type]`."""
        time_min = self.solution.vot_weighted_link_flow * self.solution.time_min[:, None]
        return self._by_road_type(time_min) * self.case.value_of_time[:, None, None]

    def _by_road_type(self, by_link: Floats) -> Floats:
        is_of_type = np.column_stack([self.case.network.road_type == x for x in ROAD_TYPES])
        return np.tensordot(by_link, is_of_type, (0, 0))
