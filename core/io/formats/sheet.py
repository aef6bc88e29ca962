"""Rows of cells as people lay them out, with titles and blank rows, made into a table."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from itertools import accumulate, chain, zip_longest
from typing import Any, Optional

import numpy as np
import pandas as pd

from ...base.compat import object_array
from ...base.errors import InputError, named_rows
from ...base.i18n import tr
from ..cells import clean_text, is_number
from ..vocabulary import is_field_name
from .matrix_layout import matrix_frame

SAMPLE_ROWS = 60
SKIPPED = "skipped"  # in a DataFrame's `attrs`: how many rows were left out, by reason
Row = Sequence[str]
# For a table that may be a matrix, the headings that the study names; for any other, None.
MatrixHint = Optional[Collection[Any]]
_UNIT = re.compile(r"|-|[(\[]\D*[)\]]")  # a cell of a row of units under the header
_FOOTNOTE = re.compile(
    r"(?i)(notes?|sources?|units?|remarks?)\s*\d?\s*:|※|\*+\s*[^\W\d]"
    r"|\(?(注|注記|備考|出典|出所|資料|単位)\s*\d?\s*[:)]"
)


def frame_of(
    numbered_rows: Iterable[tuple[int, Row]], name: str, row_word: str, hint: MatrixHint = None
) -> pd.DataFrame:
    """Make a table of the cells as text, indexed by their row's number."""
    rows = rows_with_data(numbered_rows)
    if not rows:
        raise InputError(tr("{name} is empty. Give it a header row and data.").format(name=name))
    end = _footnotes_position(rows)
    frame = None if hint is None else matrix_frame(rows[:end], name, hint)
    if frame is None:
        frame = _list_frame(rows[:end], name, row_word)
    frame.attrs[SKIPPED] = {
        tr("titles above the header"): end - len(frame) - 1,
        tr("names or notes"): len(rows) - end,
    }
    return frame


def _footnotes_position(rows: list[tuple[int, Row]]) -> int:
    """Find where notes such as "Source: ..." begin, among the last rows that hold no number."""
    end = len(rows)
    for position in range(len(rows) - 1, max(len(rows) - SAMPLE_ROWS, 1), -1):
        cells = [text for text in map(clean_text, rows[position][1]) if text]
        if _FOOTNOTE.match(cells[0] if cells else ""):
            end = position
        elif len(cells) > 1 or any(map(is_number, cells)):
            break
    return end


def _list_frame(numbered: list[tuple[int, Row]], name: str, row_word: str) -> pd.DataFrame:
    start, header = _header([row for _, row in numbered[:SAMPLE_ROWS]])
    while not header[-1]:
        header.pop()
    body, width = numbered[start + 1 :], len(header)
    if body and all(_UNIT.fullmatch(clean_text(cell)) for cell in body[0][1]):
        del body[0]
    for number, row in body:
        if len(row) > width and _filled(row[width:]):
            message = tr(
                "{name}, {row}: {count} values under {width} headings. Add the missing "
                "heading, or put quotes around values that hold the delimiter."
            )
            where = named_rows(row_word, [number])
            raise InputError(message.format(name=name, row=where, count=len(row), width=width))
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


def rows_with_data(numbered_rows: Iterable[tuple[int, Row]]) -> list[tuple[int, Row]]:
    # Nearly every row starts with a number, and needs no closer look.
    return [x for x in numbered_rows if (row := x[1]) and (row[0].isdecimal() or holds_data(row))]


def holds_data(row: Row) -> bool:
    is_remark = bool(row) and row[0].startswith(("#", "sep=")) and _filled(row) == 1
    return bool("".join(row).strip()) and not is_remark


def _filled(row: Sequence[str]) -> int:
    return sum(1 for cell in row if cell.strip())


def _header(rows: list[Row]) -> tuple[int, list[str]]:
    """Find the header's last row, and its headings. Two rows give such headings as "car am"."""
    start = _header_position(rows)
    header = [cell.strip() for cell in rows[start]]
    for position in range(1, min(start + 2, len(rows))):
        pairs = zip_longest(rows[position - 1], rows[position], fillvalue="")
        upper, lower = zip(*((above.strip(), below.strip()) for above, below in pairs))
        has_span = any(below and not above for above, below in zip(upper, lower))
        merged_down = [above for above, below in zip(upper, lower) if not below]
        is_upper_header = sum(map(is_field_name, merged_down)) > 1
        is_repeated = position == start and len(set(lower) - {""}) < _filled(lower)
        is_header = _filled(upper) > 1 and sum(map(is_field_name, lower)) > 1
        if has_span and (is_upper_header or (is_repeated and is_header)):
            spans: Iterable[str] = accumulate(upper, lambda left, cell: cell or left)
            return position, [
                f"{span} {below}".strip()
                if below and (is_upper_header or lower.count(below) > 1)
                else below or above
                for span, above, below in zip(spans, upper, lower)
            ]
    return start, header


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
