"""Emissions by the average-speed method (EMEP/EEA guidebook, chapter 1.A.3.b)."""

from __future__ import annotations

import numpy as np
from scipy.sparse import coo_matrix

from ..base.arrays import Floats, Ints, add_by, components
from ..models.case import Case
from ..network.network import Network
from ..study.emissions import Curve, Emissions

_INSTANT_MIN = 1e-12


def grams_per_vehicle(
    case: Case, time_min: Floats, pollutant: str, queue_min: Floats | float = 0.0
) -> Floats:
    """Work out `grams[link, class, period]` of "co2" or "nox" from `time_min[link, period]`.

    `queue_min` is the part of the time that is spent in a point queue. Such a queue has no length,
    so it slows the whole stretch between junctions, however that is cut into links.
    """
    network = case.network
    curves = [(c.emissions or Emissions()).curve(pollutant, c.pce) for c in case.classes]
    link = network.length_km[:, None], network.free_time_min[:, None]
    grams = [_grams(curve, *link, time_min - queue_min) for curve in curves]
    if np.any(queue_min):
        stretch = _stretches(network)
        km, free_min = (add_by(stretch, x, len(x))[stretch] for x in link)
        for of_class, curve in zip(grams, curves):
            queued, free = (_grams(curve, km, free_min, free_min + x) for x in (queue_min, 0))
            of_class += np.maximum(queued - free, 0)  # a queue is never the cleaner way to drive
    return np.stack(grams, axis=1)


def _grams(curve: Curve, length_km: Floats, free_min: Floats, time_min: Floats) -> Floats:
    """Work out a vehicle's grams. Delay beyond the lowest speed emits at that speed's rate."""
    speed_kmh = 60 * length_km / np.maximum(time_min, _INSTANT_MIN)
    waiting_min = np.maximum(time_min - np.maximum(60 * length_km / curve.min_kmh, free_min), 0)
    grams_per_min = curve.grams_per_km(np.array(curve.min_kmh)) * curve.min_kmh / 60
    return length_km * curve.grams_per_km(speed_kmh) + waiting_min * grams_per_min


def _stretches(network: Network) -> Ints:
    """Number the stretches: links of one road type in a row, with no junction between them."""
    count = len(network.tail)
    ends, starts = (
        coo_matrix((np.ones(count), (np.arange(count), node)), (count, network.node_count))
        for node in (network.head, network.tail)
    )
    before, after = (ends @ starts.T).nonzero()
    is_onward = network.head[after] != network.tail[before]
    before, after = before[is_onward], after[is_onward]
    joins = (np.bincount(before)[before] == 1) & (np.bincount(after)[after] == 1)
    joins &= network.road_type[before] == network.road_type[after]
    return components(before[joins], after[joins], count)
