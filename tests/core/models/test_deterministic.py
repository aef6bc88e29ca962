"""Equilibrium, diversion, incremental and system optimum, with and without numba."""

import json
import math

import numpy as np
import pandas as pd
import pytest
from builders import (
    CASES,
    SHARED_DATA,
    needs_shared_data,
    problems_of,
    random_study,
    roads,
    study,
    trips,
    two_routes,
)
from oracle import Oracle
from scipy.integrate import quad
from scipy.optimize import brentq, minimize_scalar
from scipy.special import expit, logsumexp, softmax
from scipy.stats import lognorm

import tollscape
from tollscape.cli import main

QV = {"type": "qv", "points": [[0.3, 1], [1, 0.5], [1.6, 0.1]]}
DAVIDSON = {"type": "davidson", "j": 0.3}
FACTORS = {
    "qv": lambda v: 1 / np.interp(v, [0.3, 1, 1.6], [1, 0.5, 0.1]),
    "davidson": lambda v: 1 + 0.3 * v / (1 - v) if v < 0.95 else 6.7 + 120 * (v - 0.95),
}


@pytest.fixture(params=["numba", "numpy"])
def kernels(request, monkeypatch):
    monkeypatch.setenv("TOLLSCAPE_KERNELS", request.param)
    return request.param


def entries(links, total, tariff, model, **keys):
    result = tollscape.run(study(tariff, model, **keys), network=links, demand=trips((1, 2, total)))
    assert result.converged
    return result.scenarios[0]["expressway_entries"]


@pytest.mark.parametrize("name", ["equilibrium", "diversion", "incremental", "system-optimum"])
def test_two_routes(name, kernels):
    result = tollscape.run(CASES / "two-routes" / f"{name}.json")
    (expected,) = json.loads((CASES / "two-routes" / f"{name}.expected.json").read_text())[
        "scenarios"
    ]
    for key in ("total_time_min", "expressway_entries", "trips_assigned"):
        assert result.scenarios[0][key] == pytest.approx(expected[key], rel=1e-5)
    assert result.converged
    assert result.scenarios[0]["is_equilibrium"] == (name != "incremental")
    assert any("not an equilibrium" in w for w in result.warnings) == (name == "incremental")


@pytest.mark.parametrize("kind", ["equilibrium", "diversion"])
@pytest.mark.parametrize("seed", range(12))
def test_wardrop_and_the_shares_against_a_list_of_all_routes(seed, kind, kernels):
    document, links, demand = random_study(seed)
    gap, tolerance = 1e-11, 1e-8
    document["model"].update(type=kind, gap=gap, d=2.0)
    result = tollscape.run(document, network=links, demand=demand)
    assert result.converged
    oracle, totals = Oracle(document, links, demand), result.scenarios[1]
    rows = result.links.query("scenario == 'peak'")
    link_min = rows.time_min.to_numpy().reshape(-1, 2) + oracle.distance_min[:, None]
    by_slot, users = np.zeros(2), 0.0
    for vehicle_class in document["classes"]:
        name, tariff = vehicle_class["name"], document["scenarios"][1]["tariff"]
        least_total = 0.0
        for od, trips_made in oracle.demand.items():
            cost = oracle.cheapest_listed(od, vehicle_class, tariff, link_min)  # [slot, kind]
            if not np.isfinite(cost).any():
                continue
            if kind == "diversion":
                km = oracle.shortest_km(od)
                theta, psi = 0.161 * km**-0.331, -1.04 * math.log(km) + 2.0
                utility = -theta * cost - [0, psi]
                share, slot_min = softmax(utility, axis=1), -logsumexp(utility, axis=1) / theta
            else:
                share, slot_min = np.eye(2)[cost.argmin(axis=1)], cost.min(axis=1)
            vehicles = (
                trips_made
                * vehicle_class["demand"]["scale"]
                * softmax(-0.03 * (slot_min + np.array([0, 15])))
            )
            least_total += vehicles @ (share * np.where(share > 0, cost, 0)).sum(axis=1)
            by_slot, users = by_slot + vehicles, users + vehicles @ share[:, 1]
        # Only if every route in use is a cheapest one can the class pay no more than this.
        flow, pairs = (
            rows[f"flow_{name}"].to_numpy().reshape(-1, 2),
            result.ramp_pairs.query("scenario == 'peak'"),
        )
        money = (
            pairs[f"flow_{name}"] @ pairs[f"toll_{name}"]
            + (flow * oracle.prices(tariff, name)[1]).sum()
        )
        paid = (flow * link_min).sum() + money / vehicle_class["value_of_time"]
        assert paid == pytest.approx(least_total, rel=tolerance)
    assert totals["trips_by_slot"] == pytest.approx(by_slot, rel=tolerance)
    if kind == "diversion":
        assert totals["expressway_entries"] - totals["reentries"] == pytest.approx(
            users, abs=tolerance * by_slot.sum()
        )


@pytest.mark.parametrize("total", [900, 1800, 2600])
@pytest.mark.parametrize("curve", [QV, DAVIDSON], ids=lambda curve: curve["type"])
@pytest.mark.parametrize("kind", ["equilibrium", "logit"])
def test_other_delay_curves_by_road_type(kind, curve, total, kernels):
    def saving(tolled):
        surface_min = 30 * (1 + 0.48 * ((total - tolled) / 1000) ** 2.82)
        return surface_min - 20 * FACTORS[curve["type"]](tolled / 1000) - 2

    balance = saving if kind == "equilibrium" else lambda x: x - total * expit(0.5 * saving(x))
    model = {"type": kind, "delay": {"expressway": curve}}
    assert entries(two_routes(alpha=0.48), total, {"base": 100}, model) == pytest.approx(
        brentq(balance, 0, total)
    )


@pytest.mark.parametrize("total", [900, 1700, 2600])
def test_the_system_optimum_has_the_least_time_and_its_tolls_bring_it_about(total, kernels):
    def total_min(x):
        return 20 * x * FACTORS["davidson"](x / 1000) + 30 * (total - x) * FACTORS["davidson"](
            (total - x) / 1000
        )

    delay = {"expressway": DAVIDSON, "arterial": DAVIDSON}
    document = study({"base": 9000}, {"type": "system_optimum", "delay": delay})
    links = tollscape.run(document, network=two_routes(), demand=trips((1, 2, total))).links
    best = minimize_scalar(
        total_min, bounds=(0, total), method="bounded", options={"xatol": 1e-7}
    ).x
    assert links.flow_car[2] == pytest.approx(best)
    priced = two_routes(toll=list(50 * links.marginal_toll_min))
    assert entries(priced, total, {}, {"type": "equilibrium", "delay": delay}) == pytest.approx(
        best
    )


def test_qv_is_refused_where_it_cannot_work():
    assert (
        "needs a smooth curve"
        in problems_of(study(model={"type": "system_optimum", "delay": {"ramp": QV}}))[0]
    )
    rising = {"type": "qv", "points": [[0.5, 0.5], [1, 0.8]]}
    assert "a QV curve needs" in problems_of(study(model={"delay": {"ramp": rising}}))[0]


def test_braess_paradox(kernels):
    links = roads(
        *[
            (a, b, "arterial", 1, t)
            for a, b, t in ((1, 3, 1e-9), (3, 2, 45), (1, 4, 45), (4, 2, 1e-9), (3, 4, 0))
        ],
        alpha=[1e10, 0, 0, 1e10, 0],
        beta=1,
    )
    for count, minutes in ((5, 80), (4, 65)):
        result = tollscape.run(
            study(model={"type": "equilibrium"}), network=links[:count], demand=trips((1, 2, 4000))
        )
        assert result.scenarios[0]["total_time_min"] == pytest.approx(4000 * minutes)


@pytest.mark.parametrize("kind", ["logit", "equilibrium", "diversion", "incremental"])
def test_a_spread_of_the_value_of_time(kind, kernels):
    spread = lognorm(0.6, scale=50 * math.exp(-0.18))  # its mean is 50
    limits = spread.ppf(np.linspace(0, 1, 9))
    values = np.array(
        [8 * quad(lambda v: v * spread.pdf(v), *ends)[0] for ends in zip(limits, limits[1:])]
    )
    saving = 10 - 550 / values
    diverted = expit(0.161 * 15**-0.331 * saving + 1.04 * math.log(15) - 5.117)
    share = {"logit": expit(0.5 * saving), "equilibrium": saving > 0}.get(kind, diverted)
    classes = [{"name": "car", "value_of_time": 50, "value_of_time_sigma": 0.6, "segments": 8}]
    assert entries(
        two_routes(), 800, {"base": 550}, {"type": kind}, classes=classes
    ) == pytest.approx(800 * share.mean())


@pytest.mark.parametrize("kind", ["equilibrium", "diversion", "incremental", "system_optimum"])
@pytest.mark.parametrize("demand", [[(1, 2, 9), (2, 1, 5), (1, 1, 2)], [(2, 1, 5)], [(1, 2, 0)]])
def test_no_trip_is_lost(kind, demand, kernels):
    slots = [{"name": "am"}, {"name": "pm"}]
    result = tollscape.run(
        study(model={"type": kind}, slots=slots), network=two_routes(), demand=trips(*demand)
    )
    expected = {(o, d): q for o, d, q in demand}
    counted = [
        result.scenarios[0][f"trips_{what}"] for what in ("assigned", "unassigned", "intrazonal")
    ]
    assert counted == pytest.approx([expected.get(od, 0) for od in ((1, 2), (2, 1), (1, 1))])


@needs_shared_data
@pytest.mark.parametrize("name", ["SiouxFalls", "Anaheim", "ChicagoSketch"])
def test_the_standard_networks_reach_their_best_known_flows(name, tmp_path):
    per_mile = 0.04 * (name == "ChicagoSketch")
    main(
        [
            "import",
            str(SHARED_DATA / f"tntp/{name}_net.tntp"),
            "--out",
            str(tmp_path),
            f"--distance-factor={per_mile}",
        ]
    )
    document = json.loads((tmp_path / "study.json").read_text())
    document["model"]["gap"] = 1e-10
    (tmp_path / "study.json").write_text(json.dumps(document))
    result, links = tollscape.run(tmp_path / "study.json"), pd.read_csv(tmp_path / "links.csv")
    flow, best = (
        result.links.flow_car,
        pd.read_csv(SHARED_DATA / f"tntp/{name}_flow.tntp", sep=r"\s+"),
    )
    assert result.scenarios[0]["gap"] <= 1e-10
    assert (flow - best.Volume)[links.time * links.alpha > 0].abs().max() < 0.1
    if per_mile:
        delay = links.alpha / (links.beta + 1) * (flow / links.capacity) ** links.beta
        objective = flow @ (links.time * (1 + delay) + per_mile * links.length)
        assert objective == pytest.approx(17_313_018.7387477, rel=1e-9)


@needs_shared_data
@pytest.mark.parametrize(
    ("kind", "gap"),
    [("equilibrium", 1e-3), ("diversion", 1e-5), ("incremental", 1), ("system_optimum", 1e-2)],
)
def test_tucson_runs_under_each_model(kind, gap, monkeypatch):
    monkeypatch.chdir(SHARED_DATA / "tucson")
    document = json.loads((SHARED_DATA / "tucson/study.json").read_text())
    document["model"].update(type=kind, gap=gap)
    # One model takes all slots. The others take the peak alone, at about its load.
    share = 1.0 if kind == "equilibrium" else 0.4
    if share < 1:
        document["slots"] = document["slots"][1:2]
        for vehicle_class in document["classes"]:
            vehicle_class["demand"]["scale"] *= share
    totals = tollscape.run({**document, "scenarios": document["scenarios"][:1]}).scenarios[0]
    assert totals["gap"] <= gap
    assert totals["trips_assigned"] == pytest.approx(696_429 * share, abs=1e-3)
    assert totals["revenue"] > 0


@pytest.mark.parametrize("kind", ["equilibrium", "diversion", "system_optimum"])
def test_davidson_curves_far_over_capacity_converge(kind):
    document, links, demand = random_study(1)
    delay = dict.fromkeys(("arterial", "expressway", "ramp"), DAVIDSON)
    document["model"].update(type=kind, gap=1e-8, delay=delay)
    result = tollscape.run(document, network=links, demand=demand.assign(trips=3 * demand.trips))
    assert result.converged and result.links.vc.max() > 1.3


def test_trips_do_not_swing_between_slots_at_the_knee_of_a_curve():
    slots = [{"name": "a"}, {"name": "b", "constant_min": 5}]
    classes = [{"name": "car", "value_of_time": 50}, {"name": "bus", "value_of_time": 90, "pce": 2}]
    model = {"type": "system_optimum", "delay": {"arterial": DAVIDSON}, "max_iterations": 100}
    for total in range(400, 700, 20):
        document = study(model=model, slots=slots, classes=classes)
        links = roads((1, 2, "arterial", 1, 30))
        assert tollscape.run(document, network=links, demand=trips((1, 2, total))).converged
