"""OD tables, as rows or as a square matrix."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from ..arrays import Bools, Floats, Objects, objects
from ..errors import InputError, listing
from ..limits import check_count
from ..study.study import VehicleClass
from .cells import heading_key, id_text
from .guess import guess_fields
from .table import Table

_TOTALS = {"total", "totals", "grandtotal", "sum", "all", "計", "合計", "総計"}


@dataclass(frozen=True)
class DemandTable:
    """One entry a cell or row; `table` has a row for each, to name it in messages."""

    table: Table
    origin: Objects
    destination: Objects
    trips: Floats  # [entry, slot] if the table tells the slots apart, else [entry, 1]


def read_demand(table: Table, vehicle_class: VehicleClass, slots: Sequence[str]) -> DemandTable:
    if not len(table.frame):
        raise InputError(f"{table.name} has no trips. Give it a header row and a row of data.")
    table, source = replace(table), vehicle_class.demand  # other classes share the table
    fields = {**guess_fields(table.frame.columns, ("origin", "destination")), **source.fields}
    if fields.get("destination"):
        demand = _from_rows(table, fields, _trip_columns(table, fields, vehicle_class, slots))
    else:
        demand = _from_matrix(table)
    demand.table.fault((demand.trips < 0).any(axis=1), "the trips are negative. Correct them.")
    demand.table.fault(
        (demand.origin == "") | (demand.destination == ""), "a zone is blank. Fill it in."
    )
    demand.table.warn(
        pd.MultiIndex.from_arrays([demand.origin, demand.destination]).duplicated(),
        "the OD pair is listed before; the trips were added up.",
    )
    return demand


def _trip_columns(
    table: Table, fields: dict[str, Any], vehicle_class: VehicleClass, slots: Sequence[str]
) -> list[Any]:
    """The class's column, or its column for each slot."""
    if vehicle_class.demand.slot_fields:
        return [table.required(s, {s: f}) for s, f in zip(slots, vehicle_class.demand.slot_fields)]
    if fields.get("trips"):
        return [table.required("trips", fields)]
    own = vehicle_class.name
    for names in ([f"{own} {slot}" for slot in slots], [own], slots):
        columns = [table.column(name) for name in names]
        if None not in columns:
            return columns
    others = [
        h for h in table.frame.columns if h not in (fields.get("origin"), fields["destination"])
    ]
    guess = {"trips": others[0]} if len(others) == 1 else guess_fields(others, ["trips"])
    return [table.required("trips", guess)]


def _from_rows(table: Table, fields: dict[str, Any], trip_columns: list[Any]) -> DemandTable:
    origin, destination = (table.required(field, fields) for field in ("origin", "destination"))
    ends = table.ids(origin), table.ids(destination)
    is_total = _are_totals(ends[0]) | _are_totals(ends[1])
    table.frame = table.frame[~is_total]
    trips = np.column_stack([table.numbers(heading) for heading in trip_columns])
    for heading, values in zip(trip_columns, trips.T):
        table.fault(np.isnan(values), f'"{heading}" is blank or NaN. Give a number, or 0.', heading)
    return DemandTable(table, ends[0][~is_total], ends[1][~is_total], trips)


def _from_matrix(table: Table) -> DemandTable:
    headings = list(table.frame.columns)
    check_count("zones", len(headings), table.name)
    row_ids = objects([id_text(label) for label in table.frame.index])
    column_ids = [id_text(heading) for heading in headings]
    # A DataFrame may carry the origins as its index; a file has them in its first column.
    if table.source.table is None or set(row_ids) != set(column_ids):
        table.frame = table.frame.set_axis(["origin", *headings[1:]], axis=1)
        row_ids, headings, column_ids = table.ids("origin"), headings[1:], column_ids[1:]
    zones = {h: label for h, label in zip(headings, column_ids) if heading_key(h) not in _TOTALS}
    kept = ~_are_totals(row_ids)
    if 2 * len(set(row_ids) & set(zones.values())) <= min(kept.sum(), len(zones)):
        raise InputError(
            f"{table.name} is not an OD table that can be recognised; its columns include "
            f"{listing(headings)}. Give it a header of origin, destination and trips, choose "
            "those fields, or make it a square matrix with zone ids along the top and the side."
        )
    if len(set(column_ids)) < len(column_ids):
        raise InputError(f"{table.name} has two columns for the same zone. Keep one.")
    table.frame = table.frame[kept]
    if lacking := sorted(set(zones.values()) - set(row_ids)):
        table.findings.warn(f"{table.name} has a column but no row for zone {listing(lacking)}.")
    columns = []
    for heading in zones:
        trips = table.numbers(heading)
        if np.isnan(trips).any():
            table.fault(
                np.isnan(trips) & (table.ids(heading) != ""),
                f'the trips to "{heading}" are not a number. Give a number, or 0.',
                heading,
            )
        columns.append(np.nan_to_num(trips))  # a blank cell of a matrix means no trips
    cells = replace(table, frame=pd.DataFrame(index=np.repeat(table.frame.index, len(zones))))
    origin = np.repeat(row_ids[kept], len(zones))
    destination = np.tile(objects(list(zones.values())), kept.sum())
    return DemandTable(cells, origin, destination, np.column_stack(columns).reshape(-1, 1))


def _are_totals(labels: Objects) -> Bools:
    return pd.Index(labels).isin([x for x in set(labels) if heading_key(x) in _TOTALS])
