"""Routes as chains of legs. A further entry is admitted only if it saves reference time.

This is a dominance rule on time and number of entries, as in bicriterion shortest paths (Hansen,
1980).
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from ...base.arrays import Bools, Floats, Ints, pair_keys, runs
from ...base.progress import Monitor
from ..case import Case
from ..legs import TIE_MIN, Legs, origin_groups
from .dag import Edges
from .item_codes import ItemCodes
from .paths import Paths
from .references import Reference, od_keys

# A way that is slower than the fastest by this many times 1 / theta has no share worth keeping.
WINDOW = 10.0
_UNLIMITED = 1000


@dataclass(frozen=True)
class Chains:
    """Graphs whose targets are the OD pairs `ods`, and whose items are `ItemCodes`."""

    graphs: list[Paths]
    ods: Ints

    @classmethod
    def of(cls, built: list[tuple[Paths, Ints]]) -> Chains:
        ods = np.concatenate([np.empty(0, np.intp), *(group_ods for _, group_ods in built)])
        return cls([graph for graph, _ in built], ods)


class GateLegs(NamedTuple):
    """The times, as `[end, start]`, of the legs that are the same for every origin."""

    pair: Floats
    exit_to_entry: Floats
    exit_to_exit: Floats
    exit_to_zone: Floats

    @classmethod
    def of(cls, legs: Legs) -> GateLegs:
        exits, to_zones = legs.case.pairs.exits, legs.from_exits(legs.case.trips.zone_node)
        is_barred = legs.case.closed_nodes[exits] & (exits[:, None] != exits)
        to_exits = np.where(is_barred, np.inf, time_to_beat(legs, exits).T)
        return cls(
            legs.along_pairs(), legs.between_pairs(), np.ascontiguousarray(to_exits), to_zones
        )


def split_exits(case: Case) -> Bools:
    """Mark the split exits. The fastest pair into one is admitted, as a turn may need it."""
    return case.pairs.exits >= case.roads.node_count


def time_to_beat(legs: Legs, starts: Ints) -> Floats:
    """Find `time[start node, exit]` by surface links, which a ramp pair into that exit must beat.

    At a split junction no surface link reaches the exit's own node. There the time is that at
    which the junction can first be left.
    """
    surface, exits = legs.surface, legs.case.pairs.exits
    graph, time = surface.graph, surface.between(starts[:, None], exits)
    turn = np.flatnonzero(np.isin(graph.tail, exits[split_exits(legs.case)]))
    if len(turn):
        before_turn = surface.between(starts[:, None], graph.head[turn])
        before_turn -= surface.link_cost[graph.links[turn]]
        first = runs(graph.tail[turn])[:-1]
        exit_ = np.searchsorted(exits, graph.tail[turn[first]])
        time[:, exit_] = np.minimum.reduceat(before_turn, first, axis=1)
    return time


def transfers(case: Case) -> Bools:
    """Mark each `[entry, exit]` that is one junction, at which two toll systems meet."""
    pairs, junction = case.pairs, case.network.node_in_roads
    entry_system, exit_system = np.zeros(len(pairs.entries), int), np.zeros(len(pairs.exits), int)
    entry_system[pairs.entry] = exit_system[pairs.exit] = pairs.system
    is_one_junction = junction[pairs.entries, None] == junction[pairs.exits]
    is_used = np.zeros_like(is_one_junction)
    is_used[np.ix_(np.unique(pairs.entry), np.unique(pairs.exit))] = True
    return is_used & is_one_junction & (entry_system[:, None] != exit_system)


class ChainUnion:
    """The chains that any of several references admits.

    A vertex has the same number under every reference, and an edge is known by its ends. So the
    union is still layered, and has each route once.
    """

    def __init__(self, first: Legs, ods: Ints, monitor: Monitor) -> None:
        case, self._monitor = first.case, monitor
        self._groups = [ods[group] for group in origin_groups(case.pairs, case.trips.origin[ods])]
        gate_legs = GateLegs.of(first)

        def build(group: Ints) -> tuple[Edges, Ints]:
            builder = _Builder(first, gate_legs, group, np.arange(len(group)))
            edges, routed = builder.build(case.settings.max_entries)
            return edges.pruned()[0], group[routed]

        self._built = monitor.map(build, self._groups)

    def add(self, legs: Legs, reference: Reference) -> Ints:
        """Add the chains that a reference admits, and return the codes of their items."""
        untolled, pairs = GateLegs.of(legs), legs.case.pairs
        max_entries = legs.case.settings.max_entries
        if reference.od_keys is not None and max_entries > 1:  # these pairs lack a route
            max_entries = _UNLIMITED
        # With tolls the cheapest route is admitted; without, all that a lower toll would open.
        views = [untolled]
        if np.any(reference.pair_toll_min):
            views.append(untolled._replace(pair=untolled.pair.copy()))
            views[1].pair[pairs.exit, pairs.entry] += reference.pair_toll_min

        def add(index: int) -> Ints:
            group, codes = self._groups[index], [np.empty(0, np.intp)]
            served = np.flatnonzero(reference.serves(od_keys(legs.case, group)))
            for gate_legs in views if len(served) else ():
                edges = _Builder(legs, gate_legs, group, served).build(max_entries)[0].pruned()[0]
                earlier, ods = self._built[index]
                self._built[index] = _union(earlier, edges), ods
                codes.append(pd.unique(edges.item))
            return np.concatenate(codes)

        by_group = self._monitor.map(add, range(len(self._groups)))
        return np.unique(np.concatenate([np.empty(0, np.intp), *by_group]))

    def chains(self, lay_out: Callable[[Edges], Paths]) -> Chains:
        return Chains.of(self._monitor.map(lambda x: (lay_out(x[0]), x[1]), self._built))


def _union(first: Edges, second: Edges) -> Edges:
    count = max(first.vertex_count, second.vertex_count)
    tail, head, item = map(np.concatenate, zip(first[:3], second[:3]))
    is_new = ~pd.Index(pair_keys(tail, head, count)).duplicated()
    return Edges(tail[is_new], head[is_new], item[is_new], first.targets, count)


class _Builder:
    """Adds one ramp pair at a time to the routes of a group of origins.

    A vertex is an origin, an OD pair, or a gate as one origin reaches it after so many pairs.
    """

    def __init__(self, legs: Legs, gate_legs: GateLegs, ods: Ints, served: Ints) -> None:
        """Prepare to route `ods[served]`. All of `ods` count in numbering the vertices."""
        trips = legs.case.trips
        self._legs, self._gate_legs, self._served = legs, gate_legs, served
        zones, origin = np.unique(trips.origin[ods], return_inverse=True)
        self._rows, self._origin = np.unique(origin[served], return_inverse=True)
        self._zones, self._destination = zones[self._rows], trips.destination[ods[served]]
        self._window_min = WINDOW / legs.case.settings.route_theta
        self._edges: list[tuple[Ints, Ints, Ints]] = []
        self._origin_count, self._vertex_count = len(zones), len(zones) + len(ods)

    def build(self, max_entries: int) -> tuple[Edges, Ints]:
        """Build the routes, and list those of `served` that have any."""
        legs, gate_legs = self._legs, self._gate_legs
        zones, destination = self._zones, self._destination
        case, codes = legs.case, ItemCodes.of(legs.case)
        exits, origin_node = case.pairs.exits, case.trips.zone_node[zones]
        first_entry = len(case.trips.zone_node)
        origin, end_node = self._origin, case.trips.zone_node[destination]
        origin_vertex, od_vertex = self._rows, self._origin_count + self._served

        # `best_*` is the fastest way with fewer pairs than the routes being added have.
        best_od = legs.surface.between(origin_node[origin], end_node)
        best_exit = time_to_beat(legs, origin_node)
        best_entry = entry_time = legs.to_entries(origin_node)
        entry_vertex = self._vertices(entry_time.shape[1])
        od = np.flatnonzero(np.isfinite(best_od))
        self._join(
            origin_vertex[origin[od]],
            od_vertex[od],
            codes.from_zone(zones[origin[od]], destination[od]),
        )
        o, e = np.nonzero(np.isfinite(entry_time))
        self._join(origin_vertex[o], entry_vertex[o, e], codes.from_zone(zones[o], first_entry + e))

        # A route's entries are its pairs less its transfers. A gate counts the most of its ways.
        is_transfer, is_split, layer = transfers(case), split_exits(case), 0
        entry_transfers = np.zeros(entry_time.shape, np.intp)
        while len(exits) and np.isfinite(entry_time).any():
            layer += 1
            via, to_beat = entry_time[:, None] + gate_legs.pair, best_exit.copy()
            fastest = via[:, is_split].min(axis=2, initial=np.inf)
            to_beat[:, is_split] = np.maximum(best_exit[:, is_split], fastest + 2 * TIE_MIN)
            exit_time, (o, x, e) = self._admit(via, to_beat)
            exit_vertex = self._vertices(len(exits))
            self._join(entry_vertex[o, e], exit_vertex[o, x], codes.on_pair(layer - 1, e, x))
            exit_transfers = _greatest(entry_transfers[o, e], o, x, exit_time.shape)
            entry_count = layer - exit_transfers

            is_allowed = entry_count <= max_entries
            open_ods = np.flatnonzero(is_allowed.any(axis=1)[origin] | np.isinf(best_od))
            via = exit_time[origin[open_ods]] + gate_legs.exit_to_zone[destination[open_ods]]
            if layer > max_entries:
                via[~is_allowed[origin[open_ods]] & np.isfinite(best_od[open_ods, None])] = np.inf
            od_time, (row, x) = self._admit(via, best_od[open_ods])
            od = open_ods[row]
            self._join(
                exit_vertex[origin[od], x], od_vertex[od], codes.from_exit(x, destination[od])
            )
            best_od[open_ods] = np.minimum(best_od[open_ods], od_time)

            is_routed = ~np.isin(np.arange(len(zones)), origin[np.isinf(best_od)])
            if layer >= max_entries and is_routed.all() and not is_transfer.any():
                break
            via = exit_time[:, None] + gate_legs.exit_to_entry
            if layer >= max_entries:
                is_barred = entry_count[:, None] + ~is_transfer > max_entries
                via[is_barred & is_routed[:, None, None]] = np.inf
            entry_time, (o, e, x) = self._admit(via, best_entry)
            entry_vertex = self._vertices(entry_time.shape[1])
            self._join(exit_vertex[o, x], entry_vertex[o, e], codes.from_exit(x, first_entry + e))
            so_far = exit_transfers[o, x] + is_transfer[e, x]
            entry_transfers = _greatest(so_far, o, e, entry_time.shape)
            best_entry = np.minimum(best_entry, entry_time)
            via_exit_min = (exit_time[:, None] + gate_legs.exit_to_exit).min(axis=2)
            best_exit = np.minimum(best_exit, via_exit_min)

        tail, head, code = map(np.concatenate, zip(*self._edges))
        routed = np.isfinite(best_od)
        return Edges(tail, head, code, od_vertex[routed], self._vertex_count), self._served[routed]

    def _admit(self, via: Floats, best: Floats) -> tuple[Floats, tuple[Ints, ...]]:
        """Keep the ways (the last axis) that beat `best` and are near the fastest."""
        fastest = via.min(axis=-1)
        limit = np.minimum(best - TIE_MIN, fastest + self._window_min + TIE_MIN)
        admitted = np.unravel_index(np.flatnonzero(via < limit[..., None]), via.shape)
        return np.where(fastest < limit, fastest, np.inf), admitted

    def _vertices(self, gate_count: int) -> Ints:
        """Number new vertices, `[origin, gate]`."""
        first = self._vertex_count + gate_count * self._rows
        self._vertex_count += gate_count * self._origin_count
        return first[:, None] + np.arange(gate_count)

    def _join(self, tail: Ints, head: Ints, code: Ints) -> None:
        self._edges.append((tail, head, code))


def _greatest(values: Ints, row: Ints, column: Ints, shape: tuple[int, ...]) -> Ints:
    greatest, nonzero = np.zeros(shape, np.intp), np.flatnonzero(values)
    np.maximum.at(greatest, (row[nonzero], column[nonzero]), values[nonzero])
    return greatest
