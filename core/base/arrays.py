"""Names for array types, and index helpers that NumPy lacks."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any, TypeVar

import numpy as np

from .compat import NDArray, object_array

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Bools = NDArray[np.bool_]
Objects = NDArray[Any]
Indices = NDArray[np.uint32]  # half the memory of Ints, for the longest arrays
Key = TypeVar("Key")
Item = TypeVar("Item")

# The width of a SIMD vector: how many numbers a compiled kernel works on at once.
LANES = 4


def objects(items: Sequence[Any]) -> Objects:
    """Make a flat array of the items, even if they are lists or arrays themselves."""
    return object_array(items, len(items))


def pair_keys(first: Ints, second: Ints, second_count: int) -> Ints:
    """Give each pair one number, 64 bits wide also where NumPy 1 on Windows gave 32."""
    return np.multiply(first, second_count, dtype=np.intp) + second


def ranges(starts: Ints, stops: Ints) -> Ints:
    """Join `arange(start, stop)` for every start and stop."""
    lengths = stops - starts
    return np.repeat(stops - np.cumsum(lengths), lengths) + np.arange(lengths.sum())


def batches(count: int, size: int) -> list[slice]:
    """Cut `range(count)` into slices of at most `size`."""
    return [slice(start, min(start + size, count)) for start in range(0, count, size)]


def grouped(keys: Iterable[Key], items: Iterable[Item]) -> defaultdict[Key, list[Item]]:
    """List the items that have each key, in their order. Any other key has an empty list."""
    groups = defaultdict(list)
    for key, item in zip(keys, items):
        groups[key].append(item)
    return groups


def alike(rows: Floats | Bools) -> list[Ints]:
    """Group the positions of equal rows."""
    groups = grouped((row.tobytes() for row in rows), range(len(rows)))
    return [np.array(group) for group in groups.values()]


def runs(values: Ints) -> Ints:
    """Find where each run of equal values starts, and where the last one ends."""
    return np.flatnonzero(np.diff(values, prepend=-1, append=-2))[: len(values) + 1]


def components(tail: Ints, head: Ints, count: int, connection: str = "weak") -> Ints:
    """Return each vertex's component in a graph. `connection` is "weak" or "strong"."""
    from scipy.sparse import coo_matrix, csgraph  # not earlier: reading a study needs no SciPy

    # Without repeats, on which SciPy's search for strong components may never end.
    arcs = np.unique(pair_keys(tail.astype(np.intp), head.astype(np.intp), count))
    graph = coo_matrix((np.ones(len(arcs)), np.divmod(arcs, count)), (count, count))
    return csgraph.connected_components(graph, connection=connection)[1]


def add_by(key: Ints, rows: Floats, key_count: int) -> Floats:
    """Sum the rows of each key."""
    sums = np.zeros((key_count, *rows.shape[1:]))
    for column in np.ndindex(rows.shape[1:]):
        sums[(..., *column)] = np.bincount(key, rows[(..., *column)], key_count)
    return sums


def widened(by_period: Floats, count: int, filling: Floats | float = 0.0) -> Floats:
    """Make a copy with exactly `count` periods, which are the last axis."""
    wider = np.empty((*by_period.shape[:-1], count), by_period.dtype)
    wider[..., : by_period.shape[-1]] = by_period[..., :count]
    wider[..., by_period.shape[-1] :] = filling
    return wider


def ratio(amount: Any, base: Any, otherwise: float = np.nan) -> Floats:
    return np.where(base > 0, amount / np.where(base > 0, base, 1), otherwise)


def or_else(values: Floats, fallback: Floats | float) -> Floats:
    """Take the fallback wherever a value is NaN."""
    return np.where(np.isnan(values), fallback, values)


def dot(left: Floats, right: Floats) -> float:
    """Sum the products without BLAS, whose threads would slow ours and change the last digits."""
    return float(np.einsum("i,i->", left.ravel(), right.ravel()))


def aligned(shape: tuple[int, ...]) -> Floats:
    """Make an empty array aligned to a cache line: a SIMD vector that straddles two is slow."""
    size = math.prod(shape)
    buffer = np.empty(size + 8)
    start = -buffer.ctypes.data % 64 // 8
    return buffer[start : start + size].reshape(shape)


def padded(table: Floats, filling: float | None = None) -> Floats:
    """Copy and widen to a multiple of LANES, with `filling` or else the last column repeated."""
    width = table.shape[1]
    wider = aligned((len(table), width + -width % LANES))
    wider[:, :width] = table
    for lane in range(width, wider.shape[1]):
        wider[:, lane] = table[:, -1] if filling is None else filling
    return wider
