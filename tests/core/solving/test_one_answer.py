"""A run, its risk and a search give one scenario the same figures, whatever its baseline."""

import json

import numpy as np
import pytest
from builders import CASES
from scipy.optimize import fsolve
from scipy.special import logsumexp, softmax

import tollscape

CASE = CASES / "project-on-a-project"


def project(monkeypatch):
    """B speeds up the toll road that A builds, and is compared with A."""
    monkeypatch.chdir(CASE)
    return json.loads((CASE / "study.json").read_text())


def logsum_min(free_times_min, theta=0.5):
    """Of 1,500 trips on three roads, the second with a toll that is worth 3 minutes."""

    def costs(flows):
        return np.array(free_times_min) * (1 + 0.15 * (flows / 1000) ** 4) + [0, 3, 0]

    flows = fsolve(lambda x: x - 1500 * softmax(-theta * costs(x)), np.full(3, 500.0), xtol=1e-12)
    return -logsumexp(-theta * costs(flows)) / theta


def test_the_gain_of_a_project_on_a_project_is_the_fall_in_the_logsum(monkeypatch):
    document, gain = (
        project(monkeypatch),
        15_000 * (logsum_min([20, 18, 21]) - logsum_min([20, 15, 21])),
    )
    assert gain == pytest.approx(15_673, abs=1)
    run, search = tollscape.run(document), tollscape.optimize(document)
    for result in (run, search):
        assert result.scenarios[-1]["surplus_change"] == pytest.approx(gain, rel=1e-6)
        assert result.investment["benefit_cost_ratio"] == pytest.approx(1.51, abs=0.005)
    assert search.tables["search"].surplus_change[0] == pytest.approx(gain, rel=1e-6)
    assert run.investment["risk"]["benefit_cost_ratio"]["p50"] == pytest.approx(1.51, abs=0.01)


@pytest.mark.parametrize("seed", [0, 1, 2, 3, 5, 8])
def test_run_risk_and_search_agree_on_any_chain_of_baselines(seed, monkeypatch):
    rng, document = np.random.default_rng(seed), project(monkeypatch)
    document["model"]["type"] = ["logit", "logit", "equilibrium", "diversion"][seed % 4]
    document["classes"][0] |= {
        "elasticity": float(rng.choice([0, -0.6])),
        "value_of_time_sigma": float(rng.choice([0, 0, 0.5])),
    }
    scenarios, road = document["scenarios"], {"from_node": 1, "to_node": 2, "direction": 1}
    for name in "CDE":
        time = rng.uniform(17, 22)
        changes = [
            {"add": [{"rows": [{**road, "length": 20, "time": time, "capacity": 500}]}]},
            {"change": [{"links": {"ids": [1]}, "set": {"time": time}}]},
            {},
        ]
        scenarios.append(
            {
                "name": name,
                "based_on": str(rng.choice([x["name"] for x in scenarios[1:]])),
                "compare_with": str(rng.choice([x["name"] for x in scenarios[-2:]])),
                "network": changes[rng.integers(3)],
            }
        )
    document["investment"] |= {"scenarios": ["E"], "risk": {"cost": [1, 1, 1], "draws": 10}}
    run = tollscape.run(document)
    npv = pytest.approx(run.investment["npv"], abs=1e-5 * 3e8)
    assert run.investment["risk"]["npv"]["p50"] == npv
    search = tollscape.optimize(document)
    assert (search.tables["search"].npv[0], search.investment["npv"]) == (npv, npv)


def test_equal_scenarios_with_different_baselines_do_not_share_an_answer(monkeypatch):
    document = project(monkeypatch)
    alone = tollscape.run(document).scenarios[-1]["surplus_change"]
    twin = {**document["scenarios"][-1], "name": "twin", "compare_with": "today"}
    document["scenarios"].insert(2, twin)
    assert tollscape.run(document).scenarios[-1]["surplus_change"] == pytest.approx(alone)


def test_an_appraised_optimum_keeps_its_costs_when_another_scenario_is_varied(monkeypatch):
    document = project(monkeypatch)
    document["scenarios"][-1]["name"] = "optimum"
    document["investment"] |= {"scenarios": ["optimum"], "risk": None}
    document["optimize"] |= {"scenario": document["scenarios"][1]["name"], "objective": "revenue"}
    search = tollscape.optimize(document)
    assert search.scenarios[-1]["name"] == "optimum 2"
    assert search.investment["benefit_cost_ratio"] == pytest.approx(1.51, abs=0.005)
