"""Study to result. The dock, the command line and Python all call `run_study`."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..appraisal.indicators import SolvedScenario
from ..appraisal.skims import find_skims, skim_bytes
from ..base.about import VERSION
from ..base.arrays import Ints
from ..base.errors import Findings
from ..base.i18n import tr
from ..base.limits import check_memory
from ..base.progress import Monitor, Progress
from ..io.inputs import checksums
from ..models.model import Ability, IterationReport, SolveOptions
from ..models.registry import model_of
from ..models.solution import Solution
from ..network.checks import unit_errors
from ..results.result import Result
from ..results.tables import tabulate
from ..study.study import Study
from .prepare import PreparedScenario, prepare, require
from .session import Session

# The parts of the progress bar that the scenarios fill.
_SOLVING_STARTS, _SOLVING_ENDS = 0.15, 0.92


def run_study(
    study: Study, monitor: Monitor, session: Session | None = None, *, with_skims: bool = False
) -> Result:
    if with_skims:
        require(study, Ability.SKIMS)
    findings = Findings(monitor.tick)
    scenarios = prepare(study, findings, monitor, session)
    study = replace(study, provenance=provenance_of(study))
    if with_skims:
        check_memory(sum(skim_bytes(x.case) for x in scenarios), tr("Keeping the skims"))
    monitor.stage(tr("Finding the routes"), 0.06)
    solved = solve_scenarios(scenarios, monitor, session)
    skims = find_skims(solved, monitor) if with_skims else None
    return replace(result_of(study, solved, findings, monitor), skims=skims)


def provenance_of(study: Study) -> dict[str, Any]:
    return {"tollscape": VERSION, "inputs": checksums(study)}


def result_of(
    study: Study, solved: Sequence[SolvedScenario], findings: Findings, monitor: Monitor
) -> Result:
    monitor.stage(tr("Making the tables"), _SOLVING_ENDS)
    result = tabulate(study, solved, monitor)
    for finding in unit_errors(solved[0].case.roads):
        findings.warn(finding.message)
    warnings, readings = result.warnings + findings.warnings, findings.readings() + result.readings
    return replace(result, warnings=warnings, readings=readings)


def solve_scenarios(
    scenarios: Sequence[PreparedScenario],
    monitor: Monitor,
    session: Session | None = None,
    *,
    selected_links: Ints | None = None,
    counts_once: bool = False,
) -> list[SolvedScenario]:
    """The first is the baseline. Where routes are missing in any, all are solved again."""
    session, model = session or Session(), model_of(scenarios[0].case.settings)
    options = SolveOptions(selected_links=selected_links, counts_once=counts_once)
    while True:
        solved = _solve_each(scenarios, options, monitor, session)
        routes = model.grow_routes([scenario.solution for scenario in solved])
        if routes is None:
            return solved
        del solved  # first, so that two rounds are never in memory together
        monitor.stage(tr("Adding the missing routes"))
        options = replace(options, routes=routes)


def _solve_each(
    scenarios: Sequence[PreparedScenario], options: SolveOptions, monitor: Monitor, session: Session
) -> list[SolvedScenario]:
    """Scenarios with equal cases share a solver."""
    solved = []
    baseline: Solution | None = None
    for index, prepared in enumerate(scenarios):
        options = replace(options, report=_reporter(scenarios, index, monitor))
        solver = session.solver_for(prepared.case, monitor)
        solution = solver.solve(prepared.charges, options, baseline)
        baseline = baseline or solution
        solved.append(SolvedScenario(prepared.scenario, prepared.case, prepared.charges, solution))
    return solved


def _reporter(
    scenarios: Sequence[PreparedScenario], index: int, monitor: Monitor
) -> IterationReport:
    name, target = (
        scenarios[index].scenario.name,
        min(scenarios[index].case.settings.target_gap, 0.5),
    )

    def report(iteration: int, gap: float) -> None:
        # The gap falls by about the same factor in each iteration.
        done = math.log(min(max(gap, target), 1)) / math.log(target)
        share = (index + done) / len(scenarios)
        fraction = _SOLVING_STARTS + (_SOLVING_ENDS - _SOLVING_STARTS) * share
        monitor.report(
            Progress(fraction, tr("Solving {name}").format(name=name), name, iteration, gap)
        )

    return report
