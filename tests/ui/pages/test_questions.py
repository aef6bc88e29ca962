"""The planner's commonest questions, each in a dozen actions once a study runs."""

import json

import numpy as np
import pytest
from actions import finish, layer_names, pick, screenshot
from planner import MOST_ACTIONS, Planner, region
from qgis import processing

import tollscape
from tollscape.core.base.progress import Monitor

METRO = {"base": 150, "per_km": 16}


def planner_of(dock, folder, tariff, **keys):
    """The region as a study with no toll systems, and so with one tariff for all expressways."""
    path = region(folder) / "study.json"
    document = json.loads((path.parent / "toll-systems.json").read_text())
    del document["toll_systems"]
    document |= {"scenarios": [{"name": "today", "tariff": tariff}], **keys}
    path.write_text(json.dumps(document))
    return Planner(dock, path)


def test_toll_one_freeway_and_leave_the_others_free(dock, tmp_path):
    planner = planner_of(dock, tmp_path, METRO)
    before = planner.totals()["today"]["revenue"]
    planner.open_tab("Scenarios")
    planner.press(dock.scenarios.systems.selection_button)  # which offers QGIS's selection tool
    planner.drag_on_map((135.505, 34.668), (135.52, 34.678))  # with a street, which is left out
    planner.press(dock.scenarios.systems.selection_button)
    planner.type(planner.dialog.rate, "20")
    planner.press(planner.dialog.frees_others)
    screenshot("selection-dialog", planner.dialog)
    planner.confirm()
    planner.run()
    assert planner.actions == 8 <= MOST_ACTIONS

    assert planner.document["toll_systems"][1]["links"] == {"ids": ["67", "68"]}
    today, corridor = planner.totals().values()
    assert today["revenue"] > 0.9 * before and all(today["revenue_by_system"].values())
    flow = sum(x["flow_car"] for x in links_of(dock, "corridor") if x["link_id"] in (67, 68))
    assert flow > 0
    assert corridor["revenue_by_system"] == {
        "expressway": 0,
        "corridor": pytest.approx(20 * 9.241 * flow),
    }


def test_two_operators_have_their_own_tariffs_and_revenues(dock, tmp_path):
    planner = planner_of(dock, tmp_path, {})
    planner.open_tab("Scenarios")
    planner.press(dock.scenarios.systems.field_button)
    planner.choose(planner.dialog.field, "operator")
    values = planner.dialog.values
    assert [values.text(row, 0) for row in range(3)] == ["free", "metro", "national"]
    for row, column, text in ((1, 1, "150"), (1, 2, "16"), (2, 1, "100"), (2, 2, "24")):
        planner.type_in_cell(values, row, column, text)
    screenshot("field-dialog", planner.dialog)
    planner.confirm()
    planner.mapped("toll_lines", "tolled")
    screenshot("operators")
    planner.run()
    assert planner.actions == 8 <= MOST_ACTIONS

    screenshot("operators-results")
    by_hand = json.loads((tmp_path / "region" / "toll-systems.json").read_text())
    tariffs = {"metro": METRO, "national": {"base": 100, "per_km": 24}}
    by_hand["scenarios"] = [{"name": "both", "tariffs": tariffs}]
    revenues = solved_by_hand(by_hand, tmp_path)[0]["revenue_by_system"]
    grid = dock.results.system_revenue.grid
    shown = {grid.verticalHeaderItem(row).text(): grid.text(row, 1) for row in range(3)}
    assert grid.isVisible()
    assert shown == {"expressway": "0", **{name: f"{x:,.0f}" for name, x in revenues.items()}}


def test_draw_a_cordon_and_find_its_best_charge_with_elastic_demand(dock, tmp_path):
    planner = planner_of(dock, tmp_path, METRO, model={"type": "equilibrium", "gap": 1e-6})
    planner.open_tab("Scenarios")
    planner.press(dock.scenarios.systems.cordon_button)
    for corner in ((135.466, 34.618), (135.554, 34.618), (135.554, 34.69)):
        planner.click_map(*corner)
    planner.double_click_map(135.466, 34.69)
    planner.type(planner.dialog.elasticity, "-0.5")
    planner.confirm()
    planner.open_tab("Optimise")
    planner.press(dock.optimize.buttons["best"])
    finish(dock)
    assert planner.actions == 10 <= MOST_ACTIONS

    screenshot("best-cordon")
    today, _, best = planner.totals().values()
    charge = np.ravel(best["tariffs"]["cordon"]["base"])[0]
    assert best["trips_priced_off"] > 0 and best["tariffs"]["expressway"] == METRO
    by_hand = json.loads((tmp_path / "region" / "study.json").read_text())
    by_hand["classes"][0]["elasticity"] = -0.5
    by_hand["toll_systems"] = [
        {"name": "expressway", "links": {"road_types": ["expressway", "ramp"]}},
        {"name": "centre", "cordon": "centre.geojson"},
    ]
    by_hand["scenarios"] += [
        {"name": str(x), "based_on": "today", "tariffs": {"centre": {"base": x * charge}}}
        for x in (0.7, 1, 1.3)
    ]
    lower, same, higher = (
        x["surplus_change"] + x["revenue"] - today["revenue"]
        for x in solved_by_hand(by_hand, tmp_path)[1:]
    )
    assert same == pytest.approx(best["surplus_change"] + best["revenue"] - today["revenue"], 1e-2)
    assert same > max(lower, higher, 0)


def test_a_new_toll_road_with_and_without_today_and_with_more_trips(dock, tmp_path):
    planner = planner_of(dock, tmp_path, METRO)
    planner.open_tab("Scenarios")
    planner.press(dock.scenarios.changes.road_button)
    planner.click_map(135.4008, 34.6725)  # near node 11
    planner.double_click_map(135.5752, 34.7075)  # near node 20
    planner.type(planner.dialog.rate, "10")
    screenshot("road-dialog", planner.dialog)
    planner.confirm()
    planner.press(dock.scenarios.changes.growth_button)
    screenshot("growth-dialog", planner.dialog)
    planner.confirm()
    assert len(planner.mapped("toll_lines", "new")) == 2, dock.scenarios.systems.findings.text()
    screenshot("new-road")
    planner.run()
    assert planner.actions == 9 <= MOST_ACTIONS

    totals = planner.totals()
    assert {name: x["compared_with"] for name, x in totals.items()} == {
        "today": "today",
        "new road": "today",
        "today +20%": "today +20%",
        "new road +20%": "today +20%",
    }
    assert "new road +20% against today +20%" in dock.results.outcome.sentence.text()
    pick(dock.results.map, "Difference between scenarios")
    finish(dock)
    screenshot("new-road-results")
    assert layer_names()[1] == "Change: new road +20% − today +20%, hour"
    pick(dock.results.scenario, "new road")
    finish(dock)
    assert layer_names()[1] == "Change: new road − today, hour"
    before = dock.appraisal.effects.totals.rows["Toll revenue (JPY)"][0]
    pick(dock.results.scenario, "new road +20%")
    finish(dock)
    after = dock.appraisal.effects.totals.rows["Toll revenue (JPY)"][0]
    assert [before, after] == [f"{totals[x]['revenue']:,.0f}" for x in ("today", "today +20%")]
    keys = {"RESULTS": str(dock.runner.saved.folder), "DIFFERENCE": "TEMPORARY_OUTPUT"}
    difference = processing.run("tollscape:compare", keys)["DIFFERENCE"]
    assert {x["compared_with"] for x in difference.getFeatures()} == {"today +20%"}
    assert totals["new road +20%"]["trips_assigned"] == pytest.approx(1.2 * 15058)
    new = [x for x in links_of(dock, "new road") if x["status"] == "new"]
    assert {(x["from_node"], x["to_node"]) for x in new} == {(11, 20), (20, 11)}
    assert all(x["capacity_pcu_h"] == 3600 for x in new)
    assert new[0]["free_time_min"] == pytest.approx(60 * new[0]["length_km"] / 80)
    revenue = sum(10 * x["length_km"] * x["flow_car"] for x in new)
    assert totals["new road"]["revenue_by_system"]["new road"] == pytest.approx(revenue)
    assert revenue > 0


def links_of(dock, scenario):
    links = dock.runner.saved.table("links", Monitor())
    return links[links["scenario"] == scenario].to_dict("records")


def solved_by_hand(document, folder):
    path = folder / "region" / "by-hand.json"
    path.write_text(json.dumps(document))
    return tollscape.run(path).scenarios
