"""Validations, calibrations, selections and reports as folders of files."""

from __future__ import annotations

import contextlib
import glob
from collections.abc import Collection
from pathlib import Path

import pandas as pd

from ..appraisal.validation import Validation
from ..base.errors import InputError
from ..base.i18n import tr
from ..base.progress import Monitor
from ..estimation.calibration.calibration import Calibration
from ..io.formats.csv_output import write_csv
from ..io.formats.geopackage import write_geopackage
from ..io.formats.xlsx_output import write_xlsx
from ..io.inputs import input_files
from ..io.saving.staging import refuse_held_files, staged
from ..io.saving.study_file import STUDY_NAME, beside, study_patterns, write_study
from ..models.model import Ability
from ..models.registry import model_of
from ..results import report_stamp
from ..results.folder import result_tables
from ..results.report.comparison import comparison_sheet
from ..results.report.document import result_report, validation_report
from ..results.result import Result
from ..study.outputs import (
    COUNT_TABLES,
    CSV,
    SLOT_SHIFT,
    SURVEY_TABLES,
    TABLES,
    XLSX,
    Outputs,
    chosen_outputs,
)
from ..study.study import Study
from .select_link import LinkUse

FITTED_STUDY, PARAMETERS = STUDY_NAME, "calibration.csv"
VALIDATION_PAGE, VALIDATION_LAYERS = "validation.html", "validation.gpkg"
SELECTION_LAYERS, SELECTED_LINKS, SELECTED_ODS = "selection.gpkg", "selected_links", "selected_ods"
_VALIDATION_BOOK = "validation.xlsx"
_VALIDATION_TABLES = {name: f"validation_{name}.csv" for name in COUNT_TABLES + SURVEY_TABLES}
REPORT_PAGE = report_stamp.REPORT_PAGE
# A longer table would make the workbook slow to open, and goes beside it.
_MAX_SHEET_ROWS = 100_000


def check_report_destination(study: Study, page: Path, outputs: Outputs) -> None:
    """Refuse if a program holds a file that `save_report` may replace."""
    names = [page.name]
    if outputs.has_format(XLSX):
        names.append(f"{page.stem}.xlsx")
    if outputs.has_format(CSV):
        sheets = ["comparison", "warnings", *filter(outputs.has_table, TABLES)]
        names += [f"{page.stem}_{name}.csv" for name in sheets]
    patterns = [*map(glob.escape, names), *report_stamp.outdated_report(page)]
    refuse_held_files(page.parent, patterns, input_files(study))


def save_report(
    result: Result, page: Path, monitor: Monitor, outputs: Outputs | None = None
) -> list[Path]:
    """The page, and beside it the tables that `outputs` or the study chooses. Returns the files."""
    outputs = outputs or chosen_outputs(result.study.outputs)
    if model_of(result.study.model).can(Ability.APPRAISAL) and "indicators" not in result.tables:
        raise InputError(tr("These results hold no indicators. Run the study again."))
    monitor.stage(tr("Drawing the report"), 0.93)
    shift = result.slot_shift
    html = result_report(result, shift, monitor)
    monitor.stage(tr("Writing the tables"), 0.97)
    tables = result_tables(result) | ({} if shift is None else {SLOT_SHIFT: shift})
    sheets = {"comparison": comparison_sheet(result), "summary": tables.pop("summary")}
    sheets["warnings"] = pd.DataFrame({"warning": result.warnings}, dtype=object)
    # The two tables that only a GIS shows well go last.
    sheets |= {name: tables[name] for name in sorted(tables, key=("links", "ramp_pairs").count)}
    left_out = {name for name in (*tables, "summary") if not outputs.has_table(name)}
    sheets = {name: table for name, table in sheets.items() if name not in left_out}
    earlier = report_stamp.outdated_report(page)
    with staged(page.parent, inputs=input_files(result.study), outdated=earlier) as stage:
        _write_sheets(sheets, stage / page.name, outputs, monitor)
        html = report_stamp.stamped(
            html, result.headline_figures, page.stem, sorted(stage.iterdir())
        )
        (stage / page.name).write_text(html, encoding="utf-8")
        return [page.parent / file.name for file in sorted(stage.iterdir())]


def _write_sheets(
    sheets: dict[str, pd.DataFrame], page: Path, outputs: Outputs, monitor: Monitor
) -> None:
    """CSV files take what the workbook does not."""
    workbook = {}
    for name, table in sheets.items():
        if outputs.has_format(XLSX) and len(table) <= _MAX_SHEET_ROWS:
            workbook[name] = table
            continue
        path = page.with_name(f"{page.stem}_{name}.csv")
        if outputs.has_format(CSV):
            write_csv(table, path, monitor, "utf-8-sig")
            note = tr("This table has {rows:,} rows, and is in {file}.")
        else:
            note = tr('This table has {rows:,} rows, too many for a sheet. Add the format "csv".')
        workbook[name] = pd.DataFrame({"note": [note.format(rows=len(table), file=path.name)]})
    if outputs.has_format(XLSX):
        write_xlsx(workbook, page.with_name(f"{page.stem}.xlsx"), monitor)


def check_validation_destination(study: Study, folder: Path) -> None:
    """Refuse if a program holds a file that `save_validation` replaces."""
    names = [VALIDATION_PAGE, _VALIDATION_BOOK, VALIDATION_LAYERS, *_VALIDATION_TABLES.values()]
    refuse_held_files(folder, names, input_files(study))


def save_validation(validation: Validation, folder: Path, monitor: Monitor) -> None:
    monitor.stage(tr("Drawing the report"), 0.93)
    html, tables = validation_report(validation, monitor), validation.tables
    inputs = [file for study in validation.studies.values() for file in input_files(study)]
    outdated = [VALIDATION_LAYERS, *_VALIDATION_TABLES.values()]
    with staged(folder, inputs=inputs, outdated=outdated) as stage:
        (stage / VALIDATION_PAGE).write_text(html, encoding="utf-8")
        write_xlsx(tables, stage / _VALIDATION_BOOK, monitor)
        for name, table in tables.items():
            write_csv(table, stage / _VALIDATION_TABLES[name], monitor)
        if COUNT_TABLES[0] in tables:
            write_geopackage(stage / VALIDATION_LAYERS, tables, monitor)


def check_link_use_destination(study: Study, folder: Path) -> None:
    """Refuse if a program holds a file that `save_link_use` replaces."""
    names = [f"{SELECTED_LINKS}.csv", f"{SELECTED_ODS}.csv", SELECTION_LAYERS]
    refuse_held_files(folder, names, input_files(study))


def save_link_use(link_use: LinkUse, folder: Path, monitor: Monitor) -> None:
    monitor.stage(tr("Writing the tables"), 0.95)
    tables = {SELECTED_LINKS: link_use.links, SELECTED_ODS: link_use.od_pairs}
    with staged(folder, inputs=input_files(link_use.study)) as stage:
        for name, table in tables.items():
            write_csv(table, stage / f"{name}.csv", monitor)
        write_geopackage(stage / SELECTION_LAYERS, tables, monitor)


def check_calibration_destination(study: Study, path: Path) -> None:
    """Refuse if a program holds a file that `save_calibration` may replace."""
    patterns = [*study_patterns(path), glob.escape(beside(path, PARAMETERS).name)]
    refuse_held_files(path.parent, patterns, input_files(study))


def save_calibration(
    calibration: Calibration, path: Path, monitor: Monitor, protected: Collection[Path] = ()
) -> None:
    """The fitted study, its parameters, and every table of it that has no file yet.

    `protected` are the original study's file and tables.
    """
    monitor.stage(tr("Writing the fitted study"), 0.97)
    with staged(path.parent, inputs=[*protected, *input_files(calibration.study)]) as stage:
        calibration.notes.extend(write_study(calibration.study, path, stage, monitor, {}))
        write_csv(calibration.parameters, stage / beside(path, PARAMETERS).name, monitor)


def refuse_replacing_other_work(path: Path) -> None:
    """A fitted study is known by the table of parameters beside it."""
    parameters = beside(path, PARAMETERS)
    with contextlib.suppress(OSError):
        if b"parameter,class,slot,before,after" in parameters.read_bytes().partition(b"\n")[0]:
            return
    for file in (path, parameters):
        if file.exists():
            message = tr(
                "{path} is not from an earlier calibration, and would be replaced. Choose another "
                "folder, or move the file."
            )
            raise InputError(message.format(path=file))
