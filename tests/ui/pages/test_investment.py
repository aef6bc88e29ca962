"""From a drawn road to its benefit-cost ratio and its report."""

import json

import processing
import pytest
from actions import (
    answer_file_dialog,
    answer_question,
    click,
    finish,
    message,
    pause,
    pick,
    screenshot,
    type_into,
)
from planner import MOST_ACTIONS, Planner, region
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtWidgets import QApplication

import tollscape
from tollscape.ui.pages.appraisal import form
from tollscape.ui.widgets.dialogs import ask_and_save

SINKS = ("LINKS", "SUMMARY")


def test_a_drawn_road_gets_its_ratio_and_its_report_in_a_dozen_actions(dock, tmp_path, monkeypatch):
    opened, path = [], region(tmp_path) / "investment.json"
    monkeypatch.setattr(form, "open_in_browser", opened.append)
    document = json.loads(path.read_text())
    del document["investment"], document["scenarios"][1:]
    path.write_text(json.dumps(document))
    planner = Planner(dock, path)
    planner.open_tab("Scenarios")
    planner.press(dock.scenarios.changes.road_button)
    planner.click_map(135.4008, 34.6725)
    planner.double_click_map(135.5752, 34.7075)
    planner.type(planner.dialog.rate, "10")
    planner.confirm()
    page = planner.open_investment()
    screenshot("investment-empty", dock)
    planner.type_in_cell(page.project.capital, 0, 1, "25000")
    planner.type(page.project.periods, "2000")
    answer_file_dialog(tmp_path / "report.html")
    planner.press(page.report_button)
    planner.actions += 1  # the file's name
    while not opened:
        finish(dock)
        assert dock.runner.saved.investment or QApplication.activeModalWidget(), message()
    assert planner.actions == 12 <= MOST_ACTIONS

    today, road = planner.totals().values()
    yearly = 2000 * (road["surplus_change"] + road["revenue"] - today["revenue"])
    ratio = yearly * (1 - 1.04**-30) / 0.04 / 25e9
    assert dock.runner.saved.investment["benefit_cost_ratio"] == pytest.approx(ratio)
    assert page.answer.tiles[0][1].text() == f"{ratio:.2f}"
    assert f"the benefit-cost ratio is {ratio:.2f}" in opened[0].read_text()
    screenshot("investment-answer", dock)


def test_the_folded_settings_reach_the_study_and_a_half_made_one_stops_no_run(dock, tmp_path):
    path = region(tmp_path) / "investment.json"
    document = json.loads(path.read_text())
    document["model"]["gap"] = 1e-5
    path.write_text(json.dumps(document))
    dock.open_study(path)
    planner = Planner(dock)
    page = planner.open_investment()
    assert not dock.draft.has_changes
    assert [page.project.capital.text(1, x) for x in (0, 1)] == ["2029", "15000"]
    for box in page.findChildren(QgsCollapsibleGroupBoxBasic):
        assert box.isCollapsed()
        box.setCollapsed(False)
    pause()
    planner.press(page.risk.has_risk)
    type_into(page.risk.ranges, 0, 0, "0.8")
    planner.type(page.risk.draws, "10")
    pick(page.valuation.preset, "MLIT 2025, streets of 2 lanes")
    planner.type(page.finance.rate, "3.5")
    planner.type(page.finance.ramp_up, "50; 80")
    click(page.appraise_button)
    finish(dock)
    assert dock.runner.saved is not None, message()
    investment = dock.runner.saved.study.investment
    assert (investment.method, investment.years, investment.ramp_up) == ("mlit", 50, (0.5, 0.8))
    assert (investment.discount_rate, investment.risk.value_of_time[0]) == (0.035, 0.8)
    assert "second-hand" in page.answer.words.text() and "P10" in page.answer.tiles[1][2].text()
    screenshot("investment-risk", page)

    click(page.remove_button)
    planner.type(page.project.opens, "soon")
    dock.draft.save(tmp_path / "saved.json")
    assert tollscape.run(tmp_path / "saved.json").investment is None


def test_a_searchs_investment_does_not_pass_for_the_ticked_one(dock, tmp_path):
    path = region(tmp_path) / "investment.json"
    document = json.loads(path.read_text())
    levels = {"per_km": {"levels": [0, 5], "by_slot": False}}
    document["optimize"] = {"objective": "npv", "method": "grid", "variables": levels}
    path.write_text(json.dumps(document))
    dock.open_study(path)
    click(dock.optimize.buttons["best"])
    finish(dock)
    page = Planner(dock).open_investment()
    assert page.answer.words.text().startswith('This appraises "optimum", '), message()
    assert page.answer.other_scenario.isVisible()
    screenshot("investment-of-a-search", dock)
    click(page.appraise_button)
    finish(dock)
    assert page.answer.words.text().startswith('This appraises "bypass", ')
    assert not page.answer.other_scenario.isVisible()


def test_the_figures_outlast_their_scenario(dock, tmp_path):
    dock.open_study(region(tmp_path) / "investment.json")
    form, capital = dock.appraisal.investment.project, dock.draft.document["investment"]["capital"]
    for name in list(form.investment()["scenarios"]):
        dock.scenarios.grid.setCurrentCell(dock.draft.names("scenarios").index(name), 0)
        click(dock.scenarios.buttons.remove)
    assert "investment" not in dock.draft.document and not form.not_in_study.isHidden()
    assert form.investment()["capital"] == capital and form.capital.text(1, 1) == "15000"
    dock.draft.prepare()


def test_figures_not_yet_appraised_follow_undo_and_names_and_save_asks(dock, tmp_path):
    path = region(tmp_path) / "investment.json"
    document = json.loads(path.read_text())
    del document["investment"]
    path.write_text(json.dumps(document))
    dock.open_study(path)
    page = Planner(dock).open_investment()
    assert not (dock.draft.has_changes or page.project.not_in_study.isVisible())
    type_into(page.project.capital, 0, 1, "250")
    screenshot("investment-pending", dock)
    click(dock.files.undo_button)
    assert page.project.capital.text(0, 1) == "" and not page.project.not_in_study.isVisible()
    click(dock.files.redo_button)
    assert page.project.capital.text(0, 1) == "250" and page.project.not_in_study.isVisible()

    type_into(page.valuation.rates, 1, 0, "20: 30")
    type_into(dock.demand.classes, 0, 0, "saloon")
    assert list(page.project.investment()["running_costs"]) == ["saloon"]
    dock.draft.from_entry(dock.draft.to_entry())  # as a project does
    assert page.project.capital.text(0, 1) == "250"
    dock.draft.save(tmp_path / "without.json")
    answer_question("No")
    assert not ask_and_save(dock, dock.draft) and dock.draft.has_changes


def test_processing_gives_the_figures_and_the_cash_flow(tmp_path):
    path = region(tmp_path) / "investment.json"
    parameters = {"STUDY": str(path), "FOLDER": str(tmp_path / "out"), "CASH_FLOW": "memory:"}
    outputs = processing.run(
        "tollscape:runstudy", {**parameters, **dict.fromkeys(SINKS, "memory:")}
    )
    expected = json.loads(path.with_suffix(".expected.json").read_text())["investment"]
    assert {key: outputs[key.upper()] for key in expected} == pytest.approx(expected, rel=1e-4)
    assert outputs["CASH_FLOW"].featureCount() == 32


def test_the_optimise_tab_offers_the_investment(dock, tmp_path):
    dock.open_study(region(tmp_path) / "investment.json")
    planner, search = Planner(dock), dock.optimize.form
    planner.open_tab("Optimise")
    pick(search.objective, "Greatest financial net present value")
    planner.type(search.limits.repaid_by, "2050")
    assert search.scenario.currentText() == "bypass"
    settings = planner.document["optimize"]
    assert (settings["objective"], settings["constraints"]["repaid_by"]) == ("financial_npv", 2050)
