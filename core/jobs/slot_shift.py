"""Writes how each OD pair's trips move between slots, as a table that QGIS can open."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.progress import Monitor
from ..io.formats.csv_output import write_csv
from ..results.result_folder import ResultFolder
from ..results.saved import open_result
from ..solving.session import Session
from ..study.outputs import SLOT_SHIFT
from ..study.study import Study
from .job import Job

SHIFT_FILE = f"{SLOT_SHIFT}.csv"
_CSVT_TYPES = {"f": "Real", "i": "Integer64"}


@dataclass(frozen=True)
class WriteSlotShift(Job[None]):
    """Add `SHIFT_FILE` to a folder of results."""

    results: Path

    def run(self, study: Study, session: Session, monitor: Monitor) -> None:
        saved = open_result(self.results)
        if (slot_trips := saved.slot_trips()) is None:
            message = tr("A shift needs two slots and two scenarios. Add them, and run again.")
            raise InputError(message)
        monitor.stage(tr("Writing the tables"))
        table = slot_trips.shift_table(study, [scenario["name"] for scenario in saved.scenarios])
        with ResultFolder.of(study, self.results).job.staged([]) as stage:
            write_csv(table, stage / SHIFT_FILE, monitor, "utf-8-sig")
            # GDAL takes the columns' types from this file, so that QGIS sorts numbers as numbers.
            kinds = (_CSVT_TYPES.get(dtype.kind, "String") for dtype in table.dtypes)
            (stage / f"{SHIFT_FILE}t").write_text(",".join(kinds), encoding="utf-8")
