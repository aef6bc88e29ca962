"""Which roads meet where: by their node ids, or by their geometry."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree

from ..base.arrays import Bools, Floats, Ints, Objects, components, objects
from ..base.i18n import tr
from ..io.cells import id_order
from ..io.roads.links import LinkTable
from ..study.sources import TOLLED_TYPES, NetworkSource
from .earth import space_m

# Vertices this close are one vertex, whatever reprojection and rounding did to them.
_SAME_VERTEX_M = 0.01


@dataclass(frozen=True)
class Pieces:
    """The features, cut where they meet others. Nodes are numbered by id or by position."""

    feature: Ints
    line: Objects  # `xy[vertex, 2]`, or None
    share: Floats  # of the feature's length
    ends: Ints  # [piece, start or end]
    node_id: Objects
    node_key: Objects


def pieces_by_node_ids(links: LinkTable) -> Pieces:
    node_id = objects(sorted(set(links.end_ids.ravel()), key=id_order))
    ends = pd.Index(node_id).get_indexer(links.end_ids.ravel()).reshape(-1, 2)
    lines = objects([np.concatenate(parts) if parts else None for parts in links.parts])
    return Pieces(np.arange(len(lines)), lines, np.ones(len(lines)), ends, node_id, node_id)


def pieces_by_geometry(links: LinkTable, source: NetworkSource) -> Pieces:
    lines = [xy for parts in links.parts for xy in parts]
    feature = np.repeat(np.arange(len(links.parts)), [len(parts) for parts in links.parts])
    xy, line = np.concatenate(lines), np.repeat(np.arange(len(lines)), list(map(len, lines)))
    if links.crs is None:  # no metres to measure in, so only equal coordinates meet
        position, same, snap = xy, 0.0, 0.0
    else:
        position = space_m(xy, links.crs, links.name, tr("to join the lines' ends"))
        same, snap = min(_SAME_VERTEX_M, source.snap_m), source.snap_m
    is_cut = np.zeros(len(xy), bool)
    if source.split_lines:
        order, line = _with_loose_ends_inserted(position, line, links.road_type[feature], snap)
        xy, position = xy[order], position[order]
        is_cut = _shared_junctions(_clusters(position, same), line)
    is_first, is_last = _line_ends(line)
    is_cut &= ~(is_first | is_last)
    first, last = np.flatnonzero(is_first | is_cut), np.flatnonzero(is_last | is_cut)

    end_vertex = np.column_stack([first, last]).ravel()
    # Numbered from west to east, so that the ids do not depend on the order of the features.
    by_position = np.lexsort(xy[end_vertex].T[::-1])
    ends = np.empty(len(end_vertex), np.intp)
    ends[by_position] = pd.factorize(_clusters(position[end_vertex], snap)[by_position])[0]
    along = np.append(
        0, np.cumsum(np.linalg.norm(np.diff(position, axis=0), axis=1) * ~is_last[:-1])
    )
    length, feature = along[last] - along[first] + 1e-12, feature[line[first]]
    westmost = end_vertex[by_position[np.unique(ends[by_position], return_index=True)[1]]]
    return Pieces(
        feature=feature,
        line=objects([xy[start : stop + 1] for start, stop in zip(first, last)]),
        share=length / np.bincount(feature, length)[feature],
        ends=ends.reshape(-1, 2),
        node_id=np.arange(1, ends.max() + 2).astype(str).astype(object),
        node_key=objects([f"POINT ({x:.12g} {y:.12g})" for x, y in xy[westmost].tolist()]),
    )


def _line_ends(line: Ints) -> tuple[Bools, Bools]:
    changes = line[1:] != line[:-1]
    return np.append(True, changes), np.append(changes, True)


def _clusters(position: Floats, distance: float) -> Ints:
    """Number the points, with one number for those within the distance of each other."""
    points, point_of = np.unique(position, axis=0, return_inverse=True)
    near = cKDTree(points).query_pairs(distance, output_type="ndarray")
    return components(near[:, 0], near[:, 1], len(points))[point_of.ravel()].astype(np.intp)


def _neighbour_counts(place: Ints, line: Ints) -> Ints:
    """Count how many other places each vertex's place is joined to, by any line."""
    steps = np.column_stack([place[:-1], place[1:]])[line[1:] == line[:-1]]
    steps = np.unique(np.sort(steps[steps[:, 0] != steps[:, 1]], axis=1), axis=0)
    return np.bincount(steps.ravel(), minlength=place.max() + 1)[place]


def _shared_junctions(place: Ints, line: Ints) -> Bools:
    """Mark the vertices where roads branch or a line ends. Lines that run together are not cut."""
    is_first, is_last = _line_ends(line)
    is_junction = (_neighbour_counts(place, line) > 2) | np.isin(place, place[is_first | is_last])
    # A vertex that merely repeats the one before it, or its own line's end, starts no piece.
    run = np.cumsum(is_first | np.append(True, place[1:] != place[:-1]))
    is_repeat = np.append(False, run[1:] == run[:-1]) | np.isin(run, run[is_last])
    return is_junction & ~is_repeat


def _with_loose_ends_inserted(
    position: Floats, line: Ints, road_type: Objects, snap: float
) -> tuple[Ints, Ints]:
    """Make a vertex of each loose end in the nearest line within `snap`: a T junction.

    An end is loose until three roads meet there. Only a ramp joins the other kind of road like
    this, for an expressway often runs right above a street. Returns the vertices in their new
    order, and the line of each.
    """
    is_first, is_last = _line_ends(line)
    place = _clusters(position, min(_SAME_VERTEX_M, snap))
    end = np.flatnonzero(is_first | is_last)
    node = _clusters(position[end], snap)
    distinct = np.unique(place[end], return_index=True)[1]
    ways = np.bincount(
        node[distinct], _neighbour_counts(place, line)[end[distinct]], node.max() + 1
    )
    loose = np.flatnonzero(ways <= 2)
    loose_vertex = end[np.unique(node, return_index=True)[1]][loose]
    incident = set(zip(node, line[end]))
    is_tolled = np.isin(road_type, TOLLED_TYPES)
    may_join = np.zeros((len(ways), 2), bool)  # [node, surface or tolled]
    may_join[node, is_tolled[line[end]].astype(np.intp)] = True
    may_join[node[road_type[line[end]] == "ramp"]] = True

    start = np.flatnonzero(~is_last)
    step = position[start + 1] - position[start]
    length = np.linalg.norm(step, axis=1)
    # In space a long segment is a chord that runs under the ground, by up to L² / 8R.
    sag = length**2 / 5e7 if position.shape[1] == 3 else np.zeros_like(length)
    near = cKDTree(position[loose_vertex]).query_ball_point(
        position[start] + step / 2, length / 2 + snap
    )
    segment = np.repeat(np.arange(len(start)), list(map(len, near)))
    loose_end = np.array([index for nearby in near for index in nearby], np.intp)
    vertex = loose_vertex[loose_end]
    offset = position[vertex] - position[start[segment]]
    along = np.clip(
        (offset * step[segment]).sum(axis=1) / np.maximum(length[segment] ** 2, 1e-30), 0, 1
    )
    distance = np.linalg.norm(offset - along[:, None] * step[segment], axis=1) - sag[segment]

    inserted: dict[tuple[int, int], float] = {}
    nearest: dict[int, float] = {}
    for k in sorted(np.flatnonzero(distance <= snap), key=distance.__getitem__):
        after, tip = start[segment[k]], loose[loose_end[k]]
        if (tip, line[after]) in incident or not may_join[tip, int(is_tolled[line[after]])]:
            continue
        # A street that is drawn once for each direction is two lines, equally near.
        if distance[k] <= nearest.setdefault(tip, distance[k]) + _SAME_VERTEX_M:
            inserted.setdefault((vertex[k], line[after]), after + np.clip(along[k], 1e-6, 1 - 1e-6))
    extra = np.array(list(inserted), np.intp).reshape(-1, 2)
    order = np.argsort(np.append(np.arange(len(line)), list(inserted.values())), kind="stable")
    return np.append(np.arange(len(line)), extra[:, 0])[order], np.append(line, extra[:, 1])[order]
