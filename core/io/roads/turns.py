"""The table of banned and penalised turns."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Floats, Ints, Objects
from ...base.errors import Findings
from ...base.i18n import tr
from ...study.sources import TurnSource
from ..cells import clean_text
from ..tables.groups import Groups, positions, warn_of_unread_groups
from ..tables.guess import guess_unit
from ..tables.table import Table, open_table

_BANS = {"ban", "banned", "prohibited", "forbidden", "inf", "禁止"}
_SECONDS = re.compile(r"(?i)[\W_](s|secs)\W*$|秒")


@dataclass(frozen=True)
class TurnTable:
    """A row names three nodes, or else two links. The ids that it does not give are ""."""

    table: Table
    nodes: list[Objects]  # from, via and to
    links: list[Objects]  # from and to
    penalty_min: Floats  # infinite for a ban
    vehicle_class: Ints  # a position in the study, or `EVERY`


def read_turns(source: TurnSource, study: Groups, findings: Findings) -> TurnTable:
    table, fields = open_table(source, tr("table of turns"), findings), source.fields
    by_links = table.find("from_link", fields, loosely=False) is not None

    def ids(field: str, is_needed: bool) -> Objects:
        heading = (
            table.need(field, fields) if is_needed else table.find(field, fields, loosely=False)
        )
        return np.full(len(table.frame), "", object) if heading is None else table.ids(heading)

    links = [ids(field, by_links) for field in ("from_link", "to_link")]
    nodes = [ids(field, not by_links) for field in ("from_node", "via_node", "to_node")]
    table.fault(
        ~(np.all([x != "" for x in nodes], axis=0) | np.all([x != "" for x in links], axis=0)),
        tr("the turn is not named. Give its three nodes, or its two links."),
    )
    heading = table.need("penalty", fields)
    in_seconds = guess_unit("time", heading) == "s" or _SECONDS.search(clean_text(heading))
    penalty_min = _penalties(table, heading) / (60 if in_seconds else 1)
    vehicle_class = positions(table, "class", study.class_names, fields)
    warn_of_unread_groups(table, study, fields)
    table.account.units["penalty"] = "s" if in_seconds else "min"
    table.account.totals[tr("banned turns")] = int(np.isinf(penalty_min).sum())
    return TurnTable(table, nodes, links, penalty_min, vehicle_class)


def _penalties(table: Table, heading: str) -> Floats:
    cells = table.frame[heading]
    is_ban = np.array([clean_text(cell).casefold() in _BANS for cell in cells], bool)
    penalty = np.full(len(cells), np.inf)
    penalty[~is_ban] = replace(table, frame=table.frame[~is_ban]).numbers(heading)
    message = tr('the penalty must be minutes, 0 or more, or "ban". Correct it.')
    table.fault(~(penalty >= 0), message, heading)
    return penalty
