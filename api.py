"""The Python API. Import these names from `tollscape` itself."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from .core.base.progress import Monitor, Progress
from .core.estimation.trips import generate as making
from .core.estimation.trips.fitting import fit_trips as fit_study_trips
from .core.estimation.trips.trip_table import TripTable
from .core.io.saving.study_file import STUDY_NAME
from .core.jobs import trip_files
from .core.jobs.export_study import export_study as export_network
from .core.jobs.import_study import ImportedStudy, ImportOptions
from .core.jobs.import_study import import_study as import_network
from .core.jobs.run import run_study
from .core.results.folder import save_result
from .core.results.result import Result
from .core.solving.session import Session
from .core.study.demand_model import ZoneDataSource, with_keys
from .core.study.given import given_study, with_table
from .core.study.outputs import REPORT_FORMATS, chosen_outputs

__all__ = [
    "ImportedStudy",
    "Result",
    "Session",
    "TripTable",
    "export_study",
    "fit_trips",
    "import_study",
    "make_trips",
    "map_trips",
    "optimize",
    "report",
    "run",
    "save",
]


def run(
    study: str | os.PathLike[str] | Mapping[str, Any],
    *,
    network: Any = None,
    zones: Any = None,
    demand: Any = None,
    skims: bool = False,
    progress: Callable[[Progress], object] | None = None,
    session: Session | None = None,
    scheduler: str | None = None,
    journal: str | os.PathLike[str] | None = None,
) -> Result:
    """Solve every scenario of a study.

    Args:
        study: the path of a study file, or a dict with the same keys.
        network: a GeoDataFrame or a path to use as the roads, in place of the study's.
        zones: the same for the zones.
        demand: a DataFrame or a path for every class, or a dict of them by class name.
        skims: also find time, distance and toll between all zones, as `Result.skims`.
        progress: called often with a `Progress`. It may raise `Cancelled` to stop the run.
        session: keeps the network, routes and flows for the next run that is given it.
        scheduler: the address of a Dask cluster to spread the scenarios over.
        journal: a folder in which to note the solves of an investment's risk, so that it resumes.

    Raises:
        InputError: the study or its data is faulty. The message lists all that was found.
    """
    return run_study(
        given_study(study, network, zones, demand),
        Monitor(progress),
        session,
        with_skims=skims,
        journal_folder=None if journal is None else Path(journal),
        scheduler=scheduler,
    )


def optimize(
    study: str | os.PathLike[str] | Mapping[str, Any],
    *,
    network: Any = None,
    zones: Any = None,
    demand: Any = None,
    journal: str | os.PathLike[str] | None = None,
    scheduler: str | None = None,
    progress: Callable[[Progress], object] | None = None,
    session: Session | None = None,
) -> Result:
    """Carry out the study's `optimize` part. The other arguments are those of `run`.

    The result holds the baseline and `optimum`, or `closest` if no tariff was feasible. Its
    `tables` hold `search`, `frontier`, `sweep` and `toll_points`. `Progress.best` tells the best
    so far.

    Args:
        journal: a folder in which to note each tariff solved, so that the search can resume.
        scheduler: the address of a Dask cluster to solve on.
    """
    from .core.search.search import optimize_study

    return optimize_study(
        given_study(study, network, zones, demand),
        Monitor(progress),
        session,
        journal_folder=None if journal is None else Path(journal),
        scheduler=scheduler,
    )[0]


def make_trips(
    study: str | os.PathLike[str] | Mapping[str, Any],
    *,
    network: Any = None,
    zones: Any = None,
    demand: Any = None,
    zone_data: Any = None,
    method: str | None = None,
    progress: Callable[[Progress], object] | None = None,
) -> TripTable:
    """Make or grow the OD table, as the study's `demand_model` says.

    Args:
        zone_data: a DataFrame or a path, in place of the study's.
        method: `gravity`, `growth` or `sketch`; by default, what the zone data allow.
    """
    parsed = given_study(study, network, zones, demand)
    model = with_keys(parsed.demand_model, {"method": method})
    if zone_data is not None:
        source = with_table(model.zone_data or ZoneDataSource(), zone_data)
        model = replace(model, zone_data=source)
    return making.make_trips(replace(parsed, demand_model=model), Monitor(progress))


def fit_trips(
    study: str | os.PathLike[str] | Mapping[str, Any],
    *,
    network: Any = None,
    zones: Any = None,
    demand: Any = None,
    progress: Callable[[Progress], object] | None = None,
) -> TripTable:
    """Adjust the OD table to the study's counts, with some sites held out to test it."""
    return fit_study_trips(given_study(study, network, zones, demand), Monitor(progress))


def map_trips(
    study: str | os.PathLike[str] | Mapping[str, Any],
    *,
    network: Any = None,
    zones: Any = None,
    demand: Any = None,
    scenario: str = "",
    progress: Callable[[Progress], object] | None = None,
) -> TripTable:
    """The desire lines and trip ends of a scenario's OD tables, by default the first's."""
    parsed = given_study(study, network, zones, demand)
    return making.map_trips(parsed, Monitor(progress), scenario=scenario)


def save(
    result: Result | TripTable,
    folder: str | os.PathLike[str],
    *,
    tables: Iterable[str] | None = None,
    formats: Iterable[str] | None = None,
) -> None:
    """Write the files that `tollscape run` writes, or for a `TripTable`, `tollscape demand`.

    Args:
        tables: the names of the tables to write, in place of the study's `outputs`.
        formats: likewise, any of "csv" and "gpkg".

    Raises:
        OutputError: they could not be written. Earlier results in the folder are unchanged.
    """
    if isinstance(result, TripTable):
        if tables is not None or formats is not None:
            raise TypeError("tables and formats are for a Result; a TripTable is saved whole")
        path = Path(folder) / STUDY_NAME
        if result.study is not None:
            trip_files.refuse_replacing_other_work(path)
        trip_files.save_trips(result, path, Monitor())
    else:
        outputs = chosen_outputs(result.study.outputs, tables, formats)
        save_result(result, Path(folder), Monitor(), outputs=outputs)


def report(
    result: Result,
    page: str | os.PathLike[str],
    *,
    tables: Iterable[str] | None = None,
    formats: Iterable[str] | None = None,
) -> None:
    """Write a result as one HTML page, and its tables as an xlsx file beside it.

    `tables` and `formats` are as for `save`, but the formats are "xlsx" and "csv".
    """
    from .core.jobs.appraisal_files import save_report

    outputs = chosen_outputs(result.study.outputs, tables, formats, REPORT_FORMATS)
    save_report(result, Path(page), Monitor(), outputs)


def import_study(
    source: str | os.PathLike[str],
    folder: str | os.PathLike[str],
    *,
    progress: Callable[[Progress], object] | None = None,
    **options: Any,
) -> ImportedStudy:
    """Write a study of an OpenStreetMap extract, a TNTP _net file or a GMNS folder.

    `options` are those of `tollscape import`. For OpenStreetMap: `smallest_road`, `cell_km`, and
    `zones` and `road_defaults` as paths or (Geo)DataFrames. For the others: `length_unit`,
    `distance_factor` and `toll_factor`.
    """
    return import_network(Path(source), Path(folder), ImportOptions(**options), Monitor(progress))


def export_study(
    study: str | os.PathLike[str] | Mapping[str, Any],
    folder: str | os.PathLike[str],
    *,
    format: str = "gmns",
    progress: Callable[[Progress], object] | None = None,
) -> list[str]:
    """Write the first scenario's network and trips as "gmns" or "tntp". Returns notes on them."""
    monitor = Monitor(progress)
    return export_network(given_study(study), None, monitor, folder=str(folder), file_format=format)
