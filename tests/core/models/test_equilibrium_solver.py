"""The path solver's gradients, warm starts, ties and errors."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from builders import random_study, roads, study, trips
from scipy.special import expit

import tollscape
from tollscape.core.base.errors import Findings
from tollscape.core.base.progress import Monitor
from tollscape.core.models.deterministic import equilibrium
from tollscape.core.models.model import ChargeGradient, Partials, SolveOptions
from tollscape.core.models.registry import model_of
from tollscape.core.solving.prepare import prepare
from tollscape.core.study.given import given_study

EQUILIBRIUM = {"type": "equilibrium"}
CAR_AND_TRUCK = [
    {"name": "car", "value_of_time": 50},
    {"name": "truck", "value_of_time": 100, "pce": 3, "demand": {"scale": 1 / 3}},
]


def prepared(document, links, demand):
    scenarios = prepare(given_study(document, links, None, demand), Findings(), Monitor())
    case = scenarios[0].case
    return model_of(case.settings).prepare(case, Monitor()), scenarios


@pytest.fixture
def as_if_large(monkeypatch):
    """A small study with several classes would take no warm start."""
    monkeypatch.setattr(equilibrium, "_SMALL_CELL_COUNT", 0)


def congested(seed, kind="equilibrium", gap=1e-12):
    """With no cost on distance, routes that tie take the same time, so the total is unique."""
    document, links, demand = random_study(seed)
    document["model"].update(type=kind, gap=gap, d=2.0, distance_min_per_km=0)
    return document, links, demand.assign(trips=3 * demand.trips)


@pytest.mark.parametrize("kind", ["equilibrium", "diversion"])
@pytest.mark.parametrize("seed", range(4))
def test_gradients_against_central_differences(seed, kind):
    document, links, demand = congested(seed, kind, gap=1e-12)
    links.loc[::4, "toll"] = 60.0
    if seed == 1:
        document["classes"][0].update(value_of_time_sigma=0.4, segments=2)
    if seed > 1:
        document["classes"][0]["elasticity"] = -0.6
    if seed == 2:
        document["model"]["slot_theta"] = 0
    tariff, rng = document["scenarios"][0]["tariff"], np.random.default_rng(seed)
    nudges = 1e-4 * rng.normal(size=(3, 2))
    keys = {"per_km": 3.0, "factor": 1.0, "link_factor": 1.0}
    document["scenarios"] = [
        {"name": str(sign), "tariff": tariff | dict(zip(keys, changed.tolist()))}
        for sign in (0, 1, -1)
        for changed in [np.array(list(keys.values()))[:, None] + sign * nudges]
    ] + document["scenarios"][1:]
    solver, scenarios = prepared(document, links, demand)
    charges = [scenario.charges for scenario in scenarios]
    baseline = solver.solve(charges[3], SolveOptions()) if seed > 1 else None
    options = SolveOptions(is_trial=True)
    middle, above, below = (solver.solve(x, options, baseline=baseline) for x in charges[:3])
    figures = {
        "revenue": Partials(charges[0].link, charges[0].pair),
        "total_time_min": Partials(middle.time_min[:, None], time_min=middle.link_flow.sum(axis=1)),
        "total_cost": Partials(total_cost=1.0),
    }
    for figure, partials in figures.items():
        expected = getattr(above, figure) - getattr(below, figure)
        change = solver.gradient(middle, partials).change(charges[2], charges[1])
        if figure == "revenue":  # the gradient holds the counted tolls as they are
            as_it_flows = ChargeGradient(middle.pair_flow, middle.link_flow)
            change += as_it_flows.change(charges[2], charges[1])
        assert abs(expected) > 1e-3
        assert change == pytest.approx(expected, rel=1e-3), figure


@pytest.mark.parametrize("kind", ["equilibrium", "diversion"])
def test_extrapolation_to_another_value_of_time_and_curve(kind):
    document, links, demand = congested(6, kind)
    solver, scenarios = prepared(document, links, demand)
    near = solver.solve(scenarios[0].charges, SolveOptions())
    document["classes"][0]["value_of_time"] *= 1.0001
    document["model"]["d"] += 1e-4
    solver, scenarios = prepared(document, links, demand)
    exact, linear = (
        solver.solve(scenarios[0].charges, options, start=near.warm_start).time_min - near.time_min
        for options in (SolveOptions(), SolveOptions(is_first_order=True))
    )
    assert np.abs(exact).max() > 1e-6
    assert linear == pytest.approx(exact, abs=1e-2 * np.abs(exact).max())


def tie_study(*truck_factors):
    """Cars and trucks tie where trucks pay twice as much."""
    tariffs = [{"base": 500, "class_factor": {"truck": factor}} for factor in truck_factors]
    scenarios = [{"name": str(n), "tariff": tariff} for n, tariff in enumerate(tariffs)]
    return study(model=EQUILIBRIUM, classes=CAR_AND_TRUCK, scenarios=scenarios)


TIE_ROADS = roads(
    (1, 2, "arterial", 16, 30),
    (1, 11, "ramp", 0, 0),
    (11, 12, "expressway", 15, 10),
    (12, 2, "ramp", 0, 0),
    capacity=900.0,
    alpha=[0, 0, 1, 0],
    beta=1,
)


@pytest.mark.parametrize("factors", [(2, 0, 2, 9, 2), (0, 2), (9, 2), (9, 0, 2)])
def test_classes_that_tie_share_in_proportion_in_any_order(factors, as_if_large):
    tables, session = {"network": TIE_ROADS, "demand": trips((1, 2, 900))}, tollscape.Session()
    together = tollscape.run(tie_study(*factors), **tables).scenarios
    in_turn = [tollscape.run(tie_study(x), session=session, **tables).scenarios[0] for x in factors]
    for factor, *results in zip(factors, together, in_turn):
        for totals in results if factor == 2 else ():
            assert totals["revenue"] == pytest.approx(450 * 500 + 150 * 1000)


def test_class_flows_on_parallel_streets_do_not_depend_on_the_baseline(as_if_large):
    streets = roads((1, 2, "arterial", 16, 20), (1, 2, "arterial", 16, 22), alpha=1, beta=1)
    links = pd.concat([streets, TIE_ROADS[1:]], ignore_index=True)
    results = [
        tollscape.run(tie_study(*factors), network=links, demand=trips((1, 2, 2700))).links.tail(5)
        for factors in ((9,), (0, 9))
    ]
    for flows in results:
        assert flows.flow_car.min() > 0
        share = flows.flow_truck.to_numpy()[:2] / flows.flow_car.to_numpy()[:2]
        assert share[0] == pytest.approx(share[1])
    assert results[1].flow_truck.to_numpy() == pytest.approx(results[0].flow_truck.to_numpy())


def test_a_small_study_gives_the_same_digits_whatever_its_baseline():
    document, links, demand = random_study(6)
    document["model"].update(EQUILIBRIUM)
    after_another = tollscape.run(document, network=links, demand=demand).scenarios[1]
    del document["scenarios"][0]
    alone = tollscape.run(document, network=links, demand=demand).scenarios[0]
    assert after_another["total_time_min"] == alone["total_time_min"]


@pytest.mark.parametrize("has_real_route", [False, True])
@pytest.mark.parametrize("origin", [1, 0])
def test_nobody_pays_to_drive_a_loop(origin, has_real_route):
    loop = [(1, 11, "ramp", 0.2, 0.5), (11, 12, "expressway", 1, 1), (12, 3, "ramp", 0.2, 0.5)]
    streets = [(0, 1, "arterial", 2, 4), (1, 2, "arterial", 10, 20), (3, 1, "arterial", 1.4, 3)]
    real = [(1, 21, "ramp", 0, 0), (21, 22, "expressway", 12, 28), (22, 2, "ramp", 0, 0)]
    result = tollscape.run(
        study({"base": 300}, {"type": "diversion"}),
        network=roads(*loop, *streets, *real * has_real_route),
        demand=trips((origin, 2, 1000)),
    )
    km = 10 if origin else 12
    share = expit(0.161 * km**-0.331 * (20 - 28 - 6) + 1.04 * np.log(km) - 5.117)
    assert result.scenarios[0]["revenue"] == pytest.approx(300_000 * share * has_real_route)


@pytest.mark.parametrize("change", ["slower", "removed", "added", "closed", "demand"])
@pytest.mark.parametrize("seed", range(2))
def test_a_warm_start_from_another_case_gives_the_cold_answer(seed, change, as_if_large):
    document, links, demand = congested(seed)
    links = links.assign(alpha=0.15)
    solver, scenarios = prepared(document, links, demand)
    baseline = solver.solve(scenarios[0].charges, SolveOptions())
    busiest = links.index[links.road_type != "connector"][seed::5]
    if change == "slower":
        links.loc[busiest, "time"] *= 1.5
    elif change == "removed":
        links = links.drop(busiest)
    elif change == "added":
        ends = {"from_node": [0, 1, 102], "to_node": [4, 0, 5], "link_id": [901, 902, 903]}
        links = pd.concat([links[:3].assign(**ends), links], ignore_index=True)
    elif change == "closed":
        links.loc[busiest, "closed_to"] = "car"
    else:
        demand = demand.assign(trips=1.2 * demand.trips)[3:]
    solver, scenarios = prepared(document, links, demand)
    flows = baseline.warm_start.path_costs.flows
    before = [slot_flows.vehicles.copy() for slot_flows in flows]
    cold, warm = (
        solver.solve(scenarios[0].charges, SolveOptions(), baseline=x) for x in (None, baseline)
    )
    assert warm.converged and cold.total_time_min != baseline.total_time_min
    for figure in ("total_time_min", "total_cost", "revenue", "trips_by_slot"):
        assert getattr(warm, figure) == pytest.approx(getattr(cold, figure), rel=1e-6)
    assert all(map(np.array_equal, before, (slot_flows.vehicles for slot_flows in flows)))


def test_a_warm_start_survives_a_new_road_that_nobody_takes(as_if_large):
    document, links, demand = congested(0, gap=1e-8)
    solver, scenarios = prepared(document, links, demand)
    baseline = solver.solve(scenarios[0].charges, SolveOptions())
    detour = links[:2].assign(from_node=[1, 0], to_node=[0, 2], link_id=[901, 902], time=999)
    solver, scenarios = prepared(document, pd.concat([detour, links], ignore_index=True), demand)
    solution = solver.solve(scenarios[0].charges, SolveOptions(), baseline=baseline)
    assert solution.iterations == 1
    assert solution.total_time_min == pytest.approx(baseline.total_time_min, rel=1e-11)


@pytest.mark.parametrize("kind", ["equilibrium", "diversion"])
def test_the_engines_and_thread_counts_agree_to_the_digit(kind, monkeypatch):
    flows = []
    for kernels, threads in (("numpy", "1"), ("numba", "3")):
        monkeypatch.setenv("TOLLSCAPE_KERNELS", kernels)
        monkeypatch.setenv("TOLLSCAPE_THREADS", threads)
        solver, scenarios = prepared(*congested(6, kind, gap=1e-6))
        flows.append(solver.solve(scenarios[0].charges, SolveOptions()).link_flow)
    assert np.array_equal(*flows)


@pytest.mark.parametrize("seed", [3, 4, 6, 7])
def test_the_estimate_of_error_covers_the_true_one(seed):
    solver, scenarios = prepared(*congested(seed))
    options = SolveOptions()
    exact = solver.solve(scenarios[0].charges, options)
    for gap in (0.3, 1e-2, 1e-4):
        rough = solver.solve(scenarios[0].charges, replace(options, gap=gap))
        assert abs(rough.total_time_min - exact.total_time_min) <= rough.error_min + 1e-4
        assert abs(rough.total_cost_min - exact.total_cost_min) <= rough.error_min + 1e-4


@pytest.mark.parametrize(("gap", "factor", "warns"), [(0.1, 1.001, 1), (0.1, 1, 0), (1e-9, 1.1, 0)])
def test_a_change_within_the_gaps_is_warned_of(gap, factor, warns):
    document, links, demand = congested(6, gap=gap)
    document["scenarios"][1]["tariff"] = document["scenarios"][0]["tariff"] | {"factor": factor}
    warnings = tollscape.run(document, network=links, demand=demand).warnings
    assert sum("their gaps alone" in warning for warning in warnings) == warns
