"""Trips that answer to their cost: `q = q0 exp(e (S - S0) / C0)`.

`S` is a trip's expected cost, and `S0` the baseline's. `C0` is the baseline's least cost, tolls
included, so `e` is the point elasticity there. Costs are in minutes.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import exprel

from ..base.arrays import Floats


@dataclass(frozen=True)
class DemandCurve:
    """The trips' answer to their cost. Arrays are `[class, od]`."""

    baseline_min: Floats  # S0
    rate: Floats  # e / C0, for each minute; 0 where the trips are fixed

    @classmethod
    def through(
        cls, expected_min: Floats, least_min: Floats, slot_trips: Floats, elasticity: Floats
    ) -> DemandCurve:
        """Fit the curve through a baseline. Where that has no trips or no route, the table holds.

        `least_min` and `slot_trips` are `[slot, class, od]`: `C0` is their weighted mean.
        """
        total_min = (slot_trips * np.where(slot_trips > 0, least_min, 0)).sum(axis=0)
        rate = elasticity[:, None] * slot_trips.sum(axis=0) / np.where(total_min, total_min, np.inf)
        return cls(expected_min, rate)

    def factor(self, expected_min: Floats) -> Floats:
        """Return the factor on the table's trips at these expected costs."""
        return np.exp(self.rate * (expected_min - self.baseline_min))


def equivalent_cost_min(baseline_min: Floats, cost_min: Floats, factor: Floats) -> Floats:
    """Find the cost at which the table's trips would lose as much surplus as the real ones do.

    That is the area beside the curve from the baseline to `cost_min`, where the trips are `factor`
    times the table's.
    """
    return baseline_min + (cost_min - baseline_min) * exprel(np.log(np.maximum(factor, 1e-300)))
