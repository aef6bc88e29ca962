"""The investment: the answer first, and below it what it rests on."""

from __future__ import annotations

from collections.abc import Callable

from ....core.base.errors import InputError
from ...shell.i18n import tr
from ...widgets.form import Form, side_by_side, tell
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
        self.shows(self._show_other_scenario)
        draft.edited.connect(self._show_other_scenario)
        runner.shown.connect(guarded(self._show_result))
        self._show_result()

    def forget(self) -> None:
        self.project.start_afresh()

    def _show_result(self) -> None:
        for box in (self.answer, self.charts):
            box.show_result(self._runner.saved)
        self._show_other_scenario()

    def _other_scenarios(self) -> list[str]:
        """List the scenarios that the result appraises, if not the ticked ones: a search's."""
        investment = self._runner.saved and self._runner.saved.study.investment
        names = list(investment.scenarios) if investment else []
        return [] if set(names) == set(self.project.investment().get("scenarios", [])) else names

    def _show_other_scenario(self) -> None:
        text = tr('These figures are of "{name}". Press Appraise for what is ticked below.')
        names = self._other_scenarios()
        tell(self.answer.other_scenario, text.format(name=names[0]) if names else "")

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
        is_outdated = self._runner.is_stale or self._other_scenarios()
        if saved is not None and saved.investment is not None and not is_outdated:
            self._write_report()
        else:
            self._appraise(self._write_report)
