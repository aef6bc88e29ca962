"""Which ramp pair a row of a toll table or a survey means, and the tolls that a table lists."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..base.arrays import Floats, Ints, Objects
from ..base.errors import Findings
from ..base.i18n import tr
from ..io.tables.pair_values import LINK_PREFIX, PairValues
from ..io.tables.table import Table
from ..network.link_match import find_nodes
from ..network.network import Network
from ..study.sources import Source
from .ramp_pairs import RampPairs


def find_pairs(table: Table, ends: list[Objects], network: Network, pairs: RampPairs) -> Ints:
    """Find the ramp pair of each entry and exit in `ends`, or -1.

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
    first = np.flatnonzero(~known.duplicated())  # two systems may join the same two nodes
    return np.append(first, -1)[known[first].get_indexer(pd.MultiIndex.from_arrays(gate_nodes))]


def listed_tolls(
    rows: PairValues,
    network: Network,
    pairs: RampPairs,
    priced: Ints,
    shape: tuple[int, int],
    may_lack_pairs: bool,
) -> Floats:
    """Read `toll[priced pair, class, slot]`, NaN if not listed. `shape` is the last two axes.

    With `may_lack_pairs`, as where scenarios add or close ramps, an unknown pair is no fault.
    """
    table, count = rows.table, len(priced)
    position = find_pairs(table, [rows.start, rows.end], network, pairs.only(priced))
    is_unknown = find_pairs(table, [rows.start, rows.end], network, pairs) < 0
    # A matrix has a cell for every two gates, also where no road leads from one to the other.
    if may_lack_pairs or (rows.is_matrix and not is_unknown.all()):
        message = tr("this is left out: {reason}").format(reason=no_such_pair())
        table.warn("rows-left-out", is_unknown & (rows.value > 0), message)
        if rows.is_matrix and (absent := count - len(set(position) - {-1})):
            message = tr("{absent:,} of {count:,} ramp pairs have no toll in the matrix {name}.")
            table.findings.warn(
                "missing-data", message.format(absent=absent, count=count, name=table.name)
            )
    else:
        table.fault(is_unknown, no_such_pair())
    repeats = pd.MultiIndex.from_arrays([position, rows.slot, rows.vehicle_class]).duplicated()
    table.fault(repeats & (position >= 0), tr("the row repeats another. Keep one."))
    toll = np.full((count, *shape), np.nan)
    for index in range(shape[0]):
        rows.write_into(toll[:, index], position, index)
    return toll


def warn_of_free_pairs(source: Source, listed: Floats, formula: Floats, findings: Findings) -> None:
    """Warn of pairs that cost 0. `listed` and `formula` are one class's `toll[ramp pair, slot]`."""
    if not formula.any() and (absent := np.isnan(listed).any(axis=1).sum()):
        message = tr(
            "{absent:,} of {count:,} ramp pairs are not in {name} and cost 0, for some or all "
            "classes and slots. A row prices one direction: list both, or give a formula too."
        )
        name = source.label if source.path is None else source.path.name
        findings.warn("missing-data", message.format(absent=absent, count=len(listed), name=name))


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
