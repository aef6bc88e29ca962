"""Gates, and the virtual links between them that carry the tariff."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..base.progress import Monitor
from ..network.graph import Graph
from ..network.junctions import RoutingGraph
from ..network.network import Network


@dataclass(frozen=True)
class RampPairs:
    """The ramp pairs. `entry` and `exit` are places in the node lists `entries` and `exits`."""

    entries: Ints
    exits: Ints
    entry: Ints
    exit: Ints
    distance_km: Floats  # charged: the shortest, whichever way is driven
    system: Ints
    named_pair: Ints  # pairs between the parts of the same two split junctions share one
    impassable: Bools  # [node], on tolled links

    @property
    def entry_node(self) -> Ints:
        return self.entries[self.entry]

    @property
    def exit_node(self) -> Ints:
        return self.exits[self.exit]

    def lines(self, network: Network) -> list[Floats | None]:
        """Draw each pair straight from entry to exit; None where either has no position."""
        ends = network.node_xy[np.column_stack([self.entry_node, self.exit_node])]
        return [xy if placed else None for xy, placed in zip(ends, np.isfinite(ends).all((1, 2)))]

    def named(self, network: Network) -> RampPairs:
        """Return the pairs as people know them: one for each system and two nodes of the roads."""
        if not network.junction_link_count:
            return self
        first = self.only(np.unique(self.named_pair, return_index=True)[1])
        entries, entry = np.unique(network.node_in_roads[first.entry_node], return_inverse=True)
        exits, exit_ = np.unique(network.node_in_roads[first.exit_node], return_inverse=True)
        return replace(first, entries=entries, exits=exits, entry=entry, exit=exit_)

    def only(self, pairs: Ints) -> RampPairs:
        by_pair = ("entry", "exit", "distance_km", "system", "named_pair")
        return replace(self, **{name: getattr(self, name)[pairs] for name in by_pair})

    def positions(self) -> Ints:
        """Return the position of each ramp pair as `pair[entry, exit]`, where there is one."""
        position = np.zeros((len(self.entries), len(self.exits)), np.intp)
        position[self.entry, self.exit] = np.arange(len(self.entry))
        return position


def ramp_feet(roads: Network, zone_nodes: Ints) -> Bools:
    """Mark where only a system's ramps meet a street. Who comes there has left the system."""
    meets_street = roads.touches(~roads.is_tolled & ~roads.is_motorway)
    meets_street[zone_nodes] = True
    return meets_street & ~roads.touches(roads.is_tolled & (roads.road_type != "ramp"))


def build_ramp_pairs(graph: RoutingGraph, feet: Bools, monitor: Monitor) -> RampPairs:
    """Find the gates and the pairs between them. `feet` are the `ramp_feet` of the roads."""
    network, tolled, road_node = graph.network, graph.network.is_tolled, graph.network.node_in_roads
    meets_surface = network.touches(~tolled)
    # An external zone may sit on the expressway's end, with no surface road at all.
    meets_surface[graph.zone_node] = True
    # A part of a split junction is a gate only in the direction in which it meets the surface.
    whole_gates = np.flatnonzero(meets_surface[: len(feet)])
    entries = np.intersect1d(np.union1d(whole_gates, network.head[~tolled]), network.tail[tolled])
    exits = np.intersect1d(np.union1d(whole_gates, network.tail[~tolled]), network.head[tolled])
    is_foot = np.pad(feet, (0, network.node_count - len(feet)))
    impassable = (is_foot | graph.closed_nodes) & network.touches(tolled)
    search = Graph.of(network, tolled, impassable).search(network.length_km, entries, monitor)
    km = search.cost[:, exits]
    entry, exit_ = np.nonzero(np.isfinite(km) & (road_node[entries, None] != road_node[exits]))
    system_of_node = np.zeros(network.node_count, np.intp)
    system_of_node[network.tail[tolled]] = network.toll_system[tolled]
    system = system_of_node[entries[entry]]
    ends = road_node[entries[entry]] * len(feet) + road_node[exits[exit_]]
    named_pair = np.unique(system * len(feet) ** 2 + ends, return_inverse=True)[1]
    if not network.junction_link_count:  # then the pairs are the named pairs, in their own order
        named_pair = np.arange(len(entry), dtype=np.intp)
    distance_km = _least_by_name(km[entry, exit_], named_pair)
    return RampPairs(entries, exits, entry, exit_, distance_km, system, named_pair, impassable)


def least_pair_sums(
    network: Network, pairs: RampPairs, by_link: Floats, monitor: Monitor
) -> Floats:
    """Find each pair's least sum of a quantity of the links, as `distance_km` is of length."""
    graph = Graph.of(network, network.is_tolled, pairs.impassable)
    sums = graph.search(by_link, pairs.entries, monitor).between(pairs.entry_node, pairs.exit_node)
    return _least_by_name(sums, pairs.named_pair)


def _least_by_name(values: Floats, named_pair: Ints) -> Floats:
    least = np.full(len(values), np.inf)
    np.minimum.at(least, named_pair, values)
    return least[named_pair]
