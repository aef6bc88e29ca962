"""Snaps a click to the study's roads, and to those that the scenario adds."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeatureRequest, QgsGeometry, QgsPointXY

from ...core.jobs.scenario_map import LINES_TABLE
from ...core.results.link_tables import NEW
from ..document.draft import Draft
from ..document.road_features import study_roads, transform_between
from .scenario_layers import ScenarioLayers
from .scenario_tools import Snap, nearest_snap, reach_around


def snap_to_roads(point: QgsPointXY, canvas: Any, draft: Draft, *, to_nodes: bool) -> Snap | None:
    """Snap to a place in the first road layer's CRS, exactly where a line has a vertex.

    With `to_nodes`, a line's end wins over its other vertices, and those over the rest of it.
    """
    layers, lines = study_roads(draft), list[QgsGeometry]()
    first = layers[0].layer
    for roads in layers:
        request = QgsFeatureRequest().setFilterRect(reach_around(point, canvas, roads.layer))
        for feature, road_type in roads.typed(request):
            # A road that ended on a connector would end inside a zone.
            if not (to_nodes and road_type == "connector"):
                lines.append(line := feature.geometry())
                line.transform(transform_between(roads.layer.crs(), first.crs(), draft))
    if (mapped := ScenarioLayers(draft.project).layer(LINES_TABLE)) is not None:
        nearby = mapped.getFeatures(reach_around(point, canvas, mapped))
        lines += [feature.geometry() for feature in nearby if feature["kind"] == NEW]
    settings = canvas.mapSettings()
    place = settings.mapToLayerCoordinates(first, point)
    vertices = [[QgsPointXY(vertex) for vertex in line.vertices()] for line in lines]
    ends = [x for line in vertices for x in (*line[:1], *line[-1:])]
    nearest = [line.closestSegmentWithContext(place)[1] for line in lines]
    all_vertices = [x for line in vertices for x in line]
    for places in [ends, all_vertices, nearest] if to_nodes else [nearest]:
        snaps = [Snap(settings.layerToMapCoordinates(first, x), x) for x in places]
        if snap := nearest_snap(point, canvas, snaps):
            return snap
    return None
