"""Undo and redo, of every edit to the draft."""

from __future__ import annotations

import copy
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QApplication, QLineEdit

from ...core.study.editing.references import Document
from .draft import Draft

_MOST_STEPS = 100


class History(QObject):
    changed = pyqtSignal()

    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self._draft = draft
        self.clear()
        draft.replaced.connect(self.clear)
        draft.edited.connect(self._record)

    def clear(self) -> None:
        self.earlier: list[Document] = []
        self.later: list[Document] = []
        self._present = copy.deepcopy(self._draft.document)
        self._typed_in: Any = None
        self._is_restoring = False
        self.changed.emit()

    def undo(self) -> None:
        self._restore(self.earlier, self.later)

    def redo(self) -> None:
        self._restore(self.later, self.earlier)

    def _record(self) -> None:
        document, focus = self._draft.document, QApplication.focusWidget()
        if self._is_restoring or document == self._present:
            return
        # The letters typed into one box are one step.
        if focus is None or focus is not self._typed_in:
            self.earlier = [*self.earlier[1 - _MOST_STEPS :], self._present]
        self._typed_in = focus if isinstance(focus, QLineEdit) else None
        self._present = {  # unchanged parts are shared, as some hold long tables
            key: self._present[key] if self._present.get(key, ...) == part else copy.deepcopy(part)
            for key, part in document.items()
        }
        self.later = []
        self.changed.emit()

    def _restore(self, source: list[Document], target: list[Document]) -> None:
        if not source:
            return
        target.append(self._present)
        state, document = source.pop(), self._draft.document
        for key in document.keys() - state:
            del document[key]
        document.update({k: copy.deepcopy(v) for k, v in state.items() if document.get(k) != v})
        self._is_restoring, self._typed_in = True, None
        try:
            self._draft.restructure()
        finally:
            self._is_restoring = False
        self._present = copy.deepcopy(document)
        self.changed.emit()
