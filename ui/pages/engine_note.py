"""The line that tells which engine solves, and how to get the faster one."""

from __future__ import annotations

import html

import numpy as np
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QMessageBox

from ...core.worker.engine import COMPILED, FAILED, NOT_INSTALLED, TURNED_OFF, Engine
from ...core.worker.interpreter import interpreters
from ..shell.i18n import tr


class EngineNote(QLabel):
    def __init__(self, engine: Engine) -> None:
        super().__init__()
        self._engine = engine
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setWordWrap(True)
        self.setContentsMargins(4, 0, 4, 0)
        self.linkActivated.connect(self._explain)
        self.refresh()

    def refresh(self) -> None:
        if self._engine.state == COMPILED:
            self.setText(tr("Engine: compiled (numba), in a process of its own"))
        else:
            self.setText(f'{tr("Engine: NumPy.")} <a href="how">{tr("Get the faster one…")}</a>')

    def advice(self) -> str:
        python = next(iter(interpreters()), "python3")
        # Naming QGIS's own NumPy keeps pip from putting another in front of it.
        command = f'"{python}" -m pip install --user numba numpy=={np.__version__}'
        return {
            NOT_INSTALLED: tr(
                "With numba, Tollscape solves several times faster and gives the same answers. "
                "Install it as below (on Windows, in the OSGeo4W Shell), and restart QGIS. On "
                "Debian or Ubuntu, install the package python3-numba instead.\n\n{command}"
            ),
            TURNED_OFF: tr(
                "TOLLSCAPE_KERNELS is set to numpy. Remove it in Settings > Options > System, and "
                "restart QGIS."
            ),
            FAILED: tr(
                "The compiled engine would not start ({failure}), so NumPy is used. The answers "
                "are the same. Install numba again, or set TOLLSCAPE_PYTHON to QGIS's Python in "
                "Settings > Options > System. Then restart QGIS."
            ),
        }[self._engine.state].format(command=command, failure=self._engine.failure)

    def _explain(self) -> None:
        text = html.escape(self.advice()).replace("\n", "<br>")
        QMessageBox.information(self, "Tollscape", f"<p>{text}</p>")
