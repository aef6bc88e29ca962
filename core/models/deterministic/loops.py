"""Keeps pointless loops out of the routes that must have an entry.

The cheapest such route may pay to drive a loop, and then take the street. A first entry and a last
exit are barred to an OD pair if its fastest ways to the one and from the other meet. That is judged
on empty roads, so the routes on offer do not depend on flows or tolls.
"""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix

from ...base.arrays import Bools, Floats, Ints, batches, pair_keys
from ...base.progress import Monitor
from ..case import Case
from ..legs import Legs
from .search_steps import Tracer

# Of ways that are equally fast, the shorter is taken.
_TIE_MIN_PER_KM = 1e-6
# An OD pair whose cheapest routes are so many loops is left with those that it has.
_MOST_TRIES, _TRIES_IN_ALL = (8, 400), 400_000
_CELLS_AT_ONCE = 1_000_000


class LoopFilter:
    def __init__(self, case: Case, is_open: Bools, monitor: Monitor) -> None:
        network, self._case = case.network, case
        empty_min = network.free_time_min + _TIE_MIN_PER_KM * network.length_km
        self._tracer = Tracer(Legs.find(case, is_open, empty_min, monitor).surface)
        self._start, self._end = case.trips.origin_node, case.trips.destination_node
        turns = np.flatnonzero(network.is_junction_link & is_open)
        ends, shape = (network.tail[turns], network.head[turns]), (network.node_count,) * 2
        self._turns = csr_matrix((np.ones(len(turns), bool), ends), shape)
        self._most_tries = int(np.clip(_TRIES_IN_ALL // (1 + len(self._start)), *_MOST_TRIES))

    def is_loop(self, od: Ints, entry: Ints, exit_: Ints) -> Bools:
        network, pairs, route = self._case.network, self._case.pairs, np.arange(len(od))
        visits = []
        for start, end in (
            (self._start[od], pairs.entries[entry]),
            (pairs.exits[exit_], self._end[od]),
        ):
            links = self._tracer.legs(start, end)[0]
            visitor = np.append(route, route.repeat(np.diff(links.indptr)))
            nodes = np.append(start, network.head[links.indices])
            visits.append(pair_keys(visitor, nodes, network.node_count))
        if self._turns.nnz:  # at a split junction, they meet if a turn leads from one to the other
            visitor, nodes = np.divmod(visits[0], network.node_count)
            row, turned_to = self._turns[nodes].nonzero()
            visits[0] = np.union1d(
                visits[0], pair_keys(visitor[row], turned_to, network.node_count)
            )
        # Neither way passes a node twice by itself.
        visited, is_loop = np.sort(np.concatenate(visits)), np.zeros(len(od), bool)
        is_loop[visited[1:][visited[1:] == visited[:-1]] // network.node_count] = True
        return is_loop

    def best_without_loop(
        self,
        od: Ints,
        origin_row: Ints,
        tables: tuple[Floats, Floats, Floats, Floats],
        limit_min: Floats,
    ) -> tuple[Floats, Ints, Ints]:
        """Find the least cost, first entry and last exit. A cost not under the limit is infinite.

        `tables` are the least costs `[origin, entry]`, `[exit, entry]`, `[origin, exit]` and
        `[zone, exit]`.
        """
        entry_min, from_entry_min, exit_min, to_zone_min = tables
        least_min, gates = np.full(len(od), np.inf), np.zeros((2, len(od)), np.intp)
        zone = self._case.trips.destination[od]
        for batch in batches(len(od), 1 + _CELLS_AT_ONCE // exit_min.shape[1]):
            # For each exit: the cost by its best entry not yet tried, and how many were.
            via_min = exit_min[origin_row[batch]] + to_zone_min[zone[batch]]
            tried, row = np.zeros(via_min.shape, np.int32), np.arange(len(via_min))
            for _ in range(self._most_tries):
                exit_ = via_min[row].argmin(axis=1)
                may_win = via_min[row, exit_] < limit_min[batch][row]
                row, exit_ = row[may_win], exit_[may_win]
                if not len(row):
                    break
                at, each = batch.start + row, np.arange(len(row))
                by_entry_min = entry_min[origin_row[at]] + from_entry_min[exit_]
                for count in range(tried[row, exit_].max()):
                    again = np.flatnonzero(tried[row, exit_] > count)
                    by_entry_min[again, by_entry_min[again].argmin(axis=1)] = np.inf
                entry = by_entry_min.argmin(axis=1)
                is_loop = self.is_loop(od[at], entry, exit_)
                least_min[at] = np.where(is_loop, np.inf, via_min[row, exit_])
                gates[:, at] = entry, exit_
                by_entry_min[each, entry] = np.inf
                via_min[row, exit_] = by_entry_min.min(axis=1) + to_zone_min[zone[at], exit_]
                tried[row, exit_] += 1
                row = row[is_loop]
        return least_min, gates[0], gates[1]
