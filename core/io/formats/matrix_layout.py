"""Finds a matrix among rows of cells: its labels along the top and the side, and its corner."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

import pandas as pd

from ...base.errors import InputError
from ...base.i18n import tr
from ..cells import clean_text, heading_key, id_text, is_number
from ..vocabulary import is_field_name, is_total, means

MATRIX = "matrix"  # the key of a `Layout` in the `attrs` of a DataFrame
SIDE = "row label"  # the heading that the labels along the side get
_TOP_ROWS, _SIDE_COLUMNS, _MOST_STACKED = 12, 4, 30
_LIST_COLUMNS = 30
_STARTS, _ENDS = ("origin", "entry"), ("destination", "exit")
Rows = Sequence[tuple[Any, Sequence[Any]]]


@dataclass(frozen=True)
class Layout:
    labels: dict[str, str]  # along the top, by heading; "" where there is none
    is_transposed: bool  # its captions say that the rows are the destinations
    caption: str  # the words that say or hint so; "" if none do


def _may_hold_matrix(row_count: int, width: int) -> bool:
    return row_count <= _MOST_STACKED * width + 50


def matrix_frame(rows: Rows, name: str, chosen: Collection[Any]) -> pd.DataFrame | None:
    """Read numbered rows as a matrix, or None. `chosen` are the headings that the study names."""
    width = max((len(row) for _, row in rows), default=0)
    if len(rows) < 2 or not _may_hold_matrix(len(rows), width):
        return None
    top = [[id_text(cell) for cell in row] for _, row in rows[:_TOP_ROWS]]
    sides = [
        [id_text(row[column]) if column < len(row) else "" for _, row in rows]
        for column in range(min(_SIDE_COLUMNS, width - 1))
    ]
    for row in top:  # R and aligned text leave the corner out
        if len(row) == width - 1 > 1 and row == [x for x in sides[0] if x][-len(row) :]:
            row.insert(0, "")
    top = [row + [""] * (width - len(row)) for row in top]
    corner = _corner(top, sides, chosen)
    if corner is None:
        return None
    start, side = corner
    labels = list(top[start])
    for column, label in enumerate(labels):  # a heading that is merged over two rows
        above = [row[column] for row in top[max(start - 1, 0) : start]]
        if not label and above and (column < side or is_total(above[0])):
            labels[column] = above[0]
    body = rows[start + 1 :]
    cells = [[*row, *[""] * (width - len(row))] for _, row in body]
    for row, column in product(cells[:2], range(side + 1, min(side + 3, width))):
        if not labels[column] and is_total(row[column]):  # it heads a row and a column of sums
            labels[column], row[side], row[column] = row[column], row[column], ""
    zones = [label for label in labels[side + 1 :] if label and not is_total(label)]
    if len(set(zones)) < len(zones):
        message = tr("{name} has two columns for the same zone. Keep one.")
        raise InputError(message.format(name=name))
    headings = [
        SIDE if at == side else label if label and labels.count(label) == 1 else f"#{at + 1}"
        for at, label in enumerate(labels)
    ]
    frame = pd.DataFrame(cells, [number for number, _ in body], headings, dtype=object)
    by_heading = dict(zip(headings[side + 1 :], labels[side + 1 :]))
    frame.attrs[MATRIX] = Layout(by_heading, *_orientation(top, sides, start, side))
    return frame


def as_matrix(frame: pd.DataFrame, name: str, chosen: Collection[Any] | None) -> pd.DataFrame:
    """Lay out a DataFrame or a layer as a matrix, if it is one."""
    if chosen is None or not _may_hold_matrix(*frame.shape):
        return frame
    # QGIS calls a column with no heading "field_1", and pandas "Unnamed: 0".
    header = [
        re.sub(r"(?i)^(field_?|Unnamed: )\d+$", "", str(heading)) for heading in frame.columns
    ]
    rows = list(zip(frame.index, frame.to_numpy(object).tolist()))
    across, down = ({id_text(x) for x in labels} for labels in (frame.columns, frame.index))
    is_counter = list(frame.index) in ([*range(len(frame))], [*range(1, len(frame) + 1)])
    has_side = not header or id_text(frame.columns[0]) not in down
    if across == down or not (is_counter or has_side or 2 * len(across & down) <= len(across)):
        header = [clean_text(frame.index.name), *header]  # the index holds the origins
        rows = [(label, [label, *row]) for label, row in rows]
    matrix = matrix_frame([("", header), *rows], name, chosen)
    return frame if matrix is None else matrix


def _corner(
    top: list[list[str]], sides: list[list[str]], chosen: Collection[Any]
) -> tuple[int, int] | None:
    """Find the row and the column whose labels agree best."""
    best: tuple[int, int] | None = None
    most_shared, last = -1, len(top)
    for start, row in enumerate(top):
        if start > last:
            break
        if _is_list_header(row, sides[0], chosen):
            # "Origin" and "Destination" may also be merged over the row of a matrix's labels.
            last = start + (not all(row))
            continue
        is_first = start < last and all(_filled(above) < _filled(row) for above in top[:start])
        for side, column in enumerate(sides):
            shared = _shared_labels(row, column[start + 1 :], side, is_first)
            if shared == 0 and start == last:
                continue  # the lower row of a list's header
            # A later row may hold some ids by chance, so it must agree far better.
            if shared > most_shared * (2 if best and start != best[0] else 1):
                best, most_shared = (start, side), shared
    if most_shared == 0 and best and last < len(top) and last - best[0] in (1, 2):
        return None  # the upper row of a list's header
    return best


def _is_list_header(row: list[str], first_column: list[str], chosen: Collection[Any]) -> bool:
    labels = set(row[1:]) & set(first_column)  # zones may be called "O" and "D"
    cells = [cell for cell in row[:_LIST_COLUMNS] if cell and cell not in labels]
    has_ends = all(any(means(cell, *end) for cell in cells) for end in (_STARTS, _ENDS))
    return has_ends or len(set(map(heading_key, cells)) & set(map(heading_key, chosen))) > 1


def _shared_labels(row: list[str], column: list[str], side: int, is_first: bool) -> int:
    """Count the labels that the row and the column under its cell share; -1 if no matrix.

    `is_first` if only titles stand above the row.
    """
    corner = row[side]
    across = {label for label in row[side + 1 :] if label and not is_total(label)}
    down = [label for label in column if label and not is_total(label)]
    has_repeats, has_two_words = len(set(down)) < len(down), bool(_corner_words(corner))
    if corner and not (is_field_name(corner) or has_two_words):
        # In a row of data, the would-be corner is itself an id or a value.
        is_list = len(row) <= 4 and (has_repeats or (is_number(corner) and corner != "0"))
        if side or is_list or not is_first:
            return -1
    if any(map(is_number, row[:side])) or not across or not down:
        return -1
    shared = len(across & set(down))
    if 2 * shared > min(len(across), len(set(down))):
        return shared
    # Rows and columns may name different places, as entries and exits do.
    is_marked = has_two_words or (is_first and not corner and not side)
    return shared if is_marked and not (has_repeats or any(map(is_field_name, across))) else -1


def _orientation(
    top: list[list[str]], sides: list[list[str]], start: int, side: int
) -> tuple[bool, str]:
    corner = top[start][side]
    if len(words := _corner_words(corner)) == 2:
        is_transposed = means(words[0], *_ENDS)
        return is_transposed, corner if is_transposed else ""
    above = top[start - 1] if start else [""] * len(top[start])
    zones = set(top[start][side + 1 :])
    beside = [x for column in sides[: side + 1] for x in column[max(start - 1, 0) :]]
    ends = [x for x in dict.fromkeys(beside) if x not in zones and means(x, *_ENDS)]
    starts = [x for x in dict.fromkeys(beside) if x not in zones and means(x, *_STARTS)]
    banners = [x for x in above[side + 1 :] if means(x, *_STARTS)]
    if banners and not starts:
        return True, banners[0]
    if ends and starts:  # a pivot table names its columns in the corner, and its rows under it
        is_transposed = corner == starts[0] and sides[side][start + 1] == ends[0]
        return is_transposed, ends[0] if is_transposed else ""
    hints = [x for x in zones if re.match("attraction|集中", heading_key(x)) and is_total(x)]
    return False, next(iter(ends + hints), "")


def _corner_words(corner: str) -> list[str]:
    """Split a corner such as "from\\to"; empty unless one word names a start and one an end."""
    words = [word for word in re.split(r"[\\/¥|→↓\s]+", clean_text(corner)) if word]
    if len(words) == 2 and any(
        means(a, *_STARTS) and means(b, *_ENDS) for a, b in (words, words[::-1])
    ):
        return words
    return []


def _filled(row: list[str]) -> int:
    return sum(map(bool, row))
