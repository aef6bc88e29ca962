"""The Results tab: the outcome, convergence, the view of the maps, the totals and export."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from textwrap import fill
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QFormLayout,
    QGroupBox,
    QHBoxLayout,
    QPushButton,
    QToolButton,
    QWidget,
)
from qgis.utils import iface

from ....core.base.numbers import NO_VALUE
from ....core.results.saved import SavedResult
from ....core.study.measures import Measure, headline_measures
from ...document.gap_history import read_gaps
from ...maps.export import CSV, GEOPACKAGE, SHAPEFILE
from ...maps.playback import cue, is_on, play
from ...maps.styles import Styling
from ...maps.view import (
    ALL_CLASSES,
    DIFFERENCE,
    LINKS,
    RAMP_PAIRS,
    View,
    baselines,
    has_steps,
    slot_names,
)
from ...shell.i18n import tr
from ...shell.patience import Waiter
from ...widgets.charts import ConvergenceChart
from ...widgets.dialogs import ask_export_folder, ask_new_file, home_folder
from ...widgets.form import alert, combo, fill_combo, note, side_by_side, stack, tell
from ...widgets.grid import FittedGrid
from ...widgets.key_rows import show_row
from ..alerts import StyleWatch, stale_note, style_alert
from ..services import DockServices
from .commute_box import CommuteBox
from .outcome_box import OutcomeBox
from .system_revenue_box import SystemRevenueBox

_HEADING_LETTERS, _COLUMNS = 12, 3


class ResultsPage(QWidget):
    def __init__(self, services: DockServices, styles: StyleWatch) -> None:
        super().__init__()
        runner = services.runner
        self._draft, self._runner = services.draft, runner
        self.stale, self.alerts, self.style_alert = stale_note(runner), alert(), style_alert(styles)
        self.empty = note(tr("No results yet. Press Run, or open an example."))
        self.outcome, self.chart, self.commute = OutcomeBox(), ConvergenceChart(), CommuteBox()
        self.system_revenue = SystemRevenueBox()
        self._saved: SavedResult | None = None
        self._view: View | None = None
        self._cued: tuple[Path, str] | None = None  # a change of scenario keeps the frame
        status, boxes = self._status_row(), [self._view_box(), self._totals_box(), self.commute]
        boxes.append(self._export_box(services))
        self._parts = [self.outcome, self.system_revenue, status, *boxes]
        top = (self.stale, self.empty, self.outcome, self.system_revenue, status, self.chart)
        stack(self, *top, self.alerts, *boxes).addStretch()
        self.show_result(None, None)
        runner.shown.connect(lambda: self.show_result(runner.saved, runner.view))
        runner.gaps_changed.connect(self._show_gaps)
        # The layers hold one step while the controller is off, and all steps while it is on.
        self._waiter = Waiter(self)
        iface.mapCanvas().temporalRangeChanged.connect(self._note_mode)
        iface.mapCanvas().mapCanvasRefreshed.connect(self._show_scale)  # as after restyling

    def shut_down(self) -> None:
        self._waiter.drop()
        iface.mapCanvas().temporalRangeChanged.disconnect(self._note_mode)
        iface.mapCanvas().mapCanvasRefreshed.disconnect(self._show_scale)

    def _status_row(self) -> QWidget:
        self.converged, self.keep_button = QToolButton(), QPushButton(tr("Keep these results"))
        self.converged.setCheckable(True)
        self.converged.setAutoRaise(True)
        self.converged.setToolTip(tr("Show the gap at each iteration."))
        self.converged.toggled.connect(self._show_gaps)
        self.keep_button.setToolTip(tr("The next run then makes a new group of layers."))
        self.keep_button.clicked.connect(self._runner.keep_results)
        row = side_by_side(self.converged, self.keep_button)
        row.layout().setAlignment(self.converged, Qt.AlignmentFlag.AlignLeft)
        return row

    def _show_gaps(self) -> None:
        """Plot the gaps of the run under way, or else of the result if its tick is pressed."""
        live, saved = self._runner.live_gaps, self._runner.saved
        if live is not None:
            self.chart.plot(live, self._draft.target_gap)
        elif saved is not None:
            self.chart.plot(read_gaps(saved), saved.study.model.target_gap)
        is_asked_for = saved is not None and self.converged.isChecked()
        self.chart.setVisible(live is not None or is_asked_for)
        self.empty.setVisible(saved is None and live is None)

    def _show_status(self, saved: SavedResult) -> None:
        text = tr("✓ Converged")
        if not all(totals["converged"] for totals in saved.scenarios):
            text = tr("✗ Not converged")
        elif not all(totals["is_equilibrium"] for totals in saved.scenarios):
            text = tr("Not an equilibrium")
        self.converged.setText(text)
        self.keep_button.setEnabled(not self._runner.layers.is_renamed(saved))

    def _view_box(self) -> QGroupBox:
        box = QGroupBox(tr("Show"))
        rows = self._view_rows = QFormLayout(box)
        rows.setVerticalSpacing(4)
        self.map, self.scenario, self.compared_with = combo({}), combo({}), combo({})
        self.slot, self.vehicle_class, self.scale = combo({}), combo({}), note()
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
        self.reset_button = QPushButton(tr("Reset the style"))
        self.reset_button.setToolTip(tr("Give the map on show Tollscape's own style again."))
        self.reset_button.clicked.connect(self._runner.reset_style)
        rows.addRow(side_by_side(self.scale, self.reset_button))
        rows.addRow(self.style_alert)
        return box

    def _totals_box(self) -> QGroupBox:
        box, self.totals, self._trips = QGroupBox(tr("Totals")), FittedGrid(), note()
        self.more_totals = FittedGrid()  # for the columns that a narrow dock has no room for
        stack(box, self.totals, self.more_totals, self._trips, margin_px=4)
        return box

    def _export_box(self, services: DockServices) -> QGroupBox:
        box, self.export_buttons = QGroupBox(tr("Export")), {}
        layout = QHBoxLayout(box)
        titles = {SHAPEFILE: tr("Shapefiles…"), GEOPACKAGE: tr("GeoPackage…"), CSV: tr("CSV…")}
        for kind, title in titles.items():
            self.export_buttons[kind] = services.button(title, self._ask_export, kind)
            layout.addWidget(self.export_buttons[kind])
        return box

    def _ask_export(self, kind: str) -> None:
        if kind == GEOPACKAGE:
            start = home_folder(self._draft) / "results.gpkg"
            target = ask_new_file(self, tr("Export"), start, "GeoPackage (*.gpkg)")
        else:
            target = ask_export_folder(self, self._draft)
        if target is not None:
            self._runner.export(kind, target)

    def show_result(self, saved: SavedResult | None, view: View | None) -> None:
        is_commute = saved is not None and has_steps(saved)
        for part in self._parts:
            part.setVisible(is_commute if part is self.commute else saved is not None)
        self.play_button.setVisible(is_commute)
        self._show_gaps()
        tell(self.alerts, "" if saved is None else "\n\n".join(saved.warnings))
        if saved is not None and view is not None:
            self.outcome.show_result(saved, view)
            self.system_revenue.show_result(saved, view)
            self._show_status(saved)
            self._show_view(saved, view)
            self._show_totals(saved, view)
            if is_commute:
                self.commute.show_result(saved, view)
                if (saved.folder, view.slot) != self._cued:
                    cue(_controller(), saved, view.slot)
                self._note_mode()
            self._cued = saved.folder, view.slot
        self._saved, self._view = saved, view

    def _note_mode(self) -> None:
        self._waiter.call_soon(self._follow_controller)  # not at once: a project may be half read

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
        show_row(self._view_rows, self.compared_with, view.map == DIFFERENCE)
        self._show_scale()

    def _show_scale(self) -> None:
        saved, view = self._runner.saved, self._runner.view
        if saved is None or view is None:
            return
        styling, layer = Styling(saved, view.vehicle_class), self._runner.layers.layer(view.map)
        if layer is None or styling.has_our_widths(view.map, layer.renderer()):
            self.scale.setText(styling.width_note(view.map))
        else:
            self.scale.setText(tr("The widths are those of your own style."))

    def _show_totals(self, saved: SavedResult, view: View) -> None:
        columns = headline_measures(saved.scenarios[0], saved.study)
        headings = list(map(_heading, columns))
        rows = [[x.text(totals[x.key]) for x in columns] for totals in saved.scenarios]
        baseline_of = baselines(saved)
        for row, (name, baseline) in zip(rows, baseline_of.items()):
            row[-1] = NO_VALUE if name == baseline else row[-1]
        if len(set(baseline_of.values())) > 1:
            headings.append(tr("Compared with"))
            for row, (name, baseline) in zip(rows, baseline_of.items()):
                row.append(NO_VALUE if name == baseline else baseline)
        names = [self.scenario.itemText(index) for index in range(len(rows))]
        for grid, part in (
            (self.totals, slice(_COLUMNS)),
            (self.more_totals, slice(_COLUMNS, None)),
        ):
            grid.fill(headings[part], [row[part] for row in rows], names)
            grid.setVisible(bool(headings[part]))
        trips = tr(
            "Trips: {trips_assigned:,.0f} assigned, {trips_intrazonal:,.0f} intrazonal, "
            "{trips_unassigned:,.0f} unassigned."
        )
        self._trips.setText(trips.format(**saved.scenarios[list(baseline_of).index(view.scenario)]))

    def _choose_view(self) -> None:
        boxes = (self.scenario, self.slot, self.vehicle_class, self.compared_with, self.map)
        view = View(*(box.currentData() for box in boxes))
        self._runner.show(replace(view, is_playing=self._is_playing()))


def _heading(measure: Measure) -> str:
    parts = filter(None, [measure.title, measure.unit and f"({measure.unit})"])
    return "\n".join(fill(part, _HEADING_LETTERS, break_long_words=False) for part in parts)


def _controller() -> Any:
    return iface.mapCanvas().temporalController()
