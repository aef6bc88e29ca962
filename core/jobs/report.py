"""Writes a result as a page of HTML, with its tables in a workbook."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.progress import Monitor
from ..io.formats.csv_output import write_csv
from ..io.formats.xlsx_output import write_xlsx
from ..io.inputs import protected_files
from ..models.model import Ability
from ..models.registry import model_of
from ..results.report.comparison import comparison_sheet
from ..results.report.document import result_report
from ..results.result import Result, result_tables
from ..results.result_folder import report_folder
from ..results.saved import open_result
from ..solving.session import Session
from ..study.outputs import CSV, REPORT_FORMATS, SLOT_SHIFT, XLSX, Outputs, chosen_outputs
from ..study.study import Study
from .job import Answer, Job
from .run import run_study

# A longer table would make the workbook slow to open, and goes beside it.
_MAX_SHEET_ROWS = 100_000


@dataclass(frozen=True)
class ReportAnswer(Answer):
    files: list[Path]


@dataclass(frozen=True)
class WriteReport(Job[ReportAnswer]):
    """Report on the folder of `results`, or else on a new run of the study."""

    page: Path
    results: Path | None = None
    tables: str | None = None
    formats: str | None = None

    def run(self, study: Study, session: Session, monitor: Monitor) -> ReportAnswer:
        page, folder = self.page, report_folder(self.page, protected_files(study))
        outputs = chosen_outputs(study.outputs, self.tables, self.formats, REPORT_FORMATS)
        workbook = [f"{page.stem}.xlsx"] if outputs.has_format(XLSX) else []
        folder.refuse_held([page.name, *workbook, *folder.own_files()])
        if self.results is None:
            result = run_study(study, monitor, session, journal_folder=page.parent)
        else:
            result = open_result(self.results).load(monitor)
        return save_report(result, page, monitor, outputs)


def save_report(
    result: Result, page: Path, monitor: Monitor, outputs: Outputs | None = None
) -> ReportAnswer:
    """Write the page, and beside it the tables that `outputs` or the study chooses."""
    outputs = outputs or chosen_outputs(result.study.outputs)
    if page.suffix.lower() == ".xlsx" or page.is_dir():
        message = tr("{path} cannot be the report's page. End the page's name in .html.")
        raise InputError(message.format(path=page))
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
    folder, notes = report_folder(page, protected_files(result.study)), list[str]()
    with folder.staged(notes, outdated=folder.own_files(), about=result.digest) as stage:
        _write_sheets(sheets, stage / page.name, outputs, monitor)
        (stage / page.name).write_text(html, encoding="utf-8")
        files = [page.parent / file.name for file in sorted(stage.iterdir())]
    return ReportAnswer(result.findings, notes, result.converged, files)


def _write_sheets(
    sheets: dict[str, pd.DataFrame], page: Path, outputs: Outputs, monitor: Monitor
) -> None:
    """Write the workbook, and a CSV file for each table that it does not take."""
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
