"""Solves a study's scenarios: each baseline first, and the others from it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from ..appraisal.comparison import Comparison
from ..appraisal.solved import SolvedScenario
from ..base.arrays import Ints
from ..base.i18n import tr
from ..base.progress import Monitor, Progress
from ..models.case import Case
from ..models.model import IterationReport, SolveOptions
from ..models.registry import model_of
from ..models.solution import OfferedRoutes, Solution
from .cluster import Answer, Workers, workers_for
from .prepare import PreparedScenario, with_cases
from .scenario_solver import ScenarioSolver
from .session import Session

# The parts of the progress bar that the scenarios fill.
SOLVING_STARTS, SOLVING_ENDS = 0.15, 0.92


def solve_scenarios(
    scenarios: Sequence[PreparedScenario],
    monitor: Monitor,
    session: Session | None = None,
    *,
    selected_links: Callable[[Case], Ints] | None = None,
    options: SolveOptions | None = None,
    scheduler: str | None = None,
) -> list[SolvedScenario]:
    """Solve them all. Where routes are missing in any, all are solved again with those added."""
    in_order = _in_order(scenarios)
    names = [x.name for x in in_order]

    def options_for(scenario: PreparedScenario) -> SolveOptions:
        report = _reporter(scenario, names.index(scenario.name), len(names), monitor)
        links = None if selected_links is None else selected_links(scenario.case)
        return replace(options or SolveOptions(), report=report, selected_links=links)

    solve = _server(in_order, ScenarioSolver(scenarios, monitor, session, options=options_for))
    model, routes = model_of(scenarios[0].case.settings), None
    portable = with_cases(in_order, Case.portable) if scheduler else []
    with workers_for(solve, _start_worker, portable, scheduler) as workers:
        while True:
            solved = _collected(in_order, _solutions(len(names), workers, routes, monitor))
            routes = model.grow_routes([solved[x.name].solution for x in scenarios])
            if routes is None:
                return [solved[x.name] for x in scenarios]
            del solved  # first, so that two rounds are never in memory together
            monitor.stage(tr("Adding the missing routes"))


def _in_order(scenarios: Sequence[PreparedScenario]) -> list[PreparedScenario]:
    """Put each reference before its scenarios, and those together that can share a solver."""
    names, cases = [x.name for x in scenarios], [id(x.case) for x in scenarios]

    def turn(scenario: PreparedScenario) -> tuple[int, ...]:
        reference, case = names.index(scenario.reference), id(scenario.case)
        is_other = scenario.name != scenario.reference
        return reference, is_other, case != cases[reference], cases.index(case)

    return sorted(scenarios, key=turn)


def _server(scenarios: Sequence[PreparedScenario], solver: ScenarioSolver) -> Answer:
    """Make the function that answers a request: a scenario's position, and the routes."""

    def solve(request: tuple[int, OfferedRoutes | None]) -> Solution:
        solver.use_routes(request[1])
        return solver.solve(scenarios[request[0]])

    return solve


def _start_worker(scenarios: Sequence[PreparedScenario]) -> Answer:
    solve = _server(scenarios, ScenarioSolver(scenarios, Monitor()))
    return lambda request: replace(solve(request), warm_start=None)


def _reporter(
    scenario: PreparedScenario, position: int, count: int, monitor: Monitor
) -> IterationReport:
    target = min(scenario.case.settings.target_gap, 0.5)

    def report(iteration: int, gap: float) -> None:
        # The gap falls by about the same factor in each iteration.
        done = math.log(min(max(gap, target), 1)) / math.log(target)
        stage = tr("Solving {name}").format(name=scenario.name)
        fraction = _fraction((position + done) / count)
        monitor.report(Progress(fraction, stage, scenario.name, iteration, gap))

    return report


def _solutions(
    total: int, workers: Workers, routes: OfferedRoutes | None, monitor: Monitor
) -> Iterator[Solution]:
    answers = workers.map([(position, routes) for position in range(total)], monitor)
    for count, solution in enumerate(answers, 1):
        if workers.width > 1:
            stage = tr("Solved {count} of {total} scenarios").format(count=count, total=total)
            monitor.stage(stage, _fraction(count / total))
        yield solution


def _collected(
    scenarios: Sequence[PreparedScenario], solutions: Iterator[Solution]
) -> dict[str, SolvedScenario]:
    """Gather them by name. Of one with a case of its own, only what the tables need is kept."""
    solved: dict[str, SolvedScenario] = {}
    baselines = {prepared.compared_with for prepared in scenarios}
    for solution, prepared in zip(solutions, scenarios):
        if solved:  # the first keeps its warm start, for a caller that goes on from it
            solution = replace(solution, warm_start=None)
        scenario, baseline = prepared.solved(solution), solved.get(prepared.compared_with)
        is_baseline = prepared.name in baselines
        if baseline and baseline.case is not prepared.case and solution.travel and not is_baseline:
            scenario = Comparison(scenario, baseline).condensed()
            prepared.case.forget_graphs()
        solved[prepared.name] = scenario
    return solved


def _fraction(share_solved: float) -> float:
    return SOLVING_STARTS + (SOLVING_ENDS - SOLVING_STARTS) * share_solved
