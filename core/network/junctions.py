"""Node splitting (network expansion), by which no model needs to know of turns or transfers.

A split junction has a node for each group of links that arrive alike, a node for each group that
leave alike, and a *junction link* for each way between them. Only the junctions that need it are
split. The roads' own links and nodes keep their positions, and the new ones follow them.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import product
from typing import Any

import numpy as np

from ..base.arrays import Bools, Floats, Ints, grouped
from .network import NO_SYSTEM, Network

# Minutes by class for each (arriving link, leaving link); infinite where the turn is banned.
Turns = Mapping[tuple[int, int], Floats]

_UNLIMITED_PCU_H = 1e15


@dataclass(frozen=True)
class RoutingGraph:
    network: Network
    zone_node: Ints
    closed_nodes: Bools


def split_junctions(
    roads: Network,
    zone_node: Ints,
    closed_nodes: Bools,
    *,
    ramp_feet: Bools,
    turns: Turns,
    charged_origins: Bools,
) -> RoutingGraph:
    """Split the junctions that have turns or join toll systems.

    Args:
        closed_nodes: those that a route may not pass.
        ramp_feet: the nodes where a vehicle leaves its toll system, even if it comes straight back.
        charged_origins: the nodes whose trips pay for starting there. Their zones are given a
            closed node, so that the links that leave it can carry the charge.
    """
    is_split = _joins_systems(roads)
    is_split[[roads.head[arriving] for arriving, _ in turns]] = True
    is_moved = np.isin(np.arange(roads.node_count), zone_node) & charged_origins
    is_moved &= ~is_split & ~closed_nodes
    if not (is_split.any() or is_moved.any()):
        return RoutingGraph(roads, zone_node, closed_nodes)
    builder, zone_nodes = _Builder(roads, turns), set(zone_node.tolist())
    arriving, leaving = (_links_by_node(ends, is_split) for ends in (roads.head, roads.tail))
    for node in np.flatnonzero(is_split).tolist():
        arrivals, departures = builder.split(node, arriving[node], leaving[node])
        if not closed_nodes[node]:
            builder.join(arrivals, departures, bool(ramp_feet[node]))
        if node in zone_nodes:
            for tail, link in arrivals:
                builder.add_link(tail, node, link)
            for head, link in departures:
                builder.add_link(node, head, link)
    new_zone_node = np.arange(roads.node_count, dtype=np.intp)
    for node in np.flatnonzero(is_moved).tolist():
        link = int(((roads.tail == node) | (roads.head == node)).argmax())
        new_zone_node[node] = builder.add_node(node)
        builder.add_link(new_zone_node[node], node, link)
        builder.add_link(node, new_zone_node[node], link)
    network = builder.network()
    is_closed = np.zeros(network.node_count, bool)
    is_closed[: roads.node_count] = closed_nodes | is_split
    is_closed[new_zone_node[is_moved]] = True
    return RoutingGraph(network, new_zone_node[zone_node], is_closed)


def split_by_turns(network: Network, roads: Network) -> Bools:
    """Mark the roads' nodes that turns split. Toll systems alone part a junction only in two."""
    new_nodes = np.bincount(network.node_in_roads) - 1
    return new_nodes >= np.where(_joins_systems(roads), 3, 2)


def _joins_systems(roads: Network) -> Bools:
    systems = np.unique(roads.toll_system[roads.is_tolled])
    touched = [roads.touches(roads.toll_system == system) for system in systems]
    return np.sum([np.zeros(roads.node_count, bool), *touched], axis=0) > 1


def _links_by_node(end: Ints, is_split: Bools) -> dict[int, list[int]]:
    links = np.flatnonzero(is_split[end])
    return grouped(end[links].tolist(), links.tolist())


# A new node, and one of the links that it stands for.
_Group = tuple[int, int]


class _Builder:
    def __init__(self, roads: Network, turns: Turns) -> None:
        self._roads, self._turns = roads, turns
        self._tail, self._head = roads.tail.copy(), roads.head.copy()
        self._road_node = list(range(roads.node_count))
        self._free_turn = np.zeros(roads.closed.shape[1])
        self._links: list[tuple[int, int, int, int, float, Bools]] = []

    def add_node(self, road_node: int) -> int:
        self._road_node.append(road_node)
        return len(self._road_node) - 1

    def add_link(self, tail: int, head: int, beside: int) -> None:
        """Add a free link, open to all. It counts under the road type of the link `beside` it."""
        self._links.append((tail, head, beside, NO_SYSTEM, 0.0, self._free_turn != 0))

    def split(
        self, node: int, arriving: list[int], leaving: list[int]
    ) -> tuple[list[_Group], list[_Group]]:
        rows = {a: [self._penalty_min(a, b).tobytes() for b in leaving] for a in arriving}
        columns = {b: [self._penalty_min(a, b).tobytes() for a in arriving] for b in leaving}
        arrivals = list(self._groups(node, rows, self._head))
        return arrivals, list(self._groups(node, columns, self._tail))

    def join(self, arrivals: list[_Group], departures: list[_Group], is_ramp_foot: bool) -> None:
        system = self._roads.toll_system
        for (tail, arriving), (head, leaving) in product(arrivals, departures):
            stays = system[arriving] == system[leaving] and not is_ramp_foot
            penalty_min = self._penalty_min(arriving, leaving)
            # Classes share a link's time, so each penalty has a link that the others may not use.
            for time_min in np.unique(penalty_min[np.isfinite(penalty_min)]):
                of_system = system[arriving] if stays else NO_SYSTEM
                self._links.append(
                    (tail, head, arriving, of_system, time_min, penalty_min != time_min)
                )

    def network(self) -> Network:
        roads, road_node = self._roads, np.array(self._road_node, np.intp)
        tail, head, beside, system = (
            np.array([link[column] for link in self._links], np.intp) for column in range(4)
        )
        time_min = np.array([link[4] for link in self._links], float)
        closed = np.array([link[5] for link in self._links], bool).reshape(
            -1, roads.closed.shape[1]
        )
        new: dict[str, Any] = {
            **dict.fromkeys(("length_km", "drawn_km", "line_share", "alpha", "toll"), 0.0),
            "capacity_pcu_h": _UNLIMITED_PCU_H,
            "lines": None,
            "tail": tail,
            "head": head,
            "toll_system": system,
            "free_time_min": time_min,
            "closed": closed,
        }
        rewired = replace(roads, tail=self._tail, head=self._head)
        network = rewired.with_links(np.append(np.arange(len(roads.tail)), beside))
        for name, values in new.items():
            getattr(network, name)[len(roads.tail) :] = values
        return replace(network.with_nodes(road_node), junction_link_count=len(tail))

    def _groups(
        self, node: int, penalties: Mapping[int, list[bytes]], end: Ints
    ) -> Iterator[_Group]:
        new_node: dict[object, int] = {}
        for link, row in penalties.items():
            kind = (self._roads.toll_system[link], *row)
            if kind not in new_node:
                new_node[kind] = self.add_node(node)
                yield new_node[kind], link
            end[link] = new_node[kind]

    def _penalty_min(self, arriving: int, leaving: int) -> Floats:
        return self._turns.get((arriving, leaving), self._free_turn)
