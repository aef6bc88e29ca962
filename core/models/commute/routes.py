"""A few routes for each OD pair, generated without tolls so that scenarios share them.

They are the shortest paths of an incremental assignment (see Bekhor, Ben-Akiva and Ramming, 2006).
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...base.arrays import Bools, Floats, Ints, ranges
from ...base.progress import Monitor
from ...network.contraction import NO_EDGE
from ..case import Case
from ..cheapest import CheapestRoutes
from ..legs import TIE_MIN, Legs

_LOADINGS = 5
# A further route must save this share of the time, or it would be a near copy of another.
_LEAST_SAVING = 0.05
# Keeps a route from leaving the expressway and rejoining it to save a few seconds.
_ENTRY_MIN = 0.5


@dataclass(frozen=True)
class RouteList:
    od: Ints
    length: Ints  # in links
    links: Ints  # of one route after another, in the order driven
    pairs: sparse.csr_matrix  # [route, ramp pair]

    def __getitem__(self, routes: Ints) -> RouteList:
        stop = np.cumsum(self.length)[routes]
        links = self.links[ranges(stop - self.length[routes], stop)]
        return RouteList(self.od[routes], self.length[routes], links, self.pairs[routes])

    def passes(self, links: Ints) -> sparse.csr_matrix:
        """Count how often each route drives each of the sorted `links`, as `[route, link]`."""
        route = np.repeat(np.arange(len(self.od)), self.length)
        is_given = np.isin(self.links, links)
        cells = route[is_given], links.searchsorted(self.links[is_given])
        return sparse.csr_matrix(
            (np.ones(len(cells[0]), np.float32), cells), (len(self.od), len(links))
        )

    def sums(self, by_link: Floats) -> Floats:
        route = np.repeat(np.arange(len(self.od)), self.length)
        return np.bincount(route, by_link[self.links], len(self.od)).astype(float)


def find_routes(
    case: Case, is_open: Bools, trips_pcu: Floats, peak_hours: float, monitor: Monitor
) -> RouteList:
    """Find the fastest routes, toll-free and of any kind, as `trips_pcu[od]` fill the roads."""
    network, ods = case.network, np.flatnonzero(trips_pcu)
    max_routes, is_free = case.settings.commute.max_routes, is_open & ~case.charged_links
    count, flow_pcu = np.zeros(len(ods), int), np.zeros(len(network.tail))
    additions: list[tuple[RouteList, bool]] = []
    for loading in range(_LOADINGS + 1):
        cost_min = _reference_min(case, flow_pcu, peak_hours)
        unrestricted = RouteSearch(case, is_open, cost_min, ods, monitor)
        toll_free = unrestricted
        if (is_free != is_open).any():
            toll_free = RouteSearch(case, is_free, cost_min, ods, monitor)
        for toll_free_only in (True, False):
            known_min = np.full(len(trips_pcu), np.inf)
            for routes in (
                added for added, is_toll_free in additions if is_toll_free or not toll_free_only
            ):
                known_min[routes.od] = np.minimum(known_min[routes.od], routes.sums(cost_min))
            to_beat_min = known_min[ods] * (1 - _LEAST_SAVING if loading else 1) - TIE_MIN
            candidate_min = toll_free.cheapest.free_min if toll_free_only else unrestricted.cost_min
            new = np.flatnonzero((candidate_min < to_beat_min) & (count < max_routes))
            count[new] += 1
            is_tolled = unrestricted.is_tolled[new] & (not toll_free_only)
            search = toll_free if toll_free_only else unrestricted
            additions.append((search.routes(new[~is_tolled], new[is_tolled]), toll_free_only))
        trips = trips_pcu[ods] * np.isfinite(unrestricted.cost_min) / _LOADINGS
        flow_pcu += unrestricted.link_flow(trips)
    parts = [routes for routes, _ in additions]
    od, length, links = map(np.concatenate, zip(*((r.od, r.length, r.links) for r in parts)))
    return RouteList(od, length, links, sparse.vstack([r.pairs for r in parts], "csr"))


def _reference_min(case: Case, flow_pcu: Floats, peak_hours: float) -> Floats:
    """Guess roughly at the peak's costs, which only decides what routes are on offer."""
    network = case.network
    ratio = flow_pcu / (network.capacity_pcu_h * peak_hours)
    slowed_min = network.free_time_min * (1 + np.minimum(ratio, 1) ** 2 / 2)
    # An even inflow waits for half the excess; the peak is sharper, and queues sooner.
    wait_min = 30 * peak_hours * np.maximum(ratio - 0.7, 0)
    return slowed_min + wait_min + case.distance_cost_min


class RouteSearch:
    """The cheapest routes of some OD pairs, whatever the tolls."""

    def __init__(
        self, case: Case, is_open: Bools, cost_min: Floats, ods: Ints, monitor: Monitor
    ) -> None:
        trips, self._ods, self._monitor = case.trips, ods, monitor
        self._legs = Legs.find(case, is_open, cost_min, monitor, trees=True)
        entry_min = np.full(len(case.pairs.entry), _ENTRY_MIN)
        self.cheapest = CheapestRoutes(
            self._legs, entry_min, trips.origin[ods], trips.destination[ods], monitor
        )
        tolled_min = self.cheapest.tolled_min - _ENTRY_MIN
        self.is_tolled = tolled_min < self.cheapest.free_min
        self.cost_min = np.minimum(tolled_min, self.cheapest.free_min)

    def link_flow(self, trips: Floats) -> Floats:
        free, tolled = (np.flatnonzero(trips * kind) for kind in (~self.is_tolled, self.is_tolled))
        legs, vehicles = self._legs, np.append(trips[free], trips[tolled])
        link_flow = np.zeros(1)
        for route, start, end, pair in self.cheapest.legs_of(free, tolled):
            trees = legs.surface if pair is None else legs.tolled
            link_flow = link_flow + trees.link_flows(start, end, vehicles[route])
        return link_flow

    def routes(self, free: Ints, tolled: Ints) -> RouteList:
        length = np.zeros(len(free) + len(tolled), np.intp)
        link_steps, pair_steps = [(free[:0],) * 3], [(free[:0],) * 2]
        # Legs come from last to first, and each is walked from its end.
        for route, start, end, pair in self.cheapest.legs_of(free, tolled):
            self._monitor.tick()
            trees = self._legs.surface if pair is None else self._legs.tolled
            pair_steps += [] if pair is None else [(route, pair)]
            root, vertex = trees.row(start), end
            while len(route):
                edge = trees.last[root, vertex]
                route, root, edge = (values[edge != NO_EDGE] for values in (route, root, edge))
                length[route] += 1
                link_steps.append((route, length[route], trees.graph.links[edge]))
                vertex = trees.graph.tail[edge]
        route, from_end, link = map(np.concatenate, zip(*link_steps))
        links = np.empty_like(link)
        links[np.cumsum(length)[route] - from_end] = link
        route, pair = map(np.concatenate, zip(*pair_steps))
        shape = len(length), len(self._legs.case.pairs.entry)
        pairs = sparse.csr_matrix((np.ones(len(pair), np.float32), (route, pair)), shape)
        return RouteList(self._ods[np.append(free, tolled)], length, links, pairs)
