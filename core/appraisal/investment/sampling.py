"""Latin hypercube samples (McKay, Beckman and Conover, 1979) of triangular distributions.

`scipy.stats.qmc` is missing from the oldest SciPy that QGIS ships with.
"""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...base.arrays import Floats
from ...study.investment import UNCERTAIN, Risk, ThreePointEstimate


def latin_hypercube(risk: Risk) -> pd.DataFrame:
    """Draw the uncertain inputs independently: a row for each draw, a column for each input."""
    random = np.random.RandomState(risk.seed)  # the one stream that NumPy promises not to change
    # Also for inputs that are certain, so that adding one leaves the others' draws as they were.
    chances = {
        name: (random.permutation(risk.draws) + random.random_sample(risk.draws)) / risk.draws
        for name in UNCERTAIN
    }
    return pd.DataFrame({name: _quantile(x, chances[name]) for name, x in risk.ranges.items()})


def one_at_a_time(risk: Risk) -> pd.DataFrame:
    """List the points of a tornado chart by input and level; first, all likely together."""
    likely = {name: values.likely for name, values in risk.ranges.items()}
    points = {("all", "likely"): likely}
    for name, values in risk.ranges.items():
        points |= {(name, end): {**likely, name: getattr(values, end)} for end in ("low", "high")}
    index = pd.MultiIndex.from_tuples(list(points), names=["input", "level"])
    return pd.DataFrame(list(points.values()), index)


def _quantile(values: ThreePointEstimate, chance: Floats) -> Floats:
    low, likely, high = values
    rising = low + np.sqrt(chance * (high - low) * (likely - low))
    falling = high - np.sqrt((1 - chance) * (high - low) * (high - likely))
    return np.where(chance * (high - low) <= likely - low, rising, falling)
