"""The investment: the answer first, and below it what it rests on."""

from __future__ import annotations

from collections.abc import Callable

from ....core.base.errors import InputError
from ...shell.i18n import tr
from ...widgets.form import Form, side_by_side
from ..services import DockServices
from .answer_box import AnswerBox, ChartsBox
from .project_form import FinanceForm, ProjectForm
from .risk_form import RiskForm
from .valuation_form import ValuationForm


class InvestmentPage(Form):
    def __init__(self, services: DockServices, write_report: Callable[[], None]) -> None:
        draft, runner, guarded = services.draft, services.runner, services.guarded
        super().__init__(draft)
        self._runner, self._guarded, self._write_report = runner, guarded, write_report
        self.answer, self.project, self.charts = AnswerBox(), ProjectForm(draft), ChartsBox()
        folded = [x(draft, self.project.investment) for x in (RiskForm, FinanceForm, ValuationForm)]
        self.risk, self.finance, self.valuation = folded
        self.appraise_button = services.button(tr("Appraise"), self._appraise)
        self.report_button = services.button(tr("Write the report…"), self._report)
        self.remove_button = services.button(tr("Remove"), self.project.withdraw)
        self.remove_button.setToolTip(tr("Take the investment out of the study."))
        buttons = side_by_side(self.appraise_button, self.report_button, self.remove_button)
        for widget in (self.answer, self.project, buttons, self.charts, *folded):
            self.column.addWidget(widget)
        for form in (self.project, *folded):
            self.shows(form.refresh)
        self.shows(lambda: self.remove_button.setVisible("investment" in draft.document))
        runner.shown.connect(guarded(self._show_result))
        self._show_result()

    def forget(self) -> None:
        self.project.start_afresh()

    def _show_result(self) -> None:
        for box in (self.answer, self.charts):
            box.show_result(self._runner.saved)

    def _appraise(self, then: Callable[[], None] = lambda: None) -> None:
        self.appraise_button.setFocus()  # ends an edit in progress
        investment = self.project.investment()
        if not investment.get("scenarios"):
            raise InputError(tr("Tick the scenario to appraise, or make one on the Scenarios tab."))
        if not (investment.get("capital") or investment.get("yearly_cost")):
            raise InputError(tr("Type what the project costs."))
        self.project.commit()
        self._runner.run(scenario=investment["scenarios"][0], on_answer=self._guarded(then))

    def _report(self) -> None:
        saved = self._runner.saved
        self._runner.update_staleness()
        if saved is not None and saved.investment is not None and not self._runner.is_stale:
            self._write_report()
        else:
            self._appraise(self._write_report)
