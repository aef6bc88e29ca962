"""The assignment matrix of a solution: which share of each OD pair's trips uses each link.

It is far too large to write down, so a model gives its products with a vector from either side.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass

from ..base.arrays import Floats, Ints


class RouteShares(ABC):
    @abstractmethod
    def trip_sums(self, by_link: Floats) -> Floats:
        """Sum `by_link[link, class, slot]` over all the trips' routes, as `[od, class, slot]`."""

    @abstractmethod
    def link_flow(self, factor: Floats) -> Floats:
        """Load the trips times `factor[od, class, slot]`, of any sign, as `[link, class, slot]`."""


@dataclass(frozen=True)
class MergedShares(RouteShares):
    """The shares of each class, from those of its value-of-time segments."""

    by_segment: RouteShares
    class_of: Ints  # [segment]
    total: Callable[[Floats], Floats]  # adds up each class's segments on the second axis

    def trip_sums(self, by_link: Floats) -> Floats:
        return self.total(self.by_segment.trip_sums(by_link[:, self.class_of]))

    def link_flow(self, factor: Floats) -> Floats:
        return self.total(self.by_segment.link_flow(factor[:, self.class_of]))
