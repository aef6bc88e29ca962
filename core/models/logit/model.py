"""The `logit` model: classes choose a time slot and a route, at the link times they cause."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Floats, Ints
from ...base.i18n import tr
from ...base.progress import Monitor
from ...tolling.charges import Charges
from ..case import Case, IterationReport
from ..solution import Solution
from .fixed_point import Start, solve_fixed_point
from .loading import Loading, class_groups
from .route_set import build_route_sets
from .route_set_gap import route_set_gap
from .travel import selection_of, travel_of

ROUTE_SET_GAP_LIMIT = 0.05


@dataclass(frozen=True)
class LogitFixedPoint:
    """The link flows that reproduce themselves, and the choices made at their times."""

    flow_pcu: Floats
    time_min: Floats
    loadings: list[Loading]
    gap: float
    iterations: int
    onward: Start


class LogitModel:
    """Solves a study's scenarios, the baseline first, each from the flows of the one before."""

    def __init__(self, case: Case, monitor: Monitor) -> None:
        self.case, self.monitor = case, monitor
        self._free_flow_sets = build_route_sets(case, case.network.free_time_min, monitor)
        self._route_sets, self._expects_baseline = self._free_flow_sets, True
        self._last: Start | None = None

    def expect_baseline(self) -> None:
        """The next scenario is a new baseline, and decides the route set again."""
        self._expects_baseline = True

    def solve(
        self, charges: Charges, report: IterationReport, selected: Ints | None = None
    ) -> Solution:
        case = self.case
        if self._expects_baseline:
            self._route_sets = self._free_flow_sets
        found = self._solve(charges, report, selected)
        may_rebuild = self._expects_baseline and case.study.model.reference == "auto"
        if may_rebuild and found.route_set_gap > ROUTE_SET_GAP_LIMIT:
            self.monitor.stage(tr("Rebuilding the routes from congested times"))
            time_min = case.delay.time_min(case.flow_pcu(found.link_flow))
            mean_min = np.average(time_min, 1, [slot.hours for slot in case.study.slots])
            self._route_sets = build_route_sets(case, mean_min, self.monitor)
            other = self._solve(charges, report, selected)
            if other.route_set_gap < found.route_set_gap:
                found = other
            else:
                self._route_sets = self._free_flow_sets
        self._expects_baseline = False
        return found

    def balance(
        self, charges: Charges, report: IterationReport, start: Start | None, gap: float
    ) -> LogitFixedPoint:
        case = self.case
        loadings: list[Loading] = []
        groups, loaded_at = class_groups(case, self._route_sets, charges), np.empty(0)

        def load(time_min: Floats) -> tuple[Floats, float]:
            nonlocal loaded_at
            flow_pcu, cost, loaded_at = np.zeros_like(time_min), 0.0, time_min
            loadings.clear()  # first, so that two loadings are never in memory together
            for group in groups:
                loadings.append(Loading(case, group, time_min, self.monitor))
                flow_pcu += loadings[-1].link_flow(case.pce[group.classes])
                cost += float(case.pce[group.classes] @ loadings[-1].total_cost_min)
            return flow_pcu, cost

        most = case.study.model.max_iterations
        point, iterations, onward = solve_fixed_point(
            load, case.delay, start, gap=gap, max_iterations=most, report=report
        )
        if not np.array_equal(loaded_at, time_min := case.delay.time_min(point.flow_pcu)):
            load(time_min)
        return LogitFixedPoint(point.flow_pcu, time_min, loadings, point.gap, iterations, onward)

    def flows(self, balance: LogitFixedPoint) -> Solution:
        """The flows by class, without the diagnostics that take further searches."""
        case = self.case
        shape = (len(case.study.classes), len(case.study.slots))
        link_flow = np.zeros((len(balance.time_min), *shape))
        pair_flow = np.zeros((len(case.pairs.entry), *shape))
        is_assigned, reentries = np.zeros(case.trips.vehicles.shape, bool), 0.0
        for loading in balance.loadings:
            route_set, classes = loading.group.route_set, loading.group.classes
            link_flow[:, classes] = loading.class_link_flow()
            pair_flow[:, classes] = loading.pair_flow()
            is_assigned[np.ix_(route_set.ods, classes)] = True
            reentries += loading.entry_flow[route_set.earlier_entries > 0].sum()
        return Solution(
            link_flow=link_flow,
            pair_flow=pair_flow,
            trips_by_slot=np.sum([np.einsum("ocs->s", own.trips) for own in balance.loadings], 0),
            reentries=float(reentries),
            is_assigned=is_assigned,
            total_cost_min=float(sum(own.total_cost_min.sum() for own in balance.loadings)),
            gap=balance.gap,
            iterations=balance.iterations,
            route_set_gap=0.0,
        )

    def _solve(self, charges: Charges, report: IterationReport, selected: Ints | None) -> Solution:
        balance = self.balance(charges, report, self._last, self.case.study.model.target_gap)
        self._last = balance.onward
        return self.equilibrium(balance, selected)

    def equilibrium(self, balance: LogitFixedPoint, selected: Ints | None = None) -> Solution:
        state = self.case, balance.loadings, balance.time_min
        return replace(
            self.flows(balance),
            route_set_gap=route_set_gap(*state, self.monitor),
            travel=travel_of(*state, self.monitor),
            selection=None if selected is None else selection_of(*state, selected, self.monitor),
        )
