"""Starts the background work, and puts its results on the map."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...core.base.errors import Cancelled, InputError, TollscapeError
from ...core.base.progress import Monitor, Progress
from ...core.jobs.check import NetworkCheck, check_study
from ...core.jobs.job import AnyAnswer, Job
from ...core.jobs.run import Run, RunAnswer
from ...core.results.difference import difference_path, save_difference
from ...core.results.saved import SavedResult, open_result
from ...core.study.outputs import GPKG
from ...core.study.study import Study
from ...core.worker.engine import Engine
from ..document.draft import Draft
from ..document.fingerprint import Fingerprinter
from ..document.gap_history import Gaps, read_gaps, write_gaps
from ..maps.appraisal_layers import AppraisalLayers
from ..maps.export import CSV, exportable_styles, prepare_export
from ..maps.findings import show_findings
from ..maps.layers import ResultLayers
from ..maps.own_layers import OwnLayers
from ..maps.view import DIFFERENCE, View
from ..shell.i18n import tr
from ..shell.messages import Messages
from ..shell.patience import Waiter, layers_are_held, user_is_in_a_dialog
from ..shell.task import Task
from ..shell.workspace import RunFolders, journal_folder, numba_folder

_STALE_CHECK_MS = 1000


class Runner(QObject):
    """One job at a time: a run, a check, an export or a difference map."""

    busy_changed = pyqtSignal(bool)
    gaps_changed = pyqtSignal()  # `live_gaps` did
    stale_changed = pyqtSignal(bool)
    stale_checked = pyqtSignal()  # the study or its data may have changed
    advanced = pyqtSignal(object)  # a Progress
    checked = pyqtSignal(object)  # a NetworkCheck
    shown = pyqtSignal()  # `saved` or `view` changed
    published = pyqtSignal()  # a new result is on the map
    first_shown = pyqtSignal(bool)  # of these roads; whether it replaces a result of others

    def __init__(self, draft: Draft, messages: Messages, parent: QObject) -> None:
        super().__init__(parent)
        self._draft, self._messages = draft, messages
        self.layers, self.folders = ResultLayers(draft.project), RunFolders(draft.project)
        self.saved: SavedResult | None = None
        self.view: View | None = None
        self.job: Task | None = None
        self.engine = Engine(numba_folder())
        self.live_gaps: Gaps | None = None  # while a run is under way
        self.is_stale = False
        self._has_warned_of_fallback = False
        self._times_abandoned = 0
        self._outcomes = Waiter(self, user_is_in_a_dialog)
        self._appraisal = AppraisalLayers(draft.project)
        self.fingerprinter = Fingerprinter(draft)
        # Files and layers change without a signal, so the draft's own is not enough.
        self._stale_timer = QTimer(self)
        self._stale_timer.timeout.connect(self.update_staleness)
        self._stale_timer.start(_STALE_CHECK_MS)
        draft.edited.connect(self.update_staleness)
        draft.switched.connect(self._leave_results)
        self.shown.connect(self.update_staleness)

    def run(
        self, *, scenario: str | None = None, on_answer: Callable[[Any], None] = lambda _: None
    ) -> None:
        self.solve(tr("Tollscape run"), Run, on_answer=on_answer, scenario=scenario)

    def solve(
        self,
        description: str,
        kind: type[Run],
        *,
        on_answer: Callable[[RunAnswer], None],
        scenario: str | None = None,
        **options: Any,
    ) -> None:
        """Have a job write a result to a new folder, and map `scenario`, or the best that it finds.

        Raises `InputError` for what can be seen without reading the data.
        """
        if self.job is not None:
            return
        read_study, folder, earlier_view = self._draft.prepare(), self.folders.new(), self.view
        fingerprint, gaps = self.fingerprinter.current(), Gaps()
        job = kind(folder, "all", GPKG, journal=journal_folder(), **options)

        def work(monitor: Monitor) -> tuple[SavedResult, View, RunAnswer]:
            answer = self.engine.run(job, read_study(monitor), monitor)
            best = answer.search and answer.search.best
            saved, name = open_result(folder), scenario or (best and best["name"])
            view = View.first(saved, earlier_view)
            view = view.of_scenario(saved, name or view.scenario)
            if comparison := view.comparison(saved):
                save_difference(saved, *comparison, monitor)
            return saved, view, answer

        def publish(outcome: tuple[SavedResult, View, RunAnswer]) -> None:
            saved, view, answer = outcome
            write_gaps(saved, gaps, {} if self.saved is None else read_gaps(self.saved))
            is_unedited = self.fingerprinter.current() == fingerprint
            self._publish(saved, view)
            self.layers.set_fingerprint(fingerprint)
            on_answer(answer)
            if is_unedited:  # a search adds its optimum to the study, and the result has it too
                self.layers.set_fingerprint(self.fingerprinter.current())

        self._messages.clear()
        self.start(description, work, publish, folder)
        self.live_gaps = gaps if kind is Run else None
        self.gaps_changed.emit()

    def keep_results(self) -> None:
        """Have the next run leave the results' group and their folder alone."""
        if self.saved is not None:
            self.layers.rename_to_keep(self.saved)
            self.folders.keep(self.saved.folder)
            self._draft.project.setDirty(True)
            message = tr("The next run will leave these results alone. They are in {folder}")
            self._messages.success(message.format(folder=self.saved.folder))
            self.shown.emit()

    def reset_style(self) -> None:
        """Reset our maps that are switched on, or else the one that the Results tab has chosen."""
        maps, chosen = OwnLayers(self._draft.project).maps(), self.view and self.view.map
        shown = [own for own in maps if own.node.isVisible()]
        shown = shown or [own for own in maps if own.record.role == chosen]
        kept = {own.layer.name(): own.reset_style() for own in shown}
        message = tr('{layer} has its first style again. Yours is "{name}" in its Styles menu.')
        lines = [message.format(layer=layer, name=name) for layer, name in kept.items() if name]
        self._messages.info("\n".join(lines) or tr("The map on show has Tollscape's own style."))

    def update_staleness(self) -> None:
        is_stale = False
        if self.saved is not None and (as_run := self.layers.fingerprint()):
            is_stale = as_run != self.fingerprinter.current()
            self.layers.mark_stale(self.saved, is_stale)
        if is_stale != self.is_stale:
            self.is_stale = is_stale
            self.stale_changed.emit(is_stale)
        self.stale_checked.emit()
        if not layers_are_held():  # as while a project is half read
            self._appraisal.mark_stale(self.fingerprinter.is_current)

    def check(self) -> None:
        if self.job is not None:
            return
        read_study, folder = self._draft.prepare(needs_demand=False), self.folders.new()

        def work(monitor: Monitor) -> NetworkCheck:
            report = check_study(read_study(monitor), monitor)
            report.save(folder, monitor)
            return report

        def publish(report: NetworkCheck) -> None:
            show_findings(self._draft.project, folder)
            self.checked.emit(report)

        self._messages.clear()
        self.start(tr("Tollscape network check"), work, publish, folder)

    def start_job(
        self,
        description: str,
        job: Job[AnyAnswer],
        on_success: Callable[[AnyAnswer], None],
        study: Study | None = None,
        *,
        needs_demand: bool = True,
    ) -> None:
        """Run a job on `study`, or else on the open one, in the child process if there is one."""
        if self.job is not None:
            return
        read_study = (lambda _: study) if study else self._draft.prepare(needs_demand=needs_demand)
        file = study.file if study else self._draft.path

        def work(monitor: Monitor) -> AnyAnswer:
            return self.engine.run(job, replace(read_study(monitor), file=file), monitor)

        self._messages.clear()
        self.start(description, work, on_success)

    def export(self, kind: str, target: Path) -> None:
        if self.job is None and self.saved is not None and self.view is not None:
            maps = {} if kind == CSV else self.layers.maps() | self._appraisal.zone_maps(self.saved)
            styles, warnings = exportable_styles(maps)
            done = tr("Exported to {}").format(target)
            self.start(
                tr("Tollscape export"),
                prepare_export(kind, target, self.saved, self.view, styles),
                lambda notes: self._messages.outcome(done, [*warnings, *notes]),
            )

    def show(self, view: View) -> None:
        saved = self.saved
        if saved is None:
            return
        if (shown := self.view) and shown.compared_with == view.compared_with:
            is_usual = shown == shown.of_scenario(saved, shown.scenario)
            # Unless the user chose what to subtract, another scenario brings its own baseline.
            view = view.of_scenario(saved, view.scenario) if is_usual else view
        comparison = view.comparison(saved)
        if comparison and view.map == DIFFERENCE:
            view = replace(view, scenario=comparison[0], compared_with=comparison[1])
        is_other_map, self.view = self.view is None or view.map != self.view.map, view
        self.layers.show(saved, view, switch_map=is_other_map)
        self.shown.emit()
        is_missing = comparison and not difference_path(saved, *comparison).exists()
        is_wanted = view.map == DIFFERENCE or self.layers.is_needed(DIFFERENCE)
        if comparison and is_missing and is_wanted and self.job is None:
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
        self._times_abandoned += 1
        self.cancel()
        if self.job is None:
            self.engine.forget()

    def shut_down(self) -> None:
        """Wait for the job to stop: the plugin's modules are about to be unloaded under it."""
        self._stale_timer.stop()
        self.fingerprinter.shut_down()
        self._outcomes.drop()
        if self.job is not None:
            self.job.stop()
        self.engine.release()

    def reattach(self) -> None:
        """Take up the results that the project's layers show, if there are any."""
        folder, self.saved, self.view = self.layers.folder(), None, None
        if folder is not None:
            try:
                self.saved, self.view = open_result(folder), self.layers.view()
            except InputError as error:
                self._messages.warning(str(error))
        if self.saved is not None and self.view is not None:
            self.layers.adopt(self.saved, self.view)
        if self.saved is not None and not self.layers.fingerprint():
            # Results of the command or of an earlier release: only their settings can be compared.
            is_current = self._draft.has_settings_of(self.saved.study)
            self.layers.set_fingerprint(self.fingerprinter.current() if is_current else "other")
        self.shown.emit()

    def _leave_results(self) -> None:
        """Set the last study's results aside, lest they pass for those of the one now open."""
        if self.job is not None or self._outcomes.is_waiting:
            self.abandon()
        if self.saved is not None and self.layers.fingerprint() == self.fingerprinter.current():
            self.update_staleness()  # it is the same study
            return
        self._appraisal.clear()
        if self.saved is not None:
            self.layers.set_aside(self.saved)
        self.reattach()

    def start(
        self,
        description: str,
        work: Callable[[Monitor], Any],
        on_success: Callable[[Any], None],
        folder: Path | None = None,
    ) -> None:
        """Start a task. `on_success` may change layers, so it waits until no dialog holds one."""
        times_abandoned = self._times_abandoned

        def conclude(answer: Any) -> None:
            if times_abandoned != self._times_abandoned:
                if self.job is None:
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

        def end(answer: Any) -> None:
            self.job = self.live_gaps = None
            self.busy_changed.emit(False)
            self.gaps_changed.emit()
            if user_is_in_a_dialog() and times_abandoned == self._times_abandoned:
                self._messages.info(tr("The job has ended. Close the dialog to see its outcome."))
            self._outcomes.call(lambda: conclude(answer))

        self.job = Task(description, work)
        self.job.advanced.connect(self._advance)
        self.job.ended.connect(end)
        self.busy_changed.emit(True)
        self.job.start()

    def _advance(self, progress: Progress) -> None:
        name, iteration, gap = progress.scenario, progress.iteration, progress.gap
        if self.live_gaps is not None and name is not None and gap is not None:
            self.live_gaps.setdefault(name, []).append((iteration or 0, gap))
            self.gaps_changed.emit()
        self.advanced.emit(progress)

    def _publish(self, saved: SavedResult, view: View) -> None:
        earlier, warnings = self.saved, [*saved.warnings, *self._draft.empty_class_notes()]
        if self.layers.is_renamed(earlier):
            self.folders.keep_shown_in(self.layers.group())
            warnings += self.layers.release()
        self.saved, self.view = saved, view
        self._appraisal.follow(saved)
        self.layers.update(saved, view)
        self.published.emit()
        if earlier is None or earlier.study.network.path != saved.study.network.path:
            self.first_shown.emit(earlier is not None)
        if self.engine.failure and not self._has_warned_of_fallback:
            self._has_warned_of_fallback = True
            warnings.append(self.engine.fallback_warning)
        if warnings:
            self._messages.warning("\n".join(warnings))
        else:
            self._messages.success(tr("Every scenario converged, and every trip is accounted for."))
