"""A finished map with its title, legend and scale bar."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsPrintLayout,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF

from ..shell.compat import KILOMETRES, MILES, set_label_size, set_legend_size
from ..shell.i18n import tr

_PAGE_MM = (297, 210)
_MAP_MM = QRectF(6, 18, 212, 186)
_SIDE_MM = 221
_DOTS_PER_INCH = 170


def map_layout(
    project: QgsProject,
    layer: QgsVectorLayer,
    title: str,
    note: str,
    credits: list[str],
    *,
    is_in_miles: bool,
) -> QgsPrintLayout:
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(tr("Tollscape map"))
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*_PAGE_MM))

    frame = QgsLayoutItemMap(layout)
    frame.attemptSetSceneRect(_MAP_MM)
    frame.setCrs(layer.crs())
    extent = layer.extent()
    extent.scale(1.06)
    frame.zoomToExtent(extent)
    frame.setFrameEnabled(True)
    layout.addLayoutItem(frame)

    legend = QgsLayoutItemLegend(layout)
    legend.setAutoUpdateModel(False)
    legend.model().rootGroup().clear()
    node = legend.model().rootGroup().addLayer(layer)
    QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
    set_legend_size(legend, QgsLegendStyle.Style.SymbolLabel, 8)
    _place(layout, legend, _SIDE_MM, _MAP_MM.top())

    scale = QgsLayoutItemScaleBar(layout)
    scale.setStyle("Line Ticks Up")
    scale.setLinkedMap(frame)
    scale.applyDefaultSize(MILES if is_in_miles else KILOMETRES)
    _place(layout, scale, _MAP_MM.left() + 2, _MAP_MM.bottom() - 14)

    _label(layout, title, 15, QRectF(6, 6, 285, 10))
    _label(layout, note, 8, QRectF(_SIDE_MM, 125, 70, 79))
    _label(layout, " · ".join(credits), 7, QRectF(_MAP_MM.left(), _MAP_MM.bottom() + 0.5, 285, 5))
    return layout


def write_png(layout: QgsPrintLayout, path: Path) -> None:
    image = QgsLayoutExporter(layout).renderPageToImage(0, dpi=_DOTS_PER_INCH)
    if not image.save(str(path)):
        raise OSError(tr("{name} could not be written").format(name=path.name))


def _place(layout: QgsPrintLayout, item: Any, x_mm: float, y_mm: float) -> None:
    layout.addLayoutItem(item)
    item.attemptMove(QgsLayoutPoint(x_mm, y_mm))


def _label(layout: QgsPrintLayout, text: str, points: int, box_mm: QRectF) -> None:
    label = QgsLayoutItemLabel(layout)
    label.setText(text.replace("[%", "[ %"))  # "[%" would start an expression
    set_label_size(label, points)
    label.attemptSetSceneRect(box_mm)
    layout.addLayoutItem(label)
