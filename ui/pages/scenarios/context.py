"""What the parts of the Scenarios tab share."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QSizePolicy, QToolButton, QWidget

from ....core.study.editing.outline import baseline_positions
from ....core.study.editing.references import Document
from ...document.distance_unit import DistanceUnit
from ...document.draft import Draft
from ...document.road_features import SelectedRoads, select_like, selected_roads, study_roads
from ...maps.own_layers import table_of
from ...maps.scenario_tools import SketchTool, Snapper
from ...maps.view import DIFFERENCE, LINKS
from ...shell.i18n import tr
from ...widgets.form import tell
from ...widgets.grid import Grid
from .preview import Preview


@dataclass(frozen=True)
class Context:
    page: QWidget
    draft: Draft
    iface: Any
    guarded: Callable[..., Callable[..., None]]
    preview: Preview
    position: Callable[[], int]  # of the chosen scenario
    unit: Callable[[], DistanceUnit]
    # After an edit: show that scenario, and that toll system if one is named.
    reveal: Callable[[Document, str], None]

    def scenario(self) -> Document:
        return self.draft.document["scenarios"][self.position()]

    def baselines(self) -> list[int]:
        return baseline_positions(self.draft.document)

    def is_baseline(self) -> bool:
        return self.baselines()[self.position()] == self.position()

    def button(self, icon: str, text: str, act: Callable[[], object]) -> QToolButton:
        button = QToolButton()
        button.setIcon(QgsApplication.getThemeIcon(icon))
        button.setText(text)
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        # Taking the focus ends an edit in progress.
        button.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        button.clicked.connect(self.guarded(act))
        return button

    def tool(
        self,
        shape: str,
        hint: QLabel,
        on_end: Callable[..., object],
        snapper: Snapper | None = None,
    ) -> SketchTool:
        """Return a map tool that hides `hint` when it ends, in whatever way."""
        tool = SketchTool(self.iface.mapCanvas(), shape, snapper)
        tool.finished.connect(lambda clicks: self.guarded(on_end, clicks)())
        tool.deactivated.connect(hint.hide)
        return tool

    def selected_roads(self, hint: QLabel) -> SelectedRoads | None:
        """Return the selected roads. If there are none, ready the map for selecting them."""
        for layer in self.draft.project.mapLayers().values():
            if table_of(layer) in (LINKS, DIFFERENCE) and layer.selectedFeatureCount():
                select_like(layer, self.draft)
        roads = selected_roads(self.draft)
        hint.hide()
        if roads is None:
            layer = study_roads(self.draft)[0].layer
            if (node := self.draft.project.layerTreeRoot().findLayer(layer.id())) is not None:
                node.setItemVisibilityCheckedParentRecursive(True)
            self.iface.setActiveLayer(layer)
            self.iface.actionSelect().trigger()
            tell(hint, tr("Select the roads on the map, and press the button again. Shift adds."))
        return roads

    def clear_selection(self) -> None:
        """Unselect the roads, or the next button would act on the same roads."""
        for roads in study_roads(self.draft):
            roads.layer.removeSelection()


def button_grid(*buttons: QWidget) -> QWidget:
    """Lay the buttons out two abreast."""
    box = QWidget()
    layout = QGridLayout(box)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(2)
    for position, button in enumerate(buttons):
        layout.addWidget(button, *divmod(position, 2))
    return box


def lock_column(grid: Grid, column: int) -> None:
    was_blocked = grid.blockSignals(True)
    for row in range(grid.rowCount()):
        grid.item(row, column).setFlags(Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable)
    grid.blockSignals(was_blocked)
