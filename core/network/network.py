"""The road table as a directed graph."""

from __future__ import annotations

import hashlib
from collections.abc import Container, Iterable
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import Any

import numpy as np
import pandas as pd
from pyproj import CRS
from shapely.geometry import LineString

from ..base.arrays import Bools, Floats, Ints, Objects, objects, or_else, pair_keys
from ..base.errors import Findings, InputError, listing
from ..base.i18n import tr
from ..io.formats.shapely_bulk import geometry_array
from ..io.roads.links import LinkTable
from ..study.sources import TOLLED_TYPES, NetworkSource
from .earth import line_lengths_km
from .topology import Pieces, pieces_by_geometry, pieces_by_node_ids

NO_SYSTEM = -1


@dataclass(frozen=True)
class Network:
    """The roads as a graph. Arrays run over directed links, except those named `node_*`.

    Nodes are numbered by their ids or positions, so nothing depends on the order of the links.
    A generated `node_id` or `link_id` shifts with an edit elsewhere in the network; a key does not.
    Fields that are not compared do not bear on any solution.
    """

    name: str = field(compare=False)
    crs: CRS | None = field(compare=False)
    node_id: Objects
    node_key: Objects = field(compare=False)  # the user's id, or else the position as WKT
    snap_m: float = field(compare=False)
    node_xy: Floats  # [node, 2]; NaN where no link has a line
    layer_name: Objects = field(compare=False)
    row_name: Objects = field(compare=False)
    link_id: Objects
    has_link_id: Bools = field(compare=False)  # false where `link_id` is the row's number
    link_key: Ints = field(compare=False)
    uncut_key: Ints = field(compare=False)  # the `link_key` that it had before a new road cut it
    is_reversed: Bools = field(compare=False)  # it runs against its line, from B to A
    tail: Ints
    head: Ints
    lines: Objects = field(compare=False)  # `xy[vertex, 2]` in the direction of travel, or None
    road_type: Objects
    length_km: Floats
    drawn_km: Floats  # measured on the geometry; NaN where it cannot be
    km_per_length_unit: Floats
    free_time_min: Floats
    capacity_pcu_h: Floats
    alpha: Floats
    beta: Floats
    toll: Floats
    closed: Bools  # [link, class]
    line_share: Floats  # of its feature's length; under 1 where other roads cut the line
    toll_system: Ints  # the entry-to-exit system that it lies in, or `NO_SYSTEM`
    added_to: Objects  # see `LinkTable`
    piece: Ints = field(compare=False)  # its row in `Pieces`
    feature: Ints = field(compare=False)  # its row in `attributes`
    attributes: pd.DataFrame = field(compare=False)
    node_in_roads: Ints = field(compare=False)  # itself, unless it is part of a split junction
    junction_link_count: int = 0  # they are the last links

    @property
    def node_count(self) -> int:
        return len(self.node_id)

    @property
    def is_motorway(self) -> Bools:
        """An expressway or a ramp, whether or not it is tolled."""
        return np.isin(self.road_type, TOLLED_TYPES)

    @property
    def is_tolled(self) -> Bools:
        """Whether each link is in an entry-to-exit system. The others are *surface* links."""
        return self.toll_system != NO_SYSTEM

    @property
    def is_junction_link(self) -> Bools:
        return np.arange(len(self.tail)) >= len(self.tail) - self.junction_link_count

    def line_of(self, link: int) -> Floats:
        """Return a link's line as drawn, or else straight from node to node."""
        xy = self.lines[link]
        return self.node_xy[[self.tail[link], self.head[link]]] if xy is None else xy

    def drawn(self, links: Ints) -> list[Floats]:
        return [xy for xy in map(self.line_of, links) if np.isfinite(xy).all()]

    def with_links(self, links: Ints) -> Network:
        """Copy the network with these links in this order, and the same nodes."""
        return self._taken(links, of_nodes=False)

    def with_nodes(self, nodes: Ints) -> Network:
        """Copy the network with these nodes in this order. The links' ends are not renumbered."""
        return self._taken(nodes, of_nodes=True)

    def _taken(self, positions: Ints, of_nodes: bool) -> Network:
        arrays: dict[str, Any] = {
            name: values[positions]
            for name, values in vars(self).items()
            if isinstance(values, np.ndarray) and name.startswith("node_") == of_nodes
        }
        return replace(self, **arrays)

    def neighbour_counts(self, links: Bools) -> Ints:
        """Count how many nodes the links join each node to, in either direction."""
        joined = np.unique(np.sort([self.tail[links], self.head[links]], axis=0), axis=1)
        return np.bincount(joined.ravel(), minlength=self.node_count)

    def touches(self, links: Bools) -> Bools:
        """Tell whether each node is an end of one of the links."""
        ends = np.concatenate([self.tail[links], self.head[links]])
        return np.bincount(ends, minlength=self.node_count) > 0


def pieces_of(links: LinkTable, source: NetworkSource) -> Pieces:
    return pieces_by_node_ids(links) if links.has_node_ids else pieces_by_geometry(links, source)


def build_network(
    links: LinkTable, pieces: Pieces, source: NetworkSource, findings: Findings
) -> Network:
    drawn_km = _drawn_km(links, findings)
    length_km = or_else(links.length_km, drawn_km)
    node_xy = np.full((len(pieces.node_id), 2), np.nan)
    for ends, line in zip(pieces.ends, pieces.line):
        if line is not None:
            node_xy[ends] = line[0], line[-1]

    # A piece gives a link as drawn, one against it, or both.
    piece, side = np.nonzero(links.is_open[pieces.feature])
    feature, share = pieces.feature[piece], pieces.share[piece]
    time_min = links.time_min[feature, side]
    untimed = np.isnan(time_min)
    time_min[untimed] = 60 * length_km[feature][untimed] / links.speed_kmh[feature, side][untimed]
    lines = [
        xy[::-1] if back and xy is not None else xy for xy, back in zip(pieces.line[piece], side)
    ]
    tail, head = pieces.ends[piece, side], pieces.ends[piece, 1 - side]
    user_id = np.where(links.has_link_id, links.link_id, "")[feature]
    link_key = link_keys(pieces.node_key[tail], pieces.node_key[head], user_id)
    network = Network(
        name=links.name,
        crs=links.crs,
        node_id=pieces.node_id,
        node_key=pieces.node_key,
        snap_m=source.snap_m,
        node_xy=node_xy,
        layer_name=links.layer_name[feature],
        row_name=links.row_name[feature],
        link_id=links.link_id[feature],
        has_link_id=links.has_link_id[feature],
        link_key=link_key,
        uncut_key=link_key,
        is_reversed=side == 1,
        tail=tail,
        head=head,
        lines=objects(lines),
        road_type=links.road_type[feature],
        length_km=length_km[feature] * share,
        drawn_km=drawn_km[feature] * share,
        km_per_length_unit=links.km_per_length_unit[feature],
        free_time_min=time_min * share,
        capacity_pcu_h=links.capacity_pcu_h[feature, side],
        alpha=links.alpha[feature],
        beta=links.beta[feature],
        toll=links.toll[feature, side] * share,
        closed=links.closed[feature],
        line_share=share,
        toll_system=np.full(len(feature), NO_SYSTEM, np.intp),
        added_to=links.added_to[feature],
        piece=piece,
        feature=feature,
        attributes=links.attributes,
        node_in_roads=np.arange(len(pieces.node_id), dtype=np.intp),
    )
    if (is_cut := (network.toll > 0) & (share < 1 - 1e-9)).any():
        text = tr(
            "{name}, {listed}: other roads join this line, so its toll was shared out by length. "
            "If it is paid at one point, put it on a line of its own."
        )
        message = text.format(
            name=network.name, listed=listing(list(dict.fromkeys(network.row_name[is_cut])))
        )
        findings.warn("doubtful-toll", message)
    if links.has_no_direction and _two_way_share(network) < 0.5:
        text = tr(
            "{name} has no direction field, so every line is one-way, as drawn. If a line stands "
            "for both directions, set the default direction to 0 (both ways)."
        )
        findings.warn("doubtful-direction", text.format(name=network.name))
    return network


def lines_as_shapes(lines: Iterable[Floats | None], network: Network) -> Any:
    """Make the lines into the geometry that the results carry."""
    shapes = [None if xy is None else LineString(xy.tolist()) for xy in lines]
    return geometry_array(shapes, network.crs)


def link_keys(*names: Objects, taken: Container[int] = ()) -> Ints:
    """Hash each link's names, in the 15 digits that a spreadsheet keeps."""
    keys: dict[int, None] = {}
    for parts in zip(*names):
        digest = hashlib.blake2b("\0".join(parts).encode(), digest_size=8).digest()
        key = 10**14 + int.from_bytes(digest, "big") % (8 * 10**14)
        while key in keys or key in taken:  # parallel links, in the order of their rows
            key += 1
        keys[key] = None
    return np.fromiter(keys, np.int64, len(keys))


def _drawn_km(links: LinkTable, findings: Findings) -> Floats:
    part_counts = np.array([len(parts) for parts in links.parts])
    unmeasured = np.full(len(part_counts), np.nan)
    if not part_counts.any():
        return unmeasured
    try:
        part_km = line_lengths_km(list(chain(*links.parts)), links.crs, links.name)
    except InputError as error:
        if np.isnan(links.length_km).any():
            raise
        text = tr("{error} Until then, the lengths in its field go unchecked.")
        findings.warn("unread-data", text.format(error=error))
        return unmeasured
    feature = np.repeat(np.arange(len(part_counts)), part_counts)
    return np.where(part_counts, np.bincount(feature, part_km, len(part_counts)), np.nan)


def _two_way_share(network: Network) -> float:
    forth = pair_keys(network.tail, network.head, network.node_count)
    return float(np.isin(forth, pair_keys(network.head, network.tail, network.node_count)).mean())
