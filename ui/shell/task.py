"""Runs core work in the background, as a task that QGIS lists and can cancel."""

from __future__ import annotations

import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsTask
from qgis.PyQt.QtCore import pyqtSignal

from ...core.base.errors import Cancelled, TollscapeError
from ...core.base.progress import Monitor, Progress
from .compat import SILENT_TASK
from .i18n import tr


class Task(QgsTask):
    """`work` may not touch layers, the project or widgets. Signals arrive on the main thread."""

    advanced = pyqtSignal(object)  # a Progress
    ended = pyqtSignal(object)  # what `work` returned, or else a TollscapeError

    def __init__(
        self, description: str, work: Callable[[Monitor], Any], *, is_silent: bool = False
    ) -> None:
        super().__init__(description, SILENT_TASK if is_silent else QgsTask.Flag.CanCancel)
        self._work = work
        self._last_progress: Progress | None = None
        self._outcome: Any = Cancelled()  # unless it gets to run

    def start(self) -> None:
        QgsApplication.taskManager().addTask(self)

    def stop(self) -> None:
        """Cancel it and wait for its end, of which nobody is told."""
        self.ended.disconnect()
        self.cancel()
        self.waitForFinished()

    def run(self) -> bool:
        try:
            self._outcome = on_python_thread(self._work, self._report)
        except Exception as error:
            self._outcome = explained(error)
            return False
        return True

    def finished(self, _is_done: bool) -> None:
        self.ended.emit(self._outcome)

    def _report(self, progress: Progress) -> None:
        if self.isCanceled():
            raise Cancelled
        if progress != self._last_progress:
            self._last_progress = progress
            self.setProgress(100 * progress.fraction)
            self.advanced.emit(progress)


def on_python_thread(work: Callable[[Monitor], Any], report: Callable[[Progress], None]) -> Any:
    """Work on a new thread: pyproj crashes when Qt reuses one whose state Python forgot."""
    with closing(Monitor(report)) as monitor, ThreadPoolExecutor(1) as thread:
        return thread.submit(work, monitor).result()


def explained(error: Exception) -> TollscapeError:
    """Put any failure in plain words. The traceback of an unforeseen one goes to the log."""
    if isinstance(error, TollscapeError):
        return error
    if isinstance(error, MemoryError):
        message = tr("Out of memory. Close other programs, or use fewer zones or slots.")
        return TollscapeError(message)
    details = "".join(traceback.format_exception(type(error), error, error.__traceback__))
    QgsMessageLog.logMessage(details, "Tollscape", Qgis.MessageLevel.Critical)
    message = tr("Something unforeseen went wrong ({}). The Log Messages panel has the details.")
    return TollscapeError(message.format(details.strip().splitlines()[-1]))
