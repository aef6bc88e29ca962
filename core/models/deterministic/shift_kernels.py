"""Compiled shifts of flow between the paths of a cell, by Newton's method."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Ints
from ..compiled import bare_kernel, kernel
from .link_kernels import Links, add_flow, sums
from .paths import Items, Paths

_MOST_STEPS_BACK = 30


class CompetingPaths(NamedTuple):
    """Pairs of paths of one cell, each with only the links that the other lacks."""

    paths: Ints  # [pair, 2]
    bounds: Ints  # [2 * pair + 1]: where each side's rows begin
    rows: Items
    excess: Floats  # [pair]: the vehicle minutes that it wasted when last seen


@kernel
def find_rivals(
    paths: Paths, item_count: int, slots: int, kinds: int, low: int, high: int
) -> CompetingPaths:
    """The rivals of the cells `low` to `high`."""
    count, room = 0, 0
    for cell in range(low, high):
        size = paths.first[cell + 1] - paths.first[cell]
        count += size * (size - 1) // 2
        for path in range(paths.first[cell], paths.first[cell + 1] if size > 1 else 0):
            room += (size - 1) * (paths.stop[path] - paths.start[path])
    both, bounds = np.empty((count, 2), np.intp), np.zeros(2 * count + 1, np.intp)
    rows, surplus, pair, size = np.empty(room, np.int32), np.zeros(item_count, np.int32), 0, 0
    for cell in range(low, high):
        offset = cell // kinds % slots * item_count
        for one in range(paths.first[cell], paths.first[cell + 1]):
            for other in range(one + 1, paths.first[cell + 1]):
                both[pair, 0], both[pair, 1] = one, other
                # Counted, not marked: a tolled route may drive a link twice.
                for side in range(2):
                    for at in range(paths.start[both[pair, side]], paths.stop[both[pair, side]]):
                        surplus[paths.items[at]] += 1 - 2 * side
                for side in range(2):
                    for at in range(paths.start[both[pair, side]], paths.stop[both[pair, side]]):
                        if surplus[paths.items[at]] * (1 - 2 * side) > 0:
                            surplus[paths.items[at]] -= 1 - 2 * side
                            rows[size] = offset + paths.items[at]
                            size += 1
                    bounds[2 * pair + side + 1] = size
                pair += 1
    return CompetingPaths(both, bounds, rows[:size].copy(), np.full(count, np.inf))


@bare_kernel
def shift(rivals: CompetingPaths, paths: Paths, links: Links, pce: Floats, floor: float) -> float:
    """One pass over the rivals whose excess was above `floor`. Returns the sum of all excess.

    Each class moves flow from the dearer path of a pair to the cheaper, until they cost the same.
    """
    rows, state, flow, fixed_min = rivals.rows, links.state, paths.flow, paths.fixed_min
    total = 0.0
    for pair in range(len(rivals.excess)):
        if rivals.excess[pair] <= floor:
            total += rivals.excess[pair]
            continue
        one, other = rivals.paths[pair, 0], rivals.paths[pair, 1]
        start, middle, stop = (
            rivals.bounds[2 * pair],
            rivals.bounds[2 * pair + 1],
            rivals.bounds[2 * pair + 2],
        )
        excess, ahead_min, slope = 0.0, np.nan, 0.0
        for c in range(len(pce)):
            if flow[one, c] == 0 and flow[other, c] == 0:
                continue
            if np.isnan(ahead_min):
                one_min, one_slope = sums(state, rows, start, middle, 0)
                other_min, other_slope = sums(state, rows, middle, stop, 0)
                ahead_min, slope = one_min - other_min, one_slope + other_slope
            fixed = fixed_min[one, c] - fixed_min[other, c]
            dearer_by = ahead_min + fixed
            available = flow[one, c] if dearer_by > 0 else flow[other, c]
            if available == 0 or dearer_by == 0:
                continue
            excess += available * abs(dearer_by)
            move = np.sign(dearer_by) * min(available, abs(dearer_by) / (pce[c] * slope))
            moved = 0.0
            for _ in range(_MOST_STEPS_BACK):
                add_flow(links, rows, start, middle, 0, pce[c] * (moved - move))
                add_flow(links, rows, middle, stop, 0, pce[c] * (move - moved))
                one_min, one_slope = sums(state, rows, start, middle, 0)
                other_min, other_slope = sums(state, rows, middle, stop, 0)
                ahead_min, slope, moved = one_min - other_min, one_slope + other_slope, move
                # On a curve that steepens, the tangent can lead far past the balance.
                left = (ahead_min + fixed) / dearer_by
                if left > -0.5 or abs(dearer_by) < 1e-9:
                    break
                move *= max(1 / (1 - left), 0.25)
            flow[one, c] -= moved
            flow[other, c] += moved
        rivals.excess[pair] = excess
        total += excess
    return total
