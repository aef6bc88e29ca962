"""A result as a folder of files, and back."""

from __future__ import annotations

import contextlib
import json
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from math import nan
from pathlib import Path
from typing import Any

import pandas as pd

from ..appraisal.slot_shift import SlotTrips
from ..base.about import VERSION
from ..base.errors import InputError
from ..base.findings import SEVERITY_OF, Finding, WithFindings
from ..base.i18n import tr
from ..base.progress import Monitor
from ..io.formats.csv_output import write_csv
from ..io.formats.databases import open_read_only
from ..io.formats.geopackage import read_attributes, read_features, write_geopackage
from ..io.inputs import input_files
from ..io.saving.other_studies import refuse_changing_other_studies
from ..io.saving.staging import refuse_held_files, refuse_overwriting, staged
from ..models.model import Ability
from ..models.registry import model_of
from ..study.document import json_text, load_study, study_text
from ..study.outputs import (
    APPRAISAL_TABLES,
    COUNT_TABLES,
    CSV,
    GPKG,
    MAIN_TABLES,
    RESULT_FORMATS,
    RISK_TABLES,
    SLOT_SHIFT,
    SURVEY_TABLES,
    Outputs,
    chosen_outputs,
)
from ..study.study import FORMAT, Study
from .exports import write_skims
from .report_stamp import REPORT_PAGE, Scenarios, outdated_report
from .result import Result

SUMMARY_FILE = "summary.json"
STUDY_FILE = "study-as-run.json"
GEOPACKAGE_FILE = "results.gpkg"
SLOT_TRIPS_FILE = "slot-trips.npz"
LOADED_TABLES = ("links", "ramp_pairs", "unassigned")  # what every Result has
_MADE_ON_REQUEST = ("skims.csv", "skims.omx", "difference-[0-9]*-[0-9]*.gpkg", SLOT_TRIPS_FILE)


@dataclass(frozen=True)
class SavedResult(WithFindings):
    """The small parts of a result folder; its tables stay on disk until they are asked for."""

    folder: Path
    study: Study
    scenarios: list[dict[str, Any]]
    findings: list[Finding]
    largest: dict[str, dict[str, float]]  # [table][flow column], to scale line widths
    tables: list[str] = field(default_factory=list)  # the names of the further ones
    readings: list[dict[str, Any]] = field(default_factory=list)
    investment: dict[str, Any] | None = None

    @property
    def geopackage(self) -> Path:
        return self.folder / GEOPACKAGE_FILE

    def load(self, monitor: Monitor) -> Result:
        links, pairs, unassigned = (self.table(name, monitor) for name in LOADED_TABLES)
        return Result(
            self.scenarios,
            links,
            pairs,
            unassigned,
            self.findings,
            self.study,
            tables={name: self.table(name, monitor) for name in self.tables},
            slot_trips=self.slot_trips(),
            readings=self.readings,
            investment=self.investment,
        )

    def table(self, name: str, monitor: Monitor) -> pd.DataFrame:
        with open_read_only(self.geopackage) as database:
            query = "SELECT name, type FROM pragma_table_info(?)"
            kinds = dict(database.execute(query, [name]).fetchall())
        if "geom" in kinds:
            table = read_features(self.geopackage, name, monitor)
        else:
            table = read_attributes(self.geopackage, name)
        # SQLite has no booleans, and a column of blanks shows no type.
        types = {"BOOLEAN": bool, "REAL": float}
        return table.astype(
            {column: types[kind] for column, kind in kinds.items() if kind in types}
        )

    def slot_trips(self) -> SlotTrips | None:
        path = self.folder / SLOT_TRIPS_FILE
        return SlotTrips.read(path) if path.is_file() else None


def check_destination(
    study: Study, folder: Path, outputs: Outputs, further_tables: Sequence[str] = ()
) -> None:
    """Refuse, before solving, a folder where results would replace an input or an open file."""
    inputs = input_files(study)
    refuse_overwriting(result_files(study, folder, outputs), inputs)
    written = [file.name for file in result_files(study, folder, outputs, further_tables)]
    refuse_changing_other_studies(folder, written)
    refuse_held_files(folder, [STUDY_FILE, *written, *_outdated_files(folder)], inputs)


def result_files(
    study: Study, folder: Path, outputs: Outputs, further_tables: Sequence[str] = ()
) -> list[Path]:
    """What a run will write, apart from its copy of the study."""
    model, tables = model_of(study.model), (*MAIN_TABLES, *further_tables)
    tables += ("toll_systems", *model.table_names) + APPRAISAL_TABLES * model.can(Ability.APPRAISAL)
    if study.investment is not None:
        tables += ("cash_flow", *RISK_TABLES * bool(study.investment.risk))
    if study.observed is not None:
        tables += COUNT_TABLES * bool(study.observed.counts)
        tables += SURVEY_TABLES * bool(study.observed.ramp_survey)
    return [folder / name for name in (SUMMARY_FILE, *_table_files(tables, outputs))]


def saved_files(folder: Path) -> list[Path]:
    """Those of the result that the folder holds, if it holds one."""
    if not (folder / STUDY_FILE).is_file():
        return []
    return [folder / name for name in (STUDY_FILE, SUMMARY_FILE, *_earlier_table_files(folder))]


def _table_files(tables: Sequence[str], outputs: Outputs) -> list[str]:
    chosen = list(filter(outputs.has_table, tables))
    csv_files = [f"{table}.csv" for table in chosen] * outputs.has_format(CSV)
    return csv_files + [GEOPACKAGE_FILE] * (bool(chosen) and outputs.has_format(GPKG))


def save_result(
    result: Result,
    folder: Path,
    monitor: Monitor,
    skim_format: str = "csv",
    outputs: Outputs | None = None,
) -> None:
    """Without `outputs`, the study chooses the tables and formats."""
    monitor.stage(tr("Writing the results"), 0.95)
    outputs = outputs or chosen_outputs(result.study.outputs)
    formats = list(filter(outputs.has_format, RESULT_FORMATS))
    tables = result_tables(result)
    names = [*tables, *[SLOT_SHIFT] * (result.slot_trips is not None)]
    left_out = [name for name in names if not (formats and outputs.has_table(name))]
    tables = {name: table for name, table in tables.items() if name not in left_out}
    largest = {
        name: table.filter(regex="^flow_").max().fillna(0.0).to_dict()
        for name, table in (("links", result.links), ("ramp_pairs", result.ramp_pairs))
    }
    summary = {
        "format": FORMAT,
        "tollscape": VERSION,
        # JSON has no NaN, which is what a withheld benefit is.
        "scenarios": [
            {key: None if x != x else x for key, x in y.items()} for y in result.scenarios
        ],
        **({} if result.investment is None else {"investment": result.investment}),
        "warnings": result.warnings,
        "findings": [finding.to_json() for finding in result.findings],
        "largest_flows": largest,
        "tables": [name for name in result.tables if name in tables],
        "tables_left_out": left_out,
        "formats": formats,
        "readings": result.readings,
    }
    outdated = _outdated_files(folder, result.headline_figures)
    with staged(folder, inputs=input_files(result.study), outdated=outdated) as stage:
        (stage / SUMMARY_FILE).write_text(json_text(summary), encoding="utf-8")
        (stage / STUDY_FILE).write_text(study_text(result.study, folder), encoding="utf-8")
        if CSV in formats:
            for name, table in tables.items():
                write_csv(table, stage / f"{name}.csv", monitor)
        if GPKG in formats and tables:
            write_geopackage(stage / GEOPACKAGE_FILE, tables, monitor)
        # A result with no GeoPackage cannot be opened again, and nothing else reads this file.
        if GPKG in formats and result.slot_trips is not None and SLOT_SHIFT not in left_out:
            result.slot_trips.write(stage / SLOT_TRIPS_FILE)
        if result.skims is not None:
            write_skims(result.skims, stage, skim_format, monitor)


def _outdated_files(folder: Path, figures: Scenarios | None = None) -> list[str]:
    """List patterns for what a new result removes. A report stays if it is about `figures`."""
    report = outdated_report(folder / REPORT_PAGE, figures)
    return [*_MADE_ON_REQUEST, *_earlier_table_files(folder), *report]


def _earlier_table_files(folder: Path) -> list[str]:
    """Only what an earlier result lists as its own may be removed."""
    with contextlib.suppress(OSError, ValueError, KeyError, TypeError):
        summary = json.loads((folder / SUMMARY_FILE).read_bytes())
        if "largest_flows" in summary:  # another program's summary.json lists nothing of ours
            tables, _, formats = _contents(summary)
            safe_names = [name for name in tables if re.fullmatch(r"\w+", name)]
            return _table_files(safe_names, Outputs(formats=formats))
    return []


def _contents(summary: Mapping[str, Any]) -> tuple[list[str], list[str], tuple[str, ...]]:
    """The tables written, those left out, and the formats. A result that does not say is whole."""
    left_out = list(summary.get("tables_left_out", []))
    tables = [name for name in (*MAIN_TABLES, *summary.get("tables", [])) if name not in left_out]
    return tables, left_out, tuple(summary.get("formats", RESULT_FORMATS))


def open_result(folder: Path, needs: Collection[str] | None = None) -> SavedResult:
    """Refuses a result that was written without a table that the caller `needs`; None is all."""
    try:
        summary = json.loads((folder / SUMMARY_FILE).read_bytes())
        scenarios = [
            {key: nan if x is None else x for key, x in y.items()} for y in summary["scenarios"]
        ]
        parts = scenarios, _findings_in(summary), summary["largest_flows"]
        _, left_out, formats = _contents(summary)
        lacking = [name for name in left_out if needs is None or name in needs]
        if GPKG not in formats:
            message = tr(
                "The results in {folder} were written without {file}, and this needs it. Run the "
                'study again with "gpkg" among the formats.'
            )
            raise InputError(message.format(folder=folder, file=GEOPACKAGE_FILE))
        if lacking:
            message = tr(
                "The results in {folder} were written without tables that this needs: {names}. "
                "Run the study again with those tables, or with all."
            )
            raise InputError(message.format(folder=folder, names=", ".join(lacking)))
        (folder / GEOPACKAGE_FILE).stat()
    except InputError:
        raise
    except (OSError, ValueError, KeyError, TypeError, AttributeError) as error:
        raise InputError(
            tr("{folder} holds no complete results. Run the study again.").format(folder=folder)
        ) from error
    tables, readings = (summary.get(key, []) for key in ("tables", "readings"))
    study = load_study(folder / STUDY_FILE)
    return SavedResult(folder, study, *parts, tables, readings, summary.get("investment"))


def _findings_in(summary: Mapping[str, Any]) -> list[Finding]:
    """Read the findings. A release saved only their texts, and a later version has more codes."""
    rows = summary.get("findings") or [{"text": text} for text in summary["warnings"]]
    return [
        Finding(x["code"] if x.get("code") in SEVERITY_OF else "other", x["text"]) for x in rows
    ]


def result_tables(result: Result) -> dict[str, pd.DataFrame]:
    summary = result.summary.rename_axis("scenario").reset_index()
    by_slot = [f"trips_in_{name}" for name in result.study.slot_names]
    summary[by_slot] = summary.pop("trips_by_slot").tolist()
    main_tables = (result.links, result.ramp_pairs, summary, result.unassigned)
    return {**dict(zip(MAIN_TABLES, main_tables)), **result.tables}
