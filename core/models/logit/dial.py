"""The links that make up each leg: Dial's efficient paths (Dial, 1971)."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Ints, batches
from ...base.progress import Monitor
from ...network.graph import LeastCosts
from ..legs import INSTANT_MIN, TIE_MIN
from .dag import build_dag
from .paths import Paths

_LINKS_PER_DAG = 2_000_000


def dial_dags(least: LeastCosts, start: Ints, end: Ints, monitor: Monitor) -> list[Paths]:
    """Dags of every way to drive the legs while moving away from their start (Dial's rule).

    The legs are sorted by `start`, and become the dags' targets in that order.
    """
    graph = least.graph
    roots, first = np.unique(start, return_index=True)
    first = np.append(first, len(start))
    # Only vertices with links take up room; on the tolled graph they are few.
    ends = np.where(start == end, graph.start[end], end)
    vertices = np.unique(np.concatenate([graph.tail, graph.head, ends]))
    tail, head, ends = (np.searchsorted(vertices, x) for x in (graph.tail, graph.head, ends))
    instant = np.flatnonzero(least.link_cost[graph.links] == INSTANT_MIN)

    def build(batch: slice) -> Paths:
        time = least.between(roots[batch, None], vertices)
        is_usable = time.take(head, axis=1) > time.take(tail, axis=1) + TIE_MIN
        before, after = (np.rint(time[:, x[instant]] / INSTANT_MIN) for x in (tail, head))
        is_tie = (after == before) & np.isfinite(before) & (head[instant] > tail[instant])
        is_usable[:, instant] = (after > before) | is_tie
        root, link = np.nonzero(is_usable)
        offset = root * len(vertices)
        legs = slice(first[batch.start], first[batch.stop])
        targets = np.searchsorted(roots[batch], start[legs]) * len(vertices) + ends[legs]
        return build_dag(
            offset + tail[link], offset + head[link], graph.links[link], targets, time.size
        )

    return monitor.map(build, batches(len(roots), 1 + _LINKS_PER_DAG // (1 + len(graph.links))))
