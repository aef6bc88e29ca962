"""Starts the background work, and puts its results on the map."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.base.errors import Cancelled, InputError, TollscapeError
from ...core.base.progress import Monitor
from ...core.results.difference import difference_path, save_difference
from ...core.results.folder import SavedResult, open_result
from ...core.worker.engine import Engine
from ...core.workflows.check import Report, check_study, save_report
from ...core.workflows.tasks import run_and_save
from ..document.draft import Draft
from ..maps.export import prepare_export
from ..maps.findings import show_findings
from ..maps.layers import ResultLayers
from ..maps.view import DIFFERENCE, View
from ..shell.i18n import tr
from ..shell.messages import Messages
from ..shell.task import Job
from ..shell.workspace import RunFolders, numba_folder


class Runner(QObject):
    """One job at a time: a run, a check, an export or a difference map."""

    busy_changed = pyqtSignal(bool)
    solving = pyqtSignal(bool)  # a new result is under way; whether it will report gaps
    advanced = pyqtSignal(object)  # a Progress
    checked = pyqtSignal(object)  # a Report
    shown = pyqtSignal()  # `saved` or `view` changed
    first_shown = pyqtSignal()  # there are results where there were none

    def __init__(self, draft: Draft, messages: Messages, parent: QObject) -> None:
        super().__init__(parent)
        self._draft, self._messages = draft, messages
        self.layers, self.folders = ResultLayers(draft.project), RunFolders(draft.project)
        self.saved: SavedResult | None = None
        self.view: View | None = None
        self.job: Job | None = None
        self.engine = Engine(numba_folder())
        self._should_publish = self._has_warned_of_fallback = False

    def run(self, *, scenario: str | None = None) -> None:
        self.solve(tr("Tollscape run"), run_and_save, scenario=scenario)

    def solve(
        self,
        description: str,
        task: Callable[..., Any],
        *,
        on_answer: Callable[[Any], None] = lambda _: None,
        scenario: str | None = None,
        **options: Any,
    ) -> None:
        """Have the task write a result to a new folder, and map `scenario`, or the one it names.

        Raises `InputError` for what can be seen without reading the data.
        """
        if self.job is not None:
            return
        read_study, folder, earlier_view = self._draft.prepare(), self.folders.new(), self.view

        def work(monitor: Monitor) -> tuple[SavedResult, View, Any]:
            answer = self.engine.run(
                task, read_study(monitor), monitor, folder=str(folder), **options
            )
            saved, name = open_result(folder), scenario or (answer or {}).get("scenario")
            view = View.first(saved, earlier_view)
            view = replace(view, scenario=name or view.scenario)
            if comparison := view.comparison(saved):
                save_difference(saved, *comparison, monitor)
            return saved, view, answer

        def publish(outcome: tuple[SavedResult, View, Any]) -> None:
            self._publish(*outcome[:2])
            on_answer(outcome[2])

        self._messages.clear()
        self.start(description, work, publish, folder)
        self.solving.emit(task is run_and_save)

    def check(self) -> None:
        if self.job is not None:
            return
        read_study, folder = self._draft.prepare(needs_demand=False), self.folders.new()

        def work(monitor: Monitor) -> Report:
            report = check_study(read_study(monitor), monitor)
            save_report(report, folder, monitor)
            return report

        def publish(report: Report) -> None:
            show_findings(self._draft.project, folder)
            self.checked.emit(report)

        self._messages.clear()
        self.start(tr("Tollscape network check"), work, publish, folder)

    def start_task(
        self,
        description: str,
        task: Callable[..., Any],
        on_success: Callable[[Any], None],
        *,
        needs_study: bool = True,
        **options: Any,
    ) -> None:
        """Run `task(study, session, monitor, **options)`, in the child process if there is one.

        `task` is a function of `core`. Its options and its answer are JSON values.
        """
        if self.job is None:
            read_study = self._draft.prepare() if needs_study else lambda _: None
            self._messages.clear()
            self.start(
                description,
                lambda monitor: self.engine.run(task, read_study(monitor), monitor, **options),
                on_success,
            )

    def export(self, kind: str, target: Path) -> None:
        if self.job is None and self.saved is not None and self.view is not None:
            message = tr("Exported to {}").format(target)
            work = prepare_export(kind, target, self.saved, self.view)
            self.start(tr("Tollscape export"), work, lambda _: self._messages.success(message))

    def show(self, view: View) -> None:
        saved = self.saved
        if saved is None:
            return
        comparison = view.comparison(saved)
        if comparison and view.map == DIFFERENCE:
            view = replace(view, scenario=comparison[0])
        is_other_map, self.view = self.view is None or view.map != self.view.map, view
        self.layers.show(saved, view, switch_map=is_other_map)
        self.shown.emit()
        is_missing = comparison and not difference_path(saved, *comparison).exists()
        if comparison and is_missing and view.map == DIFFERENCE and self.job is None:
            self.start(
                tr("Tollscape difference map"),
                lambda monitor: save_difference(saved, *comparison, monitor),
                lambda _: None,
            )

    def cancel(self) -> None:
        if self.job is not None:
            self.job.cancel()

    def abandon(self) -> None:
        """Stop the job, and ignore it even if it has just finished."""
        self._should_publish = False
        self.cancel()
        if self.job is None:
            self.engine.forget()

    def shut_down(self) -> None:
        """Wait for the job to stop: the plugin's modules are about to be unloaded under it."""
        if self.job is not None:
            self.job.ended.disconnect()
            self.job.cancel()
            self.job.waitForFinished()
        self.engine.release()

    def reattach(self) -> None:
        """Take up the results that the project's layers show, if there are any."""
        folder, self.saved, self.view = self.layers.folder(), None, None
        if folder is not None:
            try:
                self.saved, self.view = open_result(folder), self.layers.view()
            except InputError as error:
                self._messages.warning(str(error))
        self.shown.emit()

    def start(
        self,
        description: str,
        work: Callable[[Monitor], Any],
        on_success: Callable[[Any], None],
        folder: Path | None = None,
    ) -> None:
        def end(answer: Any) -> None:
            self.job = None
            self.busy_changed.emit(False)
            if not self._should_publish:
                self.engine.forget()
            elif isinstance(answer, Cancelled):
                self._messages.info(tr("Cancelled. Earlier results are unchanged."))
            elif isinstance(answer, TollscapeError):
                self._messages.error(str(answer))
            else:
                on_success(answer)
                if self.view is not None:
                    self.show(self.view)  # a difference map may have waited for this job
            if folder is not None:
                self.folders.adopt(folder)
                self.folders.tidy()

        self.job, self._should_publish = Job(description, work), True
        self.job.advanced.connect(self.advanced)
        self.job.ended.connect(end)
        self.busy_changed.emit(True)
        self.job.start()

    def _publish(self, saved: SavedResult, view: View) -> None:
        is_first = self.saved is None or self.saved.study.network.path != saved.study.network.path
        self.saved, self.view = saved, view
        self.layers.replace(saved, self.view)
        if is_first:
            self.first_shown.emit()
        warnings = list(saved.warnings)
        if self.engine.failure and not self._has_warned_of_fallback:
            self._has_warned_of_fallback = True
            warnings.append(self.engine.fallback_warning)
        if warnings:
            self._messages.warning("\n".join(warnings))
        else:
            self._messages.success(tr("Every scenario converged, and every trip is accounted for."))
