"""The layer of a network check's findings."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsProject,
    QgsRectangle,
    QgsRendererCategory,
    QgsVectorLayer,
)

from ...core.network.checks import ERROR, NOTE, WARNING
from ...core.workflows.check import FINDINGS_FILE, FINDINGS_TABLE
from ..shell.i18n import tr
from .layers import open_layer, table_of
from .styles import HIGHLIGHT, SLATE, TEAL

# A finding at a point is shown with this part of the map's whole width around it.
_LEAST_VIEW_SHARE = 0.03


def findings_layer(project: QgsProject) -> QgsVectorLayer | None:
    return next((x for x in project.mapLayers().values() if table_of(x) == FINDINGS_TABLE), None)


def remove_findings(project: QgsProject) -> None:
    if (layer := findings_layer(project)) is not None:
        project.removeMapLayer(layer.id())


def show_findings(project: QgsProject, folder: Path) -> None:
    remove_findings(project)
    layer = open_layer(folder / FINDINGS_FILE, FINDINGS_TABLE, tr("Network check"))
    if not layer.featureCount():
        return
    layer.setRenderer(findings_renderer())
    layer.setDisplayExpression('"message"')
    project.layerTreeRoot().insertLayer(0, project.addMapLayer(layer, False))


def findings_renderer() -> QgsCategorizedSymbolRenderer:
    renderer = QgsCategorizedSymbolRenderer("severity")
    for severity, label, colour in (
        (ERROR, tr("Error"), HIGHLIGHT),
        (WARNING, tr("Warning"), TEAL),
        (NOTE, tr("Note"), SLATE),
    ):
        symbol = QgsLineSymbol.createSimple({"color": colour, "width": "0.7"})
        # A ring at the start keeps a point, or a very short link, visible at any scale.
        ring = QgsMarkerLineSymbolLayer.create({"placement": "firstvertex"})
        outline = {"color": "0,0,0,0", "outline_color": colour, "outline_width": "0.5"}
        ring.setSubSymbol(QgsMarkerSymbol.createSimple({**outline, "size": "2.6"}))
        symbol.appendSymbolLayer(ring)
        renderer.addCategory(QgsRendererCategory(severity, symbol, label))
    return renderer


def zoom_to_finding(project: QgsProject, canvas: Any, number: int) -> None:
    layer = findings_layer(project)
    if layer is None:
        return
    if (node := project.layerTreeRoot().findLayer(layer.id())) is not None:
        node.setItemVisibilityChecked(True)
    layer.selectByExpression(f'"finding" = {number}')
    if layer.selectedFeatureCount():
        box = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.boundingBoxOfSelected())
        size = max(
            1.3 * box.width(), 1.3 * box.height(), _LEAST_VIEW_SHARE * canvas.fullExtent().width()
        )
        canvas.setExtent(QgsRectangle.fromCenterAndSize(box.center(), size, size))
        canvas.refresh()
        canvas.flashFeatureIds(layer, layer.selectedFeatureIds())  # its twin may cover it
