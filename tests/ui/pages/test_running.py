"""From layers to a map, and all that can come between."""

import json
import threading

import pytest
from actions import (
    add_layer,
    click,
    finish,
    layer_names,
    message,
    pause,
    pick,
    run,
    screenshot,
    type_into,
    wait_until,
)  # fmt: skip
from builders import CASES, SHARED_DATA, needs_shared_data
from qgis.core import QgsFeatureRequest, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QDockWidget
from qgis.utils import iface, loadPlugin, plugins, startPlugin, unloadPlugin

EXAMPLES = CASES.parents[1] / "resources" / "examples"
RING = EXAMPLES / "ring-radial"
EXPECTED = json.loads((CASES / "ring-radial/two-class.expected.json").read_text())["scenarios"]


def revenues(dock):
    return [totals["revenue"] for totals in dock.runner.saved.scenarios]


def test_the_example_gives_the_reference_answer(solved):
    assert revenues(solved) == pytest.approx([s["revenue"] for s in EXPECTED], rel=1e-6)
    assert layer_names()[:4] == [
        "Congestion: Flat 700, peak",
        "Change: Low tolls − Flat 700, peak",
        "Ramp pairs: Flat 700, peak",
        "Scenario totals",
    ]
    assert solved.runner.layers.layer("links").featureCount() == 112
    assert solved.results.totals.text(0, 1) == "42,723,891"
    assert list(solved.results.chart.gaps) == ["Flat 700", "Low tolls", "Early discount"]
    assert "converged" in message()
    screenshot("ring-radial")


def test_a_study_is_built_from_loaded_layers_with_no_json(dock):
    for name in ("roads.shp", "zones.shp", "demand.csv"):
        add_layer(RING / name)
    demand, tariff = dock.demand, dock.scenarios.tariff
    dock.tabs.setCurrentIndex(1)
    pick(demand.model.type, "Logit (stochastic equilibrium)")
    assert not dock.draft.document["zones"]["through"]
    dock.draft.document["zones"]["through"] = True
    dock.draft.document["model"].update(route_theta=0.1, gap=1e-8)
    for row, (name, constant) in enumerate([("early", "60"), ("peak", "0"), ("late", "30")]):
        if row:
            click(demand.slot_buttons.add)
        type_into(demand.slots, row, 0, name)
        type_into(demand.slots, row, 2, constant)
    type_into(demand.classes, 0, 1, "50")
    type_into(demand.classes, 0, 3, "0.7")
    click(demand.class_buttons.add)
    type_into(demand.classes, 1, 3, "0.3")
    dock.tabs.setCurrentIndex(2)
    type_into(tariff.amounts, 0, 0, "700")
    type_into(tariff.amounts, 8, 0, "2")
    click(dock.scenarios.buttons.add)
    type_into(tariff.amounts, 0, 0, "300")
    type_into(tariff.amounts, 0, 1, "0")
    dock.tabs.setCurrentIndex(1)
    type_into(demand.classes, 1, 0, "large")  # its class factor must follow
    run(dock)
    assert revenues(dock) == pytest.approx([s["revenue"] for s in EXPECTED[:2]], rel=1e-6)


def test_bay_city_runs_while_qgis_stays_alive(dock):
    gaps_seen, timer = set(), QTimer()
    timer.timeout.connect(lambda: gaps_seen.add(sum(map(len, dock.results.chart.gaps.values()))))
    timer.start(5)
    dock.files.examples.actions()[0].trigger()
    finish(dock)
    timer.stop()
    assert len(gaps_seen) > 10  # the main thread watched the iterations arrive
    assert dock.runner.saved.warnings == []
    links = list(dock.runner.layers.layer("links").getFeatures())
    assert 0.005 < sum(link["vc"] > 1 for link in links) / len(links) < 0.1
    screenshot("bay-city")
    pick(dock.results.map, "Difference between scenarios")
    screenshot("bay-city-difference")
    pick(dock.results.map, "Ramp pairs")
    dock.tabs.setCurrentIndex(2)
    dock.scenarios.grid.setCurrentCell(2, 0)
    screenshot("bay-city-ramp-pairs")


@needs_shared_data
def test_tucson_converges_from_the_dock(dock):
    dock.open_study(SHARED_DATA / "tucson" / "study.json")
    screenshot("tucson-network")
    run(dock)
    for totals in dock.runner.saved.scenarios:
        assert totals["gap"] <= 1e-6
        assert totals["trips_assigned"] == pytest.approx(696_429, abs=1e-3)
    assert dock.runner.layers.layer("links").featureCount() == 12_230
    screenshot("tucson")
    iface.mapCanvas().setCenter(type(iface.mapCanvas().center())(-110.96, 32.22))
    iface.mapCanvas().zoomByFactor(0.22)
    screenshot("tucson-centre")


def test_running_again_replaces_the_layers_and_keeps_the_view(solved):
    pick(solved.results.slot, "late")
    names, first_folder = layer_names(), solved.runner.saved.folder
    solved.tabs.setCurrentIndex(2)
    type_into(solved.scenarios.tariff.amounts, 0, 0, "0")
    run(solved)
    assert layer_names() == names
    assert len(QgsProject.instance().mapLayers()) == len(names)
    assert revenues(solved)[0] == 0
    assert not first_folder.exists()


def test_cancel_stops_the_work_and_keeps_earlier_results(solved):
    names, folder = layer_names(), solved.runner.saved.folder
    solved.draft.document["model"].update(gap=1e-300, max_iterations=10**9)
    click(solved.run_button)
    job = solved.runner.job
    solved.run()
    assert solved.runner.job is job
    wait_until(lambda: solved.results.chart.gaps)
    click(solved.cancel_button)
    finish(solved)
    assert message().startswith("Cancelled")
    assert (layer_names(), solved.runner.saved.folder) == (names, folder)
    assert solved.runner.layers.layer("links").featureCount() == 112
    assert not [t for t in threading.enumerate() if t.name.startswith("ThreadPool")]


def test_closing_the_project_drops_the_run(solved):
    click(solved.run_button)
    QgsProject.instance().clear()
    finish(solved)
    assert layer_names() == []


def test_a_run_that_did_not_converge_says_so_everywhere(solved):
    solved.draft.document["model"]["max_iterations"] = 2
    run(solved)
    assert all(name.startswith("NOT CONVERGED") for name in layer_names()[:4])
    assert solved.runner.layers.group().name().startswith("NOT CONVERGED")
    assert "did not converge" in message()
    assert "did not converge" in solved.results.alerts.text()
    assert "not converged" in solved.results.totals.verticalHeaderItem(0).text()
    screenshot("not-converged")


def test_errors_reach_the_message_bar_in_plain_words(dock):
    run(dock)
    assert message() == "Choose the road layer, on the Network tab."
    dock.open_study(RING / "study.json")
    dock.tabs.setCurrentIndex(1)
    type_into(dock.demand.classes, 1, 1, "fifty")
    run(dock)
    assert 'large &gt; value_of_time: must be a number above 0, but is "fifty"' in message()
    type_into(dock.demand.classes, 1, 1, "50")
    roads = dock.network.roads.layer()
    roads.startEditing()
    roads.changeAttributeValue(7, roads.fields().indexOf("capacity"), -5)
    run(dock)
    roads.rollBack()
    assert message().startswith('Layer "roads", feature 7 ("-5"): the capacity is negative')


def test_memory_filtered_and_edited_layers_are_read_as_shown(solved, tmp_path):
    memory = solved.network.roads.layer().materialize(QgsFeatureRequest())
    memory.setName("scratch")
    QgsProject.instance().addMapLayer(memory)
    pause()
    pick(solved.network.roads.layer_box, "scratch")
    memory.setSubsetString("link_id <> 85")
    memory.startEditing()
    memory.changeAttributeValue(1, memory.fields().indexOf("capacity"), 123)
    solved.demand.demand.layer().setSubsetString("origin = '1'")
    run(solved)
    links = {f["link_id"]: f for f in solved.runner.layers.layer("links").getFeatures()}
    assert (len(links), links[1]["capacity_pcu_h"]) == (111, 123)
    assert solved.runner.saved.scenarios[0]["trips_assigned"] == pytest.approx(7 * 1600)

    solved.draft.save(tmp_path / "study.json")
    memory.rollBack()
    import tollscape

    again = tollscape.run(tmp_path / "study.json")
    assert list(again.summary.revenue) == pytest.approx(revenues(solved))


def test_removing_a_layer_empties_its_picker(solved):
    other = QgsVectorLayer("LineString?crs=EPSG:6674", "rivers", "memory")
    QgsProject.instance().addMapLayer(other)
    QgsProject.instance().removeMapLayer(solved.network.roads.layer().id())
    pause()
    assert solved.network.roads.layer_box.currentLayer() is None
    run(solved)
    assert message() == "Choose the road layer, on the Network tab."


def test_unloading_during_a_run_leaves_nothing_behind(solved):
    click(solved.run_button)
    assert unloadPlugin("tollscape")
    pause()
    assert not any(
        d.isVisible() for d in iface.mainWindow().findChildren(QDockWidget, "TollscapeDock")
    )
    assert loadPlugin("tollscape") and startPlugin("tollscape")
    plugins["tollscape"].action.trigger()
    reloaded = plugins["tollscape"].dock
    assert reloaded.draft.names("classes") == ["small", "large"]
    assert revenues(reloaded) == pytest.approx([s["revenue"] for s in EXPECTED], rel=1e-6)
