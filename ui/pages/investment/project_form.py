"""What every investment must say: its scenarios, its costs, and its years and finance."""

from __future__ import annotations

import copy
from datetime import date
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QListWidget, QListWidgetItem

from ....core.study.editing.investment import candidates, first_guess, likely_scenarios
from ....core.study.editing.references import PENDING_INVESTMENT, Document
from ....core.study.investment import LAST_YEAR, Investment
from ....core.study.keys import keys_of
from ....core.study.units import MILLIONS
from ...document.distance_unit import in_study_units, scaled
from ...document.draft import Draft
from ...shell.i18n import tr
from ...widgets.form import Form, Part, alert, fill_combo, note
from ...widgets.grid import Grid, set_or_drop, shown_list, typed_list
from ...widgets.key_rows import KeyRows, example, heading, tooltip

_MOST_SCENARIOS_SHOWN = 4
_KEYS = keys_of(Investment)


class ProjectForm(Form):
    """An investment stays out of the study until `commit`, so that a half-made one stops no run."""

    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self.start_afresh()
        rows = self.section(tr("The project"))
        keys = KeyRows(self, rows, Investment, self.investment)
        text = tr("These figures are not in the study, or in its file, until you press Appraise.")
        self.not_in_study = alert(text)
        self.shows(self._follow_study)
        draft.edited.connect(self._keep_typed)
        self.scenarios, self.capital, self._periods_note = QListWidget(), Grid(), note()
        self.scenarios.setToolTip(tooltip(_KEYS["scenarios"]))
        self.scenarios.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.capital.setToolTip(tooltip(_KEYS["capital"]))
        self.periods = keys.box("periods_a_year", read=_typed_factors, show=shown_list)
        advice = tr("One number, or one for each slot, with semicolons between.")
        self.periods.setToolTip(tooltip(_KEYS["periods_a_year"], advice))
        rows.addRow(self.scenarios)
        self.opens = keys.add("opens")
        rows.addRow(self.capital)
        self.yearly_cost = keys.add("yearly_cost")
        keys.add("periods_a_year", self.periods)
        rows.addRow(self._periods_note)
        rows.addRow(self.not_in_study)
        self.shows(self._show_scenarios)
        self.shows(self._show_capital)
        self.on(self.scenarios.itemChanged, self._choose_scenarios)
        self.on(self.capital.edited, self._edit_capital)
        for box in (self.opens, self.periods):
            self.on(box.textChanged, lambda _: self._show_capital())

    def start_afresh(self) -> None:
        self._offered: Document = {}  # until the user changes something in it
        self._guess: Document = {}

    def investment(self) -> Document:
        document = self.draft.document
        pending: Document = document.get(PENDING_INVESTMENT, self._offered)
        return document.get("investment", pending)

    def commit(self) -> None:
        if "investment" not in self.draft.document:
            self.draft.document["investment"] = copy.deepcopy(self.investment())
            self.draft.document.pop(PENDING_INVESTMENT, None)
            self.draft.restructure()

    def withdraw(self) -> None:
        self.draft.document[PENDING_INVESTMENT] = self.draft.document.pop("investment")
        self.draft.restructure()

    def _keep_typed(self) -> None:
        """Move the offer into the draft once it is edited, where Undo and renaming reach it."""
        if self.investment() is self._offered and self._offered != self._guess:
            self.draft.document[PENDING_INVESTMENT] = self._offered
            self._offered = copy.deepcopy(self._guess)
            self.draft.edited.emit()
        self.not_in_study.setVisible(PENDING_INVESTMENT in self.draft.document)

    def _follow_study(self) -> None:
        """Guess again what the user has left alone, since the study may have changed."""
        document, shown = self.draft.document, self.investment()
        self.not_in_study.setVisible(PENDING_INVESTMENT in document)
        if "investment" in document:
            return
        guess = first_guess(document, date.today().year) | {"scenarios": likely_scenarios(document)}
        # Not the scenarios: costs that are typed belong to the one that was ticked then.
        if shown.get("periods_a_year") == self._guess.get("periods_a_year"):
            shown["periods_a_year"] = guess["periods_a_year"]
        self._guess, self._offered = guess, copy.deepcopy(guess)

    def _show_scenarios(self) -> None:
        self.scenarios.clear()
        chosen = self.investment().get("scenarios", [])
        labels = {
            x.name: tr('"{name}" against "{baseline}"').format(name=x.name, baseline=x.baseline)
            + (f" ({x.year})" if x.year else "")
            for x in candidates(self.draft.document)
        }
        for name in dict.fromkeys([*labels, *chosen]):
            item = QListWidgetItem(labels.get(name, name))
            item.setData(Qt.ItemDataRole.UserRole, name)
            item.setCheckState(Qt.CheckState.Checked if name in chosen else Qt.CheckState.Unchecked)
            self.scenarios.addItem(item)
        rows = min(self.scenarios.count(), _MOST_SCENARIOS_SHOWN)
        self.scenarios.setFixedHeight(rows * self.scenarios.sizeHintForRow(0) + 8 if rows else 0)

    def _choose_scenarios(self, _item: QListWidgetItem) -> None:
        items = map(self.scenarios.item, range(self.scenarios.count()))
        self.investment()["scenarios"] = [
            item.data(Qt.ItemDataRole.UserRole)
            for item in items
            if item.checkState() == Qt.CheckState.Checked
        ]

    def _show_capital(self) -> None:
        investment = self.investment()
        capital, opens = investment.get("capital", {}), investment.get("opens")
        rows = [[year, scaled(amount, 1 / MILLIONS.typed_size)] for year, amount in capital.items()]
        # The blank row offers the latest year before the opening that has no amount yet.
        opens = int(opens) if isinstance(opens, (int, float)) and abs(opens) <= LAST_YEAR else 0
        before = range(opens - 1, 0, -1)
        rows.append([next((str(x) for x in before if str(x) not in capital), ""), ""])
        self.capital.fill([tr("Year"), heading(_KEYS["capital"], self.draft)], rows)
        is_guess = investment.get("periods_a_year") == self._guess.get("periods_a_year")
        self._periods_note.setText(
            tr("A year's traffic over the modelled period's. This is a guess: check it on counts.")
            if is_guess
            else tr("A year's traffic over the modelled period's.")
        )

    def _edit_capital(self, _row: int, column: int) -> None:
        capital: dict[str, Any] = {}
        for row in range(self.capital.rowCount()):
            year = self.capital.text(row, 0)
            amount = in_study_units(self.capital.number(row, 1), MILLIONS.typed_size)
            if isinstance(amount, float) and isinstance(capital.get(year), float):
                capital[year] += amount
            elif amount is not None:
                capital[year] = amount
        set_or_drop(self.investment(), "capital", capital)
        if column:  # a year alone must stay until its amount is typed
            self._show_capital()


class FinanceForm(Form):
    def __init__(self, draft: Draft, investment: Part) -> None:
        super().__init__(draft)
        self._investment = investment
        rows = self.section(tr("Years and finance"), collapsed=True)
        keys = KeyRows(self, rows, Investment, investment)
        self.years, self.base_year = keys.add("years"), keys.add("base_year")
        self.rate = keys.add("discount_rate")
        self.collection = keys.add("collection_share", hint=tr("% of revenue"))
        self.ramp_up = keys.add("ramp_up", keys.box("ramp_up", read=typed_list, show=shown_list))
        self.ramp_up.setPlaceholderText(example("70; 85"))
        self.operator = keys.add_choice("operator", {})
        self.shows(self._show_operators)

    def _show_operators(self) -> None:
        operator = self._investment().get("operator", "")
        names = [system["name"] for system in self.draft.document.get("toll_systems", [])]
        labels = {name: name for name in (*names, operator) if name}
        fill_combo(self.operator, {"": tr("All toll systems"), **labels}, operator)


def _typed_factors(text: str) -> Any:
    factors = typed_list(text)
    return factors[0] if len(factors) == 1 else factors or None
