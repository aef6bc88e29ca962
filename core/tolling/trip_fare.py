"""What one trip pays from an entry to an exit, over as many toll systems as lie between."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.i18n import tr
from .charges import Charges
from .layout import TollLayout

# More than any road is long, so that the fewest tickets win, and then the shortest way.
_TICKET_KM = 1e5


class Ticket(NamedTuple):
    system: str
    distance_km: float
    toll: Floats  # [class, slot]


def tickets_between(
    layout: TollLayout, charges: Charges, entry_key: str, exit_key: str
) -> list[Ticket]:
    """List a ticket for each system on the way, in order. Gates are named by their node keys."""
    pairs, keys = layout.named_pairs, list(layout.roads.node_key)
    refusal = InputError(tr("No toll road leads from that entry to that exit. Choose others."))
    if entry_key == exit_key or not {entry_key, exit_key} <= set(keys):
        raise refusal
    start, node = keys.index(entry_key), keys.index(exit_key)
    # Of two systems that join the same two nodes, the shorter.
    longest_first = np.argsort(-pairs.distance_km)
    ends = zip(pairs.entry_node[longest_first].tolist(), pairs.exit_node[longest_first].tolist())
    pair_of = dict(zip(ends, longest_first))
    cost = pairs.distance_km[list(pair_of.values())] + _TICKET_KM
    graph = coo_matrix((cost, np.array(list(pair_of)).T), shape=(len(keys), len(keys)))
    previous = dijkstra(graph.tocsr(), indices=start, return_predecessors=True)[1]
    tickets: list[Ticket] = []
    tolls = layout.named_tolls(charges.pair)
    while node != start:
        if previous[node] < 0:
            raise refusal
        pair, node = pair_of[int(previous[node]), node], int(previous[node])
        system = layout.systems[pairs.system[pair]].name
        if tickets and tickets[0].system == system:  # it would leave, and enter again
            raise refusal
        tickets.insert(0, Ticket(system, float(pairs.distance_km[pair]), tolls[pair]))
    return tickets
