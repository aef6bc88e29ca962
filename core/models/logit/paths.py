"""Logit choice among all the paths of an acyclic graph, without listing them (Dial, 1971).

Each edge carries an *item*, which has a cost: a link when the paths are legs, a leg when they are
routes. The last axis of every array holds independent problems, the *columns*: slots, or classes
and slots. `dag.py` lays such a graph out for NumPy, and `packed.py` for the compiled kernels.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ...base.arrays import Floats, Indices, Ints
from ...base.progress import Monitor

# Within this range, terms that underflowed are too small to matter and flows cannot overflow.
_SAFE_SUMS = (1e-200, 1e200)


@dataclass(frozen=True)
class Weights:
    """`exp(-theta cost)` of each item, worked out once for all the graphs."""

    plain: Floats  # [item, column], perhaps padded
    exponent: Callable[[], Floats]  # their logarithms, needed only where they underflow
    column_count: int


class PathSweep(Protocol):
    log_sum: Floats  # [target, column]: of the weights of all its paths

    def add_flows(self, target_flow: Floats, item_flow: Floats) -> None:
        """Load the targets' flows onto `item_flow`, which has the shape of the weights."""


class Paths(Protocol):
    """Every path from some roots to some targets."""

    @property
    def targets(self) -> Ints | Indices: ...

    @property
    def items(self) -> Ints | Indices:
        """The items on its edges. They may be renumbered in place, keeping their order."""

    def sweep(self, weights: Weights) -> PathSweep: ...

    def least_costs(self, cost: Floats) -> Floats: ...


def is_safe(target_sum: Floats) -> bool:
    low, high = _SAFE_SUMS
    return bool(low < target_sum.min(initial=1) and target_sum.max(initial=1) < high)


def with_targets(graphs: Sequence[Paths]) -> list[tuple[Paths, slice]]:
    """Pair each graph with where its targets stand among those of all."""
    bounds = np.cumsum([0, *(len(graph.targets) for graph in graphs)])
    return list(zip(graphs, map(slice, bounds, bounds[1:])))


def least_path_costs(graphs: Sequence[Paths], cost: Floats, monitor: Monitor) -> Floats:
    """Find the cost of the cheapest path to each target."""
    return np.concatenate([cost[:0], *monitor.map(lambda graph: graph.least_costs(cost), graphs)])
