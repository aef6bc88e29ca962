"""The inner loops of the route search. Each has a compiled twin that gives the very same digits."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...base.arrays import Floats, Ints, batches
from ...base.engine import uses_numba
from ...network.graph import LeastCosts
from .routes import LINK_SEED, Keys, Sparse, incidence, key_sums, random_keys

# Working arrays of this many numbers stay in the processor's cache.
_CELLS_AT_ONCE = 32_768


def min_plus(left: Floats, right: Floats) -> Floats:
    """Multiply matrices with `min` in place of the sum and `+` in place of the product."""
    least = np.full((len(left), right.shape[1]), np.inf)
    if uses_numba():
        from .search_kernels import fill_min_plus

        fill_min_plus(np.ascontiguousarray(left), np.ascontiguousarray(right), least)
        return least
    for rows in batches(len(left), 1 + _CELLS_AT_ONCE // (1 + right.shape[1])):
        block, via = least[rows], np.empty_like(least[rows])
        for middle in np.flatnonzero(np.isfinite(left[rows]).any(axis=0)):
            np.minimum(block, np.add(left[rows, middle, None], right[middle], out=via), out=block)
    return least


def least_sums(
    left: Floats, left_row: Ints, right: Floats, right_row: Ints, limit: Floats | None = None
) -> tuple[Floats, Ints]:
    """Find the least of each `left[left_row] + right[right_row]`, and the first column that has it.

    Both tables must be `padded` with infinity. A column is sure only if its sum is under `limit`.
    """
    least = np.full(len(left_row), np.inf) if limit is None else limit.copy()
    column = np.zeros(len(left_row), np.intp)
    if uses_numba():
        from .search_kernels import fill_least_sums

        fill_least_sums(left, left_row, right, right_row, least, column)
        return least, column
    for rows in batches(len(least), 1 + _CELLS_AT_ONCE // left.shape[1]):
        sums = left.take(left_row[rows], axis=0)
        sums += right.take(right_row[rows], axis=0)
        column[rows] = sums.argmin(axis=1)
        least[rows] = sums[np.arange(len(sums)), column[rows]]
    return least, column


class Tracer:
    """Finds a least-cost leg from the costs alone, by walking back along the links that fit."""

    def __init__(self, least: LeastCosts) -> None:
        graph, self._least = least.graph, least
        by_head = np.argsort(graph.head, kind="stable")
        self._first = np.searchsorted(graph.head[by_head], np.arange(graph.vertex_count + 1))
        self._tail, self._link = graph.tail[by_head], graph.links[by_head].astype(np.int32)
        self._cost, self._link_count = least.link_cost[self._link], len(least.link_cost)
        self._key = random_keys(self._link_count, LINK_SEED)

    def legs(self, start: Ints, end: Ints) -> tuple[Sparse, Keys]:
        """Trace `links[leg, link]` between these nodes, and sum each leg's link keys.

        A leg has no links where there is no way.
        """
        least = self._least
        row = least.row(start)
        has_links = (start != end) & np.isfinite(least.cost[row, end])
        root = np.where(has_links, least.graph.start[start], end)
        if uses_numba():
            from .search_kernels import trace

            edges = self._first, self._tail, self._cost, self._link
            first, links, key = trace(least.cost, *edges, self._key, row, root, end)
            return incidence(first, links, self._link_count), key
        matrix = incidence(*self._walk(row, root, end), self._link_count)
        return matrix, key_sums(matrix, self._key)

    def _walk(self, row: Ints, root: Ints, vertex: Ints) -> tuple[Ints, Any]:
        """Walk back along all legs at once, one hop at a time."""
        labels, width = self._least.cost.ravel(), self._least.cost.shape[1]
        leg, offset, hops = np.arange(len(row)), row * width, []
        length = np.zeros(len(row), np.intp)
        for hop in range(width + 1):
            goes_on = vertex != root
            if not goes_on.all():
                length[leg[~goes_on]] = hop
                leg, offset, root, vertex = (each[goes_on] for each in (leg, offset, root, vertex))
            if not len(leg):
                break
            edge, stop = self._first.take(vertex), self._first.take(vertex + 1)
            best = labels.take(offset + self._tail.take(edge)) + self._cost.take(edge)
            at = np.flatnonzero(edge + 1 < stop)
            alternative = edge[at] + 1
            while len(at):
                tail_min = labels.take(offset.take(at) + self._tail.take(alternative))
                via = tail_min + self._cost.take(alternative)
                wins = np.flatnonzero(via < best.take(at))
                best[at[wins]], edge[at[wins]] = via[wins], alternative[wins]
                more = np.flatnonzero(alternative + 1 < stop.take(at))
                at, alternative = at.take(more), alternative.take(more) + 1
            hops.append((leg, edge))
            vertex = self._tail.take(edge)
        else:
            raise ArithmeticError("Link costs are too unlike to tell which way is cheapest.")
        first, links = np.append(0, np.cumsum(length)), np.empty(length.sum(), np.int32)
        for hop, (leg, edge) in enumerate(hops):
            links[first.take(leg) + hop] = self._link.take(edge)
        return first, links
