"""Count sites, and which of them are held out of a fit."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...appraisal.counts import Counts
from ...base.arrays import Bools, Ints, components
from ...base.i18n import tr
from ...network.earth import space_m
from ...network.network import Network

# The two carriageways of a divided road are this near, and run this nearly opposite ways.
_WIDEST_MEDIAN_M, _OPPOSITE_COSINE = 150.0, -0.8
_NEIGHBOURS = 8


def sites_of(counts: Counts, roads: Network) -> Ints:
    """Number each count's site: a road's two directions in all classes and slots."""
    rows = np.unique(counts.amounts.row)
    row = np.repeat(rows, [len(counts.links[x]) for x in rows])
    links = np.concatenate([counts.links[x] for x in rows])
    ends = np.sort([roads.tail[links], roads.head[links]], axis=0)
    _, first, road = np.unique(ends, axis=1, return_index=True, return_inverse=True)
    is_one_way = (
        np.bincount(road.ravel(), roads.tail[links] > roads.head[links])
        * np.bincount(road.ravel(), roads.tail[links] < roads.head[links])
        == 0
    )
    twins = row[first[is_one_way]][_carriageway_pairs(roads, links[first[is_one_way]])]
    joined = np.concatenate([np.array([row, row[first[road.ravel()]]]), twins], axis=1)
    site = components(joined[0], joined[1], len(counts.links))[counts.amounts.row]
    return np.unique(site, return_inverse=True)[1]


def _carriageway_pairs(roads: Network, links: Ints) -> Ints:
    """Pair each link with the nearest that runs back beside it, as positions `[2, pair]`."""
    xy = roads.node_xy[np.array([roads.tail[links], roads.head[links]])]
    placed = np.flatnonzero(np.isfinite(xy).all(axis=(0, 2)))
    if roads.crs is None or len(placed) < 2:
        return np.empty((2, 0), np.intp)
    start, end = (space_m(x[placed], roads.crs, roads.name, tr("to measure lengths")) for x in xy)
    length_m = np.maximum(np.linalg.norm(end - start, axis=1), 1e-9)
    heading, middle = (end - start) / length_m[:, None], (start + end) / 2
    near = cKDTree(middle).query(middle, min(_NEIGHBOURS, len(placed)))[1]
    offset = middle[near] - middle[:, None]
    along_m = np.einsum("lnx,lx->ln", offset, heading)
    across_m = np.linalg.norm(offset - along_m[..., None] * heading[:, None], axis=2)
    is_twin = (
        (np.einsum("lnx,lx->ln", heading[near], heading) < _OPPOSITE_COSINE)
        & (across_m < _WIDEST_MEDIAN_M)
        & (np.abs(along_m) < (length_m[:, None] + length_m[near]) / 2 + _WIDEST_MEDIAN_M)
    )
    has_twin = np.flatnonzero(is_twin.any(axis=1))
    return placed[np.array([has_twin, near[has_twin, is_twin[has_twin].argmax(axis=1)]])]


def held_out(counts: Counts, site: Ints, share: float) -> Bools:
    """Mark the counts to hold out, at even steps from the quietest site to the busiest."""
    by_volume = np.argsort(np.bincount(site, counts.amounts.value), kind="stable")
    count = max(round(share * len(by_volume)), 1)
    middles = (np.arange(count) + 0.5) * len(by_volume) / count
    return np.isin(site, by_volume[middles.astype(np.int64)])
