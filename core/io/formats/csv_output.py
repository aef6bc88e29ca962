"""CSV files in which users' text stays text when a spreadsheet opens them."""

from __future__ import annotations

import os
import re
from pathlib import Path

import numpy as np
import pandas as pd

from ...base.arrays import batches
from ...base.progress import Monitor

_ROWS_PER_TICK = 20_000
_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_NUMBER = re.compile(r"[-+]?\d+(\.\d+)?")
_NEEDS_QUOTES = re.compile(r'[",\r\n]')


def write_csv(table: pd.DataFrame, path: Path, monitor: Monitor, encoding: str = "utf-8") -> None:
    columns = [cells for _, cells in table.items() if str(cells.dtype) != "geometry"]
    with path.open("w", encoding=encoding, newline="") as file:
        file.write(",".join(_format_cell(cells.name) for cells in columns) + os.linesep)
        for batch in batches(len(table), _ROWS_PER_TICK):
            monitor.tick()
            rows = zip(*(_format_column(cells.iloc[batch]) for cells in columns))
            file.write(os.linesep.join(map(",".join, rows)) + os.linesep)


def _format_column(cells: pd.Series) -> list[str]:
    """Format each distinct value once, since results repeat most for each slot and scenario."""
    codes, values = pd.factorize(cells)
    texts = map(repr if cells.dtype.kind in "fib" else _format_cell, values.tolist())
    return np.array([*texts, ""], object)[codes].tolist()  # a blank has code -1


def _format_cell(value: object) -> str:
    text = str(value)
    if isinstance(value, str) and _FORMULA.match(text) and not _NUMBER.fullmatch(text):
        text = f"'{text}"
    return '"{}"'.format(text.replace('"', '""')) if _NEEDS_QUOTES.search(text) else text
