"""Study to tables: everything that a run reads."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass
from pathlib import Path

from ..errors import Findings
from ..progress import Monitor
from ..study.sources import Source
from ..study.study import Study
from .demand import DemandTable, read_demand
from .links import LinkTable, read_links
from .pair_values import PairValues, read_pair_tolls, read_slot_constants
from .zones import ZoneTable, read_zones


@dataclass(frozen=True)
class Inputs:
    links: LinkTable
    zones: ZoneTable | None
    demand: list[DemandTable]  # by class, before scaling
    slot_constants: dict[Source, PairValues]
    pair_tolls: dict[Source, PairValues]


def read_inputs(study: Study, findings: Findings, monitor: Monitor) -> Inputs:
    """Read every table, and raise one `InputError` with the faults of them all."""
    zones, demand, slot_constants, pair_tolls = None, [], {}, {}
    with findings.gathering():
        links = read_links(study.network, study.class_names, findings)
    monitor.tick()
    if study.zones.is_given:
        with findings.gathering():
            zones = read_zones(study.zones, findings)
    already_read: dict[object, DemandTable] = {}
    for vehicle_class in study.classes:
        monitor.tick()
        source = vehicle_class.demand
        identity = (source.path, source.layer, id(source.table), *source.fields.items())
        with findings.gathering():
            if identity not in already_read:
                already_read[identity] = read_demand(source, vehicle_class.name, findings)
            demand.append(already_read[identity])
        if (constants := vehicle_class.constants) is not None:
            with findings.gathering():
                slot_constants[constants] = read_slot_constants(constants, study, findings)
        for scenario in study.scenarios:
            pairs = scenario.tariff.for_class(vehicle_class.name).pairs
            if pairs is not None and pairs not in pair_tolls:
                with findings.gathering():
                    pair_tolls[pairs] = read_pair_tolls(pairs, study, findings)
    findings.raise_faults()
    return Inputs(links, zones, demand, slot_constants, pair_tolls)


def input_files(study: Study) -> list[Path]:
    """The files behind the study's tables, with the companions of shapefiles."""
    files = set()
    for path in (source.path for source in study.files() if source.path is not None):
        companions = (".shx", ".dbf", ".prj", ".cpg") if path.suffix.lower() == ".shp" else ()
        files |= {path, *(path.with_suffix(suffix) for suffix in companions)}
    return sorted(file for file in files if file.is_file())


def checksums(study: Study) -> list[dict[str, object]]:
    return [
        {"path": file, "sha256": hashlib.sha256(file.read_bytes()).hexdigest()}
        for file in input_files(study)
    ]
