"""GMNS's link table as a road table, with the columns that DTALite and osm2gmns add."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from ...base.arrays import Bools, Floats, Objects, objects, or_else
from ...base.errors import listing
from ...base.i18n import tr
from ...study.sources import IGNORED
from ..cells import heading_key
from ..roads.link_columns import is_truck_name
from ..tables.geometry import read_lines
from ..tables.table import Table

# The first that a link has a value in is used. A final 1 stands for the first period.
_AMOUNT_COLUMNS = {
    "length": ("length",),
    "speed": ("free_speed",),
    "time": ("vdf_fftt1", "vdf_fftt", "free_flow_time", "fftt"),
    "capacity": ("capacity", "lane_capacity"),
    "lanes": ("lanes",),
    "toll": ("toll", "vdf_toll1", "vdf_toll"),
    "alpha": ("vdf_alpha1", "vdf_alpha", "bpr_alpha", "alpha"),
    "beta": ("vdf_beta1", "vdf_beta", "bpr_beta", "beta"),
    "link_capacity": ("vdf_cap1", "vdf_cap", "link_capacity"),  # of all lanes together
}
_MATTERS = re.compile(r"vdf|bpr|toll|cost|penalty|cap|fftt|speed|time|oneway|allow|access|modes")
_TRUE, _FALSE = ("1", "true", "t", "yes", "y"), ("0", "false", "f", "no", "n")
NOT_CARS = {"walk", "w", "ped", "pedestrian", "bike", "b", "bicycle", "transit", "bus", "rail"}
NOT_CARS |= {"none", "parking", "shoulder"}
_CARS = {"car", "sov", "passenger", "p", "drive"}
_ALL_MOTOR = {"all", "auto", "a"}
_OTHER_MOTOR = re.compile(r"hov\d?\+?|taxi")


def optional_ids(table: Table, *names: str) -> Objects:
    """Read the first of the columns that has any value; blanks if none has."""
    for name in names:
        if (heading := table.column(name)) is not None and any(ids := table.ids(heading)):
            table.take(names[0], heading, {})
            return ids
    return np.full(len(table.frame), "", object)


def required_heading(table: Table, name: str) -> Any:
    table.take(name, heading := table.required(name), {})
    return heading


def read_gmns_links(
    link: Table, node: Table, geometry: Table | None
) -> tuple[pd.DataFrame, list[Floats]]:
    """Read the links under our field names, and each one's line from its from-node on."""
    ends = [link.ids(required_heading(link, name)) for name in ("from_node_id", "to_node_id")]
    xy = np.column_stack([node.numbers(required_heading(node, f"{axis}_coord")) for axis in "xy"])
    position = dict(zip(node.ids(required_heading(node, "node_id")), xy))
    link.fault(
        np.array([not {start, end} <= position.keys() for start, end in zip(*ends)], bool),
        tr("a node is not in node.csv. Add it, or correct the link."),
    )
    if link.frame.empty:
        message = tr("{name} has no roads. Check its filter and the road types.")
        link.findings.fault(message.format(name=link.name))
    link.findings.raise_faults()
    lines_by_id = {}
    if geometry is not None:
        lines_by_id = dict(zip(optional_ids(geometry, "geometry_id"), read_lines(geometry)))
    lines, flags = [], optional_ids(link, "dir_flag")
    for drawn, key, flag, start, end in zip(
        read_lines(link), optional_ids(link, "geometry_id"), flags, *ends
    ):
        parts = drawn or lines_by_id.get(key)
        line = np.concatenate(parts) if parts else np.array([position[start], position[end]])
        lines.append(line[::-1] if parts and flag == "-1" else line)
    road_type = optional_ids(link, "facility_type", "link_type_name", "link_type")
    # osm2gmns calls a motorway's ramp "motorway", and marks it in a column.
    is_ramp = np.isin(_words(link, "is_link"), _TRUE) & (road_type == "motorway")
    columns = {
        "link_id": link.labels(required_heading(link, "link_id")),
        "from_node": ends[0],
        "to_node": ends[1],
        "road_type": np.where(is_ramp, "motorway_link", road_type),
        "direction": np.where(_are_two_way(link, flags, ends), 0, 1),
    }
    return pd.DataFrame({**columns, **_amounts(link)}), lines


def apply_uses(
    links: pd.DataFrame, link: Table, use_groups: Table | None, class_names: Sequence[str]
) -> pd.DataFrame:
    """Turn `allowed_uses` into `closed_to`, and ignore the links that no vehicle may use."""
    groups = {}
    if use_groups is not None:
        groups = dict(zip(_words(use_groups, "use_group"), map(_uses, _words(use_groups, "uses"))))
    cells = _words(link, "allowed_uses", "allowed_use", "allow_uses")
    uses_of = {cell: _expanded(_uses(cell), groups) for cell in set(cells)}
    # "auto" is every motor vehicle, unless the file has to name trucks beside it.
    has_narrow_auto = any("auto" in _uses(cell) and is_truck_name(cell) for cell in uses_of)
    named = set().union(*uses_of.values())
    names = {name.casefold() for name in class_names}
    unknown = {
        use
        for use in named - names - NOT_CARS - _CARS - _ALL_MOTOR
        if not (is_truck_name(use) or _OTHER_MOTOR.fullmatch(use))
    }
    text = tr(
        'the allowed use {listed} is not known, so the link is open to all. Check "closed_to" in '
        "links.csv."
    )
    link.warn(
        "doubtful-reading",
        np.array([bool(uses_of[cell] & unknown) for cell in cells], bool),
        text.format(listed=listing(sorted(unknown))),
    )

    def allows(uses: set[str], name: str) -> bool:
        if not uses or name in uses or "all" in uses or uses & unknown:
            return True
        if is_truck_name(name):
            return any(map(is_truck_name, uses)) or (
                bool(uses & _ALL_MOTOR) and not has_narrow_auto
            )
        is_pool = name.startswith("hov") and any(use.startswith("hov") for use in uses)
        return is_pool or bool(uses & (_CARS | _ALL_MOTOR))

    is_no_road = np.array([set() < uses_of[cell] <= NOT_CARS - names for cell in cells], bool)
    link.warn("rows-left-out", is_no_road, tr("cars may not use this link, so it is left out."))
    if is_no_road.any():
        link.account.skipped[tr("closed to cars")] = int(is_no_road.sum())
    banned = {
        cell: [name for name in class_names if not allows(uses, name.casefold())]
        for cell, uses in uses_of.items()
    }
    closed_to = [
        ";".join(filter(None, [stated, *banned[cell]]))
        for stated, cell in zip(optional_ids(link, "closed_to"), cells)
    ]
    for name in class_names:
        if count := sum(name in banned[cell] for cell in cells[~is_no_road]):
            message = tr('By "allowed_uses", links closed to {name}: {count:,} of {total:,}.')
            link.findings.note(message.format(name=name, count=count, total=(~is_no_road).sum()))
    road_type = np.where(is_no_road, IGNORED, links.road_type)
    return links.assign(road_type=road_type, closed_to=np.where(is_no_road, "", closed_to))


def warn_of_unread_columns(link: Table) -> None:
    """Call it last: it goes by the columns that the account has as taken."""
    names = [
        name
        for name in link.account.unread
        if _MATTERS.search(heading_key(name)) and not set(link.frame[name]) <= {"", "0", "0.0"}
    ]
    if names:
        text = tr(
            "{name}: these columns may affect routes, but were not read: {listed}. Put what "
            "matters into links.csv."
        )
        link.findings.warn("unread-data", text.format(name=link.name, listed=listing(names, 30)))


def _words(table: Table, *names: str) -> Objects:
    return objects([cell.casefold() for cell in optional_ids(table, *names)])


def _uses(cell: str) -> set[str]:
    return set(re.findall(r"[\w+]+", cell))


def _expanded(uses: set[str], groups: Mapping[str, set[str]]) -> set[str]:
    """Replace each group by its members. A group may hold groups."""
    seen: set[str] = set()
    while names := (uses & groups.keys()) - seen:
        seen |= names
        uses = (uses - names).union(*(groups[name] for name in names))
    return uses


def _are_two_way(link: Table, flags: Objects, ends: list[Objects]) -> Bools:
    """Find two-way links. With `directed` blank, `dir_flag` 0 may merely mean no geometry."""
    directed = _words(link, "directed")
    message = tr('"directed" must be true or false. Correct it.')
    link.fault(~np.isin(directed, ("", *_TRUE, *_FALSE)), message, link.column("directed"))
    pairs = set(zip(*ends))
    has_reverse = np.array([(end, start) in pairs for start, end in zip(*ends)], bool)
    is_flagged = (directed == "") & (flags == "0") & ~has_reverse
    text = tr(
        'read as two-way, for "dir_flag" is 0, "directed" is not given, and no link runs the other '
        "way. If it is one-way, set its direction in links.csv to 1."
    )
    link.warn("doubtful-direction", is_flagged, text)
    return np.isin(directed, _FALSE) | is_flagged


def _amounts(link: Table) -> dict[str, Floats]:
    amounts: dict[str, Floats] = {}
    for field, names in _AMOUNT_COLUMNS.items():
        headings = list(filter(None, map(link.column, names)))
        for heading in headings:
            values = link.numbers(heading)
            # Tools fill the columns that they do not use with zeros.
            if field in ("time", "toll", "link_capacity") and not (values > 0).any():
                continue
            if field not in amounts:
                amounts[field] = values
                link.take(field, heading, {})
            elif np.isnan(amounts[field]).any():
                amounts[field] = or_else(amounts[field], values)
                link.take(str(heading), heading, {})
        # An unused column is still written, for scripts that read it or fill it in.
        if headings and field == "toll":
            amounts.setdefault(field, link.numbers(headings[0]).clip(min=0))
        elif headings and field == "time":  # blank, so that the speed decides
            amounts.setdefault(field, np.full(len(link.frame), np.nan))
    if (whole := amounts.pop("link_capacity", None)) is not None:
        blank = np.full(len(whole), np.nan)
        lanes = amounts.get("lanes", blank)
        amounts["lanes"] = np.where((whole > 0) & ~(lanes > 0), 1, lanes)
        per_lane = whole / np.where(whole > 0, amounts["lanes"], 1)
        amounts["capacity"] = np.where(whole > 0, per_lane, amounts.get("capacity", blank))
        message = tr(
            '"{heading}" was read as the capacity of all lanes in one hour. If it is for a longer '
            "period, divide the capacities in links.csv by its hours."
        )
        link.findings.note(message.format(heading=link.account.columns["link_capacity"][0]))
    return amounts
