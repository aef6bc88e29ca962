"""Runs QGIS's jobs: in a child process if numba is there, and otherwise on the calling thread."""

from __future__ import annotations

import os
from pathlib import Path

from ..base.engine import VARIABLE, has_numba
from ..base.errors import TollscapeError
from ..base.i18n import tr
from ..base.progress import Monitor
from ..jobs.job import AnyAnswer, Job
from ..solving.session import Session
from ..study.study import Study
from .child import Child, ChildLost
from .interpreter import interpreters
from .private_numba import PrivateNumba

COMPILED, NOT_INSTALLED, TURNED_OFF, FAILED = "compiled", "missing", "off", "failed"


class Engine:
    """One job at a time. Either way, a `Session` lasts from job to job."""

    def __init__(self, numba_home: Path) -> None:
        """Begin without a child. `numba_home` is where `install_numba` puts numba."""
        self.private_numba = PrivateNumba(numba_home)
        self.child: Child | None = None
        self.failure = ""  # why no child would start; it is not tried again
        self._session = Session()

    @property
    def state(self) -> str:
        if os.environ.get(VARIABLE) == "numpy":
            return TURNED_OFF
        if not (self.private_numba.is_installed or has_numba()):
            return NOT_INSTALLED
        return FAILED if self.failure else COMPILED

    @property
    def fallback_warning(self) -> str:
        message = tr("The compiled engine would not start ({}), so NumPy was used.")
        return message.format(self.failure)

    def run(self, job: Job[AnyAnswer], study: Study, monitor: Monitor) -> AnyAnswer:
        if self.state == COMPILED and not (self.child and self.child.is_alive):
            self._start_child(monitor)
        if self.state != COMPILED or self.child is None:
            return job.run(study, self._session, monitor)
        try:
            return self.child.call(job, study, monitor)
        except ChildLost as error:
            # Not tried again inside QGIS: whatever ended the child could end QGIS as well.
            message = tr(
                "The solver's process ended unexpectedly ({reason}). Earlier results are "
                "unchanged. It may have run out of memory. If it happens again, set {variable} to "
                "numpy in Settings > Options > System."
            )
            raise TollscapeError(message.format(reason=error.reason, variable=VARIABLE)) from error

    def forget(self) -> None:
        """Free the memory of the cached study."""
        self._session = Session()
        if self.child is not None and self.child.is_alive:
            self.child.forget()

    def release(self) -> None:
        if self.child is not None:
            self.child.stop()
        self.child, self._session = None, Session()

    def install_numba(self, monitor: Monitor) -> None:
        self.release()
        self.private_numba.install(monitor)
        self.failure = ""

    def remove_numba(self, monitor: Monitor) -> None:
        monitor.stage(tr("Removing numba"))
        self.release()
        self.private_numba.remove()
        self.failure = ""

    def _start_child(self, monitor: Monitor) -> None:
        self.release()
        monitor.stage(tr("Starting the compiled engine"))
        reasons = []
        packages = self.private_numba.folder if self.private_numba.is_installed else None
        for interpreter in interpreters():
            try:
                self.child = Child(interpreter, monitor, packages)
                return
            except ChildLost as error:
                reasons.append(error.reason)
        self.failure = reasons[0] if reasons else tr("no Python interpreter was found")
