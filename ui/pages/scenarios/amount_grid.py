"""Tables of amounts. A row has a cell for all slots and one for each; a slot's cell wins."""

from __future__ import annotations

from typing import Any, NamedTuple

from ....core.study.editing.references import Document
from ...document.distance_unit import scaled
from ...document.draft import Draft
from ...shell.i18n import tr
from ...widgets.grid import Grid, set_or_drop


class AmountRow(NamedTuple):
    label: str
    key: str
    name: str | None = None  # within `key`, if that maps classes or links to amounts
    times: float = 1  # from the study's unit to the one shown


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
    """The amount in a row, from column `first`; `otherwise` fills the slots that are blank."""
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

    def show_amounts(self, rows: list[AmountRow], edited: Document) -> None:
        self.rows = rows
        amounts = (
            edited.get(row.key) if row.name is None else edited.get(row.key, {}).get(row.name)
            for row in rows
        )
        cells = [amount_cells(x, self._draft, row.times) for x, row in zip(amounts, rows)]
        self.fill(slot_headings(self._draft), cells, [row.label for row in rows])

    def read_row(self, index: int, edited: Document, tariff: Document) -> None:
        """`edited` is the whole `tariff`, or the exceptions of one class."""
        _, key, name, times = self.rows[index]
        otherwise = 1.0 if key.endswith("factor") else None if key == "max" else 0.0
        if name is not None:
            by_name = edited.get(key, {})
            set_or_drop(by_name, name, typed_amount(self, index, 0, otherwise))
            set_or_drop(edited, key, by_name)
        else:
            otherwise = otherwise if edited is tariff else tariff.get(key, otherwise)
            set_or_drop(edited, key, typed_amount(self, index, 0, otherwise, times))
