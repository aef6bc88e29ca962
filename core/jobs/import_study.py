"""Makes a study's folder from an OpenStreetMap, TNTP or GMNS network."""

from __future__ import annotations

import os
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..base.errors import Findings, InputError, listing
from ..base.findings import Finding, WithFindings
from ..base.i18n import tr
from ..base.progress import Monitor, Progress
from ..estimation.trips.generate import sketch_trips
from ..io.formats.csv_output import write_csv
from ..io.interchange.gmns import import_gmns
from ..io.interchange.imported import save_imported
from ..io.interchange.openstreetmap import TRIPS_FILE, OsmOptions, import_osm, is_extract
from ..io.interchange.tntp import import_tntp
from ..study.document import load_study
from ..study.schema import Place, choice
from ..study.sources import KM_PER_UNIT, Source

_OSM_OPTIONS = ("smallest_road", "zones", "cell_km", "road_defaults")
_TRIPS_START = 0.75  # of the progress bar


@dataclass(frozen=True)
class ImportOptions:
    """None leaves each to the import. A table is a path, a DataFrame or a `Source`."""

    smallest_road: str | None = None
    zones: Any = None
    cell_km: float | None = None
    road_defaults: Any = None
    length_unit: str | None = None
    distance_factor: float | None = None
    toll_factor: float | None = None


@dataclass(frozen=True)
class ImportedStudy(WithFindings):
    """What an import wrote.

    Attributes:
        path: the study file.
        findings: what needs attention, such as prices that are still to be set.
        warnings: their texts.
        notes: what was done, and what was left out.
        readings: how each table was read, as in `Result.readings`.
    """

    path: Path
    findings: list[Finding]
    notes: list[str]
    readings: list[dict[str, Any]]


def import_study(
    source: Path, folder: Path, options: ImportOptions, monitor: Monitor
) -> ImportedStudy:
    """Write a study of a network, whose kind follows from `source`: a folder is GMNS."""
    monitor.stage(tr("Reading the data"))
    is_osm = is_extract(source) and not source.is_dir()
    _refuse_foreign_options(options, is_osm, source)
    if is_osm:
        zones, defaults = _source(options.zones), _source(options.road_defaults)
        osm_options = OsmOptions(options.smallest_road, zones, options.cell_km, defaults)
        imported = import_osm(source, osm_options, monitor)
    elif source.is_dir():
        imported = import_gmns(source, options.length_unit, monitor.tick)
    else:
        factors = options.distance_factor, options.toll_factor
        imported = import_tntp(source, options.length_unit, *factors, monitor.tick)
    findings = imported.findings

    def complete(stage: Path) -> None:
        if is_osm:
            _write_sketch_trips(stage, findings, monitor)

    monitor.stage(tr("Writing the study"), 0.7)
    path = save_imported(imported, folder, monitor, complete)
    return ImportedStudy(path, findings.warned, findings.notes, findings.readings())


def _refuse_foreign_options(options: ImportOptions, is_osm: bool, source: Path) -> None:
    given = [name for name, value in vars(options).items() if value is not None]
    if foreign := [name for name in given if (name in _OSM_OPTIONS) != is_osm]:
        message = tr("These options are not for the format of {name}: {listed}. Leave them out.")
        raise InputError(message.format(name=source.name, listed=listing(foreign)))
    if options.length_unit is not None:
        choice(KM_PER_UNIT)(options.length_unit, Place("", source).at("length_unit"))


def _source(table: Any) -> Source | None:
    if table is None or isinstance(table, Source):
        return table
    return Source(Path(table)) if isinstance(table, (str, os.PathLike)) else Source(table=table)


def _write_sketch_trips(stage: Path, findings: Findings, monitor: Monitor) -> None:
    def report(progress: Progress) -> None:
        fraction = _TRIPS_START + (1 - _TRIPS_START) * progress.fraction
        monitor.stage(tr("Making sketch trips"), fraction)

    with closing(Monitor(report)) as part:
        trips = sketch_trips(load_study(stage / "study.json"), part)
    write_csv(trips.table, stage / TRIPS_FILE, monitor)
    for note in trips.notes:
        findings.note(note)
    findings.add(trips.findings)
