"""Where main roads leave the extract, and which roads its edge has cut off from the rest."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree

from ...base.arrays import Bools, Floats, add_by, components, grouped
from .road_classes import rank
from .segments import Nodes, Segments

_HAIRPIN_COSINE = 0.9  # of half the angle at which two carriageways join
# An extract keeps its ways whole, so one carriageway may reach much further out than the other.
_CARRIAGEWAYS_APART_M, _SAME_ROAD_APART_M, _SAME_PLACE_M = 600, 5000, 150


@dataclass(frozen=True)
class RoadEnd:
    node: int
    way: int
    outward: Floats  # a unit vector
    lets_in: bool
    lets_out: bool


def road_ends(
    nodes: Nodes, every_road: Segments, roads: Segments, ways: pd.DataFrame
) -> list[RoadEnd]:
    """Find the ends of `roads` beyond which the extract has no road of any class or access.

    Motorways, trunk and primary roads hardly ever stop dead, so any such end of theirs counts. That
    of a secondary or tertiary road counts if it is known to be at the edge.
    """
    count, near = len(nodes.id), np.append(every_road.tail, every_road.head)
    step = nodes.xy[near] - nodes.xy[np.append(every_road.head, every_road.tail)]
    outward = add_by(near, step / np.hypot(*step.T).clip(1e-9)[:, None], count)
    degree, is_at_edge = np.bincount(near, minlength=count), nodes.is_cut | nodes.is_outside
    is_hairpin = np.hypot(*outward.T) > _HAIRPIN_COSINE * degree
    starts, stops = (np.bincount(x, minlength=count) for x in (roads.tail, roads.head))
    two_way = np.bincount(np.append(roads.tail, roads.head), np.tile(roads.is_two_way, 2), count)
    lets_in, lets_out = starts + two_way > 0, stops + two_way > 0
    is_one_sided = (lets_in != lets_out) & (degree == starts + stops)
    is_end = (degree == 1) | is_one_sided | nodes.is_cut | (is_at_edge & is_hairpin)

    ends = pd.DataFrame({"node": np.append(roads.tail, roads.head), "way": np.tile(roads.way, 2)})
    ends = ends[is_end[ends.node]]
    ends = ends.assign(size=ways["rank"].to_numpy()[ends.way]).sort_values(["size", "node"])
    smallest = np.where(is_at_edge[ends.node], rank("tertiary"), rank("primary"))
    ends = ends[ends["size"] <= smallest].drop_duplicates("node")
    outward /= np.hypot(*outward.T).clip(1e-9)[:, None]
    return [
        RoadEnd(node, way, outward[node], bool(lets_in[node]), bool(lets_out[node]))
        for node, way in zip(ends.node.tolist(), ends.way.tolist())
    ]


def connected_segments(
    roads: Segments, ends: list[RoadEnd], node_count: int
) -> tuple[Bools, Bools]:
    """Mark the segments of the largest network, and those of them that trips reach and leave.

    A trip may come from beyond the edge, and go there.
    """
    part = components(roads.tail, roads.head, node_count)
    is_joined = part[roads.tail] == np.bincount(part[roads.tail]).argmax()
    beyond, joined = node_count, roads.only(is_joined)
    entries = np.array([end.node for end in ends if end.lets_in], np.intp)
    exits = np.array([end.node for end in ends if end.lets_out], np.intp)
    tail = [joined.tail, joined.head[joined.is_two_way], np.full_like(entries, beyond), exits]
    head = [joined.head, joined.tail[joined.is_two_way], entries, np.full_like(exits, beyond)]
    part = components(np.concatenate(tail), np.concatenate(head), node_count + 1, "strong")
    is_within = is_joined & (part[roads.tail] == part[roads.head])
    largest = np.bincount(part[roads.tail[is_within]], minlength=1).argmax()
    return is_joined, is_within & (part[roads.tail] == largest)


def group_road_ends(ends: list[RoadEnd], nodes: Nodes, ways: pd.DataFrame) -> list[list[RoadEnd]]:
    """Group the ends by external zone: a road's two carriageways, and what ends beside them."""
    if not ends:
        return []
    xy, rows = nodes.xy[[end.node for end in ends]], ways.iloc[[end.way for end in ends]]
    is_motorway, highway = (rows["rank"] == 0).tolist(), rows.highway.tolist()
    label = rows.ref.where(rows.ref != "", rows.name).tolist()
    joins, matches = [], []
    for first, second in sorted(cKDTree(xy).query_pairs(_SAME_ROAD_APART_M)):
        a, b, apart_m = ends[first], ends[second], float(np.hypot(*(xy[first] - xy[second])))
        if is_motorway[first] != is_motorway[second] or a.outward @ b.outward < -0.2:
            continue
        is_same_road = label[first] == label[second] != "" and highway[first] == highway[second]
        if a.lets_in != a.lets_out and (a.lets_in, a.lets_out) == (b.lets_out, b.lets_in):
            if is_same_road or apart_m < _CARRIAGEWAYS_APART_M:
                matches.append((not is_same_road, apart_m, first, second))
        elif apart_m < _SAME_PLACE_M and (is_same_road or is_motorway[first]):
            joins.append((first, second))
    matched: set[int] = set()
    for *_, first, second in sorted(matches):
        if matched.isdisjoint((first, second)):
            matched |= {first, second}
            joins.append((first, second))
    pairs = np.reshape(joins, (-1, 2))
    zone = components(pairs[:, 0], pairs[:, 1], len(ends))
    return list(grouped(zone.tolist(), ends).values())
