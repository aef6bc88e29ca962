"""Nothing that the user has set or run is lost, or passed off as current."""

import json
import shutil

import pytest
from actions import (
    add_layer,
    click,
    finish,
    message,
    pause,
    pick,
    run,
    screenshot,
    type_into,
    wait_until,
)
from builders import CASES
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QWheelEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QTabBar

EXAMPLES = CASES.parents[1] / "resources" / "examples"


def turn_wheel(widget, notches):
    place, buttons = QPointF(widget.rect().center()), Qt.MouseButton.NoButton
    turn = (QPoint(), QPoint(0, 120 * notches))
    rest = (Qt.KeyboardModifier.NoModifier, Qt.ScrollPhase.NoScrollPhase, False)
    QApplication.sendEvent(widget, QWheelEvent(place, place, *turn, buttons, *rest))


def test_the_wheel_changes_only_a_control_that_has_the_focus(dock):
    dock.open_study(EXAMPLES / "ring-radial" / "study.json")
    pause()
    controls = [x for x in dock.findChildren((QComboBox, QTabBar)) if not x.hasFocus()]
    before = [control.currentIndex() for control in controls]
    assert dock.network.types.cellWidget(0, 1) in controls
    for control in controls:
        turn_wheel(control, -1)
        assert control.focusPolicy() != Qt.FocusPolicy.WheelFocus
    assert [control.currentIndex() for control in controls] == before
    assert not dock.draft.has_changes
    QApplication.setActiveWindow(dock.window())
    dock.network.preset.setFocus()
    turn_wheel(dock.network.preset, -1)
    assert dock.draft.document["network"]["preset"] == "openstreetmap"


def test_road_types_survive_a_change_of_field_or_layer_and_back(dock):
    add_layer(EXAMPLES / "bay-city" / "roads.shp")
    other = add_layer(EXAMPLES / "one-link" / "roads.shp")
    other.setName("other")
    page, network = dock.network, dock.draft.document["network"]
    pick(page.types.cellWidget(1, 1), "Connector")
    mapping, field = json.dumps(network["road_types"]), page.roads.heading("road_type")
    pick(page.roads.field_boxes["road_type"], "SPEED_KMH")
    assert "connector" not in network["road_types"]
    pick(page.roads.field_boxes["road_type"], field)
    assert json.dumps(network["road_types"]) == mapping
    pick(page.roads.field_boxes["speed"], "LANES")
    pick(page.roads.layer_box, "other")
    pick(page.roads.layer_box, "roads")
    assert (json.dumps(network["road_types"]), network["fields"]["speed"]) == (mapping, "LANES")


def test_renamed_and_kept_results_outlive_later_runs(solved):
    root, groups, folders = QgsProject.instance().layerTreeRoot(), [], []
    for keep in (lambda group: group.setName("Mine"), lambda _: click(solved.results.keep_button)):
        groups.append(solved.runner.layers.group())
        folders.append(solved.runner.saved.folder)
        keep(groups[-1])
        run(solved)
    run(solved)
    names = [group.name() for group in root.findGroups()]
    assert names[0] == "Ring and radials results" and names[2] == "Mine" and len(names) == 4
    assert names[1].startswith("Ring and radials results, kept 20")
    pick(solved.results.slot, "late")
    for group in groups:
        links = group.findLayers()[0].layer()
        assert (links.name(), links.featureCount()) == ("Congestion: Flat 700, peak", 112)
    QgsProject.instance().clear()
    assert all((folder / "results.gpkg").exists() for folder in folders)


def test_results_say_when_the_study_or_its_data_have_changed(dock, tmp_path):
    project, here, copy = QgsProject.instance(), tmp_path / "here", tmp_path / "copy"
    shutil.copytree(EXAMPLES / "ring-radial", here)
    dock.open_study(here / "study.json")
    assert project.write(str(here / "city.qgz"))
    run(dock)

    def is_marked():
        dock.runner.update_staleness()
        is_named = dock.runner.layers.group().name().startswith("OUT OF DATE")
        assert is_named == (not dock.results.stale.isHidden())
        return is_named

    for tab in range(dock.tabs.count()):
        dock.tabs.setCurrentIndex(tab)
    assert not is_marked()
    dock.tabs.setCurrentIndex(2)
    type_into(dock.scenarios.tariff.amounts, 0, 0, "650")
    assert is_marked()
    type_into(dock.scenarios.tariff.amounts, 0, 0, "700")
    assert not is_marked()
    roads = dock.network.roads.layer()
    roads.startEditing()
    roads.changeAttributeValue(1, roads.fields().indexOf("capacity"), 123)
    wait_until(lambda: dock.runner.is_stale, 5)
    roads.rollBack()
    assert not is_marked()

    assert project.write()
    project.clear()
    shutil.copytree(here, copy, copy_function=shutil.copyfile)
    assert project.read(str(copy / "city.qgz"))
    pause()
    assert not is_marked()
    assert all(len(points) > 2 for points in dock.results.chart.gaps.values())
    trips = copy / "demand.csv"
    trips.write_text(trips.read_text().replace("1600", "1700", 1))
    assert is_marked()
    run(dock)
    groups = [group.name() for group in project.layerTreeRoot().findGroups()]
    groups = [name for name in groups if not name.startswith("Scenario:")]  # in its own time
    assert not is_marked() and len(groups) == 2


def test_another_currency_asks_for_its_value_of_time(dock):
    for name in ("roads.shp", "zones.shp", "demand.csv"):
        add_layer(EXAMPLES / "one-link" / name)
    box, warning = dock.network.currency, dock.network.value_of_time_note
    box.selectAll()
    QTest.keyClicks(box, "USD")
    run(dock)
    assert message().startswith('Give class "car" a value of time, in USD a minute')
    assert not warning.isHidden()
    box.setText("円")
    assert dock.demand.draft.document["classes"][0]["value_of_time"] == 62.86
    box.setText("USD")
    dock.tabs.setCurrentIndex(1)
    type_into(dock.demand.classes, 0, 1, "20")
    assert "1,200 USD an hour" in warning.text()
    type_into(dock.demand.classes, 0, 1, "0.3")
    assert warning.isHidden()


def test_the_frontier_passes_through_the_optimum(solved):
    click(solved.optimize.buttons["frontier"])
    finish(solved)
    optimum, chart = solved.runner.saved.scenarios[-1], solved.optimize.chart
    expected = (optimum["revenue"], optimum["total_time_min"] / 60)
    assert any(tuple(point) == pytest.approx(expected, rel=1e-6) for point in chart._xy)
    assert solved.optimize.comparison.rows["Toll revenue (JPY)"][0] == "42,723,891"
    assert not solved.runner.is_stale
    solved.tabs.setCurrentIndex(5)
    solved.tabs.currentWidget().ensureWidgetVisible(chart)
    screenshot("optimum")


def test_a_new_study_is_an_exact_equilibrium_and_a_saved_one_keeps_its_model(dock):
    model = dock.draft.document["model"]
    assert (model["type"], model["gap"], model["slot_size"]) == ("equilibrium", 1e-6, True)
    entry = json.loads(dock.draft.to_entry())
    entry["study"]["model"] = {"shares": [1]}
    dock.draft.from_entry(json.dumps(entry))
    assert dock.demand.model.type.currentData() == "logit"
    assert not dock.demand.slot_size.isChecked()
    dock.open_study(CASES / "ring-radial" / "two-class.json")
    dock.tabs.setCurrentIndex(1)
    assert dock.demand.slot_size.isVisible() and not dock.demand.slot_size.isChecked()
    dock.demand.slot_size.click()
    assert dock.draft.document["model"]["slot_size"] is True
