"""Trips that answer to their cost, in the deterministic models."""

import json
import math

import pytest
from builders import CASES, problems_of, random_study, roads, study, trips, two_routes
from scipy.integrate import quad
from scipy.optimize import brentq

import tollscape

KINDS = ["equilibrium", "diversion", "incremental"]
ELASTIC_CAR = [{"name": "car", "value_of_time": 50, "elasticity": -0.5}]


def scenarios(*tariffs):
    return [{"name": str(number), "tariff": tariff} for number, tariff in enumerate(tariffs)]


def test_the_region_against_a_search_over_links(monkeypatch):
    monkeypatch.chdir(CASES / "region")
    document, expected = (
        json.loads((CASES / "region" / f"elastic{part}.json").read_text())
        for part in ("", ".expected")
    )
    del document["scenarios"][3:]
    for totals, figures in zip(tollscape.run(document).scenarios, expected["scenarios"]):
        assert totals["name"] == figures.pop("name")
        assert {key: totals[key] for key in figures} == pytest.approx(figures, rel=1e-5)


@pytest.mark.parametrize("kind", KINDS)
def test_captive_trips_follow_the_curve_and_lose_the_area_beside_it(kind):
    document = study(model={"type": kind}, classes=ELASTIC_CAR)
    document["scenarios"] = scenarios({"base": 500}, {"base": 1250})
    before, after = tollscape.run(
        document, network=two_routes()[1:], demand=trips((1, 2, 1000))
    ).scenarios

    def demand(cost_min):
        return 1000 * math.exp(-0.5 * (cost_min - 30) / 30)

    assert before["trips_assigned"] == pytest.approx(1000)
    assert after["trips_assigned"] == pytest.approx(demand(45))
    assert after["surplus_change_min"] == pytest.approx(-quad(demand, 30, 45)[0])


def test_fixed_slot_shares_hold_as_congested_trips_are_priced_off():
    slots = [{"name": "am", "share": 0.7}, {"name": "pm", "share": 0.3}]
    document = study(model={"type": "equilibrium", "slot_theta": 0}, slots=slots)
    document |= {"classes": ELASTIC_CAR, "scenarios": scenarios({}, {"base": 500})}
    links = two_routes(alpha=1, beta=1)[1:]
    totals = tollscape.run(document, network=links, demand=trips((1, 2, 1000))).scenarios[1]

    def mean_min(total):
        return 20 * (1 + (0.7**2 + 0.3**2) * total / 1000)

    total = brentq(
        lambda q: q - 1000 * math.exp(-0.5 * ((mean_min(q) + 10) / mean_min(1000) - 1)), 0, 1000
    )
    assert totals["trips_by_slot"] == pytest.approx([0.7 * total, 0.3 * total])


@pytest.mark.parametrize("kind", KINDS)
def test_a_change_that_no_driver_feels_keeps_the_table(kind):
    document, links, demand = random_study(3)
    document["model"]["type"] = kind
    document["classes"][0]["elasticity"] = -0.4
    tariff = document["scenarios"][0]["tariff"]
    document["scenarios"] = scenarios(tariff, tariff | {"factor": 1 + 1e-12})
    before, after = tollscape.run(document, network=links, demand=demand).scenarios
    assert after["trips_by_slot"] == pytest.approx(before["trips_by_slot"])
    assert after["surplus_change_min"] == pytest.approx(0, abs=1e-3)


def test_the_best_toll_on_one_of_two_routes_is_the_second_best_of_the_literature():
    """Verhoef, Nijkamp and Rietveld (1996): the tolled route's external cost, less a share of the
    free route's that grows as demand stiffens.
    """
    links = roads(
        (1, 2, "arterial", 16, 20),
        (1, 11, "ramp", 0, 0),
        (11, 12, "expressway", 15, 10),
        (12, 2, "ramp", 0, 0),
        alpha=1,
        beta=1,
    )
    document = study(model={"type": "equilibrium"}, classes=ELASTIC_CAR)
    document["optimize"] = {"objective": "welfare", "variables": {"base": {"min": 0, "max": 2000}}}
    result = tollscape.optimize(document, network=links, demand=trips((1, 2, 4000)))
    free, tolled = result.links.tail(4).flow_car.to_numpy()[[0, 2]]
    demand_slope = 40 / 0.5 / (free + tolled)  # untolled, both routes take 40 minutes
    toll_min = 0.01 * tolled - 0.02 * free * demand_slope / (0.02 + demand_slope)
    assert result.scenarios[-1]["revenue"] / tolled == pytest.approx(50 * toll_min, rel=2e-3)


def test_a_model_without_it_refuses_by_name():
    document = study(model={"type": "system_optimum"}, classes=ELASTIC_CAR)
    problems = problems_of(document, network=two_routes(), demand=trips((1, 2, 9)))
    assert "The system_optimum model has no elastic demand" in problems[0]
