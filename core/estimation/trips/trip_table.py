"""What making, fitting or mapping trips gives back."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd

from ...base.errors import Findings, InputError
from ...base.findings import Finding, WithFindings
from ...base.i18n import tr
from ...base.progress import Monitor
from ...demand.od_table import ODTable
from ...demand.trips import sketch_warning
from ...io.formats.csv_output import write_csv
from ...io.formats.geopackage import write_geopackage
from ...io.inputs import read_inputs
from ...io.saving.study_file import STUDY_NAME, TRIP_FILES, StudyFile
from ...models.case import Case
from ...results import trip_maps
from ...study.sources import DemandSource
from ...study.study import Study

TRIP_LAYERS, _NOTES = "trips.gpkg", "trips-notes.txt"
MAP_FILES = (TRIP_LAYERS, f"{trip_maps.TRIP_ENDS}.csv", f"{trip_maps.DESIRE_LINES}.csv")
FILES = (*TRIP_FILES, _NOTES, *MAP_FILES)  # beside a new study


@dataclass(frozen=True, repr=False, eq=False)
class TripTable(WithFindings):
    """An OD table that was made, grown, fitted or mapped.

    Attributes:
        table: `origin`, `destination`, `class` and `slot` where there are several, and `trips`,
            which is headed `sketch_trips` if that is what they are.
        desire_lines: the largest pairs of zones, with both directions together.
        trip_ends: each zone's origins and destinations, and what they were before.
        tables: after a fit, `trip_fit`, `trip_fit_counts` and `trip_lengths`.
        notes: what was done.
        findings: what the planner should know before using the table, the most harmful first.
        warnings: their texts.
        converged: whether the trip ends were met, and every equilibrium reached its gap.
        study: the study with these trips, for `run`; None if they were only mapped.
    """

    table: pd.DataFrame
    desire_lines: gpd.GeoDataFrame
    trip_ends: gpd.GeoDataFrame
    notes: list[str]
    findings: list[Finding]
    converged: bool
    is_sketch: bool
    study: Study | None
    original: Study  # not public
    tables: dict[str, pd.DataFrame] = field(default_factory=dict)

    def __repr__(self) -> str:
        return "\n".join([*self.notes, *self.warnings])

    def save(self, folder: Path, monitor: Monitor) -> list[str]:
        """Write the trips in `folder`, and return notes on the files kept. Not public."""
        return self.save_as(StudyFile(folder / STUDY_NAME, self.original), monitor)

    def save_as(self, target: StudyFile, monitor: Monitor, **tables: pd.DataFrame) -> list[str]:
        """Write the new study, if there is one, and the maps and `tables` beside it. Not public."""
        monitor.stage(tr("Writing the tables"), 0.95)
        maps = {trip_maps.DESIRE_LINES: self.desire_lines, trip_maps.TRIP_ENDS: self.trip_ends}
        notes: list[str] = []
        with target.staged(self.study, notes, monitor) as stage:
            for name, table in (maps | self.tables | tables).items():
                write_csv(table, stage / target.beside(f"{name}.csv").name, monitor)
            write_geopackage(stage / target.beside(TRIP_LAYERS).name, maps | self.tables, monitor)
            if self.study is not None:
                (stage / target.beside(_NOTES).name).write_text(f"{self!r}\n", encoding="utf-8")
        return notes


def study_table(study: Study, case: Case, monitor: Monitor) -> ODTable:
    """Read the classes' own tables, of a study that has been prepared as `case`."""
    tables = read_inputs(study, Findings(monitor.tick), monitor).demand
    return ODTable.of_tables(case.trips.zone_id, tables, [x.demand.scale for x in study.classes])


def trip_table(
    study: Study,
    case: Case,
    table: ODTable,
    findings: Findings,
    *,
    earlier: ODTable | None = None,
    converged: bool = True,
) -> TripTable:
    """Map a table and put it in the study. `earlier` is the table that it was made from."""
    if not table.trips.any():
        raise InputError(tr("There are no trips. Check the zones, their data and their roads."))
    if table.is_sketch:
        findings.warn("sketch-trips", sketch_warning())
    text = tr("The table has {trips:,.0f} trips, of which {inside:,.0f} stay in their zones.")
    inside = table.totals[table.origin == table.destination].sum()
    findings.note(text.format(trips=table.trips.sum(), inside=inside))
    lines = trip_maps.desire_lines(table, case)
    if len(lines) == trip_maps.MOST_DESIRE_LINES:
        text = tr("The desire lines are the {count:,} largest, with {share:.0%} of the trips.")
        share = lines["trips"].sum() / (table.trips.sum() - inside)
        findings.note(text.format(count=len(lines), share=share))
    # A file names the slot in every row or in none, so there may be two.
    frames = {
        bool(is_by_slot): table.frame(
            np.flatnonzero(table.is_by_slot == is_by_slot).tolist(),
            study.class_names,
            study.slot_names,
        )
        for is_by_slot in np.unique(table.is_by_slot)
    }
    classes = tuple(
        replace(vehicle_class, demand=DemandSource(table=frames[bool(is_by_slot)]))
        for vehicle_class, is_by_slot in zip(study.classes, table.is_by_slot)
    )
    return TripTable(
        table=pd.concat(frames.values(), ignore_index=True),
        desire_lines=lines,
        trip_ends=trip_maps.trip_ends(table, case, earlier),
        notes=findings.notes,
        findings=findings.warned,
        converged=converged,
        is_sketch=table.is_sketch,
        study=replace(study, classes=classes, provenance=None),
        original=study,
    )
