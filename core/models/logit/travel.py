"""How the trips of each OD pair are made.

A logsum rises with the cost of an item as fast as a trip is expected to use that item. So what a
trip pays, or how often it passes a link, is a central difference of two more sweeps. The sums are
smooth and exact, so the differences are right to about nine digits.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Floats, add_by, alike
from ...base.progress import Monitor
from ..case import Case
from ..model import SolveOptions
from ..solution import RouteShares, Selection, Travel
from .loading import Loading, RouteChoice

# The change in an exponent that balances the errors of truncation and of rounding.
_PERTURBATION = 1e-4
_SHARE_PERTURBATION = 1e-5  # the largest change in a link's exponent, in `LogitShares`
_SCALING = 1e-7  # of all costs, in a one-sided difference
_ROUNDING = 1e-10
_CLOSED = -30.0  # an exponent that leaves a link less traffic than rounding does


def travel_of(case: Case, loadings: list[Loading], time_min: Floats, monitor: Monitor) -> Travel:
    shape = (*case.trips.vehicles.shape, time_min.shape[1])
    most_entries = max(x.group.route_set.earlier_entries.max(initial=-1) for x in loadings) + 1
    trips, tolled_trips, toll_paid, slot_cost_min = (np.zeros(shape, order="F") for _ in range(4))
    cost_min, by_entries = np.zeros(shape[:2], order="F"), np.zeros((most_entries + 1, *shape[1:]))
    for loading in loadings:
        group, route_set = loading.group, loading.group.route_set
        ods = slice(None) if len(route_set.ods) == len(trips) else route_set.ods
        tolled_share = 1 - loading.routes.toll_free_share(loading.slot_cost_min)
        toll = _toll_per_trip(case, loading, time_min, monitor)
        for member, class_index in enumerate(group.classes):
            cells, has_trips = (ods, class_index), group.vehicles[:, member] > 0
            trips[cells] = loading.trips[:, member]
            tolled_trips[cells] = loading.trips[:, member] * tolled_share[:, member]
            toll_paid[cells] = loading.trips[:, member] * toll[:, member]
            slot_cost_min[cells] = loading.slot_cost_min[:, member] * has_trips[:, None]
            cost_min[cells] = loading.cost_min[:, member] * has_trips
        at_least = add_by(1 + route_set.earlier_entries, loading.entry_flow, most_entries + 2)
        at_least[0] = loading.trips.sum(axis=0)
        by_entries[:, group.classes] = np.maximum(at_least[:-1] - at_least[1:], 0)
    return Travel(trips, tolled_trips, toll_paid, slot_cost_min, cost_min, by_entries)


def _toll_per_trip(case: Case, loading: Loading, time_min: Floats, monitor: Monitor) -> Floats:
    group = loading.group
    largest_min = max(group.pair_toll_min.max(initial=0), group.link_toll_min.max(initial=0))
    if not largest_min:
        return np.zeros_like(loading.trips)
    step = _PERTURBATION / (case.settings.route_theta * largest_min)

    def costs(factor: float) -> Floats:
        routes = loading.routes
        if group.link_toll_min.any():
            scaled = replace(group, link_toll_min=factor * group.link_toll_min)
            routes = RouteChoice(case, scaled, time_min, monitor)
        return routes.with_pair_tolls(factor * group.pair_toll_min).costs()

    higher, lower = costs(1 + step), costs(1 - step)
    return np.maximum(higher - lower, 0) * (case.value_of_time[group.classes, None] / (2 * step))


def mean_costs(case: Case, loadings: list[Loading], time_min: Floats, monitor: Monitor) -> Floats:
    """Work out the mean `cost[od, class, slot]` of the routes taken, tolls included."""
    mean_min = np.zeros((*case.trips.vehicles.shape, time_min.shape[1]), order="F")
    for loading in loadings:
        group = loading.group
        link_min = time_min + group.link_toll_min + case.distance_cost_min[:, None]
        scaled = replace(group, pair_toll_min=(1 + _SCALING) * group.pair_toll_min)
        higher = RouteChoice(case, scaled, time_min + _SCALING * link_min, monitor).costs()
        cells = np.ix_(group.route_set.ods, group.classes)
        mean_min[cells] = (higher - loading.slot_cost_min) / _SCALING
    return mean_min


def selection_of(
    case: Case, loadings: list[Loading], time_min: Floats, options: SolveOptions, monitor: Monitor
) -> Selection:
    """Find the flows that pass the selected links.

    Each route's flow is scaled by `exp(± perturbation × its passes)`; the difference counts them.

    Those who pass at least once are all the trips less those on the routes that avoid the links.
    """
    terms = [(_PERTURBATION, 0.5 / _PERTURBATION), (-_PERTURBATION, -0.5 / _PERTURBATION)]
    if options.counts_once:
        terms = [(0.0, 1.0), (_CLOSED, -1.0)]
    theta, shape = case.settings.route_theta, (len(case.classes), time_min.shape[1])
    selection = Selection(
        np.zeros((len(case.trips.origin), *shape)), np.zeros((len(time_min), *shape))
    )
    for loading in loadings:
        group = loading.group
        for perturbation, weight in terms:
            perturbed_min = time_min.copy()
            perturbed_min[options.selected_links] -= perturbation / theta
            routes = RouteChoice(case, group, perturbed_min, monitor)
            trips = loading.trips * np.exp(theta * (loading.slot_cost_min - routes.costs()))
            flow, change = routes.item_flows_of(trips), trips - loading.trips
            change[np.abs(weight * change) < _ROUNDING * loading.trips] = 0
            selection.od_flow[np.ix_(group.route_set.ods, group.classes)] += weight * change
            selection.link_flow[:, group.classes] += weight * routes.class_link_flow(flow)
        link_flow = selection.link_flow[:, group.classes]
        selection.link_flow[:, group.classes] = link_flow * (
            link_flow > _ROUNDING * loading.class_link_flow()
        )
    np.maximum(selection.od_flow, 0, out=selection.od_flow)
    return selection


@dataclass(frozen=True)
class LogitShares(RouteShares):
    """`RouteShares` without listing routes: by central differences of logsums too."""

    case: Case
    loadings: list[Loading]
    time_min: Floats  # [link, slot]
    monitor: Monitor

    def trip_sums(self, by_link: Floats) -> Floats:
        sums = np.zeros((len(self.case.trips.origin), *by_link.shape[1:]))
        if not by_link.any():
            return sums
        step = _SHARE_PERTURBATION / (self.case.settings.route_theta * np.abs(by_link).max())
        for loading in self.loadings:
            group, by_member = loading.group, by_link.swapaxes(0, 1)[loading.group.classes]
            for members in alike(by_member):
                perturbation = step * by_member[members[0]]
                higher, lower = (
                    RouteChoice(self.case, group, time_min, self.monitor).costs()
                    for time_min in (self.time_min + perturbation, self.time_min - perturbation)
                )
                cells = np.ix_(group.route_set.ods, group.classes[members])
                sums[cells] = (loading.trips * (higher - lower) / (2 * step))[:, members]
        return sums

    def link_flow(self, factor: Floats) -> Floats:
        flow = np.zeros((len(self.time_min), *factor.shape[1:]))
        # The sweeps may work in logarithms, so the trips that they load must not be negative.
        shift = max(-float(factor.min()), 0.0)
        for loading in self.loadings:
            cells = np.ix_(loading.group.route_set.ods, loading.group.classes)
            item_flow = loading.routes.item_flows_of(loading.trips * (factor[cells] + shift))
            flow[:, loading.group.classes] = loading.routes.class_link_flow(item_flow)
            if shift:
                flow[:, loading.group.classes] -= shift * loading.class_link_flow()
        return flow
