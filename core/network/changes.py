"""A scenario's roads: the study's, with lines added, changed and closed. No layer is edited."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..base.arrays import Bools, Floats, Ints, objects
from ..base.errors import Findings, InputError, listing
from ..base.i18n import tr
from ..io.roads.links import LinkTable, joined_layers, read_added_roads
from ..io.roads.turns import read_turns
from ..study.changes import AddedRoads, LinkChange, NetworkChanges
from ..study.selection import LinkSelection
from ..study.sources import TurnSource
from ..study.study import Study
from . import change_checks
from .added_lines import next_ids, with_added_lines
from .link_edits import LinkEditor
from .network import Network, build_network, link_keys, pieces_of
from .selection import select_links
from .topology import Pieces
from .turns import KeyedTurns, with_turns


@dataclass(frozen=True)
class RoadPlan:
    """The roads after some changes, with what further changes need."""

    links: LinkTable
    pieces: Pieces
    network: Network  # with the closed links, so that closing one changes no other's key
    is_closed: Bools  # [piece]
    turns: KeyedTurns

    @classmethod
    def of(cls, links: LinkTable, study: Study, findings: Findings) -> RoadPlan:
        pieces = pieces_of(links, study.network)
        network = build_network(links, pieces, study.network, findings)
        plan = cls(links, pieces, network, np.zeros(len(pieces.share), bool), {})
        return plan._with_turns(study.network.turns, study, findings)

    @property
    def open_roads(self) -> Network:
        is_closed = self.is_closed[self.network.piece]
        return (
            self.network.with_links(np.flatnonzero(~is_closed)) if is_closed.any() else self.network
        )

    def closed_roads(self, unchanged: Network) -> Network:
        """Collect the closed links, and those of `unchanged` whose direction was taken away."""
        closed = self.network.with_links(np.flatnonzero(self.is_closed[self.network.piece]))
        if not len(gone := np.flatnonzero(~np.isin(unchanged.uncut_key, self.network.uncut_key))):
            return closed
        one_way = unchanged.with_links(gone)
        arrays: dict[str, Any] = {
            name: np.concatenate([values, getattr(one_way, name)])
            for name, values in vars(closed).items()
            if isinstance(values, np.ndarray) and not name.startswith("node_")
        }
        return replace(closed, **arrays)

    def changed(
        self, step: NetworkChanges, study: Study, scenario_name: str, findings: Findings
    ) -> RoadPlan:
        def where(key: str, position: int) -> str:
            place = tr('Scenario "{name}", entry {position} of "{key}"')
            return place.format(name=scenario_name, position=position, key=key)

        plan = self
        for position, added in enumerate(step.add, 1):
            plan = plan._with_added(added, study, where("add", position), findings)
        for position, change in enumerate(step.change, 1):
            plan = plan._with_change(change, study, where("change", position), findings)
        for position, selection in enumerate(step.close, 1):
            is_closed = plan.is_closed.copy()
            is_closed[plan._pieces_in(selection, where("close", position), findings)] = True
            if is_closed[plan.network.piece].all():
                message = tr("{where}: no road is left open. Check the selection.")
                raise InputError(message.format(where=where("close", position)))
            plan = replace(plan, is_closed=is_closed)
        return plan._with_turns(step.turns, study, findings)

    def _with_added(
        self, source: AddedRoads, study: Study, where: str, findings: Findings
    ) -> RoadPlan:
        added = read_added_roads(source, study.network, self.links, study.class_names, findings)
        findings.raise_faults()
        if not added.has_link_id.all():
            added = replace(added, link_id=next_ids(self.links.link_id, len(added.link_id)))
        elif taken := sorted(set(added.link_id) & set(self.links.link_id)):
            message = tr(
                "{where}: the roads already have links {ids}, so a selection by them takes "
                "both. Give the new links other ids."
            )
            findings.warn("doubtful-change", message.format(where=where, ids=listing(taken)))
        links = replace(joined_layers([self.links, added]), name=self.links.name)
        by_node_ids = added.has_node_ids and self.links.has_node_ids
        pieces, origin = with_added_lines(
            self.pieces, links, len(self.links.link_id), study.network, by_node_ids
        )
        plan = self._rebuilt(links, pieces, origin, study, findings)
        is_new = origin[plan.network.piece] < 0
        change_checks.warn_of_loose_ends(plan.network, is_new, where, findings)
        if added.has_no_direction:
            change_checks.warn_of_assumed_direction(plan.network, is_new, where, findings)
        change_checks.warn_of_assumed_curve(added, self.links, where, findings)
        if by_node_ids:
            change_checks.warn_of_generated_nodes(added, self.pieces, where, findings)
        else:
            change_checks.warn_of_shared_places(plan.network, is_new, where, findings)
        return plan

    def _with_change(
        self, change: LinkChange, study: Study, where: str, findings: Findings
    ) -> RoadPlan:
        """Edit the selected pieces, each in a row of its own: the rest of its line may stay."""
        selected, count = self._pieces_in(change.links, where, findings), len(self.links.link_id)
        length_km, network = self.links.length_km.copy(), self.network
        is_measured = np.isnan(length_km[network.feature])
        length_km[network.feature[is_measured]] = (network.length_km / network.line_share)[
            is_measured
        ]
        links = replace(self.links, length_km=length_km)
        links = links.rows(np.append(np.arange(count), self.pieces.feature[selected]))
        feature = self.pieces.feature.copy()
        feature[selected] = count + np.arange(len(selected))
        editor = LinkEditor(links, feature[selected], study.network, study.class_names, where)
        editor.apply(change)
        edited = set(map(editor.field_of, [*change.set, *change.scale]))
        change_checks.warn_of_old_defaults(edited, study.network, where, findings)
        pieces = replace(self.pieces, feature=feature)
        return self._rebuilt(links, pieces, np.arange(len(feature)), study, findings)

    def _with_turns(self, source: TurnSource | None, study: Study, findings: Findings) -> RoadPlan:
        if source is None or not source.is_given:
            return self
        rows = read_turns(source, study, findings)
        findings.raise_faults()
        return replace(self, turns=with_turns(self.turns, rows, self.network))

    def _pieces_in(self, selection: LinkSelection, where: str, findings: Findings) -> Ints:
        return np.unique(self.network.piece[select_links(selection, self.network, where, findings)])

    def _rebuilt(
        self, links: LinkTable, pieces: Pieces, origin: Ints, study: Study, findings: Findings
    ) -> RoadPlan:
        """Build the network anew. `origin` is the piece that each is or was cut from; -1 if new."""
        network, earlier = build_network(links, pieces, study.network, findings), self.network
        node_xy = network.node_xy.copy()
        # A new line may end up to the snap distance from a node, which must not move for it.
        is_placed = np.flatnonzero(np.isfinite(earlier.node_xy[:, 0]))
        node_xy[is_placed] = earlier.node_xy[is_placed]
        network = _with_lasting_keys(replace(network, node_xy=node_xy), earlier, origin)
        return RoadPlan(
            links, pieces, network, np.append(self.is_closed, False)[origin], self.turns
        )


def _with_lasting_keys(network: Network, earlier: Network, origin: Ints) -> Network:
    """Key the links so that a whole link keeps its key, and no other takes it.

    The key of a new or cut link depends on its course too, so that two alignments between the same
    nodes are different roads.
    """
    keys = np.zeros((max(origin.max(), earlier.piece.max()) + 2, 2, 2), np.int64)
    keys[earlier.piece, earlier.is_reversed.astype(np.intp)] = np.column_stack(
        [earlier.link_key, earlier.uncut_key]
    )
    link_key, uncut_key = keys[origin[network.piece], network.is_reversed.astype(np.intp)].T
    is_whole = ((np.bincount(origin + 1)[origin + 1] == 1) & (origin >= 0))[network.piece]
    links = np.flatnonzero(~is_whole | (link_key == 0))
    names = [
        (network.link_id[link] if network.has_link_id[link] else "")
        + ("" if is_whole[link] else _course(network.lines[link]))
        for link in links
    ]
    link_key[links] = link_keys(
        *(network.node_key[ends[links]] for ends in (network.tail, network.head)),
        objects(names),
        taken=set(keys.ravel().tolist()),
    )
    return replace(network, link_key=link_key, uncut_key=np.where(uncut_key, uncut_key, link_key))


def _course(xy: Floats | None) -> str:
    return " via" if xy is None else " via {:.9g} {:.9g}".format(*xy.mean(axis=0))
