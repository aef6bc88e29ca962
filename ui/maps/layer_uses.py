"""Where a project uses a layer, other than in the Layers panel."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from qgis.core import (
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsVectorLayer,
)

from ..shell.patience import layers_are_held


def remove_unused(project: QgsProject, layers: Sequence[QgsMapLayer]) -> bool:
    """Remove all or none: none if one is in use, or a dialog may hold one."""
    ids = {layer.id() for layer in layers}
    if layers_are_held() or ids & ids_in_use(project):
        return False
    project.removeMapLayers(list(ids))
    return True


def ids_in_use(project: QgsProject) -> set[str]:
    """Find the layers that a map theme, a layout or a join uses."""
    themes = project.mapThemeCollection()
    ids = {x for name in themes.mapThemes() for x in themes.mapThemeVisibleLayerIds(name)}
    for layout in project.layoutManager().printLayouts():
        ids.update(_ids_in_layout(layout))
    tables = (x for x in project.mapLayers().values() if isinstance(x, QgsVectorLayer))
    return ids | {join.joinLayerId() for table in tables for join in table.vectorJoins()}


def layouts_with_legends_apart(project: QgsProject, hidden_ids: Collection[str]) -> list[str]:
    """Name the layouts whose legend lists a hidden layer, while its map follows the canvas."""

    def is_apart(item: object) -> bool:
        if not isinstance(item, QgsLayoutItemLegend) or item.autoUpdateModel():
            return False
        frame = item.linkedMap()
        is_locked = frame is not None and (frame.keepLayerSet() or frame.followVisibilityPreset())
        return not is_locked and any(
            x in hidden_ids for x in item.model().rootGroup().findLayerIds()
        )

    layouts = project.layoutManager().printLayouts()
    return [layout.name() for layout in layouts if any(map(is_apart, layout.items()))]


def _ids_in_layout(layout: QgsPrintLayout) -> list[str]:
    layers, ids = [layout.atlas().coverageLayer()], []
    layers += [
        table.vectorLayer() for table in layout.multiFrames() if hasattr(table, "vectorLayer")
    ]
    for item in layout.items():
        if isinstance(item, QgsLayoutItemMap):
            layers += item.layers()
        elif isinstance(item, QgsLayoutItemLegend) and not item.autoUpdateModel():
            ids += item.model().rootGroup().findLayerIds()
    return [*ids, *(layer.id() for layer in layers if layer is not None)]
