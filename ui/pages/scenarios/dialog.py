"""The short questions that follow a drawing or a selection."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QVBoxLayout,
)

from ....core.base.errors import InputError
from ....core.study.editing.references import Document
from ....core.study.editing.scenarios import add_variant
from ....core.study.keys import keys_of
from ....core.study.tariff import Tariff
from ...document.road_features import SelectedRoads, selected_roads
from ...shell.i18n import tr
from ...widgets.form import alert, combo, note, side_by_side, tell
from ...widgets.grid import shown_number, typed_number
from ...widgets.key_rows import tooltip
from .context import Context

_WIDTH_IN_DIGITS = 62


class EditDialog(QDialog):
    """OK calls `apply`, which edits the draft, or raises `InputError` before it does."""

    def __init__(self, context: Context, title: str) -> None:
        super().__init__(context.page)
        self.context, self.document = context, context.draft.document
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(_WIDTH_IN_DIGITS * self.fontMetrics().horizontalAdvance("0"))
        self.rows, self.fault = QFormLayout(), alert()
        buttons = QDialogButtonBox.StandardButton
        box = QDialogButtonBox(buttons.Ok | buttons.Cancel)
        self.ok_button = box.button(buttons.Ok)
        box.accepted.connect(self._try)
        box.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        column.addLayout(self.rows)
        column.addWidget(self.fault)
        column.addWidget(box)
        self.fault.hide()

    def apply(self) -> None:
        raise NotImplementedError

    def add_note(self, text: str) -> None:
        if text:
            self.rows.addRow(note(text))

    def add_selection(self, roads: SelectedRoads) -> Callable[[], SelectedRoads]:
        """Return the reader of the roads to act on. A box round a freeway holds streets too."""
        motorways = selected_roads(self.context.draft, only_motorways=True) or roads
        count, self.only_motorways = note(), QCheckBox(tr("Only expressways and ramps"))
        self.rows.addRow(count)
        self.rows.addRow(self.only_motorways)
        self.only_motorways.setChecked(motorways.count < roads.count)
        self.only_motorways.setHidden(motorways.count == roads.count)

        def chosen() -> SelectedRoads:
            return motorways if self.only_motorways.isChecked() else roads

        def show_count() -> None:
            counted = tr("Selected roads: {count:,}.").format(count=chosen().count)
            count.setText(f"{counted} {chosen().remark}".strip())

        self.only_motorways.toggled.connect(show_count)
        show_count()
        return chosen

    def add_text(self, label: str, text: str) -> QLineEdit:
        self.rows.addRow(label, box := QLineEdit(text))
        return box

    def add_number(self, label: str, value: Any, unit: Any = "") -> QLineEdit:
        box = number_box(label, value)
        self.rows.addRow(label, side_by_side(box, unit))
        return box

    def add_toll(self, *, has_distance: bool = True) -> Callable[[], Document]:
        """Return the reader of the tariff that was typed; that is empty if none was."""
        money, unit = self.context.draft.currency, self.context.unit()
        self.base = self.add_number(tr("Toll"), None, money)
        self.rate = number_box(tr("Toll"), None)
        self.base.setToolTip(tooltip(keys_of(Tariff)["base"]))
        self.rate.setToolTip(tooltip(keys_of(Tariff)["per_km"]))
        if has_distance:
            self.rows.addRow(tr("plus"), side_by_side(self.rate, f"{money}/{unit.name}"))
        return lambda: typed_tariff(number_in(self.base), number_in(self.rate), unit.km)

    def add_destination(self) -> Callable[[str], Document]:
        """Return a function from a name to the scenario to edit, which it adds if need be."""
        chosen = self.context.scenario()
        self.destination = combo(
            {
                True: tr('A new one, based on "{name}"').format(name=chosen["name"]),
                False: chosen["name"],
            }
        )
        # A change to a baseline would leave nothing to compare it with.
        self.destination.setCurrentIndex(0 if self.context.is_baseline() else 1)
        self.rows.addRow(tr("In scenario"), self.destination)
        return lambda name: (
            add_variant(self.document, chosen, name) if self.destination.currentData() else chosen
        )

    def _try(self) -> None:
        self.ok_button.setFocus()  # ends an edit in a table
        try:
            self.apply()
        except InputError as error:
            tell(self.fault, str(error))
        else:
            self.accept()


def number_box(label: str, value: Any) -> QLineEdit:
    box = QLineEdit(shown_number(value))
    box.setAlignment(Qt.AlignmentFlag.AlignRight)
    box.setAccessibleName(label)
    return box


def number_in(box: QLineEdit, *, is_required: bool = False) -> Any:
    """Return the number in a box. A required one is above 0; any other may be 0, or None."""
    return checked_number(typed_number(box.text()), box.accessibleName(), is_required)


def checked_number(value: Any, label: str, is_required: bool = False) -> Any:
    is_number = isinstance(value, float) and value < float("inf")
    if is_required and not (is_number and value > 0):
        raise InputError(tr("{label}: type a number above 0.").format(label=label))
    if value is not None and not (is_number and value >= 0):
        raise InputError(tr("{label}: type a number of 0 or more.").format(label=label))
    return value


def typed_tariff(base: float | None, rate: float | None, km_per_unit: float) -> Document:
    tariff = {"base": base, "per_km": None if rate is None else rate / km_per_unit}
    return {key: value for key, value in tariff.items() if value is not None}


def typed_year(text: str) -> int | str | None:
    """Return the year. Other text stays, for the study's check to report."""
    year = typed_number(text)
    return int(year) if isinstance(year, float) and year.is_integer() else text.strip() or None


def speed_unit(document: Document) -> str:
    return document["network"].get("units", {}).get("speed", "km/h")
