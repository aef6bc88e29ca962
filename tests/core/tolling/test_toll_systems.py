"""Operators, corridors and cordons."""

import numpy as np
import pandas as pd
import pytest
from builders import problems_of, roads, study, trips, two_routes
from toll_oracle import assert_is_equilibrium, polygon, random_region

import tollscape
from tollscape.core.base.progress import Monitor
from tollscape.core.jobs.check import check_study
from tollscape.core.study.given import given_study

MODELS = ["logit", "equilibrium", "diversion", "incremental", "system_optimum", "commute"]


def of(operator, **keys):
    return {"name": operator, "links": {"field": "operator", "values": [operator]}, **keys}


def along_a_line(*rows):
    """Links from (from, to, road type, km, operator), a minute a km, with node n at x = n."""
    links = roads(*((a, b, kind, km, km) for a, b, kind, km, _ in rows), capacity=1e5)
    lines = [f"LINESTRING ({a} 0, {b} 0)" for a, b, *_ in rows]
    return links.assign(operator=[row[4] for row in rows], WKT=lines, link_id=links.index + 1)


# A street, two operators' motorways, a free motorway, and a street.
CHAIN = along_a_line(
    (1, 2, "arterial", 1, ""),
    (2, 3, "ramp", 1, "metro"),
    (3, 4, "expressway", 9, "metro"),
    (4, 5, "expressway", 20, "national"),
    (5, 6, "expressway", 5, ""),
    (6, 7, "arterial", 1, ""),
)


def priced(systems, tariffs, model="equilibrium", **keys):
    settings = {"type": model, **({"gap": 1e-3} if model == "commute" else {})}
    scenarios = [{"name": "tolled", "tariffs": tariffs}]
    return study(model=settings, toll_systems=systems, scenarios=scenarios, **keys)


def findings_of(document, links):
    checked = given_study(document, links, None, trips((1, 7, 10)))
    return {finding.kind: finding for finding in check_study(checked, Monitor()).findings}


@pytest.mark.parametrize("seed", range(9))
def test_nobody_could_do_better_on_any_route(seed, kernels):
    document, links, demand, xy = random_region(seed)
    document["model"]["gap"] = 1e-9
    result = tollscape.run(document, network=links, demand=demand)
    assert_is_equilibrium(result, document, links, demand, xy)
    totals = result.scenarios[0]
    assert sum(totals["revenue_by_system"].values()) == pytest.approx(totals["revenue"])
    by_pairs = result.ramp_pairs.groupby("system").revenue.sum()
    assert dict(by_pairs) == pytest.approx(
        {x: totals["revenue_by_system"][x] for x in by_pairs.index}
    )
    assert list(result.links.link_id) == list(links.link_id)


@pytest.mark.parametrize("model", MODELS)
def test_every_model_charges_every_kind_of_system(model, kernels):
    systems = [
        of("metro"),
        of("national"),
        {"name": "corridor", "links": {"ids": [4, 5]}, "charge": "links"},
        {"name": "in", "cordon": polygon(2.5, -1, 4.5, 1)},
        {"name": "both", "cordon": polygon(2.5, -1, 4.5, 1), "charge": "both"},
        {"name": "area", "cordon": polygon(0, -1, 2.5, 1), "charge": "area"},
    ]
    tariffs = {
        "metro": {"base": 100, "per_km": 10, "tax": 0.1},
        "national": {"base": 50, "per_km": 1},
        "corridor": {"per_km": 2, "by_link": {"5": 33}},
        **{name: {"base": 7} for name in ("in", "both", "area")},
    }
    result = tollscape.run(priced(systems, tariffs, model), network=CHAIN, demand=trips((1, 7, 10)))
    totals, table = result.scenarios[0], result.tables["toll_systems"].set_index("system")
    fares = {"metro": 220, "national": 70, "corridor": 73, "in": 7, "both": 14, "area": 7}
    assert totals["revenue_by_system"] == pytest.approx({x: 10 * fare for x, fare in fares.items()})
    assert [totals[x] for x in ("revenue", "tax", "net_revenue")] == pytest.approx(
        [3910, 200, 3710]
    )
    assert list(table.users) == pytest.approx([10, 10, 20, 10, 20, 10])
    assert list(table.tax) == pytest.approx([200, 0, 0, 0, 0, 0])
    assert totals["total_time_min"] == pytest.approx(370)
    pairs = result.ramp_pairs[["system", "entry", "exit", "distance_km"]].drop_duplicates()
    assert pairs.to_numpy().tolist() == [["metro", 2, 4, 10], ["national", 4, 5, 20]]


def test_a_branch_of_another_system_does_not_end_a_trip_that_passes_it():
    links = along_a_line(
        (1, 2, "ramp", 1, "metro"),
        (2, 3, "ramp", 1, "metro"),
        (2, 4, "ramp", 1, "national"),
    )
    document = priced(
        [of("metro"), of("national")], {"metro": {"base": 100}, "national": {"base": 1}}
    )
    result = tollscape.run(document, network=links, demand=trips((1, 3, 1), (1, 4, 10)))
    assert result.scenarios[0]["revenue_by_system"] == pytest.approx(
        {"metro": 1100, "national": 10}
    )


def test_an_area_charge_moves_trips_between_slots():
    area = {"name": "area", "cordon": polygon(0, -1, 9, 1), "charge": "area"}
    document = priced([area], {"area": {"base": [500, 0]}}, slots=[{"name": "a"}, {"name": "b"}])
    totals = tollscape.run(document, network=CHAIN, demand=trips((1, 7, 10))).scenarios[0]
    paying = 10 / (1 + np.exp(0.01 * 500 / 50))
    assert (totals["trips_by_slot"][0], totals["revenue"]) == pytest.approx((paying, 500 * paying))


def test_a_cut_line_pays_its_toll_once_and_dearer_sections_count_for_more():
    lines = ["LINESTRING (0 0, 1 0, 4 0)", "LINESTRING (1 0, 1 1)"]
    links = pd.DataFrame(
        {"link_id": ["bridge", "lane"], "WKT": lines, "length": 8, "rate": [1.5, None]}
    )
    links = links.assign(time=5, capacity=1000, road_type="arterial", direction=1)
    zones = pd.DataFrame({"zone_id": [1, 2], "WKT": ["POINT (0 0)", "POINT (4 0)"]})
    system = {"name": "bridge", "links": {"ids": ["bridge"]}, "charge": "links"}
    document = priced([system], {"bridge": {"base": 100, "per_km": 10, "rate_field": "rate"}})
    result = tollscape.run(document, network=links, zones=zones, demand=trips((1, 2, 1)))
    assert result.tables["toll_systems"][["users", "revenue"]].iloc[0].tolist() == pytest.approx(
        [1, 220]
    )


def test_rates_choose_the_cheapest_way_between_two_gates():
    links = along_a_line((1, 2, "expressway", 10, "metro"), (1, 2, "expressway", 11, "metro"))
    document = priced([of("metro")], {"metro": {"per_km": 10, "rate_field": "RATE"}})
    result = tollscape.run(document, network=links.assign(rate=[1.2, 1]), demand=trips((1, 2, 1)))
    assert list(result.ramp_pairs.toll_car) == pytest.approx([110])
    (fault,) = problems_of(document, network=links.assign(rate=["x", 1]), demand=trips((1, 2, 1)))
    assert '"RATE" must be a number' in fault


def test_a_scenario_inherits_the_tariffs_that_it_does_not_replace(tmp_path):
    document = priced(
        [of("metro"), of("national")], {"metro": {"base": 100}, "national": {"base": 10}}
    )
    document["scenarios"] += [
        {"name": "dearer", "based_on": "tolled", "tariffs": {"national": {"base": 20}}},
        {"name": "metro free", "based_on": "dearer", "tariff": {}},
    ]
    tables = {"network": CHAIN, "demand": trips((1, 7, 1))}
    result = tollscape.run(document, **tables)
    assert list(result.summary.revenue) == pytest.approx([110, 120, 20])
    tollscape.save(result, tmp_path)
    again = tollscape.run(tmp_path / "study-as-run.json", **tables)
    assert list(again.summary.revenue) == pytest.approx([110, 120, 20])


def test_the_toll_field_has_a_row_of_its_own_beside_named_systems():
    document = priced([of("metro")], {"metro": {"base": 100, "tax": 0.25}})
    links = CHAIN.assign(toll=[0, 0, 0, 0, 0, 30])
    totals = tollscape.run(document, network=links, demand=trips((1, 7, 1))).scenarios[0]
    assert totals["revenue_by_system"] == pytest.approx({"metro": 125, "link tolls": 30})
    assert totals["tax"] == pytest.approx(25)


@pytest.mark.parametrize("tariff", [{"factor": 2}, {"base": 500}, {"tax": 0.1}])
def test_keys_that_miss_the_link_tolls_are_warned_of(tariff):
    links = roads((1, 2, "arterial", 1, 10), toll=100)
    (warning,) = tollscape.run(study(tariff), network=links, demand=trips((1, 2, 1))).warnings
    assert f'"{next(iter(tariff))}"' in warning and "link_factor" in warning


def test_keys_that_miss_a_cordon_or_a_ramp_toll_are_warned_of():
    document = priced([{"name": "in", "cordon": polygon(2.5, -1, 4.5, 1)}], {"in": {"per_km": 5}})
    warnings = tollscape.run(document, network=CHAIN, demand=trips((1, 7, 1))).warnings
    assert any('"per_km"' in warning for warning in warnings)
    document = study({"base": 100, "link_factor": 2})
    (warning,) = tollscape.run(document, network=two_routes(), demand=trips((1, 2, 1))).warnings
    assert '"link_factor"' in warning


@pytest.mark.parametrize(
    ("systems", "kind", "severity", "line_count"),
    [
        (
            [{"name": "a", "links": {"inside": polygon(20, 20, 21, 21)}}],
            "empty-selection",
            "error",
            1,
        ),
        ([{"name": "a", "cordon": polygon(20, 20, 21, 21)}], "empty-selection", "error", 1),
        ([of("metro"), {"name": "a", "links": {"ids": [3, 4]}}], "overlapping-systems", "error", 1),
        ([{"name": "a", "cordon": polygon(3.2, -1, 3.8, 1)}], "uncharged-crossing", "warning", 1),
        ([{"name": "a", "links": {"ids": [7]}}], "no-gates", "warning", 1),
    ],
)
def test_doubtful_systems_are_found_on_the_map(systems, kind, severity, line_count):
    island = along_a_line((8, 9, "expressway", 1, "")).assign(link_id=7)
    finding = findings_of(priced(systems, {}), pd.concat([CHAIN, island], ignore_index=True))[kind]
    assert (finding.severity, len(finding.lines)) == (severity, line_count)


@pytest.mark.parametrize(
    ("systems", "tariffs", "words"),
    [
        ([of("metro")], {"metor": {}}, 'Did you mean "metro"'),
        ([of("metor")], {}, 'Did you mean "metro"'),
        ([{"name": "a", "links": {"field": "operater", "values": [1]}}], {}, 'mean "operator"'),
        ([{"name": "a", "links": {"ids": [1, 99]}}], {}, "no open link with the id 99"),
        ([{"name": "a", "links": {}}], {}, "say which links"),
        ([{"name": "a"}], {}, 'either "links" or "cordon"'),
        ([of("metro", charge="area")], {}, '"area" is not known'),
        ([of("metro")], {"metro": {"by_link": {"2": 5}}}, '"by_link" needs a toll system'),
        ([of("metro", charge="links")], {"metro": {"by_link": {"1": 5}}}, '"by_link" names 1'),
        ([{"name": "a", "cordon": {"rows": [{"WKT": "POINT (1 1)"}]}}], {}, "has no polygons"),
    ],
)
def test_faulty_systems_are_refused(systems, tariffs, words):
    faults = problems_of(priced(systems, tariffs), network=CHAIN, demand=trips((1, 7, 1)))
    assert words in " ".join(faults)


def test_the_report_states_each_systems_tolls_and_takings(tmp_path):
    document = priced(
        [of("metro"), of("national")], {"national": {"per_km": 3, "taper": [[8, 0.5]]}}
    )
    links = CHAIN.assign(toll=[0, 0, 0, 0, 0, 5])
    result = tollscape.run(document, network=links, demand=trips((1, 7, 1000)))
    tollscape.report(result, tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "Beyond 8 km, 50% of that." in page and "toll field" in page
    assert "42,000" in page and "No ramp tolls" not in page


def test_systems_that_do_not_touch_price_their_own_pairs_in_any_order():
    links = along_a_line(
        (1, 2, "expressway", 2, "national"),
        (2, 3, "arterial", 1, ""),
        (3, 4, "expressway", 3, "metro"),
        (4, 5, "arterial", 1, ""),
        (5, 6, "expressway", 7, "national"),
    )
    tariffs = {"metro": {"per_km": 10}, "national": {"per_km": 1}}
    document = priced([of("metro"), of("national")], tariffs)
    result = tollscape.run(document, network=links, demand=trips((1, 6, 10), (5, 6, 1)))
    assert result.scenarios[0]["revenue_by_system"] == pytest.approx({"metro": 300, "national": 97})
    assert dict(zip(result.ramp_pairs.entry, result.ramp_pairs.toll_car)) == {1: 2, 3: 30, 5: 7}
