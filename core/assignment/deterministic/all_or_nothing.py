"""Every trip on the least-cost route of its kind, with NumPy and SciPy alone."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Floats
from ...progress import Monitor
from ..cheapest import CheapestRoutes
from ..legs import Legs
from .choice import Choice
from .state import FixedCosts, Flows


class AllOrNothing:
    """`least_min` is known on construction; `load` then follows the routes."""

    def __init__(
        self, choice: Choice, fixed: FixedCosts, time_min: Floats, monitor: Monitor
    ) -> None:
        self._choice, self._monitor, self._item_shape = choice, monitor, fixed.item_min.shape
        self._routes = dict(self._search(fixed, time_min))
        self.least_min: Floats = np.empty(choice.shape)
        for (vehicle_class, slot), routes in self._routes.items():
            kinds = (
                [routes.free_min, routes.tolled_min] if choice.shape[3] > 1 else [routes.cost_min]
            )
            self.least_min[:, vehicle_class, slot] = np.column_stack(kinds)

    def _search(
        self, fixed: FixedCosts, time_min: Floats
    ) -> Iterator[tuple[tuple[int, int], CheapestRoutes]]:
        problem, link_count = self._choice.problem, len(time_min)
        ends = problem.trips.origin, problem.trips.destination
        for slot in range(time_min.shape[1]):
            for classes, is_open in fixed.groups:
                cost_min = time_min[:, slot] + fixed.item_min[:link_count, classes[0], slot]
                legs = Legs.find(problem, is_open, cost_min, self._monitor, trees=True)
                for vehicle_class in classes:
                    toll_min = fixed.item_min[link_count:, vehicle_class, slot]
                    yield (
                        (vehicle_class, slot),
                        CheapestRoutes(legs, toll_min, *ends, self._monitor),
                    )

    def load(self) -> Flows:
        trips = self._choice.wanted(self.least_min)[0]
        item, reentries = np.zeros(self._item_shape), []

        def follow(key: tuple[int, int]) -> None:
            routes, (vehicle_class, slot) = self._routes[key], key
            own = trips[:, vehicle_class, slot]
            if own.shape[1] == 1:
                is_tolled = routes.tolled_min < routes.free_min
                own = own * np.column_stack([~is_tolled, is_tolled])
            item[:, vehicle_class, slot], again = routes.item_flows(own[:, 0], own[:, 1])
            reentries.append(again)

        self._monitor.map(follow, list(self._routes))
        return Flows(item, trips, sum(sorted(reentries)))
