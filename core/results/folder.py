"""A result as a folder of files, and back."""

from __future__ import annotations

import contextlib
import json
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from math import nan
from pathlib import Path
from typing import Any

import pandas as pd

from ..appraisal.slot_shift import SlotTrips
from ..base.about import VERSION
from ..base.errors import InputError
from ..base.i18n import tr
from ..base.progress import Monitor
from ..io.csv_output import write_csv
from ..io.gdal import open_read_only
from ..io.geopackage import read_attributes, read_features, write_geopackage
from ..io.inputs import input_files
from ..io.staging import refuse_overwriting, staged
from ..models.model import Ability
from ..models.registry import model_of
from ..study.document import json_text, load_study, study_text
from ..study.study import FORMAT, Study
from .exports import write_skims
from .report_stamp import REPORT_PAGE, outdated_report
from .result import Result

SUMMARY_FILE = "summary.json"
STUDY_FILE = "study-as-run.json"
GEOPACKAGE_FILE = "results.gpkg"
SLOT_TRIPS_FILE = "slot-trips.npz"
_MADE_ON_REQUEST = ("skims.csv", "skims.omx", "difference-[0-9]*-[0-9]*.gpkg", SLOT_TRIPS_FILE)
_TABLES = ("links", "ramp_pairs", "summary", "unassigned")
_APPRAISAL_TABLES = (
    *("indicators", "indicators_by_road", "expressway_distances", "trips_by_entries"),
    "zone_effects",
)
COUNT_TABLES, SURVEY_TABLES = ("count_comparison", "count_fit"), ("survey_fit", "survey_distances")


@dataclass(frozen=True)
class SavedResult:
    """The small parts of a result folder; its tables stay on disk until they are asked for."""

    folder: Path
    study: Study
    scenarios: list[dict[str, Any]]
    warnings: list[str]
    largest: dict[str, dict[str, float]]  # [table][flow column], to scale line widths
    tables: list[str] = field(default_factory=list)  # the names of the further ones
    readings: list[dict[str, Any]] = field(default_factory=list)
    investment: dict[str, Any] | None = None

    @property
    def geopackage(self) -> Path:
        return self.folder / GEOPACKAGE_FILE

    def load(self, monitor: Monitor) -> Result:
        links, pairs, unassigned = (
            self.table(name, monitor) for name in ("links", "ramp_pairs", "unassigned")
        )
        return Result(
            self.scenarios,
            links,
            pairs,
            unassigned,
            self.warnings,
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


def check_destination(study: Study, folder: Path) -> None:
    """Refuse, before any time is spent, a folder where results would replace the inputs."""
    refuse_overwriting(result_files(study, folder), input_files(study))


def result_files(study: Study, folder: Path, further_tables: Sequence[str] = ()) -> list[Path]:
    """What a run will write, apart from its copy of the study."""
    model, tables = model_of(study.model), (*_TABLES, *further_tables)
    tables += ("toll_systems", *model.table_names) + _APPRAISAL_TABLES * model.can(
        Ability.APPRAISAL
    )
    if study.investment is not None:
        tables += ("cash_flow", *("risk_draws", "risk_tornado") * bool(study.investment.risk))
    if study.observed is not None:
        tables += COUNT_TABLES * bool(study.observed.counts)
        tables += SURVEY_TABLES * bool(study.observed.ramp_survey)
    return _files(folder, tables)


def saved_files(folder: Path) -> list[Path]:
    """Those of the result that the folder holds, if it holds one."""
    if not (folder / STUDY_FILE).is_file():
        return []
    return [folder / STUDY_FILE, *_files(folder, [*_TABLES, *_earlier_tables(folder)])]


def _files(folder: Path, tables: Sequence[str]) -> list[Path]:
    names = [SUMMARY_FILE, GEOPACKAGE_FILE, *(f"{table}.csv" for table in tables)]
    return [folder / name for name in names]


def save_result(result: Result, folder: Path, monitor: Monitor, skim_format: str = "csv") -> None:
    monitor.stage(tr("Writing the results"), 0.95)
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
        "largest_flows": largest,
        "tables": list(result.tables),
        "readings": result.readings,
    }
    outdated = [*_MADE_ON_REQUEST, *(f"{name}.csv" for name in _earlier_tables(folder))]
    outdated += outdated_report(folder / REPORT_PAGE, result.scenarios)
    with staged(folder, inputs=input_files(result.study), outdated=outdated) as stage:
        (stage / SUMMARY_FILE).write_text(json_text(summary), encoding="utf-8")
        (stage / STUDY_FILE).write_text(study_text(result.study, folder), encoding="utf-8")
        tables = result_tables(result)
        for name, table in tables.items():
            write_csv(table, stage / f"{name}.csv", monitor)
        write_geopackage(stage / GEOPACKAGE_FILE, tables, monitor)
        if result.skims is not None:
            write_skims(result.skims, stage, skim_format, monitor)
        if result.slot_trips is not None:
            result.slot_trips.write(stage / SLOT_TRIPS_FILE)


def _earlier_tables(folder: Path) -> list[str]:
    """Only what an earlier result lists as its own may be removed."""
    with contextlib.suppress(OSError, ValueError, KeyError, TypeError):
        names = json.loads((folder / SUMMARY_FILE).read_bytes())["tables"]
        return [name for name in names if re.fullmatch(r"\w+", name)]
    return []


def open_result(folder: Path) -> SavedResult:
    try:
        summary = json.loads((folder / SUMMARY_FILE).read_bytes())
        scenarios = [
            {key: nan if x is None else x for key, x in y.items()} for y in summary["scenarios"]
        ]
        parts = scenarios, summary["warnings"], summary["largest_flows"]
        (folder / GEOPACKAGE_FILE).stat()
    except (OSError, ValueError, KeyError, TypeError, AttributeError) as error:
        raise InputError(
            tr("{folder} holds no complete results. Run the study again.").format(folder=folder)
        ) from error
    tables, readings = (summary.get(key, []) for key in ("tables", "readings"))
    study = load_study(folder / STUDY_FILE)
    return SavedResult(folder, study, *parts, tables, readings, summary.get("investment"))


def result_tables(result: Result) -> dict[str, pd.DataFrame]:
    summary = result.summary.rename_axis("scenario").reset_index()
    by_slot = [f"trips_in_{name}" for name in result.study.slot_names]
    summary[by_slot] = summary.pop("trips_by_slot").tolist()
    main_tables = (result.links, result.ramp_pairs, summary, result.unassigned)
    return {**dict(zip(_TABLES, main_tables)), **result.tables}
