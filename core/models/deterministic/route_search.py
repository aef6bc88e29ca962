"""Drives the compiled searches: least costs on the whole network, and the routes not in hand."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ...base.arrays import Bools, Floats, Ints, batches
from ...base.progress import Monitor
from ...network.graph import Graph, LeastCosts
from ..case import Case
from ..legs import Legs
from .paths import Items, NewPaths
from .search_kernels import Ods, Onward, find_routes
from .state import FixedCosts
from .tree_kernels import Star, grow_trees

# Enough work for a thread to be worth starting, and little enough to cancel in good time.
_LINK_VISITS_PER_CHUNK, _LEAST_CHUNKS = 2_000_000, 4


class RouteSearch:
    def __init__(self, case: Case, monitor: Monitor) -> None:
        self._case, self._monitor = case, monitor
        trips, pairs, link_count = case.trips, case.pairs, len(case.network.tail)
        self._ods = Ods(
            trips.origin_node,
            trips.destination_node,
            trips.origin,
            trips.destination,
        )
        first = np.append(np.unique(trips.origin, return_index=True)[1], len(trips.origin))
        size = 1 + min(_LINK_VISITS_PER_CHUNK // link_count, len(first) // _LEAST_CHUNKS)
        self.chunks = [
            (int(first[b.start]), int(first[b.stop])) for b in batches(len(first) - 1, size)
        ]
        self._orders: dict[tuple[int, bytes], Items] = {}
        self._pair_item = np.zeros((len(pairs.entries), len(pairs.exits)), np.intp)
        self._pair_item[pairs.entry, pairs.exit] = link_count + np.arange(len(pairs.entry))

    def run(
        self, time_min: Floats, fixed: FixedCosts, in_hand_min: Floats
    ) -> tuple[Floats, list[NewPaths]]:
        least_min, found = np.empty_like(in_hand_min), []
        for slot in range(time_min.shape[1]):
            item_min = np.ascontiguousarray(fixed.item_min[:, :, slot].T)
            for classes, is_open in fixed.groups:
                cost_min = time_min[:, slot] + item_min[classes[0], : len(time_min)]
                found += self._find(
                    is_open, cost_min, classes, slot, item_min, in_hand_min, least_min
                )
        return least_min, found

    def _find(
        self,
        is_open: Bools,
        cost_min: Floats,
        classes: Ints,
        slot: int,
        item_min: Floats,
        in_hand_min: Floats,
        least_min: Floats,
    ) -> list[NewPaths]:
        surface, tolled, onward = self._onward(is_open, cost_min)
        key = (slot, is_open.tobytes())
        if key not in self._orders:
            shape = len(self._case.trips.zone_id), len(surface.first)
            self._orders[key] = np.full(shape, -1, np.int32)
        search: Any = partial(
            find_routes, surface, tolled, cost_min[surface.link], onward, self._ods
        )
        rest = (classes, slot, item_min, in_hand_min, least_min, self._orders[key])
        return self._monitor.map(lambda ods: search(*ods, *rest), self.chunks)

    def _onward(self, is_open: Bools, cost_min: Floats) -> tuple[Star, Star, Onward]:
        case, pairs = self._case, self._case.pairs
        graphs = case.graphs(is_open)
        stars = [_star(graph) for graph in graphs]

        def trees(graph: Graph, star: Star, roots: Ints) -> LeastCosts:
            return LeastCosts.of(
                graph, cost_min, roots, *grow_trees(star, cost_min[star.link], roots)
            )

        from_exits, from_entries = map(trees, graphs, stars, (pairs.exits, pairs.entries))
        legs = Legs(from_exits, from_entries, case)
        onward = Onward(
            entries=pairs.entries,
            exits=pairs.exits,
            is_closed=case.closed_nodes,
            pair_min=np.ascontiguousarray(legs.along_pairs().T),
            pair_item=self._pair_item,
            between_min=np.ascontiguousarray(legs.between_pairs().T),
            to_zone_min=np.ascontiguousarray(legs.from_exits(case.trips.zone_node)),
            exit_trees=from_exits.last,
            entry_trees=from_entries.last,
        )
        return stars[0], stars[1], onward


def _star(graph: Graph) -> Star:
    first = np.searchsorted(graph.tail, np.arange(graph.vertex_count + 1))
    return Star(first, graph.tail, graph.head, graph.links, graph.start)
