"""The links of one kind, as a graph for least-cost searches."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..arrays import Bools, Floats, Ints, batches
from ..progress import Monitor
from .network import Network

# SciPy holds the interpreter's lock during a search; short ones keep QGIS responsive.
_LINK_VISITS_PER_SEARCH = 1_000_000


@dataclass(frozen=True)
class Graph:
    """A node that may not be passed is two vertices: links reach one, and leave the other.

    Vertex `n` is where node `n` is reached; `start[n]` is where it is left.
    """

    links: Ints
    tail: Ints  # vertex
    head: Ints
    start: Ints
    vertex_count: int

    @classmethod
    def of(cls, network: Network, included: Bools, impassable: Bools) -> Graph:
        links = np.flatnonzero(included & (network.tail != network.head))
        start = np.arange(network.node_count)
        start[impassable] = network.node_count + np.arange(impassable.sum())
        vertex_count = network.node_count + int(impassable.sum())
        return cls(links, start[network.tail[links]], network.head[links], start, vertex_count)

    def search(
        self, link_cost: Floats, roots: Ints, monitor: Monitor, *, trees: bool = False
    ) -> LeastCosts:
        """The least costs from each root node, and if asked the links that achieve them."""
        cost = link_cost[self.links]
        # SciPy would add up parallel links, so keep the cheapest of each.
        by_cost = np.argsort(cost)
        pair = (self.tail * self.vertex_count + self.head)[by_cost]
        kept = by_cost[np.unique(pair, return_index=True)[1]]
        ends = (self.tail[kept].astype(np.int32), self.head[kept].astype(np.int32))
        shape = (self.vertex_count, self.vertex_count)
        matrix = csr_matrix((cost[kept], ends), shape=shape)
        least = np.empty((len(roots), self.vertex_count))
        before = np.empty((len(roots) * trees, self.vertex_count), np.int32)
        for batch in batches(len(roots), 1 + _LINK_VISITS_PER_SEARCH // (1 + len(kept))):
            monitor.tick()
            found = dijkstra(matrix, indices=self.start[roots[batch]], return_predecessors=trees)
            least[batch], before[batch] = found if trees else (found, 0)
        least[np.arange(len(roots)), roots] = 0.0
        if trees:
            before[np.arange(len(roots)), roots] = -1
        link_between = csr_matrix((self.links[kept], ends), shape=shape)
        return LeastCosts(self, link_cost, roots, least, before, link_between)


@dataclass(frozen=True)
class LeastCosts:
    graph: Graph
    link_cost: Floats
    roots: Ints  # nodes, sorted
    cost: Floats  # [root, vertex]; infinite where there is no way
    before: NDArray[np.int32]  # [root, vertex]: the vertex before; negative where there is none
    link_between: csr_matrix  # [vertex, vertex]

    def row(self, start: Ints) -> Ints:
        return np.searchsorted(self.roots, start)

    def between(self, start: Ints, end: Ints) -> Floats:
        """The cost from start nodes to end nodes; the two broadcast against each other."""
        return self.cost[self.row(start), end]

    def sums(self, by_link: Floats, monitor: Monitor) -> Floats:
        """`sum[root, vertex, column]` of `by_link[link, column]` along the least-cost ways."""
        sums = np.zeros((*self.cost.shape, by_link.shape[1]))
        for batch in batches(len(self.roots), 1 + _LINK_VISITS_PER_SEARCH // self.cost.shape[1]):
            monitor.tick()
            before, own = self.before[batch], sums[batch].reshape(-1, by_link.shape[1])
            root, vertex = np.nonzero(before >= 0)
            if not len(root):
                continue
            at, jump = root * before.shape[1] + vertex, np.arange(before.size)
            jump[at] += before[root, vertex] - vertex
            own[at] = by_link[np.ravel(self.link_between[before[root, vertex], vertex])]
            # Each round doubles the stretch that a vertex has added up.
            while (jump[jump] != jump).any():
                own += own[jump]
                jump = jump[jump]
        return sums
