"""The road layers' features, as the study names them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsDistanceArea,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsUnitTypes,
    QgsVectorLayer,
)

from ...core.base.errors import InputError
from ...core.io.cells import heading_key, id_text
from ...core.io.osm import tags as openstreetmap
from ...core.io.tables.guess import guess_fields
from ...core.study.editing.references import Document, road_layers
from ...core.study.sources import IGNORED, ROAD_TYPES, TOLLED_TYPES
from ..shell.i18n import tr
from .draft import Draft
from .input_layers import crs_text
from .link_summary import code_of

# A strip this far to either side of a line holds its midpoints, and not its neighbours'.
_STRIP_M = 0.25
_ID_HEADING = re.compile(r".*(id|no|key|code|番号)")


@dataclass(frozen=True)
class MappedRoads:
    """A layer with the keys by which the study reads it."""

    layer: QgsVectorLayer
    source: Document

    def heading(self, field: str) -> str:
        """Find the column that serves one of our fields, or ""."""
        names = self.layer.fields().names()
        guesses = guess_fields(names, ["road_type"]) if self.source.get("preset") else {}
        heading = {**guesses, **self.source.get("fields", {})}.get(field, field) or ""
        return next((x for x in names if heading and heading_key(x) == heading_key(heading)), "")

    def typed(self, request: Any = None) -> Iterator[tuple[QgsFeature, str]]:
        """Yield the features that are roads, each with its road type; "" if that is not known."""
        heading, types = self.heading("road_type"), road_type_by_value(self.source)
        for feature in self.layer.getFeatures(request or QgsFeatureRequest()):
            kind = types.get(code_of(feature[heading]).casefold() if heading else "", "")
            if kind != IGNORED:
                yield feature, kind

    def units_per_metre(self) -> float:
        ruler, metres = QgsDistanceArea(), QgsUnitTypes.DistanceUnit.DistanceMeters
        ruler.setSourceCrs(self.layer.crs(), self.layer.transformContext())
        return 1 / ruler.convertLengthMeasurement(1, metres)


@dataclass(frozen=True)
class SelectedRoads:
    selection: Document
    count: int
    has_motorways: bool
    remark: str  # on how they are named, if that is not by link id


def road_type_by_value(source: Document) -> dict[str, str]:
    """Map the values of the road-type field, in lower case, to our road types."""
    types = {kind: kind for kind in (*ROAD_TYPES, IGNORED)}
    types[""] = source.get("defaults", {}).get("road_type", "")
    types |= openstreetmap.ROAD_TYPES if source.get("preset") else {}
    for kind, codes in source.get("road_types", {}).items():
        types |= {id_text(code).casefold(): kind for code in codes}
    return types


def study_roads(draft: Draft) -> list[MappedRoads]:
    layers = ((draft.layer(source), source) for source in road_layers(draft.document))
    roads = [MappedRoads(layer, source) for layer, source in layers if layer is not None]
    if not roads:
        raise InputError(tr("Choose the road layer, on the Network tab."))
    return roads


def transform_between(source: Any, target: Any, draft: Draft) -> QgsCoordinateTransform:
    return QgsCoordinateTransform(source, target, draft.project)


def drawn_source(rows: list[Document], layer: QgsVectorLayer) -> Document:
    """Make a table that stands in the study itself, in the layer's CRS."""
    crs = crs_text(layer.crs())
    return {"rows": rows, **({"crs": crs} if crs else {})}


def select_like(result_links: QgsVectorLayer, draft: Draft) -> None:
    """Move a selection from the map of results to the roads that it draws."""
    for roads in study_roads(draft):
        to_roads = transform_between(result_links.crs(), roads.layer.crs(), draft)
        heading, reach, ids = roads.heading("link_id"), _STRIP_M * roads.units_per_metre(), []
        for link in (x for x in result_links.selectedFeatures() if x.hasGeometry()):
            middle = link.geometry().interpolate(link.geometry().length() / 2)
            middle.transform(to_roads)
            for road in roads.layer.getFeatures(middle.boundingBox().buffered(reach)):
                is_same = not heading or code_of(road[heading]) == code_of(link["link_id"])
                if is_same and road.geometry().distance(middle) <= reach:
                    ids.append(road.id())
        roads.layer.selectByIds(ids)
    result_links.removeSelection()


def selected_roads(draft: Draft, *, only_motorways: bool = False) -> SelectedRoads | None:
    """Name the selected roads by link id, another id or place. Row numbers shift with edits."""
    layers = study_roads(draft)
    chosen = [
        (roads, feature, kind)
        for roads in layers
        if (ids := roads.layer.selectedFeatureIds())
        for feature, kind in roads.typed(QgsFeatureRequest().setFilterFids(ids))
        if kind in TOLLED_TYPES or not only_motorways
    ]
    if not chosen:
        return None
    kinds = {kind for *_, kind in chosen}
    count, has_motorways = len(chosen), bool(kinds & set(TOLLED_TYPES))
    if ids := _telling_values(layers, chosen, [roads.heading("link_id") for roads in layers]):
        return SelectedRoads({"ids": ids}, count, has_motorways, "")
    for heading in _id_headings(chosen[0][0].layer):
        if values := _telling_values(layers, chosen, [heading] * len(layers)):
            remark = tr('They are named by their values of "{field}".').format(field=heading)
            return SelectedRoads({"field": heading, "values": values}, count, has_motorways, remark)
    selection: Document = {"inside": _strips(chosen, layers[0], draft)}
    selection |= {"road_types": sorted(kinds)} if "" not in kinds else {}
    remark = tr(
        "No id tells them from the other roads, so they are named by where they lie. That takes "
        "in both directions of a line. If you move one, select them again."
    )
    return SelectedRoads(selection, count, has_motorways, remark)


def _id_headings(layer: QgsVectorLayer) -> list[str]:
    """List the id columns, but not the primary key, which is no column outside QGIS."""
    return [
        name
        for index, name in enumerate(layer.fields().names())
        if _ID_HEADING.fullmatch(heading_key(name))
        and index not in layer.primaryKeyAttributes()
        and len(layer.uniqueValues(index)) > layer.featureCount() / 3
    ]


def _telling_values(
    layers: list[MappedRoads],
    chosen: list[tuple[MappedRoads, QgsFeature, str]],
    headings: list[str],
) -> list[Any]:
    """Return the chosen features' values, if none is blank and no other feature has one."""
    counts, values = Counter[str](), []
    for roads, heading in zip(layers, headings):
        if not heading or roads.layer.fields().indexOf(heading) < 0:
            return []
        request = QgsFeatureRequest().setSubsetOfAttributes([heading], roads.layer.fields())
        counts.update(code_of(x[heading]).casefold() for x in roads.layer.getFeatures(request))
        values += [code_of(feature[heading]) for home, feature, _ in chosen if home is roads]
    if "" in values or sum(counts[x] for x in set(map(str.casefold, values))) != len(chosen):
        return []
    return list(dict.fromkeys(values))


def _strips(
    chosen: list[tuple[MappedRoads, QgsFeature, str]], first: MappedRoads, draft: Draft
) -> Document:
    width, rows = _STRIP_M * first.units_per_metre(), dict[str, None]()
    for roads, feature, _ in chosen:
        line = feature.geometry()
        if line.isEmpty():
            message = tr("These roads have no id and no line. Choose their link id field first.")
            raise InputError(message)
        line.transform(transform_between(roads.layer.crs(), first.layer.crs(), draft))
        strip = line.simplify(width / 4).buffer(width, 1).makeValid()
        rows[strip.asWkt(9 if first.layer.crs().isGeographic() else 4)] = None
    return drawn_source([{"WKT": text} for text in rows], first.layer)


def polygon_source(corners: list[QgsPointXY], crs: Any, draft: Draft) -> Document:
    polygon, roads = QgsGeometry.fromPolygonXY([corners]), study_roads(draft)[0].layer
    if not polygon.isGeosValid() or not polygon.area():
        raise InputError(tr("The outline crosses itself, or has no area. Draw it again."))
    return area_source([polygon], crs, roads, draft)


def area_source(
    polygons: list[QgsGeometry], crs: Any, roads: QgsVectorLayer, draft: Draft
) -> Document:
    for polygon in polygons:
        polygon.convertToStraightSegment()
        polygon.transform(transform_between(crs, roads.crs(), draft))
    return drawn_source([{"WKT": polygon.asWkt(9)} for polygon in polygons], roads)


def value_counts(draft: Draft, field: str, *, only_motorways: bool) -> Counter[str]:
    """Count the roads that have each value of a column. Blanks are left out."""
    counts = Counter[str]()
    for roads in study_roads(draft):
        if roads.layer.fields().indexOf(field) >= 0:
            columns = [field, roads.heading("road_type")]
            request = QgsFeatureRequest().setSubsetOfAttributes(columns, roads.layer.fields())
            counts.update(
                code_of(feature[field])
                for feature, kind in roads.typed(request)
                if kind in TOLLED_TYPES or not only_motorways
            )
    del counts[""]
    return counts
