"""Compiled sums over the paths. `time_min` is `[slot, item]`, and 0 for a ramp pair."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools, Floats
from ..compiled import kernel
from .paths import Paths


@kernel
def fill_fixed_costs(paths: Paths, item_min: Floats, kinds: int) -> None:
    """Price the paths that have no price yet, from `item_min[slot, item, class]`."""
    slots, _, classes = item_min.shape
    for path in range(len(paths.cell)):
        if np.isnan(paths.fixed_min[path, 0]):
            slot = paths.cell[path] // kinds % slots
            for c in range(classes):
                total = 0.0
                for at in range(paths.start[path], paths.stop[path]):
                    total += item_min[slot, paths.items[at], c]
                paths.fixed_min[path, c] = total


@kernel
def survey(
    paths: Paths,
    time_min: Floats,
    low: int,
    high: int,
    best_min: Floats,
    trips: Floats,
    is_kept: Bools,
) -> float:
    """For the OD pairs `low` to `high`: each cell's cheapest path and trips, and the total cost.

    A path is kept if it carries flow or is some class's cheapest.
    """
    _, classes, slots, kinds = best_min.shape
    total, best_path = 0.0, np.empty(classes, np.intp)
    for od in range(low, high):
        for slot in range(slots):
            time = time_min[slot]
            for kind in range(kinds):
                cell = (od * slots + slot) * kinds + kind
                for c in range(classes):
                    best_min[od, c, slot, kind], trips[od, c, slot, kind] = np.inf, 0.0
                    best_path[c] = -1
                for path in range(paths.first[cell], paths.first[cell + 1]):
                    moving, is_kept[path] = 0.0, False
                    for at in range(paths.start[path], paths.stop[path]):
                        moving += time[np.uint32(paths.items[at])]
                    for c in range(classes):
                        cost, flow = moving + paths.fixed_min[path, c], paths.flow[path, c]
                        if cost < best_min[od, c, slot, kind]:
                            best_min[od, c, slot, kind], best_path[c] = cost, path
                        if flow > 0:
                            trips[od, c, slot, kind] += flow
                            total += flow * cost
                            is_kept[path] = True
                for c in range(classes):
                    if best_path[c] >= 0:
                        is_kept[best_path[c]] = True
    return total


class Sums(NamedTuple):
    """`item_flow[item, class, slot]`, and a tally's sums. Those that it lacks are empty."""

    item_flow: Floats
    tolled: Floats
    by_entries: Floats
    link_tolls: Floats
    pair_tolls: Floats
    selected_ods: Floats
    selected_links: Floats


@kernel
def add_up(
    paths: Paths, kinds: int, link_toll: Floats, pair_toll: Floats, is_selected: Floats, sums: Sums
) -> None:
    item_flow, items, link_count = sums.item_flow, paths.items, len(link_toll)
    _, classes, slots = item_flow.shape
    for path in range(len(paths.cell)):
        od, slot = divmod(paths.cell[path] // kinds, slots)
        for c in range(classes):
            flow, entries, on_links, on_pairs, passes = paths.flow[path, c], 0, 0.0, 0.0, 0.0
            if flow <= 0:
                continue
            for at in range(paths.start[path], paths.stop[path]):
                item = items[at]
                item_flow[item, c, slot] += flow
                if item < link_count:
                    on_links += link_toll[item]
                    passes += is_selected[item]
                else:
                    entries += 1
                    on_pairs += pair_toll[item - link_count, c, slot] if len(pair_toll) else 0.0
            sums.by_entries[entries, c, slot] += flow
            if entries:
                sums.tolled[od, c, slot] += flow
            if on_links:
                sums.link_tolls[od, c, slot] += flow * on_links
            if on_pairs:
                sums.pair_tolls[od, c, slot] += flow * on_pairs
            if passes:
                sums.selected_ods[od, c, slot] += flow * passes
                for at in range(paths.start[path], paths.stop[path]):
                    if items[at] < link_count:
                        sums.selected_links[items[at], c, slot] += flow * passes


@kernel
def compacted(paths: Paths) -> Paths:
    """The same paths without the items of those that were dropped."""
    stop = np.cumsum(paths.stop - paths.start)
    start = stop - (paths.stop - paths.start)
    items = np.empty(stop[-1], np.int32)
    for path in range(len(stop)):
        for step in range(stop[path] - start[path]):
            items[start[path] + step] = paths.items[paths.start[path] + step]
    return Paths(paths.first, paths.cell, start, stop, items, paths.flow, paths.fixed_min)
