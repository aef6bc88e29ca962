"""Study to result. The dock, the command line and Python all call `run_study`."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import pandas as pd

from ..appraisal.skims import find_skims, skim_bytes
from ..base.about import VERSION
from ..base.arrays import Ints
from ..base.errors import Findings, InputError
from ..base.i18n import tr
from ..base.limits import check_memory
from ..base.progress import Monitor, Progress
from ..io.inputs import checksums, read_all_pair_tolls, read_inputs
from ..models.case import Case, IterationReport, build_case
from ..models.commute.run import result_of as commute_result
from ..models.commute.run import run_commute
from ..models.logit.model import ROUTE_SET_GAP_LIMIT
from ..models.memory import result_bytes
from ..models.registry import solver_for
from ..network.checks import unit_errors
from ..network.network import build_network
from ..results.result import Result
from ..results.tables import Solved, tabulate, unassigned_warning
from ..study.study import Study
from ..tolling.charges import Charges, price
from .session import Session, SessionCache, fingerprint

# The parts of the progress bar that the scenarios fill.
_SOLVING_STARTS, _SOLVING_ENDS = 0.15, 0.92


def run_study(
    study: Study, monitor: Monitor, session: Session | None = None, *, with_skims: bool = False
) -> Result:
    if with_skims and study.model.type == "commute":
        raise InputError(tr("The commute model makes no skims. Run it without them."))
    findings = Findings(monitor.tick)
    case, tolls = prepare(study, findings, monitor, session)
    provenance = provenance_of(study)
    if with_skims:
        check_memory(skim_bytes(case), tr("Keeping the skims"))
    monitor.stage(tr("Finding the routes"), 0.06)
    if study.model.type == "commute":
        reports = [_reporter(study, index, monitor) for index in range(len(tolls))]
        result = run_commute(case, tolls, reports, monitor)
        return _finished(result, case, findings, provenance)
    solved = solve_scenarios(case, tolls, monitor, session)
    skims = find_skims(case, solved, monitor) if with_skims else None
    return replace(result_of(case, solved, findings, provenance, monitor), skims=skims)


def provenance_of(study: Study) -> dict[str, Any]:
    return {"tollscape": VERSION, "inputs": checksums(study)}


def result_of(
    case: Case, solved: list[Any], findings: Findings, provenance: Any, monitor: Monitor
) -> Result:
    """`solved` holds what the study's model gave for each scenario."""
    monitor.stage(tr("Making the tables"), _SOLVING_ENDS)
    if case.study.model.type == "commute":
        return _finished(commute_result(case, solved, monitor), case, findings, provenance)
    result = tabulate(case, solved, monitor)
    warnings = _doubts(case.study, solved, result.unassigned) + result.warnings
    return _finished(replace(result, warnings=warnings), case, findings, provenance)


def _finished(result: Result, case: Case, findings: Findings, provenance: Any) -> Result:
    for finding in unit_errors(case.network):
        findings.warn(finding.message)
    study = replace(case.study, provenance=provenance)
    return replace(result, warnings=result.warnings + findings.warnings, study=study)


def prepare(
    study: Study, findings: Findings, monitor: Monitor, session: Session | None = None
) -> tuple[Case, list[Charges]]:
    """Everything short of solving. Raises one `InputError` with all the faults of a stage."""
    monitor.stage(tr("Reading the data"))
    case = _kept_problem(study, findings, monitor, session)
    pair_tolls = read_all_pair_tolls(study, findings)
    findings.raise_faults()
    tolls = [price(case, scenario, pair_tolls, findings) for scenario in study.scenarios]
    findings.raise_faults()
    return case, tolls


def _kept_problem(
    study: Study, findings: Findings, monitor: Monitor, session: Session | None
) -> Case:
    if session is None:
        return _build_problem(study, findings, monitor)
    current, kept = fingerprint(study), session.kept
    if kept is None or kept.fingerprint != current:
        session.kept = kept = None  # first, so that two networks are never in memory together
        case = _build_problem(study, findings, monitor)
        if not findings.problems:
            session.kept = SessionCache(current, case, findings.warnings.copy())
        return case
    for warning in kept.warnings:
        findings.warn(warning)
    kept.case = replace(kept.case, study=study)
    check_memory(result_bytes(study, kept.case.network, kept.case.trips), tr("This study"))
    return kept.case


def _build_problem(study: Study, findings: Findings, monitor: Monitor) -> Case:
    inputs = read_inputs(study, findings, monitor)
    if findings.problems or inputs.links is None:
        read_all_pair_tolls(study, findings)  # so that its faults come with the others
        raise InputError(*findings.problems)
    monitor.stage(tr("Building the network"), 0.03)
    network = build_network(inputs.links, study.network, findings)
    monitor.tick()
    return build_case(study, inputs, network, findings, monitor)


def solve_scenarios(
    case: Case,
    tolls: list[Charges],
    monitor: Monitor,
    session: Session | None = None,
    *,
    selected: Ints | None = None,
) -> list[Solved]:
    study = case.study
    reports = [_reporter(study, index, monitor) for index in range(len(tolls))]
    solver = solver_for(case, monitor, session)
    try:
        return solver.solve_all(list(zip(study.scenarios, tolls, reports)), selected)
    except BaseException:
        # Only the logit model is sure to be whole after being stopped in mid-step.
        if session is not None and session.kept is not None and study.model.type != "logit":
            session.kept.solver = None
        raise


def _reporter(study: Study, index: int, monitor: Monitor) -> IterationReport:
    name, target = study.scenarios[index].name, min(study.model.target_gap, 0.5)

    def report(iteration: int, gap: float) -> None:
        # The gap falls by about the same factor in each iteration.
        done = math.log(min(max(gap, target), 1)) / math.log(target)
        share = (index + done) / len(study.scenarios)
        fraction = _SOLVING_STARTS + (_SOLVING_ENDS - _SOLVING_STARTS) * share
        monitor.report(
            Progress(fraction, tr("Solving {name}").format(name=name), name, iteration, gap)
        )

    return report


def _doubts(study: Study, solved: list[Solved], unassigned: pd.DataFrame) -> list[str]:
    doubts = [
        tr(
            'Scenario "{name}" did not converge: its gap is {gap:.1e} after {iterations} '
            "iterations, not {target_gap:g}. Do not rely on its figures. Allow more "
            "iterations, or look for links far over capacity."
        ).format(
            name=one.scenario.name,
            gap=one.equilibrium.gap,
            iterations=one.equilibrium.iterations,
            target_gap=study.model.target_gap,
        )
        for one in solved
        if not one.converged
    ]
    if study.model.type == "incremental":
        doubts.append(
            tr(
                "The incremental model is not an equilibrium: its result depends on the "
                "shares, and leaves a gap of {most:.1e}."
            ).format(most=max(one.equilibrium.gap for one in solved))
        )
    if study.model.type == "system_optimum" and len({c.pce for c in study.classes}) > 1:
        doubts.append(
            tr(
                "The classes differ in PCE, so the system optimum is the least total time of "
                "PCU. The least total time of vehicles may be a little lower."
            )
        )
    if len(unassigned):
        doubts.append(unassigned_warning(unassigned))
    worst = max(solved, key=lambda one: one.equilibrium.route_set_gap)
    if worst.equilibrium.route_set_gap > ROUTE_SET_GAP_LIMIT:
        remedy = (
            tr('Set the reference times to "auto".')
            if study.model.reference != "auto"
            else tr("Congestion may be overstated where a longer way round is quicker.")
        )
        doubts.append(
            tr(
                'In scenario "{name}" the routes on offer cost {route_set_gap:.1%} more than '
                "the cheapest in the network (the route-set gap). {remedy}"
            ).format(
                name=worst.scenario.name,
                route_set_gap=worst.equilibrium.route_set_gap,
                remedy=remedy,
            )
        )
    return doubts
