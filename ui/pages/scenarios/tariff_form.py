"""One toll system's tariff in one scenario: its amounts and bands, and a plot of its tolls."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.PyQt.QtWidgets import QFormLayout, QWidget

from ....core.base.errors import InputError
from ....core.study.editing.outline import tariff_outline
from ....core.study.editing.scenarios import tariff_of
from ....core.study.tariff import TOLL_CLASSES
from ...document.draft import Draft
from ...shell.i18n import tr
from ...widgets.charts import TollChart
from ...widgets.commute_forms import TimingForm
from ...widgets.form import Part, combo, fill_combo, side_by_side
from ...widgets.grid import Grid, RowButtons, set_or_drop
from .amount_grid import AmountGrid, AmountRow, amount_cells, slot_headings, typed_amount
from .rare_keys import RareKeys
from .tariff_editor import TariffEditor

_BAND_STEP = 6


def toll_class_labels() -> dict[str, str]:
    labels = tr("Light"), tr("Ordinary"), tr("Medium"), tr("Large"), tr("Extra large")
    return dict(zip(TOLL_CLASSES, labels))


class TariffForm(TariffEditor):
    def __init__(self, draft: Draft, scenario: Part, system: Part) -> None:
        super().__init__(draft, scenario, system)
        self.column.setContentsMargins(0, 0, 0, 0)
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
        self.bands.setToolTip(tr("Leave the last limit blank: that band takes all longer trips."))
        rows.addRow(self.bands)
        rows.addRow(self.band_buttons)
        self._band_box: QWidget = rows.parentWidget()

        self.shows(self._show)
        self.shows(self.timing.refresh)
        self.rare = RareKeys(self)
        self.applies_to.currentIndexChanged.connect(self.refresh)
        self.unit_box.activated.connect(self._choose_unit)
        self.on(self.amounts.edited, self.amount_reader(self.amounts))
        self.on(self.bands.edited, self._edit_band)
        draft.edited.connect(self._plot)
        draft.replaced.connect(self._forget_unit)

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
        rate = tr("Rate ({money}/{unit})").format(money=money, unit=unit.name)
        rows = [
            AmountRow(tr("Base ({})").format(money), "base"),
            *[AmountRow(rate, "per_km", times=unit.km)] * has_distance,
            AmountRow(tr("Tax (%)"), "tax", times=100),
            AmountRow(tr("Round to ({})").format(money), "round_to"),
            AmountRow(tr("Floor ({})").format(money), "min"),
            AmountRow(tr("Cap ({})").format(money), "max"),
            AmountRow(tr("Factor (×)"), "factor"),
        ]
        if not self.applies_to.currentData():
            rows += [AmountRow(tr("{} (×)").format(x), "class_factor", x) for x in classes]
        self.amounts.show_amounts(rows, edited)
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
        """Only for a tariff that tells them apart."""
        classes = self.draft.document["classes"] if self.tariff().get("by_toll_class") else []
        for position in range(len(self.toll_classes), len(classes)):
            box = combo({"": tr("Not chosen: pays as an ordinary car"), **toll_class_labels()})
            self.on(box.activated, lambda _, at=position: self._edit_toll_class(at))
            self._class_rows.addRow(" ", box)
            self.toll_classes.append(box)
        for position, box in enumerate(self.toll_classes):
            label = self._class_rows.labelForField(box)
            for widget in (box, label):
                widget.setVisible(position < len(classes))
            if position < len(classes):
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
