"""One logit loading: the demand put on routes and slots at given link times."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints, alike
from ...progress import Monitor
from ..problem import Problem
from ..tolls import Tolls
from .route_set import RouteSet
from .sweep import PathChoice


@dataclass(frozen=True)
class ClassGroup:
    """Classes that see the same links at the same costs, and so share the sweeps over links."""

    route_set: RouteSet
    classes: Ints
    link_extra_min: Floats  # [link, slot]: link tolls and the cost of distance
    pair_toll_min: Floats  # [ramp pair, class of the group, slot]
    vehicles: Floats  # [od of the route set, class of the group]

    def route_leg_costs(self, leg_min: Floats) -> Floats:
        """`cost[leg, class and slot]`: the legs' shared costs with each class's tolls added."""
        cost_min = leg_min[:, None].repeat(len(self.classes), axis=1)
        cost_min[self.route_set.pair_legs] += self.pair_toll_min[self.route_set.pairs]
        return self.flat(cost_min)

    def flat(self, by_class: Floats) -> Floats:
        return by_class.reshape(len(by_class), len(self.classes) * self.link_extra_min.shape[1])

    def by_class(self, flat: Floats) -> Floats:
        return flat.reshape(len(flat), len(self.classes), self.link_extra_min.shape[1])


def class_groups(problem: Problem, route_sets: list[RouteSet], tolls: Tolls) -> list[ClassGroup]:
    link_toll, value_of_time = problem.network.toll, problem.value_of_time[:, None]
    min_per_link_toll = tolls.link_factor / value_of_time * link_toll.any()
    groups = []
    for route_set in route_sets:
        for members in alike(min_per_link_toll[route_set.classes]):
            classes = route_set.classes[members]
            extra_min = np.outer(link_toll, min_per_link_toll[classes[0]])
            extra_min += problem.distance_cost_min[:, None]
            pair_min = tolls.pair[:, classes] / value_of_time[classes]
            vehicles = problem.trips.vehicles[route_set.ods][:, classes]
            groups.append(ClassGroup(route_set, classes, extra_min, pair_min, vehicles))
    return groups


class Loading:
    """The choices of one group of classes."""

    def __init__(
        self, problem: Problem, group: ClassGroup, time_min: Floats, monitor: Monitor
    ) -> None:
        route_set, theta = group.route_set, problem.study.model.route_theta
        self._group, self._theta = group, theta
        self._legs = PathChoice(route_set.legs, time_min + group.link_extra_min, theta, monitor)
        routes = PathChoice(
            route_set.routes, group.route_leg_costs(self._legs.cost), theta, monitor
        )
        self._route_cost_min = group.by_class(routes.cost)
        share, cost_min = problem.slot_choice.choose(
            self._route_cost_min, route_set.ods, group.classes
        )
        self.total_cost_min: Floats = np.einsum("oc,oc->c", group.vehicles, cost_min)  # [class]
        self.trips: Floats = group.vehicles[:, :, None] * share  # [od, class, slot]
        self.leg_flow: Floats = group.by_class(routes.item_flows(group.flat(self.trips)))

    def link_flow(self, class_weight: Floats) -> Floats:
        """`flow[link, slot]` of the classes together, each counted with its weight."""
        return self._legs.item_flows(np.einsum("lcs,c->ls", self.leg_flow, class_weight))

    def toll_free_trips(self) -> Floats:
        """`trips[od, class, slot]` that never enter the expressway."""
        leg = self._group.route_set.toll_free_leg
        cost_min = np.where(leg[:, None] >= 0, self._legs.cost[leg], np.inf)
        return self.trips * np.exp(self._theta * (self._route_cost_min - cost_min[:, None]))
