"""Which directed link of the results a click on the map means."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsFeatureRequest,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)

_REACH_PIXELS, _SAME_LINE_PIXELS = 10, 0.01
_NAMES = ("link_id", "from_node", "to_node")


def links_at(
    point: QgsPointXY, canvas: Any, layer: QgsVectorLayer, side: int
) -> list[dict[str, Any]]:
    """Find the nearest road's links; first the one whose band is on that side of the line."""
    pixel, settings = canvas.mapUnitsPerPixel(), canvas.mapSettings()
    box = QgsRectangle.fromCenterAndSize(point, *[2 * _REACH_PIXELS * pixel] * 2)
    request = QgsFeatureRequest().setFilterRect(settings.mapToLayerCoordinates(layer, box))
    to_map = QgsCoordinateTransform(layer.crs(), settings.destinationCrs(), QgsProject.instance())
    candidates = []
    for feature in layer.getFeatures(request):
        line = feature.geometry()
        line.transform(to_map)
        squared, _, _, clicked_side = line.closestSegmentWithContext(point)
        if 0 <= squared <= (_REACH_PIXELS * pixel) ** 2:
            link = {name: feature[name] for name in _NAMES}
            candidates.append((squared**0.5 / pixel, clicked_side != side, link))
    nearest = min((pixels for pixels, *_ in candidates), default=0)
    close = [hit for hit in candidates if hit[0] <= nearest + _SAME_LINE_PIXELS]
    links = [link for *_, link in sorted(close, key=lambda hit: hit[1])]
    ends = [(link["from_node"], link["to_node"]) for link in links]
    return links[:1] + [link for link, pair in zip(links, ends) if pair == ends[0][::-1]][:1]
