"""How much dearer the route set's cheapest routes are than the cheapest in the whole network."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats
from ...base.progress import Monitor
from ..case import Case
from ..cheapest import least_route_costs
from ..legs import Legs
from .loading import Loading
from .paths import least_path_costs


def route_set_gap(case: Case, loadings: list[Loading], time_min: Floats, monitor: Monitor) -> float:
    in_set_min = in_network_min = 0.0
    for loading in loadings:
        group, route_set = loading.group, loading.group.route_set
        link_min = time_min + group.link_toll_min + case.distance_cost_min[:, None]
        leg_min = least_path_costs(route_set.legs, route_set.widened(link_min), monitor)
        item_min = group.item_costs(leg_min[:, : time_min.shape[1]].copy(), monitor)
        route_min = group.by_class(least_path_costs(route_set.routes, item_min, monitor))
        in_set_min += (loading.trips * route_min).sum()
        for slot in range(time_min.shape[1]):
            legs = Legs.find(case, route_set.is_open, link_min[:, slot], monitor, only_ends=True)
            least_min = least_route_costs(
                legs, group.pair_toll_min[..., slot], route_set.ods, monitor
            )
            in_network_min += np.einsum("oc,co->", loading.trips[..., slot], least_min)
    return max(float(in_set_min / in_network_min) - 1, 0.0) if in_network_min else 0.0
