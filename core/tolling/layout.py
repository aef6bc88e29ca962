"""Where the tolls of a network lie, whatever their amounts."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..base.arrays import Bools, Floats, Ints, Objects, add_by, objects
from ..base.errors import Findings
from ..base.i18n import tr
from ..base.progress import Monitor
from ..io.cells import id_text
from ..network.junctions import Turns, split_junctions
from ..network.network import Network
from ..study.toll_system import EXPRESSWAY, LINK_TOLLS, LINKS, PAIRS, TollSystemSpec
from .ramp_pairs import RampPairs, build_ramp_pairs, least_pair_sums, ramp_feet
from .systems import TollSystem, build_toll_systems


@dataclass(frozen=True)
class TollLayout:
    """The tolls' places. People see `roads` and `named_pairs`; routes use `network` and `pairs`.

    The two differ only where junctions are split: see `network.junctions`.
    """

    roads: Network
    network: Network
    zone_node: Ints  # in `network`
    closed_nodes: Bools  # likewise: a route may start or end there, but not pass
    systems: tuple[TollSystem, ...]
    pairs: RampPairs
    named_pairs: RampPairs
    link_toll_system: str  # whose revenue the roads' `toll` field is
    turns: Turns = field(compare=False)  # between links of `roads`; `network` has them built in

    @cached_property
    def charged_links(self) -> Bools:
        """Where a tariff could put a link toll that a route might avoid."""
        is_charged = self.network.toll > 0
        for system in self.systems:
            is_charged[system.links] |= system.charge != PAIRS
        return is_charged

    def pairs_of(self, system_index: int) -> Ints:
        """List a system's pairs, as positions in `named_pairs`."""
        return np.flatnonzero(self.named_pairs.system == system_index)

    def link_passages(self, system: TollSystem) -> tuple[Ints, Floats]:
        """List the links that the system charges one by one, and each one's share of a fare."""
        if system.charge == LINKS:
            return system.links, self.roads.line_share[system.links]
        is_charged = np.isin(self.network.node_in_roads[self.zone_node], system.charged_origins)
        leaving = np.flatnonzero(np.isin(self.network.tail, self.zone_node[is_charged]))
        return np.append(system.links, leaving), np.ones(len(system.links) + len(leaving))

    def link_ids(self, system: TollSystem) -> list[str]:
        return list(map(id_text, self.roads.link_id[system.links]))

    def by_named_pair(self, pair_flow: Floats) -> Floats:
        if self.pairs is self.named_pairs:
            return pair_flow
        return add_by(self.pairs.named_pair, pair_flow, len(self.named_pairs.entry))

    def named_tolls(self, pair_toll: Floats) -> Floats:
        return pair_toll[np.unique(self.pairs.named_pair, return_index=True)[1]]

    def pair_keys(self) -> dict[str, Objects]:
        """Make the columns that name each named pair, whatever is edited elsewhere."""
        pairs, key = self.named_pairs, self.roads.node_key
        system = objects([system.name for system in self.systems])[pairs.system]
        return {
            "entry_key": key[pairs.entry_node],
            "exit_key": key[pairs.exit_node],
            "system": system,
        }

    def least_sums(self, by_road: Floats, monitor: Monitor) -> Floats:
        """Find each named pair's least sum of a quantity of the roads' links, along any way."""
        by_link = np.append(by_road, np.zeros(self.network.junction_link_count))
        return self.named_tolls(least_pair_sums(self.network, self.pairs, by_link, monitor))


def build_toll_layout(
    specs: Sequence[TollSystemSpec],
    roads: Network,
    zone_node: Ints,
    closed_nodes: Bools,
    turns: Turns,
    findings: Findings,
    monitor: Monitor,
) -> TollLayout:
    """Lay out the toll systems. With no `specs`, all expressways and ramps are one system."""
    systems, roads = build_toll_systems(specs or [EXPRESSWAY], roads, findings)
    feet, charged_origins = ramp_feet(roads, zone_node), np.zeros(roads.node_count, bool)
    for system in systems:
        charged_origins[system.charged_origins] = True
    graph = split_junctions(
        roads, zone_node, closed_nodes, ramp_feet=feet, turns=turns, charged_origins=charged_origins
    )
    pairs = build_ramp_pairs(graph, feet, monitor)
    layout = TollLayout(
        roads,
        graph.network,
        graph.zone_node,
        graph.closed_nodes,
        systems,
        pairs,
        pairs.named(graph.network),
        LINK_TOLLS if specs else EXPRESSWAY.name,
        turns,
    )
    if specs:
        _warn_of_gateless_systems(layout, findings)
    return layout


def warn_if_nothing_is_tolled(layouts: Sequence[TollLayout], findings: Findings) -> None:
    """Warn if no scenario has a toll road. The only one may be one that a scenario adds."""
    if not any(len(x.pairs.entry) or x.roads.toll.any() for x in layouts):
        text = tr(
            "{name} has no ramp pairs and no link tolls, so tariffs have no effect. Check that the "
            "road types name the expressways and ramps."
        )
        findings.warn("no-effect", text.format(name=layouts[0].roads.name))


def _warn_of_gateless_systems(layout: TollLayout, findings: Findings) -> None:
    for index, system in enumerate(layout.systems):
        if system.charge == PAIRS and len(system.links) and not len(layout.pairs_of(index)):
            message = tr(
                'Toll system "{name}" has no gates between which a trip could run, so nobody can '
                "use it or pay. Join it to the other roads, or select its ramps too."
            ).format(name=system.name)
            findings.warn("no-gates", message, layout.roads.drawn(system.links))
