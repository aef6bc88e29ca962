"""How much dearer the route set's cheapest routes are than the cheapest in the whole network."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from ..progress import Monitor
from .chains import origin_groups
from .legs import Legs
from .loading import ClassGroup
from .problem import Problem
from .sweep import least_path_costs


def least_cost_totals(
    problem: Problem, group: ClassGroup, time_min: Floats, trips: Floats, monitor: Monitor
) -> Floats:
    """The cost of `trips[od, class, slot]` on the cheapest routes: in the set, and anywhere."""
    route_set, link_min = group.route_set, time_min + group.link_extra_min
    leg_min = group.route_leg_costs(least_path_costs(route_set.legs, link_min, monitor))
    in_set_min = group.by_class(least_path_costs(route_set.routes, leg_min, monitor))
    anywhere_min = np.empty_like(in_set_min)
    for slot in range(time_min.shape[1]):
        legs = Legs.find(problem, route_set.is_open, link_min[:, slot], monitor)
        for member in range(len(group.classes)):
            toll_min = group.pair_toll_min[:, member, slot]
            anywhere_min[:, member, slot] = _cheapest(legs, route_set.ods, toll_min, monitor)
    return np.array([(trips * in_set_min).sum(), (trips * anywhere_min).sum()])


def _cheapest(legs: Legs, ods: Ints, toll_min: Floats, monitor: Monitor) -> Floats:
    """The least cost of each OD pair, with any number of entries."""
    trips, pairs = legs.problem.trips, legs.problem.pairs
    pair_min = legs.along_pairs()
    pair_min[pairs.exit, pairs.entry] += toll_min
    between_min, to_zone_min = legs.between_pairs(), legs.from_exits(trips.zone_node)

    def search(group: Ints) -> Floats:
        zones, origin = np.unique(trips.origin[group], return_inverse=True)
        entry_min = legs.to_entries(trips.zone_node[zones])
        exit_min = np.empty((len(zones), len(pairs.exits)))
        improved = np.arange(len(zones))
        while len(improved):
            exit_min[improved] = _onward(entry_min[improved, None], pair_min)
            again_min = _onward(exit_min[improved, None], between_min)
            is_better = (again_min < entry_min[improved]).any(axis=1)
            entry_min[improved] = np.minimum(entry_min[improved], again_min)
            improved = improved[is_better]
        destination = trips.destination[group]
        direct_min = legs.surface.between(
            trips.zone_node[zones[origin]], trips.zone_node[destination]
        )
        return np.minimum(direct_min, _onward(exit_min[origin], to_zone_min[destination]))

    return np.concatenate([np.empty(0), *monitor.map(search, origin_groups(legs, ods))])


def _onward(so_far: Floats, leg: Floats) -> Floats:
    return (so_far + leg).min(axis=-1, initial=np.inf)
