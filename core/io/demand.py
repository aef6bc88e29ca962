"""OD tables, as rows or as a square matrix."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..arrays import Floats, Objects
from ..errors import Findings, InputError, listing
from ..study.sources import DEMAND_FIELDS, DemandSource
from .cells import heading_key, id_text
from .guess import guess_fields
from .table import Table, open_table

_TOTALS = {"total", "totals", "grandtotal", "sum", "計", "合計", "総計"}


@dataclass(frozen=True)
class DemandTable:
    """One entry a cell or row; `table` has a row for each, to name it in messages."""

    table: Table
    origin: Objects
    destination: Objects
    trips: Floats


def read_demand(source: DemandSource, class_name: str, findings: Findings) -> DemandTable:
    table = open_table(source, f'OD table for class "{class_name}"', findings)
    if not len(table.frame):
        raise InputError(f"{table.name} has no trips. Give it a header row and a row of data.")
    fields = {**guess_fields(table.frame.columns, DEMAND_FIELDS), **source.fields}
    demand = _from_rows(table, fields) if fields.get("destination") else _from_matrix(table)
    demand.table.fault(demand.trips < 0, "the trips are negative. Correct them.")
    demand.table.fault(
        (demand.origin == "") | (demand.destination == ""), "a zone is blank. Fill it in."
    )
    demand.table.warn(
        pd.MultiIndex.from_arrays([demand.origin, demand.destination]).duplicated(),
        "the OD pair is listed before; the trips were added up.",
    )
    return demand


def _from_rows(table: Table, fields: dict[str, str | None]) -> DemandTable:
    origin, destination, trips = (table.required(field, fields) for field in DEMAND_FIELDS)
    is_total = (table.ids(destination) == "") & _are_totals(table.ids(origin))
    table.frame = table.frame[~is_total]
    values = table.numbers(trips)
    table.fault(np.isnan(values), "the trips are missing. Give a number, or 0.", trips)
    return DemandTable(table, table.ids(origin), table.ids(destination), values)


def _from_matrix(table: Table) -> DemandTable:
    headings = list(table.frame.columns)
    row_ids = np.array([id_text(label) for label in table.frame.index], object)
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
    if len(set(headings)) < len(headings):
        raise InputError(f"{table.name} has two columns for the same zone. Keep one.")
    table.frame = table.frame[kept]
    columns = []
    for heading in zones:
        trips = table.numbers(heading)
        table.fault(
            np.isnan(trips) & (table.ids(heading) != ""),
            f'the trips to "{heading}" are not a number. Give a number, or 0.',
            heading,
        )
        columns.append(np.nan_to_num(trips))  # a blank cell of a matrix means no trips
    cells = replace(table, frame=pd.DataFrame(index=np.repeat(table.frame.index, len(zones))))
    origin = np.repeat(row_ids[kept], len(zones))
    destination = np.tile(np.array(list(zones.values()), object), kept.sum())
    return DemandTable(cells, origin, destination, np.column_stack(columns).ravel())


def _are_totals(labels: Objects) -> Objects:
    return pd.Index(labels).isin([x for x in set(labels) if heading_key(x) in _TOTALS])
