"""Changes to the roads, the turns and the trips, on the Scenarios tab."""

import copy
import json

import pytest
from actions import click, finish, pause, pick, run, screenshot, wait_until
from planner import Planner, opened
from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QApplication

import tollscape


def test_changes_are_mapped_undone_saved_and_solved_like_a_study_by_hand(dock, tmp_path):
    planner, changes = opened(dock, tmp_path, "turns"), dock.scenarios.changes
    roads, before = dock.draft.layers()[0], copy.deepcopy(planner.document["scenarios"])
    roads.selectByExpression("link_id IN ('8', '18')")
    planner.press(changes.change_button)
    planner.type(planner.dialog.boxes["capacity"], "1.5")
    planner.type(planner.dialog.boxes["speed"], "60")
    screenshot("change-dialog", planner.dialog)
    planner.confirm()
    roads.selectByExpression("link_id IN ('65', '66')")
    planner.press(changes.close_button)
    planner.confirm()
    planner.press(changes.turn_button)
    planner.click_map(135.422, 34.636)
    planner.click_map(135.444, 34.66)
    wait_until(QApplication.activeModalWidget, 20)
    planner.confirm()
    counts = [len(planner.mapped("toll_lines", kind)) for kind in ("changed", "closed", "turn")]
    assert counts == [2, 2, 6 + 1] and changes.grid.rowCount() == 3
    screenshot("changes")

    for _ in range(3):
        click(dock.files.undo_button)
    assert planner.document["scenarios"] == before and not planner.mapped("toll_lines", "closed")
    for _ in range(3):
        click(dock.files.redo_button)
    project = QgsProject.instance()
    assert project.write(str(tmp_path / "city.qgz"))
    project.clear()
    assert project.read(str(tmp_path / "city.qgz"))
    pause()
    dock.draft.save(tmp_path / "saved.json")
    run(dock)

    path = tmp_path / "region" / "turns.json"
    by_hand = json.loads(path.read_text())
    network = {
        "change": [{"links": {"ids": [8, 18]}, "scale": {"capacity": 1.5}, "set": {"speed": 60}}],
        "close": [{"ids": [65, 66]}],
        "turns": {"rows": [{"from_node": 6, "via_node": 7, "to_node": 12, "penalty": "ban"}]},
    }
    by_hand["scenarios"].append({"name": "changed", "based_on": "today", "network": network})
    path.write_text(json.dumps(by_hand))
    expected = [x["total_time_min"] for x in tollscape.run(path).scenarios]
    for solved in (dock.runner.saved, tollscape.run(tmp_path / "saved.json")):
        assert [x["total_time_min"] for x in solved.scenarios] == pytest.approx(expected)
    pick(dock.results.map, "Difference between scenarios")
    finish(dock)
    layer = dock.runner.layers.layer("difference")
    assert {x["link_id"] for x in layer.getFeatures() if x["status"] == "closed"} == {65, 66}
    assert "Closed road" in [item.label() for item in layer.renderer().legendSymbolItems()]
    screenshot("changes-results")


def test_a_removed_road_takes_its_toll_system_along(dock, tmp_path):
    planner, page = opened(dock, tmp_path, "toll-systems"), dock.scenarios
    planner.press(page.changes.road_button)
    planner.click_map(135.4, 34.672)
    planner.click_map(135.444, 34.708)
    planner.double_click_map(135.51, 34.69)  # where there is no road
    planner.press(planner.dialog.joins_between)
    planner.type(planner.dialog.lanes, "none")
    planner.press(planner.dialog.ok_button)
    assert planner.dialog.fault.text() == "Lanes: type a number above 0."
    planner.type(planner.dialog.lanes, "1")
    planner.type(planner.dialog.base, "100")
    planner.confirm()
    assert len(planner.mapped("toll_lines", "new")) == 4
    assert "without meeting a road" in page.systems.findings.text()
    planner.click_cell(page.changes.grid, 0)
    planner.press(page.changes.remove_button)
    assert [x["name"] for x in planner.document["toll_systems"]] == ["metro", "national"]
    assert not planner.mapped("toll_lines", "new") and not page.systems.findings.isVisible()


def test_roads_selected_on_the_results_and_a_turn_without_node_ids(solved):
    planner, page = Planner(solved), solved.scenarios
    planner.document["network"]["fields"] = {"from_node": None, "to_node": None}
    planner.document["zones"]["fields"] = {"node_id": None}
    planner.open_tab("Scenarios")
    links = solved.runner.layers.layer("links")
    streets = [x for x in links.getFeatures() if x["road_type"] == "arterial"]
    first = streets[0]
    second = next(
        x
        for x in streets
        if x["from_node"] == first["to_node"] != first["from_node"] != x["to_node"]
    )
    planner.press(page.changes.turn_button)
    for link in (first, second):
        middle = link.geometry().interpolate(link.geometry().length() / 2).asPoint()
        planner.click_map(middle.x(), middle.y())
    wait_until(lambda: page.preview.is_settled)
    assert not page.changes.hint.isVisible(), page.changes.hint.text()
    planner.choose(planner.dialog.destination, "Every scenario")
    planner.confirm()
    assert planner.document["network"]["turns"]["rows"][0]["via_node"].startswith("POINT")
    links.selectByIds([streets[-1].id()])
    planner.press(page.changes.close_button)
    planner.confirm()
    assert str(streets[-1]["link_id"]) in {
        x["link_id"] for x in planner.mapped("toll_lines", "closed")
    }
    assert len(planner.mapped("toll_lines", "turn")) == 1
