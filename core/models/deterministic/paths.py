"""The routes that the compiled solver holds, shared by all classes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Ints
from ...base.compat import NDArray

Items = NDArray[np.int32]


class NewPaths(NamedTuple):
    cell: Ints
    stop: Ints  # where each path's items end
    items: Items


class Paths(NamedTuple):
    """Sorted by *cell*, which is `(od * slots + slot) * kinds + kind`.

    A path is a run of `items`: its links, and its ramp pairs numbered after all links.
    """

    first: Ints  # [cell + 1]: where each cell's paths begin
    cell: Ints
    start: Ints
    stop: Ints
    items: Items
    flow: Floats  # [path, class], vehicles
    fixed_min: Floats  # [path, class]; infinite where it is closed to the class

    @classmethod
    def none(cls, cell_count: int, class_count: int) -> Paths:
        empty, by_class = np.empty(0, np.intp), np.empty((0, class_count))
        first = np.zeros(cell_count + 1, np.intp)
        return cls(first, empty, empty, empty, np.empty(0, np.int32), by_class, by_class)


def renewed(paths: Paths, is_kept: NDArray[np.bool_], found: Sequence[NewPaths]) -> Paths:
    """Drop some paths and add others, whose `fixed_min` is left as NaN to be filled in."""
    offsets = np.cumsum([len(paths.items), *(len(new.items) for new in found)])
    stop = np.concatenate(
        [paths.stop[is_kept], *(new.stop + at for new, at in zip(found, offsets))]
    )
    starts = (np.append(0, new.stop)[:-1] + at for new, at in zip(found, offsets))
    start = np.concatenate([paths.start[is_kept], *starts])
    cell = np.concatenate([paths.cell[is_kept], *(new.cell for new in found)])
    order = np.argsort(cell, kind="stable")
    blank = np.zeros((len(cell) - int(is_kept.sum()), paths.flow.shape[1]))
    return Paths(
        first=np.append(0, np.cumsum(np.bincount(cell, minlength=len(paths.first) - 1))),
        cell=cell.take(order),
        start=start.take(order),
        stop=stop.take(order),
        items=np.concatenate([paths.items, *(new.items for new in found)]),
        flow=np.concatenate([paths.flow[is_kept], blank]).take(order, axis=0),
        fixed_min=np.concatenate([paths.fixed_min[is_kept], blank + np.nan]).take(order, axis=0),
    )
