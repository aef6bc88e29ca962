"""Legs: the stretches of a route that stay on surface links, or on tolled links."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, batches
from ..network.graph import LeastCosts
from ..progress import Monitor
from .dag import Dag, build_dag
from .problem import Problem

# Times closer than this are a tie, so that rounding never decides what is a route.
TIE_MIN = 1e-7
# Zero-time links count for this much, which orders their ends as Dijkstra would settle them.
_INSTANT_MIN = 1e-10
_LINKS_PER_DAG = 2_000_000


@dataclass(frozen=True)
class Legs:
    """The cheapest legs for one class. Infinity marks a leg that no route may use."""

    surface: LeastCosts
    tolled: LeastCosts
    problem: Problem

    @classmethod
    def find(
        cls,
        problem: Problem,
        is_open: Bools,
        link_cost: Floats,
        monitor: Monitor,
        *,
        origins: Ints | None = None,
        trees: bool = False,
    ) -> Legs:
        """`origins` are nodes, by default those that trips start from."""
        pairs, trips = problem.pairs, problem.trips
        link_cost = np.where(link_cost < 2 * TIE_MIN, _INSTANT_MIN, link_cost)
        origins = trips.origin_node if origins is None else origins
        surface, tolled = (
            graph.search(link_cost, roots, monitor, trees=trees)
            for graph, roots in zip(
                problem.graphs(is_open), (np.union1d(origins, pairs.exits), pairs.entries)
            )
        )
        return cls(surface, tolled, problem)

    def to_entries(self, origins: Ints) -> Floats:
        """`cost[origin node, entry]`. An entry on a closed zone's node serves that zone alone."""
        entries = self.problem.pairs.entries
        is_barred = self.problem.closed_nodes[entries] & (origins[:, None] != entries)
        return np.where(is_barred, np.inf, self.surface.between(origins[:, None], entries))

    def along_pairs(self) -> Floats:
        """`cost[exit, entry]`."""
        pairs = self.problem.pairs
        cost = np.full((len(pairs.exits), len(pairs.entries)), np.inf)
        cost[pairs.exit, pairs.entry] = self.tolled.between(pairs.entry_node, pairs.exit_node)
        return cost

    def from_exits(self, ends: Ints) -> Floats:
        """`cost[end node, exit]`. An exit on a closed zone's node serves that zone alone."""
        exits = self.problem.pairs.exits
        is_barred = self.problem.closed_nodes[exits] & (ends[:, None] != exits)
        return np.where(is_barred, np.inf, self.surface.between(exits, ends[:, None]))

    def between_pairs(self) -> Floats:
        """`cost[entry, exit]` of leaving at the exit and coming back at the entry."""
        entries = self.problem.pairs.entries
        return np.where(self.problem.closed_nodes[entries, None], np.inf, self.from_exits(entries))


def dial_dags(least: LeastCosts, start: Ints, end: Ints, monitor: Monitor) -> list[Dag]:
    """Dags of every way to drive the legs while moving away from their start (Dial's rule).

    The legs are sorted by `start`, and become the dags' targets in that order.
    """
    graph = least.graph
    roots, first = np.unique(start, return_index=True)
    first = np.append(first, len(start))
    # Only vertices with links take up room; on the tolled graph they are few.
    ends = np.where(start == end, graph.start[end], end)
    vertices = np.unique(np.concatenate([graph.tail, graph.head, ends]))
    tail, head, ends = (np.searchsorted(vertices, x) for x in (graph.tail, graph.head, ends))
    instant = np.flatnonzero(least.link_cost[graph.links] == _INSTANT_MIN)

    def build(batch: slice) -> Dag:
        time = least.between(roots[batch, None], vertices)
        is_usable = time.take(head, axis=1) > time.take(tail, axis=1) + TIE_MIN
        before, after = (np.rint(time[:, x[instant]] / _INSTANT_MIN) for x in (tail, head))
        is_tie = (after == before) & np.isfinite(before) & (head[instant] > tail[instant])
        is_usable[:, instant] = (after > before) | is_tie
        root, link = np.nonzero(is_usable)
        offset = root * len(vertices)
        legs = slice(first[batch.start], first[batch.stop])
        targets = np.searchsorted(roots[batch], start[legs]) * len(vertices) + ends[legs]
        return build_dag(
            offset + tail[link], offset + head[link], graph.links[link], targets, time.size
        )

    return monitor.map(build, batches(len(roots), 1 + _LINKS_PER_DAG // (1 + len(graph.links))))
