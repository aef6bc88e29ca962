"""`equilibrium`, `diversion`, `system_optimum` and `incremental`."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Ints
from ...base.engine import uses_numba
from ...base.progress import Monitor
from ...tolling.charges import Tolls
from ..case import Problem, Report
from ..solution import Equilibrium
from .all_or_nothing import AllOrNothing
from .choice import Choice
from .frank_wolfe import FrankWolfe
from .state import FixedCosts, Flows, Gap, Settled
from .tally import Watch


class EquilibriumModel:
    """Wardrop's equilibrium; on marginal costs and without tolls, that is the system optimum."""

    def __init__(self, problem: Problem, monitor: Monitor) -> None:
        kind = problem.study.model.type
        self._problem, self._is_optimum = problem, kind == "system_optimum"
        choice = Choice.with_diversion(problem, monitor) if kind == "diversion" else Choice(problem)
        delay = problem.delay.marginal() if self._is_optimum else problem.delay
        if uses_numba():
            from .gradient_projection import GradientProjection

            self._solve = GradientProjection(choice, delay, monitor).solve
        else:
            self._solve = FrankWolfe(choice, delay, monitor).solve
        self._choice = choice
        self._optima: dict[bytes | None, Settled] = {}  # by selection

    def solve(self, tolls: Tolls, report: Report, selected: Ints | None = None) -> Equilibrium:
        problem = self._problem
        if not self._is_optimum:
            watch = Watch.of(problem, tolls.pair, selected)
            settled = self._solve(FixedCosts.of(problem, tolls), watch, report)
            return settled.equilibrium(self._choice, tolls)
        key = None if selected is None else selected.tobytes()
        if key not in self._optima:
            watch = Watch.of(problem, None, selected)
            self._optima = {key: self._solve(FixedCosts.of(problem, None), watch, report)}
        return self._optima[key].equilibrium(self._choice, tolls)


class IncrementalModel:
    """Loads the trips in shares and never moves one again. The gap shows how far off that is."""

    def __init__(self, problem: Problem, monitor: Monitor) -> None:
        self._problem, self._monitor = problem, monitor
        self._choice = Choice.with_diversion(problem, monitor)

    def solve(self, tolls: Tolls, report: Report, selected: Ints | None = None) -> Equilibrium:
        problem, choice = self._problem, self._choice
        fixed, shares = FixedCosts.of(problem, tolls), np.array(problem.study.model.shares)
        flows = Flows(np.zeros_like(fixed.item_min), np.zeros(choice.shape), {})
        watch = Watch.of(problem, tolls.pair, selected)
        for count, share in enumerate([*shares / shares.sum(), 0.0]):
            time_min = problem.delay.time_min(flows.link_pcu(problem))
            routes = AllOrNothing(choice, fixed, time_min, self._monitor)
            gap = Gap.of(flows.trips, flows.item_cost(time_min, fixed), routes.least_min, choice)
            if count:
                report(count, gap.worst)
            if count < len(shares):
                flows = flows.plus(routes.load(watch), share)
        return Settled(flows, routes.least_min, gap, len(shares)).equilibrium(choice, tolls)
