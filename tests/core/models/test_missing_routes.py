"""The logit model's route set: detours round tolls, growth under congestion, and its warnings."""

import itertools
import json
import math

import geopandas as gpd
import numpy as np
import pytest
from builders import CASES, SHARED_DATA, needs_shared_data, random_study, roads, study, trips
from oracle import Oracle, Reference
from scipy.optimize import brentq
from scipy.special import expit, softmax
from toll_oracle import RegionOracle, random_region

import tollscape
from tollscape.core.base.errors import Findings
from tollscape.core.base.progress import Monitor
from tollscape.core.solving.prepare import prepare
from tollscape.core.solving.scenarios import solve_scenarios
from tollscape.core.study.given import given_study

BRIDGE, RELIEF_ROAD = (
    CASES / "missing-routes" / x / "study.json" for x in ("bridge", "relief-road")
)
AUTO = {"reference": "auto"}


def streets(*rows):
    """From (from, to, minutes, toll)."""
    links = roads(*((a, b, "arterial", 1, time) for a, b, time, _ in rows))
    return links.assign(toll=[row[3] for row in rows])


def relief_road(expressway_min=21):
    rows = [(1, 2, "arterial", 16, 20), (1, 2, "expressway", 15, expressway_min)]
    return roads(*rows, (8, 9, "arterial", 30, 30), alpha=[1, 0, 0], beta=1)


def on_relief_road(count, toll):
    """The trips that pay."""
    return brentq(lambda x: x - count * expit(0.5 * ((count - x) / 50 - 1 - toll / 50)), 0, count)


def solved(document, links, demand):
    scenarios = prepare(given_study(document, links, None, demand), Findings(), Monitor())
    return solve_scenarios(scenarios, Monitor())


def test_a_bridge_toll_has_a_detour(kernels):
    result = tollscape.run(BRIDGE)
    assert list(result.summary.revenue) == pytest.approx([0, 50_000, 1e6 * expit(-9)])
    assert result.warnings == []


def test_the_best_bridge_toll(kernels):
    best = tollscape.optimize(BRIDGE).scenarios[-1]
    assert best["revenue"] == pytest.approx(56_714, abs=1)
    assert 100 * best["tariff"]["link_factor"] == pytest.approx(157, abs=1)


@pytest.mark.parametrize("toll", [0.01, 50, 100, 400])
def test_each_of_two_bridges_is_paid_or_avoided_by_either_of_its_detours(toll, kernels):
    rows = []
    for start in (10, 20):
        rows += [
            (start, start + 10, 10, toll),
            (start, start + 1, 11, 0),
            (start, start + 2, 11, 0),
        ]
        rows += [(start + 1, start + 10, 1, 0), (start + 2, start + 10, 1.5, 0)]
    result = tollscape.run(study(), network=streets(*rows), demand=trips((10, 30, 1000)))
    flows = 1000 * softmax([-0.5 * (10 + toll / 50), -6, -6.25])[[0, 1, 2, 1, 2]]
    assert list(result.links.flow_car) == pytest.approx([*flows, *flows])


def test_traffic_elsewhere_does_not_hide_a_relief_road(kernels):
    result = tollscape.run(RELIEF_ROAD)
    assert result.scenarios[0]["revenue"] == pytest.approx(321_730, abs=1)
    assert result.warnings == []


def test_a_small_saving_for_many_trips_is_offered(kernels):
    demand = trips((1, 2, 300), (8, 9, 1e6))
    result = tollscape.run(study({"base": 200}, AUTO), network=relief_road(), demand=demand)
    assert result.links.flow_car[1] == pytest.approx(on_relief_road(300, 200))


@pytest.mark.parametrize("with_session", [False, True])
def test_the_order_of_scenarios_does_not_matter(with_session, kernels):
    session = tollscape.Session() if with_session else None
    for tolls in [(2500, 200), (200, 2500), (2500, 200)]:
        scenarios = [{"name": str(toll), "tariff": {"base": toll}} for toll in tolls]
        result = tollscape.run(
            study(model=AUTO, scenarios=scenarios),
            network=relief_road(),
            demand=trips((1, 2, 2000)),
            session=session,
        )
        expected = [toll * on_relief_road(2000, toll) for toll in tolls]
        assert list(result.summary.revenue) == pytest.approx(expected)


def test_what_is_not_repaired_is_told_in_trips_and_revenue():
    links = relief_road().assign(toll=[30, 0, 1], time=[20, 300, 30], alpha=[10, 0, 0])
    result = tollscape.run(study(), network=links, demand=trips((1, 2, 2000), (8, 9, 5e5)))
    assert "2,000.0 trips (OD pairs: 1) are not offered a cheaper route" in result.warnings[0]
    assert "They pay 60,000 of the revenue of 560,000" in result.warnings[0]
    assert result.warnings[0].endswith('Set the reference times to "auto".')


def test_more_entries_where_they_save_much_unless_reentry_is_forbidden(kernels):
    rows = [(n, n + 1, "arterial", 1, 40) for n in range(1, 7)]
    links = roads(*rows, *((n, n + 1, "expressway", 1, 4) for n in (1, 3, 5)))
    lifted, forbidden = (
        tollscape.run(
            study({"base": 100}, {**AUTO, "max_entries": most}),
            network=links,
            demand=trips((1, 7, 10)),
        )
        for most in (2, 1)
    )
    assert (lifted.scenarios[0]["revenue"], lifted.warnings) == (pytest.approx(3000), [])
    assert forbidden.scenarios[0]["revenue"] == pytest.approx(1000)
    assert "Raise max_entries" in forbidden.warnings[0]


def test_a_transfer_uses_no_entry(kernels):
    rows = [(n, n + 1, "expressway", 1, 2) for n in (2, 3, 4, 6)]
    rows += [(1, 2, "arterial", 1, 1), (5, 6, "arterial", 1, 1), (6, 7, "arterial", 1, 30)]
    links = roads(*rows, (1, 5, "arterial", 1, 60), operator=[*"abca", "", "", "", ""])
    systems = [{"name": x, "links": {"field": "operator", "values": [x]}} for x in "abc"]
    scenarios = [{"name": "tolled", "tariffs": {x: {"base": 100} for x in "abc"}}]
    for most, on_last_stretch in ((1, 0), (2, 10)):
        document = study(model={"max_entries": most}, toll_systems=systems, scenarios=scenarios)
        flow = tollscape.run(document, network=links, demand=trips((1, 7, 10))).links.flow_car
        assert list(flow[:4]) == pytest.approx([10, 10, 10, on_last_stretch], abs=1e-3)


@pytest.mark.parametrize("seed", range(3))
def test_in_a_region_the_cheapest_route_is_on_offer(seed, kernels):
    document, links, demand, xy = random_region(seed)
    document["model"].update(type="logit", route_theta=30, gap=1e-7, **AUTO)
    result = tollscape.run(document, network=links, demand=demand)
    totals = result.scenarios[0]
    oracle = RegionOracle(document, links, xy, result.links.time_min.to_numpy())
    least = {origin: oracle.least_min(origin) for origin in set(demand.origin)}
    cheapest_min = sum(count * least[o][d] for o, d, count in demand.itertuples(index=False))
    assert totals["total_time_min"] + totals["revenue"] / 50 == pytest.approx(cheapest_min, 1e-3)


def added_references(scenario):
    """The costs that the product chose to add, in the oracle's terms."""
    case, (references,) = scenario.case, scenario.solution.routes.values()
    node, zone, pairs = case.network.node_id, case.trips.zone_id.astype(int), case.pairs
    ends = list(zip(node[pairs.entry_node].astype(int), node[pairs.exit_node].astype(int)))
    most = math.inf if case.settings.max_entries > 1 else 1
    return [
        Reference(
            x.link_min,
            dict(zip(ends, x.pair_toll_min)),
            list(zip(*(zone[part] for part in np.divmod(x.od_keys, len(zone))))),
            most,
        )
        for x in references
        if x.od_keys is not None
    ]


@pytest.mark.parametrize("seed", [801, 803, 815])
def test_a_grown_set_has_each_listed_route_once(seed, kernels):
    document, links, demand = random_study(seed)
    document["model"].update(AUTO)
    demand["trips"] *= 2
    scenarios = solved(document, links, demand)
    references = added_references(scenarios[0])
    assert references
    oracle = Oracle(document, links, demand, references)
    for routes in itertools.chain(*(of_class.values() for of_class in oracle.routes)):
        assert len({(tuple(path), tuple(pairs)) for path, pairs in routes}) == len(routes)
    flow, total = oracle.solve(document["scenarios"][1]["tariff"])
    assert scenarios[1].solution.link_flow == pytest.approx(flow, abs=1e-4)
    assert scenarios[1].solution.total_cost_min == pytest.approx(total["cost"])


@needs_shared_data
def test_a_cordon_in_tucson_is_paid_only_by_those_who_must_cross_it():
    folder = SHARED_DATA / "tucson"
    document, links = (
        json.loads((folder / "study.json").read_text()),
        gpd.read_file(folder / "links.shp"),
    )
    starts_inside, ends_inside = (
        (x > -110.978) & (x < -110.94) & (y > 32.212) & (y < 32.24)
        for x, y in (
            np.array([line.coords[end][:2] for line in links.geometry]).T for end in (0, -1)
        )
    )
    links["toll"] = 5.0 * (~starts_inside & ends_inside & (links.FTYPE != 1))
    assert (links.toll > 0).sum() == 44
    del document["network"]["path"]
    document["zones"]["path"] = str(folder / "zones.shp")
    document.update(
        slots=[{"name": "hour"}],
        classes=[
            {"name": "car", "value_of_time": 0.3, "demand": {"path": str(folder / "demand.csv")}}
        ],
        scenarios=[{"name": "cordon"}],
    )
    result = tollscape.run(document, network=links)
    assert result.scenarios[0]["revenue"] == pytest.approx(109_560, rel=0.02)
    assert result.warnings == []
