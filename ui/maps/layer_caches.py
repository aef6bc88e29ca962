"""Makes QGIS forget what it has worked out from a layer's rows, which `setDataSource` does not."""

from __future__ import annotations

from qgis.core import QgsLayerTreeLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QMetaObject


def forget_rows(layer: QgsVectorLayer) -> None:
    """Drop the extent, and the copies that joined layers and the tables of layouts hold."""
    layer.updateExtents(True)
    layer.layerModified.emit()


def recount_legend(project: QgsProject, node: QgsLayerTreeLayer) -> None:
    """Bring the numbers of *Show Feature Count* up to date."""
    layer_id = node.layerId()
    _forget_counts(node.layer())

    def count_again() -> None:
        if (layer := project.mapLayer(layer_id)) is not None:
            _forget_counts(layer)
            layer.countSymbolFeatures()

    if node.customProperty("showFeatureCount") in (None, 0, "0", "false"):
        return
    # QGIS starts no count while one is under way, and that one may be of the earlier rows.
    if (counter := node.layer().countSymbolFeatures()) is not None:
        counter.taskCompleted.connect(count_again)


def _forget_counts(layer: QgsVectorLayer) -> None:
    # Its only public way is to set a renderer, which is not safe under a dialog.
    QMetaObject.invokeMethod(layer, "invalidateSymbolCountedFlag")
