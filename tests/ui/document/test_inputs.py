"""Untidy inputs from the dock, and Check network."""

import numpy as np
import openmatrix
import pytest
import road_files as files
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
    type_into,
)
from builders import SHARED_DATA, needs_shared_data
from qgis.core import QgsProject, QgsVectorFileWriter, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QToolButton
from qgis.utils import iface

from tollscape.cli import main


def add_zones_and_trips(dock, folder):
    files.zones().to_file(folder / "zones.shp")
    files.DEMAND.to_csv(folder / "od.csv", index=False)
    add_layer(folder / "zones.shp")
    add_layer(folder / "od.csv")
    pick(dock.demand.model.type, "Logit (stochastic equilibrium)")
    dock.draft.document["classes"][0]["value_of_time"] = 50
    dock.draft.document["scenarios"][0]["tariff"] = {"base": 100, "per_km": 20}


def check(dock):
    click(dock.check_button)
    finish(dock)
    tree = dock.check.tree
    return {
        tree.topLevelItem(i).text(0): tree.topLevelItem(i) for i in range(tree.topLevelItemCount())
    }


def test_a_shift_jis_shapefile_with_no_cpg(dock, tmp_path):
    roads = files.clean().assign(road_type=files.clean().road_type.map(files.JAPANESE))
    roads.drop(columns=["a", "b"]).rename(columns={"road_type": "道路種別"}).to_file(
        tmp_path / "r.gpkg"
    )
    # Not through geopandas: inside QGIS 3.40 it may write UTF-8 whatever it is told.
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = "ESRI Shapefile", "Shift_JIS"
    source, context = (
        QgsVectorLayer(str(tmp_path / "r.gpkg")),
        QgsProject.instance().transformContext(),
    )
    QgsVectorFileWriter.writeAsVectorFormatV3(source, str(tmp_path / "r.shp"), context, options)
    assert "都市高速".encode("cp932") in (tmp_path / "r.dbf").read_bytes()
    (tmp_path / "r.cpg").unlink()
    add_layer(tmp_path / "r.shp")
    add_zones_and_trips(dock, tmp_path)
    assert dock.draft.document["network"]["road_types"]["expressway"] == ["都市高速"]
    run(dock)
    files.assert_as_clean(dock.runner.saved, rel=1e-5)


def test_expressways_in_a_second_layer(dock, tmp_path):
    roads = files.clean().drop(columns=["a", "b"])
    is_surface = roads.road_type == "arterial"
    roads[is_surface].drop(columns="road_type").to_file(tmp_path / "streets.shp")
    roads[~is_surface].drop(columns="road_type").to_crs("EPSG:4326").to_file(
        tmp_path / "expressways.gpkg"
    )
    add_layer(tmp_path / "streets.shp")
    add_zones_and_trips(dock, tmp_path)
    second = add_layer(tmp_path / "expressways.gpkg")
    click(dock.network.layer_buttons.add)
    pick(dock.network.roads.layer_box, second.name())
    assert dock.network.default_type.currentText() == "Expressway"
    screenshot("two-layers")
    run(dock)
    files.assert_as_clean(dock.runner.saved, rel=1e-5)


def test_an_omx_file_is_chosen_with_the_browse_button(solved, tmp_path):
    with openmatrix.open_file(str(tmp_path / "od.omx"), "w") as file:
        file["am"] = np.array([[0.0, 10], [30, 0]])
        file.create_mapping("zone", [1, 3])
    solved.tabs.setCurrentIndex(1)
    type_into(solved.demand.classes, 1, 3, "0")
    solved.demand.classes.setCurrentCell(0, 0)
    answer_file_dialog(tmp_path / "od.omx")
    click(solved.demand.demand.row.findChild(QToolButton))
    assert solved.demand.demand.layer_box.currentText() == "od.omx"
    run(solved)
    assert solved.runner.saved.scenarios[0]["trips_assigned"] == pytest.approx(0.7 * 40), message()


def test_findings_are_a_list_and_a_layer_and_a_click_zooms(dock, tmp_path):
    island = files.LineString([files.at(20_000, 9000), files.at(20_400, 9000)])
    files.plus(files.clean().drop(columns=["a", "b"]), island).to_file(tmp_path / "roads.shp")
    add_layer(tmp_path / "roads.shp")
    groups = check(dock)  # before there is any OD table
    assert "cannot run" in dock.check.verdict.text()
    assert layer_names()[0] == "Network check"
    dock.check.tree.setCurrentItem(groups["Islands (1)"].child(0))
    pause()
    centre = iface.mapCanvas().center()
    assert (centre.x(), centre.y()) == pytest.approx(files.at(20_200, 9000))
    assert iface.mapCanvas().extent().width() < 2000
    assert "feature 7: an island" in dock.check.detail.text()
    add_zones_and_trips(dock, tmp_path)
    assert list(check(dock)) == ["Islands (1)"]
    assert len(QgsProject.instance().mapLayersByName("Network check")) == 1


@needs_shared_data
def test_limas_unit_error_is_found_and_mended_in_the_dock(dock, tmp_path):
    main(["import", str(SHARED_DATA / "lima-gmns"), "--out", str(tmp_path)])
    dock.open_study(tmp_path / "study.json")
    assert "Length unit (1)" in check(dock)
    pick(dock.network.roads.field_boxes["length"].parent().layout().itemAt(1).widget(), "ft")
    groups = check(dock)
    assert "Length unit (1)" not in groups
    dock.check.tree.setCurrentItem(groups["Roads that touch the expressway (80)"].child(9))
    screenshot("lima-check")
    run(dock)
    assert dock.runner.saved.scenarios[0]["converged"]


def test_units_are_guessed_from_ab_and_ba_fields(dock, tmp_path):
    names = [f"{side}_{name}" for name in ("MPH", "LANECAP", "LANES") for side in ("AB", "BA")]
    files.clean()[["geometry"]].assign(**dict.fromkeys(names, 2)).to_file(tmp_path / "roads.shp")
    add_layer(tmp_path / "roads.shp")
    network = dock.draft.document["network"]
    assert (network["units"]["speed"], network["capacity_per_lane"]) == ("mph", True)


def test_a_filter_does_not_hide_a_doubtful_decimal_mark(solved, tmp_path):
    (tmp_path / "od.csv").write_text(
        "origin;destination;trips;period\n1;3;1.500;am\n3;1;2.500;pm\n"
    )
    add_layer(tmp_path / "od.csv").setSubsetString("period = 'am'")
    pick(solved.demand.demand.layer_box, "od")
    run(solved)
    assert "may be a decimal mark or a thousands separator" in message()


def test_a_removed_zone_layer_is_not_silently_done_without(solved):
    QgsProject.instance().removeMapLayer(solved.demand.zones.layer().id())
    run(solved)
    assert message().startswith("The zone layer was removed")
    pick(solved.demand.zones.layer_box, "")
    run(solved)
    assert "converged" in message()


def test_a_visum_matrix_is_browsed_to_and_each_file_tells_how_it_was_read(solved, tmp_path):
    (tmp_path / "od.mtx").write_text("$O;D3\n* From To\n0 24\n* Factor\n1\n1 3 10\n3 1 30\n")
    readings = solved.check.readings
    assert readings.topLevelItem(0).text(0).startswith('Layer "roads"')  # from the run
    answer_file_dialog(tmp_path / "od.mtx")
    click(solved.demand.demand.row.findChild(QToolButton))
    check(solved)
    (matrix,) = readings.findItems("od.mtx", Qt.MatchFlag.MatchContains)
    assert any("40" in matrix.child(line).text(0) for line in range(matrix.childCount()))
    readings.expandAll()
    screenshot("readings")
