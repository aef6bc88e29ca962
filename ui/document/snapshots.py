"""Layers frozen as they are now, with their filters, joins and edits, for any thread to read."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import geopandas as gpd
import pandas as pd
from qgis.core import QgsVectorLayer, QgsVectorLayerFeatureSource, QgsWkbTypes
from qgis.PyQt.QtCore import QVariant
from shapely import wkb
from shapely.errors import ShapelyError

from ...core.base.progress import Monitor
from ...core.io.formats.delimited import find_delimiter
from ...core.io.formats.shapely_bulk import geometry_array
from ...core.io.tables.table import DELIMITER, TEXT_SUFFIXES
from ...core.solving.session import file_stamps
from ..shell.i18n import tr
from ..shell.workspace import layer_file
from .input_layers import crs_text, file_source

_FEATURES_PER_TICK, _SAMPLE_CHARACTERS = 1000, 100_000


@dataclass
class LayerSnapshot:
    name: str
    features: Any
    columns: list[str]
    is_spatial: bool
    crs: str | None
    delimiter: str = ","
    stamp: object = field(default_factory=object)  # equal only where the content surely is
    table: pd.DataFrame | None = None

    @classmethod
    def of(cls, layer: QgsVectorLayer, earlier: LayerSnapshot | None = None) -> LayerSnapshot:
        """Take a snapshot, with the `earlier` one's table if the layer is an unchanged file."""
        features, columns = QgsVectorLayerFeatureSource(layer), layer.fields().names()
        crs = crs_text(layer.crs()) if layer.isSpatial() else None
        snapshot = cls(layer.name(), features, columns, layer.isSpatial(), crs, _delimiter(layer))
        if file := file_source(layer):
            reading = layer.source(), layer.dataProvider().encoding(), layer.featureCount()
            snapshot.stamp = reading, columns, crs, file_stamps(Path(file["path"]))
        if earlier is not None and earlier.stamp == snapshot.stamp:
            snapshot.table = earlier.table
        return snapshot

    @classmethod
    def of_source(cls, source: Any, layer: QgsVectorLayer | None) -> LayerSnapshot:
        """Take a snapshot of a Processing input, which may be a part of `layer`."""
        is_spatial = source.wkbType() != QgsWkbTypes.Type.NoGeometry
        return cls(
            source.sourceName(),
            source,
            source.fields().names(),
            is_spatial,
            crs_text(source.sourceCrs()),
            "," if layer is None else _delimiter(layer),
        )

    @property
    def label(self) -> str:
        return tr('Layer "{}"').format(self.name)

    def read(self, monitor: Monitor) -> pd.DataFrame:
        if self.table is None:
            self.table = self._read(monitor)
            self.table.attrs[DELIMITER] = self.delimiter
        self.features = None  # it holds the file open
        return self.table

    def _read(self, monitor: Monitor) -> pd.DataFrame:
        ids, rows, shapes = [], [], []
        for count, feature in enumerate(self.features.getFeatures()):
            if count % _FEATURES_PER_TICK == 0:
                monitor.tick()
            ids.append(feature.id())
            rows.append([None if isinstance(v, QVariant) else v for v in feature.attributes()])
            if self.is_spatial:
                shapes.append(_shape(feature.geometry()))
        table = pd.DataFrame(rows, index=ids, columns=self.columns, dtype=object)
        if not self.is_spatial:
            return table
        return gpd.GeoDataFrame(table, geometry=geometry_array(shapes, self.crs))


def _shape(geometry: Any) -> Any:
    if geometry.isEmpty():
        return None
    geometry.convertToStraightSegment()
    flat = geometry.get()
    flat.dropZValue()
    flat.dropMValue()
    try:
        return wkb.loads(bytes(flat.asWkb()))
    except ShapelyError:  # such as a line of one vertex
        return None


def _delimiter(layer: QgsVectorLayer) -> str:
    """Find the delimiter of the layer's text file, which decides what a decimal mark may be."""
    path = layer_file(layer)
    if path.suffix.lower() not in TEXT_SUFFIXES or not path.is_file():
        return ","
    with path.open(encoding="latin-1") as file:
        return find_delimiter(file.read(_SAMPLE_CHARACTERS))
