"""Iterative proportional fitting of a table to its row and column totals (Furness, 1965)."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ..base.arrays import Floats

_TOLERANCE = 1e-9
_MOST_ROUNDS = 2000
# Totals that no table can meet drive the factors apart without end.
_LARGEST_FACTOR = 1e120


def balancing_factors(
    seed: Any, origins: Floats, destinations: Floats, tick: Callable[[], None]
) -> tuple[Floats, Floats]:
    """Find `a` and `b` with which `a[i] * seed[i, j] * b[j]` has the given totals.

    `seed` is dense or sparse. Where both cannot be met the origins are, so check the result.
    """
    by_column = (destinations > 0).astype(float)
    by_row = divided(origins, seed @ by_column)
    for _ in range(_MOST_ROUNDS):
        tick()
        arriving = seed.T @ by_row
        is_met = np.abs(arriving * by_column - destinations) <= _TOLERANCE * destinations
        if is_met.all() or max(by_row.max(), by_column.max()) > _LARGEST_FACTOR:
            break
        by_column = divided(destinations, arriving)
        by_row = divided(origins, seed @ by_column)
    return by_row, by_column


def balanced(
    seed: Floats, origins: Floats, destinations: Floats, tick: Callable[[], None]
) -> Floats:
    by_row, by_column = balancing_factors(seed, origins, destinations, tick)
    return by_row[:, None] * seed * by_column


def divided(amount: Any, by: Any) -> Floats:
    """Divide, giving 0 where there is nothing to divide by."""
    return np.divide(amount, by, out=np.zeros(np.broadcast(amount, by).shape), where=by > 0)
