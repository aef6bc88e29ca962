"""Which ramp pair a row of a toll table or a survey means."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..base.arrays import Ints, Objects
from ..base.i18n import tr
from ..io.pair_values import LINK_PREFIX
from ..io.table import Table
from ..network.link_match import find_nodes
from ..network.network import Network
from .ramp_pairs import RampPairs


def find_pairs(table: Table, ends: list[Objects], network: Network, pairs: RampPairs) -> Ints:
    """The ramp pair of each entry and exit in `ends`, or -1.

    A gate is named by its node id, by a WKT point, or by the `link_id` of its ramp.
    """
    sides = (pairs.entries, network.tail, network.head), (pairs.exits, network.head, network.tail)
    gate_nodes = []
    for labels, (gates, near, far) in zip(ends, sides):
        nodes = find_nodes(table, labels, network, gates)
        # A bare number is always a node, or a mistyped one could pass for a ramp.
        for label in {label for label in labels[nodes < 0] if not label.isdecimal()}:
            is_named = network.has_link_id & (network.link_id == label.removeprefix(LINK_PREFIX))
            starts = near[is_named & network.is_tolled]
            nodes[labels == label] = _gate_of_ramp(starts, gates, near, far, network)
        gate_nodes.append(nodes)
    known = pd.MultiIndex.from_arrays([pairs.entry_node, pairs.exit_node])
    return known.get_indexer(pd.MultiIndex.from_arrays(gate_nodes))


def no_such_pair() -> str:
    return tr(
        "the entry and exit are not a ramp pair of the network. Use the entry_key and exit_key "
        "that the ramp-pair results show, or the link ids of the ramps."
    )


def _gate_of_ramp(nodes: Ints, gates: Ints, near: Ints, far: Ints, network: Network) -> int:
    """Follow ramps from the nodes towards their `near` ends. -1 unless just one gate is met."""
    is_ramp = network.road_type == "ramp"
    while not len(met := np.intersect1d(nodes, gates)):
        reached = np.union1d(nodes, near[is_ramp & np.isin(far, nodes)])
        if len(reached) == len(set(nodes)):
            break
        nodes = reached
    return int(met[0]) if len(met) == 1 else -1
