"""`Paths` laid out so that NumPy can sweep them a whole level at a time."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy.sparse import csc_matrix, csr_matrix
from scipy.sparse.csgraph import breadth_first_order

from ...base.arrays import Bools, Floats, Ints, ranges
from .paths import PathSweep, Weights, is_safe


@dataclass(frozen=True)
class Level:
    """Vertices that depend on none of each other, with their edges on one side, by vertex."""

    vertices: slice
    edges: slice
    neighbour: Ints  # [edge]: the vertex at its other end
    item: Ints  # [edge]: a position in `Dag.items`
    adder: csr_matrix  # [vertex, edge]: sums each vertex's edges


@dataclass(frozen=True)
class Dag:
    """An acyclic graph whose vertices are numbered level by level, roots first."""

    vertex_count: int
    root_count: int
    items: Ints  # the distinct items on its edges
    targets: Ints  # vertices, none twice
    forward: list[Level]  # with the edges that arrive
    backward: list[Level]  # with the edges that leave, last level first
    out_degree: Ints
    item_adder: csc_matrix  # [item, leaving edge]

    def sweep(self, weights: Weights) -> PathSweep:
        plain = PlainSweep(self, weights.plain)
        return plain if plain.is_safe else LogSweep(self, weights.exponent())

    def least_costs(self, cost: Floats) -> Floats:
        item_cost = cost.take(self.items, axis=0)
        least = np.zeros((self.vertex_count, cost.shape[1]))
        for level in self.forward:
            via = least.take(level.neighbour, axis=0) + item_cost.take(level.item, axis=0)
            least[level.vertices] = np.minimum.reduceat(via, level.adder.indptr[:-1])
        return least[self.targets]


class PlainSweep:
    """Multiplies weights that were exponentiated once: fast, but it can underflow."""

    def __init__(self, dag: Dag, weight: Floats) -> None:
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

    def __init__(self, dag: Dag, exponent: Floats) -> None:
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


class Edges(NamedTuple):
    """An acyclic graph. A vertex that no edge reaches is a root."""

    tail: Ints
    head: Ints
    item: Ints
    targets: Ints
    vertex_count: int

    def pruned(self) -> tuple[Edges, Bools]:
        """Keep the edges that lead to a target, and tell whether each vertex does."""
        is_useful = leads_to(self.targets, self.tail, self.head, self.vertex_count)
        useful = is_useful[self.head]
        ends = self.tail[useful], self.head[useful]
        return Edges(*ends, self.item[useful], self.targets, self.vertex_count), is_useful


def build_dag(edges: Edges) -> Dag:
    (tail, head, item, targets, vertex_count), is_useful = edges.pruned()
    levels = topological_levels(tail, head, is_useful)
    bounds = np.cumsum([0, *map(len, levels)])
    count = int(bounds[-1])
    number = np.empty(vertex_count, np.intp)
    number[np.concatenate(levels)] = np.arange(count)
    tail, head = number[tail], number[head]

    item, items = pd.factorize(item, sort=True)
    # The matrices hold nothing but ones, so they all share these two arrays.
    ones, counting = np.ones(len(item)), np.arange(len(item) + 1, dtype=np.int32)

    def lay_out(near_end: Ints, far_end: Ints) -> tuple[list[Level], Ints]:
        order, first = group_by(near_end, count)
        neighbour, ordered_item = far_end[order], item[order]
        laid_out = []
        for low, high in zip(bounds, bounds[1:]):
            edges = slice(first[low], first[high])
            size = edges.stop - edges.start
            adder = csr_matrix((high - low, size))
            adder.data, adder.indices = ones[:size], counting[:size]
            adder.indptr = (first[low : high + 1] - first[low]).astype(np.int32)
            laid_out.append(
                Level(slice(low, high), edges, neighbour[edges], ordered_item[edges], adder)
            )
        return laid_out, ordered_item

    forward, _ = lay_out(head, tail)
    backward, leaving_item = lay_out(tail, head)
    return Dag(
        vertex_count=count,
        root_count=int(bounds[1]),
        items=items,
        targets=number[targets],
        forward=forward[1:],
        backward=backward[-2::-1],
        out_degree=np.bincount(tail, minlength=count),
        item_adder=csc_matrix((ones, leaving_item, counting), shape=(len(items), len(item))),
    )


def group_by(key: Ints, key_count: int) -> tuple[Ints, Ints]:
    """Find the order that sorts the keys, and where each key starts: SciPy's counting sort."""
    count = len(key)
    by_position = (np.ones(count, bool), key, np.arange(count + 1))
    by_key = csc_matrix(by_position, shape=(key_count, count)).tocsr()
    return by_key.indices.astype(np.intp), by_key.indptr.astype(np.intp)


def leads_to(targets: Ints, tail: Ints, head: Ints, vertex_count: int) -> Bools:
    # One search back from an extra vertex that is joined to every target.
    order, first = group_by(head, vertex_count)
    behind = np.concatenate([tail[order], targets])
    reverse = (np.ones(len(behind)), behind, np.append(first, len(behind)))
    graph = csr_matrix(reverse, shape=(vertex_count + 1, vertex_count + 1))
    reached = np.zeros(vertex_count + 1, bool)
    reached[breadth_first_order(graph, vertex_count, return_predecessors=False)] = True
    return reached[:-1]


def topological_levels(tail: Ints, head: Ints, is_vertex: Bools) -> list[Ints]:
    order, first = group_by(tail, len(is_vertex))
    ahead = head[order]
    waiting = np.bincount(head, minlength=len(is_vertex))
    level = np.flatnonzero(is_vertex & (waiting == 0))
    levels = [level]
    while True:
        reached, times = np.unique(
            ahead[ranges(first[level], first[level + 1])], return_counts=True
        )
        waiting[reached] -= times
        level = reached[waiting[reached] == 0]
        if not len(level):
            return levels
        levels.append(level)
