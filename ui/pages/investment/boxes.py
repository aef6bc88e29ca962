"""Boxes for amounts that are typed in other units than the study's, or several at a time."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLineEdit

from ...widgets.form import Form, Part
from ...widgets.grid import set_or_drop, shown_number, typed_number

MILLION, PERCENT = 1e6, 0.01


def typed_amount(text: str, unit: float = 1.0) -> Any:
    """Text that is no number stays, for the study's check to report."""
    number = typed_number(text)
    return float(f"{number * unit:.12g}") if isinstance(number, float) else number


def shown_amount(value: Any, unit: float = 1.0) -> str:
    return shown_number(value / unit if isinstance(value, (int, float)) else value)


def typed_list(text: str, unit: float = 1.0) -> list[Any]:
    return [typed_amount(item, unit) for item in re.split("[;；/]", text) if item.strip()]


def shown_list(values: Any, unit: float = 1.0) -> str:
    listed = values if isinstance(values, list) else [values]
    return "; ".join(shown_amount(value, unit) for value in listed)


class AmountForm(Form):
    def amount_box(self, part: Part, key: str, unit: float = 1.0) -> QLineEdit:
        return self.box(part, key, lambda x: typed_amount(x, unit), lambda x: shown_amount(x, unit))

    def box(
        self, part: Part, key: str, read: Callable[[str], Any], show: Callable[[Any], str]
    ) -> QLineEdit:
        box = QLineEdit()
        box.setAlignment(Qt.AlignmentFlag.AlignRight)

        def refresh() -> None:
            text = show(part().get(key))
            if show(read(box.text())) != text:  # or "1." would lose its point as it is typed
                box.setText(text)

        self.shows(refresh)
        self.on(box.textChanged, lambda text: set_or_drop(part(), key, read(text)))
        return box
