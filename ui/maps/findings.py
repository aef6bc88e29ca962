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

from ...core.base.findings import ERROR, NOTE, WARNING
from ...core.jobs.check import FINDINGS_FILE, FINDINGS_TABLE
from ..shell.i18n import tr
from .own_layers import OwnLayers, open_layer
from .restyling import Look
from .styles import HIGHLIGHT, SLATE, TEAL

# A finding at a point is shown with this part of the map's whole width around it.
_LEAST_VIEW_SHARE = 0.03


def findings_layer(project: QgsProject) -> QgsVectorLayer | None:
    return OwnLayers(project).layer(FINDINGS_TABLE)


def put_away_findings(project: QgsProject) -> None:
    OwnLayers(project).put_away(FINDINGS_TABLE, is_out_of_date=True)


def show_findings(project: QgsProject, folder: Path) -> None:
    layers, path = OwnLayers(project), folder / FINDINGS_FILE
    new = open_layer(path, FINDINGS_TABLE)
    if not new.featureCount():
        put_away_findings(project)
        return
    if (own := layers.find(FINDINGS_TABLE)) is None:
        new.setDisplayExpression('"message"')
        own = layers.add(FINDINGS_TABLE, new, project.layerTreeRoot(), 0)
    own.update(path, FINDINGS_TABLE, "", tr("Network check"), Look(findings_renderer()))
    own.switch(True)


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
