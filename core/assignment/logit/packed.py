"""`Paths` laid out for the compiled kernels: eight bytes an edge, and lanes in whole vectors."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Indices, padded
from . import sweep_kernels as kernels
from .paths import Weights, is_safe


@dataclass(frozen=True)
class Packed:
    first: Indices  # [vertex + 1]: where the edges that arrive start
    tail: Indices
    items: Indices
    targets: Indices

    @property
    def edges(self) -> tuple[Indices, Indices, Indices]:
        return self.first, self.tail, self.items

    def sweep(self, weights: Weights, *, is_kept: bool = False) -> _Sweep:
        return _Sweep(self, weights, is_kept)

    def least_costs(self, cost: Floats) -> Floats:
        least = np.empty((len(self.first) - 1, cost.shape[1]))
        kernels.least_costs(*self.edges, cost, least)
        return least.take(self.targets, axis=0)


class _Sweep:
    """Multiplies the plain weights, or adds their logarithms where they would underflow."""

    def __init__(self, graph: Packed, weights: Weights, is_kept: bool) -> None:
        self._graph, self._weights, self._in_logs = graph, weights, False
        sums = self._forward()
        found = sums.take(graph.targets, axis=0)
        self._in_logs = not is_safe(found)
        if self._in_logs:
            sums = self._forward()
        found = sums.take(graph.targets, axis=0) if self._in_logs else np.log(found, out=found)
        self.log_sum: Floats = found[:, : weights.lane_count]
        # Sweeping again is quicker than fetching every root's sums from main memory.
        self._sums = None if is_kept else sums

    def _forward(self) -> Floats:
        weights = self._weights
        sums = np.empty((len(self._graph.first) - 1, weights.plain.shape[1]))
        if self._in_logs:
            kernels.sum_logs(*self._graph.edges, weights.exponent, sums)
        else:
            kernels.sum_weights(*self._graph.edges, weights.plain, sums)
        return sums

    def add_flows(self, target_flow: Floats, item_flow: Floats) -> None:
        graph, weights = self._graph, self._weights
        sums = self._forward() if self._sums is None else self._sums
        onward, seeds = np.zeros_like(sums), padded(target_flow)
        if self._in_logs:
            onward[graph.targets] = seeds
            kernels.add_flows_from_logs(*graph.edges, weights.exponent, sums, onward, item_flow)
        else:
            onward[graph.targets] = seeds / sums.take(graph.targets, axis=0)
            kernels.add_flows(*graph.edges, weights.plain, sums, onward, item_flow)
