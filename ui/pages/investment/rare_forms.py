"""The settings of an investment that most studies leave alone, folded away."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.PyQt.QtWidgets import QCheckBox

from ....core.results.investment_words import input_titles, preset_source
from ....core.study.investment import MLIT, SURPLUS, UNCERTAIN, Range, unit_value_presets
from ...document.distance_unit import in_study_units, scaled
from ...document.draft import Draft
from ...shell.i18n import tr
from ...widgets.form import Part, combo, fill_combo, note, side_by_side
from ...widgets.grid import Grid, set_or_drop
from .boxes import PERCENT, AmountForm, shown_amount, shown_list, typed_amount, typed_list

_ROAD_TYPES = ("arterial", "expressway")
_FIRST_RANGES = {"value_of_time": [0.7, 1, 1.3], "demand": [0.8, 1, 1.1], "cost": [0.9, 1, 1.5]}


class RareForms(AmountForm):
    def __init__(self, draft: Draft, investment: Part) -> None:
        super().__init__(draft)
        self._investment = investment
        self._add_risk()
        self._add_finance()
        self._add_valuation()

    def _add_risk(self) -> None:
        rows = self.section(tr("How sure is it?"), collapsed=True)
        self.has_risk, self.ranges = QCheckBox(tr("Test the risk (about 25 more runs)")), Grid()
        self.draws, self.seed = (self.amount_box(self._risk, key) for key in ("draws", "seed"))
        for box, default in ((self.draws, "100"), (self.seed, "1")):
            box.setPlaceholderText(default)
        rows.addRow(self.has_risk)
        rows.addRow(self.ranges)
        rows.addRow(
            note(tr("Factors on the study's values; the elasticity itself. Blank is certain."))
        )
        rows.addRow(tr("Draws"), side_by_side(self.draws, tr("Seed"), self.seed))
        self.shows(self._show_risk)
        self.on(self.has_risk.toggled, self._switch_risk)
        self.on(self.ranges.edited, self._edit_range)

    def _risk(self) -> dict[str, Any]:
        return self._investment().get("risk", {})

    def _show_risk(self) -> None:
        has_risk, risk = "risk" in self._investment(), self._risk()
        self.has_risk.setChecked(has_risk)
        rows = [risk.get(name) or [None] * len(Range._fields) for name in UNCERTAIN]
        headings = [tr("Low"), tr("Likely"), tr("High")]
        self.ranges.fill(headings, rows, [input_titles()[name] for name in UNCERTAIN])
        for widget in (self.ranges, self.draws, self.seed):
            widget.setEnabled(has_risk)

    def _switch_risk(self, is_on: bool) -> None:
        investment, key = self._investment(), ("investment", "risk")
        if is_on:
            investment["risk"] = self.draft.set_aside.get(key) or dict(_FIRST_RANGES)
        else:
            self.draft.set_aside[key] = investment.pop("risk", {})
        self.refresh()

    def _edit_range(self, row: int, _column: int) -> None:
        values = [self.ranges.number(row, column) for column in range(len(Range._fields))]
        set_or_drop(self._risk(), UNCERTAIN[row], None if set(values) == {None} else values)

    def _add_finance(self) -> None:
        rows, part = self.section(tr("Years and finance"), collapsed=True), self._investment
        self.years, self.base_year = (self.amount_box(part, key) for key in ("years", "base_year"))
        self.base_year.setPlaceholderText(tr("the first with a cost"))
        self.rate = self.amount_box(part, "discount_rate", PERCENT)
        self.collection = self.amount_box(part, "collection_share", PERCENT)
        self.ramp_up = self.box(
            part, "ramp_up", partial(typed_list, unit=PERCENT), partial(shown_list, unit=PERCENT)
        )
        self.ramp_up.setPlaceholderText("70; 85")
        self.operator = combo({})
        rows.addRow(tr("Years open"), self.years)
        rows.addRow(tr("Base year"), self.base_year)
        rows.addRow(tr("Real discount rate"), side_by_side(self.rate, "%"))
        rows.addRow(tr("Toll collection"), side_by_side(self.collection, tr("% of revenue")))
        rows.addRow(tr("First years' traffic"), side_by_side(self.ramp_up, "%"))
        rows.addRow(tr("Income of"), self.operator)
        self.shows(self._show_operators)
        self.on(
            self.operator.currentIndexChanged,
            lambda _: set_or_drop(part(), "operator", self.operator.currentData() or None),
        )

    def _show_operators(self) -> None:
        operator = self._investment().get("operator", "")
        names = [system["name"] for system in self.draft.document.get("toll_systems", [])]
        labels = {name: name for name in (*names, operator) if name}
        fill_combo(self.operator, {"": tr("All toll systems"), **labels}, operator)

    def _add_valuation(self) -> None:
        rows, part = self.section(tr("What is valued"), collapsed=True), self._investment
        methods = {SURPLUS: tr("Travellers' gain, revenue and tax"), MLIT: tr("Japanese manual")}
        title = tr("MLIT 2025, streets of {lanes} lanes")
        presets = {name: title.format(**keys) for name, keys in unit_value_presets().items()}
        self.method = self.choice_box(part, "method", methods)
        self.preset, source = combo({"": tr("The study's own"), **presets}), note(preset_source())
        self.co2_price, self.rates = self.amount_box(part, "co2_price"), Grid(text_columns=2)
        rows.addRow(tr("Method"), self.method)
        rows.addRow(tr("Unit values"), self.preset)
        rows.addRow(source)
        rows.addRow(tr("A tonne of CO₂"), self.co2_price)
        rows.addRow(self.rates)
        hint = note()
        text = tr(
            "Money a vehicle-{unit}. Running costs go by {unit}/h, as in 20: 30; 40: 26; 60: 25."
        )
        rows.addRow(hint)
        self.shows(lambda: hint.setText(text.format(unit=self.draft.distance_unit.name)))
        self.shows(self._show_rates)
        self.shows(lambda: source.setVisible("preset" in part()))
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
        rows = [[shown_amount(scaled(accidents.get(x), km)) for x in _ROAD_TYPES]]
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
            set_or_drop(rates, _ROAD_TYPES[column], in_study_units(typed_amount(text), 1 / km))
            set_or_drop(investment, "accidents", rates)
            return
        by_class, name = investment.get("running_costs", {}), self.draft.names("classes")[row - 1]
        curves = by_class.get(name, {})
        points = [list(map(typed_amount, x.split(":"))) for x in text.split(";") if x.strip()]
        points = [[in_study_units(x[0], km), *in_study_units(x[1:], 1 / km)] for x in points]
        set_or_drop(curves, _ROAD_TYPES[column], points)
        set_or_drop(by_class, name, curves)
        set_or_drop(investment, "running_costs", by_class)


def _shown_curve(points: list[Any], km: float) -> str:
    """Each point is a speed and a cost; `km` make the unit of distance."""
    shown = ([scaled(point[0], 1 / km), *scaled(list(point[1:]), km)] for point in points)
    return "; ".join(": ".join(map(shown_amount, point)) for point in shown)
