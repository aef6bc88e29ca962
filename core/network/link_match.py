"""Which nodes and directed links a table, or a user, means: by id, by key or by position."""

from __future__ import annotations

import re
from collections import defaultdict
from typing import Any

import numpy as np
import pandas as pd
from pyproj import Geod
from scipy.spatial import cKDTree

from ..base.arrays import Floats, Ints, Objects
from ..base.errors import InputError
from ..base.i18n import tr
from ..io.tables.geometry import read_crs, read_shapes
from ..io.tables.table import Table
from .earth import longitude_latitude, space_m
from .network import Network

_NONE = np.empty(0, np.intp)
# The two directions of a road are drawn on one line, or so close that either may be nearer.
_SAME_LINE_M = 0.5
_MAX_DEVIATION_DEGREES = 67.5
_POINT = re.compile(r"(?i)POINT\s*\(\s*({0})\s+({0})\s*\)".format(r"-?\d+\.?\d*(?:e[-+]?\d+)?"))


def find_nodes(table: Table, labels: Objects, network: Network, among: Ints) -> Ints:
    """Find each label's node, or -1: by its id, or by a WKT point near one of `among`."""
    codes, names = pd.factorize(labels)
    nodes = pd.Index(network.node_id).get_indexer(names)
    if (nodes >= 0).any() and network.node_id[0] != network.node_key[0]:
        warn_of_generated_ids(table)
    by_key = dict(zip(network.node_key[among], among))
    nodes = np.array([by_key.get(name, node) for name, node in zip(names, nodes)], np.intp)
    points = {at: m for at in np.flatnonzero(nodes < 0) if (m := _POINT.fullmatch(names[at]))}
    among = among[np.isfinite(network.node_xy[among, 0])]
    if points and len(among):
        xy, node_xy = np.array([p.groups() for p in points.values()], float), network.node_xy[among]
        if network.crs is not None:
            need = tr("to find the node at each point")
            xy = space_m(xy, read_crs(table) or network.crs, table.name, need)
            node_xy = space_m(node_xy, network.crs, network.name, need)
        away_m, nearest = cKDTree(node_xy).query(xy)
        snap_m = 0.0 if network.crs is None else network.snap_m
        nodes[list(points)] = np.where(away_m <= snap_m, among[nearest], -1)
    return nodes[codes]


def warn_of_generated_ids(table: Table) -> None:
    message = tr(
        "{name} relies on generated node or link numbers, which shift when the roads are edited. "
        "Use the keys that the results show (entry_key and exit_key, or link_key), points such as "
        "POINT (x y), or link ids from a field of the road layer."
    )
    table.findings.warn("unstable-ids", message.format(name=table.name))


class LinkFinder:
    def __init__(self, network: Network) -> None:
        self._network = network
        self._by_name: dict[tuple[str, ...], list[int]] = defaultdict(list)
        names = network.link_id, network.node_id[network.tail], network.node_id[network.head]
        for link, (link_id, tail, head) in enumerate(zip(*names)):
            for name in ((str(link_id), "", ""), ("", tail, head), (str(link_id), tail, head)):
                self._by_name[name].append(link)

    def named(self, link_id: str, from_node: str, to_node: str) -> Ints | None:
        """Find the named links: both ways for an id alone, or None if several roads share it."""
        network = self._network
        links = np.array(self._by_name.get((link_id, from_node, to_node), _NONE))
        if from_node or len(links) < 2:
            return links
        ends = np.sort([network.tail[links], network.head[links]], axis=0)
        # A line that other roads cut into pieces is represented by its longest piece.
        is_longest = (ends == ends[:, [network.length_km[links].argmax()]]).all(axis=0)
        rows = list(zip(network.layer_name[links], network.row_name[links]))
        longest_rows = {row for row, is_part in zip(rows, is_longest) if is_part}
        return links[is_longest] if longest_rows == set(rows) else None

    def heading(self, links: Ints, bearing: float) -> Ints:
        """Keep those of the links that run, from end to end, roughly on the bearing."""
        if np.isnan(bearing) or not len(links):
            return links
        network = self._network
        start, end = (network.node_xy[nodes[links]] for nodes in (network.tail, network.head))
        return links[self._runs_on(start, end, bearing)]

    def nearest(self, table: Table, bearing: Floats, snap_m: float) -> list[Ints]:
        """Find for each row the links of the nearest road that has a direction on its bearing."""
        network, need = self._network, tr("to find the road of each count")
        places = [None if shape is None else _middle(shape) for shape in read_shapes(table)]
        rows = [row for row, place in enumerate(places) if place is not None]
        drawn = [k for k, xy in enumerate(network.lines) if xy is not None]
        drawn = [k for k in drawn if network.road_type[k] != "connector"]
        if not rows or not drawn:
            message = tr(
                "{table} does not say where its counts are. Give it a link_id column, or "
                "from_node and to_node; or give both it and the roads a geometry."
            )
            raise InputError(message.format(table=table.name))
        link = np.repeat(drawn, [len(network.lines[k]) - 1 for k in drawn])
        start, end = (
            np.concatenate([network.lines[k][part] for k in drawn])
            for part in (slice(-1), slice(1, None))
        )
        start_m, end_m = (space_m(xy, network.crs, network.name, need) for xy in (start, end))
        xy = np.array([places[row] for row in rows])
        point_m = space_m(xy, read_crs(table) or network.crs, table.name, need)
        along_m = end_m - start_m
        reach_m = np.linalg.norm(along_m, axis=1) / 2 + snap_m
        close = cKDTree(point_m).query_ball_point((start_m + end_m) / 2, reach_m)
        segment = np.repeat(np.arange(len(link)), list(map(len, close)))
        point = np.array([at for nearby in close for at in nearby], np.intp)
        offset_m, along_m = point_m[point] - start_m[segment], along_m[segment]
        share = (offset_m * along_m).sum(axis=1) / np.maximum((along_m**2).sum(axis=1), 1e-12)
        away_m = np.linalg.norm(offset_m - np.clip(share, 0, 1)[:, None] * along_m, axis=1)
        fits = away_m <= snap_m
        if fits.any():
            fits &= self._runs_on(start[segment], end[segment], bearing[rows][point])
        row_links = [_NONE] * len(places)
        for at in np.unique(point[fits]):
            nearby = np.flatnonzero(fits & (point == at))
            nearby = nearby[np.argsort(away_m[nearby], kind="stable")]
            links = link[segment[nearby[away_m[nearby] <= away_m[nearby[0]] + _SAME_LINE_M]]]
            is_back = (network.tail[links] == network.head[links[0]]) & (
                network.head[links] == network.tail[links[0]]
            )
            row_links[rows[at]] = np.union1d(links[:1], links[is_back][:1])
        return row_links

    def _runs_on(self, start: Floats, end: Floats, bearing: Any) -> Any:
        network, need = self._network, tr("to read the counts' bearings")
        degrees = [longitude_latitude(xy, network.crs, network.name, need) for xy in (start, end)]
        azimuth = np.array(Geod(ellps="WGS84").inv(*np.hstack(degrees).T.tolist())[0])
        return ~(np.abs((azimuth - bearing + 180) % 360 - 180) > _MAX_DEVIATION_DEGREES)


def _middle(shape: Any) -> Any:
    is_line = "Line" in shape.geom_type
    point = shape.interpolate(0.5, normalized=True) if is_line else shape.representative_point()
    return point.coords[0][:2]
