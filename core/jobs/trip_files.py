"""An OD table as files: the study that uses it, its CSV, and its layers."""

from __future__ import annotations

import contextlib
import glob
from collections.abc import Collection, Mapping
from pathlib import Path

import pandas as pd

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.progress import Monitor
from ..estimation.trips.fit_tables import TABLES
from ..estimation.trips.trip_table import TripTable
from ..io.formats.csv_output import write_csv
from ..io.formats.geopackage import write_geopackage
from ..io.inputs import input_files
from ..io.saving.earlier_files import keep_earlier_files
from ..io.saving.staging import refuse_held_files, staged
from ..io.saving.study_file import beside, study_patterns, write_study
from ..results.trip_maps import DESIRE_LINES, TRIP_ENDS
from ..study.study import Study

TRIP_LAYERS = "trips.gpkg"
_TRIP_FILES = ("trips.csv", "trips-by-slot.csv")
_SHAPES_AND_SUMS = (TRIP_LAYERS, f"{TRIP_ENDS}.csv", f"{DESIRE_LINES}.csv")
# Beside a study, this file says that the study was written here, and may be replaced.
_MARK = "trips-notes.txt"


def check_destination(study: Study, path: Path, *, with_study: bool = True) -> None:
    """Refuse if a program holds a file that `save_trips` may replace."""
    names, patterns = list(_SHAPES_AND_SUMS), []
    if with_study:
        names += [*_TRIP_FILES, _MARK, *(f"{table}.csv" for table in TABLES)]
        patterns = study_patterns(path)
    patterns += [glob.escape(beside(path, name).name) for name in names]
    refuse_held_files(path.parent, patterns, input_files(study))


def save_trips(
    made: TripTable,
    path: Path,
    monitor: Monitor,
    protected: Collection[Path] = (),
    further_tables: Mapping[str, pd.DataFrame] | None = None,
) -> None:
    """The new study, if there is one, goes to `path`, and the other files beside it.

    `protected` may not be replaced. `further_tables` are by file name.
    """
    monitor.stage(tr("Writing the tables"), 0.95)
    layers = {DESIRE_LINES: made.desire_lines, TRIP_ENDS: made.trip_ends, **made.tables}
    tables = {f"{name}.csv": table for name, table in layers.items()} | dict(further_tables or {})
    is_earlier_work = made.study is not None and beside(path, _MARK).exists()
    outdated = [glob.escape(beside(path, f"{x}.csv").name) for x in TABLES if is_earlier_work]
    inputs = [*protected, *input_files(made.original)]
    with staged(path.parent, inputs=inputs, outdated=outdated) as stage:
        for name, table in tables.items():
            write_csv(table, stage / beside(path, name).name, monitor)
        write_geopackage(stage / beside(path, TRIP_LAYERS).name, layers, monitor)
        users = [] if _are_own_maps(path) else [beside(path, x).name for x in _SHAPES_AND_SUMS]
        if made.study is None:
            made.notes.extend(keep_earlier_files(path.parent, stage, users))
        else:
            frames = {id(x.demand.table): x.demand.table for x in made.study.classes}
            in_order = sorted(frames, key=lambda key: "slot" in frames[key])
            names = {key: beside(path, name).name for key, name in zip(in_order, _TRIP_FILES)}
            made.notes.extend(write_study(made.study, path, stage, monitor, names, users))
            (stage / beside(path, _MARK).name).write_text(f"{made!r}\n", encoding="utf-8")


def _are_own_maps(path: Path) -> bool:
    """Tell by its columns whether the trip ends beside a study, and so its maps, are ours."""
    with contextlib.suppress(OSError):
        content = beside(path, f"{TRIP_ENDS}.csv").read_bytes()
        return content.startswith(b"zone_id,origins,destinations,intrazonal")
    return False


def written_files(path: Path) -> list[Path]:
    """The new study, its OD tables and their maps."""
    return [path, *(beside(path, name) for name in (*_TRIP_FILES, *_SHAPES_AND_SUMS))]


def refuse_replacing_other_work(path: Path, *, with_study: bool = True) -> None:
    """A folder's study and OD table are replaced only if they were made here."""
    files = written_files(path)
    if beside(path, _MARK).exists():
        return
    with contextlib.suppress(OSError):  # the layers of a table that was only mapped
        if beside(path, f"{TRIP_ENDS}.csv").read_bytes().startswith(b"zone_id,origins,dest"):
            files = files[: -len(_SHAPES_AND_SUMS)]
    for file in files[not with_study :]:
        if file.exists():
            message = tr(
                "{path} is not from an earlier making of trips, and would be replaced. Choose "
                "another folder, or move the file."
            )
            raise InputError(message.format(path=file))
