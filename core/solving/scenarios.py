"""Solves a study's scenarios: each baseline first, and the others from it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from ..appraisal.comparison import Comparison
from ..appraisal.solved import SolvedScenario
from ..base.arrays import Ints
from ..base.digest import digest_of
from ..base.i18n import tr
from ..base.progress import Monitor, Progress
from ..models.case import Case
from ..models.model import IterationReport, SolveOptions
from ..models.registry import model_of
from ..models.solution import Routes, Solution
from .cluster import Workers, workers_for
from .prepare import PreparedScenario
from .session import Session

# The parts of the progress bar that the scenarios fill.
SOLVING_STARTS, SOLVING_ENDS = 0.15, 0.92


def solve_scenarios(
    scenarios: Sequence[PreparedScenario],
    monitor: Monitor,
    session: Session | None = None,
    *,
    selected_links: Callable[[Case], Ints] | None = None,
    counts_once: bool = False,
    scheduler: str | None = None,
) -> list[SolvedScenario]:
    """Where routes are missing in any scenario, all are solved again with them added."""
    solver = _ScenarioSolver(scenarios, monitor, session, selected_links, counts_once)
    model, routes = model_of(scenarios[0].case.settings), None
    portable = [replace(x, case=x.case.portable()) for x in scenarios] if scheduler else []
    with workers_for(solver.solve, _ScenarioSolver.on_worker, portable, scheduler) as workers:
        while True:
            solved = _collected(scenarios, _solutions(solver, workers, routes, monitor))
            routes = model.grow_routes([scenario.solution for scenario in solved])
            if routes is None:
                return solved
            del solved  # first, so that two rounds are never in memory together
            monitor.stage(tr("Adding the missing routes"))


class _ScenarioSolver:
    """Holds one reference's solver and solution, and the solver of one other case."""

    def __init__(
        self,
        scenarios: Sequence[PreparedScenario],
        monitor: Monitor,
        session: Session | None = None,
        selected_links: Callable[[Case], Ints] | None = None,
        counts_once: bool = False,
    ) -> None:
        self._scenarios, self._monitor = scenarios, monitor
        self._selected_links, self._counts_once = selected_links, counts_once
        position = {prepared.scenario.name: index for index, prepared in enumerate(scenarios)}
        self._references = [position.get(prepared.reference, 0) for prepared in scenarios]
        self._baselines = [position.get(prepared.compared_with, 0) for prepared in scenarios]
        # The user's session serves the first reference alone: the next run starts with that one.
        self._sessions = {self._references[0]: session or Session()}
        self._other_case = Session()
        self._reference: tuple[str, Solution] | None = None
        self._baseline: tuple[str, Solution] | None = None  # the latest that is not a reference
        first_of_case = {id(x.case): index for index, x in reversed(list(enumerate(scenarios)))}

        def turn(index: int) -> tuple[int, ...]:
            reference, case = self._references[index], scenarios[index].case
            is_other = case is not scenarios[reference].case
            return reference, index != reference, is_other, first_of_case[id(case)]

        self.order = sorted(range(len(scenarios)), key=turn)

    @classmethod
    def on_worker(cls, scenarios: Sequence[PreparedScenario]) -> Callable[..., Solution]:
        solver = cls(scenarios, Monitor())
        return lambda request: replace(solver.solve(request), warm_start=None)

    def solve(self, request: tuple[int, Routes | None]) -> Solution:
        index, routes = request
        reference = self._references[index]
        if reference not in self._sessions:
            self._sessions = {**dict(list(self._sessions.items())[:1]), reference: Session()}
        session, key = self._sessions[reference], digest_of(reference, routes)
        if self._reference is None or self._reference[0] != key:
            # First, so that two are never in memory, and no solution outlives its baseline.
            self._reference, self._other_case = None, Session()
            self._reference = key, self._solve_in(session, reference, routes, None)
        if index == reference:
            return self._reference[1]
        if not self._scenarios[index].case.equals(self._scenarios[reference].case):
            session = self._other_case
        baseline = self._baseline_of(index, routes, self._reference[1])
        return self._solve_in(session, index, routes, baseline)

    def _baseline_of(self, index: int, routes: Routes | None, reference: Solution) -> Solution:
        """The reference's solution, unless the baseline has other roads and so lends its routes."""
        baseline, root = self._baselines[index], self._references[index]
        prepared = self._scenarios[baseline]
        is_in_chain = baseline != index and self._references[baseline] == root
        if not (reference.routes and is_in_chain) or prepared.case is self._scenarios[root].case:
            return reference
        key = digest_of(baseline, routes)
        if self._baseline is None or self._baseline[0] != key:
            earlier = self._baseline_of(baseline, routes, reference)
            solver = model_of(prepared.case.settings).prepare(prepared.case, self._monitor)
            options = SolveOptions(routes=routes)
            self._baseline = key, solver.solve(prepared.charges, options, baseline=earlier)
        return self._baseline[1]

    def _solve_in(
        self, session: Session, index: int, routes: Routes | None, baseline: Solution | None
    ) -> Solution:
        prepared = self._scenarios[index]
        options = SolveOptions(
            self._reporter(index),
            None if self._selected_links is None else self._selected_links(prepared.case),
            counts_once=self._counts_once,
            routes=routes,
        )
        solver = session.solver_for(prepared.case, self._monitor)
        return solver.solve(prepared.charges, options, baseline)

    def _reporter(self, index: int) -> IterationReport:
        prepared, position = self._scenarios[index], self.order.index(index)
        name, target = prepared.scenario.name, min(prepared.case.settings.target_gap, 0.5)

        def report(iteration: int, gap: float) -> None:
            # The gap falls by about the same factor in each iteration.
            done = math.log(min(max(gap, target), 1)) / math.log(target)
            stage = tr("Solving {name}").format(name=name)
            fraction = _fraction((position + done) / len(self.order))
            self._monitor.report(Progress(fraction, stage, name, iteration, gap))

        return report


def _solutions(
    solver: _ScenarioSolver, workers: Workers, routes: Routes | None, monitor: Monitor
) -> Iterator[tuple[int, Solution]]:
    answers = workers.map([(index, routes) for index in solver.order], monitor)
    for count, (index, solution) in enumerate(zip(solver.order, answers), 1):
        if workers.width > 1:
            stage = tr("Solved {count} of {total} scenarios").format(
                count=count, total=len(solver.order)
            )
            monitor.stage(stage, _fraction(count / len(solver.order)))
        yield index, solution


def _collected(
    scenarios: Sequence[PreparedScenario], solutions: Iterator[tuple[int, Solution]]
) -> list[SolvedScenario]:
    """Of a scenario with a case of its own, only what the tables need outlasts its solve."""
    solved: dict[str, SolvedScenario] = {}
    baselines = {prepared.compared_with for prepared in scenarios}
    for index, solution in solutions:
        prepared, name = scenarios[index], scenarios[index].scenario.name
        if solved:  # the first keeps its warm start, for a caller that goes on from it
            solution = replace(solution, warm_start=None)
        scenario = SolvedScenario(
            prepared.scenario, prepared.case, prepared.charges, solution, prepared.compared_with
        )
        baseline = solved.get(prepared.compared_with)
        if (
            baseline
            and baseline.case is not prepared.case
            and name not in baselines
            and solution.travel
        ):
            scenario = Comparison(scenario, baseline).condensed()
            prepared.case.forget_graphs()
        solved[name] = scenario
    return [solved[prepared.scenario.name] for prepared in scenarios]


def _fraction(share_solved: float) -> float:
    return SOLVING_STARTS + (SOLVING_ENDS - SOLVING_STARTS) * share_solved
