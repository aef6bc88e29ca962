"""Compiled versions of `dial.py` and `chains.py`, which explain the rules. They fill `Packed`s."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools, Floats, Indices, Ints
from ..compiled import bare_kernel, kernel
from ..lane_kernels import least_sum
from ..legs import INSTANT_MIN, TIE_MIN

_UNSEEN = -1
# An edge is a row of these three; a graph's root is its vertex 0.
_TAIL, _HEAD, _ITEM = range(3)


@bare_kernel
def fill_dial(
    time: Floats,
    arrivals: tuple[Ints, Ints, Ints, Bools],
    goals: Ints,
    scratch: Ints,
    unsorted: Ints,
    edges: Indices,
    targets: Indices,
) -> tuple[int, int]:
    """Walk back from each goal, and number a vertex once all that lead to it are numbered.

    `arrivals` are the graph's links by head. Returns the counts of vertices and edges.
    """
    arriving, from_vertex, link, is_instant = arrivals
    number, stack, resume, level, place = scratch[0], scratch[1], scratch[2], scratch[3], scratch[4]
    for vertex in range(len(number)):
        number[vertex], level[vertex], place[vertex] = _UNSEEN, 0, 0
    vertex_count, edge_count = 1, 0
    for target in range(len(goals)):
        stack[0], resume[0] = goals[target], arriving[goals[target]]
        depth = int(number[goals[target]] == _UNSEEN)
        while depth:
            vertex, at = stack[depth - 1], resume[depth - 1]
            while at < arriving[vertex + 1] and not (
                number[from_vertex[at]] == _UNSEEN
                and _is_usable(
                    time[from_vertex[at]], time[vertex], is_instant[at], from_vertex[at] < vertex
                )
            ):
                at += 1
            if at < arriving[vertex + 1]:
                resume[depth - 1] = at + 1
                stack[depth], resume[depth] = from_vertex[at], arriving[from_vertex[at]]
                depth += 1
                continue
            earlier = edge_count
            for at in range(arriving[vertex], arriving[vertex + 1]):
                before = from_vertex[at]
                if _is_usable(time[before], time[vertex], is_instant[at], before < vertex):
                    _put(unsorted, edge_count, number[before], vertex_count, link[at])
                    level[vertex_count] = max(level[vertex_count], level[number[before]] + 1)
                    edge_count += 1
            place[level[vertex_count] + 1] += edge_count - earlier
            number[vertex] = vertex_count if edge_count > earlier else 0
            vertex_count, depth = vertex_count + (edge_count > earlier), depth - 1
        targets[target] = number[goals[target]]

    # By level, an edge seldom waits for the one before it: sweeps run twice as fast.
    for step in range(vertex_count):
        place[step + 1] += place[step]
    for edge in range(edge_count):
        head_level = level[unsorted[edge, _HEAD]]
        tail, head, item = unsorted[edge, _TAIL], unsorted[edge, _HEAD], unsorted[edge, _ITEM]
        _put(edges, place[head_level], tail, head, item)
        place[head_level] += 1
    return vertex_count, edge_count


@bare_kernel
def _put(edges: Ints | Indices, edge: int, tail: int, head: int, item: int) -> None:
    edges[edge, _TAIL], edges[edge, _HEAD], edges[edge, _ITEM] = tail, head, item


@bare_kernel
def _is_usable(before: float, after: float, is_instant: bool, wins_a_tie: bool) -> bool:
    if not is_instant:
        return after > before + TIE_MIN
    before, after = np.rint(before / INSTANT_MIN), np.rint(after / INSTANT_MIN)
    return after > before or (after == before and before < np.inf and wins_a_tie)


class ChainInputs(NamedTuple):
    """Leg times as `[end, start]`, with infinite padding, and the parts of `ItemCodes`."""

    pair: Floats
    exit_to_entry: Floats
    exit_to_exit: Floats
    exit_to_zone: Floats
    is_split_exit: Bools
    from_exits: int
    on_pairs: int
    window_min: float
    max_entries: int


@kernel
def origin_chains(
    legs: ChainInputs,
    zone: int,
    destination: Ints,
    best_od: Floats,
    entry_time: Floats,
    best_exit: Floats,
) -> tuple[int, Indices]:
    """Build one origin's routes. `best_od` is overwritten, and stays infinite where there is none.

    Returns the count of vertices, and the edges. OD pair `od` is vertex `1 + od`.
    """
    zones, entries, exits = len(legs.exit_to_zone), len(legs.exit_to_entry), len(legs.pair)
    ods, zone_codes = len(destination), zone * (zones + entries)
    edges, count = np.empty((32 * (ods + entries), 3), np.uint32), 0
    exit_time, best_entry = np.empty((1, legs.exit_to_zone.shape[1])), entry_time[0].copy()
    exit_time.fill(np.inf)
    starts = np.empty(max(entries, exits), np.int64)
    for od in range(ods):
        _put(edges, count, 0, 1 + od, zone_codes + destination[od])
        count += best_od[od] < np.inf
    for e in range(entries):
        _put(edges, count, 0, 1 + ods + e, zone_codes + zones + e)
        count += best_entry[e] < np.inf

    vertex, layer = 1 + ods, 0  # the first of this layer's entries, which its exits follow
    while exits:
        reached = _finite(entry_time, entries, starts)
        if not len(reached):
            break
        for x in range(exits):
            edges = _with_room(edges, count + entries)
            code = legs.on_pairs + (layer * exits + x) * entries
            to_beat = best_exit[x]
            if legs.is_split_exit[x]:
                to_beat = max(to_beat, least_sum(entry_time, 0, legs.pair, x) + 2 * TIE_MIN)
            exit_time[0, x], count = _admit(
                entry_time, reached, legs.pair, x, to_beat, legs.window_min,
                edges, count, vertex, vertex + entries + x, code,
            )  # fmt: skip
        vertex, layer, is_routed = vertex + entries, layer + 1, True
        reached = _finite(exit_time, exits, starts)
        for od in range(ods):
            if layer <= legs.max_entries or best_od[od] == np.inf:
                edges = _with_room(edges, count + exits)
                time, count = _admit(
                    exit_time, reached, legs.exit_to_zone, destination[od], best_od[od],
                    legs.window_min, edges, count, vertex, 1 + od,
                    legs.from_exits + destination[od] * exits,
                )  # fmt: skip
                best_od[od] = min(best_od[od], time)
                is_routed &= best_od[od] < np.inf
        if layer >= legs.max_entries and is_routed:
            break
        for e in range(entries):
            edges = _with_room(edges, count + exits)
            entry_time[0, e], count = _admit(
                exit_time, reached, legs.exit_to_entry, e, best_entry[e], legs.window_min,
                edges, count, vertex, vertex + exits + e, legs.from_exits + (zones + e) * exits,
            )  # fmt: skip
            best_entry[e] = min(best_entry[e], entry_time[0, e])
        for x in range(exits):
            best_exit[x] = min(best_exit[x], least_sum(exit_time, 0, legs.exit_to_exit, x))
        vertex += exits
    vertex += max(entries, exits)
    return vertex, _leading_to_ods(edges[:count], vertex, ods)


@kernel
def _finite(time: Floats, size: int, out: Ints) -> Ints:
    count = 0
    for gate in range(size):
        out[count] = gate
        count += time[0, gate] < np.inf
    return out[:count]


@kernel
def _with_room(edges: Indices, needed: int) -> Indices:
    if needed < len(edges):
        return edges
    larger = np.empty((2 * needed, 3), np.uint32)
    for edge in range(len(edges)):
        _put(larger, edge, edges[edge, _TAIL], edges[edge, _HEAD], edges[edge, _ITEM])
    return larger


@bare_kernel
def _admit(
    time: Floats, reached: Ints, leg: Floats, end: int, best: float, window_min: float,
    edges: Indices, count: int, first_tail: int, head: int, first_code: int,
) -> tuple[float, int]:  # fmt: skip
    fastest = least_sum(time, 0, leg, end)
    limit = min(best - TIE_MIN, fastest + window_min + TIE_MIN)
    if fastest >= limit:
        return np.inf, count
    for start in reached:
        _put(edges, count, first_tail + start, head, first_code + start)
        count += time[0, start] + leg[end, start] < limit
    return fastest, count


@kernel
def _leading_to_ods(edges: Indices, vertex_count: int, ods: int) -> Indices:
    is_useful, first_useful = np.zeros(vertex_count, np.bool_), len(edges)
    for edge in range(len(edges) - 1, -1, -1):
        tail, head = edges[edge, _TAIL], edges[edge, _HEAD]
        if head <= ods or is_useful[head]:
            is_useful[tail], first_useful = True, first_useful - 1
            _put(edges, first_useful, tail, head, edges[edge, _ITEM])
    return edges[first_useful:]
