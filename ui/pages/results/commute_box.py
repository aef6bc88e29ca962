"""A `commute` result over the morning: departures, travel time and toll, before and after."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.ticker import FuncFormatter, MaxNLocator, MultipleLocator
from qgis.PyQt.QtWidgets import QGroupBox

from ....core.io.formats.geopackage import read_attributes
from ....core.results.saved import SavedResult
from ....core.study.commute import Commute, clock
from ...maps.view import View
from ...shell.i18n import tr
from ...widgets.charts import Chart
from ...widgets.form import note, stack

_BEFORE, _AFTER, _CAPACITY = "#8c8c8c", "#0072b2", "#d55e00"


class CommuteBox(QGroupBox):
    def __init__(self) -> None:
        super().__init__(tr("By departure time"))
        self.key = note()
        self.charts = {
            name: Chart(6, is_laid_out=False) for name in ("departures", "time_min", "toll")
        }
        self.charts["departures"].setToolTip(
            tr("Capacity is the rate of departures at which the busiest link begins to queue.")
        )
        stack(self, self.key, *self.charts.values(), margin_px=4).setSpacing(0)

    def show_result(self, saved: SavedResult, view: View) -> None:
        table, commute = read_attributes(saved.geopackage, "departures"), saved.study.model.commute
        after, before = view.comparison(saved) or (view.scenario, None)
        rows = [table[table["scenario"] == name] for name in (before, after)]
        self.key.setText(
            after
            if before is None
            else tr("Before: {before}. After: {after}.").format(before=before, after=after)
        )
        labels = {
            "departures": tr("Departures\n(veh/{step} min)").format(step=commute.step_min),
            "time_min": tr("Travel time\n(min)"),
            "toll": tr("Mean toll\n({money})").format(money=saved.study.currency or tr("money")),
        }
        for name, chart in self.charts.items():
            chart.show_drawing(partial(_draw, commute, rows, name, labels[name]))


def _draw(commute: Commute, rows: list[pd.DataFrame], column: str, label: str, axes: Any) -> None:
    edges = np.append(commute.departures_min, commute.departures_min[-1] + commute.step_min)
    for steps, colour, name in zip(rows, (_BEFORE, _AFTER), (tr("before"), tr("after"))):
        if len(steps):
            values = steps[column].to_numpy(float)
            values = np.append(values, values[-1])
            axes.step(edges, values, where="post", color=colour, label=name, linewidth=1.4)
    if column == "departures":
        capacity = rows[-1]["capacity"].to_numpy(float)[0]
        axes.axhline(capacity, color=_CAPACITY, linestyle=":", label=tr("capacity"))
    if column != "time_min":
        top = max(axes.get_ylim()[1], 1)
        axes.set_ylim(-0.03 * top, top)
    axes.set(xlim=(edges[0], edges[-1]), ylabel=label.replace("$", r"\$"))
    axes.xaxis.set_major_locator(MultipleLocator(30 * np.ceil((edges[-1] - edges[0]) / 150)))
    axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: clock(value)))
    axes.yaxis.set_major_locator(MaxNLocator(3))
    # The three charts stand one over another, so their times must line up.
    axes.set_position((0.19, 0.19, 0.59, 0.76))
