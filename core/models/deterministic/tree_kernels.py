"""Compiled least-cost trees."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Ints
from ..compiled import kernel
from .paths import Items


class Star(NamedTuple):
    """A graph whose edges are sorted by tail."""

    first: Ints  # [vertex + 1]
    tail: Ints
    head: Ints
    link: Ints
    start: Ints  # [node]: the vertex from which it is left


@kernel
def grow_tree(
    star: Star, cost: Floats, root: int, least: Floats, last: Items, order: Items
) -> None:
    """Dijkstra's method, started from the root's previous tree, most of which still holds.

    `order` lists that tree's edges, parents first, up to a -1. It is brought up to date.
    """
    first, tail, head = star.first, star.tail, star.head
    least[:], last[:] = np.inf, -1
    least[root], old = 0.0, 0
    while order[old] >= 0:
        known = np.uintp(order[old])  # unsigned, so that numba does not allow for negative indices
        least[head[known]], last[head[known]] = least[tail[known]] + cost[known], known
        old += 1

    # A binary heap that leaves outdated entries in place. Its first key stops every rise.
    keys, heap = np.empty(2 * len(cost) + 3), np.empty(2 * len(cost) + 3, np.uintp)
    is_settled_anew, settled = np.zeros(len(least), np.bool_), np.empty(len(least), np.int32)
    keys[0], size, count = -np.inf, 0, 0
    low, high = (0, len(cost)) if old else (first[root], first[root + 1])
    while True:
        for edge in range(np.uintp(low), np.uintp(high)):
            vertex, via = np.uintp(head[edge]), least[np.uintp(tail[edge])] + cost[edge]
            if via < least[vertex]:
                least[vertex], last[vertex] = via, edge
                if first[vertex] < first[vertex + np.uintp(1)]:
                    size += 1
                    hole = size
                    while keys[hole >> 1] > via:
                        keys[hole], heap[hole], hole = keys[hole >> 1], heap[hole >> 1], hole >> 1
                    keys[hole], heap[hole] = via, vertex
        if not size:
            break
        key, vertex, moved_key, moved = keys[1], heap[1], keys[size], heap[size]
        keys[size], size, hole = np.inf, size - 1, 1
        while 2 * hole <= size:
            child = 2 * hole + (keys[2 * hole + 1] < keys[2 * hole])
            keys[hole], heap[hole], hole = keys[child], heap[child], child
        while keys[hole >> 1] > moved_key:
            keys[hole], heap[hole], hole = keys[hole >> 1], heap[hole >> 1], hole >> 1
        keys[hole], heap[hole] = moved_key, moved
        low, high = 0, 0
        if key == least[vertex]:
            low, high = first[vertex], first[vertex + np.uintp(1)]
            is_settled_anew[vertex], settled[count] = True, last[vertex]
            count += 1

    kept = 0
    for at in range(old):
        order[kept] = order[at]
        kept += not is_settled_anew[head[order[at]]]
    for at in range(count):
        order[kept + at] = settled[at]
    order[kept + count] = -1


@kernel
def grow_trees(star: Star, cost: Floats, roots: Ints) -> tuple[Floats, Items]:
    least = np.empty((len(roots), len(star.first) - 1))
    last, order = np.empty(least.shape, np.int32), np.empty(len(star.first), np.int32)
    for row in range(len(roots)):
        order[0] = -1
        grow_tree(star, cost, star.start[roots[row]], least[row], last[row], order)
    return least, last
