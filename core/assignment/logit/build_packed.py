"""Builds the route set's graphs with the compiled kernels."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Indices, Ints, batches, padded, runs
from ...network.graph import LeastCosts
from ...progress import Monitor
from ..legs import INSTANT_MIN, Legs
from .build_kernels import Onward, fill_dial, origin_chains
from .chains import WINDOW, Chains, OnwardLegs
from .item_codes import ItemCodes
from .packed import Packed
from .paths import Paths

# A graph's sums should stay in the processor's cache, yet outweigh the cost of a call.
_LINKS_PER_GRAPH = 600_000
_ODS_PER_GRAPH = 10_000


def packed_dials(least: LeastCosts, start: Ints, end: Ints, monitor: Monitor) -> list[Paths]:
    graph, row = least.graph, least.row(start)
    by_head = np.argsort(graph.head, kind="stable")
    links = graph.links[by_head]
    arriving = np.searchsorted(graph.head[by_head], np.arange(graph.vertex_count + 1))
    arrivals = arriving, graph.tail[by_head], links, least.link_cost[links] == INSTANT_MIN
    goal, first = np.where(start == end, graph.start[end], end), runs(row)

    def build(batch: slice) -> Paths:
        legs, roots = slice(first[batch.start], first[batch.stop]), batch.stop - batch.start
        sizes = roots * graph.vertex_count + 1, roots * len(links) + 1, roots * len(links) + 1
        out = (*(np.empty(size, np.uint32) for size in sizes), np.empty(len(row[legs]), np.uint32))
        scratch = np.empty((3, graph.vertex_count), np.uint32)
        vertices, edges = fill_dial(least.cost, arrivals, row[legs], goal[legs], scratch, out)
        return Packed(
            out[0][: vertices + 1].copy(), out[1][:edges].copy(), out[2][:edges].copy(), out[3]
        )

    return monitor.map(build, batches(len(first) - 1, 1 + _LINKS_PER_GRAPH // (1 + len(links))))


def packed_chains(legs: Legs, ods: Ints, monitor: Monitor) -> Chains:
    problem, codes = legs.problem, ItemCodes.of(legs.problem)
    trips, model = problem.trips, problem.study.model
    times = (padded(time, np.inf) for time in OnwardLegs.of(legs))
    onward = Onward._make(
        [*times, codes.from_exits, codes.on_pairs, WINDOW / model.route_theta, model.max_entries]
    )
    origin, destination = trips.origin[ods], trips.destination[ods]
    first = runs(origin)

    def build(batch: slice) -> tuple[Paths, Ints]:
        own, zones = slice(first[batch.start], first[batch.stop]), origin[first[batch]]
        best_od = legs.surface.between(
            trips.zone_node[origin[own]], trips.zone_node[destination[own]]
        )
        entry_time = padded(legs.to_entries(trips.zone_node[zones]), np.inf)
        best_exit = legs.surface.between(trips.zone_node[zones, None], problem.pairs.exits)
        bounds = first[batch.start : batch.stop + 1] - own.start
        parts = [
            origin_chains(
                onward, zone, destination[own][low:high], best_od[low:high],
                entry_time[row : row + 1], np.array(best_exit[row]),
            )
            for row, (zone, low, high) in enumerate(zip(zones, bounds, bounds[1:]))
        ]  # fmt: skip
        return _joined(parts), ods[own][np.isfinite(best_od)]

    size = 1 + _ODS_PER_GRAPH * len(first) // (1 + len(ods))
    return Chains.of(monitor.map(build, batches(len(first) - 1, size)))


def _joined(parts: Sequence[tuple[Indices, Indices, Indices, Indices]]) -> Packed:
    vertex_count = edge_count = 0
    for first, tail, _, targets in parts:
        first += edge_count
        tail += vertex_count
        targets += vertex_count
        vertex_count, edge_count = vertex_count + len(first) - 1, edge_count + len(tail)
    firsts, *others = zip(*parts)
    first = np.concatenate([firsts[0][:1], *(own[1:] for own in firsts)])
    return Packed(first, *map(np.concatenate, others))
