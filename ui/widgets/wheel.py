"""Keeps the mouse wheel, on its way down a form, from changing the controls that it passes."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QComboBox, QTabBar, QWidget

_WHEELED = (QComboBox, QAbstractSpinBox, QTabBar)


class _WheelGuard(QObject):
    def eventFilter(self, control: Any, event: Any) -> bool:
        if event.type() != QEvent.Type.Wheel or control.hasFocus():
            return False
        event.ignore()  # Qt then offers it to the parent, which scrolls
        return True


# Not a child of each control: PyQt would drop it with the wrapper of one that Qt itself made.
_GUARD = _WheelGuard()


def guard_wheel(widget: QWidget) -> None:
    """Let the widget, and each control now in it, take the wheel only while it has the focus."""
    for control in (widget, *widget.findChildren(_WHEELED)):
        if isinstance(control, _WHEELED):
            control.installEventFilter(_GUARD)
            if control.focusPolicy() == Qt.FocusPolicy.WheelFocus:
                control.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
