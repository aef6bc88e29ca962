"""The cells of a matrix, without the totals and notes around them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...base.account import BY_VALUES
from ...base.arrays import Bools, Floats, Ints, Objects, objects
from ...base.errors import listing
from ...base.i18n import tr
from ...base.limits import check_count
from ..cells import heading_key, is_dash, is_number
from ..formats.matrix_layout import MATRIX, SIDE, Layout
from ..vocabulary import is_total
from .table import Table

# Totals if their values are the sums, and otherwise zones.
_PERHAPS_TOTALS = {"all", "overall", "全体", "全域", "全て"}


@dataclass(frozen=True)
class Cells:
    row: Ints  # of the table
    start: Objects
    end: Objects
    value: Floats  # NaN for a blank or a dash


def is_matrix(table: Table) -> bool:
    return MATRIX in table.frame.attrs


def read_matrix(table: Table, *, adds_up: bool) -> Cells:
    """Read the cells, and drop the table's other rows. Trips add up to totals; tolls do not."""
    layout: Layout = table.frame.attrs.pop(MATRIX)  # pandas would copy it with each column
    check_count("zones", len(layout.labels), table.name)
    labels = _without_notes(table, layout.labels)
    down, across = table.ids(SIDE), objects(list(labels.values()))
    values = np.zeros((len(down), len(across)))
    for column, heading in enumerate(labels):
        values[:, column] = _amounts(table, heading, adds_up)
    total_rows, total_columns = (np.array(list(map(is_total, x)), bool) for x in (down, across))
    if adds_up:
        sums_down = _edge_sums(values.T, down, across, total_rows)
        sums_across = _edge_sums(values, across, down, total_columns)
        is_on_both = set(down[sums_down]) & set(across[sums_across])
        total_rows |= sums_down & [x in is_on_both or not x or x not in across for x in down]
        total_columns |= sums_across & [x in is_on_both or not x or x not in down for x in across]
        _check_totals(table, list(labels), values, (down, across), (total_rows, total_columns))
    table.skip(total_rows, tr("totals"))
    down, across = down[~total_rows], across[~total_columns]
    values = values[~total_rows][:, ~total_columns]
    table.account.headings = [h for h in table.account.headings if h not in labels]
    _record_orientation(table, layout, values.shape)
    if adds_up:
        _check_shape(table, down, across, values)
    row = np.repeat(np.arange(len(down)), len(across))
    ends = down[row], np.tile(across, len(down))
    start, end = ends[::-1] if layout.is_transposed else ends
    return Cells(row, start, end, values.ravel())


def differs_from_sum(stated: Any, summed: Any, count: int) -> Any:
    """Tell if a total is off by more than rounding each of its `count` cells would explain."""
    return np.abs(stated - summed) > 0.01 * summed + count**0.5


def _without_notes(table: Table, labels: dict[str, str]) -> dict[str, str]:
    """Drop rows and columns with no number, such as names and footnotes, unless they are zones."""
    down, cells = table.ids(SIDE), table.frame[list(labels)].to_numpy(object)
    shared = (set(down) & set(labels.values())) - {""}

    def is_note(label: str, line: Objects) -> bool:
        return not (label in shared or label.isdecimal() or any(map(is_number, line)))

    note_rows = np.array(list(map(is_note, down, cells)), bool)
    table.skip(note_rows, tr("names or notes"))
    columns = zip(labels.items(), cells[~note_rows].T)
    return {heading: label for (heading, label), line in columns if not is_note(label, line)}


def _amounts(table: Table, heading: str, are_trips: bool) -> Floats:
    values = table.numbers(heading, dash=np.nan)
    if (is_empty := np.isnan(values)).any():
        cells = table.ids(heading)
        is_empty[is_empty] = [bool(cell) and not is_dash(cell) for cell in cells[is_empty]]
        message = (
            tr('the trips to "{heading}" are not a number. Give a number, or 0.')
            if are_trips
            else tr('"{heading}" is not a number. Correct it.')
        )
        table.fault(is_empty, message.format(heading=heading), heading)
    return values


def _edge_sums(values: Floats, labels: Objects, other_labels: Objects, is_named: Bools) -> Bools:
    """Tell which of the first and last column has no zone's name, and holds the others' sums."""
    is_sum = np.zeros(len(labels), bool)
    columns = np.flatnonzero(~is_named)
    are_numbered = sum(not label.isdecimal() for label in labels[columns]) == 1
    for column in columns[[0, -1]] if len(columns) > 2 else []:
        label, stated = labels[column], values[:, column]
        summed = np.nansum(values[:, columns[columns != column]], axis=1)
        is_close = ~(np.abs(stated - summed) > 0.001 * summed + 0.5 * len(columns) ** 0.5)
        is_odd = are_numbered or not label or label not in other_labels
        is_sum[column] = (
            (is_odd or heading_key(label) in _PERHAPS_TOTALS)
            and not label.isdecimal()
            and np.nansum(stated) > 0
            and is_close.all()
        )
    return is_sum


def _check_totals(
    table: Table,
    headings: list[str],
    values: Floats,
    labels: tuple[Objects, Objects],
    totals: tuple[Bools, Bools],
) -> None:
    """Check the totals. `labels` and `totals` are those of the rows, and those of the columns."""
    rows, columns = (
        is_sum & [not heading_key(x).startswith(("sub", "小")) for x in names]
        for is_sum, names in zip(totals, labels)
    )
    message = tr("the trips do not add up to the total. Are some missing?")
    across = np.nansum(values[:, ~totals[1]], axis=1)
    for column in np.flatnonzero(columns):
        is_off = differs_from_sum(values[:, column], across, len(headings))
        table.warn("totals-differ", is_off & ~totals[0], message, headings[column])
    if rows.sum() == 1:  # several belong to matrices that are stacked
        down = np.nansum(values[~totals[0]], axis=0)
        is_off = differs_from_sum(values[rows][0], down, len(values)) & ~totals[1]
        for column in np.flatnonzero(is_off)[:1]:
            table.warn("totals-differ", rows, message, headings[column])
    if totals[1].any():
        text = tr("Columns of totals, which are not trips: {listed}.")
        table.account.remark(text.format(listed=listing(list(objects(headings)[totals[1]]))))


def _record_orientation(table: Table, layout: Layout, shape: tuple[int, ...]) -> None:
    reading = (
        tr("A matrix of {rows:,} × {columns:,}, read from each column to each row.")
        if layout.is_transposed
        else tr("A matrix of {rows:,} × {columns:,}, read from each row to each column.")
    ).format(rows=shape[0], columns=shape[1])
    table.account.remark(reading)
    table.account.take("destination" if layout.is_transposed else "origin", SIDE, BY_VALUES)
    if layout.caption:
        message = tr(
            '{name}: the label "{caption}" suggests that the rows are the destinations. {reading} '
            'To be sure, put the origins in the rows, and "from\\to" in the corner.'
        )
        table.findings.warn(
            "doubtful-direction",
            message.format(name=table.name, caption=layout.caption, reading=reading),
        )


def _check_shape(table: Table, down: Objects, across: Objects, values: Floats) -> None:
    if unpaired := sorted((set(down) ^ set(across)) - {""}):
        message = tr("{name} lacks a row or a column for zone {listed}.")
        table.findings.warn(
            "missing-data", message.format(name=table.name, listed=listing(unpaired))
        )
    elif len(down) > 2 and list(down) == list(across):
        upper = np.triu_indices(len(down), 1)
        halves = sorted(np.isnan(half[upper]).mean() for half in (values, values.T))
        if halves[0] < 0.5 and halves[1] == 1:
            message = tr(
                "{name} is a triangle, so all its trips run one way. If a cell holds both "
                "directions, share it out between the two halves."
            )
            table.findings.warn("doubtful-direction", message.format(name=table.name))
