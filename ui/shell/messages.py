"""Tollscape's line in QGIS's message bar."""

from __future__ import annotations

import html
from collections.abc import Sequence
from typing import Any

from qgis.core import Qgis
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QMessageBox, QPushButton

from .i18n import tr

_UNTIL_CLOSED, _BRIEF_SECONDS = 0, 6


class Messages:
    """Shows one message at a time, so that an error goes once it is corrected."""

    def __init__(self, bar: Any) -> None:
        self._bar = bar
        self._item: Any = None
        self._pending: tuple[str, Any, int] = ("", None, 0)
        # A moment later, or QGIS's own "Task failed" would cover the reason.
        self._timer = QTimer()
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(lambda: self._push(*self._pending))

    def error(self, text: str) -> None:
        self._show(text, Qgis.MessageLevel.Critical, _UNTIL_CLOSED)

    def outcome(self, text: str, warnings: Sequence[str]) -> None:
        """Tell that something is done, after any warnings that come with it."""
        tell = self.warning if warnings else self.success
        tell("\n".join([*warnings, text]))

    def warning(self, text: str) -> None:
        self._show(text, Qgis.MessageLevel.Warning, _UNTIL_CLOSED)

    def success(self, text: str) -> None:
        self._show(text, Qgis.MessageLevel.Success, _BRIEF_SECONDS)

    def info(self, text: str) -> None:
        self._show(text, Qgis.MessageLevel.Info, _BRIEF_SECONDS)

    def clear(self) -> None:
        self._timer.stop()
        if any(item is self._item for item in self._bar.items()):
            self._bar.popWidget(self._item)
        self._item = None

    def _show(self, text: str, level: Any, seconds: int) -> None:
        self.clear()
        self._pending = (text, level, seconds)
        self._timer.start(0)

    def _push(self, text: str, level: Any, seconds: int) -> None:
        lines = [html.escape(line, quote=False) for line in text.splitlines()]
        self._item = self._bar.createMessage("Tollscape", lines[0])
        if len(lines) > 1:
            button = QPushButton(tr("Show all {}").format(len(lines)))
            details = "".join(f"<p>{line}</p>" for line in lines)
            button.clicked.connect(lambda: QMessageBox.information(self._bar, "Tollscape", details))
            self._item.layout().addWidget(button)
        self._bar.pushWidget(self._item, level, seconds)
