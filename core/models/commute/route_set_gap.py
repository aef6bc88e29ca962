"""Whether the few routes on offer leave out much better ones."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats, alike, widened
from ...base.progress import Monitor
from .loading import Loader
from .queues import step_means
from .routes import Search


def route_set_gap(loader: Loader, vehicles: Floats, wait_min: Floats, monitor: Monitor) -> float:
    """How much faster the best routes of the network are, at each link's mean wait."""
    case, batches = loader.case, loader.batches
    waited_min = (vehicles * widened(step_means(wait_min), vehicles.shape[1])).sum(axis=1)
    cost_min = case.network.free_time_min + case.distance_cost_min
    cost_min += waited_min / np.maximum(vehicles.sum(axis=1), 1e-12)
    in_set = anywhere = 0.0
    for batch in batches:
        route_min = batch.tree.route_sums(cost_min[batch.tree.link, None])[:, 0]
        least_min = route_min[batch.ranks[0]]
        for own in (route_min[rank] for rank in batch.ranks[1:]):
            least_min[: len(own)] = np.minimum(least_min[: len(own)], own)
        in_set += least_min @ batch.trips.sum(axis=1)
    for classes in alike(case.network.closed.T):
        trips = (case.trips.vehicles * loader.is_assigned)[:, classes].sum(axis=1)
        if len(ods := np.flatnonzero(trips)):
            is_open = ~case.network.closed[:, classes[0]]
            search = Search(case, is_open, cost_min, ods, monitor)
            anywhere += search.cost_min @ trips[ods]
    return max(float(in_set / anywhere) - 1, 0.0) if anywhere else 0.0
