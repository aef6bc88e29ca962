"""Solves every scenario of a study, and its investment's risk."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, ClassVar

from ..appraisal.skims import find_skims, skim_bytes
from ..base.errors import Findings
from ..base.findings import Finding
from ..base.i18n import tr
from ..base.limits import check_memory
from ..base.progress import Monitor
from ..io.formats.omx import require_omx
from ..models.model import Ability
from ..results.result import Result, Totals
from ..results.result_folder import ResultFolder, result_files
from ..search.risk.risk import risk_of, with_risk
from ..search.trials import Search
from ..solving.prepare import prepare, require
from ..solving.result import provenance_of, result_of
from ..solving.scenarios import solve_scenarios
from ..solving.session import Session
from ..study.outputs import CSV, GPKG, Outputs, chosen_outputs
from ..study.study import Study
from .job import Job

_SHARE_BEFORE_RISK = 0.15


@dataclass(frozen=True)
class RunAnswer(Totals):
    study: Study
    scenarios: list[dict[str, Any]]
    investment: dict[str, Any] | None
    findings: list[Finding]
    notes: list[str]
    search: Search | None = None


@dataclass(frozen=True)
class Run(Job[RunAnswer]):
    """Solve a study into a folder. Without `tables` or `formats`, the study chooses them."""

    folder: Path
    tables: str | None = None
    formats: str | None = None
    skims: str | None = None  # their format
    scheduler: str | None = None
    journal: Path | None = None
    # It gets every table as a GeoPackage, from which QGIS makes all maps, exports and reports.
    folder_for_qgis: Path | None = None

    further_tables: ClassVar[tuple[str, ...]] = ()

    def run(self, study: Study, session: Session, monitor: Monitor) -> RunAnswer:
        outputs_in = self._outputs_in(study)
        for folder, outputs in outputs_in.items():
            ResultFolder.of(study, folder).check(result_files(study, outputs, self.further_tables))
        result, search = self.solve(study, session, monitor)
        notes = []
        for folder, outputs in outputs_in.items():
            notes += result.save(folder, monitor, outputs, self.skims or CSV)
        totals = result.study, result.scenarios, result.investment
        return RunAnswer(*totals, result.findings, notes, search)

    def solve(
        self, study: Study, session: Session, monitor: Monitor
    ) -> tuple[Result, Search | None]:
        if self.skims == "omx":
            require_omx()
        places: dict[str, Any] = {"scheduler": self.scheduler, "journal_folder": self.journal}
        return run_study(study, monitor, session, with_skims=bool(self.skims), **places), None

    def files(self, study: Study) -> list[Path]:
        """List what it will write to `folder`, apart from its copy of the study."""
        names = result_files(study, self._outputs_in(study)[self.folder], self.further_tables)
        return [self.folder / name for name in names]

    def _outputs_in(self, study: Study) -> dict[Path, Outputs]:
        chosen = {self.folder: chosen_outputs(study.outputs, self.tables, self.formats)}
        for_qgis = {self.folder_for_qgis: Outputs(formats=(GPKG,))} if self.folder_for_qgis else {}
        return for_qgis | chosen


def run_study(
    study: Study,
    monitor: Monitor,
    session: Session | None = None,
    *,
    with_skims: bool = False,
    scheduler: str | None = None,
    journal_folder: Path | None = None,
) -> Result:
    """Solve a study. `journal_folder` keeps the solves of its risk, so that they can resume."""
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
    """Make a monitor that leaves most of the progress bar to the draws."""
    return Monitor(lambda x: monitor.report(replace(x, fraction=_SHARE_BEFORE_RISK * x.fraction)))
