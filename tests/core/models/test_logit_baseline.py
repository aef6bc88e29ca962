"""The logit model beside a baseline: elastic demand, and scenarios with other roads."""

import numpy as np
import pytest
from builders import random_study, roads, study, trips, two_routes
from scipy.optimize import brentq
from scipy.special import expit, logsumexp, softmax

import tollscape
from tollscape.api import _study, _with_tables
from tollscape.core.base.errors import Findings
from tollscape.core.base.progress import Monitor
from tollscape.core.models.model import SolveOptions
from tollscape.core.models.registry import model_of
from tollscape.core.workflows.prepare import prepare

pytestmark = pytest.mark.usefixtures("kernels")


def cars(elasticity):
    return [{"name": "car", "value_of_time": 50, "elasticity": elasticity}]


def beside(document, before, after, demand):
    """The solutions on two networks, the first as the baseline of the second."""
    prepared = [
        prepare(_with_tables(_study(document), links, None, demand), Findings(), Monitor())[0]
        for links in (before, after)
    ]
    model, routes = model_of(prepared[0].case.settings), None
    while True:
        solutions = []
        for scenario in prepared:
            solver, baseline = model.prepare(scenario.case, Monitor()), (*solutions, None)[0]
            solutions.append(
                solver.solve(scenario.charges, SolveOptions(routes=routes), baseline=baseline)
            )
        if (routes := model.grow_routes(solutions)) is None:
            warnings = model.warnings(prepared[0].case, dict(zip(("before", "after"), solutions)))
            return *solutions, list(warnings)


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
    links["alpha"] = 0.0
    faster = links.assign(time=links.time * np.where(links.index % 3, 1, 0.6))
    before, after, warnings = beside(document, links, faster, demand)
    assert (after.travel.cost_min <= before.travel.cost_min + 1e-9).all()
    assert after.total_cost_min < before.total_cost_min
    assert not any("rule of a half" in warning for warning in warnings)


def test_a_toll_that_only_the_scenario_has_gets_its_detour():
    links = roads((1, 2, "arterial", 1, 10), (1, 3, "arterial", 1, 11), (3, 2, "arterial", 1, 1))
    before, after, _ = beside(study(), links, links.assign(toll=[50, 0, 0]), trips((1, 2, 10)))
    assert (before.link_flow[0].sum(), after.revenue) == pytest.approx(
        (10 * expit(1), 500 * expit(0.5))
    )


@pytest.mark.parametrize("elasticity", [0, -0.7])
def test_a_new_road_is_valued_by_the_rule_of_a_half(elasticity):
    links = roads((1, 2, "arterial", 1, 10), (1, 2, "arterial", 1, 14), alpha=[1, 0], beta=1)

    def mean_min(count):
        old = brentq(lambda x: x - count * expit(0.5 * (4 - x / 100)), 0, count)
        return (old * (10 + old / 100) + (count - old) * 14) / count

    count = brentq(lambda q: q - 1000 * np.exp(elasticity * (mean_min(q) - 20) / 20), 500, 2000)
    before, after, warnings = beside(
        study(classes=cars(elasticity)), links[:1], links, trips((1, 2, 1000))
    )
    assert after.converged
    assert after.link_flow.sum() == pytest.approx(count)
    gain_min = (1000 + count) / 2 * (20 - mean_min(count))
    assert before.total_cost_min - after.total_cost_min == pytest.approx(gain_min)
    assert ["rule of a half" in warning for warning in warnings] == [True]


def test_a_copy_of_an_empty_road_gains_nothing():
    links = roads((1, 2, "arterial", 1, 10), (1, 2, "arterial", 1, 10))
    before, after, _ = beside(study(classes=cars(-1)), links[:1], links, trips((1, 2, 1000)))
    assert after.link_flow.sum() == pytest.approx(1000)
    assert after.total_cost_min == pytest.approx(before.total_cost_min)
