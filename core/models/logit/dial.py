"""The links that make up each leg: Dial's efficient paths (Dial, 1971)."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Bools, Floats, Ints, batches, ranges
from ...base.progress import Monitor
from ...network.graph import Graph, LeastCosts
from ..legs import INSTANT_MIN, TIE_MIN
from .dag import Edges, build_dag
from .paths import Paths

_LINKS_PER_DAG = 2_000_000


class EfficientLinks:
    """Dial's rule: a link is usable if it leads further from the root. All is `[root, link]`."""

    def __init__(self, least: LeastCosts, vertices: Ints | None = None) -> None:
        graph, self._least = least.graph, least
        self._vertices = np.arange(graph.vertex_count) if vertices is None else vertices
        self.tail, self.head = np.searchsorted(self._vertices, [graph.tail, graph.head])
        self._instant = np.flatnonzero(least.link_cost[graph.links] == INSTANT_MIN)

    def advance_min(self, roots: Ints) -> Floats:
        time = self._least.between(roots[:, None], self._vertices)
        return time.take(self.head, axis=1) - time.take(self.tail, axis=1)

    def of(self, roots: Ints) -> Bools:
        time = self._least.between(roots[:, None], self._vertices)
        is_usable = time.take(self.head, axis=1) > time.take(self.tail, axis=1) + TIE_MIN
        tail, head = self.tail[self._instant], self.head[self._instant]
        before, after = (np.rint(time[:, x] / INSTANT_MIN) for x in (tail, head))
        is_tie = (after == before) & np.isfinite(before) & (head > tail)
        is_usable[:, self._instant] = (after > before) | is_tie
        return is_usable


def dial_dags(least: LeastCosts, start: Ints, end: Ints, monitor: Monitor) -> list[Paths]:
    """Build the dags of the legs, which are sorted by `start` and become targets in that order."""
    graph = least.graph
    roots, first = np.unique(start, return_index=True)
    first = np.append(first, len(start))
    # Only vertices with links take up room; on the tolled graph they are few.
    ends = np.where(start == end, graph.start[end], end)
    vertices = np.unique(np.concatenate([graph.tail, graph.head, ends]))
    efficient, ends = EfficientLinks(least, vertices), np.searchsorted(vertices, ends)

    def build(batch: slice) -> Paths:
        root, link = np.nonzero(efficient.of(roots[batch]))
        offset = root * len(vertices)
        legs = slice(first[batch.start], first[batch.stop])
        targets = np.searchsorted(roots[batch], start[legs]) * len(vertices) + ends[legs]
        tail, head = offset + efficient.tail[link], offset + efficient.head[link]
        vertex_count = len(roots[batch]) * len(vertices)
        return build_dag(Edges(tail, head, graph.links[link], targets, vertex_count))

    return monitor.map(build, batches(len(roots), 1 + _LINKS_PER_DAG // (1 + len(graph.links))))


def by_arriving_link(least: LeastCosts, is_junction_link: Bools, exact: bool = False) -> LeastCosts:
    """Relabel the paths so that Dial's rule judges a road and the turn after it as one link.

    A split junction may be left by a turn before its other arrival nodes are reached, which would
    bar their turns. So each road into an arrival node gets a copy of that node, whose label is
    just above that of the road's start; or, if `exact`, the cost of arriving by that road. The
    node itself remains as the end of legs, and a further copy as their start.
    """
    graph, is_turn = least.graph, is_junction_link[least.graph.links]
    is_arrival = np.zeros(graph.vertex_count, bool)
    is_arrival[graph.tail[is_turn]] = True
    is_arrival[graph.tail[~is_turn]] = False
    road = np.flatnonzero(is_arrival[graph.head])
    if not len(road):
        return least
    arrival = graph.head[road]
    nodes, count = np.unique(arrival), graph.vertex_count
    moved, start = np.arange(count), graph.start.copy()
    start[nodes] = moved[nodes] = count + np.arange(len(nodes))
    copy = count + len(nodes) + np.arange(len(road))
    low, high = np.searchsorted(graph.tail, [arrival, arrival + 1])
    turn = ranges(low, high)
    tail = np.concatenate([moved[graph.tail], graph.tail[road], np.repeat(copy, high - low)])
    head = np.concatenate([graph.head, copy, graph.head[turn]])
    links = np.concatenate([graph.links, graph.links[road], graph.links[turn]])
    order, road_min = np.argsort(tail, kind="stable"), least.link_cost[graph.links[road]]
    at_copies = least.cost[:, graph.tail[road]] + (
        road_min if exact else np.minimum(road_min, 2 * TIE_MIN)
    )
    at_starts = np.where(least.roots[:, None] == nodes, 0.0, np.inf)
    cost = np.hstack([least.cost, at_starts, at_copies])
    unfolded = Graph(links[order], tail[order], head[order], start, cost.shape[1])
    return LeastCosts.of(unfolded, least.link_cost, least.roots, cost, least.last)
