"""First-in, first-out point queues (Vickrey, 1969). Time is in steps from the period's start."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...base.arrays import Floats


def waits(inflow_pcu: Floats, capacity_pcu: Floats) -> Floats:
    """Work out `wait[link, boundary]` of a vehicle that enters just as a step begins, in steps.

    Capacity is for one step. The table goes on until every queue has cleared.
    """
    full = np.flatnonzero(inflow_pcu.max(axis=1) > capacity_pcu)
    surplus = np.zeros((len(full), inflow_pcu.shape[1] + 1))
    np.cumsum(inflow_pcu[full] / capacity_pcu[full, None] - 1, axis=1, out=surplus[:, 1:])
    # Lindley's recursion: a queue is the surplus since the link was last clear.
    surplus -= np.minimum.accumulate(surplus, axis=1)
    draining = np.arange(1, np.ceil(surplus[:, -1].max(initial=0)) + 1)
    wait = np.zeros((len(inflow_pcu), surplus.shape[1] + len(draining)), inflow_pcu.dtype)
    wait[full] = np.hstack([surplus, np.maximum(surplus[:, -1:] - draining, 0)])
    return wait


def step_means(at_boundaries: Floats) -> Floats:
    return (at_boundaries[:, :-1] + at_boundaries[:, 1:]) / 2


def added(first: Floats, second: Floats) -> Floats:
    """Add two tables that may end at different steps. One of them is overwritten."""
    longer, shorter = sorted((first, second), key=lambda table: -table.shape[-1])
    longer[..., : shorter.shape[-1]] += shorter
    return longer


class Curves:
    """A function of time for each link: straight within a step, and level after the last."""

    def __init__(self, at_boundaries: Floats, dtype: Any) -> None:
        self._width = at_boundaries.shape[1]
        # Packed as one complex number, a value and its slope are fetched together.
        self._table = at_boundaries.astype(np.result_type(dtype, np.complex64))
        values = at_boundaries.ravel()
        np.subtract(values[1:], values[:-1], out=self._table.ravel().imag[:-1])
        self._table.imag[:, -1] = 0

    def at(self, link: Any, time: Floats) -> Floats:
        """Look up the values for `link[row]` at `time[row, column]`, which rises along a row."""
        step = np.floor(time)
        if step[:, -1].max(initial=0) >= self._width:
            np.minimum(step, self._width - 1, out=step)
        cell = step.astype(np.int32)
        cell += (link * self._width)[:, None]
        value_and_slope = self._table.take(cell, mode="clip")
        value = np.subtract(time, step, out=step)
        value *= value_and_slope.imag
        value += value_and_slope.real
        return value
