"""Reads a variable's value from a tariff, and writes values into one."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from ..io.cells import id_text
from ..study.commute import clock, minutes
from ..study.optimize import TIMES
from ..study.study import Study
from ..study.tariff import Amount, Tariff, by_slot
from .variables import Variable

_ROUNDING_KEYS = ("round_to", "round_final", "round_down_above")


def with_plain_ids(tariff: Tariff) -> Tariff:
    """Spell the keys of `by_link` as the variables spell them."""
    for class_name in ("", *tariff.by_class):
        by_link = tariff.for_class(class_name).by_link
        if any(id_text(link_id) != link_id for link_id in by_link):
            tariff = _with(tariff, class_name, by_link={id_text(k): x for k, x in by_link.items()})
    return tariff


def value_in(rates: Tariff, variable: Variable, slot_count: int) -> float | None:
    """Read a variable's value from `rates`, its class's tariff. None if it has no such amount."""
    name, band = variable.amount, variable.band
    if name in TIMES:
        return rates.window and minutes(rates.window[TIMES.index(name)])
    amount: Amount | None
    if variable.link_id is not None:
        amount = rates.by_link.get(variable.link_id, rates.base)
    elif name == "class_factor":
        amount = rates.class_factor.get(variable.class_name, 1.0)
    elif band is not None:
        amount = rates.bands[band][1] if band < len(rates.bands) else None
    else:
        amount = getattr(rates, name)
    if amount is None:
        return None
    values = by_slot(amount, slot_count)
    return float(values.mean() if variable.slot is None else values[variable.slot])


def with_values(tariff: Tariff, values: Iterable[tuple[Variable, float]], study: Study) -> Tariff:
    """Write the values, which are in the order of the variables, into the tariff."""
    amounts: dict[tuple[str, str, bool], tuple[Variable, dict[Any, list[float]]]] = {}
    for variable, value in values:
        key = variable.amount, variable.class_name, variable.link_id is None
        by_link = amounts.setdefault(key, (variable, {}))[1]
        value = variable.nearest(value) if variable.amount in TIMES else float(value)
        by_link.setdefault(variable.link_id, []).append(value)
    for variable, by_link in amounts.values():
        given = {link: tuple(x) if len(x) > 1 else x[0] for link, x in by_link.items()}
        if variable.link_id is None:
            tariff = _with_amount(tariff, variable, given[None], study)
        else:
            tariff = _with_link_tolls(tariff, variable.class_name, given)
    for class_name in ("", *tariff.by_class):
        rates, count = tariff.for_class(class_name), len(study.slots)
        floor, cap = by_slot(rates.min, count), by_slot(rates.max, count, np.inf)
        if (floor > cap).any():  # the same tolls, but a study refuses such a tariff
            tariff = _with(tariff, class_name, min=tuple(np.minimum(floor, cap).tolist()))
    return tariff


def unrounded(tariff: Tariff) -> Tariff:
    for class_name in ("", *tariff.by_class):
        rates = tariff.for_class(class_name)
        if keys := [key for key in _ROUNDING_KEYS if np.any(getattr(rates, key) or 0)]:
            tariff = _with(tariff, class_name, **dict.fromkeys(keys))
    return tariff


def _with_amount(tariff: Tariff, variable: Variable, amount: Any, study: Study) -> Tariff:
    name, class_name, band = variable.amount, variable.class_name, variable.band
    rates = tariff.for_class(class_name)
    if name == "class_factor":
        holder = class_name if name in tariff.by_class.get(class_name, {}) else ""
        return _with(tariff, holder, class_factor={**rates.class_factor, class_name: amount})
    if name in TIMES:
        window = list(rates.window or (study.model.commute.start, study.model.commute.end))
        window[TIMES.index(name)] = clock(amount)
        # Whichever end was set last wins, so that a window never ends before it starts.
        window = window if window[0] <= window[1] else [clock(amount)] * 2
        return _with(tariff, class_name, window=tuple(window))
    if band is not None:
        bands = [(km, amount if i == band else price) for i, (km, price) in enumerate(rates.bands)]
        return _with(tariff, class_name, bands=tuple(bands))
    return _with(tariff, class_name, **{name: amount})


def _with_link_tolls(tariff: Tariff, class_name: str, tolls: dict[str, Any]) -> Tariff:
    """Set the link tolls. A free link is listed only if the formula would charge it otherwise."""
    tariffs = map(tariff.for_class, [class_name] if class_name else ["", *tariff.by_class])
    if not any(np.any(rates.base) or np.any(rates.per_km) or rates.bands for rates in tariffs):
        tolls = {link: x for link, x in tolls.items() if (any(x) if isinstance(x, tuple) else x)}
    return _with(tariff, class_name, by_link=tolls)


def _with(tariff: Tariff, class_name: str, **keys: Any) -> Tariff:
    if not class_name:
        return replace(tariff, **keys)
    overrides = {**tariff.by_class.get(class_name, {}), **keys}
    return replace(tariff, by_class={**tariff.by_class, class_name: overrides})
