"""Interpolates between solved draws: a cubic polyharmonic spline (Duchon, 1977) on a quadratic."""

from __future__ import annotations

from itertools import combinations_with_replacement, product

import numpy as np
from scipy.spatial.distance import cdist

from ...base.arrays import Floats

_AXIS_WEIGHTS = (1.0, 0.3, 0.1)


def interpolated(known: Floats, values: Floats, points: Floats) -> Floats:
    """Interpolate `[point, figure]` from `values[known point, figure]`. Axes should span about 1.

    Revenue may turn sharply with one input and smoothly with the others. So each figure takes the
    weighting of the axes that best predicts its known values when left out (Rippa, 1999).
    """
    terms, count = _quadratic_terms(known), len(known)
    corner, fits, errors = np.zeros((terms.shape[1],) * 2), [], []
    for scale in (x for x in product(_AXIS_WEIGHTS, repeat=known.shape[1]) if max(x) == 1):
        system = np.block([[cdist(known * scale, known * scale) ** 3, terms], [terms.T, corner]])
        inverse = np.linalg.pinv(system)[:, :count]
        weights, basis = inverse @ values, cdist(points * scale, known * scale) ** 3
        fits.append(np.hstack([basis, _quadratic_terms(points)]) @ weights)
        errors.append(((weights[:count] / np.diag(inverse)[:, None]) ** 2).sum(axis=0))
    return np.array(fits)[np.argmin(errors, axis=0), :, np.arange(values.shape[1])].T


def farthest_first(points: Floats, known_count: int) -> list[int]:
    """Order the points after the known ones, each farthest from all before (Gonzalez, 1985)."""
    distance, order = cdist(points, points[:known_count]).min(axis=1), []
    distance[:known_count] = -1
    for _ in range(len(points) - known_count):
        order.append(farthest := int(distance.argmax()))
        distance = np.minimum(distance, cdist(points, points[[farthest]])[:, 0])
        distance[farthest] = -1
    return order


def term_count(axis_count: int) -> int:
    return (axis_count + 1) * (axis_count + 2) // 2


def _quadratic_terms(points: Floats) -> Floats:
    columns = [np.ones(len(points)), *points.T]
    return np.column_stack([a * b for a, b in combinations_with_replacement(columns, 2)])
