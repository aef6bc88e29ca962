"""Tables of a value for a pair of places: tolls by ramp pair, and slot constants by OD pair."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from ...base.arrays import Floats, Ints, Objects
from ...base.errors import Findings
from ...base.i18n import tr
from ...study.sources import Source
from .amount_columns import amount_column
from .groups import (
    EVERY,
    Groups,
    positions,
    warn_of_unread_amounts,
    warn_of_unread_groups,
    wide_columns,
)
from .matrix import is_matrix, read_matrix
from .table import Fields, Table, open_table

LINK_PREFIX = "link "  # marks a gate's name as the id of its ramp


@dataclass(frozen=True)
class PairValues:
    """`slot` and `vehicle_class` are positions in the study, or `EVERY`."""

    table: Table
    start: Objects
    end: Objects
    slot: Ints
    vehicle_class: Ints
    value: Floats
    is_matrix: bool = False

    def write_into(self, values: Floats, position: Ints, class_index: int) -> None:
        """Set `values[position of the row, slot]`, skipping rows whose position is -1.

        A row that names a class wins over one that does not, and then one that names a slot.
        """
        for vehicle_class in (EVERY, class_index):
            rows = (self.vehicle_class == vehicle_class) & (position >= 0)
            general, particular = rows & (self.slot == EVERY), rows & (self.slot != EVERY)
            values[position[general]] = self.value[general, None]
            values[position[particular], self.slot[particular]] = self.value[particular]


def read_pair_tolls(source: Source, study: Groups, findings: Findings) -> PairValues:
    table = open_table(source, tr("table of ramp-pair tolls"), findings, may_be_matrix=True)
    if is_matrix(table):
        tolls = _from_matrix(table, study)
    else:
        ends = [gate_names(table, end, source.fields) for end in ("entry", "exit")]
        tolls = _from_rows(table, ends, "toll", study)
    tolls.table.fault(tolls.value < 0, tr("the toll is negative. Correct it."))
    return tolls


def read_slot_constants(source: Source, study: Groups, findings: Findings) -> PairValues:
    table = open_table(source, tr("table of slot constants"), findings)
    ends = [table.ids(table.need(end, source.fields)) for end in ("origin", "destination")]
    constants = _from_rows(table, ends, "constant_min", study)
    if "slot" not in table.account.columns and (constants.slot == EVERY).all():
        table.required("slot")
    table.account.units["constant_min"] = "min"
    return constants


def gate_names(table: Table, end: str, fields: Fields) -> Objects:
    """Read each row's "entry" or "exit": its key, else its ramp's link id, else its node id."""
    key, link = (
        table.find(name, {name: None, **fields} if fields.get(end) else fields)
        for name in (f"{end}_key", f"{end}_link")
    )
    node = table.need(end, fields) if key is None and link is None else table.find(end, fields)
    names = np.full(len(table.frame), "", object)
    for heading, prefix in ((node, ""), (link, LINK_PREFIX), (key, "")):
        if heading is not None:
            ids = table.ids(heading)
            names = np.where(ids == "", names, prefix + ids)
    return names


def _from_matrix(table: Table, study: Groups) -> PairValues:
    cells, fields = read_matrix(table, adds_up=False), table.source.fields
    slots = positions(table, "slot", study.slot_names, fields)[cells.row]
    classes = positions(table, "class", study.class_names, fields)[cells.row]
    warn_of_unread_groups(table, study, fields)
    is_listed = ~np.isnan(cells.value) & (cells.start != cells.end)
    table = replace(table, frame=pd.DataFrame(index=table.frame.index[cells.row[is_listed]]))
    columns: list[Any] = [
        x[is_listed] for x in (cells.start, cells.end, slots, classes, cells.value)
    ]
    return _checked(replace(PairValues(table, *columns), is_matrix=True))


def _from_rows(table: Table, ends: list[Objects], field: str, study: Groups) -> PairValues:
    fields = table.source.fields
    if not len(table.frame):
        message = tr("{name} has no rows, so it changes nothing.")
        table.findings.warn("no-effect", message.format(name=table.name))
    slots = positions(table, "slot", study.slot_names, fields)
    classes = positions(table, "class", study.class_names, fields)
    is_long = field in fields or table.column(field) is not None
    by_group = ((groups == EVERY).all() for groups in (classes, slots))
    stems = [field.removesuffix("_min"), "料金"]
    columns = [] if is_long else wide_columns(table, stems, study, *by_group)
    parts = []
    for heading, vehicle_class, slot in columns or [
        (amount_column(table, field, fields), EVERY, EVERY)
    ]:
        value = table.numbers(heading)
        blank = tr('"{amount}" is blank. Fill it in or remove the row.')
        table.fault(np.isnan(value), blank.format(amount=heading))
        groups = np.where(slots < 0, slot, slots), np.where(classes < 0, vehicle_class, classes)
        parts.append((*ends, *groups, value))
    warn_of_unread_groups(table, study, fields)
    if field not in fields:
        warn_of_unread_amounts(table, stems, study)
    table = replace(table, frame=pd.concat([table.frame] * len(parts)))
    arrays: list[Any] = [np.concatenate(part) for part in zip(*parts)]
    return _checked(PairValues(table, *arrays))


def _checked(values: PairValues) -> PairValues:
    keys = [values.start, values.end, values.slot, values.vehicle_class]
    message = tr("the row repeats another. Keep one.")
    values.table.fault(pd.MultiIndex.from_arrays(keys).duplicated(), message)
    values.table.account.totals[tr("values")] = len(values.value)
    return values
