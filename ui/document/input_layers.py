"""QGIS layers as a study's tables, and a study's files as layers."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...core.base.encoding import SHIFT_JIS, shapefile_encoding
from ...core.io.formats.visum import is_visum
from ...core.io.tables.table import OMX_SUFFIX, TEXT_SUFFIXES, WORKBOOK_SUFFIXES
from ..shell.workspace import layer_file


def file_source(layer: QgsVectorLayer) -> dict[str, Any] | None:
    """Return the study keys of the layer's file; None unless it holds just what the layer shows."""
    provider = layer.providerType()
    is_file = provider == "ogr" or (provider == "delimitedtext" and not layer.isSpatial())
    if re.search(r"useHeader=no|skipLines=[1-9]|type=regexp", layer.source(), re.IGNORECASE):
        return None  # only QGIS reads the file that way
    if not (is_file and layer.isValid()) or layer.subsetString() or layer.isModified():
        return None
    if layer.fields().names() != layer.dataProvider().fields().names():  # joined or virtual
        return None
    parts = QgsProviderRegistry.instance().decodeUri(provider, layer.source())
    path = Path(parts.get("path") or "")
    if not path.is_file() or parts.get("vsiSuffix") or parts.get("layerId"):
        return None
    source = {
        "path": str(path),
        "layer": parts.get("layerName"),
        "crs": layer.isSpatial() and crs_text(layer.crs()),
    }
    return {key: value for key, value in source.items() if isinstance(value, str) and value}


def virtual_fields(layer: QgsVectorLayer) -> dict[str, str]:
    """List the expression of each, by name."""
    fields = layer.fields()
    return {
        fields[index].name(): layer.expressionField(index)
        for index in range(fields.count())
        if fields.fieldOrigin(index) == fields.OriginExpression
    }


def is_sheet(layer: QgsVectorLayer) -> bool:
    """Tell a sheet, which the core reads: it copes with titles and encodings that GDAL does not."""
    source = file_source(layer) if layer.providerType() == "ogr" else None
    return (
        source is not None
        and Path(source["path"]).suffix.lower() in TEXT_SUFFIXES + WORKBOOK_SUFFIXES
    )


def layer_for(source: Mapping[str, Any], project: QgsProject) -> QgsVectorLayer | None:
    """Find the project's layer for a study's file, or else make one that is not yet in it."""
    path = Path(source["path"])
    if path.suffix.lower() == OMX_SUFFIX or is_visum(path):
        return None
    for layer in project.mapLayers().values():
        file = file_source(layer) if isinstance(layer, QgsVectorLayer) else None
        is_same = file is not None and Path(file["path"]) == path
        if file and is_same and file.get("layer") == source.get("layer"):
            return layer
    uri = f"{path}|layername={source['layer']}" if source.get("layer") else str(path)
    options = QgsVectorLayer.LayerOptions()
    options.skipCrsValidation = bool(source.get("crs"))
    layer = QgsVectorLayer(uri, source.get("layer") or path.stem, "ogr", options)
    if not layer.isValid():
        return None
    if crs := str(source.get("crs") or ""):
        layer.setCrs(QgsCoordinateReferenceSystem(f"EPSG:{crs}" if crs.isdigit() else crs))
    set_encoding(layer, source.get("encoding"))
    return layer


def set_encoding(layer: QgsVectorLayer, encoding: str | None = None) -> None:
    """Apply the study's encoding, or Shift-JIS to a shapefile that has it and does not say so."""
    path = layer_file(layer)
    if encoding is None and path.suffix.lower() == ".shp" and path.is_file():
        encoding = SHIFT_JIS if shapefile_encoding(path) == SHIFT_JIS else None
    if encoding is not None and not layer.isEditable():
        layer.setProviderEncoding("Shift_JIS" if encoding == SHIFT_JIS else encoding)


def write_copy(layer: QgsVectorLayer, path: Path) -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    options.layerOptions = ["FID=tollscape_fid"]  # the layer's own "fid" field may repeat
    context = QgsProject.instance().transformContext()
    error, message, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(path), context, options
    )
    if error != QgsVectorFileWriter.WriterError.NoError:
        raise OSError(message)


def crs_text(crs: QgsCoordinateReferenceSystem) -> str | None:
    if not crs.isValid():
        return None
    return crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt()
