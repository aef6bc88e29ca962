"""The sweeps of an acyclic graph, a level at a time, in NumPy."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csc_matrix, csr_matrix

from ...base.arrays import Floats, Ints
from .paths import is_safe


@dataclass(frozen=True)
class Level:
    """Vertices that depend on none of each other, with their edges on one side, by vertex."""

    vertices: slice
    edges: slice
    neighbour: Ints  # [edge]: the vertex at its other end
    item: Ints  # [edge]: a position in `Levels.items`
    adder: csr_matrix  # [vertex, edge]: sums each vertex's edges


@dataclass(frozen=True)
class Levels:
    """An acyclic graph whose vertices are numbered level by level, roots first."""

    vertex_count: int
    root_count: int
    items: Ints  # the distinct items on its edges
    targets: Ints  # vertices, none twice
    forward: list[Level]  # with the edges that arrive
    backward: list[Level]  # with the edges that leave, last level first
    out_degree: Ints
    item_adder: csc_matrix  # [item, leaving edge]


class PlainSweep:
    """Multiplies weights that were exponentiated once: fast, but it can underflow."""

    def __init__(self, dag: Levels, weight: Floats) -> None:
        self._dag, self._weight = dag, weight.take(dag.items, axis=0)
        self._sum = np.empty((dag.vertex_count, weight.shape[1]))
        self._sum[: dag.root_count] = 1.0
        with np.errstate(all="ignore"):
            for level in dag.forward:
                via = self._sum.take(level.neighbour, axis=0)
                via *= self._weight.take(level.item, axis=0)
                self._sum[level.vertices] = level.adder @ via
            self._target_sum = self._sum.take(dag.targets, axis=0)
            self.log_sum = np.log(self._target_sum)
        self.is_safe = is_safe(self._target_sum)

    def add_flows(self, target_flow: Floats, item_flow: Floats) -> None:
        dag = self._dag
        unit_flow = np.zeros_like(self._sum)  # flow through a vertex, for each unit of its sum
        unit_flow[dag.targets] = target_flow / self._target_sum
        edge_flow = np.empty((dag.item_adder.shape[1], unit_flow.shape[1]))
        for level in dag.backward:
            via = edge_flow[level.edges]
            unit_flow.take(level.neighbour, axis=0, out=via, mode="clip")  # "clip" avoids a copy
            via *= self._weight.take(level.item, axis=0)
            unit_flow[level.vertices] += level.adder @ via
        edge_flow *= self._sum.repeat(dag.out_degree, axis=0)
        item_flow[dag.items] += dag.item_adder @ edge_flow


class LogSweep:
    """The same sums as logarithms: a few times slower, and right at any cost."""

    def __init__(self, dag: Levels, exponent: Floats) -> None:
        exponent = exponent.take(dag.items, axis=0)
        self._dag, self._exponent = dag, exponent
        self._log_sum = np.zeros((dag.vertex_count, exponent.shape[1]))
        for level in dag.forward:
            via = self._log_sum.take(level.neighbour, axis=0) + exponent.take(level.item, axis=0)
            largest = np.maximum.reduceat(via, level.adder.indptr[:-1])
            relative = np.exp(via - _for_each_edge(largest, level))
            self._log_sum[level.vertices] = largest + np.log(level.adder @ relative)
        self.log_sum = self._log_sum[dag.targets]

    def add_flows(self, target_flow: Floats, item_flow: Floats) -> None:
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
        item_flow[dag.items] += dag.item_adder @ edge_flow


def _for_each_edge(by_vertex: Floats, level: Level) -> Floats:
    return by_vertex.repeat(np.diff(level.adder.indptr), axis=0)
