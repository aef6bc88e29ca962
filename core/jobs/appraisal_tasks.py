"""The appraisal's work as the dock and the command line start it: JSON in, JSON and files out."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.progress import Monitor
from ..estimation.calibration.calibration import calibrate
from ..io.formats.csv_output import write_csv
from ..io.inputs import input_files
from ..io.saving.staging import refuse_overwriting, staged
from ..results.folder import open_result
from ..solving.session import Session
from ..study.measures import distance_unit
from ..study.observed import TRIPS
from ..study.outputs import REPORT_FORMATS, chosen_outputs
from ..study.study import Study
from . import appraisal_files as files
from . import trip_files
from .run import run_study
from .select_link import select_links
from .trips import fit_and_save
from .validate import validate

Answer = dict[str, Any]
_LARGEST_GROUPS = 8
_CSVT_TYPES = {"f": "Real", "i": "Integer64"}


def report_task(
    study: Study | None,
    session: Session,
    monitor: Monitor,
    *,
    page: str,
    results: str = "",
    tables: str | None = None,
    formats: str | None = None,
) -> Answer:
    """Of the results in a folder, or else of a new run of the study."""
    source = open_result(Path(results)) if results or study is None else study
    study = source if isinstance(source, Study) else source.study
    outputs = chosen_outputs(study.outputs, tables, formats, REPORT_FORMATS)
    files.check_report_destination(study, Path(page), outputs)
    result = (
        run_study(study, monitor, session, journal_folder=Path(page).parent)
        if isinstance(source, Study)
        else source.load(monitor)
    )
    written = files.save_report(result, Path(page), monitor, outputs)
    return {"files": list(map(str, written)), **_status(result)}


def slot_shift_task(
    _study: Study | None, _session: Session, monitor: Monitor, *, results: str, path: str
) -> Answer:
    saved = open_result(Path(results))
    if (slot_trips := saved.slot_trips()) is None:
        raise InputError(tr("A shift needs two slots and two scenarios. Add them, and run again."))
    monitor.stage(tr("Writing the tables"))
    table = slot_trips.shift_table(saved.study, [scenario["name"] for scenario in saved.scenarios])
    with staged(Path(path).parent, inputs=input_files(saved.study)) as stage:
        write_csv(table, stage / Path(path).name, monitor, "utf-8-sig")
        # GDAL takes the columns' types from this file, so that QGIS sorts numbers as numbers.
        kinds = (_CSVT_TYPES.get(dtype.kind, "String") for dtype in table.dtypes)
        (stage / Path(path).name).with_suffix(".csvt").write_text(",".join(kinds), encoding="utf-8")
    return {"rows": len(table)}


def validate_task(
    study: Study, session: Session, monitor: Monitor, *, folder: str, compare: Sequence[str] = ()
) -> Answer:
    files.check_validation_destination(study, Path(folder))
    validation = validate(study, monitor, session, compare)
    files.save_validation(validation, Path(folder), monitor)
    tables = {name: _records(table) for name, table in validation.tables.items()}
    return {**tables, "distance_unit": distance_unit(study.network), **_status(validation)}


def calibrate_task(
    study: Study,
    session: Session,
    monitor: Monitor,
    *,
    path: str,
    fit: Sequence[str] = (),
    original: str = "",
    may_replace: bool = True,
) -> Answer:
    """Without `may_replace`, the only study that may be replaced is an earlier calibration."""
    protected = [*input_files(study), *[Path(original)] * bool(original)]
    refuse_overwriting([Path(path)], protected)
    if not may_replace:
        files.refuse_replacing_other_work(Path(path))
    files.check_calibration_destination(study, Path(path))
    if TRIPS in fit:
        if not may_replace:
            trip_files.refuse_replacing_other_work(Path(path), with_study=False)
        return fit_and_save(study, session, monitor, Path(path), fit, protected)
    calibration = calibrate(study, monitor, session, fit)
    files.save_calibration(calibration, Path(path), monitor, protected)
    parameters = _records(calibration.parameters)
    return {"parameters": parameters, "notes": calibration.notes, **_status(calibration)}


def select_task(
    study: Study,
    session: Session,
    monitor: Monitor,
    *,
    folder: str,
    links: Sequence[Mapping[str, Any]],
) -> Answer:
    files.check_link_use_destination(study, Path(folder))
    link_use = select_links(study, monitor, session, links)
    files.save_link_use(link_use, Path(folder), monitor)
    view, pairs = ["scenario", "slot"], pd.DataFrame(link_use.od_pairs)
    views = pd.MultiIndex.from_frame(link_use.links[view].drop_duplicates())
    totals = pairs.groupby(view)["vehicles"].sum().reindex(views, fill_value=0.0)

    def largest(table: pd.DataFrame, names: Any) -> list[dict[str, Any]]:
        sums = table.assign(name=names).groupby([*view, "name"], sort=False)["vehicles"].sum()
        ranked = sums.reset_index().sort_values("vehicles", ascending=False, kind="stable")
        return _records(ranked.groupby(view, sort=False).head(_LARGEST_GROUPS))

    origin, destination = pairs["origin"].astype(str), pairs["destination"].astype(str)
    classes = pd.concat(
        [pairs[view].assign(name=x, vehicles=pairs[f"flow_{x}"]) for x in study.class_names],
        ignore_index=True,
    )
    by = {
        "origin": largest(pairs, origin),
        "destination": largest(pairs, destination),
        "class": largest(classes, classes["name"]),
        "pair": largest(pairs, origin + " → " + destination),
    }
    return {"totals": _records(totals.reset_index()), "by": by, **_status(link_use)}


def _status(outcome: Any) -> Answer:
    return {"warnings": outcome.warnings, "converged": outcome.converged}


def _records(table: pd.DataFrame) -> list[dict[str, Any]]:
    """Blanks become None."""
    plain = pd.DataFrame(table.drop(columns="geometry", errors="ignore"))
    return json.loads(plain.to_json(orient="records", double_precision=15))
