"""Study to result. The dock, the command line and Python all call `run_study`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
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
from .investment.risk import risk_of, with_risk
from .prepare import prepare, require
from .session import Session
from .solving import SOLVING_ENDS, solve_scenarios

_SHARE_BEFORE_RISK = 0.15


def run_study(
    study: Study,
    monitor: Monitor,
    session: Session | None = None,
    *,
    with_skims: bool = False,
    scheduler: str | None = None,
    journal_folder: Path | None = None,
) -> Result:
    """`journal_folder` keeps the solves of an investment's risk, so that they can resume."""
    whole, monitor = monitor, _first_part(monitor) if risk_of(study) else monitor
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
    result = replace(result_of(study, solved, findings, monitor), skims=skims)
    return with_risk(result, scenarios, solved, whole, journal_folder, scheduler)


def _first_part(monitor: Monitor) -> Monitor:
    """Leaves most of the progress bar to the draws."""
    return Monitor(lambda x: monitor.report(replace(x, fraction=_SHARE_BEFORE_RISK * x.fraction)))


def provenance_of(study: Study) -> dict[str, Any]:
    return {"tollscape": VERSION, "inputs": checksums(study)}


def result_of(
    study: Study, solved: Sequence[SolvedScenario], findings: Findings, monitor: Monitor
) -> Result:
    monitor.stage(tr("Making the tables"), SOLVING_ENDS)
    result = with_investment(tabulate(study, solved, monitor), solved)
    for roads in {id(x.case): x.case.roads for x in solved}.values():
        for finding in unit_errors(roads):
            findings.warn(finding.message)
    warnings, readings = result.warnings + findings.warnings, findings.readings() + result.readings
    return replace(result, warnings=warnings, readings=readings)
