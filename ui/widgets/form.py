"""What the dock's forms share: their layout, and controls bound to keys of the study."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsFileWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QGroupBox,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...core.study.editing import editor
from ...core.study.editing.references import Document
from ...core.study.sources import IGNORED
from ..document.distance_unit import in_study_units, scaled
from ..document.draft import Draft
from ..shell.i18n import tr
from .grid import Grid, set_or_drop, shown_number, typed_number
from .wheel import guard_wheel

Part = Callable[[], Document]


class Form(QWidget):
    """Edits go straight into the draft; `refresh` shows the draft again.

    A control is given its part of the study as a function, because opening a study replaces it.
    """

    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self.draft = draft
        self.column = stack(self)
        self._refreshers: list[Callable[[], None]] = []
        self._is_refreshing = False

    def refresh(self, *_: Any) -> None:
        was_refreshing, self._is_refreshing = self._is_refreshing, True
        try:
            for show in self._refreshers:
                show()
        finally:
            self._is_refreshing = was_refreshing

    def shows(self, show: Callable[[], None]) -> None:
        """Call `show` at each refresh."""
        self._refreshers.append(show)

    def on(self, signal: Any, edit: Callable[..., object]) -> None:
        """Let a signal edit the draft, unless a refresh caused it."""

        def handle(*arguments: Any) -> None:
            if not self._is_refreshing:
                edit(*arguments)
                self.draft.edited.emit()

        signal.connect(handle)

    def section(self, title: str, *, collapsed: bool = False) -> QFormLayout:
        box = QgsCollapsibleGroupBoxBasic(title) if collapsed else QGroupBox(title)
        layout = QFormLayout(box)
        layout.setVerticalSpacing(4)
        layout.setContentsMargins(5, 6, 5, 4)
        layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.column.addWidget(box)
        if collapsed:
            _use_text_arrow(box)
            # Only a box that has its rows can hide them.
            self._collapse_once(box)
            box.collapsedStateChanged.connect(self.refresh)  # unfolding shows even hidden rows
        return layout

    def _collapse_once(self, box: QgsCollapsibleGroupBoxBasic) -> None:
        pending = [box]
        self.shows(lambda: pending.pop().setCollapsed(True) if pending else None)

    def text_box(self, part: Part, key: str) -> QLineEdit:
        box = QLineEdit()
        self.shows(lambda: _show_text(box, part().get(key, "")))
        self.on(box.textChanged, lambda text: set_or_drop(part(), key, text or None))
        return box

    def number_box(
        self,
        part: Part,
        key: str,
        unit: Callable[[], float] = lambda: 1.0,
        read: Callable[[str], Any] = typed_number,
        show: Callable[[Any], str] = shown_number,
    ) -> QLineEdit:
        """Return a box for an amount, or for several in the notation of `read` and `show`.

        `unit` gives how many of the study's units make one that is typed.
        """
        box = QLineEdit()
        box.setAlignment(Qt.AlignmentFlag.AlignRight)

        def refresh() -> None:
            text = show(scaled(part().get(key), 1 / unit()))
            if show(read(box.text())) != text:  # or "1." would lose its point as it is typed
                box.setText(text)

        self.shows(refresh)
        self.on(
            box.textChanged, lambda x: set_or_drop(part(), key, in_study_units(read(x), unit()))
        )
        return box

    def choice_box(self, part: Part, key: str, labels: Mapping[Any, str]) -> QComboBox:
        box = combo(labels)
        self.shows(lambda: box.setCurrentIndex(max(box.findData(part().get(key)), 0)))
        self.on(
            box.currentIndexChanged, lambda _: set_or_drop(part(), key, box.currentData() or None)
        )
        return box

    def check_box(self, part: Part, key: str, label: str) -> QCheckBox:
        box = QCheckBox(label)
        self.shows(lambda: box.setChecked(bool(part().get(key))))
        self.on(box.toggled, lambda is_on: part().update({key: is_on}))
        return box

    def table_file_box(self, part: Part, key: str) -> QgsFileWidget:
        box = QgsFileWidget()
        box.setFilter(tr("Tables (*.csv *.txt *.tsv *.dbf *.gpkg *.xlsx);;All files (*)"))
        self.shows(lambda: box.setFilePath((part().get(key) or {}).get("path", "")))
        self.on(
            box.fileChanged, lambda path: set_or_drop(part(), key, {"path": path} if path else None)
        )
        return box

    def rename(self, part: str, grid: Grid, row: int) -> None:
        """Take the name typed in the first column, unless it is blank or taken."""
        name = grid.text(row, 0)
        others = [x.casefold() for at, x in enumerate(self.draft.names(part)) if at != row]
        if name and name.casefold() not in others:
            editor.rename(self.draft.document, part, row, name)
        self.draft.restructured.emit()


def _use_text_arrow(box: QgsCollapsibleGroupBoxBasic) -> None:
    """Draw the arrow as text, which takes the theme's colour. QGIS's icon is always black."""
    button = box.findChild(QToolButton)
    button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextOnly)
    button.setText("▶")
    box.collapsedStateChanged.connect(lambda is_shut: button.setText("▶" if is_shut else "▼"))


def _show_text(box: QLineEdit, text: str) -> None:
    if box.text() != text:  # or the cursor would jump while the user types
        box.setText(text)


def combo(labels: Mapping[Any, str]) -> QComboBox:
    box = narrow(QComboBox())
    fill_combo(box, labels)
    return box


def fill_combo(box: QComboBox, labels: Mapping[Any, str], current: Any = None) -> None:
    was_blocked = box.blockSignals(True)
    box.clear()
    for value, label in labels.items():
        box.addItem(label, value)
    box.setCurrentIndex(max(box.findData(current), 0))
    box.blockSignals(was_blocked)


def narrow(box: QComboBox) -> QComboBox:
    """Keep a long entry from widening the dock, and a passing wheel from changing the choice."""
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(5)
    guard_wheel(box)
    return box


def stack(parent: QWidget, *widgets: QWidget, margin_px: int = 0) -> QVBoxLayout:
    """Lay the widgets out in `parent`, one below another."""
    column = QVBoxLayout(parent)
    column.setContentsMargins(margin_px, margin_px, margin_px, margin_px)
    for widget in widgets:
        column.addWidget(widget)
    return column


def tell(label: QLabel, text: str) -> None:
    """Show the label with this text, or hide it if there is none."""
    label.setText(text)
    label.setVisible(bool(text))


def side_by_side(*widgets: QWidget | str) -> QWidget:
    row = QWidget()
    layout = QHBoxLayout(row)
    layout.setContentsMargins(0, 0, 0, 0)
    for position, widget in enumerate(widgets):
        layout.addWidget(QLabel(widget) if isinstance(widget, str) else widget, int(position == 0))
    return row


class _WholeLabel(QLabel):
    """Insists on the height of its wrapped text: a form may give it that of another width."""

    def setText(self, text: str) -> None:
        super().setText(text)
        self._fit()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        self.setMinimumHeight(0)  # or it could never shrink
        self.setMinimumHeight(max(self.heightForWidth(self.width()), 0))


def note(text: str = "", kind: type[QLabel] = QLabel) -> QLabel:
    label = kind(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    font = label.font()
    font.setPointSizeF(0.9 * font.pointSizeF())
    label.setFont(font)
    return label


def alert(text: str = "") -> QLabel:
    label = note(text, _WholeLabel)
    label.setStyleSheet("background: rgba(240, 170, 30, 70); border-radius: 3px; padding: 5px;")
    return label


def road_type_labels() -> dict[str, str]:
    return {
        "arterial": tr("Arterial"),
        "connector": tr("Connector"),
        "expressway": tr("Expressway"),
        "ramp": tr("Ramp"),
        IGNORED: tr("Leave out"),
    }
