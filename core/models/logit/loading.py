"""One logit loading: the demand put on routes and slots at given link times."""

from __future__ import annotations

import copy
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np

from ...base.arrays import Floats, Ints, add_by, aligned, alike
from ...base.progress import Monitor
from ...demand.elasticity import DemandCurve, equivalent_cost_min
from ...tolling.charges import Charges
from ..case import Case
from .paths import Paths, PathSweep, Weights, with_targets
from .route_set import RouteSet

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
    curve: DemandCurve | None  # of elastic demand, likewise cut to the group

    def only(self, member: int) -> ClassGroup:
        members = slice(member, member + 1)
        return replace(
            self,
            classes=self.classes[members],
            pair_toll_min=self.pair_toll_min[:, members],
            vehicles=self.vehicles[:, members],
            curve=self.curve and _part_of(self.curve, members),
        )

    def item_costs(self, leg_min: Floats, monitor: Monitor) -> Floats:
        """Add each class's tolls to the legs' shared costs, as `cost[item, class and slot]`."""
        cost_min = self.route_set.copy_to_items(leg_min, len(self.classes), monitor)
        cost_min[self.route_set.pair_items] += self.item_toll_min
        return cost_min

    @property
    def item_toll_min(self) -> Floats:
        return self.route_set.widened(self.flat(self.pair_toll_min[self.route_set.item_pair]))

    def flat(self, by_class: Floats) -> Floats:
        return by_class.reshape(len(by_class), len(self.classes) * self.link_toll_min.shape[1])

    def by_class(self, flat: Floats) -> Floats:
        shape = len(self.classes), self.link_toll_min.shape[1]
        return flat[:, : shape[0] * shape[1]].reshape(len(flat), *shape)


def class_groups(
    case: Case, route_sets: list[RouteSet], charges: Charges, curve: DemandCurve | None
) -> list[ClassGroup]:
    value_of_time = case.value_of_time[:, None]
    link_toll_min = charges.link.swapaxes(0, 1) / value_of_time[:, None]
    groups = []
    for route_set in route_sets:
        for members in alike(link_toll_min[route_set.classes]):
            classes = route_set.classes[members]
            link_min = np.ascontiguousarray(link_toll_min[classes[0]])
            pair_min = charges.pair[:, classes] / value_of_time[classes]
            vehicles = case.trips.vehicles.take(route_set.ods, axis=0).take(classes, axis=1)
            vehicles = np.asfortranarray(vehicles)
            its_curve = curve and _part_of(curve, np.ix_(classes, route_set.ods))
            groups.append(ClassGroup(route_set, classes, link_min, pair_min, vehicles, its_curve))
    return groups


def _part_of(curve: DemandCurve, index: Any) -> DemandCurve:
    return DemandCurve(curve.baseline_min[index], curve.rate[index])


def by_od(shape: tuple[int, ...]) -> Floats:
    """Make an empty `[od, class, slot]` with the OD pairs adjacent in memory, for long loops."""
    return np.moveaxis(np.empty((*shape[1:], shape[0])), -1, 0)


class RouteChoice:
    """A group's choice of route in each slot, whatever the number of trips."""

    def __init__(self, case: Case, group: ClassGroup, time_min: Floats, monitor: Monitor) -> None:
        self._group, self._monitor = group, monitor
        route_set, self._theta = group.route_set, case.settings.route_theta
        link_min = time_min + group.link_toll_min + case.distance_cost_min[:, None]
        exponent = route_set.widened(-self._theta * link_min)
        self._links = Weights(
            np.exp(exponent, out=aligned(exponent.shape)), lambda: exponent, time_min.shape[1]
        )
        leg_count = sum(len(graph.targets) for graph in route_set.legs)
        self._leg_min, self._leg_weight = np.empty((2, leg_count, time_min.shape[1]))

        def sweep(job: tuple[Paths, slice]) -> tuple[PathSweep, slice]:
            leg_sweep, legs = job[0].sweep(self._links), job[1]
            np.divide(leg_sweep.log_sum, -self._theta, out=self._leg_min[legs])
            with np.errstate(over="ignore"):
                np.exp(leg_sweep.log_sum, out=self._leg_weight[legs])
            return leg_sweep, legs

        self._legs = monitor.map(sweep, with_targets(route_set.legs))

    def with_pair_tolls(self, toll_min: Floats) -> RouteChoice:
        """Copy the choice with other pair tolls. The legs need not be swept again."""
        choice = copy.copy(self)
        choice._group = replace(self._group, pair_toll_min=toll_min)
        return choice

    def costs(self) -> Floats:
        """Work out the expected least `cost[od, class, slot]`."""
        weights, routes = self._item_weights(), self._group.route_set.routes
        cost_min = by_od((*self._group.vehicles.shape, self._links.column_count))

        def fill(job: tuple[Paths, slice]) -> None:
            log_sum = self._group.by_class(job[0].sweep(weights).log_sum)
            np.divide(log_sum, -self._theta, out=cost_min[job[1]])

        self._monitor.map(fill, with_targets(routes))
        return cost_min

    def item_flows(self, demand: Demand) -> Floats:
        """Load `flow[item, class and slot]`, widened. `demand` is called from several threads."""
        group, weights, routes = self._group, self._item_weights(), self._group.route_set.routes

        def add(job: tuple[Paths, slice], flow: Floats) -> None:
            sweep = job[0].sweep(weights)
            trips = demand(job[1], group.by_class(sweep.log_sum / -self._theta))
            sweep.add_flows(group.flat(trips), flow)

        return self._monitor.add_up(add, with_targets(routes), weights.plain.shape)

    def item_flows_of(self, trips: Floats) -> Floats:
        """Load `trips[od, class, slot]` that do not answer to their cost."""
        return self.item_flows(lambda ods, _: trips[ods])

    def link_flow(self, item_flow: Floats, class_weight: Floats) -> Floats:
        """Load `flow[link, slot]` of the classes together, each counted with its weight."""
        slot_count = self._links.column_count
        leg_flow = self._group.route_set.add_to_legs(item_flow, class_weight, slot_count)

        def add(job: tuple[PathSweep, slice], flow: Floats) -> None:
            job[0].add_flows(leg_flow[job[1]], flow)

        return self._monitor.add_up(add, self._legs, self._links.plain.shape)[:, :slot_count]

    def class_link_flow(self, item_flow: Floats) -> Floats:
        """Load `flow[link, class, slot]`."""
        by_class = np.ascontiguousarray(self._group.by_class(item_flow).swapaxes(0, 1))
        flows = [self.link_flow(flow, np.ones(1)) for flow in by_class]
        return np.stack(flows, axis=1)

    def toll_free_share(self, cost_min: Floats) -> Floats:
        """Find the toll-free share of the trips `[od, class, slot]`, given their `costs`."""
        leg = self._group.route_set.toll_free_leg
        free_min = np.where(leg >= 0, self._leg_min.T.take(leg, axis=1), np.inf).T
        return np.exp(self._theta * np.minimum(cost_min - free_min[:, None], 0))

    def _item_weights(self) -> Weights:
        group, theta, route_set = self._group, self._theta, self._group.route_set
        plain = route_set.copy_to_items(self._leg_weight, len(group.classes), self._monitor)
        with np.errstate(invalid="ignore"):
            plain[route_set.pair_items] *= np.exp(-theta * group.item_toll_min)
        # A sweep asks for these from its own thread, where the monitor may not be used.
        exponent = cache(lambda: -theta * group.item_costs(self._leg_min, Monitor()))
        return Weights(plain, exponent, len(group.classes) * self._links.column_count)


class Loading:
    """A group's choices of whether to travel, of slot and of route."""

    def __init__(self, case: Case, group: ClassGroup, time_min: Floats, monitor: Monitor) -> None:
        self.group, self.routes = group, RouteChoice(case, group, time_min, monitor)
        # The expected least cost; with elastic demand, its `equivalent_cost_min`.
        self.cost_min: Floats = np.empty_like(group.vehicles)
        self.trips: Floats = by_od((*group.vehicles.shape, time_min.shape[1]))
        self.slot_cost_min: Floats = np.empty_like(self.trips)

        def choose(ods: slice, cost_min: Floats) -> Floats:
            share, expected_min = case.slot_choice.choose(
                cost_min, group.route_set.ods[ods], group.classes
            )
            vehicles = group.vehicles[ods]
            if group.curve is not None:
                curve = _part_of(group.curve, (slice(None), ods))
                factor = curve.factor(expected_min.T)
                expected_min = equivalent_cost_min(curve.baseline_min, expected_min.T, factor).T
                vehicles = vehicles * factor.T
            self.slot_cost_min[ods], self.cost_min[ods] = cost_min, expected_min
            return np.multiply(vehicles[..., None], share, out=self.trips[ods])

        self.item_flow = self.routes.item_flows(choose)
        self._pair_count = len(case.pairs.entry)

    @property
    def total_cost_min(self) -> Floats:
        """The expected cost of each class's trips."""
        return np.einsum("oc,oc->c", self.group.vehicles, self.cost_min)

    def link_flow(self, class_weight: Floats) -> Floats:
        return self.routes.link_flow(self.item_flow, class_weight)

    def class_link_flow(self) -> Floats:
        return self.routes.class_link_flow(self.item_flow)

    @property
    def entry_flow(self) -> Floats:
        """The entries to the toll systems, `[pair item, class, slot]`."""
        return self.group.by_class(self.item_flow[self.group.route_set.pair_items])

    def pair_flow(self) -> Floats:
        """Sum the entries as `flow[ramp pair, class, slot]`."""
        return add_by(self.group.route_set.item_pair, self.entry_flow, self._pair_count)
