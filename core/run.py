"""Study to result. The dock, the command line and Python all call `run_study`."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import pandas as pd

from .about import VERSION
from .arrays import Ints
from .assignment.commute.run import run_commute
from .assignment.deterministic.model import EquilibriumModel, IncrementalModel
from .assignment.logit.model import ROUTE_SET_GAP_LIMIT, LogitModel
from .assignment.problem import Problem, Report, build_problem
from .assignment.segments import Segments
from .assignment.tolls import Tolls, price
from .errors import Findings, InputError, listing
from .io.inputs import checksums, read_inputs
from .limits import check_memory
from .network.checks import unit_errors
from .network.network import build_network
from .progress import Monitor, Progress
from .result import Result
from .session import Session
from .skims import find_skims, skim_bytes
from .study.study import Study
from .tabulate import Solved, tabulate

# The parts of the progress bar that the scenarios fill.
_SOLVING_STARTS, _SOLVING_ENDS = 0.15, 0.92
_MODELS: dict[str, Any] = {"logit": LogitModel, "incremental": IncrementalModel}


def run_study(
    study: Study, monitor: Monitor, session: Session | None = None, *, with_skims: bool = False
) -> Result:
    findings = Findings(monitor.tick)
    problem, tolls = prepare(study, findings, monitor)
    provenance = {"tollscape": VERSION, "inputs": checksums(study)}
    for finding in unit_errors(problem.network):
        findings.warn(finding.message)
    if study.model.type == "commute":
        reports = [_reporter(study, index, monitor) for index in range(len(tolls))]
        result = run_commute(problem, tolls, reports, monitor)
        return replace(
            result,
            warnings=result.warnings + findings.warnings,
            study=replace(study, provenance=provenance),
        )
    if with_skims:
        check_memory(skim_bytes(problem), "Keeping the skims")

    monitor.stage("Finding the routes", 0.06)
    solved = solve_scenarios(problem, tolls, monitor, session)
    skims = find_skims(problem, solved, monitor) if with_skims else None
    monitor.stage("Making the tables", _SOLVING_ENDS)
    result = tabulate(problem, solved, monitor)
    return replace(
        result,
        warnings=_doubts(study, solved, result.unassigned) + result.warnings + findings.warnings,
        study=replace(study, provenance=provenance),
        skims=skims,
    )


def prepare(
    study: Study, findings: Findings, monitor: Monitor, session: Session | None = None
) -> tuple[Problem, list[Tolls]]:
    """Everything short of solving. Raises one `InputError` with all the faults of a stage."""
    monitor.stage("Reading the data")
    inputs = read_inputs(study, findings, monitor)
    if findings.problems or inputs.links is None:
        raise InputError(*findings.problems)
    monitor.stage("Building the network", 0.03)
    network = build_network(inputs.links, study.network, findings)
    monitor.tick()
    problem = build_problem(study, inputs, network, findings, monitor)
    tolls = [price(problem, scenario, inputs.pair_tolls, findings) for scenario in study.scenarios]
    findings.raise_faults()
    return problem, tolls


def solve_scenarios(
    problem: Problem,
    tolls: list[Tolls],
    monitor: Monitor,
    session: Session | None = None,
    *,
    selected: Ints | None = None,
) -> list[Solved]:
    study, segments, solved = problem.study, Segments.of(problem), []
    model = _MODELS.get(study.model.type, EquilibriumModel)(segments.problem, monitor)
    for index, (scenario, own) in enumerate(zip(study.scenarios, tolls)):
        found = model.solve(segments.split(own), _reporter(study, index, monitor), selected)
        # The incremental model has no gap to reach; it is done when all is loaded.
        is_done = found.gap <= study.model.target_gap or study.model.type == "incremental"
        solved.append(Solved(scenario, own, segments.merge(found), is_done))
    return solved


def _reporter(study: Study, index: int, monitor: Monitor) -> Report:
    name, target = study.scenarios[index].name, min(study.model.target_gap, 0.5)

    def report(iteration: int, gap: float) -> None:
        # The gap falls by about the same factor in each iteration.
        done = math.log(min(max(gap, target), 1)) / math.log(target)
        share = (index + done) / len(study.scenarios)
        fraction = _SOLVING_STARTS + (_SOLVING_ENDS - _SOLVING_STARTS) * share
        monitor.report(Progress(fraction, f"Solving {name}", name, iteration, gap))

    return report


def _doubts(study: Study, solved: list[Solved], unassigned: pd.DataFrame) -> list[str]:
    doubts = [
        f'Scenario "{one.scenario.name}" did not converge: its gap is {one.equilibrium.gap:.1e} '
        f"after {one.equilibrium.iterations} iterations, not {study.model.target_gap:g}. "
        "Do not rely on its figures. Allow more iterations, or look for links far over capacity."
        for one in solved
        if not one.converged
    ]
    if study.model.type == "incremental":
        doubts.append(
            "The incremental model is not an equilibrium: its result depends on the shares, and "
            f"leaves a gap of {max(one.equilibrium.gap for one in solved):.1e}."
        )
    if study.model.type == "system_optimum" and len({c.pce for c in study.classes}) > 1:
        doubts.append(
            "The classes differ in PCE, so the system optimum is the least total time of PCU. "
            "The least total time of vehicles may be a little lower."
        )
    if len(unassigned):
        pairs = unassigned[["origin", "destination"]].drop_duplicates().to_numpy()
        doubts.append(
            f"{unassigned['trips'].sum():,.1f} trips have no route and are not assigned "
            f"({listing([f'{origin} to {destination}' for origin, destination in pairs])}). The "
            "table of unassigned trips lists them. Look for gaps, one-way and closed links."
        )
    worst = max(solved, key=lambda one: one.equilibrium.route_set_gap)
    if worst.equilibrium.route_set_gap > ROUTE_SET_GAP_LIMIT:
        remedy = (
            'Set the reference times to "auto".'
            if study.model.reference != "auto"
            else "Congestion may be overstated where a longer way round is quicker."
        )
        doubts.append(
            f'In scenario "{worst.scenario.name}" the routes on offer cost '
            f"{worst.equilibrium.route_set_gap:.1%} more than the cheapest in the network (the "
            f"route-set gap). {remedy}"
        )
    return doubts
