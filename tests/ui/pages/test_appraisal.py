"""The Appraise tab, on the ring-and-radial example."""

import json
import zipfile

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
    type_into,
    wait_until,
)
from layer_actions import recolour, render
from qgis.core import (
    QgsExpressionContextUtils,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDialog
from qgis.utils import iface

from tollscape.core.io.formats.geopackage import read_attributes
from tollscape.ui.pages.appraisal import form as appraisal_form


def opened(dock, position):
    dock.tabs.setCurrentIndex(next(at for at in range(9) if dock.tabs.tabText(at) == "Appraise"))
    dock.appraisal.tabs.setCurrentIndex(position)
    pause()
    return dock.appraisal


def drawn_share(layer, rows="true"):
    context, renderer = QgsRenderContext(), layer.renderer().clone()
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(layer))
    renderer.startRender(context, layer.fields())
    drawn = []
    for feature in layer.getFeatures(rows):
        context.expressionContext().setFeature(feature)
        drawn.append(renderer.willRenderFeature(feature, context))
    renderer.stopRender(context)
    return sum(drawn) / len(drawn)


def close_attribute_tables():
    for widget in QApplication.topLevelWidgets():
        if isinstance(widget, QDialog) and "AttributeTable" in widget.objectName():
            widget.close()
    pause()


def expressway_link(dock):
    links = dock.runner.layers.layer("links").getFeatures("\"road_type\" = 'expressway'")
    return max(links, key=lambda link: link["flow_pcu"])


def test_effects_are_mapped_tabled_and_reported(solved, tmp_path, monkeypatch):
    form, pages = opened(solved, 0).effects, []
    assert (
        solved.appraisal.minimumSizeHint().width() <= solved.tabs.currentWidget().viewport().width()
    )
    for position, column in enumerate(("surplus_per_trip", "toll_per_trip", "co2_kg", "nox_kg"), 1):
        pick(form.map, form.map.itemText(position))
        (layer,) = form.layers.maps()
        assert drawn_share(layer, f'"{column}" <> 0') == 1
        screenshot(f"appraise-{column}")
    assert form.scenario.currentIndex() == 1  # the baseline has no gain to show
    pick(form.slot, form.slot.itemText(0))
    assert {row["slot"] for row in form.layers.maps()[0].getFeatures()} == {form.slot.itemText(0)}
    pick(solved.results.map, "Ramp pairs")
    assert not form.layers.maps() and form.map.currentIndex() == 0

    pick(form.table, "Shift between slots, by OD pair")
    finish(solved)
    (table,) = QgsProject.instance().mapLayersByName("Shift between slots, by OD pair")
    assert table.featureCount() == 56 * (form.scenario.count() - 1)
    assert table.fields().field("shifted_pct").isNumeric()
    close_attribute_tables()

    monkeypatch.setattr(appraisal_form, "open_in_browser", pages.append)
    answer_file_dialog(tmp_path / "board.html")
    click(form.report_button)
    finish(solved)
    assert pages == [tmp_path / "board.html"] and "Who gains" in pages[0].read_text(
        encoding="utf-8"
    )
    assert zipfile.ZipFile(tmp_path / "board.xlsx").testzip() is None
    sheet = QgsVectorLayer(f"{tmp_path / 'board.xlsx'}|layername=summary", "summary", "ogr")
    assert [row["revenue"] for row in sheet.getFeatures()] == pytest.approx(
        [totals["revenue"] for totals in solved.runner.saved.scenarios]
    )


def test_a_click_on_a_link_shows_who_uses_it(solved, tmp_path):
    form, canvas, link = opened(solved, 1).selection, iface.mapCanvas(), expressway_link(solved)
    line, gaps = link.geometry(), dict(solved.results.chart.gaps)
    start, end = (
        canvas.getCoordinateTransform().transform(line.interpolate(share * line.length()).asPoint())
        for share in (0.37, 0.4)
    )
    along = (end - start).normalized() * 4 * form.side
    click(form.pick_button)
    place = QPoint(round(start.x() - along.y()), round(start.y() + along.x()))
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=place)
    finish(solved)
    layers = {"origin" in x.fields().names(): list(x.getFeatures()) for x in form.layers.maps()}
    (chosen,) = (row for row in layers[False] if row["selected"])
    assert (chosen["from_node"], chosen["to_node"]) == (link["from_node"], link["to_node"])
    assert sum(row["flow_pcu"] for row in layers[True]) == pytest.approx(link["flow_pcu"], rel=1e-4)
    assert form.pairs.rowCount() > 1
    pick(form.grouping, "Class")
    by_class = {form.pairs.text(row, 0): form.pairs.number(row, 1) for row in range(2)}
    assert by_class == pytest.approx({x: link[f"flow_{x}"] for x in ("small", "large")}, abs=0.1)
    assert solved.results.chart.gaps == gaps
    screenshot("appraise-selection")
    (users,) = (x for x in form.layers.maps() if "origin" not in x.fields().names())
    recolour(users, "Selected")
    answer_file_dialog(tmp_path)
    click(form.export_button)
    exported = QgsVectorLayer(f"{tmp_path}/selection.gpkg|layername=selected_links", "", "ogr")
    assert render(exported) == render(users) != render(users, (0, 0))
    assert {"selected_ods.csv", "selection.gpkg"} < {file.name for file in tmp_path.iterdir()}
    solved.draft.document["classes"][0]["demand"]["scale"] *= 2
    run(solved)
    opened(solved, 1)
    pick(form.view, form.view.itemText(0))
    assert form.stale.isVisible() and not solved.runner.is_stale
    assert [x.name()[:11] for x in form.layers.maps()] == ["OUT OF DATE"] * 2
    folder = form.folder
    QgsProject.instance().clear()
    assert canvas.mapTool() is not form.tool and not folder.exists()


def test_counts_in_memory_validate_two_models_and_calibrate_a_new_study(solved, tmp_path):
    links, view = solved.runner.layers.layer("links"), solved.runner.view
    counts = QgsVectorLayer(
        "Point?field=seen:double&field=slot:string&field=bearing:double", "counts", "memory"
    )
    counts.setCrs(links.crs())
    for link in links.getFeatures("\"road_type\" = 'expressway'"):
        line, feature = link.geometry(), QgsFeature(counts.fields())
        here, ahead = (line.interpolate(x * line.length()).asPoint() for x in (0.37, 0.4))
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(here)))
        vehicles = sum(link[f"flow_{name}"] for name in solved.draft.names("classes"))
        feature.setAttributes([vehicles, view.slot, here.azimuth(ahead)])
        counts.dataProvider().addFeature(feature)
    QgsProject.instance().addMapLayer(counts)
    pairs = (
        read_attributes(solved.runner.saved.geopackage, "ramp_pairs")
        .drop(columns="geom")
        .query("scenario == @view.scenario")
    )
    pairs.assign(trips=pairs.filter(regex="^flow_(?!pcu)").sum(axis=1))[
        ["entry", "exit", "slot", "trips"]
    ].to_csv(tmp_path / "survey.csv", index=False)
    add_layer(tmp_path / "survey.csv")

    form = opened(solved, 2).validation
    click(form.validate_button)
    finish(solved)
    assert "nothing to validate against" in message()
    pick(form.counts.layer_box, "counts")
    pick(form.counts.field_boxes["count"], "seen")
    pick(form.survey.layer_box, "survey")
    pick(form.alternative, "Beside incremental")
    click(form.validate_button)
    finish(solved)
    assert form.statistics.text(3, 0) == "0.0%" != form.statistics.text(3, 1)
    (layer,) = form.layers.maps()
    assert layer.featureCount() == counts.featureCount() and drawn_share(layer) == 1
    pick(form.model, "incremental")
    assert "Counts: incremental" in layer_names()
    screenshot("appraise-validation")
    assert not form.stale.isVisible()
    solved.draft.document["observed"]["counts"]["scale"] = 2
    pick(form.model, "logit")
    assert form.stale.isVisible() and "OUT OF DATE: Counts: logit" in layer_names()
    screenshot("appraise-validation-stale")
    del solved.draft.document["observed"]["counts"]["scale"]
    wait_until(lambda: "Counts: logit" in layer_names() and not form.stale.isVisible())

    first = solved.draft.document["classes"][0]
    true_value, original = first["value_of_time"], solved.runner.saved.scenarios[0]["revenue"]
    for own in solved.draft.document["classes"]:
        own["value_of_time"] *= 0.8
    form = opened(solved, 3).calibration
    form.fits["value_of_time"].setChecked(True)
    answer_file_dialog(tmp_path / "fitted.json")
    click(form.calibrate_button)
    finish(solved)
    fitted = json.loads((tmp_path / "fitted.json").read_text())
    assert fitted["classes"][0]["value_of_time"] == pytest.approx(true_value, rel=1e-3)
    assert first["value_of_time"] == 0.8 * true_value
    screenshot("appraise-calibration")
    solved.draft.has_changes = False
    click(form.open_button)
    run(solved)
    assert solved.runner.saved.scenarios[0]["revenue"] == pytest.approx(original, rel=1e-3)
    assert "count_fit" in solved.runner.saved.tables


def test_an_emission_curve_is_edited_from_its_preset(solved):
    rows, before = solved.demand.emissions, solved.runner.saved.scenarios[0]
    solved.tabs.setCurrentIndex(1)
    rows.grid.parentWidget().setCollapsed(False)
    solved.tabs.currentWidget().ensureWidgetVisible(rows.grid)
    for position in range(solved.demand.classes.rowCount()):
        solved.demand.classes.setCurrentCell(position, 0)
        type_into(rows.grid, 2, 1, "3")
    assert rows.preset.currentText() == "Edited"
    solved.tabs.currentWidget().ensureWidgetVisible(rows.grid)
    screenshot("appraise-curves")
    run(solved)
    after = solved.runner.saved.scenarios[0]
    assert after["nox_kg"] == pytest.approx(3 * before["nox_kg"], rel=1e-4)
    assert after["co2_kg"] == pytest.approx(before["co2_kg"], rel=1e-4)
