"""The Network tab: the road layer, its fields and units, and what its road types mean."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsMapLayerProxyModel
from qgis.PyQt.QtWidgets import QTabBar

from ....core.io.tables.guess import guess_road_type, guess_unit, is_per_lane
from ....core.study.editing.references import Document, road_layers
from ....core.study.json_form import to_json
from ....core.study.keys import keys_of
from ....core.study.sources import (
    KM_PER_UNIT,
    LINK_FIELDS,
    MIN_PER_UNIT,
    ROAD_TYPES,
    SIDED_FIELDS,
    NetworkSource,
    RoadLayer,
    Units,
)
from ....core.study.study import Study
from ...document.draft import Draft
from ...shell.i18n import tr
from ...widgets.form import Form, note, road_type_labels, side_by_side
from ...widgets.grid import Grid, RowButtons, set_or_drop
from ...widgets.key_rows import KeyRows, tooltip
from ...widgets.source_picker import SourcePicker
from ...widgets.value_of_time import value_of_time_note
from .road_types import RoadTypesForm

_DEFAULT_FIELDS = ("direction", "speed", "capacity", "lanes", "alpha", "beta")


class NetworkPage(Form):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self.layer_tabs = QTabBar()
        self.layer_tabs.currentChanged.connect(self.refresh)
        self.layer_buttons = RowButtons(self._add_layer, self._remove_layer)
        self.layer_buttons.add.setText(tr("Add a road layer"))
        self.shows(self._show_layer_tabs)
        filters = QgsMapLayerProxyModel.Filter.LineLayer | QgsMapLayerProxyModel.Filter.NoGeometry
        self.roads = SourcePicker(self, self._source, filters, LINK_FIELDS, on_change=self._guess)
        study = KeyRows(self, self.section(tr("Study")), Study, lambda: draft.document)
        study.add("name")
        self.currency = study.add("currency")
        self.on(self.currency.textChanged, lambda _: draft.follow_currency())
        self.value_of_time_note = value_of_time_note(self)
        study.rows.addRow(self.value_of_time_note)
        self._add_roads()
        self._add_road_types()
        self._add_rarer_fields()
        self._add_defaults()
        self.column.addStretch()

    def _network(self) -> Document:
        return self.draft.document["network"]

    def _source(self) -> Document:
        """Return the keys of the road layer being edited."""
        layers = road_layers(self.draft.document)
        return layers[min(self.layer_tabs.currentIndex(), len(layers) - 1)]

    def _show_layer_tabs(self) -> None:
        count = len(road_layers(self.draft.document))
        while self.layer_tabs.count() != count:
            if self.layer_tabs.count() < count:
                self.layer_tabs.addTab(tr("Layer {}").format(self.layer_tabs.count() + 1))
            else:
                self.layer_tabs.removeTab(count)
        self.layer_tabs.setVisible(count > 1)
        self.layer_buttons.remove.setEnabled(self.layer_tabs.currentIndex() > 0)

    def _add_layer(self) -> None:
        self._network().setdefault("other_layers", []).append(to_json(RoadLayer()))
        self.draft.restructure()
        self.layer_tabs.setCurrentIndex(self.layer_tabs.count() - 1)

    def _remove_layer(self) -> None:
        del self._network()["other_layers"][self.layer_tabs.currentIndex() - 1]
        self.draft.restructure()

    def _defaults(self) -> Document:
        return self._source().setdefault("defaults", {})

    def _add_roads(self) -> None:
        rows, box = self.section(tr("Roads")), self.roads.field_boxes

        def with_unit(field: str, units: Any) -> Any:
            unit = self.choice_box(lambda: self._source()["units"], field, {u: u for u in units})
            unit.setToolTip(tooltip(keys_of(Units)[field]))
            unit.activated.connect(self.refresh)  # the road types show lengths and speeds
            return side_by_side(box[field], unit)

        per_lane = self.check_box(self._source, "capacity_per_lane", tr("per lane"))
        per_lane.setToolTip(tooltip(keys_of(RoadLayer)["capacity_per_lane"]))
        rows.addRow(self.layer_tabs)
        rows.addRow(tr("Layer"), self.roads.row)
        for label, widget, tip in (
            (tr("From node"), box["from_node"], tr("If blank, the lines' ends make the nodes.")),
            (tr("To node"), box["to_node"], tr("If blank, the lines' ends make the nodes.")),
            (
                tr("Direction"),
                box["direction"],
                tr("1, yes or F: as drawn. −1 or T: against it. 0, no or B: both ways."),
            ),
            (tr("Length"), with_unit("length", KM_PER_UNIT), tr("If blank, it is measured.")),
            (tr("Free speed"), with_unit("speed", ("km/h", "mph", "m/s")), ""),
            (tr("or free time"), with_unit("time", MIN_PER_UNIT), tr("Wins over the speed.")),
            (
                tr("Capacity"),
                side_by_side(box["capacity"], tr("PCU/h"), per_lane),
                tr("In one direction."),
            ),
            (tr("Lanes"), box["lanes"], tr("In one direction. Used if capacity is per lane.")),
        ):
            widget.setToolTip(tip)
            rows.addRow(label, widget)
        sides = {"right": tr("right"), "left": tr("left")}
        KeyRows(self, rows, NetworkSource, self._network).add_choice("drives_on", sides)
        rows.addRow(self.layer_buttons)

    def _add_road_types(self) -> None:
        rows = self.section(tr("Road types"))
        rows.addRow(tr("Field"), self.roads.field_boxes["road_type"])
        otherwise = {"": "", **{kind: road_type_labels()[kind] for kind in ROAD_TYPES}}
        self.default_type = self.choice_box(self._defaults, "road_type", otherwise)
        rows.addRow(tr("With no value"), self.default_type)
        presets = {
            None: tr("None"),
            "openstreetmap": tr("OpenStreetMap, with the older capacities"),
            "openstreetmap-2": tr("OpenStreetMap types, speeds and capacities"),
        }
        self.preset = KeyRows(self, rows, RoadLayer, self._source).add_choice("preset", presets)
        for box in (self.default_type, self.preset):
            box.activated.connect(self.refresh)
        self.road_types = RoadTypesForm(self, self.roads, self._source)
        self.types = self.road_types.grid
        rows.addRow(self.road_types)
        self.shows(self.road_types.refresh)

    def _add_rarer_fields(self) -> None:
        rows, box = self.section(tr("More fields"), collapsed=True), self.roads.field_boxes
        rows.addRow(tr("Link id"), box["link_id"])
        rows.addRow(tr("BPR alpha"), box["alpha"])
        rows.addRow(tr("BPR beta"), box["beta"])
        rows.addRow(tr("Link toll"), side_by_side(box["toll"], tr("money")))
        rows.addRow(tr("Closed to classes"), box["closed_to"])
        KeyRows(self, rows, RoadLayer, self._source).add("nodes")
        network = KeyRows(self, rows, NetworkSource, self._network)
        network.add("snap_m")
        network.add("split_lines")
        rows = self.section(tr("Separate fields for AB and BA"), collapsed=True)
        labels = (tr("Capacity"), tr("Lanes"), tr("Speed"), tr("Time"), tr("Link toll"))
        for field, label in zip(SIDED_FIELDS, labels):
            both = side_by_side(box[f"{field}_ab"], box[f"{field}_ba"])
            both.layout().setStretch(1, 1)
            rows.addRow(label, both)

    def _add_defaults(self) -> None:
        rows = self.section(tr("Where a value is missing"))
        self.defaults = Grid()
        rows.addRow(self.defaults)
        rows.addRow(
            note(tr("Direction: 1 as drawn, 0 both ways. Blank alpha is 0.48, and beta 2.82."))
        )
        self.shows(self._show_defaults)
        self.on(self.defaults.edited, self._edit_default)
        self.draft.edited.connect(self._show_defaults)  # its labels carry the units

    def _guess(self, field: str | None) -> None:
        """Fill in what follows from the name of a field, or of every field of a new layer."""
        source, heading = self._source(), self.roads.heading

        def name_of(measure: str) -> str:
            return heading(measure) or heading(f"{measure}_ab")

        measured = field and field.removesuffix("_ab")
        for measure, default in (("length", "km"), ("speed", "km/h"), ("time", "min")):
            if measured in (None, measure):
                unit = guess_unit(measure, name_of(measure))
                source["units"][measure] = unit or (source["units"][measure] if field else default)
        if measured in (None, "capacity"):
            source["capacity_per_lane"] = is_per_lane(name_of("capacity"))
        if field in (None, "road_type"):
            self.road_types.guess()
        if field is None and (layer := self.roads.layer()) is not None:
            self._defaults().pop("direction", None)
            if not any(
                map(heading, ("direction", "capacity_ba", "lanes_ba", "speed_ba", "time_ba"))
            ):
                # A link table lists each direction; a map of centre lines draws a street once.
                streets = int(bool(heading("from_node")))
                self._defaults()["direction"] = dict(zip(ROAD_TYPES, (streets, streets, 1, 1)))
            kind = None if heading("road_type") else guess_road_type(layer.name())
            set_or_drop(self._defaults(), "road_type", kind if kind in ROAD_TYPES else None)

    def _show_defaults(self) -> None:
        def by_type(field: str) -> list[Any]:
            value = self._defaults().get(field)
            return [value.get(kind) if isinstance(value, Mapping) else value for kind in ROAD_TYPES]

        labels = [
            tr("Direction"),
            tr("Speed ({})").format(self._source()["units"]["speed"]),
            tr("Capacity (PCU/h)"),
            tr("Lanes"),
            tr("BPR alpha"),
            tr("BPR beta"),
        ]
        headings = [tr("Arterial"), tr("Conn."), tr("Expwy"), tr("Ramp")]
        self.defaults.fill(headings, list(map(by_type, _DEFAULT_FIELDS)), labels)

    def _edit_default(self, row: int, _column: int) -> None:
        values = {kind: self.defaults.number(row, c) for c, kind in enumerate(ROAD_TYPES)}
        filled = {kind: value for kind, value in values.items() if value is not None}
        set_or_drop(self._defaults(), _DEFAULT_FIELDS[row], filled)
