"""The logit model beside a baseline: elastic demand, and scenarios with other roads."""

import numpy as np
import pytest
from builders import random_study, roads, study, trips, two_routes
from scipy.optimize import brentq
from scipy.special import expit, logsumexp, softmax

import tollscape

pytestmark = pytest.mark.usefixtures("kernels")


def cars(elasticity):
    return [{"name": "car", "value_of_time": 50, "elasticity": elasticity}]


def solved(links, *scenarios, count=1000, **keys):
    document = study(scenarios=[{"name": "today"}, *scenarios], **keys)
    return tollscape.run(document, network=links, demand=trips((1, 2, count)))


def by_id(*ids):
    return {"field": "link_id", "values": list(ids)}


def halved(result):
    return [warning.split('"')[1] for warning in result.warnings if "rule of a half" in warning]


def test_a_toll_on_a_congested_road_prices_trips_off():
    scenarios = [{"name": "free", "tariff": {"link_factor": 0}}, {"name": "tolled"}]
    links = roads((1, 2, "arterial", 1, 10), alpha=1, beta=1, toll=250)
    document = study(classes=cars(-0.6), scenarios=scenarios)
    free, tolled = tollscape.run(document, network=links, demand=trips((1, 2, 1000))).scenarios
    count = brentq(lambda q: q - 1000 * np.exp(-0.6 * (15 + q / 100 - 20) / 20), 0, 1000)
    assert (free["total_time_min"], tolled["revenue"]) == pytest.approx((20_000, 250 * count))
    assert tolled["surplus_change_min"] == pytest.approx((1000 - count) * 20 / -0.6)


def test_trips_answer_to_the_logsum_over_routes_and_slots():
    tolls = np.array([[600, 200], [100, 0]])
    document = study(
        classes=cars(-0.5),
        model={"slot_theta": 0.1},
        slots=[{"name": "am"}, {"name": "pm", "constant_min": 8}],
        scenarios=[{"name": str(x), "tariff": {"base": x}} for x in tolls.tolist()],
    )
    result = tollscape.run(document, network=two_routes(), demand=trips((1, 2, 1000)))
    by_slot = np.logaddexp(-15, -0.5 * (20 + tolls / 50)) / -0.5 + [0, 8]
    before, after = logsumexp(-0.1 * by_slot, axis=1) / -0.1
    count = 1000 * np.exp(-0.5 * (after - before) / (softmax(-0.1 * by_slot[0]) @ [30, 24]))
    assert result.scenarios[1]["trips_by_slot"] == pytest.approx(count * softmax(-0.1 * by_slot[1]))


@pytest.mark.parametrize("seed", range(900, 903))
def test_a_faster_link_keeps_the_route_set_and_never_lowers_surplus(seed):
    document, links, demand = random_study(seed)
    change = {"change": [{"links": by_id(*range(1, len(links), 3)), "scale": {"time": 0.6}}]}
    base = document["scenarios"][0]
    document["scenarios"] = [base, {**base, "name": "faster", "network": change}]
    result = tollscape.run(document, network=links.assign(alpha=0.0), demand=demand)
    assert result.scenarios[1]["surplus_change_min"] > 0
    assert halved(result) == []


def test_a_toll_that_only_the_scenario_has_gets_its_detour():
    rows = (1, 2, "arterial", 1, 10), (1, 3, "arterial", 1, 11), (3, 2, "arterial", 1, 1)
    change = {"change": [{"links": by_id(1), "set": {"toll": 50}}]}
    links = roads(*rows, link_id=[1, 2, 3], toll=0)
    result = solved(links, {"name": "tolled", "network": change}, count=10)
    assert result.links.flow_car[0] == pytest.approx(10 * expit(1))
    assert result.scenarios[1]["revenue"] == pytest.approx(500 * expit(0.5))


def parallel_roads(*times, **columns):
    rows = [(1, 2, "arterial", 1, time) for time in times]
    return roads(*rows, link_id=range(1, len(rows) + 1), **columns)


@pytest.mark.parametrize("elasticity", [0, -0.7])
def test_a_closure_is_valued_by_the_rule_of_a_half(elasticity):
    def mean_min(count, other_min):
        def excess(x):
            return x - count * softmax(-0.5 * np.array([10 + x / 100, *other_min]))[0]

        cost_min = np.array([10 + brentq(excess, 0, count) / 100, *other_min])
        return softmax(-0.5 * cost_min) @ cost_min, cost_min.min()

    before_min, least_min = mean_min(1000, [13, 16])
    count = brentq(
        lambda q: q - 1000 * np.exp(elasticity * (mean_min(q, [16])[0] - before_min) / least_min),
        500,
        2000,
    )
    links = parallel_roads(10, 13, 16, alpha=[1, 0, 0], beta=1)
    closure = {"name": "closed", "network": {"close": [by_id(2)]}}
    result = solved(links, closure, classes=cars(elasticity))
    assert result.converged
    assert result.scenarios[1]["trips_by_slot"] == pytest.approx([count])
    gain_min = (1000 + count) / 2 * (before_min - mean_min(count, [16])[0])
    assert result.scenarios[1]["surplus_change_min"] == pytest.approx(gain_min)
    assert halved(result) == ["closed"]


def test_closing_one_of_two_equal_empty_roads_costs_nothing():
    closure = {"name": "closed", "network": {"close": [by_id(2)]}}
    totals = solved(parallel_roads(10, 10), closure, classes=cars(-1)).scenarios[1]
    assert totals["trips_by_slot"] == pytest.approx([1000])
    assert totals["surplus_change_min"] == pytest.approx(0, abs=1e-3)


@pytest.mark.parametrize("sigma", [0, 0.3])
def test_a_scenario_takes_the_routes_of_a_baseline_that_has_other_roads(sigma):
    # With the direct road slower than the way by 3, new reference times would admit that way.
    rows = [(1, 2, 10), (1, 2, 12), (1, 2, 9), (1, 3, 11), (3, 2, 1)]
    links = roads(*((a, b, "arterial", 1, time) for a, b, time in rows), link_id=range(1, 6))
    slower = {"change": [{"links": by_id(1), "set": {"time": 11.5}}]}
    result = solved(
        links,
        {"name": "closed", "network": {"close": [by_id(3)]}},
        {"name": "slower", "based_on": "closed", "compare_with": "closed", "network": slower},
        classes=[{"name": "car", "value_of_time": 50, "value_of_time_sigma": sigma}],
    )
    gain_min = 2000 * (np.logaddexp(-5.75, -6) - np.logaddexp(-5, -6))
    assert result.scenarios[2]["surplus_change_min"] == pytest.approx(gain_min)
    assert halved(result) == ["closed"]


@pytest.mark.parametrize("seed", [1, 5, 7, 10, 18, 19])
def test_turns_that_nobody_would_make_change_no_flow(seed):
    document, links, demand = random_study(seed)
    streets = links[links.road_type == "arterial"]
    ends = sorted(set(zip(streets.from_node, streets.to_node)))
    gates = links[links.road_type.isin(["expressway", "ramp"])]
    tolled = set(zip(gates.from_node, gates.to_node))
    rows = [
        {"from_node": int(a), "via_node": int(b), "to_node": int(a), "penalty": "ban"}
        for a, b in ends[::2]
        if (b, a) in ends and not {(a, b), (b, a)} & tolled
    ]
    free, banned = (
        tollscape.run({**document, "network": keys}, network=links, demand=demand).links.flow_car
        for keys in ({}, {"turns": {"rows": rows}})
    )
    assert list(banned) == pytest.approx(list(free), abs=1e-4)


def test_a_model_that_cannot_share_its_routes_says_so():
    closure = {"name": "closed", "network": {"close": [by_id(2)]}}
    model = {"type": "commute", "gap": 1e-3}
    result = solved(parallel_roads(10, 12), closure, {"name": "same"}, count=10, model=model)
    assert [text.split('"')[1] for text in result.warnings if "found anew" in text] == ["closed"]
