"""One scenario's tariff: its amounts and bands by slot, and a plot of toll against distance."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ....core.base.errors import InputError
from ....core.models.model import Ability
from ....core.study.document import parse_study
from ....core.study.editing import Document
from ....core.study.tariff import AMOUNTS, Tariff
from ...document.draft import Draft
from ...shell.i18n import tr
from ...widgets.charts import TollChart
from ...widgets.commute_forms import TimingForm
from ...widgets.form import Form, Part, combo, fill_combo
from ...widgets.grid import Grid, RowButtons, set_or_drop

_BAND_STEP_KM = 6


class TariffForm(Form):
    """A row has a cell for all slots and one for each; a slot's cell wins if filled."""

    def __init__(self, draft: Draft, scenario: Part) -> None:
        super().__init__(draft)
        self._scenario = scenario
        self.column.setContentsMargins(0, 0, 0, 0)
        self.chart = TollChart()
        self.column.addWidget(self.chart)

        self.applies_to = combo({})
        self.applies_to.setToolTip(tr("For one class, filled cells replace those for all classes."))
        self.column.addWidget(self.applies_to)

        self.timing = TimingForm(draft, lambda: scenario()["tariff"], self._edited_tariff)
        self.column.addWidget(self.timing)

        rows = self.section(tr("Distance bands"))
        self.bands, self.band_buttons = Grid(), RowButtons(self._add_band, self._remove_band)
        self.bands.setToolTip(tr("Leave the last limit blank: that band takes all longer trips."))
        rows.addRow(self.bands)
        rows.addRow(self.band_buttons)
        self.amounts = Grid()
        self.section(tr("Amounts and factors")).addRow(self.amounts)

        self.shows(self._show)
        self.shows(self.timing.refresh)
        rows = self.section(tr("Tolls of single ramp pairs"), collapsed=True)
        columns = tr("Columns: entry, exit and toll; slot and class are optional.")
        rows.addRow(tr("Table"), self.table_file_box(self._edited_tariff, "pairs", columns))
        self.applies_to.currentIndexChanged.connect(self.refresh)
        self.on(self.amounts.edited, self._edit_amount)
        self.on(self.bands.edited, self._edit_band)
        draft.edited.connect(self._plot)

    def _edited_tariff(self) -> Document:
        """The keys being edited: the whole tariff's, or the overrides of one class."""
        tariff, name = self._scenario()["tariff"], self.applies_to.currentData()
        return tariff.setdefault("by_class", {}).setdefault(name, {}) if name else tariff

    def _show(self) -> None:
        classes, slots = self.draft.names("classes"), self.draft.names("slots")
        choices = {
            "": tr("Tariff for all classes"),
            **{name: tr("Exceptions for {}").format(name) for name in classes},
        }
        fill_combo(self.applies_to, choices, self.applies_to.currentData())
        edited, money = self._edited_tariff(), self.draft.currency
        labels = [
            tr("Base ({})").format(money),
            tr("Rate ({}/km)").format(money),
            tr("Tax (%)"),
            tr("Round to ({})").format(money),
            tr("Floor ({})").format(money),
            tr("Cap ({})").format(money),
            tr("Factor (×)"),
            tr("Link tolls (×)"),
        ]
        rows = [self._cells(edited.get(key), _display_factor(key)) for key in AMOUNTS]
        if not self.applies_to.currentData():
            labels += [tr("{} (×)").format(name) for name in classes]
            rows += [self._cells(edited.get("class_factor", {}).get(name)) for name in classes]
        headings = [tr("All slots"), *slots] if len(slots) > 1 else [tr("Amount")]
        self.amounts.fill(headings, rows, labels)
        bands = [[limit_km, *self._cells(price)] for limit_km, price in edited.get("bands", [])]
        self.bands.fill([tr("Up to\n(km)"), *(f"{h}\n({money})" for h in headings)], bands)
        self.bands.setVisible(bool(bands))
        self.band_buttons.remove.setEnabled(bool(bands))
        self._plot()

    def _cells(self, amount: Any, times: float = 1) -> list[Any]:
        count = len(self.draft.document["slots"])
        if count == 1:
            cells = amount if isinstance(amount, list) else [amount]
        else:
            cells = [None, *amount] if isinstance(amount, list) else [amount, *[None] * count]
        return [cell * times if isinstance(cell, (int, float)) else cell for cell in cells]

    def _amount(self, grid: Grid, row: int, first: int, otherwise: Any, times: float = 1) -> Any:
        """The amount in a row; `otherwise` fills the slots that are blank."""
        cells = [grid.number(row, column) for column in range(first, grid.columnCount())]
        general, *by_slot = (c / times if isinstance(c, float) else c for c in cells)
        if all(cell is None for cell in by_slot):
            return general
        otherwise = otherwise if general is None else general
        fallbacks = otherwise if isinstance(otherwise, list) else [otherwise] * len(by_slot)
        return [other if cell is None else cell for cell, other in zip(by_slot, fallbacks)]

    def _edit_amount(self, row: int, _column: int) -> None:
        edited, tariff = self._edited_tariff(), self._scenario()["tariff"]
        if row >= len(AMOUNTS):
            name = self.draft.names("classes")[row - len(AMOUNTS)]
            factor = self._amount(self.amounts, row, 0, 1.0)
            set_or_drop(edited.setdefault("class_factor", {}), name, factor)
            return
        key = AMOUNTS[row]
        otherwise = getattr(Tariff(), key) or (None if key == "max" else 0.0)
        if edited is not tariff:
            otherwise = tariff.get(key, otherwise)
        set_or_drop(
            edited, key, self._amount(self.amounts, row, 0, otherwise, _display_factor(key))
        )

    def _edit_band(self, row: int, _column: int) -> None:
        price = self._amount(self.bands, row, 1, None)
        self._edited_tariff()["bands"][row] = [self.bands.number(row, 0), price]

    def _add_band(self) -> None:
        bands = self._edited_tariff().setdefault("bands", [])
        if bands and bands[-1][0] is None:
            limits = [limit for limit, _ in bands if isinstance(limit, (int, float))]
            bands[-1][0] = max(limits, default=0) + _BAND_STEP_KM
        price = bands[-1][1] if bands else 0
        bands.append([None, price.copy() if isinstance(price, list) else price])
        self.draft.restructure()

    def _remove_band(self) -> None:
        bands = self._edited_tariff()["bands"]
        limit_km, _ = bands.pop(self.bands.selected_row())
        if bands and limit_km is None:
            bands[-1][0] = None
        set_or_drop(self._edited_tariff(), "bands", bands)
        self.draft.restructure()

    def _plot(self) -> None:
        # Only the names of slots and classes matter here; faults elsewhere must not hide the plot.
        model = self.draft.document["model"]
        document = {
            "model": model if self.draft.can(Ability.TIME_STEPS) else {},
            "currency": self.draft.currency,
            "slots": [{"name": name} for name in self.draft.names("slots")],
            "classes": [{"name": name, "value_of_time": 1} for name in self.draft.names("classes")],
            "scenarios": [self._scenario()],
        }
        try:
            self.chart.plot(parse_study(document, Path.cwd()))
        except InputError as error:
            self.chart.show_message(error.problems[0])


def _display_factor(key: str) -> float:
    return 100 if key == "tax" else 1
