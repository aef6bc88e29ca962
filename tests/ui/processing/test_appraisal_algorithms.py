"""Validation, calibration and select link from Processing, with each engine."""

import json
from pathlib import Path

import pandas as pd
import processing
import pytest
from observed_ring import TRUE_THETA, write_observed_ring
from qgis.core import QgsApplication, QgsProcessingException, QgsProject

import tollscape

TEMPORARY = "TEMPORARY_OUTPUT"
pytestmark = pytest.mark.usefixtures("dock")


@pytest.fixture
def study(tmp_path, monkeypatch):
    monkeypatch.setenv("TOLLSCAPE_KERNELS", "numpy")  # numba may not be loaded in QGIS
    return str(write_observed_ring(tmp_path / "ring"))


def run(name, study, folder, **values):
    return processing.run(f"tollscape:{name}", {"STUDY": study, "FOLDER": str(folder), **values})


@pytest.mark.parametrize("in_child", [False, True])
def test_a_calibrated_study_meets_its_counts(study, tmp_path, monkeypatch, in_child):
    if in_child:
        monkeypatch.delenv("TOLLSCAPE_KERNELS")
    before = run(
        "validate", study, tmp_path / "a", COMPARE="equilibrium", COUNT_COMPARISON=TEMPORARY
    )
    assert {x["model"] for x in before["COUNT_COMPARISON"].getFeatures()} == {"logit"}
    fitted = run("calibrate", study, tmp_path / "b", FIT=[3])
    model = json.loads((tmp_path / "b/study.json").read_bytes())["model"]
    assert fitted["CONVERGED"] and model["route_theta"] == pytest.approx(TRUE_THETA, rel=1e-3)
    after = run("validate", fitted["NEW_STUDY"], tmp_path / "c")
    assert after["RMSE_PCT"] < 0.01 * before["RMSE_PCT"] and after["GEH_UNDER_5_PCT"] == 100
    with pytest.raises(QgsProcessingException, match="is an input of the study"):
        run("calibrate", study, tmp_path / "ring")


def test_the_users_of_a_road_are_mapped_and_add_up_to_its_flow(study, tmp_path):
    link = tollscape.run(study).links.sort_values("flow_pcu").iloc[-1]
    values = {"NODES": f"{link.from_node} > {link.to_node}", "SCENARIO": link.scenario}
    layers = {"SELECTED_LINKS": TEMPORARY, "SELECTED_ODS": TEMPORARY}
    found = processing.runAndLoadResults(
        "tollscape:selectlink", {"STUDY": study, "FOLDER": str(tmp_path), **values, **layers}
    )
    assert found["VEHICLES"] == pytest.approx(link.flow_small + link.flow_large, rel=1e-5)
    links, pairs = (QgsProject.instance().mapLayer(found[name]) for name in layers)
    assert links.name() == f"Road users: {link.scenario}, {link.slot}"
    assert sum(x["vehicles"] for x in pairs.getFeatures()) == pytest.approx(found["VEHICLES"])
    with pytest.raises(QgsProcessingException, match="two nodes"):
        run("selectlink", study, tmp_path, NODES="1,2")


@pytest.mark.parametrize("given", [{}, {"FIT": None}, {"FIT": []}])
def test_a_calibration_with_nothing_chosen_leaves_the_trips_alone(study, tmp_path, given):
    run("calibrate", study, tmp_path / "out", **given)
    fitted = set(pd.read_csv(tmp_path / "out/calibration.csv").parameter)
    assert "route_theta" in fitted and "trips" not in fitted


def test_nobody_uses_a_road_in_a_scenario_that_lacks_it(study, tmp_path):
    document = json.loads(Path(study).read_bytes())
    document["scenarios"][1:] = [{"name": "shut", "network": {"close": [{"ids": [3]}]}}]
    Path(study).write_text(json.dumps(document))
    layers = {"SELECTED_LINKS": TEMPORARY, "SELECTED_ODS": TEMPORARY}
    found = run("selectlink", study, tmp_path / "out", LINKS="3", SCENARIO="shut", **layers)
    assert found["VEHICLES"] == found["SELECTED_LINKS"].featureCount() == 0


def test_every_algorithm_returns_the_temporary_folder_that_it_wrote(study):
    document = json.loads(Path(study).read_bytes())
    levels = {"base": {"levels": [0, 300], "by_slot": False}}
    document["optimize"] = {"method": "grid", "variables": levels}
    Path(study).write_text(json.dumps(document))
    results = run("runstudy", study, TEMPORARY)["FOLDER"]
    gmns = run("exportnetwork", study, TEMPORARY)["FOLDER"]
    given = {"RESULTS": results, "GMNS": gmns, "LINKS": "3", "SELECTED_LINKS": TEMPORARY}
    for algorithm in QgsApplication.processingRegistry().providerById("tollscape").algorithms():
        names = {parameter.name() for parameter in algorithm.parameterDefinitions()}
        if "FOLDER" in names and algorithm.name() != "importosm":
            values = {key: given[key] for key in names & given.keys()}
            values |= {} if algorithm.name() == "selectlink" else {"LINKS": None}
            folder = Path(run(algorithm.name(), study, TEMPORARY, **values)["FOLDER"])
            assert any(folder.iterdir()), algorithm.name()
