"""The warning over results that an edited study no longer matches."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QLabel

from ..shell.i18n import tr
from ..widgets.form import alert
from .runner import Runner


def stale_note(runner: Runner) -> QLabel:
    label = alert(tr("Out of date: the study has changed since this run. Press Run."))
    label.hide()
    runner.stale_changed.connect(label.setVisible)
    return label
