"""The classes and slots of a table: named in a column, or each with a column of amounts."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from itertools import product
from typing import Any, Protocol

import numpy as np

from ...base.account import SAME_NAME
from ...base.arrays import Ints
from ...base.errors import listing
from ...base.i18n import tr
from ..cells import heading_key, id_text
from ..vocabulary import means
from .amount_columns import holds_amounts
from .table import Fields, Table

EVERY = -1
# The heading of a column of amounts, and its class and slot, each a position or `EVERY`.
Column = tuple[Any, int, int]


class Groups(Protocol):
    """A study or a case, as far as a table's rows can name its parts."""

    @property
    def class_names(self) -> Sequence[str]: ...

    @property
    def slot_names(self) -> Sequence[str]: ...


def positions(table: Table, kind: str, names: Sequence[str], fields: Fields) -> Ints:
    """Find each row's "slot" or "class" among the names; `EVERY` where it is blank."""
    heading = table.find(kind, fields, loosely=False)
    if heading is None:
        return np.full(len(table.frame), EVERY)
    known = {"": EVERY, **by_label(names)}
    cells = [cell.casefold() for cell in table.ids(heading)]
    message = tr("the study has no such {column}. Use one of {listed}, or leave it blank.")
    table.fault(
        np.array([cell not in known for cell in cells], bool),
        message.format(column=kind, listed=listing(names)),
        heading,
    )
    return np.array([known.get(cell, len(names)) for cell in cells], np.intp)


def by_label(names: Iterable[str]) -> dict[str, int]:
    return {id_text(name).casefold(): index for index, name in enumerate(names)}


def labels_in(table: Table, heading: Any) -> set[str]:
    cells = table.frame.loc[:, table.frame.columns == heading].iloc[:, 0]
    return {id_text(cell).casefold() for cell in cells.dropna().astype(str).unique()[:200]} - {""}


def warn_of_unread_groups(
    table: Table, study: Groups, fields: Fields, used: Collection[Any] = ()
) -> None:
    """Warn of an unread column of slots or classes: a row about one would pass for all."""
    for kind, names in (("slot", study.slot_names), ("class", study.class_names)):
        if kind in fields or kind in table.account.columns or len(names) < 2:
            continue
        for heading in table.unread():
            labels = labels_in(table, heading)
            if heading not in used and labels and labels.issubset(by_label(names)):
                message = tr(
                    '{table}: the column "{heading}" is not read, though its values look like '
                    'those of "{column}". If it is that column, rename it "{column}".'
                )
                table.findings.warn(
                    "unread-data", message.format(table=table.name, heading=heading, column=kind)
                )


def warn_of_unread_amounts(table: Table, stems: Sequence[str], study: Groups) -> None:
    """Warn of such columns as "toll_hgv" or "car", which may hold one class's or slot's amounts."""
    names = {heading_key(name) for name in (*study.class_names, *study.slot_names)}
    unread = [
        f'"{heading}"'
        for heading in table.unread()
        if (heading_key(heading) in names or any(stem in heading_key(heading) for stem in stems))
        and holds_amounts(table, heading)
    ]
    if unread:
        message = tr(
            "{name}: these columns are not read, though they may hold amounts: {listed}. Keep "
            'one column for all, or only columns named after classes and slots; or set "fields".'
        )
        table.findings.warn(
            "unread-data", message.format(name=table.name, listed=listing(unread, 12))
        )


def group_column(table: Table, stems: Sequence[str], *names: str) -> Any:
    """Find the heading of the names in either order, alone or beside a stem: "car_am_trips"."""
    by_key = {heading_key(heading): heading for heading in table.frame.columns}
    orders = [heading_key("".join(order)) for order in (names, names[::-1])]
    keys = [*orders, *(x for a, b in product(stems, orders) for x in (a + b, b + a))]
    return next((table.column(by_key[key]) for key in keys if key and key in by_key), None)


def is_lone_hour(slot_names: Sequence[str]) -> bool:
    """Tell if the only slot is "hour", as an unnamed one is: that column holds no amounts."""
    return len(slot_names) == 1 and means(slot_names[0], "slot")


def wide_columns(
    table: Table, stems: Sequence[str], study: Groups, by_class: bool, by_slot: bool
) -> list[Column]:
    """Find the columns that are named after classes, slots or both."""
    classes, slots = list(enumerate(study.class_names)), list(enumerate(study.slot_names))
    every = [(EVERY, "")]
    for class_choice, slot_choice in product(
        [classes, every] if by_class else [every], [slots, every] if by_slot else [every]
    ):
        if class_choice is every and len(slot_choice) == 1:
            continue
        columns = []
        for (c, class_name), (s, slot_name) in product(class_choice, slot_choice):
            if (heading := group_column(table, stems, class_name, slot_name)) is not None:
                table.account.take(f"{class_name} {slot_name}".strip(), heading, SAME_NAME)
                columns.append((heading, c, s))
        if columns:
            return columns
    return []
