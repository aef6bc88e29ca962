"""The line that tells which engine solves, and installs or removes the faster one."""

from __future__ import annotations

import html

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QMessageBox

from ...core.worker.engine import COMPILED, FAILED, NOT_INSTALLED, TURNED_OFF
from ..shell.i18n import tr
from ..shell.messages import Messages
from ..widgets.dialogs import confirms
from .runner import Runner

_GET, _REMOVE = "get", "remove"
_LINK_STYLE = 'style="color: #2b85d0"'  # legible in the light and the dark theme


class EngineNote(QLabel):
    def __init__(self, runner: Runner, messages: Messages) -> None:
        super().__init__()
        self._runner, self._engine, self._messages = runner, runner.engine, messages
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setWordWrap(True)
        self.setContentsMargins(4, 0, 4, 0)
        self.linkActivated.connect(self._follow_link)
        self.refresh()

    def refresh(self) -> None:
        is_compiled = self._engine.state == COMPILED
        links = {} if is_compiled else {_GET: tr("Get the faster one…")}
        if self._engine.private_numba.is_installed:
            links[_REMOVE] = tr("Remove numba…")
        if self._runner.job is not None:  # one job at a time
            links.clear()
        engine = tr("Engine: compiled (numba).") if is_compiled else tr("Engine: NumPy.")
        anchors = (f'<a href="{link}" {_LINK_STYLE}>{text}</a>' for link, text in links.items())
        self.setText(" ".join([engine, *anchors]))

    def advice(self) -> str:
        """Word what *Get the faster one…* says: a question, unless the engine is turned off."""
        return {
            NOT_INSTALLED: tr(
                "With numba, Tollscape solves several times faster and gives the same answers.\n\n"
                "pip will download numba and llvmlite, which take about 200 MB in:\n{folder}\n\n"
                "QGIS's own packages stay as they are, and you can remove numba here at any time."
                "\n\nInstall it now?"
            ),
            TURNED_OFF: tr(
                "TOLLSCAPE_KERNELS is set to numpy. Remove it in Settings > Options > System, and "
                "restart QGIS."
            ),
            FAILED: tr(
                "The compiled engine would not start ({failure}), so NumPy is used. The answers "
                "are the same. If QGIS's Python was not found, set TOLLSCAPE_PYTHON to it in "
                "Settings > Options > System.\n\nOtherwise pip can download a new numba, which "
                "takes about 200 MB in:\n{folder}\n\nInstall it now?"
            ),
        }[self._engine.state].format(
            folder=self._engine.private_numba.home, failure=self._engine.failure
        )

    def _follow_link(self, link: str) -> None:
        if link == _REMOVE:
            question = tr("Remove the numba that Tollscape installed in {folder}?")
            if confirms(self, _as_html(question.format(folder=self._engine.private_numba.home))):
                self._runner.start(
                    tr("Tollscape: removing numba"),
                    self._engine.remove_numba,
                    lambda _: self._messages.success(tr("numba is removed.")),
                )
        elif self._engine.state == TURNED_OFF:
            QMessageBox.information(self, "Tollscape", _as_html(self.advice()))
        elif confirms(self, _as_html(self.advice())):
            installed = tr("numba is installed. The first run takes longer, while it compiles.")
            self._messages.clear()
            self._runner.start(
                tr("Tollscape: installing numba"),
                self._engine.install_numba,
                lambda _: self._messages.success(installed),
            )


def _as_html(text: str) -> str:
    return "<p>{}</p>".format(html.escape(text).replace("\n", "<br>"))
