"""Column generation: the least costs on the whole network, and the routes that beat those in use.

Trees over links are grown once for all classes with the same link costs. Only the search over the
gates depends on a class's ramp tolls.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from ...base.arrays import Floats, Ints, batches, padded, pair_keys, runs
from ...base.progress import Monitor
from ..case import Case
from ..legs import INSTANT_MIN, TIE_MIN, Legs
from .costs import FixedCosts
from .flows import NewPaths
from .loops import LoopFilter
from .routes import (
    PAIR_SEED,
    RouteMatrix,
    Sparse,
    incidence,
    key_sums,
    random_keys,
    representatives,
    stacked,
)
from .search_steps import Tracer, least_sums, min_plus

# A route is new only if it beats those in use by more than rounding.
_BETTER = 1 - 1e-13
_ODS_PER_CHUNK = 40_000
# Beside costs above this, `INSTANT_MIN` would be lost in rounding.
_HUGE_MIN = 1e3


def search_routes(
    case: Case, costs: FixedCosts, time_min: Floats, in_use_min: Floats, monitor: Monitor
) -> tuple[Floats, NewPaths]:
    """Find a slot's least costs `[class, kind, od]`, and the paths cheaper than `in_use_min`.

    With two kinds, the first is the routes with no entry and the second those with any.
    """
    least_min, parts = np.empty_like(in_use_min), []
    first = runs(case.trips.origin)
    size = max(_ODS_PER_CHUNK * (len(first) - 1) // max(first[-1], 1), 1)
    chunks = [slice(first[b.start], first[b.stop]) for b in batches(len(first) - 1, size)]
    for classes in costs.class_groups:
        link_min = time_min + costs.link_min[classes[0]]
        is_open = np.isfinite(link_min)
        if (most_min := link_min[is_open].max(initial=0)) > _HUGE_MIN:
            link_min = np.maximum(link_min, max(2 * TIE_MIN, 1e-12 * most_min))
        legs = Legs.find(case, is_open, link_min, monitor)
        loops = LoopFilter(case, is_open, monitor) if least_min.shape[1] > 1 else None
        search = _GroupSearch(legs, loops, classes, costs, in_use_min, least_min, monitor)
        parts += monitor.map(search.run, chunks)
    nothing = RouteMatrix.empty_route(len(time_min), len(case.pairs.entry))
    parts.append(NewPaths(nothing, *np.empty((2, 0), np.intp)))
    offsets = np.cumsum([0, *(len(part.routes) for part in parts)])
    return least_min, NewPaths(
        RouteMatrix.joined([part.routes for part in parts]),
        np.concatenate([part.cell for part in parts]),
        np.concatenate([part.route + offset for part, offset in zip(parts, offsets)]),
    )


@dataclass(frozen=True)
class _Gates:
    """One class's least costs between gates, by any number of ramp pairs. All are `padded`."""

    pair_min: Floats  # [exit, entry], by one pair
    to_exit_min: Floats  # [entry, exit]
    from_entry_min: Floats  # the same, as [exit, entry]
    to_entry_min: Floats  # [entry, entry]

    @classmethod
    def of(cls, pair_min: Floats, between_min: Floats) -> _Gates:
        """Chain the ramp pairs, `pair_min[entry, exit]`, by the legs `between_min[exit, entry]`."""
        to_exit_min, rows = pair_min.copy(), np.arange(len(pair_min))
        to_entry_min = np.empty((len(rows), len(rows)))
        while len(rows):
            to_entry_min[rows] = min_plus(to_exit_min[rows], between_min)
            to_entry_min[rows, rows] = 0.0
            again_min = min_plus(to_entry_min[rows], pair_min)
            has_fallen = (again_min < to_exit_min[rows]).any(axis=1)
            to_exit_min[rows], rows = again_min, rows[has_fallen]
        tables = pair_min.T, to_exit_min, to_exit_min.T, to_entry_min
        return cls(*(padded(table, np.inf) for table in tables))


class _Chain(NamedTuple):
    """Some routes' ramp pairs, and the surface legs between and around them."""

    leg_route: Ints
    leg_start: Ints  # nodes
    leg_end: Ints
    pair_route: Ints
    pair: Ints


class _GroupSearch:
    """The search for the classes that share `legs`. It fills in their part of `least_min`."""

    def __init__(
        self,
        legs: Legs,
        loops: LoopFilter | None,
        classes: Ints,
        costs: FixedCosts,
        in_use_min: Floats,
        least_min: Floats,
        monitor: Monitor,
    ) -> None:
        case, pairs = legs.case, legs.case.pairs
        self._legs, self._loops, self._pairs, self._classes = legs, loops, pairs, classes
        self._in_use_min, self._least_min = in_use_min, least_min
        self._start, self._end = case.trips.origin_node, case.trips.destination_node
        self._surface, self._pair_at = Tracer(legs.surface), pairs.positions()
        self._pair_links, self._pair_key = Tracer(legs.tolled).legs(
            pairs.entry_node, pairs.exit_node
        )
        # Of routes that tie, the one with fewer entries wins.
        between_min, along_min = legs.between_pairs() + INSTANT_MIN, legs.along_pairs().T
        self._between_min = padded(between_min, np.inf)
        self._to_zone_min = padded(legs.from_exits(case.trips.zone_node), np.inf)

        def gates(vehicle_class: int) -> _Gates:
            pair_min = np.array(along_min, order="C")
            pair_min[pairs.entry, pairs.exit] += costs.pair_min[vehicle_class]
            return _Gates.of(pair_min, between_min.T)

        self._gates = monitor.map(gates, list(classes)) if len(pairs.entry) else []

    def run(self, ods: slice) -> NewPaths:
        _, kinds, od_count = self._least_min.shape
        start, end, trips = self._start[ods], self._end[ods], self._legs.case.trips
        zones, row = np.unique(trips.origin[ods], return_inverse=True)
        entry_min = padded(self._legs.to_entries(trips.zone_node[zones]), np.inf)
        free_min, cells, chains = self._legs.surface.between(start, end), [], []
        nothing, count = row[:0], 0
        for member, vehicle_class in enumerate(self._classes):
            limit_min = _BETTER * self._in_use_min[vehicle_class, :, ods]
            limit_min[:, trips.vehicles[ods, vehicle_class] == 0] = -np.inf
            if kinds == 1:
                limit_min = np.array([limit_min[0], np.minimum(limit_min[0], free_min)])
            tolled_min, tolled, chain = np.full(len(row), np.inf), nothing, _Chain(*[nothing] * 5)
            if self._gates:
                gates = self._gates[member]
                tolled_min, tolled, chain = self._tolled(gates, ods, entry_min, row, limit_min[1])
            is_free = free_min < limit_min[0]
            if kinds == 1:
                is_free[tolled] = False
                self._least_min[vehicle_class, 0, ods] = np.minimum(free_min, tolled_min)
            else:
                self._least_min[vehicle_class, :, ods] = free_min, tolled_min
            free, first_cell = np.flatnonzero(is_free), vehicle_class * kinds * od_count + ods.start
            cells += [first_cell + (kinds - 1) * od_count + tolled, first_cell + free]
            free_route = count + len(tolled) + np.arange(len(free))
            chains += [
                chain._replace(
                    leg_route=count + chain.leg_route, pair_route=count + chain.pair_route
                ),
                _Chain(free_route, start[free], end[free], nothing, nothing),
            ]
            count += len(tolled) + len(free)
        routes, route = self._assembled(_Chain(*map(np.concatenate, zip(*chains))), count)
        return NewPaths(routes, np.concatenate(cells), route)

    def _tolled(
        self, gates: _Gates, ods: slice, entry_min: Floats, row: Ints, limit_min: Floats
    ) -> tuple[Floats, Ints, _Chain]:
        """Find the least costs with an entry, the OD pairs under the limit, and their routes."""
        pairs, start, end = self._pairs, self._start[ods], self._end[ods]
        zone = self._legs.case.trips.destination[ods]
        exit_min = padded(min_plus(entry_min[:, : len(pairs.entries)], gates.to_exit_min), np.inf)
        least_min, last_exit = least_sums(exit_min, row, self._to_zone_min, zone, limit_min)

        od = np.flatnonzero(least_min < limit_min)
        if self._loops is None:
            exit_ = last_exit[od]
            entry = least_sums(entry_min, row[od], gates.from_entry_min, exit_)[1]
        else:
            tables = entry_min, gates.from_entry_min, exit_min, self._to_zone_min
            least_min[od], entry, exit_ = self._loops.best_without_loop(
                ods.start + od, row[od], tables, limit_min[od]
            )
            od, entry, exit_ = (each[np.isfinite(least_min[od])] for each in (od, entry, exit_))
        return least_min, od, self._chain(gates, start[od], entry, exit_, end[od])

    def _chain(self, gates: _Gates, start: Ints, entry: Ints, exit_: Ints, end: Ints) -> _Chain:
        """Trace the routes from the last exit back to the first entry, pair by pair."""
        pairs, route = self._pairs, np.arange(len(start))
        legs, used = [(route, start, pairs.entries[entry])], [(route[:0], route[:0])]
        while len(route):
            legs.append((route, pairs.exits[exit_], end))
            is_direct = gates.pair_min[exit_, entry] == gates.to_exit_min[entry, exit_]
            used.append((route[is_direct], self._pair_at[entry[is_direct], exit_[is_direct]]))
            route, entry, exit_ = route[~is_direct], entry[~is_direct], exit_[~is_direct]
            last_entry = least_sums(gates.to_entry_min, entry, gates.pair_min, exit_)[1]
            used.append((route, self._pair_at[last_entry, exit_]))
            exit_ = least_sums(gates.to_exit_min, entry, self._between_min, last_entry)[1]
            end = pairs.entries[last_entry]
        return _Chain(*map(np.concatenate, zip(*legs)), *map(np.concatenate, zip(*used)))

    def _assembled(self, chain: _Chain, count: int) -> tuple[RouteMatrix, Ints]:
        """Build the distinct ones of `count` routes, and which of them each is."""
        node_count, pair_count = self._legs.case.network.node_count, len(self._pairs.entry)
        leg, ends = pd.factorize(pair_keys(chain.leg_start, chain.leg_end, node_count), sort=True)
        leg_links, leg_key = self._surface.legs(*np.divmod(ends, node_count))
        piece_route = np.append(chain.leg_route, chain.pair_route)
        piece = np.append(leg, len(ends) + chain.pair)
        pieces = _by_route(piece_route, piece, count, len(ends) + pair_count)
        pairs = _by_route(chain.pair_route, chain.pair, count, pair_count)
        link_key = key_sums(pieces, np.append(leg_key, self._pair_key))
        route, key = pd.factorize(link_key + key_sums(pairs, random_keys(pair_count, PAIR_SEED)))
        distinct = representatives(route, len(key))
        pieces = pieces[distinct]
        links = stacked([leg_links, self._pair_links])[pieces.indices]
        links = incidence(links.indptr[pieces.indptr], links.indices, links.shape[1])
        return RouteMatrix(links, pairs[distinct], link_key[distinct], key), route


def _by_route(route: Ints, column: Ints, route_count: int, column_count: int) -> Sparse:
    first = np.append(0, np.cumsum(np.bincount(route, minlength=route_count)))
    return incidence(first, column[np.argsort(route, kind="stable")], column_count)
