"""What every investment must say: which scenarios, when it opens, and what it costs."""

from __future__ import annotations

from datetime import date
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QListWidget, QListWidgetItem

from ....core.study.editing.investment import candidates, first_guess, likely_scenarios
from ....core.study.editing.references import Document
from ....core.study.investment import LAST_YEAR
from ...document.draft import Draft
from ...shell.i18n import tr
from ...widgets.form import note, side_by_side
from ...widgets.grid import Grid, set_or_drop
from .boxes import MILLION, AmountForm, shown_amount, shown_list, typed_amount, typed_list

_MOST_SCENARIOS_SHOWN = 4


class ProjectForm(AmountForm):
    """An investment stays out of the study until `commit`, so that a half-made one stops no run."""

    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self.start_afresh()
        rows, part = self.section(tr("The project")), self.investment
        self.shows(self._follow_study)
        self.scenarios, self.capital, self._unit = QListWidget(), Grid(), QLabel()
        self.scenarios.setToolTip(tr("One scenario for each model year."))
        self.scenarios.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.opens = self.amount_box(part, "opens")
        self.yearly_cost = self.amount_box(part, "yearly_cost", MILLION)
        self.periods = self.box(part, "periods_a_year", _typed_factors, shown_list)
        self.periods.setToolTip(tr("One number, or one for each slot, with semicolons between."))
        self._periods_note = note()
        rows.addRow(self.scenarios)
        rows.addRow(tr("Opens in"), self.opens)
        rows.addRow(self.capital)
        rows.addRow(tr("Yearly cost"), side_by_side(self.yearly_cost, self._unit))
        rows.addRow(tr("Periods a year"), self.periods)
        rows.addRow(self._periods_note)
        self.shows(self._show_scenarios)
        self.shows(self._show_capital)
        self.on(self.scenarios.itemChanged, self._choose_scenarios)
        self.on(self.capital.edited, self._edit_capital)
        self.on(self.opens.textChanged, lambda _: self._show_capital())

    def start_afresh(self) -> None:
        self._pending: Document = {}
        self._guess: Document = {}

    def investment(self) -> Document:
        return self.draft.document.get("investment", self._pending)

    def commit(self) -> None:
        if "investment" not in self.draft.document:
            self.draft.document["investment"] = self._pending
            self.draft.restructure()

    def withdraw(self) -> None:
        self._pending = self.draft.document.pop("investment", self._pending)
        self.draft.restructure()

    def _follow_study(self) -> None:
        """A guess follows the study for as long as the user leaves it alone."""
        document = self.draft.document
        if "investment" in document:
            return
        guess = first_guess(document, date.today().year) | {"scenarios": likely_scenarios(document)}
        for key, value in guess.items():
            if self._pending.get(key) == self._guess.get(key):
                self._pending[key] = value
        self._guess, names = guess, self.draft.names("scenarios")
        self._pending["scenarios"] = [x for x in self._pending["scenarios"] if x in names]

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
        rows = [[year, shown_amount(amount, MILLION)] for year, amount in capital.items()]
        # The blank row offers the latest year before the opening that has no amount yet.
        opens = int(opens) if isinstance(opens, (int, float)) and abs(opens) <= LAST_YEAR else 0
        before = range(opens - 1, 0, -1)
        rows.append([next((str(x) for x in before if str(x) not in capital), ""), ""])
        unit = tr("million {currency}").format(currency=self.draft.currency)
        self.capital.fill([tr("Year"), f"{tr('Capital')} ({unit})"], rows)
        self._unit.setText(unit)
        is_guess = investment.get("periods_a_year") == self._guess.get("periods_a_year")
        self._periods_note.setText(
            tr("A year's traffic over the modelled period's. This is a guess: check it on counts.")
            if is_guess
            else tr("A year's traffic over the modelled period's.")
        )

    def _edit_capital(self, _row: int, column: int) -> None:
        capital: dict[str, Any] = {}
        for row in range(self.capital.rowCount()):
            year, amount = (
                self.capital.text(row, 0),
                typed_amount(self.capital.text(row, 1), MILLION),
            )
            if isinstance(amount, float) and isinstance(capital.get(year), float):
                capital[year] += amount
            elif amount is not None:
                capital[year] = amount
        set_or_drop(self.investment(), "capital", capital)
        if column:  # a year alone must stay until its amount is typed
            self._show_capital()


def _typed_factors(text: str) -> Any:
    factors = typed_list(text)
    return factors[0] if len(factors) == 1 else factors or None
