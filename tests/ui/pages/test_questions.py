"""The planner's commonest questions, each in a dozen actions once a study runs."""

import json

import pytest
from actions import screenshot
from planner import MOST_ACTIONS, Planner, region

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
    planner.drag_on_map((135.505, 34.6745), (135.52, 34.678))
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
    grid = dock.results.takings.grid
    shown = {grid.verticalHeaderItem(row).text(): grid.text(row, 1) for row in range(3)}
    assert grid.isVisible()
    assert shown == {"expressway": "0", **{name: f"{x:,.0f}" for name, x in revenues.items()}}


def links_of(dock, scenario):
    from tollscape.core.base.progress import Monitor

    links = dock.runner.saved.table("links", Monitor())
    return links[links["scenario"] == scenario].to_dict("records")


def solved_by_hand(document, folder):
    import tollscape

    path = folder / "region" / "by-hand.json"
    path.write_text(json.dumps(document))
    return tollscape.run(path).scenarios
