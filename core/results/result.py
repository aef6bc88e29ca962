"""What a run gives back, whichever model ran."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import geopandas as gpd
import pandas as pd

from ..appraisal.slot_shift import SlotTrips
from ..base.about import VERSION
from ..base.findings import Finding, WithFindings
from ..base.i18n import tr
from ..base.progress import Monitor
from ..io.formats.csv_output import write_csv
from ..io.formats.geopackage import write_geopackage
from ..study.document import json_text, study_text
from ..study.outputs import (
    CSV,
    GPKG,
    MAIN_TABLES,
    RESULT_FORMATS,
    SLOT_SHIFT,
    Outputs,
    chosen_outputs,
)
from ..study.study import FORMAT, Study
from .result_folder import (
    GEOPACKAGE_FILE,
    SLOT_TRIPS_FILE,
    STUDY_FILE,
    SUMMARY_FILE,
    ResultFolder,
    digest_of_figures,
    write_skims,
)

_NOT_FIGURES = ["tariff", "tariffs", "revenue_by_system", "has_link_tolls"]


class Totals(WithFindings):
    """The base of a dataclass that holds a run's totals."""

    study: Study
    scenarios: list[dict[str, Any]]
    investment: dict[str, Any] | None

    @property
    def converged(self) -> bool:
        """Whether every scenario, and every draw of a risk, reached the gap that is asked for."""
        risk = (self.investment or {}).get("risk", {"converged": True})
        return all(part["converged"] for part in (*self.scenarios, risk))

    @property
    def is_sketch(self) -> bool:
        """Whether it rests on sketch trips, and so shows a method and not a forecast."""
        return any(totals.get("sketch_trips") for totals in self.scenarios)

    @property
    def digest(self) -> str:
        """Digest what tells this result from another. Not public."""
        return digest_of_figures([*self.scenarios, *filter(None, [self.investment])])


@dataclass(frozen=True, repr=False, eq=False)
class Result(Totals):
    """The outcome of a study. docs/outputs.md lists every column.

    Attributes:
        scenarios: the totals of each scenario, as in `summary.json`.
        links: a row for each scenario, directed link and slot.
        ramp_pairs: a row for each scenario, ramp pair and slot.
        unassigned: the trips that have no route, by class and OD pair.
        findings: what the planner should know before using the figures, the most harmful first.
        warnings: their texts.
        skims: if asked for, the least-cost route's time, distance and toll between all zones.
        tables: the further tables of this kind of run, by name.
        readings: how each input table was read: its columns, units, skipped rows and totals.
        investment: the figures of the study's investment, as in `summary.json`, if it has one.
    """

    scenarios: list[dict[str, Any]]
    links: gpd.GeoDataFrame
    ramp_pairs: gpd.GeoDataFrame
    unassigned: pd.DataFrame
    findings: list[Finding]
    study: Study  # not public
    skims: pd.DataFrame | None = None
    tables: dict[str, pd.DataFrame] = field(default_factory=dict)
    slot_trips: SlotTrips | None = None  # not public
    readings: list[dict[str, Any]] = field(default_factory=list)
    investment: dict[str, Any] | None = None

    @property
    def summary(self) -> pd.DataFrame:
        """The totals as a table, indexed by scenario name."""
        return (
            pd.DataFrame(self.scenarios)
            .drop(columns=_NOT_FIGURES, errors="ignore")
            .set_index("name")
        )

    @property
    def slot_shift(self) -> pd.DataFrame | None:
        """How each OD pair's trips move between slots; None with one slot or one scenario."""
        names = [scenario["name"] for scenario in self.scenarios]
        return None if self.slot_trips is None else self.slot_trips.shift_table(self.study, names)

    def save(
        self,
        folder: Path,
        monitor: Monitor,
        outputs: Outputs | None = None,
        skim_format: str = "csv",
    ) -> list[str]:
        """Write what `outputs` or the study chooses; return notes on files kept. Not public."""
        monitor.stage(tr("Writing the results"), 0.95)
        outputs = outputs or chosen_outputs(self.study.outputs)
        formats, tables = list(filter(outputs.has_format, RESULT_FORMATS)), result_tables(self)
        names = [*tables] if self.slot_trips is None else [*tables, SLOT_SHIFT]
        left_out = [name for name in names if not (formats and outputs.has_table(name))]
        tables = {name: table for name, table in tables.items() if name not in left_out}
        target, notes = ResultFolder.of(self.study, folder), list[str]()
        with target.staged(self.digest, len(self.scenarios), notes) as stage:
            summary = json_text(self._summary_file(left_out, formats))
            (stage / SUMMARY_FILE).write_text(summary, encoding="utf-8")
            (stage / STUDY_FILE).write_text(study_text(self.study, folder), encoding="utf-8")
            if CSV in formats:
                for name, table in tables.items():
                    write_csv(table, stage / f"{name}.csv", monitor)
            if GPKG in formats and tables:
                write_geopackage(stage / GEOPACKAGE_FILE, tables, monitor)
            # A result with no GeoPackage cannot be opened again, and nothing else reads this file.
            if GPKG in formats and self.slot_trips is not None and SLOT_SHIFT not in left_out:
                self.slot_trips.write(stage / SLOT_TRIPS_FILE)
            if self.skims is not None:
                write_skims(self.skims, stage, skim_format, monitor)
        return notes

    def _summary_file(self, left_out: list[str], formats: list[str]) -> dict[str, Any]:
        maps = {"links": self.links, "ramp_pairs": self.ramp_pairs}
        return {
            "format": FORMAT,
            "tollscape": VERSION,
            # JSON has no NaN, which is what a withheld benefit is.
            "scenarios": [{k: None if x != x else x for k, x in y.items()} for y in self.scenarios],
            **({} if self.investment is None else {"investment": self.investment}),
            "warnings": self.warnings,
            "findings": [finding.to_json() for finding in self.findings],
            "largest_flows": {
                name: table.filter(regex="^flow_").max().fillna(0.0).to_dict()
                for name, table in maps.items()
            },
            "tables": [name for name in self.tables if name not in left_out],
            "tables_left_out": left_out,
            "formats": formats,
            "readings": self.readings,
        }

    def __repr__(self) -> str:
        columns = ["converged", "gap", "total_time_min", "revenue", "expressway_entries"]
        return "\n".join([self.summary[columns].to_string(), *self.warnings])


def result_tables(result: Result) -> dict[str, pd.DataFrame]:
    summary = result.summary.rename_axis("scenario").reset_index()
    by_slot = [f"trips_in_{name}" for name in result.study.slot_names]
    summary[by_slot] = summary.pop("trips_by_slot").tolist()
    main_tables = (result.links, result.ramp_pairs, summary, result.unassigned)
    return {**dict(zip(MAIN_TABLES, main_tables)), **result.tables}


def marked_as_sketch(title: str, is_sketch: bool) -> str:
    # In front, where a narrow panel cannot cut it off.
    return tr("SKETCH TRIPS: {}").format(title) if is_sketch else title
