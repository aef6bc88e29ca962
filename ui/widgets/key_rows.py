"""Controls that take their label, unit, limits, default and tooltip from a key of the study."""

from __future__ import annotations

import html
import re
from collections.abc import Callable, Mapping
from typing import Any

from qgis.PyQt.QtWidgets import QCheckBox, QFormLayout, QLabel, QWidget

from ...core.study.keys import Key, alternatives, keys_of
from ...core.study.schema import file_path
from ...core.study.units import NUMBER
from ..document.distance_unit import DistanceUnit, scaled
from ..document.draft import Draft
from ..shell.i18n import tr
from .form import Form, Part, side_by_side
from .grid import shown_number


class KeyRows:
    """The rows of a form for one part of the study, whose keys are those of the dataclass `kind`.

    `distance` gives the unit in which distances are typed, if that is not the roads' own.
    """

    def __init__(
        self,
        form: Form,
        rows: QFormLayout,
        kind: type,
        part: Part,
        distance: Callable[[], DistanceUnit] | None = None,
    ) -> None:
        self.rows, self.keys, self._form, self._part = rows, keys_of(kind), form, part
        self._distance = distance or (lambda: form.draft.distance_unit)
        self.fields: dict[str, QWidget] = {}  # by key: what stands beside its label

    def add(self, name: str, control: QWidget | None = None, hint: str = "") -> Any:
        """Add the key's row and return its control. `hint` follows it in place of the unit."""
        key = self.keys[name]
        control = field = self.box(name) if control is None else control
        if hint or (key.unit and key.unit.text):
            field = side_by_side(control, unit := QLabel())
            draft = self._form.draft
            self._form.shows(lambda: unit.setText(hint or unit_text(key, draft, self._distance())))
        add_row(self.rows, key, field)
        control.setToolTip(control.toolTip() or tooltip(key))
        self.fields[name] = field
        return control

    def add_choice(self, name: str, labels: Mapping[Any, str]) -> Any:
        return self.add(name, self._form.choice_box(self._part, name, labels))

    def box(self, name: str, **notation: Any) -> Any:
        """Return the plain control for a key. `notation` is as for `Form.number_box`."""
        key, form = self.keys[name], self._form
        if "boolean" in key.types:
            box = form.check_box(self._part, name, tr(key.label))
        elif file_path in alternatives(key):
            box = form.table_file_box(self._part, name)
        elif (unit := key.unit) is None:
            box = form.text_box(self._part, name)
        else:
            box = form.number_box(
                self._part, name, lambda: unit.size(self._distance().km), **notation
            )
        if hasattr(box, "setPlaceholderText"):
            box.setPlaceholderText(default_text(key))
        box.setToolTip(tooltip(key))
        return box

    def show_row(self, name: str, is_shown: bool) -> None:
        show_row(self.rows, self.fields[name], is_shown)


def add_row(rows: QFormLayout, key: Key, field: QWidget) -> None:
    """Add a row under the key's label. A field that has a tooltip keeps it."""
    field.setToolTip(field.toolTip() or tooltip(key))
    if isinstance(field, QCheckBox):
        rows.addRow(field)
    else:
        rows.addRow(tr(key.label), field)
        rows.labelForField(field).setToolTip(tooltip(key))


def show_row(rows: QFormLayout, field: QWidget, is_shown: bool) -> None:
    for widget in (field, rows.labelForField(field)):
        if widget is not None:  # a check box has no label
            widget.setVisible(is_shown)


def unit_text(key: Key, draft: Draft, distance: DistanceUnit | None = None) -> str:
    unit = key.unit or NUMBER
    text = tr(unit.typed_text) or tr(unit.text)
    return text.format(money=draft.currency, distance=(distance or draft.distance_unit).name)


def heading(key: Key, draft: Draft, distance: DistanceUnit | None = None) -> str:
    """Return the key's label with its unit, for a row of a table."""
    unit = unit_text(key, draft, distance)
    return tr("{label} ({unit})").format(label=tr(key.label), unit=unit) if unit else tr(key.label)


def column_heading(key: Key, draft: Draft) -> str:
    """Return the key's label above its unit."""
    unit = unit_text(key, draft)
    return tr("{label}\n({unit})").format(label=tr(key.label), unit=unit) if unit else tr(key.label)


def default_text(key: Key) -> str:
    """Return what applies if the key is left blank, as it would be typed."""
    if isinstance(key.if_blank, str):
        return tr(key.if_blank).replace("`", "")
    value = key.default if key.if_blank is None else key.if_blank
    if isinstance(value, bool) or not isinstance(value, (int, float)):
        return ""
    return shown_number(scaled(value, 1 / (key.unit or NUMBER).typed_size))


def example(typed: str) -> str:
    """Word an example for a blank box, where grey text is otherwise what applies."""
    return tr("such as {example}").format(example=typed)


def tooltip(key: Key, advice: str = "") -> str:
    """Return the key's help, any `advice` on typing it, and its limits and default."""
    lines = [tr(key.help), advice]
    if limits := key.limits((key.unit or NUMBER).typed_size):
        lines.append(tr("Limits: {limits}").format(limits=limits))
    if default := default_text(key):
        lines.append(tr("Default: {default}").format(default=default))
    text = "<br>".join(html.escape(line) for line in lines if line)
    return "<p>" + re.sub("`(.*?)`", r"<code>\1</code>", text) + "</p>"  # rich text wraps
