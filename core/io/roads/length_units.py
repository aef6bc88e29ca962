"""What a file's lengths and coordinates are in, where it does not say: each checks the other."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from pyproj import CRS, Geod, Transformer

from ...base.arrays import Floats
from ...study.sources import KM_PER_UNIT

DEGREES = "EPSG:4326"
_SAMPLE_LINES = 500
# A line measures less than its road where it is drawn straight. Kilometres and miles stay apart.
_DRAWN_SHARE = (0.72, 1.15)
# Test networks have made-up lengths, but a local grid read as degrees is out by far more.
_LOOSE_FACTOR = 5
_WIDEST_DEGREES = 5


def guess_length_unit(lengths: Floats, lines: Sequence[Floats], crs: CRS | str) -> str | None:
    """Find the unit in which `lengths` agree with their lines, each `xy[vertex, 2]`."""
    km_per_unit = _km_per_unit(lengths, lines, crs)
    low, high = _DRAWN_SHARE
    return next((unit for unit, km in KM_PER_UNIT.items() if low < km_per_unit / km < high), None)


def are_degrees(lengths: Floats, lines: Sequence[Floats]) -> bool:
    """Tell whether the coordinates can be longitude and latitude, given the links' lengths."""
    xy = np.concatenate(lines)
    xy = xy[np.isfinite(xy).all(axis=1)]
    if not (len(xy) and (np.abs(xy) <= (180, 90)).all() and (xy % 1).any()):
        return False
    if np.ptp(xy, axis=0).max() >= _WIDEST_DEGREES:
        return guess_length_unit(lengths, lines, DEGREES) is not None
    km_per_unit = _km_per_unit(lengths, lines, DEGREES)
    factors = km_per_unit / np.array(list(KM_PER_UNIT.values()))
    return bool(np.isnan(km_per_unit) or np.abs(np.log(factors)).min() < np.log(_LOOSE_FACTOR))


def _km_per_unit(lengths: Floats, lines: Sequence[Floats], crs: CRS | str) -> float:
    """Measure the median km per unit over a sample of the lines; NaN if none can be measured."""
    if CRS.from_user_input(crs).geodetic_crs is None:
        return np.nan
    to_degrees = Transformer.from_crs(crs, DEGREES, always_xy=True).transform
    ellipsoid, rows = Geod(ellps="WGS84"), np.flatnonzero(lengths > 0)
    ratios = [
        ellipsoid.line_length(*to_degrees(*lines[row].T.tolist())) / 1000 / lengths[row]
        for row in rows[:: len(rows) // _SAMPLE_LINES + 1]
    ]
    ratios = [ratio for ratio in ratios if 0 < ratio < np.inf]
    return float(np.median(ratios)) if ratios else np.nan
