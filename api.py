"""The Python API. Import these names from `tollscape` itself."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Optional

from .core.base.progress import Monitor, Progress
from .core.estimation.calibration import calibration
from .core.estimation.calibration.calibration import Calibration
from .core.estimation.trips import fitting, generate
from .core.estimation.trips.trip_table import TripTable
from .core.jobs import import_study as importing
from .core.jobs import validate as validating
from .core.jobs.check import NetworkCheck, check_study
from .core.jobs.export import ExportNetwork
from .core.jobs.import_study import ImportedStudy, ImportOptions
from .core.jobs.run import run_study
from .core.jobs.select_link import LinkUse, named_links, select_links
from .core.jobs.validate import Validation
from .core.results.result import Result
from .core.solving.session import Session
from .core.study.demand_model import ZoneDataSource, with_keys
from .core.study.given import GivenStudy, given_study, with_table
from .core.study.outputs import REPORT_FORMATS, chosen_outputs

__all__ = [
    "Calibration",
    "ImportedStudy",
    "LinkUse",
    "NetworkCheck",
    "Result",
    "Session",
    "TripTable",
    "Validation",
    "calibrate",
    "check",
    "export_study",
    "fit_trips",
    "import_study",
    "make_trips",
    "map_trips",
    "optimize",
    "report",
    "run",
    "save",
    "select_link",
    "validate",
]
OnProgress = Optional[Callable[[Progress], object]]


def run(
    study: GivenStudy,
    *,
    network: Any = None,
    zones: Any = None,
    demand: Any = None,
    skims: bool = False,
    progress: OnProgress = None,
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
    study: GivenStudy,
    *,
    network: Any = None,
    zones: Any = None,
    demand: Any = None,
    journal: str | os.PathLike[str] | None = None,
    scheduler: str | None = None,
    progress: OnProgress = None,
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
    study: GivenStudy,
    *,
    network: Any = None,
    zones: Any = None,
    demand: Any = None,
    zone_data: Any = None,
    method: str | None = None,
    progress: OnProgress = None,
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
    return generate.make_trips(replace(parsed, demand_model=model), Monitor(progress))


def fit_trips(
    study: GivenStudy,
    *,
    network: Any = None,
    zones: Any = None,
    demand: Any = None,
    progress: OnProgress = None,
) -> TripTable:
    """Adjust the OD table to the study's counts, with some sites held out to test it."""
    return fitting.fit_trips(given_study(study, network, zones, demand), Monitor(progress))


def map_trips(
    study: GivenStudy,
    *,
    network: Any = None,
    zones: Any = None,
    demand: Any = None,
    scenario: str = "",
    progress: OnProgress = None,
) -> TripTable:
    """Draw the desire lines and trip ends of a scenario's OD tables, by default the first's."""
    parsed = given_study(study, network, zones, demand)
    return generate.map_trips(parsed, Monitor(progress), scenario=scenario)


def check(
    study: GivenStudy,
    *,
    network: Any = None,
    zones: Any = None,
    demand: Any = None,
    progress: OnProgress = None,
) -> NetworkCheck:
    """Find what is wrong or doubtful in a study's data and roads, and solve nothing.

    Faults in the data are among the findings. Only a fault in the study's own keys is raised.
    """
    return check_study(given_study(study, network, zones, demand), Monitor(progress))


def validate(
    study: GivenStudy,
    *,
    compare: Iterable[str | os.PathLike[str]] = (),
    network: Any = None,
    zones: Any = None,
    demand: Any = None,
    progress: OnProgress = None,
) -> Validation:
    """Compare the baseline with the study's counts and ramp survey.

    Args:
        compare: types of model, or the paths of other studies, to set beside it. `save` a
            calibration first, and give the path of its study.
    """
    parsed, others = given_study(study, network, zones, demand), _texts(compare)
    return validating.validate(parsed, Monitor(progress), compare=others)


def calibrate(
    study: GivenStudy,
    *,
    fit: Iterable[str] = (),
    network: Any = None,
    zones: Any = None,
    demand: Any = None,
    progress: OnProgress = None,
) -> Calibration:
    """Fit the study to its observations.

    Args:
        fit: any of "slots", "diversion", "route_theta", "value_of_time" and "trips". By default,
            all but the trips that the model and the observations allow.
    """
    parsed = given_study(study, network, zones, demand)
    return calibration.calibrate(parsed, Monitor(progress), fit=_texts(fit))


def select_link(
    study: GivenStudy,
    *,
    links: Iterable[Any] = (),
    nodes: Iterable[Sequence[Any]] = (),
    network: Any = None,
    zones: Any = None,
    demand: Any = None,
    progress: OnProgress = None,
    session: Session | None = None,
) -> LinkUse:
    """Find the OD pairs and the flows that pass some links, in every scenario.

    Args:
        links: the ids of links, each in both directions.
        nodes: links in one direction, each as the node that it leaves and the one that it reaches.
    """
    parsed, ids = given_study(study, network, zones, demand), _texts(links)
    return select_links(parsed, Monitor(progress), session, named_links(ids, _listed(nodes)))


def save(
    result: Result | TripTable | NetworkCheck | Validation | Calibration | LinkUse,
    folder: str | os.PathLike[str],
    *,
    tables: Iterable[str] | None = None,
    formats: Iterable[str] | None = None,
) -> list[str]:
    """Write what a function here has given, as its command does. Returns notes on files kept.

    Args:
        tables: for a `Result`, the names of the tables to write, in place of the study's `outputs`.
        formats: likewise, any of "csv" and "gpkg".

    Raises:
        InputError: the files would replace the study, or a table that some study reads.
        OutputError: they could not be written. Earlier results in the folder are unchanged.
    """
    if isinstance(result, Result):
        outputs = chosen_outputs(result.study.outputs, tables, formats)
        return result.save(Path(folder), Monitor(), outputs)
    if not isinstance(result, (TripTable, NetworkCheck, Validation, Calibration, LinkUse)):
        raise TypeError("save takes what a function such as run has given, and then a folder")
    if tables is not None or formats is not None:
        raise TypeError("tables and formats are for a Result; anything else is saved whole")
    return result.save(Path(folder), Monitor())


def report(
    result: Result,
    page: str | os.PathLike[str],
    *,
    tables: Iterable[str] | None = None,
    formats: Iterable[str] | None = None,
) -> list[str]:
    """Write a result as one HTML page, and its tables as an xlsx file beside it.

    The arguments and the notes are as for `save`, but the formats are "xlsx" and "csv".
    """
    from .core.jobs.report import save_report

    if not isinstance(result, Result):
        raise TypeError("report takes the Result of run or optimize; save writes anything else")
    outputs = chosen_outputs(result.study.outputs, tables, formats, REPORT_FORMATS)
    return save_report(result, Path(page), Monitor(), outputs).notes


def import_study(
    source: str | os.PathLike[str],
    folder: str | os.PathLike[str],
    *,
    progress: OnProgress = None,
    **options: Any,
) -> ImportedStudy:
    """Write a study of an OpenStreetMap extract, a TNTP _net file or a GMNS folder.

    `options` are those of `tollscape import`. For OpenStreetMap: `smallest_road`, `cell_km`, and
    `zones` and `road_defaults` as paths or (Geo)DataFrames. For the others: `length_unit`,
    `distance_factor` and `toll_factor`.
    """
    return importing.import_study(
        Path(source), Path(folder), ImportOptions(**options), Monitor(progress)
    )


def export_study(
    study: GivenStudy,
    folder: str | os.PathLike[str],
    *,
    format: str = "gmns",
    progress: OnProgress = None,
) -> list[str]:
    """Write the first scenario's network and trips as "gmns" or "tntp". Returns notes on them."""
    job = ExportNetwork(Path(folder), format)
    return job.run(given_study(study), Session(), Monitor(progress)).notes


def _listed(items: Any) -> list[Any]:
    """List some items. One that is given alone is not taken letter by letter, or key by key."""
    if isinstance(items, Iterable) and not isinstance(items, (str, Mapping)):
        return list(items)
    return [] if items is None else [items]


def _texts(names: Any) -> list[str]:
    return [str(name) for name in _listed(names)]
