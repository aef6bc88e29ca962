"""Study to result. The dock, the command line and Python all call `run_study`."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ..appraisal.skims import find_skims, skim_bytes
from ..base.errors import Findings
from ..base.i18n import tr
from ..base.limits import check_memory
from ..base.progress import Monitor
from ..models.model import Ability
from ..results.result import Result
from ..search.risk.risk import risk_of, with_risk
from ..solving.prepare import prepare, require
from ..solving.result import provenance_of, result_of
from ..solving.scenarios import solve_scenarios
from ..solving.session import Session
from ..study.study import Study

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
