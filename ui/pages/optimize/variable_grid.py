"""The table of the amounts that a search may vary. A row with no values is left alone."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt

from ....core.study.editing import Document
from ....core.study.optimize import COMMUTE_ONLY
from ...shell.i18n import tr
from ...widgets.grid import Grid, set_or_drop, shown_number, typed_number

_FROM, _TO, _STEP, _BY_SLOT, _BY_CLASS = range(5)


def amount_labels(document: Document, tariff: Document) -> dict[str, str]:
    labels = {"base": tr("Base"), "per_km": tr("Per km"), "min": tr("Floor"), "max": tr("Cap")}
    if tariff.get("bands"):
        labels["bands"] = tr("Band prices")
    labels.update(factor=tr("Slot factor"), link_factor=tr("Link-toll factor"))
    for name in (own["name"] for own in document["classes"][1:]):
        labels[f"class_factor.{name}"] = tr("× {}").format(name)
    if document["model"].get("type") == "commute":
        labels.update(window_start=tr("Window from"), window_end=tr("Window to"))
    return labels


def typed_values(text: str) -> Any:
    """A number or a time, or a list of them if there are semicolons."""
    values = [typed_number(part) for part in text.replace("；", ";").split(";") if part.strip()]
    return values if len(values) > 1 else next(iter(values), None)


def _shown(value: Any) -> str:
    return "; ".join(map(shown_number, value)) if isinstance(value, list) else shown_number(value)


class VariableGrid(Grid):
    def __init__(self) -> None:
        super().__init__(text_columns=5)
        self.names: list[str] = []

    def show_variables(self, labels: dict[str, str], variables: Document) -> None:
        self.names = list(dict.fromkeys([*labels, *variables]))
        ranges = [variables.get(name, {}) for name in self.names]
        rows = [
            [
                *map(_shown, (own.get("levels", own.get("min")), own.get("max"), own.get("step"))),
                "",
                "",
            ]
            for own in ranges
        ]
        headings = [tr("From"), tr("To"), tr("Step"), tr("By\nslot"), tr("By\nclass")]
        self.fill(headings, rows, [labels.get(name, name) for name in self.names])
        was_blocked = self.blockSignals(True)
        for row, (name, own) in enumerate(zip(self.names, ranges)):
            for column, is_on, applies in (
                (_BY_SLOT, own.get("by_slot", True), name not in COMMUTE_ONLY),
                (_BY_CLASS, own.get("by_class", False), "." not in name),
            ):
                item, state = (
                    self.item(row, column),
                    Qt.CheckState.Checked if is_on else Qt.CheckState.Unchecked,
                )
                item.setFlags(Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsUserCheckable)
                item.setData(Qt.ItemDataRole.CheckStateRole, state if own and applies else None)
        self.blockSignals(was_blocked)

    def read_row(self, row: int, variables: Document) -> None:
        low, high = (typed_values(self.text(row, column)) for column in (_FROM, _TO))
        own: Document = {}
        set_or_drop(own, "levels" if isinstance(low, list) and high is None else "min", low)
        set_or_drop(own, "max", high)
        set_or_drop(own, "step", self.number(row, _STEP))
        for column, key, usual in ((_BY_SLOT, "by_slot", True), (_BY_CLASS, "by_class", False)):
            item = self.item(row, column)
            is_shown = item.data(Qt.ItemDataRole.CheckStateRole) is not None
            if own and is_shown and (item.checkState() == Qt.CheckState.Checked) != usual:
                own[key] = not usual
        set_or_drop(variables, self.names[row], own)
