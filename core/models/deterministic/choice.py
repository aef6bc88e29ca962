"""How many trips are made, in which slot, and by a toll-free or a tolled route: a nested logit.

Arrays are `[slot, class, kind, od]`. With a diversion curve, kind 0 is the toll-free routes and
kind 1 those with an entry; without one there is a single kind.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import expit

from ...base.arrays import Bools, Floats
from ...base.progress import Monitor
from ...demand.elasticity import DemandCurve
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
class TripChoice:
    case: Case
    diversion: Diversion | None = None
    curve: DemandCurve | None = None  # of elastic demand

    @property
    def shape(self) -> tuple[int, int, int, int]:
        od_count, class_count = self.case.trips.vehicles.shape
        return len(self.case.slots), class_count, 1 + (self.diversion is not None), od_count

    @property
    def slot_theta(self) -> float:
        """The scale of the choice of slot; 0 where no slot is chosen."""
        return self.case.slot_choice.theta if len(self.case.slots) > 1 else 0.0

    @property
    def depends_on_cost(self) -> bool:
        return self.slot_theta > 0 or self.diversion is not None or self.curve is not None

    def trips(self, cost_min: Floats) -> Floats:
        """Return the trips that these costs call for. There are none where there is no route."""
        slot_min, kind_share = self.within_slots(cost_min)
        slot_share, expected_min = self.between_slots(slot_min)
        vehicles = self.case.trips.vehicles.T * has_route(cost_min)
        if self.curve is not None:
            vehicles *= self.curve.factor(expected_min)
        return (vehicles * slot_share)[:, :, None] * kind_share

    def within_slots(self, cost_min: Floats) -> tuple[Floats, Floats]:
        """Return the expected cost `[slot, class, od]`, and the share of each kind."""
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
        """Return the shares `[slot, class, od]`, and the expected cost `[class, od]`."""
        ods, classes = (np.arange(count) for count in slot_min.T.shape[:2])
        share, cost_min = self.case.slot_choice.choose(slot_min.T, ods, classes)
        return share.T, cost_min.T

    def curve_through(self, least_min: Floats, trips: Floats) -> DemandCurve | None:
        """Fit the demand curve through a baseline's costs and trips. None if all is fixed."""
        elasticity = np.array([vehicle_class.elasticity for vehicle_class in self.case.classes])
        if not elasticity.any():
            return None
        expected_min = self.between_slots(self.within_slots(least_min)[0])[1]
        by_slot = least_min.min(axis=2), trips.sum(axis=2)
        return DemandCurve.through(expected_min, *by_slot, elasticity)

    def allows(self, trips: Floats, is_routed: Bools | bool = True) -> bool:
        """Tell whether these trips keep to the totals and slot shares that no cost can change."""
        by_slot, vehicles = trips.sum(axis=2), self.case.trips.vehicles.T * is_routed
        total = by_slot.sum(axis=0)
        if self.curve is not None:
            vehicles = np.where((self.curve.rate < 0) & (total * vehicles > 0), total, vehicles)
        if not self.slot_theta:
            total, vehicles = by_slot, vehicles * self.between_slots(np.zeros_like(by_slot))[0]
        return bool((np.abs(total - vehicles) <= 1e-12 * vehicles).all())

    def excess_min(self, trips: Floats, chosen: Floats) -> Floats:
        """Find each option's cost above that at which `trips`, not `chosen`, would be chosen.

        It is the derivative of the objective, up to a constant for each OD pair with fixed trips.
        """
        levels = [(trips, chosen)]  # each adds up the one before
        if self.diversion is not None:
            levels.append((_over_kinds(trips), _over_kinds(chosen)))
        if self.curve is not None:
            levels.append((levels[-1][0].sum(axis=0), levels[-1][1].sum(axis=0)))
        logs = [np.log(np.maximum(now, _TINY) / np.maximum(then, _TINY)) for now, then in levels]
        slot_log, excess_min = logs[self.diversion is not None], np.zeros((len(trips), 1, 1, 1))
        if self.diversion is not None:
            excess_min = (logs[0] - slot_log) / self.diversion.theta
        if self.curve is not None:
            rate, slot_log = self.curve.rate[:, None], slot_log - logs[-1]
            excess_min = excess_min - logs[-1] / np.where(rate, rate, np.inf)
        return excess_min + slot_log / self.slot_theta if self.slot_theta else excess_min

    def response(self, trips: Floats, change_min: Floats) -> Floats:
        """Work out how `trips` change, to first order, when the options' costs do."""
        by_slot, slot_min, fall = trips, change_min, np.zeros(1)
        if self.diversion is not None:
            by_slot = _over_kinds(trips)
            slot_min = _over_kinds(trips * change_min) / np.maximum(by_slot, _TINY)
            fall = self.diversion.theta * (change_min - slot_min)
        mean_min = (by_slot * slot_min).sum(axis=0) / np.maximum(by_slot.sum(axis=0), _TINY)
        if self.slot_theta:
            fall = fall + self.slot_theta * (slot_min - mean_min)
        if self.curve is not None:
            fall = fall - self.curve.rate[:, None] * mean_min
        return -trips * fall


def has_route(cost_min: Floats) -> Bools:
    """Tell whether each `[class, od]` has a route in every slot."""
    return np.isfinite(cost_min).any(axis=2).all(axis=0)


def _over_kinds(values: Floats) -> Floats:
    return values.sum(axis=2, keepdims=True)
