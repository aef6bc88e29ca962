"""From the smooth optimum to a tariff in whole steps that still meets the limits.

It is a pattern search (Hooke and Jeeves 1961) on the lattice of allowed values.
"""

from __future__ import annotations

from itertools import combinations

import numpy as np

from .goals import Goal, is_same
from .trials import Trials
from .variables import Point, Space

_MAX_ROUNDS = 30
_PAIRS_TRIED = 4
_LONGEST_STRIDE = 32
# A variable with no step moves by this share of its range, to make up for the others.
_FREE_STEP = 0.005


def round_off(trials: Trials, goal: Goal, smooth: Point) -> None:
    """Steps from the nearest rounded tariff to better neighbours. Each is solved in full."""
    space, stride = trials.space, 1
    point = space.snapped(smooth)
    for _ in range(_MAX_ROUNDS):
        singles = list(filter(space.is_ordered, _neighbours(space, point, stride)))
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


def _neighbours(space: Space, point: Point, stride: int) -> list[Point]:
    neighbours = []
    for position, (variable, value) in enumerate(zip(space.variables, point)):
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
