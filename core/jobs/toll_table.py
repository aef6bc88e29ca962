"""The ramp pairs with their distances and tolls, with nothing solved."""

from __future__ import annotations

from pathlib import Path

import geopandas as gpd

from ..base.arrays import Floats
from ..base.errors import Findings
from ..base.progress import Monitor
from ..io.cells import typed_ids
from ..io.formats.geopackage import write_geopackage
from ..solving.prepare import prepare
from ..study.study import Study

TABLE = "ramp_pairs"


def save_toll_table(study: Study, scenario: int, path: Path, monitor: Monitor) -> Floats:
    """Write a new GeoPackage with a row for each pair, and return their distances."""
    prepared = prepare(study, Findings(monitor.tick), monitor)[scenario]
    case = prepared.case
    pairs, node_id = case.layout.named_pairs, typed_ids(case.roads.node_id)
    columns = {
        "entry": node_id[pairs.entry_node],
        "exit": node_id[pairs.exit_node],
        "distance_km": pairs.distance_km,
    }
    for index, name in enumerate(study.class_names):
        for slot, slot_name in enumerate(study.slot_names):
            columns[f"toll_{name}_{slot_name}"] = case.layout.named_tolls(prepared.charges.pair)[
                :, index, slot
            ]
    columns |= case.layout.pair_keys()
    write_geopackage(path, {TABLE: gpd.GeoDataFrame(columns, geometry=case.pair_shapes)}, monitor)
    return pairs.distance_km
