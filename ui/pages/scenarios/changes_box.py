"""The buttons that change the chosen scenario's roads and trips, and the list of its changes."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsPointXY
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QHeaderView

from ....core.base.errors import Findings, TollscapeError
from ....core.base.progress import Monitor
from ....core.jobs.scenario_map import prepare_scenario
from ....core.network.turn_picking import turn_between
from ....core.solving.session import Session
from ....core.study.editing.changes import drop_systems_of_removed_roads
from ....core.study.study import Study
from ...document.road_features import study_roads
from ...maps.scenario_snapping import snap_to_roads
from ...maps.scenario_tools import LINE, TWO_PLACES, Click, Snap
from ...shell.i18n import tr
from ...widgets.form import Form, alert, tell
from ...widgets.grid import Grid
from .change_dialogs import ChangeDialog, CloseDialog, GrowthDialog, TurnDialog
from .change_list import Change, changes_of
from .context import Context, button_grid
from .road_dialog import RoadDialog


class ChangesBox(Form):
    def __init__(self, context: Context) -> None:
        super().__init__(context.draft)
        self._context, self._changes = context, list[Change]()
        self.hint, self.grid = alert(), ChangeGrid()
        self.road_tool = context.tool(LINE, self.hint, self._add_road, self._snap_to_node)
        self.turn_tool = context.tool(TWO_PLACES, self.hint, self._find_turn, self._snap_to_link)
        button = context.button
        self.road_button = button("/mActionCaptureLine.svg", tr("Draw a new road"), self._draw_road)
        self.growth_button = button("/histogram.svg", tr("Grow the demand"), self._grow)
        self.change_button = button(
            "/mActionToggleEditing.svg", tr("Change the selected roads"), self._change
        )
        self.close_button = button(
            "/mActionDeleteSelectedFeatures.svg", tr("Close the selected roads"), self._close
        )
        self.turn_button = button("/mActionReverseLine.svg", tr("Ban a turn"), self._pick_turn)
        self.remove_button = button("/symbologyRemove.svg", tr("Remove the change"), self._remove)
        rows = self.section(tr("Roads and trips"))
        buttons = self.road_button, self.growth_button, self.change_button, self.close_button
        rows.addRow(button_grid(*buttons, self.turn_button, self.remove_button))
        rows.addRow(self.hint)
        rows.addRow(self.grid)
        self.hint.hide()
        self.shows(self._show)
        self.grid.row_chosen.connect(self.refresh)

    def stop_tools(self) -> None:
        for tool in (self.road_tool, self.turn_tool):
            tool.stop()
        self.hint.hide()

    def _show(self) -> None:
        self._changes = changes_of(self.draft.document, self._context.scenario())
        self.grid.fill([""], [[change.text] for change in self._changes])
        for row, change in enumerate(self._changes):
            item, flags = self.grid.item(row, 0), Qt.ItemFlag
            item.setToolTip(change.text)
            is_active, font = flags.ItemIsEnabled | flags.ItemIsSelectable, item.font()
            item.setFlags(is_active if change.remove else flags.ItemIsEnabled)
            font.setItalic(change.remove is None)
            item.setFont(font)
        self.grid.setVisible(bool(self._changes))
        self.remove_button.setVisible(any(change.remove for change in self._changes))
        self.remove_button.setEnabled(bool(self.grid.selectedItems()))

    def _remove(self) -> None:
        if remove := self._changes[self.grid.selected_row()].remove:
            remove()
            drop_systems_of_removed_roads(self.draft.document)
            self.draft.restructure()

    def _grow(self) -> None:
        GrowthDialog(self._context).open()

    def _change(self) -> None:
        if (roads := self._context.selected_roads(self.hint)) is not None:
            ChangeDialog(self._context, roads).open()

    def _close(self) -> None:
        if (roads := self._context.selected_roads(self.hint)) is not None:
            CloseDialog(self._context, roads).open()

    def _snap_to_node(self, point: QgsPointXY, _count: int) -> Snap | None:
        return snap_to_roads(point, self._context.iface.mapCanvas(), self.draft, to_nodes=True)

    def _snap_to_link(self, point: QgsPointXY, _count: int) -> Snap | None:
        return snap_to_roads(point, self._context.iface.mapCanvas(), self.draft, to_nodes=False)

    def _draw_road(self) -> None:
        study_roads(self.draft)  # which refuses if there are none
        self.road_tool.start()
        text = tr("Click along it, and double-click its end. A square marks a snap. Esc cancels.")
        tell(self.hint, text)

    def _add_road(self, clicks: list[Click]) -> None:
        RoadDialog(self._context, clicks).open()

    def _pick_turn(self) -> None:
        study_roads(self.draft)
        self.turn_tool.start()
        tell(self.hint, tr("Click the link before the turn, and then the one after. Esc cancels."))

    def _find_turn(self, clicks: list[Click]) -> None:
        position, scenario = self._context.position(), self._context.scenario()
        places = [np.array([x.snap.target.x(), x.snap.target.y()]) for x in clicks if x.snap]

        def turn(study: Study, session: Session, monitor: Monitor) -> dict[str, str]:
            prepared = prepare_scenario(study, position, Findings(monitor.tick), monitor, session)
            return turn_between(prepared.case.roads, *places)

        def ask(answer: Any) -> None:
            if isinstance(answer, TollscapeError):
                tell(self.hint, str(answer))
            elif self._context.scenario() is scenario:
                TurnDialog(self._context, answer).open()

        self._context.preview.ask(turn, ask)


class ChangeGrid(Grid):
    """A long entry is cut short, rather than widen the table."""

    def __init__(self) -> None:
        super().__init__(text_columns=1, read_only=True)
        self.horizontalHeader().hide()
        self.setWordWrap(False)

    def _fit_columns(self) -> None:
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
