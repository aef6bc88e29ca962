"""Zones and the links that join them to the roads: a grid or the user's, and the external ones."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
from scipy.spatial import cKDTree
from shapely.geometry import MultiPolygon, Point, box
from shapely.prepared import prep

from ...base.arrays import Floats, Ints, components, objects, pair_keys, ranges
from ...base.errors import Findings, InputError, listing
from ...base.i18n import tr
from ...base.limits import check_count
from ...study.sources import Source
from ..cells import heading_key
from ..formats.shapely_bulk import geometry_array
from ..tables.geometry import read_crs, read_shapes
from ..tables.table import open_table
from .edge import RoadEnd
from .restrictions import Arc, Arcs
from .road_classes import rank
from .segments import Nodes

_JUNCTIONS_PER_CELL, _FEWEST_CELLS, _MOST_CELLS = 12, 9, 300
_MOST_CELLS_TIMES_JUNCTIONS = 15_000_000  # the memory of a search from every zone
_CONNECTOR_KMH, _CONNECTOR_PCU_H = 20.0, 100_000.0
_BEYOND_EDGE_M, _EXTERNAL_RADIUS_M, _FAR_M = 80, 40, 2000
_OUR_COLUMNS = ("zoneid", "nodeid", "through", "external", "geometry", "geom", "wkt", "fid")


@dataclass(frozen=True)
class Zones:
    """In `links`, a zone's node is numbered on from the nodes of the roads."""

    table: pd.DataFrame  # `zone_id`, `shape`, `external`, `through`, and the user's own columns
    links: pd.DataFrame  # with the columns of the roads


def access_nodes(roads: pd.DataFrame, banned: list[tuple[Arc, Arc]], node_count: int) -> Ints:
    """Find where connectors may join: on free streets, each reachable from all the others.

    Junctions with banned turns are avoided, and so are trunk roads where there is a choice.
    """
    arcs = Arcs(roads)
    inner = arcs.open[(np.maximum(arcs.tail, arcs.head) < node_count)[arcs.open]]
    first, stop = (arcs.sorted_tails.searchsorted(arcs.head[inner], x) for x in ("left", "right"))
    before, after = np.repeat(inner, stop - first), arcs.by_tail[ranges(first, stop)]
    count, bans = len(arcs.tail), np.array(banned, np.intp).reshape(-1, 2)
    is_allowed = ~np.isin(pair_keys(before, after, count), pair_keys(bans[:, 0], bans[:, 1], count))
    part = components(before[is_allowed], after[is_allowed], count, "strong")
    main = inner[part[inner] == np.bincount(part[inner]).argmax()]

    def ends_of(is_chosen: Any) -> Ints:
        return roads.loc[is_chosen, ["tail", "head"]].to_numpy(np.intp).ravel()

    is_barred = (roads["rank"] == 0) | (roads.toll_system != "") | roads.is_twin
    nodes = np.setdiff1d(np.intersect1d(arcs.tail[main], arcs.head[main]), ends_of(is_barred))
    nodes = np.setdiff1d(nodes, arcs.head[bans[:, 0]])
    on_streets = np.setdiff1d(
        nodes, ends_of((roads["rank"] == rank("trunk")) | roads.highway.str.endswith("_link"))
    )
    return on_streets if 2 * len(on_streets) > len(nodes) else nodes


def grid_zones(
    xy: Floats, cell_km: float | None, findings: Findings
) -> tuple[pd.DataFrame, list[Ints]]:
    """Return the squares that hold any of the points, and the points of each."""
    size_m = _cell_size_m(xy) if cell_km is None else 1000 * cell_km
    cells, cell = np.unique(np.floor(xy / size_m), axis=0, return_inverse=True)
    check_count("zones", len(cells), tr("A grid of {size:g} km").format(size=size_m / 1000))
    message = tr("The zones are {count:,} squares of {size:g} km.")
    findings.note(message.format(count=len(cells), size=size_m / 1000))
    shapes = [MultiPolygon([box(*corner, *(corner + size_m))]) for corner in cells * size_m]
    table = pd.DataFrame(
        {"zone_id": [str(n + 1) for n in range(len(cells))], "shape": objects(shapes)}
    )
    order = np.argsort(cell.ravel(), kind="stable")
    return table, np.split(order, np.cumsum(np.bincount(cell.ravel()))[:-1])


def _cell_size_m(xy: Floats) -> float:
    """Return the smallest round size that gives no more cells than the roads can support."""
    most = min(len(xy) // _JUNCTIONS_PER_CELL, _MOST_CELLS, _MOST_CELLS_TIMES_JUNCTIONS // len(xy))
    most = max(most, _FEWEST_CELLS)
    sizes = [step * 10**power for power in range(5) for step in (100, 150, 200, 300, 400, 500, 750)]
    return next(size for size in sizes if len(pd.unique(np.floor(xy / size) @ (1, 1e7))) <= most)


def polygon_zones(
    source: Source, xy: Floats, crs: str, findings: Findings
) -> tuple[pd.DataFrame, list[Ints]]:
    """Read the user's zones with their columns, and the points in each, or else the nearest."""
    table = open_table(source, tr("zone table"), findings)
    check_count("zones", len(table.frame), table.name)
    shapes, zone_crs = read_shapes(table), read_crs(table)
    is_polygon = np.array([x is not None and "Polygon" in x.geom_type for x in shapes], bool)
    table.fault(~is_polygon, tr("the zone is not a polygon. Choose a polygon layer."))
    if not shapes or zone_crs is None:
        message = tr("{name} has no zones, or no coordinate system. Check its filter and its CRS.")
        findings.fault(message.format(name=table.name))
    heading = table.find("zone_id", source.fields)
    numbers = objects([str(n + 1) for n in range(len(shapes))])
    zone_id = numbers if heading is None else table.ids(heading)
    table.fault(zone_id == "", tr("the zone id is blank. Fill it in."))
    message = tr(
        "the zone id is used twice. Give each zone one row, dissolving its parts if need be."
    )
    table.fault(pd.Index(zone_id).duplicated() & (zone_id != ""), message, heading)
    findings.raise_faults()

    moved = gpd.GeoSeries(geometry_array(shapes, zone_crs)).to_crs(crs).array
    shapes = [x if x.geom_type == "MultiPolygon" else MultiPolygon([x]) for x in moved]
    tree, members, distance_m = cKDTree(xy), [], np.zeros(len(shapes))
    for row, shape in enumerate(shapes):
        findings.tick()
        if not np.isfinite(shape.bounds).all():
            members.append(np.zeros(1, np.intp))
            distance_m[row] = np.inf
            continue
        low, high = np.reshape(shape.bounds, (2, 2))
        near, prepared = (
            tree.query_ball_point((low + high) / 2, math.dist(low, high) / 2),
            prep(shape),
        )
        inside = sorted(point for point in near if prepared.intersects(Point(*xy[point])))
        if not inside:
            inside = [tree.query(shape.representative_point().coords[0][:2])[1]]
            distance_m[row] = shape.distance(Point(*xy[inside[0]]))
        members.append(np.array(inside, np.intp))
    if distance_m.min() > _FAR_M or np.isinf(distance_m).any():
        message = tr("{name} lies away from the extract's roads. Check its coordinate system.")
        raise InputError(message.format(name=table.name))
    if len(far := zone_id[distance_m > _FAR_M]):
        message = tr(
            "Zones {listed} lie over {km:g} km from any street of the extract, and were joined to "
            "the nearest. Remove them, or take a larger extract."
        )
        findings.warn("doubtful-zones", message.format(listed=listing(list(far)), km=_FAR_M / 1000))
    columns = [
        x for x in table.frame.columns if heading_key(x) not in _OUR_COLUMNS and x != heading
    ]
    zones = pd.DataFrame(
        {str(x): _plain(table.frame[x]) for x in columns}, index=range(len(shapes))
    )
    return zones.assign(zone_id=zone_id, shape=objects(shapes)), members


def _plain(column: pd.Series) -> Any:
    """Return the column as numbers or text, which is all that the GeoPackage's writer takes."""
    if column.dtype.kind in "iufb":
        return (
            column.to_numpy(float, na_value=np.nan) if column.hasnans else np.array(column.tolist())
        )
    return objects([None if cell is None or cell != cell else str(cell) for cell in column])


def with_connectors(
    table: pd.DataFrame, members: list[Ints], access: Ints, nodes: Nodes, first_node: int
) -> Zones:
    """Join each zone to the middle of each quarter of its streets, to spread its trips."""
    links = []
    for zone, (shape, points) in enumerate(zip(table["shape"], members)):
        xy = nodes.xy[access[points]]
        centre = xy.mean(axis=0)
        if not shape.envelope.intersects(Point(*centre)):
            centre = np.array(shape.representative_point().coords[0][:2])
        if (
            np.hypot(*(xy - centre).T).min() < _EXTERNAL_RADIUS_M / 2
        ):  # or it would hide the junction
            centre = centre + _EXTERNAL_RADIUS_M / 2
        quarter = (xy > centre) @ (1, 2)
        for chosen in (np.flatnonzero(quarter == x) for x in np.unique(quarter)):
            point = chosen[np.hypot(*(xy[chosen] - xy[chosen].mean(axis=0)).T).argmin()]
            links.append((first_node + zone, access[points[point]], np.array([centre, xy[point]])))
    tail, head, lines = zip(*links)
    connectors = pd.DataFrame({"tail": tail, "head": head, "line": objects(lines)})
    return Zones(
        table.assign(external=0, through=0),
        connectors.assign(
            **dict.fromkeys(("highway", "name", "ref", "toll_system"), ""),
            **dict.fromkeys(("speed_ab", "speed_ba"), _CONNECTOR_KMH),
            **dict.fromkeys(("lanes_ab", "lanes_ba"), 1.0),
            **dict.fromkeys(("bans_trucks", "is_twin"), False),
            road_type="connector",
            is_two_way=True,
            capacity=_CONNECTOR_PCU_H,
            way_ids=objects([[] for _ in tail]),
        ),
    )


def external_zones(groups: list[list[RoadEnd]], nodes: Nodes, ways: pd.DataFrame) -> Zones:
    """Put a zone just beyond each road end. A motorway runs on to it; others get a connector."""
    zones, links = [], []
    for zone, ends in enumerate(groups):
        outward = np.sum([end.outward for end in ends], axis=0)
        outermost = max(ends, key=lambda end: nodes.xy[end.node] @ outward)
        xy = nodes.xy[outermost.node] + _BEYOND_EDGE_M * outermost.outward
        for end in ends:
            is_inward = end.lets_in and not end.lets_out
            order = slice(None, None, -1 if is_inward else 1)
            tail, head = [end.node, len(nodes.id) + zone][order]
            line = np.array([nodes.xy[end.node], xy])[order]
            links.append((end.way, tail, head, end.lets_in and end.lets_out, line))
        road = ways.iloc[ends[0].way]
        shape = MultiPolygon([Point(*xy).buffer(_EXTERNAL_RADIUS_M, 2)])
        # Several motorway links make its node a junction. Passing it is banned as a turn.
        is_through = int(road["rank"] == 0 and len(ends) > 1)
        zones.append((f"x{zone + 1}", road["ref"] or road["name"], is_through, shape))
    columns = [objects([row[column] for row in zones]) for column in range(4)]
    table = pd.DataFrame(dict(zip(("zone_id", "road", "through", "shape"), columns)))
    way, tails, heads, is_two_way, lines = (objects([link[x] for link in links]) for x in range(5))
    rows = ways.iloc[way.astype(np.intp)].reset_index(drop=True)
    is_street = rows["rank"] > 0
    rows = rows.assign(
        tail=tails.astype(np.intp),
        head=heads.astype(np.intp),
        is_two_way=is_two_way.astype(bool),
        line=lines,
        way_ids=objects([[0] for _ in way]),
        road_type=rows.road_type.mask(is_street, "connector"),
        highway=rows.highway.mask(is_street, ""),
        toll_system=rows.toll_system.mask(is_street, ""),
    )
    return Zones(table.assign(external=1, through=table.through.astype("int64")), rows)
