"""Joins a scenario's new lines to the roads. The roads' own nodes keep their numbers."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from ..base.arrays import Floats, Ints, Objects, objects
from ..base.errors import InputError
from ..base.i18n import tr
from ..io.roads.links import LinkTable
from ..study.sources import NetworkSource
from .topology import Pieces, pieces_by_geometry, pieces_by_node_ids

_DEGREES_PER_M = 1e-4  # more than enough, up to 84° of latitude


def with_added_lines(
    pieces: Pieces, links: LinkTable, first_added: int, source: NetworkSource, by_node_ids: bool
) -> tuple[Pieces, Ints]:
    """Add the new lines, and tell which earlier piece each piece is or was cut from; -1 if new.

    The rows of `links` from `first_added` on are the new lines.
    """
    added = links.rows(np.arange(first_added, len(links.link_id)))
    if by_node_ids:
        return _by_node_ids(pieces, added, first_added)
    if not all(map(len, added.parts)) or all(line is None for line in pieces.line):
        message = tr(
            "{name} cannot be joined to the roads. Give both of them from_node and to_node fields, "
            "or give both a geometry."
        )
        raise InputError(message.format(name=added.layer_name[0]))
    near = _near(
        pieces, np.concatenate([xy for parts in added.parts for xy in parts]), links, source
    )
    local = links.rows(np.append(pieces.feature[near], np.arange(first_added, len(links.link_id))))
    parts = objects([*([line] for line in pieces.line[near]), *added.parts])
    met = pieces_by_geometry(replace(local, parts=parts), source)
    return _merged(pieces, near, met, first_added)


def next_ids(ids: Objects, count: int) -> Objects:
    """Make ids of the whole numbers after the greatest one among `ids`."""
    last = max((int(x) for x in ids if x.isdecimal() and len(x) < 16), default=0)
    return objects([str(last + 1 + number) for number in range(count)])


def _by_node_ids(pieces: Pieces, added: LinkTable, first_added: int) -> tuple[Pieces, Ints]:
    new = pieces_by_node_ids(added)
    new_ids = new.node_id[~pd.Index(new.node_id).isin(pieces.node_id)]
    node_id, node_key = (np.append(ids, new_ids) for ids in (pieces.node_id, pieces.node_key))
    joined = Pieces(
        feature=np.append(pieces.feature, first_added + new.feature),
        line=np.append(pieces.line, new.line),
        share=np.append(pieces.share, new.share),
        ends=np.vstack([pieces.ends, pd.Index(node_id).get_indexer(new.node_id)[new.ends]]),
        node_id=node_id,
        node_key=node_key,
    )
    return joined, np.append(np.arange(len(pieces.share)), np.full(len(new.share), -1))


def _near(pieces: Pieces, xy: Floats, links: LinkTable, source: NetworkSource) -> Ints:
    """Find the pieces that may meet a line through these points."""
    is_in_degrees = links.crs is not None and links.crs.is_geographic
    margin = (source.snap_m + 1) * (_DEGREES_PER_M if is_in_degrees else 20)
    drawn = np.flatnonzero([line is not None for line in pieces.line])
    first = np.cumsum([0, *map(len, pieces.line[drawn])])[:-1]
    vertices = np.concatenate(pieces.line[drawn])
    low, high = (extreme.reduceat(vertices, first) for extreme in (np.minimum, np.maximum))
    return drawn[((high >= xy.min(axis=0) - margin) & (low <= xy.max(axis=0) + margin)).all(axis=1)]


def _merged(pieces: Pieces, near: Ints, met: Pieces, first_added: int) -> tuple[Pieces, Ints]:
    """Merge in `met`: the `near` pieces and then the new lines, cut wherever any two meet."""
    is_new = met.feature >= len(near)
    old = np.flatnonzero(~is_new)
    is_first = np.diff(met.feature[old], prepend=-1) != 0
    is_last = np.diff(met.feature[old], append=-1) != 0
    node = np.full(len(met.node_id), -1, np.intp)
    node[met.ends[old[is_first], 0]] = pieces.ends[near, 0]
    node[met.ends[old[is_last], 1]] = pieces.ends[near, 1]
    junctions = np.unique(met.ends[is_new])
    new_nodes = junctions[node[junctions] < 0]
    node[new_nodes] = len(pieces.node_id) + np.arange(len(new_nodes))
    rows = [[row] for row in zip(pieces.feature, pieces.line, pieces.share, pieces.ends)]
    # Only a new line cuts a road: two that merely share a vertex may be an overpass.
    is_cut_after = np.isin(met.ends[old, 1], junctions) & ~is_last
    for index in np.unique(met.feature[old[is_cut_after]]):
        piece, its_parts = near[index], old[met.feature[old] == index]
        stretches = np.split(its_parts, 1 + np.flatnonzero(is_cut_after[its_parts]))
        ends = [
            pieces.ends[piece, 0],
            *(node[met.ends[x[0], 0]] for x in stretches[1:]),
            pieces.ends[piece, 1],
        ]
        feature, share = pieces.feature[piece], pieces.share[piece]
        rows[piece] = [
            (feature, _joined(met.line[x]), share * met.share[x].sum(), pair)
            for x, pair in zip(stretches, zip(ends, ends[1:]))
        ]
    origin = np.append(
        np.repeat(np.arange(len(rows)), list(map(len, rows))), np.full(is_new.sum(), -1)
    )
    feature = met.feature[is_new] - len(near) + first_added
    rows.append(list(zip(feature, met.line[is_new], met.share[is_new], node[met.ends[is_new]])))
    features, lines, shares, all_ends = zip(*(row for parts in rows for row in parts))
    joined = Pieces(
        feature=np.array(features, np.intp),
        line=objects(lines),
        share=np.array(shares),
        ends=np.array(all_ends, np.intp),
        node_id=np.append(pieces.node_id, next_ids(pieces.node_id, len(new_nodes))),
        node_key=np.append(pieces.node_key, met.node_key[new_nodes]),
    )
    return joined, origin


def _joined(lines: Objects) -> Floats:
    return np.concatenate([lines[0], *(xy[1:] for xy in lines[1:])])
