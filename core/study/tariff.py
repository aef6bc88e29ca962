"""Tariffs, as a study states them. `tolling.fares` works out what they charge."""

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
    record,
    sequence,
    text,
)
from .sources import PairTollSource, Source, source

# One value for all slots, or one for each.
Amount = Union[float, tuple[float, ...]]
AMOUNTS = (
    *("base", "per_km", "km_factor", "tax", "round_to", "min", "max"),
    *("factor", "round_final", "link_factor"),
)
DISTANCE_KEYS = ("per_km", "km_factor", "bands", "taper", "km_step", "rate_field")
# The vehicle classes of Japan's expressway tariffs.
TOLL_CLASSES = ("light", "ordinary", "medium", "large", "extra_large")
COMMUTE_KEYS = ("window", "outside_factor", "scheme", "bottlenecks", "per_wait_min")

# Sums of link lengths carry rounding error; a trip exactly on a band's limit stays in the band.
KM_TOLERANCE = 1e-6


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
    if any(low >= high for low, high in zip(band_limits_km(bands), band_limits_km(bands)[1:])):
        raise InputError(
            place.says(tr("each limit must be above the one before; only the last may have none."))
        )
    return bands


def band_limits_km(bands: tuple[tuple[float | None, Amount], ...]) -> list[float]:
    return [np.inf if limit_km is None else limit_km for limit_km, _ in bands]


@accepts(pair_of(number(least=0), number(least=0)))
def _two_numbers(value: Any, place: Place) -> tuple[float, float]:
    if not isinstance(value, (list, tuple)) or len(value) != 2:
        raise place.rejects(value, tr("two numbers, such as [100, 0.75]"))
    return number(least=0)(value[0], place), number(least=0)(value[1], place)


@accepts(sequence(_two_numbers, may_be_empty=True))
def _taper(value: Any, place: Place) -> tuple[tuple[float, float], ...]:
    steps = sequence(_two_numbers, may_be_empty=True)(value, place)
    if any(earlier[0] >= later[0] for earlier, later in zip(steps, steps[1:])):
        raise InputError(place.says(tr("each limit must be above the one before.")))
    return steps


@accepts(_two_numbers)
def _limit_and_step(value: Any, place: Place) -> tuple[float, float]:
    limit, step = _two_numbers(value, place)
    return limit, number(above=0)(step, place)


def _class_keys() -> Reader:
    readers = readers_of(Tariff)
    for name in ("by_class", "by_toll_class", "scheme", "bottlenecks"):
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
    km_factor: Amount = key(_amount, 1.0)  # on `per_km`, so that a class can scale that alone
    km_step: float | None = key(optional(number(above=0)), None)
    taper: tuple[tuple[float, float], ...] = key(_taper, ())  # km, and the share paid beyond it
    rate_field: str | None = key(optional(text), None)
    bands: tuple[tuple[float | None, Amount], ...] = key(_bands, ())
    tax: Amount = key(_amount, 0.0)
    round_to: Amount | None = key(optional(_amount), None)
    round_down_above: tuple[float, float] | None = key(optional(_limit_and_step), None)
    min: Amount | None = key(optional(_amount), None)
    max: Amount | None = key(optional(_amount), None)
    factor: Amount = key(_amount, 1.0)
    round_final: Amount | None = key(optional(_amount), None)
    link_factor: Amount = key(_amount, 1.0)
    class_factor: Mapping[str, Amount] = key(mapping(_amount), {})
    by_class: Mapping[str, Mapping[str, Any]] = key(mapping(_overrides), {})
    by_toll_class: Mapping[str, Mapping[str, Any]] = key(
        keyed(dict.fromkeys(TOLL_CLASSES, _overrides)), {}
    )
    by_link: Mapping[str, Amount] = key(mapping(_amount), {})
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

    def with_toll_classes(self, toll_classes: Mapping[str, str | None]) -> Tariff:
        """With `by_toll_class` turned into `by_class`, given each class's toll class."""
        by_class = {
            name: {**self.by_toll_class.get(toll_class or "", {}), **self.by_class.get(name, {})}
            for name, toll_class in toll_classes.items()
        }
        return replace(self, by_class=by_class) if self.by_toll_class else self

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
            **{f"by_link > {link_id}": amount for link_id, amount in self.by_link.items()},
        }


def by_slot(amount: Amount | None, slot_count: int, absent: float = 0.0) -> Floats:
    return np.broadcast_to(np.asarray(absent if amount is None else amount, float), slot_count)


def presets() -> dict[str, dict[str, Any]]:
    """The bundled tariffs by name, each with its `tariff` in JSON form."""
    files = sorted((RESOURCES / "presets").glob("*.json"))
    return {file.stem: json.loads(file.read_text(encoding="utf-8")) for file in files}


def preset_titles() -> dict[str, str]:
    return {
        "hanshin-2012": tr("Hanshin 2012 (bands, yen)"),
        "hanshin-2024": tr("Hanshin 2024 (by distance, yen)"),
        "hanshin-2024-etc": tr("Hanshin ETC from June 2024 (five classes, yen)"),
        "shutoko-2022-etc": tr("Shutoko ETC, April 2022 to September 2026 (five classes, yen)"),
        "nexco-etc": tr("NEXCO ETC, as of December 2026 (five classes, yen)"),
    }


@accepts(lambda: keyed({"preset": choice(presets()), **readers_of(Tariff)}))
def read_tariff(value: Any, place: Place) -> Tariff:
    """A tariff, whose `preset` gives the keys that it does not set itself."""
    if isinstance(value, Mapping) and "preset" in value:
        keys, bundled = dict(value), presets()
        name = choice(bundled)(keys.pop("preset"), place.at("preset"))
        value = {**bundled[name]["tariff"], **keys}
    tariff = record(Tariff)(value, place)
    return replace(tariff, by_class={name: keys for name, keys in tariff.by_class.items() if keys})
