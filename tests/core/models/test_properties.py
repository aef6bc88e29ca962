"""Seeded random networks, against the route-listing oracle and against invariants."""

import numpy as np
import pandas as pd
import pytest
from builders import random_study
from oracle import Oracle

import tollscape
from tollscape.core.models import legs
from tollscape.core.models.logit import dial, paths
from tollscape.core.network import contraction

FLOWS = ["flow_car", "flow_truck"]
TOTALS = ["total_time_min", "revenue", "expressway_entries", "reentries", "trips_assigned"]


def run(document, links, demand):
    result = tollscape.run(document, network=links, demand=demand)
    assert result.converged
    return result


def flows(result):
    return result.links.sort_values(["scenario", "link_id", "slot"])[FLOWS].to_numpy()


def with_instant_links(links, seed):
    return links.assign(
        time=links.time.mask(np.random.default_rng(seed).random(len(links)) < 0.3, 0)
    )


@pytest.mark.parametrize("seed", range(24))
def test_agrees_with_listing_every_route(seed):
    document, links, demand = random_study(seed)
    result, oracle, costs = run(document, links, demand), Oracle(document, links, demand), []
    for scenario, totals in zip(document["scenarios"], result.scenarios):
        flow, total = oracle.solve(scenario["tariff"])
        ours = result.links[result.links.scenario == scenario["name"]][FLOWS].to_numpy()
        assert ours == pytest.approx(flow.transpose(0, 2, 1).reshape(-1, 2), abs=1e-5)
        for key in [*TOTALS, "route_set_gap"]:
            assert totals[key] == pytest.approx(total[key], rel=1e-7, abs=1e-7), key
        costs.append(total["cost"])
        assert totals["surplus_change_min"] == pytest.approx(costs[0] - costs[-1], abs=1e-3)
    pairs = result.ramp_pairs
    assert dict(zip(zip(pairs.entry, pairs.exit), pairs.distance_km)) == pytest.approx(oracle.km)


@pytest.mark.parametrize("seed", range(100, 120))
def test_flow_is_conserved_and_every_trip_is_counted(seed):
    document, links, demand = random_study(seed)
    result = run(document, with_instant_links(links, seed), demand)
    for totals in result.scenarios:
        counted = totals["trips_assigned"] + totals["trips_intrazonal"] + totals["trips_unassigned"]
        assert counted == pytest.approx(1.3 * demand.trips.sum(), rel=1e-12)
        assert totals["trips_unassigned"] == pytest.approx(result.unassigned.trips.sum())
    base = result.links.query("scenario == 'base'")
    for name, scale in (("car", 1), ("truck", 0.3)):
        lost = result.unassigned[result.unassigned["class"] == name]
        balance = pd.concat(
            [
                base.groupby("from_node")[f"flow_{name}"].sum(),
                -base.groupby("to_node")[f"flow_{name}"].sum(),
                -scale * demand.groupby("origin").trips.sum(),
                scale * demand.groupby("destination").trips.sum(),
                lost.groupby("origin").trips.sum(),
                -lost.groupby("destination").trips.sum(),
            ]
        )
        assert balance.groupby(level=0).sum().abs().max() < 1e-8


@pytest.mark.parametrize("seed", range(200, 216))
def test_the_order_of_links_and_trips_does_not_matter(seed):
    document, links, demand = random_study(seed)
    links = with_instant_links(links, seed)
    shuffled = (table.sample(frac=1, random_state=seed) for table in (links, demand))
    assert flows(run(document, *shuffled)) == pytest.approx(
        flows(run(document, links, demand)), abs=1e-5
    )


@pytest.mark.parametrize("seed", range(300, 306))
@pytest.mark.parametrize(
    "settings",
    [
        [(paths, "_SAFE_SUMS", (1, 0))],
        [(legs, "_CANDIDATES_PER_GROUP", 0), (dial, "_LINKS_PER_DAG", 0)],
        [(contraction, "_CORE_VERTICES", 3)],
        [(contraction, "_MAX_CORE_VERTICES", 0)],
    ],
    ids=["in logarithms", "one root at a time", "with shortcuts", "with no hierarchy"],
)
def test_the_way_of_sweeping_does_not_matter(seed, settings, monkeypatch):
    monkeypatch.setenv("TOLLSCAPE_KERNELS", "numpy")
    usual = flows(run(*random_study(seed)))
    for setting in settings:
        monkeypatch.setattr(*setting)
    assert flows(run(*random_study(seed))) == pytest.approx(usual, abs=1e-5)


@pytest.mark.parametrize("seed", range(306, 310))
@pytest.mark.parametrize("limit", ["_MAX_CORE_VERTICES", "_MAX_VERTICES"])
def test_an_equilibrium_is_the_same_with_no_hierarchy(seed, limit, monkeypatch):
    document, links, demand = random_study(seed)
    document["model"] = {"type": "equilibrium", "gap": 1e-10}
    usual = run(document, links, demand).summary.total_time_min.to_numpy()
    monkeypatch.setattr(contraction, "_MAX_CORE_VERTICES", 0)
    monkeypatch.setattr(contraction, limit, 0)
    assert run(document, links, demand).summary.total_time_min.to_numpy() == pytest.approx(usual)


@pytest.mark.parametrize("seed", range(400, 412))
def test_converges_far_over_capacity(seed):
    document, links, demand = random_study(seed)
    document["model"]["gap"] = 1e-8
    result = run(document, links, demand.assign(trips=3 * demand.trips))
    assert result.links.vc.max() > 1.3
