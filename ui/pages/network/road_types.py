"""The table that says what each value of the road-type field means, with hints."""

from __future__ import annotations

from typing import Any

import pandas as pd
from qgis.core import QgsFeatureRequest, QgsGeometry
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QPushButton
from qgis.utils import iface

from ....core.base.numbers import number
from ....core.io.cells import id_text, reading_order
from ....core.io.osm import tags as openstreetmap
from ....core.io.roads.road_type_hints import profile_road_types
from ....core.io.tables.guess import guess_road_type
from ....core.study.measures import distance_unit
from ....core.study.sources import IGNORED, TOLLED_TYPES, RoadLayer, Units
from ...document.link_summary import FIELDS, code_of, link_summary
from ...document.road_features import road_type_by_value
from ...maps.styles import HIGHLIGHT
from ...shell.i18n import tr
from ...widgets.form import Form, Part, combo, note, road_type_labels
from ...widgets.grid import Grid, set_or_drop
from ...widgets.source_picker import SourcePicker

# A field with more values than this is not a road type, and would fill the form with lists.
_MOST_VALUES = 100
# The links are read on the main thread, and more than this would make QGIS stall.
_MOST_LINKS_PROFILED = 60_000


class RoadTypesForm(Form):
    def __init__(self, page: Form, roads: SourcePicker, source: Part) -> None:
        super().__init__(page.draft)
        self._roads, self._source = roads, source
        self._profile_key: object = None
        self._profile = pd.DataFrame()
        self._values: list[str] = []
        self.highlight: QgsRubberBand | None = None
        self.grid, self.suggestion = Grid(text_columns=2, read_only=True), note()
        self.grid.setToolTip(tr("Click a value to see its links on the map."))
        self.suggest_button = QPushButton(tr("Use the suggested types"))
        self._reminder = note(
            tr("Tariffs apply to expressways and ramps. Mark which roads those are.")
        )
        for widget in (self.grid, self.suggestion, self.suggest_button, self._reminder):
            self.column.addWidget(widget)
        self.shows(self._show)
        self.on(self.suggest_button.clicked, self._use_suggestions)
        self.grid.cellClicked.connect(self._highlight)

    def guess(self) -> None:
        """Give a newly chosen field the types that it had before, or else those its values name."""
        source, values, osm_types = self._source(), self._read_values(), openstreetmap.ROAD_TYPES
        if earlier := self.draft.set_aside.get(self._field_key()):
            source["road_types"] = earlier["road_types"]
            set_or_drop(source, "preset", earlier["preset"])
            return
        is_osm = 2 * sum(value in osm_types for value in values) > len(values) > 0
        preset = source.get("preset") or "openstreetmap-2"  # a saved study keeps its capacities
        set_or_drop(source, "preset", preset if is_osm else None)
        source["road_types"] = {}
        for value in (v for v in values if not (is_osm and v in ("", *osm_types))):
            source["road_types"].setdefault(guess_road_type(value), []).append(value)

    def clear_highlight(self) -> None:
        if self.highlight is not None:
            iface.mapCanvas().scene().removeItem(self.highlight)
        self.highlight = None

    def hideEvent(self, _event: Any) -> None:
        self.clear_highlight()

    def _field_key(self) -> tuple[object, ...]:
        layer = self._roads.layer()
        return "road_types", None if layer is None else layer.id(), self._roads.heading("road_type")

    def _read_values(self) -> list[str]:
        layer, heading = self._roads.layer(), self._roads.heading("road_type")
        if layer is None or not heading:
            return []
        values = set(
            map(code_of, layer.uniqueValues(layer.fields().indexOf(heading), _MOST_VALUES))
        )
        return sorted(values, key=reading_order)

    def _update_profile(self) -> None:
        layer, units = self._roads.layer(), self._source()["units"]
        if layer is None or not self._values or layer.featureCount() > _MOST_LINKS_PROFILED:
            self._profile_key, self._profile = None, pd.DataFrame()
            return
        headings = {field: self._roads.heading(field) for field in FIELDS}
        key = layer.id(), layer.featureCount(), self._values, headings, dict(units)
        if key != self._profile_key:
            self._profile_key = key
            self._profile = profile_road_types(link_summary(layer, headings, units))

    def _show(self) -> None:
        source, values = self._source(), self._read_values()
        if values != self._values:
            self.clear_highlight()
        self._values = values
        self._update_profile()
        mapping, preset = source.setdefault("road_types", {}), source.get("preset")
        self.draft.set_aside[self._field_key()] = {"road_types": mapping, "preset": preset}
        type_of = road_type_by_value(source)
        if preset and not type_of[""]:
            type_of[""] = IGNORED
        self._fill_grid()
        for row, value in enumerate(values):
            box = combo(road_type_labels())
            box.setMinimumContentsLength(8)
            box.setCurrentIndex(box.findData(type_of.get(value.casefold())))
            self.on(
                box.currentIndexChanged,
                lambda _, value=value, box=box: self._set_type(value, box.currentData()),
            )
            self.grid.setCellWidget(row, 1, box)
        self._show_advice()

    def _fill_grid(self) -> None:
        headings = [tr("Value"), tr("Treat as")]
        rows = [[value or tr("(blank)"), ""] for value in self._values]
        if len(self._profile):
            unit, per_km = distance_unit(RoadLayer(units=Units(**self._source()["units"])))
            speed_unit = "km/h" if per_km == 1 else "mph"
            headings += [tr("Links"), f"{tr('Length')}\n({unit})", f"{tr('Speed')}\n({speed_unit})"]
            for row, links in zip(rows, self._profile.reindex(self._values).itertuples()):
                row += [number(links.links, 0), number(links.length_km * per_km, 0)]
                row += [number(links.speed_kmh * per_km, 0)]
        self.grid.fill(headings, rows)
        self.grid.setVisible(bool(rows))

    def _chosen_types(self) -> dict[str, str]:
        return {v: self.grid.cellWidget(row, 1).currentData() for row, v in enumerate(self._values)}

    def _suggestions(self) -> dict[str, str]:
        """Suggest types for codes that have the default one. A name says more than its links do."""
        suggested = self._profile["suggestion"] if len(self._profile) else {}
        return {
            value: suggested[value]
            for value, kind in self._chosen_types().items()
            if (len(value) <= 2 or value.isdigit())
            and kind in (None, "arterial")
            and suggested.get(value) not in (None, "", kind)
        }

    def _show_advice(self) -> None:
        suggestions, labels = self._suggestions(), road_type_labels()
        listed = ", ".join(f"{value} = {labels[kind]}" for value, kind in suggestions.items())
        advice = tr(
            "Judged by speeds and junctions: {types}. Click a value to check it on the map."
        )
        self.suggestion.setText(advice.format(types=listed))
        for widget in (self.suggestion, self.suggest_button):
            widget.setVisible(bool(suggestions))
        kinds = {
            *self._chosen_types().values(),
            self._source().get("defaults", {}).get("road_type"),
        }
        self._reminder.setVisible(not kinds & set(TOLLED_TYPES))

    def _set_type(self, value: str, kind: str) -> None:
        mapping = self._source().setdefault("road_types", {})
        for codes in mapping.values():
            codes[:] = [code for code in codes if id_text(code).casefold() != value.casefold()]
        mapping.setdefault(kind, []).append(value)
        self._show_advice()

    def _use_suggestions(self, _is_checked: bool) -> None:
        for value, kind in self._suggestions().items():
            self._set_type(value, kind)
        self.refresh()

    def _highlight(self, row: int, _column: int) -> None:
        """Draw a value's links over the map, leaving the layer's selection and style alone."""
        self.clear_highlight()
        layer, heading = self._roads.layer(), self._roads.heading("road_type")
        if layer is None or not layer.isSpatial():
            return
        request = QgsFeatureRequest().setSubsetOfAttributes([heading], layer.fields())
        lines = [
            feature.geometry()
            for feature in layer.getFeatures(request)
            if feature.hasGeometry() and code_of(feature[heading]) == self._values[row]
        ]
        self.highlight = QgsRubberBand(iface.mapCanvas(), layer.geometryType())
        self.highlight.setColor(QColor(HIGHLIGHT))
        self.highlight.setWidth(2)
        self.highlight.setToGeometry(QgsGeometry.collectGeometry(lines), layer)
