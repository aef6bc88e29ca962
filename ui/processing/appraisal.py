"""The algorithms that validate and calibrate a study, and find who uses a road."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingOutputFile,
    QgsProcessingParameterEnum,
)

from ...core.base.errors import InputError
from ...core.results.count_fit import statistic_titles
from ...core.study.observed import FITS, TRIPS, fit_titles
from ..shell.i18n import tr
from .algorithm import About, Algorithm

if TYPE_CHECKING:
    from .call import Call

_FITS = (TRIPS, *FITS)  # scripts choose by number, so a new one goes last


class Validate(Algorithm):
    about = About(
        "validate",
        "Validate the baseline",
        "Solves the baseline, and compares it with the study's counts and ramp survey. The "
        "layer and the numbers are those of the counts, under the study's own model.",
    )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_study()
        self.add_counts()
        self.add_name("COMPARE", tr("Other models or study files, between semicolons"))
        self.add_folder(tr("Folder of results"))
        self.add_sink("COUNT_COMPARISON", tr("Counts"))
        # Not an HTML output, on which the batch dialog of QGIS 3.22 fails.
        self.addOutput(QgsProcessingOutputFile("PAGE", tr("Report")))
        self.add_converged()
        for key, title in _statistics().items():
            self.add_figure(key.upper(), title)

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.jobs import validate
        from ..maps.appraisal_styles import geh_renderer
        from ..maps.qml import qml_of
        from ..maps.view import flagged, row_filter

        study = call.observed_study()
        job = validate.Validate(call.folder(), _listed(call, "COMPARE"))
        call.protect([job.folder / name for name in validate.FILES])
        answer, model = call.run(job, study), study.model.type
        fit = next(iter(answer.count_fit), {})
        outputs = {key.upper(): fit.get(key) for key in _statistics()}
        if fit:
            title = tr("Counts: {model}").format(model=model)
            outputs |= call.copy(
                *("COUNT_COMPARISON", job.folder / validate.LAYERS, "count_comparison"),
                *(row_filter(model=model), flagged(title, answer.converged, answer.is_sketch)),
                qml_of(geh_renderer()),
            )
        files = {"FOLDER": str(job.folder), "PAGE": str(job.folder / validate.PAGE)}
        return {**outputs, **files, "CONVERGED": answer.converged}


class Calibrate(Algorithm):
    about = About(
        "calibrate",
        "Calibrate",
        "Fits parameters to the study's observations, and writes the fitted study. With none "
        "chosen, it fits all that the data allow except the OD table.",
    )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_study()
        self.add_counts()
        titles = [fit_titles()[name] for name in _FITS]
        self.addParameter(QgsProcessingParameterEnum("FIT", tr("Fit"), titles, True, optional=True))
        self.add_new_study()
        self.add_converged()

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.jobs import calibrate

        study, path = call.observed_study(), call.new_study([])
        fit = [_FITS[number] for number in call.ticked("FIT")]
        answer = call.run(calibrate.Calibrate(path, fit), study)
        for row in answer.parameters:
            name = ", ".join(filter(None, (row[key] for key in ("parameter", "class", "slot"))))
            call.log([f"{name}: {row['before']:.5g} → {row['after']:.5g}"])
        return {"FOLDER": str(path.parent), "NEW_STUDY": str(path), "CONVERGED": answer.converged}


class SelectLink(Algorithm):
    about = About(
        "selectlink",
        "Find who uses a road",
        "Finds the OD pairs and the flows that pass some links. The folder gets every scenario "
        "and slot; the layers and the number of vehicles are those of one.",
    )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_study()
        self.add_name("LINKS", tr("Link ids, both ways, between semicolons"))
        self.add_name("NODES", tr("Or links one way, by their nodes, as in 1>2; 2>3"))
        self.add_scenario()
        self.add_slot()
        self.add_folder(tr("Folder of results"))
        self.add_sink("SELECTED_LINKS", tr("Road users"))
        self.add_sink("SELECTED_ODS", tr("OD pairs"))
        self.add_figure("VEHICLES", tr("Vehicles"))
        self.add_converged()

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.jobs import select_link
        from ..maps.appraisal_layers import use_maps
        from ..maps.qml import qml_of

        study, nodes = call.study(), [re.split(r"\s*-?>\s*", x) for x in _listed(call, "NODES")]
        if any(len(ends) != 2 for ends in nodes):
            raise InputError(tr("NODES: give each link as two nodes, such as 1>2."))
        scenario, slot = call.scenario(study)[1], call.chosen("SLOT", study.slot_names, "")
        links = select_link.named_links(_listed(call, "LINKS"), nodes)
        call.protect([call.folder() / name for name in select_link.FILES])
        answer = call.run(select_link.SelectLinks(call.folder(), links), study)
        totals = [x for x in answer.totals if x["scenario"] == scenario and slot in ("", x["slot"])]
        total = max(totals, key=lambda row: row["vehicles"])
        outputs = {"VEHICLES": total["vehicles"], "CONVERGED": answer.converged}
        side = -1 if study.network.drives_on == "left" else 1
        for shown in use_maps(answer, total, call.folder(), side):
            place = shown.table.upper(), shown.path, shown.table, shown.rows
            outputs |= call.copy(*place, shown.title, qml_of(shown.renderer(None)))
        return {**outputs, "FOLDER": str(call.folder())}


def _statistics() -> dict[str, str]:
    return {key: statistic_titles()[key] for key in ("correlation", "rmse_pct", "geh_under_5_pct")}


def _listed(call: Call, name: str) -> list[str]:
    return [part.strip() for part in call.value("String", name).split(";") if part.strip()]
