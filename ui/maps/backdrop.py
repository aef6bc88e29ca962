"""Quiet styles for the layers that a study brings with it, so that results stand out."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import (
    QgsFillSymbol,
    QgsLayerTreeGroup,
    QgsLayerTreeNode,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProject,
    QgsSymbol,
    QgsVectorLayer,
)

from ..document.input_layers import layer_for
from ..shell.i18n import tr
from ..shell.workspace import is_example
from .layer_uses import remove_unused
from .own_layers import OwnLayers

_WATER_FILE = "water.shp"
_STUDY_GROUP = "tollscape/study"  # saved in projects, so this name must stay


def study_layers(project: QgsProject) -> list[QgsVectorLayer]:
    """List the layers that any study has brought."""
    return [layer for group in _study_groups(project) for layer in _layers_in(group)]


def _study_groups(project: QgsProject) -> list[QgsLayerTreeGroup]:
    return [x for x in project.layerTreeRoot().findGroups() if x.customProperty(_STUDY_GROUP)]


def _layers_in(group: QgsLayerTreeGroup) -> list[QgsVectorLayer]:
    return [node.layer() for node in group.findLayers() if node.layer() is not None]


def put_away_other_studies(project: QgsProject, in_use: Sequence[QgsVectorLayer]) -> None:
    """Remove the layers that an example brought, and switch off those of any other study."""
    for group in _study_groups(project):
        layers = _layers_in(group)
        is_used = any(layer in in_use for layer in layers)
        group.setItemVisibilityChecked(is_used)
        are_examples = all(is_example(layer) and not layer.isModified() for layer in layers)
        if not is_used and are_examples and remove_unused(project, layers):
            project.layerTreeRoot().removeChildNode(group)


def add_study_layers(
    project: QgsProject, layers: Sequence[QgsVectorLayer], name: str, folder: Path
) -> None:
    """Group layers that are in the project but not in its tree. A `water.shp` beside them joins."""
    if not layers:
        return
    root = project.layerTreeRoot()
    # Above what is there already, such as a base map, but under any results.
    ours = {own.layer.id() for own in OwnLayers(project).maps()}
    with_ours = (n for n, node in enumerate(root.children(), 1) if ours & _layer_ids(node))
    position = max(with_ours, default=0)
    group = root.insertGroup(position, tr("{} data").format(name or "Tollscape"))
    group.setCustomProperty(_STUDY_GROUP, True)
    water_file = folder / _WATER_FILE
    water = layer_for({"path": water_file}, project) if water_file.exists() else None
    styled = [(layer, _quiet_symbol(layer)) for layer in layers]
    if water is not None and project.mapLayer(water.id()) is None:
        fill = QgsFillSymbol.createSimple({"color": "#dcebf4", "outline_style": "no"})
        styled.insert(1, (project.addMapLayer(water, False), fill))
    for layer, symbol in styled:
        if symbol is not None:
            layer.renderer().setSymbol(symbol)
        group.addLayer(layer)


def _layer_ids(node: QgsLayerTreeNode) -> set[str]:
    return set(node.findLayerIds()) if isinstance(node, QgsLayerTreeGroup) else {node.layerId()}


def _quiet_symbol(layer: QgsVectorLayer) -> QgsSymbol | None:
    renderer = layer.renderer()
    if renderer is None or renderer.type() != "singleSymbol":
        return None
    symbol = renderer.symbol()
    if isinstance(symbol, QgsLineSymbol):
        return QgsLineSymbol.createSimple({"color": "#c2c2c2", "width": "0.14"})
    if isinstance(symbol, QgsMarkerSymbol):
        return QgsMarkerSymbol.createSimple(
            {"color": "#b5b5b5", "outline_style": "no", "size": "0.6"}
        )
    return QgsFillSymbol.createSimple({"color": "#f5f3ee", "outline_color": "#e9e6de"})
