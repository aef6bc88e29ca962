"""Rows of cells as people lay them out, with titles and blank rows, made into a table."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import chain

import numpy as np
import pandas as pd

from ..base.compat import object_array
from ..base.errors import InputError, named_rows
from ..base.i18n import tr
from .guess import is_field_name

SAMPLE_ROWS = 60
Row = Sequence[str]


def frame_of(numbered_rows: Iterable[tuple[int, Row]], name: str, row_word: str) -> pd.DataFrame:
    """The cells as text, indexed by their row's number."""
    numbered = [(number, row) for number, row in numbered_rows if holds_data(row)]
    if not numbered:
        raise InputError(tr("{name} is empty. Give it a header row and data.").format(name=name))
    start = _header_position([row for _, row in numbered[:SAMPLE_ROWS]])
    header = [cell.strip() for cell in numbered[start][1]]
    while not header[-1]:
        header.pop()
    body, width = numbered[start + 1 :], len(header)
    for number, row in body:
        if len(row) > width and _filled(row[width:]):
            raise InputError(
                tr(
                    "{name}, {row}: {count} values under {width} headings. Add the missing "
                    "heading, or put quotes around values that hold the delimiter."
                ).format(name=name, row=named_rows(row_word, [number]), count=len(row), width=width)
            )
    rows = [row if len(row) == width else [*row, *[""] * width][:width] for _, row in body]
    cells = object_array(chain.from_iterable(rows), len(body) * width)
    numbers = np.array([number for number, _ in body], int)
    frame = pd.DataFrame(
        cells.reshape(len(body), width), index=numbers, columns=header, dtype=object
    )
    margin = 0  # blank columns to the left of the table
    while not header[margin] and not _filled(list(frame.iloc[:, margin])):
        margin += 1
    return frame.iloc[:, margin:]


def holds_data(row: Row) -> bool:
    if row and row[0].isdecimal():  # nearly every row, so it is decided quickly
        return True
    is_remark = bool(row) and row[0].startswith(("#", "sep=")) and _filled(row) == 1
    return bool("".join(row).strip()) and not is_remark


def _filled(row: Sequence[str]) -> int:
    return sum(1 for cell in row if cell.strip())


def _header_position(rows: list[Row]) -> int:
    """Skip title rows: the header is the first row about as full as the data."""
    usual_width = max((count, filled) for filled, count in Counter(map(_filled, rows)).items())[1]
    first = next(
        position
        for position, row in enumerate(rows)
        # The corner of a matrix may be blank.
        if _filled(row) + (not row[0].strip() and _filled(row) > 1) >= usual_width
    )
    # A title with commas in it is as full as a header, but has fewer known field names.
    names = [sum(map(is_field_name, row)) for row in rows[first : first + 4]]
    return first + names.index(max(names)) if max(names) > 1 >= names[0] else first
