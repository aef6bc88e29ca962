"""The dock: the tabs between a study's file buttons and the Run button."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsDockWidget, QgsScrollArea
from qgis.PyQt.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...core.base.progress import Progress
from ...core.jobs.check import NetworkCheck
from ...core.study.editing.references import road_layers
from ..document.draft import Draft
from ..document.project_entry import read_entry, write_entry
from ..maps.findings import findings_layer, put_away_findings, zoom_to_finding
from ..maps.framing import zoom_to
from ..maps.view import LINKS
from ..shell.i18n import tr
from ..shell.messages import Messages
from ..shell.patience import DOCK_NAME, Waiter
from ..shell.workspace import example_study
from ..widgets.layer_guess import choose_likely_layers
from ..widgets.wheel import guard_wheel
from .alerts import StyleWatch
from .appraisal.page import AppraisalPage
from .check.page import CheckPage
from .demand.page import DemandPage
from .demand.trips_form import TripsForm
from .engine_note import EngineNote
from .file_bar import FileBar, open_study
from .interchange import InterchangeMenus
from .network.page import NetworkPage
from .optimize.page import OptimizePage
from .results.page import ResultsPage
from .runner import Runner
from .scenarios.page import ScenariosPage
from .services import DockServices

_WIDTH_IN_DIGITS = 54
_RESULTS_TAB = 3


class TollscapeDock(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__("Tollscape", iface.mainWindow())
        self.setObjectName(DOCK_NAME)
        self._iface, self._project = iface, QgsProject.instance()
        self.messages = Messages(iface.messageBar())
        self.draft = Draft(self._project, self)
        self.runner = Runner(self.draft, self.messages, self)
        services = DockServices(self.draft, self.runner, self.messages, iface)
        self.guarded = services.guarded
        self.network, self.demand = NetworkPage(self.draft), DemandPage(self.draft)
        self.scenarios = ScenariosPage(services)
        self._styles = StyleWatch(self._project, self.runner)
        self.results = ResultsPage(services, self._styles)
        self.appraisal = AppraisalPage(services, self._styles)
        self.trips = TripsForm(services)
        self.demand.add_below_classes(self.trips)
        self.tabs = QTabWidget()
        # All seven must show in a narrow dock.
        self.tabs.tabBar().setStyleSheet("QTabBar::tab { padding: 5px 6px; }")
        self.optimize = OptimizePage(services)
        for title, page in (
            (tr("Network"), self.network),
            (tr("Demand"), self.demand),
            (tr("Scenarios"), self.scenarios),
            (tr("Results"), self.results),
            (tr("Appraise"), self.appraisal),
            (tr("Optimise"), self.optimize),
        ):
            page.layout().setContentsMargins(4, 6, 4, 4)
            area = QgsScrollArea()
            area.setWidgetResizable(True)
            area.setFrameShape(QFrame.Shape.NoFrame)
            area.setWidget(page)
            self.tabs.addTab(area, title)
        self.check = CheckPage()
        self.tabs.addTab(self.check, tr("Check"))
        body = QWidget()
        column = QVBoxLayout(body)
        column.setContentsMargins(2, 0, 2, 4)
        column.setSpacing(3)
        self.files = FileBar(services)
        self.interchange = InterchangeMenus(self.files, services)
        column.addWidget(self.files)
        column.addWidget(self.tabs)
        self.engine_note = EngineNote(self.runner, self.messages)
        column.addWidget(self.engine_note)
        column.addLayout(self._run_bar())
        least_width = self.fontMetrics().horizontalAdvance("0") * _WIDTH_IN_DIGITS
        body.setMinimumWidth(max(least_width, self.tabs.tabBar().sizeHint().width() + 4))
        self.setWidget(body)
        guard_wheel(body)
        self._connect()
        self._read_project()

    def _run_bar(self) -> QHBoxLayout:
        self.progress, self.cancel_button = QProgressBar(), QPushButton(tr("Cancel"))
        self.run_button = QPushButton(QgsApplication.getThemeIcon("/mActionStart.svg"), tr("Run"))
        self.run_button.clicked.connect(self.guarded(self.run))
        self.cancel_button.clicked.connect(self.runner.cancel)
        self.check_button = QPushButton(tr("Check network"))
        self.check_button.clicked.connect(self.guarded(self.runner.check))
        row = QHBoxLayout()
        row.addWidget(self.check_button)
        row.addWidget(self.progress, 1)
        row.addWidget(self.cancel_button)
        row.addWidget(self.run_button, 1)
        self._show_busy(False)
        return row

    def _connect(self) -> None:
        runner = self.runner
        self.files.started_new.connect(self._begin_new_study)
        self.files.example_chosen.connect(lambda name: self.guarded(self.open_example, name)())
        self.draft.restructured.connect(self._refresh)
        self.draft.edited.connect(self._mark_edited)
        self.tabs.currentChanged.connect(self._refresh)
        self.tabs.currentChanged.connect(self._uncover_results)
        runner.busy_changed.connect(self._show_busy)
        runner.advanced.connect(self._show_progress)
        runner.checked.connect(self._show_report)
        self.check.finding_chosen.connect(
            lambda number: zoom_to_finding(self._project, self._iface.mapCanvas(), number)
        )
        runner.first_shown.connect(self._zoom_to_results)
        runner.first_shown.connect(lambda: self._switch_roads(False))  # the result draws them
        runner.published.connect(lambda: self._switch(findings_layer(self._project), False))
        runner.published.connect(self._show_readings)
        self.draft.replaced.connect(lambda: self.check.show_report(None))
        self.draft.switched.connect(self._uncover_roads)
        self.draft.switched.connect(lambda: put_away_findings(self._project))
        self._waiter = Waiter(self)
        self._project_signals = [
            (self._project.readProject, self._read_project),
            (self._project.writeProject, self._write_project),
            (self._project.cleared, self._clear_project),
            (self._project.layersAdded, self._schedule_layer_update),
            (self._project.layersRemoved, self._schedule_layer_update),
        ]
        for signal, slot in self._project_signals:
            signal.connect(slot)

    def shut_down(self) -> None:
        self._write_project(None)  # so that reloading the plugin keeps the study
        for signal, slot in self._project_signals:
            signal.disconnect(slot)
        self._waiter.drop()
        self._styles.shut_down()
        self.results.shut_down()
        self.network.road_types.clear_highlight()
        self.appraisal.shut_down()
        self.scenarios.shut_down()
        self.runner.shut_down()
        self.messages.clear()

    def run(self) -> None:
        self.run_button.setFocus()  # ends an edit in progress
        if self.runner.job is None:
            # Whoever has just made a scenario wants to see its results.
            is_chosen = self.scenarios.isVisible()
            self.runner.run(scenario=self.scenarios.chosen_name() if is_chosen else None)
            self.tabs.setCurrentIndex(_RESULTS_TAB)

    def open_study(self, path: Path) -> None:
        open_study(self.draft, self.messages, path)

    def open_and_run(self, path: Path) -> None:
        self.open_study(path)
        self.run()

    def open_example(self, name: str) -> None:
        """Open and run an example. `name` may end in a slash and another of its study files."""
        name, _, file = name.partition("/")
        path = example_study(name)
        open_study(self.draft, self.messages, path.with_name(file or path.name), is_example=True)
        self.draft.path = None  # saving it must not change the example
        self.run()

    def _begin_new_study(self) -> None:
        self._follow_layers()
        self.tabs.setCurrentIndex(0)

    def _refresh(self) -> None:
        for form in (self.network, self.demand, self.scenarios, self.appraisal, self.optimize):
            form.refresh()

    def _mark_edited(self) -> None:
        self._project.setDirty(True)

    def _schedule_layer_update(self) -> None:
        # Layers come and go in bursts, and the pickers learn of them after the project does.
        self._waiter.call_soon(self._follow_layers)

    def _follow_layers(self) -> None:
        self._refresh()
        if self.draft.is_new:
            choose_likely_layers(self.network.roads, self.demand.zones, self.demand.demand)
            self.files.history.clear()  # a guess is not an edit to undo
        if self.runner.saved is not None and self.runner.layers.folder() is None:
            self.runner.reattach()

    def _read_project(self) -> None:
        if entry := read_entry(self._project):
            self.draft.from_entry(entry)
        self.runner.reattach()
        self._show_readings()
        self._follow_layers()

    def _write_project(self, document: Any) -> None:
        self.runner.folders.keep_shown()
        has_study = not self.draft.is_new or self.runner.saved is not None
        write_entry(self._project, self.draft.to_entry() if has_study else "", document)

    def _clear_project(self) -> None:
        self.runner.abandon()
        self.draft.start_new()
        self.tabs.setCurrentIndex(0)
        self.runner.reattach()
        self.runner.folders.tidy()

    def _show_busy(self, is_busy: bool) -> None:
        self.engine_note.refresh()
        self.progress.setValue(0)
        self.progress.setFormat("")
        self.progress.setVisible(is_busy)
        self.cancel_button.setVisible(is_busy)
        self.run_button.setVisible(not is_busy)
        self.check_button.setVisible(not is_busy)
        self.files.show_busy(is_busy)
        self.interchange.exports.setEnabled(not is_busy)

    def _uncover_results(self, tab: int) -> None:
        """Hide the scenario's map on the Results tab: a project may be saved with it on."""
        if tab == _RESULTS_TAB:
            self.scenarios.preview.layers.hide()

    def _uncover_roads(self) -> None:
        if self.runner.saved is None:
            self._switch_roads(True)

    def _switch_roads(self, is_on: bool) -> None:
        for source in road_layers(self.draft.document):
            self._switch(self.draft.layer(source), is_on)

    def _switch(self, layer: Any, is_on: bool) -> None:
        node = None if layer is None else self._project.layerTreeRoot().findLayer(layer.id())
        if node is not None:
            node.setItemVisibilityChecked(is_on)

    def _show_readings(self) -> None:
        if self.runner.saved is not None:
            self.check.show_readings(self.runner.saved.readings)

    def _show_report(self, report: NetworkCheck) -> None:
        self.check.show_report(report)
        self.tabs.setCurrentWidget(self.check)

    def _show_progress(self, progress: Progress) -> None:
        self.progress.setValue(round(100 * progress.fraction))
        self.progress.setFormat(progress.stage)

    def _zoom_to_results(self, has_moved: bool) -> None:
        links = self.runner.layers.layer(LINKS)
        # Someone who has zoomed in on a district wants to stay there.
        zoom_to(self._iface.mapCanvas(), self._project, links, may_stay_inside=not has_moved)
