"""Logit choice among all the paths of a `Dag`, without listing them.

The last axis of every array holds independent problems, such as the slots.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Floats
from ...progress import Monitor
from .dag import Dag, Level

# Within this range, terms that underflowed are too small to matter and flows cannot overflow.
_SAFE_SUMS = (1e-200, 1e200)


class PathChoice:
    """The logsum cost of each target of some dags, and the flows that follow from it."""

    def __init__(self, dags: Sequence[Dag], cost: Floats, theta: float, monitor: Monitor) -> None:
        def sweep(dag: Dag) -> _PlainSweep | _LogSweep:
            exponent = -theta * cost.take(dag.items, axis=0)
            plain = _PlainSweep(dag, exponent)
            return plain if plain.is_safe else _LogSweep(dag, exponent)

        self._dags, self._monitor, self._shape = dags, monitor, cost.shape
        self._sweeps = monitor.map(sweep, dags)
        log_sums = [sweep.log_sum for sweep in self._sweeps]
        self.cost: Floats = np.concatenate([cost[:0], *log_sums]) / -theta

    def item_flows(self, target_flow: Floats) -> Floats:
        shares = np.split(target_flow, np.cumsum([len(dag.targets) for dag in self._dags]))
        parts = self._monitor.map(lambda job: job[0].flows(job[1]), list(zip(self._sweeps, shares)))
        flow = np.zeros(self._shape)
        for dag, part in zip(self._dags, parts):
            flow[dag.items] += part
        return flow


def least_path_costs(dags: Sequence[Dag], cost: Floats, monitor: Monitor) -> Floats:
    """The cost of the cheapest path to each target."""

    def sweep(dag: Dag) -> Floats:
        own_cost = cost.take(dag.items, axis=0)
        least = np.zeros((dag.vertex_count, cost.shape[1]))
        for level in dag.forward:
            via = least.take(level.neighbour, axis=0) + own_cost.take(level.item, axis=0)
            least[level.vertices] = np.minimum.reduceat(via, level.adder.indptr[:-1])
        return least[dag.targets]

    return np.concatenate([cost[:0], *monitor.map(sweep, dags)])


class _PlainSweep:
    """Multiplies weights that were exponentiated once: fast, but it can underflow."""

    def __init__(self, dag: Dag, exponent: Floats) -> None:
        self._dag = dag
        self._sum = np.empty((dag.vertex_count, exponent.shape[1]))
        self._sum[: dag.root_count] = 1.0
        with np.errstate(all="ignore"):
            self._weight = np.exp(exponent)
            for level in dag.forward:
                via = self._sum.take(level.neighbour, axis=0)
                via *= self._weight.take(level.item, axis=0)
                self._sum[level.vertices] = level.adder @ via
            self._target_sum = self._sum.take(dag.targets, axis=0)
            self.log_sum = np.log(self._target_sum)
        low, high = _SAFE_SUMS
        self.is_safe = bool(((self._target_sum > low) & (self._target_sum < high)).all())

    def flows(self, target_flow: Floats) -> Floats:
        dag = self._dag
        onward = np.zeros_like(self._sum)  # flow through a vertex, for each unit of its sum
        onward[dag.targets] = target_flow / self._target_sum
        edge_flow = np.empty((dag.item_adder.shape[1], onward.shape[1]))
        for level in dag.backward:
            via = edge_flow[level.edges]
            onward.take(level.neighbour, axis=0, out=via, mode="clip")  # "clip" avoids a copy
            via *= self._weight.take(level.item, axis=0)
            onward[level.vertices] += level.adder @ via
        edge_flow *= self._sum.repeat(dag.out_degree, axis=0)
        return dag.item_adder @ edge_flow


class _LogSweep:
    """The same sums as logarithms: a few times slower, and right at any cost."""

    def __init__(self, dag: Dag, exponent: Floats) -> None:
        self._dag, self._exponent = dag, exponent
        self._log_sum = np.zeros((dag.vertex_count, exponent.shape[1]))
        for level in dag.forward:
            via = self._log_sum.take(level.neighbour, axis=0) + exponent.take(level.item, axis=0)
            largest = np.maximum.reduceat(via, level.adder.indptr[:-1])
            relative = np.exp(via - _for_each_edge(largest, level))
            self._log_sum[level.vertices] = largest + np.log(level.adder @ relative)
        self.log_sum = self._log_sum[dag.targets]

    def flows(self, target_flow: Floats) -> Floats:
        dag = self._dag
        through = np.zeros_like(self._log_sum)
        through[dag.targets] = target_flow
        edge_flow = np.empty((dag.item_adder.shape[1], through.shape[1]))
        for level in dag.backward:
            via = _for_each_edge(self._log_sum[level.vertices], level)
            via += self._exponent.take(level.item, axis=0)
            share = np.exp(via - self._log_sum.take(level.neighbour, axis=0))
            edge_flow[level.edges] = share * through.take(level.neighbour, axis=0)
            through[level.vertices] += level.adder @ edge_flow[level.edges]
        return dag.item_adder @ edge_flow


def _for_each_edge(by_vertex: Floats, level: Level) -> Floats:
    return by_vertex.repeat(np.diff(level.adder.indptr), axis=0)
