"""Making, fitting and mapping OD tables, in the dock and in Processing."""

import pandas as pd
import processing
import pytest
from actions import (
    add_layer,
    answer_file_dialog,
    click,
    finish,
    layer_names,
    message,
    pause,
    pick,
    run,
    screenshot,
)
from builders import CASES
from qgis.core import QgsFeature, QgsProject, QgsVectorLayer

from tollscape.core.base.progress import Monitor

CITY = CASES.parents[1] / "resources" / "examples" / "bay-city"
RING = str(CITY.with_name("ring-radial") / "study.json")
TEMPORARY = "TEMPORARY_OUTPUT"


@pytest.fixture(autouse=True)
def in_this_process(monkeypatch):
    monkeypatch.setenv("TOLLSCAPE_KERNELS", "numpy")


def zone_data(zone_ids):
    layer = QgsVectorLayer("None?field=TAZ:string&field=HH:int&field=work:int", "people", "memory")
    for position, zone_id in enumerate(zone_ids):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([str(zone_id), 1000, 100 + 50 * position])
        layer.dataProvider().addFeature(feature)
    return QgsProject.instance().addMapLayer(layer)


def make(dock, path):
    answer_file_dialog(path)
    click(dock.trips.make_button)
    finish(dock)
    assert path.is_file(), message()


def test_the_dock_maps_makes_and_marks_trips(solved, tmp_path):
    form = solved.trips
    solved.tabs.setCurrentIndex(1)
    click(form.map_button)
    finish(solved)
    (ends,) = QgsProject.instance().mapLayersByName("Trip ends")
    assert "Desire lines" in layer_names()
    zone_ids = [zone["zone_id"] for zone in ends.getFeatures()]

    form.box.setCollapsed(False)
    zone_data(zone_ids)
    pick(form.zone_data.layer_box, "people")
    click(form.more_button)
    pick(form.zone_data.field_boxes["jobs"], "work")
    solved.draft.document["demand_model"]["trips_per_household"] = 2
    make(solved, tmp_path / "gravity.json")
    total = pd.read_csv(tmp_path / "gravity-trips.csv")["trips"].sum()
    assert total == pytest.approx(2000 * len(zone_ids))
    assert not solved.runner.is_stale
    solved.tabs.currentWidget().ensureWidgetVisible(form.open_button)
    pause()
    screenshot("trips-gravity")

    click(form.more_button)
    pick(form.method, "Sketch trips, from the streets")
    make(solved, tmp_path / "sketch.json")
    assert "SKETCH TRIPS: Desire lines" in layer_names()
    solved.draft.has_changes = False
    click(form.open_button)
    run(solved)
    assert solved.runner.layers.layer("links").name().startswith("SKETCH TRIPS: Congestion")
    screenshot("trips-sketch")


def test_the_dock_fits_trips_and_shows_both_sets(solved, tmp_path):
    links = pd.DataFrame(solved.runner.saved.table("links", Monitor()))
    links = links[links["scenario"] == links["scenario"][0]]
    links["count"] = 1.2 * links.filter(regex="^flow_(?!pcu)").sum(axis=1)
    links.groupby("link_key")["count"].sum().to_csv(tmp_path / "counts.csv")
    add_layer(tmp_path / "counts.csv")
    solved.tabs.setCurrentIndex(4)
    solved.appraisal.tabs.setCurrentIndex(2)
    pause()
    pick(solved.appraisal.validation.counts.layer_box, "counts")
    solved.appraisal.tabs.setCurrentIndex(3)
    form = solved.appraisal.calibration
    form.fits["trips"].setChecked(True)
    answer_file_dialog(tmp_path / "fitted.json")
    click(form.calibrate_button)
    finish(solved)
    assert form.trip_fit.isVisible(), message()
    before, after = (float(form.trip_fit.grid.text(1, column)) for column in (1, 2))
    assert after < before / 2
    assert "Trip ends" in layer_names()
    pause()
    screenshot("trips-fitted")


@pytest.mark.usefixtures("dock")
def test_processing_maps_makes_and_fits_trips(tmp_path):
    maps = {"DESIRE_LINES": TEMPORARY, "TRIP_ENDS": TEMPORARY}
    mapped = processing.run("tollscape:maptrips", {"STUDY": RING, **maps})
    ends = list(mapped["TRIP_ENDS"].getFeatures())
    assert sum(zone["destinations"] for zone in ends) == pytest.approx(mapped["TRIPS"])

    growth = pd.DataFrame({"zone_id": [zone["zone_id"] for zone in ends], "growth": 0.8})
    growth.to_csv(tmp_path / "growth.csv", index=False)
    values = {"STUDY": RING, "ZONE_DATA": str(tmp_path / "growth.csv"), "METHOD": 2}
    lines = {"DESIRE_LINES": str(tmp_path / "lines.shp"), "FOLDER": str(tmp_path / "grown")}
    grown = processing.run("tollscape:maketrips", {**values, **lines})
    assert grown["TRIPS"] == pytest.approx(0.8 * mapped["TRIPS"])
    assert (tmp_path / "lines.qml").is_file()

    processing.run("tollscape:runstudy", {"STUDY": RING, "FOLDER": str(tmp_path / "run")})
    links = pd.read_csv(tmp_path / "run" / "links.csv")
    links = links[links["scenario"] == links["scenario"][0]]
    links["count"] = links.filter(regex="^flow_(?!pcu)").sum(axis=1)
    links.groupby("link_key")["count"].sum().to_csv(tmp_path / "counts.csv")
    values = {"STUDY": grown["NEW_STUDY"], "COUNTS": str(tmp_path / "counts.csv")}
    fitted = processing.run("tollscape:fittrips", {**values, "FOLDER": str(tmp_path / "fitted")})
    assert fitted["HELD_OUT_AFTER"] < fitted["HELD_OUT_BEFORE"] / 2
    assert fitted["TRIPS"] == pytest.approx(mapped["TRIPS"], rel=0.05)
