"""Routes as chains of legs. A further entry is admitted only if it saves reference time.

This is a dominance rule on time and number of entries, as in bicriterion shortest paths (Hansen,
1980).
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Ints
from ...base.progress import Monitor
from ..legs import TIE_MIN, Legs, origin_groups
from .dag import build_dag
from .item_codes import ItemCodes
from .paths import Paths

# A way that is slower than the fastest by this many times 1 / theta has no share worth keeping.
WINDOW = 10.0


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
        ends = legs.case.pairs.exits, legs.case.trips.zone_node
        return cls(legs.along_pairs(), legs.between_pairs(), *map(legs.from_exits, ends))


def build_chains(legs: Legs, ods: Ints, monitor: Monitor) -> Chains:
    """The admitted routes of those of the OD pairs that have any."""
    case, gate_legs = legs.case, GateLegs.of(legs)
    groups = [ods[group] for group in origin_groups(case.pairs, case.trips.origin[ods])]
    return Chains.of(monitor.map(lambda group: _Builder(legs, gate_legs, group).build(), groups))


class _Builder:
    """Adds one entry at a time to the routes of a group of origins.

    A vertex is an origin, an OD pair, or a gate as one origin reaches it after so many entries.
    """

    def __init__(self, legs: Legs, gate_legs: GateLegs, ods: Ints) -> None:
        trips = legs.case.trips
        self._legs, self._gate_legs, self._ods = legs, gate_legs, ods
        self._zones, self._origin = np.unique(trips.origin[ods], return_inverse=True)
        self._destination = trips.destination[ods]
        self._window_min = WINDOW / legs.case.settings.route_theta
        self._edges: list[tuple[Ints, Ints, Ints]] = []
        self._vertex_count = 0

    def build(self) -> tuple[Paths, Ints]:
        legs, gate_legs, zones, destination = (
            self._legs,
            self._gate_legs,
            self._zones,
            self._destination,
        )
        case, codes = legs.case, ItemCodes.of(legs.case)
        exits, origin_node = case.pairs.exits, case.trips.zone_node[zones]
        first_entry = len(case.trips.zone_node)
        origin, end_node = self._origin, case.trips.zone_node[destination]
        origin_vertex, od_vertex = self._vertices(len(origin_node)), self._vertices(len(origin))

        # `best_*` is the fastest way with fewer entries than the routes being added have.
        best_od = legs.surface.between(origin_node[origin], end_node)
        best_exit = legs.surface.between(origin_node[:, None], exits)
        best_entry = entry_time = legs.to_entries(origin_node)
        entry_vertex = self._vertices(*entry_time.shape)
        od = np.flatnonzero(np.isfinite(best_od))
        self._join(
            origin_vertex[origin[od]],
            od_vertex[od],
            codes.from_zone(zones[origin[od]], destination[od]),
        )
        o, e = np.nonzero(np.isfinite(entry_time))
        self._join(origin_vertex[o], entry_vertex[o, e], codes.from_zone(zones[o], first_entry + e))

        entry_count, open_ods = 0, np.arange(len(origin))
        while len(open_ods) and len(exits) and np.isfinite(entry_time).any():
            entry_count += 1
            exit_time, (o, x, e) = self._to_gates(entry_time, gate_legs.pair, best_exit)
            exit_vertex = self._vertices(*exit_time.shape)
            self._join(entry_vertex[o, e], exit_vertex[o, x], codes.on_pair(entry_count - 1, e, x))

            via = exit_time[origin[open_ods]] + gate_legs.exit_to_zone[destination[open_ods]]
            od_time, (row, x) = self._admit(via, best_od[open_ods])
            od = open_ods[row]
            self._join(
                exit_vertex[origin[od], x], od_vertex[od], codes.from_exit(x, destination[od])
            )
            best_od[open_ods] = np.minimum(best_od[open_ods], od_time)

            if entry_count >= case.settings.max_entries:
                open_ods = np.flatnonzero(np.isinf(best_od))
                if not len(open_ods):
                    break
            entry_time, (o, e, x) = self._to_gates(exit_time, gate_legs.exit_to_entry, best_entry)
            entry_vertex = self._vertices(*entry_time.shape)
            self._join(exit_vertex[o, x], entry_vertex[o, e], codes.from_exit(x, first_entry + e))
            best_entry = np.minimum(best_entry, entry_time)
            via_exit_min = (exit_time[:, None] + gate_legs.exit_to_exit).min(axis=2)
            best_exit = np.minimum(best_exit, via_exit_min)

        tail, head, code = map(np.concatenate, zip(*self._edges))
        has_route = np.isfinite(best_od)
        dag = build_dag(tail, head, code, od_vertex[has_route], self._vertex_count)
        return dag, self._ods[has_route]

    def _to_gates(self, time: Floats, leg: Floats, best: Floats) -> tuple[Floats, tuple[Ints, ...]]:
        return self._admit(time[:, None] + leg, best)

    def _admit(self, via: Floats, best: Floats) -> tuple[Floats, tuple[Ints, ...]]:
        """Keep the ways (the last axis) that beat `best` and are near the fastest."""
        fastest = via.min(axis=-1)
        limit = np.minimum(best - TIE_MIN, fastest + self._window_min + TIE_MIN)
        admitted = np.unravel_index(np.flatnonzero(via < limit[..., None]), via.shape)
        return np.where(fastest < limit, fastest, np.inf), admitted

    def _vertices(self, *shape: int) -> Ints:
        numbers = self._vertex_count + np.arange(np.prod(shape)).reshape(shape)
        self._vertex_count += numbers.size
        return numbers

    def _join(self, tail: Ints, head: Ints, code: Ints) -> None:
        self._edges.append((tail, head, code))
