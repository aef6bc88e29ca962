"""The points that a search may visit, and the tariffs that each stands for."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import Any

import numpy as np

from ..base.arrays import Bools, Ints
from ..base.errors import InputError
from ..base.i18n import tr
from ..study.json_form import to_json
from ..study.optimize import TIMES, Range, Value
from ..study.rules.search import varied_tariffs
from ..study.study import Study
from ..study.tariff import Tariff
from ..tolling.layout import TollLayout
from .amounts import unrounded, value_in, with_plain_ids, with_values
from .variables import DIGITS, Variable, build_variables

Point = tuple[float, ...]
Tariffs = Mapping[str, Tariff]  # by toll system
MAX_PATTERNS = 100_000


@dataclass(frozen=True)
class Group:
    """A variable, or those that differ only in their link. No two of them touch the same toll."""

    positions: Ints
    link_system: str | None  # the system, if it has one variable for each link


class Space:
    """The variables of a search, with their bounds and their order.

    Args:
        layout: needed only for variables by link.
        order: chains of slot names, each from the cheapest to the dearest.
        toll_points: the most links that the variables by link may charge.
    """

    def __init__(
        self,
        study: Study,
        ranges: Mapping[str, Range],
        layout: TollLayout | None = None,
        order: Sequence[Sequence[str]] = (),
        toll_points: int | None = None,
    ) -> None:
        self._study, self.toll_points = study, toll_points
        self.template = {name: with_plain_ids(x) for name, x in varied_tariffs(study).items()}
        link_ids = {}
        if layout is not None:
            link_ids = {x.name: link_order(layout, x.name)[0] for x in layout.systems}
        self.variables = build_variables(study, ranges, self.template, link_ids)
        self.low = np.array([variable.low for variable in self.variables])
        self.high = np.array([variable.high for variable in self.variables])
        self.span = np.where(self.high > self.low, self.high - self.low, 1.0)
        numbers: dict[tuple[str, str], int] = {}
        links = (
            -1 if v.link_id is None else numbers.setdefault((v.system, v.link_id), len(numbers))
            for v in self.variables
        )
        self.link_of: Ints = np.fromiter(links, np.intp)  # a position in `links`, or -1
        self.links = list(numbers)  # the system and id of each link that has variables
        self.order = list(self._ordered_pairs(order))
        self._check()

    @cached_property
    def groups(self) -> list[Group]:
        members: dict[tuple[Any, ...], list[int]] = {}
        for position, v in enumerate(self.variables):
            key = None if v.link_id is None else v.system, v.system, v.amount, v.class_name, v.slot
            members.setdefault(key, []).append(position)
        return [Group(np.array(positions), key[0]) for key, positions in members.items()]

    @cached_property
    def is_rounded(self) -> bool:
        """Whether a point of the smooth search is not yet a tariff that can be charged."""
        return any(
            unrounded(self.template[name]) != self.template[name] for name in self._systems
        ) or any(variable.allowed is not None for variable in self.variables)

    def is_ordered(self, point: Sequence[float]) -> bool:
        return all(point[lower] <= point[upper] for lower, upper in self.order)

    def tolled_links(self, point: Sequence[float]) -> Ints:
        """List the links that the point tolls, as positions in `links`."""
        return np.unique(self.link_of[(self.link_of >= 0) & (np.array(point) > 0)])

    def has_too_many_tolls(self, point: Sequence[float]) -> bool:
        return self.toll_points is not None and len(self.tolled_links(point)) > self.toll_points

    def free_with(self, links: Any) -> Bools:
        """Mark the variables of those links, and all that do not go by link."""
        return (self.link_of < 0) | np.isin(self.link_of, links)

    def ordered(self, values: Any) -> Point:
        """Find a point near the values that is within the bounds and, if they allow, in order."""
        point, low = np.clip(values, self.low, self.high), self.low.copy()
        lower, upper = np.array(self.order, np.intp).reshape(-1, 2).T
        passes = range(len(self._study.slots) + 1)  # no chain is longer
        for _ in passes:
            np.maximum.at(low, upper, low[lower])
        point = np.minimum(np.maximum(point, low), self.high)
        for _ in passes:
            np.minimum.at(point, lower, np.maximum(point[upper], self.low[lower]))
        # The same digits for all, or rounding could undo their order.
        digits = DIGITS - math.ceil(math.log10(max(self.high.max(initial=0), 1e-9)))
        return tuple(np.clip(point.round(digits + 2), self.low, self.high).tolist())

    def snapped(self, point: Sequence[float]) -> Point:
        """Snap to the nearest allowed values. A window's ends may differ in theirs, and cross."""
        values = [variable.nearest(value) for variable, value in zip(self.variables, point)]
        return self.ordered(values) if not self.is_ordered(values) else tuple(values)

    def patterns(self) -> list[Point]:
        levels: list[list[float]] = [
            [] if v.allowed is None else v.allowed.tolist() for v in self.variables
        ]
        count = math.prod(map(len, levels))
        if count <= 30 * MAX_PATTERNS:
            in_order = filter(self.is_ordered, product(*levels))
            patterns = [point for point in in_order if not self.has_too_many_tolls(point)]
            count = len(patterns)
        if not 0 < count <= MAX_PATTERNS:
            message = (
                tr(
                    "optimize: the grid has {count:,} patterns, and may have from 1 to {most:,}. "
                    "Change the levels, or use the gradient method."
                )
                if count < 1e15
                else tr(
                    "optimize: {variables:,} variables are too many for a grid. Use the "
                    "gradient method."
                )
            )
            raise InputError(message.format(count=count, most=MAX_PATTERNS, variables=len(levels)))
        return patterns

    def start(self) -> Point:
        """Return the template's amounts; the middle of the range for any that it lacks."""
        values = (self.low + self.high) / 2
        for group in self.groups:
            first = self.variables[group.positions[0]]
            rates = self.template[first.system].for_class(first.class_name)
            for position in group.positions:
                value = value_in(rates, self.variables[position], len(self._study.slots))
                values[position] = values[position] if value is None else value
        return self.ordered(values)

    def named(self, point: Point) -> dict[str, Value]:
        """Name the point's values. Links that are left free are not listed."""
        values = zip(self.variables, point)
        return {v.name: v.shown(value) for v, value in values if value or v.link_id is None}

    def tariffs(self, point: Sequence[float], *, is_smooth: bool = False) -> Tariffs:
        """Build a point's tariffs. A smooth one rounds no toll, so that a small change shows."""
        tariffs = dict(self.template)
        for system in self._systems:
            values = (pair for pair in zip(self.variables, point) if pair[0].system == system)
            tariff = with_values(tariffs[system], values, self._study)
            tariffs[system] = unrounded(tariff) if is_smooth else tariff
        return tariffs

    def tariff_keys(self, point: Point) -> dict[str, Any]:
        """Write the `tariff` or `tariffs` of a scenario, as JSON."""
        tariffs = to_json(self.tariffs(point))
        return (
            {"tariffs": tariffs} if self._study.toll_systems else {"tariff": tariffs.popitem()[1]}
        )

    @cached_property
    def _systems(self) -> list[str]:
        return list(dict.fromkeys(variable.system for variable in self.variables))

    def _check(self) -> None:
        slots_taken: dict[tuple[Any, ...], set[int | None]] = {}
        for v in self.variables:
            slots = slots_taken.setdefault((v.system, v.amount, v.link_id, v.class_name), set())
            if slots & {v.slot, None} or (slots and v.slot is None):
                message = tr('optimize: two variables both set "{name}". Remove one.')
                raise InputError(message.format(name=v.name))
            slots.add(v.slot)
        floors, caps = ([v for v in self.variables if v.amount == end] for end in ("min", "max"))
        for floor, cap in product(floors, caps):
            if floor.low > cap.high and _overlap(floor, cap):
                message = tr('optimize: "{floor}" is always above "{cap}". Change their bounds.')
                raise InputError(message.format(floor=floor.name, cap=cap.name))
        if self.variables and not self.is_ordered(self.ordered(self.high)):
            raise InputError(
                tr("optimize: the bounds leave no tariff that keeps the order. Widen them.")
            )

    def _ordered_pairs(self, chains: Sequence[Sequence[str]]) -> Iterator[tuple[int, int]]:
        slots = [[self._study.slot_names.index(name) for name in chain] for chain in chains]
        rising = sorted({pair for chain in slots for pair in zip(chain, chain[1:])})
        keys = [(v.system, v.link_id, v.class_name, v.amount, v.slot) for v in self.variables]
        position_of = {key: position for position, key in enumerate(keys)}
        for position, (*place, amount, slot) in enumerate(keys):
            above = [(*place, amount, upper) for lower, upper in rising if lower == slot]
            if amount == TIMES[0]:
                above.append((*place, TIMES[1], slot))
            yield from ((position, position_of[key]) for key in above if key in position_of)


def link_order(layout: TollLayout, system_name: str) -> tuple[list[str], Ints, Ints]:
    """List a system's distinct link ids, its directed links, and the position of each one's id."""
    system = next(system for system in layout.systems if system.name == system_name)
    numbers: dict[str, int] = {}
    positions = [numbers.setdefault(text, len(numbers)) for text in layout.link_ids(system)]
    return list(numbers), system.links, np.array(positions, np.intp)


def _overlap(first: Variable, second: Variable) -> bool:
    """Tell whether some toll depends on both."""
    scopes = (first.slot, second.slot), (first.class_name, second.class_name)
    return first.system == second.system and all(a == b or {a, b} & {None, ""} for a, b in scopes)
