"""Polygons, such as a cordon, and which points and lines lie in them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from pyproj import CRS, Transformer
from shapely.geometry import LineString, Point
from shapely.ops import unary_union
from shapely.prepared import prep
from shapely.validation import explain_validity

from ...base.arrays import Bools, Floats
from ...base.errors import Findings, InputError
from ...base.i18n import tr
from ...study.sources import Source
from .geometry import read_crs, read_shapes
from .table import open_table


@dataclass(frozen=True)
class Area:
    """The union of a table's polygons. Its methods take and give the roads' coordinates."""

    name: str
    shape: Any
    from_roads: Transformer | None

    def contains(self, xy: Floats) -> Bools:
        """Tell which points lie inside. A point on the outline is outside."""
        xy, prepared = self._moved(xy), prep(self.shape)
        is_inside = self._meets_bounds(xy, xy)
        is_inside[is_inside] = [prepared.contains(Point(x, y)) for x, y in xy[is_inside].tolist()]
        return is_inside

    def is_entered_by(self, lines: Sequence[Floats]) -> Bools:
        if not len(lines):
            return np.zeros(0, bool)
        first = np.cumsum([0, *map(len, lines)])
        xy, prepared = self._moved(np.concatenate(lines)), prep(self.shape)
        enters = self._meets_bounds(*(x.reduceat(xy, first[:-1]) for x in (np.minimum, np.maximum)))
        for index in np.flatnonzero(enters):
            line = LineString(xy[first[index] : first[index + 1]].tolist())
            enters[index] = prepared.intersects(line) and not self.shape.touches(line)
        return enters

    def outlines(self) -> list[Floats]:
        polygons = getattr(self.shape, "geoms", [self.shape])
        return [self._moved(np.asarray(x.exterior.coords)[:, :2], "INVERSE") for x in polygons]

    def _meets_bounds(self, low: Floats, high: Floats) -> Bools:
        bounds = self.shape.bounds
        return ((high >= bounds[:2]) & (low <= bounds[2:])).all(axis=1)

    def _moved(self, xy: Floats, direction: str = "FORWARD") -> Floats:
        if self.from_roads is None or not len(xy):
            return xy
        x, y = xy.T.tolist()
        return np.column_stack(self.from_roads.transform(x, y, direction=direction))


def read_area(source: Source | None, role: str, roads_crs: CRS | None, findings: Findings) -> Area:
    table = open_table(source, role, findings)
    shapes, crs = read_shapes(table), read_crs(table)
    is_polygon = np.array([x is not None and "Polygon" in x.geom_type for x in shapes], bool)
    if not is_polygon.any():
        message = tr("{name} has no polygons. Choose a polygon layer, or draw the area.")
        raise InputError(message.format(name=table.name))
    table.warn("rows-left-out", ~is_polygon, tr("the geometry is not a polygon, and is left out."))
    is_invalid = np.array([ok and not x.is_valid for x, ok in zip(shapes, is_polygon)], bool)
    if is_invalid.any():
        message = tr("the polygon is not valid ({reason}). Redraw it, or use Fix Geometries.")
        reason = explain_validity(shapes[is_invalid.argmax()])
        raise InputError(table.about(is_invalid, message.format(reason=reason)))
    if crs is not None and roads_crs is None:
        message = tr("{name} has a coordinate system, and the roads have none. Set the roads' CRS.")
        raise InputError(message.format(name=table.name))
    if crs is None and roads_crs is not None and table.source.rows is None:
        message = tr("{name} has no coordinate system, so that of the roads was assumed.")
        findings.warn("assumed-value", message.format(name=table.name))
    is_other = crs is not None and crs != roads_crs
    from_roads = Transformer.from_crs(roads_crs, crs, always_xy=True) if is_other else None
    return Area(table.name, unary_union([x for x, ok in zip(shapes, is_polygon) if ok]), from_roads)
