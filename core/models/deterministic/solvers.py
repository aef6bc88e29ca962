"""The solvers of the deterministic models."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...base.engine import uses_numba
from ...base.progress import Monitor
from ...tolling.charges import Charges
from ..model import SolveOptions, Solver
from ..solution import Solution, WarmStart
from .all_or_nothing import AllOrNothing
from .choice import Choice
from .frank_wolfe import FrankWolfe
from .state import FixedCosts, Flows, Gap, SolverState
from .tally import TrackedOutputs


class EquilibriumSolver(Solver):
    """Wardrop's equilibrium; on marginal costs and without tolls, that is the system optimum."""

    def __init__(self, choice: Choice, monitor: Monitor, *, is_optimum: bool = False) -> None:
        method: Any = FrankWolfe
        if uses_numba():
            from .gradient_projection import GradientProjection

            method = GradientProjection
        delay = choice.case.delay.marginal() if is_optimum else choice.case.delay
        self._method = method(choice, delay, monitor)
        self._choice, self._is_optimum = choice, is_optimum

    def solve(
        self,
        charges: Charges,
        options: SolveOptions,
        *,
        baseline: Solution | None = None,
        start: WarmStart = None,
    ) -> Solution:
        if self._is_optimum and baseline is not None:  # no toll changes it
            return baseline.warm_start.solution(self._choice, charges)
        case, heeded = self._choice.case, None if self._is_optimum else charges
        tracked = TrackedOutputs.of(
            case, None if heeded is None else heeded.pair, options.selected_links
        )
        state = self._method.solve(FixedCosts.of(case, heeded), tracked, options.report, start)
        return state.solution(self._choice, charges)


class IncrementalSolver(Solver):
    """Incremental assignment: loads the trips in shares and never moves one again."""

    def __init__(self, choice: Choice, monitor: Monitor) -> None:
        self._choice, self._monitor = choice, monitor

    def solve(
        self,
        charges: Charges,
        options: SolveOptions,
        *,
        baseline: Solution | None = None,
        start: WarmStart = None,
    ) -> Solution:
        case, choice = self._choice.case, self._choice
        fixed, shares = FixedCosts.of(case, charges), np.array(case.settings.shares)
        flows = Flows(np.zeros_like(fixed.item_min), np.zeros(choice.shape), {})
        tracked = TrackedOutputs.of(case, charges.pair, options.selected_links)
        for count, share in enumerate([*shares / shares.sum(), 0.0]):
            time_min = case.delay.time_min(flows.link_pcu(case))
            routes = AllOrNothing(choice, fixed, time_min, self._monitor)
            gap = Gap.of(flows.trips, flows.item_cost(time_min, fixed), routes.least_min, choice)
            if count:
                options.report(count, gap.worst)
            if count < len(shares):
                flows = flows.plus(routes.load(tracked), share)
        solution = SolverState(flows, routes.least_min, gap, len(shares)).solution(choice, charges)
        return replace(solution, converged=True)  # it has no gap to reach
