"""The Processing algorithms of release 0.1.0, and a QGIS project that it saved.

Never write `format_1/processing.json` or `format_1/project/` anew: they stand for the models,
scripts and projects that users have on their disks.
"""

import json
import shutil
from pathlib import Path

import pytest
from actions import finish, layer_names, message, pause, pick, run
from qgis.core import QgsApplication, QgsProcessingParameterDefinition, QgsProject
from qgis.utils import iface

SAVED = Path(__file__).resolve().parents[1] / "format_1"
ALGORITHMS = json.loads((SAVED / "processing.json").read_bytes())
# What the release showed when it saved the project.
SHOWN = json.loads((SAVED / "project" / "expected.json").read_bytes())


def describe_parameter(parameter):
    return {
        "type": parameter.type(),
        "default": parameter.defaultValue(),
        "optional": bool(parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional),
        "options": parameter.options() if parameter.type() == "enum" else [],
    }


def describe_algorithm(algorithm):
    return {
        "parameters": {p.name(): describe_parameter(p) for p in algorithm.parameterDefinitions()},
        "outputs": {output.name(): output.type() for output in algorithm.outputDefinitions()},
    }


def describe_layer(node):
    layer = node.layer()
    renderer = layer.renderer()
    legend = renderer.legendSymbolItems() if renderer else []
    return {
        "group": node.parent().name(),
        "checked": node.itemVisibilityChecked(),
        "valid": layer.isValid(),
        "features": layer.featureCount(),
        "filter": layer.subsetString(),
        "renderer": renderer and renderer.type(),
        "legend": [[x.label(), x.symbol() and x.symbol().color().name()] for x in legend],
    }


def describe_layers():
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    return {node.name(): describe_layer(node) for node in nodes}


def cells(grid):
    return [[grid.text(r, c) for c in range(grid.columnCount())] for r in range(grid.rowCount())]


def describe_results(dock):
    page = dock.results
    boxes = (page.map, page.scenario, page.compared_with, page.slot, page.vehicle_class)
    return {"view": [box.currentText() for box in boxes], "totals": cells(page.totals)}


def holds(now, then):
    """Whether all that was there still is. A later version may add keys."""
    if isinstance(then, dict):
        return isinstance(now, dict) and all(k in now and holds(now[k], then[k]) for k in then)
    if isinstance(then, list):
        return isinstance(now, list) and len(now) == len(then) and all(map(holds, now, then))
    return now == then


@pytest.mark.parametrize("name", ALGORITHMS)
def test_an_algorithm_takes_and_gives_what_it_did(name):
    algorithm = QgsApplication.processingRegistry().algorithmById(name)
    assert algorithm is not None
    then, now = ALGORITHMS[name], describe_algorithm(algorithm)
    assert then["outputs"].items() <= now["outputs"].items()
    for key, old in then["parameters"].items():
        new = now["parameters"].pop(key)
        assert (new["type"], new["default"]) == (old["type"], old["default"]), key
        assert new["optional"] or not old["optional"], key
        # Callers give an option by its number.
        assert new["options"][: len(old["options"])] == old["options"], key
    assert [key for key, added in now["parameters"].items() if not added["optional"]] == []


@pytest.fixture
def opened(dock, tmp_path):
    shutil.copytree(SAVED / "project", tmp_path, dirs_exist_ok=True)
    assert iface.addProject(str(tmp_path / "city.qgs"))
    pause()
    finish(dock)
    return dock


def test_a_saved_project_has_its_layers_styled_and_filtered(opened, tmp_path):
    assert describe_layers() == SHOWN["layers"]
    assert layer_names() == list(SHOWN["layers"])
    for layer in QgsProject.instance().mapLayers().values():
        assert layer.isValid() and str(tmp_path) in layer.source()


def test_a_saved_project_has_its_study_in_the_dock(opened):
    for tab in range(opened.tabs.count()):
        opened.tabs.setCurrentIndex(tab)
        pause()
    pickers = (opened.network.roads, opened.demand.zones, opened.demand.demand)
    assert [picker.layer_box.currentText() for picker in pickers] == ["roads", "zones", "demand"]
    assert opened.demand.model.type.currentText() == "Logit (stochastic equilibrium)"
    assert cells(opened.demand.classes)[1][:3] == ["large", "80", "2"]
    assert cells(opened.demand.slots)[0][:3] == ["early", "1.5", "60"]
    assert opened.draft.names("scenarios") == ["Flat 700", "Low tolls"]
    opened.tabs.setCurrentIndex(2)
    opened.scenarios.grid.setCurrentCell(0, 0)
    assert [opened.scenarios.tariff.amounts.text(row, 0) for row in (0, 1)] == ["650", "12"]
    assert cells(opened.optimize.form.variables)[0][:3] == ["0", "800", "10"]
    for part, then in SHOWN["study"].items():
        assert holds(opened.draft.document[part], then), part


def test_a_saved_project_shows_its_result_and_switches_without_a_run(opened, tmp_path):
    opened.tabs.setCurrentIndex(3)
    assert opened.runner.saved.folder.parent == tmp_path / "city-runs"
    assert opened.results.totals.isVisible() and not opened.results.empty.isVisible()
    now, then = describe_results(opened), SHOWN["results"]
    assert now["view"] == then["view"]
    # The release also listed the entries, and gave the travellers' gain in hours.
    for cells_now, cells_then, totals in zip(
        now["totals"], then["totals"], opened.runner.saved.scenarios
    ):
        assert [*cells_now[:2], f"{totals['expressway_entries']:,.0f}"] == cells_then[:3]
    assert f"{totals['surplus_change_min'] / 60:+,.0f}" == then["totals"][-1][3]
    assert now["totals"][-1][2] == f"{totals['surplus_change']:+,.0f}"
    assert not opened.runner.is_stale
    pick(opened.results.slot, "peak")
    pick(opened.results.vehicle_class, "small")
    finish(opened)
    layers = describe_layers()
    assert layers["Congestion: Low tolls, peak, small"]["features"] == 112
    assert layers["Change: Low tolls − Flat 700, peak, small"]["features"] == 112


def test_a_saved_project_runs_again_to_the_same_totals(opened):
    earlier = opened.runner.saved.folder
    then = json.loads((earlier / "summary.json").read_bytes())["scenarios"]
    run(opened)
    saved = opened.runner.saved
    assert saved.folder != earlier, message()
    assert [now["name"] for now in saved.scenarios] == [old["name"] for old in then]
    for old, now in zip(then, saved.scenarios):
        assert now["converged"] and now["tariff"] == old["tariff"]
        for key in ("total_time_min", "revenue", "trips_assigned", "trips_by_slot", "co2_kg"):
            assert now[key] == pytest.approx(old[key], rel=1e-5)
    assert layer_names() == list(SHOWN["layers"])
    assert all(layer["valid"] for layer in describe_layers().values())
    assert (earlier / "results.gpkg").is_file()  # the project on disk still shows it
