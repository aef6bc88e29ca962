"""The doubly constrained gravity model with exponential deterrence (Wilson, 1967).

Its decay is fitted so that the mean trip time is as observed (Hyman, 1969).
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq

from ..base.arrays import Bools, Floats
from ..base.errors import InputError
from ..base.i18n import tr
from .furness import balanced, divided

USUAL_DECAY_PER_MIN = 0.1
_STEEPEST_DECAY_PER_MIN = 3.2
_LARGEST_EXPONENT = 100.0
Tick = Callable[[], None]


@dataclass(frozen=True)
class ZoneCosts:
    """The costs `[origin, destination]` of one class's least-cost routes at free flow."""

    cost_min: Floats  # with tolls and the cost of distance; infinite where there is no route
    time_min: Floats  # 0 where there is no route

    @property
    def has_route(self) -> Bools:
        """Whether a route leads from each zone to each other zone."""
        return np.isfinite(self.cost_min) & ~np.eye(len(self.cost_min), dtype=bool)


@dataclass(frozen=True)
class TripEnds:
    """The ends of one group of trips, by zone. The two totals are equal."""

    origins: Floats
    destinations: Floats

    def scaled(self, factor: float) -> TripEnds:
        return TripEnds(self.origins * factor, self.destinations * factor)


def distribute(
    groups: Sequence[TripEnds], costs: ZoneCosts, is_external: Bools, decay: float, tick: Tick
) -> Floats:
    """Distribute `trips[origin, destination]`, none between externals. `decay` is per minute."""
    cost_min = costs.cost_min.copy()
    # A trip inside a zone takes half as long as one to its nearest neighbour.
    nearest_min = np.where(costs.has_route & (cost_min > 0), cost_min, np.inf).min(axis=1)
    np.fill_diagonal(cost_min, np.where(np.isfinite(nearest_min), nearest_min / 2, 0))
    is_possible = np.isfinite(cost_min) & ~(is_external[:, None] & is_external)
    exponent = np.minimum(decay * np.where(is_possible, cost_min, 0), _LARGEST_EXPONENT)
    seed = np.exp(-exponent) * is_possible
    return np.sum([balanced(seed, x.origins, x.destinations, tick) for x in groups], axis=0)


def through_trips(ends: TripEnds, costs: ZoneCosts, tick: Tick) -> Floats:
    """Distribute trips between external zones, no more than `ends` at either end.

    The longer the crossing the likelier it is: traffic seldom leaves beside where it came in.
    """
    trips, zones = np.zeros_like(costs.time_min), np.flatnonzero(ends.origins + ends.destinations)
    if len(zones) > 1:
        cells, destinations = np.ix_(zones, zones), ends.destinations[zones]
        seed = (costs.time_min * costs.has_route)[cells] ** 2
        crossing = balanced(seed, ends.origins[zones], destinations, tick)
        trips[cells] = crossing * np.minimum(divided(destinations, crossing.sum(axis=0)), 1)
    return trips


def mean_time_min(trips: Sequence[Floats], costs: Sequence[ZoneCosts], is_external: Bools) -> float:
    """Average the time of all classes' trips between two different zones inside the area."""
    is_inside = ~is_external[:, None] & ~is_external
    counted = [table * (is_inside & x.has_route) for table, x in zip(trips, costs)]
    minutes = sum((table * x.time_min).sum() for table, x in zip(counted, costs))
    return float(divided(minutes, np.sum(counted)))


def fit_decay(mean_min_at: Callable[[float], float], target_min: float) -> float:
    """Find the decay at which the mean trip time is `target_min`."""
    longest_min, steep = mean_min_at(0.0), USUAL_DECAY_PER_MIN
    while (shortest_min := mean_min_at(steep)) > min(target_min, longest_min):
        if steep >= _STEEPEST_DECAY_PER_MIN:
            break
        steep *= 2
    if not shortest_min <= target_min <= longest_min:
        message = tr(
            "No gravity model on these zones has a mean trip of {target:g} minutes. At free flow "
            'it can be from {least:.1f} to {most:.1f}. Change "mean_trip_min".'
        )
        least = mean_min_at(_STEEPEST_DECAY_PER_MIN)
        raise InputError(message.format(target=target_min, least=least, most=longest_min))
    return float(brentq(lambda decay: mean_min_at(decay) - target_min, 0, steep, xtol=1e-6))
