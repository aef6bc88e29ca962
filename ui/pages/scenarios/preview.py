"""Keeps the map of the chosen scenario up to date, and answers questions about its network."""

from __future__ import annotations

import json
from collections.abc import Callable
from typing import Any

from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ....core.base.errors import Cancelled, InputError, TollscapeError
from ....core.base.progress import Monitor
from ....core.jobs.scenario_map import save_scenario_map
from ....core.solving.session import Session
from ....core.study.editing.references import Document
from ....core.study.editing.scenarios import (
    is_charged,
    lineage,
    network_steps,
    system_names,
    tariff_of,
)
from ....core.study.study import Study
from ...document.draft import Draft
from ...maps.scenario_layers import ScenarioLayers
from ...shell.i18n import tr
from ...shell.patience import Waiter, layers_are_held
from ...shell.task import Task
from ..runner import Runner

_SETTLE_MS = 350
Question = Callable[[Study, Session, Monitor], Any]


class Preview(QObject):
    """Its jobs are its own, one at a time, so that Run never waits for a map."""

    reported = pyqtSignal(list)  # what is wrong with the toll systems, or why there is no map

    def __init__(self, draft: Draft, runner: Runner, position: Callable[[], int]) -> None:
        super().__init__(runner)
        self._draft, self._runner, self._position = draft, runner, position
        self.layers = ScenarioLayers(draft.project)
        self.job: Task | None = None
        self._session, self._is_on = Session(), False
        self._mapped: tuple[str, list[str]] | None = None  # the state on the map, and its tables
        self._answers = Waiter(self)
        self._waiting: tuple[Question, Callable[[Any], None]] | None = None
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._update)
        draft.edited.connect(self.schedule)
        draft.replaced.connect(self._forget)
        draft.switched.connect(self.layers.put_away)

    @property
    def is_settled(self) -> bool:
        return self.job is None and not (self._timer.isActive() or self._answers.is_waiting)

    def switch(self, is_on: bool) -> None:
        self._is_on = is_on
        if is_on:
            self.schedule()
        else:
            self._timer.stop()
            self._session = Session()  # it holds a whole network
            self.layers.hide()

    def schedule(self) -> None:
        if self._is_on:
            self._timer.start(_SETTLE_MS)

    def ask(self, question: Question, on_answer: Callable[[Any], None]) -> None:
        """Call `on_answer` with what `question` returns, or else with a `TollscapeError`."""
        if self.job is not None:
            self._waiting = question, on_answer
            return
        try:
            read_study = self._draft.prepare(needs_demand=False)
        except InputError as error:
            on_answer(error)
            return

        def end(answer: Any) -> None:
            is_dropped, self.job = job.isCanceled() or isinstance(answer, Cancelled), None
            waiting, self._waiting = self._waiting, None
            if not is_dropped:
                self._answers.call(lambda: on_answer(answer))
            if waiting is not None:
                self.ask(*waiting)

        job = self.job = Task(
            tr("Tollscape scenario map"),
            lambda monitor: _answer(question, read_study(monitor), self._session, monitor),
            is_silent=True,
        )
        job.ended.connect(end)
        job.start()

    def shut_down(self) -> None:
        self._is_on = False
        self._timer.stop()
        self._answers.drop()
        if self.job is not None:
            self.job.stop()

    def _forget(self) -> None:
        self._mapped, self._waiting, self._session = None, None, Session()
        if self.job is not None:
            self.job.cancel()
        self._answers.drop()
        self.reported.emit([])
        self.schedule()

    def _scenario(self) -> Document:
        return self._draft.document["scenarios"][self._position()]

    def _state(self) -> str:
        """Return all that the map depends on, apart from which systems are free."""
        document = self._draft.document
        changes = [step for x in lineage(document, self._scenario()) for step in network_steps(x)]
        return json.dumps(
            [changes, self._runner.fingerprinter.of("network", "zones", "toll_systems")]
        )

    def _update(self) -> None:
        if self.job is not None or self._answers.is_waiting or layers_are_held():
            self.schedule()
            return
        state, position = self._state(), self._position()
        if (state, self.layers.tables()) == self._mapped and self.layers.group() is not None:
            self._style()
            return
        # A new one, because a session does not remember where its warnings lie.
        folder, self._session = self._runner.folders.new(), Session()

        def publish(answer: Any) -> None:
            is_mapped = not isinstance(answer, TollscapeError)
            if is_mapped:
                self.layers.update(folder)
                self._style()
            else:
                self.layers.put_away()
            self._mapped = (state, self.layers.tables()) if is_mapped else None
            self._runner.folders.adopt(folder)
            self._runner.folders.tidy()
            self.reported.emit(
                [*answer[0], *answer[1]] if is_mapped else str(answer).splitlines()[:1]
            )

        self.ask(
            lambda study, session, monitor: save_scenario_map(
                study, position, folder, monitor, session
            ),
            publish,
        )

    def _style(self) -> None:
        document, scenario = self._draft.document, self._scenario()
        charging = {x: is_charged(tariff_of(document, scenario, x)) for x in system_names(document)}
        self.layers.show(scenario["name"], charging)
        if not self._is_on:
            self.layers.hide()


def _answer(question: Question, study: Study, session: Session, monitor: Monitor) -> Any:
    """Return the answer, or the fault: QGIS would announce a failed task at each edit."""
    try:
        return question(study, session, monitor)
    except InputError as error:
        return error
