"""The questions that several parts of the dock ask."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtWidgets import QFileDialog, QMessageBox, QWidget

from ..document.draft import Draft
from ..shell.i18n import tr


def confirms(parent: QWidget, question: str) -> bool:
    return QMessageBox.question(parent, "Tollscape", question) == QMessageBox.StandardButton.Yes


def may_replace_study(parent: QWidget, draft: Draft) -> bool:
    question = tr("The study has changes that are not saved. Discard them?")
    return not draft.has_changes or confirms(parent, question)


def home_folder(draft: Draft) -> Path:
    return Path(draft.project.homePath() or (draft.path.parent if draft.path else Path.home()))


def ask_new_file(parent: QWidget, title: str, start: Path, name_filter: str) -> Path | None:
    dialog = QFileDialog(parent, title, str(start), name_filter)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(start.suffix)  # before the question about replacing a file
    return Path(dialog.selectedFiles()[0]) if dialog.exec() else None


def ask_export_folder(parent: QWidget, draft: Draft) -> Path | None:
    title, start = tr("Export to a folder"), str(home_folder(draft))
    chosen = QFileDialog.getExistingDirectory(parent, title, start)
    return Path(chosen) if chosen else None


def ask_study_file(parent: QWidget, title: str, start: Path | str) -> str:
    """The path of a study to read; "" if the user cancels."""
    return QFileDialog.getOpenFileName(parent, title, str(start), tr("Studies (*.json)"))[0]
