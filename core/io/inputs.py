"""Study to tables: everything that a run reads."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np
import pandas as pd

from ..base.arrays import Objects
from ..base.digest import file_digest
from ..base.encoding import sibling
from ..base.errors import Findings, listing
from ..base.garbage import collector_paused
from ..base.i18n import tr
from ..base.progress import Monitor
from ..study.sources import Source
from ..study.study import Study, VehicleClass
from ..study.walk import identity_of, sources_in
from .cells import id_order
from .demand.od_tables import DemandTable, read_demand
from .demand.zones import ZoneTable, read_zones
from .roads.links import LinkTable, read_links
from .tables.pair_values import PairValues, read_pair_tolls, read_slot_constants
from .tables.table import Table, open_table


@dataclass
class Inputs:
    links: LinkTable | None = None
    zones: ZoneTable | None = None
    demand: list[DemandTable] = field(default_factory=list)  # by class, before scaling
    slot_constants: dict[Source, PairValues] = field(default_factory=dict)


@collector_paused()
def read_inputs(study: Study, findings: Findings, monitor: Monitor) -> Inputs:
    """Read every table that can be read. Faults are left in `findings`."""
    inputs = Inputs()
    with findings.gathering():
        inputs.links = read_links(study.network, study.class_names, findings)
    monitor.tick()
    inputs.demand = _read_demands(study, findings)
    if study.zones.is_given:
        demands = {id(demand): demand for demand in inputs.demand}.values()
        od_zones = {
            x for demand in demands for x in (*set(demand.origin), *set(demand.destination))
        }
        with findings.gathering():
            inputs.zones = read_zones(study.zones, findings, od_zones)
    for vehicle_class in study.classes:
        if (constants := vehicle_class.constants) is not None:
            with findings.gathering():
                inputs.slot_constants[constants] = read_slot_constants(constants, study, findings)
    _check_references(inputs, study)
    return inputs


def with_demand_of(variant: Study, study: Study, inputs: Inputs, findings: Findings) -> Inputs:
    """Give the inputs the OD tables of a variant of the study, read only if they differ."""
    unscaled = ([replace(c.demand, scale=1.0) for c in x.classes] for x in (variant, study))
    if not inputs.demand or len({identity_of(tuple(tables)) for tables in unscaled}) > 1:
        inputs = replace(inputs, demand=_read_demands(variant, findings))
        _check_references(inputs, variant)
        findings.raise_faults()
    return inputs


def _read_demands(study: Study, findings: Findings) -> list[DemandTable]:
    """Read each OD table once, for all the classes that share it."""
    sharers: dict[object, list[VehicleClass]] = {}
    for vehicle_class in study.classes:
        source = vehicle_class.demand
        keys = frozenset(item for item in source.fields.items() if item[0] != "trips")
        file = (source.path, source.layer, source.encoding, source.decimal, id(source.table))
        sharers.setdefault((*file, source.rows, keys), []).append(vehicle_class)
    demands: dict[str, DemandTable] = {}
    for classes in sharers.values():
        findings.tick()
        role = tr('OD table for class "{name}"').format(name=listing([c.name for c in classes]))
        with findings.gathering():
            table = open_table(classes[0].demand, role, findings, may_be_matrix=True)
            demands |= read_demand(table, classes, study)
    return [demands[name] for name in study.class_names if name in demands]


def read_all_pair_tolls(study: Study, findings: Findings) -> dict[Source, PairValues]:
    tables = {}
    tariffs = [tariff for x in study.resolved_scenarios for tariff in x.tariffs.values()]
    for pairs in sources_in(tuple(tariffs)):
        if pairs not in tables:
            with findings.gathering():
                tables[pairs] = read_pair_tolls(pairs, study, findings)
    return tables


def _check_references(inputs: Inputs, study: Study) -> None:
    """Check the ids that one table takes from another, so that all faults come together."""
    links, zones = inputs.links, inputs.zones
    nodes = None if links is None or not links.has_node_ids else set(links.end_ids.ravel())
    if links is not None and nodes is not None and zones is not None:
        text = tr(
            "node {ids} is not in {home}. Correct the node id, or leave it blank to use the "
            "nearest node."
        )
        _check_known(zones.table, [zones.node_id], nodes, links.name, text)
    if zones is not None:
        text = tr("zone {ids} is not in {home}. Correct it, or add the zone.")
        known, home = set(zones.zone_id), zones.table.name
    elif links is not None and nodes is not None and not study.zones.is_given:
        text = tr("zone {ids} is not a node of {home}. Correct it, or give a zone layer.")
        known, home = nodes, links.name
    else:
        return
    for demand in {id(demand): demand for demand in inputs.demand}.values():
        _check_known(demand.table, [demand.origin, demand.destination], known, home, text)
    for listed in inputs.slot_constants.values():
        _check_known(listed.table, [listed.start, listed.end], known, home, text)


def _check_known(
    table: Table, columns: list[Objects], known: set[str], home: str, text: str
) -> None:
    unknown = sorted({label for ids in columns for label in set(ids)} - known - {""}, key=id_order)
    if unknown:
        rows = np.any([pd.Index(ids).isin(unknown) for ids in columns], axis=0)
        table.fault(rows, text.format(ids=listing([f'"{label}"' for label in unknown]), home=home))


def input_files(study: Study) -> list[Path]:
    """List the files behind the study's tables, with the companions of shapefiles."""
    paths = (source.path for source in study.files() if source.path is not None)
    return sorted({file for path in paths for file in with_companions(path) if file.is_file()})


def protected_files(study: Study) -> list[Path]:
    """List what no job on the study may replace: its tables, and its own file."""
    return [*input_files(study), *filter(None, [study.file])]


def with_companions(path: Path) -> list[Path]:
    companions = (".shx", ".dbf", ".prj", ".cpg") if path.suffix.lower() == ".shp" else ()
    return [path, *(sibling(path, x) or path.with_suffix(x) for x in companions)]


def checksums(study: Study) -> list[dict[str, object]]:
    return [{"path": file, "sha256": file_digest(file)} for file in input_files(study)]
