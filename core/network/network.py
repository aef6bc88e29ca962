"""The road table as a directed graph."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from pyproj import CRS
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints, Objects
from ..io.cells import id_order
from ..io.links import LinkTable
from ..study.sources import NetworkSource
from .earth import line_lengths_km, space_m


@dataclass(frozen=True)
class Network:
    """Arrays run over directed links, except `node_id` and `node_xy`.

    Nodes are numbered by their ids or positions, so nothing depends on the order of the links.
    """

    name: str
    crs: CRS | None
    node_id: Objects
    node_xy: Floats  # [node, 2]; NaN where no link has a line
    link_id: Objects
    tail: Ints
    head: Ints
    lines: list[Floats | None]  # in the direction of travel
    road_type: Objects
    length_km: Floats
    free_time_min: Floats
    capacity_pcu_h: Floats
    alpha: Floats
    beta: Floats
    toll: Floats
    closed: Bools  # [link, class]

    @property
    def node_count(self) -> int:
        return len(self.node_id)

    @property
    def is_tolled(self) -> Bools:
        return (self.road_type == "expressway") | (self.road_type == "ramp")

    def touches(self, links: Bools) -> Bools:
        """Whether each node is an end of one of the links."""
        ends = np.concatenate([self.tail[links], self.head[links]])
        return np.bincount(ends, minlength=self.node_count) > 0


def build_network(links: LinkTable, source: NetworkSource) -> Network:
    table = links.table
    has_line = np.array([line is not None for line in links.lines])
    table.fault(
        ~has_line & (np.isnan(links.length_km) | (links.end_ids is None)),
        "there is no geometry. Draw the line, or give its from_node, to_node and length.",
    )
    table.findings.raise_faults()
    end_xy = np.full((2, len(has_line), 2), np.nan)
    for feature, line in enumerate(links.lines):
        if line is not None:
            end_xy[:, feature] = line[0], line[-1]
    node_id, ends = _nodes(links, end_xy.reshape(-1, 2), source.snap_m)
    node_xy = np.full((len(node_id), 2), np.nan)
    node_xy[ends[:, has_line]] = end_xy[:, has_line]

    length_km = links.length_km.copy()
    unmeasured = np.isnan(length_km)
    if unmeasured.any():
        lines = [x for x, wanted in zip(links.lines, unmeasured) if wanted and x is not None]
        length_km[unmeasured] = line_lengths_km(lines, links.crs, table.name)
    time_min = links.time_min.copy()
    untimed = np.isnan(time_min)
    time_min[untimed] = 60 * length_km[untimed] / links.speed_kmh[untimed]

    # A feature gives a link as drawn, one against it, or both.
    row, is_reversed = np.nonzero(np.column_stack([links.direction >= 0, links.direction <= 0]))
    network = Network(
        name=table.name,
        crs=links.crs,
        node_id=node_id,
        node_xy=node_xy,
        link_id=links.link_id[row],
        tail=ends[is_reversed, row],
        head=ends[1 - is_reversed, row],
        lines=[_oriented(links.lines[r], bool(back)) for r, back in zip(row, is_reversed)],
        road_type=links.road_type[row],
        length_km=length_km[row],
        free_time_min=time_min[row],
        capacity_pcu_h=links.capacity_pcu_h[row],
        alpha=links.alpha[row],
        beta=links.beta[row],
        toll=links.toll[row],
        closed=links.closed[row],
    )
    if table.column("direction", source.fields) is None and "direction" not in source.defaults:
        _warn_if_mostly_one_way(network, links)
    return network


def _oriented(line: Floats | None, is_reversed: bool) -> Floats | None:
    return line[::-1] if is_reversed and line is not None else line


def _nodes(links: LinkTable, end_xy: Floats, snap_m: float) -> tuple[Objects, Ints]:
    """The node ids, and `node[start or end, feature]`."""
    if links.end_ids is not None:
        labels = np.concatenate(links.end_ids)
        node_id = np.array(sorted(set(labels), key=id_order), object)
        return node_id, pd.Index(node_id).get_indexer(labels).reshape(2, -1)
    points, point_of_end = np.unique(end_xy, axis=0, return_inverse=True)
    position_m = space_m(points, links.crs, links.table.name, "to join the lines' ends")
    near = cKDTree(position_m).query_pairs(snap_m, output_type="ndarray")
    joins = coo_matrix((np.ones(len(near)), near.T), shape=(len(points), len(points)))
    count, node_of_point = connected_components(joins, directed=False)
    node_id = np.arange(1, count + 1).astype(str).astype(object)
    return node_id, node_of_point[point_of_end].reshape(2, -1).astype(np.intp)


def _warn_if_mostly_one_way(network: Network, links: LinkTable) -> None:
    forth = network.tail * network.node_count + network.head
    back = network.head * network.node_count + network.tail
    if np.isin(forth, back).mean() < 0.5:
        links.table.findings.warn(
            f"{network.name} has no direction field, so every line is one-way, as drawn. If a "
            "line stands for both directions, set the default direction to 0 (both ways)."
        )
