"""What a vehicle pays on ramp pairs and links, and to which toll system."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.digest import digest_of
from ..study.tariff import Tariff


class SystemRevenue(NamedTuple):
    """One system's revenue. A vehicle is a user for each entry, crossing or link it pays for."""

    users: float = 0.0
    revenue: float = 0.0  # all that drivers pay
    tax: float = 0.0

    @property
    def net_revenue(self) -> float:
        return self.revenue - self.tax

    def plus(self, other: SystemRevenue) -> SystemRevenue:
        return SystemRevenue(*(a + b for a, b in zip(self, other)))


@dataclass(frozen=True)
class SystemCharges:
    """One toll system's tolls on ramp pairs, or else on links."""

    system: str
    is_on_pairs: bool
    places: Ints  # the pairs or the links, none twice
    toll: Floats  # [place, class, slot]
    user_share: Floats  # [place]: 1, or a piece's share of its line
    tax_share: Floats  # [class, slot]
    timing: tuple[Tariff, ...]  # by class: only the keys that vary a toll with the clock


@dataclass(frozen=True)
class Charges:
    """Money for one vehicle. Solvers read only the sums, `pair` and `link`."""

    parts: tuple[SystemCharges, ...]  # at least one
    pair_count: int
    link_count: int

    @cached_property
    def pair(self) -> Floats:
        """The tolls `[ramp pair, class, slot]`."""
        return self._sum(self.pair_count, is_on_pairs=True)

    @cached_property
    def link(self) -> Floats:
        """The tolls `[link, class, slot]`."""
        return self._sum(self.link_count, is_on_pairs=False)

    @cached_property
    def digest(self) -> str:
        return digest_of(self)

    def only(self, system: str | None = None, *, net: bool = False) -> Charges:
        """Keep the tolls that make up one system's revenue, or all; if `net`, without tax."""

        def counted(part: SystemCharges) -> Floats:
            if system not in (None, part.system):
                return np.zeros_like(part.toll)
            return part.toll * (1 - part.tax_share) if net else part.toll

        return replace(self, parts=tuple(replace(x, toll=counted(x)) for x in self.parts))

    def of_classes(self, classes: Ints) -> Charges:
        parts = (
            replace(
                part,
                toll=part.toll[:, classes],
                tax_share=part.tax_share[classes],
                timing=tuple(part.timing[index] for index in classes),
            )
            for part in self.parts
        )
        return replace(self, parts=tuple(parts))

    def system_revenue(self, pair_flow: Floats, link_flow: Floats) -> dict[str, SystemRevenue]:
        """Sum each toll system's revenue, from vehicles in the shapes of `pair` and `link`."""
        by_system: dict[str, SystemRevenue] = {}
        for part in self.parts:
            flow = (pair_flow if part.is_on_pairs else link_flow)[part.places]
            paid, users = (flow * part.toll).sum(axis=0), part.user_share @ flow.sum(axis=(1, 2))
            of_part = SystemRevenue(
                float(users), float(paid.sum()), float((paid * part.tax_share).sum())
            )
            by_system[part.system] = by_system.get(part.system, SystemRevenue()).plus(of_part)
        return by_system

    def _sum(self, count: int, is_on_pairs: bool) -> Floats:
        toll = np.zeros((count, *self.parts[0].tax_share.shape))
        for part in self.parts:
            if part.is_on_pairs == is_on_pairs:
                toll[part.places] += part.toll
        return toll
