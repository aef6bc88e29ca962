"""The algorithms that make, fit and map OD tables."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..shell.compat import POINT_SOURCE
from ..shell.i18n import tr
from .algorithm import About, Algorithm

if TYPE_CHECKING:
    from ...core.jobs.trips import TripAnswer
    from .call import Call


class _TripAlgorithm(Algorithm):
    def add_maps(self) -> None:
        self.add_sink("DESIRE_LINES", tr("Desire lines"))
        self.add_sink("TRIP_ENDS", tr("Trip ends"), POINT_SOURCE)
        self.add_figure("TRIPS", tr("Trips"))

    def outputs(
        self, call: Call, answer: TripAnswer, study: Path | None = None, scenario: str = ""
    ) -> dict[str, Any]:
        from ...core.results.trip_maps import DESIRE_LINES, TRIP_ENDS
        from ..maps.qml import qml_of
        from ..maps.trip_layers import trip_renderer, trip_title

        outputs: dict[str, Any] = {"TRIPS": answer.trips}
        if study is not None:
            outputs |= {"FOLDER": str(study.parent), "NEW_STUDY": str(study)}
        for table in (DESIRE_LINES, TRIP_ENDS):
            shape = "Point" if table == TRIP_ENDS else "LineString"
            title, qml = trip_title(table, answer), qml_of(trip_renderer(table, answer), shape)
            title += f": {scenario}" if scenario else ""
            outputs |= call.copy(table.upper(), answer.layers, table, "", title, qml)
        return outputs


class MakeTrips(_TripAlgorithm):
    about = About(
        "maketrips",
        "Make or grow the OD table",
        "Makes an OD table from households and jobs, or from trip ends, by a gravity "
        "model; or grows the study's table to future totals. With no zone data it makes "
        "sketch trips, which show a method and not a forecast. It writes a new study.",
    )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_study()
        self.add_layer("ZONE_DATA", tr("Zone data, in place of the study's"))
        methods = [
            tr("As in the study"),
            tr("Gravity model"),
            tr("Growth to future totals"),
            tr("Sketch trips, from the streets"),
        ]
        self.add_choice("METHOD", tr("Method"), methods)
        self.add_number("MEAN_TRIP_MIN", tr("Mean trip (min)"))
        self.add_new_study()
        self.add_maps()

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.estimation.trips.trip_table import FILES
        from ...core.jobs import trips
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
        job = trips.MakeTrips(call.new_study(FILES))
        return self.outputs(call, call.run(job, replace(study, demand_model=model)), job.path)


class FitTrips(_TripAlgorithm):
    about = About(
        "fittrips",
        "Fit the OD table to counts",
        "Adjusts the OD table to the traffic counts, and writes a new study. Some count "
        "sites are held out: only they show whether the table got better.",
    )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_study()
        self.add_counts()
        self.add_new_study()
        self.add_maps()
        for name, label in _fit_outputs().values():
            self.add_figure(name, label)

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.estimation.trips.trip_table import FILES
        from ...core.jobs.calibrate import Calibrate
        from ...core.study.observed import TRIPS

        study, job = call.observed_study(), Calibrate(call.new_study(FILES), [TRIPS])
        fit = call.run(job, study).trip_fit
        outputs = self.outputs(call, fit.maps, job.path) if fit else {}
        for row in fit.count_fit if fit else []:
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
    about = About(
        "maptrips",
        "Map desire lines and trip ends",
        "Draws an OD table on the study's zones: a line for each pair of zones, and a "
        "point for the trips that start and end in each.",
    )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_study()
        self.add_scenario()
        self.add_maps()

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.jobs import trips

        study = call.study()
        job = trips.MapTrips(call.scratch_folder(), call.scenario(study)[1])
        return self.outputs(call, call.run(job, study), scenario=call.text("SCENARIO") or "")
