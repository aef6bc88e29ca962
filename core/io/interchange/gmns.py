"""Imports the General Modeling Network Specification."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from pyproj import CRS
from pyproj.exceptions import CRSError

from ...base.arrays import Floats
from ...base.errors import Findings, listing
from ...base.i18n import tr
from ...study.sources import IGNORED, DemandSource, Source
from ...study.study import Study, VehicleClass
from ..cells import heading_key, id_order
from ..demand.od_tables import read_demand
from ..roads.length_units import guess_length_unit
from ..saving.earlier_files import is_earlier_file
from ..tables.guess import guess_road_type
from ..tables.table import Table, open_table
from ..vocabulary import is_total
from .gmns_links import NOT_CARS, apply_uses, optional_ids, read_gmns_links, warn_of_unread_columns
from .gmns_movements import read_movements
from .imported import NEW_MODEL, Imported, guess_crs, line_wkt, unstated_length_unit

_LENGTH_UNITS = {
    **dict.fromkeys(("mile", "miles", "mi"), "mi"),
    **dict.fromkeys(("kilometer", "kilometers", "kilometre", "kilometres", "km"), "km"),
    **dict.fromkeys(("meter", "meters", "metre", "metres", "m"), "m"),
    **dict.fromkeys(("foot", "feet", "ft"), "ft"),
}
_SPEED_UNITS = {
    **dict.fromkeys(("mph", "mih", "mileperhour", "milesperhour"), "mph"),
    **dict.fromkeys(("kph", "kmh", "kmph", "kmhr", "kilometersperhour"), "km/h"),
    **dict.fromkeys(("mps", "ms"), "m/s"),
}
# Tables that change where or when traffic may go, or its delay.
_UNREAD_TABLES = ("movement_tod", "link_tod", "link_type", "segment", "segment_tod", "lane_tod")
_CLASS_COLUMNS = ("class", "vehicle_class", "vehicle_type", "agent_type", "mode_type", "mode")
_VALUE_OF_TIME = 30.0


class _Folder:
    """A GMNS folder, whose tables may be named in any case, and in the plural."""

    def __init__(self, path: Path, findings: Findings) -> None:
        self.path, self.findings = path, findings
        self.files = sorted(file for file in path.iterdir() if file.suffix.lower() == ".csv")

    def find(self, name: str) -> Path | None:
        stems = (name, f"{name}s")
        return next((f for stem in stems for f in self.files if f.stem.lower() == stem), None)

    def open(self, path: Path) -> Table:
        is_demand = "demand" in path.stem.lower()
        table = open_table(
            Source(path), f"GMNS {path.stem}", self.findings, may_be_matrix=is_demand
        )
        table.frame = table.frame.mask(table.frame.isin(["NaN", "nan", "NULL"]), "")  # GMNS's blank
        return table

    def required(self, name: str) -> Table:
        return self.open(self.find(name) or self.path / f"{name}.csv")

    def optional(self, name: str) -> Table | None:
        return None if (path := self.find(name)) is None else self.open(path)


def import_gmns(
    path: Path, length_unit: str | None, tick: Callable[[], None] = lambda: None
) -> Imported:
    findings = Findings(tick)
    folder = _Folder(path, findings)
    link, node, config = folder.required("link"), folder.required("node"), _config(folder)
    links, lines = read_gmns_links(link, node, folder.optional("geometry"))
    file_names, demand = _demand(folder)
    trip_zones = {zone for table in demand.values() for zone in (*table.origin, *table.destination)}
    zones = _zones(node, trip_zones, findings)
    network = _network(links, lines, config, length_unit, findings)
    findings.raise_faults()
    if not demand:
        findings.note(tr("There is no demand.csv. Put the trips into the new one."))
        file_names["car"] = "demand.csv"
        first = list(zones.zone_id[:1]) or list(links.from_node[:1])
        demand["car"] = pd.DataFrame({"origin": first, "destination": first, "trips": 0})
    use_groups = folder.optional("use_group")
    links = apply_uses(links, link, use_groups, list(demand))
    warn_of_unread_columns(link)
    if unread := [file.name for file in map(folder.find, _UNREAD_TABLES) if file]:
        text = tr("These tables were not read: {listed}.")
        findings.warn("unread-data", text.format(listed=listing(unread, 9)))
    link.account.units |= network["units"]
    link.account.totals[tr("one-way roads")] = int((links.direction == 1).sum())
    link.account.totals[tr("two-way roads")] = int((links.direction == 0).sum())

    network["road_types"] = road_types = _road_types(links, set(zones.node_id))
    guesses = "; ".join(f"{kind} = {listing(values, 9)}" for kind, values in road_types.items())
    message = tr(
        "Road types were guessed: {guesses}. The value of time, {value_of_time:g} a minute, is a "
        "placeholder."
    )
    findings.note(message.format(guesses=guesses, value_of_time=_VALUE_OF_TIME))
    through = "connector" not in road_types
    tables = {"links.csv": links.assign(WKT=list(map(line_wkt, lines)))}
    if (movement := folder.optional("movement")) is not None and len(movement.frame):
        centroids = set() if through else set(zones.node_id)
        if len(turns := read_movements(movement, links, use_groups, list(demand), centroids)):
            tables["turns.csv"], network["turns"] = turns, "turns.csv"
    if zones.empty:
        message = tr(
            "node.csv names no zones, so zones and trips are still to be given. Until there is a "
            "zone layer, the OD table's ids are node ids."
        )
        findings.note(message)
    else:
        tables["zones.csv"] = _with_through(zones, node, through)
    tables |= {file_names[name]: table for name, table in demand.items()}
    document = {
        "format": 1,
        "name": config.get("datasetname") or path.resolve().name,
        "currency": config.get("currency", ""),
        "network": network,
        "zones": {"through": True} if zones.empty else {"path": "zones.csv", "through": through},
        "slots": [{"name": "hour", "hours": 1}],
        "classes": [
            {"name": name, "value_of_time": _VALUE_OF_TIME, "demand": {"path": file_name}}
            for name, file_name in file_names.items()
        ],
        "model": dict(NEW_MODEL),
        "scenarios": [{"name": "base", "tariff": {}}],
    }
    return Imported(document, tables, list(path.iterdir()), findings)


def _config(folder: _Folder) -> dict[str, str]:
    table = folder.optional("config")
    if table is None or table.frame.empty:
        return {}
    text = tr("only the first row of settings is read.")
    table.warn("rows-left-out", np.arange(len(table.frame)) > 0, text)
    folder.findings.accounts.remove(table.account)  # its settings show in the links' account
    return {heading_key(heading): table.labels(heading)[0] for heading in table.frame.columns}


def is_demand_file(file: Path) -> bool:
    """Tell whether an import reads it as trips. One that an export has set aside is not."""
    name = file.name.lower()
    return name.startswith("demand") and name.endswith(".csv") and not is_earlier_file(file)


def _demand(folder: _Folder) -> tuple[dict[str, str], dict[str, pd.DataFrame]]:
    """Read each class's file name and trips. Its name is from its file or a column of classes."""
    file_names: dict[str, str] = {}
    tables = {}
    files = list(filter(is_demand_file, folder.files))
    for file in files:
        table, name = folder.open(file), file.stem[len("demand") :].strip("_- ") or "car"
        heading, names = _class_column(table) if len(files) == 1 else (None, [])
        new_files = {name: f"demand_{name}.csv" for name in names}
        new_files = new_files or {file.stem if name in file_names else name: file.name}
        source = DemandSource(fields={"class": heading} if names else {})
        classes = tuple(VehicleClass(name, 1, demand=source) for name in new_files)
        for name, demand in read_demand(table, classes, Study(classes=classes)).items():
            ends = {"origin": demand.origin, "destination": demand.destination}
            tables[name] = pd.DataFrame({**ends, "trips": demand.trips[:, 0]})
        file_names |= new_files
    return file_names, tables


def _class_column(table: Table) -> tuple[Any, list[str]]:
    """Find the column of classes and its motor vehicles, if they can serve as file names."""
    for heading in filter(None, map(table.column, _CLASS_COLUMNS)):
        cells = dict.fromkeys(cell.casefold() for cell in table.ids(heading))
        names = [name for name in cells if name not in NOT_CARS and not is_total(name)]
        if len(cells) > 1 and all(re.fullmatch(r"\w[\w +-]{0,30}", name) for name in names):
            return heading, names
    return None, []


def _network(
    links: pd.DataFrame,
    lines: list[Floats],
    config: Mapping[str, str],
    length_unit: str | None,
    findings: Findings,
) -> dict[str, Any]:
    """Make the study's `network`, but for its road types."""
    lengths = links["length"].to_numpy() if "length" in links else np.full(len(links), np.nan)
    crs = config.get("crs") or guess_crs(lengths, lines, findings)
    crs = f"EPSG:{crs}" if crs and crs.isdigit() else crs
    try:
        known_crs = CRS.from_user_input(crs) if crs else None
    except CRSError:  # the study keeps it, and the check names it
        known_crs = None
    declared = length_unit or _unit(config, "longlength", _LENGTH_UNITS, findings)
    length_unit = declared or unstated_length_unit(lengths, lines, known_crs, findings)
    fitting = guess_length_unit(lengths, lines, known_crs) if declared and known_crs else None
    if fitting not in (None, length_unit):
        text = tr(
            "The lengths were read in {unit}, but they look like {fitting}. If they are, import "
            "again with --length-unit {fitting}."
        )
        findings.warn("doubtful-unit", text.format(unit=length_unit, fitting=fitting))
    speed_unit = _unit(config, "speed", _SPEED_UNITS, findings)
    if speed_unit is None:
        speed_unit = "km/h" if length_unit in ("km", "m") else "mph"
        message = tr('config.csv gives no unit for "{key}", so {usual} was assumed.')
        findings.note(message.format(key="speed", usual=speed_unit))
    return {
        "path": "links.csv",
        "units": {"length": length_unit, "speed": speed_unit},
        "capacity_per_lane": True,
        "defaults": {"lanes": 1},
        **({"crs": crs} if crs else {}),
    }


def _unit(
    config: Mapping[str, str], key: str, units: Mapping[str, str], findings: Findings
) -> str | None:
    word = heading_key(config.get(key, ""))
    if word and word not in units:
        message = tr('config.csv: the unit "{word}" is not known. Use one of {listed}.')
        findings.fault(message.format(word=word, listed=listing(list(units), 20)))
    return units.get(word)


def _with_through(zones: pd.DataFrame, node: Table, through: bool) -> pd.DataFrame:
    if node.column("through") is not None:  # written by `tollscape export`
        by_node = dict(zip(optional_ids(node, "node_id"), optional_ids(node, "through")))
        return zones.assign(through=zones.node_id.map(by_node))
    node.findings.note(
        tr("Routes may pass through the zones' nodes.")
        if through
        else tr("Routes may not pass through the zones' nodes.")
    )
    return zones


def _zones(node: Table, trip_zones: set[str], findings: Findings) -> pd.DataFrame:
    """Choose each zone's centroid. GMNS says which zone a node lies in, but not always that."""
    nodes = pd.DataFrame(
        {name: optional_ids(node, name) for name in ("node_id", "zone_id", "node_type")}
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
    if guessed := sorted((trip_zones & ids) - set(sure.zone_id), key=id_order):
        text = tr(
            "node.csv names no centroid for zone {listed}, so the node of the same id was taken. "
            "Check it in zones.csv."
        )
        findings.warn("doubtful-zones", text.format(listed=listing(guessed)))
    if missing := sorted(trip_zones - set(centroid), key=id_order):
        message = tr(
            "node.csv names no centroid for zone {listed}. Give one node that zone_id and the "
            'node_type "centroid".'
        )
        findings.fault(message.format(listed=listing(missing)))
    node.account.totals[tr("zones")] = len(centroid)
    zones = sorted(centroid, key=id_order)
    return pd.DataFrame({"zone_id": zones, "node_id": [centroid[zone] for zone in zones]})


def _road_types(links: pd.DataFrame, centroids: set[str]) -> dict[str, list[str]]:
    """Guess road types by name; a type whose links all end at a centroid is a connector."""
    at_centroid = links.from_node.isin(centroids) != links.to_node.isin(centroids)
    types: dict[str, list[str]] = {}
    for value, share in at_centroid.groupby(links.road_type).mean().items():
        kind = IGNORED if value == IGNORED else guess_road_type(value)
        is_connector = kind == "arterial" and share > 0.95 and not at_centroid.all()
        types.setdefault("connector" if is_connector else kind, []).append(value)
    return types
