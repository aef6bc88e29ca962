"""Tariffs: the toll of a ramp pair as a function of its distance, the class and the slot."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, ClassVar, Union

import numpy as np

from ..base.about import RESOURCES
from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.i18n import tr
from .commute import SCHEMES, read_window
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
    readers_of,
    sequence,
    text,
)
from .sources import PairTollSource, Source, source

# One value for all slots, or one for each.
Amount = Union[float, tuple[float, ...]]
AMOUNTS = ("base", "per_km", "tax", "round_to", "min", "max", "factor", "link_factor")
COMMUTE_KEYS = ("window", "outside_factor", "scheme", "bottlenecks", "per_wait_min")

# Sums of link lengths carry rounding error; a trip exactly on a band's limit stays in the band.
KM_TOLERANCE = 1e-6
# Likewise a toll that is exactly half a rounding step on paper must go up.
_HALF_UP = 0.5 + 1e-9


@accepts(number(least=0), sequence(number(least=0)))
def _amount(value: Any, place: Place) -> Amount:
    scalar = number(least=0)
    return (sequence(scalar) if isinstance(value, (list, tuple)) else scalar)(value, place)


@accepts(pair_of(optional(number(least=0)), _amount))
def _band(value: Any, place: Place) -> tuple[float | None, Amount]:
    if not isinstance(value, (list, tuple)) or len(value) != 2:
        raise place.rejects(value, tr("a limit in km and a price, such as [6, 500]"))
    limit_km = optional(number(least=0))(value[0], place.at("limit"))
    return limit_km, _amount(value[1], place.at("price"))


@accepts(sequence(_band, may_be_empty=True))
def _bands(value: Any, place: Place) -> tuple[tuple[float | None, Amount], ...]:
    bands = sequence(_band, may_be_empty=True)(value, place)
    if any(low >= high for low, high in zip(_limits_km(bands), _limits_km(bands)[1:])):
        raise InputError(
            place.says(tr("each limit must be above the one before; only the last may have none."))
        )
    return bands


def _limits_km(bands: tuple[tuple[float | None, Amount], ...]) -> list[float]:
    return [np.inf if limit_km is None else limit_km for limit_km, _ in bands]


def _class_keys() -> Reader:
    readers = readers_of(Tariff)
    for name in ("by_class", "scheme", "bottlenecks"):
        del readers[name]
    return keyed(readers)


@accepts(_class_keys)
def _overrides(value: Any, place: Place) -> dict[str, Any]:
    return _class_keys()(value, place)


@dataclass(frozen=True)
class Tariff:
    sparse: ClassVar[bool] = True

    base: Amount = key(_amount, 0.0)
    per_km: Amount = key(_amount, 0.0)
    bands: tuple[tuple[float | None, Amount], ...] = key(_bands, ())
    tax: Amount = key(_amount, 0.0)
    round_to: Amount | None = key(optional(_amount), None)
    min: Amount | None = key(optional(_amount), None)
    max: Amount | None = key(optional(_amount), None)
    factor: Amount = key(_amount, 1.0)
    link_factor: Amount = key(_amount, 1.0)
    class_factor: Mapping[str, Amount] = key(mapping(_amount), {})
    by_class: Mapping[str, Mapping[str, Any]] = key(mapping(_overrides), {})
    pairs: Source | None = key(optional(source(PairTollSource)), None)
    # The first and last departure that pays, such as ("07:50", "08:15"); see `commute.clock`.
    window: tuple[str, str] | None = key(optional(read_window), None)
    outside_factor: float = key(number(least=0), 0.0)
    # Any scheme but "fixed" adds a charge at the links whose ids are `bottlenecks`.
    scheme: str = key(choice(SCHEMES), "fixed")
    bottlenecks: tuple[str, ...] = key(sequence(text, may_be_empty=True), ())
    per_wait_min: float | None = key(optional(number(least=0)), None)

    def for_class(self, class_name: str) -> Tariff:
        """This tariff with the class's overrides in place."""
        return replace(self, by_class={}, **self.by_class.get(class_name, {}))

    def amounts(self) -> dict[str, Amount | None]:
        """Every amount, by a name that a message can use."""
        return {
            **{name: getattr(self, name) for name in AMOUNTS},
            **{
                tr("band {position}").format(position=position): price
                for position, (_, price) in enumerate(self.bands, 1)
            },
            **{
                tr("class_factor of {name}").format(name=name): factor
                for name, factor in self.class_factor.items()
            },
        }


def by_slot(amount: Amount | None, slot_count: int, absent: float = 0.0) -> Floats:
    return np.broadcast_to(np.asarray(absent if amount is None else amount, float), slot_count)


def formula_tolls(tariff: Tariff, class_name: str, distance_km: Floats, slot_count: int) -> Floats:
    """`toll[distance, slot]`; NaN where a distance lies beyond the last band."""
    rates = tariff.for_class(class_name)
    toll = by_slot(rates.per_km, slot_count) * distance_km[:, None]
    toll += by_slot(rates.base, slot_count)
    if rates.bands:
        prices = [by_slot(price, slot_count) for _, price in rates.bands]
        band = np.searchsorted(_limits_km(rates.bands), distance_km - KM_TOLERANCE)
        toll += np.array([*prices, by_slot(np.nan, slot_count)])[band]
    toll *= 1 + by_slot(rates.tax, slot_count)
    step = by_slot(rates.round_to, slot_count)
    rounded = step > 0
    toll[:, rounded] = np.floor(toll[:, rounded] / step[rounded] + _HALF_UP) * step[rounded]
    toll = np.clip(toll, by_slot(rates.min, slot_count), by_slot(rates.max, slot_count, np.inf))
    return toll * by_slot(rates.factor, slot_count) * _class_factor(rates, class_name, slot_count)


def link_toll_factors(tariff: Tariff, class_name: str, slot_count: int) -> Floats:
    """What the `toll` link field is multiplied by, for each slot."""
    rates = tariff.for_class(class_name)
    return by_slot(rates.link_factor, slot_count) * _class_factor(rates, class_name, slot_count)


def _class_factor(tariff: Tariff, class_name: str, slot_count: int) -> Floats:
    return by_slot(tariff.class_factor.get(class_name), slot_count, 1.0)


def presets() -> dict[str, dict[str, Any]]:
    """The bundled tariffs by name, each with its `tariff` in JSON form."""
    files = sorted((RESOURCES / "presets").glob("*.json"))
    return {file.stem: json.loads(file.read_text(encoding="utf-8")) for file in files}


def preset_titles() -> dict[str, str]:
    return {
        "hanshin-2012": tr("Hanshin 2012 (bands, yen)"),
        "hanshin-2024": tr("Hanshin 2024 (by distance, yen)"),
    }
