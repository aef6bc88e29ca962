"""How trips divide between slots, and between toll-free and tolled routes.

Arrays are `[od, class, slot, kind]`. With a diversion curve, kind 0 is the toll-free routes and
kind 1 those with an entry; without one there is a single kind.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import expit

from ...base.arrays import Bools, Floats
from ...base.progress import Monitor
from ...network.graph import Graph
from ..case import Case

# The curve takes the distance's logarithm.
_SHORTEST_KM = 0.01
_TINY = 1e-300


@dataclass(frozen=True)
class Choice:
    case: Case
    theta: Floats | None = None  # [od]
    tolled_penalty_min: Floats | None = None  # [od]: psi over theta

    @classmethod
    def with_diversion(cls, case: Case, monitor: Monitor) -> Choice:
        network, trips, model = case.network, case.trips, case.settings
        start, end = trips.origin_node, trips.destination_node
        graph = Graph.of(network, np.ones(len(network.tail), bool), case.closed_nodes)
        km = graph.search(network.length_km, np.unique(start), monitor).between(start, end)
        km = np.where(np.isfinite(km), np.maximum(km, _SHORTEST_KM), 1.0)
        theta = model.a * km**model.b
        return cls(case, theta, (model.c * np.log(km) + model.d) / theta)

    @property
    def shape(self) -> tuple[int, int, int, int]:
        od_count, class_count = self.case.trips.vehicles.shape
        return od_count, class_count, len(self.case.slots), 1 + (self.theta is not None)

    @property
    def has_slot_choice(self) -> bool:
        return self.shape[2] > 1 and self.case.slot_choice.theta > 0

    @property
    def is_elastic(self) -> bool:
        return self.has_slot_choice or self.theta is not None

    def wanted(self, least_min: Floats) -> tuple[Floats, Floats]:
        """The trips that these least costs call for, and their expected cost `[od, class]`.

        There are no trips where there is no route.
        """
        is_routed = has_route(least_min)
        slot_min, by_kind = self.within_slots(least_min)
        ods, classes = (np.arange(count) for count in self.shape[:2])
        by_slot, cost_min = self.case.slot_choice.choose(slot_min, ods, classes)
        vehicles = self.case.trips.vehicles * is_routed
        return (vehicles[..., None] * by_slot)[..., None] * by_kind, cost_min

    def within_slots(self, least_min: Floats) -> tuple[Floats, Floats]:
        """The expected cost `[od, class, slot]`, and the share of each kind."""
        least_min = np.where(has_route(least_min)[..., None, None], least_min, 0.0)
        slot_min, by_kind = least_min[..., 0], np.ones(1)
        if self.theta is not None and self.tolled_penalty_min is not None:
            theta = self.theta[:, None, None]
            free = -theta * least_min[..., 0]
            tolled = -theta * (least_min[..., 1] + self.tolled_penalty_min[:, None, None])
            slot_min = np.logaddexp(free, tolled) / -theta
            by_kind = np.stack([expit(free - tolled), expit(tolled - free)], axis=-1)
        return slot_min, by_kind

    def marginal_min(self, trips: Floats) -> Floats:
        """What the choice itself adds to each option's cost; at equilibrium the sums are equal."""
        by_slot = np.log(np.maximum(trips.sum(axis=3, keepdims=True), _TINY))
        cost_min = np.zeros_like(trips)
        if self.has_slot_choice:
            slots = self.case.slot_choice
            cost_min += by_slot / slots.theta + slots.constant_min[..., None]
        if self.theta is not None and self.tolled_penalty_min is not None:
            cost_min += (np.log(np.maximum(trips, _TINY)) - by_slot) / self.theta[
                :, None, None, None
            ]
            cost_min[..., 1] += self.tolled_penalty_min[:, None, None]
        return cost_min


def has_route(least_min: Floats) -> Bools:
    return np.isfinite(least_min[:, :, 0]).any(axis=2)
