"""Gates, and the virtual links between them that carry the tariff."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats, Ints, Objects
from ..base.progress import Monitor
from ..network.graph import Graph
from ..network.network import Network


@dataclass(frozen=True)
class RampPairs:
    """`entry` and `exit` give each pair's place in the node lists `entries` and `exits`."""

    entries: Ints
    exits: Ints
    entry: Ints
    exit: Ints
    distance_km: Floats  # charged: the shortest, whichever way is driven
    impassable: Bools  # [node], on tolled links

    @property
    def entry_node(self) -> Ints:
        return self.entries[self.entry]

    @property
    def exit_node(self) -> Ints:
        return self.exits[self.exit]

    def lines(self, network: Network) -> list[Floats | None]:
        """Straight from the entry to the exit; None where either has no position."""
        ends = network.node_xy[np.column_stack([self.entry_node, self.exit_node])]
        return [xy if placed else None for xy, placed in zip(ends, np.isfinite(ends).all((1, 2)))]

    def keys(self, network: Network) -> dict[str, Objects]:
        """The two columns that name each pair, whatever is edited elsewhere in the network."""
        key = network.node_key
        return {"entry_key": key[self.entry_node], "exit_key": key[self.exit_node]}

    def positions(self) -> Ints:
        """`pair[entry, exit]`, where there is one."""
        position = np.zeros((len(self.entries), len(self.exits)), np.intp)
        position[self.entry, self.exit] = np.arange(len(self.entry))
        return position


def build_ramp_pairs(
    network: Network, zone_nodes: Ints, closed_nodes: Bools, monitor: Monitor
) -> RampPairs:
    tolled = network.is_tolled
    meets_surface = network.touches(~tolled)
    # An external zone may sit on the expressway's end, with no surface road at all.
    meets_surface[zone_nodes] = True
    gates = np.flatnonzero(meets_surface)
    entries = np.intersect1d(gates, network.tail[tolled])
    exits = np.intersect1d(gates, network.head[tolled])
    is_ramp_foot = meets_surface & ~network.touches(network.road_type == "expressway")
    impassable = (is_ramp_foot | closed_nodes) & network.touches(tolled)
    graph = Graph.of(network, tolled, impassable)
    distance_km = graph.search(network.length_km, entries, monitor).cost[:, exits]
    entry, exit_ = np.nonzero(np.isfinite(distance_km) & (entries[:, None] != exits))
    return RampPairs(entries, exits, entry, exit_, distance_km[entry, exit_], impassable)
