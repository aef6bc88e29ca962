"""A rough peak of memory, fitted to Tucson and Chicago Regional."""

from __future__ import annotations

import numpy as np

from ..base.engine import uses_numba
from ..demand.trips import Trips
from ..network.network import Network
from ..study.study import Study


def needed_bytes(study: Study, network: Network, trips: Trips) -> float:
    lanes, slots, links = (
        study.segment_count * len(study.slots),
        len(study.slots),
        len(network.tail),
    )
    roots = len(np.unique(trips.origin)) + _gate_count(network) / 2
    closure_groups = len(np.unique(network.closed.T, axis=0))
    is_packed = study.model.type == "logit" and uses_numba()
    link_bytes, node_bytes, gate_bytes = (6, 16, 0.5) if is_packed else (25, 8 + 5 * slots, 2)
    legs = roots * (link_bytes * links + node_bytes * network.node_count) * closure_groups
    routes = len(trips.origin) * (gate_bytes * _gate_count(network) + 100 + 110 * lanes)
    if study.model.type != "logit":  # whole paths are kept, a few for each pair and slot
        routes += len(trips.origin) * slots * 22 * links**0.5
    return float(legs + routes + 500 * links * slots) + result_bytes(study, network, trips)


def result_bytes(study: Study, network: Network, trips: Trips) -> float:
    """The part that grows with the number of scenarios."""
    classes, items = study.segment_count, len(network.tail) + _gate_count(network) ** 2 / 8
    each = items * (200 + 50 * classes) + 36 * len(trips.origin) * len(study.classes)
    return each * len(study.slots) * len(study.scenarios)


def _gate_count(network: Network) -> int:
    return int((network.touches(network.is_tolled) & network.touches(~network.is_tolled)).sum())
