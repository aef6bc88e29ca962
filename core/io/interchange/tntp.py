"""Imports the TNTP format of Transportation Networks for Research."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from ...base.encoding import decode
from ...base.errors import Findings, InputError
from ...base.i18n import tr
from ...base.limits import check_count
from ...study.sources import KM_PER_UNIT
from .imported import Imported, line_wkt

_COLUMNS = [
    "from_node",
    "to_node",
    "capacity",
    "length",
    "time",
    "alpha",
    "beta",
    "speed_limit",
    "toll",
    "link_type",
]
_LEAST_COLUMNS = 7
_UNIT_WORDS = {"ft": "ft", "feet": "ft", "km": "km", "m": "m", "mi": "mi", "miles": "mi"}


@dataclass(frozen=True)
class _File:
    name: str
    metadata: dict[str, str]
    lines: list[tuple[int, str]]

    @classmethod
    def read(cls, path: Path) -> _File:
        try:
            check_count("bytes", path.stat().st_size, path.name)
            content = decode(path.read_bytes(), None, path.name, Findings())
        except OSError as error:
            raise InputError(
                tr("{path} cannot be opened: {strerror}.").format(
                    path=path, strerror=error.strerror
                )
            ) from error
        metadata, lines = {}, []
        for number, line in enumerate(map(str.strip, content.splitlines()), 1):
            if match := re.match(r"<(.*?)>(.*)", line):
                metadata[match[1].upper()] = match[2].strip()
            elif line and not line.startswith("~"):
                lines.append((number, line))
        return cls(path.name, metadata, lines)

    def number(self, tag: str, default: float | None = None) -> float:
        if tag not in self.metadata and default is not None:
            return default
        try:
            return float(self.metadata[tag])
        except (KeyError, ValueError) as error:
            raise InputError(
                tr("{name} needs a number after <{tag}>. Add it.").format(name=self.name, tag=tag)
            ) from error

    def numbers(self, line_number: int, text: str, least: int) -> list[float]:
        try:
            values = [float(cell) for cell in re.split(r"[\s;:]+", text) if cell]
        except ValueError:
            values = []
        if len(values) < least or not np.isfinite(values).all():
            raise InputError(
                tr(
                    '{name}, line {line_number}: "{text}" should hold {least} numbers or '
                    "more. Correct it, or start a comment with ~."
                ).format(name=self.name, line_number=line_number, text=text[:50], least=least)
            )
        return values


def import_tntp(
    path: Path, length_unit: str | None, distance_factor: float | None, toll_factor: float | None
) -> Imported:
    """The factors are minutes for each unit of length and of toll; they win over the file's."""
    net = _File.read(path)
    zone_count, first_through = (
        int(net.number("NUMBER OF ZONES")),
        int(net.number("FIRST THRU NODE", 1)),
    )
    check_count("zones", max(zone_count, first_through), net.name)
    rows = [(net.numbers(*line, _LEAST_COLUMNS) + [0] * 3)[: len(_COLUMNS)] for line in net.lines]
    if len(rows) != net.number("NUMBER OF LINKS", len(rows)) or not rows:
        raise InputError(
            f"{net.name} holds {len(rows)} links, not the number that it declares. It may be cut "
            "short: fetch it again, or correct <NUMBER OF LINKS>."
        )
    links = pd.DataFrame(rows, columns=_COLUMNS).astype(
        dict.fromkeys(("from_node", "to_node", "link_type"), int)
    )
    links.insert(0, "link_id", np.arange(1, len(links) + 1))
    notes = []
    if length_unit is None:
        match = re.search(r"length\s*\((\w+)\)", net.metadata.get("ORIGINAL HEADER", "").lower())
        length_unit = _UNIT_WORDS.get(match[1] if match else "")
        notes += (
            [] if length_unit else [tr("The file names no length unit, so miles were assumed.")]
        )
        length_unit = length_unit or "mi"
    if distance_factor is None:
        distance_factor = net.number("DISTANCE FACTOR", 0)
    if toll_factor is None:
        toll_factor = net.number("TOLL FACTOR", 0)
    if links.toll.any() and not toll_factor:
        notes.append(tr("There is no toll factor, so the link tolls are not charged."))

    types = sorted(links.link_type.unique().tolist())
    network = {
        "path": "links.csv",
        "fields": {"road_type": "link_type"},
        "road_types": {"arterial": types},
        "units": {"length": length_unit},
        "defaults": {"direction": 1},
    }
    trips_path, node_path = (_sibling(path, kind) for kind in ("trips", "node"))
    if node_path.exists():
        links["WKT"], is_degrees = _lines(_File.read(node_path), links)
        network |= {"crs": "EPSG:4326"} if is_degrees else {}
    if trips_path.exists():
        demand = _trips(_File.read(trips_path), notes)
    else:
        demand = pd.DataFrame({"origin": [1], "destination": [1], "trips": [0]})
        notes.append(
            tr("{name} was not found. Put the trips into demand.csv.").format(name=trips_path.name)
        )
    # Nodes below the first through node may not be passed, whether they have trips or not.
    ids = np.intersect1d(
        np.arange(1, max(zone_count + 1, first_through)), links[["from_node", "to_node"]]
    )
    zones = pd.DataFrame({"zone_id": ids, "node_id": ids})
    if 1 < first_through <= zone_count:
        zones["through"] = (ids >= first_through).astype(int)
    document = {
        "format": 1,
        "name": re.sub(r"(?i)_net$", "", path.stem),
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
        "model": {
            "type": "equilibrium",
            "gap": 1e-4,
            "distance_min_per_km": distance_factor / KM_PER_UNIT[length_unit],
        },
        "scenarios": [{"name": "base", "tariff": {} if toll_factor else {"link_factor": 0}}],
    }
    tables = {"links.csv": links, "zones.csv": zones, "demand.csv": demand}
    return Imported(document, tables, [path, trips_path, node_path], notes)


def _sibling(path: Path, kind: str) -> Path:
    return path.with_name(re.sub(r"(?i)(_net)?$", f"_{kind}", path.stem, count=1) + path.suffix)


def _lines(nodes: _File, links: pd.DataFrame) -> tuple[list[str], bool]:
    """Straight lines as WKT, and whether the positions can only be longitude and latitude."""
    rows = [nodes.numbers(*line, 3) for line in nodes.lines if line[1][0].isdigit()]
    position = {int(row[0]): row[1:3] for row in rows}
    unknown = [np.nan, np.nan]
    ends = zip(links.from_node, links.to_node)
    lines = [
        line_wkt(np.array([position.get(a, unknown), position.get(b, unknown)])) for a, b in ends
    ]
    xy = np.array([[0, 0], *position.values()])[1:]
    return lines, len(xy) > 0 and bool(
        (np.abs(xy) <= (180, 90)).all() and np.ptp(xy, axis=0).max() < 5 and (xy % 1).any()
    )


def _trips(file: _File, notes: list[str]) -> pd.DataFrame:
    rows, origin = [], None
    for number, line in file.lines:
        if line.lower().startswith("origin"):
            origin = int(file.numbers(number, line[len("origin") :], 1)[0])
            continue
        values = file.numbers(number, line, 2)
        if origin is None or len(values) != 2 * line.count(":"):
            raise InputError(
                f'{file.name}, line {number}: expected "destination : trips;" under an "Origin" '
                "line. Correct it."
            )
        rows += [(origin, int(to), trips) for to, trips in zip(values[::2], values[1::2]) if trips]
    demand = pd.DataFrame(rows, columns=["origin", "destination", "trips"])
    total = demand.trips.sum()
    declared = file.number("TOTAL OD FLOW", total)
    if abs(total - declared) > 1e-4 * declared:
        notes.append(
            tr("{name} holds {total:,.1f} trips but declares {declared:,.1f}. Is it whole?").format(
                name=file.name, total=total, declared=declared
            )
        )
    return demand
