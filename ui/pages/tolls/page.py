"""The Tolls tab: the scenarios, and the tariff of the selected one."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtWidgets import QMenu, QToolButton

from ....core.study import editing
from ....core.study.editing import Document
from ....core.study.tariff import preset_titles, presets
from ...document.draft import Draft
from ...shell.i18n import tr
from ...widgets.form import Form
from ...widgets.grid import Grid, RowButtons
from .tariff_form import TariffForm


class TollsPage(Form):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        rows = self.section(tr("Scenarios (the first is the baseline)"))
        self.scenarios = Grid(text_columns=1)
        self.scenarios.horizontalHeader().hide()
        self.buttons = RowButtons(self._add, self._remove)
        self.presets = QMenu(self)
        for name, preset in presets().items():
            action = self.presets.addAction(preset_titles()[name])
            action.triggered.connect(lambda _, tariff=preset["tariff"]: self._use_preset(tariff))
        preset_button = QToolButton()
        preset_button.setText(tr("Use a preset"))
        preset_button.setMenu(self.presets)
        preset_button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.buttons.layout().addWidget(preset_button)
        rows.addRow(self.scenarios)
        rows.addRow(self.buttons)
        self.tariff = TariffForm(draft, self._scenario)
        self.column.addWidget(self.tariff)
        self.column.addStretch()
        self.shows(self._show)
        self.on(self.scenarios.edited, self._rename)
        self.scenarios.row_chosen.connect(self.refresh)

    def _scenario(self) -> Document:
        return self.draft.document["scenarios"][self.scenarios.selected_row()]

    def _show(self) -> None:
        names = self.draft.names("scenarios")
        self.scenarios.fill([tr("Scenario")], [[name] for name in names])
        if self.scenarios.currentRow() < 0:
            self.scenarios.setCurrentCell(0, 0)
        self.buttons.remove.setEnabled(len(names) > 1)
        self.tariff.refresh()

    def _rename(self, row: int, _column: int) -> None:
        renamed = partial(editing.rename_scenario, self.draft.document, row)
        self.rename("scenarios", self.scenarios, row, renamed)

    def _add(self) -> None:
        scenarios = self.draft.document["scenarios"]
        editing.add_copy(scenarios, self.scenarios.selected_row(), tr("scenario"))
        self.draft.restructure()
        self.scenarios.setCurrentCell(len(scenarios) - 1, 0)

    def _remove(self) -> None:
        del self.draft.document["scenarios"][self.scenarios.selected_row()]
        self.draft.restructure()

    def _use_preset(self, preset: Document) -> None:
        editing.use_preset(self._scenario(), preset)
        self.draft.restructure()
