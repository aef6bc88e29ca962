"""Carries one case's paths over to another, whose roads or trips differ, as a warm start."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from ...base.arrays import Ints, pair_keys
from ..case import Case
from .flows import SlotFlows
from .routes import RouteMatrix, incidence

_GONE = -1


def carried_over(flows: Sequence[SlotFlows], source: Case, case: Case) -> list[SlotFlows] | None:
    """Renumber the paths, or give None if classes or slots differ. A lost path costs infinity."""
    if source is case:
        return list(flows)
    if (source.class_names, len(source.slots)) != (case.class_names, len(case.slots)):
        return None
    link, node = _link_and_node_places(source, case)
    pair = _places(
        (node[source.pairs.entry_node], node[source.pairs.exit_node]),
        (case.pairs.entry_node, case.pairs.exit_node),
    )
    od = _places(
        (node[source.trips.origin_node], node[source.trips.destination_node]),
        (case.trips.origin_node, case.trips.destination_node),
    )
    counts = len(case.network.tail), len(case.pairs.entry), len(case.trips.origin)
    if all(np.array_equal(place, np.arange(n)) for place, n in zip((link, pair, od), counts)):
        return list(flows)
    return [_renumbered(slot_flows, link, pair, od, counts) for slot_flows in flows]


def _link_and_node_places(source: Case, case: Case) -> tuple[Ints, Ints]:
    """Find where each of the source's links and nodes is now.

    A node is gone, with its links, if they no longer meet or if routes may no longer pass it.
    """
    before, now = source.network, case.network
    link = _places((before.link_key,), (now.link_key,))
    matched = np.flatnonzero(link != _GONE)
    earlier_end = np.append(before.tail[matched], before.head[matched])
    end = np.append(now.tail[link[matched]], now.head[link[matched]])
    node = np.full(before.node_count, _GONE, np.intp)
    node[earlier_end] = end
    node[earlier_end[node[earlier_end] != end]] = _GONE
    node[case.closed_nodes[node] & ~source.closed_nodes] = _GONE
    is_barred = (node == _GONE) | (case.pairs.impassable[node] & ~source.pairs.impassable)
    link[is_barred[before.tail] | is_barred[before.head]] = _GONE
    link[before.is_tolled != now.is_tolled[link]] = _GONE
    return link, node


def _places(earlier: Sequence[Ints], now: Sequence[Ints]) -> Ints:
    """Find the position now of each earlier row, a row being one value from each array.

    Equal rows, such as those of two zones on one node, are matched in their order.
    """

    def keys(columns: Sequence[Ints]) -> pd.MultiIndex:
        key = columns[0] if len(columns) == 1 else pair_keys(columns[0], columns[1], 2**31)
        return pd.MultiIndex.from_arrays([key, pd.Series(key).groupby(key).cumcount()])

    if all(map(np.array_equal, earlier, now)):
        return np.arange(len(now[0]), dtype=np.intp)
    return keys(now).get_indexer(keys(earlier))


def _renumbered(
    flows: SlotFlows, link: Ints, pair: Ints, od: Ints, counts: tuple[int, int, int]
) -> SlotFlows:
    routes, (classes, kinds, _) = flows.routes, flows.shape
    is_whole = routes.sums((link == _GONE) * 1.0) + routes.pair_sums((pair == _GONE) * 1.0) == 0
    whole = routes.take(np.flatnonzero(is_whole))
    moved = RouteMatrix.of(
        incidence(whole.links.indptr, link[whole.links.indices], counts[0]),
        incidence(whole.pairs.indptr, pair[whole.pairs.indices], counts[1]),
    )
    empty = SlotFlows.empty((classes, kinds, counts[2]), *counts[:2])
    cell = flows.of_cells(np.arange(classes * kinds)[:, None] * counts[2] + od)
    is_kept = flows.of_cells(np.tile(od != _GONE, classes * kinds))
    mains, alternatives = np.split(np.flatnonzero(is_kept), [is_kept[: flows.cell_count].sum()])
    route = np.where(is_whole, np.cumsum(is_whole) - 1, 0)[flows.route]
    fixed_min = np.where(is_whole[flows.route], flows.fixed_min, np.inf)

    def placed(values: Any, blank: Any) -> Any:
        blank[cell[mains]] = values[mains]
        return np.append(blank, values[alternatives])

    return SlotFlows(
        empty.shape,
        moved,
        cell[alternatives],
        placed(route, empty.route),
        placed(flows.vehicles, empty.vehicles),
        placed(fixed_min, empty.fixed_min),
    )
