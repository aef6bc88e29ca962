"""Writes a study's network and trips, or its skims, for other programs."""

from __future__ import annotations

from pathlib import Path

from ..base.errors import Findings, InputError, suggestion
from ..base.i18n import tr
from ..base.progress import Monitor
from ..demand.trips import sketch_warning
from ..io.formats.omx import require_omx
from ..io.inputs import input_files
from ..io.saving.staging import refuse_held_files, staged
from ..results.export_gmns import export_gmns
from ..results.export_tntp import export_tntp
from ..results.exports import write_skims
from ..solving.prepare import baseline_only, prepare
from ..solving.session import Session
from ..study.credits import credits_of
from ..study.study import Study
from .run import run_study

_WRITERS = {"gmns": export_gmns, "tntp": export_tntp}


def export_study(
    study: Study, session: Session | None, monitor: Monitor, *, folder: str, file_format: str
) -> list[str]:
    """The network and trips of the first scenario. Returns what the user should be told."""
    if file_format not in _WRITERS:
        message = tr('"{name}" is no format of networks. {advice}')
        raise InputError(message.format(name=file_format, advice=suggestion(file_format, _WRITERS)))
    case = prepare(baseline_only(study), Findings(monitor.tick), monitor, session)[0].case
    monitor.stage(tr("Writing the tables"), 0.5)
    omissions = _WRITERS[file_format](study, case, Path(folder), monitor)
    notes = [
        tr("Wrote the {format} tables to {out}").format(format=file_format.upper(), out=folder)
    ]
    if case.trips.intrazonal:
        message = tr("They leave out the {intrazonal:,.1f} intrazonal trips.")
        notes.append(message.format(intrazonal=case.trips.intrazonal))
    if case.trips.is_sketch:  # neither format has a place for the mark
        notes.append(sketch_warning())
    return [*notes, *omissions, *credits_of(study)]


def export_skims(
    study: Study, session: Session, monitor: Monitor, *, folder: str, file_format: str
) -> list[str]:
    """Solve every scenario, and write `skims.csv` or `skims.omx`. Returns the run's warnings."""
    if file_format == "omx":
        require_omx()
    refuse_held_files(Path(folder), [f"skims.{file_format}"], input_files(study))
    result = run_study(study, monitor, session, with_skims=True)
    with staged(Path(folder), inputs=input_files(study)) as stage:
        write_skims(result.skims, stage, file_format, monitor)
    return list(result.warnings)
