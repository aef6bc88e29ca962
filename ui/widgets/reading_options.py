"""A small dialog for what a file does not say about itself."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QWidget

from ...core.study.editing.references import Document
from ...core.study.keys import keys_of
from ...core.study.sources import Source
from ..shell.i18n import tr
from .grid import set_or_drop
from .key_rows import tooltip
from .wheel import guard_wheel


def ask_reading_options(parent: QWidget, source: Document) -> bool:
    """Edit the source's keys. Returns whether the user accepted."""
    dialog = QDialog(parent)
    dialog.setWindowTitle(tr("How to read the file"))
    rows, boxes = QFormLayout(dialog), {}
    usual = {"layer": [], "encoding": ["utf-8", "cp932", "cp1252"], "decimal": [".", ","]}
    for name, choices in usual.items():
        key = keys_of(Source)[name]
        box = boxes[name] = QComboBox()
        box.setEditable(True)
        box.addItems(["", *choices])
        box.setCurrentText(source.get(name, ""))
        box.lineEdit().setPlaceholderText(tr("detect"))
        box.setToolTip(tooltip(key))
        rows.addRow(tr(key.label), box)
    standard = QDialogButtonBox.StandardButton
    buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    rows.addRow(buttons)
    guard_wheel(dialog)
    if not dialog.exec():
        return False
    for name, box in boxes.items():
        set_or_drop(source, name, box.currentText().strip() or None)
    return True
