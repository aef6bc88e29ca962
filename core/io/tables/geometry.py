"""The shapes of a table, from its geometry or its WKT column, and their CRS."""

from __future__ import annotations

import contextlib
import re
from typing import Any

import geopandas as gpd
import numpy as np
from pyproj import CRS
from pyproj.exceptions import CRSError
from shapely import wkt
from shapely.errors import ShapelyError
from shapely.ops import linemerge

from ...base.arrays import Floats, Objects, batches, objects
from ...base.errors import InputError
from ...base.i18n import tr
from ..cells import clean_text
from ..formats.shapely_bulk import line_xy, to_wkb
from .table import Table

_LINES_PER_TICK = 5000
_WKT = re.compile(
    r"(?i)(MULTI|POINT|LINESTRING|POLYGON|GEOMETRYCOLLECTION)[\w\s(),.+-]*(\)|EMPTY)", re.ASCII
)
_EXTRA_AXES = re.compile(r"([(,]\s*[^\s(),]+\s+[^\s(),]+)(?:\s+[^\s(),]+){1,2}(?=\s*[,)])")


def read_crs(table: Table) -> CRS | None:
    """Return the study's `crs`, or else the file's own, which may be missing or wrong."""
    if table.source.crs is None:
        return table.frame.crs if _has_geometry(table) else None
    code = table.source.crs
    try:
        return CRS.from_user_input(int(code) if code.isdigit() else code)
    except CRSError as error:
        message = tr('{name}: the CRS "{given}" is not known. Give one such as EPSG:4326.')
        raise InputError(message.format(name=table.name, given=code)) from error


def read_shapes(table: Table) -> list[Any]:
    """Read a shapely geometry for each row, or None where it has none."""
    if _has_geometry(table):
        shapes = list(table.frame.geometry.array)
    else:
        heading = table.column("wkt") or table.column("geometry")
        table.take("geometry", heading, {})
        cells = [None] * len(table.frame) if heading is None else table.frame[heading]
        shapes, unreadable = [], np.zeros(len(table.frame), bool)
        for row, cell in enumerate(cells):
            # An older GEOS knows no M values, and none of them or of Z is needed here.
            text = _EXTRA_AXES.sub(
                r"\1", re.sub(r"(?i)^SRID=\d+;|\s*Z?M?\s*(?=\()", "", clean_text(cell))
            )
            shapes.append(None)
            if _WKT.fullmatch(text):
                with contextlib.suppress(ShapelyError):
                    shapes[row] = wkt.loads(text)
            unreadable[row] = bool(text) and shapes[row] is None
        table.fault(unreadable, tr("the geometry is not valid WKT. Export it again."), heading)
    return [None if shape is None or shape.is_empty else shape for shape in shapes]


def read_lines(table: Table) -> Objects:
    """Read the list of each row's separate lines, each as `xy[vertex, 2]`."""
    shapes = read_shapes(table)
    parts = []
    for batch in batches(len(shapes), _LINES_PER_TICK):
        table.findings.tick()
        blobs = iter(to_wkb([shape for shape in shapes[batch] if shape is not None]))
        parts += [[] if s is None else _parts(s, line_xy(next(blobs))) for s in shapes[batch]]
    table.fault(
        np.array([shape is not None and not lines for shape, lines in zip(shapes, parts)], bool),
        tr(
            "the geometry is not a line with finite coordinates. Choose a line layer, or redraw it."
        ),
    )
    return objects(parts)


def _has_geometry(table: Table) -> bool:
    return isinstance(table.frame, gpd.GeoDataFrame) and any(table.frame.dtypes == "geometry")


def _parts(shape: Any, xy: Floats | None = None) -> list[Floats]:
    if xy is None and shape.geom_type in ("LineString", "LinearRing"):
        xy = np.asarray(shape.coords)[:, :2]
    if xy is not None:
        return [xy] if len(xy) > 1 and np.isfinite(xy).all() else []
    parts = [xy for part in getattr(shape, "geoms", ()) if not part.is_empty for xy in _parts(part)]
    merged = linemerge([xy.tolist() for xy in parts]) if len(parts) > 1 else None
    if merged is None or merged.geom_type != "LineString":
        return parts
    # Merging may turn the line round; its first part says which way it was drawn.
    whole = np.asarray(merged.coords)
    start, following = (np.abs(whole - point).sum(axis=1).argmin() for point in parts[0][:2])
    return [whole if start <= following else whole[::-1]]
