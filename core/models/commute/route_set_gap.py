"""The route-set gap: how much dearer the offered routes are than the network's cheapest."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats, alike, widened
from ...base.progress import Monitor
from .loading import Loader
from .queues import step_means
from .routes import RouteSearch


def route_set_gap(loader: Loader, vehicles: Floats, wait_min: Floats, monitor: Monitor) -> float:
    """Measure how much faster the best routes of the network are, at each link's mean wait."""
    case, batches = loader.case, loader.batches
    waited_min = (vehicles * widened(step_means(wait_min), vehicles.shape[1])).sum(axis=1)
    cost_min = case.network.free_time_min + case.distance_cost_min
    cost_min += waited_min / np.maximum(vehicles.sum(axis=1), 1e-12)
    in_set_min = in_network_min = 0.0
    for batch in batches:
        route_min = batch.tree.route_sums(cost_min[batch.tree.link, None])[:, 0]
        least_min = route_min[batch.ranks[0]]
        for of_rank in (route_min[rank] for rank in batch.ranks[1:]):
            least_min[: len(of_rank)] = np.minimum(least_min[: len(of_rank)], of_rank)
        in_set_min += least_min @ batch.trips.sum(axis=1)
    for classes in alike(case.network.closed.T):
        trips = (case.trips.vehicles * loader.is_assigned)[:, classes].sum(axis=1)
        if len(ods := np.flatnonzero(trips)):
            is_open = ~case.network.closed[:, classes[0]]
            search = RouteSearch(case, is_open, cost_min, ods, monitor)
            in_network_min += search.cost_min @ trips[ods]
    return max(float(in_set_min / in_network_min) - 1, 0.0) if in_network_min else 0.0
