"""Whole jobs, from a study to a folder, in the form that `worker.Engine` runs."""

from __future__ import annotations

from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from ..base.progress import Monitor
from ..results.folder import check_destination, save_result
from ..study.optimize import Optimize
from ..study.study import Study
from .run import run_study
from .session import Session

BEST, FRONTIER, SWEEP = "best", "frontier", "sweep"


def run_and_save(study: Study, session: Session, monitor: Monitor, *, folder: str) -> None:
    check_destination(study, Path(folder))
    save_result(run_study(study, monitor, session), Path(folder), monitor)


def optimize_and_save(
    study: Study,
    session: Session,
    monitor: Monitor,
    *,
    folder: str,
    part: str | None,
    journal: str,
    scheduler: str | None,
) -> dict[str, Any]:
    """For one `part` of the search, as in the dock, the result keeps all the scenarios."""
    from .optimize.search import optimize_study  # SciPy's optimisers take a while to load

    if part is not None:
        settings = study.optimize or Optimize()
        settings = replace(
            settings,
            variables={} if part == SWEEP else settings.variables,
            frontier=settings.frontier if part == FRONTIER else None,
            sweep=settings.sweep if part == SWEEP else None,
        )
        study = replace(study, optimize=settings)
    check_destination(study, Path(folder))
    result, search = optimize_study(
        study,
        monitor,
        session,
        journal_folder=Path(journal),
        scheduler=scheduler,
        keeps_scenarios=part is not None,
    )
    save_result(result, Path(folder), monitor)
    return {**asdict(search), "scenario": search.best and search.best["name"]}
