"""The costs that do not depend on flow."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints, alike
from ...tolling.charges import Charges
from ..case import Case
from ..legs import INSTANT_MIN
from .routes import RouteMatrix


@dataclass(frozen=True)
class FixedCosts:
    """One slot's tolls and distance costs, in minutes."""

    link_min: Floats  # [class, link]; infinite where it is closed to the class
    pair_min: Floats  # [class, ramp pair]
    class_groups: list[Ints]  # classes with the same `link_min`, which share their searches

    @classmethod
    def by_slot(cls, case: Case, charges: Charges | None) -> list[FixedCosts]:
        """Work out each slot's fixed costs. With no `charges`, time is the only cost."""
        network, value_of_time = case.network, case.value_of_time[:, None]
        columns = len(case.slots), len(case.classes)
        link_min = np.zeros((*columns, len(network.tail)))
        pair_min = np.zeros((*columns, len(case.pairs.entry)))
        if charges is not None:
            link_min += charges.link.T / value_of_time + case.distance_cost_min
            pair_min += charges.pair.T / value_of_time
        # The searches count this much for a link that costs nothing, and so must the routes.
        link_min[(link_min == 0) & (network.free_time_min == 0)] = INSTANT_MIN
        link_min[:, network.closed.T] = np.inf
        return [cls(*costs, alike(costs[0])) for costs in zip(link_min, pair_min)]

    def of_routes(self, routes: RouteMatrix) -> Floats:
        """Sum the fixed costs along each route, as `minutes[class, route]`."""
        route_min = np.array([routes.pair_sums(pair_min) for pair_min in self.pair_min])
        for classes in self.class_groups:
            if self.link_min[classes[0]].any():
                route_min[classes] += routes.sums(self.link_min[classes[0]])
        return route_min

    def equals(self, other: FixedCosts) -> bool:
        return np.array_equal(self.link_min, other.link_min) and np.array_equal(
            self.pair_min, other.pair_min
        )
