"""A tariff's formula: the fare as a function of the charged distance, the class and the slot."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, or_else
from ..study.tariff import KM_TOLERANCE, Tariff, band_limits_km, by_slot

# A toll that is exactly half a rounding step on paper must go up, whatever its last digits.
_SLACK = 1e-9


def fares(
    tariff: Tariff,
    class_name: str,
    distance_km: Floats,
    slot_count: int,
    given: Floats | None = None,
) -> Floats:
    """Work out `toll[distance, slot]`; NaN where a distance lies beyond the last band.

    `given[distance, slot]`, where it is not NaN, replaces the base, the rate and the bands.
    """
    tariff = tariff.for_class(class_name)
    toll = _by_distance(tariff, distance_km, slot_count)
    if given is not None:
        toll = or_else(given, toll)
    toll *= 1 + by_slot(tariff.tax, slot_count)
    rounded = _rounded(toll, by_slot(tariff.round_to, slot_count))
    if tariff.round_down_above is not None:
        limit, step = tariff.round_down_above
        rounded = np.where(toll > limit, np.floor(toll / step + _SLACK) * step, rounded)
    toll = np.clip(
        rounded, by_slot(tariff.min, slot_count), by_slot(tariff.max, slot_count, np.inf)
    )
    toll = toll * by_slot(tariff.factor, slot_count) * _class_factor(tariff, class_name, slot_count)
    return _rounded(toll, by_slot(tariff.round_final, slot_count))


def link_toll_factors(tariff: Tariff, class_name: str, slot_count: int) -> Floats:
    """Return what the `toll` link field is multiplied by, for each slot."""
    tariff = tariff.for_class(class_name)
    return by_slot(tariff.link_factor, slot_count) * _class_factor(tariff, class_name, slot_count)


def tax_shares(tariff: Tariff, class_name: str, slot_count: int) -> Floats:
    """Return the part of a fare that is tax. Floors, caps and listed tolls include it."""
    rate = by_slot(tariff.for_class(class_name).tax, slot_count)
    return rate / (1 + rate)


def _by_distance(tariff: Tariff, distance_km: Floats, slot_count: int) -> Floats:
    if tariff.km_step:
        distance_km = _rounded(distance_km + KM_TOLERANCE, np.array(tariff.km_step))
    tapered_km, earlier_share = distance_km, 1.0
    for limit_km, share in tariff.taper:
        tapered_km = tapered_km + (share - earlier_share) * np.maximum(distance_km - limit_km, 0)
        earlier_share = share
    rate = by_slot(tariff.per_km, slot_count) * by_slot(tariff.km_factor, slot_count)
    toll = by_slot(tariff.base, slot_count) + rate * tapered_km[:, None]
    if tariff.bands:
        prices = [by_slot(price, slot_count) for _, price in tariff.bands]
        band = np.searchsorted(band_limits_km(tariff.bands), distance_km - KM_TOLERANCE)
        toll += np.array([*prices, by_slot(np.nan, slot_count)])[band]
    return toll


def _rounded(values: Floats, step: Floats) -> Floats:
    """Round half up. A step of 0 leaves the values as they are."""
    steps = np.floor(values / np.where(step > 0, step, 1) + (0.5 + _SLACK))
    return np.where(step > 0, steps * step, values)


def _class_factor(tariff: Tariff, class_name: str, slot_count: int) -> Floats:
    return by_slot(tariff.class_factor.get(class_name), slot_count, 1.0)
