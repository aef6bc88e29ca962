"""The links of one kind, as a graph for least-cost searches."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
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

    def least_costs(self, link_cost: Floats, roots: Ints, monitor: Monitor) -> Floats:
        """`cost[root, vertex]` from each root node; infinite where there is no way."""
        cost = link_cost[self.links]
        # SciPy would add up parallel links, so keep the cheapest of each.
        by_cost = np.argsort(cost)
        pair = (self.tail * self.vertex_count + self.head)[by_cost]
        kept = by_cost[np.unique(pair, return_index=True)[1]]
        ends = (self.tail[kept].astype(np.int32), self.head[kept].astype(np.int32))
        matrix = csr_matrix((cost[kept], ends), shape=(self.vertex_count, self.vertex_count))
        least = np.empty((len(roots), self.vertex_count))
        for batch in batches(len(roots), 1 + _LINK_VISITS_PER_SEARCH // (1 + len(kept))):
            monitor.tick()
            least[batch] = dijkstra(matrix, indices=self.start[roots[batch]])
        least[np.arange(len(roots)), roots] = 0.0
        return least
