"""Zones attached to nodes, and the trips between them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree

from ..base.arrays import Bools, Floats, Ints, Objects, objects
from ..base.errors import Findings, InputError, listing
from ..base.i18n import tr
from ..base.limits import check_count
from ..io.cells import id_order
from ..io.demand.zones import ZoneTable
from ..io.inputs import Inputs
from ..io.tables.observed import required_heading
from ..io.tables.table import Fields, Table
from ..network.earth import space_m
from ..network.network import Network
from ..study.study import Study

_FAR_KM, _ELSEWHERE_KM = 10.0, 100.0


@dataclass(frozen=True)
class Trips:
    """The OD pairs that have trips between two different nodes, sorted by origin."""

    zone_id: Objects
    zone_node: Ints
    origin: Ints  # zone
    destination: Ints
    vehicles: Floats  # [od, class], over all slots
    slot_shares: dict[int, Floats]  # `[od, slot]` of each class whose table gives its slots
    is_through: Bools  # [zone]
    intrazonal: float
    is_sketch: bool = False

    @property
    def origin_node(self) -> Ints:
        return self.zone_node[self.origin]

    @property
    def destination_node(self) -> Ints:
        return self.zone_node[self.destination]

    def equals(self, other: Trips) -> bool:
        """Tell whether the same trips run between the same zones."""
        names = ("zone_id", "origin", "destination", "vehicles")
        return all(np.array_equal(getattr(self, x), getattr(other, x)) for x in names)

    def position_of(self, origin_ids: Objects, destination_ids: Objects) -> Ints:
        """Find the index of each OD pair, or -1 if it has no trips."""
        od_pairs = [self.zone_id[self.origin], self.zone_id[self.destination]]
        queries = pd.MultiIndex.from_arrays([origin_ids, destination_ids])
        return pd.MultiIndex.from_arrays(od_pairs).get_indexer(queries)


def build_trips(study: Study, inputs: Inputs, network: Network, findings: Findings) -> Trips:
    has_node_ids = inputs.links is not None and inputs.links.has_node_ids
    if not has_node_ids and (any(inputs.zones.node_id != "") if inputs.zones else inputs.demand):
        raise InputError(
            tr(
                "Zones attach by node id, but {name} has no node ids. Choose its from_node "
                "and to_node fields, or give a zone layer without a node field."
            ).format(name=network.name)
        )
    if inputs.zones is None:
        labels = {label for d in inputs.demand for label in (*set(d.origin), *set(d.destination))}
        zone_id = objects(sorted(labels, key=id_order))
        check_count("zones", len(zone_id), tr("The OD table"))
        zone_node = pd.Index(network.node_id).get_indexer(zone_id)
        is_through = np.full(len(zone_id), study.zones.through)
    else:
        zone_id, is_through = inputs.zones.zone_id, inputs.zones.through
        zone_node = _attach(inputs.zones, network)

    zones = pd.Index(zone_id)
    by_table = {
        key: zones.get_indexer(d.origin) * len(zones) + zones.get_indexer(d.destination)
        for key, d in {id(d): d for d in inputs.demand}.items()
    }
    codes = [by_table[id(d)] for d in inputs.demand]
    pairs = np.unique(np.concatenate([np.empty(0, np.intp), *by_table.values()]))
    vehicles, slot_shares = np.zeros((len(pairs), len(study.classes))), {}
    for index, (code, demand) in enumerate(zip(codes, inputs.demand)):
        od = np.searchsorted(pairs, code)
        by_slot = np.column_stack([np.bincount(od, trips, len(pairs)) for trips in demand.trips.T])
        total = by_slot.sum(axis=1)
        vehicles[:, index] = total * study.classes[index].demand.scale
        if by_slot.shape[1] > 1:
            slot_shares[index] = by_slot / np.where(total > 0, total, 1)[:, None]
    origin, destination = np.divmod(pairs, max(len(zones), 1))
    is_intrazonal = zone_node[origin] == zone_node[destination]
    shares_node = is_intrazonal & (origin != destination) & vehicles.any(axis=1)
    if shares_node.any():
        text = tr(
            "{total:,.0f} trips run between zones that attach to the same node ({listed}) and "
            "count as intrazonal. Add roads or connectors to tell those zones apart."
        )
        findings.warn(
            "doubtful-zones",
            text.format(
                total=vehicles[shares_node].sum(),
                listed=listing(list(zone_id[np.unique(origin[shares_node])])),
            ),
        )
    if is_sketch := any(demand.is_sketch for demand in inputs.demand):
        findings.warn("sketch-trips", sketch_warning())
    is_assigned = ~is_intrazonal & vehicles.any(axis=1)
    return Trips(
        zone_id=zone_id,
        zone_node=zone_node,
        origin=origin[is_assigned],
        destination=destination[is_assigned],
        vehicles=vehicles[is_assigned],
        slot_shares={index: shares[is_assigned] for index, shares in slot_shares.items()},
        is_through=is_through,
        intrazonal=float(vehicles[is_intrazonal].sum()),
        is_sketch=is_sketch,
    )


def sketch_warning() -> str:
    return tr(
        "These are sketch trips, made from the streets and from no data on people. The results "
        "show a method, not a forecast."
    )


def od_positions(table: Table, fields: Fields, trips: Trips) -> Ints:
    """Find each row's OD pair in the study, or -1 where the study has no such trips."""
    ends: list[Objects] = [
        table.ids(required_heading(table, end, fields)) for end in ("origin", "destination")
    ]
    is_unknown = [~pd.Index(ids).isin(trips.zone_id) for ids in ends]
    unknown = sorted({label for ids, rows in zip(ends, is_unknown) for label in ids[rows]})
    message = tr("the study has no zone {zones}. Correct it, or remove the row.")
    table.fault(
        is_unknown[0] | is_unknown[1], message.format(zones=listing([f'"{x}"' for x in unknown]))
    )
    table.findings.raise_faults()
    return trips.position_of(*ends)


def closed_nodes(network: Network, trips: Trips, findings: Findings) -> Bools:
    """Mark the nodes that a route may start or end at, but not pass."""
    closed = np.zeros(network.node_count, bool)
    closed[trips.zone_node[~trips.is_through]] = True
    is_junction = network.neighbour_counts(network.road_type != "connector") > 1
    blocking = list(trips.zone_id[(is_junction & closed)[trips.zone_node]])
    if blocking:
        message = tr(
            "Zones {listed} lie on through roads, which routes may not pass there. "
            'Unless that is meant, let routes pass through zones ("through").'
        )
        if not (network.road_type == "connector").any():
            message = tr(
                "Zones {listed} lie on through roads, and no link is marked as a connector. If "
                "they are centroids, give their links the road type connector. Only if they are "
                'real junctions, let routes pass through zones ("through").'
            )
        findings.warn("doubtful-zones", message.format(listed=listing(blocking)))
    return closed


def _attach(zones: ZoneTable, network: Network) -> Ints:
    node = pd.Index(network.node_id).get_indexer(zones.node_id)
    by_position = zones.node_id == ""
    if not by_position.any():
        return node
    placed = ~np.isnan(network.node_xy[:, 0])
    surface = np.flatnonzero(network.touches(~network.is_motorway) & placed)
    if not len(surface):
        raise InputError(
            tr(
                "{name} has no surface road with a geometry for the zones to attach to. "
                "Check the road types, or give the zones a node field."
            ).format(name=network.name)
        )
    if zones.crs is None and network.crs is None:
        node[by_position] = surface[
            cKDTree(network.node_xy[surface]).query(zones.xy[by_position])[1]
        ]
        return node
    if zones.crs is None:
        text = tr("{name} has no coordinate system, so that of the roads was assumed.")
        zones.table.findings.warn("assumed-value", text.format(name=zones.table.name))
    need = tr("to find each zone's nearest node")
    node_m = space_m(network.node_xy[surface], network.crs, network.name, need)
    zone_m = space_m(zones.xy[by_position], zones.crs or network.crs, zones.table.name, need)
    distance_m = np.zeros(len(node))
    distance_m[by_position], nearest = cKDTree(node_m).query(zone_m)
    node[by_position] = surface[nearest]
    if distance_m[by_position].min() > 1000 * _ELSEWHERE_KM:
        raise InputError(
            tr(
                "{name} lies {value:,.0f} km from {network}. One of them has the wrong "
                "coordinate system: set its CRS."
            ).format(
                name=zones.table.name,
                value=distance_m[by_position].min() / 1000,
                network=network.name,
            )
        )
    text = tr(
        "the nearest road node is over {far_km:g} km away (up to {value:,.0f} km). Check the "
        "zone's position and the layer's CRS."
    )
    zones.table.warn(
        "doubtful-zones",
        distance_m > 1000 * _FAR_KM,
        text.format(far_km=_FAR_KM, value=distance_m.max() / 1000),
    )
    return node
