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
from . import units
from .keys import Key, record
from .names import CLASSES, SCENARIOS, SYSTEMS, by_name, name_in, names_in, one_a_slot
from .schema import (
    Place,
    Reader,
    accepts,
    choice,
    keyed,
    mapping,
    number,
    optional,
    pair_of,
    sequence,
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


class ThreePointEstimate(NamedTuple):
    """The corners of a triangular distribution."""

    low: float
    likely: float
    high: float


def _range(read: Reader) -> Reader:
    named = keyed(dict.fromkeys(ThreePointEstimate._fields, read), ThreePointEstimate._fields)

    @accepts({"type": "array", "items": read, "minItems": 3, "maxItems": 3}, named)
    def read_range(value: Any, place: Place) -> tuple[float, ...]:
        if isinstance(value, Mapping):
            values = ThreePointEstimate(**named(value, place))
        elif isinstance(value, (list, tuple)) and len(value) == 3:
            values = ThreePointEstimate(*(read(item, place) for item in value))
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
    """What is uncertain is given as its low, likely and high values."""

    value_of_time: tuple[float, ...] | None = Key(
        "Value of time", optional(_range(_factor)), None, units.FACTOR
    ).means("Multiplies each class's. A preset's time values stay as they are.", if_blank="Certain")
    demand: tuple[float, ...] | None = Key(
        "Demand", optional(_range(_factor)), None, units.FACTOR
    ).means("Multiplies all trips.", if_blank="Certain")
    elasticity: tuple[float, ...] | None = Key(
        "Elasticity", optional(_range(_within(-5, 0))), None, units.NUMBER
    ).means("Replaces every class's.", if_blank="Certain")
    cost: tuple[float, ...] | None = Key(
        "Costs", optional(_range(_factor)), None, units.FACTOR
    ).means("Multiplies the capital and the yearly cost.", if_blank="Certain")
    draws: int = Key("Draws", _within(10, MOST_DRAWS, whole=True), 100, units.NUMBER).means(
        "How many draws the Latin hypercube has."
    )
    seed: int = Key("Seed", _within(0, 2**31 - 1, whole=True), 1, units.NUMBER).means(
        "The same seed gives the same draws."
    )
    tolerance: float = Key("Tolerance", _fraction, 0.05, units.NUMBER).means(
        "The error allowed in interpolated draws, as a share of P90 − P10. At 0 all are solved."
    )

    @property
    def ranges(self) -> dict[str, ThreePointEstimate]:
        return {
            name: ThreePointEstimate(*values)
            for name in UNCERTAIN
            if (values := getattr(self, name))
        }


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

    scenarios: tuple[str, ...] = Key("Scenarios", names_in(SCENARIOS)).means(
        "One scenario with the project for each model year."
    )
    opens: int = Key("Opens in", read_year, unit=units.NUMBER).means("The first year with traffic.")
    periods_a_year: float | tuple[float, ...] = Key(
        "Periods a year", one_a_slot(_periods), unit=units.NUMBER
    ).means("A year's traffic over that of all the slots, or a factor for each slot.")
    years: int = Key("Years open", _within(1, MOST_YEARS, whole=True), 30, units.NUMBER).means(
        "How many years have traffic. A preset has its own default."
    )
    base_year: int | None = Key("Base year", optional(read_year), None, units.NUMBER).means(
        "The year to which amounts are discounted.", if_blank="The first with an amount"
    )
    discount_rate: float = Key("Real discount rate", _fraction, 0.04, units.PERCENT).means(
        "A year's discount. Prices and the rate are real."
    )
    capital: Mapping[str, float] = Key("Capital", _capital, {}, units.MILLIONS).means(
        "Year → amount. A residual value is negative."
    )
    yearly_cost: float = Key("Yearly cost", number(least=0), 0.0, units.MILLIONS).means(
        "What it costs in each open year."
    )
    collection_share: float = Key("Toll collection", _fraction, 0.0, units.PERCENT).means(
        "What collecting costs, as a share of the added net revenue."
    )
    ramp_up: tuple[float, ...] = Key(
        "First years' traffic", sequence(_within(0, 2), may_be_empty=True), (), units.PERCENT
    ).means("A factor on the effects of each first year.")
    operator: str | None = Key("Income of", optional(name_in(SYSTEMS)), None).means(
        "The toll system whose income is set against the costs, in the financial figures only.",
        if_blank="All toll systems",
    )
    method: str = Key("Method", choice((SURPLUS, MLIT)), SURPLUS).means(
        "What is valued: `surplus`, or `mlit` for the Japanese manual's benefits."
    )
    preset: str | None = Key("Unit values", optional(_unit_value_preset), None).means(
        "MLIT's method, 50 years at 4%, and its yen for time, running costs and accidents."
    )
    vehicle_types: Mapping[str, str] = Key(
        "Vehicle types", by_name(CLASSES, choice(VEHICLE_TYPES)), {}
    ).means(
        "For the preset: class → `car`, `small_truck` or `ordinary_truck`.",
        if_blank="The last from a PCE of 1.5, else `car`",
    )
    running_costs: Mapping[str, Mapping[str, SpeedCurve]] = Key(
        "Running costs", by_name(CLASSES, _running_costs), {}, units.MIXED
    ).means("Class → `[[km/h, money a km], …]`, or such a curve for `arterial` and `expressway`.")
    accidents: Mapping[str, float] | None = Key(
        "Accidents", optional(_by_road_type(number(least=0))), None, units.MONEY_PER_KM
    ).means("`arterial` and `expressway` → the cost of accidents, for each vehicle.")
    junction_accidents: float | None = Key(
        "Accidents at junctions", optional(number(least=0)), None, units.MONEY
    ).means("For each vehicle that enters a node where three or more arterials meet.")
    co2_price: float | None = Key(
        "A tonne of CO₂", optional(number(least=0)), None, units.MONEY
    ).means("The price at which CO₂ is valued.")
    risk: Risk | None = Key("Risk", optional(record(Risk)), None).means(
        "What is uncertain, and how it is drawn."
    )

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
    """Read an investment. A preset supplies its manual's method, years and rate."""
    if isinstance(value, Mapping) and value.get("preset") is not None:
        name = _unit_value_preset(value["preset"], place.at("preset"))
        value = {**unit_value_presets()[name]["keys"], **value}
    return record(Investment)(value, place)
