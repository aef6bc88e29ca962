"""A table of node positions, from which links with no geometry are drawn."""

from __future__ import annotations

from typing import Any

import numpy as np
from pyproj import CRS, Transformer

from ...base.account import BY_VALUES
from ...base.arrays import Floats, Objects, objects
from ...base.errors import Findings, listing
from ...base.i18n import tr
from ...study.sources import Source
from ..cells import id_text
from ..tables.geometry import read_crs, read_shapes
from ..tables.table import Table, open_table


def with_straight_lines(
    parts: Objects,
    end_ids: tuple[Objects, Objects],
    crs: CRS | None,
    source: Source,
    findings: Findings,
) -> tuple[Objects, CRS | None]:
    """Return the links' lines and their CRS, which is the node table's if the links have none."""
    table = open_table(source, tr("node table"), findings)
    link_ends, node_crs = {*end_ids[0], *end_ids[1]}, read_crs(table)
    xy, coordinate_headings = _coordinates(table)
    if crs is not None and node_crs is not None and crs != node_crs:
        transform = Transformer.from_crs(node_crs, crs, always_xy=True).transform
        xy = np.column_stack(transform(*xy.T.tolist()))
    ids = table.ids(_id_heading(table, link_ends, coordinate_headings))
    is_placed = np.isfinite(xy).all(axis=1)
    table.skip(~is_placed, tr("no position"))
    ids, xy = ids[is_placed], xy[is_placed]
    position = dict(zip(ids, xy))
    text = tr("a later row puts this node elsewhere, and is used. Remove one of them.")
    table.warn(
        "repeated-rows",
        np.array([(position[node] != point).any() for node, point in zip(ids, xy)], bool),
        text,
    )
    table.account.totals[tr("nodes")] = len(position)
    if unplaced := sorted(link_ends - set(position)):
        text = tr("{name} has no position for node {listed}. Add it to draw its links.")
        findings.warn("missing-data", text.format(name=table.name, listed=listing(unplaced)))
    lines = [
        drawn or ([np.array([position[a], position[b]])] if {a, b} <= position.keys() else [])
        for drawn, a, b in zip(parts, *end_ids)
    ]
    return objects(lines), node_crs if crs is None else crs


def _coordinates(table: Table) -> tuple[Floats, list[Any]]:
    """Read `xy[row, 2]` from two columns, or else from points; with the columns' headings."""
    fields = table.source.fields
    has_columns = any(table.find(axis, fields) is not None for axis in "xy")
    if not has_columns and any(shapes := read_shapes(table)):
        points = [shape.centroid.coords[0][:2] if shape else (np.nan, np.nan) for shape in shapes]
        return np.array(points), []
    headings = [table.need(axis, fields) for axis in "xy"]
    return np.column_stack([table.numbers(heading) for heading in headings]), headings


def _id_heading(table: Table, link_ends: set[str], coordinate_headings: list[Any]) -> Any:
    """Find the column with a usual name; or else the one that holds most of the links' node ids."""
    if (heading := table.find("node_id", table.source.fields)) is not None:
        return heading
    others = [
        name for name in table.frame.columns if name not in ("geometry", *coordinate_headings)
    ]
    ids = {name: list(map(id_text, table.frame[name])) for name in others}
    matches = {name: len(link_ends.intersection(ids[name])) for name in others}
    heading = max(others, key=matches.__getitem__) if others else table.required("node_id")
    table.account.take("node_id", heading, BY_VALUES)
    for name in others:
        if matches[name] == matches[heading] > 0 and ids[name] != ids[heading]:
            table.warn_of_guess("node_id", heading, name)
    return heading
