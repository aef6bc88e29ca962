"""The baseline against counts and a ramp survey, for one model or two."""

from __future__ import annotations

from functools import partial
from typing import Any

from ....core.base.numbers import number
from ....core.jobs.validate import LAYERS, PAGE, Validate, ValidationAnswer
from ....core.results.count_fit import statistic_cells, statistic_titles
from ....core.results.report import charts
from ...maps.appraisal_layers import AppraisalMap
from ...maps.appraisal_styles import geh_renderer
from ...maps.view import flagged, row_filter
from ...shell.i18n import tr
from ...widgets.charts import Chart
from ...widgets.dialogs import ask_study_file
from ...widgets.form import combo, fill_combo, side_by_side
from ...widgets.grid import Grid
from ...widgets.observed_picker import observed_picker
from ..services import DockServices
from . import form as appraisal_form
from .form import AppraisalForm

_OTHER_STUDY = "study"


class ValidationForm(AppraisalForm):
    def __init__(self, services: DockServices) -> None:
        super().__init__(services)
        self.counts = observed_picker(
            self, "counts", tr("Traffic counts"), "scale", "snap_m", "hold_out", "prior_weight"
        )
        self.survey = observed_picker(self, "ramp_survey", tr("Ramp-pair survey"), "scale")
        self.alternative = combo(
            {
                "": tr("This model alone"),
                "logit": tr("Beside logit"),
                "equilibrium": tr("Beside equilibrium"),
                "diversion": tr("Beside diversion"),
                "incremental": tr("Beside incremental"),
                "system_optimum": tr("Beside system optimum"),
                _OTHER_STUDY: tr("Beside another study…"),
            }
        )
        self.validate_button = services.button(tr("Validate"), self._validate)
        self.column.addWidget(side_by_side(self.alternative, self.validate_button))
        rows = self.answer_section(tr("Agreement"))
        self.stale = self.stale_note()
        rows.addRow(self.stale)
        self.statistics, self.model = Grid(read_only=True), combo({})
        self.scatter, self.distances = Chart(11), Chart(9)
        self.page_button = services.button(tr("Open as a page"), self._open_page)
        self._map_row = side_by_side(tr("GEH map of"), self.model)
        self._map_row.layout().setStretch(0, 0)
        self._map_row.layout().setStretch(1, 1)
        buttons = side_by_side(self.page_button, services.button(tr("Export…"), self.save_copy))
        for widget in (self.statistics, self._map_row, self.scatter, self.distances, buttons):
            rows.addRow(widget)
        self._flags = (True, False)
        self.model.activated.connect(services.guarded(self._show_map))

    def fingerprint(self) -> str:
        return self.runner.fingerprinter.with_observations()

    def _validate(self) -> None:
        other = self.alternative.currentData()
        if other == _OTHER_STUDY:
            other = ask_study_file(self, tr("Compare with a study"), self.draft.project.homePath())
            if not other:
                return
        job_in = partial(Validate, compare=[other] if other else [])
        self.start_in_folder(tr("Tollscape validation"), job_in, self._show)

    def _show(self, answer: ValidationAnswer) -> None:
        counts, survey = answer.count_fit, answer.survey_fit
        self._flags = answer.converged, answer.is_sketch
        models = [row["model"] for row in counts or survey]

        unit, per_km = answer.distance_unit

        def against(row: Any, ending: str = "", scale: float = 1) -> str:
            values = (row[side + ending] for side in ("modelled", "observed"))
            return " / ".join(number(value and value * scale) for value in values)

        lines = dict(zip(statistic_titles().values(), zip(*map(statistic_cells, counts))))
        if survey:
            lines[tr("Entries / survey")] = tuple(map(against, survey))
            mean = tr("Mean {unit} / survey").format(unit=unit)
            lines[mean] = tuple(against(row, "_mean_km", per_km) for row in survey)
        self.statistics.fill(models, list(lines.values()), list(lines))
        fill_combo(self.model, dict(zip(models, models)))
        for widget, rows in (
            (self._map_row, counts),
            (self.scatter, counts),
            (self.distances, survey),
        ):
            widget.setVisible(bool(rows))
        if counts:
            points = {
                model: tuple(
                    [row[key] for row in answer.count_comparison if row["model"] == model]
                    for key in ("observed", "modelled")
                )
                for model in models
            }
            self.scatter.show_drawing(charts.scatter(points))
            self._show_map()
        if survey:
            self.distances.show_drawing(charts.distances(answer.survey_distances, unit, per_km))
        self.announce(answer, tr("The baseline was compared with the observations."))

    def _show_map(self) -> None:
        if self.folder is not None:
            model, path = self.model.currentData(), self.folder / LAYERS
            title = flagged(tr("Counts: {model}").format(model=model), *self._flags)
            table, rows = "count_comparison", row_filter(model=model)
            self.layers.bring_forward(
                AppraisalMap(table, path, table, rows, title, lambda _: geh_renderer())
            )
            self.date_maps()

    def _open_page(self) -> None:
        if self.folder is not None:
            appraisal_form.open_in_browser(self.folder / PAGE)
