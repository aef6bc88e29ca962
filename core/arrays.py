"""Names for array types, and index helpers that NumPy lacks."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Bools = NDArray[np.bool_]
Objects = NDArray[Any]


def objects(items: Sequence[Any]) -> Objects:
    """A flat array of the items, even if they are lists or arrays themselves."""
    return np.fromiter(items, object, len(items))


def ranges(starts: Ints, stops: Ints) -> Ints:
    """Join `arange(start, stop)` for every start and stop."""
    lengths = stops - starts
    return np.repeat(stops - np.cumsum(lengths), lengths) + np.arange(lengths.sum())


def batches(count: int, size: int) -> list[slice]:
    """Cut `range(count)` into slices of at most `size`."""
    return [slice(start, min(start + size, count)) for start in range(0, count, size)]


def alike(rows: Floats | Bools) -> list[Ints]:
    """The positions of equal rows, in groups."""
    groups: dict[bytes, list[int]] = {}
    for position, row in enumerate(rows):
        groups.setdefault(row.tobytes(), []).append(position)
    return [np.array(group) for group in groups.values()]
