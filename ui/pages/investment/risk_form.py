"""What is uncertain about an investment, and how many draws test it."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import QCheckBox

from ....core.study.investment import UNCERTAIN, Risk, ThreePointEstimate
from ....core.study.keys import keys_of
from ...document.draft import Draft
from ...shell.i18n import tr
from ...widgets.form import Form, Part, note, side_by_side
from ...widgets.grid import Grid, set_or_drop
from ...widgets.key_rows import KeyRows, tooltip

_FIRST_RANGES = {"value_of_time": [0.7, 1, 1.3], "demand": [0.8, 1, 1.1], "cost": [0.9, 1, 1.5]}


class RiskForm(Form):
    def __init__(self, draft: Draft, investment: Part) -> None:
        super().__init__(draft)
        self._investment = investment
        rows = self.section(tr("How sure is it?"), collapsed=True)
        self.has_risk, self.ranges = QCheckBox(tr("Test the risk (about 25 more runs)")), Grid()
        keys = KeyRows(self, rows, Risk, self._risk)
        self.draws, self.seed = keys.box("draws"), keys.box("seed")
        rows.addRow(self.has_risk)
        rows.addRow(self.ranges)
        rows.addRow(
            note(tr("Factors on the study's values; the elasticity itself. Blank is certain."))
        )
        keys.add("draws", side_by_side(self.draws, tr(keys.keys["seed"].label), self.seed))
        self.shows(self._show_risk)
        self.on(self.has_risk.toggled, self._switch_risk)
        self.on(self.ranges.edited, self._edit_range)

    def _risk(self) -> dict[str, Any]:
        return self._investment().get("risk", {})

    def _show_risk(self) -> None:
        has_risk, risk = "risk" in self._investment(), self._risk()
        self.has_risk.setChecked(has_risk)
        rows = [risk.get(name) or [None] * len(ThreePointEstimate._fields) for name in UNCERTAIN]
        headings = [tr("Low"), tr("Likely"), tr("High")]
        keys = [keys_of(Risk)[name] for name in UNCERTAIN]
        self.ranges.fill(headings, rows, [tr(key.label) for key in keys])
        self.ranges.set_tooltips(rows=map(tooltip, keys))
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
        values = [
            self.ranges.number(row, column) for column in range(len(ThreePointEstimate._fields))
        ]
        set_or_drop(self._risk(), UNCERTAIN[row], None if set(values) == {None} else values)
