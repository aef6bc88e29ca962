"""The table of the amounts that a search may vary. A row with no values is left alone."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt

from ....core.models.model import Ability
from ....core.study.editing import Document
from ....core.study.optimize import COMMUTE_ONLY
from ...document.draft import Draft
from ...shell.i18n import tr
from ...widgets.grid import Grid, set_or_drop, shown_number, typed_number

_FROM, _TO, _STEP, _BY_SLOT, _BY_CLASS = range(5)


def amount_labels(draft: Draft, tariff: Document) -> dict[str, str]:
    labels = {"base": tr("Base"), "per_km": tr("Per km"), "min": tr("Floor"), "max": tr("Cap")}
    if tariff.get("bands"):
        labels["bands"] = tr("Band prices")
    labels.update(factor=tr("Slot factor"), link_factor=tr("Link-toll factor"))
    for name in (vehicle["name"] for vehicle in draft.document["classes"][1:]):
        labels[f"class_factor.{name}"] = tr("× {}").format(name)
    if draft.can(Ability.TIME_STEPS):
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
        cells = [(x.get("levels", x.get("min")), x.get("max"), x.get("step")) for x in ranges]
        rows = [[*map(_shown, row), "", ""] for row in cells]
        headings = [tr("From"), tr("To"), tr("Step"), tr("By\nslot"), tr("By\nclass")]
        self.fill(headings, rows, [labels.get(name, name) for name in self.names])
        was_blocked = self.blockSignals(True)
        for row, (name, bounds) in enumerate(zip(self.names, ranges)):
            for column, is_on, applies in (
                (_BY_SLOT, bounds.get("by_slot", True), name not in COMMUTE_ONLY),
                (_BY_CLASS, bounds.get("by_class", False), "." not in name),
            ):
                item = self.item(row, column)
                state = Qt.CheckState.Checked if is_on else Qt.CheckState.Unchecked
                item.setFlags(Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsUserCheckable)
                item.setData(Qt.ItemDataRole.CheckStateRole, state if bounds and applies else None)
        self.blockSignals(was_blocked)

    def read_row(self, row: int, variables: Document) -> None:
        low, high = (typed_values(self.text(row, column)) for column in (_FROM, _TO))
        bounds: Document = {}
        set_or_drop(bounds, "levels" if isinstance(low, list) and high is None else "min", low)
        set_or_drop(bounds, "max", high)
        set_or_drop(bounds, "step", self.number(row, _STEP))
        for column, key, default in ((_BY_SLOT, "by_slot", True), (_BY_CLASS, "by_class", False)):
            item = self.item(row, column)
            is_shown = item.data(Qt.ItemDataRole.CheckStateRole) is not None
            if bounds and is_shown and (item.checkState() == Qt.CheckState.Checked) != default:
                bounds[key] = not default
        set_or_drop(variables, self.names[row], bounds)
