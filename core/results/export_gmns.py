"""Exports a study in the General Modeling Network Specification."""

from __future__ import annotations

from dataclasses import replace
from itertools import product
from pathlib import Path

import numpy as np
import pandas as pd

from ..base.arrays import Floats, grouped, objects
from ..base.errors import listing
from ..base.i18n import tr
from ..base.progress import Monitor
from ..io.formats.csv_output import write_csv
from ..io.inputs import protected_files
from ..io.interchange.gmns import is_demand_file
from ..io.interchange.imported import line_wkt
from ..io.saving import released
from ..io.saving.job_folder import JobFolder
from ..models.case import Case
from ..study.study import Study
from .names import file_name_parts

_FACILITY_TYPES = {"expressway": "freeway", "connector": "centroid_connector"}
_TURN_DEGREES, _U_TURN_DEGREES = 40, 160


def export_gmns(study: Study, case: Case, folder: Path, monitor: Monitor) -> list[str]:
    """Write the network, one directed link a row, in km and km/h; and each class's trips.

    Returns what the files cannot hold.
    """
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
    if movements := _movements(case):
        tables["movement.csv"] = pd.DataFrame(movements)
    job = JobFolder(folder, "gmns", protected_files(study), lambda: released.gmns_export(folder))
    # The trips of a class that is gone would pass for further trips, and old turns for today's.
    earlier = [name for name in job.written().files if is_demand_file(folder / name)]
    outdated = [x for x in ("movement.csv", *earlier) if (folder / x).resolve() not in job.inputs]
    notes = [tr("Toll systems, tariffs and slots are left out.")]
    with job.staged(notes, outdated=outdated, keeps_all=True) as stage:
        for name, columns in tables.items():
            write_csv(pd.DataFrame(columns), stage / name, monitor)
    if others := sorted(
        x.name for x in folder.iterdir() if is_demand_file(x) and x.name not in tables
    ):
        message = tr(
            "The folder also holds {files}, which an import would read as further trips. Move "
            "away what does not belong to this network."
        )
        notes.insert(0, message.format(files=listing(others)))
    return notes


def _movements(case: Case) -> list[dict[str, object]]:
    """List every turn that is allowed, at each junction where some turn is banned or takes time."""
    roads, network, names = case.roads, case.network, objects(case.class_names)
    arriving, leaving = (grouped(end, range(len(end))) for end in (roads.head, roads.tail))
    across = np.flatnonzero(network.is_junction_link)
    ways_across = grouped(zip(network.tail[across], network.head[across]), across)
    is_end_of_trips = np.zeros(roads.node_count, bool)
    is_end_of_trips[network.node_in_roads[case.trips.zone_node[~case.trips.is_through]]] = True
    is_split = network.head[: len(roads.head)] != roads.head
    rows: list[dict[str, object]] = []
    for node in np.unique(roads.head[is_split & ~is_end_of_trips[roads.head]]):
        turns = {
            (first, second): ways_across[network.head[first], network.tail[second]]
            for first, second in product(arriving[node], leaving[node])
        }
        if all(
            len(ways) == 1 and not (network.free_time_min[ways[0]] or network.closed[ways[0]].any())
            for ways in turns.values()
        ):
            continue  # it is split only between toll systems
        allowed = [(turn, way) for turn, ways in turns.items() for way in ways]
        # A junction with no row at all would allow every turn.
        for (first, second), way in allowed or [(next(iter(turns)), None)]:
            is_closed = np.ones(len(names), bool) if way is None else network.closed[way]
            rows.append(
                {
                    "mvmt_id": len(rows) + 1,
                    "node_id": roads.node_id[node],
                    "ib_link_id": first + 1,
                    "ob_link_id": second + 1,
                    "type": _turn_type(roads.line_of(first), roads.line_of(second)),
                    "penalty": 0.0 if way is None else 60 * network.free_time_min[way],
                    "closed_to": ";".join(names[is_closed]),
                }
            )
    return rows


def _turn_type(arriving: Floats, leaving: Floats) -> str:
    before, after = complex(*(arriving[-1] - arriving[-2])), complex(*(leaving[1] - leaving[0]))
    degrees = np.angle(after * before.conjugate(), deg=True)
    if abs(degrees) > _U_TURN_DEGREES:
        return "uturn"
    return "left" if degrees > _TURN_DEGREES else "right" if degrees < -_TURN_DEGREES else "thru"
