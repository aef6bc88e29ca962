"""The paths of a leg under several references, each path once.

Dial's rule gives an acyclic graph for each reference, but their union may have cycles, and their
sum counts shared paths twice. So a vertex is split by the set of references that admit the path so
far: the subset construction (Rabin and Scott, 1959). Every path then has one image, and the sets
only shrink along it, so there is no cycle. A set is a bit mask, with the first reference as bit 0.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...base.arrays import Bools, Ints, batches, pair_keys, ranges
from ...base.progress import Monitor
from ...network.graph import LeastCosts
from ..legs import TIE_MIN
from .dag import Edges, leads_to
from .dial import EfficientLinks, by_arriving_link
from .paths import Paths

MAX_REFERENCES = 16
# The split vertices can double with each reference. So after this many have been added to a root,
# the others give it only their least-cost paths.
_WHOLE_REFERENCES = 2
# Equilibrium times are not exact. These margins keep their errors from breaking ties.
_ADVANCE_MIN, _TIGHT_MIN = 1e-2, 1e-3
_LINKS_PER_GRAPH = 1_000_000


class LegUnion:
    """Collects the legs of one graph, surface or tolled, that further references bear on."""

    def __init__(self, first: LeastCosts, is_junction_link: Bools, monitor: Monitor) -> None:
        self._is_junction_link, self._monitor = is_junction_link, monitor
        self.first = by_arriving_link(first, is_junction_link)
        root_count, graph = len(first.roots), self.first.graph
        self._link_mask = np.zeros((root_count, len(graph.links)), np.uint16)
        self._leg_mask = np.zeros((root_count, len(graph.start)), np.uint16)
        self._added = np.zeros(root_count, np.intp)

    def add(self, bit: int, least: LeastCosts, start: Ints, end: Ints) -> None:
        """Give these legs the paths of a further reference, if it changes their least cost."""
        differs = np.abs(least.between(start, end) - self.first.between(start, end)) > TIE_MIN
        row, end = self.first.row(start[differs]), end[differs]
        self._leg_mask[row, end] |= 1 << bit
        rows = np.unique(row)
        self._added[rows] += 1
        efficient = EfficientLinks(by_arriving_link(least, self._is_junction_link))
        exact = EfficientLinks(by_arriving_link(least, self._is_junction_link, exact=True))
        link_min = least.link_cost[self.first.graph.links]

        def mark(batch: slice) -> None:
            roots = self.first.roots[rows[batch]]
            with np.errstate(invalid="ignore"):
                is_usable = efficient.advance_min(roots) > _ADVANCE_MIN
                is_usable[self._added[rows[batch]] > _WHOLE_REFERENCES] = False
                is_usable |= exact.advance_min(roots) > link_min - _TIGHT_MIN
            self._mark(bit, rows[batch], is_usable & efficient.of(roots), 1 << bit)

        self._monitor.map(mark, self._batches(rows))

    def has(self, start: Ints, end: Ints) -> Bools:
        return self._leg_mask[self.first.row(start), end] != 0

    def paths(self, lay_out: Callable[[Edges], Paths]) -> list[Paths]:
        """Lay out graphs whose targets are the legs that it `has`, by start and then by end."""
        rows, efficient = np.flatnonzero(self._added), EfficientLinks(self.first)

        def build(batch: slice) -> Paths:
            is_usable = efficient.of(self.first.roots[rows[batch]])
            self._mark(0, rows[batch], is_usable, (1 << MAX_REFERENCES) - 1)
            return lay_out(self._edges(rows[batch]))

        return self._monitor.map(build, self._batches(rows))

    def _batches(self, rows: Ints) -> list[slice]:
        return batches(len(rows), 1 + _LINKS_PER_GRAPH // (1 + len(self.first.graph.links)))

    def _mark(self, bit: int, rows: Ints, is_usable: Bools, leg_bits: int) -> None:
        """Set the bit on the usable links that lead to the end of a leg with any of `leg_bits`."""
        graph, (root, link) = self.first.graph, np.nonzero(is_usable)
        tail, head = (
            pair_keys(root, x[link], graph.vertex_count) for x in (graph.tail, graph.head)
        )
        leg_root, leg_end = np.nonzero(self._leg_mask[rows] & leg_bits)
        ends = pair_keys(leg_root, leg_end, graph.vertex_count)
        is_useful = leads_to(ends, tail, head, len(rows) * graph.vertex_count)[head]
        self._link_mask[rows[root[is_useful]], link[is_useful]] |= 1 << bit

    def _edges(self, rows: Ints) -> Edges:
        graph, width = self.first.graph, self.first.graph.vertex_count
        link_mask, leg_mask = self._link_mask[rows], self._leg_mask[rows]
        first_link = np.searchsorted(graph.tail, np.arange(width + 1))
        states = _States(len(rows) * width)
        place = pair_keys(np.arange(len(rows)), graph.start[self.first.roots[rows]], width)
        mask = np.full(len(rows), (1 << MAX_REFERENCES) - 1, np.intp)
        state, steps = states.number(place, mask)[0], []
        while len(state):
            root, vertex = np.divmod(place, width)
            link = ranges(first_link[vertex], first_link[vertex + 1])
            source = np.repeat(np.arange(len(state)), first_link[vertex + 1] - first_link[vertex])
            mask = mask[source] & link_mask[root[source], link]
            source, link, mask = source[mask != 0], link[mask != 0], mask[mask != 0]
            place = pair_keys(root[source], graph.head[link], width)
            head, new = states.number(place, mask)
            steps.append((state[source], head, link, place, mask))
            state, place, mask = head[new], place[new], mask[new]
        tail, head, link, place, mask = map(np.concatenate, zip(*steps))

        # A leg's last link is repeated, into one target for all the masks that the leg accepts.
        leg_root, leg_end = np.nonzero(leg_mask)
        target_at, accepted = np.zeros((2, len(rows) * width), np.intp)
        targets, ends = states.count + np.arange(len(leg_end)), pair_keys(leg_root, leg_end, width)
        target_at[ends], accepted[ends] = targets, leg_mask[leg_root, leg_end] | 1
        last = np.flatnonzero(accepted[place] & mask)
        return Edges(
            np.append(tail, tail[last]),
            np.append(head, target_at[place[last]]),
            graph.links[np.append(link, link[last])],
            targets,
            states.count + len(targets),
        )


class _States:
    """Numbers the masks with which each *place*, a vertex as seen from one root, is reached."""

    def __init__(self, place_count: int) -> None:
        self.count = 0
        self._filled = np.zeros(place_count, np.intp)
        self._mask = np.zeros((place_count, 4), np.uint16)
        self._number = np.zeros((place_count, 4), np.int32)

    def number(self, place: Ints, mask: Ints) -> tuple[Ints, Ints]:
        """Number the states, and give one position of each that was not seen before."""
        row, column = np.nonzero(self._mask[place] == mask[:, None])
        number = np.full(len(place), -1, np.intp)
        number[row] = self._number[place[row], column]
        unseen = np.flatnonzero(number < 0)
        keys = pair_keys(place[unseen], mask[unseen], 1 << MAX_REFERENCES)
        _, first, which = np.unique(keys, return_index=True, return_inverse=True)
        number[unseen], new = self.count + which, unseen[first]
        self.count += len(new)
        place = place[new]
        column = self._filled[place] + np.arange(len(new)) - np.searchsorted(place, place)
        while column.max(initial=0) >= self._mask.shape[1]:
            self._mask, self._number = (np.hstack([x, 0 * x]) for x in (self._mask, self._number))
        self._mask[place, column], self._number[place, column] = mask[new], number[new]
        np.maximum.at(self._filled, place, column + 1)
        return number, new
