"""One toll system's tariff in one scenario: its amounts and bands, and a plot of its tolls."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from qgis.PyQt.QtWidgets import QFormLayout, QWidget

from ....core.base.errors import InputError
from ....core.study.editing.outline import tariff_outline
from ....core.study.editing.references import Document, road_layers
from ....core.study.editing.scenarios import editable_tariff, tariff_of
from ....core.study.keys import keys_of
from ....core.study.study import VehicleClass
from ....core.study.tariff import AMOUNTS, COMMUTE_KEYS, DISTANCE_KEYS, TOLL_CLASSES, Tariff
from ....core.study.toll_system import LINKS, PAIRS
from ...document.distance_unit import DistanceUnit, distance_units, usual_unit
from ...document.draft import Draft
from ...shell.i18n import tr
from ...widgets.charts import TollChart
from ...widgets.commute_forms import TimingForm
from ...widgets.form import Form, Part, combo, fill_combo, side_by_side
from ...widgets.grid import Grid, RowButtons, set_or_drop, shown_spaced, typed_spaced
from ...widgets.key_rows import KeyRows, example, show_row, tooltip
from .amount_grid import AmountGrid, AmountRow, amount_cells, slot_headings, typed_amount

_BAND_STEP = 6
_MOST_LINKS_LISTED = 200
# The folded section has a row for each other amount, and for each other plain key.
_MAIN_AMOUNTS = ("base", "per_km", "tax", "round_to", "min", "max", "factor")
_MORE_AMOUNTS = tuple(name for name in AMOUNTS if name not in _MAIN_AMOUNTS)


def toll_class_labels() -> dict[str, str]:
    labels = tr("Light"), tr("Ordinary"), tr("Medium"), tr("Large"), tr("Extra large")
    return dict(zip(TOLL_CLASSES, labels))


class TariffForm(Form):
    def __init__(self, draft: Draft, scenario: Part, system: Part) -> None:
        super().__init__(draft)
        self._scenario, self.system, self._chosen_unit = scenario, system, ""
        self.applies_to = combo({})
        self.applies_to.setToolTip(tr("For one class, filled cells replace those for all classes."))
        self.unit_box = combo({"km": tr("Per km"), "mi": tr("Per mile")})
        self.unit_box.setMinimumContentsLength(8)
        self.column.addWidget(side_by_side(self.applies_to, self.unit_box))
        self._class_rows = QFormLayout()
        self.toll_classes: list[Any] = []
        self.column.addLayout(self._class_rows)
        self.amounts, self.chart = AmountGrid(draft), TollChart()
        self.column.addWidget(self.amounts)
        self.column.addWidget(self.chart)
        self.timing = TimingForm(draft, self.tariff, self.edited_tariff)
        self.column.addWidget(self.timing)

        rows = self.section(tr("Distance bands"))
        self.bands, self.band_buttons = Grid(), RowButtons(self._add_band, self._remove_band)
        advice = tr("Leave the last limit blank: that band takes all longer trips.")
        self.bands.setToolTip(tooltip(keys_of(Tariff)["bands"], advice))
        rows.addRow(self.bands)
        rows.addRow(self.band_buttons)
        self._band_box: QWidget = rows.parentWidget()

        self.shows(self._show)
        self.shows(self.timing.refresh)
        self._add_more_settings()
        self.applies_to.currentIndexChanged.connect(self.refresh)
        self.unit_box.activated.connect(self._choose_unit)
        self.on(self.amounts.edited, self._amount_reader(self.amounts))
        self.on(self.bands.edited, self._edit_band)
        draft.edited.connect(self._plot)
        draft.replaced.connect(self._forget_unit)

    @property
    def unit(self) -> DistanceUnit:
        return distance_units()[self._chosen_unit or usual_unit(self.draft.document)]

    def tariff(self) -> Document:
        """Return the tariff. While it is only shown, an inherited one stays inherited."""
        find = tariff_of if self._is_refreshing else editable_tariff
        return find(self.draft.document, self._scenario(), self.system()["name"])

    def edited_tariff(self) -> Document:
        """Return the keys being edited: the whole tariff's, or the exceptions of one class."""
        tariff, (key, _, name) = self.tariff(), (self.applies_to.currentData() or "").partition(":")
        if name and self._is_refreshing:
            return tariff.get(key, {}).get(name, {})
        return tariff.setdefault(key, {}).setdefault(name, {}) if name else tariff

    def _amount_reader(self, grid: AmountGrid) -> Callable[[int, int], None]:
        return lambda row, _column: grid.read_row(row, self.edited_tariff(), self.tariff())

    def has_distance(self) -> bool:
        """Return whether distance is priced. What is set for a cordon shows, to be cleared."""
        return "cordon" not in self.system() or any(map(self.tariff().get, DISTANCE_KEYS))

    def _add_more_settings(self) -> None:
        rows = self.section(tr("More tariff settings"), collapsed=True)
        keys = self._more = KeyRows(self, rows, Tariff, self.edited_tariff, lambda: self.unit)
        self.more_amounts = AmountGrid(self.draft)
        rows.addRow(self.more_amounts)
        self.boxes = {
            "taper": keys.box("taper", read=self._typed_taper, show=self._shown_taper),
            "rate_field": combo({}),
            "round_down_above": keys.box("round_down_above", read=typed_spaced, show=shown_spaced),
        }
        self.boxes["taper"].setPlaceholderText(example("100 0.75; 200 0.7"))
        self.boxes["round_down_above"].setPlaceholderText(example("10000 100"))
        for name, key in keys.keys.items():
            is_plain = name not in COMMUTE_KEYS and not key.types & {"array", "object"}
            if is_plain or name in self.boxes:
                self.boxes[name] = keys.add(name, self.boxes.get(name))
        self.shows(self._show_more_settings)
        self.on(self.more_amounts.edited, self._amount_reader(self.more_amounts))
        self.on(self.boxes["rate_field"].activated, self._choose_rate_field)

    def _show_more_settings(self) -> None:
        edited, system, draft = self.edited_tariff(), self.system(), self.draft
        rows = list(map(AmountRow, _MORE_AMOUNTS))
        link_ids = system.get("links", {}).get("ids", []) if system.get("charge") == LINKS else []
        listed = map(str, [*edited.get("by_link", {}), *link_ids[:_MOST_LINKS_LISTED]])
        for link_id in dict.fromkeys(listed):
            rows.append(AmountRow("by_link", link_id, tr("Link {id}").format(id=link_id)))
        self.more_amounts.show_amounts(rows, edited, self.unit)
        layers = filter(None, map(draft.layer, road_layers(draft.document)))
        field = edited.get("rate_field")
        names = filter(None, [*(x for layer in layers for x in layer.fields().names()), field])
        fill_combo(self.boxes["rate_field"], {None: "", **{x: x for x in names}}, field)
        for name in self.boxes.keys() & DISTANCE_KEYS:
            self._more.fields[name].setEnabled(self.has_distance())
        self.boxes["pairs"].setEnabled(system.get("charge", PAIRS) == PAIRS or "pairs" in edited)
        title = tr("More tariff settings")
        if count := len(edited.keys() & {*_MORE_AMOUNTS, "by_link", *self.boxes}):
            title = tr("{title} ({count} in use)").format(title=title, count=count)
        self._more.rows.parentWidget().setTitle(title)

    def _typed_taper(self, text: str) -> list[Any]:
        steps = filter(None, map(typed_spaced, re.split("[;；]", text)))
        return [[self.unit.typed(distance), *share] for distance, *share in steps]

    def _shown_taper(self, steps: list[Any] | None) -> str:
        return "; ".join(shown_spaced([self.unit.shown(km), *share]) for km, *share in steps or [])

    def _choose_rate_field(self, _index: int) -> None:
        set_or_drop(self.edited_tariff(), "rate_field", self.boxes["rate_field"].currentData())

    def _choose_unit(self) -> None:
        self._chosen_unit = self.unit_box.currentData()
        self.draft.restructured.emit()

    def _forget_unit(self) -> None:
        self._chosen_unit = ""

    def _show(self) -> None:
        classes, has_distance = self.draft.names("classes"), self.has_distance()
        exceptions = {f"by_class:{name}": name for name in classes}
        if self.tariff().get("by_toll_class"):
            for name, label in toll_class_labels().items():
                exceptions[f"by_toll_class:{name}"] = tr('toll class "{}"').format(label)
        choices = {key: tr("Exceptions for {}").format(name) for key, name in exceptions.items()}
        choices = {"": tr("Tariff for all classes"), **choices}
        fill_combo(self.applies_to, choices, self.applies_to.currentData())
        self.unit_box.setCurrentIndex(int(self.unit.km != 1))
        edited, money, unit = self.edited_tariff(), self.draft.currency, self.unit
        rows = [AmountRow(x) for x in _MAIN_AMOUNTS if has_distance or x not in DISTANCE_KEYS]
        if not self.applies_to.currentData():
            rows += [AmountRow("class_factor", x, tr("{} (×)").format(x)) for x in classes]
        self.amounts.show_amounts(rows, edited, unit)
        bands = [
            [unit.shown(limit_km), *amount_cells(price, self.draft)]
            for limit_km, price in edited.get("bands", [])
        ]
        prices = [f"{heading}\n({money})" for heading in slot_headings(self.draft)]
        self.bands.fill([tr("Up to\n({unit})").format(unit=unit.name), *prices], bands)
        self.bands.setVisible(bool(bands))
        self.band_buttons.remove.setEnabled(bool(bands))
        for widget in (self._band_box, self.chart, self.unit_box):
            widget.setVisible(has_distance)
        self._show_toll_classes()
        self._plot()

    def _show_toll_classes(self) -> None:
        """Show each class's toll class, if the tariff tells them apart."""
        classes = self.draft.document["classes"] if self.tariff().get("by_toll_class") else []
        for position in range(len(self.toll_classes), len(classes)):
            box = combo({"": tr("Not chosen: pays as an ordinary car"), **toll_class_labels()})
            self.on(box.activated, lambda _, at=position: self._edit_toll_class(at))
            box.setToolTip(tooltip(keys_of(VehicleClass)["toll_class"]))
            self._class_rows.addRow(" ", box)
            self.toll_classes.append(box)
        for position, box in enumerate(self.toll_classes):
            show_row(self._class_rows, box, position < len(classes))
            if position < len(classes):
                label = self._class_rows.labelForField(box)
                label.setText(tr("Toll class of {name}").format(name=classes[position]["name"]))
                box.setCurrentIndex(max(box.findData(classes[position].get("toll_class")), 0))

    def _edit_toll_class(self, position: int) -> None:
        toll_class = self.toll_classes[position].currentData()
        set_or_drop(self.draft.document["classes"][position], "toll_class", toll_class or None)

    def _edit_band(self, row: int, column: int) -> None:
        band = self.edited_tariff()["bands"][row]
        if column == 0:
            band[0] = self.unit.typed(self.bands.number(row, 0))
        else:
            band[1] = typed_amount(self.bands, row, 1, None)

    def _add_band(self) -> None:
        bands = self.edited_tariff().setdefault("bands", [])
        if bands and bands[-1][0] is None:
            limits = [limit for limit, _ in bands if isinstance(limit, (int, float))]
            bands[-1][0] = max(limits, default=0) + _BAND_STEP * self.unit.km
        price = bands[-1][1] if bands else 0
        bands.append([None, price.copy() if isinstance(price, list) else price])
        self.draft.restructure()

    def _remove_band(self) -> None:
        bands = self.edited_tariff()["bands"]
        limit_km, _ = bands.pop(self.bands.selected_row())
        if bands and limit_km is None:
            bands[-1][0] = None
        set_or_drop(self.edited_tariff(), "bands", bands)
        self.draft.restructure()

    def _plot(self) -> None:
        document, scenario, system = self.draft.document, self._scenario(), self.system()
        tariff = tariff_of(document, scenario, system["name"])
        try:
            study = tariff_outline(document, scenario["name"], system, tariff)
            self.chart.plot(replace(study, currency=self.draft.currency), *self.unit)
        except InputError as error:
            self.chart.show_message(error.problems[0])
