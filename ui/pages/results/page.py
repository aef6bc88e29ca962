"""The Results tab: the view of the maps, the scenarios' totals, convergence and export."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QFormLayout,
    QGroupBox,
    QHBoxLayout,
    QPushButton,
    QVBoxLayout,
    QWidget,
)
from qgis.utils import iface

from ....core.results.folder import SavedResult
from ...maps.export import CSV, GEOPACKAGE, SHAPEFILE
from ...maps.playback import cue, is_on, play
from ...maps.styles import Styling
from ...maps.view import ALL_CLASSES, DIFFERENCE, LINKS, RAMP_PAIRS, View, has_steps, slot_names
from ...shell.i18n import tr
from ...widgets.charts import ConvergenceChart
from ...widgets.form import combo, fill_combo, note, side_by_side
from ...widgets.grid import Grid
from .morning_box import MorningBox

_ALERT = "background: rgba(240, 170, 30, 70); border-radius: 3px; padding: 5px;"


class ResultsPage(QWidget):
    view_chosen = pyqtSignal(object)
    export_chosen = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        column = QVBoxLayout(self)
        column.setContentsMargins(4, 6, 4, 4)
        self.alerts = note()
        self.alerts.setStyleSheet(_ALERT)
        self.empty = note(tr("No results yet. Press Run, or open an example."))
        self.chart = ConvergenceChart()
        self.morning = MorningBox()
        self._saved: SavedResult | None = None
        self._view: View | None = None
        self._cued: tuple[Path, str] | None = None  # a change of scenario keeps the frame
        self._parts = [self._view_box(), self._totals_box(), self.morning, self._export_box()]
        for widget in (self.alerts, self.empty, self.chart, *self._parts):
            column.addWidget(widget)
        column.addStretch()
        self.chart.hide()
        self.show_result(None, None)
        # The layers hold one step while the controller is off, and all steps while it is on.
        self._mode_changed = QTimer(self)
        self._mode_changed.setSingleShot(True)
        self._mode_changed.timeout.connect(self._follow_controller)
        iface.mapCanvas().temporalRangeChanged.connect(self._note_mode)

    def _view_box(self) -> QGroupBox:
        box = QGroupBox(tr("Show"))
        rows = self._view_rows = QFormLayout(box)
        rows.setVerticalSpacing(4)
        self.map, self.scenario, self.compared_with = combo({}), combo({}), combo({})
        self.slot, self.vehicle_class, self._scale = combo({}), combo({}), note()
        self.play_button = QPushButton(tr("Play"))
        self.play_button.setToolTip(tr("Play the morning in the temporal controller."))
        self.play_button.clicked.connect(self._play)
        self._slot_row = side_by_side(self.slot, self.play_button)
        for label, choice in (
            (tr("Map"), self.map),
            (tr("Scenario"), self.scenario),
            (tr("minus"), self.compared_with),
            (tr("Slot"), self.slot),
            (tr("Class"), self.vehicle_class),
        ):
            rows.addRow(label, self._slot_row if choice is self.slot else choice)
            choice.currentIndexChanged.connect(self._choose_view)
        rows.addRow(self._scale)
        return box

    def _totals_box(self) -> QGroupBox:
        box, self.totals, self._trips = QGroupBox(tr("Totals")), Grid(read_only=True), note()
        layout = QVBoxLayout(box)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.addWidget(self.totals)
        layout.addWidget(self._trips)
        return box

    def _export_box(self) -> QGroupBox:
        box = QGroupBox(tr("Export"))
        layout = QHBoxLayout(box)
        self.export_buttons = {
            SHAPEFILE: QPushButton(tr("Shapefiles…")),
            GEOPACKAGE: QPushButton(tr("GeoPackage…")),
            CSV: QPushButton(tr("CSV…")),
        }
        for kind, button in self.export_buttons.items():
            button.clicked.connect(lambda _, kind=kind: self.export_chosen.emit(kind))
            layout.addWidget(button)
        return box

    def show_result(self, saved: SavedResult | None, view: View | None) -> None:
        is_commute = saved is not None and has_steps(saved)
        for part in self._parts:
            part.setVisible(is_commute if part is self.morning else saved is not None)
        self.play_button.setVisible(is_commute)
        self.empty.setVisible(saved is None and self.chart.isHidden())
        self.alerts.setText("" if saved is None else "\n\n".join(saved.warnings))
        self.alerts.setVisible(bool(self.alerts.text()))
        if saved is not None and view is not None:
            self._show_view(saved, view)
            self._show_totals(saved)
            if is_commute:
                self.morning.show_result(saved, view)
                if (saved.folder, view.slot) != self._cued:
                    cue(_controller(), saved, view.slot)
                self._note_mode()
            self._cued = saved.folder, view.slot
        self._saved, self._view = saved, view

    def _note_mode(self) -> None:
        self._mode_changed.start(0)  # not at once: a project may be half read

    def _follow_controller(self) -> None:
        if self._view is not None and self._view.is_playing != self._is_playing():
            self._choose_view()

    def _is_playing(self) -> bool:
        return self._saved is not None and has_steps(self._saved) and is_on(_controller())

    def _play(self) -> None:
        if self._saved is not None:
            play(iface, self._saved)

    def _show_view(self, saved: SavedResult, view: View) -> None:
        scenarios = {
            s["name"]: s["name"] if s["converged"] else tr("{} (not converged)").format(s["name"])
            for s in saved.scenarios
        }
        maps = {
            LINKS: tr("Congestion"),
            DIFFERENCE: tr("Difference between scenarios"),
            RAMP_PAIRS: tr("Ramp pairs"),
        }
        if len(scenarios) < 2:
            del maps[DIFFERENCE]
        classes = {ALL_CLASSES: tr("All, in PCU"), **{n: n for n in saved.study.class_names}}
        fill_combo(self.map, maps, view.map)
        fill_combo(self.scenario, scenarios, view.scenario)
        fill_combo(self.compared_with, scenarios, view.compared_with)
        fill_combo(self.slot, {name: name for name in slot_names(saved)}, view.slot)
        self._view_rows.labelForField(self._slot_row).setText(
            tr("Step") if has_steps(saved) else tr("Slot")
        )
        fill_combo(self.vehicle_class, classes, view.vehicle_class)
        for widget in (self.compared_with, self._view_rows.labelForField(self.compared_with)):
            widget.setVisible(view.map == DIFFERENCE)
        self._scale.setText(Styling(saved, view.vehicle_class).width_note(view.map))

    def _show_totals(self, saved: SavedResult) -> None:
        revenue = tr("Revenue\n({})").format(saved.study.currency or tr("money"))
        columns = [(tr("Time\n(veh h)"), "total_time_min", 60, ",.0f")]
        if has_steps(saved):
            columns += [(tr("Delay\n(veh h)"), "total_delay_min", 60, ",.1f")]
            columns += [(tr("Late\n(veh)"), "late_arrivals", 1, ",.0f")]
        columns += [(revenue, "revenue", 1, ",.0f")]
        columns += [(tr("Disutility"), "disutility", 1, ",.0f")] * has_steps(saved)
        columns += [(tr("Entries\n(veh)"), "expressway_entries", 1, ",.0f")]
        columns += [(tr("Surplus\n(h)"), "surplus_change_min", 60, "+,.0f")]
        headings = [heading for heading, *_ in columns]
        rows = [
            [format(s[key] / unit, form) for _, key, unit, form in columns] for s in saved.scenarios
        ]
        rows[0][-1] = "–"
        self.totals.fill(headings, rows, [self.scenario.itemText(i) for i in range(len(rows))])
        trips = tr(
            "Trips: {trips_assigned:,.0f} assigned, {trips_intrazonal:,.0f} intrazonal, "
            "{trips_unassigned:,.0f} unassigned."
        )
        self._trips.setText(trips.format(**saved.scenarios[0]))

    def _choose_view(self) -> None:
        boxes = (self.scenario, self.slot, self.vehicle_class, self.compared_with, self.map)
        view = View(*(box.currentData() for box in boxes))
        self.view_chosen.emit(replace(view, is_playing=self._is_playing()))


def _controller() -> Any:
    return iface.mapCanvas().temporalController()
