"""The links of one kind, as a graph for least-cost searches."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import Bools, Floats, Ints, batches, pair_keys
from ..base.compat import NDArray
from ..base.progress import Monitor
from .contraction import NO_EDGE, Contraction, LeastCostSearch
from .network import Network

_CELLS_PER_BATCH = 700_000


@dataclass(frozen=True)
class Graph:
    """A node that may not be passed is two vertices: links reach one, and leave the other.

    Vertex `n` is where node `n` is reached; `start[n]` is where it is left.
    """

    links: Ints
    tail: Ints  # vertices, sorted
    head: Ints
    start: Ints
    vertex_count: int

    @classmethod
    def of(cls, network: Network, included: Bools, impassable: Bools) -> Graph:
        links = np.flatnonzero(included & (network.tail != network.head))
        start = np.arange(network.node_count, dtype=np.intp)
        start[impassable] = network.node_count + np.arange(impassable.sum())
        links = links[np.argsort(start[network.tail[links]], kind="stable")]
        vertex_count = network.node_count + int(impassable.sum())
        return cls(links, start[network.tail[links]], network.head[links], start, vertex_count)

    @cached_property
    def _contraction(self) -> Contraction:
        vertex_pairs = np.unique(pair_keys(self.tail, self.head, self.vertex_count))
        tail, head = np.divmod(vertex_pairs, self.vertex_count)
        return Contraction.of(tail, head, self.vertex_count)

    def search(
        self,
        link_cost: Floats,
        roots: Ints,
        monitor: Monitor,
        *,
        trees: bool = False,
        ends: Ints | None = None,
        fill: Callable[[LeastCostSearch, Ints, Ints, Floats], None] | None = None,
    ) -> LeastCosts:
        """Find the least costs from each root node, and if asked the links that achieve them.

        Without trees, `ends` may limit the costs to some nodes, which must include the roots, and
        `fill(search, root_vertices, end_vertices, out)` may replace NumPy in computing them.
        """
        cost = link_cost[self.links]
        by_cost = np.argsort(cost, kind="stable")
        vertex_pair = pair_keys(self.tail, self.head, self.vertex_count)[by_cost]
        cheapest = by_cost[np.unique(vertex_pair, return_index=True)[1]]  # of parallel links
        search = self._contraction.with_costs(cost[cheapest])
        position = np.append(cheapest, NO_EDGE).astype(np.int32)
        end_vertices = np.arange(self.vertex_count) if ends is None else ends
        least = np.empty((len(roots), len(end_vertices)))
        last = np.empty((len(roots) if trees else 0, self.vertex_count), np.int32)

        def search_batch(batch: slice) -> None:
            if fill is not None and not (trees or self._contraction.is_flat):
                fill(search, self.start[roots[batch]], end_vertices, least[batch])
                return
            vertex_cost = search.least_costs(self.start[roots[batch]])
            least[batch] = (vertex_cost if ends is None else vertex_cost[ends]).T
            if trees:
                last[batch] = position[search.last_edges(vertex_cost).T]

        monitor.map(search_batch, batches(len(roots), 32 + _CELLS_PER_BATCH // self.vertex_count))
        return LeastCosts.of(self, link_cost, roots, least, last, ends)


@dataclass(frozen=True)
class LeastCosts:
    graph: Graph
    link_cost: Floats
    roots: Ints  # nodes, sorted
    cost: Floats  # [root, vertex]; infinite where there is no path
    last: NDArray[np.int32]  # [root, vertex]: the path's last link, as a position in the graph
    column: Ints  # [vertex]: its column in `cost`; the vertex number unless `ends` was given

    @classmethod
    def of(
        cls,
        graph: Graph,
        link_cost: Floats,
        roots: Ints,
        cost: Floats,
        last: NDArray[np.int32],
        ends: Ints | None = None,
    ) -> LeastCosts:
        """Wrap a search's costs. A root that may not be passed still reaches itself at no cost."""
        column = np.arange(graph.vertex_count)
        if ends is not None:
            column = np.full(graph.vertex_count, len(ends))
            column[ends] = np.arange(len(ends))
        cost[np.arange(len(roots)), column[roots]] = 0.0
        last[np.arange(len(last)), roots[: len(last)]] = NO_EDGE
        return cls(graph, link_cost, roots, cost, last, column)

    def row(self, start: Ints) -> Ints:
        row = np.zeros(self.graph.vertex_count, np.intp)
        row[self.roots] = np.arange(len(self.roots))
        return row[start]

    def between(self, start: Ints, end: Ints) -> Floats:
        """Look up the cost from start nodes to end nodes; the two broadcast against each other."""
        return self.cost[self.row(start), self.column[end]]

    def link_flows(self, start: Ints, end: Ints, flow: Floats) -> Floats:
        """Sum the flow on each link when every leg takes its least-cost path."""
        last, tail, width = self.last.ravel(), self.graph.tail, self.graph.vertex_count
        # Legs that share both ends are walked once.
        cell, leg = np.unique(pair_keys(self.row(start), end, width), return_inverse=True)
        flow, offset = np.bincount(leg, flow).astype(float), cell - cell % width
        total = np.zeros(len(tail))
        while len(cell):
            link = last.take(cell)
            has_link = link != NO_EDGE
            link, flow, offset = link[has_link].astype(np.intp), flow[has_link], offset[has_link]
            total += np.bincount(link, flow, len(tail))
            cell = offset + tail.take(link)
        return np.bincount(self.graph.links, total, len(self.link_cost)).astype(float)

    def sums(self, by_link: Floats, monitor: Monitor) -> Floats:
        """Sum `by_link[link, column]` along the least-cost paths, as `[root, vertex, column]`."""
        graph, sums = self.graph, np.zeros((*self.cost.shape, by_link.shape[1]))
        for batch in batches(len(self.roots), 1 + _CELLS_PER_BATCH // graph.vertex_count):
            monitor.tick()
            last, batch_sums = self.last[batch].ravel(), sums[batch].reshape(-1, by_link.shape[1])
            reached, ancestor = np.flatnonzero(last != NO_EDGE), np.arange(len(last))
            ancestor[reached] += graph.tail[last[reached]] - graph.head[last[reached]]
            batch_sums[reached] = by_link[graph.links[last[reached]]]
            # Pointer jumping (Wyllie 1979): each round doubles the stretch summed at a vertex.
            while (ancestor[ancestor] != ancestor).any():
                batch_sums += batch_sums[ancestor]
                ancestor = ancestor[ancestor]
        return sums
