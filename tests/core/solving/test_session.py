"""A session makes later runs quicker, and never changes their answers."""

import copy
import shutil

import pytest
from builders import CASES, random_study, roads, study, trips, two_routes

import tollscape


def stages_of(document, session, **tables):
    seen = []
    result = tollscape.run(document, **tables, session=session, progress=seen.append)
    return result, seen


def built(seen):
    return any(progress.stage == "Building the network" for progress in seen)


@pytest.mark.parametrize("kind", ["logit", "equilibrium", "incremental"])
@pytest.mark.parametrize("seed", [700, 701])
def test_new_tolls_reuse_the_network_and_give_a_fresh_runs_answer(seed, kind):
    document, links, demand = random_study(seed)
    document["model"].update(type=kind, reference="auto")
    session = tollscape.Session()
    assert built(stages_of(document, session, network=links, demand=demand)[1])
    for position in (1, 0):
        document = copy.deepcopy(document)
        document["scenarios"][position]["tariff"]["base"] = 150
        again, seen = stages_of(document, session, network=links.copy(), demand=demand)
        fresh = tollscape.run(document, network=links, demand=demand)
        assert not built(seen)
        assert again.warnings == fresh.warnings
        assert again.study.scenarios == fresh.study.scenarios
        for key in ("total_time_min", "revenue", "surplus_change_min"):
            assert list(again.summary[key]) == pytest.approx(list(fresh.summary[key]), 1e-6, 1e-3)


def test_a_small_change_of_tolls_starts_from_the_last_flows():
    session, path = tollscape.Session(), CASES / "ring-radial"
    tables = {"network": path / "links.csv", "demand": path / "demand.csv"}
    cold, warm = (
        tollscape.run(study({"base": base}), **tables, session=session).scenarios[0]["iterations"]
        for base in (700, 700.001)
    )
    assert warm < 0.7 * cold


def test_a_new_baseline_decides_the_route_set_anew():
    # Without the toll nobody crowds the direct road, so the bypass never joins the set.
    links = roads(
        *[(1, 2, "arterial", 1, 10), (1, 3, "arterial", 1, 12), (3, 2, "arterial", 1, 2)],
        (1, 2, "expressway", 1, 1),
        alpha=[1, 0, 0, 0],
        beta=1,
    )
    session, bypass = tollscape.Session(), []
    for base in (5000, 0, 5000):
        document = study({"base": base}, {"reference": "auto"})
        result = tollscape.run(document, network=links, demand=trips((1, 2, 2000)), session=session)
        bypass.append(result.links.flow_car[1] > 0)
    assert bypass == [True, False, True]


def test_a_change_inside_a_table_or_the_study_is_noticed():
    session, links, demand = tollscape.Session(), two_routes(), trips((1, 2, 100))
    document = study({"base": 5000})

    def time_min():
        result = tollscape.run(document, network=links, demand=demand, session=session)
        return result.scenarios[0]["total_time_min"]

    assert time_min() == pytest.approx(3000)
    links.loc[0, "time"] = 31
    assert time_min() == pytest.approx(3100)
    demand.loc[0, "trips"] = 200
    assert time_min() == pytest.approx(6200)
    document["classes"][0]["value_of_time"] = 1e9
    assert time_min() < 4100


def test_a_changed_file_or_pair_toll_is_noticed(tmp_path):
    shutil.copytree(CASES / "stepped-toll", tmp_path, dirs_exist_ok=True)
    session, path = tollscape.Session(), tmp_path / "study.json"
    before = tollscape.run(path, session=session).scenarios[0]["trips_assigned"]
    header, first, *_ = (tmp_path / "demand.csv").read_text().splitlines()
    (tmp_path / "demand.csv").write_text(f"{header}\n{first}\n")
    assert tollscape.run(path, session=session).scenarios[0]["trips_assigned"] < before

    document = study({"pairs": str(tmp_path / "pairs.csv")})
    for toll in (3, 4):
        (tmp_path / "pairs.csv").write_text(f"entry,exit,toll\n1,2,{toll}\n")
        result = tollscape.run(
            document, network=two_routes(), demand=trips((1, 2, 1)), session=session
        )
        assert list(result.ramp_pairs.toll_car) == [toll]


@pytest.mark.parametrize("kind", ["logit", "equilibrium"])
def test_a_session_survives_being_cancelled(kind):
    document, links, demand = random_study(702)
    document["model"]["type"] = kind
    session, tables = tollscape.Session(), {"network": links, "demand": demand}

    def cancel(progress):
        if progress.scenario == "peak":
            raise tollscape.Cancelled

    with pytest.raises(tollscape.Cancelled):
        tollscape.run(document, **tables, session=session, progress=cancel)
    again, fresh = (
        tollscape.run(document, **tables, session=session),
        tollscape.run(document, **tables),
    )
    assert list(again.summary.revenue) == pytest.approx(list(fresh.summary.revenue), rel=1e-6)
