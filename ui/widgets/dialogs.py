"""The questions that several parts of the dock ask."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from qgis.PyQt.QtWidgets import QFileDialog, QMessageBox, QWidget

from ...core.io.saving.study_file import STUDY_NAME
from ...core.study.editing.references import PENDING_INVESTMENT
from ..document.draft import Draft
from ..shell.i18n import tr
from ..shell.workspace import unused_folder


def confirms(parent: QWidget, question: str) -> bool:
    return QMessageBox.question(parent, "Tollscape", question) == QMessageBox.StandardButton.Yes


def may_replace_study(parent: QWidget, draft: Draft) -> bool:
    """Return whether the study may go, after offering to save its changes."""
    if not draft.has_changes:
        return True
    button = QMessageBox.StandardButton
    question = tr("The study has changes that are not saved. Save them first?")
    choices = button.Save | button.Discard | button.Cancel
    answer = QMessageBox.question(parent, "Tollscape", question, choices, button.Save)
    return ask_and_save(parent, draft) if answer == button.Save else answer == button.Discard


def ask_and_save(parent: QWidget, draft: Draft) -> bool:
    question = tr(
        "The figures under Appraise > Invest are not in the study until you press Appraise there. "
        "Save the study without them?"
    )
    if PENDING_INVESTMENT in draft.document and not confirms(parent, question):
        return False
    start = draft.path or home_folder(draft) / STUDY_NAME
    if path := ask_new_file(parent, tr("Save the study"), start, tr("Studies (*.json)")):
        draft.save(path)
    return path is not None


def ask_new_study(parent: QWidget, title: str, draft: Draft, ending: str) -> Path | None:
    """Ask where a job is to write a study. The dialog opens in a new folder."""
    stem = draft.path.stem if draft.path else "study"
    folder = unused_folder(home_folder(draft), f"{stem}-{ending}")
    with suppress(OSError):  # the dialog then opens elsewhere
        folder.mkdir()
    try:
        return ask_new_file(parent, title, folder / STUDY_NAME, tr("Studies (*.json)"))
    finally:
        with suppress(OSError):
            folder.rmdir()  # the job makes it again, if it was chosen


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
    """Ask for the path of a study to read. It is "" if the user cancels."""
    return QFileDialog.getOpenFileName(parent, title, str(start), tr("Studies (*.json)"))[0]
