"""What must hold on any network, for every model and both engines. The networks are seeded."""

from copy import deepcopy

import numpy as np
import pandas as pd
import pytest
from builders import roads, study, trips
from pytest import approx

import tollscape

MODELS = ["logit", "equilibrium", "diversion", "incremental", "system_optimum", "commute"]
MONEY = ["revenue", "time_benefit", "surplus_change"]
PHYSICAL = ["total_time_min", "total_distance_km", "expressway_entries", "co2_kg"]


@pytest.fixture
def seed(kernels):
    """Each engine gets a different network."""
    return ["numpy", "numba"].index(kernels)


def corridor(model, seed, unit=1.0):
    """Two origins, whose trips take an expressway, a tolled street or a free one.

    `unit` multiplies every amount of money.
    """
    rng = np.random.default_rng(seed)
    links = roads(
        (1, 2, "arterial", 16, rng.uniform(24, 28)),
        (1, 2, "arterial", 14, rng.uniform(20, 23)),
        (1, 11, "ramp", 0.5, 1),
        (11, 12, "expressway", 15, rng.uniform(13, 16)),
        (12, 2, "ramp", 0.5, 1),
        (3, 1, "arterial", 3, 4),
        capacity=rng.uniform(500, 900, 6),
        alpha=0.5,
        beta=2,
        toll=[0, 70 * unit, 0, 0, 0, 0],
    )
    car = {"value_of_time": 50 * unit, "value_of_time_sigma": 0.5, "segments": 2}
    truck = {"value_of_time": 110 * unit, "pce": 2, "demand": {"scale": 0.2}}
    document = study(
        model={"type": model, "gap": 1e-5 if model == "commute" else 1e-8},
        classes=[{"name": "car", **car}, {"name": "truck", **truck}],
        scenarios=[
            {"name": name, "tariff": {"base": base * unit, "link_factor": factor}}
            for name, base, factor in (("low", 150, 0.5), ("middle", 260, 1), ("high", 420, 3))
        ],
    )
    if model == "commute":
        document["model"] |= {"start": "07:00", "end": "09:00", "step_min": 10}
    return document, links, trips((1, 2, rng.uniform(600, 900)), (3, 2, rng.uniform(200, 400)))


def summary(document, links, demand):
    result = tollscape.run(document, network=links, demand=demand)
    assert result.converged
    return result.summary[PHYSICAL + MONEY]


def assert_same(actual, expected, rel=1e-4):
    for column in expected:
        # A benefit is a small difference between totals that are each within the gap.
        scale = expected["revenue" if column in MONEY else column].max()
        assert list(actual[column]) == approx(list(expected[column]), abs=rel * scale), column


@pytest.mark.parametrize("model", ["equilibrium", "incremental", "system_optimum"])
def test_welfare_is_the_time_benefit_where_only_time_and_tolls_count(model, seed):
    document, links, demand = corridor(model, seed)
    if model == "incremental":  # no expressway, and so no diversion curve
        links["road_type"] = "arterial"
    totals = summary(document, links, demand)
    welfare = totals["surplus_change"] + totals["revenue"] - totals["revenue"].iloc[0]
    assert list(welfare) == approx(list(totals["time_benefit"]), abs=1e-4 * totals["revenue"].max())


@pytest.mark.parametrize("model", MODELS)
def test_a_toll_that_nobody_can_avoid_is_a_transfer(model, seed):
    """This is the identity for models in which travellers also have tastes."""
    document, links, demand = corridor(model, seed)
    links["toll"] = [0, 0, 0, 0, 0, 100]
    for scenario in document["scenarios"]:
        scenario["tariff"]["base"] = 200
    totals = summary(document, links, demand)
    added = totals["revenue"] - totals["revenue"].iloc[0]
    assert added.iloc[-1] == approx(2.5 * 100 * 1.2 * demand["trips"][1], rel=1e-3)
    assert_same(totals, totals.assign(surplus_change=-added, time_benefit=0.0))


@pytest.mark.parametrize("model", MODELS)
def test_the_order_of_scenarios_does_not_matter(model, seed):
    document, links, demand = corridor(model, seed)
    expected, (baseline, *others) = summary(document, links, demand), document["scenarios"]
    actual = summary({**document, "scenarios": [baseline, *others[::-1]]}, links, demand)
    assert_same(actual.loc[expected.index], expected)


@pytest.mark.parametrize("model", MODELS)
def test_splitting_a_link_changes_nothing(model, seed):
    document, links, demand = corridor(model, seed)
    share, street = np.random.default_rng(seed).uniform(0.05, 0.95), links.iloc[[1]]
    first, second = (
        street.assign(**{name: x * street[name] for name in ("length", "time", "toll")}, **end)
        for x, end in ((share, {"to_node": 9}), (1 - share, {"from_node": 9}))
    )
    if model == "commute":  # one bottleneck stays one
        second["capacity"] = 1e6
    split = pd.concat([links.drop(1), first, second], ignore_index=True)
    assert_same(summary(document, split, demand), summary(document, links, demand))


@pytest.mark.parametrize("model", MODELS)
def test_splitting_a_class_changes_nothing(model, seed):
    document, links, demand = corridor(model, seed)
    split, share = deepcopy(document), np.random.default_rng(seed).uniform(0.1, 0.9)
    car = split["classes"].pop(0)
    for name, scale in (("a", share), ("b", 1 - share)):
        split["classes"].append({**car, "name": name, "demand": {"scale": scale}})
    assert_same(summary(split, links, demand), summary(document, links, demand))


@pytest.mark.parametrize("model", [x for x in MODELS if x != "system_optimum"])
def test_segments_are_the_same_as_classes(model, seed):
    document, links, demand = corridor(model, seed)
    split = deepcopy(document)
    del split["classes"][0]
    for name, value in (("low", 30.853753872598688), ("high", 69.14624612740131)):
        split["classes"].append({"name": name, "value_of_time": value, "demand": {"scale": 0.5}})
    assert_same(summary(split, links, demand), summary(document, links, demand))


@pytest.mark.parametrize("model", MODELS)
def test_the_unit_of_money_only_scales_the_money(model, seed):
    actual = summary(*corridor(model, seed, unit=1 / 150))
    actual[MONEY] *= 150
    assert_same(actual, summary(*corridor(model, seed)))
