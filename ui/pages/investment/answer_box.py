"""The investment of the result on show: in figures and words, and in charts."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QGridLayout, QGroupBox, QVBoxLayout

from ....core.base.progress import Monitor
from ....core.results.investment_words import answer_in_words, headlines
from ....core.results.report import investment_charts
from ....core.results.saved import SavedResult
from ...shell.i18n import tr
from ...widgets.charts import Chart
from ...widgets.form import alert, note, tell


class AnswerBox(QGroupBox):
    def __init__(self) -> None:
        super().__init__(tr("Is it worth building?"))
        grid = QGridLayout(self)
        grid.setVerticalSpacing(2)
        grid.setHorizontalSpacing(14)
        # For each figure: its title, its value and its range.
        self.tiles = [(note(), note(), note()) for _ in range(3)]
        for column, labels in enumerate(self.tiles):
            labels[1].setStyleSheet(f"font: bold {1.2 * self.font().pointSizeF():.0f}pt;")
            for row, label in enumerate(labels):
                grid.addWidget(label, row, column)
        grid.setColumnStretch(1, 1)  # the amount is the longest
        self.tiles[1][1].setWordWrap(False)
        self.doubt = alert(
            tr("Not every calculation converged. Do not rely on these figures: see the warnings.")
        )
        self.other_scenario, self.words = alert(), note()
        grid.addWidget(self.doubt, 3, 0, 1, 3)
        grid.addWidget(self.other_scenario, 4, 0, 1, 3)
        grid.addWidget(self.words, 5, 0, 1, 3)

    def show_result(self, saved: SavedResult | None) -> None:
        figures = None if saved is None else saved.investment
        rows = headlines(figures, saved.study) if saved and figures else [("", "", "")] * 3
        for labels, texts in zip(self.tiles, rows):
            for label, text in zip(labels, texts):
                tell(label, text)
        parts = [figures, figures.get("risk", figures)] if figures else []
        self.doubt.setVisible(not all(part["converged"] for part in parts))
        paragraphs = answer_in_words(figures, saved.study) if saved else []
        prompt = tr("Say what the project costs, and press Appraise.")
        self.words.setText("\n".join(paragraphs) or prompt)


class ChartsBox(QGroupBox):
    def __init__(self) -> None:
        super().__init__(tr("The discounted sum up to each year"))
        self.balance, self.tornado = (Chart(10, has_legend_above=True) for _ in range(2))
        self._tornado_title = note(tr("What moves the net present value"))
        column = QVBoxLayout(self)
        for widget in (self.balance, self._tornado_title, self.tornado):
            column.addWidget(widget)

    def show_result(self, saved: SavedResult | None) -> None:
        self.setVisible(saved is not None and saved.investment is not None)
        if saved is None or saved.investment is None:
            return
        currency, draw = saved.study.currency, None
        cash_flow = saved.table("cash_flow", Monitor())
        self.balance.show_drawing(investment_charts.balance(cash_flow, currency))
        if "risk_tornado" in saved.tables:
            draw = investment_charts.tornado(
                saved.table("risk_tornado", Monitor()), "npv", currency
            )
        for widget in (self._tornado_title, self.tornado):
            widget.setVisible(draw is not None)
        if draw is not None:
            self.tornado.show_drawing(draw)
