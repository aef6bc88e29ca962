"""Interpolates between solved draws: a cubic polyharmonic spline (Duchon, 1977) on a quadratic."""

from __future__ import annotations

from itertools import combinations_with_replacement

import numpy as np
from scipy.spatial.distance import cdist

from ...base.arrays import Floats


def interpolated(known: Floats, values: Floats, points: Floats) -> Floats:
    """`[point, figure]` from `values[known point, figure]`. Each axis should span about 1."""
    terms = _quadratic_terms(known)
    corner = np.zeros((terms.shape[1],) * 2)
    system = np.block([[cdist(known, known) ** 3, terms], [terms.T, corner]])
    weights = np.linalg.pinv(system)[:, : len(known)] @ values
    return np.hstack([cdist(points, known) ** 3, _quadratic_terms(points)]) @ weights


def farthest_first(points: Floats, known_count: int) -> list[int]:
    """The positions after the first few, each the farthest from all before it (Gonzalez, 1985)."""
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
