"""A log-normal spread of the value of time within a class, as segments of equal size."""

from __future__ import annotations

import numpy as np
from scipy.special import ndtr, ndtri

from ..base.arrays import Floats
from ..study.study import VehicleClass


def segment_values(vehicle_class: VehicleClass) -> Floats:
    """The mean value of time of each segment. They average to the class's value."""
    count = vehicle_class.segment_count
    below = ndtr(ndtri(np.linspace(0, 1, count + 1)) - vehicle_class.value_of_time_sigma)
    return vehicle_class.value_of_time * count * np.diff(below)
