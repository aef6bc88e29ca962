"""What a scenario takes from its baseline: the demand curve, and costs to compare with.

A logsum falls with the mere number of routes, so two over different route sets cannot be
subtracted. There the change in cost is the rule of a half (Neuburger, 1971) on the mean costs.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Bools, Floats, ratio
from ...demand.elasticity import DemandCurve
from ..case import Case
from ..solution import Solution, Travel
from .missing_routes import RouteSetCheck
from .solution import CostShift


def curve_through(
    case: Case, travel: Travel, checks: Sequence[RouteSetCheck]
) -> DemandCurve | None:
    elasticity = np.array([vehicle_class.elasticity for vehicle_class in case.classes])
    if not elasticity.any():
        return None
    least_min = np.zeros_like(travel.trips)
    for check in checks:
        group = check.loading.group
        least_min[np.ix_(group.route_set.ods, group.classes)] = check.in_network_min
    return DemandCurve.through(travel.cost_min.T, least_min.T, travel.trips.T, elasticity)


@dataclass(frozen=True)
class MeanCostChange:
    """The change in mean cost from a baseline to a scenario on another route set."""

    before: Travel
    after: Travel
    is_comparable: Bools  # [od, class]: it has trips and a route in both
    by_slot_min: Floats  # [od, class, slot]

    @classmethod
    def of(cls, baseline: Solution, scenario: Solution) -> MeanCostChange:
        before, after = baseline.solved_travel, scenario.solved_travel
        is_comparable = before.trips.any(axis=2) & after.trips.any(axis=2)
        change_min = scenario.warm_start.mean_cost_min - baseline.warm_start.mean_cost_min
        return cls(before, after, is_comparable, change_min)

    def shifted(self, case: Case, curve: DemandCurve) -> tuple[DemandCurve, float]:
        """Shift the curve to give, at the scenario's logsums, the trips that the change in mean
        cost calls for. Also return the share of all trips by which the scenario is off those.
        """
        ods, classes = (np.arange(count) for count in self.is_comparable.shape)
        share, logsum_min = case.slot_choice.choose(self.after.slot_cost_min, ods, classes)
        table, trips_before = case.trips.vehicles, self.before.trips.sum(axis=2)
        share = (share + ratio(self.before.trips, trips_before[..., None], 0)) / 2
        change_min = (share * self.by_slot_min).sum(axis=2) * self.is_comparable
        # The baseline may itself be some way along the curve.
        log_factor = np.log(np.where(self.is_comparable, ratio(trips_before, table, 1), 1))
        change_min -= ratio(log_factor, -curve.rate.T, 0)
        curve = DemandCurve((logsum_min - change_min).T, curve.rate)
        trips = self.after.trips.sum(axis=2)
        misplaced = np.abs(table * curve.factor(logsum_min.T).T - trips)[self.is_comparable].sum()
        return curve, float(misplaced / (trips.sum() or 1))

    def cost_shift(self, case: Case) -> CostShift:
        """Find the shift from the scenario's logsums to the baseline's costs plus this change."""
        before, after, table = self.before, self.after, case.trips.vehicles
        loss_min = ((before.trips + after.trips) / 2 * self.by_slot_min).sum(axis=2)
        cost_min = before.cost_min + loss_min / np.where(table > 0, table, 1)
        slot_cost_min = before.slot_cost_min + self.by_slot_min
        return CostShift(
            (cost_min - after.cost_min) * self.is_comparable,
            (slot_cost_min - after.slot_cost_min) * self.is_comparable[..., None],
        )
