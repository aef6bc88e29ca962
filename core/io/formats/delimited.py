"""CSV files, whatever their delimiter."""

from __future__ import annotations

import csv
import io
from collections import Counter
from collections.abc import Callable
from itertools import islice
from typing import Any

import pandas as pd

from ...base.errors import InputError
from ...base.i18n import tr
from .sheet import SAMPLE_ROWS, MatrixHint, Row, frame_of, holds_data, rows_with_data

_ROWS_PER_TICK = 20_000
_DELIMITERS = ",;\t|"
_LONGEST_CELL = 2**30  # a long road as WKT exceeds the csv module's default


def read_delimited(
    content: str, name: str, tick: Callable[[], None], hint: MatrixHint = None
) -> tuple[pd.DataFrame, str]:
    """Read the cells as text, indexed by line number, and return the delimiter too."""
    csv.field_size_limit(max(csv.field_size_limit(), _LONGEST_CELL))
    try:
        delimiter = find_delimiter(content)
        return frame_of(_rows(content, delimiter, name, tick), name, "line", hint), delimiter
    except csv.Error as error:
        message = tr("{name} is not a CSV table ({error}). Save it as CSV.")
        raise InputError(message.format(name=name, error=error)) from error


def find_delimiter(content: str) -> str:
    best = max(_DELIMITERS, key=lambda mark: _fit(content, mark))
    return " " if _fit(content, best)[0] == 0 and _fit(content, " ")[0] > 1 else best


def _rows(
    content: str, delimiter: str, name: str, tick: Callable[[], None]
) -> list[tuple[int, Row]]:
    read = _quoted_rows if '"' in content else _plain_rows
    rows = read(_reader(content, delimiter), name, tick)
    is_ended = content.endswith(("\n", "\r")) or len(rows) < 3
    if not is_ended and 1 < len(rows[-1][1]) < min(len(row) for _, row in rows[-3:-1]):
        message = tr("{name}, line {line}: the file stops in mid-row. Copy it again.")
        raise InputError(message.format(name=name, line=rows[-1][0]))
    return rows


def _plain_rows(reader: Any, _name: str, tick: Callable[[], None]) -> list[tuple[int, Row]]:
    """Read the rows of a text with no quotes, in which each line is a row."""
    rows: list[tuple[int, Row]] = []
    numbered = enumerate(map(tuple, reader), 1)
    while batch := list(islice(numbered, _ROWS_PER_TICK)):
        tick()
        rows += rows_with_data(batch)
    return rows


def _quoted_rows(reader: Any, name: str, tick: Callable[[], None]) -> list[tuple[int, Row]]:
    rows: list[tuple[int, Row]] = []
    delimiter, line = reader.dialect.delimiter, 1
    for row in reader:
        if len(rows) % _ROWS_PER_TICK == 0:
            tick()
        # A cell may span lines, but not lines that look like rows themselves.
        spans_rows = reader.line_num > line and any(
            inner.count(delimiter) >= len(row) - 1 > 0 and "LINESTRING" not in cell
            for cell in row
            for inner in cell.splitlines()[1:]
        )
        if spans_rows:
            message = tr("{name}, line {line}: a quote is never closed. Close or remove it.")
            raise InputError(message.format(name=name, line=line))
        if holds_data(row):
            rows.append((line, tuple(row)))  # the garbage collector soon ignores a tuple
        line = reader.line_num + 1
    return rows


def _reader(content: str, delimiter: str) -> Any:
    return csv.reader(io.StringIO(content, newline=""), delimiter=delimiter, skipinitialspace=True)


def _fit(content: str, delimiter: str) -> tuple[int, int]:
    """Count the first rows that the delimiter cuts into equally many cells, and those cells."""
    rows = islice(filter(holds_data, _reader(content[:1_000_000], delimiter)), SAMPLE_ROWS)
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return max(((count, width) for width, count in widths.items()), default=(0, 0))
