"""The meaning of one cell: an id, a number or a heading, however it is spelled."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

import numpy as np
import pandas as pd

from ..base.arrays import Floats, Objects

_BLANK_NUMBERS = {"", "nan", "null", "na", "n/a", "#n/a", "none"}
_DIGITS_SHOWN_WHOLE = 2  # the least that a spreadsheet keeps after the point
_DASH = re.compile(r"[-‐‑‒–—―−ー─]{1,3}|[\\/]")
_NUMBER = re.compile(r"[-+−]?[\d.][\d., '’]*([eE][-+]?\d+)?(?<=\d)")
_PLAIN = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")
_GROUPED = {
    ".": re.compile(r"[-+]?[1-9]\d{0,2}([, '’]\d{3})+(\.\d*)?"),
    ",": re.compile(r"[-+]?[1-9]\d{0,2}([. '’]\d{3})+(,\d*)?"),
}


def clean_text(cell: object) -> str:
    """Trim a cell's text, and make its full-width letters and digits ordinary ones."""
    if not isinstance(cell, str) and pd.isna(cell):
        return ""
    return unicodedata.normalize("NFKC", str(cell)).replace("\u200b", "").strip()


def id_text(cell: object) -> str:
    """Write an id as text, so that 12, 12.0 and "12" are one id."""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    if isinstance(cell, (int, str)) and str(cell).isascii() and str(cell).isdecimal():
        return str(cell)
    text = clean_text(cell)
    # Only where every digit is there: 1.23457E+11 is what a spreadsheet left of a longer id.
    if scientific := re.fullmatch(r"(\d)(?:\.(\d+))?E\+(\d\d)", text, re.IGNORECASE):
        is_whole = Decimal(text) == int(Decimal(text))
        if is_whole and (int(scientific[3]) <= max(len(scientific[2] or ""), _DIGITS_SHOWN_WHOLE)):
            return str(int(Decimal(text)))
    return re.sub(r"^(-?\d+)[.,]0{1,2}$|^(-?\d+)\.0{4,}$", r"\1\2", text)


def is_rounded_id(label: str) -> bool:
    return bool(re.fullmatch(r"\d\.\d+E\+\d\d", label, re.IGNORECASE))


def typed_ids(ids: Objects) -> Objects:
    """Make ids integers if that loses nothing, so that they join to the user's own fields."""
    try:
        integers = ids.astype(np.int64)
    except (ValueError, OverflowError):
        return ids
    return integers if list(map(str, integers.tolist())) == ids.tolist() else ids


def id_order(label: str) -> tuple[int, str]:
    """Sort whole numbers by value, and any other ids in some fixed order."""
    return len(label), label


def reading_order(label: str) -> tuple[bool, tuple[int, str]]:
    """Sort whole numbers by value, and then words by the alphabet."""
    is_word = not label.isdigit()
    return is_word, (0, label.casefold()) if is_word else id_order(label)


def heading_key(heading: object) -> str:
    """Strip a heading of its case, spaces and punctuation."""
    return re.sub(r"[\W_]", "", clean_text(heading).casefold())


def is_dash(cell: object) -> bool:
    """Tell whether the cell is a dash, which tables print for "none"."""
    return bool(_DASH.fullmatch(clean_text(cell)))


def is_number(cell: object) -> bool:
    """Tell whether the cell is a number, with either decimal mark."""
    return bool(_NUMBER.fullmatch(clean_text(cell)))


def parse_number(cell: object, decimal: str) -> float | None:
    """Read the cell's number; NaN if it is blank; None if it is anything else."""
    if isinstance(cell, (int, float)):
        return None if math.isinf(cell) else float(cell)
    text = clean_text(cell).replace("−", "-")
    if text.lower() in _BLANK_NUMBERS:
        return math.nan
    if _GROUPED[decimal].fullmatch(text):
        text = re.sub(rf"[^-+\d{decimal}]", "", text)
    elif decimal == "," and "." in text:
        return None
    text = text.replace(decimal, ".")
    return float(text) if _PLAIN.fullmatch(text) and math.isfinite(float(text)) else None


def plain_numbers(cells: list[Any], is_point_decimal: bool) -> Floats | None:
    """Parse all the cells at once, as `parse_number` would; None unless all are simple."""
    kinds = set(map(type, cells))
    if kinds == {str}:
        simple = r"[-+0-9eE.]*" if is_point_decimal else r"[-+0-9eE]*"
        if not re.fullmatch(simple, "".join(cells)):
            return None
    elif not kinds <= {int, float}:
        return None
    try:
        numbers = np.array([math.nan if cell == "" else float(cell) for cell in cells])
    except (ValueError, OverflowError):
        return None
    return None if np.isinf(numbers).any() else numbers


def decimal_marks_shown(cells: Iterable[object]) -> set[str]:
    """Find the decimal marks that some cell proves. "1,234" proves none: it reads both ways."""
    marks = set()
    for cell in cells:
        text = clean_text(cell) if isinstance(cell, str) else ""
        if "." in text or "," in text:
            fitting = [mark for mark in ".," if parse_number(text, mark) is not None]
            if len(fitting) == 1:
                marks.add(fitting[0])
    return marks
