"""A number for every leg that a route could use."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Ints
from ..case import Case


@dataclass(frozen=True)
class ItemCodes:
    """Legs from zones, then legs from exits, then the ramp pairs once for each entry of a route.

    An *end* is a zone, or else an entry counted after the zones. The legs into one end or one
    exit are neighbours, because a sweep reads them together.
    """

    zone_node: Ints
    entries: Ints
    exits: Ints

    @classmethod
    def of(cls, case: Case) -> ItemCodes:
        return cls(case.trips.zone_node, case.pairs.entries, case.pairs.exits)

    @property
    def end_count(self) -> int:
        return len(self.zone_node) + len(self.entries)

    @property
    def from_exits(self) -> int:
        return len(self.zone_node) * self.end_count

    @property
    def on_pairs(self) -> int:
        return self.from_exits + self.end_count * len(self.exits)

    def from_zone(self, zone: Ints, end: Ints) -> Ints:
        return zone * self.end_count + end

    def from_exit(self, exit_: Ints, end: Ints) -> Ints:
        return self.from_exits + end * len(self.exits) + exit_

    def on_pair(self, earlier_entries: int, entry: Ints, exit_: Ints) -> Ints:
        return (
            self.on_pairs + (earlier_entries * len(self.exits) + exit_) * len(self.entries) + entry
        )

    def split(self, codes: Ints) -> tuple[Ints, Ints]:
        """Split sorted codes into those of surface legs and those of ramp pairs."""
        count = np.searchsorted(codes, self.on_pairs)
        return codes[:count], codes[count:]

    def surface_nodes(self, codes: Ints) -> tuple[Ints, Ints]:
        """Find the start and end nodes of sorted codes under `on_pairs`."""
        by_zone, by_exit = np.split(codes, [np.searchsorted(codes, self.from_exits)])
        zone, zone_end = np.divmod(by_zone, self.end_count)
        exit_end, exit_ = np.divmod(by_exit - self.from_exits, max(len(self.exits), 1))
        end_node = np.append(self.zone_node, self.entries)
        start = np.append(self.zone_node[zone], self.exits[exit_])
        return start, end_node[np.append(zone_end, exit_end)]

    def pair_parts(self, codes: Ints) -> tuple[Ints, Ints, Ints]:
        """Recover the arguments of `on_pair` from its codes."""
        rest, entry = np.divmod(codes - self.on_pairs, max(len(self.entries), 1))
        earlier_entries, exit_ = np.divmod(rest, max(len(self.exits), 1))
        return earlier_entries, entry, exit_
