"""Fits the study to its observations, and saves the outcome as a new study."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtWidgets import QCheckBox

from ....core.base.numbers import NO_VALUE
from ....core.jobs.calibrate import Calibrate, CalibrationAnswer
from ....core.study.observed import TRIPS, fit_titles
from ...maps.trip_layers import show_trip_maps
from ...shell.i18n import tr
from ...widgets.dialogs import ask_new_study
from ...widgets.form import note
from ...widgets.grid import Grid
from ...widgets.observed_picker import observed_picker
from .form import AppraisalForm, DockServices
from .trip_fit_box import TripFitBox


class CalibrationForm(AppraisalForm):
    def __init__(self, services: DockServices) -> None:
        super().__init__(services)
        self.slot_trips = observed_picker(
            self, "slot_trips", tr("OD trips by slot"), "smoothing_trips"
        )
        self.diversion = observed_picker(self, "diversion", tr("OD trips by expressway or not"))
        rows = self.section(tr("Fit"))
        self.fits = {name: QCheckBox(title) for name, title in fit_titles().items()}
        self.calibrate_button = self.button(tr("Calibrate into a new study…"), self._calibrate)
        hint = tr(
            "With none ticked, all that the data allow except the OD table. Choose the counts "
            "under Validate."
        )
        for widget in (*self.fits.values(), note(hint), self.calibrate_button):
            rows.addRow(widget)
        result_rows = self.section(tr("Fitted values"))
        self.parameters, self.notes = Grid(read_only=True), note()
        self.open_button = self.button(
            tr("Open the fitted study"), lambda: self.open_written(self._path)
        )
        self.trip_fit = TripFitBox()
        for widget in (self.parameters, self.trip_fit, self.notes, self.open_button):
            result_rows.addRow(widget)
        self._result_box, self._path = result_rows.parentWidget(), Path()
        self._result_box.hide()

    def forget(self) -> None:
        self._result_box.hide()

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
        self._result_box.show()
        self.announce(answer, tr("The fitted study is {path}").format(path=path))
