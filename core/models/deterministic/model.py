"""`equilibrium`, `diversion`, `system_optimum` and `incremental`."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Ints
from ...base.engine import uses_numba
from ...base.progress import Monitor
from ...tolling.charges import Charges
from ..case import Case, IterationReport
from ..solution import Solution
from .all_or_nothing import AllOrNothing
from .choice import Choice
from .frank_wolfe import FrankWolfe
from .state import FixedCosts, Flows, Gap, SolverState
from .tally import TrackedOutputs


class EquilibriumModel:
    """Wardrop's equilibrium; on marginal costs and without tolls, that is the system optimum."""

    def __init__(self, case: Case, monitor: Monitor) -> None:
        kind = case.study.model.type
        self._case, self._is_optimum = case, kind == "system_optimum"
        choice = Choice.with_diversion(case, monitor) if kind == "diversion" else Choice(case)
        delay = case.delay.marginal() if self._is_optimum else case.delay
        if uses_numba():
            from .gradient_projection import GradientProjection

            self._solve = GradientProjection(choice, delay, monitor).solve
        else:
            self._solve = FrankWolfe(choice, delay, monitor).solve
        self._choice = choice
        self._optima: dict[bytes | None, SolverState] = {}  # by selection

    def solve(
        self, charges: Charges, report: IterationReport, selected: Ints | None = None
    ) -> Solution:
        case = self._case
        if not self._is_optimum:
            watch = TrackedOutputs.of(case, charges.pair, selected)
            settled = self._solve(FixedCosts.of(case, charges), watch, report)
            return settled.equilibrium(self._choice, charges)
        key = None if selected is None else selected.tobytes()
        if key not in self._optima:
            watch = TrackedOutputs.of(case, None, selected)
            self._optima = {key: self._solve(FixedCosts.of(case, None), watch, report)}
        return self._optima[key].equilibrium(self._choice, charges)


class IncrementalModel:
    """Loads the trips in shares and never moves one again. The gap shows how far off that is."""

    def __init__(self, case: Case, monitor: Monitor) -> None:
        self._case, self._monitor = case, monitor
        self._choice = Choice.with_diversion(case, monitor)

    def solve(
        self, charges: Charges, report: IterationReport, selected: Ints | None = None
    ) -> Solution:
        case, choice = self._case, self._choice
        fixed, shares = FixedCosts.of(case, charges), np.array(case.study.model.shares)
        flows = Flows(np.zeros_like(fixed.item_min), np.zeros(choice.shape), {})
        watch = TrackedOutputs.of(case, charges.pair, selected)
        for count, share in enumerate([*shares / shares.sum(), 0.0]):
            time_min = case.delay.time_min(flows.link_pcu(case))
            routes = AllOrNothing(choice, fixed, time_min, self._monitor)
            gap = Gap.of(flows.trips, flows.item_cost(time_min, fixed), routes.least_min, choice)
            if count:
                report(count, gap.worst)
            if count < len(shares):
                flows = flows.plus(routes.load(watch), share)
        return SolverState(flows, routes.least_min, gap, len(shares)).equilibrium(choice, charges)
