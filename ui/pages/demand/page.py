"""The Demand tab: zones, vehicle classes with their OD tables, and time slots."""

from __future__ import annotations

from qgis.core import QgsMapLayerProxyModel

from ....core.io.tables.table import OMX_SUFFIX
from ....core.models.model import Ability
from ....core.study.editing import editor
from ....core.study.editing.references import Document
from ....core.study.keys import keys_of
from ....core.study.names import CLASSES, SLOTS
from ....core.study.sources import DEMAND_FIELDS, DemandSource, ZoneSource
from ....core.study.study import ModelSettings, Slot, VehicleClass
from ...document.draft import Draft
from ...shell.i18n import tr
from ...widgets.form import Form, alert, note, side_by_side, tell
from ...widgets.grid import Grid, RowButtons, set_or_drop
from ...widgets.key_rows import KeyRows, column_heading, heading, show_row, tooltip
from ...widgets.source_picker import SourcePicker
from ...widgets.value_of_time import value_of_time_note
from .emissions_form import EmissionRows
from .model_form import ModelForm

_SLOT_KEYS = keys_of(Slot)
_ALL_COLUMNS = 10**6
_CLASS_SLOT_KEYS = ("constant_min", "shares")


class DemandPage(Form):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self.model = ModelForm(draft)
        self.column.addWidget(self.model)
        self.shows(self.model.refresh)
        self._add_zones()
        self._add_classes()
        self._below_classes = self.column.count()
        self._add_slots()
        self._add_class_slot_choice()
        self.emissions = EmissionRows(self, self._class)
        self.column.addStretch()

    def add_below_classes(self, form: Form) -> None:
        self.column.insertWidget(self._below_classes, form)
        self.shows(form.refresh)

    def _zones(self) -> Document:
        return self.draft.document["zones"]

    def _class(self) -> Document:
        return self.draft.document["classes"][self.classes.selected_row()]

    def _add_zones(self) -> None:
        self.zones = SourcePicker(
            self,
            self._zones,
            QgsMapLayerProxyModel.Filter.VectorLayer,
            ("zone_id", "node_id"),
            guessed_anyway=["zone_id"],
            on_change=self._guess_through,
        )
        rows = self.section(tr("Zones"))
        rows.addRow(tr("Layer"), self.zones.row)
        rows.addRow(tr("Zone id"), self.zones.field_boxes["zone_id"])
        rows.addRow(tr("Node id"), self.zones.field_boxes["node_id"])
        KeyRows(self, rows, ZoneSource, self._zones).add("through")
        hint = note()
        rows.addRow(hint)
        self.shows(lambda: hint.setText(self._how_zones_attach()))

    def _how_zones_attach(self) -> str:
        if self.zones.layer() is None:
            return tr("With no zone layer, the OD table's zones are node ids.")
        if self.zones.heading("node_id"):
            return tr("Each zone attaches to the node that it names.")
        return tr("Each zone attaches to the nearest surface node.")

    def _guess_through(self, field: str | None) -> None:
        # The nearest node is an ordinary junction, which must stay open to other traffic.
        if field != "zone_id" and self.zones.layer() is not None:
            self._zones()["through"] = not self.zones.heading("node_id")

    def _add_classes(self) -> None:
        rows = self.section(tr("Vehicle classes"))
        self.classes = Grid(text_columns=1)
        self.class_buttons = RowButtons(self._add_class, self._remove_class)
        self.shows(self._show_classes)
        self.demand = SourcePicker(
            self,
            lambda: self._class()["demand"],
            QgsMapLayerProxyModel.Filter.VectorLayer,
            DEMAND_FIELDS,
            guessed_anyway=("origin", "destination"),
            on_change=self._follow_table,
        )
        self._demand_title, self.no_trips = note(), alert()
        rows.addRow(self.classes)
        rows.addRow(self.class_buttons)
        rows.addRow(self.no_trips)
        rows.addRow(value_of_time_note(self))
        keys = KeyRows(self, rows, VehicleClass, self._class)
        sigma, segments = keys.box("value_of_time_sigma"), keys.box("segments")
        spread = side_by_side(sigma, tr("σ, in"), segments, tr("segments"))
        spread.layout().setStretch(2, 1)
        rows.addRow(self._demand_title)
        keys.add("value_of_time_sigma", spread)
        self.elasticity = keys.add("elasticity", hint=tr("of trips to their cost"))
        keys.add("demand", self.demand.row)
        rows.addRow(tr("Origin"), self.demand.field_boxes["origin"])
        rows.addRow(tr("Destination"), self.demand.field_boxes["destination"])
        rows.addRow(tr("Trips"), side_by_side(self.demand.field_boxes["trips"], tr("vehicles")))
        self.matrix = self.text_box(
            lambda: self._class()["demand"].setdefault("fields", {}), "trips"
        )
        rows.addRow(tr("OMX matrix"), self.matrix)

        def show_matrix_row() -> None:
            is_omx = self._class()["demand"].get("path", "").lower().endswith(OMX_SUFFIX)
            show_row(rows, self.matrix, is_omx)

        self.shows(show_matrix_row)
        self.on(self.classes.edited, self._edit_class)
        self.classes.row_chosen.connect(self.refresh)

    def _follow_table(self, field: str | None) -> None:
        if field in (None, "trips") and self._class()["demand"].get("scale") == 0:
            self._class()["demand"]["scale"] = 1  # a new class now has trips of its own
        # A column named after the class or the slots must win over a guess such as "total".
        layer = self.demand.layer()
        if field is None and layer is not None and len(layer.fields()) > len(DEMAND_FIELDS):
            self._class()["demand"]["fields"].pop("trips", None)

    def _show_classes(self) -> None:
        classes = self.draft.document["classes"]
        keys = [keys_of(VehicleClass)[name] for name in ("name", "value_of_time", "pce")]
        keys.append(keys_of(DemandSource)["scale"])
        self.classes.fill(
            [column_heading(key, self.draft) for key in keys],
            [
                [c["name"], c.get("value_of_time"), c.get("pce"), c["demand"].get("scale")]
                for c in classes
            ],
        )
        self.classes.set_tooltips(columns=map(tooltip, keys))
        tell(self.no_trips, "\n".join(self.draft.empty_class_notes()))
        self.class_buttons.remove.setEnabled(len(classes) > 1)
        title = tr('Trips of "{}" over all slots. Blank fields are found by name.')
        title, value = title.format(self._class()["name"]), self._class().get("value_of_time")
        if isinstance(value, (int, float)):  # a value in the wrong unit or currency then stands out
            hourly = tr("Its time is worth {amount:,.6g} {currency} an hour.")
            title = f"{hourly.format(amount=60 * value, currency=self.draft.currency)}\n{title}"
        self._demand_title.setText(title)

    def _edit_class(self, row: int, column: int) -> None:
        document = self.draft.document
        if column == 0:
            self.rename(CLASSES, self.classes, row)
            return
        vehicle = document["classes"][row]
        part = vehicle["demand"] if column == 3 else vehicle
        key = ("value_of_time", "pce", "scale")[column - 1]
        set_or_drop(part, key, self.classes.number(row, column))
        self.refresh()

    def _add_class(self) -> None:
        editor.add_copy(self.draft.document, CLASSES, self.classes.selected_row(), tr("class"))
        self.draft.restructure()
        self.classes.setCurrentCell(self.classes.rowCount() - 1, 0)

    def _remove_class(self) -> None:
        row = self.classes.selected_row()
        self.classes.setCurrentCell(0, 0)
        editor.remove(self.draft.document, CLASSES, row)
        self.draft.restructure()

    def _add_slots(self) -> None:
        rows = self.section(tr("Time slots"))
        self.slots = Grid(text_columns=1)
        self.slot_buttons = RowButtons(self._add_slot, self._remove_slot)
        rows.addRow(self.slots)
        rows.addRow(self.slot_buttons)
        model = KeyRows(self, rows, ModelSettings, lambda: self.draft.document["model"])
        self.slot_size = model.add("slot_size")
        self.shows(self._show_slots)
        self.on(self.slots.edited, self._edit_slot)

    def _show_slots(self) -> None:
        slots = self.draft.document["slots"]
        headings = [column_heading(key, self.draft) for key in _SLOT_KEYS.values()]
        self.slots.fill(headings, [[slot.get(name) for name in _SLOT_KEYS] for slot in slots])
        self.slots.set_tooltips(columns=map(tooltip, _SLOT_KEYS.values()))
        self.slot_buttons.remove.setEnabled(len(slots) > 1)
        self.slot_size.setVisible(len(slots) > 1 and not self.draft.can(Ability.TIME_STEPS))

    def _edit_slot(self, row: int, column: int) -> None:
        slot = self.draft.document["slots"][row]
        if column == 0:
            self.rename(SLOTS, self.slots, row)
        else:
            set_or_drop(slot, list(_SLOT_KEYS)[column], self.slots.number(row, column))

    def _add_slot(self) -> None:
        editor.add_copy(self.draft.document, SLOTS, self.slots.selected_row(), tr("slot"))
        self.draft.restructure()

    def _remove_slot(self) -> None:
        editor.remove(self.draft.document, SLOTS, self.slots.selected_row())
        self.draft.restructure()

    def _add_class_slot_choice(self) -> None:
        rows = self.section(tr("Slot choice of the selected class"), collapsed=True)
        grid = Grid()
        rows.addRow(note(tr("These replace the slots' own values.")))
        rows.addRow(grid)
        self.slot_fields = Grid(text_columns=_ALL_COLUMNS)
        rows.addRow(self.slot_fields)
        KeyRows(self, rows, VehicleClass, self._class).add("constants")
        keys = [keys_of(VehicleClass)[name] for name in _CLASS_SLOT_KEYS]
        fields_key = keys_of(DemandSource)["slot_fields"]
        self.slot_fields.setToolTip(tooltip(fields_key))

        def show() -> None:
            names = self.draft.names("slots")
            values = [self._class().get(key) or [None] * len(names) for key in _CLASS_SLOT_KEYS]
            grid.fill(names, values, [heading(key, self.draft) for key in keys])
            grid.set_tooltips(rows=map(tooltip, keys))
            fields = self._class()["demand"].get("slot_fields") or [None] * len(names)
            self.slot_fields.fill(names, [fields], [tr(fields_key.label)])

        def edit_fields(_row: int, _column: int) -> None:
            fields = [self.slot_fields.text(0, column) for column in range(grid.columnCount())]
            set_or_drop(self._class()["demand"], "slot_fields", fields if any(fields) else None)

        def edit(row: int, _column: int) -> None:
            values = [grid.number(row, column) for column in range(grid.columnCount())]
            is_blank = all(value is None for value in values)
            set_or_drop(self._class(), _CLASS_SLOT_KEYS[row], None if is_blank else values)

        self.shows(show)
        self.on(grid.edited, edit)
        self.on(self.slot_fields.edited, edit_fields)
