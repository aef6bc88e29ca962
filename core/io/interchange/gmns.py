"""Imports the General Modeling Network Specification."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ...base.arrays import Objects
from ...base.errors import Findings, InputError, listing
from ...base.i18n import tr
from ...study.sources import IGNORED, Source
from ...study.study import Study, VehicleClass
from ..cells import heading_key, id_order
from ..demand import read_demand
from ..geometry import read_lines
from ..guess import guess_road_type
from ..table import Table, open_table
from .imported import Imported, line_wkt

_LENGTH_UNITS = {
    **dict.fromkeys(("mile", "miles", "mi"), "mi"),
    **dict.fromkeys(("kilometer", "kilometers", "kilometre", "km"), "km"),
    **dict.fromkeys(("meter", "meters", "metre", "m"), "m"),
    **dict.fromkeys(("foot", "feet", "ft"), "ft"),
}
_SPEED_UNITS = {"mph": "mph", "kph": "km/h", "kmh": "km/h", "kmph": "km/h"}
_COLUMN_OF_FIELD = {
    "length": "length",
    "speed": "free_speed",
    "time": "free_flow_time",
    "capacity": "capacity",
    "lanes": "lanes",
    "toll": "toll",
    "alpha": "vdf_alpha",
    "beta": "vdf_beta",
}
_NOT_CARS = {"walk", "bike", "ped", "pedestrian", "bicycle", "transit", "bus", "rail", "none"}
_VALUE_OF_TIME = 30.0


def import_gmns(folder: Path, length_unit: str | None) -> Imported:
    findings = Findings()

    def table(name: str) -> Table:
        return open_table(Source(folder / name), f"GMNS {name}", findings)

    link, node = table("link.csv"), table("node.csv")
    config = {}
    if (folder / "config.csv").exists() and len((settings := table("config.csv")).frame):
        config = {heading_key(h): settings.labels(h)[0] for h in settings.frame.columns}
    has_geometry = (folder / "geometry.csv").exists()
    links = _links(link, node, table("geometry.csv") if has_geometry else None)
    demand_files = sorted(folder.glob("demand*.csv"))
    if not demand_files:
        findings.note(tr("There is no demand.csv. Put the trips into the new one."))
    tables, classes = {}, []
    for file in demand_files:
        name = file.stem.removeprefix("demand").strip("_- ") or "car"
        demand = read_demand(table(file.name), {}, VehicleClass(name, 1), Study())
        columns = {
            "origin": demand.origin,
            "destination": demand.destination,
            "trips": demand.trips[:, 0],
        }
        tables[file.name] = pd.DataFrame(columns)
        classes.append(
            {"name": name, "value_of_time": _VALUE_OF_TIME, "demand": {"path": file.name}}
        )
    zones = _zones(
        node, {z for t in tables.values() for z in (*t.origin, *t.destination)}, findings
    )
    if not classes:
        first = zones.zone_id[:1]
        tables["demand.csv"] = pd.DataFrame({"origin": first, "destination": first, "trips": 0})
        classes = [
            {"name": "car", "value_of_time": _VALUE_OF_TIME, "demand": {"path": "demand.csv"}}
        ]
    units = {
        "length": length_unit or _unit(config, "longlength", _LENGTH_UNITS, findings),
        "speed": _unit(config, "speed", _SPEED_UNITS, findings),
    }
    findings.raise_faults()

    road_types = _road_types(links, set(zones.node_id))
    network: dict[str, Any] = {"path": "links.csv", "road_types": road_types, "units": units}
    network |= {"capacity_per_lane": True, "defaults": {"lanes": 1}}
    if crs := config.get("crs"):
        network["crs"] = f"EPSG:{crs}" if crs.isdigit() else crs
    guesses = "; ".join(f"{kind} = {listing(values, 9)}" for kind, values in road_types.items())
    findings.note(
        tr(
            "Road types were guessed: {guesses}. The value of time, {value_of_time:g} a minute, "
            "is a placeholder."
        ).format(guesses=guesses, value_of_time=_VALUE_OF_TIME)
    )
    through = "connector" not in road_types
    if node.column("through") is not None:  # written by `tollscape export`
        zones["through"] = zones.node_id.map(
            dict(zip(_optional(node, "node_id"), _optional(node, "through")))
        )
    else:
        findings.note(
            tr("Routes may pass through the zones' nodes.")
            if through
            else tr("Routes may not pass through the zones' nodes.")
        )
    document = {
        "format": 1,
        "name": config.get("datasetname") or folder.resolve().name,
        "currency": config.get("currency", ""),
        "network": network,
        "zones": {"path": "zones.csv", "through": through},
        "slots": [{"name": "hour", "hours": 1}],
        "classes": classes,
        "model": {"type": "logit"},
        "scenarios": [{"name": "base", "tariff": {}}],
    }
    tables = {"links.csv": links, "zones.csv": zones, **tables}
    return Imported(document, tables, list(folder.iterdir()), findings.warnings + findings.notes)


def _unit(config: dict[str, str], key: str, units: dict[str, str], findings: Findings) -> str:
    word, default = heading_key(config.get(key, "")), next(iter(units.values()))
    if not word:
        findings.note(
            tr('config.csv gives no unit for "{key}", so {usual} was assumed.').format(
                key=key, usual=default
            )
        )
    elif word not in units:
        findings.fault(
            tr('config.csv: the unit "{word}" is not known. Use one of {listed}.').format(
                word=word, listed=listing(list(units), 20)
            )
        )
    return units.get(word, default)


def _optional(table: Table, name: str) -> Objects:
    heading = table.column(name)
    return np.full(len(table.frame), "", object) if heading is None else table.ids(heading)


def _links(link: Table, node: Table, geometry: Table | None) -> pd.DataFrame:
    ends = [link.ids(link.required(name)) for name in ("from_node_id", "to_node_id")]
    xy = np.column_stack([node.numbers(node.required(name)) for name in ("x_coord", "y_coord")])
    position = dict(zip(node.ids(node.required("node_id")), xy))
    link.fault(
        ~(np.isin(ends[0], list(position)) & np.isin(ends[1], list(position))),
        tr("a node is not in node.csv. Add it, or correct the link."),
    )
    link.findings.raise_faults()
    lines_by_id = (
        {}
        if geometry is None
        else dict(zip(_optional(geometry, "geometry_id"), read_lines(geometry)))
    )
    lines = []
    for drawn, key, flag, start, end in zip(
        read_lines(link), _optional(link, "geometry_id"), _optional(link, "dir_flag"), *ends
    ):
        parts = drawn or lines_by_id.get(key)
        line = np.concatenate(parts) if parts else np.array([position[start], position[end]])
        lines.append(line_wkt(line[::-1] if parts and flag == "-1" else line))
    is_two_way = np.isin([word.casefold() for word in _optional(link, "directed")], ("0", "false"))
    columns: dict[str, Any] = {
        "link_id": link.labels(link.required("link_id")),
        "from_node": ends[0],
        "to_node": ends[1],
        "road_type": _optional(
            link, "facility_type" if link.column("facility_type") else "link_type"
        ),
        "direction": np.where(is_two_way, 0, 1),
    }
    columns |= {
        field: link.numbers(h)
        for field, name in _COLUMN_OF_FIELD.items()
        if (h := link.column(name))
    }
    uses = [set(re.findall(r"\w+", cell.casefold())) for cell in _optional(link, "allowed_uses")]
    is_closed = np.array([bool(modes) and modes <= _NOT_CARS for modes in uses])
    link.warn(is_closed, tr("cars may not use this link, so it is left out."))
    columns["road_type"] = np.where(is_closed, IGNORED, columns["road_type"])
    return pd.DataFrame({**columns, "closed_to": _optional(link, "closed_to"), "WKT": lines})


def _zones(node: Table, trip_zones: set[str], findings: Findings) -> pd.DataFrame:
    """GMNS says which zone a node lies in, but not always which node is the zone's centroid."""
    nodes = pd.DataFrame(
        {name: _optional(node, name) for name in ("node_id", "zone_id", "node_type")}
    )
    is_marked = nodes.node_type.str.casefold().str.contains("centroid")
    preference = 2 * is_marked + (nodes.node_id == nodes.zone_id)
    nodes = nodes.assign(preference=preference).sort_values(
        "preference", ascending=False, kind="stable"
    )
    zoned, ids = nodes[nodes.zone_id != ""], set(nodes.node_id)
    is_sure = (zoned.preference > 0) | ~zoned.zone_id.duplicated(keep=False)
    sure = zoned[is_sure].drop_duplicates("zone_id")
    centroid = {
        **{zone: zone for zone in trip_zones & ids},
        **dict(zip(sure.zone_id, sure.node_id)),
    }
    if missing := sorted(trip_zones - set(centroid), key=id_order):
        findings.fault(
            tr(
                "node.csv names no centroid for zone {listed}. Give one node that zone_id "
                'and the node_type "centroid".'
            ).format(listed=listing(missing))
        )
    if not centroid:
        raise InputError(tr('node.csv has no zones. Give the centroids a "zone_id".'))
    zones = sorted(centroid, key=id_order)
    return pd.DataFrame({"zone_id": zones, "node_id": [centroid[zone] for zone in zones]})


def _road_types(links: pd.DataFrame, centroids: set[str]) -> dict[str, list[str]]:
    """Guessed from the names; a type whose links all end at a centroid is a connector."""
    at_centroid = links.from_node.isin(centroids) != links.to_node.isin(centroids)
    types: dict[str, list[str]] = {}
    for value, share in at_centroid.groupby(links.road_type).mean().items():
        kind = IGNORED if value == IGNORED else guess_road_type(value)
        is_connector = kind == "arterial" and share > 0.95 and not at_centroid.all()
        types.setdefault("connector" if is_connector else kind, []).append(value)
    return types
