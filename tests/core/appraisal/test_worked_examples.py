"""Studies that can be worked by hand."""

import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from builders import roads, study, trips, two_routes
from pytest import approx
from scipy.special import ndtr

import tollscape
from tollscape.cli import main
from tollscape.core.base.progress import Monitor
from tollscape.core.jobs.select_link import select_links
from tollscape.core.study.document import load_study, parse_study

STATIC_MODELS = ["logit", "equilibrium", "diversion", "incremental", "system_optimum"]
UNEQUAL_SLOTS = [{"name": "peak"}, {"name": "rest", "hours": 3}]


def run(model, network, vehicles, tariffs=({},), vehicle_class=None, **keys):
    document = study(
        model=model if isinstance(model, dict) else {"type": model},
        classes=[{"name": "car", "value_of_time": 50, **(vehicle_class or {})}],
        scenarios=[{"name": f"s{at}", "tariff": tariff} for at, tariff in enumerate(tariffs)],
        **keys,
    )
    return tollscape.run(document, network=network, demand=trips((1, 2, vehicles)))


def test_time_is_valued_by_segment(kernels):
    network = two_routes(alpha=[2, 0, 2, 0], beta=1, time=[10, 0, 10, 0])
    spread = {"value_of_time_sigma": 0.8, "segments": 2}
    result = run("equilibrium", network, 1000, [{}, {"base": 320}], spread)
    # 398.5 at 78.81 a minute gain 2.03 minutes; 101.5 at that value and 500 at 21.19 lose them.
    assert result.scenarios[1]["time_benefit"] == approx(26_014, abs=1)
    for table in ("indicators", "indicators_by_road"):
        assert result.tables[table]["time_benefit"].sum() == approx(26_014, abs=1)


def test_incremental_trips_bear_the_cost_of_the_route_they_were_put_on(kernels):
    rows = (1, 2, "arterial", 10, 10), (1, 2, "arterial", 10, 21)
    network = roads(*rows, alpha=[2, 2 / 21], beta=1, toll=[100, 0])
    result = run("incremental", network, 1000, [{"link_factor": 0}, {}])
    assert result.scenarios[1]["surplus_change"] == approx((23_280 - 21_000) * 50 - 50_000)
    for table in ("indicators", "zone_effects"):
        assert result.tables[table]["surplus_change"].sum() == approx(64_000)


def test_an_incremental_gain_stays_in_its_zone(kernels):
    rows = (1, 2, "arterial", 10, 10), (1, 2, "arterial", 10, 21), (3, 2, "arterial", 10, 30)
    network = roads(*rows, alpha=[2, 2 / 21, 0], beta=1, toll=[100, 0, 0])
    scenarios = [{"name": "free", "tariff": {"link_factor": 0}}, {"name": "toll"}]
    document = study(model={"type": "incremental"}, scenarios=scenarios)
    result = tollscape.run(document, network=network, demand=trips((1, 2, 1000), (3, 2, 500)))
    zones = result.tables["zone_effects"].query("scenario == 'toll'").set_index("zone_id")
    assert list(zones["surplus_change"][[1, 3]]) == approx([64_000, 0])


def test_travellers_lose_what_they_pay_under_the_system_optimum(kernels):
    totals = run("system_optimum", two_routes(), 1000, [{}, {"base": 500}]).scenarios[1]
    assert (totals["surplus_change"], totals["revenue"]) == approx((-500_000, 500_000))


def test_the_marginal_toll_of_trucks_brings_about_the_optimum(kernels):
    rows, truck = [(1, 2, "arterial", 10, 10), (1, 2, "arterial", 10, 20)], {"pce": 2}
    network = roads(*rows, alpha=[1, 0], beta=1)
    links = run("system_optimum", network, 500, vehicle_class=truck).links
    assert list(links["marginal_toll_min"]) == approx([250 * 0.01, 0])
    network["toll"] = links["marginal_toll_min"].to_numpy() * 50 * 2
    priced = run("equilibrium", network, 500, vehicle_class=truck)
    assert priced.scenarios[0]["total_time_min"] == approx(8750)


@pytest.mark.parametrize("sigma", [0.6, 1.0])
def test_automatic_segments_follow_the_tail(sigma, kernels):
    tolls, spread = np.array([300, 1000, 1100, 2000]), {"value_of_time_sigma": sigma}
    result = run("equilibrium", two_routes(), 1000, [{"base": int(x)} for x in tolls], spread)
    paying = ndtr(-(np.log(tolls / 500) + sigma**2 / 2) / sigma)
    assert result.summary["revenue"].to_numpy() == approx(1000 * tolls * paying, rel=0.05)
    assert not result.warnings


def test_a_few_equal_segments_are_warned_of():
    spread = {"value_of_time_sigma": 0.6, "segments": 5}
    (warning,) = run("logit", two_routes(), 1000, vehicle_class=spread).warnings
    assert "5 equal segments, so its top 20%" in warning


@pytest.mark.parametrize("model", STATIC_MODELS)
@pytest.mark.parametrize("slot_theta", [0, 0.01])
def test_slots_draw_trips_by_their_hours(model, slot_theta, kernels):
    settings = {"type": model, "slot_size": True, "slot_theta": slot_theta}
    result = run(settings, two_routes(), 4000, slots=UNEQUAL_SLOTS)
    assert result.scenarios[0]["trips_by_slot"] == approx([1000, 3000])
    assert not any("slot_size" in warning for warning in result.warnings)


def test_ignoring_the_hours_is_warned_of_unless_there_are_constants():
    result = run("logit", two_routes(), 4000, slots=UNEQUAL_SLOTS)
    assert result.scenarios[0]["trips_by_slot"] == approx([2000, 2000])
    assert "slot_size" in result.warnings[0]
    constants = {"constant_min": [5, 0]}
    assert not run("logit", two_routes(), 4000, [{}], constants, slots=UNEQUAL_SLOTS).warnings


def test_fitted_constants_leave_out_the_size_of_the_slot(tmp_path):
    two_routes().to_csv(tmp_path / "roads.csv")
    by_slot = pd.DataFrame({"origin": [1], "destination": 2, "peak": 700, "rest": 300})
    by_slot.to_csv(tmp_path / "od.csv", index=False)
    document = study(model={"slot_size": True}, slots=UNEQUAL_SLOTS, network="roads.csv")
    document["classes"][0]["demand"] = "od.csv"
    (tmp_path / "study.json").write_text(json.dumps(document))
    assert main(["calibrate", str(tmp_path / "study.json"), "--out", str(tmp_path / "fit")]) == 0
    fitted = tmp_path / "fit" / "study.json"
    assert tollscape.run(fitted).scenarios[0]["trips_by_slot"] == approx([700, 300])
    peak_min, rest_min = load_study(fitted).classes[0].constant_min
    assert rest_min - peak_min == approx(np.log(3 * 700 / 300) / 0.01)


def test_calibration_leaves_out_what_the_counts_are_too_few_for(tmp_path, capsys):
    path = Path(__file__).parents[2] / "format_1" / "static" / "study.json"
    command = ["calibrate", str(path), "--out", str(tmp_path)]
    assert main(command) == 0
    assert '"value_of_time" was not fitted' in "".join(capsys.readouterr())
    assert list(pd.read_csv(tmp_path / "calibration.csv")["parameter"]) == ["route_theta"]
    assert main([*command, "--fit", "route_theta", "--fit", "value_of_time"]) == 2


def test_a_queue_emits_the_same_on_a_short_link():
    whole = roads((1, 2, "arterial", 20, 20), capacity=960, toll=1)
    rows = (1, 3, "arterial", 19.9, 19.9), (3, 2, "arterial", 0.1, 0.1)
    cut = roads(*rows, capacity=[1e5, 960], toll=[0, 1])
    tariffs = [{"link_factor": 0}, {"link_factor": 0, "scheme": "system_optimal"}]
    for network in (whole, cut):
        co2_kg = run({"type": "commute", "gap": 1e-6}, network, 800, tariffs).summary["co2_kg"]
        assert co2_kg["s0"] - co2_kg["s1"] == approx(77.7, abs=0.2)


def test_delay_below_the_lowest_speed_emits_by_the_minute():
    curve = {"form": "japanese", "coefficients": [0, 0, 0, 120]}  # 10 g a minute at 5 km/h
    network = roads((1, 2, "arterial", 0.1, 0.2), alpha=20, beta=1)  # 4.2 minutes; 1.2 at 5 km/h
    result = run("logit", network, 1000, vehicle_class={"emissions": {"co2": curve}})
    assert result.scenarios[0]["co2_kg"] == approx(0.1 * 120 + 3 * 10)


@pytest.mark.parametrize("model", STATIC_MODELS)
@pytest.mark.parametrize(("names", "to_c"), [(["main"], 900), (["main", "side", "main"], 1800)])
def test_a_line_that_others_cut_is_selected_whole_and_counts_once(
    model, names, to_c, kernels, tmp_path
):
    (tmp_path / "roads.csv").write_text(
        "link_id,WKT,speed,capacity,direction\n"
        'main,"LINESTRING (500000 3800000, 501000 3800000, 503000 3800000)",40,2000,0\n'
        'side,"LINESTRING (501000 3800000, 501000 3801000)",40,2000,0\n'
    )
    (tmp_path / "zones.csv").write_text(
        "zone_id,WKT\nA,POINT (500000 3800000)\nB,POINT (503000 3800000)\nC,POINT (501000 3801000)"
    )
    trips(("A", "B", 100), ("A", "C", 900)).to_csv(tmp_path / "od.csv", index=False)
    document = study(
        model={"type": model},
        network={"path": "roads.csv", "crs": "EPSG:32653"},
        zones={"path": "zones.csv", "crs": "EPSG:32653"},
    )
    document["classes"][0]["demand"] = "od.csv"
    links = [{"link_id": name} for name in names]
    link_use = select_links(parse_study(document, tmp_path), Monitor(), links=links)
    assert list(link_use.od_pairs["vehicles"]) == approx([to_c, 100])
    on_main = link_use.links.query("link_id == 'main'")
    assert on_main["selected"].all()
    assert sorted(on_main["vehicles"]) == approx([0, 0, 100, to_c + 100])
