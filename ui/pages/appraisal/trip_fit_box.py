"""How fitting the OD table changed its fit to the counts, and the lengths of its trips."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ....core.base.numbers import NO_VALUE
from ....core.estimation.trips.fit_tables import FITTED, HELD_OUT
from ....core.jobs.calibrate import TripFit
from ...shell.i18n import tr
from ...widgets.charts import Chart
from ...widgets.grid import Grid


class TripFitBox(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.grid, self.chart = Grid(read_only=True), Chart(10, has_legend_above=True)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.grid)
        column.addWidget(self.chart)

    def show_fit(self, answer: TripFit) -> None:
        fit = {(row["set"], row["table"]): row for row in answer.count_fit}
        tables = {"before": tr("Before"), "after": tr("After")}
        self.grid.fill(
            [tr("Sites"), *(f"{tr('%RMSE')}\n{title}" for title in tables.values())],
            [
                [str(fit[name, "after"]["sites"]), *(_percent(fit[name, x]) for x in tables)]
                for name in (FITTED, HELD_OUT)
            ],
            [tr("Fitted"), tr("Held out")],
        )
        bands, (unit, per_km) = answer.trip_lengths, answer.distance_unit

        def draw(axes: Any) -> None:
            position = np.arange(len(bands))
            for offset, (table, title) in zip((0.3, 0.7), tables.items()):
                trips = [band[f"trips_{table}"] for band in bands]
                axes.bar(position + offset, trips, 0.4, label=title)
            axes.set_xticks(position)
            axes.set_xticklabels([f"{round(band['from_km'] * per_km, 1):g}" for band in bands])
            axes.set_xlabel(tr("Trip length ({unit})").format(unit=unit))
            axes.set_ylabel(tr("Trips"))

        self.chart.show_drawing(draw)


def _percent(row: Mapping[str, Any]) -> str:
    return NO_VALUE if row["rmse_pct"] is None else f"{row['rmse_pct']:.1f}"
