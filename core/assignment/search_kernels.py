"""Compiled least costs: `Search.least_costs` with a root in each lane, and `CheapestRoutes`."""

from __future__ import annotations

import numpy as np

from ..arrays import LANES, Floats, Ints
from ..network.contraction import Search
from .compiled import bare_kernel, kernel
from .lane_kernels import least_sum, lesser, load, spread, store

_ROOTS_AT_ONCE = 2 * LANES  # a cache line
Edges = tuple[Ints, Ints, Floats]  # tails, heads and costs


def fill_least_costs(search: Search, roots: Ints, out: Floats) -> None:
    """Fills `out[root, vertex]` with the very numbers that NumPy gives."""
    shape = search.contraction
    upward, downward = (
        (step.tail, step.head, search.cost[step.edge]) for step in shape.joined_steps
    )
    _search(upward, downward, shape.core, search.within_core, roots, out)


@kernel
def _search(
    upward: Edges, downward: Edges, core: Ints, within: Floats, roots: Ints, out: Floats
) -> None:
    least, at_core = np.empty((out.shape[1], _ROOTS_AT_ONCE)), np.empty(len(core))
    for low in range(0, len(roots), _ROOTS_AT_ONCE):
        count = min(_ROOTS_AT_ONCE, len(roots) - low)
        least.fill(np.inf)
        for lane in range(count):
            least[roots[low + lane], lane] = 0.0
        _relax(least, *upward)
        for lane in range(count):
            at_core.fill(np.inf)
            for start in range(len(core)):
                so_far = least[core[start], lane]
                if so_far < np.inf:
                    for end in range(len(core)):
                        at_core[end] = min(at_core[end], within[start, end] + so_far)
            for end in range(len(core)):
                least[core[end], lane] = at_core[end]
        _relax(least, *downward)
        for lane in range(count):
            for vertex in range(len(least)):
                out[low + lane, vertex] = least[vertex, lane]


@bare_kernel
def _relax(least: Floats, tail: Ints, head: Ints, cost: Floats) -> None:
    for edge in range(len(tail)):
        for lane in range(0, _ROOTS_AT_ONCE, LANES):
            via = load(least, tail[edge], lane) + spread(cost[edge])
            store(least, head[edge], lane, lesser(via, load(least, head[edge], lane)))


@kernel
def fill_tolled_costs(
    entry_min: Floats,
    pair_min: Floats,
    between_min: Floats,
    to_zone_min: Floats,
    origin: Ints,
    destination: Ints,
    out: Floats,
) -> None:
    """The cheapest route with an entry. `origin` is a row of `entry_min`, which is overwritten."""
    exit_min = np.empty((1, between_min.shape[1]))
    exit_min.fill(np.inf)
    for od in range(len(origin)):
        row = origin[od]
        has_fallen = od == 0 or row != origin[od - 1]
        while has_fallen:
            has_fallen = False
            for gate in range(len(pair_min)):
                exit_min[0, gate] = least_sum(entry_min, row, pair_min, gate)
            for gate in range(len(between_min)):
                again_min = least_sum(exit_min, 0, between_min, gate)
                if again_min < entry_min[row, gate]:
                    entry_min[row, gate], has_fallen = again_min, True
        out[od] = least_sum(exit_min, 0, to_zone_min, destination[od])
