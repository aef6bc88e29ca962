"""CSV files, whatever their delimiter."""

from __future__ import annotations

import csv
import io
from collections import Counter
from itertools import islice
from typing import Any

import pandas as pd

from ..errors import InputError
from .sheet import SAMPLE_ROWS, frame_of, holds_data

_DELIMITERS = ",;\t|"
_LONGEST_CELL = 2**30  # a long road as WKT exceeds the csv module's default


def read_delimited(content: str, name: str) -> tuple[pd.DataFrame, str]:
    """The cells as text, indexed by line number, and the delimiter that was found."""
    csv.field_size_limit(max(csv.field_size_limit(), _LONGEST_CELL))
    try:
        delimiter = max(_DELIMITERS, key=lambda mark: _fit(content, mark))
        reader = _reader(content, delimiter)
        return frame_of(((reader.line_num, row) for row in reader), name, "line"), delimiter
    except csv.Error as error:
        raise InputError(f"{name} is not a CSV table ({error}). Save it as CSV.") from error


def _reader(content: str, delimiter: str) -> Any:
    return csv.reader(io.StringIO(content, newline=""), delimiter=delimiter, skipinitialspace=True)


def _fit(content: str, delimiter: str) -> tuple[int, int]:
    """How many of the first rows the delimiter cuts into equally many cells, and into how many."""
    rows = islice(filter(holds_data, _reader(content[:1_000_000], delimiter)), SAMPLE_ROWS)
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return max(((count, width) for width, count in widths.items()), default=(0, 0))
