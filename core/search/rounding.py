"""From the smooth optimum to a tariff in whole steps that still meets the limits.

It is a pattern search (Hooke and Jeeves 1961) on the lattice of allowed values.
"""

from __future__ import annotations

from itertools import combinations

import numpy as np

from ..base.arrays import Bools
from .goals import Figures, Goal, is_same
from .space import Point, Space
from .trials import Trials

_MAX_ROUNDS = 30
_PAIRS_TRIED = 4
_LONGEST_STRIDE = 32
# With more neighbours than the first, gradients choose the second number of them to solve.
_MANY_NEIGHBOURS, _NEIGHBOURS_TRIED = 60, 12
# A variable with no step moves by this share of its range, to make up for the others.
_FREE_STEP = 0.005


def round_off(
    trials: Trials, goal: Goal, smooth: Point, is_free: Bools, has_gradients: bool
) -> None:
    """Step from the nearest rounded tariff to better neighbours. Each is solved in full."""
    space, stride = trials.space, 1
    point = space.snapped(smooth)
    for _ in range(_MAX_ROUNDS):
        singles = list(filter(space.is_ordered, _neighbours(space, point, is_free, stride)))
        if has_gradients and len(singles) > _MANY_NEIGHBOURS:
            singles = _most_promising(trials, goal, point, singles)
        here, *stepped = trials.figures([point, *singles])
        # Along a limit, one amount must fall as another rises. The single steps predict which.
        predicted = []
        for (a, at_a), (b, at_b) in combinations(zip(singles, stepped), 2):
            both = tuple(x if x != current else y for x, y, current in zip(a, b, point))
            if both != a and space.is_ordered(both):
                guess = {name: at_a[name] + at_b[name] - here[name] for name in here}
                predicted.append((goal.rank({**guess, "converged": True}), both))
        pairs = [both for rank, both in sorted(predicted)[:_PAIRS_TRIED] if rank < goal.rank(here)]
        ranked = sorted(zip(map(goal.rank, stepped + trials.figures(pairs)), singles + pairs))
        if ranked and ranked[0][0] < goal.rank(here):
            point, stride = ranked[0][1], 1
        elif stride < _LONGEST_STRIDE and (
            goal.shortfall(here) > 0 or any(is_same(here, figures) for figures in stepped)
        ):
            stride *= 2  # a small step may not change a rounded toll
        else:
            return


def _most_promising(trials: Trials, goal: Goal, point: Point, others: list[Point]) -> list[Point]:
    names = list(dict.fromkeys([goal.figure, *(limit.figure for limit in goal.limits)]))
    here, gradients = trials.figures([point])[0], trials.gradients(point, names) / trials.space.span

    def predicted(other: Point) -> Figures:
        changes = gradients @ np.subtract(other, point)
        return {**here, **{name: here[name] + change for name, change in zip(names, changes)}}

    return sorted(others, key=lambda other: goal.rank(predicted(other)))[:_NEIGHBOURS_TRIED]


def _neighbours(space: Space, point: Point, is_free: Bools, stride: int) -> list[Point]:
    neighbours = []
    for position in np.flatnonzero(is_free):
        variable, value = space.variables[position], point[position]
        both_ways = np.array([-stride, stride])
        if variable.allowed is None:
            moved = value + both_ways * _FREE_STEP * (variable.high - variable.low)
            values = np.clip(moved, variable.low, variable.high).round(9)
        else:
            values = variable.allowed.take(
                np.searchsorted(variable.allowed, value) + both_ways, mode="clip"
            )
        neighbours += [
            (*point[:position], new_value, *point[position + 1 :])
            for new_value in values.tolist()
            if new_value != value
        ]
    return neighbours
