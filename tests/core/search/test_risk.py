"""An investment's risk: the samples, and the draws against runs of their own."""

import copy
import json
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from builders import CASES, problems_of
from investments import TABLES, widening
from scipy.stats import triang

import tollscape
from tollscape.core.appraisal.investment.interpolation import interpolated
from tollscape.core.appraisal.investment.sampling import latin_hypercube
from tollscape.core.base.progress import Monitor
from tollscape.core.jobs.run import run_study
from tollscape.core.search.risk.draw_solver import DrawSolver
from tollscape.core.study.investment import Risk

RISK = {
    "value_of_time": [0.7, 1, 1.3],
    "demand": {"low": 0.8, "likely": 1, "high": 1.1},
    "elasticity": [-0.5, 0, 0],
    "cost": [0.9, 1, 1.5],
}


def run_at(document, draw):
    document = copy.deepcopy(document)
    investment = document["investment"]
    del investment["risk"]
    investment |= {"capital": {"2029": 1e9 * draw["cost"]}, "yearly_cost": 1e6 * draw["cost"]}
    document["classes"][0] |= {
        "value_of_time": 50 * draw["value_of_time"],
        "elasticity": draw["elasticity"],
        "demand": {"scale": draw["demand"]},
    }
    return tollscape.run(document, **TABLES).investment


def test_each_stratum_has_one_draw_and_the_seed_decides():
    risk = Risk(demand=(0.5, 1, 2), cost=(1, 1, 1), draws=50)
    draws = latin_hypercube(risk)
    assert sorted(np.floor(50 * triang.cdf(draws["demand"], 1 / 3, 0.5, 1.5))) == list(range(50))
    assert (draws["cost"] == 1).all()
    assert draws["demand"].equals(latin_hypercube(Risk(demand=risk.demand, draws=50))["demand"])
    assert not draws.equals(latin_hypercube(Risk(**{**vars(risk), "seed": 2})))


def test_interpolation_is_exact_for_a_quadratic():
    points = np.random.default_rng(0).random((30, 3))
    values = (1 + points[:, :1] * points[:, 1:2] - points[:, 2:] ** 2) * [1, np.nan]
    found = interpolated(points[:16], values[:16], points[16:])
    np.testing.assert_allclose(found, values[16:], atol=1e-9)


def test_interpolation_follows_a_step_along_one_axis():
    points = np.random.default_rng(0).random((100, 3))
    values = np.tanh(8 * points[:, :1] - 4) + points[:, 1:2] - points[:, 2:]
    assert np.abs(interpolated(points[:28], values[:28], points[28:]) - values[28:]).max() < 0.1


@pytest.mark.parametrize("model", ["logit", "equilibrium"])
def test_a_draw_is_what_a_run_with_its_values_gives(model):
    document = widening(model, **RISK, draws=10, tolerance=0)
    result = tollscape.run(document, **TABLES)
    draws, tornado = result.tables["risk_draws"], result.tables["risk_tornado"]
    assert draws["solved"].all() and result.converged
    assert tornado["npv"][0] == pytest.approx(result.investment["npv"], rel=1e-5)
    for row in (draws.iloc[3], tornado.iloc[1], tornado.iloc[-1]):
        figures = run_at(document, row)
        assert row["npv"] == pytest.approx(figures["npv"], rel=1e-4)
        assert row["revenue"] == pytest.approx(figures["present_values"]["income"], rel=1e-4)
    npv, ranked = result.investment["risk"]["npv"], sorted(draws["npv"])
    assert ranked[0] < npv["p10"] < ranked[1] and ranked[8] < npv["p90"] < ranked[9]


def test_interpolated_draws_are_within_the_tolerance():
    results = [tollscape.run(widening(**RISK, draws=40, tolerance=x), **TABLES) for x in (0, 0.02)]
    exact, quick = (result.tables["risk_draws"] for result in results)
    risk = results[1].investment["risk"]
    assert risk["solves"] < 30 and not quick["solved"].all()
    for name, error in risk["interpolation_error"].items():
        allowed = 0.02 * (risk[name]["p90"] - risk[name]["p10"])
        assert 0 < error <= allowed
        assert 0 < (exact[name] - quick[name]).abs().max() <= allowed
    assert results[0].investment["risk"]["interpolation_error"] is None


def test_uncertain_costs_alone_take_one_solve():
    result = tollscape.run(widening(cost=[1, 1, 2]), **TABLES)
    draws, values = result.tables["risk_draws"], result.investment["present_values"]
    assert result.investment["risk"]["solves"] == 1
    assert list(draws["npv"]) == pytest.approx(
        list(values["benefit"] - draws["cost"] * values["cost"])
    )


def test_a_stopped_run_resumes_and_new_costs_need_no_solve(tmp_path, monkeypatch):
    document = widening(demand=[0.8, 1, 1.2], draws=10, tolerance=0)
    whole = tollscape.run(document, **TABLES)
    solves, answer = [], DrawSolver.answer
    monkeypatch.setattr(DrawSolver, "answer", lambda *x: solves.append(x[1]) or answer(*x))

    def stop(progress):
        if progress.stage.endswith("solve 6"):
            raise tollscape.Cancelled

    with pytest.raises(tollscape.Cancelled):
        run_study(whole.study, Monitor(stop), journal_folder=tmp_path)
    resumed = run_study(whole.study, Monitor(), journal_folder=tmp_path)
    pd.testing.assert_frame_equal(resumed.tables["risk_draws"], whole.tables["risk_draws"])
    for keys, count in (({"yearly_cost": 5}, 13), ({"periods_a_year": 5}, 26)):
        edited = replace(whole.study, investment=replace(whole.study.investment, **keys))
        run_study(edited, Monitor(), journal_folder=tmp_path)
        assert len(solves) == count


def test_commute_has_an_investment_and_refuses_an_elasticity(monkeypatch):
    monkeypatch.chdir(CASES / "commute")
    document = json.loads((CASES / "commute/study.json").read_text())
    names = [scenario["name"] for scenario in document["scenarios"]]
    document["scenarios"] = document["scenarios"][:2]
    document["investment"] = {
        **{"scenarios": names[1:2], "opens": 2030, "years": 1, "periods_a_year": 250},
        **{"capital": {"2030": 1e6}, "risk": {"cost": [1, 1, 2]}},
    }
    result = tollscape.run(document)
    before, after = result.scenarios
    gain = after["surplus_change"] + after["revenue"] - before["revenue"]
    assert result.investment["npv"] == pytest.approx(250 * gain - 1e6)
    likely = result.tables["risk_tornado"]["revenue"][0]
    assert likely == pytest.approx(result.investment["present_values"]["income"], rel=1e-2)
    document["investment"]["risk"] = {"elasticity": [-0.3, 0, 0]}
    assert "The commute model has no elastic demand" in problems_of(document)[0]
