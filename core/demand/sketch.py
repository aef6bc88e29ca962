"""Sketch trips: where there are no zone data, the streets stand for the people and the jobs."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Bools, Floats, Ints, batches
from ..base.i18n import tr
from ..base.progress import Monitor
from ..network.earth import space_m
from ..network.graph import Graph
from ..network.network import Network

_BUSY_SHARE = 0.1
_CELLS_PER_BATCH = 4_000_000


def street_km(roads: Network, zone_node: Ints, is_inside: Bools) -> Floats:
    """Sum the km of streets nearest to each zone; equal for all, if the map cannot tell."""
    xy = roads.node_xy
    is_placed = np.isfinite(xy[:, 0])
    zones = np.flatnonzero(is_inside & is_placed[zone_node])
    is_street = (roads.road_type == "arterial") & is_placed[roads.tail] & is_placed[roads.head]
    if not is_street.any() or len(zones) < is_inside.sum():
        return is_inside.astype(float)
    middles = (xy[roads.tail[is_street]] + xy[roads.head[is_street]]) / 2
    places = np.concatenate([xy[zone_node[zones]], middles])
    if roads.crs is not None:
        places = space_m(places, roads.crs, roads.name, tr("to measure lengths"))
    nearest = cKDTree(places[: len(zones)]).query(places[len(zones) :])[1]
    return np.bincount(zones[nearest], roads.length_km[is_street], len(zone_node)).astype(float)


def all_or_nothing(
    network: Network, closed_nodes: Bools, zone_node: Ints, tables: list[Floats], monitor: Monitor
) -> Floats:
    """Load each `trips[origin, destination]` on its quickest route, as `flow[table, link]`."""
    graph = Graph.of(network, ~network.closed.all(axis=1), closed_nodes)
    flows, time_min = np.zeros((len(tables), len(network.tail))), network.free_time_min + 1e-6
    for batch in batches(len(zone_node), 1 + _CELLS_PER_BATCH // graph.vertex_count):
        starts = zone_node[batch]
        trees = graph.search(time_min, np.unique(starts), monitor, trees=True)
        for flow, trips in zip(flows, tables):
            row, column = np.nonzero(trips[batch])
            if len(row):
                flow += trees.link_flows(starts[row], zone_node[column], trips[batch][row, column])
    return flows


def busy_load(roads: Network, flow_pcu_h: Floats) -> float:
    """Find the volume/capacity above which a tenth of the vehicle-km are driven."""
    flow_pcu_h = flow_pcu_h[: len(roads.tail)]
    load = flow_pcu_h / roads.capacity_pcu_h
    order = np.argsort(-load)
    vehicle_km = np.cumsum((flow_pcu_h * roads.length_km * (roads.road_type != "connector"))[order])
    is_past = vehicle_km > _BUSY_SHARE * vehicle_km[-1]
    return float(load[order[is_past.argmax()]]) if is_past.any() else 0.0
