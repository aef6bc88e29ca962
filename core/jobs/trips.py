"""Work on OD tables as the dock, Processing and the command start it: JSON and files out."""

from __future__ import annotations

import json
from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ..base.findings import Finding
from ..base.i18n import tr
from ..base.progress import Monitor
from ..estimation.calibration.calibration import calibrate
from ..estimation.trips.fit_tables import COUNT_FIT, TRIP_LENGTHS
from ..estimation.trips.fitting import fit_trips
from ..estimation.trips.generate import make_trips, map_trips
from ..estimation.trips.trip_table import TripTable
from ..io.saving.staging import refuse_overwriting
from ..io.saving.study_file import STUDY_NAME, beside
from ..solving.session import Session
from ..study.measures import distance_unit
from ..study.observed import TRIPS
from ..study.study import Study
from . import trip_files as files
from .appraisal_files import PARAMETERS

Answer = dict[str, Any]


def make_task(
    study: Study,
    session: Session,
    monitor: Monitor,
    *,
    path: str,
    original: str = "",
    may_replace: bool = True,
) -> Answer:
    """Without `may_replace`, the only study that may be replaced is one that was made here."""
    protected = [Path(original)] * bool(original)
    refuse_overwriting([Path(path)], protected)
    if not may_replace:
        files.refuse_replacing_other_work(Path(path))
    files.check_destination(study, Path(path))
    made = make_trips(study, monitor, session)
    files.save_trips(made, Path(path), monitor, protected)
    return _answer(made, Path(path))


def map_task(
    study: Study, session: Session, monitor: Monitor, *, folder: str, scenario: str = ""
) -> Answer:
    path = Path(folder) / STUDY_NAME
    files.check_destination(study, path, with_study=False)
    made = map_trips(study, monitor, session, scenario)
    files.save_trips(made, path, monitor)
    return _answer(made, path)


def fit_and_save(
    study: Study,
    session: Session,
    monitor: Monitor,
    path: Path,
    fit: Sequence[str],
    protected: Collection[Path],
) -> Answer:
    """A calibration that includes the trips. They come last, at the other fitted values."""
    files.check_destination(study, path)
    others = [name for name in fit if name != TRIPS]
    first = calibrate(study, Monitor(lambda _: monitor.tick()), session, others) if others else None
    made = fit_trips(study if first is None else first.study, monitor, session)
    totals = made.tables[TRIP_LENGTHS][["trips_before", "trips_after"]].sum()
    row = {"parameter": TRIPS, "class": "", "slot": "", **dict(zip(("before", "after"), totals))}
    rows = [] if first is None else first.parameters.to_dict("records")
    parameters = pd.DataFrame([*rows, {**row, "standard_error": np.nan}])
    if first is not None:
        made.notes[:0] = first.notes
        made = replace(made, findings=first.findings + made.findings)
    if {"route_theta", "value_of_time"} & set(others):
        text = tr("The other parameters were fitted to all the counts, those held out included.")
        made = replace(made, findings=[*made.findings, Finding("poor-fit", text)])
    files.save_trips(made, path, monitor, protected, {PARAMETERS: parameters})
    return {
        **_answer(made, path),
        "parameters": _records(parameters),
        **{name: _records(made.tables[name]) for name in (COUNT_FIT, TRIP_LENGTHS)},
        "distance_unit": distance_unit(study.network),
        "converged": made.converged and (first is None or first.converged),
    }


def _answer(made: TripTable, path: Path) -> Answer:
    ends = made.trip_ends
    return {
        "layers": str(beside(path, files.TRIP_LAYERS)),
        "trips": float(ends["origins"].sum()),
        "largest_line": float(made.desire_lines["trips"].to_numpy().max(initial=0)),
        "largest_ends": float((ends["origins"] + ends["destinations"]).max()),
        "has_change": "change_pct" in ends,
        "is_sketch": made.is_sketch,
        "notes": made.notes,
        "warnings": made.warnings,
        "converged": made.converged,
    }


def _records(table: pd.DataFrame) -> list[dict[str, Any]]:
    """Blanks become None."""
    return json.loads(table.to_json(orient="records", double_precision=15))
