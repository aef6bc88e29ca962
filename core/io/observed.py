"""Tables of observations: an amount for a place, and perhaps for one class or slot."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np
import pandas as pd

from ..base.arrays import Bools, Floats, Ints
from ..base.errors import InputError
from ..base.i18n import tr
from .cells import heading_key
from .guess import GROUP_HEADINGS, guess_fields
from .pair_values import EVERY, Groups, positions
from .table import Table

Fields = Mapping[str, Any]

# Likeliest first, as `heading_key` spells them. Other fields match only their exact name.
_NAMES = {
    "count": "count counts volume observed vehicles flow 交通量 観測値 台数",
    "trips": "trips count volume vehicles flow トリップ数 交通量 台数",
    "link_id": "linkid link linkno リンクid リンク番号",
    "from_node": "fromnode fromnodeid anode a fnode 起点",
    "to_node": "tonode tonodeid bnode b tnode 終点",
    "bearing": "bearing heading azimuth",
    "entry": "entry onramp 入口",
    "exit": "exit offramp 出口",
    "expressway": "expressway tolled 高速",
    "surface": "surface free tollfree nonexpressway 一般",
    **GROUP_HEADINGS,
}


def guess_observed_fields(headings: Any, fields: Any) -> dict[str, Any]:
    by_key = {heading_key(heading): heading for heading in reversed(list(headings))}
    guesses = guess_fields(headings, [f for f in fields if f in ("origin", "destination")])
    for field in fields:
        names = [name for name in _NAMES.get(field, field).split() if name in by_key]
        if names:
            guesses[field] = by_key[names[0]]
    return guesses


def heading_of(table: Table, field: str, fields: Fields) -> Any:
    return table.column(field, {**guess_observed_fields(table.frame.columns, [field]), **fields})


def required_heading(table: Table, field: str, fields: Fields) -> Any:
    heading = heading_of(table, field, fields)
    return table.required(field, fields) if heading is None else heading


@dataclass(frozen=True)
class Amounts:
    """One entry an observation. `slot` and `vehicle_class` are positions, or `EVERY` for a sum."""

    table: Table
    row: Ints
    vehicle_class: Ints
    slot: Ints
    value: Floats

    def where(self, selected: Bools) -> Amounts:
        parts: tuple[Any, ...] = (self.row, self.vehicle_class, self.slot, self.value)
        return Amounts(self.table, *(values[selected] for values in parts))

    def rows(self, entries: Bools) -> Bools:
        """The table's rows that hold these entries, to name them in a message."""
        return np.isin(np.arange(len(self.table.frame)), self.row[entries])

    def pick(self, values: Floats, item: Ints) -> Floats:
        """What each entry stands for in `values[item, class, slot]`."""
        # The sums go last, where `EVERY`, which is -1, finds them.
        for axis in (1, 2):
            values = np.concatenate([values, values.sum(axis=axis, keepdims=True)], axis=axis)
        return values[item, self.vehicle_class, self.slot]

    def repeats(self, place: Any) -> Bools:
        return pd.MultiIndex.from_arrays([place, self.vehicle_class, self.slot]).duplicated()


def read_amounts(
    table: Table, field: str, fields: Fields, study: Groups, *, may_be_blank: bool = False
) -> Amounts:
    """From the field's column, or else from columns that are named after classes and slots."""
    if not len(table.frame):
        message = tr("{table} has no rows. Give it a header row and a row of data.")
        raise InputError(message.format(table=table.name))
    guessed = guess_observed_fields(table.frame.columns, [*_NAMES, "origin", "destination"])
    used = [*guessed.values(), *filter(None, fields.values())]
    groups = [
        positions(table, kind, names, fields, used)
        for kind, names in (("class", study.class_names), ("slot", study.slot_names))
    ]
    is_long = fields.get(field) is not None or all((group != EVERY).any() for group in groups)
    columns = [] if is_long else _wide_columns(table, study, *((x == EVERY).all() for x in groups))
    parts = []
    for heading, *group in columns or [(required_heading(table, field, fields), EVERY, EVERY)]:
        value = table.numbers(heading)
        negative = tr('"{column}" is negative. Correct it.')
        table.fault(value < 0, negative.format(column=heading), heading)
        blank = tr('"{column}" is blank, and is taken as not observed. Write 0 if none were seen.')
        if may_be_blank:
            table.warn(np.isnan(value), blank.format(column=heading))
        else:
            message = tr('"{column}" is blank. Give a number, or 0.')
            table.fault(np.isnan(value), message.format(column=heading))
        places = (
            by_row if x == EVERY else np.full(len(value), x) for x, by_row in zip(group, groups)
        )
        parts.append((np.arange(len(value)), *places, value))
    table.findings.raise_faults()
    amounts = Amounts(table, *map(np.concatenate, zip(*parts)))
    return amounts.where(~np.isnan(amounts.value))


def _wide_columns(
    table: Table, study: Groups, by_class: bool, by_slot: bool
) -> list[tuple[Any, int, int]]:
    classes, slots = list(enumerate(study.class_names)), list(enumerate(study.slot_names))
    every = [(EVERY, "")]
    for class_choice, slot_choice in product(
        [classes, every] if by_class else [every], [slots, every] if by_slot else [every]
    ):
        columns = [
            (table.column(f"{class_name} {slot_name}".strip()), c, s)
            for (c, class_name), (s, slot_name) in product(class_choice, slot_choice)
            if class_name or slot_name
        ]
        # A lone slot is called "hour" unless it has a name, and a column "hour" holds no trips.
        is_lone_slot = class_choice is every and len(slot_choice) == 1
        if any(heading is not None for heading, *_ in columns) and not is_lone_slot:
            return [column for column in columns if column[0] is not None]
    return []


def matched(amounts: Amounts, is_matched: Bools, reason: str, even_zeros: bool = False) -> Amounts:
    """Leave the other entries out with a warning; it is a fault if none is left."""
    if not is_matched.any():
        message = tr("{table} has no row that can be used: {reason}")
        raise InputError(message.format(table=amounts.table.name, reason=reason))
    message = tr("this is left out: {reason}").format(reason=reason)
    amounts.table.warn(amounts.rows(~is_matched & (even_zeros | (amounts.value > 0))), message)
    return amounts.where(is_matched)
