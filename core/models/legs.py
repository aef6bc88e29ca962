"""Legs: the stretches of a route that stay on surface links, or on tolled links."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats, Ints, batches, runs
from ..base.engine import uses_numba
from ..base.progress import Monitor
from ..network.graph import LeastCosts
from ..tolling.ramp_pairs import RampPairs
from .case import Case

# Times closer than this are a tie, so that rounding never decides what is a route.
TIE_MIN = 1e-7
# Zero-time links count for this much, which orders their ends as Dijkstra would settle them.
INSTANT_MIN = 1e-10
_CANDIDATES_PER_GROUP = 4_000_000


@dataclass(frozen=True)
class Legs:
    """The cheapest legs for one class. Infinity marks a leg that no route may use."""

    surface: LeastCosts
    tolled: LeastCosts
    case: Case

    @classmethod
    def find(
        cls,
        case: Case,
        is_open: Bools,
        link_cost: Floats,
        monitor: Monitor,
        *,
        origins: Ints | None = None,
        trees: bool = False,
        only_ends: bool = False,
    ) -> Legs:
        """Find the cheapest legs. `origins` are nodes, by default those that trips start from.

        With `only_ends`, the costs to nodes other than zones and gates are not kept.
        """
        pairs, trips = case.pairs, case.trips
        link_cost = np.where(link_cost < 2 * TIE_MIN, INSTANT_MIN, link_cost)
        if origins is None:
            origins = trips.zone_node[trips.origin[runs(trips.origin)[:-1]]]
        fill, ends = None, np.unique(np.concatenate([trips.zone_node, pairs.entries, pairs.exits]))
        if uses_numba():
            from .search_kernels import fill_least_costs

            fill = fill_least_costs
        surface, tolled = (
            graph.search(
                link_cost, roots, monitor, trees=trees, ends=ends if only_ends else None, fill=fill
            )
            for graph, roots in zip(
                case.graphs(is_open), (np.union1d(origins, pairs.exits), pairs.entries)
            )
        )
        return cls(surface, tolled, case)

    def to_entries(self, origins: Ints) -> Floats:
        """Return `cost[origin node, entry]`. A closed zone's entry serves that zone alone."""
        entries = self.case.pairs.entries
        is_barred = self.case.closed_nodes[entries] & (origins[:, None] != entries)
        return np.where(is_barred, np.inf, self.surface.between(origins[:, None], entries))

    def along_pairs(self) -> Floats:
        """Return `cost[exit, entry]` of the ramp pairs."""
        pairs = self.case.pairs
        cost = np.full((len(pairs.exits), len(pairs.entries)), np.inf)
        cost[pairs.exit, pairs.entry] = self.tolled.between(pairs.entry_node, pairs.exit_node)
        return cost

    def from_exits(self, ends: Ints) -> Floats:
        """Return `cost[end node, exit]`. A closed zone's exit serves that zone alone."""
        exits = self.case.pairs.exits
        is_barred = self.case.closed_nodes[exits] & (ends[:, None] != exits)
        return np.where(is_barred, np.inf, self.surface.between(exits, ends[:, None]))

    def between_pairs(self) -> Floats:
        """Return `cost[entry, exit]` of leaving at the exit and coming back at the entry."""
        entries = self.case.pairs.entries
        return np.where(self.case.closed_nodes[entries, None], np.inf, self.from_exits(entries))


def origin_groups(pairs: RampPairs, origin: Ints) -> list[slice]:
    """Cut OD pairs into groups of whole origins, small enough to try every gate for each."""
    first = runs(origin)
    origin_count = len(first) - 1
    ends_per_origin = len(pairs.entries) + len(origin) // max(origin_count, 1)
    size = 1 + _CANDIDATES_PER_GROUP // ((1 + len(pairs.exits)) * (1 + ends_per_origin))
    return [slice(first[batch.start], first[batch.stop]) for batch in batches(origin_count, size)]
