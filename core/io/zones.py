"""The zone table: each zone's id, and its node id or its position."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from pyproj import CRS

from ..base.arrays import Bools, Floats, Objects
from ..base.errors import Findings, InputError
from ..base.i18n import tr
from ..base.limits import check_count
from ..study.sources import ZoneSource
from .geometry import read_crs, read_shapes
from .guess import guess_fields
from .table import Table, open_table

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


def read_zones(source: ZoneSource, findings: Findings) -> ZoneTable:
    table = open_table(source, tr("zone table"), findings)
    if not len(table.frame):
        raise InputError(tr("{name} has no zones. Check its filter.").format(name=table.name))
    check_count("zones", len(table.frame), table.name)
    fields = {**guess_fields(table.frame.columns, ["zone_id"]), **source.fields}
    id_heading = table.required("zone_id", fields)
    zone_id = table.ids(id_heading)
    table.fault(zone_id == "", tr("the zone id is blank. Fill it in."))
    table.fault(
        pd.Index(zone_id).duplicated() & (zone_id != ""),
        tr("the zone id is used twice. Give each zone one row, dissolving its parts if need be."),
        id_heading,
    )
    node_heading = table.column("node_id", source.fields)
    node_id = np.full(len(zone_id), "", object) if node_heading is None else table.ids(node_heading)
    xy = np.full((len(zone_id), 2), np.nan)
    for row, shape in enumerate(read_shapes(table)):
        if shape is not None and not node_id[row]:
            # Unlike the centroid, this point is inside a crescent too.
            xy[row] = shape.representative_point().coords[0][:2]
    table.fault(
        (node_id == "") & np.isnan(xy[:, 0]),
        tr("the zone has neither a node id nor a geometry. Give it one."),
    )
    through = np.full(len(zone_id), source.through)
    if (heading := table.column("through", source.fields)) is not None:
        words = [word.casefold() for word in table.ids(heading)]
        meaning = {"": source.through, **_YES_OR_NO}
        table.fault(~np.isin(words, list(meaning)), tr("write 1 or 0 for through."), heading)
        through = np.array([meaning.get(word, False) for word in words])
    return ZoneTable(table, zone_id, node_id, xy, through, read_crs(table))
