"""A road layer's links as a plain table, enough to describe its road types."""

from __future__ import annotations

from collections.abc import Callable, Mapping

import pandas as pd
from qgis.core import QgsDistanceArea, QgsFeatureRequest, QgsUnitTypes, QgsVectorLayer
from qgis.PyQt.QtCore import QVariant

from ...core.io.cells import id_text
from ...core.study.sources import KM_PER_UNIT, KMH_PER_UNIT, MIN_PER_UNIT

FIELDS = ("road_type", "from_node", "to_node", "length", "speed", "speed_ab", "time", "time_ab")


def code_of(value: object) -> str:
    return id_text(None if isinstance(value, QVariant) else value)


def link_summary(
    layer: QgsVectorLayer, headings: Mapping[str, str], units: Mapping[str, str]
) -> pd.DataFrame:
    """Tabulate links for `profile_road_types`. `headings` has a column or "" for all `FIELDS`."""
    used = {field: heading for field, heading in headings.items() if heading}
    has_nodes = {"from_node", "to_node"} <= used.keys()
    request = QgsFeatureRequest().setSubsetOfAttributes(list(used.values()), layer.fields())
    features = list(layer.getFeatures(request))

    def column(field: str) -> list[str]:
        return [code_of(feature[used[field]]) for feature in features]

    def numbers(*fields: str) -> pd.Series:
        cells = next((column(field) for field in fields if field in used), [""] * len(features))
        return pd.to_numeric(pd.Series(cells, dtype=object), errors="coerce")

    def vertices(position: Callable[[int], int]) -> list[str]:
        lines = (feature.geometry() for feature in features)
        return [
            ""
            if line.isEmpty()
            else line.vertexAt(position(line.constGet().nCoordinates())).asWkt(7)
            for line in lines
        ]

    length_km = numbers("length") * KM_PER_UNIT[units["length"]]
    if "length" not in used and layer.crs().isValid():
        ruler = QgsDistanceArea()
        ruler.setSourceCrs(layer.crs(), layer.transformContext())
        ruler.setEllipsoid("EPSG:7030")
        to_km = ruler.convertLengthMeasurement(1, QgsUnitTypes.DistanceUnit.DistanceKilometers)
        length_km = pd.Series([to_km * ruler.measureLength(x.geometry()) for x in features])
    time_h = numbers("time", "time_ab") * MIN_PER_UNIT[units["time"]] / 60
    speed_kmh = numbers("speed", "speed_ab") * KMH_PER_UNIT[units["speed"]]
    return pd.DataFrame(
        {
            "code": column("road_type"),
            "tail": column("from_node") if has_nodes else vertices(lambda _: 0),
            "head": column("to_node") if has_nodes else vertices(lambda count: count - 1),
            "length_km": length_km,
            "speed_kmh": (length_km / time_h.where(time_h > 0)).fillna(speed_kmh),
        }
    )
