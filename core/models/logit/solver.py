"""Solves the logit model on the route set that it is given, or else on its baseline's."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

import numpy as np

from ...base.arrays import Floats
from ...base.digest import digest_of
from ...base.progress import Monitor
from ...demand.elasticity import DemandCurve
from ...tolling.charges import Charges
from ..case import Case
from ..model import ChargeGradient, Partials, SolveOptions, Solver
from ..solution import Solution, WarmStart
from .adjoint import toll_gradient
from .baseline import MeanCostChange, curve_through
from .build import build_route_sets
from .fixed_point import Start, solve_fixed_point
from .loading import Loading, class_groups
from .missing_routes import RouteSetCheck, missing_routes, route_set_gap
from .references import Reference, starting_references, topology_digest
from .route_set import RouteSet
from .solution import LogitSolution, LogitState
from .travel import LogitShares, mean_costs, selection_of, travel_of

_MAX_CURVE_SHIFTS = 30


class LogitSolver(Solver):
    def __init__(self, case: Case, monitor: Monitor) -> None:
        self._case, self._monitor, self._topology = case, monitor, topology_digest(case)
        # The latest route sets, by the digest of their references.
        self._route_sets: dict[str, list[RouteSet]] = {}

    def solve(
        self,
        charges: Charges,
        options: SolveOptions,
        *,
        baseline: Solution | None = None,
        start: WarmStart = None,
    ) -> Solution:
        case, monitor = self._case, self._monitor
        before: LogitState | None = baseline.warm_start if baseline else None
        shares_routes = before is not None and before.topology == self._topology
        routes = {**(baseline.routes if baseline else {}), **(options.routes or {})}
        starting = starting_references(case)
        key = digest_of(self._topology, starting[0])
        if shares_routes and isinstance(baseline, LogitSolution):
            key = baseline.route_key
        route_sets = self._sets_of(routes.setdefault(key, starting))
        start = start and start.start
        if start and start.flow_pcu.shape != case.delay.capacity_pcu.shape:
            start = None
        if baseline is None or before is None:
            solution = self._equilibrium(route_sets, charges, options, start, None)
        elif shares_routes:
            asked = replace(options, is_trial=False) if before.cost_shift else options
            solution = self._equilibrium(route_sets, charges, asked, start, before.demand_curve)
            if before.cost_shift:
                solution = before.cost_shift.applied_to(solution, case)
        else:
            solution = self._beside_other_routes(route_sets, charges, options, start, baseline)
        solution = replace(solution, routes=routes, route_key=key)
        if options.is_trial:
            return solution

        state, travel = solution.warm_start, solution.solved_travel
        time_min = case.delay.time_min(state.start.flow_pcu)
        checks = [RouteSetCheck.of(case, loading, time_min, monitor) for loading in state.loadings]
        selection, shares = None, LogitShares(case, state.loadings, time_min, monitor)
        if options.selected_links is not None:
            selection = selection_of(case, state.loadings, time_min, options, monitor)
        if baseline is None:
            state = replace(state, demand_curve=curve_through(case, travel, checks))
        return replace(
            solution,
            route_set_gap=route_set_gap(checks),
            missing_routes=missing_routes(case, checks, travel, key),
            selection=selection,
            route_shares=shares if options.with_route_shares else None,
            warm_start=replace(state, loadings=[]),
        )

    def gradient(self, trial: Solution, partials: Partials) -> ChargeGradient:
        state = trial.warm_start
        return toll_gradient(
            self._case, trial, state.loadings, state.start.flow_pcu, partials, self._monitor
        )

    def _sets_of(self, references: Sequence[Reference]) -> list[RouteSet]:
        digest = digest_of(references)
        if digest not in self._route_sets:
            self._route_sets = {}  # first, so that two are never in memory together
            self._route_sets = {digest: build_route_sets(self._case, references, self._monitor)}
        return self._route_sets[digest]

    def _beside_other_routes(
        self,
        route_sets: list[RouteSet],
        charges: Charges,
        options: SolveOptions,
        start: Start | None,
        baseline: Solution,
    ) -> LogitSolution:
        """Solve a scenario whose route set is not its baseline's.

        Elastic trips here answer to the mean cost, whose distance from the logsum varies
        slowly. So the demand curve is shifted by that distance until it holds still.
        """
        case, options = self._case, replace(options, is_trial=False)
        curve, iterations, target = None, 0, options.gap or case.settings.target_gap
        for _ in range(_MAX_CURVE_SHIFTS):
            solution = self._equilibrium(route_sets, charges, options, start, curve)
            change, misplaced = MeanCostChange.of(baseline, solution), 0.0
            start, iterations = solution.warm_start.start, iterations + solution.iterations
            if (baseline_curve := baseline.warm_start.demand_curve) is not None:
                curve, misplaced = change.shifted(case, baseline_curve)
            if misplaced <= target or not solution.converged:
                break
        gap = max(solution.gap, misplaced)
        return replace(
            change.cost_shift(case).applied_to(solution, case),
            has_other_routes=True,
            gap=gap,
            iterations=iterations,
            converged=gap <= case.settings.target_gap,
        )

    def _equilibrium(
        self,
        route_sets: list[RouteSet],
        charges: Charges,
        options: SolveOptions,
        start: Start | None,
        curve: DemandCurve | None,
    ) -> LogitSolution:
        """Solve the fixed point. The solution's `warm_start` holds the loadings."""
        case, monitor = self._case, self._monitor
        loadings: list[Loading] = []
        groups, loaded_at = class_groups(case, route_sets, charges, curve), np.empty(0)

        def load(time_min: Floats) -> tuple[Floats, float]:
            nonlocal loaded_at
            flow_pcu, cost, loaded_at = np.zeros_like(time_min), 0.0, time_min
            loadings.clear()  # first, so that two loadings are never in memory together
            for group in groups:
                loadings.append(Loading(case, group, time_min, monitor))
                flow_pcu += loadings[-1].link_flow(case.pce[group.classes])
                cost += float(case.pce[group.classes] @ loadings[-1].total_cost_min)
            return flow_pcu, cost

        point, iterations, end = solve_fixed_point(
            load,
            case.delay,
            start,
            gap=options.gap or case.settings.target_gap,
            max_iterations=case.settings.max_iterations,
            report=options.report,
        )
        if not np.array_equal(loaded_at, time_min := case.delay.time_min(point.flow_pcu)):
            load(time_min)
        solution = self._totals(charges, loadings, point.gap, iterations)
        state = LogitState(end, loadings, self._topology, curve)
        if options.is_trial:
            return replace(solution, warm_start=state)
        loaded = case, loadings, time_min, monitor
        state = replace(state, mean_cost_min=mean_costs(*loaded))
        return replace(solution, travel=travel_of(*loaded), warm_start=state)

    def _totals(
        self, charges: Charges, loadings: list[Loading], gap: float, iterations: int
    ) -> LogitSolution:
        """Sum the flows by class, without the diagnostics that take further searches."""
        case = self._case
        link_flow, pair_flow = np.zeros(charges.link.shape), np.zeros(charges.pair.shape)
        is_assigned, reentries = np.zeros(case.trips.vehicles.shape, bool), 0.0
        cost_min = np.zeros(len(case.classes))
        for loading in loadings:
            route_set, classes = loading.group.route_set, loading.group.classes
            link_flow[:, classes] = loading.class_link_flow()
            pair_flow[:, classes] = loading.pair_flow()
            cost_min[classes] = loading.total_cost_min
            is_assigned[np.ix_(route_set.ods, classes)] = True
            reentries += loading.entry_flow[route_set.earlier_entries > 0].sum()
        solution = LogitSolution.of_flows(
            case,
            charges,
            link_flow,
            pair_flow,
            trips_by_slot=np.sum([np.einsum("ocs->s", loading.trips) for loading in loadings], 0),
            reentries=float(reentries),
            is_assigned=is_assigned,
            total_cost_min=float(cost_min.sum()),
            total_cost=float(cost_min @ case.value_of_time),
            gap=gap,
            iterations=iterations,
            charged_links=case.charged_links,
        )
        return cast(LogitSolution, solution)
