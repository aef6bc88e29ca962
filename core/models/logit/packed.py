"""`Paths` for the compiled kernels."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Indices, aligned
from . import sweep_kernels as kernels
from .paths import Weights, is_safe


@dataclass(frozen=True)
class Packed:
    blocks: kernels.Blocks

    @property
    def targets(self) -> Indices:
        return self.blocks.target

    @property
    def items(self) -> Indices:
        return self.blocks.item

    def sweep(self, weights: Weights) -> _Sweep:
        return _Sweep(self, weights)

    def least_costs(self, cost: Floats) -> Floats:
        return self.at_targets(kernels.least_costs, cost, cost.shape[1])

    def at_targets(self, sweep: Callable[..., None], by_item: Floats, column_count: int) -> Floats:
        out = np.empty((column_count, len(self.targets)))
        sweep(self.blocks, by_item, self.scratch(by_item), out)
        return out.T

    def scratch(self, by_item: Floats) -> Floats:
        return aligned((self.blocks.vertex_count.max(initial=0), by_item.shape[1]))


class _Sweep:
    """A sweep that keeps no sums: sweeping again is quicker than fetching them from memory."""

    def __init__(self, graph: Packed, weights: Weights) -> None:
        self._graph, self._by_item = graph, weights.plain
        self._add: Callable[..., None] = kernels.add_flows
        sums = graph.at_targets(kernels.sum_weights, weights.plain, weights.column_count)
        if is_safe(sums):
            self.log_sum: Floats = np.log(sums, out=sums)
        else:
            self._by_item, self._add = weights.exponent(), kernels.add_flows_from_logs
            self.log_sum = graph.at_targets(kernels.sum_logs, self._by_item, weights.column_count)

    def add_flows(self, target_flow: Floats, item_flow: Floats) -> None:
        graph, by_item = self._graph, self._by_item
        scratch = graph.scratch(by_item), graph.scratch(by_item)
        self._add(graph.blocks, by_item, *scratch, np.ascontiguousarray(target_flow.T), item_flow)
