"""Fitting the OD table to counts."""

import json

import numpy as np
import pandas as pd
import pytest
from builders import CASES, random_study, roads, study, trips
from scipy.optimize import minimize

import tollscape
from tollscape.cli import main
from tollscape.core.base.about import RESOURCES
from tollscape.core.base.errors import Findings
from tollscape.core.base.progress import Monitor
from tollscape.core.models.model import SolveOptions
from tollscape.core.models.registry import model_of
from tollscape.core.solving.prepare import prepare

MODELS = ["logit", "equilibrium", "diversion", "incremental", "system_optimum"]
SIDE = 4
CLASSES = [{"name": name, "value_of_time": 50} for name in ("car", "van")]
SLOTS = [{"name": "am", "share": 0.5}, {"name": "pm", "share": 0.5}]


def grid():
    rng, nodes = np.random.default_rng(0), np.arange(1, SIDE**2 + 1).reshape(SIDE, SIDE)
    ends = [(a, b) for x in (nodes, nodes.T) for a, b in zip(x[:-1].ravel(), x[1:].ravel())]
    rows = [(a, b, "arterial", 2, rng.uniform(2, 4)) for a, b in ends]
    return roads(*rows, direction=0, alpha=0.15, capacity=400.0)


PRIOR = trips(*[(o, d, 5.0) for o in range(1, 17) for d in range(1, 17)])


def with_counts(document, counts, **keys):
    return {**document, "observed": {"counts": {"rows": counts.to_dict("records"), **keys}}}


def counts_of(document, demand):
    links = tollscape.run(document, network=grid(), demand=demand).links
    return pd.DataFrame(links[["from_node", "to_node"]]).assign(count=links["flow_car"])


@pytest.mark.parametrize("model", MODELS)
def test_route_shares_agree_with_select_link_and_are_each_others_transpose(model):
    document, links, demand = random_study(3)
    document["model"] |= {"type": model, "gap": 1e-6}
    document["classes"][0] |= {"value_of_time_sigma": 0.4 * (model != "logit"), "segments": 2}
    parsed = tollscape.run(document, network=links, demand=demand).study
    prepared, rng = prepare(parsed, Findings(), Monitor())[0], np.random.default_rng(0)
    solver = model_of(parsed.model).prepare(prepared.case, Monitor())
    selected = np.arange(0, len(links), 3)
    solution = solver.solve(
        prepared.charges, SolveOptions(selected_links=selected, with_route_shares=True)
    )
    shares, by_link = solution.route_shares, np.zeros(solution.link_flow.shape)
    by_link[selected] = 1
    assert shares.trip_sums(by_link) == pytest.approx(solution.selection.od_flow, abs=1e-4)
    factor, by_link = rng.normal(size=solution.travel.trips.shape), rng.normal(size=by_link.shape)
    assert shares.link_flow(np.ones_like(factor)) == pytest.approx(solution.link_flow, abs=1e-6)
    assert (shares.link_flow(factor) * by_link).sum() == pytest.approx(
        (shares.trip_sums(by_link) * factor).sum(), rel=1e-5
    )


@pytest.mark.parametrize("model", MODELS)
def test_the_fit_improves_on_both_sets_and_a_run_reproduces_it(model):
    document = study(model={"type": model, "gap": 1e-4})
    truth = PRIOR.assign(trips=np.where(PRIOR["origin"] <= 8, 9.0, 6.0))
    document = with_counts(document, counts_of(document, truth))
    fitted = tollscape.fit_trips(document, network=grid(), demand=PRIOR)
    rmse = fitted.tables["trip_fit"].set_index(["set", "table"])["rmse"]
    assert rmse["fitted", "after"] < 0.35 * rmse["fitted", "before"]
    assert rmse["held_out", "after"] < 0.6 * rmse["held_out", "before"]
    rerun = tollscape.run(fitted.study)
    assert rerun.tables["count_comparison"]["modelled"].to_numpy() == pytest.approx(
        fitted.tables["trip_fit_counts"]["after"].to_numpy(), rel=0.01
    )
    assert rerun.scenarios[0]["trips_intrazonal"] == 80
    assert fitted.tables["trip_lengths"]["vehicle_km_after"].sum() == pytest.approx(
        2 * rerun.links["flow_car"].sum(), rel=1e-3
    )


def test_held_out_sites_have_both_directions_and_no_say():
    document = study(model={"type": "equilibrium", "gap": 1e-4})
    counts = counts_of(document, PRIOR.assign(trips=7.0))
    first = tollscape.fit_trips(with_counts(document, counts), network=grid(), demand=PRIOR)
    rows = first.tables["trip_fit_counts"]
    is_held_out = (rows["set"] == "held_out").to_numpy()
    ends = set(zip(rows["from_node"][is_held_out], rows["to_node"][is_held_out]))
    assert len(ends) == 10
    assert ends == {(b, a) for a, b in ends}
    # Moved between a site's directions, so that the same sites are held out.
    shift = np.where(rows["from_node"] < rows["to_node"], 20, -20) * is_held_out
    changed = with_counts(document, counts.assign(count=counts["count"] + shift))
    second = tollscape.fit_trips(changed, network=grid(), demand=PRIOR)
    pd.testing.assert_frame_equal(first.table, second.table)


def test_the_two_carriageways_of_a_road_are_one_site():
    rows, lines = [], []
    for road in range(3):
        for back in (0, 1):
            start, y = 4 * road + 2 * back, 2000 * road + 30 * back
            rows.append((start, start + 1, "arterial", 1, 1))
            lines.append(f"LINESTRING ({1000 * back} {y}, {1000 * (1 - back)} {y})")
    network = roads(*rows, WKT=lines)
    counts = network[["from_node", "to_node"]].assign(count=50)
    document = with_counts(study(network={"crs": "EPSG:6677"}), counts)
    demand = trips(*[(row[0], row[1], 40) for row in rows])
    fitted = tollscape.fit_trips(document, network=network, demand=demand)
    assert fitted.tables["trip_fit_counts"]["site"].tolist() == [1, 1, 2, 2, 3, 3]


def test_the_trips_settle_where_the_counts_and_the_prior_balance():
    network = roads(*[(node, node + 1, "arterial", 1, 1) for node in (1, 3, 5)])
    counts = network[["from_node", "to_node"]].assign(count=[100, 200, 300])
    demand = trips((1, 2, 50), (3, 4, 50), (5, 6, 50))
    document = with_counts(study(), counts, prior_weight=1)
    fitted = tollscape.fit_trips(document, network=network, demand=demand).table["trips"]

    def objective(x):
        """The middle site is held out, and the mean of the others is 200."""
        return (x[0] - 100) ** 2 / 300 + (x[2] - 300) ** 2 / 500 + x @ np.log(x / x.mean())

    best = minimize(objective, np.full(3, 150.0), bounds=[(1, None)] * 3).x
    assert fitted.to_numpy() == pytest.approx(best, rel=0.03)


@pytest.mark.parametrize("model", ["logit", "equilibrium"])
def test_classes_and_slots_move_apart_only_where_the_counts_tell_them_apart(model):
    document = study(model={"type": model, "gap": 1e-4, "slot_theta": 0}, classes=CLASSES)
    document["slots"] = SLOTS
    links = tollscape.run(document, network=grid(), demand=PRIOR).links
    am, pm = (pd.DataFrame(links[links["slot"] == x]).reset_index() for x in ("am", "pm"))
    factors = {("car", "am"): 1.5, ("car", "pm"): 1, ("van", "am"): 1, ("van", "pm"): 0.6}
    columns = {
        f"{name} {slot}": factor * (am if slot == "am" else pm)[f"flow_{name}"]
        for (name, slot), factor in factors.items()
    }
    counts = am[["from_node", "to_node"]].assign(**columns)
    table = tollscape.fit_trips(with_counts(document, counts), network=grid(), demand=PRIOR).table
    sums = table[table["origin"] != table["destination"]].groupby(["class", "slot"])["trips"].sum()
    assert (sums / 600).to_dict() == pytest.approx(factors, rel=0.07)

    whole = am[["from_node", "to_node"]].assign(count=1.3 * sum(columns.values()))
    table = tollscape.fit_trips(with_counts(document, whole), network=grid(), demand=PRIOR).table
    assert "slot" not in table
    car, van = (rows["trips"].to_numpy() for _, rows in table.groupby("class"))
    assert car == pytest.approx(van)


def test_what_cannot_be_fitted_is_refused():
    with pytest.raises(tollscape.InputError, match='"commute" is not one'):
        tollscape.fit_trips(next((CASES / "commute").glob("study.json")))
    with pytest.raises(tollscape.InputError, match='Give "counts"'):
        tollscape.fit_trips(study(), network=grid(), demand=PRIOR)
    one_site = pd.DataFrame({"from_node": [1, 2], "to_node": [2, 1], "count": 5})
    with pytest.raises(tollscape.InputError, match="two or more sites"):
        tollscape.fit_trips(with_counts(study(), one_site), network=grid(), demand=PRIOR)


def test_the_command_fits_trips_only_by_name(tmp_path, capsys):
    document = study(model={"type": "equilibrium", "gap": 1e-4}, network="roads.csv")
    counts = counts_of(document, PRIOR.assign(trips=7.0))
    document["classes"][0]["demand"] = {"path": "od.csv", "scale": 0.5}
    grid().to_csv(tmp_path / "roads.csv", index=False)
    PRIOR.assign(trips=10).to_csv(tmp_path / "od.csv", index=False)
    (tmp_path / "study.json").write_text(json.dumps(with_counts(document, counts)))
    command = ["calibrate", str(tmp_path / "study.json"), "--out", str(tmp_path / "fitted")]
    main(command)
    assert not (tmp_path / "fitted" / "trips.csv").exists()
    assert main([*command, "--fit", "trips"]) == 0
    assert "Held out" in capsys.readouterr().out
    totals = tollscape.run(tmp_path / "fitted" / "study.json").scenarios[0]
    assert totals["trips_assigned"] == pytest.approx(7 * 240, rel=0.07)


def test_a_fit_can_be_cancelled():
    def cancel(progress):
        if "equilibrium 1" in progress.stage:
            raise tollscape.Cancelled

    with pytest.raises(tollscape.Cancelled):
        tollscape.fit_trips(RESOURCES / "examples/bay-city/with-counts.json", progress=cancel)


@pytest.mark.parametrize(("factor", "is_warned"), [(1.2, False), (10, True)])
def test_counts_of_other_hours_are_warned_of(factor, is_warned):
    document = study(model={"type": "equilibrium", "gap": 1e-3})
    counts = counts_of(document, PRIOR)
    counts["count"] *= factor
    fit = tollscape.fit_trips(with_counts(document, counts), network=grid(), demand=PRIOR)
    assert any("cover the same hours" in x for x in fit.warnings) == is_warned
