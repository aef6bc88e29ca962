"""GMNS's movements, which list the turns that are allowed, as a table of banned and slow turns."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from itertools import product

import numpy as np
import pandas as pd

from ...base.i18n import tr
from ...study.sources import IGNORED
from ..cells import id_text
from ..tables.table import Table
from .gmns_links import apply_uses, required_heading

_COLUMNS = ["from_link", "via_node", "to_link", "penalty", "class"]


def read_movements(
    movement: Table,
    links: pd.DataFrame,
    use_groups: Table | None,
    class_names: Sequence[str],
    zone_nodes: set[str],
) -> pd.DataFrame:
    """Read the turns. At a node that has movements all others are banned; elsewhere none is.

    A zone's connector that no movement names keeps all its turns.
    """
    node, inbound, outbound = (
        movement.ids(required_heading(movement, name))
        for name in ("node_id", "ib_link_id", "ob_link_id")
    )
    penalty_min = np.zeros(len(node))
    if (heading := movement.column("penalty")) is not None:
        movement.take("penalty", heading, {})
        movement.account.units["penalty"] = "s"
        penalty_min = np.nan_to_num(movement.numbers(heading)) / 60
        movement.fault(penalty_min < 0, tr("the penalty is below 0. Correct it."), heading)
    uses = apply_uses(
        pd.DataFrame({"road_type": [""] * len(node)}), movement, use_groups, class_names
    )
    # Several rows may give one turn, lane by lane. Each class takes the quickest.
    allowed: dict[tuple[str, str, str], dict[str, float]] = defaultdict(dict)
    for turn, minutes, closed, kind in zip(
        zip(inbound, node, outbound), penalty_min, uses.closed_to, uses.road_type
    ):
        by_class = allowed[turn]
        for name in set(class_names) - set(closed.split(";")) if kind != IGNORED else ():
            by_class[name] = min(minutes, by_class.get(name, np.inf))

    arriving, leaving, connectors = defaultdict(list), defaultdict(list), set()
    link_ids = list(map(id_text, links.link_id))
    for link_id, link in zip(link_ids, links.itertuples()):
        ends = (link.from_node, link.to_node)
        if not zone_nodes.isdisjoint(ends):
            connectors.add(link_id)
        for start, end in [ends, ends[::-1]][: 1 + (link.direction == 0)]:
            leaving[start].append(link_id)
            arriving[end].append(link_id)
    movement.fault(
        np.array(
            [
                a not in arriving[n] or b not in leaving[n]
                for a, n, b in zip(inbound, node, outbound)
            ],
            bool,
        ),
        tr("the inbound link must end at the node, and the outbound link start there. Correct it."),
    )
    movement.findings.raise_faults()
    exempt = (connectors - {*inbound, *outbound}) | set(
        np.array(link_ids)[links.road_type == IGNORED]
    )
    rows = []
    for via in dict.fromkeys(node):
        movement.findings.tick()
        for first, second in product(arriving[via], leaving[via]):
            if exempt.isdisjoint((first, second)):
                by_class = allowed.get((first, via, second), {})
                penalties = {name: by_class.get(name, "ban") for name in class_names}
                if len(set(penalties.values())) == 1:
                    penalties = {"": penalties[class_names[0]]}
                rows += [(first, via, second, x, name) for name, x in penalties.items() if x]
    turns = pd.DataFrame(rows, columns=_COLUMNS)
    message = tr(
        "At the {nodes:,} nodes that have movements, the turns that are not listed are banned: "
        "{bans:,} in all. Other nodes allow every turn."
    )
    movement.findings.note(
        message.format(nodes=len(set(node)), bans=(turns.penalty == "ban").sum())
    )
    turns["penalty"] = turns.penalty.astype(str)
    return turns if any(turns["class"]) else turns.drop(columns="class")
