"""The Scenarios tab: the scenarios, and the roads, trips and tolls of the chosen one."""

from __future__ import annotations

from typing import Any

from ....core.study.editing import changes as change_editing
from ....core.study.editing import editor
from ....core.study.editing import scenarios as scenario_editing
from ....core.study.editing.outline import baseline_positions
from ....core.study.editing.references import PENDING_INVESTMENT, Document
from ....core.study.names import SCENARIOS
from ...shell.i18n import tr
from ...widgets.form import Form
from ...widgets.grid import Grid, RowButtons, shown_number
from ..services import DockServices
from .basis_form import BasisForm
from .changes_box import ChangesBox
from .context import Context, lock_column
from .preview import Preview
from .systems_box import SystemsBox
from .tariff_form import TariffForm


class ScenariosPage(Form):
    def __init__(self, services: DockServices) -> None:
        draft = services.draft
        super().__init__(draft)
        self.grid, self.buttons = Grid(text_columns=2), RowButtons(self._add, self._remove)
        self.grid.horizontalHeader().hide()
        self.preview = Preview(draft, services.runner, self._position)
        context = Context(
            *(self, draft, services.iface, services.guarded, self.preview, self._position),
            unit=lambda: self.tariff.unit,
            reveal=self._reveal,
        )
        self.basis, self.changes = BasisForm(context), ChangesBox(context)
        self.systems = SystemsBox(context)
        self.tariff: TariffForm = TariffForm(draft, context.scenario, self.systems.system)
        forms = self.basis, self.changes, self.systems, self.tariff
        self.column.setSpacing(3)
        for widget in (self.grid, self.buttons, *forms):
            self.column.addWidget(widget)
        self.column.addStretch()
        for show in (self._show, *(form.refresh for form in forms), self.preview.schedule):
            self.shows(show)
        self.on(self.grid.edited, lambda row, _column: self.rename(SCENARIOS, self.grid, row))
        self.grid.row_chosen.connect(self.refresh)
        self.grid.row_chosen.connect(self.systems.fare.hide)
        self.systems.grid.row_chosen.connect(self.tariff.refresh)
        draft.replaced.connect(self._stop_tools)

    def chosen_name(self) -> str:
        return self.draft.names("scenarios")[self._position()]

    def shut_down(self) -> None:
        self._stop_tools()
        self.preview.shut_down()

    def showEvent(self, _event: Any) -> None:
        self.preview.switch(True)

    def hideEvent(self, event: Any) -> None:
        if not event.spontaneous():  # as when the window is minimised
            self._stop_tools()
            self.preview.switch(False)

    def _stop_tools(self) -> None:
        self.changes.stop_tools()
        self.systems.stop_tools()

    def _position(self) -> int:
        return min(max(self.grid.currentRow(), 0), len(self.draft.document["scenarios"]) - 1)

    def _show(self) -> None:
        names = self.draft.names("scenarios")
        document, rows = self.draft.document, []
        for scenario, at in zip(document["scenarios"], baseline_positions(document)):
            role = tr('against "{name}"').format(name=names[at])
            role = tr("baseline") if names[at] == scenario["name"] else role
            year = shown_number(scenario_editing.year_of(document, scenario))
            rows.append([scenario["name"], ", ".join(filter(None, [year, role]))])
        self.grid.fill([tr("Scenario"), ""], rows)
        lock_column(self.grid, 1)
        if self.grid.currentRow() < 0:
            self.grid.setCurrentCell(0, 0)
        self.buttons.remove.setEnabled(len(names) > 1)

    def _reveal(self, scenario: Document, system: str) -> None:
        self.draft.restructure()
        self.grid.setCurrentCell(self.draft.names("scenarios").index(scenario["name"]), 0)
        if system:
            names = scenario_editing.system_names(self.draft.document)
            self.systems.grid.setCurrentCell(names.index(system), 0)

    def _add(self) -> None:
        editor.add_copy(self.draft.document, SCENARIOS, self._position(), tr("scenario"))
        self._reveal(self.draft.document["scenarios"][-1], "")

    def _remove(self) -> None:
        document = self.draft.document
        investment = document.get("investment")
        editor.remove(document, SCENARIOS, self._position())
        if investment and "investment" not in document:  # its figures wait for another scenario
            document[PENDING_INVESTMENT] = investment
        change_editing.drop_systems_of_removed_roads(document)
        self.draft.restructure()
