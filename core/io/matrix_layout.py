"""Finds a matrix among rows of cells: its labels along the top and the side, and its corner."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

import pandas as pd

from ..base.errors import InputError
from ..base.i18n import tr
from .cells import clean_text, heading_key, id_text, is_number
from .vocabulary import is_field_name, is_total, means

MATRIX = "matrix"  # the key of a `Layout` in the `attrs` of a DataFrame
SIDE = "row label"  # the heading that the labels along the side get
_TOP_ROWS, _SIDE_COLUMNS, _MOST_STACKED = 12, 4, 30
_STARTS, _ENDS = ("origin", "entry"), ("destination", "exit")
Rows = Sequence[tuple[Any, Sequence[Any]]]


@dataclass(frozen=True)
class Layout:
    labels: dict[str, str]  # along the top, by heading; "" where there is none
    title_rows: int
    is_transposed: bool  # its captions say that the rows are the destinations
    caption: str  # the words that say or hint so; "" if none do


def may_hold_matrix(row_count: int, width: int) -> bool:
    return row_count <= _MOST_STACKED * width + 50


def matrix_frame(rows: Rows, name: str, chosen: Collection[Any]) -> pd.DataFrame | None:
    """The numbered rows as a matrix, or None. `chosen` are the headings that the study names."""
    width = max((len(row) for _, row in rows), default=0)
    if len(rows) < 2 or not may_hold_matrix(len(rows), width):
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
        raise InputError(
            tr("{name} has two columns for the same zone. Keep one.").format(name=name)
        )
    headings = [
        SIDE if at == side else label if label and labels.count(label) == 1 else f"#{at + 1}"
        for at, label in enumerate(labels)
    ]
    frame = pd.DataFrame(cells, [number for number, _ in body], headings, dtype=object)
    by_heading = dict(zip(headings[side + 1 :], labels[side + 1 :]))
    frame.attrs[MATRIX] = Layout(by_heading, start, *_orientation(top, sides, start, side))
    return frame


def _corner(
    top: list[list[str]], sides: list[list[str]], chosen: Collection[Any]
) -> tuple[int, int] | None:
    """The row and the column whose labels agree best."""
    best, most_shared, is_under_header = None, -1, False
    chosen_keys = {heading_key(heading) for heading in chosen if heading}
    for start, row in enumerate(top):
        names = [x for x in row if x and (heading_key(x) in chosen_keys or is_field_name(x))]
        is_title_above = all(_filled(above) < _filled(row) for above in top[:start])
        for side, column in enumerate(sides):
            corner = row[side]
            across = {label for label in row[side + 1 :] if label and not is_total(label)}
            down = [label for label in column[start + 1 :] if label and not is_total(label)]
            # In a row of data, the would-be corner is itself an id or a value.
            is_caption = not corner or is_field_name(corner) or len(_corner_words(corner)) == 2
            if not is_caption and (side or is_under_header or not is_title_above):
                continue
            if (not is_caption or len(names) > 1) and len(row) <= 4 and len(set(down)) < len(down):
                continue
            if is_number(corner) and corner != "0" and len(row) <= 4:
                continue
            if any(map(is_number, row[:side])) or not across or not down:
                continue
            shared = len(across & set(down))
            is_square = 2 * shared > min(len(across), len(set(down)))
            # Rows and columns may name different places, as entries and exits do.
            is_oblong = (
                (len(_corner_words(corner)) == 2 or not (corner or start or side))
                and not set(names) & across
                and len(set(down)) == len(down)
            )
            # A later row may hold some ids by chance, so it must agree far better.
            if best is not None and start != best[0] and 2 * most_shared >= shared:
                continue
            if (is_square or is_oblong) and shared > most_shared:
                best, most_shared = (start, side), shared
        is_under_header |= len(names) > 1
    if best is not None and most_shared == 0 and is_under_header and not top[best[0]][best[1]]:
        return None  # the upper row of a list's header
    return best


def _orientation(
    top: list[list[str]], sides: list[list[str]], start: int, side: int
) -> tuple[bool, str]:
    corner = top[start][side]
    if len(words := _corner_words(corner)) == 2:
        is_transposed = means(words[0], *_ENDS)
        return is_transposed, corner * is_transposed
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
        return is_transposed, ends[0] * is_transposed
    hints = [x for x in zones if re.match("attraction|集中", heading_key(x)) and is_total(x)]
    return False, next(iter(ends + hints), "")


def _corner_words(corner: str) -> list[str]:
    """Such as "from" and "to" in "from\\to"; empty unless one names a start and one an end."""
    words = [word for word in re.split(r"[\\/¥|→↓\s]+", clean_text(corner)) if word]
    if len(words) == 2 and any(
        means(a, *_STARTS) and means(b, *_ENDS) for a, b in (words, words[::-1])
    ):
        return words
    return []


def _filled(row: list[str]) -> int:
    return sum(map(bool, row))
