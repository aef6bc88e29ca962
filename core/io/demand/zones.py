"""The zone table: each zone's id, and its node id or its position."""

from __future__ import annotations

from collections.abc import Set
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from pyproj import CRS

from ...base.arrays import Bools, Floats, Objects
from ...base.errors import Findings, InputError
from ...base.i18n import tr
from ...base.limits import check_count
from ...study.sources import ZoneSource
from ..cells import id_text
from ..tables.geometry import read_crs, read_shapes
from ..tables.table import Table, open_table
from ..vocabulary import candidates

_YES_OR_NO = {"1": True, "yes": True, "true": True, "0": False, "no": False, "false": False}


@dataclass(frozen=True)
class ZoneTable:
    """`node_id` is "" for a zone that attaches by position; `xy` is NaN where it has none."""

    table: Table
    zone_id: Objects
    node_id: Objects
    xy: Floats  # [zone, 2]
    through: Bools
    crs: CRS | None


def read_zones(source: ZoneSource, findings: Findings, od_zones: Set[str]) -> ZoneTable:
    """Read the zones. `od_zones` are the OD tables' ids, which help to tell the column of ids."""
    table = open_table(source, tr("zone table"), findings)
    if not len(table.frame):
        raise InputError(tr("{name} has no zones. Check its filter.").format(name=table.name))
    check_count("zones", len(table.frame), table.name)
    node_heading = _node_column(table)
    id_heading = _id_column(table, od_zones)
    zone_id = table.ids(id_heading)
    table.fault(zone_id == "", tr("the zone id is blank. Fill it in."))
    message = tr(
        "the zone id is used twice. Give each zone one row, dissolving its parts if need be."
    )
    table.fault(pd.Index(zone_id).duplicated() & (zone_id != ""), message, id_heading)
    node_id = np.full(len(zone_id), "", object) if node_heading is None else table.ids(node_heading)
    xy = np.full((len(zone_id), 2), np.nan)
    for row, shape in enumerate(read_shapes(table)):
        if shape is not None and not node_id[row]:
            # Unlike the centroid, this point is inside a crescent too.
            xy[row] = shape.representative_point().coords[0][:2]
    message = tr("the zone has neither a node id nor a geometry. Give it one.")
    table.fault((node_id == "") & np.isnan(xy[:, 0]), message)
    through = np.full(len(zone_id), source.through)
    if (heading := table.find("through", source.fields)) is not None:
        words = [word.casefold() for word in table.ids(heading)]
        meaning = {"": source.through, **_YES_OR_NO}
        table.fault(~np.isin(words, list(meaning)), tr("write 1 or 0 for through."), heading)
        through = np.array([meaning.get(word, False) for word in words])
    table.account.totals[tr("zones")] = len(zone_id)
    return ZoneTable(table, zone_id, node_id, xy, through, read_crs(table))


def _node_column(table: Table) -> Any:
    """Find the node ids. Beside a geometry, any but `node_id` may be of another network."""
    fields = table.source.fields
    is_drawn = any(table.column(name) is not None for name in ("geometry", "wkt"))
    if not is_drawn or "node_id" in fields or table.column("node_id") is not None:
        return table.find("node_id", fields)
    for heading in candidates(table.frame.columns, "node_id")[:1]:
        message = tr(
            '{name}: the column "{column}" is not used. If it holds the {field}, '
            'name it under "fields"; if not, set that field to null.'
        )
        table.findings.warn(
            "unread-data", message.format(name=table.name, column=heading, field="node_id")
        )
    return None


def _id_column(table: Table, od_zones: Set[str]) -> Any:
    fields = table.source.fields
    if "zone_id" in fields or table.column("zone_id") is not None:
        return table.need("zone_id", fields)
    ids = {h: list(map(id_text, table.frame[table.column(h)])) for h in table.unread() if h != ""}
    named = candidates(ids, "zone_id")
    if not named:
        return table.required("zone_id")
    fitting = [
        heading
        for heading in dict.fromkeys([*named, *(ids if od_zones else ())])
        if od_zones <= set(ids[heading]) and len(set(ids[heading])) == len(table.frame)
    ]
    heading = fitting[0] if fitting and fitting[0] in named else named[0]
    for alternative in fitting:
        if ids[alternative] != ids[heading]:
            table.warn_of_guess("zone_id", heading, alternative)
    table.take("zone_id", heading, fields)
    return heading
