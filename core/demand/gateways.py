"""The roads by which external zones' traffic enters and leaves the study area."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..network.network import Network

# A count farther in than this says little of the traffic at the edge.
_FARTHEST_COUNT_KM = 5.0
_LEAST_COSINE = 0.5  # past a sharper bend at a junction, it is another road


@dataclass(frozen=True)
class Gateways:
    """Each zone's roads in one direction of travel. All is 0 or NaN where it has none."""

    capacity_pcu_h: Floats
    is_motorway: Bools
    count: Floats  # the nearest count on the road, or NaN
    counted_links: Ints


def find_gateways(
    roads: Network, zone_node: Ints, is_external: Bools, link_count: Floats, *, is_inbound: bool
) -> Gateways:
    """Find the external zones' roads. `link_count` is vehicles by link, NaN if not counted."""
    near, far = (roads.tail, roads.head) if is_inbound else (roads.head, roads.tail)
    is_connector = roads.road_type == "connector"
    order = np.argsort(near, kind="stable")
    first = np.searchsorted(near[order], np.arange(roads.node_count + 1))
    step = np.nan_to_num(roads.node_xy[far] - roads.node_xy[near])
    if roads.crs is not None and roads.crs.is_geographic:
        step[:, 0] *= np.cos(np.radians(np.nan_to_num(roads.node_xy[near, 1])))
    heading = step / np.maximum(np.hypot(*step.T), 1e-30)[:, None]

    def links_from(node: int) -> Ints:
        return order[first[node] : first[node + 1]]

    def next_link(link: int) -> int | None:
        links = links_from(far[link])
        links = links[~is_connector[links] & (far[links] != near[link])]
        if len(links) < 2 or is_connector[link]:
            return links[roads.capacity_pcu_h[links].argmax()] if len(links) else None
        cosine = heading[links] @ heading[link]
        best = (cosine + (roads.road_type[links] == roads.road_type[link])).argmax()
        return links[best] if cosine[best] > _LEAST_COSINE else None

    def road_from(link: int | None) -> Ints:
        road: list[int] = []
        km = 0.0
        while link is not None and link not in road and km <= _FARTHEST_COUNT_KM:
            road.append(link)
            km += 0.0 if is_connector[link] else roads.length_km[link]
            link = next_link(link)
        return np.array(road)

    capacity, count = np.zeros(len(zone_node)), np.full(len(zone_node), np.nan)
    is_motorway, counted_links = np.zeros(len(zone_node), bool), []
    for zone in np.flatnonzero(is_external):
        counted = []
        for road in map(road_from, links_from(zone_node[zone])):
            if len(real := road[~is_connector[road]]):
                capacity[zone] += roads.capacity_pcu_h[real[0]]
                is_motorway[zone] |= roads.road_type[real[0]] == "expressway"
                counted.append(road[np.isfinite(link_count[road])][:1])
        if counted and all(map(len, counted)):  # of a zone with two roads, both
            counted_links += (links := np.unique(counted)).tolist()
            count[zone] = link_count[links].sum()
    return Gateways(capacity, is_motorway, count, np.array(counted_links, np.intp))
