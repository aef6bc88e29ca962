"""The Appraise tab."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QTabBar

from ...shell.i18n import tr
from ...widgets.form import Form
from ..alerts import StyleWatch, stale_note, style_alert
from ..investment.page import InvestmentPage
from ..services import DockServices
from .calibration_form import CalibrationForm
from .effects_form import EffectsForm
from .selection_form import SelectionForm
from .validation_form import ValidationForm


class AppraisalPage(Form):
    def __init__(self, services: DockServices, styles: StyleWatch) -> None:
        draft, runner = services.draft, services.runner
        super().__init__(draft)
        self.effects, self.selection = EffectsForm(services), SelectionForm(services)
        self.validation, self.calibration = ValidationForm(services), CalibrationForm(services)
        self.investment = InvestmentPage(services, self.effects.write_report)
        self._forms = (
            self.effects,
            self.selection,
            self.validation,
            self.calibration,
            self.investment,
        )
        # Not a QTabWidget, which is as tall as its tallest page.
        self.tabs = QTabBar()
        self.column.addWidget(stale_note(runner))
        self.style_alert = style_alert(styles)
        self.column.addWidget(self.style_alert)
        self.column.addWidget(self.tabs)
        titles = (tr("Effects"), tr("Road users"), tr("Validate"), tr("Calibrate"), tr("Invest"))
        for title, form in zip(titles, self._forms):
            self.tabs.addTab(title)
            self.column.addWidget(form)
            self.shows(form.refresh)
        self.column.addStretch()
        self.tabs.currentChanged.connect(self._switch)
        self._switch(0)
        draft.replaced.connect(self._forget)

    def shut_down(self) -> None:
        self._forget()
        self.selection.runner.folders.tidy()

    def _switch(self, position: int) -> None:
        for index, form in enumerate(self._forms):
            form.setVisible(index == position)

    def _forget(self) -> None:
        self.selection.stop_picking()
        for form in self._forms:
            form.forget()
