"""Builds the route set's graphs with the compiled kernels."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...base.arrays import Indices, Ints, batches, padded, runs
from ...base.progress import Monitor
from ...network.graph import LeastCosts
from ..legs import INSTANT_MIN, Legs
from .build_kernels import ChainInputs, fill_dial, origin_chains
from .chains import WINDOW, Chains, GateLegs, split_exits, time_to_beat
from .dag import Edges, group_by, topological_levels
from .item_codes import ItemCodes
from .packed import Packed
from .paths import Paths
from .sweep_kernels import Blocks

# Enough to outweigh the cost of a call, yet few enough to share out among the threads.
_LINKS_PER_GRAPH = 1_500_000
_ODS_PER_GRAPH = 20_000


def packed_dials(least: LeastCosts, start: Ints, end: Ints, monitor: Monitor) -> list[Paths]:
    graph, row = least.graph, least.row(start)
    by_head = np.argsort(graph.head, kind="stable")
    links = graph.links[by_head]
    arriving = np.searchsorted(graph.head[by_head], np.arange(graph.vertex_count + 1))
    arrivals = arriving, graph.tail[by_head], links, least.link_cost[links] == INSTANT_MIN
    goal, first = np.where(start == end, graph.start[end], end), runs(row)

    def build(batch: slice) -> Paths:
        scratch = np.empty((5, graph.vertex_count + 2), np.intp)
        unsorted, blocks = np.empty((len(links), 3), np.intp), []
        for low, high in zip(first[batch], first[batch.start + 1 :]):
            edges, targets = np.empty(unsorted.shape, np.uint32), np.empty(high - low, np.uint32)
            vertex_count, edge_count = fill_dial(
                least.cost[row[low]], arrivals, goal[low:high], scratch, unsorted, edges, targets
            )
            blocks.append((vertex_count, edges[:edge_count], targets))
        return _joined(blocks)

    return monitor.map(build, batches(len(first) - 1, 1 + _LINKS_PER_GRAPH // (1 + len(links))))


def packed_chains(legs: Legs, ods: Ints, monitor: Monitor) -> Chains:
    case, codes = legs.case, ItemCodes.of(legs.case)
    trips, model = case.trips, case.settings
    times = (padded(time, np.inf) for time in GateLegs.of(legs))
    offsets = codes.from_exits, codes.on_pairs
    limits = WINDOW / model.route_theta, model.max_entries
    inputs = ChainInputs._make([*times, split_exits(case), *offsets, *limits])
    origin, destination = trips.origin[ods], trips.destination[ods]
    first = runs(origin)

    def build(batch: slice) -> tuple[Paths, Ints]:
        rows, zones = slice(first[batch.start], first[batch.stop]), origin[first[batch]]
        best_od = legs.surface.between(
            trips.zone_node[origin[rows]], trips.zone_node[destination[rows]]
        )
        entry_time = padded(legs.to_entries(trips.zone_node[zones]), np.inf)
        best_exit = time_to_beat(legs, trips.zone_node[zones])
        bounds = first[batch.start : batch.stop + 1] - rows.start
        blocks = []
        for row, (zone, low, high) in enumerate(zip(zones, bounds, bounds[1:])):
            ends = destination[rows][low:high], best_od[low:high]
            gates = entry_time[row : row + 1]
            built = origin_chains(inputs, zone, *ends, gates, np.array(best_exit[row]))
            blocks.append((*built, (1 + np.flatnonzero(np.isfinite(ends[1]))).astype(np.uint32)))
        return _joined(blocks), ods[rows][np.isfinite(best_od)]

    size = 1 + _ODS_PER_GRAPH * len(first) // (1 + len(ods))
    return Chains.of(monitor.map(build, batches(len(first) - 1, size)))


def pack(edges: Edges) -> Packed:
    """Lay out any graph in which no two roots share a vertex. Its targets are sorted by root."""
    (tail, head, item, targets, vertex_count), is_useful = edges.pruned()
    levels = topological_levels(tail, head, is_useful)
    vertices, root_count = np.concatenate(levels), len(levels[0])
    level, block, number = np.zeros((3, vertex_count), np.intp)
    level[vertices] = np.repeat(np.arange(len(levels)), list(map(len, levels)))
    by_level, first = group_by(level[head], len(levels))
    block[levels[0]] = np.arange(root_count)
    for arriving in np.split(by_level, first[1:-1]):
        block[head[arriving]] = block[tail[arriving]]
    by_block, first_vertex = group_by(block[vertices], root_count)
    vertices = vertices[by_block]
    number[vertices] = np.arange(len(vertices)) - first_vertex[block[vertices]]
    by_block, first_edge = group_by(block[head[by_level]], root_count)
    order = by_level[by_block]
    first_target = np.searchsorted(block[targets], np.arange(root_count + 1))
    indices = number[tail[order]], number[head[order]], item[order], number[targets]
    bounds = np.diff(first_vertex), first_edge, first_target
    return Packed(Blocks(*bounds, *(x.astype(np.uint32) for x in indices)))


def _joined(blocks: Sequence[tuple[int, Indices, Indices]]) -> Packed:
    """Pack one graph from each root's count of vertices, edges and targets."""
    vertex_counts, edges, targets = zip(*blocks)
    first_edge, first_target = (np.cumsum([0, *map(len, part)]) for part in (edges, targets))
    tail, head, item = np.concatenate(edges).T.copy()
    counts = np.array(vertex_counts)
    return Packed(
        Blocks(counts, first_edge, first_target, tail, head, item, np.concatenate(targets))
    )
