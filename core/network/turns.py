"""Ties a table of turns to links, in a way that outlasts a scenario's changes to the roads."""

from __future__ import annotations

from collections import defaultdict
from itertools import product

import numpy as np

from ..base.arrays import Floats
from ..base.i18n import tr
from ..io.cells import id_text
from ..io.roads.turns import TurnTable
from ..io.tables.groups import EVERY
from .junctions import Turns
from .link_match import find_nodes, warn_of_generated_ids
from .network import Network

# Minutes by class, for the `uncut_key` of the arriving link, the node, and that of the leaving one.
KeyedTurns = dict[tuple[int, int, int], Floats]


def with_turns(earlier: KeyedTurns, rows: TurnTable, roads: Network) -> KeyedTurns:
    """Add the rows' turns. A row replaces an earlier table's, and one that names a class wins."""
    turns, matches = dict(earlier), _links_of_rows(rows, roads)
    listed: dict[object, float] = {}
    is_contradicted = np.zeros(len(matches), bool)
    for row in np.argsort(rows.vehicle_class != EVERY, kind="stable").tolist():
        vehicle_class, penalty_min = int(rows.vehicle_class[row]), rows.penalty_min[row]
        for arriving, leaving in matches[row]:
            node = int(roads.head[arriving])
            key = int(roads.uncut_key[arriving]), node, int(roads.uncut_key[leaving])
            is_contradicted[row] |= (
                listed.setdefault((key, vehicle_class), penalty_min) != penalty_min
            )
            turns[key] = turns.get(key, np.zeros(roads.closed.shape[1])).copy()
            turns[key][slice(None) if vehicle_class == EVERY else vehicle_class] = penalty_min
    message = tr(
        "{roads} has no such turn: the first link must end where the second starts, in the "
        "direction of travel. Correct the ids, or remove the row."
    )
    rows.table.fault(np.array([not x for x in matches], bool), message.format(roads=roads.name))
    rows.table.fault(is_contradicted, tr("another row gives this turn another penalty. Keep one."))
    return turns


def turns_on(roads: Network, turns: KeyedTurns) -> Turns:
    """Pick the turns whose links are open, and which cost some class anything."""
    if not turns:
        return {}
    keys, links = roads.uncut_key.tolist(), range(len(roads.tail))
    arriving, leaving = (dict(zip(zip(keys, x.tolist()), links)) for x in (roads.head, roads.tail))
    return {
        (arriving[first, node], leaving[second, node]): penalty_min
        for (first, node, second), penalty_min in turns.items()
        if (first, node) in arriving and (second, node) in leaving and penalty_min.any()
    }


def _links_of_rows(rows: TurnTable, roads: Network) -> list[list[tuple[int, int]]]:
    tail, head, every_node = roads.tail.tolist(), roads.head.tolist(), np.arange(roads.node_count)
    nodes = [find_nodes(rows.table, labels, roads, every_node).tolist() for labels in rows.nodes]
    by_name: dict[object, list[int]] = defaultdict(list)
    for link, link_id in enumerate(map(id_text, roads.link_id)):
        for name in ((tail[link], head[link]), link_id, str(roads.link_key[link])):
            by_name[name].append(link)
    if not roads.has_link_id.all():
        generated = set(roads.link_id[~roads.has_link_id])
        if any(generated.intersection(ids) for ids in rows.links):
            warn_of_generated_ids(rows.table)
    matches = []
    for start, via, end, first, second, via_label in zip(*nodes, *rows.links, rows.nodes[1]):
        names = (first, second) if first and second else ((start, via), (via, end))
        matches.append(
            [
                (a, b)
                for a, b in product(*(by_name.get(name, ()) for name in names))
                if head[a] == tail[b]
                and (not via_label or head[a] == via)
                # One id twice is a U-turn, and not the way on along a line that others cut.
                and (not first or first != second or tail[a] == head[b])
            ]
        )
    return matches
