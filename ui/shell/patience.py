"""Waits until layers may be changed.

QGIS's dialogs and menus keep bare pointers to a layer, its legend and its symbols. If a timer or
a task removes, restyles or reloads the layer meanwhile, QGIS dies when the dialog closes.
"""

from __future__ import annotations

from collections.abc import Callable

from qgis import utils
from qgis.PyQt.QtCore import QObject, QTimer
from qgis.PyQt.QtWidgets import QApplication, QWidget

DOCK_NAME = "TollscapeDock"
_RETRY_MS = 50
# These hold a layer even where they are not modal.
_LAYER_DIALOGS = ("QgsVectorLayerProperties", "QgsSymbolSelectorDialog")


def layers_are_held() -> bool:
    """Tell whether a menu or a dialog not the dock's is open, or QGIS is busy with a project."""
    if utils.iface is None:
        return False
    if QApplication.activePopupWidget() or utils.iface.mapCanvas().isFrozen():
        return True
    return any(x.isVisible() and _may_hold_layers(x) for x in QApplication.topLevelWidgets())


def user_is_in_a_dialog() -> bool:
    """Tell if any dialog is open. The dock's own hold the study, which an outcome may change."""
    return QApplication.activeModalWidget() is not None or layers_are_held()


def _may_hold_layers(window: QWidget) -> bool:
    owner = window
    while owner is not None and owner.objectName() != DOCK_NAME:
        owner = owner.parentWidget()
    return owner is None and (window.isModal() or any(map(window.inherits, _LAYER_DIALOGS)))


class Waiter(QObject):
    """Makes calls in the order given, each as soon as it need not wait."""

    def __init__(self, parent: QObject, must_wait: Callable[[], bool] = layers_are_held) -> None:
        super().__init__(parent)
        self._must_wait = must_wait
        self._calls: list[Callable[[], None]] = []
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._make_calls)

    @property
    def is_waiting(self) -> bool:
        return bool(self._calls)

    def call(self, act: Callable[[], None]) -> None:
        """Make the call at once if it may be made, or else as soon as it may."""
        self._calls.append(act)
        self._make_calls()

    def call_soon(self, act: Callable[[], None]) -> None:
        """Call from the event loop, and once however often it is asked for until then."""
        if act not in self._calls:
            self._calls.append(act)
        self._timer.start(0)

    def drop(self) -> None:
        self._calls.clear()

    def _make_calls(self) -> None:
        try:
            while self._calls and not self._must_wait():
                self._calls.pop(0)()
        finally:
            if self._calls:
                self._timer.start(_RETRY_MS)
