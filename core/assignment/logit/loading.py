"""One logit loading: the demand put on routes and slots at given link times."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats, Ints, add_by, alike, batches
from ...progress import Monitor
from ..problem import Problem
from ..tolls import Tolls
from .paths import Paths, Sweep, Weights, target_slices
from .route_set import RouteSet

_CELLS_PER_BATCH = 200_000
# From some OD pairs of the route set, and their `cost[od, class, slot]`, to their trips.
Demand = Callable[[slice, Floats], Floats]


@dataclass(frozen=True)
class ClassGroup:
    """Classes that see the same links at the same costs, and so share the sweeps over links."""

    route_set: RouteSet
    classes: Ints
    link_toll_min: Floats  # [link, slot]
    pair_toll_min: Floats  # [ramp pair, class of the group, slot]
    vehicles: Floats  # [od of the route set, class of the group]

    def only(self, member: int) -> ClassGroup:
        own = slice(member, member + 1)
        return replace(
            self,
            classes=self.classes[own],
            pair_toll_min=self.pair_toll_min[:, own],
            vehicles=self.vehicles[:, own],
        )

    def item_costs(self, leg_min: Floats, items: slice = slice(0, None)) -> Floats:
        """`cost[item, class and slot]`: the legs' shared costs with each class's tolls added."""
        route_set = self.route_set
        cost_min = np.tile(leg_min.take(route_set.item_leg[items], axis=0), len(self.classes))
        offset = items.start - route_set.pair_items.start
        pairs = route_set.item_pair[max(offset, 0) : max(offset + len(cost_min), 0)]
        cost_min[len(cost_min) - len(pairs) :] += self.flat(self.pair_toll_min[pairs])
        return route_set.widened(cost_min)

    def flat(self, by_class: Floats) -> Floats:
        return by_class.reshape(len(by_class), len(self.classes) * self.link_toll_min.shape[1])

    def by_class(self, flat: Floats) -> Floats:
        shape = len(self.classes), self.link_toll_min.shape[1]
        return flat[:, : shape[0] * shape[1]].reshape(len(flat), *shape)


def class_groups(problem: Problem, route_sets: list[RouteSet], tolls: Tolls) -> list[ClassGroup]:
    link_toll, value_of_time = problem.network.toll, problem.value_of_time[:, None]
    min_per_link_toll = tolls.link_factor / value_of_time * link_toll.any()
    groups = []
    for route_set in route_sets:
        for members in alike(min_per_link_toll[route_set.classes]):
            classes = route_set.classes[members]
            link_min = np.outer(link_toll, min_per_link_toll[classes[0]])
            pair_min = tolls.pair[:, classes] / value_of_time[classes]
            vehicles = problem.trips.vehicles.take(route_set.ods, axis=0).take(classes, axis=1)
            groups.append(ClassGroup(route_set, classes, link_min, pair_min, vehicles))
    return groups


class RouteChoice:
    """A group's choice of route in each slot, whatever the number of trips."""

    def __init__(
        self, problem: Problem, group: ClassGroup, time_min: Floats, monitor: Monitor
    ) -> None:
        self._group, self._monitor = group, monitor
        route_set, self._theta = group.route_set, problem.study.model.route_theta
        link_min = time_min + group.link_toll_min + problem.distance_cost_min[:, None]
        exponent = route_set.widened(-self._theta * link_min)
        self._links = Weights(exponent, np.exp(exponent), time_min.shape[1])
        self._legs = monitor.map(lambda legs: legs.sweep(self._links, is_kept=True), route_set.legs)
        self._leg_min = np.concatenate([time_min[:0], *(own.log_sum for own in self._legs)])
        self._leg_min /= -self._theta

    def costs(self) -> Floats:
        """The expected least `cost[od, class, slot]`."""
        weights, routes = self._item_weights(), self._group.route_set.routes
        log_sums = self._monitor.map(lambda own: own.sweep(weights).log_sum, routes)
        nothing = np.empty((0, weights.lane_count))
        return self._group.by_class(np.concatenate([nothing, *log_sums]) / -self._theta)

    def item_flows(self, demand: Demand) -> Floats:
        """`flow[item, class, slot]`. `demand` is called from several threads."""
        group, weights, routes = self._group, self._item_weights(), self._group.route_set.routes

        def add(job: tuple[Paths, slice], flow: Floats) -> None:
            sweep = job[0].sweep(weights)
            trips = demand(job[1], group.by_class(sweep.log_sum / -self._theta))
            sweep.add_flows(group.flat(trips), flow)

        jobs = list(zip(routes, target_slices(routes)))
        return group.by_class(self._monitor.add_up(add, jobs, weights.plain.shape))

    def link_flow(self, item_flow: Floats) -> Floats:
        """From `flow[item, slot]` to `flow[link, slot]`."""
        route_set = self._group.route_set
        leg_flow = route_set.leg_adder @ item_flow

        def add(job: tuple[Sweep, slice], flow: Floats) -> None:
            job[0].add_flows(leg_flow[job[1]], flow)

        jobs = list(zip(self._legs, target_slices(route_set.legs)))
        return self._monitor.add_up(add, jobs, self._links.plain.shape)[:, : item_flow.shape[1]]

    def toll_free_share(self, cost_min: Floats) -> Floats:
        """Of the trips `[od, class, slot]`, given their `costs`."""
        leg = self._group.route_set.toll_free_leg
        free_min = np.where(leg[:, None] >= 0, self._leg_min.take(leg, axis=0), np.inf)
        return np.exp(self._theta * np.minimum(cost_min - free_min[:, None], 0))

    def _item_weights(self) -> Weights:
        group, item_count = self._group, len(self._group.route_set.item_leg)
        width = group.item_costs(self._leg_min, slice(0, 0)).shape[1]
        exponent, plain = np.empty((2, item_count, width))

        def fill(items: slice) -> None:
            np.multiply(group.item_costs(self._leg_min, items), -self._theta, out=exponent[items])
            with np.errstate(over="ignore"):
                np.exp(exponent[items], out=plain[items])

        self._monitor.map(fill, batches(item_count, 1 + _CELLS_PER_BATCH // width))
        return Weights(exponent, plain, len(group.classes) * self._links.lane_count)


class Loading:
    """A group's choices of slot and route."""

    def __init__(
        self, problem: Problem, group: ClassGroup, time_min: Floats, monitor: Monitor
    ) -> None:
        self.group, self.routes = group, RouteChoice(problem, group, time_min, monitor)
        self.cost_min: Floats = np.empty(group.vehicles.shape)
        self.trips: Floats = np.empty((*group.vehicles.shape, time_min.shape[1]))
        self.slot_cost_min: Floats = np.empty_like(self.trips)

        def choose(own: slice, cost_min: Floats) -> Floats:
            share, self.cost_min[own] = problem.slot_choice.choose(
                cost_min, group.route_set.ods[own], group.classes
            )
            self.slot_cost_min[own] = cost_min
            return np.multiply(group.vehicles[own, :, None], share, out=self.trips[own])

        self.item_flow = self.routes.item_flows(choose)
        self._pair_count = len(problem.pairs.entry)

    @property
    def total_cost_min(self) -> Floats:
        """By class."""
        return np.einsum("oc,oc->c", self.group.vehicles, self.cost_min)

    def link_flow(self, class_weight: Floats) -> Floats:
        """`flow[link, slot]` of the classes together, each counted with its weight."""
        flow = class_weight[0] * self.item_flow[:, 0]
        for member in range(1, len(class_weight)):
            flow += class_weight[member] * self.item_flow[:, member]
        return self.routes.link_flow(flow)

    def class_link_flow(self) -> Floats:
        """`flow[link, class, slot]`."""
        return np.stack([self.routes.link_flow(own) for own in self.item_flow.swapaxes(0, 1)], 1)

    def pair_flow(self) -> Floats:
        """`flow[ramp pair, class, slot]`."""
        route_set = self.group.route_set
        return add_by(route_set.item_pair, self.item_flow[route_set.pair_items], self._pair_count)
