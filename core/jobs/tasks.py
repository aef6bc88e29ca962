"""Whole jobs, from a study to a folder, in the form that `worker.Engine` runs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any, TypedDict

from ..base.progress import Monitor
from ..results.folder import check_destination, save_result
from ..results.result import Result
from ..solving.session import Session
from ..study.optimize import Optimize
from ..study.outputs import GPKG, SEARCH_TABLES, Outputs, chosen_outputs
from ..study.study import Study
from .run import run_study

BEST, FRONTIER, SWEEP = "best", "frontier", "sweep"
# QGIS makes every map, export and report from the GeoPackage.
FOR_QGIS = Outputs(formats=(GPKG,))


class Choice(TypedDict):
    """A folder that is written as the user chooses. None leaves the choice to the study."""

    folder: str
    tables: str | None
    formats: str | None


def run_and_save(
    study: Study,
    session: Session,
    monitor: Monitor,
    *,
    folder: str,
    choice: Choice | None = None,
    journal: str | None = None,
) -> None:
    """`folder` gets what QGIS reads, unless `choice` names the same folder."""
    destinations = _checked_destinations(study, folder, choice)
    result = run_study(study, monitor, session, journal_folder=Path(journal) if journal else None)
    _save(result, destinations, monitor)


def optimize_and_save(
    study: Study,
    session: Session,
    monitor: Monitor,
    *,
    folder: str,
    choice: Choice | None = None,
    part: str | None,
    journal: str,
    scheduler: str | None,
) -> dict[str, Any]:
    """For one `part` of the search, as in the dock, the result keeps all the scenarios."""
    from ..search.search import optimize_study  # SciPy's optimisers take a while to load

    if part is not None:
        settings = study.optimize or Optimize()
        settings = replace(
            settings,
            variables={} if part == SWEEP else settings.variables,
            frontier=settings.frontier if part == FRONTIER else None,
            sweep=settings.sweep if part == SWEEP else None,
        )
        study = replace(study, optimize=settings)
    destinations = _checked_destinations(study, folder, choice, SEARCH_TABLES)
    result, search = optimize_study(
        study,
        monitor,
        session,
        journal_folder=Path(journal),
        scheduler=scheduler,
        keeps_scenarios=part is not None,
    )
    _save(result, destinations, monitor)
    return {**asdict(search), "scenario": search.best and search.best["name"]}


def _checked_destinations(
    study: Study, folder: str, choice: Choice | None, further_tables: Sequence[str] = ()
) -> dict[Path, Outputs]:
    destinations = {Path(folder): FOR_QGIS}
    if choice is not None:
        outputs = chosen_outputs(study.outputs, choice["tables"], choice["formats"])
        destinations[Path(choice["folder"])] = outputs
    for path, outputs in destinations.items():
        check_destination(study, path, outputs, further_tables)
    return destinations


def _save(result: Result, destinations: dict[Path, Outputs], monitor: Monitor) -> None:
    for folder, outputs in destinations.items():
        save_result(result, folder, monitor, outputs=outputs)
