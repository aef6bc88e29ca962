"""Which side traffic keeps to, from where the oncoming traffic is."""

from __future__ import annotations

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree

from ...base.errors import Findings
from ...base.i18n import tr
from .segments import Nodes, Segments

_LEAST_APART_M, _MOST_APART_M = 3, 60
_METRES_PER_RADIAN = 100  # weighs a difference of heading against one of place
_LEAST_MAJORITY, _LEAST_LENGTH_M = 0.75, 50


def driving_side(segments: Segments, nodes: Nodes, ways: pd.DataFrame, findings: Findings) -> str:
    left_m, right_m = _metres_by_side(segments, nodes, ways)
    if left_m > max(_LEAST_MAJORITY * (left_m + right_m), _LEAST_LENGTH_M):
        findings.note(tr("Traffic keeps left, to judge by the divided roads and roundabouts."))
        return "left"
    message = tr('Traffic is taken to keep right. If it keeps left, set "drives_on" for the maps.')
    findings.note(message)
    return "right"


def _metres_by_side(segments: Segments, nodes: Nodes, ways: pd.DataFrame) -> tuple[float, float]:
    """Measure the roads that keep left, with oncoming traffic on their right, and the reverse."""
    label = ways.ref.where(ways.ref != "", ways.name).mask(ways.is_roundabout, "\n")
    is_judged = (label != "").to_numpy()[segments.way] & ~segments.is_two_way
    judged = segments.only(is_judged & (segments.length_m(nodes) > 0))
    if not len(judged.way):
        return 0.0, 0.0
    tail, head, length_m = nodes.xy[judged.tail], nodes.xy[judged.head], judged.length_m(nodes)
    middle, heading = (tail + head) / 2, (head - tail) / length_m[:, None]
    road = 2.0 * _MOST_APART_M * pd.factorize(label)[0][judged.way]  # keeps other roads too far
    own, oncoming = (
        np.column_stack([middle, sign * _METRES_PER_RADIAN * heading, road]) for sign in (1, -1)
    )
    distance, other = cKDTree(own).query(oncoming, distance_upper_bound=_MOST_APART_M)
    found = np.flatnonzero(np.isfinite(distance))
    step = middle[other[found]] - middle[found]
    rightward_m = heading[found, 1] * step[:, 0] - heading[found, 0] * step[:, 1]
    left_m, right_m = (length_m[found] @ (x * rightward_m > _LEAST_APART_M) for x in (1, -1))
    return float(left_m), float(right_m)
