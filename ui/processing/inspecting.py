"""The algorithms that look at a study's network and solve nothing."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.base.errors import InputError
from ..shell.compat import POINT_SOURCE
from ..shell.i18n import tr
from .algorithm import About, Algorithm

if TYPE_CHECKING:
    from .call import Call


class CheckNetwork(Algorithm):
    about = About(
        "checknetwork",
        "Check network",
        "Finds faults in a study's data and network: unreadable values, islands, gaps, "
        "dead-end and wrong-way ramps, doubtful units and trips with no route. The log "
        "lists them, and the layer shows where they are. A study with errors cannot run.",
    )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_study()
        self.add_sink("FINDINGS", tr("Network check"))
        self.add_figure("ERRORS", tr("Errors"))
        self.add_figure("WARNINGS", tr("Warnings"))

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.base.findings import ERROR, WARNING
        from ...core.jobs.check import FINDINGS_FILE, FINDINGS_TABLE, check_study
        from ..maps.findings import findings_renderer
        from ..maps.qml import qml_of

        study, folder = call.study(), call.scratch_folder()
        report = call.in_background(lambda monitor: check_study(study, monitor))
        call.in_background(lambda monitor: report.save(folder, monitor))
        log = {ERROR: call.feedback.reportError, WARNING: call.feedback.pushWarning}
        for finding in report.findings:
            log.get(finding.severity, call.feedback.pushInfo)(finding.text)
        severities = [finding.severity for finding in report.findings]
        path, title, qml = folder / FINDINGS_FILE, tr("Network check"), qml_of(findings_renderer())
        return {
            **call.copy("FINDINGS", path, FINDINGS_TABLE, "", title, qml),
            "ERRORS": severities.count(ERROR),
            "WARNINGS": severities.count(WARNING),
        }


class MapScenario(Algorithm):
    about = About(
        "mapscenario",
        "Map a scenario",
        "Draws what one scenario tolls, by toll system, with its entries, exits and cordon "
        "crossings, and the roads that it adds, changes or closes.",
    )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_study()
        self.add_scenario()
        self.add_sink("LINES", tr("Tolled and changed roads"))
        self.add_sink("GATES", tr("Gates and crossings"), POINT_SOURCE)

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.jobs import scenario_map
        from ...core.study.editing.scenarios import is_charged
        from ...core.study.json_form import to_json
        from ..maps import scenario_layers
        from ..maps.qml import qml_of

        study, folder = call.study(), call.scratch_folder()
        position, scenario = call.scenario(study)
        faults, warnings = call.in_background(
            lambda monitor: scenario_map.save_scenario_map(study, position, folder, monitor)
        )
        if faults:
            raise InputError(*faults)
        call.log([], warnings)
        path, outputs = folder / scenario_map.MAP_FILE, dict[str, Any]()
        tariffs = to_json(study.resolved_scenarios[position].tariffs)
        charging = {system: is_charged(tariff) for system, tariff in tariffs.items()}
        for name, (table, title, renderer) in zip(("GATES", "LINES"), scenario_layers.maps()):
            qml = qml_of(renderer(charging, None), "Point" if name == "GATES" else "LineString")
            outputs |= call.copy(name, path, table, "", f"{title}: {scenario}", qml)
        return outputs


class BuildRampPairs(Algorithm):
    about = About(
        "buildramppairs",
        "Build ramp pairs",
        "Draws a line from each entry of the expressway to each exit that it reaches, with "
        "the charged distance and one scenario's toll for each class and slot.",
    )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_study()
        self.add_scenario()
        self.add_sink("RAMP_PAIRS", tr("Ramp pairs"))
        self.add_figure("COUNT", tr("Number of ramp pairs"))

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.jobs.toll_table import TABLE, save_toll_table
        from ...core.study.measures import distance_unit
        from ..maps.qml import qml_of
        from ..maps.styles import distance_renderer

        study, path = call.study(), call.scratch_folder() / "tolls.gpkg"
        position, scenario = call.scenario(study)
        distance_km = call.in_background(
            lambda monitor: save_toll_table(study, position, path, monitor)
        )
        qml = qml_of(distance_renderer(distance_km.max(initial=0), *distance_unit(study.network)))
        title = f"{tr('Ramp pairs')}: {scenario}"
        return {**call.copy("RAMP_PAIRS", path, TABLE, "", title, qml), "COUNT": len(distance_km)}
