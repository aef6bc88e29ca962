"""The algorithms that work on a folder of results."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...core.base.errors import InputError
from ..shell.i18n import tr
from ..shell.libraries import missing_libraries
from .algorithm import About, Algorithm

if TYPE_CHECKING:
    from ..maps.view import View
    from .call import Call


class Compare(Algorithm):
    about = About(
        "compare",
        "Compare scenarios",
        "Maps the change in each link's flow from one scenario to another, in one slot. "
        "Red is more traffic, and blue less. The folder is one that Run study wrote.",
    )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_results()
        self.add_name("SCENARIO", tr("Scenario (blank: the last)"))
        self.add_name("COMPARED_WITH", tr("Minus (blank: the baseline)"))
        self.add_slot()
        self.add_sink("DIFFERENCE", tr("Change"))

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.results.difference import save_difference
        from ..maps.styles import Styling
        from ..maps.view import DIFFERENCE, LINKS, baselines, row_filter

        saved, folder = call.results(needs=[LINKS]), call.scratch_folder()
        names = [totals["name"] for totals in saved.scenarios]
        view = call.view(saved, names[-1])
        baseline = baselines(saved)[view.scenario]
        view = replace(view, compared_with=call.chosen("COMPARED_WITH", names, baseline))
        if view.scenario == view.compared_with:
            message = tr('"{name}" cannot be compared with itself. Choose two scenarios.')
            raise InputError(message.format(name=view.scenario))
        path = call.in_background(
            lambda monitor: save_difference(
                saved, view.scenario, view.compared_with, monitor, folder
            )
        )
        title, style = view.title(DIFFERENCE, saved), Styling(saved).qml(DIFFERENCE)
        return call.copy("DIFFERENCE", path, DIFFERENCE, row_filter(slot=view.slot), title, style)


class Export(Algorithm):
    about = About(
        "export",
        "Export results",
        "Writes the results of a run as a GeoPackage or as shapefiles, both with their "
        "styles; as CSV tables; or as a report in HTML with its tables in xlsx.",
    )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_results()
        formats = ["GeoPackage", tr("Shapefiles"), "CSV", tr("Report")]
        self.add_choice("FORMAT", tr("Format"), formats)
        self.add_folder(tr("Export to a folder"))
        self.add_tables()

    def prepareAlgorithm(self, parameters: Any, context: Any, _feedback: Any) -> bool:
        """Take the styles of the project's layers, which only this, the main thread, may do."""
        self._view: View | None = None
        self._styles: dict[str, str] = {}
        self._warnings: list[str] = []
        if context.project() is not None and not missing_libraries():
            from ...core.io.saving.staging import is_same_file
            from ..maps.export import exportable_styles
            from ..maps.layers import ResultLayers

            layers = ResultLayers(context.project())
            shown, given = layers.folder(), self.parameterAsFile(parameters, "RESULTS", context)
            if shown is not None and is_same_file(shown, Path(given)):
                self._view = layers.view()
                self._styles, self._warnings = exportable_styles(layers.maps())
        return True

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.jobs.report import WriteReport
        from ...core.results.result_folder import GEOPACKAGE_FILE, REPORT_PAGE
        from ...core.results.saved import LOADED_TABLES
        from ..maps.export import CSV, GEOPACKAGE, SHAPEFILE, prepare_export
        from ..maps.view import View

        saved, folder = call.results(needs=LOADED_TABLES), call.folder()
        tables = call.text("TABLES")
        kind = (GEOPACKAGE, SHAPEFILE, CSV, None)[call.value("Enum", "FORMAT")]
        if kind is None:
            call.run_here(WriteReport(folder / REPORT_PAGE, saved.folder, tables), saved.study)
        else:
            target = folder / GEOPACKAGE_FILE if kind == GEOPACKAGE else folder
            view = self._view or View.first(saved)
            export = prepare_export(kind, target, saved, view, self._styles, tables)
            call.log(call.in_background(export), [] if kind == CSV else self._warnings)
        return {"FOLDER": str(folder)}
