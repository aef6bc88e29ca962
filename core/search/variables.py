"""The variables of a search: one for each amount, link, class and slot that a range stands for."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.i18n import tr
from ..study.commute import clock
from ..study.optimize import COMMUTE_ONLY, TIMES, AmountName, Range, Value, as_number
from ..study.study import Study
from ..study.tariff import Tariff

MAX_LEVELS = 100_000
DIGITS = 9


@dataclass(frozen=True, eq=False)
class Variable:
    system: str
    amount: str
    link_id: str | None  # None for all links of the system
    class_name: str  # "" for all classes
    slot: int | None  # None for all slots
    name: str
    low: float
    high: float
    allowed: Floats | None  # sorted; None if any value will do

    @property
    def band(self) -> int | None:
        return int(self.amount[5:]) - 1 if self.amount.startswith("band_") else None

    def shown(self, value: float) -> Value:
        return clock(value) if self.amount in TIMES else value

    def nearest(self, value: float) -> float:
        if self.allowed is None:
            return value
        return float(self.allowed[np.abs(self.allowed - value).argmin()])


def build_variables(
    study: Study,
    ranges: Mapping[str, Range],
    template: Mapping[str, Tariff],
    link_ids: Mapping[str, Sequence[str]],
) -> list[Variable]:
    """Make the variables, from each system's varied tariff in `template` and its `link_ids`."""
    variables = []
    for text, bounds in ranges.items():
        name = AmountName.of(text)
        system = name.system or study.system_names[0]
        links = link_ids[system] if bounds.by_link else [None]
        for variable in _variables(study, name, bounds, system, template[system]):
            variables += [_on_link(variable, link_id) for link_id in links]
    not_flat = {variable.system for variable in variables if variable.amount in ("per_km", "tax")}
    variables = [
        v if v.system in not_flat else _in_whole_tolls(study, v, template[v.system])
        for v in variables
    ]
    # A class's amounts come last, for they start from a copy of the shared ones.
    return sorted(variables, key=lambda variable: bool(variable.class_name))


def _variables(
    study: Study, name: AmountName, bounds: Range, system: str, tariff: Tariff
) -> Iterator[Variable]:
    classes = [name.class_name] if name.class_name or not bounds.by_class else study.class_names
    if name.amount == "class_factor" and not classes[0]:  # the first class sets the scale
        classes = study.class_names[1:] or study.class_names
    is_by_slot = bounds.by_slot and name.amount not in COMMUTE_ONLY and len(study.slots) > 1
    for class_name in classes:
        bands = [f"band_{i + 1}" for i in range(len(tariff.for_class(class_name).bands))]
        amounts = bands if name.amount == "bands" else [name.amount]
        for amount, slot in product(amounts, range(len(study.slots)) if is_by_slot else [None]):
            label = str(AmountName(name.system, amount, class_name))
            label += "" if slot is None else f" {study.slot_names[slot]}"
            values = _values(study, label, amount, bounds, slot or 0)
            yield Variable(system, amount, None, class_name, slot, label, *values)


def _on_link(variable: Variable, link_id: str | None) -> Variable:
    if link_id is None:
        return variable
    return replace(variable, link_id=link_id, name=f"{variable.name} link {link_id}")


def _in_whole_tolls(study: Study, variable: Variable, tariff: Tariff) -> Variable:
    """Limit a flat amount that the tariff rounds to the multiples of that step."""
    names = [variable.class_name] if variable.class_name else study.class_names
    tariffs = [tariff.for_class(name) for name in names]
    step = tariffs[0].round_to
    is_flat = (variable.amount == "base" or variable.band is not None) and all(
        rates.round_to == step and not np.any(rates.per_km) and not np.any(rates.tax)
        for rates in tariffs
    )
    if not is_flat or variable.allowed is not None or not step or isinstance(step, tuple):
        return variable
    with suppress(InputError):  # no multiple lies within its bounds, or too many
        whole = Range(variable.low, variable.high, step)
        low, high, allowed = _values(study, variable.name, variable.amount, whole, 0)
        return replace(variable, low=low, high=high, allowed=allowed)
    return variable


def _values(
    study: Study, label: str, amount: str, bounds: Range, slot: int
) -> tuple[float, float, Floats | None]:
    if bounds.min is None or bounds.max is None:
        levels = np.unique([as_number(level) for level in bounds.levels])
        return levels[0], levels[-1], levels
    ends = bounds.min, bounds.max
    low, high = (as_number(end[slot] if isinstance(end, tuple) else end) for end in ends)
    if amount in TIMES:
        levels = np.arange(low, high + 0.5, max(bounds.step or study.model.commute.step_min, 1))
    elif (step := bounds.step) is None:
        return low, high, None
    else:
        first, last = math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9)
        if not 0 <= last - first < MAX_LEVELS:
            message = tr(
                'optimize: "{name}" has {count:,} multiples of its step between its bounds. '
                "Change the step."
            )
            raise InputError(message.format(name=label, count=last - first + 1))
        levels = np.array([float(f"{n * step:.{DIGITS}g}") for n in range(first, last + 1)])
    return levels[0], levels[-1], levels
