"""Routes as a tree, so that a stretch which they share from their origin is driven only once.

The vehicles of one departure step are a platoon. Its first and last vehicle are followed through
the queues, and the others are spread evenly between them: a queue stretches a platoon, so that it
leaves at the link's capacity.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from ...base.arrays import Bools, Floats, Ints, batches, pair_keys
from .queues import Curves
from .routes import RouteList

# A draining queue can squeeze a platoon to nothing. Leaving this share of its delay out of the
# place where it is counted keeps its length above zero.
_SLACK = 1e-3
_CACHED_CELLS = 30_000


@dataclass(frozen=True)
class RouteTree:
    """A branch is one link, as reached by one way. Branch 0 is no link: every route leaves it.

    Times are in steps, with a column for each boundary of the departure steps.
    """

    link: Any  # [branch], int32
    parent: Ints
    free_entry: Floats  # the time from the origin to the branch's start, with no queues
    levels: list[tuple[slice, slice, sparse.csr_matrix]]  # parents, children, [parent, child]
    last: Ints  # [route]
    ends: sparse.csr_matrix  # [branch, route]

    @classmethod
    def of(cls, routes: RouteList, free_time: Floats) -> RouteTree:
        first, last = np.cumsum(routes.length) - routes.length, np.zeros_like(routes.length)
        links, parents = [np.zeros(1, np.intp)], [np.zeros(1, np.intp)]
        levels, above = [], slice(0, 1)
        for depth in range(routes.length.max()):
            unfinished = np.flatnonzero(routes.length > depth)
            next_link = routes.links[first[unfinished] + depth]
            ways = pair_keys(last[unfinished], next_link, len(free_time))
            ways, branch_of_route = np.unique(ways, return_inverse=True)
            last[unfinished] = above.stop + branch_of_route
            parent, link = np.divmod(ways, len(free_time))
            level = slice(above.stop, above.stop + len(ways))
            levels.append((above, level, summing(parent - above.start, above.stop - above.start)))
            links, parents, above = [*links, link], [*parents, parent], level
        link, parent = np.concatenate(links).astype(np.int32), np.concatenate(parents)
        free_entry = np.zeros(len(link))
        for _, level, _ in levels[1:]:
            free_entry[level] = free_entry[parent[level]] + free_time[link[parent[level]]]
        return cls(link, parent, free_entry, levels, last, summing(last, len(link)))

    def drive(self, link_time: Curves, departure: Floats) -> tuple[Floats, Floats]:
        """Find when those who leave at `departure` enter each branch, and end each route."""
        entry, exit_ = np.empty((2, len(self.link), len(departure)), departure.dtype)
        entry[0] = exit_[0] = departure
        slack = (_SLACK * self.free_entry).astype(entry.dtype)[:, None]
        for _, level, _ in self.levels:
            time = exit_.take(self.parent[level], 0, entry[level], "clip")
            np.add(time, link_time.at(self.link[level], time), exit_[level])
            time *= 1 - _SLACK
            time += slack[level] + _SLACK * departure
        return entry, exit_[self.last]

    def inflow(self, entry: Floats, departures: Floats, link_count: int) -> Floats:
        """Sum `departures[route, step]`, which enter branches at `entry`, by link and step."""
        flow = self.ends @ np.pad(departures, ((0, 0), (0, 1)))
        for above, level, children in self.levels[:0:-1]:
            flow[above] += children @ flow[level]
        cell = np.empty(entry.shape, np.int32)
        changes = np.empty(entry.shape, np.result_type(entry, np.complex64))
        for rows in batches(len(entry), _CACHED_CELLS // entry.shape[1] + 1):
            # The last column of the flow is 0, which lets differences run on from row to row.
            rate, time, change = flow[rows].ravel(), entry[rows].ravel(), changes[rows].ravel()
            rate[:-1] /= np.maximum(time[1:] - time[:-1], _SLACK / 2)
            rate[1:] -= rate[:-1].copy()
            step = np.floor(time)
            cell[rows] = step.reshape(-1, entry.shape[1])
            change.real, change.imag = rate, rate * (time - step)
        width = int(entry[:, -1].max()) + 1
        cell += (self.link * width)[:, None]
        # As `bincount`, which would copy its input to 64 bits and take one sum at a time.
        parts = changes.ravel(), cell.ravel(), np.array([0, cell.size], np.int32)
        sums = sparse.csr_matrix(parts, (1, link_count * width)).toarray().reshape(-1, width)
        # A change of rate counts in full in later steps, and for what is left of its own.
        return np.cumsum(sums.real, axis=1) - sums.imag

    def mean_along(self, cumulative: Curves, is_counted: Bools, entry: Floats) -> Floats:
        """Sum a rate's mean while the platoon enters each link, as `[route, step]`."""
        branches = np.flatnonzero(is_counted[self.link[1:]]) + 1
        total = np.zeros((len(self.link), entry.shape[1] - 1), entry.dtype)
        length = np.maximum(np.diff(entry[branches]), _SLACK / 2)
        total[branches] = (
            np.diff(cumulative.at(self.link[branches], entry[branches].astype(float))) / length
        )
        return self.route_sums(total)

    def route_sums(self, by_branch: Floats) -> Floats:
        """Sum `by_branch[branch, column]`, which is overwritten, along each route."""
        for _, level, _ in self.levels[1:]:
            by_branch[level] += by_branch[self.parent[level]]
        return by_branch[self.last]


def summing(row: Ints, row_count: int) -> sparse.csr_matrix:
    """Build the matrix that adds each item to its row."""
    ones = np.ones(len(row), np.float32)
    return sparse.csr_matrix((ones, (row, np.arange(len(row)))), (row_count, len(row)))
