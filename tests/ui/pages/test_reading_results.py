"""What the dock shows first, and how plainly."""

import pytest
from actions import add_layer, click, finish, layer_names, pause, pick, run, screenshot, wait_until
from builders import CASES, SHARED_DATA, needs_shared_data
from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from tollscape.ui.maps.findings import findings_layer

EXAMPLES = CASES.parents[1] / "resources" / "examples"


def click_cell(grid, row, column):
    place = grid.visualItemRect(grid.item(row, column)).center()
    QTest.mouseClick(grid.viewport(), Qt.MouseButton.LeftButton, pos=place)
    pause()


def test_results_lead_with_the_outcome_and_convergence_is_a_tick(solved):
    page, gaps = solved.results, dict(solved.results.chart.gaps)
    # 19,065,182 against 42,723,891.
    assert "Low tolls against Flat 700:</b> Revenue falls by 55.4%." in page.outcome.sentence.text()
    assert page.outcome.chart.isVisible() and not page.chart.isVisible()
    assert page.totals.horizontalHeaderItem(0).text() == "Travel time\n(vehicle\nhours)"
    assert not page.totals.horizontalScrollBar().maximum()
    pick(page.scenario, "Early discount")
    assert "Early discount against" in page.outcome.sentence.text()
    revenue = solved.appraisal.effects.totals.rows["Toll revenue (JPY)"]
    assert revenue[:2] == [page.totals.text(0, 1), page.totals.text(2, 1)]
    click(page.converged)
    assert page.converged.text() == "✓ Converged" and page.chart.isVisible()
    screenshot("converged")

    solved.draft.document["model"].update(gap=1e-300, max_iterations=10**9)
    click(solved.run_button)
    wait_until(lambda: page.chart.gaps)
    click(solved.cancel_button)
    finish(solved)
    assert page.chart.gaps == gaps and page.chart.isVisible()
    click(page.converged)


def test_roads_lie_over_the_ramp_pairs_and_return_for_picking(solved):
    pick(solved.results.map, "Ramp pairs")
    (roads,) = QgsProject.instance().mapLayersByName("Roads")
    assert roads.featureCount() == 112
    screenshot("ramp-pairs")
    click(solved.appraisal.selection.pick_button)
    assert solved.results.map.currentText() == "Congestion" and "Roads" not in layer_names()


def test_a_second_example_takes_the_place_of_the_first(solved):
    solved.files.examples.actions()[2].trigger()
    finish(solved)
    project = QgsProject.instance()
    names = [group.name() for group in project.layerTreeRoot().findGroups()]
    assert names == ["One link results", "One link data"]
    assert not any("ring-radial" in layer.source() for layer in project.mapLayers().values())
    solved.tabs.currentWidget().ensureWidgetVisible(solved.results.more_totals)
    screenshot("one-link")
    assert not solved.results.more_totals.horizontalScrollBar().maximum()


def test_findings_are_shown_whole_and_leave_the_map_to_later_results(solved):
    solved.draft.document["zones"]["through"] = False
    roads = solved.network.roads.layer()
    roads.startEditing()
    roads.changeAttributeValue(1, roads.fields().indexOf("length"), 500)
    click(solved.check_button)
    finish(solved)
    tree = solved.check.tree
    tree.expandAll()
    pause()
    finding = tree.topLevelItem(0).child(0)
    lines = tree.fontMetrics().horizontalAdvance(finding.text(0)) / tree.viewport().width()
    assert tree.visualItemRect(finding).height() > lines * tree.fontMetrics().height() > 20
    screenshot("check")
    project = QgsProject.instance()
    node = project.layerTreeRoot().findLayer(findings_layer(project).id())
    assert node.isVisible()
    run(solved)
    roads.rollBack()
    assert not node.isVisible()


def test_delete_clears_a_cell_and_a_search_starts_with_bounds(dock):
    dock.open_study(EXAMPLES / "ring-radial" / "study.json")
    del dock.draft.document["optimize"]
    dock.tabs.setCurrentIndex(5)
    grid = dock.optimize.form.variables
    assert (grid.text(0, 0), grid.text(0, 1)) == ("0", "1400")
    assert dock.optimize.sweep_range[1].placeholderText() == "1400"
    dock.tabs.setCurrentIndex(2)
    amounts = dock.scenarios.tariff.amounts
    click_cell(amounts, 0, 0)
    QTest.keyClick(amounts, Qt.Key.Key_Delete)
    assert amounts.text(0, 0) == ""
    assert "base" not in dock.draft.document["scenarios"][0]["tariff"]


@needs_shared_data
def test_tucsons_numeric_road_types_are_described_and_suggested(dock):
    layer = add_layer(SHARED_DATA / "tucson" / "links.shp")
    form, freeways = dock.network.road_types, list(layer.getFeatures('"FTYPE" = 1'))
    assert form.grid.horizontalHeaderItem(3).text() == "Length\n(miles)"
    assert form.grid.number(0, 2) == len(freeways)
    assert form.grid.number(0, 3) == pytest.approx(sum(x["MILES"] for x in freeways), abs=0.5)
    click_cell(form.grid, 0, 0)
    assert form.highlight.asGeometry().constGet().partCount() == len(freeways)
    dock.tabs.currentWidget().ensureWidgetVisible(form)
    screenshot("road-types")
    click(form.suggest_button)
    types = dock.draft.document["network"]["road_types"]
    assert types == {
        "expressway": ["1"],
        "arterial": ["2", "3", "6"],
        "connector": ["5"],
        "ramp": ["7", "8"],
    }
    dock.tabs.setCurrentIndex(1)
    assert form.highlight is None
