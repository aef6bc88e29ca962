"""The choice of a departure step and a route, by nested logit (Ben-Akiva and Lerman, 1985)."""

from __future__ import annotations

import numpy as np
from scipy.special import ndtr

from ...base.arrays import Floats

# Beyond so many standard deviations, the chance of being late is 0 or 1 to rounding error.
_CERTAIN = {4: 5.0, 8: 8.0}  # by the bytes of a number


def late_chance(time_min: Floats, allowed_min: Floats, time_cv: float) -> Floats:
    """Find the chance that a time, normal around `time_min[route, step]`, exceeds `allowed_min`."""
    excess = time_min - allowed_min.astype(time_min.dtype)
    excess /= np.maximum(time_cv * time_min, 1e-9)
    chance = (excess > 0).astype(time_min.dtype)
    uncertain = np.flatnonzero(np.abs(excess) < _CERTAIN[time_min.itemsize])
    chance.put(uncertain, ndtr(excess.take(uncertain)))
    return chance


def choose(
    scaled_utility: Floats, ranks: list[slice], scale: float, step_utility: Floats, trips: Floats
) -> tuple[Floats, Floats]:
    """Split `trips[od]` into `departures[route, step]`; also return each pair's expected utility.

    `scaled_utility[route, step]` is `scale` times the part of the utility that depends on the
    route; it is overwritten. Each of `ranks` holds one route of each of the first OD pairs.
    """
    by_rank = [(scaled_utility[rank], rank.stop - rank.start) for rank in ranks]
    best = by_rank[0][0].copy()
    for of_rank, count in by_rank[1:]:
        np.maximum(best[:count], of_rank, out=best[:count])
    route_sum = np.zeros_like(best)
    for of_rank, count in by_rank:
        of_rank -= best[:count]
        route_sum[:count] += np.exp(of_rank, out=of_rank)
    best += np.log(route_sum)
    best /= scale
    best += step_utility.astype(best.dtype)
    best_step = best.max(axis=1)
    best -= best_step[:, None]
    weight = np.exp(best, out=best)
    step_sum = weight.sum(axis=1)
    weight /= route_sum
    weight *= (trips / step_sum).astype(best.dtype)[:, None]
    for of_rank, count in by_rank:
        of_rank *= weight[:count]
    return scaled_utility, best_step + np.log(step_sum)
