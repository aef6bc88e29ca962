"""Turns the map to a study's roads."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsRectangle, QgsVectorLayer

from ..shell.overpass import box_in_degrees

_MARGIN = 1.04


def zoom_to(
    canvas: Any, project: QgsProject, roads: QgsVectorLayer | None, *, may_stay_inside: bool
) -> None:
    if roads is None or roads.extent().isEmpty():
        return
    if not project.crs().isValid():
        project.setCrs(roads.crs())
    extent = canvas.mapSettings().layerExtentToOutputExtent(roads, roads.extent())
    if not (may_stay_inside and extent.contains(canvas.extent())):
        extent.scale(_MARGIN)
        canvas.setExtent(extent)
    canvas.refresh()


def take_crs(
    project: QgsProject, roads: QgsVectorLayer, left_behind: Sequence[QgsCoordinateReferenceSystem]
) -> None:
    """Give the project the roads' CRS, unless one of the user's own suits the roads."""
    place = QgsRectangle(*box_in_degrees(roads.extent(), roads.crs()))
    is_suited = roads.crs().isValid() and project.crs().bounds().intersects(place)
    if project.crs() in left_behind or not is_suited:
        project.setCrs(roads.crs())
