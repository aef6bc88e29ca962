"""A scenario's figures beside the baseline's."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from html import escape
from itertools import cycle

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel

from ...core.base.numbers import NO_VALUE, change_text
from ...core.study.measures import Measure
from ..shell.i18n import tr

_STRIPE = "background-color: rgba(128, 128, 128, 28)"


class ComparisonTable(QLabel):
    """Rich text, so that long names wrap in a narrow dock and the table can be copied."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: dict[str, list[str]] = {}
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setWordWrap(True)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)

    def compare(
        self,
        measures: Iterable[Measure],
        baseline: Mapping[str, float],
        name: str = "",
        figures: Mapping[str, float] | None = None,
        baseline_name: str = "",
    ) -> None:
        """Show figures beside the baseline, or it alone. Measures that it lacks are left out."""
        self.rows = {
            measure.label: _cells(measure, baseline, figures)
            for measure in measures
            if measure.key in baseline and (figures or not measure.is_change)
        }
        headings = [baseline_name or tr("Baseline"), *([name, tr("Change")] if figures else [])]
        lines = ["<td></td>" + "".join(f'<th align="right">{escape(x)}</th>' for x in headings)]
        for label, cells in self.rows.items():
            numbers = (f'<td align="right"><nobr>{cell}</nobr></td>' for cell in cells)
            lines.append(f"<td><span>{escape(label)}</span></td>{''.join(numbers)}")
        styles = cycle(["", _STRIPE])
        body = (f'<tr style="{style}">{line}</tr>' for line, style in zip(lines, styles))
        self.setText(f'<table width="100%" cellspacing="0" cellpadding="3">{"".join(body)}</table>')


def _cells(
    measure: Measure, baseline: Mapping[str, float], figures: Mapping[str, float] | None
) -> list[str]:
    before = baseline[measure.key]
    if not figures:
        return [measure.text(before)]
    after = figures[measure.key]
    if measure.is_change:
        return [NO_VALUE, measure.text(after), ""]
    change = change_text(measure.change_pct(after, before))
    return [measure.text(before), measure.text(after), change]
