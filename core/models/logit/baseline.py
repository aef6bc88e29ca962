"""What a scenario takes from its baseline: the demand curve, and costs to compare with.

A logsum falls with the mere number of routes, so two over different route sets cannot be
subtracted. There the change in cost is the rule of a half (Neuburger, 1971) on the mean costs.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Bools, Floats
from ...demand.elasticity import DemandCurve
from ..case import Case
from ..solution import Travel
from .missing_routes import RouteSetCheck
from .solution import LogitSolution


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
    """From a baseline to a scenario on another route set."""

    before: Travel
    after: Travel
    is_comparable: Bools  # [od, class]: it has trips and a route in both
    by_slot_min: Floats  # [od, class, slot]

    @classmethod
    def of(
        cls, baseline: LogitSolution, scenario: LogitSolution, mean_cost_min: Floats
    ) -> MeanCostChange:
        before, after = baseline.solved_travel, scenario.solved_travel
        is_comparable = before.trips.any(axis=2) & after.trips.any(axis=2)
        change_min = mean_cost_min - np.asarray(baseline.mean_cost_min)
        return cls(before, after, is_comparable, change_min)

    def shifted(self, case: Case, curve: DemandCurve) -> tuple[DemandCurve, float]:
        """The curve that gives, at the scenario's logsums, the trips that the change in mean cost
        calls for; and the share of all trips by which the scenario is off those.
        """
        ods, classes = (np.arange(count) for count in self.is_comparable.shape)
        share, logsum_min = case.slot_choice.choose(self.after.slot_cost_min, ods, classes)
        table = case.trips.vehicles
        share = (share + self.before.trips / np.where(table > 0, table, 1)[..., None]) / 2
        change_min = (share * self.by_slot_min).sum(axis=2) * self.is_comparable
        curve = DemandCurve((logsum_min - change_min).T, curve.rate)
        trips = self.after.trips.sum(axis=2)
        misplaced = np.abs(table * curve.factor(logsum_min.T).T - trips)[self.is_comparable].sum()
        return curve, float(misplaced / (trips.sum() or 1))

    def applied_to(self, solution: LogitSolution, case: Case) -> LogitSolution:
        """The solution with the baseline's costs plus this change, in place of its logsums."""
        before, after, table = self.before, self.after, case.trips.vehicles
        loss_min = ((before.trips + after.trips) / 2 * self.by_slot_min).sum(axis=2)
        cost_min = before.cost_min + loss_min / np.where(table > 0, table, 1)
        cost_min = np.where(self.is_comparable, cost_min, after.cost_min)
        slot_cost_min = np.where(
            self.is_comparable[..., None],
            before.slot_cost_min + self.by_slot_min,
            after.slot_cost_min,
        )
        class_min = (table * cost_min).sum(axis=0)
        return replace(
            solution,
            travel=replace(after, cost_min=cost_min, slot_cost_min=slot_cost_min),
            total_cost_min=float(class_min.sum()),
            total_cost=float(class_min @ case.value_of_time),
            has_other_routes=True,
        )
