"""The algorithms that solve a study and write a folder of results."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputBoolean

from ...core.study.measures import Measure, Scope, measures
from ..shell.compat import TABLE_SOURCE
from ..shell.i18n import tr
from .algorithm import About, Algorithm

if TYPE_CHECKING:
    from ...core.results.saved import SavedResult
    from .call import Call


def _output_measures() -> list[Measure]:
    return [measure for measure in measures().values() if measure.scope is not Scope.TABLE]


class _Solving(Algorithm):
    def add_outputs(self) -> None:
        self.add_slot()
        self.add_tables()
        self.add_name("FORMATS", tr("Formats to write, out of csv,gpkg"))
        self.add_folder(tr("Folder of results"))
        self.add_sink("LINKS", tr("Congestion"))
        self.add_sink("RAMP_PAIRS", tr("Ramp pairs"), is_default=False)
        self.add_sink("SUMMARY", tr("Scenario totals"), TABLE_SOURCE)
        self.add_sink("TOLL_SYSTEMS", tr("Revenue by toll system"), TABLE_SOURCE, is_default=False)
        self.add_converged()
        self.add_sink("CASH_FLOW", tr("Cash flow"), TABLE_SOURCE, is_default=False)
        for measure in _output_measures():
            # The output is the stored figure, whose key names its unit.
            title = measure.title if measure.scale == 1 else f"{measure.title} ({measure.key})"
            self.add_figure(measure.key.upper(), title)

    def outputs(self, call: Call, saved: SavedResult, position: int) -> dict[str, Any]:
        """Fill the outputs. `position` is that of the scenario to map unless another is named."""
        from ...core.results.investment_words import answer_in_words
        from ..maps.styles import Styling
        from ..maps.view import LINKS, RAMP_PAIRS, row_filter

        view = call.view(saved, saved.scenarios[position]["name"])
        totals = next(row for row in saved.scenarios if row["name"] == view.scenario)
        outputs = call.copy("SUMMARY", saved.geopackage, "summary", "", "")
        outputs |= call.copy("TOLL_SYSTEMS", saved.geopackage, "toll_systems", "", "")
        for name, table in (("LINKS", LINKS), ("RAMP_PAIRS", RAMP_PAIRS)):
            title, style = view.title(table, saved), Styling(saved).qml(table)
            rows = row_filter(scenario=view.scenario, slot=view.slot)
            outputs |= call.copy(name, saved.geopackage, table, rows, title, style)
        figures = saved.investment or {}
        call.log(answer_in_words(saved.investment, saved.study))
        if figures:
            outputs |= call.copy("CASH_FLOW", saved.geopackage, "cash_flow", "", "")
        known = {key: x for key, x in (totals | figures).items() if x == x}  # not what is withheld
        return {
            **outputs,
            **{x.key.upper(): known.get(x.key) for x in _output_measures()},
            "FOLDER": call.folder_name,
            "CONVERGED": saved.converged,
        }


class RunStudy(_Solving):
    about = About(
        "runstudy",
        "Run study",
        "Solves every scenario of a study, and writes all the results to a folder. The "
        "layers and numbers are those of one scenario and slot. Pass the folder on to "
        "Compare scenarios or Export results.",
    )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_study()
        self.add_scenario()
        self.add_outputs()

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.jobs.run import Run

        study = call.study()
        call.scenario(study)  # so that a mistyped name wastes no run
        return self.outputs(call, call.solve(Run, study)[1], 0)


class Optimize(_Solving):
    about = About(
        "optimize",
        "Optimise tolls",
        "Searches for the best tariff, as the study's optimize part asks; the Optimise tab "
        "of the dock sets that up. It maps the best tariff found, or the closest if none "
        "meets the constraints. Run again into the same folder, a stopped search resumes.",
    )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_study()
        self.add_name("SCHEDULER", tr("Dask scheduler"))
        self.add_outputs()
        self.add_sink("SEARCH", tr("Tariffs tried"), TABLE_SOURCE)
        self.addOutput(QgsProcessingOutputBoolean("FEASIBLE", tr("Feasible")))

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.jobs.optimize import SearchTolls
        from ...core.results.figures import gain_in_words

        answer, saved = call.solve(SearchTolls, call.study(), scheduler=call.text("SCHEDULER"))
        if best := answer.search and answer.search.best:
            call.log(f"{name}: {value}" for name, value in best["amounts"].items())
            if "share_of_optimum_gain" in best["figures"]:
                call.log([gain_in_words(best["figures"]["share_of_optimum_gain"])])
        return {
            **self.outputs(call, saved, -1),
            **call.copy("SEARCH", saved.geopackage, "search" if best else "sweep", "", ""),
            "FEASIBLE": not best or best["feasible"],
        }
