"""What the dock shares with its pages."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from qgis.PyQt.QtWidgets import QPushButton

from ..document.draft import Draft
from ..shell.messages import Messages
from ..shell.task import explained
from .runner import Runner


@dataclass(frozen=True)
class DockServices:
    draft: Draft
    runner: Runner
    messages: Messages
    iface: Any

    def guarded(self, act: Callable[..., object], *arguments: Any) -> Callable[..., None]:
        """Make a slot whose failures reach the message bar, not a Python error window."""

        def slot(*_: Any) -> None:
            try:
                act(*arguments)
            except Exception as error:
                self.messages.error(str(explained(error)))

        return slot

    def button(self, text: str, act: Callable[..., object], *arguments: Any) -> QPushButton:
        """Make a button that is off while a job runs."""
        button = QPushButton(text)
        button.clicked.connect(self.guarded(act, *arguments))
        self.runner.busy_changed.connect(button.setDisabled)
        return button
