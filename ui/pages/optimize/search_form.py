"""The study's `optimize` part as a form: the goal, the variables and the constraints."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.PyQt.QtWidgets import QLineEdit

from ....core.base.errors import InputError
from ....core.models.model import Ability
from ....core.study.editing import Document
from ....core.study.optimize import Redemption
from ....core.study.schema import Place, record
from ....core.study.search_bounds import main_amount, suggested_range
from ...document.draft import Draft
from ...shell.i18n import tr
from ...widgets.form import Form, Part, combo, fill_combo, note
from ...widgets.grid import set_or_drop
from .variable_grid import VariableGrid, amount_labels


class SearchForm(Form):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self.column.setContentsMargins(0, 0, 0, 0)
        settings, limits = self.part(), self.part("constraints")
        rows = self.section(tr("Search"))
        self.objective, self.scenario = combo({}), combo({})
        methods = {"gradient": tr("Descent from several starts"), "grid": tr("Every pattern")}
        self.method, self.variables = self.choice_box(settings, "method", methods), VariableGrid()
        rows.addRow(tr("For"), self.objective)
        rows.addRow(tr("By"), self.method)
        rows.addRow(tr("Varying"), self.scenario)
        rows.addRow(self.variables)
        rows.addRow(
            note(tr("Fill in the amounts to vary. For set levels, type 0; 300; 500 under From."))
        )
        self.shows(self._show)
        self.on(
            self.objective.activated,
            lambda _: settings().update(objective=self.objective.currentData()),
        )
        self.on(
            self.scenario.activated,
            lambda _: settings().update(scenario=self.scenario.currentData()),
        )
        self.on(self.variables.edited, self._read_variable)

        rows = self.section(tr("Constraints"))
        self.min_revenue, self.order = self.number_box(limits, "min_revenue"), QLineEdit()
        rows.addRow(tr("Revenue at least"), self.min_revenue)
        rows.addRow(
            tr("… or share of the most (0–1)"), self.number_box(limits, "min_revenue_share")
        )
        rows.addRow(tr("Expressway v/c at most"), self.number_box(limits, "max_vc"))
        rows.addRow(tr("Order of slots"), self.order)
        self.on(self.order.textEdited, lambda text: set_or_drop(limits(), "order", _chains(text)))
        self._add_redemption()

    def part(self, *keys: str) -> Part:
        """Made only when it is edited, so that a study with no search stays without one."""

        def find() -> Document:
            part = self.draft.document
            for key in ("optimize", *keys):
                part = part.get(key, {}) if self._is_refreshing else part.setdefault(key, {})
            return part

        return find

    def objectives(self) -> dict[str, str]:
        labels = {
            "total_time": tr("Least total time"),
            "revenue": tr("Most revenue"),
            "surplus": tr("Most consumer surplus"),
            "welfare": tr("Most welfare (surplus + revenue)"),
            "co2": tr("Least CO2"),
        }
        if self.draft.can(Ability.TIME_STEPS):
            labels["total_delay"] = tr("Least delay")
        return labels

    def amounts(self) -> dict[str, str]:
        return amount_labels(self.draft, self._tariff())

    def suggested_range(self, amount: str) -> Document:
        return suggested_range(self.draft.document, self._tariff(), amount)

    def adopt_variables(self) -> None:
        """Put the suggested variable in the study, if it has none."""
        self.part()()["variables"] = self._shown_variables()

    def _tariff(self) -> Document:
        return self.draft.document["scenarios"][self.scenario.currentIndex()].get("tariff", {})

    def _shown_variables(self) -> Document:
        amount = main_amount(self._tariff())
        bounds = self.suggested_range(amount)
        return self.part()().get("variables") or ({amount: bounds} if bounds else {})

    def _show(self) -> None:
        settings, names = self.part()(), self.draft.names("scenarios")
        if settings.get("scenario") not in names:  # it was renamed or removed
            settings.pop("scenario", None)
        fill_combo(self.objective, self.objectives(), settings.get("objective"))
        fill_combo(self.scenario, {name: name for name in names}, settings.get("scenario"))
        self.variables.show_variables(self.amounts(), self._shown_variables())
        slots, chains = self.draft.names("slots"), self.part("constraints")().get("order", [])
        self.order.setPlaceholderText(" <= ".join(slots[:2]) if len(slots) > 1 else "")
        if _chains(self.order.text()) != chains:
            self.order.setText("; ".join(" <= ".join(chain) for chain in chains))

    def _read_variable(self, row: int, _column: int) -> None:
        self.adopt_variables()
        self.variables.read_row(row, self.part("variables")())
        self.refresh()

    def _add_redemption(self) -> None:
        rows = self.section(tr("Redemption"), collapsed=True)
        redemption = self.part("constraints", "redemption")
        self.redemption, self.owed = {}, note()
        for key, label in (
            ("cost_per_km", tr("Cost per km")),
            ("route_km", tr("Route (km)")),
            ("interest", tr("Interest a year (4% is 0.04)")),
            ("years", tr("Years")),
            ("share_of_day", tr("Share of the day (0–1)")),
        ):
            self.redemption[key] = self.number_box(redemption, key)
            self.redemption[key].textChanged.connect(self._show_owed)
            rows.addRow(label, self.redemption[key])
        rows.addRow(self.owed)
        self.shows(self._show_owed)

    def _show_owed(self) -> None:
        terms = self.draft.document.get("optimize", {}).get("constraints", {}).get("redemption", {})
        try:
            owed = record(Redemption)(terms, Place("", Path())).revenue
        except InputError:
            owed = None
        message = tr("The modelled hours must earn {amount:,.0f} {currency} a day.")
        self.owed.setText(
            tr("Fill in all five to set a floor on the revenue.")
            if owed is None
            else message.format(amount=owed, currency=self.draft.currency)
        )


def _chains(text: str) -> list[list[str]]:
    chains = [re.split(r"<=|≤|≦|<", chain) for chain in re.split(r"[;；]", text) if chain.strip()]
    return [[name.strip() for name in chain if name.strip()] or ["?"] for chain in chains]
