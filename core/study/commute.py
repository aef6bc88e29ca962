"""The parts of a study that only the `commute` model reads: times of day and its parameters.

A time of day is held as the text "07:50". `minutes` and `clock` convert it.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any, Union

from ..base.errors import InputError
from ..base.i18n import tr
from .schema import Place, accepts, mapping, number, pair_of

# One time for everybody, or the share of the trips for each time.
WorkStart = Union[str, Mapping[str, float]]
SCHEMES = ("fixed", "waiting_time", "lateness", "system_optimal")
# QGIS's temporal controller needs a date. Any will do.
DAY = datetime(2000, 1, 1)
_CLOCK = r"([01]?[0-9]|2[0-4]):([0-5][0-9])(:00)?"


def minutes(time_of_day: str) -> int:
    """Convert "07:50" to 470."""
    hour, minute = time_of_day.split(":")
    return 60 * int(hour) + int(minute)


def clock(after_midnight_min: float) -> str:
    """Convert 470 to "07:50"."""
    return "{:02d}:{:02d}".format(*divmod(round(after_midnight_min), 60))


@dataclass(frozen=True)
class Commute:
    """The model's keys with their defaults. `beta` and `gamma` are Yanagisawa's."""

    start: str = "06:00"
    end: str = "10:00"
    step_min: int = 5
    work_start: WorkStart = "09:00"
    beta: float = -0.05
    gamma: float = -10.0
    time_cv: float = 0.1
    driving_beta: float = 0.0
    route_scale: float = 2.0
    max_routes: int = 3

    @property
    def departures_min(self) -> range:
        """Return when each departure step begins. The last begins at `end`."""
        return range(minutes(self.start), minutes(self.end) + 1, self.step_min)

    @property
    def step_count(self) -> int:
        return len(self.departures_min)

    def step_names(self, count: int) -> list[str]:
        return [clock(minutes(self.start) + step * self.step_min) for step in range(count)]


def shares_by_minute(work_start: WorkStart) -> dict[int, float]:
    shares = {work_start: 1.0} if isinstance(work_start, str) else work_start
    return {minutes(time): share for time, share in shares.items()}


@accepts({"type": "string", "pattern": f"^{_CLOCK}$"})
def read_clock(value: Any, place: Place) -> str:
    typed = unicodedata.normalize("NFKC", value).strip() if isinstance(value, str) else ""
    match = re.fullmatch(_CLOCK, typed)
    if match is None:
        raise place.rejects(value, tr('a time of day, such as "07:50"'))
    return f"{int(match[1]):02d}:{match[2]}"


@accepts(pair_of(read_clock, read_clock))
def read_window(value: Any, place: Place) -> tuple[str, str]:
    if not isinstance(value, (list, tuple)) or len(value) != 2:
        raise place.rejects(value, tr('a first and a last time, such as ["07:50", "08:15"]'))
    first, last = (read_clock(time, place) for time in value)
    if first > last:
        raise InputError(place.says(tr("it ends before it starts. Swap the two times.")))
    return first, last


@accepts(read_clock, mapping(number(above=0)))
def read_work_start(value: Any, place: Place) -> WorkStart:
    if not isinstance(value, Mapping):
        return read_clock(value, place)
    typed_shares = mapping(number(above=0))(value, place)
    shares = {read_clock(time, place): share for time, share in typed_shares.items()}
    if abs(sum(shares.values()) - 1) > 1e-3:
        message = tr("the shares add up to {total:g}. Make them add up to 1.")
        raise InputError(place.says(message.format(total=sum(shares.values()))))
    return shares


@accepts({"type": "number", "maximum": 0})
def read_disutility(value: Any, place: Place) -> float:
    if number()(value, place) > 0:
        raise place.rejects(value, tr("0 or a negative number"))
    return float(value)


def typed_work_start(text: str) -> Any:
    """Convert "09:00" or "08:30 0.4; 09:00 0.6". Other text stays, for the check to report."""
    text = unicodedata.normalize("NFKC", text).strip()
    entry = r"(\d+:\d+)[\s=]+(\d*[.,]?\d+)[;,\s]*"
    if not re.fullmatch(f"(?:{entry})+", text):
        return text or None
    return {time: float(share.replace(",", ".")) for time, share in re.findall(entry, text)}


def work_start_text(work_start: Any) -> str:
    if isinstance(work_start, dict):
        return "; ".join(f"{time} {share:g}" for time, share in work_start.items())
    return work_start
