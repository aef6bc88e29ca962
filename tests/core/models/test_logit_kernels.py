"""The compiled logit kernels against the NumPy ones, and what both tell of single OD pairs."""

import numpy as np
import pytest
from builders import SHARED_DATA, needs_shared_data, random_study
from oracle import Oracle

from tollscape.core.base.about import RESOURCES
from tollscape.core.base.errors import Findings
from tollscape.core.base.progress import Monitor
from tollscape.core.models.logit import paths
from tollscape.core.network import contraction
from tollscape.core.solving.prepare import prepare
from tollscape.core.solving.scenarios import solve_scenarios
from tollscape.core.study.given import given_study

pytest.importorskip("numba")


def prepared(document, links=None, demand=None):
    return prepare(given_study(document, links, None, demand), Findings(), Monitor())


def solve(scenarios, monkeypatch, kernels, threads=2):
    monkeypatch.setenv("TOLLSCAPE_KERNELS", kernels)
    monkeypatch.setenv("TOLLSCAPE_THREADS", str(threads))
    return solve_scenarios(scenarios, Monitor())[-1].solution


def assert_same(first, second, within):
    for name in ("link_flow", "pair_flow", "trips_by_slot", "reentries", "total_cost_min"):
        ours, theirs = getattr(first, name), getattr(second, name)
        assert np.abs(ours - theirs).max(initial=0) <= within * np.abs(theirs).max(initial=1), name
    assert first.route_set_gap == pytest.approx(second.route_set_gap, abs=within)
    assert (first.is_assigned == second.is_assigned).all()


@pytest.mark.parametrize("seed", range(500, 540))
def test_both_back_ends_agree(seed, monkeypatch):
    document, links, demand = random_study(seed)
    document["model"]["gap"] = 1e-12
    if seed % 2:
        links = links.assign(time=links.time.mask(np.arange(len(links)) % 3 == seed % 3, 0))
    if seed % 3 == 0:
        monkeypatch.setattr(contraction, "_CORE_VERTICES", 3)
    scenarios = prepared(document, links, demand)
    plain = solve(scenarios, monkeypatch, "numpy")
    if seed % 5 == 0:
        monkeypatch.setattr(paths, "_SAFE_SUMS", (1, 0))  # all in logarithms
    assert_same(solve(scenarios, monkeypatch, "numba"), plain, 1e-9)


@pytest.mark.parametrize(
    "path",
    [
        RESOURCES / "examples" / "bay-city" / "study.json",
        pytest.param(SHARED_DATA / "tucson" / "study.json", marks=needs_shared_data),
    ],
    ids=["bay-city", "tucson"],
)
def test_a_city_does_not_depend_on_the_back_end_or_the_threads(path, monkeypatch):
    scenarios = prepared(path)[:1]
    compiled = solve(scenarios, monkeypatch, "numba", threads=3)
    assert_same(solve(scenarios, monkeypatch, "numba", threads=1), compiled, 1e-11)
    assert_same(solve(scenarios, monkeypatch, "numpy"), compiled, 1e-9)


@pytest.mark.parametrize("seed", range(600, 606))
def test_tolls_entries_and_selected_links_agree_with_the_listed_routes(seed, kernels):
    document, links, demand = random_study(seed)
    scenarios = prepared(document, links, demand)
    selected = np.random.default_rng(seed).choice(len(links), 4, replace=False)
    solution = solve_scenarios(scenarios, Monitor(), selected_links=lambda _: selected)[1].solution
    trips, travel = scenarios[0].case.trips, solution.travel
    pairs = list(zip(*(trips.zone_id[x].astype(int) for x in (trips.origin, trips.destination))))
    paid, tolled, passing = np.zeros((3, *travel.trips.shape))
    by_entries, through = np.zeros_like(travel.trips_by_entries), np.zeros_like(solution.link_flow)
    listed = Oracle(document, links, demand).route_flows(document["scenarios"][1]["tariff"])
    for index, od, uses, money, entries, flow in listed:
        cell, passes = (pairs.index(od), index), uses[:, selected].sum(axis=1)
        paid[cell], tolled[cell] = (flow * money).sum(axis=0), (entries > 0) @ flow
        passing[cell] = passes @ flow
        through[:, index] += uses.T @ (passes[:, None] * flow)
        np.add.at(by_entries[:, index], entries, flow)
    for ours, theirs in [
        (travel.toll_paid, paid),
        (travel.tolled_trips, tolled),
        (travel.trips_by_entries, by_entries),
        (solution.selection.od_flow, passing),
        (solution.selection.link_flow, through),
    ]:
        assert ours == pytest.approx(theirs, rel=1e-6, abs=1e-5)
