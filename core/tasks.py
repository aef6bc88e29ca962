"""Whole jobs, from a study to a folder, in the form that `worker.Engine` runs."""

from __future__ import annotations

from pathlib import Path

from .io.results import save_result
from .progress import Monitor
from .run import run_study
from .session import Session
from .study.study import Study


def run_and_save(study: Study, session: Session, monitor: Monitor, *, folder: str) -> None:
    save_result(run_study(study, monitor, session), Path(folder), monitor)
