"""Searches on toll systems and single links, against closed forms and the nine-node network."""

import json
import math

import numpy as np
import pytest
from builders import SHARED_DATA, needs_shared_data, roads, study, trips, two_routes
from scipy.special import lambertw

import tollscape
from tollscape.cli import main
from tollscape.core.tolling.pricing import Pricing

BRIDGES = [{"name": "all", "links": {"field": "kind", "values": ["bridge"]}, "charge": "links"}]
# The logit share of a road that saves 10 minutes earns most at this toll.
MONOPOLY_TOLL = 100 * (1 + lambertw(np.exp(4)).real)


def bridges(count, saved_min=10, **columns):
    """For each of `count` OD pairs a bridge and a free way round. Bridge n has the id n."""
    saved_min = np.broadcast_to(saved_min, count)
    rows = [(2 * n, 2 * n + 1, "arterial", 5, 20) for n in range(count)]
    rows += [(2 * n, 2 * n + 1, "arterial", 5, 20 + saved_min[n]) for n in range(count)]
    kinds = ["bridge"] * count + ["detour"] * count
    links = roads(*rows, link_id=range(2 * count), kind=kinds, **columns)
    return {"network": links, "demand": trips(*((2 * n, 2 * n + 1, 1000) for n in range(count)))}


def two_operators(optimize, **keys):
    systems = [
        {"name": name, "links": {"ids": [link]}, "charge": "links"}
        for link, name in enumerate(["east", "St. John"])
    ]
    scenarios = [{"name": "base", "tariffs": {"St. John": {"base": 100, "tax": 0.25}}}]
    document = study(toll_systems=systems, scenarios=scenarios, optimize=optimize, **keys)
    return tollscape.optimize(document, **bridges(2))


def by_link(high, **keys):
    return {"variables": {"all:base": {"min": 0, "max": high, "by_link": True}}, **keys}


def best(result):
    return result.tables["search"].iloc[0]


def test_each_system_has_its_own_variable():
    bounds = {"min": 0, "max": 1000}
    search = {"objective": "revenue", "variables": {"east:base": bounds, "St. John:base": bounds}}
    result = two_operators(search)
    assert best(result)["east:base"] == pytest.approx(MONOPOLY_TOLL, abs=1)
    assert best(result)["St. John:base"] == pytest.approx(MONOPOLY_TOLL / 1.25, abs=1)
    assert best(result)["St. John:net_revenue"] == pytest.approx(
        best(result)["revenue"] * 0.4, 1e-4
    )


def test_an_operator_that_minds_only_its_own_revenue_asks_more():
    """Two bridges in a row: a toll on one drives custom from the other too."""
    rows = (1, 2, "arterial", 5, 10), (2, 3, "arterial", 5, 10), (1, 3, "arterial", 5, 32)
    tables = {"network": roads(*rows, link_id=[0, 1, 2]), "demand": trips((1, 3, 1000))}
    systems = [{"name": x, "links": {"ids": [n]}, "charge": "links"} for n, x in enumerate("ab")]
    scenarios = [{"name": "base", "tariffs": {"b": {"base": 100}}}]

    def best_toll(objective):
        search = {"objective": objective, "variables": {"a:base": {"min": 0, "max": 900}}}
        document = study(toll_systems=systems, scenarios=scenarios, optimize=search)
        return best(tollscape.optimize(document, **tables))["a:base"]

    assert best_toll("a:revenue") == pytest.approx(MONOPOLY_TOLL, abs=1)
    assert best_toll("revenue") == pytest.approx(100 * lambertw(np.exp(5)).real, abs=1)


def test_floors_on_one_system_before_and_after_tax():
    bounds = {"min": 0, "max": 350}
    floors = {"east": {"min_revenue": 50_000}, "St. John": {"min_net_revenue": 80_000}}
    variables = {"east:base": bounds, "St. John:base": bounds}
    search = {"objective": "surplus", "variables": variables, "constraints": {"by_system": floors}}
    by_system = two_operators(search).scenarios[1]["revenue_by_system"]
    assert by_system == pytest.approx({"east": 50_000, "St. John": 100_000}, rel=1e-4)


def test_redemption_is_paid_from_the_revenue_after_tax():
    road = {"cost_per_km": 365e6, "route_km": 11, "interest": 0, "years": 10, "share_of_day": 0.5}
    variables = {"base": {"min": 0, "max": 1000}}
    search = {"objective": "surplus", "variables": variables, "constraints": {"redemption": road}}
    result = tollscape.optimize(
        study({"base": 500, "tax": 0.1}, optimize=search),
        network=two_routes().iloc[1:],
        demand=trips((1, 2, 1000)),
    )
    assert best(result)["base"] == pytest.approx(550, abs=0.01)
    assert result.scenarios[1]["net_revenue"] >= 550_000


def test_the_limit_on_congestion_sees_a_tolled_bridge_or_the_links_that_it_names():
    tables = bridges(1, 4, toll=[100, 0], capacity=500.0)

    def search(objective, **limits):
        variables = {"link_factor": {"min": 0, "max": 10}}
        keys = {"objective": objective, "variables": variables, "constraints": limits}
        return best(tollscape.optimize(study(optimize=keys), **tables))

    toll = 50 * (4 + 2 * math.log(0.55 / 0.45))
    assert search("total_time", max_vc=0.9)["link_factor"] == pytest.approx(toll / 100, rel=1e-4)
    way_round = search("revenue", max_vc=0.6, max_vc_links={"ids": [1]})
    toll = 50 * (4 - 2 * math.log(0.7 / 0.3))
    assert way_round["link_factor"] == pytest.approx(toll / 100, rel=1e-4)
    tables["network"]["toll"] = 0
    with pytest.raises(tollscape.InputError, match="max_vc_links"):
        search("total_time", max_vc=0.9)


@pytest.mark.parametrize(("today", "is_warned"), [(400, True), (500, False), (100, False)])
def test_a_baseline_that_beats_the_answer_is_named(today, is_warned):
    search = {"objective": "revenue", "variables": {"base": {"min": 0, "max": 1000, "step": 250}}}
    result = tollscape.optimize(
        study({"base": today}, optimize=search), network=two_routes(), demand=trips((1, 2, 1000))
    )
    assert best(result)["base"] == 500
    assert any('"base" does better' in text for text in result.warnings) == is_warned


def test_hundreds_of_links_reach_their_closed_forms_with_few_pricings(monkeypatch):
    saved_min, pricings, price = np.linspace(2, 10, 200), [], Pricing.charges
    monkeypatch.setattr(Pricing, "charges", lambda *given: pricings.append(1) or price(*given))
    search = by_link(900, objective="revenue", starts=1)
    document = study(toll_systems=BRIDGES, optimize=search)
    result = tollscape.optimize(document, **bridges(200, saved_min))
    tolls = result.scenarios[1]["tariffs"]["all"]["by_link"]
    expected = 100 * (1 + lambertw(np.exp(saved_min / 2 - 1)).real)
    assert [tolls[str(n)] for n in range(200)] == pytest.approx(expected, abs=2)
    assert len(pricings) < 200


@pytest.mark.parametrize("step", [None, 10])
def test_a_floor_is_kept_with_many_links(step):
    search = by_link(500, objective="surplus", starts=1, constraints={"min_revenue": 8e6})
    search["variables"]["all:base"]["step"] = step
    result = tollscape.optimize(study(toll_systems=BRIDGES, optimize=search), **bridges(80))
    assert 8e6 <= best(result)["revenue"] < 8e6 * 1.005
    assert len(result.tables["search"]) < 300


@pytest.mark.parametrize("method", ["gradient", "grid"])
def test_toll_points_go_where_they_earn_most(method):
    search = by_link(600, objective="revenue", toll_points=2, method=method, frontier={"points": 3})
    search["variables"]["all:base"]["step"] = 200
    document = study(toll_systems=BRIDGES, optimize=search)
    result = tollscape.optimize(document, **bridges(4, [3, 10, 2, 6]))
    assert result.scenarios[1]["tariffs"]["all"]["by_link"] == {"1": 400, "3": 200}
    assert all(result.tables[name].tolled_links.max() == 2 for name in ("search", "frontier"))


def test_a_first_best_toll_has_all_of_the_gain_and_a_capped_one_its_share():
    links = two_routes(alpha=[0, 0, 1, 0], beta=1)  # 20 + 0.02 x minutes, against 30
    for cap, share in ((450, 1), (125, 0.75)):
        search = {"variables": {"base": {"min": 0, "max": cap}}}
        document = study(model={"type": "equilibrium"}, optimize=search)
        result = tollscape.optimize(document, network=links, demand=trips((1, 2, 1000)))
        assert best(result)["share_of_optimum_gain"] == pytest.approx(share, abs=1e-4)


def test_a_relief_road_that_the_baseline_hides_is_found():
    links = two_routes(alpha=[1, 0, 0, 0], beta=1).assign(time=[20, 0, 21, 0])
    tables = {"network": links, "demand": trips((1, 2, 2000))}
    search = {"objective": "revenue", "variables": {"base": {"min": 0, "max": 3000}}}
    document = study({"base": 3000}, {"reference": "auto"}, optimize=search)
    # With x on the expressway, the street takes 60 - 0.02 x minutes, and the toll follows.
    x = np.linspace(1, 1999, 20_000)
    revenue = x * 50 * (39 - 0.02 * x - 2 * np.log(x / (2000 - x)))
    answer = tollscape.optimize(document, **tables).scenarios[1]
    assert (answer["name"], answer["revenue"]) == ("optimum", pytest.approx(revenue.max(), 1e-5))


def test_a_tariff_that_rests_on_a_missing_route_is_not_recommended():
    ends_and_minutes = (0, 1, 1), (1, 2, 10), (1, 3, 11), (3, 2, 1)
    rows = [(start, end, "arterial", 5, minutes) for start, end, minutes in ends_and_minutes]
    links = roads(*rows, alpha=[0, 1, 0, 0], beta=1, link_id=range(4), kind=["bridge", "", "", ""])
    search = by_link(100, objective="revenue", sweep={"min": 0, "max": 100, "points": 2})
    document = study(toll_systems=BRIDGES, optimize=search)  # its routes are fixed at free flow
    result = tollscape.optimize(document, network=links, demand=trips((0, 2, 2000)))
    assert result.scenarios[1]["name"] == "closest"
    assert any("No tariff is recommended" in text for text in result.warnings)
    assert "2,000 trips are not offered" in best(result)["reason"]
    assert not result.tables["sweep"].feasible.any()


@pytest.mark.parametrize(
    ("first_link", "elasticity", "objective", "is_warned"),
    [
        (1, 0, "revenue", True),
        (0, 0, "revenue", False),
        (1, 0, "surplus", False),
        (1, -2, "revenue", False),
    ],
)
def test_an_answer_that_rests_on_captive_trips_says_so(
    first_link, elasticity, objective, is_warned
):
    search = {"objective": objective, "variables": {"base": {"min": 10, "max": 2000}}}
    classes = [{"name": "car", "value_of_time": 50, "elasticity": elasticity}]
    document = study(model={"type": "equilibrium"}, classes=classes, optimize=search)
    links = two_routes().iloc[first_link:]
    result = tollscape.optimize(document, network=links, demand=trips((1, 2, 1000)))
    assert any("1,000 trips that have no way round" in x for x in result.warnings) == is_warned
    if elasticity:  # trips fall by a factor of e with each 10 minutes
        assert best(result)["base"] == pytest.approx(500, abs=1)
    if first_link == 0:  # all take the expressway until its toll is worth the 10 minutes it saves
        assert best(result)["revenue"] == pytest.approx(500_000, rel=1e-3)


def future(model, objective="revenue", **keys):
    """With twice the trips, a faster bridge is to be tolled."""
    faster = {"change": [{"links": {"ids": [0]}, "set": {"time": 20}}]}
    scenarios = [
        {"name": "today"},
        {"name": "2040", "demand": {"scale": 2}},
        {"name": "other", "based_on": "2040", "tariffs": {"all": {"base": 10}}},
        {"name": "faster", "based_on": "2040", "network": faster, **keys},
    ]
    search = {
        "objective": objective,
        "scenario": "faster",
        "variables": {"base": {"min": 0, "max": 900}},
    }
    tables = bridges(1)
    tables["network"].loc[0, "time"] = 28
    return study(
        model={"type": model}, toll_systems=BRIDGES, scenarios=scenarios, optimize=search
    ), tables


@pytest.mark.parametrize(("model", "toll"), [("logit", MONOPOLY_TOLL), ("equilibrium", 500)])
@pytest.mark.parametrize("baseline", ["2040", "other"])
def test_the_varied_scenario_has_its_own_roads_trips_and_baseline(model, toll, baseline):
    document, tables = future(model, **{"compare_with": "other"} if baseline == "other" else {})
    result = tollscape.optimize(document, **tables)
    answer = result.scenarios[-1]
    assert best(result)["base"] == pytest.approx(toll, abs=1)
    assert (answer["compared_with"], answer["trips_assigned"]) == (baseline, pytest.approx(2000))
    assert len(result.scenarios) == 3 + (baseline == "other")
    again = tollscape.run(result.study).scenarios[-1]
    for figure in ("revenue", "total_time_min", "surplus_change"):
        assert [answer[figure], again[figure]] == pytest.approx([best(result)[figure]] * 2, 1e-6)


def test_no_benefit_is_sought_against_other_trips():
    document, tables = future("logit", "welfare", compare_with="today")
    with pytest.raises(tollscape.InputError, match="do not carry the same trips"):
        tollscape.optimize(document, **tables)
    document["optimize"]["objective"] = "revenue"
    assert "surplus_change" not in tollscape.optimize(document, **tables).tables["search"]


def nine_node(**search):
    folder = SHARED_DATA / "nine-node"
    document = json.loads((folder / "study.json").read_text())
    document["network"] = str(folder / "links.csv")
    document["classes"][0]["demand"] = str(folder / "od.csv")
    systems = [{**BRIDGES[0], "links": {"road_types": ["arterial"]}}]
    return {**document, "toll_systems": systems, "optimize": by_link(20, **search)}


@needs_shared_data
@pytest.mark.parametrize(("toll_points", "most"), [(None, 18), (5, 5)])
def test_the_nine_node_network_reaches_its_published_optimum(toll_points, most):
    result = tollscape.optimize(nine_node(toll_points=toll_points))
    assert result.scenarios[1]["total_time_min"] == pytest.approx(2253.92, abs=0.01)
    assert len(result.scenarios[1]["tariffs"]["all"]["by_link"]) <= most
    assert best(result)["share_of_optimum_gain"] == pytest.approx(1, abs=1e-4)


def test_the_command_and_the_report_state_the_search(tmp_path, capsys):
    tables = bridges(2, alpha=[1, 1, 0, 0], beta=1)
    for name, table in tables.items():
        table.to_csv(tmp_path / f"{name}.csv", index=False)
    limits = {"by_system": {"all": {"min_net_revenue": 1234}}, "max_vc": 0.95}
    search = by_link(777, toll_points=1, constraints={**limits, "max_vc_links": {"ids": [0]}})
    document = study(model={"type": "equilibrium"}, toll_systems=BRIDGES, optimize=search)
    document["network"], document["classes"][0]["demand"] = "network.csv", "demand.csv"
    (tmp_path / "study.json").write_text(json.dumps(document))
    assert main(["optimize", str(tmp_path / "study.json"), "--out", str(tmp_path / "out")]) == 0
    assert "50.0% of the system optimum's gain" in capsys.readouterr().out
    tollscape.report(tollscape.optimize(tmp_path / "study.json"), tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    for words in ("least total time", "0 to 777", "after tax of at least 1,234", "0.95 on the sel"):
        assert words in page
    assert "At most 1 links" in page and "50.0%" in page


@pytest.mark.parametrize(
    ("search", "message"),
    [
        ({"variables": {"al:base": {"levels": [1]}}}, 'Did you mean "all"'),
        (by_link(9, objective="al:revenue"), 'no toll system "al"'),
        (by_link(9, objective="all:co2"), '"co2" is not known'),
        (by_link(9, constraints={"by_system": {"al": {}}}), 'no toll system "al"'),
        (by_link(9, constraints={"max_vc_links": {"ids": [0]}}), "give max_vc as well"),
        ({"variables": {"per_km": {"levels": [1], "by_link": True}}}, 'variable "all:base"'),
        ({"variables": {"base": {"levels": [1]}}, "toll_points": 1}, "chooses among links"),
        ({"variables": {"base": {"levels": [1], "by_link": True}}, "toll_points": 1}, "start at 0"),
        ({"variables": {"base": {"levels": [1]}, "all:base": {"levels": [1]}}}, "both set"),
        (by_link(9, toll_points=1), '"incremental" model has none'),
    ],
)
def test_a_faulty_search_is_explained(search, message):
    document = study(model={"type": "incremental"}, toll_systems=BRIDGES, optimize=search)
    with pytest.raises(tollscape.InputError, match=message):
        tollscape.optimize(document, **bridges(2))
