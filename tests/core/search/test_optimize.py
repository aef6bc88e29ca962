"""The search for tolls, against the published case, closed forms and brute force."""

import itertools
import json
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
from builders import CASES, study, trips, two_routes
from processes import KILL, KILLED
from scipy.special import lambertw
from searches import BASES, LUO, RING, best, ring

import tollscape
from tollscape.cli import main
from tollscape.core.study.optimize import Redemption


def one_road(optimize, tariff=None, links=None, demand=1000, **keys):
    links = two_routes() if links is None else links
    document = study(tariff, optimize=optimize, **keys)
    return tollscape.optimize(document, network=links, demand=trips((1, 2, demand)))


@pytest.fixture(scope="module")
def journal(tmp_path_factory):
    return tmp_path_factory.mktemp("journal")


def test_the_ring_radial_optimum(tmp_path, capsys):
    assert main(["optimize", str(RING / "optimize.json"), "--out", str(tmp_path)]) == 0
    baseline, optimum = json.loads((tmp_path / "summary.json").read_text())["scenarios"]
    expected = json.loads((RING / "optimize.expected.json").read_text())["scenarios"][0]
    assert (baseline["name"], optimum["name"]) == ("base", "optimum")
    assert optimum["revenue"] >= 40_000_000
    assert optimum["total_time_min"] <= 2_665_600
    assert optimum["total_time_min"] == pytest.approx(expected["total_time_min"], rel=2e-6)
    assert optimum["tariff"]["base"] == pytest.approx([543, 633, 574], abs=2)
    assert "The best tariff found" in capsys.readouterr().out
    first = pd.read_csv(tmp_path / "search.csv").iloc[0]
    for figure in ("total_time_min", "revenue", "co2_kg", "surplus_change"):
        assert first[figure] == pytest.approx(optimum[figure], rel=1e-8)
    again = tollscape.run(tmp_path / "study-as-run.json").scenarios[1]
    assert again["revenue"] == pytest.approx(optimum["revenue"], rel=1e-7)


@pytest.mark.parametrize(
    ("objective", "limits", "winner"),
    [
        ("total_time", {}, [0, 0, 0]),
        ("revenue", {}, [900, 900, 900]),
        ("total_time", {"min_revenue_share": 0.9}, [700, 700, 500]),
    ],
)
def test_the_winners_of_luos_patterns(objective, limits, winner, journal):
    keys = {**LUO, "objective": objective, "constraints": {**LUO["constraints"], **limits}}
    result = tollscape.optimize(ring(**keys), journal=journal)
    assert (len(result.tables["search"]), best(result)) == (55, winner)
    assert any("at the upper bound" in text for text in result.warnings) == (900 in winner)


def test_a_grid_ranks_and_gives_reasons_and_its_frontier(journal):
    limits = {**LUO["constraints"], "min_revenue": 40_000_000}
    result = tollscape.optimize(
        ring(**{**LUO, "constraints": limits, "frontier": {}}), journal=journal
    )
    table = result.tables["search"]
    assert table.total_time_min[0] == pytest.approx(2_705_135, abs=1)
    assert (table.feasible == (table.revenue >= 40_000_000)).all()
    assert table.feasible.is_monotonic_decreasing
    assert table[table.feasible].total_time_min.is_monotonic_increasing
    assert (
        table.reason.iloc[-1] == "min_revenue: the revenue is 0, which is 100.00% under 40,000,000"
    )
    unbeaten = [
        row.revenue
        for row in table.itertuples()
        if not ((table.revenue > row.revenue) & (table.total_time_min <= row.total_time_min)).any()
    ]
    assert list(result.tables["frontier"].revenue) == sorted(unbeaten)


def test_redemption():
    assert Redemption(18e9, 72, 0.04, 45, 0.17).revenue == pytest.approx(29_132_012, abs=1)
    assert Redemption(365, 10, 0, 5, 0.5).revenue == pytest.approx(1)
    road = {"cost_per_km": 365e5, "route_km": 1, "interest": 0, "years": 1, "share_of_day": 1}
    search = {"objective": "surplus", "variables": {"base": {"min": 0, "max": 400}}}
    result = one_road({**search, "constraints": {"redemption": road}})
    assert 100_000 <= result.scenarios[1]["revenue"] < 100_001


def test_the_monopoly_toll_of_a_logit_choice():
    result = one_road({"objective": "revenue", "variables": {"base": {"min": 0, "max": 2000}}})
    assert best(result, ["base"]) == pytest.approx([100 * (1 + lambertw(np.exp(4)).real)], abs=0.5)


@pytest.mark.parametrize(
    ("kind", "objective"), [("logit", "welfare"), ("equilibrium", "total_time")]
)
def test_the_best_toll_is_the_marginal_cost(kind, objective):
    links = two_routes(alpha=[0, 0, 1, 0], beta=1)  # 20 + 0.02 x minutes, against 30
    search = {"objective": objective, "variables": {"base": {"min": 0, "max": 450}}}
    result = one_road(search, {"base": 100}, links, model={"type": kind})
    (toll,) = best(result, ["base"])
    assert toll == pytest.approx(50 * 0.02 * result.scenarios[1]["expressway_entries"], abs=1.5)


@pytest.mark.parametrize("kind", ["equilibrium", "diversion", "incremental", "system_optimum"])
def test_a_grid_works_with_every_static_model(kind):
    links, levels = two_routes(alpha=0.48), [0, 200, 400, 800]
    search = {"objective": "revenue", "method": "grid", "variables": {"base": {"levels": levels}}}
    table = one_road(search, links=links, model={"type": kind}).tables["search"].sort_values("base")
    scenarios = [{"name": str(toll), "tariff": {"base": toll}} for toll in levels]
    plain = tollscape.run(
        study(model={"type": kind}, scenarios=scenarios), network=links, demand=trips((1, 2, 1000))
    )
    for figure in ("revenue", "total_time_min", "surplus_change"):
        assert list(table[figure]) == pytest.approx(list(plain.summary[figure]), rel=1e-6, abs=1e-3)


def test_a_rounded_tariff_is_the_best_of_its_neighbours_and_keeps_the_floor():
    variables = {"base": {"min": 0, "max": 900, "step": 10}}
    result = tollscape.optimize(ring(variables=variables, starts=1))
    assert result.scenarios[1]["revenue"] >= 40_000_000
    near = {"base": {"min": [530, 620, 560], "max": [560, 650, 590], "step": 10}}
    assert best(result) == best(tollscape.optimize(ring(variables=near, method="grid")))


def test_a_tariff_that_rounds_its_tolls_keeps_the_floor():
    search = {
        "objective": "surplus",
        "variables": {"per_km": {"min": 0, "max": 20}},
        "constraints": {"min_revenue": 101_000},
    }
    result = one_road(search, {"round_to": 10})
    assert list(result.ramp_pairs.toll_car) == [0, 110]


def test_the_expressway_is_held_to_its_limit_in_order():
    limits = {"max_vc": 0.6, "order": [["late", "early"]]}
    variables = {"base": {"min": 0, "max": 2500}}
    result = tollscape.optimize(
        ring(objective="surplus", variables=variables, constraints=limits, starts=1)
    )
    links = result.links.query("scenario == 'optimum' and road_type == 'expressway'")
    early, peak, late = best(result)
    assert 0.5999 < links.vc.max() <= 0.6
    assert late == pytest.approx(early) and late <= early < peak


def test_an_impossible_floor_tells_how_close_it_came(tmp_path, capsys):
    path = tmp_path / "study.json"
    path.write_text(json.dumps(ring(constraints={"min_revenue": 60e6}, starts=1)))
    assert main(["optimize", str(path), "--out", str(tmp_path / "out")]) == 3
    closest = json.loads((tmp_path / "out" / "summary.json").read_text())["scenarios"][1]
    greatest = tollscape.optimize(ring(objective="revenue", constraints={}, starts=1)).scenarios[1]
    assert closest["name"] == "closest"
    assert closest["revenue"] == pytest.approx(greatest["revenue"], rel=1e-5)
    assert f"min_revenue: the revenue is {closest['revenue']:,.0f}" in capsys.readouterr().err


def test_the_frontier_beats_the_grid_and_the_sweep_matches_plain_runs(journal):
    sweep = {"amount": "class_factor.large", "min": 1.5, "max": 2.5, "points": 3}
    result = tollscape.optimize(ring(frontier={"points": 5}, sweep=sweep, starts=1))
    frontier, grid = (
        result.tables["frontier"],
        tollscape.optimize(ring(**LUO), journal=journal).tables["search"],
    )
    levels = [*np.linspace(0, frontier.revenue.max(), 5), *result.summary.revenue]
    assert list(frontier.revenue) == pytest.approx(sorted(levels), rel=1e-5)
    assert frontier.total_time_min.is_monotonic_increasing
    for point in frontier.itertuples():
        richer = grid[grid.revenue > point.revenue * (1 + 1e-6)]  # so never the point itself
        assert (richer.total_time_min >= point.total_time_min).all()
    scenarios = [
        {"name": str(f), "tariff": {"base": 700, "class_factor": {"large": f}}}
        for f in (1.5, 2, 2.5)
    ]
    plain = tollscape.run({**ring(), "scenarios": scenarios}).summary
    assert list(result.tables["sweep"].revenue) == pytest.approx(list(plain.revenue), rel=1e-6)


def test_variables_reach_bands_classes_and_slots():
    variables = {
        "bands": {"levels": [5], "by_slot": False},
        "base.van": {"min": [1, 2], "max": [1, 2], "step": 1},
        "class_factor": {"van": {"levels": [3], "by_slot": False}},
        "min": {"levels": [90], "by_slot": False},
    }
    result = one_road(
        {"method": "grid", "variables": variables},
        {"bands": [[10, 100], [None, 200]], "max": 80},
        slots=[{"name": "am"}, {"name": "pm"}],
        classes=[{"name": name, "value_of_time": 50} for name in ("car", "van")],
    )
    assert result.scenarios[1]["tariff"] == {
        "bands": [[10, 5], [None, 5]],
        "min": [80, 80],
        "max": 80,
        "class_factor": {"van": 3},
        "by_class": {"van": {"base": [1, 2]}},
    }


def test_the_amount_and_window_of_a_commute_toll():
    folder = CASES / "commute"
    document = json.loads((folder / "study.json").read_text())
    tables = {"network": folder / "links.csv", "demand": folder / "demand.csv"}
    choices = [500, 2000], ["07:40", "07:50"], ["07:45", "08:15"]
    variables = {
        name: {"levels": x} for name, x in zip(("base", "window_start", "window_end"), choices)
    }
    search = {"objective": "total_delay", "method": "grid", "variables": variables}
    grid = tollscape.optimize({**document, "optimize": search}, **tables)
    tariffs = [
        {"base": base, "window": [a, b]} for base, a, b in itertools.product(*choices) if a <= b
    ]
    scenarios = [{"name": str(i), "tariff": tariff} for i, tariff in enumerate(tariffs)]
    delays = tollscape.run({**document, "scenarios": scenarios}, **tables).summary.total_delay_min
    assert list(grid.tables["search"].total_delay_min) == pytest.approx(sorted(delays), rel=1e-4)
    assert grid.scenarios[1]["tariff"] == tariffs[delays.to_numpy().argmin()]

    ranges = {name: {"min": low, "max": high} for name, (low, high) in zip(variables, choices)}
    search = {"objective": "total_delay", "variables": ranges, "starts": 1}
    free = tollscape.optimize({**document, "optimize": search}, **tables)
    assert free.scenarios[1]["total_delay_min"] <= delays.min() * (1 + 1e-4)


def test_a_killed_search_resumes_to_the_same_answer(tmp_path):
    script = """
import os, sys, tollscape
def die(progress):
    if progress.best and progress.iteration > 12:
        os.kill(os.getpid(), int(sys.argv[3]))
tollscape.optimize(sys.argv[1], journal=sys.argv[2], progress=die)
"""
    command = [sys.executable, "-c", script, RING / "optimize.json", tmp_path, str(KILL)]
    assert subprocess.run(command).returncode == KILLED
    (path,) = tmp_path.iterdir()
    path.write_bytes(path.read_bytes()[:-20])  # as if it died in mid-line
    before = path.read_text().count("\n")
    resumed = tollscape.optimize(RING / "optimize.json", journal=tmp_path)
    whole = tollscape.optimize(RING / "optimize.json", journal=tmp_path / "whole")
    pd.testing.assert_frame_equal(
        resumed.tables["search"], whole.tables["search"], check_exact=True
    )
    assert before > 12
    assert path.read_text().count("\n") == 1 + (tmp_path / "whole" / path.name).read_text().count(
        "\n"
    )

    document = ring(**{**LUO, "variables": {"base": {"levels": [0]}}})
    document["classes"][0]["demand"]["scale"] = 0.6
    tollscape.optimize(document, journal=tmp_path)
    assert len(list(tmp_path.glob("*.jsonl"))) == 2


def test_a_stopped_command_leaves_the_best_so_far_as_a_study(tmp_path, monkeypatch, capsys):
    def interrupt(_bar, progress, remark):
        if remark.startswith("best") and progress.best["amounts"]["base peak"] != 700:
            raise KeyboardInterrupt

    monkeypatch.setattr("tollscape.commands.console.ProgressBar.show", interrupt)
    assert main(["optimize", str(RING / "optimize.json"), "--out", str(tmp_path)]) == 130
    assert "base peak" in capsys.readouterr().out
    baseline, saved = tollscape.run(tmp_path / "best-so-far.json").scenarios
    assert saved["revenue"] >= 39_999_999 and saved["total_time_min"] < baseline["total_time_min"]


@pytest.mark.parametrize(
    ("search", "message"),
    [
        ({}, "nothing to vary"),
        ({"variables": {"bass": {"min": 0, "max": 1}}}, 'Did you mean "base"'),
        ({"variables": {"base.lorry": {"min": 0, "max": 1}}}, 'no class "lorry"'),
        ({"variables": {"base": {"min": 0}}}, 'either "min" and "max"'),
        ({"variables": {"base": {"min": 2, "max": 1}}}, '"min" is above "max"'),
        ({"variables": {"base": {"min": [0, 0], "max": 1}}}, "one for each slot"),
        ({"variables": {"base": {"min": "07:00", "max": "08:00"}}}, "other amounts numbers"),
        ({"variables": {"base": {"min": 1, "max": 9, "step": 10}}}, "0 multiples of its step"),
        ({"variables": {"base": {"min": 0, "max": 1}}, "method": "grid"}, 'needs "levels"'),
        (
            {"variables": {"base": {"min": 0, "max": 900, "step": 1}}, "method": "grid"},
            "731,432,701 patterns",
        ),
        ({**LUO, "constraints": {"order": [["early", "peek"]]}}, 'Did you mean "peak"'),
        ({**LUO, "constraints": {"min_revenue_share": 90}}, "it is a share"),
        ({**LUO, "objective": "total_delay"}, "only the commute model"),
        (
            {
                "variables": {"base": {"min": [5, 0, 0], "max": [9, 1, 1]}},
                "constraints": LUO["constraints"],
            },
            "no tariff that keeps the order",
        ),
    ],
)
def test_a_faulty_search_is_explained(search, message):
    with pytest.raises(tollscape.InputError, match=message):
        tollscape.optimize({**ring(), "optimize": search})


def test_a_rounded_frontier_passes_through_the_optimum():
    variables, floor = {"base": {"min": 0, "max": 900, "step": 10}}, {"min_revenue": 40_000_000}
    search = ring(variables=variables, constraints=floor, frontier={"points": 3}, starts=1)
    tables = tollscape.optimize(search).tables
    feasible = tables["frontier"][tables["frontier"].feasible]
    assert list(feasible.iloc[0][BASES]) == list(tables["search"].iloc[0][BASES])
    assert tables["frontier"].total_time_min.is_monotonic_increasing
