"""OD tables, as rows or as a matrix."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from ...base.arrays import Bools, Floats, Ints, Objects
from ...base.errors import Findings, InputError, listing
from ...base.i18n import tr
from ...study.study import Study, VehicleClass
from ..cells import clean_text, heading_key
from ..tables.groups import EVERY
from ..tables.matrix import differs_from_sum, is_matrix, read_matrix
from ..tables.table import Fields, Table
from ..vocabulary import is_total
from .od_columns import OTHER, TOTAL, common_columns, named_columns, row_groups, warn_of_unread

# The mark of sketch trips is their column's heading, so that it goes wherever the table goes.
SKETCH_HEADING = "sketch_trips"


@dataclass(frozen=True)
class DemandTable:
    """One entry a cell or row; `table` has a row for each, to name it in messages."""

    table: Table
    origin: Objects
    destination: Objects
    trips: Floats  # [entry, slot] if the table tells the slots apart, else [entry, 1]

    @property
    def is_sketch(self) -> bool:
        start = heading_key(SKETCH_HEADING[:10])  # all that a shapefile keeps of it
        return any(heading_key(x).startswith(start) for x, _ in self.table.account.columns.values())


def read_demand(
    table: Table, classes: Sequence[VehicleClass], study: Study
) -> dict[str, DemandTable]:
    """Read the trips of the classes that share the table, by class name and before scaling."""
    if not len(table.frame):
        message = tr("{name} has no trips. Give it a header row and a row of data.")
        raise InputError(message.format(name=table.name))
    fields, names = classes[0].demand.fields, [vehicle_class.name for vehicle_class in classes]
    cells = read_matrix(table, adds_up=True) if is_matrix(table) else None
    if cells is None:
        origin, destination, sums = _ends(table, fields)
        row = np.arange(len(origin))
    else:
        origin, destination, row = cells.start, cells.end, cells.row
    row_class = row_groups(table, "class", study.class_names, names, fields)
    row_slot = row_groups(table, "slot", study.slot_names, study.slot_names, fields)
    is_left_out = _count_left_out(table, row_class, row_slot, study, names)
    is_by_class = bool((row_class >= 0).any())
    columns = {} if cells else _trip_columns(table, classes, study, is_by_class)

    demands, shared = {}, {}
    for vehicle_class in classes:
        name = vehicle_class.name
        group = study.class_names.index(name) if is_by_class else EVERY
        key = (group, *columns.get(name, ()))
        if key not in shared:
            if cells:
                trips = np.nan_to_num(cells.value)[:, None]  # a blank cell means no trips
            else:
                trips = _trips(table, columns[name], sums, ~is_left_out)
            entries = ((row_class == group) & ~is_left_out)[row]
            rows = replace(table, frame=pd.DataFrame(index=table.frame.index[row[entries]]))
            demand = DemandTable(rows, origin[entries], destination[entries], trips[entries])
            shared[key] = _checked(demand, row_slot[row[entries]], len(study.slots))
        demands[name] = shared[key]
        _record_total(table, vehicle_class, demands[name])
    warn_of_unread(table, study, classes)
    return demands


def _ends(table: Table, fields: Fields) -> tuple[Objects, Objects, Table]:
    """Read each row's origin and destination, and set apart any row of grand totals."""
    headings = [table.find(end, fields) for end in ("origin", "destination")]
    if headings[1] is None:
        message = tr(
            "{name} is not an OD table that can be recognised; its columns are {listed}. Give it a "
            "header of origin, destination and trips, choose those fields, or make it a square "
            "matrix with zone ids along the top and the side."
        )
        raise InputError(message.format(name=table.name, listed=listing(list(table.frame.columns))))
    origin, destination = table.ids(table.need("origin", fields)), table.ids(headings[1])
    is_note = np.zeros(len(origin), bool)
    for row in reversed(range(len(origin))):  # a last row with a few words and nothing else
        words = [text for text in map(clean_text, table.frame.iloc[row]) if text]
        if len(words) > 1 or (words and words[0].isascii() and " " not in words[0]):
            break
        is_note[row] = True
    is_sum = [_are_totals(ids) for ids in (origin, destination)]
    is_grand = (is_sum[0] | is_sum[1]) & (is_sum[0] | (origin == ""))
    is_grand &= is_sum[1] | (destination == "")
    sums = replace(table, frame=table.frame[is_grand])
    is_dropped = is_sum[0] | is_sum[1]
    table.skip(is_note, tr("names or notes"))
    table.skip(is_dropped[~is_note], tr("totals"))
    return origin[~is_dropped & ~is_note], destination[~is_dropped & ~is_note], sums


def _are_totals(labels: Objects) -> Bools:
    return pd.Index(labels).isin([label for label in set(labels) if is_total(label)])


def _count_left_out(
    table: Table, row_class: Ints, row_slot: Ints, study: Study, names: Sequence[str]
) -> Bools:
    is_sum = (row_class == TOTAL) | (row_slot == TOTAL)
    is_unknown = ~is_sum & ((row_class == OTHER) | (row_slot == OTHER))
    elsewhere = [at for at, name in enumerate(study.class_names) if name not in names]
    table.count_skipped(is_sum, tr("totals"))
    table.count_skipped(is_unknown, tr("not a class or slot of the study"))
    table.count_skipped(np.isin(row_class, elsewhere), tr("of a class that has another table"))
    return is_sum | is_unknown


def _trip_columns(
    table: Table, classes: Sequence[VehicleClass], study: Study, is_by_class: bool
) -> dict[str, list[Any]]:
    columns = {c.name: named_columns(table, c, study) for c in classes}
    is_exclusive = is_by_class or len(study.classes) == 1
    problems: list[str] = []
    common: list[Any] = []
    for name in [name for name, headings in columns.items() if not headings]:
        try:
            columns[name] = common = common or common_columns(table, study, name, is_exclusive)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return columns


def _trips(table: Table, headings: list[Any], sums: Table, is_counted: Bools) -> Floats:
    trips = np.column_stack([table.numbers(heading, dash=0.0) for heading in headings])
    for heading, values in zip(headings, trips.T):
        blank = tr('"{heading}" is blank or NaN. Give a number, or 0.')
        table.fault(np.isnan(values) & is_counted, blank.format(heading=heading), heading)
        if len(sums.frame) == 1 and is_counted.all():
            # Read with the other rows, which show the decimal mark.
            whole = replace(table, frame=pd.concat([sums.frame, table.frame]), findings=Findings())
            stated = whole.numbers(heading, dash=0.0)[:1]
            is_off = differs_from_sum(stated, values.sum(), len(values))
            text = tr("the trips do not add up to the total. Are some missing?")
            sums.warn("totals-differ", is_off, text, heading)
    return trips


def _checked(demand: DemandTable, slot: Ints, slot_count: int) -> DemandTable:
    """Check the demand, and put each entry's trips in its slot if the rows name one."""
    table = demand.table
    table.fault((demand.trips < 0).any(axis=1), tr("the trips are negative. Correct them."))
    message = tr("a zone is blank. Fill it in.")
    table.fault((demand.origin == "") | (demand.destination == ""), message)
    text = tr("the OD pair is listed before; the trips were added up.")
    table.warn(
        "repeated-rows",
        pd.MultiIndex.from_arrays([demand.origin, demand.destination, slot]).duplicated(),
        text,
    )
    if (slot == EVERY).all():
        return demand
    if demand.trips.shape[1] > 1:
        message = tr("{name} has both a slot column and a column for each slot. Keep one.")
        raise InputError(message.format(name=table.name))
    return replace(demand, trips=demand.trips * (slot[:, None] == np.arange(slot_count)))


def _record_total(table: Table, vehicle_class: VehicleClass, demand: DemandTable) -> None:
    account, scale = table.account, vehicle_class.demand.scale
    account.units["trips"] = tr("vehicles")
    account.totals[vehicle_class.name] = float(np.nansum(demand.trips))
    if scale != 1:
        text = tr('The trips of "{name}" are then multiplied by {scale:g}.')
        account.remark(text.format(name=vehicle_class.name, scale=scale))
