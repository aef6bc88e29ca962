"""CSV files as people and spreadsheets save them, read into a table of text."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections import Counter
from itertools import islice
from pathlib import Path
from typing import Any

import pandas as pd

from ..errors import InputError

_DELIMITERS = ",;\t|"
_SAMPLE_ROWS = 60
_LONGEST_CELL = 2**30  # a long road as WKT exceeds the csv module's default


def read_delimited(path: Path, encoding: str | None) -> tuple[pd.DataFrame, str]:
    """The cells as text, indexed by line number, and the delimiter that was found."""
    content = _decode(path.read_bytes(), encoding, path.name)
    csv.field_size_limit(max(csv.field_size_limit(), _LONGEST_CELL))
    try:
        delimiter = max(_DELIMITERS, key=lambda mark: _fit(content, mark))
        reader = _reader(content, delimiter)
        numbered = [(reader.line_num, row) for row in reader if _holds_data(row)]
    except csv.Error as error:
        raise InputError(f"{path.name} is not a CSV table ({error}). Save it as CSV.") from error
    if not numbered:
        raise InputError(f"{path.name} is empty. Give it a header row and data.")
    start = _header_position([row for _, row in numbered[:_SAMPLE_ROWS]])
    header = [cell.strip() for cell in numbered[start][1]]
    while not header[-1]:
        header.pop()
    body, width = numbered[start + 1 :], len(header)
    for line, row in body:
        if len(row) > width and _filled(row[width:]):
            raise InputError(
                f"{path.name}, line {line}: {len(row)} values under {width} headings. "
                f'Put quotes around values that hold "{delimiter}", or add the missing heading.'
            )
    rows = [row if len(row) == width else (row + [""] * width)[:width] for _, row in body]
    lines = [line for line, _ in body]
    return pd.DataFrame(rows, index=lines, columns=header, dtype=object), delimiter


def _decode(data: bytes, encoding: str | None, name: str) -> str:
    if data.startswith(codecs.BOM_UTF8):
        encoding = "utf-8-sig"
    elif data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encoding = "utf-32"
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif encoding is None and b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        return data.decode(encoding or "utf-8").rstrip("\x1a")
    except LookupError as error:
        raise InputError(
            f'{name}: the encoding "{encoding}" is not known. Use one such as utf-8 or cp932.'
        ) from error
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(
            f"{name}, line {line}: the text is not {encoding or 'UTF-8'}. Save the file as UTF-8, "
            'or set its "encoding" (cp932 for Shift-JIS, cp1252 for Western European).'
        ) from error


def _reader(content: str, delimiter: str) -> Any:
    return csv.reader(io.StringIO(content, newline=""), delimiter=delimiter, skipinitialspace=True)


def _filled(row: list[str]) -> int:
    return sum(1 for cell in row if cell.strip())


def _holds_data(row: list[str]) -> bool:
    return bool("".join(row).strip()) and not re.match(r"# |sep=.?$", row[0])


def _fit(content: str, delimiter: str) -> tuple[int, int]:
    """How many of the first rows the delimiter cuts into equally many cells, and into how many."""
    rows = islice(filter(_holds_data, _reader(content[:1_000_000], delimiter)), _SAMPLE_ROWS)
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return max(((count, width) for width, count in widths.items()), default=(0, 0))


def _header_position(rows: list[list[str]]) -> int:
    """Skip title rows: the header is the first row about as full as the data."""
    usual = max((count, filled) for filled, count in Counter(map(_filled, rows)).items())[1]
    return next(
        position
        for position, row in enumerate(rows)
        # The corner of a matrix may be blank.
        if _filled(row) + (not row[0].strip() and _filled(row) > 1) >= usual
    )
