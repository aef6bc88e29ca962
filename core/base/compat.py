"""What NumPy and SciPy lack on Ubuntu 22.04 and in QGIS's Python 3.9 bundle for macOS."""

from __future__ import annotations

from collections.abc import Iterable
from types import GenericAlias
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

from .libraries import version_of

__all__ = ["NDArray", "object_array", "spread_points"]

if TYPE_CHECKING or version_of(np) >= (1, 21):
    from numpy.typing import NDArray
else:
    NDArray = GenericAlias(np.ndarray, TypeVar("Scalar"))


def object_array(items: Iterable[Any], count: int) -> NDArray[Any]:
    if version_of(np) >= (1, 23):
        return np.fromiter(items, object, count)
    array = np.empty(count, object)
    for position, item in enumerate(items):
        array[position] = item
    return array


def spread_points(count: int, dimensions: int) -> NDArray[np.float64]:
    """Spread points in the unit cube: a Halton sequence, or seeded at random before SciPy 1.7."""
    try:
        from scipy.stats import qmc
    except ImportError:
        return np.random.default_rng(0).random((count, dimensions))
    return qmc.Halton(dimensions, seed=0).random(count)
