"""Whole routes, as the rows of sparse matrices."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

import numpy as np
import pandas as pd
from scipy.sparse import csc_matrix, csr_matrix

from ...base.arrays import Floats, Ints
from ...base.compat import NDArray

Keys = NDArray[np.int64]
Sparse = Any
LINK_SEED, PAIR_SEED, COST_SEED = range(3)

# A product converts its matrix to floats. Blocks of this many entries share one array of ones.
_BLOCK_ENTRIES = 1 << 20


@cache
def random_keys(count: int, seed: int) -> Keys:
    """Draw keys whose sums, which wrap round, tell sets apart: Zobrist hashing."""
    limits = np.iinfo(np.int64)
    return np.random.default_rng(seed).integers(limits.min, limits.max, count, np.int64)


@cache
def _ones(count: int) -> Floats:
    return np.ones(count)


def key_sums(matrix: Sparse, key: Keys) -> Keys:
    return np.diff(np.append(0, np.cumsum(key[matrix.indices]))[matrix.indptr])


def incidence(first: Any, columns: Any, column_count: int) -> Sparse:
    """Build a matrix with 1 in row `r` at `columns[first[r]:first[r + 1]]`, which may repeat."""
    return _unchecked(csr_matrix, np.ones(len(columns), np.int8), columns, first, column_count)


def stacked(matrices: Sequence[Sparse]) -> Sparse:
    offsets = np.cumsum([0, *(len(matrix.indices) for matrix in matrices)])
    first = [[0], *(matrix.indptr[1:] + offset for matrix, offset in zip(matrices, offsets))]
    columns = np.concatenate([matrix.indices for matrix in matrices])
    return incidence(np.concatenate(first), columns, matrices[0].shape[1])


def _unchecked(layout: Any, values: Any, indices: Any, first: Any, width: int) -> Sparse:
    """Build a matrix without SciPy's constructor, which would scan indices and copy views."""
    shape = (len(first) - 1, width) if layout is csr_matrix else (width, len(first) - 1)
    matrix, index_type = layout(shape, dtype=values.dtype), np.int32
    if len(indices) > np.iinfo(index_type).max:
        raise MemoryError("The routes of one slot have more links than can be counted.")
    matrix.data, matrix.indices = values, indices.astype(index_type, copy=False)
    matrix.indptr = first.astype(index_type, copy=False)
    return matrix


@dataclass(frozen=True)
class RouteMatrix:
    """A set of routes. It never changes, so slots, solves and warm starts can share it."""

    links: Sparse  # [route, link]
    pairs: Sparse  # [route, ramp pair]
    link_key: Keys  # the sum of its links' `random_keys`
    key: Keys  # that, and of its pairs'

    @classmethod
    def of(cls, links: Sparse, pairs: Sparse) -> RouteMatrix:
        link_key = key_sums(links, random_keys(links.shape[1], LINK_SEED))
        pair_key = key_sums(pairs, random_keys(pairs.shape[1], PAIR_SEED))
        return cls(links, pairs, link_key, link_key + pair_key)

    @classmethod
    def empty_route(cls, link_count: int, pair_count: int) -> RouteMatrix:
        first, nothing = np.zeros(2, np.int32), np.empty(0, np.int32)
        return cls.of(*(incidence(first, nothing, count) for count in (link_count, pair_count)))

    @classmethod
    def joined(cls, parts: Sequence[RouteMatrix]) -> RouteMatrix:
        return cls(
            stacked([part.links for part in parts]),
            stacked([part.pairs for part in parts]),
            np.concatenate([part.link_key for part in parts]),
            np.concatenate([part.key for part in parts]),
        )

    def __len__(self) -> int:
        return len(self.key)

    def take(self, rows: Ints) -> RouteMatrix:
        return RouteMatrix(self.links[rows], self.pairs[rows], self.link_key[rows], self.key[rows])

    def including(self, others: RouteMatrix) -> tuple[RouteMatrix, Ints]:
        """Append those of `others` that are new, and tell where each of `others` now is."""
        distinct, keys = pd.factorize(others.key)
        match, position = pd.Index(keys).get_indexer(self.key), np.full(len(keys), -1, np.intp)
        position[match[match >= 0]] = np.flatnonzero(match >= 0)
        if not len(new := np.flatnonzero(position < 0)):
            return self, position[distinct]
        position[new] = len(self) + np.arange(len(new))
        others = others.take(representatives(distinct, len(keys))[new])
        return RouteMatrix.joined([self, others]), position[distinct]

    @property
    def entries(self) -> Ints:
        return np.diff(self.pairs.indptr)

    def sums(self, by_link: Floats) -> Floats:
        """Sum `by_link` along each route."""
        if not by_link.any():
            return np.zeros(len(self))
        by_link = np.ascontiguousarray(by_link)
        return np.concatenate([block @ by_link for _, block, _ in self._blocks])

    def loads(self, by_route: Floats) -> Floats:
        """Sum `by_route` on each link."""
        return np.sum([transposed @ by_route[rows] for rows, _, transposed in self._blocks], axis=0)

    def pair_sums(self, by_pair: Floats) -> Floats:
        route, pair = self._pair_entries
        return np.bincount(route, by_pair[pair], len(self)).astype(float, copy=False)

    def pair_loads(self, by_route: Floats) -> Floats:
        route, pair = self._pair_entries
        return np.bincount(pair, by_route[route], self.pairs.shape[1]).astype(float, copy=False)

    @cached_property
    def _pair_entries(self) -> tuple[Ints, Ints]:
        return np.repeat(np.arange(len(self)), self.entries), self.pairs.indices.astype(np.intp)

    @cached_property
    def _blocks(self) -> list[tuple[slice, Sparse, Sparse]]:
        first, link_count = self.links.indptr, self.links.shape[1]
        cuts = np.searchsorted(first, np.arange(0, first[-1], _BLOCK_ENTRIES))
        cuts = np.unique([0, *cuts, len(self)])
        ones, blocks = _ones(1 << int(np.diff(first[cuts]).max()).bit_length()), []
        for low, high in zip(cuts, cuts[1:]):
            columns = self.links.indices[first[low] : first[high]]
            parts = ones[: len(columns)], columns, first[low : high + 1] - first[low], link_count
            blocks.append(
                (slice(low, high), _unchecked(csr_matrix, *parts), _unchecked(csc_matrix, *parts))
            )
        return blocks


def representatives(group: Ints, group_count: int) -> Ints:
    """Find the position of the first member of each group."""
    position = np.zeros(group_count, np.intp)
    position[group[::-1]] = np.arange(len(group))[::-1]
    return position
