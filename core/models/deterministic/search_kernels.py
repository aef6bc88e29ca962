"""The compiled twins of `search_steps.py`."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...base.arrays import Floats, Ints
from ..compiled import bare_kernel, kernel
from ..lane_kernels import least_sum
from .routes import Keys


@bare_kernel
def fill_min_plus(left: Floats, right: Floats, least: Floats) -> None:
    for row in range(len(left)):
        for middle in range(len(right)):
            so_far = left[row, middle]
            if so_far < np.inf:
                for column in range(right.shape[1]):
                    via, best = so_far + right[middle, column], least[row, column]
                    least[row, column] = via if via < best else best


@bare_kernel
def fill_least_sums(
    left: Floats, left_row: Ints, right: Floats, right_row: Ints, least: Floats, column: Ints
) -> None:
    """Fill `least` and `column` as `least_sums` does. `least` holds the limits at first."""
    for at in range(len(least)):
        a, b, first, limit = left_row[at], right_row[at], 0, least[at]
        total = least[at] = least_sum(left, a, right, b)
        while total < limit and left[a, first] + right[b, first] > total:
            first += 1
        column[at] = first


@kernel
def trace(
    labels: Floats,
    first_edge: Ints,
    tail: Ints,
    cost: Floats,
    link: Any,
    link_key: Keys,
    row: Ints,
    root: Ints,
    end: Ints,
) -> tuple[Ints, Any, Keys]:
    """Trace legs over edges sorted by head. Return where each starts, their links and keys."""
    width = labels.shape[1]
    first, key = np.zeros(len(row) + 1, np.intp), np.zeros(len(row), np.int64)
    links, size = np.empty(32 * len(row) + width, np.int32), 0
    # Legs from one root share most of their links, so each vertex's choice is remembered.
    best_edge, known_row = np.empty(width, np.intp), np.full(width, -1)
    for leg in range(len(row)):
        if size + width > len(links):
            links = np.concatenate((links, links))
        vertex, total, tree, limit = np.uintp(end[leg]), 0, row[leg], size + width
        while vertex != np.uintp(root[leg]):
            if known_row[vertex] != tree:
                best, known_row[vertex] = np.inf, tree
                for edge in range(first_edge[vertex], first_edge[vertex + np.uintp(1)]):
                    via = labels[tree, np.uintp(tail[edge])] + cost[edge]
                    if via < best:
                        best, best_edge[vertex] = via, edge
            if size == limit:
                raise ArithmeticError("Link costs are too unlike to tell which way is cheapest.")
            chosen = np.uintp(best_edge[vertex])
            links[size], vertex = link[chosen], np.uintp(tail[chosen])
            total += link_key[np.uintp(link[chosen])]
            size += 1
        first[leg + 1], key[leg] = size, total
    return first, links[:size], key
