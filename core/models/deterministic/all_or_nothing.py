"""Every trip on the least-cost route of its kind, with NumPy and SciPy alone."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...base.arrays import Floats
from ...base.progress import Monitor
from ..cheapest import CheapestRoutes
from ..legs import Legs
from .choice import Choice
from .state import FixedCosts, Flows
from .tally import PAIR_TRIPS, RouteLoad, TrackedOutputs, empty_tally


class AllOrNothing:
    """`least_min` is known on construction; `load` then follows the routes."""

    def __init__(
        self, choice: Choice, fixed: FixedCosts, time_min: Floats, monitor: Monitor
    ) -> None:
        self._choice, self._monitor, self._item_shape = choice, monitor, fixed.item_min.shape
        self._routes = dict(self._search(fixed, time_min))
        self.least_min: Floats = np.empty(choice.shape)
        for (vehicle_class, slot), (_, routes) in self._routes.items():
            kinds = (
                [routes.free_min, routes.tolled_min] if choice.shape[3] > 1 else [routes.cost_min]
            )
            self.least_min[:, vehicle_class, slot] = np.column_stack(kinds)

    def _search(
        self, fixed: FixedCosts, time_min: Floats
    ) -> Iterator[tuple[tuple[int, int], tuple[Legs, CheapestRoutes]]]:
        case, link_count = self._choice.case, len(time_min)
        ends = case.trips.origin, case.trips.destination
        for slot in range(time_min.shape[1]):
            for classes, is_open in fixed.groups:
                cost_min = time_min[:, slot] + fixed.item_min[:link_count, classes[0], slot]
                legs = Legs.find(case, is_open, cost_min, self._monitor, trees=True)
                for vehicle_class in classes:
                    toll_min = fixed.item_min[link_count:, vehicle_class, slot]
                    yield (
                        (vehicle_class, slot),
                        (legs, CheapestRoutes(legs, toll_min, *ends, self._monitor)),
                    )

    def load(self, watch: TrackedOutputs) -> Flows:
        trips = self._choice.wanted(self.least_min)[0]
        item, tally = np.zeros(self._item_shape), empty_tally(self._choice.case, watch)

        def follow(key: tuple[int, int]) -> Any:
            (legs, routes), (vehicle_class, slot) = self._routes[key], key
            own = trips[:, vehicle_class, slot]
            if own.shape[1] == 1:
                is_tolled = routes.tolled_min < routes.free_min
                own = own * np.column_stack([~is_tolled, is_tolled])
            load = RouteLoad(legs, routes, own)
            item[:, vehicle_class, slot] = load.item_flow()
            load.note(tally, watch, *key)
            return load.pair_trips(*key) if watch.pair_toll is None else None

        pair_trips = self._monitor.map(follow, list(self._routes))
        if watch.pair_toll is None:
            tally[PAIR_TRIPS] = sum(pair_trips)
        return Flows(item, trips, tally)
