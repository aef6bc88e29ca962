"""Tables of amounts. A row has a cell for all slots and one for each; a slot's cell wins."""

from __future__ import annotations

from typing import Any, NamedTuple

from ....core.study.editing.references import Document
from ....core.study.keys import keys_of
from ....core.study.tariff import Tariff
from ....core.study.units import FACTOR, NUMBER
from ...document.distance_unit import DistanceUnit, scaled
from ...document.draft import Draft
from ...shell.i18n import tr
from ...widgets.grid import Grid, set_or_drop
from ...widgets.key_rows import heading, tooltip


class AmountRow(NamedTuple):
    key: str  # of the tariff
    name: str | None = None  # within `key`, if that maps classes or links to amounts
    label: str = ""  # for that name


def slot_headings(draft: Draft) -> list[str]:
    slots = draft.names("slots")
    return [tr("All slots"), *slots] if len(slots) > 1 else [tr("Amount")]


def amount_cells(amount: Any, draft: Draft, times: float = 1) -> list[Any]:
    count = len(draft.document["slots"])
    if count == 1:
        cells = amount if isinstance(amount, list) else [amount]
    else:
        cells = [None, *amount] if isinstance(amount, list) else [amount, *[None] * count]
    return [scaled(cell, times) for cell in cells]


def typed_amount(grid: Grid, row: int, first: int, otherwise: Any, times: float = 1) -> Any:
    """Return the amount in a row, from column `first`. `otherwise` fills blank slots."""
    cells = [grid.number(row, column) for column in range(first, grid.columnCount())]
    general, *by_slot = (c / times if isinstance(c, float) else c for c in cells)
    if all(cell is None for cell in by_slot):
        return general
    otherwise = otherwise if general is None else general
    fallbacks = otherwise if isinstance(otherwise, list) else [otherwise] * len(by_slot)
    return [other if cell is None else cell for cell, other in zip(by_slot, fallbacks)]


class AmountGrid(Grid):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self.rows: list[AmountRow] = []
        self._times: list[float] = []  # by row, from the study's unit to the one shown

    def show_amounts(self, rows: list[AmountRow], edited: Document, unit: DistanceUnit) -> None:
        self.rows, cells, labels = rows, [], []
        keys = [keys_of(Tariff)[row.key] for row in rows]
        self._times = [1 / (key.unit or NUMBER).size(unit.km) for key in keys]
        for row, key, times in zip(rows, keys, self._times):
            amount = edited.get(row.key)
            if row.name is not None:
                amount = (amount or {}).get(row.name)
            cells.append(amount_cells(amount, self._draft, times))
            labels.append(row.label or heading(key, self._draft, unit))
        self.fill(slot_headings(self._draft), cells, labels)
        self.set_tooltips(rows=map(tooltip, keys))

    def read_row(self, index: int, edited: Document, tariff: Document) -> None:
        """Put a row in `edited`, which is the whole `tariff` or the exceptions of one class."""
        key, name, _ = self.rows[index]
        otherwise = _neutral_amount(key)
        if name is not None:
            by_name = edited.get(key, {})
            set_or_drop(by_name, name, typed_amount(self, index, 0, otherwise))
            set_or_drop(edited, key, by_name)
        else:
            otherwise = otherwise if edited is tariff else tariff.get(key, otherwise)
            set_or_drop(edited, key, typed_amount(self, index, 0, otherwise, self._times[index]))


def _neutral_amount(key: str) -> float | None:
    """Return what fills a blank slot. No number stands for a missing cap."""
    if key == "max":
        return None
    return 1.0 if keys_of(Tariff)[key].unit == FACTOR else 0.0
