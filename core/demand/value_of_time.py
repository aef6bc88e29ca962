"""A log-normal spread of the value of time within a class, as discrete segments.

Automatic segments are narrow in the tails, as in an optimal quantiser (Panter and Dite, 1951),
for it is the few with a high value who pay a high toll.
"""

from __future__ import annotations

import numpy as np
from scipy.special import ndtr, ndtri

from ..base.arrays import Floats
from ..study.study import VehicleClass

# With few OD pairs the steps between segments do not average out, but more segments cost little.
_SEGMENT_BUDGET, _MAX_SEGMENTS = 400, 200


def segments_of(vehicle_class: VehicleClass, zones_by_slots: int) -> tuple[Floats, Floats]:
    """Return each segment's share of the trips, and its mean value of time in money a minute.

    `zones_by_slots`, the product of the two counts, sets the number of automatic segments.
    """
    count, sigma = vehicle_class.segment_count, vehicle_class.value_of_time_sigma
    if count == 1:
        return np.ones(1), np.array([vehicle_class.value_of_time])
    if vehicle_class.segments is None:
        count = int(np.clip(_SEGMENT_BUDGET // max(zones_by_slots, 1), count, _MAX_SEGMENTS))
    limits = ndtri(np.linspace(0, 1, count + 1))  # in standard deviations of the logarithm
    if vehicle_class.segments is None:
        limits = np.sqrt(3) * limits + min(sigma, 2) / 2
    share = np.diff(ndtr(limits))
    return share, vehicle_class.value_of_time * np.diff(ndtr(limits - sigma)) / share
