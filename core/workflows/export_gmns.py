"""Exports a study in the General Modeling Network Specification."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from ..base.arrays import objects
from ..base.progress import Monitor
from ..io.csv_output import write_csv
from ..io.inputs import input_files
from ..io.interchange.imported import line_wkt
from ..io.staging import staged
from ..models.case import Case
from ..results.exports import file_name_parts
from ..study.study import Study

_FACILITY_TYPES = {"expressway": "freeway", "connector": "centroid_connector"}


def export_gmns(study: Study, case: Case, folder: Path, monitor: Monitor) -> None:
    """The built network, one directed link a row, in km and km/h; and each class's trips."""
    network, road_node = case.roads, case.network.node_in_roads
    trips = replace(case.trips, zone_node=road_node[case.trips.zone_node])
    # GMNS lets a node have one zone, so zones that share a node become the first of them.
    zone_of_node = np.full(network.node_count, "", object)
    zone_of_node[trips.zone_node[::-1]] = trips.zone_id[::-1]
    is_through = np.ones(network.node_count, bool)
    is_through[trips.zone_node[~trips.is_through]] = False
    is_timed = network.free_time_min > 0
    tables = {
        "node.csv": {
            "node_id": network.node_id,
            "x_coord": network.node_xy[:, 0],
            "y_coord": network.node_xy[:, 1],
            "node_type": np.where(zone_of_node == "", "", "centroid"),
            "zone_id": zone_of_node,
            "through": is_through.astype("int64"),
        },
        "link.csv": {
            "link_id": np.arange(1, len(network.tail) + 1),
            "name": network.link_id,
            "from_node_id": network.node_id[network.tail],
            "to_node_id": network.node_id[network.head],
            "directed": "true",
            "dir_flag": 1,
            "length": network.length_km,
            "facility_type": [_FACILITY_TYPES.get(kind, kind) for kind in network.road_type],
            "capacity": network.capacity_pcu_h,
            "lanes": 1,
            "free_speed": 60
            * network.length_km
            / np.where(is_timed, network.free_time_min, np.nan),
            "toll": network.toll,
            "free_flow_time": network.free_time_min,
            "vdf_alpha": network.alpha,
            "vdf_beta": network.beta,
            "closed_to": [";".join(objects(study.class_names)[row]) for row in network.closed],
            "geometry": list(map(line_wkt, network.lines)),
        },
        "config.csv": {
            "dataset_name": [study.name],
            "short_length": "meter",
            "long_length": "kilometer",
            "speed": "kph",
            "crs": "" if network.crs is None else network.crs.to_string(),
            "geometry_field_format": "wkt",
            "currency": study.currency,
        },
    }
    for index, name in enumerate(file_name_parts(study.class_names).values()):
        table = pd.DataFrame(
            {
                "o_zone_id": zone_of_node[trips.origin_node],
                "d_zone_id": zone_of_node[trips.destination_node],
                "volume": trips.vehicles[:, index],
            }
        )
        summed = table.groupby(["o_zone_id", "d_zone_id"], sort=False, as_index=False).sum()
        tables["demand.csv" if len(study.classes) == 1 else f"demand_{name}.csv"] = summed
    with staged(folder, inputs=input_files(study)) as stage:
        for name, columns in tables.items():
            write_csv(pd.DataFrame(columns), stage / name, monitor)
