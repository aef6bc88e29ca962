"""The `logit` model: classes choose a time slot and a route, at the link times they cause."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints
from ...progress import Monitor
from ..equilibrium import Equilibrium
from ..problem import Problem, Report
from ..tolls import Tolls
from .fixed_point import solve_fixed_point
from .loading import ClassGroup, Loading, class_groups
from .route_set import RouteSet, build_route_sets
from .route_set_gap import least_cost_totals

ROUTE_SET_GAP_LIMIT = 0.05


class LogitModel:
    """Solves a study's scenarios, the baseline first, each from the flows of the one before."""

    def __init__(self, problem: Problem, monitor: Monitor) -> None:
        self._problem, self._monitor = problem, monitor
        self._route_sets = build_route_sets(problem, problem.network.free_time_min, monitor)
        self._last_pcu: Floats | None = None

    def solve(self, tolls: Tolls, report: Report, selected: Ints | None = None) -> Equilibrium:
        problem, is_baseline = self._problem, self._last_pcu is None
        found = self._solve(self._route_sets, tolls, report)
        may_rebuild = is_baseline and problem.study.model.reference == "auto"
        if may_rebuild and found.route_set_gap > ROUTE_SET_GAP_LIMIT:
            self._monitor.stage("Rebuilding the routes from congested times")
            time_min = problem.delay.time_min(problem.flow_pcu(found.link_flow))
            mean_min = np.average(time_min, 1, [slot.hours for slot in problem.study.slots])
            rebuilt = build_route_sets(problem, mean_min, self._monitor)
            other = self._solve(rebuilt, tolls, report)
            if other.route_set_gap < found.route_set_gap:
                self._route_sets, found = rebuilt, other
        self._last_pcu = problem.flow_pcu(found.link_flow)
        return found

    def _solve(self, route_sets: list[RouteSet], tolls: Tolls, report: Report) -> Equilibrium:
        problem, model = self._problem, self._problem.study.model
        groups = class_groups(problem, route_sets, tolls)

        def load(time_min: Floats) -> tuple[Floats, float]:
            flow_pcu, cost = np.zeros_like(time_min), 0.0
            for group in groups:
                loading = Loading(problem, group, time_min, self._monitor)
                flow_pcu += loading.link_flow(problem.pce[group.classes])
                cost += float(problem.pce[group.classes] @ loading.total_cost_min)
            return flow_pcu, cost

        point, iterations = solve_fixed_point(
            load,
            problem.delay,
            self._last_pcu,
            gap=model.target_gap,
            max_iterations=model.max_iterations,
            report=report,
        )
        return self._by_class(groups, problem.delay.time_min(point.flow_pcu), point.gap, iterations)

    def _by_class(
        self, groups: list[ClassGroup], time_min: Floats, gap: float, iterations: int
    ) -> Equilibrium:
        """Load once more, keeping apart what the iterations add up."""
        problem = self._problem
        shape = (len(problem.study.classes), len(problem.study.slots))
        link_flow = np.zeros((len(time_min), *shape))
        pair_flow = np.zeros((len(problem.pairs.entry), *shape))
        is_assigned = np.zeros(problem.trips.vehicles.shape, bool)
        trips_by_slot, least_totals = np.zeros(shape[1]), np.zeros(2)
        total_cost_min = toll_free_trips = 0.0
        for group in groups:
            route_set = group.route_set
            loading = Loading(problem, group, time_min, self._monitor)
            for class_index, only_it in zip(group.classes, np.eye(len(group.classes))):
                link_flow[:, class_index] = loading.link_flow(only_it)
            pair_flow[np.ix_(route_set.pairs, group.classes)] = loading.leg_flow[
                route_set.pair_legs
            ]
            is_assigned[np.ix_(route_set.ods, group.classes)] = True
            trips_by_slot += loading.trips.sum(axis=(0, 1))
            total_cost_min += loading.total_cost_min.sum()
            toll_free_trips += loading.toll_free_trips().sum()
            least_totals += least_cost_totals(
                problem, group, time_min, loading.trips, self._monitor
            )
        reentries = float(pair_flow.sum() - (trips_by_slot.sum() - toll_free_trips))
        in_set_min, anywhere_min = least_totals
        return Equilibrium(
            link_flow=link_flow,
            pair_flow=pair_flow,
            trips_by_slot=trips_by_slot,
            # A difference of large sums: what is left of them when nobody re-enters is rounding.
            reentries=reentries if reentries > 1e-11 * trips_by_slot.sum() else 0.0,
            is_assigned=is_assigned,
            total_cost_min=float(total_cost_min),
            gap=gap,
            iterations=iterations,
            route_set_gap=max(float(in_set_min / anywhere_min) - 1, 0.0) if anywhere_min else 0.0,
        )
