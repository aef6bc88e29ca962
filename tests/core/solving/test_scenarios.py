"""Scenarios that change the roads and the trips."""

import json

import numpy as np
import pandas as pd
import pytest
from builders import problems_of, random_study, roads, trips, two_routes
from road_changes import adding, bridge, changing, town, with_scenarios

import tollscape
from tollscape.core.base.progress import Monitor
from tollscape.core.jobs.select_link import select_links
from tollscape.core.results.difference import difference
from tollscape.core.results.saved import open_result
from tollscape.core.study.given import given_study

STATIC = ["logit", "equilibrium", "diversion", "incremental", "system_optimum"]
FIGURES = ["total_time_min", "revenue", "total_distance_km", "trips_assigned"]


def test_braess_paradox(kernels):
    """With the short cut all 4,000 take 80 minutes; without it, 65."""
    narrow, wide = (
        {"time": 1e-6, "alpha": 1e6, "capacity": 100},
        {"time": 45, "alpha": 0, "capacity": 1},
    )
    links = pd.DataFrame(
        {"from_node": a, "to_node": b, "length": 1, "beta": 1, "direction": 1, **kind}
        for a, b, kind in ((1, 2, narrow), (2, 4, wide), (1, 3, wide), (3, 4, narrow))
    )
    short_cut = {"from_node": 2, "to_node": 3, "length": 1, "direction": 1, **wide, "time": 0}
    result = tollscape.run(
        with_scenarios({}, adding(short_cut)), network=links, demand=trips((1, 4, 4000))
    )
    assert list(result.summary.total_time_min / 4000) == pytest.approx([65, 80], rel=1e-6)
    assert result.scenarios[1]["surplus_change_min"] == pytest.approx(-60_000, rel=1e-6)
    assert result.links.query("status == 'new'").link_id.tolist() == [5]


@pytest.mark.parametrize("model", [*STATIC, "commute"])
def test_a_change_that_changes_nothing_gives_exactly_nothing(model):
    links, tariff = two_routes(alpha=0.5, link_id=[1, 2, 3, 4]), {"tariff": {"base": 400}}
    same = changing([1, 3], scale={"capacity": 1}, set={"alpha": 0.5})
    document = with_scenarios(
        tariff, {"based_on": "a", "demand": {"scale": 1}, **same}, model=model
    )
    first, second = tollscape.run(document, network=links, demand=trips((1, 2, 900))).scenarios
    assert (second["surplus_change"], second["time_benefit"], second["compared_with"]) == (
        0,
        0,
        "a",
    )
    assert [first[key] for key in FIGURES] == [second[key] for key in FIGURES]


@pytest.mark.parametrize(("seed", "model"), list(enumerate([*STATIC, "equilibrium", "logit"], 40)))
def test_a_scenario_equals_a_study_whose_files_were_edited(seed, model, kernels):
    document, links, demand = random_study(seed)
    document["model"].update(type=model, gap=1e-11)
    tariff, (closed, changed) = (
        document["scenarios"][0]["tariff"],
        ([2, len(links) - 8], [0, 5, 11]),
    )
    added = links.iloc[[1]].assign(link_id=900, to_node=5, time=3.217, closed_to="")
    network = {
        "add": [{"rows": json.loads(added.to_json(orient="records", double_precision=15))}],
        "change": [{"links": {"ids": changed}, "scale": {"capacity": 0.6}, "set": {"toll": 35}}],
        "close": [{"ids": closed}],
    }
    demand_change = {"scale": 1.2, "by_class": {"truck": {"scale": 2}}}
    document["scenarios"][1] = {
        "name": "new",
        "based_on": "base",
        "network": network,
        "demand": demand_change,
    }
    result = tollscape.run(document, network=links, demand=demand)
    edited = pd.concat([links, added], ignore_index=True)
    edited.loc[changed, "capacity"] *= 0.6
    edited.loc[changed, "toll"] = 35
    document["scenarios"] = [{"name": "edited", "tariff": tariff}]
    for vehicle_class, scale in zip(document["classes"], (1.2, 0.72)):
        vehicle_class["demand"] = {"scale": scale}
    expected = tollscape.run(document, network=edited.drop(closed), demand=demand)
    assert list(result.summary.loc["new", FIGURES]) == pytest.approx(
        list(expected.summary.iloc[0][FIGURES]), rel=1e-6
    )
    rows = result.links.query("scenario == 'new'")
    assert set(rows.query("status == 'closed'").link_id) == set(closed)
    assert list(rows.query("status != 'closed'").time_min) == pytest.approx(
        list(expected.links.time_min), rel=1e-5
    )


@pytest.mark.parametrize("model", ["logit", "equilibrium", "diversion"])
@pytest.mark.parametrize("seed", range(50, 53))
def test_on_empty_roads_a_faster_link_never_lowers_surplus(seed, model):
    document, links, demand = random_study(seed)
    faster = np.random.default_rng(seed).choice(len(links), (4, 3)).tolist()
    document["model"]["type"], document["scenarios"] = model, document["scenarios"][:1]
    for at, ids in enumerate(faster):
        document["scenarios"].append(
            {"name": str(at), "based_on": "base", **changing(ids, scale={"time": 0.7})}
        )
    gains = tollscape.run(
        document, network=links.assign(alpha=0), demand=demand
    ).summary.surplus_change_min
    assert gains.min() > -1e-6 and gains.max() > 1


def test_each_scenario_is_compared_with_the_first_that_has_its_trips(tmp_path):
    links, faster = two_routes(link_id=[1, 2, 3, 4]), changing([3], set={"time": 15})
    table = {
        "rows": [
            {"origin": 1, "destination": 2, "trips": 7},
            {"origin": 11, "destination": 2, "trips": 1},
        ]
    }
    document = with_scenarios(
        {"year": 2030},
        {"based_on": "a", **faster},
        {"based_on": "a", "demand": {"scale": 2}, "year": 2050},
        {"based_on": "c", **faster},
        {"based_on": "d", "demand": {"by_class": {"car": 1.5}}},
        {"based_on": "d", "tariff": {"base": 100}, "compare_with": "d"},
        {"based_on": "d", "compare_with": "a"},
        {"based_on": "d", "demand": {"by_class": {"car": table}}},
        slots=[{"name": "early"}, {"name": "late"}],
    )
    result = tollscape.run(document, network=links, demand=trips((1, 2, 100)))
    summary = result.summary
    assert "".join(summary.compared_with) == "aaccedah"
    assert list(summary.trips_assigned) == pytest.approx([100, 100, 200, 200, 300, 200, 200, 8])
    assert list(summary.year) == [2030, 2030, *[2050] * 6]
    gains = [0, 500, 0, 1000, 0, -400, np.nan, 0]
    assert list(summary.surplus_change_min) == pytest.approx(gains, nan_ok=True)
    assert any('"g" has other trips than "a"' in warning for warning in result.warnings)
    by_zone = result.tables["zone_effects"].groupby("scenario").surplus_change_min.sum(min_count=1)
    assert list(by_zone) == pytest.approx(gains, nan_ok=True)
    assert list(result.slot_shift.scenario) == ["b", "d", "f"]
    tollscape.report(result, tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "d against c:" in page and "time = 15" in page and "The year is 2050." in page


@pytest.mark.parametrize("model", [*STATIC, "commute"])
def test_a_closure_that_cuts_a_zone_off_is_no_gain(model, tmp_path):
    links = roads((1, 2, "arterial", 1, 10), (2, 3, "arterial", 1, 10), link_id=[1, 2], alpha=0.5)
    document = with_scenarios({}, {"network": {"close": [{"ids": [2]}]}}, model=model)
    result = tollscape.run(document, network=links, demand=trips((1, 2, 50), (1, 3, 70)))
    closure = result.scenarios[1]
    assert closure["trips_unassigned"] == 70
    assert np.isnan(
        [closure[x] for x in ("surplus_change", "surplus_change_min", "time_benefit")]
    ).all()
    assert any("70.0 trips (1 to 3)" in text and "withheld" in text for text in result.warnings)
    assert result.unassigned[["scenario", "trips"]].to_numpy().tolist() == [["b", 70]]
    tollscape.save(result, tmp_path)
    assert (
        json.loads((tmp_path / "summary.json").read_text())["scenarios"][1]["surplus_change"]
        is None
    )
    assert np.isnan(open_result(tmp_path).scenarios[1]["surplus_change"])


def test_the_commute_model_takes_new_roads_and_more_trips():
    links = roads((1, 2, "arterial", 10, 20), link_id=[1], capacity=1000)
    bypass = {"from_node": 1, "to_node": 2, "length": 10, "time": 15, "capacity": 3000}
    document = with_scenarios({}, adding(bypass), {"demand": {"scale": 1.5}}, model="commute")
    summary = tollscape.run(document, network=links, demand=trips((1, 2, 800))).summary
    assert (
        summary.total_time_min["b"] < 0.8 * summary.total_time_min["a"]
        and summary.surplus_change["b"] > 0
    )
    assert summary.trips_assigned["c"] == pytest.approx(1200) and summary.converged.all()


@pytest.mark.parametrize("with_node_ids", [False, True])
def test_a_drawn_road_cuts_the_links_that_it_meets_in_its_scenario_alone(with_node_ids, tmp_path):
    second = {"based_on": "b", **adding(bridge(9000))}
    document = with_scenarios(
        {}, adding(bridge(6000)), second, network={"fields": {"speed": "KMH"}}
    )
    result = tollscape.run(document, **town(with_node_ids))
    assert list(result.summary.total_time_min / 110) == pytest.approx([21, 10, 4], rel=1e-4)
    assert list(result.links.groupby("scenario").size()) == [6, 12, 18]
    change = difference(result.links, "b", "a")
    by_link = change.groupby(["link_id", "status"]).change_pcu.sum()
    assert dict(by_link) == pytest.approx(
        {(1, ""): -110, (2, ""): -110, (3, ""): -110, (4, "new"): 110}
    )
    undone = difference(result.links, "a", "b").groupby(["link_id", "status"]).change_pcu.sum()
    assert dict(undone) == pytest.approx(
        {(1, ""): 66, (2, ""): 66, (3, ""): 110, (4, "closed"): -110}, 1e-4
    )
    assert change.change_co2_kg.sum() == pytest.approx(np.diff(result.summary.co2_kg)[0])
    tollscape.report(result, tmp_path / "report.html")
    assert "New road" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_drawn_road_that_meets_nothing_is_warned_of():
    document = with_scenarios({}, adding(bridge(6000, 900)), network={"fields": {"speed": "KMH"}})
    assert any(
        "new links 4 end without" in x for x in tollscape.run(document, **town(True)).warnings
    )


def test_a_planned_road_may_have_a_toll_system_that_only_it_fills():
    systems = [{"name": "bridge", "links": {"ids": ["new"]}, "charge": "links"}]
    planned = {
        **adding({**bridge(6000), "link_id": "new"}),
        "tariffs": {"bridge": {"by_link": {"new": 100}}},
    }
    document = with_scenarios(
        {}, planned, network={"fields": {"speed": "KMH"}}, toll_systems=systems
    )
    result = tollscape.run(document, **town(False))
    assert list(result.summary.revenue) == pytest.approx([0, 11_000])
    assert set(result.links.link_id) == {"1", "2", "3", "new"}
    use = select_links(given_study(document, **town(False)), Monitor(), links=[{"link_id": "new"}])
    assert dict(use.od_pairs.groupby("scenario").vehicles.sum()) == pytest.approx({"b": 110})


@pytest.mark.parametrize(
    ("edits", "column", "value"),
    [
        ({"set": {"speed": 60}}, "free_time_min", 10),
        ({"scale": {"MPH": 2}}, "free_time_min", 10),
        ({"set": {"time": 7}}, "free_time_min", 7),
        ({"scale": {"length": 0.5}}, "free_time_min", 10),
        ({"set": {"lanes": 3}}, "capacity_pcu_h", 2700),
        ({"set": {"capacity": 1000, "lanes": 4}}, "capacity_pcu_h", 4000),
        ({"set": {"road_type": "connector"}}, "road_type", "connector"),
    ],
)
def test_changes_are_in_the_units_and_headings_of_the_layer(edits, column, value):
    links = pd.DataFrame([{"link_id": 1, "from_node": 1, "to_node": 2, "length": 10, "MPH": 30}])
    layer = {
        "fields": {"speed": "MPH"},
        "units": {"length": "mi", "speed": "mph"},
        "capacity_per_lane": True,
    }
    document = with_scenarios(
        {}, changing([1], **edits), network={**layer, "defaults": {"capacity": 900, "lanes": 2}}
    )
    before, after = tollscape.run(document, network=links, demand=trips((1, 2, 1))).links[column]
    assert after == pytest.approx(value) and before != after


@pytest.mark.parametrize(
    ("scenario", "words"),
    [
        (changing([9], set={"time": 1}), 'entry 1 of "change": The road network has no open link'),
        (changing([1], set={"capacty": 1}), 'Did you mean "capacity"'),
        (changing([1], set={"lanes": 3}), 'Change "capacity"'),
        (changing([1], scale={"capacity": 0}), 'use "close"'),
        (changing([1], set={"time": "slow"}), "needs a number"),
        (changing([1]), "say what changes"),
        (adding({"length": 1, "time": 1, "capacity": 1}), "has no lines and no node fields"),
        ({"based_on": "b"}, 'no earlier scenario "b"'),
        ({"compare_with": "z"}, 'no scenario "z"'),
        ({"demand": {"by_class": {"cra": 2}}}, 'Did you mean "car"'),
    ],
)
def test_faulty_changes_are_refused(scenario, words):
    tables = {"network": two_routes(link_id=[1, 2, 3, 4]), "demand": trips((1, 2, 1))}
    assert words in " ".join(problems_of(with_scenarios({}, scenario), **tables))


def test_comparisons_may_not_run_in_a_circle():
    document = with_scenarios({"compare_with": "b"}, {"compare_with": "a"})
    assert "circle" in problems_of(document, network=two_routes(), demand=trips((1, 2, 1)))[0]


def test_a_session_follows_changes_to_the_scenarios():
    session, tables = (
        tollscape.Session(),
        {"network": two_routes(link_id=[1, 2, 3, 4]), "demand": trips((1, 2, 10))},
    )
    for time_min, scale in ((15, 1), (12, 2), (15, 3)):
        scenario = {**changing([3], set={"time": time_min}), "demand": {"scale": scale}}
        summary = tollscape.run(with_scenarios({}, scenario), **tables, session=session).summary
        assert list(summary.total_time_min) == pytest.approx([200, 10 * scale * time_min])
