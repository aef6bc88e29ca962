"""A small editable table that is as tall as its rows, and the numbers typed into it."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QLocale, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QFont
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QHBoxLayout,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QToolButton,
    QWidget,
)

from ...core.io.cells import parse_number
from ..shell.i18n import tr

_MOST_ROWS_SHOWN = 12
_FONT_SHARES = (1, 0.92, 0.84, 0.76)
_FAULTY = QColor(220, 50, 50, 70)


def typed_number(text: str) -> float | str | None:
    """Return the number, None if blank, or else the text, for the study's check to report."""
    if not text.strip():
        return None
    number = parse_number(text, "," if QLocale().decimalPoint() == "," else ".")
    if number is None:
        number = parse_number(text, ".")
    return text.strip() if number is None or number != number else number


def shown_number(value: Any) -> str:
    if isinstance(value, (int, float)):
        return f"{value:.12g}".replace(".", QLocale().decimalPoint())
    return "" if value is None else str(value)


def typed_list(text: str, separators: str = "[;；/]") -> list[Any]:
    return [typed_number(item) for item in re.split(separators, text) if item.strip()]


def shown_list(values: Any, separator: str = "; ") -> str:
    return separator.join(map(shown_number, values if isinstance(values, list) else [values]))


def typed_spaced(text: str) -> list[Any]:
    return typed_list(text, r"\s")


def shown_spaced(values: Any) -> str:
    return shown_list(values, " ")


def set_or_drop(document: dict[str, Any], key: str, value: Any) -> None:
    """Set the key, or leave a blank one out so that its default applies."""
    if value in (None, {}, []):
        document.pop(key, None)
    else:
        document[key] = value


class Grid(QTableWidget):
    # Neither comes from `fill`: a slot that filled the table again would crash Qt.
    edited = pyqtSignal(int, int)
    row_chosen = pyqtSignal()

    def __init__(self, *, text_columns: int = 0, read_only: bool = False) -> None:
        super().__init__()
        self._text_columns, self._is_filling = text_columns, False
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAsNeeded)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.horizontalHeader().setMinimumSectionSize(self.fontMetrics().height() * 3)
        self.horizontalHeader().setHighlightSections(False)
        self.verticalHeader().setHighlightSections(False)
        if read_only:
            self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.itemChanged.connect(self._on_item_changed)
        self.itemSelectionChanged.connect(self._on_selection_changed)
        self.horizontalScrollBar().rangeChanged.connect(self._fit_height)

    def fill(
        self, headings: Sequence[str], rows: Sequence[Sequence[Any]], labels: Sequence[str] = ()
    ) -> None:
        self._is_filling = True
        self.setColumnCount(len(headings))
        self.setRowCount(len(rows))
        self.setHorizontalHeaderLabels(headings)
        self.setVerticalHeaderLabels(labels)
        self.verticalHeader().setVisible(bool(labels))
        for row, values in enumerate(rows):
            for column, value in enumerate(values):
                # Items are reused: this may run inside the signal of one that was just edited.
                if self.item(row, column) is None:
                    self.setItem(row, column, QTableWidgetItem())
                item = self.item(row, column)
                item.setText(shown_number(value))
                self._mark(item)
        self._is_filling = False
        self._fit_columns()
        self._fit_height()

    def set_tooltips(self, *, columns: Iterable[str] = (), rows: Iterable[str] = ()) -> None:
        """Give the headings of a filled table their tooltips."""
        for column, text in enumerate(columns):
            self.horizontalHeaderItem(column).setToolTip(text)
        for row, text in enumerate(rows):
            self.verticalHeaderItem(row).setToolTip(text)

    def text(self, row: int, column: int) -> str:
        return self.item(row, column).text().strip()

    def number(self, row: int, column: int) -> float | str | None:
        return typed_number(self.text(row, column))

    def selected_row(self) -> int:
        return min(max(self.currentRow(), 0), self.rowCount() - 1)

    def keyPressEvent(self, event: Any) -> None:
        item = self.currentItem()
        is_delete = event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace)
        if is_delete and item is not None and self._is_editable():
            item.setText("")
        else:
            super().keyPressEvent(event)

    def _is_editable(self) -> bool:
        return self.editTriggers() != QAbstractItemView.EditTrigger.NoEditTriggers

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._fit_columns()

    def _fit_columns(self) -> None:
        """Give each column what its text needs, and an equal part of what is left."""
        header, columns = self.horizontalHeader(), range(self.columnCount())
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        needed = self._needed_widths()
        spare = max(self.viewport().width() - sum(needed), 0)
        for column in columns:
            header.resizeSection(column, needed[column] + (spare + column) // len(columns))

    def _needed_widths(self) -> list[int]:
        header, columns = self.horizontalHeader(), range(self.columnCount())
        return [max(header.sectionSizeHint(c), self.sizeHintForColumn(c) + 4) for c in columns]

    def _fit_height(self) -> None:
        rows = min(self.rowCount(), _MOST_ROWS_SHOWN) * self.verticalHeader().defaultSectionSize()
        bar = self.horizontalScrollBar()
        height = rows + 2 * self.frameWidth()
        header = self.horizontalHeader()
        height += 0 if header.isHidden() else header.sizeHint().height()
        self.setFixedHeight(height + (bar.sizeHint().height() if bar.maximum() else 0))

    def _mark(self, item: QTableWidgetItem) -> None:
        if item.column() >= self._text_columns:
            item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            is_faulty = self._is_editable() and isinstance(typed_number(item.text()), str)
            item.setData(Qt.ItemDataRole.BackgroundRole, _FAULTY if is_faulty else None)

    def _on_selection_changed(self) -> None:
        if not self._is_filling:
            self.row_chosen.emit()

    def _on_item_changed(self, item: QTableWidgetItem) -> None:
        if not self._is_filling:
            self._is_filling = True
            self._mark(item)
            self._is_filling = False
            self.edited.emit(item.row(), item.column())


class FittedGrid(Grid):
    """A table of results, whose type shrinks a little rather than let a column be cut off."""

    def __init__(self) -> None:
        self._fitted_for: object = None
        super().__init__(read_only=True)

    def fill(
        self, headings: Sequence[str], rows: Sequence[Sequence[Any]], labels: Sequence[str] = ()
    ) -> None:
        self._fitted_for = None
        super().fill(headings, rows, labels)

    def _fit_columns(self) -> None:
        if self._fitted_for != self.width():
            self._fitted_for, labels = self.width(), self.verticalHeader()
            labels.setMaximumWidth(self.width() // 3)
            for share in _FONT_SHARES:
                # By style sheet, because QGIS's own would override the headers' font.
                self.setStyleSheet(f"* {{ font-size: {share * QFont().pointSizeF():.1f}pt; }}")
                label_width = min(labels.sizeHint().width(), labels.maximumWidth())
                if label_width + sum(self._needed_widths()) + 2 * self.frameWidth() <= self.width():
                    break
            self.updateGeometries()
        super()._fit_columns()


class RowButtons(QWidget):
    def __init__(self, add: Callable[[], None], remove: Callable[[], None]) -> None:
        super().__init__()
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        self.add = self._button("/symbologyAdd.svg", tr("Add"), add)
        self.remove = self._button("/symbologyRemove.svg", tr("Remove"), remove)
        layout.addStretch()

    def _button(self, icon: str, text: str, act: Callable[[], None]) -> QToolButton:
        button = QToolButton()
        button.setIcon(QgsApplication.getThemeIcon(icon))
        button.setText(text)
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        button.setAutoRaise(True)
        # Taking the focus ends an edit in progress, before the rows move.
        button.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        button.clicked.connect(lambda: act())
        self.layout().addWidget(button)
        return button
