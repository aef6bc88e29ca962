"""Zones attached to nodes, and the trips between them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints, Objects
from ..errors import Findings, InputError, listing
from ..io.cells import id_order
from ..io.inputs import Inputs
from ..io.zones import ZoneTable
from ..study.study import Study
from .earth import space_m
from .network import Network

_FAR_KM = 10.0


@dataclass(frozen=True)
class Trips:
    """The OD pairs that have trips between two different nodes, sorted by origin."""

    zone_id: Objects
    zone_node: Ints
    origin: Ints  # zone
    destination: Ints
    vehicles: Floats  # [od, class], over all slots
    intrazonal: float

    def position_of(self, origin_ids: Objects, destination_ids: Objects) -> Ints:
        """Where each OD pair stands here, or -1."""
        own = [self.zone_id[self.origin], self.zone_id[self.destination]]
        wanted = pd.MultiIndex.from_arrays([origin_ids, destination_ids])
        return pd.MultiIndex.from_arrays(own).get_indexer(wanted)


def build_trips(study: Study, inputs: Inputs, network: Network, findings: Findings) -> Trips:
    if inputs.links.end_ids is None and (inputs.zones is None or any(inputs.zones.node_id != "")):
        raise InputError(
            f"Zones attach by node id, but {network.name} has no node ids. Choose its from_node "
            "and to_node fields, or give a zone layer without a node field."
        )
    if inputs.zones is None:
        named = {label for d in inputs.demand for label in (*set(d.origin), *set(d.destination))}
        zone_id = np.array(sorted(named & set(network.node_id), key=id_order), object)
        zone_node = pd.Index(network.node_id).get_indexer(zone_id)
        home = f"a node of {network.name}. Correct it, or give a zone layer"
    else:
        zone_id, zone_node = inputs.zones.zone_id, _attach(inputs.zones, network)
        home = f"in {inputs.zones.table.name}. Correct it, or add the zone"

    zones, codes = pd.Index(zone_id), []
    for demand in inputs.demand:
        origin, destination = (
            zones.get_indexer(demand.origin),
            zones.get_indexer(demand.destination),
        )
        unknown = {*demand.origin[origin < 0], *demand.destination[destination < 0]}
        names = [f'"{label}"' for label in sorted(unknown, key=id_order)]
        demand.table.fault(
            (origin < 0) | (destination < 0), f"zone {listing(names)} is not {home}."
        )
        codes.append(origin * len(zones) + destination)
    findings.raise_faults()

    pairs = np.unique(np.concatenate(codes))
    vehicles = np.column_stack(
        [
            np.bincount(np.searchsorted(pairs, code), demand.trips, len(pairs)) * c.demand.scale
            for code, demand, c in zip(codes, inputs.demand, study.classes)
        ]
    )
    origin, destination = np.divmod(pairs, max(len(zones), 1))
    stays = zone_node[origin] == zone_node[destination]
    shared = stays & (origin != destination) & vehicles.any(axis=1)
    if shared.any():
        findings.warn(
            f"{vehicles[shared].sum():,.0f} trips run between zones that attach to the same node "
            f"({listing(list(zone_id[np.unique(origin[shared])]))}) and count as intrazonal. "
            "Add roads or connectors to tell those zones apart."
        )
    kept = ~stays & vehicles.any(axis=1)
    intrazonal = float(vehicles[stays].sum())
    return Trips(zone_id, zone_node, origin[kept], destination[kept], vehicles[kept], intrazonal)


def closed_nodes(network: Network, trips: Trips, through: bool, findings: Findings) -> Bools:
    """The nodes that a route may start or end at, but not pass."""
    closed = np.zeros(network.node_count, bool)
    if through:
        return closed
    closed[trips.zone_node] = True
    roads = network.road_type != "connector"
    neighbours = np.unique(np.sort([network.tail[roads], network.head[roads]], axis=0), axis=1)
    is_junction = np.bincount(neighbours.ravel(), minlength=network.node_count) > 1
    blocking = list(trips.zone_id[is_junction[trips.zone_node]])
    if blocking:
        findings.warn(
            f"Zones {listing(blocking)} lie on through roads, which routes may not pass there. "
            'Unless that is meant, let routes pass through zones ("through").'
        )
    return closed


def _attach(zones: ZoneTable, network: Network) -> Ints:
    node = pd.Index(network.node_id).get_indexer(zones.node_id)
    by_position = zones.node_id == ""
    absent = (node < 0) & ~by_position
    zones.table.fault(
        absent,
        f"node {listing(list(zones.node_id[absent]))} is not in {network.name}. Correct the "
        "node id, or leave it blank to use the nearest node.",
    )
    if not by_position.any():
        return node
    placed = ~np.isnan(network.node_xy[:, 0])
    surface = np.flatnonzero(network.touches(~network.is_tolled) & placed)
    if not len(surface):
        raise InputError(
            f"{network.name} has no surface road with a geometry for the zones to attach to. "
            "Check the road types, or give the zones a node field."
        )
    need = "to find each zone's nearest node"
    node_m = space_m(network.node_xy[surface], network.crs, network.name, need)
    zone_m = space_m(zones.xy[by_position], zones.crs or network.crs, zones.table.name, need)
    distance_m = np.zeros(len(node))
    distance_m[by_position], nearest = cKDTree(node_m).query(zone_m)
    node[by_position] = surface[nearest]
    zones.table.warn(
        distance_m > 1000 * _FAR_KM,
        f"the nearest road node is over {_FAR_KM:g} km away (up to {distance_m.max() / 1000:,.0f} "
        "km). Check the zone's position and the layer's CRS.",
    )
    return node
