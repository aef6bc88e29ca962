"""Which turn two places on the roads stand for."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.errors import InputError
from ..base.i18n import tr
from .network import Network

# Of the network's width: lines this near each other are the two directions of one road.
_SAME_LINE_SHARE = 1e-7


def turn_between(roads: Network, first_xy: Floats, second_xy: Floats) -> dict[str, str]:
    """Find the node keys of the turn from the link nearest one place into that nearest the other.

    Both on one two-way road, that is the U-turn at the end nearer to the second.
    """
    arriving, leaving = (_links_at(roads, xy) for xy in (first_xy, second_xy))
    turns = [(a, b) for a in arriving for b in leaving if roads.head[a] == roads.tail[b]]
    if not turns:
        message = tr(
            "Nobody can turn from the first link into the second. Click two links that meet, in "
            "the order in which they are driven."
        )
        raise InputError(message)
    a, b = min(turns, key=lambda x: np.hypot(*(roads.node_xy[roads.head[x[0]]] - second_xy)))
    keys = roads.node_key[[roads.tail[a], roads.head[a], roads.head[b]]]
    return dict(zip(("from_node", "via_node", "to_node"), keys))


def _links_at(roads: Network, xy: Floats) -> Ints:
    lines = [roads.line_of(link) for link in range(len(roads.tail))]
    link = np.repeat(np.arange(len(lines)), [len(line) - 1 for line in lines])
    start, end = (np.concatenate([x[part] for x in lines]) for part in (slice(-1), slice(1, None)))
    step, offset = end - start, xy - start
    along = np.clip((offset * step).sum(1) / np.maximum((step**2).sum(1), 1e-30), 0, 1)
    distance = np.hypot(*(offset - along[:, None] * step).T)
    width = np.nanmax(np.nanmax(start, axis=0) - np.nanmin(start, axis=0))
    return np.unique(link[distance <= np.nanmin(distance) + _SAME_LINE_SHARE * width])
