"""A study's zones, roads and least costs, before it has any trips."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ...base.arrays import Bools, Floats, objects, or_else
from ...base.errors import Findings, InputError
from ...base.i18n import tr
from ...base.limits import check_count, check_memory
from ...base.progress import Monitor
from ...demand.gravity import ZoneCosts
from ...io.cells import id_order
from ...io.demand.zone_data import ZoneData, read_zone_data
from ...io.demand.zones import read_zones
from ...io.roads.links import read_links
from ...models.case import Case
from ...models.cheapest import least_route_costs
from ...models.legs import Legs
from ...solving.prepare import PreparedScenario, baseline_only, prepare
from ...study.demand_model import DemandModel
from ...study.sources import DemandSource
from ...study.study import Study

_BYTES_PER_PAIR_AND_CLASS = 200
_PERTURBATION = 1e-6


@dataclass(frozen=True)
class StudyArea:
    baseline: PreparedScenario  # its trips are stand-ins
    data: ZoneData | None  # from `zone_data`, or else from the zone layer
    layer: ZoneData | None  # the zone layer's own columns

    @property
    def case(self) -> Case:
        return self.baseline.case

    def amount(self, field: str) -> Floats:
        """Read a field by zone from the data, or else the zone layer; NaN if neither has it."""
        values = np.full(len(self.case.trips.zone_id), np.nan)
        for table in filter(None, (self.layer, self.data)):
            given = table.of_zones(field, self.case.trips.zone_id)
            values = or_else(given, values)
        return values

    @property
    def is_marked_external(self) -> Bools:
        marked = [x.zone_id[x.is_external] for x in (self.layer, self.data) if x is not None]
        return pd.Index(self.case.trips.zone_id).isin(np.concatenate([objects([]), *marked]))


def read_area(study: Study, findings: Findings, monitor: Monitor) -> StudyArea:
    """Read the zones and roads. The study's OD tables are not opened: they need not exist."""
    monitor.stage(tr("Reading the data"))
    source, layer = (study.demand_model or DemandModel()).zone_data, None
    if study.zones.is_given:
        quiet = Findings(monitor.tick)  # `prepare` reads them again, and reports
        zones = read_zones(study.zones, quiet, set())
        quiet.raise_faults()
        zone_ids = known = set(zones.zone_id)
        fields = {"zone_id": zones.table.account.columns["zone_id"][0]}
        layer = read_zone_data(study.zones, fields, known, quiet if source else findings)
    else:
        zone_ids, known = _centroids_and_nodes(study, monitor)
    data = layer
    if source is not None and source.is_given:
        data = read_zone_data(source, source.fields, known, findings)
        zone_ids = zone_ids | set(data.zone_id)
    if len(zone_ids) < 2:
        raise InputError(
            tr("Trips need two or more zones. Give a zone layer, or zone data by node id.")
        )
    check_count("zones", len(zone_ids), tr("The study"))
    pair_bytes = _BYTES_PER_PAIR_AND_CLASS * len(study.classes)
    check_memory(pair_bytes * len(zone_ids) ** 2, tr("The OD table"))
    labels = sorted(zone_ids, key=id_order)
    ring = pd.DataFrame({"origin": labels, "destination": np.roll(labels, 1), "trips": 1.0})
    classes = [replace(x, demand=DemandSource(table=ring), constants=None) for x in study.classes]
    first = replace(study.scenarios[0], demand=None)
    stand_in = baseline_only(replace(study.with_only(first), classes=tuple(classes)))
    # Its warnings would be of the stand-in trips, and a run of the new study repeats the others.
    return StudyArea(prepare(stand_in, Findings(monitor.tick), monitor)[0], data, layer)


def _centroids_and_nodes(study: Study, monitor: Monitor) -> tuple[set[str], set[str]]:
    """List the nodes with only connectors, which are zones, and all nodes, which may be."""
    findings = Findings(monitor.tick)
    links = read_links(study.network, study.class_names, findings)
    findings.raise_faults()
    nodes = set(links.end_ids.ravel()) - {""}
    if not nodes:
        message = tr("{name} has no node ids, so trips need a zone layer. Give one.")
        raise InputError(message.format(name=links.name))
    return nodes - set(links.end_ids[links.road_type != "connector"].ravel()), nodes


def zone_costs(baseline: PreparedScenario, monitor: Monitor) -> list[ZoneCosts]:
    """Find each class's costs between zones, at the baseline's tolls averaged over the hours."""
    case, charges, zone_count = baseline.case, baseline.charges, len(baseline.case.trips.zone_id)
    origin, destination = np.indices((zone_count, zone_count)).reshape(2, -1)
    case = replace(case, trips=replace(case.trips, origin=origin, destination=destination))
    hours = [slot.hours for slot in case.slots]

    def least_min(index: int, time_factor: float) -> Floats:
        link_toll_min, pair_toll_min = (
            np.average(tolls[:, index], 1, hours) / case.value_of_time[index]
            for tolls in (charges.link, charges.pair)
        )
        link_min = time_factor * case.network.free_time_min + case.distance_cost_min + link_toll_min
        legs = Legs.find(case, ~case.network.closed[:, index], link_min, monitor, only_ends=True)
        costs = least_route_costs(legs, pair_toll_min[:, None], np.arange(len(origin)), monitor)
        return costs.reshape(zone_count, zone_count)

    by_class = []
    for index in range(len(case.classes)):
        monitor.stage(tr("Finding the costs between zones"), 0.1 + 0.4 * index / len(case.classes))
        cost_min = least_min(index, 1.0)
        # A least cost grows with the links' times by the time of its route: no trees are needed.
        dearer_min, has_route = least_min(index, 1 + _PERTURBATION), np.isfinite(cost_min)
        rise = np.subtract(dearer_min, cost_min, out=np.zeros_like(cost_min), where=has_route)
        by_class.append(ZoneCosts(cost_min, np.maximum(rise, 0) / _PERTURBATION))
    return by_class
