"""OD tables, as rows or as a square matrix."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from ..base.arrays import Bools, Floats, Objects, objects
from ..base.errors import InputError, listing
from ..base.i18n import tr
from ..base.limits import check_count
from ..study.study import Study, VehicleClass
from .cells import clean_text, heading_key, id_text
from .guess import guess_fields
from .table import Table

_TOTALS = {"total", "totals", "grandtotal", "sum", "計", "合計", "総計"}
_ORIGINS, _SAMPLE_ROWS = "origin zone", 50


@dataclass(frozen=True)
class DemandTable:
    """One entry a cell or row; `table` has a row for each, to name it in messages."""

    table: Table
    origin: Objects
    destination: Objects
    trips: Floats  # [entry, slot] if the table tells the slots apart, else [entry, 1]


def read_demand(
    table: Table, cache: dict[object, DemandTable], vehicle_class: VehicleClass, study: Study
) -> DemandTable:
    """`cache` holds what other classes have read from the table, keyed by the columns read."""
    if not len(table.frame):
        raise InputError(
            tr("{name} has no trips. Give it a header row and a row of data.").format(
                name=table.name
            )
        )
    table = replace(table)  # other classes share it
    columns: tuple[Any, ...]
    if (matrix := _as_matrix(table)) is not None:
        columns, read = (), partial(_from_matrix, table, matrix)
    else:
        fields = guess_fields(table.frame.columns, ("origin", "destination"))
        fields |= vehicle_class.demand.fields
        if not fields.get("destination"):
            raise InputError(
                tr(
                    "{name} is not an OD table that can be recognised; its columns are "
                    "{listed}. Give it a header of origin, destination and trips, choose "
                    "those fields, or make it a square matrix with zone ids along the top "
                    "and the side."
                ).format(name=table.name, listed=listing(list(table.frame.columns)))
            )
        trip_columns = _trip_columns(table, fields, vehicle_class, study)
        columns = (fields.get("origin"), fields["destination"], *trip_columns)
        read = partial(_from_rows, table, fields, trip_columns)
    if columns not in cache:
        cache[columns] = _checked(read())
    return cache[columns]


def _checked(demand: DemandTable) -> DemandTable:
    demand.table.fault((demand.trips < 0).any(axis=1), tr("the trips are negative. Correct them."))
    demand.table.fault(
        (demand.origin == "") | (demand.destination == ""), tr("a zone is blank. Fill it in.")
    )
    demand.table.warn(
        pd.MultiIndex.from_arrays([demand.origin, demand.destination]).duplicated(),
        tr("the OD pair is listed before; the trips were added up."),
    )
    return demand


def _trip_columns(
    table: Table, fields: dict[str, Any], vehicle_class: VehicleClass, study: Study
) -> list[Any]:
    """The class's column, or its column for each slot."""
    slots = study.slot_names
    if vehicle_class.demand.slot_fields:
        return [table.required(s, {s: f}) for s, f in zip(slots, vehicle_class.demand.slot_fields)]
    if fields.get("trips"):
        return [table.required("trips", fields)]
    class_name = vehicle_class.name
    for names in ([f"{class_name} {slot}" for slot in slots], [class_name], slots, ["trips"]):
        columns = [table.column(name) for name in names]
        if None not in columns:
            return columns
    ends = (fields.get("origin"), fields["destination"])
    numeric = [h for h in table.frame.columns if h not in ends and _holds_numbers(table, h)]
    is_by_class = len(study.classes) > 1 and (
        len(numeric) > 1 or any(table.column(name) is not None for name in study.class_names)
    )
    if is_by_class:  # a guess would give each class the same column, or the total
        raise InputError(
            tr(
                '{name} has no column for class "{own}". Name one so, or choose its trips '
                "field from: {listed}."
            ).format(name=table.name, own=class_name, listed=listing(numeric, 20))
        )
    guess = (
        {"trips": numeric[0]} if len(numeric) == 1 else guess_fields(table.frame.columns, ["trips"])
    )
    return [table.required("trips", guess)]


def _holds_numbers(table: Table, heading: Any) -> bool:
    cells = table.frame[heading].head(_SAMPLE_ROWS)
    return any(re.fullmatch(r"[-+\d., 'eE]*\d", clean_text(cell)) for cell in cells)


def _from_rows(table: Table, fields: dict[str, Any], trip_columns: list[Any]) -> DemandTable:
    origin, destination = (table.required(field, fields) for field in ("origin", "destination"))
    ends = table.ids(origin), table.ids(destination)
    is_total = _are_totals(ends[0]) | _are_totals(ends[1])
    table.frame = table.frame[~is_total]
    trips = np.column_stack([table.numbers(heading) for heading in trip_columns])
    for heading, values in zip(trip_columns, trips.T):
        table.fault(
            np.isnan(values),
            tr('"{heading}" is blank or NaN. Give a number, or 0.').format(heading=heading),
            heading,
        )
    return DemandTable(table, ends[0][~is_total], ends[1][~is_total], trips)


def _as_matrix(table: Table) -> pd.DataFrame | None:
    """The table with its origins as the first column, if it is a square matrix."""
    frame, labels = table.frame, [id_text(heading) for heading in table.frame.columns]
    if len(frame) > 2 * len(labels) + _SAMPLE_ROWS:
        return None
    # A DataFrame may carry the origins as its index; a file has them in its first column.
    if table.source.table is not None and set(map(id_text, frame.index)) == set(labels):
        return frame.assign(**{_ORIGINS: frame.index})[[_ORIGINS, *frame.columns]]
    rows = [label for label in map(id_text, frame.iloc[:, 0]) if heading_key(label) not in _TOTALS]
    zones = {label for label in labels[1:] if heading_key(label) not in _TOTALS}
    is_square = 2 * len(zones & set(rows)) > min(len(rows), len(zones))
    # A list of pairs that lacks its header starts with a zone, and repeats its origins.
    is_list = (labels[0].isdecimal() and labels[0] != "0") or len(set(rows)) < len(rows)
    is_matrix = is_square and not (is_list and len(labels) <= 4)
    return frame.set_axis([_ORIGINS, *frame.columns[1:]], axis=1) if is_matrix else None


def _from_matrix(table: Table, matrix: pd.DataFrame) -> DemandTable:
    table.frame, headings = matrix, list(matrix.columns[1:])
    check_count("zones", len(headings), table.name)
    if len(set(map(id_text, headings))) < len(headings):
        raise InputError(
            tr("{name} has two columns for the same zone. Keep one.").format(name=table.name)
        )
    zones = {h: id_text(h) for h in headings if heading_key(h) not in _TOTALS}
    row_ids = table.ids(_ORIGINS)
    is_zone = ~_are_totals(row_ids)
    table.frame = matrix[is_zone]
    if unpaired := sorted(set(zones.values()) ^ set(row_ids[is_zone])):
        table.findings.warn(
            tr("{name} lacks a row or a column for zone {listed}.").format(
                name=table.name, listed=listing(unpaired)
            )
        )
    columns = []
    for heading in zones:
        trips = table.numbers(heading)
        if np.isnan(trips).any():
            table.fault(
                np.isnan(trips) & (table.ids(heading) != ""),
                tr('the trips to "{heading}" are not a number. Give a number, or 0.').format(
                    heading=heading
                ),
                heading,
            )
        columns.append(np.nan_to_num(trips))  # a blank cell of a matrix means no trips
    for heading in set(headings) - set(zones):
        stated, row_sums = table.numbers(heading), np.sum(columns, axis=0)
        # Each cell may have been rounded after it was added up.
        is_off = np.abs(stated - row_sums) > 0.01 * row_sums + len(zones) ** 0.5
        table.warn(is_off, tr("the trips do not add up to the total. Are some missing?"), heading)
    cells = replace(table, frame=pd.DataFrame(index=np.repeat(table.frame.index, len(zones))))
    origin = np.repeat(row_ids[is_zone], len(zones))
    destination = np.tile(objects(list(zones.values())), is_zone.sum())
    return DemandTable(cells, origin, destination, np.column_stack(columns).reshape(-1, 1))


def _are_totals(labels: Objects) -> Bools:
    return pd.Index(labels).isin([x for x in set(labels) if heading_key(x) in _TOTALS])
