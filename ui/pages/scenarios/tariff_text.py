"""A tariff in a few words."""

from __future__ import annotations

from typing import Any

from ....core.study.editing.references import Document
from ....core.study.editing.scenarios import is_charged
from ...document.distance_unit import DistanceUnit
from ...shell.i18n import tr
from ...widgets.grid import shown_number


def tariff_text(tariff: Document, unit: DistanceUnit) -> str:
    if not is_charged(tariff):
        return tr("Free")
    parts = [_span(tariff["base"])] if tariff.get("base") else []
    parts += [f"{_span(tariff['per_km'], unit.km)}/{unit.name}"] if tariff.get("per_km") else []
    parts += [_span([price for _, price in tariff["bands"]])] if tariff.get("bands") else []
    return " + ".join(parts) or tr("Tolled")


def _span(amount: Any, times: float = 1) -> str:
    """Return the least and greatest of a number, or of lists by band and slot."""
    pending, numbers = [amount], []
    while pending:
        item = pending.pop()
        pending += item if isinstance(item, list) else []
        numbers += [float(f"{item * times:.5g}")] if isinstance(item, (int, float)) else []
    ends = dict.fromkeys([min(numbers), max(numbers)] if numbers else ["?"])
    return "–".join(map(shown_number, ends))
