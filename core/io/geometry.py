"""The shapes of a table, from its geometry or its WKT column, and their CRS."""

from __future__ import annotations

from typing import Any

import geopandas as gpd
import numpy as np
from pyproj import CRS
from pyproj.exceptions import CRSError
from shapely import wkt
from shapely.errors import ShapelyError
from shapely.ops import linemerge

from ..arrays import Floats
from ..errors import InputError
from .cells import clean_text
from .table import Table


def read_crs(table: Table) -> CRS | None:
    """The study's `crs` wins over the file's own, which may be missing or wrong."""
    if table.source.crs is None:
        return table.frame.crs if _has_geometry(table) else None
    given = table.source.crs
    try:
        return CRS.from_user_input(int(given) if given.isdigit() else given)
    except CRSError as error:
        raise InputError(
            f'{table.name}: the CRS "{given}" is not known. Give one such as EPSG:4326.'
        ) from error


def read_shapes(table: Table) -> list[Any]:
    """A shapely geometry for each row, or None where it has none."""
    if _has_geometry(table):
        shapes = list(table.frame.geometry.array)
    else:
        heading = table.column("wkt") or table.column("geometry")
        cells = [None] * len(table.frame) if heading is None else table.frame[heading]
        shapes, unreadable = [], np.zeros(len(table.frame), bool)
        for row, cell in enumerate(cells):
            text = clean_text(cell)
            try:
                shapes.append(wkt.loads(text) if text else None)
            except ShapelyError:
                shapes.append(None)
                unreadable[row] = True
        table.fault(unreadable, "the geometry is not valid WKT. Export it again.", heading)
    return [None if shape is None or shape.is_empty else shape for shape in shapes]


def read_lines(table: Table) -> list[Floats | None]:
    """Each row's line as `xy[vertex, 2]`, or None where it has none."""
    shapes = read_shapes(table)
    lines = [None if shape is None else _vertices(shape) for shape in shapes]
    table.fault(
        np.array([shape is not None and line is None for shape, line in zip(shapes, lines)]),
        "the geometry is not one continuous line. Choose a line layer, and split lines in "
        'several pieces with "Multipart to singleparts".',
    )
    return lines


def _has_geometry(table: Table) -> bool:
    return isinstance(table.frame, gpd.GeoDataFrame) and any(table.frame.dtypes == "geometry")


def _vertices(shape: Any) -> Floats | None:
    if shape.geom_type == "LineString":
        xy = np.asarray(shape.coords)[:, :2]
        return xy if np.isfinite(xy).all() else None
    if shape.geom_type != "MultiLineString":
        return None
    first = _vertices(shape.geoms[0])
    if first is None or len(shape.geoms) == 1:
        return first
    merged = linemerge(shape)
    whole = _vertices(merged) if merged.geom_type == "LineString" else None
    if whole is None:
        return None
    # Merging may turn the line round; its first part says which way it was drawn.
    start, following = (np.abs(whole - point).sum(axis=1).argmin() for point in first[:2])
    return whole if start <= following else whole[::-1]
