"""Calibration recovers the parameters that its observations were simulated with."""

import copy
import json
from dataclasses import replace

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from builders import roads, study, trips
from observations import MODELS, corridor, od_rows, solved, write_study
from pytest import approx
from scipy.optimize import minimize
from scipy.special import expit
from shapely.geometry import LineString

import tollscape
from tollscape.cli import main
from tollscape.core.base.progress import Monitor
from tollscape.core.jobs.calibrate import Calibrate
from tollscape.core.solving.session import Session
from tollscape.core.study.document import load_study

CURVE = {"a": 0.3, "b": -0.2, "c": -0.6, "d": 1.9}
TRUCK = {"name": "truck", "value_of_time": 90, "pce": 2, "demand": {"scale": 0.2}}


def calibrated(path, *fits):
    before, out = path.read_bytes(), path.parent / "fitted"
    options = [word for fit in fits for word in ("--fit", fit)]
    assert main(["calibrate", str(path), "--out", str(out), *options]) == 0
    assert path.read_bytes() == before
    return out / "study.json", pd.read_csv(out / "calibration.csv")


def baseline(path):
    case, scenarios = solved(path)
    return case, scenarios[0].solution


def counts_of(path, by_class=False):
    links = tollscape.run(path).links
    columns = {"flow_car": "car", "flow_truck": "truck"} if by_class else {}
    counts = links[["from_node", "to_node", "slot", *columns]].rename(columns=columns)
    return counts if by_class else counts.assign(count=links.filter(regex="^flow_[ct]").sum(axis=1))


@pytest.mark.parametrize(("model", "sigma"), [*((model, 0) for model in MODELS), ("logit", 0.5)])
def test_slot_constants_come_back_by_class_and_od_pair(model, sigma, tmp_path):
    document, links, demand = corridor(5, type=model)
    document["slots"].append({"name": "late", "hours": 2})
    document["classes"][0].update(value_of_time_sigma=sigma, segments=3)
    document["classes"].append(TRUCK)
    case, solution = baseline(write_study(tmp_path, document, network=links, demand=demand))
    true_min = np.random.default_rng(1).uniform(0, 30, solution.travel.trips.shape)
    true_min[::4, 0, 2] = true_min[1, 1, :2] = 1e4  # slots that nobody chooses
    od_rows(case, constant_min=true_min).to_csv(tmp_path / "true.csv", index=False)
    truth = copy.deepcopy(document)
    for vehicle_class in truth["classes"]:
        vehicle_class["constants"] = "true.csv"
    observed = baseline(write_study(tmp_path, truth, network=links, demand=demand))[1].travel.trips
    observed[true_min == 1e4] = 0
    table = od_rows(case, trips=observed).query("trips > 0")
    path = write_study(tmp_path, document, network=links, demand=demand, slot_trips=table)
    case, solution = baseline(calibrated(path)[0])
    assert solution.travel.trips == approx(observed, abs=1e-4)
    fitted_min, is_chosen = case.slot_choice.constant_min, observed > 0
    true_min -= true_min.min(axis=2, keepdims=True)
    assert fitted_min[is_chosen] == approx(true_min[is_chosen], abs=1e-3)


def test_pairs_that_were_not_observed_take_their_classs_constants(tmp_path, capsys):
    document, links, demand = corridor(5)
    case, solution = baseline(write_study(tmp_path, document, network=links, demand=demand))
    sample = od_rows(case, trips=0.1 * solution.travel.trips)[:24]
    wide = sample.pivot(index=["origin", "destination"], columns="slot", values="trips")
    document["slots"][0]["constant_min"] = 40
    path = write_study(
        tmp_path, document, network=links, demand=demand, slot_trips=wide.reset_index()
    )
    fitted, parameters = calibrated(path)
    assert list(parameters["before"]) == [40, 0]
    assert list(parameters["after"]) == approx([12, 0], abs=1e-3)
    assert baseline(fitted)[1].travel.trips == approx(solution.travel.trips, rel=1e-4)
    assert "12 OD pairs" in capsys.readouterr().out


def test_smoothing_and_slot_columns_of_the_od_table(tmp_path):
    document, links, _ = corridor(3)
    demand = pd.DataFrame(
        {"origin": [1, 3], "destination": [3, 1], "early": [0, 60], "peak": [20, 20]}
    )
    fitted, _ = calibrated(write_study(tmp_path, document, network=links, demand=demand))
    assert baseline(fitted)[1].travel.trips.ravel() == approx([0, 20, 60, 20], abs=1e-4)
    document["observed"] = {"slot_trips": {"smoothing_trips": 5}}
    path = write_study(tmp_path, document, network=links, demand=demand, slot_trips=demand)
    early = baseline(calibrated(path)[0])[1].travel.trips[:, 0, 0]
    assert early == approx([20 * 3 / 25, 80 * 63 / 85], abs=1e-4)


@pytest.mark.parametrize("model", ["diversion", "incremental"])
def test_the_curve_comes_back_within_its_standard_errors(model, tmp_path):
    document, links, demand = corridor(type=model, gap=1e-7)
    truth = {**document, "model": {**document["model"], **CURVE}}
    case, solution = baseline(write_study(tmp_path, truth, network=links, demand=demand))
    share, tables = (
        solution.travel.tolled_trips / solution.travel.trips,
        {"network": links, "demand": demand},
    )
    drawn = np.random.default_rng(3).binomial(2000, share)
    for expressway, errors in ((2000 * share, 0.1), (drawn, 3)):
        survey = od_rows(case, expressway=expressway, surface=2000 - expressway)
        fitted, rows = calibrated(write_study(tmp_path, document, **tables, diversion=survey))
        assert list(rows["parameter"]) == list(CURVE) and (rows["standard_error"] < 0.2).all()
        assert (abs(rows["after"] - list(CURVE.values())) < errors * rows["standard_error"]).all()
        assert load_study(fitted).model.d == approx(rows["after"][3])


def test_standard_errors_match_the_likelihood_on_empty_roads(tmp_path):
    rng = np.random.default_rng(0)
    km, saved_min, rows = rng.uniform(2, 40, 30), rng.uniform(-8, 25, 30), []
    for at, (length, saved) in enumerate(zip(km, saved_min)):
        rows += [
            (at, 100 + at, "arterial", length, 40),
            (at, 100 + at, "expressway", 50, 40 - saved),
        ]

    def share(x):
        return expit(x[0] * km ** x[1] * saved_min - x[2] * np.log(km) - x[3])

    tolled = rng.binomial(500, share(list(CURVE.values())))
    survey = trips(*[(at, 100 + at, 500) for at in range(30)])
    tables = {"demand": survey, "diversion": survey.assign(expressway=tolled, surface=500 - tolled)}
    path = write_study(tmp_path, study(model={"type": "diversion"}), network=roads(*rows), **tables)
    _, parameters = calibrated(path)
    best = minimize(
        lambda x: -(tolled * np.log(share(x)) + (500 - tolled) * np.log1p(-share(x))).sum(),
        list(CURVE.values()),
        method="Nelder-Mead",
        options={"xatol": 1e-7, "fatol": 1e-9},
    ).x
    p = share(best)
    slopes = np.array([(share(best + step) - p) / 1e-7 for step in 1e-7 * np.eye(4)])
    scatter = max(((tolled - 500 * p) ** 2 / (500 * p * (1 - p))).sum() / 26, 1)
    errors = np.sqrt(scatter * np.diag(np.linalg.inv(slopes * 500 / (p * (1 - p)) @ slopes.T)))
    assert (abs(parameters["after"] - best) < 0.1 * errors).all()
    assert parameters["standard_error"].to_numpy() == approx(errors, rel=0.05)


@pytest.mark.parametrize(
    ("model", "by_class"),
    [("logit", True), ("logit", False), ("equilibrium", False), ("incremental", False)],
)
def test_theta_and_values_of_time_come_back_from_counts(model, by_class, tmp_path):
    document, links, demand = corridor(5, type=model, route_theta=0.3)
    document["classes"].append(dict(TRUCK))
    tables = {"network": links.assign(capacity=600.0), "demand": demand}
    counts = counts_of(write_study(tmp_path, document, **tables), by_class)
    document["model"]["route_theta"] = 0.6
    for vehicle_class, factor in zip(document["classes"], (0.7, 1.4 if by_class else 0.7)):
        vehicle_class["value_of_time"] *= factor
    fitted, _ = calibrated(write_study(tmp_path, document, **tables, counts=counts))
    fitted_study = load_study(fitted)
    assert fitted_study.model.route_theta == approx(0.3 if model == "logit" else 0.6, rel=1e-3)
    assert [vehicle_class.value_of_time for vehicle_class in fitted_study.classes] == approx(
        [50, 90], rel=1e-3
    )


def test_slots_curve_and_value_of_time_are_fitted_together(tmp_path):
    document, links, demand = corridor(5, type="diversion", gap=1e-7)
    # Only where tolls vary apart from distance can the value of time be told from the curve.
    document["scenarios"][0]["tariff"]["factor"] = [0.3, 1.5]
    truth = {**document, "model": {**document["model"], **CURVE}}
    path = write_study(tmp_path, truth, network=links, demand=demand)
    (case, solution), counts = baseline(path), counts_of(path)
    tolled, every = solution.travel.tolled_trips, solution.travel.trips
    document["slots"][0]["constant_min"], document["classes"][0]["value_of_time"] = 0, 40
    observed = {
        "counts": counts,
        "slot_trips": od_rows(case, trips=every),
        "diversion": od_rows(case, expressway=100 * tolled, surface=100 * (every - tolled)),
    }
    _, rows = calibrated(write_study(tmp_path, document, network=links, demand=demand, **observed))
    assert list(rows["after"]) == approx([*CURVE.values(), 50, 12, 0], rel=0.01, abs=0.005)


def test_counts_that_say_nothing_of_a_parameter_leave_it_and_say_so(tmp_path, capsys):
    document, links, demand = corridor(4)
    document["scenarios"][0]["tariff"] = {}
    counts = counts_of(write_study(tmp_path, document, network=links, demand=demand))
    path = write_study(tmp_path, document, network=links, demand=demand, counts=counts)
    fitted, _ = calibrated(path, "value_of_time")
    assert load_study(fitted).classes[0].value_of_time == 50
    assert "say little or nothing of value_of_time" in capsys.readouterr().err


SLOT_TRIPS = pd.DataFrame({"origin": [1], "destination": [3], "early": [1], "peak": [2]})
SURVEY = SLOT_TRIPS.rename(columns={"early": "expressway", "peak": "surface"})


@pytest.mark.parametrize(
    ("model", "tables", "options", "message"),
    [
        ({}, {}, [], 'Give "counts" among the observations'),
        ({}, {}, ["--fit", "slot"], 'Did you mean "slots"'),
        ({"slot_theta": 0}, {"slot_trips": SLOT_TRIPS}, [], "a slot_theta above 0"),
        ({}, {"slot_trips": SLOT_TRIPS.drop(columns="peak")}, [], "no trips for the slot peak"),
        ({}, {"slot_trips": SLOT_TRIPS.assign(origin=9)}, [], 'line 2: the study has no zone "9"'),
        ({}, {"slot_trips": SLOT_TRIPS.assign(peak=None)}, [], 'line 2: "peak" is blank'),
        ({}, {"diversion": SURVEY}, ["--fit", "diversion"], "Only the diversion and incremental"),
        ({"type": "diversion"}, {"diversion": SURVEY}, [], "too few to fit 4 parameters"),
    ],
)
def test_what_cannot_be_fitted_is_refused(model, tables, options, message, tmp_path, capsys):
    document, links, demand = corridor(3, **model)
    path = write_study(tmp_path, document, network=links, demand=demand, **tables)
    assert main(["calibrate", str(path), "--out", str(tmp_path / "out"), *options]) == 2
    assert message in capsys.readouterr().err and not (tmp_path / "out").exists()


def test_the_original_is_never_replaced_and_tables_in_memory_get_files(tmp_path, capsys):
    document, links, demand = corridor(3)
    path = write_study(tmp_path, document, network=links, demand=demand, slot_trips=SLOT_TRIPS)
    assert main(["calibrate", str(path), "--out", str(tmp_path)]) == 2
    assert "study.json is an input" in capsys.readouterr().err
    assert json.loads(path.read_text())["classes"][0].keys() == {"name", "value_of_time", "demand"}

    loaded = load_study(path)
    lines = [LineString([(0, at), (900, at)]) for at in range(len(links))]
    table = gpd.GeoDataFrame(links, geometry=lines, crs=6674)
    loaded = replace(loaded, network=replace(loaded.network, path=None, table=table))
    Calibrate(tmp_path / "new" / "a.json").run(loaded, Session(), Monitor())
    result = tollscape.run(tmp_path / "new" / "a.json")
    assert result.links.crs.to_epsg() == 6674 and set(result.links.length) == {900}


def test_only_an_earlier_calibration_is_replaced_and_the_search_is_kept(tmp_path, capsys):
    document, links, demand = corridor(3)
    document["optimize"] = {"objective": "revenue", "variables": {"base": {"min": 0, "max": 900}}}
    path = write_study(tmp_path, document, network=links, demand=demand, slot_trips=SLOT_TRIPS)
    for _ in range(2):
        fitted, _ = calibrated(path)
    assert load_study(fitted).optimize == load_study(path).optimize is not None
    before = path.read_bytes()
    assert main(["calibrate", str(fitted), "--out", str(tmp_path)]) == 2
    assert "study.json is not from an earlier calibration" in capsys.readouterr().err
    assert path.read_bytes() == before


def test_fitting_slots_drops_only_the_advice_to_hold_them(tmp_path, capsys):
    document, links, demand = corridor(3)
    demand = demand.assign(early=demand["trips"] / 3, peak=demand["trips"]).drop(columns="trips")
    path = write_study(tmp_path, document, network=links, demand=pd.concat([demand, demand[:1]]))
    (tmp_path / "demand.csv").rename(tmp_path / "slot_theta.csv")
    path.write_text(path.read_text().replace("demand.csv", "slot_theta.csv"))
    calibrated(path)
    warnings = capsys.readouterr().err
    assert "listed before" in warnings and "choose their slot anew" not in warnings
