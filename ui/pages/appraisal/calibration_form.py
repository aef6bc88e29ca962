"""Fits the study to its observations, and saves the outcome as a new study."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from qgis.PyQt.QtWidgets import QCheckBox, QWidget

from ....core.base.numbers import NO_VALUE
from ....core.estimation.trips.fit_tables import FITTED, HELD_OUT
from ....core.jobs.calibrate import Calibrate, CalibrationAnswer, TripFit
from ....core.study.observed import TRIPS, fit_titles
from ...maps.trip_layers import show_trip_maps
from ...shell.i18n import tr
from ...widgets.charts import Chart
from ...widgets.dialogs import ask_new_study
from ...widgets.form import note, stack
from ...widgets.grid import Grid
from ...widgets.observed_picker import observed_picker
from ..services import DockServices
from .form import AppraisalForm


class CalibrationForm(AppraisalForm):
    def __init__(self, services: DockServices) -> None:
        super().__init__(services)
        self.slot_trips = observed_picker(
            self, "slot_trips", tr("OD trips by slot"), "smoothing_trips"
        )
        self.diversion = observed_picker(self, "diversion", tr("OD trips by expressway or not"))
        rows = self.section(tr("Fit"))
        self.fits = {name: QCheckBox(title) for name, title in fit_titles().items()}
        self.calibrate_button = services.button(tr("Calibrate into a new study…"), self._calibrate)
        hint = tr(
            "With none ticked, all that the data allow except the OD table. Choose the counts "
            "under Validate."
        )
        for widget in (*self.fits.values(), note(hint), self.calibrate_button):
            rows.addRow(widget)
        result_rows = self.answer_section(tr("Fitted values"))
        self.parameters, self.notes = Grid(read_only=True), note()
        self.open_button = services.button(
            tr("Open the fitted study"), lambda: self.open_written(self._path)
        )
        self.trip_fit = TripFitBox()
        for widget in (self.parameters, self.trip_fit, self.notes, self.open_button):
            result_rows.addRow(widget)
        self._path = Path()

    def _calibrate(self) -> None:
        path = ask_new_study(self, tr("Save the fitted study"), self.draft, "calibrated")
        if path is not None:
            if self.fits[TRIPS].isChecked():
                self.layers.clear()  # Windows locks the file of a layer
            job = Calibrate(path, [key for key, box in self.fits.items() if box.isChecked()], True)
            self.runner.start_job(tr("Tollscape calibration"), job, lambda x: self._show(x, path))

    def _show(self, answer: CalibrationAnswer, path: Path) -> None:
        rows, self._path = answer.parameters, path
        formats = {"before": ".4g", "after": ".4g", "standard_error": ".2g"}
        titles = {
            TRIPS: tr("Trips"),
            "route_theta": tr("Route θ"),
            "value_of_time": tr("Value of time, {class}"),
            "constant_min": tr("Constant, {class}, {slot}"),
        }
        self.parameters.fill(
            [tr("Before"), tr("After"), tr("Standard\nerror")],
            [
                [
                    NO_VALUE if row[key] is None else format(row[key], spec)
                    for key, spec in formats.items()
                ]
                for row in rows
            ],
            [titles.get(row["parameter"], "{parameter}").format(**row) for row in rows],
        )
        self.trip_fit.setVisible(answer.trip_fit is not None)
        self.parameters.setVisible(any(row["parameter"] != TRIPS for row in rows))
        if answer.trip_fit is not None:
            self.trip_fit.show_fit(answer.trip_fit)
            show_trip_maps(self.layers, answer.trip_fit.maps)
        self.notes.setText("\n".join(answer.notes))
        self.announce(answer, tr("The fitted study is {path}").format(path=path))


class TripFitBox(QWidget):
    """How fitting the OD table changed its fit to the counts, and the lengths of its trips."""

    def __init__(self) -> None:
        super().__init__()
        self.grid, self.chart = Grid(read_only=True), Chart(10, has_legend_above=True)
        stack(self, self.grid, self.chart)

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
