"""What a column or a road type probably means, judged by its name."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from ...study.sources import IGNORED
from ..cells import clean_text, heading_key
from ..vocabulary import candidates

_ROAD_TYPE_PATTERNS = {
    "ramp": r"ramp|motorway.?link|slip|ランプ",
    "expressway": r"expressway|freeway|motorway|tollway|turnpike|interstate|高速|自動車道",
    "connector": r"connector|centroid|コネクタ",
    IGNORED: r"footway|cycleway|pedestrian|steps|^path$|bridleway|railway|歩道",
}
_UNIT_PATTERNS = {
    "length": {"mi": r"miles?$|mi$", "km": r"km$", "ft": r"feet$|ft$", "m": r"meters$|metres$|m$"},
    "speed": {"mph": r"mph$", "km/h": r"kmh$|kph$"},
    "time": {"s": r"seconds$|sec$", "min": r"min(utes)?$", "h": r"hours$"},
}


def guess_fields(headings: Iterable[Any], fields: Iterable[str]) -> dict[str, Any]:
    """Guess the likeliest heading for each field that has one. No heading serves two fields."""
    unused, guesses = list(headings), {}
    for field in fields:
        if matches := candidates(unused, field):
            guesses[field] = matches[0]
            unused.remove(matches[0])
    return guesses


def guess_road_type(value: object) -> str:
    return _first_match(_ROAD_TYPE_PATTERNS, clean_text(value).casefold()) or "arterial"


def guess_unit(field: str, heading: str) -> str | None:
    return _first_match(_UNIT_PATTERNS[field], re.sub("(ab|ba)$", "", heading_key(heading)))


def is_per_lane(capacity_heading: str) -> bool:
    return "lane" in heading_key(capacity_heading)


def _first_match(patterns: dict[str, str], text: str) -> str | None:
    return next((name for name, pattern in patterns.items() if re.search(pattern, text)), None)
