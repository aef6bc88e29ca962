"""Cash flow and valuation, against sums worked by hand."""

import json
from collections import defaultdict
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from builders import CASES, problems_of, random_study, roads, study, trips

import tollscape
from tollscape.core.appraisal.investment.cash_flow import CashFlow, internal_rates
from tollscape.core.appraisal.investment.project import investment_warnings
from tollscape.core.base.progress import Monitor
from tollscape.core.results.investment_words import answer_in_words
from tollscape.core.results.saved import open_result
from tollscape.core.study.investment import unit_value_presets

# 100 cars leave 16 km of street, 32 minutes long, for 15 km of expressway, 10 minutes long. Each
# pays 220, of which 20 is tax, and gains 22 × 50 − 220 = 880.
STREET = roads((1, 2, "arterial", 16, 32), (2, 1, "arterial", 16, 32), link_id=[1, 2])
ROAD = roads(
    (1, 11, "ramp", 0, 0), (11, 12, "expressway", 15, 10), (12, 2, "ramp", 0, 0), link_id=[3, 4, 5]
)
PLAIN = {
    "scenarios": ["road"],
    "opens": 2031,
    "years": 2,
    "discount_rate": 0.1,
    "periods_a_year": 10,
    "capital": {"2030": 300_000},
}
ANNUITY = 1 / 1.1 + 1 / 1.1**2


@pytest.fixture
def project(tmp_path):
    ROAD.to_csv(tmp_path / "road.csv", index=False)
    added = {"network": {"add": [str(tmp_path / "road.csv")]}}

    def document(model=None, study_keys=None, **keys):
        scenarios = [
            {"name": "today", "year": 2031, "tariff": {"base": 200, "tax": 0.1}},
            {"name": "road", "based_on": "today", **added},
            {"name": "later", "based_on": "today", "year": 2033, "demand": {"scale": 2}},
            {"name": "later road", "based_on": "later", **added},
        ]
        return study(
            model={"type": "equilibrium", **(model or {})},
            **{"currency": "JPY", "scenarios": scenarios, **(study_keys or {})},
            investment={**PLAIN, **keys},
        )

    return document


def run(document, network=STREET):
    return tollscape.run(document, network=network, demand=trips((1, 2, 100)))


def open_year(result):
    return result.tables["cash_flow"].set_index("year").loc[2031]


def test_the_reference_case_matches_and_is_saved(tmp_path):
    result = tollscape.run(CASES / "region/investment.json")
    tollscape.save(result, tmp_path)
    saved = json.loads((tmp_path / "summary.json").read_text())["investment"]
    expected = json.loads((CASES / "region/investment.expected.json").read_text())["investment"]
    assert {key: saved[key] for key in expected} == pytest.approx(expected, rel=1e-6)
    assert list(pd.read_csv(tmp_path / "cash_flow.csv")["year"]) == list(range(2028, 2060))
    assert result.warnings == []
    reopened = open_result(tmp_path).load(Monitor())
    assert reopened.investment == result.investment
    assert reopened.study.investment == result.study.investment


def test_one_road_by_hand(project):
    result = run(project(yearly_cost=5000, collection_share=0.05))
    row, figures = open_year(result), result.investment
    assert list(row[["surplus", "net_revenue", "tax"]]) == pytest.approx([880e3, 200e3, 20e3])
    assert list(row[["added_users", "added_vehicle_km"]]) == pytest.approx([1000, -1000])
    costs = 300_000 + 15_000 * ANNUITY
    assert figures["npv"] == pytest.approx(1_100_000 * ANNUITY - costs)
    assert figures["benefit_cost_ratio"] == pytest.approx(1_100_000 * ANNUITY / costs)
    assert figures["financial_npv"] == pytest.approx(200_000 * ANNUITY - costs)
    assert figures["financial_irr"] == pytest.approx((185 + (185**2 + 1200 * 185) ** 0.5) / 600 - 1)
    assert figures["payback_year"] == 2032


def test_years_are_interpolated_held_and_ramped_up(project):
    keys = {"scenarios": ["later road", "road"], "opens": 2030, "years": 5, "ramp_up": [0.5]}
    table = run(project(**keys)).tables["cash_flow"]
    assert list(table["income"]) == pytest.approx([100e3, 200e3, 300e3, 400e3, 400e3])


def test_slots_have_annual_factors_of_their_own(project):
    slots = [{"name": "peak", "share": 0.25}, {"name": "night", "share": 0.75}]
    document = project({"slot_theta": 0}, {"slots": slots}, periods_a_year=[10, 2])
    document["scenarios"][0]["tariff"]["factor"] = [1, 0.5]
    row = open_year(run(document))
    assert row["income"] == pytest.approx(25 * 200 * 10 + 75 * 100 * 2)
    assert row["surplus"] == pytest.approx(25 * 880 * 10 + 75 * 990 * 2)


def test_one_operator_changes_the_finances_and_not_the_worth(project):
    systems = [
        {"name": "new", "links": {"road_types": ["expressway", "ramp"]}},
        {"name": "old", "links": {"ids": [1]}, "charge": "links"},
    ]
    figures = {}
    for operator in (None, "new", "old"):
        document = project(None, {"toll_systems": systems}, operator=operator, collection_share=0.1)
        document["scenarios"][0]["tariffs"] = {"old": {"base": 30}}
        figures[operator] = run(document).investment
    for operator, income in ((None, 170e3), ("new", 200e3), ("old", -30e3)):
        assert figures[operator]["financial_npv"] == pytest.approx(0.9 * income * ANNUITY - 300e3)
        for key in ("npv", "benefit_cost_ratio"):
            assert figures[operator][key] == pytest.approx(figures[None][key])
    assert figures["old"]["financial_irr_status"] == "none"
    assert figures["old"]["financial_irr"] is figures["old"]["payback_year"] is None


@pytest.mark.parametrize("distance_min_per_km", [0, 0.3])
def test_running_costs_count_once_whatever_drivers_weigh(project, distance_min_per_km):
    result = run(
        project(
            {"distance_min_per_km": distance_min_per_km},
            running_costs={"car": {"arterial": [[20, 30], [40, 20]], "expressway": [[60, 12]]}},
            accidents={"arterial": 5, "expressway": 1},
            co2_price=10_000,
        )
    )
    row, co2_kg = open_year(result), result.summary["co2_kg"]
    assert row["surplus"] + row["running_costs"] == pytest.approx(1000 * (880 + 16 * 25 - 15 * 12))
    assert row["accidents"] == pytest.approx(1000 * (16 * 5 - 15))
    assert row["co2"] == pytest.approx(100 * (co2_kg["today"] - co2_kg["road"]))


def test_the_japanese_manual_by_hand(project):
    # A side street makes node 2 a major junction, which the cars no longer enter by street.
    sides = roads((2, 3, "arterial", 1, 2), (2, 4, "arterial", 1, 2), link_id=[8, 9])
    document = project(preset="mlit-2025")
    del document["investment"]["years"], document["investment"]["discount_rate"]
    result = run(document, pd.concat([STREET, sides]))
    row = open_year(result)
    assert row["time"] == pytest.approx(1000 * 22 * 48.89)
    assert row["running_costs"] == pytest.approx(1000 * (16 * 26.70 - 15 * 12.98))
    daily_thousands = 1000 / 365 / 1000
    assert row["accidents"] == pytest.approx(1000 * daily_thousands * (1850 * 16 + 280 - 360 * 15))
    assert row["benefit"] == pytest.approx(row[["time", "running_costs", "accidents"]].sum())
    annuity = (1 - 1.04**-50) / 0.04
    assert result.investment["npv"] == pytest.approx(row["benefit"] * annuity - 300_000)


@pytest.mark.parametrize(
    ("amounts", "rates"),
    [
        ([-100, 110], [0.1]),
        ([0, -100, 0, 81, 0], [-0.1]),
        ([-100, 230, -132], [0.1, 0.2]),
        ([-100, 200, -100], [0]),
        ([-100, 100, -100], []),
        ([-100, -5], []),
        ([0, 0], []),
        ([-1000, *[50] * 199, 1050], [0.05]),
    ],
)
def test_internal_rates(amounts, rates):
    assert internal_rates(amounts) == pytest.approx(rates, abs=1e-7)


def test_a_rate_that_is_not_unique_is_said_to_be_so(project):
    result = run(project(capital={"2030": 100e3, "2031": -30e3, "2032": 332e3}, discount_rate=0))
    assert result.investment["financial_irr"] is None
    assert result.investment["financial_irrs"] == pytest.approx([0.1, 0.2])
    assert "not unique (10.0%, 20.0%)" in " ".join(answer_in_words(result.investment, result.study))
    assert "in debt again in 2032" in result.warnings[0]


def test_capital_before_the_base_year_bears_interest_and_is_warned_of(project):
    result = run(project(base_year=2031))
    assert result.investment["present_values"]["capital"] == pytest.approx(330_000)
    assert "before the base year" in result.warnings[0]


@pytest.mark.parametrize("method", ["surplus", "mlit"])
def test_a_withheld_benefit_never_becomes_a_number(project, tmp_path, method):
    stranded = roads((1, 3, "arterial", 1, 1), (2, 3, "arterial", 1, 1), link_id=[1, 2])
    result = run(project(method=method, co2_price=1, risk={"demand": [0.9, 1, 1.1]}), stranded)
    tollscape.save(result, tmp_path / "out")
    figures = json.loads((tmp_path / "out/summary.json").read_text())["investment"]
    tollscape.report(result, tmp_path / "report.html")
    assert "The benefits" not in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert figures["npv"] is figures["benefit_cost_ratio"] is None
    assert figures["present_values"]["benefit"] is figures["risk"]["npv"]["p50"] is None
    assert np.isnan(open_year(result)[["benefit", "co2", "npv_to_date"]].astype(float)).all()
    assert any("no net present value" in warning for warning in result.warnings)


@pytest.mark.parametrize("seed", range(8))
def test_the_rows_add_up_on_random_studies(seed):
    document, links, demand = random_study(seed)
    document["model"] |= {"type": ["logit", "equilibrium"][seed % 2], "gap": 1e-7}
    document["scenarios"][1]["tariff"]["tax"] = 0.1
    factors = [300, 300 if seed < 4 else 700]
    document["investment"] = {
        **PLAIN,
        **{"scenarios": ["peak"], "periods_a_year": factors, "collection_share": 0.1},
        **{"accidents": {"arterial": 3, "expressway": 1}, "co2_price": 5000, "yearly_cost": 70},
    }
    result = tollscape.run(document, network=links, demand=demand)
    row, values = open_year(result), result.investment["present_values"]
    by_slot = result.tables["indicators"].groupby(["scenario", "slot"]).sum(numeric_only=True)
    change = (by_slot.loc["peak"] - by_slot.loc["base"]).T @ np.array(factors)
    assert row["surplus"] == pytest.approx(change["surplus_change"])
    assert row["net_revenue"] + row["tax"] == pytest.approx(change["revenue"])
    benefits = sum(values[x] for x in ("surplus", "net_revenue", "tax", "accidents", "co2"))
    costs = sum(values[x] for x in ("capital", "yearly_cost", "collection"))
    assert (values["benefit"], values["cost"]) == pytest.approx((benefits, costs))
    assert result.investment["npv"] == pytest.approx(benefits - costs)
    assert result.tables["cash_flow"]["npv_to_date"].iloc[-1] == pytest.approx(benefits - costs)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"scenarios": ["raod"]}, 'there is no scenario "raod"'),
        ({"scenarios": ["today"]}, "is a baseline"),
        ({"scenarios": ["road", "road"]}, "two are of 2031"),
        ({"discount_rate": 4}, "such as 0.04 for 4%"),
        ({"capital": {"soon": 1}}, "is not a year"),
        ({"capital": {"2040": 1}}, "after the last year"),
        ({"periods_a_year": [1, 2]}, "2 values for 1 slots"),
        ({"ramp_up": [70]}, "from 0 to 2"),
        ({"years": 10**9}, "from 1 to 200"),
        ({"operator": "nobody"}, "there is no toll system"),
        ({"running_costs": {"car": [[50, 1], [40, 1]]}}, "must rise"),
        ({"running_costs": {"bus": [[50, 1]]}}, "no curve for car"),
        ({"accidents": {"arterial": 1}}, '"expressway" is missing'),
        ({"preset": "mlit-2025", "study_keys": {"currency": "EUR"}}, "are in JPY"),
        ({"risk": {}}, "nothing is uncertain"),
        ({"risk": {"demand": [1, 0.8, 1.2]}}, "in the order"),
        ({"risk": {"value_of_time": [40, 50, 60]}}, "a factor"),
    ],
)
def test_faulty_investments_are_refused(project, keys, words):
    assert words in " ".join(problems_of(project(**keys), network=STREET))


@pytest.mark.parametrize(
    ("position", "keys", "words"),
    [
        (0, {"year": None}, '"road" has no "year"'),
        (3, {"compare_with": "today"}, "has other trips"),
        (3, {"year": 2050}, "is of 2050, but its baseline"),
    ],
)
def test_scenarios_that_do_not_pair_are_refused(project, position, keys, words):
    document = project(scenarios=["road", "later road"])
    document["scenarios"][position] |= keys
    assert words in " ".join(problems_of(document, network=STREET))


def test_the_report_leads_with_the_answer_and_goes_when_the_costs_change(project, tmp_path):
    result, page = run(project(preset="mlit-2025", risk={"cost": [1, 1, 2]})), tmp_path / "out"
    tollscape.save(result, page)
    tollscape.report(result, page := page / "report.html")
    text = page.read_text(encoding="utf-8")
    ratio = f"the benefit-cost ratio is {result.investment['benefit_cost_ratio']:.2f}"
    assert text.index(ratio) < text.index("P10 is the low figure") < text.index("<h2>In brief")
    assert "Prices are real" in text and "second-hand" in text
    assert len(pd.read_excel(page.with_suffix(".xlsx"), "cash_flow")) == 3
    tollscape.save(run(project(preset="mlit-2025", yearly_cost=1)), page.parent)
    assert not page.exists()


@pytest.mark.parametrize(("opens", "is_far"), [(2041, False), (2042, True), (2019, True)])
def test_a_model_year_far_from_the_open_years_is_held_with_a_warning(project, opens, is_far):
    result = run(project(opens=opens, capital={str(opens - 1): 300_000}))
    assert result.investment["npv"] == pytest.approx(1_100_000 * ANNUITY - 300_000)
    assert any("far from the model years (2031)" in x for x in result.warnings) == is_far


def test_a_residual_value_above_the_costs_is_not_called_spending_nothing(project):
    result = run(project(capital={"2030": 100_000, "2032": -242_000}))
    assert result.investment["present_values"]["cost"] == pytest.approx(-100_000)
    assert "add up to less than 0" in answer_in_words(result.investment, result.study)[0]


def test_a_risk_to_the_value_of_time_says_that_it_leaves_a_presets_rates_alone(project):
    risk = {"value_of_time": [0.8, 1, 1.2], "draws": 10}
    result = run(project(preset=next(iter(unit_value_presets())), risk=risk))
    npv = result.investment["risk"]["npv"]
    assert npv["p10"] == pytest.approx(npv["p90"])
    assert any("still valued at the preset's rates" in x for x in result.warnings)


def test_tariffs_are_not_called_idle_when_the_only_toll_road_is_the_project(project):
    document = project()
    result = run(document)
    assert open_year(result)["income"] == pytest.approx(100 * 200 * 10)
    assert result.warnings == []
    del document["investment"], document["scenarios"][1:]
    assert any("tariffs have no effect" in x for x in run(document).warnings)


def test_a_range_has_no_ratio_where_nothing_is_spent(project):
    result = run(project(capital={}, discount_rate=0, risk={"demand": [1, 1, 1], "draws": 10}))
    words = answer_in_words(result.investment, result.study)[2]
    assert "between 2.20 million JPY (P10) and 2.20 million JPY (P90). The present" in words


@pytest.mark.parametrize(("capital", "is_needed"), [(400_000, True), (300_000, False)])
def test_a_residual_value_is_not_passed_off_as_tolls(project, capital, is_needed):
    # Tolls bring 347,107 in present value, and the residual value 100,000.
    result = run(project(capital={"2030": capital, "2032": -121_000}))
    assert result.investment["payback_year"] == 2032
    assert any("Tolls alone do not repay" in x for x in result.warnings) == is_needed
    alone = "-52,893" if is_needed else "47,107"
    words = answer_in_words(result.investment, result.study)[1]
    assert f"Without it, the financial net present value is {alone} JPY" in words


def test_a_project_that_does_harm_has_a_negative_ratio(project):
    # 15 km at 200 an accident-km outweigh the 1,100 that each trip gains.
    result = run(project(accidents={"arterial": 0, "expressway": 200}))
    benefit = 1000 * (1100 - 3000) * ANNUITY
    assert result.investment["npv"] == pytest.approx(benefit - 300_000)
    assert result.investment["benefit_cost_ratio"] == pytest.approx(benefit / 300_000)
    words = answer_in_words(result.investment, result.study)[0]
    assert "fall short" in words and "-10.99" in words and "-3.60 million JPY" in words


@pytest.mark.parametrize("method", ["surplus", "mlit"])
def test_the_japanese_method_says_that_it_leaves_out_early_and_late_arrival(project, method):
    result = run(project(method=method))
    commute = replace(result.study, model=replace(result.study.model, type="commute"))
    cash_flow = CashFlow.of(commute.investment, {2031: defaultdict(float, time=1.0)})
    for document, is_warned in ((result.study, False), (commute, method == "mlit")):
        warnings = [x.text for x in investment_warnings(document, cash_flow)]
        assert any("early or late" in x for x in warnings) == is_warned
