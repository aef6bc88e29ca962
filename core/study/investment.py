"""The `investment` part of a study: years, costs, what is valued, and what is uncertain."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

from ..base.about import RESOURCES
from ..base.errors import InputError
from ..base.i18n import tr
from .schema import (
    Place,
    Reader,
    accepts,
    choice,
    key,
    keyed,
    mapping,
    number,
    optional,
    pair_of,
    record,
    sequence,
    text,
)
from .sources import ROAD_TYPES

SURPLUS, MLIT = "surplus", "mlit"
VEHICLE_TYPES = ("car", "small_truck", "ordinary_truck")
UNCERTAIN = ("value_of_time", "demand", "elasticity", "cost")
FIRST_YEAR, LAST_YEAR, MOST_YEARS, MOST_DRAWS = 1900, 2300, 200, 10_000
_MAIN_ROAD_TYPES = ("arterial", "expressway")

SpeedCurve = tuple[tuple[float, float], ...]  # km/h, and money a vehicle-km


def _within(low: float, high: float, *, whole: bool = False) -> Reader:
    @accepts({"type": "integer" if whole else "number", "minimum": low, "maximum": high})
    def read(value: Any, place: Place) -> float:
        if not low <= (amount := number(whole=whole)(value, place)) <= high:
            raise place.rejects(value, tr("from {low:g} to {high:g}").format(low=low, high=high))
        return amount

    return read


read_year = _within(FIRST_YEAR, LAST_YEAR, whole=True)


@accepts({"type": "number", "minimum": 0, "exclusiveMaximum": 1})
def _fraction(value: Any, place: Place) -> float:
    if not 0 <= (amount := number()(value, place)) < 1:
        raise place.rejects(value, tr("a fraction from 0 to under 1, such as 0.04 for 4%"))
    return amount


@accepts(number(above=0), sequence(number(least=0)))
def _periods(value: Any, place: Place) -> float | tuple[float, ...]:
    if not isinstance(value, (list, tuple)):
        return number(above=0)(value, place)
    if not any(factors := sequence(number(least=0))(value, place)):
        raise place.rejects(value, tr("above 0 in at least one slot"))
    return factors


@accepts(mapping(number()))
def _capital(value: Any, place: Place) -> dict[str, float]:
    by_year: dict[str, float] = {}
    for year, amount in mapping(number())(value, place).items():
        if not re.fullmatch("[0-9]{4}", str(year)) or str(year) in by_year:
            message = tr('"{year}" is not a year. Give each year once, as in {{"2028": 1000}}.')
            raise InputError(place.says(message.format(year=year)))
        by_year[str(read_year(int(year), place))] = amount
    return dict(sorted(by_year.items()))


@accepts(pair_of(number(above=0), number(least=0)))
def _speed_point(value: Any, place: Place) -> tuple[float, float]:
    if not isinstance(value, (list, tuple)) or len(value) != 2:
        raise place.rejects(value, tr("km/h and the cost of a km, such as [40, 25.7]"))
    return number(above=0)(value[0], place), number(least=0)(value[1], place)


@accepts(sequence(_speed_point))
def _speed_curve(value: Any, place: Place) -> SpeedCurve:
    points = sequence(_speed_point)(value, place)
    if any(slower[0] >= faster[0] for slower, faster in zip(points, points[1:])):
        raise InputError(place.says(tr("the speeds must rise from point to point. Sort them.")))
    return points


def _by_road_type(read: Reader) -> Reader:
    return keyed(dict.fromkeys(ROAD_TYPES, read), _MAIN_ROAD_TYPES)


@accepts(_speed_curve, _by_road_type(_speed_curve))
def _running_costs(value: Any, place: Place) -> dict[str, SpeedCurve]:
    if isinstance(value, Mapping):
        return _by_road_type(_speed_curve)(value, place)
    curve: SpeedCurve = _speed_curve(value, place)
    return dict.fromkeys(_MAIN_ROAD_TYPES, curve)


class Range(NamedTuple):
    """Of a triangular distribution."""

    low: float
    likely: float
    high: float


def _range(read: Reader) -> Reader:
    named = keyed(dict.fromkeys(Range._fields, read), Range._fields)

    @accepts({"type": "array", "items": read, "minItems": 3, "maxItems": 3}, named)
    def read_range(value: Any, place: Place) -> tuple[float, ...]:
        if isinstance(value, Mapping):
            values = Range(**named(value, place))
        elif isinstance(value, (list, tuple)) and len(value) == 3:
            values = Range(*(read(item, place) for item in value))
        else:
            raise place.rejects(value, tr("a low, a likely and a high value"))
        if sorted(values)[1] != values.likely:
            raise place.rejects(value, tr("in the order low, likely, high"))
        return tuple(sorted(values))

    return read_range


@accepts({"type": "number", "minimum": 0.1, "maximum": 5})
def _factor(value: Any, place: Place) -> float:
    if not 0.1 <= (factor := number()(value, place)) <= 5:
        raise place.rejects(value, tr("a factor on the study's own value, from 0.1 to 5"))
    return factor


@dataclass(frozen=True)
class Risk:
    """Factors on the study's own values, except `elasticity`, which replaces each class's."""

    value_of_time: tuple[float, ...] | None = key(optional(_range(_factor)), None)
    demand: tuple[float, ...] | None = key(optional(_range(_factor)), None)
    elasticity: tuple[float, ...] | None = key(optional(_range(_within(-5, 0))), None)
    cost: tuple[float, ...] | None = key(optional(_range(_factor)), None)  # not on collection
    draws: int = key(_within(10, MOST_DRAWS, whole=True), 100)
    seed: int = key(_within(0, 2**31 - 1, whole=True), 1)
    # Of interpolating between solves, as a share of P90 - P10. At 0 every draw is solved.
    tolerance: float = key(_fraction, 0.05)

    @property
    def ranges(self) -> dict[str, Range]:
        return {name: Range(*values) for name in UNCERTAIN if (values := getattr(self, name))}


@cache
def unit_value_presets() -> dict[str, Any]:
    bundled = json.loads((RESOURCES / "unit-values.json").read_bytes())
    return {name: {**bundled["shared"], **keys} for name, keys in bundled["presets"].items()}


@accepts(lambda: choice(unit_value_presets()))
def _unit_value_preset(value: Any, place: Place) -> str:
    return choice(unit_value_presets())(value, place)


@dataclass(frozen=True)
class Investment:
    """Money is in the study's currency, at constant prices."""

    scenarios: tuple[str, ...] = key(sequence(text))  # one for each model year
    opens: int = key(read_year)
    periods_a_year: float | tuple[float, ...] = key(_periods)  # or one for each slot
    years: int = key(_within(1, MOST_YEARS, whole=True), 30)
    base_year: int | None = key(optional(read_year), None)
    discount_rate: float = key(_fraction, 0.04)
    capital: Mapping[str, float] = key(_capital, {})  # by year; below 0 for a residual value
    yearly_cost: float = key(number(least=0), 0.0)
    collection_share: float = key(_fraction, 0.0)
    ramp_up: tuple[float, ...] = key(sequence(_within(0, 2), may_be_empty=True), ())
    operator: str | None = key(optional(text), None)  # the toll system whose income counts
    method: str = key(choice((SURPLUS, MLIT)), SURPLUS)
    preset: str | None = key(optional(_unit_value_preset), None)
    vehicle_types: Mapping[str, str] = key(mapping(choice(VEHICLE_TYPES)), {})  # by class
    running_costs: Mapping[str, Mapping[str, SpeedCurve]] = key(mapping(_running_costs), {})
    accidents: Mapping[str, float] | None = key(optional(_by_road_type(number(least=0))), None)
    junction_accidents: float | None = key(optional(number(least=0)), None)  # for each vehicle
    co2_price: float | None = key(optional(number(least=0)), None)  # of a tonne
    risk: Risk | None = key(optional(record(Risk)), None)

    @property
    def first_year(self) -> int:
        return min([self.opens, *map(int, self.capital)])

    @property
    def last_year(self) -> int:
        return self.opens + self.years - 1

    @property
    def discounted_to(self) -> int:
        return self.first_year if self.base_year is None else self.base_year

    @property
    def has_slot_factors(self) -> bool:
        return isinstance(self.periods_a_year, tuple) and len(set(self.periods_a_year)) > 1


@accepts(Investment)
def read_investment(value: Any, place: Place) -> Investment:
    """A preset brings its manual's method, years and rate, where the study gives none."""
    if isinstance(value, Mapping) and value.get("preset") is not None:
        name = _unit_value_preset(value["preset"], place.at("preset"))
        value = {**unit_value_presets()[name]["keys"], **value}
    return record(Investment)(value, place)
