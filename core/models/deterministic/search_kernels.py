"""Compiled least-cost searches: one surface tree for each origin, however many classes use it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ..compiled import bare_kernel, kernel
from .paths import Items, NewPaths
from .tree_kernels import Star, grow_tree

# A route is new only if it beats those in hand by more than rounding.
_BETTER = 1 - 1e-13


class Onward(NamedTuple):
    """The legs that are the same for every origin, with the trees that give their links."""

    entries: Ints  # nodes
    exits: Ints
    is_closed: Bools  # [node]
    pair_min: Floats  # [entry, exit], without the toll
    pair_item: Ints  # [entry, exit]
    between_min: Floats  # [exit, entry]
    to_zone_min: Floats  # [zone, exit]
    exit_trees: Items  # [exit, vertex]: the last edge, on the surface
    entry_trees: Items  # [entry, vertex]: the last edge, on tolled links


class Ods(NamedTuple):
    start: Ints  # nodes
    end: Ints
    origin: Ints  # zones
    destination: Ints


@kernel
def _reach_gates(
    onward: Onward,
    origin: int,
    least: Floats,
    toll_min: Floats,
    must_gain: bool,
    exit_min: Floats,
    entry_before: Ints,
    exit_before: Ints,
) -> None:
    """The least cost to each exit with at least one entry; if `must_gain`, only where that wins."""
    entry_min, is_new = np.empty(len(onward.entries)), np.ones(len(onward.entries), np.bool_)
    for e in range(len(entry_min)):
        node = onward.entries[e]
        entry_min[e] = np.inf if onward.is_closed[node] and node != origin else least[node]
    exit_before[:], entry_before[:] = -1, -1
    for x in range(len(exit_min)):
        exit_min[x] = least[onward.exits[x]] if must_gain else np.inf
    has_improved, goes_on = np.zeros(len(exit_min), np.bool_), True
    while goes_on:
        goes_on = False
        for e in range(len(entry_min)):
            if is_new[e]:
                is_new[e] = False
                for x in range(len(exit_min)):
                    via = entry_min[e] + onward.pair_min[e, x] + toll_min[onward.pair_item[e, x]]
                    if via < exit_min[x]:
                        exit_min[x], entry_before[x], has_improved[x] = via, e, True
        for x in range(len(exit_min)):
            if has_improved[x]:
                has_improved[x] = False
                for e in range(len(entry_min)):
                    via = exit_min[x] + onward.between_min[x, e]
                    if via < entry_min[e]:
                        entry_min[e], exit_before[e], is_new[e], goes_on = via, x, True, True


@bare_kernel
def _trace(star: Star, last: Items, vertex: int, items: Items, size: int) -> int:
    while last[vertex] >= 0:
        items[size], vertex = star.link[last[vertex]], star.tail[last[vertex]]
        size += 1
    return size


@bare_kernel
def _is_repeat(new: NewPaths, count: int, od_first: int) -> bool:
    """Whether another class has just found the same path as number `count`."""
    start = new.stop[count - 1] if count else 0
    for other in range(od_first, count):
        at = new.stop[other - 1] if other else 0
        if new.stop[other] - at == new.stop[count] - start:
            step = 0
            while (
                start + step < new.stop[count] and new.items[at + step] == new.items[start + step]
            ):
                step += 1
            if start + step == new.stop[count]:
                return True
    return False


@kernel
def find_routes(
    surface: Star,
    tolled: Star,
    cost: Floats,
    onward: Onward,
    ods: Ods,
    low: int,
    high: int,
    classes: Ints,
    slot: int,
    item_min: Floats,
    in_hand_min: Floats,
    least_min: Floats,
    orders: Items,
) -> NewPaths:
    """Fill `least_min` for the OD pairs `low` to `high`, and return the routes not yet in hand.

    `item_min` is `[class, item]`, and `orders` holds each zone's previous tree.
    """
    _, _, slots, kinds = least_min.shape
    vertices, exit_count, count, size = len(surface.first) - 1, len(onward.exits), 0, 0
    least, last = np.empty(vertices), np.empty(vertices, np.int32)
    exit_min = np.empty((len(classes), exit_count))
    entry_before = np.empty(exit_min.shape, np.intp)
    exit_before = np.empty((len(classes), len(onward.entries)), np.intp)
    useful, useful_count = np.empty(exit_min.shape, np.intp), np.zeros(len(classes), np.intp)
    most = (high - low) * len(classes) * kinds
    leg_room = len(surface.head) + len(tolled.head) + 1
    new = NewPaths(
        np.empty(most, np.intp),
        np.empty(most, np.intp),
        np.empty(8 * most + 2 * leg_room, np.int32),
    )
    for od in range(low, high):
        origin, end, od_first = ods.start[od], ods.end[od], count
        if od == low or ods.origin[od] != ods.origin[od - 1]:
            grow_tree(surface, cost, surface.start[origin], least, last, orders[ods.origin[od]])
            least[origin], last[origin] = 0.0, -1
            for k in range(len(classes) if exit_count else 0):
                charges = item_min[classes[k]]
                _reach_gates(
                    onward,
                    origin,
                    least,
                    charges,
                    kinds == 1,
                    exit_min[k],
                    entry_before[k],
                    exit_before[k],
                )
                reached = np.flatnonzero(entry_before[k] >= 0)
                useful[k, : len(reached)], useful_count[k] = reached, len(reached)
        for k in range(len(classes)):
            tolled_min, last_exit = np.inf, -1
            for at in range(useful_count[k]):
                via = (
                    exit_min[k, useful[k, at]]
                    + onward.to_zone_min[ods.destination[od], useful[k, at]]
                )
                if via < tolled_min:
                    tolled_min, last_exit = via, useful[k, at]
            for kind in range(kinds):
                is_tolled = kind == 1 or (kinds == 1 and tolled_min < least[end])
                found_min = tolled_min if is_tolled else least[end]
                least_min[od, classes[k], slot, kind] = found_min
                if not found_min < _BETTER * in_hand_min[od, classes[k], slot, kind]:
                    continue
                x, node, at = last_exit if is_tolled else -1, end, size
                while True:
                    if at + leg_room > len(new.items):
                        new = NewPaths(new.cell, new.stop, np.concatenate((new.items, new.items)))
                    if x < 0:
                        break
                    e = entry_before[k, x]
                    at = _trace(surface, onward.exit_trees[x], node, new.items, at)
                    at = _trace(tolled, onward.entry_trees[e], onward.exits[x], new.items, at)
                    new.items[at] = onward.pair_item[e, x]
                    x, node, at = exit_before[k, e], onward.entries[e], at + 1
                new.stop[count] = _trace(surface, last, node, new.items, at)
                if count == od_first or not _is_repeat(new, count, od_first):
                    new.cell[count], size = (od * slots + slot) * kinds + kind, new.stop[count]
                    count += 1
    return NewPaths(new.cell[:count].copy(), new.stop[:count].copy(), new.items[:size].copy())
