"""Numbers as people read them, in the dock, the command and the report."""

from __future__ import annotations

import math
from typing import Any

from .i18n import current_language

NO_VALUE = "–"


def number(value: Any, decimals: int | None = None, *, signed: bool = False) -> str:
    """Write a number, by default with at least three figures and no needless decimals."""
    if value is None or not math.isfinite(value):
        return NO_VALUE
    if decimals is None:
        decimals = (
            0 if abs(value) < 5e-4 else min(max(2 - math.floor(math.log10(abs(value))), 0), 3)
        )
    sign = "+" if signed and round(value, decimals) else ""
    return format(round(value, decimals) + 0.0, f"{sign},.{decimals}f").replace("-", "−")


def percent(value: Any, decimals: int = 1, *, signed: bool = False) -> str:
    text = number(value, decimals, signed=signed)
    return text if text == NO_VALUE else f"{text}%"


def change_text(change_pct: float) -> str:
    return percent(change_pct, 2 if 0.005 <= abs(change_pct) < 0.095 else 1, signed=True)


def price_text(price: float | str) -> str:
    """Write a toll to two decimals, or four figures if that is more. A time of day stays."""
    if isinstance(price, str):
        return price
    return f"{round(price, 2) if abs(price) >= 10 else float(f'{price:.4g}'):,.12g}"


def money_scale(largest: float) -> tuple[float, str]:
    """Choose a divisor that leaves a few digits, and its word. Japanese counts in ten thousands."""
    if current_language() == "ja":
        scales = [(1e12, "兆"), (1e8, "億"), (1e4, "万")]
    else:
        scales = [(1e12, "trillion"), (1e9, "billion"), (1e6, "million")]
    return next((scale for scale in scales if abs(largest) >= scale[0]), (1.0, ""))


def amount_text(amount: float | None, currency: str = "") -> str:
    """Write a large sum with three or four figures, and a minus sign that any console can show."""
    if amount is None or amount != amount:
        return "-"
    divisor, word = money_scale(amount)
    scaled = amount / divisor
    decimals = 0 if abs(scaled) >= 100 else 2 if 0 < abs(scaled) < 10 else 1
    digits = f"{scaled + 0.0:,.{decimals}f}"
    parts = [digits, word, currency] if word.isascii() else [digits + word, currency]
    return " ".join(filter(None, parts))


def ratio_text(ratio: float | None) -> str:
    """Write a benefit-cost ratio, never rounded up to the 1 that decides."""
    if ratio is None or ratio != ratio:
        return "-"
    return f"{min(ratio, 0.99) if ratio < 1 else ratio:.2f}"
