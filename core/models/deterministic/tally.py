"""What the deterministic solvers note of the routes, beyond the flows that they need themselves."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.sparse import coo_matrix

from ...base.arrays import Floats, Ints, pair_keys
from ...network.contraction import NO_EDGE
from ...network.graph import LeastCosts
from ..case import Case
from ..cheapest import CheapestRoutes
from ..legs import Legs

# Sums over the routes, all linear in their flows. A sum that nothing adds to is left out.
Tally = dict[str, Any]
TOLLED = "tolled"  # [od, class, slot]
BY_ENTRIES = "by_entries"  # [entries, class, slot]
LINK_TOLLS = "link_tolls"  # [od, class, slot], before the tariff's factors
PAIR_TOLLS = "pair_tolls"  # [od, class, slot]
PAIR_TRIPS = "pair_trips"  # sparse, in place of the last where the tolls are not yet known
SELECTED_ODS = "selected_ods"  # [od, class, slot]
SELECTED_LINKS = "selected_links"  # [link, class, slot]


@dataclass(frozen=True)
class TrackedOutputs:
    """What to note. The system optimum serves every tariff, and so has no `pair_toll`."""

    pair_toll: Floats | None
    is_selected: Floats | None  # [link], 1 or 0

    @classmethod
    def of(cls, case: Case, pair_toll: Floats | None, selected: Ints | None) -> TrackedOutputs:
        links = np.arange(len(case.network.tail))
        return cls(pair_toll, None if selected is None else np.isin(links, selected).astype(float))


def empty_tally(case: Case, watch: TrackedOutputs) -> Tally:
    shape = (*case.trips.vehicles.shape, len(case.slots))
    # A least-cost route leaves by no exit twice.
    shapes = {TOLLED: shape, BY_ENTRIES: (len(case.pairs.exits) + 2, *shape[1:])}
    if watch.pair_toll is not None:
        shapes[PAIR_TOLLS] = shape
    if case.network.toll.any():
        shapes[LINK_TOLLS] = shape
    if watch.is_selected is not None:
        shapes |= {SELECTED_ODS: shape, SELECTED_LINKS: (len(case.network.tail), *shape[1:])}
    return {name: np.zeros(own) for name, own in shapes.items()}


class RouteLoad:
    """The trips of one class and slot on their cheapest routes; toll-free routes come first."""

    def __init__(self, legs: Legs, routes: CheapestRoutes, trips: Floats) -> None:
        free, tolled = np.flatnonzero(trips[:, 0]), np.flatnonzero(trips[:, 1])
        self._case, self._tolled_trips = legs.case, trips[:, 1]
        self._od, self._flow = np.append(free, tolled), np.append(trips[free, 0], trips[tolled, 1])
        found = list(routes.legs_of(free, tolled))
        on_surface = [batch[:3] for batch in found if batch[3] is None]
        on_pairs = [(free[:0],) * 4, *(batch for batch in found if batch[3] is not None)]
        self._paying, start, end, self._pair = map(np.concatenate, zip(*on_pairs))
        self._legs: list[Any] = [
            (legs.surface, *map(np.concatenate, zip(*on_surface))),
            (legs.tolled, self._paying, start, end),
        ]

    def item_flow(self) -> Floats:
        pair_count = len(self._case.pairs.entry)
        pair_flow = np.bincount(self._pair, self._flow[self._paying], pair_count)
        return np.append(self._link_flow(self._flow), pair_flow)

    def note(self, tally: Tally, watch: TrackedOutputs, vehicle_class: int, slot: int) -> None:
        at, flow, paying = (slice(None), vehicle_class, slot), self._flow, self._paying
        tally[TOLLED][at] = self._tolled_trips
        entries = np.bincount(paying, minlength=len(flow))
        tally[BY_ENTRIES][at] = np.bincount(entries, flow, len(tally[BY_ENTRIES]))
        if watch.pair_toll is not None:
            tally[PAIR_TOLLS][at] = self._by_od(
                flow[paying] * watch.pair_toll[at][self._pair], paying
            )
        if LINK_TOLLS in tally:
            tally[LINK_TOLLS][at] = self._by_od(flow * self._along(self._case.network.toll))
        if watch.is_selected is not None:
            passing = flow * self._along(watch.is_selected)
            tally[SELECTED_ODS][at] = self._by_od(passing)
            tally[SELECTED_LINKS][at] = self._link_flow(passing)

    def pair_trips(self, vehicle_class: int, slot: int) -> Any:
        """A matrix that turns flat `toll[pair, class, slot]` into flat `paid[od, class, slot]`."""
        case, pair_count = self._case, len(self._case.pairs.entry)
        cells, cell = len(case.classes) * len(case.slots), vehicle_class * len(case.slots) + slot
        places = self._od[self._paying] * cells + cell, self._pair * cells + cell
        shape = len(self._tolled_trips) * cells, pair_count * cells
        return coo_matrix((self._flow[self._paying], places), shape).tocsr()

    def _by_od(self, amount: Floats, routes: Ints | slice = slice(None)) -> Any:
        return np.bincount(self._od[routes], amount, len(self._tolled_trips))

    def _link_flow(self, flow: Floats) -> Any:
        return sum(
            least.link_flows(start, end, flow[route]) for least, route, start, end in self._legs
        )

    def _along(self, by_link: Floats) -> Floats:
        total = np.zeros(len(self._flow))
        for least, route, start, end in self._legs:
            if by_link[least.graph.links].any():
                total += np.bincount(route, _leg_sums(least, by_link, start, end), len(total))
        return total


def _leg_sums(least: LeastCosts, by_link: Floats, start: Ints, end: Ints) -> Floats:
    last, width, amount = least.last.ravel(), least.graph.vertex_count, by_link[least.graph.links]
    cell, leg = np.unique(pair_keys(least.row(start), end, width), return_inverse=True)
    total, walking, offset = np.zeros(len(cell)), np.arange(len(cell)), cell - cell % width
    while len(cell):
        link = last.take(cell)
        goes_on = link != NO_EDGE
        link, walking, offset = link[goes_on], walking[goes_on], offset[goes_on]
        total[walking] += amount.take(link)
        cell = offset + least.graph.tail.take(link)
    return total[leg]
