"""What the scenarios change: in words for the one on the map, and in a chart for all."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QWidget

from ....core.results.figures import compared_names, totals_table
from ....core.results.report.charts import COLOURS
from ....core.results.report.outcome import change_chart, describe_baseline, describe_change
from ....core.results.result import marked_as_sketch
from ....core.results.saved import SavedResult
from ...maps.view import View
from ...shell.i18n import tr
from ...widgets.charts import Chart, plain_text
from ...widgets.form import stack

_MOST_CHARTED = len(COLOURS) - 1


class OutcomeBox(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.sentence, self.chart = QLabel(), Chart(10, has_legend_above=True)
        self.sentence.setTextFormat(Qt.TextFormat.RichText)
        self.sentence.setWordWrap(True)
        self.sentence.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        stack(self, self.sentence, self.chart)

    def show_result(self, saved: SavedResult, view: View) -> None:
        totals = totals_table(saved.scenarios)
        others = compared_names(totals)
        name = view.against_baseline(saved)
        if name is None:
            hint = tr("Add a scenario on the Scenarios tab to compare with it.")
            described = describe_baseline(totals, saved.study, view.scenario)
            self.sentence.setText(escape(described if others else f"{described} {hint}"))
        else:
            lead = tr("{name} against {baseline}:").format(
                name=name, baseline=totals["compared_with"][name]
            )
            change = describe_change(totals, name, saved.study)
            self.sentence.setText(f"<b>{escape(lead)}</b> {escape(change)}")
        self.sentence.setText(marked_as_sketch(self.sentence.text(), saved.is_sketch))
        charted = others[:_MOST_CHARTED]
        if name is not None and name not in charted:
            charted[-1:] = [name]
        draw_bars = change_chart(totals, saved.study, charted)
        self.chart.setVisible(draw_bars is not None)
        if draw_bars is None:
            return

        is_mixed = totals["compared_with"][others].nunique() > 1

        def draw(axes: Any) -> None:
            draw_bars(axes)
            for bars, scenario in zip(axes.containers, charted):
                against = f" − {totals['compared_with'][scenario]}" if is_mixed else ""
                bars.set_label(plain_text(scenario + against))

        self.chart.set_lines_high(6 + 3 * min(len(charted), 3))
        self.chart.show_drawing(draw)
