"""The algorithms that make, fit and map OD tables."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingOutputFile,
    QgsProcessingOutputNumber,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterNumber,
)

from ..shell.compat import POINT_SOURCE, REAL_NUMBER, TABLE_SOURCE
from ..shell.i18n import tr
from .algorithm import Algorithm, study_help

if TYPE_CHECKING:
    from ...core.study.study import Study
    from .call import Call


class _TripAlgorithm(Algorithm):
    def add_layer(self, name: str, label: str) -> None:
        self.addParameter(
            QgsProcessingParameterFeatureSource(name, label, [TABLE_SOURCE], optional=True)
        )

    def add_new_study(self) -> None:
        label = tr("Folder for the new study")
        self.addParameter(QgsProcessingParameterFolderDestination("FOLDER", label))
        self.addOutput(QgsProcessingOutputFile("NEW_STUDY", tr("The new study")))

    def add_maps(self) -> None:
        self.add_sink("DESIRE_LINES", tr("Desire lines"))
        self.add_sink("TRIP_ENDS", tr("Trip ends"), POINT_SOURCE)
        self.addOutput(QgsProcessingOutputNumber("TRIPS", tr("Trips")))

    def write_study(self, call: Call, task: Any, study: Study, **options: Any) -> tuple[Any, Any]:
        """The task's answer, and the outputs."""
        from ...core.io.saving.study_file import STUDY_NAME
        from ...core.jobs.trip_files import written_files

        path, original = (
            Path(call.value("String", "FOLDER")) / STUDY_NAME,
            call.value("File", "STUDY"),
        )
        call.protect(written_files(path))
        options |= {"path": str(path), "original": original, "may_replace": False}
        answer = call.on_engine(task, study, **options)
        outputs = {"FOLDER": str(path.parent), "NEW_STUDY": str(path)}
        return answer, outputs | self.outputs(call, answer)

    def outputs(self, call: Call, answer: Any) -> dict[str, Any]:
        from ...core.results.trip_maps import DESIRE_LINES, TRIP_ENDS
        from ..maps.qml import qml_of
        from ..maps.trip_layers import trip_renderer, trip_title

        for text in answer["notes"]:
            call.feedback.pushInfo(text)
        for text in answer["warnings"]:
            call.feedback.pushWarning(text)
        outputs, path = {"TRIPS": answer["trips"]}, Path(answer["layers"])
        for table in (DESIRE_LINES, TRIP_ENDS):
            shape = "Point" if table == TRIP_ENDS else "LineString"
            title, qml = trip_title(table, answer), qml_of(trip_renderer(table, answer), shape)
            outputs |= call.copy(table.upper(), path, table, "", title, qml)
        return outputs


class MakeTrips(_TripAlgorithm):
    id_in_provider = "maketrips"

    def displayName(self) -> str:
        return tr("Make or grow the OD table")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes an OD table from households and jobs, or from trip ends, by a gravity "
                "model; or grows the study's table to future totals. With no zone data it makes "
                "sketch trips, which show a method and not a forecast. It writes a new study."
            ),
            study_help(),
        ]

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_study()
        self.add_layer("ZONE_DATA", tr("Zone data, in place of the study's"))
        methods = [
            tr("As in the study"),
            tr("Gravity model"),
            tr("Growth to future totals"),
            tr("Sketch trips, from the streets"),
        ]
        self.addParameter(QgsProcessingParameterEnum("METHOD", tr("Method"), methods, False, 0))
        self.addParameter(
            QgsProcessingParameterNumber(
                "MEAN_TRIP_MIN", tr("Mean trip (min)"), REAL_NUMBER, optional=True, minValue=0
            )
        )
        self.add_new_study()
        self.add_maps()

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.jobs.trips import make_task
        from ...core.study.demand_model import METHODS, ZoneDataSource, with_keys

        zone_data, study = call.table("ZONE_DATA"), call.study()
        keys = {
            "method": (None, *METHODS)[call.value("Enum", "METHOD")],
            "mean_trip_min": call.value("Double", "MEAN_TRIP_MIN") or None,
        }
        model = with_keys(study.demand_model, keys)
        if zone_data:
            source = replace(model.zone_data or ZoneDataSource(), **zone_data)
            model = replace(model, zone_data=source)
        return self.write_study(call, make_task, replace(study, demand_model=model))[1]


class FitTrips(_TripAlgorithm):
    id_in_provider = "fittrips"

    def displayName(self) -> str:
        return tr("Fit the OD table to counts")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Adjusts the OD table to the traffic counts, and writes a new study. Some count "
                "sites are held out: only they show whether the table got better."
            ),
            study_help(),
        ]

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_study()
        self.add_layer("COUNTS", tr("Counts, in place of the study's"))
        self.add_new_study()
        self.add_maps()
        for name, label in _fit_outputs().values():
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.jobs.appraisal_tasks import calibrate_task
        from ...core.study.observed import TRIPS, CountSource, Observed

        counts, study = call.table("COUNTS"), call.study()
        if counts:
            observed = study.observed or Observed()
            source = replace(observed.counts or CountSource(), **counts)
            study = replace(study, observed=replace(observed, counts=source))
        answer, outputs = self.write_study(call, calibrate_task, study, fit=[TRIPS])
        for row in answer["trip_fit"]:
            name, label = _fit_outputs()[row["set"], row["table"]]
            outputs[name] = row["rmse_pct"]
            call.feedback.pushInfo(f"{label}: {row['rmse_pct'] or 0:.1f}")
        return outputs


def _fit_outputs() -> dict[tuple[str, str], tuple[str, str]]:
    return {
        ("fitted", "before"): ("FITTED_BEFORE", tr("%RMSE at the fitted sites, before")),
        ("fitted", "after"): ("FITTED_AFTER", tr("%RMSE at the fitted sites, after")),
        ("held_out", "before"): ("HELD_OUT_BEFORE", tr("%RMSE at the held-out sites, before")),
        ("held_out", "after"): ("HELD_OUT_AFTER", tr("%RMSE at the held-out sites, after")),
    }


class MapTrips(_TripAlgorithm):
    id_in_provider = "maptrips"

    def displayName(self) -> str:
        return tr("Map desire lines and trip ends")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Draws an OD table on the study's zones: a line for each pair of zones, and a "
                "point for the trips that start and end in each."
            ),
            study_help(),
        ]

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_study()
        self.add_name("SCENARIO", tr("Scenario (blank: the baseline)"))
        self.add_maps()

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.jobs.trips import map_task

        study, folder = call.study(), str(call.scratch_folder())
        scenario = call.chosen("SCENARIO", [x.name for x in study.scenarios], "")
        return self.outputs(call, call.on_engine(map_task, study, folder=folder, scenario=scenario))
