"""The road table in our names and units, one row a feature."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from pyproj import CRS

from ..arrays import Bools, Floats, Ints, Objects
from ..errors import Findings, InputError, listing
from ..study.sources import (
    IGNORED,
    KM_PER_UNIT,
    KMH_PER_UNIT,
    LINK_FIELDS,
    MIN_PER_UNIT,
    ROAD_TYPES,
    NetworkSource,
)
from .cells import clean_text, id_text
from .geometry import read_crs, read_lines
from .guess import guess_fields
from .table import Table, open_table

# The BPR curve of the JSCE's 2003 manual.
DEFAULT_ALPHA = 0.48
DEFAULT_BETA = 2.82
_DIRECTIONS = {"1": 1, "+1": 1, "0": 0, "-1": -1, "−1": -1}


@dataclass(frozen=True)
class LinkTable:
    """NaN marks a length that is to be measured, or a time that follows from the speed."""

    table: Table
    crs: CRS | None
    lines: list[Floats | None]
    link_id: Objects
    end_ids: tuple[Objects, Objects] | None
    road_type: Objects
    direction: Ints
    length_km: Floats
    time_min: Floats
    speed_kmh: Floats
    capacity_pcu_h: Floats
    alpha: Floats
    beta: Floats
    toll: Floats
    closed: Bools  # [link, class]


def read_links(source: NetworkSource, class_names: Sequence[str], findings: Findings) -> LinkTable:
    table = open_table(source, "road network", findings)
    heading = _headings(table, source)
    road_type = _road_types(table, source, heading["road_type"])
    link_id = np.arange(1, len(road_type) + 1).astype(str).astype(object)
    if heading["link_id"] is not None:
        link_id = table.ids(heading["link_id"])
    kept = road_type != IGNORED
    table.frame, road_type, link_id = table.frame[kept], road_type[kept], link_id[kept]
    if not kept.any():
        raise InputError(f"{table.name} has no roads. Check its filter and the road types.")

    def values(field: str, fallback: float = np.nan) -> Floats:
        default = _default(source, field, road_type, fallback)
        if heading[field] is None:
            return default
        own = table.numbers(heading[field])
        table.fault(own < 0, f"the {field} is negative. Correct it.", heading[field])
        return np.where(np.isnan(own), default, own)

    time_min = values("time") * MIN_PER_UNIT[source.units.time]
    speed_kmh = values("speed") * KMH_PER_UNIT[source.units.speed]
    table.fault(
        np.isnan(time_min) & (np.isnan(speed_kmh) | (speed_kmh == 0)),
        "there is neither a time nor a speed above 0. Choose the field that holds one, "
        "fill it in, or set a default speed.",
    )
    capacity = values("capacity")
    table.fault(
        np.isnan(capacity) | (capacity == 0),
        "there is no capacity above 0. Choose the field that holds it, fill it in, "
        "or set a default capacity.",
    )
    if source.capacity_per_lane:
        lanes = values("lanes")
        table.fault(
            np.isnan(lanes) | (lanes == 0),
            "capacity is per lane, but there are no lanes. Choose the field that holds them, "
            "fill it in, or set a default.",
        )
        capacity = capacity * lanes
    return LinkTable(
        table=table,
        crs=read_crs(table),
        lines=read_lines(table),
        link_id=link_id,
        end_ids=_end_ids(table, heading["from_node"], heading["to_node"]),
        road_type=road_type,
        direction=_directions(
            table, heading["direction"], _default(source, "direction", road_type, 1)
        ),
        length_km=values("length") * KM_PER_UNIT[source.units.length],
        time_min=time_min,
        speed_kmh=speed_kmh,
        capacity_pcu_h=capacity,
        alpha=values("alpha", DEFAULT_ALPHA),
        beta=values("beta", DEFAULT_BETA),
        toll=values("toll", 0.0),
        closed=_closures(table, heading["closed_to"], class_names),
    )


def _headings(table: Table, source: NetworkSource) -> dict[str, Any]:
    faults, heading = Findings(), {}
    for field in LINK_FIELDS:
        with faults.gathering():
            heading[field] = table.column(field, source.fields)
    faults.raise_faults()
    # These change the answer without any error if they are overlooked.
    unused = [name for name in table.frame.columns if name not in heading.values()]
    for field, name in guess_fields(
        unused, ("road_type", "direction", "toll", "closed_to")
    ).items():
        if heading[field] is None and field not in {*source.fields, *source.defaults}:
            table.findings.warn(
                f'{table.name}: the column "{name}" is not used. If it holds the {field}, '
                'name it under "fields".'
            )
    return heading


def _default(source: NetworkSource, field: str, road_type: Objects, fallback: float) -> Floats:
    given = source.defaults.get(field, {})
    if isinstance(given, Mapping):
        return np.array([given.get(kind, fallback) for kind in road_type], float)
    return np.full(len(road_type), float(given))


def _road_types(table: Table, source: NetworkSource, heading: Any) -> Objects:
    default = source.defaults.get("road_type")
    if heading is None:
        return np.full(len(table.frame), default or "arterial", object)
    listed: dict[str, str] = {}
    for ours, values in source.road_types.items():
        for value in values:
            if listed.setdefault(id_text(value).casefold(), ours) != ours:
                table.findings.fault(f'"road_types" lists "{value}" under two types. Keep one.')
    meaning = {"": default, **{kind: kind for kind in (*ROAD_TYPES, IGNORED)}, **listed}
    theirs = table.ids(heading)
    ours_by_row = np.array([meaning.get(value.casefold()) or "" for value in theirs], object)
    unknown = ours_by_row == ""
    names = [f'"{value}"' for value in sorted(set(theirs[unknown]))]
    table.fault(
        unknown,
        f"the road type {listing(names, 12)} has no meaning yet. Under road types, make each "
        f"value one of {', '.join(ROAD_TYPES)} or {IGNORED}.",
    )
    return ours_by_row


def _end_ids(table: Table, from_heading: Any, to_heading: Any) -> tuple[Objects, Objects] | None:
    if from_heading is None and to_heading is None:
        return None
    if from_heading is None or to_heading is None:
        raise InputError(
            f"{table.name} has only one of from_node and to_node. Give both, or neither so that "
            "the lines' ends make the nodes."
        )
    from_ids, to_ids = table.ids(from_heading), table.ids(to_heading)
    table.fault((from_ids == "") | (to_ids == ""), "a node id is blank. Fill it in.")
    return from_ids, to_ids


def _directions(table: Table, heading: Any, default: Floats) -> Ints:
    if heading is None:
        return default.astype(np.intp)
    cells = table.ids(heading)
    own = np.array([_DIRECTIONS.get(cell.casefold(), np.nan) for cell in cells], float)
    table.fault(
        np.isnan(own) & (cells != ""),
        "the direction is not known. Use 1 (as drawn), -1 (against it) or 0 (both ways).",
        heading,
    )
    return np.where(np.isnan(own), default, own).astype(np.intp)


def _closures(table: Table, heading: Any, class_names: Sequence[str]) -> Bools:
    closed = np.zeros((len(table.frame), len(class_names)), bool)
    if heading is None:
        return closed
    position = {clean_text(name).casefold(): index for index, name in enumerate(class_names)}
    unknown = np.zeros(len(closed), bool)
    for row, cell in enumerate(table.ids(heading)):
        for name in filter(None, re.split(r"\s*[,;|、]\s*", cell.casefold())):
            if name in position:
                closed[row, position[name]] = True
            else:
                unknown[row] = True
    table.warn(
        unknown,
        f"closed to a class that the study does not have, which has no effect. Its classes are "
        f"{listing(class_names)}.",
        heading,
    )
    return closed
