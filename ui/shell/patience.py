"""Waits until layers may be changed.

QGIS's dialogs and menus keep bare pointers to a layer, its legend and its symbols. If a timer or
a task removes, restyles or reloads the layer meanwhile, QGIS dies when the dialog closes.
"""

from __future__ import annotations

from collections.abc import Callable

from qgis import utils
from qgis.PyQt.QtCore import QObject, QTimer
from qgis.PyQt.QtWidgets import QApplication

_RETRY_MS = 50
# These hold a layer even where they are not modal.
_LAYER_DIALOGS = ("QgsVectorLayerProperties", "QgsSymbolSelectorDialog")


def layers_are_held() -> bool:
    """Whether a dialog or a menu is open, or QGIS is busy with a project."""
    if utils.iface is None:
        return False
    if QApplication.activeModalWidget() or QApplication.activePopupWidget():
        return True
    windows = (window for window in QApplication.topLevelWidgets() if window.isVisible())
    has_dialog = any(window.inherits(name) for window in windows for name in _LAYER_DIALOGS)
    return has_dialog or utils.iface.mapCanvas().isFrozen()


class Waiter(QObject):
    """Makes calls in the order given, each as soon as nothing holds the layers."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._calls: list[Callable[[], None]] = []
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._make_calls)

    @property
    def is_waiting(self) -> bool:
        return bool(self._calls)

    def call(self, act: Callable[[], None]) -> None:
        """At once, if it may."""
        self._calls.append(act)
        self._make_calls()

    def call_soon(self, act: Callable[[], None]) -> None:
        """From the event loop, and once however often it is asked for until then."""
        if act not in self._calls:
            self._calls.append(act)
        self._timer.start(0)

    def drop(self) -> None:
        self._calls.clear()

    def _make_calls(self) -> None:
        try:
            while self._calls and not layers_are_held():
                self._calls.pop(0)()
        finally:
            if self._calls:
                self._timer.start(_RETRY_MS)
