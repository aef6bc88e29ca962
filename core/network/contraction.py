"""Least costs from many roots at once: PHAST on a customizable contraction hierarchy.

Shortcuts replace the vertices of low degree (Dibbelt, Strasser and Wagner 2016, ACM JEA 21).
SciPy's Dijkstra searches the small core that is left, and NumPy sweeps up and down the hierarchy
for all roots together (Delling, Goldberg, Nowatzyk and Werneck 2013, JPDC 73).
Where the core would be large, as in a vast grid of streets, Dijkstra searches the whole graph.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Bools, Floats, Ints, pair_keys, ranges
from ..base.compat import NDArray

_CORE_VERTICES = 150
# The costs within the core grow with its square; beyond this, a search from each root is cheaper.
_MAX_CORE_VERTICES = 2500
_MAX_VERTICES = 25 * _MAX_CORE_VERTICES  # a city's core is seldom under 4% of its vertices
_MAX_SHORTCUTS_PER_VERTEX = 900
NO_EDGE = -1


@dataclass(frozen=True)
class Step:
    """Edges that can be relaxed together, because no two have the same head."""

    tail: Ints
    head: Ints
    edge: Ints


@dataclass(frozen=True)
class Contraction:
    """The order of elimination. It depends on the graph's shape only, and serves any costs.

    The graph's original edges come first; shortcuts are numbered after them.
    """

    vertex_count: int
    edge_count: int
    shortcuts: list[tuple[Ints, Ints, Ints]]  # by round: an edge, and the two that it may replace
    upward: list[Step]
    downward: list[Step]
    original: list[Step]
    core: Ints
    core_edges: Step  # its ends are positions in `core`

    @classmethod
    def of(cls, tail: Ints, head: Ints, vertex_count: int) -> Contraction:
        """Contract a graph in which no two edges have the same ends."""
        edge, edge_count = np.arange(len(tail)), len(tail)
        original, shortcuts, upward, downward = _steps(tail, head, edge), [], [], []
        every_vertex, every_edge = np.arange(vertex_count), Step(tail, head, edge)
        flat = cls(vertex_count, edge_count, [], [], [], original, every_vertex, every_edge)
        if vertex_count > _MAX_VERTICES:
            return flat
        while len(np.union1d(tail, head)) > _CORE_VERTICES:
            is_eliminated = _next_to_eliminate(tail, head, vertex_count)
            if not is_eliminated.any():
                break
            into, out_of = np.flatnonzero(is_eliminated[head]), np.flatnonzero(is_eliminated[tail])
            upward += _steps(tail[out_of], head[out_of], edge[out_of])
            downward += _steps(tail[into], head[into], edge[into])
            out_of = out_of[np.argsort(tail[out_of], kind="stable")]
            low, high = (
                np.searchsorted(tail[out_of], head[into], side) for side in ("left", "right")
            )
            first, second = np.repeat(into, high - low), out_of[ranges(low, high)]
            is_no_loop = tail[first] != head[second]
            first, second = first[is_no_loop], second[is_no_loop]

            stays = ~(is_eliminated[tail] | is_eliminated[head])
            ends = np.append(
                pair_keys(tail, head, vertex_count)[stays],
                pair_keys(tail[first], head[second], vertex_count),
            )
            position, ends = pd.factorize(ends)
            added = len(ends) - int(stays.sum())
            next_edge = np.append(edge[stays], edge_count + np.arange(added))
            shortcuts.append((next_edge[position[stays.sum() :]], edge[first], edge[second]))
            tail, head = np.divmod(ends, vertex_count)
            edge, edge_count = next_edge, edge_count + added
        core = np.union1d(tail, head)
        if len(core) > _MAX_CORE_VERTICES:
            return flat
        core_edges = Step(np.searchsorted(core, tail), np.searchsorted(core, head), edge)
        return cls(
            vertex_count, edge_count, shortcuts, upward, downward[::-1], original, core, core_edges
        )

    @property
    def is_flat(self) -> bool:
        return len(self.core) > _MAX_CORE_VERTICES

    @cached_property
    def joined_steps(self) -> list[Step]:
        """The upward and the downward edges, each as one list, to be relaxed one by one."""
        nothing = Step(*np.empty((3, 0), np.intp))
        return [
            Step(*map(np.concatenate, zip(*((s.tail, s.head, s.edge) for s in [nothing, *steps]))))
            for steps in (self.upward, self.downward)
        ]

    def with_costs(self, original_cost: Floats) -> LeastCostSearch:
        cost = np.append(original_cost, np.full(self.edge_count - len(original_cost), np.inf))
        for shortcut, first, second in self.shortcuts:
            np.minimum.at(cost, shortcut, cost[first] + cost[second])
        edges, size = self.core_edges, len(self.core)
        ends = edges.tail.astype(np.int32), edges.head.astype(np.int32)
        matrix = csr_matrix((cost[edges.edge], ends), shape=(size, size))
        within_core = dijkstra(matrix) if size and not self.is_flat else np.empty((0, 0))
        return LeastCostSearch(self, original_cost, cost, matrix, within_core)


@dataclass(frozen=True)
class LeastCostSearch:
    contraction: Contraction
    original_cost: Floats
    cost: Floats  # with the shortcuts, which may also have lowered an edge of the graph
    core_graph: csr_matrix
    within_core: Floats  # [from, to]; empty without a hierarchy

    def least_costs(self, roots: Ints) -> Floats:
        """Find the least `cost[vertex, root]`."""
        hierarchy = self.contraction
        if hierarchy.is_flat:
            return np.ascontiguousarray(dijkstra(self.core_graph, indices=roots).T)
        least = np.full((hierarchy.vertex_count, len(roots)), np.inf)
        least[roots, np.arange(len(roots))] = 0.0
        self._relax(least, hierarchy.upward)
        at_core = np.ascontiguousarray(least[hierarchy.core].T)
        for costs in at_core:
            reached = np.flatnonzero(costs < np.inf)
            costs[:] = (self.within_core[reached] + costs[reached, None]).min(
                axis=0, initial=np.inf
            )
        least[hierarchy.core] = at_core.T
        self._relax(least, hierarchy.downward)
        return least

    def last_edges(self, least: Floats) -> NDArray[np.int32]:
        """Find `edge[vertex, root]` by which each is best reached. Costs must be above 0."""
        best, edge = np.full_like(least, np.inf), np.full(least.shape, NO_EDGE, np.int32)
        for step in self.contraction.original:
            via, best_so_far = least[step.tail], best[step.head]
            via += self.original_cost[step.edge, None]
            edge[step.head] = np.where(
                via < best_so_far, step.edge[:, None].astype(np.int32), edge[step.head]
            )
            best[step.head] = np.minimum(via, best_so_far, out=via)
        edge[least == 0] = NO_EDGE
        return edge

    def _relax(self, least: Floats, steps: list[Step]) -> None:
        for step in steps:
            via = least.take(step.tail, axis=0)
            via += self.cost[step.edge, None]
            least[step.head] = np.minimum(via, least.take(step.head, axis=0), out=via)


def _steps(tail: Ints, head: Ints, edge: Ints) -> list[Step]:
    order = np.argsort(head, kind="stable")
    rank = np.arange(len(order)) - np.searchsorted(head[order], head[order])
    groups = (order[rank == number] for number in range(rank.max(initial=-1) + 1))
    return [Step(tail[group], head[group], edge[group]) for group in groups]


def _next_to_eliminate(tail: Ints, head: Ints, vertex_count: int) -> Bools:
    """Mark vertices that need few shortcuts, none a neighbour of another."""
    arriving, leaving = (np.bincount(ends, minlength=vertex_count) for ends in (head, tail))
    shortcuts, is_present = arriving * leaving, arriving + leaving > 0
    # The golden ratio scatters ties, which would otherwise run along whole streets.
    priority = shortcuts + np.arange(vertex_count) * 0.6180339887498949 % 1
    is_chosen = is_present & (
        shortcuts <= min(np.median(shortcuts[is_present]), _MAX_SHORTCUTS_PER_VERTEX)
    )
    is_chosen[np.where(priority[tail] < priority[head], head, tail)] = False
    return is_chosen
