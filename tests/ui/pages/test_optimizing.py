"""The Optimise tab."""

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
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from tollscape.core.io.geopackage import read_attributes


@pytest.fixture
def page(solved):
    solved.draft.document.pop("optimize", None)
    solved.tabs.setCurrentWidget(solved.optimize.parent().parent())
    pause()
    assert "optimize" not in solved.draft.document
    type_into(solved.optimize.form.variables, 0, 0, "0")
    type_into(solved.optimize.form.variables, 0, 1, "900")
    QTest.keyClicks(solved.optimize.form.min_revenue, "40000000")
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


def test_a_cancelled_search_keeps_its_best(solved, page):
    pick(page.form.method, "Every pattern")
    type_into(page.form.variables, 0, 2, "25")
    page.form.min_revenue.clear()
    click(page.buttons["best"])
    wait_until(
        lambda: page.verdict.text().startswith("The best so far") and page.verdict.isVisible()
    )
    click(solved.cancel_button)
    finish(solved)
    click(page.keep_button)
    finish(solved)
    kept = solved.runner.saved.scenarios[-1]
    assert (kept["name"], kept["tariff"]["base"]) == ("best so far", [0, 0, 0])


def test_levels_order_redemption_and_faults(solved, page):
    type_into(page.form.variables, 0, 1, "")
    search(solved, "best")
    assert 'give either "min" and "max", or "levels"' in message()
    type_into(page.form.variables, 0, 0, "0; 300")
    pick(page.form.method, "Every pattern")
    QTest.keyClicks(page.form.order, "early <= peak; late <= peak")
    for box, text in zip(page.form.redemption.values(), ("18e9", "72", "0.04", "45", "0.17")):
        box.setText(text)
    assert "29,132,012 JPY" in page.form.owed.text()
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
    tariffs = {own["name"]: own["tariff"] for own in solved.draft.document["scenarios"]}
    assert tariffs["earlier optimum"]["per_km"] == 5 and "per_km" not in tariffs["optimum"]
    type_into(solved.demand.classes, 0, 1, "99")
    assert not page.verdict.isVisible()
