"""Emissions by the average-speed method (EMEP/EEA guidebook, chapter 1.A.3.b)."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats
from ..models.case import Case
from ..study.emissions import Emissions

_INSTANT_MIN = 1e-12


def grams_per_vehicle(case: Case, time_min: Floats, pollutant: str) -> Floats:
    """`grams[link, class, slot]` of "co2" or "nox", from `time_min[link, slot]`."""
    length_km = case.network.length_km[:, None]
    speed_kmh = 60 * length_km / np.maximum(time_min, _INSTANT_MIN)
    curves = [(c.emissions or Emissions()).curve(pollutant, c.pce) for c in case.classes]
    return np.stack([length_km * curve.grams_per_km(speed_kmh) for curve in curves], axis=1)
