"""The layers of an imported study, in the columns that a study reads without being told."""

from __future__ import annotations

from collections.abc import Callable

import geopandas as gpd
import numpy as np
import pandas as pd
from shapely.geometry import LineString

from ...base.arrays import Objects, batches, objects
from ..formats.shapely_bulk import geometry_array
from .restrictions import Arc, one_way_roads
from .tags import TRUCK_BAN

_LINES_PER_TICK = 10_000


def road_and_turn_layers(
    roads: pd.DataFrame,
    banned: list[tuple[Arc, Arc]],
    node_id: Objects,
    crs: str,
    tick: Callable[[], None],
) -> tuple[gpd.GeoDataFrame, pd.DataFrame]:
    """Make the layers. A road whose directions differ in speed or lanes becomes two one-ways."""
    is_uneven = (roads.speed_ab != roads.speed_ba) | (roads.lanes_ab != roads.lanes_ba)
    uneven = np.flatnonzero(is_uneven & roads.is_two_way)
    link_id_of_arc = np.repeat(np.arange(1, len(roads) + 1, dtype="int64"), 2)
    link_id_of_arc[2 * uneven + 1] = len(roads) + 1 + np.arange(len(uneven))
    head_of_arc = roads[["head", "tail"]].to_numpy(np.intp).ravel()
    before, after = np.array(banned, np.intp).reshape(-1, 2).T
    turns = pd.DataFrame(
        {
            "from_link": link_id_of_arc[before],
            "to_link": link_id_of_arc[after],
            "from_node": node_id[head_of_arc[before ^ 1]],
            "via_node": node_id[head_of_arc[before]],
            "to_node": node_id[head_of_arc[after]],
            "penalty": "ban",
        }
    )
    back = one_way_roads(roads, (2 * uneven + 1).tolist())
    roads = pd.concat(
        [roads.assign(is_two_way=roads.is_two_way & ~is_uneven), back], ignore_index=True
    )
    lines = []
    for batch in batches(len(roads), _LINES_PER_TICK):
        tick()
        lines += [LineString(xy.tolist()) for xy in roads.line.iloc[batch]]
    columns = {
        "link_id": np.arange(1, len(roads) + 1, dtype="int64"),
        "from_node": node_id[roads["tail"].to_numpy(np.intp)],
        "to_node": node_id[roads["head"].to_numpy(np.intp)],
        "road_type": roads.road_type,
        "direction": np.where(roads.is_two_way, 0, 1).astype("int64"),
        "speed": roads.speed_ab.round(2),
        "lanes": roads.lanes_ab,
        "capacity": roads.capacity,
        "toll_system": roads.toll_system,
        **{name: roads[name] for name in ("highway", "name", "ref")},
        "hgv_ban": roads.bans_trucks.astype("int64"),
        "twin": roads.is_twin.astype("int64"),
        "osm_ways": objects([";".join(str(way) for way in ids if way) for ids in roads.way_ids]),
        "closed_to": objects([TRUCK_BAN if is_banned else "" for is_banned in roads.bans_trucks]),
    }
    return gpd.GeoDataFrame(columns, geometry=geometry_array(lines, crs)), turns


def zone_layer(zones: pd.DataFrame, node_id: Objects, crs: str) -> gpd.GeoDataFrame:
    first = ["zone_id", "node_id", "external", "through"]
    zones = zones.assign(node_id=node_id)
    columns = [*first, *(name for name in zones.columns if name not in (*first, "shape"))]
    for name in columns:
        if zones[name].dtype == object:
            zones[name] = zones[name].where(zones[name].notna(), None)
    return gpd.GeoDataFrame(zones[columns], geometry=geometry_array(list(zones["shape"]), crs))
