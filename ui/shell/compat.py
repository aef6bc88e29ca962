"""The names that differ between versions of QGIS. Each is the newest that the running one has."""

from __future__ import annotations

from qgis.core import Qgis, QgsFeatureRequest, QgsProcessing, QgsProcessingParameterFile, QgsTask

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
    FOLDER_BEHAVIOUR = Qgis.ProcessingFileParameterBehavior.Folder
    UNCHECKED_GEOMETRY = Qgis.InvalidGeometryCheck.NoCheck
else:
    LINE_SOURCE, TABLE_SOURCE = (
        QgsProcessing.SourceType.TypeVectorLine,
        QgsProcessing.SourceType.TypeVector,
    )
    POINT_SOURCE = QgsProcessing.SourceType.TypeVectorPoint
    FOLDER_BEHAVIOUR = QgsProcessingParameterFile.Behavior.Folder
    UNCHECKED_GEOMETRY = QgsFeatureRequest.InvalidGeometryCheck.GeometryNoCheck
