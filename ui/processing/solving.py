"""The algorithms that solve a study and write a folder of results."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFolderDestination,
)

from ...core.study.measures import Measure, Scope, measures
from ..shell.compat import TABLE_SOURCE
from ..shell.i18n import tr
from .algorithm import Algorithm, study_help

if TYPE_CHECKING:
    from ...core.jobs.tasks import Choice
    from .call import Call


def _output_measures() -> list[Measure]:
    return [measure for measure in measures().values() if measure.scope is not Scope.TABLE]


class _Solving(Algorithm):
    def add_outputs(self) -> None:
        self.add_name("SLOT", tr("Slot to map (blank: the busiest)"))
        self.add_tables()
        self.add_name("FORMATS", tr("Formats to write, out of csv,gpkg"))
        self.addParameter(
            QgsProcessingParameterFolderDestination("FOLDER", tr("Folder of results"))
        )
        self.add_sink("LINKS", tr("Congestion"))
        self.add_sink("RAMP_PAIRS", tr("Ramp pairs"), is_default=False)
        self.add_sink("SUMMARY", tr("Scenario totals"), TABLE_SOURCE)
        self.add_sink("TOLL_SYSTEMS", tr("Revenue by toll system"), TABLE_SOURCE, is_default=False)
        self.addOutput(QgsProcessingOutputBoolean("CONVERGED", tr("Converged")))
        self.add_sink("CASH_FLOW", tr("Cash flow"), TABLE_SOURCE, is_default=False)
        for measure in _output_measures():
            # The output is the stored figure, whose key names its unit.
            title = measure.title if measure.scale == 1 else f"{measure.title} ({measure.key})"
            self.addOutput(QgsProcessingOutputNumber(measure.key.upper(), title))

    def outputs(self, call: Call, folder: Path, choice: Choice, position: int) -> dict[str, Any]:
        """`position` is that of the scenario to map unless another is named."""
        from ...core.results.investment_words import answer_in_words
        from ..maps.styles import Styling
        from ..maps.view import LINKS, RAMP_PAIRS, row_filter

        saved = call.results(folder)
        view = call.view(saved, saved.scenarios[position]["name"])
        totals = next(row for row in saved.scenarios if row["name"] == view.scenario)
        for warning in saved.warnings:
            call.feedback.pushWarning(warning)
        outputs = call.copy("SUMMARY", saved.geopackage, "summary", "", "")
        outputs |= call.copy("TOLL_SYSTEMS", saved.geopackage, "toll_systems", "", "")
        for name, table in (("LINKS", LINKS), ("RAMP_PAIRS", RAMP_PAIRS)):
            title, style = view.title(table, saved), Styling(saved).qml(table)
            rows = row_filter(scenario=view.scenario, slot=view.slot)
            outputs |= call.copy(name, saved.geopackage, table, rows, title, style)
        figures = saved.investment or {}
        for paragraph in answer_in_words(saved.investment, saved.study):
            call.feedback.pushInfo(paragraph)
        if figures:
            outputs |= call.copy("CASH_FLOW", saved.geopackage, "cash_flow", "", "")
        known = {key: x for key, x in (totals | figures).items() if x == x}  # not what is withheld
        solves = [*saved.scenarios, figures.get("risk", {"converged": True})]
        return {
            **outputs,
            **{x.key.upper(): known.get(x.key) for x in _output_measures()},
            "FOLDER": choice["folder"],
            "CONVERGED": all(row["converged"] for row in solves),
        }


class RunStudy(_Solving):
    id_in_provider = "runstudy"

    def displayName(self) -> str:
        return tr("Run study")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Solves every scenario of a study, and writes all the results to a folder. The "
                "layers and numbers are those of one scenario and slot. Pass the folder on to "
                "Compare scenarios or Export results."
            ),
            study_help(),
        ]

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_study()
        self.add_name("SCENARIO", tr("Scenario (blank: the baseline)"))
        self.add_outputs()

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.jobs.tasks import run_and_save

        study = call.study()
        folder, choice = call.result_folders(study)
        call.check_slot(study)
        call.chosen("SCENARIO", [scenario.name for scenario in study.scenarios], "")
        call.on_engine(
            run_and_save, study, folder=str(folder), choice=choice, journal=choice["folder"]
        )
        return self.outputs(call, folder, choice, 0)


class Optimize(_Solving):
    id_in_provider = "optimize"

    def displayName(self) -> str:
        return tr("Optimise tolls")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Searches for the best tariff, as the study's optimize part asks; the Optimise tab "
                "of the dock sets that up. It maps the best tariff found, or the closest if none "
                "meets the constraints. Run again into the same folder, a stopped search resumes."
            ),
            study_help(),
        ]

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_study()
        self.add_name("SCHEDULER", tr("Dask scheduler"))
        self.add_outputs()
        self.add_sink("SEARCH", tr("Tariffs tried"), TABLE_SOURCE)
        self.addOutput(QgsProcessingOutputBoolean("FEASIBLE", tr("Feasible")))

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.jobs.tasks import optimize_and_save
        from ...core.results.figures import gain_in_words
        from ...core.results.folder import GEOPACKAGE_FILE
        from ...core.study.outputs import SEARCH_TABLES

        study, scheduler = call.study(), call.value("String", "SCHEDULER")
        folder, choice = call.result_folders(study, SEARCH_TABLES)
        call.check_slot(study)
        options = {
            "folder": str(folder),
            "journal": choice["folder"],
            "scheduler": scheduler or None,
        }
        best = call.on_engine(optimize_and_save, study, part=None, choice=choice, **options)["best"]
        for name, value in (best["amounts"] if best else {}).items():
            call.feedback.pushInfo(f"{name}: {value}")
        if best and "share_of_optimum_gain" in best["figures"]:
            call.feedback.pushInfo(gain_in_words(best["figures"]["share_of_optimum_gain"]))
        return {
            **self.outputs(call, folder, choice, -1),
            **call.copy("SEARCH", folder / GEOPACKAGE_FILE, "search" if best else "sweep", "", ""),
            "FEASIBLE": not best or best["feasible"],
        }
