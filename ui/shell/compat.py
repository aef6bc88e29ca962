"""The names that differ between versions of QGIS. Each is the newest that the running one has."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsFeatureRequest,
    QgsProcessing,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsTask,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtGui import QFont

# One that the user did not ask for, and is not told of.
SILENT_TASK = QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
if Qgis.QGIS_VERSION_INT >= 32600:
    SILENT_TASK |= QgsTask.Flag.Silent

if Qgis.QGIS_VERSION_INT >= 33600:
    LINE_SOURCE, TABLE_SOURCE = (
        Qgis.ProcessingSourceType.VectorLine,
        Qgis.ProcessingSourceType.Vector,
    )
    POINT_SOURCE = Qgis.ProcessingSourceType.VectorPoint
    REAL_NUMBER = Qgis.ProcessingNumberParameterType.Double
    FOLDER_BEHAVIOUR = Qgis.ProcessingFileParameterBehavior.Folder
    UNCHECKED_GEOMETRY = Qgis.InvalidGeometryCheck.NoCheck
else:
    LINE_SOURCE, TABLE_SOURCE = (
        QgsProcessing.SourceType.TypeVectorLine,
        QgsProcessing.SourceType.TypeVector,
    )
    POINT_SOURCE = QgsProcessing.SourceType.TypeVectorPoint
    REAL_NUMBER = QgsProcessingParameterNumber.Type.Double
    FOLDER_BEHAVIOUR = QgsProcessingParameterFile.Behavior.Folder
    UNCHECKED_GEOMETRY = QgsFeatureRequest.InvalidGeometryCheck.GeometryNoCheck

_DistanceUnit = QgsUnitTypes.DistanceUnit
KILOMETRES, MILES = _DistanceUnit.DistanceKilometers, _DistanceUnit.DistanceMiles


def set_layer_filters(box: Any, filters: Any) -> None:
    """Set the filters. From 3.34, a single filter would select the deprecated overload."""
    box.setFilters(Qgis.LayerFilters(filters) if Qgis.QGIS_VERSION_INT >= 33400 else filters)


def set_label_size(label: Any, points: int) -> None:
    if Qgis.QGIS_VERSION_INT >= 32400:
        label.setTextFormat(QgsTextFormat.fromQFont(_font(points)))
    else:
        label.setFont(_font(points))


def set_legend_size(legend: Any, component: Any, points: int) -> None:
    if Qgis.QGIS_VERSION_INT >= 33000:
        legend.rstyle(component).setTextFormat(QgsTextFormat.fromQFont(_font(points)))
    else:
        legend.setStyleFont(component, _font(points))


def _font(points: int) -> QFont:
    font = QFont()
    font.setPointSize(points)
    return font
