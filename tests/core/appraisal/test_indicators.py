"""Indicators, zones, slot shifts and selected links, against closed forms and listed routes."""

import json
from collections import defaultdict

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from builders import problems_of, random_study, roads, study, trips, two_routes
from observations import MODELS, solved, write_study
from oracle import Oracle
from pytest import approx
from scipy.integrate import quad
from scipy.special import expit, logsumexp, softmax
from scipy.stats import lognorm
from shapely.geometry import box

import tollscape
from tollscape.cli import main
from tollscape.core.base.progress import Monitor
from tollscape.core.io.formats.databases import open_read_only
from tollscape.core.io.saving.job_folder import MANIFEST
from tollscape.core.results.result import result_tables
from tollscape.core.results.saved import open_result

# An hour's drive at each speed, as the guidebook gives it: NOx in g/km, and CO2 from MJ/km.
GUIDEBOOK = [
    ("petrol-car-euro-5", 60, 0.0216, 2.3552 * 72.39),
    ("diesel-truck-euro-5", 60, 2.7994, 6.9001 * 74.22),
    ("petrol-car-euro-5", 15, 0.043568, 4.022692 * 72.39),
    ("diesel-truck-euro-5", 15, 11.309961, 13.914978 * 74.22),
    ("diesel-truck-euro-6", 15, 1.264920, 13.927665 * 74.22),
]
FLAT = {"form": "japanese", "coefficients": [0, 0, 0, 1]}


def grams_a_km(speed_kmh, **vehicle_class):
    document = study(classes=[{"name": "any", "value_of_time": 50, **vehicle_class}])
    links = roads((1, 2, "arterial", 2, 120 / speed_kmh))
    (totals,) = tollscape.run(document, network=links, demand=trips((1, 2, 500))).scenarios
    return totals["nox_kg"], totals["co2_kg"]


@pytest.mark.parametrize(("preset", "speed_kmh", "nox", "co2"), GUIDEBOOK)
def test_the_presets_give_the_guidebooks_values(preset, speed_kmh, nox, co2):
    grams = grams_a_km(speed_kmh, emissions=preset)
    assert grams[0] == approx(nox, abs=5e-5) and grams[1] == approx(co2, abs=5e-5 * 75)


def test_curves_follow_the_pce_keep_to_their_range_and_can_be_edited():
    assert grams_a_km(60) == grams_a_km(60, emissions="petrol-car-euro-5")
    assert grams_a_km(60, pce=2) == grams_a_km(60, emissions="diesel-truck-euro-5")
    assert grams_a_km(120, pce=2) == approx(grams_a_km(85, pce=2))
    assert grams_a_km(1) == approx(grams_a_km(5))
    curve = {"form": "japanese", "coefficients": [80, -0.5, 0.01, 30], "factor": 2}
    grams = grams_a_km(40, emissions={"nox": curve})
    assert grams == approx((2 * (2 - 20 + 16 + 30), grams_a_km(40)[1]))


@pytest.mark.parametrize(
    ("emissions", "message"),
    [
        ("petrol-car", 'Did you mean "petrol-car-euro-5"'),
        ({"nox": {"coefficients": [1, 2]}}, "takes the coefficients A, B, C, D, E, F, G"),
        ({"co2": {**FLAT, "coefficients": [0, -1, 0, 100]}}, "negative or has no value at 100"),
        ({"co2": {**FLAT, "min_kmh": 90, "max_kmh": 9}}, "min_kmh is above max_kmh"),
    ],
)
def test_a_faulty_curve_is_refused(emissions, message):
    document = study(classes=[{"name": "car", "value_of_time": 50, "emissions": emissions}])
    (case,) = problems_of(document, network=two_routes(), demand=trips((1, 2, 1)))
    assert message in case and "car > emissions" in case


def choice_of_two(model, tolled_min):
    """The expressway's share and the expected cost, where the surface costs 30 minutes."""
    theta, psi = 0.5, 0.0
    if model in ("diversion", "incremental"):
        theta, psi = 0.161 * 15**-0.331, -1.04 * np.log(15) + 5.117
    elif model != "logit":
        is_tolled = (tolled_min < 30) | (model == "system_optimum")
        return 1.0 * is_tolled, np.where(is_tolled, tolled_min, 30)
    utility = np.array([np.full(2, -theta * 30), -theta * tolled_min - psi])
    return expit(utility[1] - utility[0]), -logsumexp(utility, axis=0) / theta


@pytest.mark.parametrize("model", MODELS)
def test_every_indicator_on_two_routes(model, kernels):
    tolls, values, totals = np.array([[400, 400], [200, 700]]), (50, 80), (1000, 300)
    curves = {"co2": {**FLAT, "coefficients": [0, 2, 0, 100]}, "nox": FLAT}
    document = study(
        model={"type": model, "slot_theta": 0.1},
        slots=[{"name": "early", "constant_min": 5}, {"name": "peak", "hours": 2}],
        classes=[
            {"name": name, "value_of_time": value, "emissions": curves, "demand": {"scale": total}}
            for name, value, total in zip(("car", "van"), values, totals)
        ],
        scenarios=[{"name": n, "tariff": {"base": t.tolist()}} for n, t in zip("ab", tolls)],
    )
    links = two_routes(toll=[0, 0, 30, 0])
    result = tollscape.run(document, network=links, demand=trips((1, 2, 1)))
    expected = defaultdict(lambda: np.zeros((2, 2, 2)))  # [scenario, class, slot]
    cost_min = np.zeros((2, 2))
    for at in np.ndindex(2, 2):
        toll = tolls[at[0]] + 30
        share, slot_min = choice_of_two(model, 20 + toll / values[at[1]])
        # The system optimum picks slots without regard to the tolls, which are paid all the same.
        ignored_min = toll / values[at[1]] * (model == "system_optimum")
        utility = -0.1 * (slot_min - ignored_min + np.array([5, 0]))
        by_slot = totals[at[1]] * softmax(utility)
        cost_min[at] = -logsumexp(utility) / 0.1 + softmax(utility) @ ignored_min
        tolled, free = by_slot * share, by_slot * (1 - share)
        for name, value in {
            "trips": by_slot,
            "expressway_users": tolled,
            "expressway_entries": tolled,
            "mean_expressway_km": 15 * (tolled > 0),
            "revenue": tolled * toll,
            "total_time_min": 20 * tolled + 30 * free,
            "total_distance_km": 15 * tolled + 16 * free,
            "co2_kg": (15 * (100 + 2 * 45) * tolled + 16 * (100 + 2 * 32) * free) / 1000,
            "nox_kg": (15 * tolled + 16 * free) / 1000,
        }.items():
            expected[name][at] = value
    minutes = expected["total_time_min"]
    expected["time_benefit"] = (minutes[0] - minutes) * np.array(values)[:, None]
    table, near = result.tables["indicators"], {"rel": 1e-6, "abs": 1e-6}
    for name, value in expected.items():
        assert table[name].to_numpy() == approx(value.ravel(), **near), name
        if name not in ("trips", "mean_expressway_km"):
            assert result.summary[name].to_numpy() == approx(value.sum(axis=(1, 2)), **near), name
    gain_min = (cost_min[0] - cost_min[1]) * totals
    by_class = table.query("scenario == 'b'").groupby("class")
    assert by_class["surplus_change_min"].sum().to_numpy() == approx(gain_min, **near)
    assert by_class["surplus_change"].sum().to_numpy() == approx(gain_min * values, **near)
    assert result.scenarios[1]["surplus_change"] == approx(gain_min @ values, **near)
    # The cheaper slot gains, and the dearer loses.
    assert list(np.sign(table["surplus_change"][4:])) == [1, -1, 1, -1]

    users = expected["expressway_users"].ravel()
    on_expressway = result.tables["indicators_by_road"].query("road_type == 'expressway'")
    assert on_expressway["total_time_min"].to_numpy() == approx(20 * users, **near)
    assert on_expressway["link_revenue"].to_numpy() == approx(30 * users, **near)
    band = result.tables["expressway_distances"].query("from_km == 14 and to_km == 16")
    assert band["expressway_entries"].to_numpy() == approx(users, **near)
    once = result.tables["trips_by_entries"].query("entries == 1")
    assert once["trips"].to_numpy() == approx(users, **near)
    drawn = result.links.query("road_type == 'expressway'")
    by_slot = expected["expressway_users"].sum(axis=1).ravel()
    assert drawn["co2_kg"].to_numpy() == approx(15 * 0.19 * by_slot, **near)
    zone = result.tables["zone_effects"].query("scenario == 'b' and zone_id == 1").iloc[0]
    paid = expected["revenue"].sum(axis=2)
    assert zone["surplus_per_trip"] == approx(gain_min @ values / 1300, **near)
    assert zone["toll_per_trip"] == approx(paid[1].sum() / 1300, **near)
    assert zone["toll_per_trip_van"] == approx(paid[1, 1] / 300, **near)
    assert zone["toll_change_per_trip"] == approx((paid[1] - paid[0]).sum() / 1300, **near)
    before, after = expected["trips"].sum(axis=1)
    shift = result.slot_shift[["change_pct_early", "change_pct_peak"]].to_numpy()[0]
    assert shift == approx(100 * (after / before - 1), **near)


def test_surplus_values_each_segment_at_its_own_value_of_time():
    document = study(
        classes=[{"name": "car", "value_of_time": 50, "value_of_time_sigma": 0.6, "segments": 60}],
        scenarios=[{"name": "free"}, {"name": "tolled", "tariff": {"base": 400}}],
    )
    totals = tollscape.run(document, network=two_routes(), demand=trips((1, 2, 1))).scenarios[1]

    def gain(value):
        before, after = (np.logaddexp(-15, -0.5 * (20 + toll / value)) for toll in (0, 400))
        return value * (after - before) / 0.5 * lognorm.pdf(value, 0.6, 0, 50 * np.exp(-0.18))

    assert totals["surplus_change"] == approx(quad(gain, 0, 2000, points=[50])[0], rel=1e-3)


@pytest.mark.parametrize("seed", range(3))
def test_logit_against_a_list_of_all_routes(seed, tmp_path):
    document, links, demand = random_study(seed)
    path, oracle = (
        write_study(tmp_path, document, network=links, demand=demand),
        Oracle(document, links, demand),
    )
    result = tollscape.run(path)
    rows = result.links.query("scenario == 'peak'").sort_values(["link_id", "slot"])
    link_min = rows["time_min"].to_numpy().reshape(-1, 2) + oracle.distance_min[:, None]
    chosen, theta = rows["link_id"].iloc[rows["flow_pcu"].argmax()], oracle.model["route_theta"]
    paid, by_entries, passing, onward = (defaultdict(float) for _ in range(4))
    for vehicle_class, routes in zip(document["classes"], oracle.routes):
        pair_toll, link_toll = oracle.prices(
            document["scenarios"][1]["tariff"], vehicle_class["name"]
        )
        for od, od_routes in routes.items():
            money = np.array(
                [link_toll[p].sum(0) + sum(map(pair_toll.get, x)) for p, x in od_routes]
            )
            cost = (
                np.array([link_min[p].sum(0) for p, _ in od_routes])
                + money / vehicle_class["value_of_time"]
            )
            slot_min = np.array([0, 15]) - logsumexp(-theta * cost, axis=0) / theta
            flow = softmax(-0.03 * slot_min) * softmax(-theta * cost, axis=0)
            flow *= oracle.demand[od] * vehicle_class["demand"]["scale"]
            paid[od[0]] += (flow * money).sum()
            for (route, pairs), vehicles in zip(od_routes, flow.sum(axis=1)):
                by_entries[len(pairs)] += vehicles
                passing[od] += vehicles * route.count(chosen)
                for link in route:
                    onward[link] += vehicles * route.count(chosen)
    assert main(["select", str(path), "--link", str(chosen), "--out", str(tmp_path)]) == 0
    for table, keys, column, expected in (
        (result.tables["zone_effects"], "zone_id", "toll_paid", paid),
        (result.tables["trips_by_entries"], "entries", "trips", by_entries),
        (
            pd.read_csv(tmp_path / "selected_ods.csv"),
            ["origin", "destination"],
            "vehicles",
            passing,
        ),
        (pd.read_csv(tmp_path / "selected_links.csv"), "link_id", "vehicles", onward),
    ):
        sums = table.query("scenario == 'peak'").groupby(keys)[column].sum().to_dict()
        for key in {*sums, *expected}:
            assert sums.get(key, 0) == approx(expected[key], rel=1e-6, abs=1e-5), (column, key)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("seed", [1, 4])
def test_the_parts_add_up_on_random_networks(seed, model, kernels, tmp_path):
    document, links, demand = random_study(seed)
    document["model"].update(type=model, gap=1e-3, d=1.0)
    document["classes"][0].update(value_of_time_sigma=0.4 * (seed == 4), segments=2)
    links.loc[links.index[::5], "toll"] = 40.0
    selected = np.random.default_rng(seed).choice(len(links), 6, replace=False)
    case, scenarios = solved(
        write_study(tmp_path, document, network=links, demand=demand), selected
    )
    network, near = case.network, {"rel": 1e-6, "abs": 1e-5}
    for scenario in scenarios:
        solution, travel = scenario.solution, scenario.solution.travel
        link_toll = scenario.charges.link
        revenue = (solution.pair_flow * scenario.charges.pair).sum(0) + (
            solution.link_flow * link_toll
        ).sum(0)
        assert revenue.sum() > 0 and travel.toll_paid.sum(0) == approx(revenue, **near)
        assert travel.trips.sum(2) == approx(case.trips.vehicles * solution.is_assigned, **near)
        by_entries = travel.trips_by_entries
        assert by_entries.sum(0) == approx(travel.trips.sum(0), **near)
        assert by_entries[1:].sum(0) == approx(travel.tolled_trips.sum(0), **near)
        entries = np.tensordot(np.arange(len(by_entries)), by_entries, 1)
        assert entries == approx(solution.pair_flow.sum(0), **near)
        assert (case.trips.vehicles * travel.cost_min).sum() == approx(solution.total_cost_min)

        od_flow, link_flow = solution.selection.od_flow, solution.selection.link_flow
        assert od_flow.sum() > 0
        assert od_flow.sum(0) == approx(solution.link_flow[selected].sum(0), **near)
        # The selected vehicles are neither made nor lost on their way.
        balance = np.zeros((network.node_count, *link_flow.shape[1:]))
        for nodes, flow in (
            *((network.head, link_flow), (network.tail, -link_flow)),
            *((case.trips.origin_node, od_flow), (case.trips.destination_node, -od_flow)),
        ):
            np.add.at(balance, nodes, flow)
        assert balance == approx(0, abs=1e-4)


@pytest.mark.parametrize(
    ("options", "message"),
    [([], "No link is selected"), (["--nodes", "2", "1"], "no link with from_node 2, to_node 1")],
)
def test_selecting_no_link_is_refused(options, message, tmp_path, capsys):
    path = write_study(tmp_path, study(), network=two_routes(), demand=trips((1, 2, 1)))
    assert main(["select", str(path), "--out", str(tmp_path / "out"), *options]) == 2
    assert message in capsys.readouterr().err and not (tmp_path / "out").exists()


def test_the_tables_are_saved_read_back_and_replaced(tmp_path):
    document = study(
        slots=[{"name": "a"}, {"name": "b"}],
        scenarios=[{"name": "free"}, {"name": "tolled", "tariff": {"base": [0, 500]}}],
    )
    zones = gpd.GeoDataFrame(
        {"zone_id": ["007", "x"], "node_id": [1, 2]},
        geometry=[box(0, 0, 1, 1), box(2, 0, 3, 1).union(box(4, 0, 5, 1))],
        crs=6674,
    )
    result = tollscape.run(
        document, network=two_routes(), zones=zones, demand=trips(("007", "x", 9))
    )
    tollscape.save(result, tmp_path)
    again = open_result(tmp_path).load(Monitor())
    pd.testing.assert_frame_equal(again.slot_shift, result.slot_shift)
    for name, table in result_tables(result).items():
        actual, expected = (
            pd.DataFrame(x.drop(columns="geometry", errors="ignore"))
            for x in (result_tables(again)[name], table)
        )
        pd.testing.assert_frame_equal(actual, expected, check_dtype=False, check_index_type=False)
    layer = gpd.read_file(tmp_path / "results.gpkg", layer="zone_effects")
    assert list(layer.area) == [1, 2, 1, 2] and layer.crs.to_epsg() == 6674
    with open_read_only(tmp_path / "results.gpkg") as database:
        kinds = dict(
            database.execute("SELECT table_name, geometry_type_name FROM gpkg_geometry_columns")
        )
    assert kinds["zone_effects"] == "MULTIPOLYGON"

    summary = json.loads((tmp_path / "summary.json").read_text())
    (tmp_path / MANIFEST).unlink()  # as a release left the folder
    summary["tables"] += ["earlier", "*"]
    (tmp_path / "summary.json").write_text(json.dumps(summary))
    for name in ("earlier.csv", "mine.csv"):
        (tmp_path / name).touch()
    tollscape.save(tollscape.run(study(), network=two_routes(), demand=trips((1, 2, 9))), tmp_path)
    names = {file.name for file in tmp_path.iterdir()}
    assert "mine.csv" in names and not names & {"earlier.csv", "slot-trips.npz"}


def test_results_from_before_there_were_indicators_still_open(tmp_path, capsys):
    tollscape.save(tollscape.run(study(), network=two_routes(), demand=trips((1, 2, 9))), tmp_path)
    summary = json.loads((tmp_path / "summary.json").read_text())
    del summary["tables"]
    (tmp_path / "summary.json").write_text(json.dumps(summary))
    assert open_result(tmp_path).load(Monitor()).tables == {}
    assert main(["report", str(tmp_path), "--out", str(tmp_path)]) == 2
    assert "Run the study again" in capsys.readouterr().err
