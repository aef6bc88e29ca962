"""How much dearer the route set's cheapest routes are than the cheapest in the whole network."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ...progress import Monitor
from ..cheapest import CheapestRoutes
from ..legs import Legs
from ..problem import Problem
from .loading import ClassGroup
from .sweep import least_path_costs


def least_cost_totals(
    problem: Problem, group: ClassGroup, time_min: Floats, trips: Floats, monitor: Monitor
) -> Floats:
    """The cost of `trips[od, class, slot]` on the cheapest routes: in the set, and anywhere."""
    route_set, link_min = group.route_set, time_min + group.link_extra_min
    leg_min = group.route_leg_costs(least_path_costs(route_set.legs, link_min, monitor))
    in_set_min = group.by_class(least_path_costs(route_set.routes, leg_min, monitor))
    anywhere_min = np.empty_like(in_set_min)
    ends = problem.trips.origin[route_set.ods], problem.trips.destination[route_set.ods]
    for slot in range(time_min.shape[1]):
        legs = Legs.find(problem, route_set.is_open, link_min[:, slot], monitor)
        for member in range(len(group.classes)):
            toll_min = group.pair_toll_min[:, member, slot]
            anywhere_min[:, member, slot] = CheapestRoutes(legs, toll_min, *ends, monitor).cost_min
    return np.array([(trips * in_set_min).sum(), (trips * anywhere_min).sum()])
