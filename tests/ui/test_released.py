"""The Processing algorithms of each release, and a QGIS project that it saved."""

import json
import shutil

import processing
import pytest
from actions import finish, layer_names, message, pause, pick, run, wait_until
from osm_extracts import tolled_town_xml
from qgis.core import QgsApplication, QgsProcessingParameterDefinition, QgsProject
from qgis.utils import iface
from releases import RELEASES, contents, lost, read, released

ALGORITHMS = {
    (release, name): algorithm
    for release, folder in RELEASES.items()
    for name, algorithm in read(folder / "processing.json").items()
}
# A class to switch to in the peak, and the features of the maps that then show.
SWITCHED = {
    "0.1.0": (
        "small",
        {
            "Congestion: Low tolls, peak, small": 112,
            "Change: Low tolls − Flat 700, peak, small": 112,
        },
    ),
    "0.2.0": (
        "van",
        {"Congestion: cordon, peak, van": 26, "Change: cordon − today, peak, van": 26},
    ),
}
# An algorithm's id, and its values. Each writes into the folder of its key.
CALLS = {
    "check": ("checknetwork", {"STUDY": "study.json"}),
    "map-scenario": ("mapscenario", {"STUDY": "study.json", "SCENARIO": "cordon"}),
    "ramp-pairs": ("buildramppairs", {"STUDY": "study.json"}),
    "map-trips": ("maptrips", {"STUDY": "study.json"}),
    "make-trips": ("maketrips", {"STUDY": "study.json", "METHOD": 1}),
    "fit-trips": ("fittrips", {"STUDY": "study.json"}),
    "run": ("runstudy", {"STUDY": "study.json"}),
    "optimize": ("optimize", {"STUDY": "study.json"}),
    "compare": ("compare", {"RESULTS": "result", "SCENARIO": "bypass"}),
    "export-gpkg": ("export", {"RESULTS": "optimum", "FORMAT": 0}),
    "export-shp": ("export", {"RESULTS": "optimum", "FORMAT": 1}),
    "export-csv": ("export", {"RESULTS": "result", "FORMAT": 2}),
    "skims": ("skims", {"STUDY": "made/study.json"}),
    "export-gmns": ("exportnetwork", {"STUDY": "study.json"}),
    "import-osm": ("importosm", {"EXTRACT": "city.osm"}),
}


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


def describe_call(name, home):
    """The fields of the layers that it gives, and the columns and keys of its files."""
    algorithm_id, values = CALLS[name]
    algorithm = QgsApplication.processingRegistry().algorithmById(f"tollscape:{algorithm_id}")
    outputs = {x.name(): "TEMPORARY_OUTPUT" for x in algorithm.destinationParameterDefinitions()}
    paths = {
        key: str(home / values[key]) for key in values.keys() & {"STUDY", "RESULTS", "EXTRACT"}
    }
    (folder := home / name).mkdir()
    given = processing.run(algorithm, {**values, **outputs, **paths, "FOLDER": str(folder)})
    fields = {key: x.fields().names() if hasattr(x, "fields") else [] for key, x in given.items()}
    return {**fields, **contents(folder)}


def copy_town(home):
    shutil.copytree(RELEASES["0.2.0"] / "town", home, dirs_exist_ok=True)
    (home / "city.osm").write_text(tolled_town_xml())
    return home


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


@pytest.mark.parametrize(("release", "name"), ALGORITHMS)
def test_an_algorithm_takes_and_gives_what_it_did(release, name):
    algorithm = QgsApplication.processingRegistry().algorithmById(name)
    assert algorithm is not None
    then, now = ALGORITHMS[release, name], describe_algorithm(algorithm)
    assert then["outputs"].items() <= now["outputs"].items()
    for key, old in then["parameters"].items():
        new = now["parameters"].pop(key)
        assert (new["type"], new["default"]) == (old["type"], old["default"]), key
        assert new["optional"] or not old["optional"], key
        # Callers give an option by its number.
        assert new["options"][: len(old["options"])] == old["options"], key
    assert [key for key, added in now["parameters"].items() if not added["optional"]] == []


@pytest.mark.parametrize(("release", "name"), released("algorithms"))
def test_an_algorithm_writes_its_released_fields_and_files(release, name, tmp_path, monkeypatch):
    monkeypatch.setenv("TOLLSCAPE_KERNELS", "numpy")  # the child takes longer to start
    now = describe_call(name, copy_town(tmp_path))
    assert lost(released("algorithms")[release, name], now) == []


def open_project(dock, path):
    assert iface.addProject(str(path))
    pause()
    finish(dock)


@pytest.fixture(params=RELEASES)
def release(request):
    return request.param


@pytest.fixture
def shown(release, tmp_path):
    """What the release showed when it saved the project."""
    text = (RELEASES[release] / "project" / "expected.json").read_text(encoding="utf-8")
    return json.loads(text.replace("<folder>", tmp_path.as_posix()))


@pytest.fixture
def opened(dock, release, tmp_path):
    shutil.copytree(RELEASES[release] / "project", tmp_path, dirs_exist_ok=True)
    open_project(dock, tmp_path / "city.qgs")
    return dock


def only(release):
    return pytest.mark.parametrize("release", [release])


def all_layers(shown):
    return {**shown.get("scenario_layers", {}), **shown["layers"]}


def test_a_saved_project_has_its_layers_styled_and_filtered(opened, shown, tmp_path):
    apart = shown.get("scenario_layers", {})  # the next test has them
    assert {k: layer for k, layer in describe_layers().items() if k not in apart} == shown["layers"]
    assert layer_names() == list(shown["layers"])
    for layer in QgsProject.instance().mapLayers().values():
        assert layer.isValid() and str(tmp_path) in layer.source()


@only("0.2.0")
def test_a_saved_project_has_its_scenario_layers_too(opened, shown):
    assert list(describe_layers().items()) == list(all_layers(shown).items())


def visit_tabs(dock):
    for tab in range(dock.tabs.count()):
        dock.tabs.setCurrentIndex(tab)
        pause()


def test_a_saved_project_has_its_study_in_the_dock(opened, shown):
    visit_tabs(opened)
    pickers = (opened.network.roads, opened.demand.zones, opened.demand.demand)
    assert [picker.layer_box.currentText() for picker in pickers] == ["roads", "zones", "demand"]
    assert opened.draft.names("scenarios") == [x["name"] for x in shown["study"]["scenarios"]]
    for part, then in shown["study"].items():
        assert holds(opened.draft.document[part], then), part


@only("0.1.0")
def test_a_saved_project_fills_the_forms(opened, shown):
    visit_tabs(opened)
    assert opened.demand.model.type.currentText() == "Logit (stochastic equilibrium)"
    assert cells(opened.demand.classes)[1][:3] == ["large", "80", "2"]
    assert cells(opened.demand.slots)[0][:3] == ["early", "1.5", "60"]
    assert opened.draft.names("scenarios") == ["Flat 700", "Low tolls"]
    opened.tabs.setCurrentIndex(2)
    opened.scenarios.grid.setCurrentCell(0, 0)
    assert [opened.scenarios.tariff.amounts.text(row, 0) for row in (0, 1)] == ["650", "12"]
    assert cells(opened.optimize.form.variables)[0][:3] == ["0", "800", "10"]
    for part, then in shown["study"].items():
        assert holds(opened.draft.document[part], then), part


def test_a_saved_project_shows_its_result_and_switches_without_a_run(
    opened, release, shown, tmp_path
):
    opened.tabs.setCurrentIndex(3)
    assert opened.runner.saved.folder.parent == tmp_path / "city-runs"
    assert opened.results.totals.isVisible() and not opened.results.empty.isVisible()
    assert describe_results(opened)["view"] == shown["results"]["view"]
    assert not opened.runner.is_stale
    vehicle_class, features = SWITCHED[release]
    pick(opened.results.slot, "peak")
    pick(opened.results.vehicle_class, vehicle_class)
    finish(opened)
    layers = describe_layers()
    assert {name: layers[name]["features"] for name in features} == features


@only("0.2.0")
def test_a_saved_project_shows_its_totals(opened, shown):
    opened.tabs.setCurrentIndex(3)
    assert describe_results(opened)["totals"] == shown["results"]["totals"]


@only("0.1.0")
def test_a_saved_project_shows_its_totals_in_the_newer_columns(opened, shown):
    opened.tabs.setCurrentIndex(3)
    now, then = describe_results(opened), shown["results"]
    # The release also listed the entries, and gave the travellers' gain in hours.
    for cells_now, cells_then, totals in zip(
        now["totals"], then["totals"], opened.runner.saved.scenarios
    ):
        assert [*cells_now[:2], f"{totals['expressway_entries']:,.0f}"] == cells_then[:3]
    assert f"{totals['surplus_change_min'] / 60:+,.0f}" == then["totals"][-1][3]
    assert now["totals"][-1][2] == f"{totals['surplus_change']:+,.0f}"


def test_a_saved_project_runs_again_to_the_same_totals(opened, shown):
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
    # An appraisal's map may go with the result that it was made of.
    gone = set(shown.get("appraisal_maps", [])) - set(layer_names())
    assert layer_names() == [name for name in shown["layers"] if name not in gone]
    assert all(layer["valid"] for layer in describe_layers().values())
    assert (earlier / "results.gpkg").is_file()  # the project on disk still shows it


@only("0.2.0")
def test_a_saved_project_keeps_the_users_style_through_a_run(opened, shown):
    name = shown["restyled"]
    run(opened)
    assert describe_layers()[name]["legend"] == shown["layers"][name]["legend"]


def test_a_saved_project_is_saved_again_and_opens_whole(opened, shown, tmp_path):
    assert QgsProject.instance().write()
    iface.newProject(False)
    open_project(opened, tmp_path / "city.qgs")
    assert describe_layers() == all_layers(shown)
    opened.tabs.setCurrentIndex(2)
    wait_until(lambda: opened.scenarios.preview.is_settled)
    assert QgsProject.instance().write()
    assert all(layer["valid"] for layer in describe_layers().values())
