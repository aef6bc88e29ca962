"""A result that lies in a folder."""

from __future__ import annotations

import json
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from math import nan
from pathlib import Path
from typing import Any

import pandas as pd

from ..appraisal.slot_shift import SlotTrips
from ..base.errors import InputError
from ..base.findings import SEVERITY_OF, Finding
from ..base.i18n import tr
from ..base.progress import Monitor
from ..io.formats.databases import open_read_only
from ..io.formats.geopackage import read_attributes, read_features
from ..study.document import load_study
from ..study.outputs import GPKG
from ..study.study import Study
from .result import Result, Totals
from .result_folder import GEOPACKAGE_FILE, SLOT_TRIPS_FILE, STUDY_FILE, SUMMARY_FILE

LOADED_TABLES = ("links", "ramp_pairs", "unassigned")  # what every Result has


@dataclass(frozen=True)
class SavedResult(Totals):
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


def open_result(folder: Path, needs: Collection[str] | None = None) -> SavedResult:
    """Open a result, unless it lacks a table that the caller `needs`; None is all of them."""
    try:
        summary = json.loads((folder / SUMMARY_FILE).read_bytes())
        scenarios = [
            {key: nan if x is None else x for key, x in y.items()} for y in summary["scenarios"]
        ]
        parts = scenarios, _findings_in(summary), summary["largest_flows"]
        # A result that does not say is whole.
        left_out, formats = summary.get("tables_left_out", []), summary.get("formats", [GPKG])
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
    except (OSError, ValueError, KeyError, TypeError, AttributeError) as error:
        message = tr("{folder} holds no complete results. Run the study again.")
        raise InputError(message.format(folder=folder)) from error
    tables, readings = (summary.get(key, []) for key in ("tables", "readings"))
    study = load_study(folder / STUDY_FILE)
    return SavedResult(folder, study, *parts, tables, readings, summary.get("investment"))


def _findings_in(summary: Mapping[str, Any]) -> list[Finding]:
    """Read the findings. A release saved only their texts, and a later version has more codes."""
    rows = summary.get("findings") or [{"text": text} for text in summary["warnings"]]
    return [
        Finding(x["code"] if x.get("code") in SEVERITY_OF else "other", x["text"]) for x in rows
    ]
