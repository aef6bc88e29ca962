"""The amounts that a search varies, and the tariff that each point among them stands for."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import product
from typing import Any

import numpy as np

from ...base.arrays import Floats
from ...base.errors import InputError
from ...base.i18n import tr
from ...study.commute import clock, minutes
from ...study.optimize import COMMUTE_ONLY, TIMES, Range, Value, as_number
from ...study.search_rules import varied_tariff
from ...study.study import Study
from ...study.tariff import Amount, Tariff, by_slot

Point = tuple[float, ...]
MAX_PATTERNS = 100_000
_DIGITS = 9


@dataclass(frozen=True, eq=False)
class Variable:
    amount: str
    class_name: str  # "" for all classes
    slot: int | None  # None for all slots
    name: str
    low: float
    high: float
    allowed: Floats | None  # sorted; None if any value will do

    def shown(self, value: float) -> Value:
        return clock(value) if self.amount in TIMES else value

    def nearest(self, value: float) -> float:
        if self.allowed is None:
            return value
        return float(self.allowed[np.abs(self.allowed - value).argmin()])


class Space:
    def __init__(
        self, study: Study, ranges: Mapping[str, Range], order: Sequence[Sequence[str]] = ()
    ) -> None:
        self._study, self.template = study, varied_tariff(study)
        variables = [v for name in ranges for v in _variables(study, name, ranges[name])]
        if not any(variable.amount in ("per_km", "tax") for variable in variables):
            variables = [self._in_whole_tolls(variable) for variable in variables]
        # A class's own amounts come last, for they start from a copy of the shared ones.
        self.variables = sorted(variables, key=lambda variable: bool(variable.class_name))
        names = [variable.name for variable in self.variables]
        for name in (name for name in names if names.count(name) > 1):
            raise InputError(
                tr('optimize: two variables both set "{name}". Remove one.').format(name=name)
            )
        self.low, self.high = (
            np.array([getattr(v, end) for v in self.variables]) for end in ("low", "high")
        )
        self.span = np.where(self.high > self.low, self.high - self.low, 1.0)
        for floor, cap in product(self.variables, repeat=2):
            is_pair = (floor.amount, cap.amount) == ("min", "max") and all(
                a == b or {a, b} & {None, ""}
                for a, b in ((floor.slot, cap.slot), (floor.class_name, cap.class_name))
            )
            if is_pair and floor.low > cap.high:
                message = tr('optimize: "{floor}" is always above "{cap}". Change their bounds.')
                raise InputError(message.format(floor=floor.name, cap=cap.name))
        self.order = list(self._ordered_pairs(order))
        if self.variables and not self.is_ordered(self.ordered(self.high)):
            raise InputError(
                tr("optimize: the bounds leave no tariff that keeps the order. Widen them.")
            )

    @property
    def is_rounded(self) -> bool:
        """Whether a point of the smooth search is not yet a tariff that can be charged."""
        tariffs = map(self.template.for_class, self._study.class_names)
        return any(np.any(rates.round_to or 0) for rates in tariffs) or any(
            variable.allowed is not None for variable in self.variables
        )

    def is_ordered(self, point: Sequence[float]) -> bool:
        return all(point[lower] <= point[upper] for lower, upper in self.order)

    def ordered(self, values: Any) -> Point:
        """A point near the values that is within the bounds and, if they allow, in order."""
        point, low = np.clip(values, self.low, self.high), self.low.copy()
        for lower, upper in self.order * len(point):
            low[upper] = max(low[upper], low[lower])
        point = np.minimum(np.maximum(point, low), self.high)
        for lower, upper in self.order * len(point):
            point[lower] = max(min(point[lower], point[upper]), self.low[lower])
        # The same digits for all, or rounding could undo their order.
        digits = _DIGITS - math.ceil(math.log10(max(self.high.max(initial=0), 1e-9)))
        return tuple(np.clip(point.round(digits + 2), self.low, self.high).tolist())

    def snapped(self, point: Sequence[float]) -> Point:
        """The nearest allowed values. Two ends of a window may differ in theirs, and cross."""
        values = [variable.nearest(value) for variable, value in zip(self.variables, point)]
        return self.ordered(values) if not self.is_ordered(values) else tuple(values)

    def patterns(self) -> list[Point]:
        levels: list[list[float]] = [
            [] if v.allowed is None else v.allowed.tolist() for v in self.variables
        ]
        count = math.prod(map(len, levels))
        if count <= 30 * MAX_PATTERNS:
            patterns = list(filter(self.is_ordered, product(*levels)))
            count = len(patterns)
        if not 0 < count <= MAX_PATTERNS:
            message = tr(
                "optimize: the grid has {count:,} patterns, and may have from 1 to {most:,}. "
                "Change the levels, or use the gradient method."
            )
            raise InputError(message.format(count=count, most=MAX_PATTERNS))
        return patterns

    def start(self) -> Point:
        """The template's own amounts; the middle of the range for any that it lacks."""
        values = map(self._in_template, self.variables)
        middle = (self.low + self.high) / 2
        return self.ordered([mid if value is None else value for value, mid in zip(values, middle)])

    def named(self, point: Point) -> dict[str, Value]:
        return {v.name: v.shown(value) for v, value in zip(self.variables, point)}

    def tariff(self, point: Sequence[float], *, is_smooth: bool = False) -> Tariff:
        """A smooth tariff rounds no toll, so that a small change of an amount shows."""
        amounts: dict[tuple[str, str], list[float]] = {}
        for variable, value in zip(self.variables, point):
            value = variable.nearest(value) if variable.amount in TIMES else float(value)
            amounts.setdefault((variable.amount, variable.class_name), []).append(value)
        tariff = self.template
        for (name, class_name), values in amounts.items():
            amount = tuple(values) if len(values) > 1 else values[0]
            tariff = self._with_amount(tariff, name, class_name, amount)
        for class_name in ("", *tariff.by_class):
            rates, count = tariff.for_class(class_name), len(self._study.slots)
            floor, cap = by_slot(rates.min, count), by_slot(rates.max, count, np.inf)
            if (floor > cap).any():  # the same tolls, but a study refuses such a tariff
                tariff = _with(tariff, class_name, min=tuple(np.minimum(floor, cap).tolist()))
            if is_smooth and rates.round_to is not None:
                tariff = _with(tariff, class_name, round_to=None)
        return tariff

    def _in_whole_tolls(self, variable: Variable) -> Variable:
        """A flat amount that the tariff rounds can only be charged in multiples of that step."""
        names = [variable.class_name] if variable.class_name else self._study.class_names
        tariffs = [self.template.for_class(name) for name in names]
        step = tariffs[0].round_to
        is_flat = (variable.amount == "base" or _band_index(variable.amount) is not None) and all(
            rates.round_to == step and not np.any(rates.per_km) and not np.any(rates.tax)
            for rates in tariffs
        )
        if not is_flat or variable.allowed is not None or not step or isinstance(step, tuple):
            return variable
        with suppress(InputError):  # no multiple lies within its bounds, or too many
            whole = Range(variable.low, variable.high, step)
            low, high, allowed = _values(self._study, variable.name, variable.amount, whole, 0)
            return replace(variable, low=low, high=high, allowed=allowed)
        return variable

    def _with_amount(self, tariff: Tariff, name: str, class_name: str, amount: Any) -> Tariff:
        rates = tariff.for_class(class_name)
        if name == "class_factor":
            holder = class_name if name in tariff.by_class.get(class_name, {}) else ""
            return _with(tariff, holder, class_factor={**rates.class_factor, class_name: amount})
        if name in TIMES:
            window = list(rates.window or self._whole_period())
            window[TIMES.index(name)] = clock(amount)
            # Whichever end was set last wins, so that a window never ends before it starts.
            window = window if window[0] <= window[1] else [clock(amount)] * 2
            return _with(tariff, class_name, window=tuple(window))
        if (band := _band_index(name)) is not None:
            bands = [
                (km, amount if i == band else price) for i, (km, price) in enumerate(rates.bands)
            ]
            return _with(tariff, class_name, bands=tuple(bands))
        return _with(tariff, class_name, **{name: amount})

    def _in_template(self, variable: Variable) -> float | None:
        rates, name = self.template.for_class(variable.class_name), variable.amount
        if name in TIMES:
            return rates.window and minutes(rates.window[TIMES.index(name)])
        amount: Amount | None
        if name == "class_factor":
            amount = rates.class_factor.get(variable.class_name, 1.0)
        elif (band := _band_index(name)) is not None:
            amount = rates.bands[band][1] if band < len(rates.bands) else None
        else:
            amount = getattr(rates, name)
        values = None if amount is None else by_slot(amount, len(self._study.slots))
        return (
            None
            if values is None
            else float(values.mean() if variable.slot is None else values[variable.slot])
        )

    def _whole_period(self) -> tuple[str, str]:
        return self._study.model.commute.start, self._study.model.commute.end

    def _ordered_pairs(self, chains: Sequence[Sequence[str]]) -> Iterator[tuple[int, int]]:
        slots = self._study.slot_names
        rising = {
            (slots.index(a), slots.index(b)) for chain in chains for a, b in zip(chain, chain[1:])
        }
        for (i, a), (j, b) in product(enumerate(self.variables), repeat=2):
            is_rising = (a.amount == b.amount and (a.slot, b.slot) in rising) or (
                a.amount,
                b.amount,
            ) == TIMES
            if is_rising and a.class_name == b.class_name:
                yield i, j


def _with(tariff: Tariff, class_name: str, **keys: Any) -> Tariff:
    if not class_name:
        return replace(tariff, **keys)
    overrides = {**tariff.by_class.get(class_name, {}), **keys}
    return replace(tariff, by_class={**tariff.by_class, class_name: overrides})


def _band_index(name: str) -> int | None:
    return int(name[5:]) - 1 if name.startswith("band_") else None


def _variables(study: Study, name: str, bounds: Range) -> Iterator[Variable]:
    amount, _, named_class = name.partition(".")
    classes = [named_class] if named_class or not bounds.by_class else study.class_names
    if amount == "class_factor" and not classes[0]:  # the first class sets the scale
        classes = study.class_names[1:] or study.class_names
    is_by_slot = bounds.by_slot and amount not in COMMUTE_ONLY and len(study.slots) > 1
    for class_name in classes:
        band_count = len(varied_tariff(study).for_class(class_name).bands)
        amounts = [f"band_{i + 1}" for i in range(band_count)] if amount == "bands" else [amount]
        for key, slot in product(amounts, range(len(study.slots)) if is_by_slot else [None]):
            label = ".".join(filter(None, [key, class_name]))
            label += "" if slot is None else f" {study.slot_names[slot]}"
            values = _values(study, label, key, bounds, slot or 0)
            yield Variable(key, class_name, slot, label, *values)


def _values(
    study: Study, label: str, amount: str, bounds: Range, slot: int
) -> tuple[float, float, Floats | None]:
    if bounds.min is None or bounds.max is None:
        levels = np.unique([as_number(level) for level in bounds.levels])
        return levels[0], levels[-1], levels
    low, high = (
        as_number(x[slot] if isinstance(x, tuple) else x) for x in (bounds.min, bounds.max)
    )
    if amount in TIMES:
        levels = np.arange(low, high + 0.5, max(bounds.step or study.model.commute.step_min, 1))
    elif bounds.step is None:
        return low, high, None
    else:
        first, last = math.ceil(low / bounds.step - 1e-9), math.floor(high / bounds.step + 1e-9)
        if not 0 <= last - first < MAX_PATTERNS:
            message = tr(
                'optimize: "{name}" has {count:,} multiples of its step between its bounds. '
                "Change the step."
            )
            raise InputError(message.format(name=label, count=last - first + 1))
        levels = np.array([float(f"{n * bounds.step:.{_DIGITS}g}") for n in range(first, last + 1)])
    return levels[0], levels[-1], levels
