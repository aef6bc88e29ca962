"""The warning about maps on show whose style or filter is at odds with their data."""

from __future__ import annotations

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget
from qgis.utils import iface

from ..maps.own_layers import OwnLayers
from ..maps.qml import renderer_text
from ..maps.style_checks import style_warnings
from ..maps.view import ALL_CLASSES
from ..widgets.form import alert
from .runner import Runner


class StyleWatch(QObject):
    """Checks the maps once, for all the tabs that show the warning."""

    checked = pyqtSignal(str)

    def __init__(self, project: QgsProject, runner: Runner) -> None:
        super().__init__(runner)
        self._own, self._runner = OwnLayers(project), runner
        self._state: list[tuple[str, ...]] = []
        runner.shown.connect(self._check)
        iface.mapCanvas().mapCanvasRefreshed.connect(self._check)  # as after restyling

    def shut_down(self) -> None:
        iface.mapCanvas().mapCanvasRefreshed.disconnect(self._check)

    def _check(self) -> None:
        maps = [own for own in self._own.maps() if own.node.isVisible() and own.layer.isValid()]
        # Checking may read every row, and the map is refreshed at each pan.
        state = [
            (x.layer.name(), x.layer.source(), renderer_text(x.layer.renderer())) for x in maps
        ]
        if state == self._state:
            return
        self._state, saved = [*state], self._runner.saved
        classes = [ALL_CLASSES, *([] if saved is None else saved.study.class_names)]
        lines = [
            f"{own.layer.name()}. {warning}" if len(maps) > 1 else warning
            for own in maps
            for warning in style_warnings(own, classes)
        ]
        self.checked.emit("\n".join(lines))


class StyleAlert(QWidget):
    def __init__(self, watch: StyleWatch) -> None:
        super().__init__()
        self.label, column = alert(), QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.label)
        self.hide()
        watch.checked.connect(self._show)

    def _show(self, text: str) -> None:
        self.label.setText(text)
        self.setVisible(bool(text))
