"""The table of the amounts that a search may vary. A row with no values is left alone."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from qgis.PyQt.QtCore import Qt

from ....core.models.model import Ability
from ....core.study.editing.references import Document
from ....core.study.keys import keys_of
from ....core.study.optimize import COMMUTE_ONLY, AmountName, Range
from ....core.study.toll_system import LINKS, PAIRS
from ...document.distance_unit import in_study_units, scaled
from ...document.draft import Draft
from ...shell.i18n import tr
from ...widgets.grid import Grid, set_or_drop, shown_list, typed_list
from ...widgets.key_rows import tooltip

_FROM, _TO, _STEP, _BY_SLOT, _BY_CLASS, _BY_LINK = range(6)
_COLUMNS = ("min", "max", "step", "by_slot", "by_class", "by_link")
_SWITCHES = [
    (x, _COLUMNS[x], getattr(Range(), _COLUMNS[x])) for x in (_BY_SLOT, _BY_CLASS, _BY_LINK)
]


def amount_labels(draft: Draft, tariff: Document, charge: str, is_first: bool) -> dict[str, str]:
    """Return the amounts that bear on a toll system which charges in that way."""
    labels = {"base": tr("Base") if charge == PAIRS else tr("Charge")}
    if charge in (PAIRS, LINKS):
        per_distance = tr("Per km") if draft.distance_unit.km == 1 else tr("Per mile")
        labels.update(per_km=per_distance, min=tr("Floor"), max=tr("Cap"))
    if tariff.get("bands"):
        labels["bands"] = tr("Band prices")
    labels["factor"] = tr("Slot factor")
    if is_first and charge == PAIRS:
        labels["link_factor"] = tr("Link-toll factor")
    for name in (vehicle["name"] for vehicle in draft.document["classes"][1:]):
        labels[f"class_factor.{name}"] = tr("× {}").format(name)
    if draft.can(Ability.TIME_STEPS):
        labels.update(window_start=tr("Window from"), window_end=tr("Window to"))
    return labels


def amount_unit(draft: Draft, name: str) -> float:
    """Return how many of the study's units of the amount make one that is typed or shown."""
    return 1 / draft.distance_unit.km if AmountName.of(name).amount == "per_km" else 1.0


def typed_values(text: str) -> Any:
    """Return a number or a time, or a list of them if there are semicolons."""
    values = typed_list(text, "[;；]")
    return values if len(values) > 1 else next(iter(values), None)


class VariableGrid(Grid):
    def __init__(self, draft: Draft) -> None:
        super().__init__(text_columns=6)
        self._draft = draft
        self.names: list[str] = []

    def show_variables(
        self, labels: dict[str, str], variables: Document, link_amounts: Collection[str]
    ) -> None:
        """Fill the table. `link_amounts` are those that may go by link."""
        self.names = list(dict.fromkeys([*labels, *variables]))
        ranges = [variables.get(name, {}) for name in self.names]
        cells = [
            scaled(
                [x.get("levels", x.get("min")), x.get("max"), x.get("step")],
                1 / amount_unit(self._draft, name),
            )
            for name, x in zip(self.names, ranges)
        ]
        rows = [[*map(shown_list, row), "", "", ""] for row in cells]
        headings = [tr("From"), tr("To"), tr("Step"), tr("By\nslot"), tr("By\nclass")]
        headings.append(tr("By\nlink"))
        self.fill(headings, rows, [labels.get(name, name) for name in self.names])
        self.set_tooltips(columns=(tooltip(keys_of(Range)[name]) for name in _COLUMNS))
        self.setColumnHidden(_BY_LINK, not (link_amounts or any("by_link" in x for x in ranges)))
        was_blocked = self.blockSignals(True)
        for row, (name, bounds) in enumerate(zip(self.names, ranges)):
            _, amount, class_name = AmountName.of(name)
            by_link = name in link_amounts or "by_link" in bounds
            applicable = amount not in COMMUTE_ONLY, not class_name, by_link
            for (column, key, default), applies in zip(_SWITCHES, applicable):
                item, is_on = self.item(row, column), bounds.get(key, default)
                state = Qt.CheckState.Checked if is_on else Qt.CheckState.Unchecked
                item.setFlags(Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsUserCheckable)
                item.setData(Qt.ItemDataRole.CheckStateRole, state if bounds and applies else None)
        self.blockSignals(was_blocked)

    def read_row(self, row: int, variables: Document) -> None:
        typed = [*(typed_values(self.text(row, x)) for x in (_FROM, _TO)), self.number(row, _STEP)]
        low, high, step = in_study_units(typed, amount_unit(self._draft, self.names[row]))
        bounds: Document = {}
        set_or_drop(bounds, "levels" if isinstance(low, list) and high is None else "min", low)
        set_or_drop(bounds, "max", high)
        set_or_drop(bounds, "step", step)
        for column, key, default in _SWITCHES:
            item = self.item(row, column)
            is_shown = item.data(Qt.ItemDataRole.CheckStateRole) is not None
            if bounds and is_shown and (item.checkState() == Qt.CheckState.Checked) != default:
                bounds[key] = not default
        set_or_drop(variables, self.names[row], bounds)
