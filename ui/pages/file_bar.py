"""The buttons that start, open and save a study."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QSize, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QMenu, QToolBar, QToolButton
from qgis.utils import iface

from ...core.study.document import load_study
from ...core.study.editing.references import road_layers
from ..document.draft import Draft
from ..document.examples import with_translated_names
from ..document.history import History
from ..maps.backdrop import add_study_layers, put_away_other_studies, study_layers
from ..maps.credits import show_credits
from ..maps.framing import take_crs, zoom_to
from ..shell.i18n import tr
from ..shell.messages import Messages
from ..widgets.dialogs import ask_and_save, ask_study_file, home_folder, may_replace_study
from .services import DockServices


def open_study(draft: Draft, messages: Messages, path: Path, *, is_example: bool = False) -> None:
    study = with_translated_names(load_study(path)) if is_example else load_study(path)
    earlier_crs = [layer.crs() for layer in (*draft.layers(), *study_layers(draft.project))]
    earlier_ids = [layer.id() for layer in draft.layers()]
    add_study_layers(draft.project, draft.open(study, path), study.name, path.parent)
    put_away_other_studies(draft.project, draft.layers())
    roads = draft.layer(road_layers(draft.document)[0])
    if roads is not None and roads.id() not in earlier_ids:
        take_crs(draft.project, roads, earlier_crs)
        zoom_to(iface.mapCanvas(), draft.project, roads, may_stay_inside=False)
    show_credits(draft.project, study)
    messages.clear()
    absent = sorted({str(s.path) for s in study.files() if s.path and not s.path.exists()})
    if absent:
        message = tr("{} does not exist. Choose the layer again, or restore the file.")
        messages.warning("\n".join(map(message.format, absent)))


class FileBar(QToolBar):
    started_new = pyqtSignal()
    example_chosen = pyqtSignal(str)

    def __init__(self, services: DockServices) -> None:
        super().__init__()
        draft, guarded = services.draft, services.guarded
        self._draft, self._messages, self.examples = draft, services.messages, QMenu(self)
        self.setIconSize(QSize(16, 16))
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        for icon, text, act in (
            ("/mActionFileNew.svg", tr("New"), self._ask_new),
            ("/mActionFileOpen.svg", tr("Open…"), self._ask_open),
            ("/mActionFileSave.svg", tr("Save…"), self._ask_save),
        ):
            # Not addAction(text, slot): PyQt may drop it when any plugin disconnects a slot.
            self.addAction(QgsApplication.getThemeIcon(icon), text).triggered.connect(guarded(act))
        for name, title in (
            ("bay-city", tr("Bay city")),
            ("ring-radial", tr("Ring and radials")),
            ("one-link", tr("One link in the morning peak")),
            ("bay-city/cordon.json", tr("Bay city: a cordon")),
            ("bay-city/toll-road.json", tr("Bay city: a planned toll road")),
        ):
            self.examples.addAction(title).triggered.connect(guarded(self._ask_example, name))
        button = QToolButton()
        button.setText(tr("Open example"))
        button.setMenu(self.examples)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.addWidget(button)
        self._replacing = [*self.actions()[:2], button]
        self.history = History(draft)
        self.undo_button = self._icon_button(
            "/mActionUndo.svg", tr("Undo the last edit of the study")
        )
        self.redo_button = self._icon_button("/mActionRedo.svg", tr("Redo"))
        self.undo_button.clicked.connect(guarded(self.history.undo))
        self.redo_button.clicked.connect(guarded(self.history.redo))
        self.history.changed.connect(self._show_history)
        self._show_history()

    def show_busy(self, is_busy: bool) -> None:
        """Disable what would replace a job's study. It can be edited and saved meanwhile."""
        for control in self._replacing:
            control.setEnabled(not is_busy)

    def _icon_button(self, icon: str, tip: str) -> QToolButton:
        button = QToolButton()
        button.setIcon(QgsApplication.getThemeIcon(icon))
        button.setToolTip(tip)
        button.setFocusPolicy(Qt.FocusPolicy.StrongFocus)  # which ends an edit in progress
        self.addWidget(button)
        return button

    def _show_history(self) -> None:
        self.undo_button.setEnabled(bool(self.history.earlier))
        self.redo_button.setEnabled(bool(self.history.later))

    def _ask_new(self) -> None:
        if may_replace_study(self, self._draft):
            self._draft.start_new()
            self.started_new.emit()

    def _ask_example(self, name: str) -> None:
        if may_replace_study(self, self._draft):
            self.example_chosen.emit(name)

    def _ask_open(self) -> None:
        start = self._draft.path or home_folder(self._draft)
        path = ask_study_file(self, tr("Open a study"), start)
        if path and may_replace_study(self, self._draft):
            open_study(self._draft, self._messages, Path(path))

    def _ask_save(self) -> None:
        if ask_and_save(self, self._draft):
            self._messages.success(tr("Saved {}").format(self._draft.path))
