"""Exports carry the style that the user gave a map."""

import shutil

import processing
import pytest
from actions import (
    answer_file_dialog,
    click,
    finish,
    message,
    pause,
    pick,
    run,
    screenshot,
    type_into,
)
from builders import SHARED_DATA, needs_shared_data
from layer_actions import (
    GREEN,
    graduated,
    join,
    label_with,
    legend,
    links_of,
    recolour,
    render,
    reopen_project,
    save_project,
    table_of_links,
)
from qgis.core import (
    QgsField,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QVariant
from qgis.utils import iface


@pytest.mark.parametrize("field", ["other_lanes", "doubled"])
def test_a_style_on_a_joined_field_is_inherited_and_is_not_exported_blank(solved, tmp_path, field):
    links = links_of(solved)
    first = legend(links)
    join(links, "link_id", table_of_links(links), "id")
    links.addExpressionField("other_lanes * 2", QgsField("doubled", QVariant.Int))
    links.setRenderer(graduated(field))
    solved.runner.export("shapefile", tmp_path)
    finish(solved)
    assert "reads joined fields: other_lanes." in message()
    assert legend(QgsVectorLayer(str(tmp_path / "links_Flat-700_peak.shp"), "", "ogr")) == first
    click(solved.results.keep_button)
    run(solved)
    assert links_of(solved) is not links and render(links_of(solved)) == render(links)


@pytest.mark.parametrize("own_renderer", [False, True])
def test_exports_carry_the_users_style_and_labels(solved, tmp_path, own_renderer):
    links = links_of(solved)
    pick(solved.results.vehicle_class, "large")
    if own_renderer:
        links.setRenderer(graduated("capacity_pcu_h"))
    recolour(links, "Under 0.8")
    unlabelled = render(links)
    label_with(links, "round(flow_large) || ' of ' || round(\"free_time_min\")")
    assert render(links) != unlabelled
    for kind, target in (("shapefile", ""), ("geopackage", "all")):
        answer_file_dialog(tmp_path / target)
        click(solved.results.export_buttons[kind])
        finish(solved)
    values = {"RESULTS": str(solved.runner.saved.folder), "FOLDER": str(tmp_path / "batch")}
    processing.run("tollscape:export", {**values, "FORMAT": 1})
    shapefile = "links_Flat-700_peak.shp"
    for source in (shapefile, f"batch/{shapefile}", "all.gpkg|layername=links"):
        exported = QgsVectorLayer(f"{tmp_path}/{source}", "", "ogr")
        assert exported.labelsEnabled(), source
        if source.endswith(".shp"):
            assert render(exported) == render(links), source
        exported.setLabelsEnabled(False)
        assert render(exported) == unlabelled, source


def test_an_export_keeps_a_style_that_was_saved_over_the_last(solved, tmp_path):
    for is_restyled in (False, True, False):
        solved.runner.export("shapefile", tmp_path)
        finish(solved)
        if is_restyled:
            layer = QgsVectorLayer(str(tmp_path / "links_Flat-700_peak.shp"), "", "ogr")
            recolour(layer)
            layer.saveDefaultStyle()
    (kept,) = tmp_path.glob("*earlier*")
    assert kept.name == "links_Flat-700_peak-earlier-1.qml" and "0,255,0" in kept.read_text()


@needs_shared_data
def test_tucson_goes_from_shapefiles_to_exports_in_the_users_style(dock, tmp_path):
    for name in ("links.shp", "zones.shp", "demand.csv"):
        for file in (SHARED_DATA / "tucson").glob(name[:-3] + "*"):
            shutil.copyfile(file, tmp_path / file.name)
        iface.addVectorLayer(str(tmp_path / name), name[:-4], "ogr")
        pause()
    click(dock.network.road_types.suggest_button)
    run(dock)
    assert dock.runner.saved is not None, message()
    recolour(links_of(dock), "Under 0.8")
    dock.tabs.setCurrentIndex(2)
    type_into(dock.scenarios.tariff.amounts, 0, 0, "300")
    run(dock)
    assert dock.runner.saved.scenarios[0]["revenue"] > 0
    save_project(tmp_path / "tucson.qgz")
    reopen_project()
    save_project()
    dock.tabs.setCurrentIndex(3)
    screenshot("tucson-restyled")
    (tmp_path / "export").mkdir()
    answer_file_dialog(tmp_path / "export")
    click(dock.results.export_buttons["shapefile"])
    finish(dock)
    (shapefile,) = (tmp_path / "export").glob("links_*.shp")
    exported, place = QgsVectorLayer(str(shapefile), "", "ogr"), ((-110.96, 32.22), 0.1)
    assert exported.featureCount() == 12_230 and dict(legend(exported))["Under 0.8"] == GREEN
    assert render(exported, *place) == render(links_of(dock), *place)
