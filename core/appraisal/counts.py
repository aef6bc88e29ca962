"""Traffic counts, tied to the links that they were taken on."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..base.arrays import Floats, Ints, objects, or_else
from ..base.errors import Findings
from ..base.i18n import tr
from ..io.cells import heading_key, parse_number
from ..io.tables.observed import Amounts, heading_of, matched, read_amounts, required_heading
from ..io.tables.table import Table, open_table
from ..models.case import Case
from ..models.registry import model_of
from ..network.link_match import LinkFinder, find_nodes, warn_of_generated_ids
from ..network.network import Network
from ..study.observed import CountSource

_COMPASS = {
    **{point: 45.0 * at for at, point in enumerate(("N", "NE", "E", "SE", "S", "SW", "W", "NW"))},
    **{f"{point}B": 90.0 * at for at, point in enumerate("NESW")},
    **{point: 90.0 * at for at, point in enumerate(("NORTH", "EAST", "SOUTH", "WEST"))},
    **{f"{point}BOUND": 90.0 * at for at, point in enumerate(("NORTH", "EAST", "SOUTH", "WEST"))},
    **{
        f"{point}{ending}": 90.0 * at
        for at, point in enumerate("北東南西")
        for ending in ("", "行", "行き", "向き", "方向")
    },
}
# With the link's line, against it, or both ways.
_SIDES = {
    **dict.fromkeys(("AB", "FT", "FORWARD", "順方向", "順"), 1),
    **dict.fromkeys(("BA", "TF", "BACKWARD", "REVERSE", "逆方向", "逆"), -1),
    **dict.fromkeys(("", "BOTH", "TWOWAY", "2WAY", "TOTAL", "両方向", "上下計", "合計", "断面"), 0),
}


@dataclass(frozen=True)
class Counts:
    amounts: Amounts  # vehicles
    links: list[Ints]  # by row of the table: the links whose flows add up to its count

    def modelled(self, link_flow: Floats) -> Floats:
        by_row = np.array([link_flow[links].sum(axis=0) for links in self.links])
        return self.amounts.pick(by_row, self.amounts.row)

    def hours(self, case: Case) -> Floats:
        hours = model_of(case.settings).slot_hours(case.settings, case.slots)
        return np.array([*hours, sum(hours)])[self.amounts.slot]


def read_counts(source: CountSource, case: Case, findings: Findings) -> Counts:
    table = open_table(source, tr("table of counts"), findings)
    amounts = read_amounts(table, "count", source.fields, case, may_be_blank=True)
    links, reason = _links(table, source, case.roads)
    findings.raise_faults()
    has_links = np.array([len(row_links) > 0 for row_links in links])[amounts.row]
    amounts = matched(amounts, has_links, reason, even_zeros=True)
    place = pd.factorize(objects([row_links.tobytes().hex() for row_links in links]))[0]
    text = tr(
        "an earlier row counts the same road, and each is compared with the road's whole flow. If "
        "they are its two directions, give their bearing, or from_node and to_node."
    )
    table.warn("repeated-rows", amounts.rows(amounts.repeats(place[amounts.row])), text)
    return Counts(replace(amounts, value=amounts.value * source.scale), links)


def _links(table: Table, source: CountSource, network: Network) -> tuple[list[Ints], str]:
    """Find the links of each row, and why a row may have none."""
    fields, bearing, finder = source.fields, _bearings(table, source), LinkFinder(network)
    reason = tr("the network has no such link in that direction. Check the ids.")
    if (heading := table.find("link_key", fields)) is not None:
        links = pd.Index(network.link_key.astype(str)).get_indexer(table.ids(heading))
        return [link[link >= 0] for link in links[:, None]], reason
    headings = [heading_of(table, name, fields) for name in ("link_id", "from_node", "to_node")]
    has_ends = any(heading is not None for heading in headings[1:])
    side, bearing = _directions(table, bearing, headings[0] is not None, has_ends)
    if all(heading is None for heading in headings):
        reason = tr(
            "no road of the network, in the direction counted, lies within {metres:g} m. Check "
            "the position and the CRS, or raise snap_m."
        )
        return finder.nearest(table, bearing, source.snap_m), reason.format(metres=source.snap_m)
    if has_ends:
        headings[1:] = (required_heading(table, end, fields) for end in ("from_node", "to_node"))
    ids = [[""] * len(bearing) if heading is None else table.ids(heading) for heading in headings]
    for end in (1, 2):
        nodes = find_nodes(
            table, np.array(ids[end], object), network, np.arange(network.node_count)
        )
        ids[end] = np.where(nodes < 0, ids[end], network.node_id[nodes])
    if pd.Index(ids[0]).isin(network.link_id[~network.has_link_id]).any():
        warn_of_generated_ids(table)
    named_links = list(map(finder.named, *ids))
    table.fault(
        np.array([links is None for links in named_links]),
        tr("several roads have this link id. Add from_node and to_node to say which is meant."),
        headings[0],
    )
    return [
        finder.heading(links[network.is_reversed[links] == (way < 0)] if way else links, angle)
        for links, way, angle in zip(named_links, side, bearing)
        if links is not None
    ], reason


def _directions(
    table: Table, bearing: Floats, has_link_id: bool, has_ends: bool
) -> tuple[Ints, Floats]:
    """Read each row's side of its link (as in `_SIDES`) and its bearing from its direction."""
    side, heading = np.zeros(len(bearing), np.intp), table.find("direction", table.source.fields)
    if heading is None:
        return side, bearing
    cells = table.ids(heading)
    # Without a -1 among them, numbers may be codes such as 1 for inbound and 2 for outbound.
    sides = {**_SIDES, "1": 1, "0": 0} if "-1" in cells else _SIDES
    words = [heading_key(cell).upper() for cell in cells]
    stated = np.array([-1 if x == "-1" else sides.get(w, np.nan) for x, w in zip(cells, words)])
    compass = np.array([_COMPASS.get(word, np.nan) for word in words])
    if has_ends:  # they give the direction, unless the column says otherwise
        is_read = (stated != -1) & ~np.isin(words, [w for w in _SIDES if w and not _SIDES[w]])
    else:
        is_read = (stated == 0) | ~np.isnan(compass) | (has_link_id & ~np.isnan(stated))
        side = np.nan_to_num(stated).astype(np.intp)
        bearing = or_else(bearing, compass)
        is_read |= ~np.isnan(bearing)
    message = tr(
        'the direction in "{heading}" is not read. Write AB or BA beside a link_id alone, or '
        "give a bearing, or from_node and to_node in the direction counted."
    )
    table.warn("doubtful-direction", ~is_read, message.format(heading=heading), heading)
    return side, bearing


def _bearings(table: Table, source: CountSource) -> Floats:
    heading = heading_of(table, "bearing", source.fields)
    if heading is None:
        return np.full(len(table.frame), np.nan)
    cells = table.ids(heading)
    degrees = [_COMPASS.get(x.upper(), parse_number(x.replace(",", "."), ".")) for x in cells]
    table.fault(
        np.array([angle is None for angle in degrees]),
        tr("the bearing is not known. Give degrees from north, or a point such as N or SW."),
        heading,
    )
    return np.array(degrees, float)
