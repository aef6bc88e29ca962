"""The least-cost routes of the whole network, with any number of entries.

The legs are found once for all classes; only the search over the gates depends on the tolls. That
search is label-correcting (Bellman, 1958).
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..base.arrays import Floats, Ints, batches, padded, runs
from ..base.engine import uses_numba
from ..base.progress import Monitor
from .legs import Legs, origin_groups

_FROM_ORIGIN = -1
_ORIGINS_AT_ONCE = 48


class CheapestRoutes:
    """For each OD pair, the cheapest route with no entry and the cheapest with at least one.

    `origin` and `destination` are zones, sorted by origin.
    """

    def __init__(
        self, legs: Legs, pair_toll_min: Floats, origin: Ints, destination: Ints, monitor: Monitor
    ) -> None:
        self._legs, pairs, zone_node = legs, legs.case.pairs, legs.case.trips.zone_node
        self._origin, self._start, self._end = origin, zone_node[origin], zone_node[destination]
        self.free_min: Floats = legs.surface.between(self._start, self._end)
        self.tolled_min: Floats = np.full(len(origin), np.inf)
        self._last_exit = np.zeros(len(origin), np.intp)
        # How each origin best reaches each gate.
        self._entry_before = np.zeros((len(zone_node), len(pairs.exits)), np.intp)
        self._exit_before = np.full((len(zone_node), len(pairs.entries)), _FROM_ORIGIN)
        if not len(pairs.entry):
            return
        pair_min = legs.along_pairs()
        pair_min[pairs.exit, pairs.entry] += pair_toll_min
        between_min, to_zone_min = legs.between_pairs(), legs.from_exits(zone_node)

        def search(group: slice) -> None:
            zones, origin_row = np.unique(origin[group], return_inverse=True)
            entry_min = legs.to_entries(zone_node[zones])
            exit_min, rows = np.empty((len(zones), len(pairs.exits))), np.arange(len(zones))
            while len(rows):
                exit_min[rows], self._entry_before[zones[rows]] = _least(
                    entry_min[rows, None] + pair_min
                )
                again_min, via = _least(exit_min[rows, None] + between_min)
                row, entry = np.nonzero(again_min < entry_min[rows])
                entry_min[rows[row], entry] = again_min[row, entry]
                self._exit_before[zones[rows[row]], entry] = via[row, entry]
                rows = rows[np.unique(row)]
            self.tolled_min[group], self._last_exit[group] = _least(
                exit_min[origin_row] + to_zone_min[destination[group]]
            )

        monitor.map(search, origin_groups(pairs, origin))

    @property
    def cost_min(self) -> Floats:
        return np.minimum(self.free_min, self.tolled_min)

    def legs_of(self, free: Ints, tolled: Ints) -> Iterator[tuple[Ints, Ints, Ints, Ints | None]]:
        """Yield the legs of the free routes of some OD pairs, and of the tolled routes of others.

        Each batch is (positions in `free` followed by `tolled`, start nodes, end nodes, and the
        ramp pairs if the legs are tolled).
        """
        pairs = self._legs.case.pairs
        yield np.arange(len(free)), self._start[free], self._end[free], None
        pair_at = pairs.positions()
        route, od = len(free) + np.arange(len(tolled)), tolled
        end, exit_ = self._end[od], self._last_exit[od]
        while len(od):
            yield route, pairs.exits[exit_], end, None
            entry = self._entry_before[self._origin[od], exit_]
            end = pairs.entries[entry]
            yield route, end, pairs.exits[exit_], pair_at[entry, exit_]
            exit_ = self._exit_before[self._origin[od], entry]
            is_first = exit_ == _FROM_ORIGIN
            yield route[is_first], self._start[od[is_first]], end[is_first], None
            route, od, end, exit_ = (values[~is_first] for values in (route, od, end, exit_))


def least_route_costs(legs: Legs, pair_toll_min: Floats, ods: Ints, monitor: Monitor) -> Floats:
    """Find `cost[class, od]` of the cheapest routes, given `toll[pair, class]`."""
    trips, pairs = legs.case.trips, legs.case.pairs
    origin, destination = trips.origin[ods], trips.destination[ods]
    if not uses_numba():
        by_class = (CheapestRoutes(legs, x, origin, destination, monitor) for x in pair_toll_min.T)
        return np.array([routes.cost_min for routes in by_class])
    from .search_kernels import fill_tolled_costs

    pair_min = np.tile(padded(legs.along_pairs().T, np.inf), (pair_toll_min.shape[1], 1, 1))
    pair_min[:, pairs.entry, pairs.exit] += pair_toll_min.T
    from_exits = (
        padded(legs.between_pairs().T, np.inf),
        padded(legs.from_exits(trips.zone_node), np.inf),
    )
    least_min = np.empty((len(pair_min), len(ods)))

    def search(group: slice) -> None:
        zones, row = np.unique(origin[group], return_inverse=True)
        start, end = trips.zone_node[zones], destination[group]
        entry_min = padded(legs.to_entries(start), np.inf)
        free_min = legs.surface.between(start[row], trips.zone_node[end])
        by_end = np.argsort(end, kind="stable"), row, end
        for class_pair_min, out in zip(pair_min, least_min[:, group]):
            fill_tolled_costs(entry_min.copy(), class_pair_min, *from_exits, by_end, out)
            np.minimum(out, free_min, out=out)

    first = runs(origin)
    groups = batches(len(first) - 1, _ORIGINS_AT_ONCE)
    monitor.map(search, [slice(first[group.start], first[group.stop]) for group in groups])
    return least_min


def _least(cost: Floats) -> tuple[Floats, Ints]:
    which = cost.argmin(axis=-1)
    return np.take_along_axis(cost, which[..., None], -1)[..., 0], which
