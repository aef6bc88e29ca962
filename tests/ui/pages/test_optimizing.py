"""The Optimise tab."""

import json
import math

import pytest
from actions import (
    click,
    finish,
    layer_names,
    message,
    pause,
    pick,
    screenshot,
    type_into,
    wait_until,
)
from builders import roads, study, trips
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from tollscape.core.io.formats.geopackage import read_attributes
from tollscape.core.study.document import load_study


@pytest.fixture
def page(solved):
    solved.draft.document.pop("optimize", None)
    solved.tabs.setCurrentWidget(solved.optimize.parent().parent())
    pause()
    assert "optimize" not in solved.draft.document
    type_into(solved.optimize.form.variables, 0, 0, "0")
    type_into(solved.optimize.form.variables, 0, 1, "900")
    QTest.keyClicks(solved.optimize.form.limits.min_revenue, "40000000")
    return solved.optimize


def search(dock, part):
    click(dock.optimize.buttons[part])
    finish(dock)


def click_point(dock, index):
    chart = dock.optimize.chart
    wait_until(lambda: chart.grab() and chart.position_of(index) is not None)
    QTest.mouseClick(chart, Qt.MouseButton.LeftButton, pos=chart.position_of(index))
    finish(dock)
    return dock.runner.saved.scenarios[-1]


def test_the_best_tariff_becomes_a_scenario_on_the_map(solved, page):
    type_into(page.form.variables, 0, 2, "10")
    for _ in range(2):
        search(solved, "best")
    assert solved.draft.names("scenarios") == ["Flat 700", "Low tolls", "Early discount", "optimum"]
    optimum = solved.runner.saved.scenarios[3]
    assert optimum["tariff"] == solved.draft.document["scenarios"][3]["tariff"]
    assert optimum["revenue"] >= 40e6 and all(toll % 10 == 0 for toll in optimum["tariff"]["base"])
    assert layer_names()[0] == "Congestion: optimum, peak"
    assert page.verdict.text().startswith("The best found")


def test_points_of_the_frontier_and_the_sweep_are_mapped(solved, page):
    search(solved, "frontier")
    screenshot("frontier")
    clicked = click_point(solved, 4)
    assert layer_names()[0] == "Congestion: frontier 5, peak"
    assert clicked["revenue"] == pytest.approx(page.chart._xy[4, 0], rel=1e-5)

    pick(page.swept, "× large")
    for box, text in zip(page.sweep_range, ("1.5", "2.5")):
        QTest.keyClicks(box, text)
    search(solved, "sweep")
    screenshot("sweep")
    assert click_point(solved, 10)["tariff"]["class_factor"] == {"large": 2.5}


def keep_the_best_of_a_cancelled_search(solved, page):
    pick(page.form.method, "Every pattern")
    type_into(page.form.variables, 0, 2, "25")
    page.form.limits.min_revenue.clear()
    click(page.buttons["best"])
    wait_until(
        lambda: page.verdict.text().startswith("The best so far") and page.verdict.isVisible()
    )
    click(solved.cancel_button)
    finish(solved)
    click(page.keep_button)
    finish(solved)
    return solved.runner.saved.scenarios[-1]


def test_a_cancelled_search_keeps_its_best(solved, page):
    saved = keep_the_best_of_a_cancelled_search(solved, page)
    assert (saved["name"], saved["tariff"]["base"]) == ("best so far", [0, 0, 0])


def test_a_class_renamed_during_a_search_is_renamed_in_its_answer(solved, page):
    click(page.buttons["best"])
    solved.demand.classes.item(1, 0).setText("lorry")
    finish(solved)
    optimum = solved.draft.document["scenarios"][-1]
    assert (optimum["name"], list(optimum["tariff"]["class_factor"])) == ("optimum", ["lorry"])
    solved.draft.prepare()


def test_an_answer_for_other_slots_stays_out_of_the_study(solved, page):
    click(page.buttons["best"])
    solved.demand.slot_buttons.remove.click()
    finish(solved)
    assert "cannot be made a scenario" in message()
    assert "optimum" not in solved.draft.names("scenarios")


def test_a_chart_shows_what_was_asked_though_the_form_changes_meanwhile(solved, page):
    labels, plot = [], page.chart.plot
    page.chart.plot = lambda *arguments: (labels.append(arguments[-1][0]), plot(*arguments))
    try:
        for part, box, other in (
            ("sweep", page.swept, "Cap"),
            ("frontier", page.against, "Least CO₂"),
        ):
            pick(page.form.method, "Every pattern")
            type_into(page.form.variables, 0, 2, "700")
            click(page.buttons[part])
            pick(box, other)
            finish(solved)
    finally:
        del page.chart.plot
    assert labels == ["Base", "Toll revenue (JPY)"], message()


def test_an_edited_best_so_far_is_not_replaced(solved, page):
    mine = {"name": "best so far", "tariff": {"base": 333}}
    solved.draft.document["scenarios"].append(mine)
    solved.draft.restructure()
    assert keep_the_best_of_a_cancelled_search(solved, page)["name"] == "best so far (2)"
    assert mine == {"name": "best so far", "tariff": {"base": 333}}


@pytest.mark.parametrize("parent", ["optimum", "Later"])
def test_a_second_answer_leaves_a_study_that_runs_and_moves_nothing(solved, page, parent):
    type_into(page.form.variables, 0, 2, "700")
    pick(page.form.method, "Every pattern")
    search(solved, "best")
    scenarios = solved.draft.document["scenarios"]
    first = json.loads(json.dumps(scenarios[-1]))
    scenarios.append({"name": "Later", "based_on": "Low tolls"})
    scenarios.append({"name": "Grown", "based_on": parent, "demand": {"scale": 1.2}})
    solved.draft.restructure()
    pick(page.form.scenario, "Grown")
    search(solved, "best")
    solved.draft.prepare()
    assert (scenarios[-1]["based_on"], first in scenarios) == (parent, parent == "optimum")
    assert scenarios[-1]["name"] == solved.runner.saved.scenarios[-1]["name"]
    assert page.verdict.isVisible() and not solved.runner.is_stale


def test_a_second_answer_moves_no_row_and_keeps_an_optimum_that_it_varied(solved, page):
    type_into(page.form.variables, 0, 2, "700")
    pick(page.form.method, "Every pattern")
    search(solved, "best")
    click(solved.scenarios.buttons.add)
    names = solved.draft.names("scenarios")
    search(solved, "best")
    assert solved.draft.names("scenarios") == names and "optimum" not in page.comparison.text()
    pick(page.form.scenario, "optimum")
    search(solved, "best")
    assert solved.draft.names("scenarios") == [*names, "optimum 2"]
    assert {x["name"] for x in solved.runner.saved.scenarios} == {*names, "optimum 2"}


def test_a_sweep_names_its_scenario_and_drops_a_range_that_was_only_suggested(solved, page):
    search(solved, "sweep")
    assert page.chart_note.text().startswith('The search varied "Flat 700".')
    pick(page.swept, "× large")
    assert solved.draft.document["optimize"]["sweep"] == {"amount": "class_factor.large"}


def test_levels_order_redemption_and_faults(solved, page):
    type_into(page.form.variables, 0, 1, "")
    search(solved, "best")
    assert 'give either "min" and "max", or "levels"' in message()
    type_into(page.form.variables, 0, 0, "0; 300")
    pick(page.form.method, "Every pattern")
    QTest.keyClicks(page.form.limits.order, "early <= peak; late <= peak")
    for box, text in zip(
        page.form.limits.redemption.values(), ("18e9", "72", "0.04", "45", "0.17")
    ):
        box.setText(text)
    assert "29,132,012 JPY" in page.form.limits.owed.text()
    search(solved, "best")
    assert solved.runner.saved.scenarios[-1]["name"] == "closest"
    assert "redemption: the revenue is" in page.verdict.text()
    assert len(read_attributes(solved.runner.saved.geopackage, "search")) == 5


def test_an_edited_optimum_is_kept_and_outdated_findings_go(solved, page):
    type_into(page.form.variables, 0, 2, "100")
    search(solved, "best")
    solved.draft.document["scenarios"][3]["tariff"]["per_km"] = 5
    solved.draft.restructure()
    assert page.verdict.isVisible()
    search(solved, "best")
    tariffs = {x["name"]: x["tariff"] for x in solved.draft.document["scenarios"]}
    assert tariffs["earlier optimum"]["per_km"] == 5 and "per_km" not in tariffs["optimum"]
    type_into(solved.demand.classes, 0, 1, "99")
    assert not page.verdict.isVisible()


def test_findings_belong_to_the_varied_scenario_and_to_what_it_rests_on(solved, page):
    scenarios = solved.draft.document["scenarios"]
    scenarios.append({"name": "Later", "based_on": "Low tolls", "compare_with": "Early discount"})
    solved.draft.restructure()
    type_into(page.form.variables, 0, 2, "450")
    search(solved, "sweep")
    assert page.chart.isVisible()
    pick(page.form.scenario, "Later")
    for position in (1, 2):
        search(solved, "best")
        scenarios[3]["name"] = "Renamed"
        solved.runner.update_staleness()
        assert page.verdict.isVisible() and not page.chart.isVisible()
        scenarios[3]["name"] = "Later"
        scenarios[position]["tariff"]["per_km"] = 7
        solved.runner.update_staleness()
        assert not page.verdict.isVisible()


def test_a_chart_goes_when_its_constraints_change(solved, page):
    search(solved, "sweep")
    assert page.chart.isVisible()
    QTest.keyClick(page.form.limits.min_revenue, Qt.Key.Key_Backspace)
    wait_until(lambda: not page.chart.isVisible())


def test_findings_go_when_the_roads_are_edited(solved, page):
    type_into(page.form.variables, 0, 2, "100")
    search(solved, "best")
    solved.runner.update_staleness()
    assert page.verdict.isVisible()
    layer = solved.network.roads.layer()
    layer.startEditing()
    layer.changeAttributeValue(
        next(layer.getFeatures()).id(), layer.fields().indexOf("capacity"), 9
    )
    solved.runner.update_staleness()
    layer.rollBack()
    assert not page.verdict.isVisible()


@pytest.fixture
def two_systems(dock, tmp_path):
    """Three bridges, of which the last two lead into a cordon. Each has a free way round."""
    rows = [(2 * n, 2 * n + 1, "arterial", 5, 20) for n in range(3)]
    rows += [(2 * n, 2 * n + 1, "arterial", 5, minutes) for n, minutes in enumerate((30, 24, 26))]
    lines = [
        f"LINESTRING (0 {n}000, 2000 {n}{way}00, 4000 {n}000)" for way in (0, 3) for n in (1, 2, 3)
    ]
    roads(*rows, link_id=range(6), WKT=lines).to_csv(tmp_path / "roads.csv", index=False)
    trips(*((2 * n, 2 * n + 1, 1000) for n in range(3))).to_csv(tmp_path / "od.csv", index=False)
    centre = [{"WKT": "POLYGON ((3000 1500, 5000 1500, 5000 3500, 3000 3500, 3000 1500))"}]
    document = study(
        network={"path": "roads.csv", "crs": "EPSG:32653"},
        classes=[{"name": "car", "value_of_time": 50, "demand": "od.csv"}],
        toll_systems=[
            {"name": "bridges", "links": {"ids": [0, 1, 2]}, "charge": "links"},
            {"name": "centre", "cordon": {"rows": centre, "crs": "EPSG:32653"}},
        ],
        scenarios=[
            {"name": "today"},
            {"name": "cordon", "based_on": "today", "tariffs": {"centre": {"base": 100}}},
        ],
    )
    (tmp_path / "study.json").write_text(json.dumps(document))
    dock.draft.open(load_study(tmp_path / "study.json"), tmp_path / "study.json")
    dock.tabs.setCurrentWidget(dock.optimize.parent().parent())
    pause()
    return dock.optimize


def test_a_cordons_charge_is_found_with_no_typing(dock, two_systems):
    pick(two_systems.form.scenario, "cordon")
    pick(two_systems.form.objective, "centre: Most revenue")
    search(dock, "best")
    screenshot("cordon search")
    # Two OD pairs cannot avoid it, so the bound of twice today's charge is best.
    assert dock.runner.saved.scenarios[-1]["revenue_by_system"]["centre"] == pytest.approx(400_000)
    assert dock.draft.document["scenarios"][-1]["tariffs"]["centre"] == {"base": 200}
    assert any("no way round" in warning for warning in dock.runner.saved.warnings)


def test_one_toll_point_under_a_floor_and_a_limit_on_selected_roads(dock, two_systems):
    form, limits = two_systems.form, two_systems.form.limits
    assert not form.toll_points.isVisible()
    pick(form.objective, "Most revenue net of tax")
    form.variables.item(0, 5).setCheckState(Qt.CheckState.Checked)
    QTest.keyClicks(form.toll_points, "1")
    pick(limits.toll_system, "bridges")
    QTest.keyClicks(limits.min_net_revenue, "1000")
    QTest.keyClicks(limits.max_vc, "0.1")
    pick(limits.watched, "The roads selected on the map")
    assert "Select some features" in message()
    dock.draft.layer(dock.draft.document["network"]).selectByExpression("link_id = 3")
    pick(limits.watched, "The roads selected on the map")
    search(dock, "best")
    screenshot("toll point search")
    constraints = dock.draft.document["optimize"]["constraints"]
    assert constraints["by_system"]["bridges"] == {"min_net_revenue": 1000}
    tolls = dock.draft.document["scenarios"][-1]["tariffs"]["bridges"]["by_link"]
    assert tolls == {"0": pytest.approx(50 * (10 - 2 * math.log(9)), abs=0.1)}


def test_rates_and_distances_are_typed_and_shown_in_the_roads_miles(solved):
    document, page, km = solved.draft.document, solved.optimize, 1.609344
    document["network"]["units"]["length"] = "mi"
    document["optimize"] = {"sweep": {"amount": "per_km", "min": 0, "max": 10}}
    solved.tabs.setCurrentWidget(page.parent().parent())
    page.refresh()
    assert page.form.variables.verticalHeaderItem(1).text() == "Per mile"
    assert page.sweep_range[1].text() == "16.09344"
    for column, text in enumerate(("0", "20", "5")):
        type_into(page.form.variables, 1, column, text)
    for key, text in (("route_km", "10"), ("cost_per_km", "1000")):
        page.form.limits.redemption[key].setText(text)
    settings = document["optimize"]
    assert settings["variables"]["per_km"] == pytest.approx(
        {"min": 0, "max": 20 / km, "step": 5 / km}
    )
    assert page.form.variables.text(1, 1) == "20"
    assert settings["constraints"]["redemption"] == pytest.approx(
        {"route_km": 10 * km, "cost_per_km": 1000 / km}
    )
    shown = page.form.shown_amounts({"per_km.large peak": 10, "base": 5, "class_factor.large": 2})
    assert shown == {"Per mile large peak": 16.09344, "Base": 5, "class_factor.large": 2}

    valuation = solved.appraisal.investment.valuation
    document["investment"] = {"accidents": {"arterial": 10}}
    valuation.refresh()
    assert valuation.rates.text(0, 0) == "16.09344"
    valuation.rates.item(1, 0).setText("10: 30")
    (curve,) = document["investment"]["running_costs"].values()
    assert curve["arterial"] == [pytest.approx([10 * km, 30 / km])]
