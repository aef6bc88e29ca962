"""Warnings of where a scenario's changes to the roads may not do what was meant."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..base.arrays import Bools
from ..base.errors import Findings, listing
from ..base.i18n import tr
from ..io.roads.links import DEFAULT_ALPHA, DEFAULT_BETA, LinkTable
from ..study.sources import NetworkSource
from .network import Network
from .topology import Pieces


def warn_of_assumed_direction(
    network: Network, is_new: Bools, where: str, findings: Findings
) -> None:
    ends = set(zip(network.tail[is_new], network.head[is_new]))
    if not any((head, tail) in ends for tail, head in ends):
        message = tr(
            "{where}: the new roads have no direction field, so each is one-way, as drawn. Give "
            "them a direction: 0 for both ways, or 1 if that is meant."
        )
        findings.warn("doubtful-direction", message.format(where=where))


def warn_of_assumed_curve(
    added: LinkTable, roads: LinkTable, where: str, findings: Findings
) -> None:
    def has_default_curve(links: LinkTable) -> bool:
        return bool(((links.alpha == DEFAULT_ALPHA) & (links.beta == DEFAULT_BETA)).any())

    if has_default_curve(added) and not has_default_curve(roads):
        message = tr(
            "{where}: the new roads take the default delay curve, with alpha {alpha} and beta "
            "{beta}, which no other road has. Give them alpha and beta, or set them in the "
            "roads' defaults."
        )
        findings.warn(
            "doubtful-change", message.format(where=where, alpha=DEFAULT_ALPHA, beta=DEFAULT_BETA)
        )


def warn_of_generated_nodes(
    added: LinkTable, pieces: Pieces, where: str, findings: Findings
) -> None:
    if named := sorted(
        set(added.end_ids.ravel()) & set(pieces.node_id[pieces.node_id != pieces.node_key])
    ):
        message = tr(
            "{where}: nodes {nodes} were made where an earlier new road was drawn, and the new "
            "links join them. If they stand for other places, give them other ids."
        )
        findings.warn("doubtful-change", message.format(where=where, nodes=listing(named)))


def warn_of_shared_places(network: Network, is_new: Bools, where: str, findings: Findings) -> None:
    """Warn if a new road joins one of two nodes in one place, as of a street and a viaduct."""
    is_old = network.touches(~is_new)
    for node in np.flatnonzero(is_old & network.touches(is_new)):
        is_there = is_old & (network.node_xy == network.node_xy[node]).all(axis=1)
        if is_there.sum() > 1:
            message = tr(
                "{where}: nodes {nodes} lie in one place, and the new road joins only {node}. To "
                "choose, give it from_node and to_node."
            )
            nodes = listing(list(network.node_id[is_there]))
            text = message.format(where=where, nodes=nodes, node=network.node_id[node])
            findings.warn("doubtful-change", text)


def warn_of_old_defaults(
    edited: set[str], source: NetworkSource, where: str, findings: Findings
) -> None:
    by_type = [
        field
        for field, default in source.defaults.items()
        if isinstance(default, Mapping) and field not in edited
    ]
    if "road_type" in edited and by_type:
        message = tr(
            "{where}: the road type changes, but not {fields}, whose defaults go by road type. "
            "Set them too."
        )
        findings.warn("doubtful-change", message.format(where=where, fields=listing(by_type)))


def warn_of_loose_ends(network: Network, is_new: Bools, where: str, findings: Findings) -> None:
    is_loose = (network.neighbour_counts(network.tail >= 0) < 2) & ~network.touches(~is_new)
    is_loose |= network.touches(is_new) & (
        not (network.touches(is_new) & network.touches(~is_new)).any()
    )
    if len(loose := np.flatnonzero(is_new & (is_loose[network.tail] | is_loose[network.head]))):
        message = tr(
            "{where}: new links {ids} end without meeting a road, so they may carry nothing. Snap "
            "each end to a node or a line. Between nodes, only a ramp joins a motorway to a street."
        ).format(where=where, ids=listing(list(dict.fromkeys(network.link_id[loose]))))
        findings.warn("loose-end", message, network.drawn(loose))
