"""Imports the TNTP format of Transportation Networks for Research."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ...base.account import USUAL_NAME, Account
from ...base.arrays import Floats
from ...base.errors import Findings, InputError
from ...base.i18n import tr
from ...base.limits import check_count
from ...study.sources import KM_PER_UNIT
from .imported import NEW_MODEL, Imported, guess_crs, line_wkt, unstated_length_unit
from .tntp_file import TntpFile, companion, role_of, split_header
from .tntp_links import read_tntp_links

_NODE_NAMES = {
    "node_id": ("node", "nodeid", "id", "n"),
    "x": ("x", "xcoord", "lon", "long", "longitude"),
    "y": ("y", "ycoord", "lat", "latitude"),
}


def import_tntp(
    path: Path,
    length_unit: str | None,
    distance_factor: float | None,
    toll_factor: float | None,
    tick: Callable[[], None] = lambda: None,
) -> Imported:
    """Import a TNTP study. The factors, minutes per unit of length and toll, beat the file's."""
    findings = Findings(tick)
    net = TntpFile.read(path, findings)
    zone_count = int(net.number("NUMBER OF ZONES"))
    first_through = int(net.number("FIRST THRU NODE", 1))
    check_count("zones", max(zone_count, first_through), net.name)
    links, account = read_tntp_links(net, findings)
    trips_path = companion(path, "trips", "trip", "demand", "od")
    node_path = companion(path, "node", "nodes")
    lengths, lines, crs = links["length"].to_numpy(float), [], None
    if node_path.exists():
        lines = _lines(TntpFile.read(node_path, findings), links, findings)
        links["WKT"], crs = list(map(line_wkt, lines)), guess_crs(lengths, lines, findings)
    else:
        findings.note(tr("{name} was not found, so there is no map.").format(name=node_path.name))
    length_unit = length_unit or account.units.get("length")
    length_unit = length_unit or unstated_length_unit(lengths, lines, crs, findings)
    account.units = {"time": "min", **account.units, "length": length_unit}
    if distance_factor is None:
        distance_factor = net.number("DISTANCE FACTOR", 0)
    if toll_factor is None:
        toll_factor = net.number("TOLL FACTOR", 0)
    if links.toll.any() and not toll_factor:
        findings.note(tr("There is no toll factor, so the link tolls are not charged."))

    network: dict[str, Any] = {
        "path": "links.csv",
        "fields": {"road_type": "link_type"},
        "road_types": {"arterial": sorted(links.link_type.unique().tolist())},
        "units": account.units,
        "defaults": {"direction": 1},
        **({"crs": crs} if crs else {}),
    }
    if trips_path.exists():
        demand = _trips(TntpFile.read(trips_path, findings, is_table=False), findings)
    else:
        first = [links.from_node.min()]
        demand = pd.DataFrame({"origin": first, "destination": first, "trips": [0]})
        message = tr("{name} was not found. Put the trips into demand.csv.")
        findings.note(message.format(name=trips_path.name))
    # Nodes below the first through node may not be passed, whether they have trips or not. Some
    # networks do not number their zones from 1.
    ids = np.union1d(
        np.arange(1, max(zone_count + 1, first_through)), demand[["origin", "destination"]]
    )
    ids = np.intersect1d(ids, links[["from_node", "to_node"]]).astype(np.int64)
    zones = pd.DataFrame({"zone_id": ids, "node_id": ids})
    if 1 < first_through <= ids.max(initial=zone_count):
        zones["through"] = (ids >= first_through).astype(np.int64)
    document = {
        "format": 1,
        "name": re.sub(r"(?i)[-_ .]net(work)?$", "", path.stem),
        "network": network,
        "zones": {"path": "zones.csv", "through": first_through <= 1},
        "slots": [{"name": "hour", "hours": 1}],
        "classes": [
            {
                "name": "car",
                "value_of_time": 1 / (toll_factor or 1),
                "demand": {"path": "demand.csv"},
            }
        ],
        "model": {**NEW_MODEL, "distance_min_per_km": distance_factor / KM_PER_UNIT[length_unit]},
        "scenarios": [{"name": "base", "tariff": {} if toll_factor else {"link_factor": 0}}],
    }
    tables = {"links.csv": links, "zones.csv": zones, "demand.csv": demand}
    return Imported(document, tables, [path, trips_path, node_path], findings)


def _lines(nodes: TntpFile, links: pd.DataFrame, findings: Findings) -> list[Floats]:
    """Make a straight line for each link; NaN where a node has no position."""
    rows = [nodes.numbers(number, text.replace(",", " "), 3) for number, text in nodes.lines]
    headings = split_header(nodes.headers[0], len(rows[0])) if nodes.headers and rows else []
    roles = [role_of(heading, _NODE_NAMES) for heading in headings][
        : min(map(len, rows), default=0)
    ]
    is_named = _NODE_NAMES.keys() <= set(roles)
    node, x, y = map(roles.index, _NODE_NAMES) if is_named else (0, 1, 2)
    position = {row[node]: [row[x], row[y]] for row in rows}
    account = Account(nodes.name, tr("node table"), len(rows), headings if is_named else [])
    for role, column in zip(_NODE_NAMES, (node, x, y)) if is_named else ():
        account.take(role, headings[column], USUAL_NAME)
    account.totals[tr("nodes")] = len(position)
    findings.accounts.append(account)
    unknown = [np.nan, np.nan]
    ends = zip(links.from_node, links.to_node)
    return [np.array([position.get(a, unknown), position.get(b, unknown)]) for a, b in ends]


def _trips(file: TntpFile, findings: Findings) -> pd.DataFrame:
    rows, origin = [], None
    for number, line in file.lines:
        if match := re.match(r"(?i)origin[\s:]*(\d+)(?:\.0*)?[\s;:]*(.*)", line):
            origin, line = int(match[1]), match[2]
            if not line:
                continue
        values = file.numbers(number, line, 2)
        if origin is None or len(values) != 2 * line.count(":") or not np.isfinite(values).all():
            message = tr(
                '{name}, line {number}: expected "destination : trips;" under an "Origin" line. '
                "Correct it."
            )
            raise InputError(message.format(name=file.name, number=number))
        rows += [(origin, int(to), trips) for to, trips in zip(values[::2], values[1::2]) if trips]
    if not rows:
        text = tr("{name} holds no trips. Put them into demand.csv.")
        findings.warn("missing-data", text.format(name=file.name))
    demand = pd.DataFrame(rows, columns=["origin", "destination", "trips"])
    total = demand.trips.sum()
    account = Account(file.name, tr("OD table"), len(rows), totals={tr("trips"): total})
    findings.accounts.append(account)
    declared = file.number("TOTAL OD FLOW", total)
    if abs(total - declared) > 1e-4 * declared:
        text = tr("{name} holds {total:,.1f} trips but declares {declared:,.1f}. Is it whole?")
        findings.warn("totals-differ", text.format(name=file.name, total=total, declared=declared))
    return demand
