"""A tree whose rows are as tall as their wrapped text. Qt's own cuts each to one line."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QRect, QSize, Qt
from qgis.PyQt.QtWidgets import QStyledItemDelegate, QTreeWidget

_MARGIN_PIXELS = 6


class _WrappingDelegate(QStyledItemDelegate):
    def sizeHint(self, option: Any, index: Any) -> QSize:
        size, tree = super().sizeHint(option, index), self.parent()
        if not index.parent().isValid():
            return size
        width = tree.viewport().width() - 2 * tree.indentation() - 2 * _MARGIN_PIXELS
        box, wraps = QRect(0, 0, width, 0), int(Qt.TextFlag.TextWordWrap)
        text = option.fontMetrics.boundingRect(box, wraps, index.data())
        return QSize(width, text.height() + _MARGIN_PIXELS)


class WrappingTree(QTreeWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setHeaderHidden(True)
        self.setWordWrap(True)
        self.setAlternatingRowColors(True)
        self.setIndentation(12)
        self.setVerticalScrollMode(QTreeWidget.ScrollMode.ScrollPerPixel)
        self.setItemDelegate(_WrappingDelegate(self))

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self.scheduleDelayedItemsLayout()
