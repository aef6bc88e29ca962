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
from . import units
from .commute import SCHEMES, read_window
from .keys import COMMUTE, Key, alternatives, keys_of, record
from .names import CLASSES, by_name, one_a_slot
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
    text,
)
from .sources import PairTollSource, Source, source

# One value for all slots, or one for each.
Amount = Union[float, tuple[float, ...]]
# The vehicle classes of Japan's expressway tariffs.
TOLL_CLASSES = ("light", "ordinary", "medium", "large", "extra_large")

# Sums of link lengths carry rounding error; a trip exactly on a band's limit stays in the band.
KM_TOLERANCE = 1e-6


@accepts(number(least=0), sequence(number(least=0)))
def _number_or_list(value: Any, place: Place) -> Amount:
    scalar = number(least=0)
    return (sequence(scalar) if isinstance(value, (list, tuple)) else scalar)(value, place)


_amount = one_a_slot(_number_or_list)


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
        message = tr("each limit must be above the one before; only the last may have none.")
        raise InputError(place.says(message))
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
    readers = keys_of(Tariff)
    for name in ("by_class", "by_toll_class", "scheme", "bottlenecks"):
        del readers[name]
    return keyed(readers)


@accepts(_class_keys)
def _overrides(value: Any, place: Place) -> dict[str, Any]:
    return _class_keys()(value, place)


@dataclass(frozen=True)
class Tariff:
    sparse: ClassVar[bool] = True

    base: Amount = Key("Base", _amount, 0.0, units.MONEY).means(
        "What a trip pays whatever its distance."
    )
    per_km: Amount = Key("Rate", _amount, 0.0, units.MONEY_PER_KM).means(
        "What it pays for its charged distance."
    )
    km_factor: Amount = Key("Rate factor", _amount, 1.0, units.FACTOR).means(
        "Multiplies `per_km`, so that a class can scale that alone."
    )
    km_step: float | None = Key(
        "Distance in steps of", optional(number(above=0)), None, units.KM
    ).means("The charged distance is rounded to this.")
    taper: tuple[tuple[float, float], ...] = Key("Taper", _taper, (), units.MIXED).means(
        "Each distance, and the share of the rate that is paid beyond it."
    )
    rate_field: str | None = Key("Dearer sections", optional(text), None).means(
        "A column that multiplies each link's distance."
    )
    bands: tuple[tuple[float | None, Amount], ...] = Key(
        "Distance bands", _bands, (), units.MIXED
    ).means("Each limit of distance, and the price up to it. The last may have no limit.")
    tax: Amount = Key("Tax", _amount, 0.0, units.PERCENT).means(
        "Is added before the toll is rounded."
    )
    round_to: Amount | None = Key("Round to", optional(_amount), None, units.MONEY).means(
        "The toll with its tax is rounded half up to this."
    )
    round_down_above: tuple[float, float] | None = Key(
        "Round down above", optional(_limit_and_step), None, units.MONEY
    ).means("A toll, and the step to which dearer ones are rounded down.")
    min: Amount | None = Key("Floor", optional(_amount), None, units.MONEY).means(
        "The least toll, with its tax, before the factors."
    )
    max: Amount | None = Key("Cap", optional(_amount), None, units.MONEY).means(
        "The greatest toll, with its tax, before the factors."
    )
    factor: Amount = Key("Factor", _amount, 1.0, units.FACTOR).means(
        "Multiplies the toll after its floor and cap."
    )
    round_final: Amount | None = Key("Round last to", optional(_amount), None, units.MONEY).means(
        "After the factors, the toll is rounded half up to this."
    )
    link_factor: Amount = Key("Link tolls", _amount, 1.0, units.FACTOR).means(
        "Multiplies the roads' `toll` field, as does the class factor."
    )
    class_factor: Mapping[str, Amount] = Key(
        "Class factor", by_name(CLASSES, _amount), {}, units.FACTOR
    ).means("Class → a factor on its tolls.")
    by_class: Mapping[str, Mapping[str, Any]] = Key(
        "By vehicle class", by_name(CLASSES, _overrides), {}
    ).means("Class → keys of a tariff, which replace the general ones.")
    by_toll_class: Mapping[str, Mapping[str, Any]] = Key(
        "By toll class", keyed(dict.fromkeys(TOLL_CLASSES, _overrides)), {}
    ).means("The same by each class's `toll_class`. `by_class` wins.")
    by_link: Mapping[str, Amount] = Key("By link", mapping(_amount), {}, units.MONEY).means(
        "In a `links` system: link id → an amount in place of the base, rate and bands."
    )
    pairs: Source | None = Key(
        "Tolls of single ramp pairs", optional(source(PairTollSource)), None
    ).means("Columns: entry, exit and toll; slot and class are optional.")
    window: tuple[str, str] | None = Key(
        "Toll window", optional(read_window), None, models=COMMUTE
    ).means(
        "The first and the last departure that pay, ramp-pair and link tolls alike.",
        if_blank="All morning",
    )
    outside_factor: float = Key(
        "Outside the window", number(least=0), 0.0, units.FACTOR, COMMUTE
    ).means("Multiplies the tolls outside the window.")
    scheme: str = Key("Added charge", choice(SCHEMES), "fixed", models=COMMUTE).means(
        "Any but `fixed` adds a charge that varies with the time, at the bottlenecks."
    )
    bottlenecks: tuple[str, ...] = Key(
        "At links", sequence(text, may_be_empty=True), (), models=COMMUTE
    ).means(
        "The `link_id`s where a scheme charges; both directions of a two-way link.",
        if_blank="All tolled links",
    )
    per_wait_min: float | None = Key(
        "Charge for delay", optional(number(least=0)), None, units.MONEY_PER_MIN, COMMUTE
    ).means("The charge for a minute of delay, under `waiting_time`.", if_blank="Value of time")

    def for_class(self, class_name: str) -> Tariff:
        """Return this tariff with the class's overrides in place."""
        return replace(self, by_class={}, **self.by_class.get(class_name, {}))

    def with_toll_classes(self, toll_classes: Mapping[str, str | None]) -> Tariff:
        """Return it with `by_toll_class` turned into `by_class`, by each class's toll class."""
        by_class = {
            name: {**self.by_toll_class.get(toll_class or "", {}), **self.by_class.get(name, {})}
            for name, toll_class in toll_classes.items()
        }
        return replace(self, by_class=by_class) if self.by_toll_class else self

    def amounts(self) -> dict[str, Amount | None]:
        """Return every amount, by a name that a message can use."""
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


# The keys that hold an `Amount`, and those that only the commute model reads.
AMOUNTS = tuple(name for name, key in keys_of(Tariff).items() if _amount in alternatives(key))
COMMUTE_KEYS = tuple(name for name, key in keys_of(Tariff).items() if key.models == COMMUTE)
DISTANCE_KEYS = ("per_km", "km_factor", "bands", "taper", "km_step", "rate_field")
# The keys of which any one makes a toll.
PRICE_KEYS = ("base", "per_km", "min", "bands", "pairs", "by_link")
# These price particular places, which a part that is split off a toll system does not share.
PLACE_KEYS = ("pairs", "link_factor", "scheme", "bottlenecks", "per_wait_min")
# No preset sets these, so choosing one in the dock leaves them.
NON_PRESET_KEYS = ("factor", "link_factor", "pairs", "by_link", "rate_field", *COMMUTE_KEYS)


def by_slot(amount: Amount | None, slot_count: int, absent: float = 0.0) -> Floats:
    return np.broadcast_to(np.asarray(absent if amount is None else amount, float), slot_count)


def presets() -> dict[str, dict[str, Any]]:
    """Return the bundled tariffs by name, each with its `tariff` in JSON form."""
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


@accepts(lambda: choice(presets()))
def _preset(value: Any, place: Place) -> str:
    return choice(presets())(value, place)


@dataclass(frozen=True)
class TariffPreset:
    """The key that reading a tariff replaces with those of the preset."""

    preset: str | None = Key("Preset", _preset, None).means(
        "Supplies the keys that the tariff does not set."
    )


@accepts(keyed({**keys_of(TariffPreset), **keys_of(Tariff)}))
def read_tariff(value: Any, place: Place) -> Tariff:
    """Read a tariff, whose `preset` gives the keys that it does not set itself."""
    if isinstance(value, Mapping) and "preset" in value:
        keys = dict(value)
        name = _preset(keys.pop("preset"), place.at("preset"))
        value = {**presets()[name]["tariff"], **keys}
    tariff = record(Tariff)(value, place)
    return replace(tariff, by_class={name: keys for name, keys in tariff.by_class.items() if keys})
