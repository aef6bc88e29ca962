"""Searches by an investment's figures, against closed forms."""

import numpy as np
import pytest
from builders import roads, study, trips

import tollscape
from tollscape.core.base.progress import Monitor
from tollscape.core.results.saved import open_result

# The street takes 30 + x / 50 minutes and the new road 10, so with N trips and a toll of t the road
# carries N + 1000 − t. The two years have 2,000 and 3,000 trips, and earn t (7000 − 2 t) in all.
STREET = roads((1, 2, "arterial", 16, 30), link_id=[1], capacity=1500.0, alpha=1.0, beta=1.0)
ROAD = roads(
    (1, 11, "ramp", 0, 0), (11, 12, "expressway", 15, 10), (12, 2, "ramp", 0, 0), link_id=[3, 4, 5]
)
TABLES = {"network": STREET, "demand": trips((1, 2, 2000))}
CAPITAL = 5_520_000  # which a toll of 1,200 repays


@pytest.fixture
def search(tmp_path):
    ROAD.to_csv(tmp_path / "road.csv", index=False)
    added = {"network": {"add": [str(tmp_path / "road.csv")]}}

    def document(**optimize):
        return study(
            model={"type": "equilibrium"},
            scenarios=[
                {"name": "today", "year": 2030, "tariff": {"base": 1500}},
                {"name": "road", "based_on": "today", **added},
                {"name": "later", "based_on": "today", "year": 2031, "demand": {"scale": 1.5}},
                {"name": "later road", "based_on": "later", **added},
            ],
            investment={
                **{"scenarios": ["road", "later road"], "opens": 2030, "years": 2},
                **{"discount_rate": 0, "periods_a_year": 1, "capital": {"2029": CAPITAL}},
            },
            optimize={"variables": {"base": {"min": 1000, "max": 2800}}, "starts": 1, **optimize},
        )

    return document


def test_the_greatest_financial_npv_weighs_both_years(search, tmp_path):
    result = tollscape.optimize(search(objective="financial_npv"), **TABLES)
    best = result.tables["search"].iloc[0]
    assert result.scenarios[-1]["tariff"]["base"] == pytest.approx(1750, abs=5)
    assert best["financial_npv"] == pytest.approx(1750 * 3500 - CAPITAL, rel=1e-4)
    assert result.investment["financial_npv"] == pytest.approx(best["financial_npv"])
    assert result.study.investment.scenarios == ("optimum", "optimum 2031")
    tollscape.save(result, tmp_path / "out")
    tollscape.report(open_result(tmp_path / "out").load(Monitor()), tmp_path / "report.html")
    assert "the greatest financial net present value" in (tmp_path / "report.html").read_text()


def test_the_greatest_npv_of_a_grid_by_hand(search):
    # The street's marginal cost is 30 minutes and more, so nobody should be tolled on to it.
    document = search(objective="npv", method="grid")
    document["optimize"]["variables"]["base"]["step"] = 600
    ranked = tollscape.optimize(document, **TABLES).tables["search"]
    on_street = ranked.iloc[:, 1].to_numpy() - 1000
    saved_min = 2000 * 60 + 3000 * 80 - 2 * on_street * (20 + on_street / 50)
    assert list(ranked["npv"]) == pytest.approx(list(50 * saved_min - CAPITAL))
    assert (np.diff(on_street) > 0).all()


def test_the_lowest_toll_that_repays_the_road(search):
    document = search(objective="surplus", constraints={"repaid_by": 2031})
    result = tollscape.optimize(document, **TABLES)
    assert result.scenarios[-1]["tariff"]["base"] == pytest.approx(1200, abs=2)
    assert result.investment["payback_year"] == 2031

    document["optimize"]["constraints"]["repaid_by"] = 2030
    result = tollscape.optimize(document, **TABLES)
    assert result.investment["payback_year"] != 2030
    assert "repaid_by: the income covers 40.8% of the costs" in result.warnings[0]


def test_logit_with_factors_by_slot_reports_what_it_searched_by(search):
    document = search(
        objective="npv", method="grid", variables={"base": {"levels": [1200], "by_slot": False}}
    )
    document["model"] |= {"type": "logit", "gap": 1e-7}
    document["slots"] = [{"name": "peak"}, {"name": "late", "constant_min": 30}]
    document["investment"]["periods_a_year"] = [3, 1]
    result = tollscape.optimize(document, **TABLES)
    document["scenarios"][0]["tariff"]["base"] = 1200
    npv = tollscape.run(document, **TABLES).investment["npv"]
    assert (result.tables["search"]["npv"][0], result.investment["npv"]) == pytest.approx(
        (npv, npv), rel=1e-4
    )
    del document["optimize"]["objective"]
    assert tollscape.optimize(document, **TABLES).investment is None


@pytest.mark.parametrize(
    ("edit", "words"),
    [
        (lambda x: x.pop("investment"), 'needs an "investment"'),
        (lambda x: x["optimize"].update(scenario="today"), "not one of the investment's"),
        (lambda x: x["optimize"].update(constraints={"repaid_by": 2050}), "from 2030 to 2031"),
        (lambda x: x["scenarios"][3].update(tariff={"base": 5}), "the same tariffs"),
    ],
)
def test_faulty_searches_are_refused(search, edit, words):
    edit(document := search(objective="npv"))
    with pytest.raises(tollscape.InputError, match=words):
        tollscape.optimize(document, **TABLES)
