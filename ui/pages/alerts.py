"""The warnings over results: out of date, or with a style that is at odds with their data."""

from __future__ import annotations

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QLabel
from qgis.utils import iface

from ..maps.own_layers import OwnLayers
from ..maps.qml import renderer_text
from ..maps.style_checks import style_warnings
from ..maps.view import ALL_CLASSES
from ..shell.i18n import tr
from ..widgets.form import alert, tell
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


def style_alert(watch: StyleWatch) -> QLabel:
    label = alert()
    label.hide()
    watch.checked.connect(lambda text: tell(label, text))
    return label


def stale_note(runner: Runner) -> QLabel:
    label = alert(tr("Out of date: the study has changed since this run. Press Run."))
    label.hide()
    runner.stale_changed.connect(label.setVisible)
    return label
