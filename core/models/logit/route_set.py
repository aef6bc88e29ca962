"""The routes that the logit model chooses among. It is built without tolls."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import (
    Bools,
    Floats,
    Indices,
    Ints,
    add_by,
    aligned,
    alike,
    batches,
    padded,
    pair_keys,
)
from ...base.engine import uses_numba
from ...base.progress import Monitor, thread_count
from ..case import Case
from ..legs import Legs
from .chains import build_chains
from .dial import dial_dags
from .item_codes import ItemCodes
from .paths import Paths


@dataclass(frozen=True)
class RouteSet:
    """The routes of the classes that may use the same links.

    Links make up legs. The routes of the OD pairs `ods` are made of *items*: a surface leg, or a
    ramp pair as a route's first, second or later entry.
    """

    classes: Ints
    is_open: Bools  # [link]
    ods: Ints
    legs: list[Paths]
    routes: list[Paths]
    item_leg: Ints
    pair_items: slice  # the last ones
    item_pair: Ints  # [pair item]
    earlier_entries: Ints  # [pair item]
    toll_free_leg: Ints  # [od]; -1 where there is none
    is_compiled: bool

    def widened(self, by_lane: Floats) -> Floats:
        """The array with as many lanes as the graphs sweep."""
        return padded(by_lane) if self.is_compiled else by_lane

    def copy_to_items(self, by_leg: Floats, class_count: int, monitor: Monitor) -> Floats:
        """From `value[leg, slot]` to `value[item, class and slot]`, widened."""
        slots = np.tile(np.arange(by_leg.shape[1]), class_count)
        if not self.is_compiled:
            return by_leg.take(slots, axis=1).take(self.item_leg, axis=0)
        from .sweep_kernels import copy_to_items

        slots = padded(slots[None])[0].astype(np.intp)
        out = aligned((len(self.item_leg), len(slots)))
        parts = batches(len(out), 1 + len(out) // thread_count())
        monitor.map(
            lambda rows: copy_to_items(by_leg, self.item_leg[rows], slots, out[rows]), parts
        )
        return out

    def add_to_legs(self, by_item: Floats, class_weight: Floats, slot_count: int) -> Floats:
        """From a widened `flow[item, class and slot]` to the weighted `flow[leg, slot]`."""
        shape = sum(len(graph.targets) for graph in self.legs), slot_count
        if self.is_compiled:
            from .sweep_kernels import add_to_legs

            add_to_legs(by_item, self.item_leg, class_weight, out := np.full(shape, 0.0))
            return out
        by_class = by_item.reshape(len(by_item), len(class_weight), slot_count)
        return add_by(self.item_leg, np.einsum("ics,c->is", by_class, class_weight), shape[0])


def build_route_sets(case: Case, time_min: Floats, monitor: Monitor) -> list[RouteSet]:
    closed = case.network.closed
    return [
        _build(case, classes, ~closed[:, classes[0]], time_min, monitor)
        for classes in alike(closed.T)
    ]


def _build(
    case: Case, classes: Ints, is_open: Bools, time_min: Floats, monitor: Monitor
) -> RouteSet:
    chains_of, dials_of, is_compiled = build_chains, dial_dags, uses_numba()
    if is_compiled:
        from .build_packed import packed_chains, packed_dials

        chains_of, dials_of = packed_chains, packed_dials
    legs = Legs.find(case, is_open, time_min + case.distance_cost_min, monitor)
    chains = chains_of(legs, np.flatnonzero(case.trips.vehicles[:, classes].any(axis=1)), monitor)

    # Only the legs that some route uses are ever swept.
    pairs, coding, node_count = case.pairs, ItemCodes.of(case), case.network.node_count
    codes = _compact_items(chains.graphs, monitor)
    pair_items = slice(int(np.searchsorted(codes, coding.on_pairs)), None)
    start, end = coding.surface_nodes(codes[: pair_items.start])
    monitor.tick()
    on_surface, surface_leg = np.unique(pair_keys(start, end, node_count), return_inverse=True)
    earlier_entries, entry, exit_ = coding.pair_parts(codes[pair_items])
    item_pair = pairs.positions()[entry, exit_]
    used, pair_leg = np.unique(item_pair, return_inverse=True)
    item_leg = np.append(surface_leg, len(on_surface) + pair_leg)
    direct = coding.from_zone(case.trips.origin[chains.ods], case.trips.destination[chains.ods])
    place = np.searchsorted(codes, direct)
    return RouteSet(
        classes=classes,
        is_open=is_open,
        ods=chains.ods,
        legs=[
            *dials_of(legs.surface, *np.divmod(on_surface, node_count), monitor),
            *dials_of(legs.tolled, pairs.entry_node[used], pairs.exit_node[used], monitor),
        ],
        routes=chains.graphs,
        item_leg=item_leg,
        pair_items=pair_items,
        item_pair=item_pair,
        earlier_entries=earlier_entries,
        toll_free_leg=np.append(item_leg, -1)[
            np.where(np.append(codes, -1)[place] == direct, place, -1)
        ],
        is_compiled=is_compiled,
    )


def _compact_items(graphs: list[Paths], monitor: Monitor) -> Ints:
    """Renumbers the graphs' items from 0. Returns the codes that they had."""
    is_used = np.zeros(1 + max((graph.items.max(initial=0) for graph in graphs), default=0), bool)
    monitor.map(lambda graph: is_used.put(graph.items, True), graphs)
    number: Indices = np.cumsum(is_used, dtype=np.uint32) - is_used
    monitor.map(lambda graph: np.copyto(graph.items, number.take(graph.items)), graphs)
    return np.flatnonzero(is_used)
