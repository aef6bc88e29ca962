"""The links of a TNTP network, read by their headings where the file has them."""

from __future__ import annotations

import re
from collections import defaultdict

import numpy as np
import pandas as pd

from ...base.account import USUAL_NAME, Account
from ...base.errors import Findings, InputError, listing, named_rows
from ...base.i18n import tr
from ..cells import heading_key
from .tntp_file import TntpFile, role_of, split_header

# As `heading_key` spells them. The first ten are in the standard order.
_NAMES = {
    "from_node": ("initnode", "init", "from", "fromnode", "tail", "tailnode", "startnode", "anode"),
    "to_node": ("termnode", "term", "to", "tonode", "head", "headnode", "endnode", "bnode"),
    "capacity": ("capacity", "cap"),
    "length": ("length", "distance", "dist", "len"),
    "time": ("freeflowtime", "time", "fftt", "fft", "ftime", "fftime", "traveltime", "t0"),
    "alpha": ("b", "alpha"),
    "beta": ("power", "beta"),
    "speed_limit": ("speed", "speedlimit", "freespeed"),
    "toll": ("toll",),
    "link_type": ("linktype", "type"),
    "lanes": ("lanes", "numlanes", "nlanes"),
}
_STANDARD = list(_NAMES)[:10]
_NEEDED = {"from_node", "to_node", "capacity", "time"}
_LEAST_STANDARD_COLUMNS = 7
_DEFAULTS = {"length": 0, "alpha": 0.15, "beta": 4, "speed_limit": 0, "toll": 0, "link_type": 0}
_UNITS = {
    "length": {"km": r"km|kilomet\w+", "mi": r"mi|miles?", "ft": r"ft|feet", "m": r"m|met[er]+s?"},
    "time": {"min": r"min\w*", "s": r"s|sec\w*", "h": r"h|hrs?|hours?"},
}


def read_tntp_links(net: TntpFile, findings: Findings) -> tuple[pd.DataFrame, Account]:
    """Read the links, and an account with the units of length and time if a header has them."""
    if len(net.lines) != net.number("NUMBER OF LINKS", len(net.lines)) or not net.lines:
        message = tr(
            "{name} holds {count} links, not the number that it declares. It may be cut short: "
            "fetch it again, or correct <NUMBER OF LINKS>."
        )
        raise InputError(message.format(name=net.name, count=len(net.lines)))
    account = Account(net.name, tr("road network"), len(net.lines))
    findings.accounts.append(account)
    width = len(net.numbers(*net.lines[0], len(_NEEDED)))
    headers = [
        split_header(header, width)
        for header in (*net.headers, net.metadata.get("ORIGINAL HEADER", ""))
    ]
    headers = [names for names in headers if len(set(_roles(names)) - {None}) >= 3]
    position = _positions(headers[0][:width] if headers else [], width, account, findings)
    last_read = max(position.get(role, 0) for role in _STANDARD[:_LEAST_STANDARD_COLUMNS])
    least = last_read + 1 if headers else _LEAST_STANDARD_COLUMNS
    rows = np.array([(net.numbers(*line, least) + [0] * width)[:width] for line in net.lines])
    links = pd.DataFrame({role: rows[:, column] for role, column in position.items()})
    links.index = [number for number, _ in net.lines]
    links.insert(0, "link_id", np.arange(1, len(links) + 1))

    labels: dict[str | None, str] = defaultdict(str)
    for heading in (heading for names in headers for heading in names):
        labels[role_of(heading, _NAMES)] += " " + heading.casefold().replace("_", " ")
    for measure, patterns in _UNITS.items():
        units = [u for u, word in patterns.items() if re.search(rf"\b({word})\b", labels[measure])]
        account.units |= {measure: units[0]} if units else {}
    if "lane" in labels["capacity"] and "lanes" in links:
        links["capacity"] *= links["lanes"]
        findings.note(tr("The header gives capacity per lane, so it was multiplied by the lanes."))
    elif "lane" in labels["capacity"] or "lanes" in links:
        text = tr(
            "{name}: the capacity was read as that of all lanes together. If it is for one lane, "
            "multiply it by the lanes in links.csv."
        )
        findings.warn("doubtful-unit", text.format(name=net.name))
    if absent := [role for role in ("length", "alpha", "beta") if role not in links]:
        values = [f"{role} = {_DEFAULTS[role]}" for role in absent]
        text = tr("{name} lacks some columns, so these were assumed: {listed}.")
        findings.warn("assumed-value", text.format(name=net.name, listed=listing(values)))
    links = links.assign(**{role: value for role, value in _DEFAULTS.items() if role not in links})
    links = _passable(links[["link_id", *_STANDARD]], account, findings)
    account.totals[tr("one-way roads")] = len(links)
    return links.astype(dict.fromkeys(("from_node", "to_node", "link_type"), "int64")), account


def _roles(headings: list[str]) -> list[str | None]:
    return [role_of(heading, _NAMES) for heading in headings]


def _positions(
    headings: list[str], width: int, account: Account, findings: Findings
) -> dict[str, int]:
    """Find the column for each role. An unknown heading is never taken for the toll or the type."""
    if not headings:
        account.remark(tr("There is no header, so the columns were read in the standard order."))
        return {role: column for column, role in enumerate(_STANDARD[:width])}
    roles, account.headings = _roles(headings), headings
    position = {role: roles.index(role) for role in roles if role is not None}
    for column, role in enumerate(_STANDARD[: min(len(roles), _LEAST_STANDARD_COLUMNS)]):
        if role not in position and roles[column] is None:
            position[role] = column
            text = tr('{name}: "{heading}" was read as the {field}, by its position.')
            findings.warn(
                "doubtful-reading",
                text.format(name=account.name, heading=headings[column], field=role),
            )
    if missing := sorted(_NEEDED - position.keys()):
        message = tr(
            "{name}: the header has no column for {listed}. Correct it, or remove it if the "
            "columns are in the standard order."
        )
        raise InputError(message.format(name=account.name, listed=listing(missing)))
    for role, column in position.items():
        account.take(role, headings[column], USUAL_NAME)
    unread = [name for name in account.unread if heading_key(name) not in ("linkid", "id")]
    unread += [f"#{column + 1}" for column in range(len(headings), width)]
    if unread:
        text = tr(
            "{name}: these columns may affect routes, but were not read: {listed}. Put what "
            "matters into links.csv."
        )
        findings.warn("unread-data", text.format(name=account.name, listed=listing(unread, 30)))
    return position


def _passable(links: pd.DataFrame, account: Account, findings: Findings) -> pd.DataFrame:
    """Drop the links whose time is infinite. Any other value must be finite."""
    if (is_closed := links["time"] == np.inf).any():
        account.skipped[tr("infinite time")] = int(is_closed.sum())
        text = tr("{name}, {rows}: the free-flow time is infinite, so the link is left out.")
        findings.warn(
            "rows-left-out",
            text.format(name=account.name, rows=named_rows("line", list(links.index[is_closed]))),
        )
    links = links[~is_closed]
    for role in links.columns.drop("speed_limit"):
        if len(lines := links.index[~np.isfinite(links[role])]):
            message = tr("{name}, {rows}: the {field} is not a finite number. Correct it.")
            findings.fault(
                message.format(name=account.name, rows=named_rows("line", list(lines)), field=role)
            )
    if links.empty:
        message = tr("{name} has no roads. Check its filter and the road types.")
        findings.fault(message.format(name=account.name))
    findings.raise_faults()
    return links.replace([np.inf, -np.inf], np.nan)
