"""Writes a study's network and trips, or its skims, for other programs."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ..base.errors import Findings, InputError, suggestion
from ..base.i18n import tr
from ..base.progress import Monitor
from ..demand.trips import sketch_warning
from ..io.formats.omx import require_omx
from ..results.export_gmns import export_gmns
from ..results.export_tntp import export_tntp
from ..results.result_folder import ResultFolder, write_skims
from ..solving.prepare import baseline_only, prepare
from ..solving.session import Session
from ..study.credits import credits_of
from ..study.study import Study
from .job import Answer, Job
from .run import run_study

_WRITERS = {"gmns": export_gmns, "tntp": export_tntp}


@dataclass(frozen=True)
class ExportNetwork(Job[Answer]):
    """Write the network and the trips of the first scenario."""

    folder: Path
    file_format: str

    def run(self, study: Study, session: Session, monitor: Monitor) -> Answer:
        if (name := self.file_format) not in _WRITERS:
            message = tr('"{name}" is no format of networks. {advice}')
            raise InputError(message.format(name=name, advice=suggestion(name, _WRITERS)))
        case = prepare(baseline_only(study), Findings(monitor.tick), monitor, session)[0].case
        monitor.stage(tr("Writing the tables"), 0.5)
        omissions = _WRITERS[name](study, case, self.folder, monitor)
        message = tr("Wrote the {format} tables to {out}")
        notes = [message.format(format=name.upper(), out=self.folder)]
        if case.trips.intrazonal:
            message = tr("They leave out the {intrazonal:,.1f} intrazonal trips.")
            notes.append(message.format(intrazonal=case.trips.intrazonal))
        if case.trips.is_sketch:  # neither format has a place for the mark
            notes.append(sketch_warning())
        return Answer([], [*notes, *omissions, *credits_of(study)], True)


@dataclass(frozen=True)
class ExportSkims(Job[Answer]):
    """Solve every scenario, and write `skims.csv` or `skims.omx`."""

    folder: Path
    file_format: str

    def run(self, study: Study, session: Session, monitor: Monitor) -> Answer:
        if self.file_format == "omx":
            require_omx()
        target = ResultFolder.of(study, self.folder).job
        target.refuse_held([f"skims.{self.file_format}"])
        result = run_study(study, monitor, session, with_skims=True)
        notes = [tr("Exported to {}").format(self.folder)]
        with target.staged(notes) as stage:
            write_skims(result.skims, stage, self.file_format, monitor)
        return Answer(result.findings, notes, result.converged)
