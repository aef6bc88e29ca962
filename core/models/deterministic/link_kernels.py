"""Compiled delay curves, and link times that follow each shift of flow."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Ints
from ...network.delay import DAVIDSON_LIMIT, Bpr, Davidson, Delay
from ..compiled import bare_kernel

_BPR, _DAVIDSON, _MARGINAL_DAVIDSON, _QV = range(4)
# Columns of `Links.state`.
FLOW, TIME, SLOPE, _EXACT_AT = range(4)
# A time follows its tangent until the flow has moved by this share.
_DRIFT = 0.002


class Links(NamedTuple):
    """Rows are `slot * items + item`. A ramp pair is an item that takes no time."""

    state: Floats  # [row, column]: PCU, minutes, minutes a PCU, and the PCU last worked out exactly
    curve: Ints
    numbers: Floats  # [row]: free time, capacity, and two numbers of the curve
    points: Floats  # [point, v or speed] of all QV curves, whose two numbers are a range here

    @classmethod
    def of(cls, delay: Delay, item_count: int) -> Links:
        link_count, slots = delay.capacity_pcu.shape
        curve, numbers = np.zeros(item_count, np.intp), np.ones((slots, item_count, 4))
        numbers[:, :, 0] = 0.0
        numbers[:, :link_count, 0], numbers[:, :link_count, 1] = (
            delay.free_time_min.T,
            delay.capacity_pcu.T,
        )
        points = np.empty((0, 2))
        for links, own in delay.curves:
            if isinstance(own, Bpr):
                numbers[:, links, 2:] = np.column_stack([own.alpha, own.beta])
            elif isinstance(own, Davidson):
                curve[links], numbers[:, links, 2] = (
                    _MARGINAL_DAVIDSON if own.is_marginal else _DAVIDSON,
                    own.j,
                )
            else:
                curve[links], numbers[:, links, 2:] = _QV, (len(points), len(points) + len(own.v))
                points = np.concatenate([points, np.column_stack([own.v, own.speed])])
        return cls(
            np.zeros((slots * item_count, 4)), np.tile(curve, slots), numbers.reshape(-1, 4), points
        )


@bare_kernel
def work_out(links: Links, row: int) -> None:
    free_min, capacity = links.numbers[row, 0], links.numbers[row, 1]
    a, b, curve = links.numbers[row, 2], links.numbers[row, 3], links.curve[row]
    v = max(links.state[row, FLOW], 0.0) / capacity
    if curve == _BPR:
        rise = a * v**b
        factor, slope = 1 + rise, b * rise / v if v > 1e-9 else a * b * 1e-9 ** (b - 1)
    elif curve == _QV:
        point, fall = int(a), 0.0
        while point + 1 < b and links.points[point + 1, 0] <= v:
            point += 1
        if point + 1 < b:
            fall = links.points[point, 1] - links.points[point + 1, 1]
            fall /= links.points[point + 1, 0] - links.points[point, 0]
        factor = 1 / (links.points[point, 1] - fall * (v - links.points[point, 0]))
        slope = fall * factor**2
    else:
        spare = 1 - min(v, DAVIDSON_LIMIT)
        rise, slope = 1 / spare, a / spare**2
        if curve == _MARGINAL_DAVIDSON:
            rise, slope = rise**2, 2 * slope / (spare if v < DAVIDSON_LIMIT else 1.0)
        factor = 1 + a * (rise - 1) + slope * max(v - DAVIDSON_LIMIT, 0.0)
    links.state[row, TIME], links.state[row, SLOPE] = free_min * factor, free_min * slope / capacity
    links.state[row, _EXACT_AT] = links.state[row, FLOW]


@bare_kernel
def update_link_times(links: Links, even_if_unmoved: bool) -> None:
    for row in range(len(links.curve)):
        if even_if_unmoved or links.state[row, FLOW] != links.state[row, _EXACT_AT]:
            work_out(links, row)


@bare_kernel
def add_flow(links: Links, rows: Ints, start: int, stop: int, offset: int, pcu: float) -> None:
    state = links.state
    for at in range(start, stop):
        row = np.uintp(offset + rows[at])
        state[row, FLOW] += pcu
        if abs(state[row, FLOW] - state[row, _EXACT_AT]) > _DRIFT * state[row, _EXACT_AT]:
            work_out(links, offset + rows[at])
        else:
            state[row, TIME] += pcu * state[row, SLOPE]


@bare_kernel
def sums(state: Floats, rows: Ints, start: int, stop: int, offset: int) -> tuple[float, float]:
    """The time and the slope along some rows."""
    time_min, slope = 0.0, 0.0
    for at in range(start, stop):
        row = np.uintp(offset + rows[at])
        time_min += state[row, TIME]
        slope += state[row, SLOPE]
    return time_min, slope
