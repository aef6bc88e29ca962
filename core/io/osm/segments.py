"""The ways of an extract as straight segments from node to node, in metres."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from pyproj import Transformer

from ...base.arrays import Bools, Floats, Ints
from ...base.errors import Findings, InputError, listing
from ...base.i18n import tr
from .extract import DEGREES_PER_UNIT, Extract
from .road_classes import rank
from .tags import Highway, Tags, blocks_cars, read_way

_MOST_DEGREES_FROM_CENTRE = 20


@dataclass(frozen=True)
class Nodes:
    """These are the nodes of the road ways, in the order of their ids."""

    id: Ints
    xy: Floats  # in `crs`; NaN where the extract lacks the node
    crs: str  # the UTM zone of the extract's middle
    is_cut: Bools  # its way goes on to a node that the extract lacks
    is_outside: Bools  # of the bounds that the file states
    is_blocked: Bools  # by a barrier

    def position_of(self, node_id: int) -> int:
        """Return the node's position, or -1 if no road has it."""
        position = int(np.searchsorted(self.id, node_id))
        return position if position < len(self.id) and self.id[position] == node_id else -1


@dataclass(frozen=True)
class Segments:
    """Segments stand way after way, each in order. A one-way one runs from tail to head."""

    way: Ints  # a row of the table of ways
    tail: Ints
    head: Ints
    is_two_way: Bools

    def only(self, chosen: Bools) -> Segments:
        return replace(self, **{name: values[chosen] for name, values in vars(self).items()})

    def length_m(self, nodes: Nodes) -> Floats:
        return np.hypot(*(nodes.xy[self.head] - nodes.xy[self.tail]).T)


def way_table(extract: Extract, highways: dict[str, Highway]) -> pd.DataFrame:
    """Return a row for each way. Its sides are `_ab`, a way that cars may drive it, and `_ba`."""
    rows = pd.DataFrame([_way_row(dict(tags), highways) for tags in extract.tag_sets])
    ways = rows.iloc[extract.way_tag_sets].reset_index(drop=True)
    return pd.concat([ways.assign(id=extract.way_ids), pd.DataFrame(extract.way_labels)], axis=1)


def _way_row(tags: Tags, highways: dict[str, Highway]) -> dict[str, object]:
    way = read_way(tags, highways)
    forward, backward = way.open_sides()
    order = slice(None, None, 1 if forward else -1)
    speeds_kmh = np.nan_to_num(way.speed_kmh, nan=way.defaults.speed_kmh)[order]
    lanes = np.nan_to_num(way.lanes, nan=way.defaults.lanes)[order]
    return {
        "highway": way.highway,
        "rank": rank(way.highway),
        "road_type": way.defaults.road_type,
        "is_open": forward or backward,
        "is_two_way": forward and backward,
        "is_reversed": backward and not forward,
        "is_roundabout": tags.get("junction") == "roundabout",
        "speed_ab": speeds_kmh[0],
        "speed_ba": speeds_kmh[1],
        "lanes_ab": lanes[0],
        "lanes_ba": lanes[1],
        "capacity": float(way.defaults.lane_capacity_pcu_h),
        "bans_trucks": way.bans_trucks,
        "toll": way.toll,
        "unapplied": way.unapplied,
    }


def build_segments(extract: Extract, ways: pd.DataFrame) -> tuple[Nodes, Segments]:
    """Cut all the ways, open or not, into segments. One that the file repeats counts once."""
    sizes = np.array(extract.way_sizes, np.intp)
    way = np.repeat(np.arange(len(sizes), dtype=np.intp), sizes)
    node_id, node = np.unique(np.frombuffer(extract.way_nodes, "int64"), return_inverse=True)
    position, stop = np.arange(len(way)), np.cumsum(sizes)[way]
    mirrored = 2 * stop - sizes[way] - 1 - position
    node = node[np.where(ways.is_reversed.to_numpy()[way], mirrored, position)]
    is_step = (way[1:] == way[:-1]) & (node[1:] != node[:-1])
    is_step &= ~ways.id.duplicated(keep="last").to_numpy()[way[1:]]
    way, tail, head = way[1:][is_step], node[:-1][is_step], node[1:][is_step]

    degrees = _degrees(extract, node_id)
    is_missing, is_cut = np.isnan(degrees[:, 0]), np.zeros(len(node_id), bool)
    is_cut[tail[is_missing[head]]] = is_cut[head[is_missing[tail]]] = True
    is_placed = ~is_missing[tail] & ~is_missing[head]
    if not is_placed.any():
        message = tr("{name} has roads, but not their nodes. Export it again with the nodes.")
        raise InputError(message.format(name=extract.name))
    west, south, east, north = extract.bounds or (-180, -90, 180, 90)
    is_outside = ((degrees <= (west, south)) | (degrees >= (east, north))).any(axis=1)
    blocked = [barrier for barrier, tags in extract.barriers.items() if blocks_cars(tags)]
    xy, crs = _in_metres(degrees, ~is_missing, extract.name)
    nodes = Nodes(node_id, xy, crs, is_cut, is_outside, np.isin(node_id, blocked))
    return nodes, Segments(way, tail, head, ways.is_two_way.to_numpy()[way]).only(is_placed)


def warn_of_unapplied_tags(ways: pd.DataFrame, findings: Findings) -> None:
    ways = ways[ways.unapplied.map(bool).astype(bool)]
    if len(ways):
        message = tr(
            "These tags are not applied: {tags}. They are on ways {ways}. Where they matter in "
            "the study's hours, edit those roads."
        )
        tags = sorted({tag for tags in ways.unapplied for tag in tags})
        findings.warn(
            "unread-data", message.format(tags=listing(tags), ways=listing(list(ways.id)))
        )


def _degrees(extract: Extract, node_id: Ints) -> Floats:
    degrees = np.full((len(node_id), 2), np.nan)
    file_ids = np.frombuffer(extract.node_ids, "int64")
    if len(node_id):
        position = np.searchsorted(node_id, file_ids).clip(max=len(node_id) - 1)
        is_used = node_id[position] == file_ids
        units = np.frombuffer(extract.node_positions, "int32").reshape(-1, 2)
        degrees[position[is_used]] = units[is_used] * DEGREES_PER_UNIT
    return degrees


def _in_metres(degrees: Floats, is_placed: Bools, name: str) -> tuple[Floats, str]:
    longitude, latitude = degrees[is_placed].T
    directions = np.exp(1j * np.radians(longitude))  # a plain mean fails at the 180th meridian
    middle = directions.mean()
    if np.abs(np.angle(directions / middle, deg=True)).max() > _MOST_DEGREES_FROM_CENTRE:
        message = tr("{name} spans over {most} degrees of longitude. Cut it down to one region.")
        raise InputError(message.format(name=name, most=2 * _MOST_DEGREES_FROM_CENTRE))
    zone = int((np.angle(middle, deg=True) + 180) // 6) % 60 + 1
    crs = f"EPSG:{(32600 if latitude.mean() >= 0 else 32700) + zone}"
    xy = np.full_like(degrees, np.nan)
    transformer = Transformer.from_crs("EPSG:4326", crs, always_xy=True)
    xy[is_placed] = np.column_stack(transformer.transform(longitude, latitude))
    return xy, crs
