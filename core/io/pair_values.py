"""Tables of a value for a pair of places: tolls by ramp pair, and slot constants by OD pair."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Protocol

import numpy as np
import pandas as pd

from ..base.arrays import Floats, Ints, Objects
from ..base.errors import Findings, listing
from ..base.i18n import tr
from ..study.sources import Source
from .cells import heading_key, id_text
from .guess import GROUP_HEADINGS
from .table import Table, open_table

EVERY = -1
LINK_PREFIX = "link "  # marks a gate's name as the id of its ramp


class Groups(Protocol):
    """A study or a case, as far as a table's rows can name its parts."""

    @property
    def class_names(self) -> Sequence[str]: ...

    @property
    def slot_names(self) -> Sequence[str]: ...


@dataclass(frozen=True)
class PairValues:
    """`slot` and `vehicle_class` are positions in the study, or `EVERY`."""

    table: Table
    start: Objects
    end: Objects
    slot: Ints
    vehicle_class: Ints
    value: Floats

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
    table = open_table(source, tr("table of ramp-pair tolls"), findings)
    ends = [gate_names(table, end, table.column(end)) for end in ("entry", "exit")]
    columns = [
        (heading, vehicle_class, slot)
        for vehicle_class, class_name in enumerate(study.class_names)
        for slot, slot_name in enumerate(study.slot_names)
        if (heading := table.column(f"toll {class_name} {slot_name}")) is not None
    ]
    if table.column("toll") is not None or not columns:
        columns = [(table.required("toll"), EVERY, EVERY)]
    tolls = _read(table, ends, columns, study)
    table = tolls.table
    table.fault(tolls.value < 0, tr("the toll is negative. Correct it."))
    return tolls


def read_slot_constants(source: Source, study: Groups, findings: Findings) -> PairValues:
    table = open_table(source, tr("table of slot constants"), findings)
    if _group_heading(table, "slot", {}) is None:
        table.required("slot")
    ends = [table.ids(table.required(end)) for end in ("origin", "destination")]
    return _read(table, ends, [(table.required("constant_min"), EVERY, EVERY)], study)


def gate_names(table: Table, end: str, heading: Any) -> Objects:
    """Each row's "entry" or "exit": from its key, else its ramp's link id, else `heading`."""
    key, link = table.column(f"{end}_key"), table.column(f"{end}_link")
    if heading is None and key is None and link is None:
        table.required(end)
    names = np.full(len(table.frame), "", object)
    for column, prefix in ((heading, ""), (link, LINK_PREFIX), (key, "")):
        if column is not None:
            ids = table.ids(column)
            names = np.where(ids == "", names, prefix + ids)
    return names


def _read(
    table: Table, ends: list[Objects], columns: list[tuple[Any, int, int]], study: Groups
) -> PairValues:
    """`columns` has the heading, class and slot of each column of amounts."""
    if not len(table.frame):
        table.findings.warn(
            tr("{name} has no rows, so it changes nothing.").format(name=table.name)
        )
    used = ["entry", "exit", "origin", "destination", *(column[0] for column in columns)]
    slots = positions(table, "slot", study.slot_names, used=used)
    classes = positions(table, "class", study.class_names, used=used)
    parts = []
    for heading, vehicle_class, slot in columns:
        value = table.numbers(heading)
        blank = tr('"{amount}" is blank. Fill it in or remove the row.')
        table.fault(np.isnan(value), blank.format(amount=heading))
        groups = np.where(slots < 0, slot, slots), np.where(classes < 0, vehicle_class, classes)
        parts.append((*ends, *groups, value))
    table = replace(table, frame=pd.concat([table.frame] * len(columns)))
    values = PairValues(table, *map(np.concatenate, zip(*parts)))
    keys = [values.start, values.end, values.slot, values.vehicle_class]
    table.fault(
        pd.MultiIndex.from_arrays(keys).duplicated(), tr("the row repeats another. Keep one.")
    )
    return values


def positions(
    table: Table,
    column: str,
    names: Sequence[str],
    fields: Mapping[str, Any] | None = None,
    used: Collection[Any] = (),
) -> Ints:
    """Each row's slot or class. `used` are the headings that have another meaning."""
    fields = fields or {}
    known = {"": EVERY, **{id_text(name).casefold(): index for index, name in enumerate(names)}}
    heading = _group_heading(table, column, fields)
    if heading is None:
        if column not in fields and len(names) > 1:
            _warn_of_unread(table, column, known, used)
        return np.full(len(table.frame), EVERY)
    cells = [cell.casefold() for cell in table.ids(heading)]
    table.fault(
        np.array([cell not in known for cell in cells], bool),
        tr("the study has no such {column}. Use one of {listed}, or leave it blank.").format(
            column=column, listed=listing(names)
        ),
        heading,
    )
    return np.array([known.get(cell, len(names)) for cell in cells], np.intp)


def _group_heading(table: Table, column: str, fields: Mapping[str, Any]) -> Any:
    if column in fields:
        return table.column(column, fields)
    headings = (table.column(name) for name in GROUP_HEADINGS[column].split())
    return next((heading for heading in headings if heading is not None), None)


def _warn_of_unread(
    table: Table, column: str, known: Collection[str], used: Collection[Any]
) -> None:
    """Without its column, a row about one slot or class would pass for one about them all."""
    taken = {"geometry", *map(heading_key, used)}
    for heading, cells in table.frame.items():
        if heading_key(heading) in taken:
            continue
        labels = {id_text(cell).casefold() for cell in cells.dropna().astype(str).unique()}
        if labels - {""} and labels.issubset(known):
            message = tr(
                '{table}: the column "{heading}" is not read, though its values look like those '
                'of "{column}". If it is that column, rename it "{column}".'
            )
            table.findings.warn(message.format(table=table.name, heading=heading, column=column))
