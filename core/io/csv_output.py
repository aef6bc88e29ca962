"""CSV files in which users' text stays text when a spreadsheet opens them."""

from __future__ import annotations

import re
from pathlib import Path

import pandas as pd

from ..arrays import batches
from ..progress import Monitor

_ROWS_PER_TICK = 10_000
_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_NUMBER = re.compile(r"[-+]?\d+(\.\d+)?")


def write_csv(table: pd.DataFrame, path: Path, monitor: Monitor, encoding: str = "utf-8") -> None:
    table = pd.DataFrame(table.loc[:, table.dtypes.astype(str) != "geometry"]).copy(deep=False)
    for name in table.select_dtypes(exclude=["number", "bool"]).columns:
        risky = [
            text for text in table[name].unique() if isinstance(text, str) and _is_formula(text)
        ]
        if risky:
            table[name] = table[name].astype(object).replace({text: f"'{text}" for text in risky})
    with path.open("w", encoding=encoding, newline="") as file:
        table.head(0).to_csv(file, index=False)
        for batch in batches(len(table), _ROWS_PER_TICK):
            monitor.tick()
            table.iloc[batch].to_csv(file, index=False, header=False)


def _is_formula(text: str) -> bool:
    return bool(_FORMULA.match(text)) and not _NUMBER.fullmatch(text)
