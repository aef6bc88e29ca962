"""Solves the scenarios of one problem with the model that the study names."""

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
from ..tolling.charges import Tolls
from ..workflows.session import Session
from .case import Problem, Report
from .deterministic.model import EquilibriumModel, IncrementalModel
from .logit.model import LogitModel
from .segments import Segments

_MODELS: dict[str, Any] = {"logit": LogitModel, "incremental": IncrementalModel}


class Solver:
    """Any static model. It may serve several runs, each with a monitor of its own."""

    def __init__(self, problem: Problem, monitor: Monitor) -> None:
        self.problem, self.segments = problem, Segments.of(problem)
        self._monitor, self._earlier = Monitor(), list[Solved]()
        self._monitor.follow(monitor)
        if uses_numba():
            from .compiled import is_cached

            if not is_cached("logit" if problem.study.model.type == "logit" else "deterministic"):
                monitor.stage(tr("Compiling the kernels, this once"))
        kind = _MODELS.get(problem.study.model.type, EquilibriumModel)
        self.model = kind(self.segments.problem, self._monitor)

    def follow(self, monitor: Monitor) -> None:
        self._monitor.follow(monitor)

    def solve_all(
        self, jobs: Sequence[tuple[Scenario, Tolls, Report]], selected: Ints | None = None
    ) -> list[Solved]:
        """The baseline comes first. A scenario that the last call solved is not solved again."""
        earlier, self._earlier, solved = self._earlier, [], []
        is_new_baseline = not (earlier and earlier[0].tolls.equals(jobs[0][1]))
        if isinstance(self.model, LogitModel) and is_new_baseline:
            self.model.expect_baseline()
            earlier = []  # the baseline decides the route set, on which the other answers depend
        for scenario, tolls, report in jobs:
            known = [one for one in earlier if one.converged and one.tolls.equals(tolls)]
            if known and selected is None:
                found = replace(known[0].equilibrium, selection=None)
                report(found.iterations, found.gap)
                solved.append(Solved(scenario, tolls, found, True))
            else:
                solved.append(self.solve(scenario, tolls, report, selected))
        self._earlier = solved
        return solved

    def solve(
        self, scenario: Scenario, tolls: Tolls, report: Report, selected: Ints | None = None
    ) -> Solved:
        model = self.problem.study.model
        found = self.model.solve(self.segments.split(tolls), report, selected)
        # The incremental model has no gap to reach; it is done when all is loaded.
        is_done = found.gap <= model.target_gap or model.type == "incremental"
        return Solved(scenario, tolls, self.segments.merge(found), is_done)


def solver_for(problem: Problem, monitor: Monitor, session: Session | None) -> Solver:
    """The session's own, if `problem` is the very one that `prepare` gave for it."""
    kept = None if session is None else session.kept
    if kept is None or kept.problem is not problem:
        return Solver(problem, monitor)
    kept.solver = kept.solver or Solver(problem, monitor)
    kept.solver.follow(monitor)
    return kept.solver
