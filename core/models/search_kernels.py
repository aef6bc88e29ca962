"""Compiled least costs: `LeastCostSearch` with a root in each column, and `CheapestRoutes`."""

from __future__ import annotations

import numpy as np

from ..base.arrays import LANES, Floats, Ints, aligned
from ..network.contraction import LeastCostSearch
from .compiled import bare_kernel, kernel
from .lane_kernels import least_lane, least_sum, lesser, load, spread, store

_ROOTS_AT_ONCE = 2 * LANES  # a cache line
Edges = tuple[Ints, Ints, Floats]  # tails, heads and costs


def fill_least_costs(search: LeastCostSearch, roots: Ints, ends: Ints, out: Floats) -> None:
    """Fill `out[root, end]` with exactly the numbers that NumPy gives."""
    shape = search.contraction
    upward, downward = (
        (step.tail, step.head, search.cost[step.edge]) for step in shape.joined_steps
    )
    least = aligned((shape.vertex_count, _ROOTS_AT_ONCE))
    _search(upward, downward, shape.core, search.within_core, roots, ends, out, least)


@kernel
def _search(
    upward: Edges,
    downward: Edges,
    core: Ints,
    within: Floats,
    roots: Ints,
    ends: Ints,
    out: Floats,
    least: Floats,
) -> None:
    at_core = np.empty((len(core), _ROOTS_AT_ONCE))
    for low in range(0, len(roots), _ROOTS_AT_ONCE):
        count = min(_ROOTS_AT_ONCE, len(roots) - low)
        least.fill(np.inf)
        for column in range(count):
            least[roots[low + column], column] = 0.0
        _relax(least, *upward)
        _cross_core(least, core, within, at_core)
        _relax(least, *downward)
        for end in range(len(ends)):
            for column in range(count):
                out[low + column, end] = least[ends[end], column]


@bare_kernel
def _cross_core(least: Floats, core: Ints, within: Floats, at_core: Floats) -> None:
    for column in range(0, _ROOTS_AT_ONCE, LANES):
        for end in range(len(core)):
            store(at_core, end, column, spread(np.inf))
        for start in range(len(core)):
            so_far = load(least, core[start], column)
            if least_lane(so_far) < np.inf:
                for end in range(len(core)):
                    via = so_far + spread(within[start, end])
                    store(at_core, end, column, lesser(via, load(at_core, end, column)))
        for end in range(len(core)):
            store(least, core[end], column, load(at_core, end, column))


@bare_kernel
def _relax(least: Floats, tail: Ints, head: Ints, cost: Floats) -> None:
    for edge in range(len(tail)):
        for column in range(0, _ROOTS_AT_ONCE, LANES):
            via = load(least, tail[edge], column) + spread(cost[edge])
            store(least, head[edge], column, lesser(via, load(least, head[edge], column)))


@kernel
def fill_tolled_costs(
    entry_min: Floats,
    pair_min: Floats,
    between_min: Floats,
    to_zone_min: Floats,
    ods: tuple[Ints, Ints, Ints],
    out: Floats,
) -> None:
    """Fill `out` with the least costs with an entry. `entry_min[origin, entry]` is overwritten.

    The legs between gates are `[start, end]`, and those to zones `[end, start]`. `ods` are
    positions, origins and destinations; sorted by destination, its legs are read only once.
    """
    exit_min = np.empty((len(entry_min), pair_min.shape[1]))
    entry_relaxed_min, exit_relaxed_min = np.empty(len(pair_min)), np.empty(len(between_min))
    exit_min.fill(np.inf)
    for row in range(len(entry_min)):
        entry_relaxed_min.fill(np.inf)
        exit_relaxed_min.fill(np.inf)
        while _relax_gates(entry_min, entry_relaxed_min, pair_min, exit_min, row):
            _relax_gates(exit_min, exit_relaxed_min, between_min, entry_min, row)
    order, origin, destination = ods
    for od in order:
        out[od] = least_sum(exit_min, origin[od], to_zone_min, destination[od])


@bare_kernel
def _relax_gates(
    start_min: Floats, relaxed_min: Floats, leg_min: Floats, end_min: Floats, row: int
) -> bool:
    """Follow the legs from each gate whose cost has fallen, and tell whether there was one."""
    has_fallen = False
    for gate in range(len(relaxed_min)):
        if start_min[row, gate] < relaxed_min[gate]:
            relaxed_min[gate], has_fallen = start_min[row, gate], True
            so_far = spread(relaxed_min[gate])
            for column in range(0, leg_min.shape[1], LANES):
                via = so_far + load(leg_min, gate, column)
                store(end_min, row, column, lesser(via, load(end_min, row, column)))
    return has_fallen
