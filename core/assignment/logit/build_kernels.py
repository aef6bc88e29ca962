"""Compiled twins of `dial.py` and `chains.py`, which explain the rules. They fill `Packed`s."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Bools, Floats, Indices, Ints
from ..compiled import bare_kernel, kernel
from ..lane_kernels import least_sum
from ..legs import INSTANT_MIN, TIE_MIN

NO_VERTEX = np.iinfo(np.uint32).max


@bare_kernel
def fill_dial(
    time: Floats,
    arrivals: tuple[Ints, Ints, Ints, Bools],
    target_row: Ints,
    target_vertex: Ints,
    scratch: Indices,
    out: tuple[Indices, ...],
) -> tuple[int, int]:
    """Walks back from each target, and numbers a vertex once all that lead to it are numbered.

    `arrivals` are the graph's links by head. Returns the counts of vertices and edges.
    """
    arriving, from_vertex, link, is_instant = arrivals
    first, tail, item, targets = out
    number, stack, resume = scratch[0], scratch[1], scratch[2]
    vertex_count = edge_count = first[0] = 0
    for target in range(len(target_row)):
        row = target_row[target]
        if target == 0 or row != target_row[target - 1]:
            for cleared in range(len(number)):
                number[cleared] = NO_VERTEX
        goal = target_vertex[target]
        stack[0], resume[0], depth = goal, arriving[goal], int(number[goal] == NO_VERTEX)
        while depth:
            vertex, at = int(stack[depth - 1]), int(resume[depth - 1])
            while at < arriving[vertex + 1] and not (
                number[from_vertex[at]] == NO_VERTEX
                and _is_usable(time, row, from_vertex[at], vertex, is_instant[at])
            ):
                at += 1
            if at < arriving[vertex + 1]:
                resume[depth - 1] = at + 1
                stack[depth], resume[depth] = from_vertex[at], arriving[from_vertex[at]]
                depth += 1
                continue
            for at in range(arriving[vertex], arriving[vertex + 1]):
                tail[edge_count], item[edge_count] = number[from_vertex[at]], link[at]
                edge_count += _is_usable(time, row, from_vertex[at], vertex, is_instant[at])
            number[vertex], first[vertex_count + 1] = vertex_count, edge_count
            vertex_count, depth = vertex_count + 1, depth - 1
        targets[target] = number[goal]
    return vertex_count, edge_count


@bare_kernel
def _is_usable(time: Floats, row: int, tail: int, head: int, is_instant: bool) -> bool:
    before, after = time[row, np.uintp(tail)], time[row, np.uintp(head)]
    if not is_instant:
        return after > before + TIE_MIN
    before, after = np.rint(before / INSTANT_MIN), np.rint(after / INSTANT_MIN)
    return after > before or (after == before and before < np.inf and head > tail)


class Onward(NamedTuple):
    """Leg times as `[end, start]`, with infinite padding, and the parts of `ItemCodes`."""

    pair: Floats
    exit_to_entry: Floats
    exit_to_exit: Floats
    exit_to_zone: Floats
    from_exits: int
    on_pairs: int
    window_min: float
    max_entries: int


@kernel
def origin_chains(
    legs: Onward,
    zone: int,
    destination: Ints,
    best_od: Floats,
    entry_time: Floats,
    best_exit: Floats,
) -> tuple[Indices, Indices, Indices, Indices]:
    """The routes of one origin. `best_od` is overwritten, and stays infinite where there is none.

    While it is built, an edge is a row of tail, head and item, and OD pairs are the last vertices.
    """
    zones, entries, exits = len(legs.exit_to_zone), len(legs.exit_to_entry), len(legs.pair)
    ods, own_codes = len(destination), zone * (zones + entries)
    edges, count = np.empty((64 * (ods + entries), 3), np.int64), 0
    exit_time, best_entry = np.empty((1, legs.exit_to_zone.shape[1])), entry_time[0].copy()
    exit_time.fill(np.inf)
    starts = np.empty(max(entries, exits), np.int64)
    for od in range(ods):
        edges[count, 0], edges[count, 1], edges[count, 2] = 0, -1 - od, own_codes + destination[od]
        count += best_od[od] < np.inf
    for e in range(entries):
        edges[count, 0], edges[count, 1], edges[count, 2] = 0, 1 + e, own_codes + zones + e
        count += best_entry[e] < np.inf

    vertex, layer = 1, 0  # the first of this layer's entries, which its exits follow
    while exits:
        reached = _finite(entry_time, entries, starts)
        if not len(reached):
            break
        for x in range(exits):
            edges = _with_room(edges, count + entries)
            code = legs.on_pairs + (layer * exits + x) * entries
            exit_time[0, x], count = _admit(
                entry_time, reached, legs.pair, x, best_exit[x], legs.window_min,
                edges, count, vertex, vertex + entries + x, code,
            )  # fmt: skip
        vertex, layer, is_routed = vertex + entries, layer + 1, True
        reached = _finite(exit_time, exits, starts)
        for od in range(ods):
            if layer <= legs.max_entries or best_od[od] == np.inf:
                edges = _with_room(edges, count + exits)
                time, count = _admit(
                    exit_time, reached, legs.exit_to_zone, destination[od], best_od[od],
                    legs.window_min, edges, count, vertex, -1 - od,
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
    return _packed(edges[:count], vertex + max(entries, exits), ods)


@kernel
def _finite(time: Floats, size: int, out: Ints) -> Ints:
    count = 0
    for gate in range(size):
        out[count] = gate
        count += time[0, gate] < np.inf
    return out[:count]


@kernel
def _with_room(edges: Ints, needed: int) -> Ints:
    if needed < len(edges):
        return edges
    larger = np.empty((2 * needed, 3), np.int64)
    for edge in range(len(edges)):
        for part in range(3):
            larger[edge, part] = edges[edge, part]
    return larger


@bare_kernel
def _admit(
    time: Floats, reached: Ints, leg: Floats, end: int, best: float, window_min: float,
    edges: Ints, count: int, first_tail: int, head: int, first_code: int,
) -> tuple[float, int]:  # fmt: skip
    fastest = least_sum(time, 0, leg, end)
    limit = min(best - TIE_MIN, fastest + window_min + TIE_MIN)
    if fastest >= limit:
        return np.inf, count
    for start in reached:
        edges[count, 0], edges[count, 1], edges[count, 2] = (
            first_tail + start,
            head,
            first_code + start,
        )
        count += time[0, start] + leg[end, start] < limit
    return fastest, count


@kernel
def _packed(edges: Ints, gate_vertices: int, ods: int) -> tuple[Indices, Indices, Indices, Indices]:
    """Sorts by head the edges that lead to an OD pair."""
    arriving = np.zeros(gate_vertices + ods, np.int64)
    is_useful = np.zeros(len(arriving), np.bool_)
    for edge in range(len(edges) - 1, -1, -1):
        if edges[edge, 1] < 0:
            edges[edge, 1] = gate_vertices - 1 - edges[edge, 1]
            is_useful[edges[edge, 1]] = True
        arriving[edges[edge, 1]] += 1
        is_useful[edges[edge, 0]] |= is_useful[edges[edge, 1]]
    number, first = np.empty(len(arriving), np.uint32), np.zeros(len(arriving) + 1, np.uint32)
    vertex_count = target_count = 0
    for vertex in range(len(arriving)):
        if is_useful[vertex]:
            number[vertex] = vertex_count
            first[vertex_count + 1] = first[vertex_count] + arriving[vertex]
            arriving[vertex] = first[vertex_count]  # now where its next edge goes
            vertex_count, target_count = vertex_count + 1, target_count + (vertex >= gate_vertices)
    tail, item = np.empty(first[vertex_count], np.uint32), np.empty(first[vertex_count], np.uint32)
    for edge in range(len(edges)):
        head = edges[edge, 1]
        if is_useful[head]:
            tail[arriving[head]], item[arriving[head]] = number[edges[edge, 0]], edges[edge, 2]
            arriving[head] += 1
    targets = np.empty(target_count, np.uint32)
    for target in range(target_count):
        targets[target] = vertex_count - target_count + target
    return first[: vertex_count + 1], tail, item, targets
