"""Builds the route set that some references admit."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Indices, Ints, alike, pair_keys
from ...base.engine import uses_numba
from ...base.progress import Monitor
from ...network.graph import LeastCosts
from ..case import Case
from ..legs import Legs
from .chains import Chains, ChainUnion, transfers
from .dag import Edges, build_dag
from .dial import dial_dags
from .item_codes import ItemCodes
from .leg_union import LegUnion
from .paths import Paths
from .references import Reference, od_keys
from .route_set import RouteSet


@dataclass(frozen=True)
class _Engine:
    # A faster way for the usual case: one reference, and no transfers between toll systems.
    plain_chains: Callable[[Legs, Ints, Monitor], Chains] | None
    dials: Callable[[LeastCosts, Ints, Ints, Monitor], list[Paths]]
    lay_out: Callable[[Edges], Paths]

    @classmethod
    def current(cls) -> _Engine:
        if not uses_numba():
            return cls(None, dial_dags, build_dag)
        from .build_packed import pack, packed_chains, packed_dials

        return cls(packed_chains, packed_dials, pack)


def build_route_sets(
    case: Case, references: Sequence[Reference], monitor: Monitor
) -> list[RouteSet]:
    """Build one for each group of classes that may use the same links."""
    return [_build(case, classes, references, monitor) for classes in alike(case.network.closed.T)]


def _build(
    case: Case, classes: Ints, references: Sequence[Reference], monitor: Monitor
) -> RouteSet:
    engine, is_open = _Engine.current(), ~case.network.closed[:, classes[0]]
    pairs, coding, node_count = case.pairs, ItemCodes.of(case), case.network.node_count
    ods = np.flatnonzero(case.trips.vehicles[:, classes].any(axis=1))
    legs = Legs.find(case, is_open, references[0].link_min, monitor)
    is_junction_link = case.network.is_junction_link
    surface, tolled = (
        LegUnion(least, is_junction_link, monitor) for least in (legs.surface, legs.tolled)
    )
    if engine.plain_chains and len(references) == 1 and not transfers(case).any():
        chains = engine.plain_chains(legs, ods, monitor)
    else:
        union = ChainUnion(legs, ods, monitor)
        for bit, reference in enumerate(references[1:], 1):
            zones = case.trips.origin[ods[reference.serves(od_keys(case, ods))]]
            origins = case.trips.zone_node[np.unique(zones)]
            legs = Legs.find(case, is_open, reference.link_min, monitor, origins=origins)
            surface_codes, pair_codes = coding.split(union.add(legs, reference))
            _, entry, exit_ = coding.pair_parts(pair_codes)
            surface.add(bit, legs.surface, *coding.surface_nodes(surface_codes))
            tolled.add(bit, legs.tolled, pairs.entries[entry], pairs.exits[exit_])
        chains = union.chains(engine.lay_out)

    # Only the legs that some route uses are ever swept.
    codes = _compact_items(chains.graphs, monitor)
    surface_codes, pair_codes = coding.split(codes)
    earlier_entries, entry, exit_ = coding.pair_parts(pair_codes)
    graphs: list[Paths] = []
    item_legs = []
    for leg_union, ends in (
        (surface, coding.surface_nodes(surface_codes)),
        (tolled, (pairs.entries[entry], pairs.exits[exit_])),
    ):
        monitor.tick()
        # The legs of the first reference alone come first, and then those of the union.
        keys = pair_keys(leg_union.has(*ends) * node_count + ends[0], ends[1], node_count)
        keys, leg = np.unique(keys, return_inverse=True)
        item_legs.append(sum(len(graph.targets) for graph in graphs) + leg)
        start, end = np.divmod(keys[keys < node_count**2], node_count)
        graphs += engine.dials(leg_union.first, start, end, monitor)
        graphs += leg_union.paths(engine.lay_out)
    item_leg = np.concatenate(item_legs)
    direct = coding.from_zone(case.trips.origin[chains.ods], case.trips.destination[chains.ods])
    place = np.searchsorted(codes, direct)
    return RouteSet(
        classes=classes,
        is_open=is_open,
        ods=chains.ods,
        legs=graphs,
        routes=chains.graphs,
        item_leg=item_leg,
        pair_items=slice(len(surface_codes), None),
        item_pair=pairs.positions()[entry, exit_],
        earlier_entries=earlier_entries,
        toll_free_leg=np.append(item_leg, -1)[
            np.where(np.append(codes, -1)[place] == direct, place, -1)
        ],
        is_compiled=uses_numba(),
    )


def _compact_items(graphs: list[Paths], monitor: Monitor) -> Ints:
    """Renumber the graphs' items from 0, and return the codes that they had."""
    is_used = np.zeros(1 + max((graph.items.max(initial=0) for graph in graphs), default=0), bool)
    monitor.map(lambda graph: is_used.put(graph.items, True), graphs)
    number: Indices = np.cumsum(is_used, dtype=np.uint32) - is_used
    monitor.map(lambda graph: np.copyto(graph.items, number.take(graph.items)), graphs)
    return np.flatnonzero(is_used)
