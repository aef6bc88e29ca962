"""Study to result. The dock, the command line and Python all call `run_study`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..appraisal.skims import find_skims, skim_bytes
from ..appraisal.solved import SolvedScenario
from ..base.about import VERSION
from ..base.errors import Findings
from ..base.i18n import tr
from ..base.limits import check_memory
from ..base.progress import Monitor
from ..io.inputs import checksums
from ..models.model import Ability
from ..network.checks import unit_errors
from ..results.result import Result
from ..results.tables import tabulate
from ..study.study import Study
from .investment.appraise import with_investment
from .prepare import prepare, require
from .session import Session
from .solving import SOLVING_ENDS, solve_scenarios


def run_study(
    study: Study,
    monitor: Monitor,
    session: Session | None = None,
    *,
    with_skims: bool = False,
    scheduler: str | None = None,
) -> Result:
    if with_skims:
        require(study, Ability.SKIMS)
    findings = Findings(monitor.tick)
    scenarios = prepare(study, findings, monitor, session)
    study = replace(study, provenance=provenance_of(study))
    if with_skims:
        check_memory(sum(skim_bytes(x.case) for x in scenarios), tr("Keeping the skims"))
    monitor.stage(tr("Finding the routes"), 0.06)
    solved = solve_scenarios(scenarios, monitor, session, scheduler=scheduler)
    skims = find_skims(solved, monitor) if with_skims else None
    return replace(result_of(study, solved, findings, monitor), skims=skims)


def provenance_of(study: Study) -> dict[str, Any]:
    return {"tollscape": VERSION, "inputs": checksums(study)}


def result_of(
    study: Study, solved: Sequence[SolvedScenario], findings: Findings, monitor: Monitor
) -> Result:
    monitor.stage(tr("Making the tables"), SOLVING_ENDS)
    result = with_investment(tabulate(study, solved, monitor), solved)
    for finding in unit_errors(solved[0].case.roads):
        findings.warn(finding.message)
    warnings, readings = result.warnings + findings.warnings, findings.readings() + result.readings
    return replace(result, warnings=warnings, readings=readings)
