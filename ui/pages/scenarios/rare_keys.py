"""The folded section of a tariff: the keys that few tariffs need."""

from __future__ import annotations

import re
from typing import Any

from qgis.PyQt.QtWidgets import QLineEdit

from ....core.study.editing.references import road_layers
from ....core.study.toll_system import LINKS, PAIRS
from ...shell.i18n import tr
from ...widgets.form import combo, fill_combo, side_by_side
from ...widgets.grid import set_or_drop, shown_number, typed_number
from .amount_grid import AmountGrid, AmountRow
from .tariff_editor import TariffEditor

_KEYS = (
    *("km_factor", "round_final", "link_factor", "by_link", "km_step"),
    *("taper", "rate_field", "round_down_above", "pairs"),
)
_MOST_LINKS_LISTED = 200


class RareKeys:
    def __init__(self, form: TariffEditor) -> None:
        self._form = form
        rows = self._rows = form.section(tr("More tariff settings"), collapsed=True)
        self.amounts, self.rate_field = AmountGrid(form.draft), combo({})
        self.step, self.taper, self.round_down = QLineEdit(), QLineEdit(), QLineEdit()
        self.taper.setPlaceholderText("100 0.75; 200 0.7")
        self.taper.setToolTip(
            tr("Each distance, and the share of the rate that is paid beyond it.")
        )
        self.round_down.setPlaceholderText("10000 100")
        self.round_down.setToolTip(
            tr("A toll, and the step to which dearer ones are rounded down.")
        )
        self.rate_field.setToolTip(tr("A column that multiplies each link's distance."))
        self._step_row = side_by_side(self.step, " ")
        columns = tr("Columns: entry, exit and toll; slot and class are optional.")
        self._pairs = form.table_file_box(form.edited_tariff, "pairs", columns)
        rows.addRow(self.amounts)
        rows.addRow(tr("Distance in steps of"), self._step_row)
        rows.addRow(tr("Taper"), self.taper)
        rows.addRow(tr("Dearer sections"), self.rate_field)
        rows.addRow(tr("Round down above"), self.round_down)
        rows.addRow(tr("Tolls of single ramp pairs"), self._pairs)
        form.shows(self._show)
        form.on(self.amounts.edited, form.amount_reader(self.amounts))
        for signal, key, read in (
            (self.step.textEdited, "km_step", lambda text: form.unit.typed(typed_number(text))),
            (self.taper.textEdited, "taper", self._typed_taper),
            (self.round_down.textEdited, "round_down_above", _numbers),
            (self.rate_field.activated, "rate_field", lambda _: self.rate_field.currentData()),
        ):
            form.on(signal, lambda x, k=key, r=read: set_or_drop(form.edited_tariff(), k, r(x)))

    def _show(self) -> None:
        form, draft = self._form, self._form.draft
        edited, unit, system = form.edited_tariff(), form.unit, form.system()
        rows = [
            AmountRow(tr("Rate (×)"), "km_factor"),
            AmountRow(tr("Round last to ({})").format(draft.currency), "round_final"),
            AmountRow(tr("Link tolls (×)"), "link_factor"),
        ]
        link_ids = system.get("links", {}).get("ids", []) if system.get("charge") == LINKS else []
        for link_id in dict.fromkeys([*edited.get("by_link", {}), *link_ids[:_MOST_LINKS_LISTED]]):
            rows.append(AmountRow(tr("Link {id}").format(id=link_id), "by_link", str(link_id)))
        self.amounts.show_amounts(list(dict.fromkeys(rows)), edited)
        taper = [[unit.shown(step[0]), *step[1:]] for step in edited.get("taper", [])]
        for box, text in (
            (self.step, shown_number(unit.shown(edited.get("km_step")))),
            (self.taper, "; ".join(map(_text, taper))),
            (self.round_down, _text(edited.get("round_down_above", []))),
        ):
            box.setText(text)
        self._step_row.layout().itemAt(1).widget().setText(unit.name)
        layers = filter(None, map(draft.layer, road_layers(draft.document)))
        names = [name for layer in layers for name in layer.fields().names()]
        field = edited.get("rate_field")
        fill_combo(self.rate_field, {None: "", **{x: x for x in [*names, field] if x}}, field)
        for widget, applies in (
            *((x, form.has_distance()) for x in (self._step_row, self.taper, self.rate_field)),
            (self._pairs, system.get("charge", PAIRS) == PAIRS or "pairs" in edited),
        ):
            widget.setEnabled(applies)
        title, count = tr("More tariff settings"), sum(key in edited for key in _KEYS)
        in_use = tr("{title} ({count} in use)").format(title=title, count=count)
        self._rows.parentWidget().setTitle(in_use if count else title)

    def _typed_taper(self, text: str) -> list[Any]:
        steps = filter(None, map(_numbers, re.split("[;；]", text)))
        return [[self._form.unit.typed(distance), *share] for distance, *share in steps]


def _numbers(text: str) -> list[Any]:
    return [typed_number(part) for part in text.split()]


def _text(numbers: list[Any]) -> str:
    return " ".join(map(shown_number, numbers))
