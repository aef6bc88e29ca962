"""Which of a table's columns hold amounts, such as trips or tolls."""

from __future__ import annotations

import re
from typing import Any

from ...base.account import BY_VALUES
from ..cells import clean_text, id_text, is_number
from ..vocabulary import candidates, means
from .table import Fields, Table

_SAMPLE_ROWS = 50
_NO_AMOUNTS = ("serial", "slot", "class", "length", "time", "speed", "x", "y", "weight", "zone_id")


def amount_column(table: Table, field: str, fields: Fields) -> Any:
    """Find amounts as `Table.need` does, but no serial numbers. A lone column has any name."""
    if field in fields or field in table.account.columns or table.column(field) is not None:
        return table.need(field, fields)
    unread = table.unread()
    sure = candidates(unread, field, loosely=False)
    numeric = [heading for heading in unread if holds_amounts(table, heading)]
    heading = table.choose(field, list(dict.fromkeys(sure + candidates(numeric, field))))
    table.take(field, heading, fields)
    if heading is None and len(numeric) == 1 and not means(numeric[0], "toll", "trips"):
        heading = numeric[0]
        table.account.take(field, heading, BY_VALUES)
    return table.required(field) if heading is None else heading


def holds_amounts(table: Table, heading: Any) -> bool:
    """Tell whether the column has numbers that are neither serial nor of a known other kind."""
    cells = table.frame.loc[:, table.frame.columns == heading].iloc[:_SAMPLE_ROWS, 0]
    ids = list(map(id_text, cells))
    is_serial = any(ids == [str(n + first) for n in range(len(ids))] for first in (0, 1))
    is_other = not clean_text(heading) or means(heading, *_NO_AMOUNTS)
    is_id = re.search(r"(?i)[\W_](id|no|code)$|番号$|コード$", clean_text(heading))
    return any(map(is_number, ids)) and not (is_other or is_id or (is_serial and len(ids) > 2))
