"""What an investment values, and at which prices."""

from __future__ import annotations

from typing import Any

from ....core.results.investment_words import preset_source
from ....core.study.investment import MLIT, SURPLUS, Investment, unit_value_presets
from ...document.distance_unit import in_study_units, scaled
from ...document.draft import Draft
from ...shell.i18n import tr
from ...widgets.form import Form, Part, combo, note
from ...widgets.grid import Grid, set_or_drop, shown_list, typed_number
from ...widgets.key_rows import KeyRows

_ROAD_TYPES = ("arterial", "expressway")


class ValuationForm(Form):
    def __init__(self, draft: Draft, investment: Part) -> None:
        super().__init__(draft)
        self._investment = investment
        rows = self.section(tr("What is valued"), collapsed=True)
        keys = KeyRows(self, rows, Investment, investment)
        methods = {SURPLUS: tr("Travellers' gain, revenue and tax"), MLIT: tr("Japanese manual")}
        title = tr("MLIT 2025, streets of {lanes} lanes")
        presets = {name: title.format(**keys) for name, keys in unit_value_presets().items()}
        self.method = keys.add_choice("method", methods)
        self.preset = keys.add("preset", combo({"": tr("The study's own"), **presets}))
        rows.addRow(source := note(preset_source()))
        self.co2_price, self.rates = keys.add("co2_price"), Grid(text_columns=2)
        rows.addRow(self.rates)
        hint = note()
        text = tr(
            "Money a vehicle-{unit}. Running costs go by {unit}/h, as in 20: 30; 40: 26; 60: 25."
        )
        rows.addRow(hint)
        self.shows(lambda: hint.setText(text.format(unit=self.draft.distance_unit.name)))
        self.shows(self._show_rates)
        self.shows(lambda: source.setVisible("preset" in investment()))
        self.on(self.preset.currentIndexChanged, self._choose_preset)
        self.on(self.rates.edited, self._edit_rate)

    def _choose_preset(self, _index: int) -> None:
        investment, name = self._investment(), self.preset.currentData()
        set_or_drop(investment, "preset", name or None)
        if name:
            investment.update(unit_value_presets()[name]["keys"])
        else:
            investment.pop("vehicle_types", None)
        self.refresh()

    def _show_rates(self) -> None:
        investment, names = self._investment(), self.draft.names("classes")
        self.preset.setCurrentIndex(max(self.preset.findData(investment.get("preset")), 0))
        accidents, km = investment.get("accidents", {}), self.draft.distance_unit.km
        rows = [[scaled(accidents.get(x), km) for x in _ROAD_TYPES]]
        for name in names:
            curves = investment.get("running_costs", {}).get(name, {})
            rows.append([_shown_curve(curves.get(x, []), km) for x in _ROAD_TYPES])
        labels = [tr("Accidents"), *(tr("Running: {name}").format(name=name) for name in names)]
        self.rates.fill([tr("Surface roads"), tr("Expressways")], rows, labels)

    def _edit_rate(self, row: int, column: int) -> None:
        investment, text = self._investment(), self.rates.text(row, column)
        km = self.draft.distance_unit.km
        if row == 0:
            rates = investment.get("accidents", {})
            set_or_drop(rates, _ROAD_TYPES[column], in_study_units(typed_number(text), 1 / km))
            set_or_drop(investment, "accidents", rates)
            return
        by_class, name = investment.get("running_costs", {}), self.draft.names("classes")[row - 1]
        curves = by_class.get(name, {})
        points = [list(map(typed_number, x.split(":"))) for x in text.split(";") if x.strip()]
        points = [[in_study_units(x[0], km), *in_study_units(x[1:], 1 / km)] for x in points]
        set_or_drop(curves, _ROAD_TYPES[column], points)
        set_or_drop(by_class, name, curves)
        set_or_drop(investment, "running_costs", by_class)


def _shown_curve(points: list[Any], km: float) -> str:
    """Write out points of a speed and a cost. `km` make the unit of distance."""
    shown = ([scaled(point[0], 1 / km), *scaled(list(point[1:]), km)] for point in points)
    return "; ".join(shown_list(point, ": ") for point in shown)
