"""How trips divide between slots, and between toll-free and tolled routes: a nested logit.

Arrays are `[slot, class, kind, od]`. With a diversion curve, kind 0 is the toll-free routes and
kind 1 those with an entry; without one there is a single kind. A further level of choice is a
term in each of `trips`, `excess_min` and `response`.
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
_TINY = 1e-250


@dataclass(frozen=True)
class Diversion:
    theta: Floats  # [od]
    tolled_penalty_min: Floats  # [od]: psi over theta

    @classmethod
    def of(cls, case: Case, monitor: Monitor) -> Diversion:
        network, trips, settings = case.network, case.trips, case.settings
        start, end = trips.origin_node, trips.destination_node
        graph = Graph.of(network, np.ones(len(network.tail), bool), case.closed_nodes)
        km = graph.search(network.length_km, np.unique(start), monitor).between(start, end)
        km = np.where(np.isfinite(km), np.maximum(km, _SHORTEST_KM), 1.0)
        theta = settings.a * km**settings.b
        return cls(theta, (settings.c * np.log(km) + settings.d) / theta)


@dataclass(frozen=True)
class Choice:
    case: Case
    diversion: Diversion | None = None

    @property
    def shape(self) -> tuple[int, int, int, int]:
        od_count, class_count = self.case.trips.vehicles.shape
        return len(self.case.slots), class_count, 1 + (self.diversion is not None), od_count

    @property
    def slot_theta(self) -> float:
        """0 where no slot is chosen."""
        return self.case.slot_choice.theta if len(self.case.slots) > 1 else 0.0

    @property
    def depends_on_cost(self) -> bool:
        return self.slot_theta > 0 or self.diversion is not None

    def trips(self, cost_min: Floats) -> Floats:
        """The trips that these costs call for. There are none where there is no route."""
        slot_min, kind_share = self.within_slots(cost_min)
        slot_share = self.between_slots(slot_min)[0]
        vehicles = self.case.trips.vehicles.T * has_route(cost_min)
        return (vehicles * slot_share)[:, :, None] * kind_share

    def within_slots(self, cost_min: Floats) -> tuple[Floats, Floats]:
        """The expected cost `[slot, class, od]`, and the share of each kind."""
        if not (is_routed := has_route(cost_min)).all():
            cost_min = np.where(is_routed[:, None], cost_min, 0.0)
        if self.diversion is None:
            return cost_min[:, :, 0], np.ones(1)
        theta = self.diversion.theta
        free = -theta * cost_min[:, :, 0]
        tolled = -theta * (cost_min[:, :, 1] + self.diversion.tolled_penalty_min)
        share = np.stack([expit(free - tolled), expit(tolled - free)], axis=2)
        return np.logaddexp(free, tolled) / -theta, share

    def between_slots(self, slot_min: Floats) -> tuple[Floats, Floats]:
        """The shares `[slot, class, od]`, and the expected cost `[class, od]`."""
        ods, classes = (np.arange(count) for count in slot_min.T.shape[:2])
        share, cost_min = self.case.slot_choice.choose(slot_min.T, ods, classes)
        return share.T, cost_min.T

    def excess_min(self, trips: Floats, chosen: Floats) -> Floats:
        """How much dearer each option would be if `trips`, and not `chosen`, were in balance.

        It is the derivative of the choice's entropy terms, up to a constant for each OD pair.
        """
        excess_min = np.log(np.maximum(trips, _TINY) / np.maximum(chosen, _TINY))
        if self.diversion is None:
            return excess_min / self.slot_theta
        by_slot = [np.maximum(_over_kinds(each), _TINY) for each in (trips, chosen)]
        slot_log = np.log(by_slot[0] / by_slot[1])
        excess_min = (excess_min - slot_log) / self.diversion.theta
        return excess_min + slot_log / self.slot_theta if self.slot_theta else excess_min

    def response(self, trips: Floats, change_min: Floats) -> Floats:
        """How `trips` change, to first order, when the options' costs do."""
        by_slot, slot_min, fall = trips, change_min, np.zeros(1)
        if self.diversion is not None:
            by_slot = _over_kinds(trips)
            slot_min = _over_kinds(trips * change_min) / np.maximum(by_slot, _TINY)
            fall = self.diversion.theta * (change_min - slot_min)
        if self.slot_theta:
            mean_min = (by_slot * slot_min).sum(axis=0) / np.maximum(by_slot.sum(axis=0), _TINY)
            fall = fall + self.slot_theta * (slot_min - mean_min)
        return -trips * fall


def has_route(cost_min: Floats) -> Bools:
    """`[class, od]`."""
    return np.isfinite(cost_min).any(axis=2).all(axis=0)


def _over_kinds(values: Floats) -> Floats:
    return values.sum(axis=2, keepdims=True)
