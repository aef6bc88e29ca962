"""Tables of observations: an amount for a place, and perhaps for one class or slot."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ...base.arrays import Bools, Floats, Ints
from ...base.errors import InputError, listing
from ...base.i18n import tr
from ..vocabulary import candidates
from .amount_columns import amount_column
from .groups import EVERY, Column, Groups, positions, warn_of_unread_groups, wide_columns
from .table import Fields, Table

# Beside a count, "id" is that of the site, and "from" and "to" are often cross streets.
_STRICT_FIELDS = ("link_id", "from_node", "to_node", "slot", "class")
_PLACES = ("origin", "destination", "entry", "exit", "link_id", "from_node", "to_node", "bearing")


def guess_observed_fields(headings: Any, fields: Any) -> dict[str, Any]:
    matches = {f: candidates(headings, f, loosely=f not in _STRICT_FIELDS) for f in fields}
    return {field: names[0] for field, names in matches.items() if names}


def heading_of(table: Table, field: str, fields: Fields) -> Any:
    return table.find(field, fields, loosely=field not in _STRICT_FIELDS)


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
        """Mark the table's rows that hold these entries, to name them in a message."""
        return np.isin(np.arange(len(self.table.frame)), self.row[entries])

    def pick(self, values: Floats, item: Ints) -> Floats:
        """Pick what each entry stands for in `values[item, class, slot]`."""
        # The sums go last, where `EVERY`, which is -1, finds them.
        for axis in (1, 2):
            values = np.concatenate([values, values.sum(axis=axis, keepdims=True)], axis=axis)
        return values[item, self.vehicle_class, self.slot]

    def repeats(self, place: Any) -> Bools:
        return pd.MultiIndex.from_arrays([place, self.vehicle_class, self.slot]).duplicated()


def read_amounts(
    table: Table, field: str, fields: Fields, study: Groups, *, may_be_blank: bool = False
) -> Amounts:
    """Read the field's column, or else the columns that are named after classes and slots."""
    if not len(table.frame):
        message = tr("{table} has no rows. Give it a header row and a row of data.")
        raise InputError(message.format(table=table.name))
    groups = [
        positions(table, kind, names, fields)
        for kind, names in (("class", study.class_names), ("slot", study.slot_names))
    ]
    is_long = fields.get(field) is not None or all((group != EVERY).any() for group in groups)
    stems = [] if candidates(table.frame.columns, field) else [field, "volume", "交通量"]
    by_group = ((group == EVERY).all() for group in groups)
    columns = [] if is_long else wide_columns(table, stems, study, *by_group)
    _warn_of_lacking_columns(table, columns, study)
    parts = []
    for heading, *group in columns or [(_amount_heading(table, field, fields), EVERY, EVERY)]:
        value = table.numbers(heading)
        negative = tr('"{column}" is negative. Correct it.')
        table.fault(value < 0, negative.format(column=heading), heading)
        blank = tr('"{column}" is blank, and is taken as not observed. Write 0 if none were seen.')
        if may_be_blank:
            table.warn("missing-data", np.isnan(value), blank.format(column=heading))
        else:
            message = tr('"{column}" is blank. Give a number, or 0.')
            table.fault(np.isnan(value), message.format(column=heading))
        members = (
            by_row if x == EVERY else np.full(len(value), x) for x, by_row in zip(group, groups)
        )
        parts.append((np.arange(len(value)), *members, value))
        table.account.totals[str(heading)] = float(np.nansum(value))
    table.account.units[field] = tr("vehicles")
    places = guess_observed_fields(table.frame.columns, [*_PLACES, "expressway", "surface"])
    warn_of_unread_groups(table, study, fields, [*places.values(), *fields.values()])
    table.findings.raise_faults()
    amounts = Amounts(table, *map(np.concatenate, zip(*parts)))
    return amounts.where(~np.isnan(amounts.value))


def _warn_of_lacking_columns(table: Table, columns: list[Column], study: Groups) -> None:
    """Warn if only some classes or slots have a column, as after one of them is renamed."""
    for at, names in ((1, study.class_names), (2, study.slot_names)):
        found = {column[at] for column in columns} - {EVERY}
        if found and (lacking := [x for index, x in enumerate(names) if index not in found]):
            message = tr(
                "{table} has no column for {listed}, which is therefore not compared. If it was "
                "observed, give its column that name."
            )
            text = message.format(table=table.name, listed=listing(lacking))
            table.findings.warn("missing-data", text)


def _amount_heading(table: Table, field: str, fields: Fields) -> Any:
    """Find the column only by name: the other numbers in a survey may be anything."""
    is_named = field in fields or candidates(table.frame.columns, field)
    return amount_column(table, field, fields) if is_named else table.required(field)


def matched(amounts: Amounts, is_matched: Bools, reason: str, even_zeros: bool = False) -> Amounts:
    """Leave the other entries out with a warning; it is a fault if none is left."""
    if not is_matched.any():
        message = tr("{table} has no row that can be used: {reason}")
        raise InputError(message.format(table=amounts.table.name, reason=reason))
    message = tr("this is left out: {reason}").format(reason=reason)
    amounts.table.count_skipped(amounts.rows(~is_matched), tr("not matched"))
    amounts.table.warn(
        "rows-left-out", amounts.rows(~is_matched & (even_zeros | (amounts.value > 0))), message
    )
    return amounts.where(is_matched)
