"""Toll systems and tariffs on the Scenarios tab."""

import pytest
from actions import click, finish, pause, pick, run, screenshot, type_into, wait_until
from planner import Planner, opened, region
from qgis.core import QgsProject

import tollscape


def choose_action(dock, text):
    menu = dock.scenarios.systems.menu
    menu.aboutToShow.emit()
    next(action for action in menu.actions() if action.text().startswith(text)).trigger()
    pause()


def test_the_map_shows_systems_and_gates_and_two_clicks_give_a_fare(dock, tmp_path):
    planner = opened(dock, tmp_path, "toll-systems")
    planner.click_cell(dock.scenarios.grid, 2)
    tolled = planner.mapped("toll_lines", "tolled")
    assert {int(x["link_id"]) for x in tolled if x["system"] == "national"} == {
        *range(67, 71),
        *range(81, 85),
    }
    entries = planner.mapped("toll_gates", "entry")
    assert {x["gate"] for x in entries if x["system"] == "metro"} == {"101", "7", "13", "113"}
    planner.press(dock.scenarios.systems.fare_button)
    planner.click_map(135.444, 34.636)
    planner.click_map(135.576, 34.708)
    fare = dock.scenarios.systems.fare
    wait_until(fare.isVisible, 20)
    screenshot("fare")
    metro = 150 + 16 * (0.319 + 10.76)
    national = 100 + 24 * (8 + 0.75 * 6 + 0.7 * (9.241 + 9.513 + 0.219 - 14))
    assert fare.grid.text(0, 0) == f"{metro + national:.2f} ({metro:.2f} + {national:.2f})"


def test_a_study_with_systems_is_edited_saved_and_reopened_whole(dock, tmp_path):
    planner = opened(dock, tmp_path, "cordon")
    page, expected = dock.scenarios, tollscape.run(tmp_path / "region" / "cordon.json").scenarios
    for row in range(4):
        planner.click_cell(page.grid, row)
        planner.click_cell(page.systems.grid, row)
    assert not dock.draft.has_changes
    type_into(page.systems.grid, 0, 0, "city")
    type_into(page.grid, 0, 0, "now")
    dock.tabs.setCurrentIndex(1)
    click(dock.demand.slot_buttons.add)
    click(dock.demand.slot_buttons.remove)
    type_into(dock.demand.classes, 0, 0, "van")
    project = QgsProject.instance()
    assert project.write(str(tmp_path / "city.qgz"))
    project.clear()
    assert project.read(str(tmp_path / "city.qgz"))
    pause()
    dock.draft.save(tmp_path / "saved.json")
    run(dock)
    for scenarios in (
        dock.runner.saved.scenarios,
        tollscape.run(tmp_path / "saved.json").scenarios,
    ):
        assert [x["revenue"] for x in scenarios] == pytest.approx([x["revenue"] for x in expected])
        assert list(scenarios[0]["revenue_by_system"]) == ["city", "inbound", "both ways", "area"]


def test_a_cordon_keeps_the_expressway_tolls_and_its_fault_is_mapped(solved):
    planner, page = Planner(solved), solved.scenarios
    before = solved.runner.saved.scenarios
    box = solved.draft.layers()[0].extent()
    centre, reach = box.center(), box.width() / 5
    planner.open_tab("Scenarios")
    planner.press(page.systems.cordon_button)
    planner.click_map(centre.x() - reach, centre.y() - reach)
    planner.click_map(centre.x() + reach, centre.y() - reach)
    planner.double_click_map(centre.x(), centre.y() + 1.5 * reach)
    planner.type(planner.dialog.base, "200")
    screenshot("cordon-dialog", planner.dialog)
    planner.confirm()
    assert planner.mapped("toll_gates", "crossing") and planner.mapped("toll_lines", "finding")
    assert "without a node inside" in page.systems.findings.text()
    screenshot("cordon")
    click(solved.check_button)
    finish(solved)
    findings = QgsProject.instance().mapLayersByName("Network check")[0]
    assert "uncharged-crossing" in {x["kind"] for x in findings.getFeatures()}
    run(solved)
    *earlier, cordon = solved.runner.saved.scenarios
    for now, then in zip(earlier, before):
        assert now["tariffs"] == {**then["tariffs"], "cordon": {}}
        # The logit model offers more routes once there is a cordon to drive round.
        assert now["revenue"] == pytest.approx(then["revenue"], rel=0.01)
    assert all(cordon["revenue_by_system"].values())

    click(solved.files.undo_button)
    assert "toll_systems" not in planner.document and len(planner.document["scenarios"]) == 3
    click(solved.files.redo_button)
    assert not solved.runner.is_stale
    planner.open_tab("Scenarios")
    planner.click_cell(page.grid, 3)
    planner.click_cell(page.systems.grid, 0)
    assert page.systems.grid.text(0, 1) == '700, as in "Flat 700"'
    choose_action(solved, "Make it free")
    assert solved.runner.is_stale and page.systems.grid.text(0, 1) == "Free"


def test_roads_with_no_id_are_named_by_place_and_outlast_an_edit(dock, tmp_path):
    folder = region(tmp_path)
    lines = [line.partition(",")[2] for line in (folder / "links.csv").read_text().splitlines()]
    (folder / "links.csv").write_text("\n".join(lines))
    dock.open_study(folder / "toll-systems.json")
    planner, roads = Planner(dock), dock.draft.layers()[0]
    planner.open_tab("Scenarios")
    roads.selectByExpression("from_node = '8' AND to_node = '9'")
    planner.press(dock.scenarios.systems.selection_button)
    assert planner.dialog.charge.currentData() == "links"
    planner.type(planner.dialog.base, "50")
    planner.confirm()
    dock.draft.save(folder / "saved.json")
    (folder / "links.csv").write_text("\n".join([lines[0], *lines[:2:-1]]))
    result = tollscape.run(folder / "saved.json")
    links = result.links[result.links["scenario"] == "corridor"]
    flow = links["flow_car"][links["from_node"].isin([8, 9]) & links["to_node"].isin([8, 9])].sum()
    assert result.scenarios[-1]["revenue_by_system"]["corridor"] == pytest.approx(50 * flow)
    assert flow > 0


def test_a_tariff_is_typed_per_mile_with_toll_classes_and_rare_keys(solved):
    solved.tabs.setCurrentIndex(2)
    form, tariff = solved.scenarios.tariff, solved.draft.document["scenarios"][0]["tariff"]
    assert not form.toll_classes
    solved.scenarios.systems.presets.actions()[4].trigger()
    pick(form.toll_classes[1], "Large")
    assert "class_factor" not in tariff and "by_toll_class" in tariff
    assert solved.draft.document["classes"][1]["toll_class"] == "large"
    pick(form.unit_box, "Per mile")
    assert form.boxes["taper"].text() == "62.13712 0.75; 124.2742 0.7"
    type_into(form.amounts, 1, 0, "40")
    type_into(form.more_amounts, 1, 0, "50")
    form.boxes["km_step"].setText("0.5")
    assert [tariff[key] for key in ("per_km", "round_final", "km_step")] == pytest.approx(
        [40 / 1.609344, 50, 0.804672]
    )
    assert solved.scenarios.systems.grid.text(0, 1) == "150 + 40/mile"
