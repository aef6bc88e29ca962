"""Solves the scenarios of one case with the model that the study names."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..base.arrays import Ints
from ..base.engine import uses_numba
from ..base.i18n import tr
from ..base.progress import Monitor
from ..results.tables import Solved
from ..study.study import Scenario
from ..tolling.charges import Charges
from ..workflows.session import Session
from .case import Case, IterationReport
from .deterministic.model import EquilibriumModel, IncrementalModel
from .logit.model import LogitModel
from .segments import Segments

_MODELS: dict[str, Any] = {"logit": LogitModel, "incremental": IncrementalModel}


class Solver:
    """Any static model. It may serve several runs, each with a monitor of its own."""

    def __init__(self, case: Case, monitor: Monitor) -> None:
        self.case, self.segments = case, Segments.of(case)
        self._monitor, self._earlier = Monitor(), list[Solved]()
        self._monitor.follow(monitor)
        if uses_numba():
            from .compiled import is_cached

            if not is_cached("logit" if case.study.model.type == "logit" else "deterministic"):
                monitor.stage(tr("Compiling the kernels, this once"))
        kind = _MODELS.get(case.study.model.type, EquilibriumModel)
        self.model = kind(self.segments.case, self._monitor)

    def follow(self, monitor: Monitor) -> None:
        self._monitor.follow(monitor)

    def solve_all(
        self,
        jobs: Sequence[tuple[Scenario, Charges, IterationReport]],
        selected: Ints | None = None,
    ) -> list[Solved]:
        """The baseline comes first. A scenario that the last call solved is not solved again."""
        earlier, self._earlier, solved = self._earlier, [], []
        is_new_baseline = not (earlier and earlier[0].tolls.equals(jobs[0][1]))
        if isinstance(self.model, LogitModel) and is_new_baseline:
            self.model.expect_baseline()
            earlier = []  # the baseline decides the route set, on which the other answers depend
        for scenario, charges, report in jobs:
            known = [one for one in earlier if one.converged and one.tolls.equals(charges)]
            if known and selected is None:
                found = replace(known[0].equilibrium, selection=None)
                report(found.iterations, found.gap)
                solved.append(Solved(scenario, charges, found, True))
            else:
                solved.append(self.solve(scenario, charges, report, selected))
        self._earlier = solved
        return solved

    def solve(
        self,
        scenario: Scenario,
        charges: Charges,
        report: IterationReport,
        selected: Ints | None = None,
    ) -> Solved:
        model = self.case.study.model
        found = self.model.solve(self.segments.split(charges), report, selected)
        # The incremental model has no gap to reach; it is done when all is loaded.
        is_done = found.gap <= model.target_gap or model.type == "incremental"
        return Solved(scenario, charges, self.segments.merge(found), is_done)


def solver_for(case: Case, monitor: Monitor, session: Session | None) -> Solver:
    """The session's own, if `case` is the very one that `prepare` gave for it."""
    kept = None if session is None else session.kept
    if kept is None or kept.case is not case:
        return Solver(case, monitor)
    kept.solver = kept.solver or Solver(case, monitor)
    kept.solver.follow(monitor)
    return kept.solver
