"""Segments merged into one road from junction to junction."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np
import pandas as pd

from ...base.arrays import Bools, Ints, objects, ranges
from .segments import Nodes, Segments

# Ways are merged only if they agree in these.
_ALIKE = ["highway", "is_two_way", "bans_trucks", "toll_system"]
_ROADS_PER_TICK = 20_000


def merge_chains(
    segments: Segments, nodes: Nodes, ways: pd.DataFrame, is_fixed: Bools, tick: Callable[[], None]
) -> pd.DataFrame:
    """Return a row for each road: `tail` and `head` are nodes, and `line` is `xy[vertex, 2]`.

    Its speed gives the sum of its pieces' times, its narrowest piece gives its lanes, and its
    longest piece its name. A road always ends at a node that `is_fixed`.
    """
    is_junction = is_fixed | ~_is_mere_bend(segments, ways, len(nodes.id))
    # A piece is the part of a road that lies in one way.
    is_first = np.append(
        True, (np.diff(segments.way) != 0) | (segments.tail[1:] != segments.head[:-1])
    )
    first = np.flatnonzero(is_first | is_junction[segments.tail])
    stop = np.append(first[1:], len(segments.way))
    steps = _walk(
        segments.tail[first], segments.head[stop - 1], segments.is_two_way[first], is_junction, tick
    )
    road, piece, is_backward = np.array(list(steps), np.intp).reshape(-1, 3).T

    rows, length_m = ways.iloc[segments.way[first][piece]], segments.length_m(nodes).clip(1e-3)
    pieces = pd.DataFrame({"road": road, "length_m": np.add.reduceat(length_m, first)[piece]})
    for side, other in (("ab", "ba"), ("ba", "ab")):
        speed, lanes = (
            np.where(is_backward, rows[f"{x}_{other}"], rows[f"{x}_{side}"])
            for x in ("speed", "lanes")
        )
        pieces[f"time_{side}"], pieces[f"lanes_{side}"] = pieces.length_m / speed, lanes
    tick()
    by_road = pieces.groupby("road")
    roads = rows.iloc[by_road.length_m.idxmax()].reset_index(drop=True)
    for side in ("ab", "ba"):
        roads[f"speed_{side}"] = (by_road.length_m.sum() / by_road[f"time_{side}"].sum()).round(2)
        roads[f"lanes_{side}"] = by_road[f"lanes_{side}"].min()
    way_ids, piece_stops = rows.id.tolist(), np.cumsum(np.bincount(road)).tolist()
    roads["way_ids"] = objects([way_ids[a:b] for a, b in zip([0, *piece_stops], piece_stops)])
    tick()

    # The segments in the order of travel, and then the vertices of each road.
    sizes, segment = (stop - first)[piece], ranges(first[piece], stop[piece])
    is_turned = np.repeat(is_backward, sizes) == 1
    segment = np.where(is_turned, np.repeat((first + stop - 1)[piece], sizes) - segment, segment)
    near = np.where(is_turned, segments.head[segment], segments.tail[segment])
    far = np.where(is_turned, segments.tail[segment], segments.head[segment])
    stops = np.cumsum(np.bincount(np.repeat(road, sizes)))
    starts = np.append(0, stops)[:-1]
    xy = nodes.xy[np.insert(near, stops, far[stops - 1])]
    vertex_stops = (stops + np.arange(1, len(stops) + 1)).tolist()
    lines = objects([xy[a:b] for a, b in zip([0, *vertex_stops], vertex_stops)])
    roads = roads.assign(tail=near[starts], head=far[stops - 1], line=lines)
    return roads[roads["tail"] != roads["head"]].reset_index(drop=True)  # a loop leads nowhere


def _is_mere_bend(segments: Segments, ways: pd.DataFrame, node_count: int) -> Bools:
    """Mark the nodes that join just two segments, which are alike and can be driven through."""
    kind = np.tile(ways.groupby(_ALIKE, sort=False).ngroup().to_numpy()[segments.way], 2)
    ends = np.append(segments.tail, segments.head)
    some_kind = np.zeros(node_count, kind.dtype)
    some_kind[ends] = kind
    is_mixed = np.bincount(ends, kind != some_kind[ends], node_count) > 0
    starts, stops = (
        np.bincount(x, ~segments.is_two_way, node_count) for x in (segments.tail, segments.head)
    )
    return (np.bincount(ends, minlength=node_count) == 2) & ~is_mixed & (starts == stops)


def _walk(
    tail: Ints, head: Ints, is_two_way: Bools, is_junction: Bools, tick: Callable[[], None]
) -> Iterator[tuple[int, int, int]]:
    """Yield each road's number with each of its pieces in turn, and 1 if drawn against it."""
    # End 2i is the tail of piece i, and end 2i + 1 its head.
    node = np.column_stack([tail, head]).ravel()
    inner = np.flatnonzero(~is_junction[node])
    inner = inner[np.argsort(node[inner], kind="stable")]
    meets = np.full(len(node), -1)
    meets[inner[::2]], meets[inner[1::2]] = inner[1::2], inner[::2]
    may_start = is_junction[node] & np.column_stack([np.ones_like(is_two_way), is_two_way]).ravel()
    following, is_walked, road = meets.tolist(), [False] * len(tail), 0
    for end in np.flatnonzero(may_start).tolist():
        if is_walked[end // 2]:
            continue
        while end >= 0:
            is_walked[end // 2] = True
            yield road, end // 2, end % 2
            end = following[end ^ 1]
        road += 1
        if road % _ROADS_PER_TICK == 0:
            tick()
