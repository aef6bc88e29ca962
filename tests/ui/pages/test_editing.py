"""The forms, and studies that are saved and opened again."""

import json
import shutil
import sys

import pytest
from actions import (
    add_layer,
    answer_file_dialog,
    click,
    layer_names,
    pause,
    pick,
    run,
    screenshot,
    type_into,
)
from builders import CASES, SHARED_DATA, needs_shared_data
from qgis.core import QgsProject
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QToolBar

import tollscape

BAY = CASES.parents[1] / "resources" / "examples" / "bay-city"


def press(dock, text):
    next(a for a in dock.findChild(QToolBar).actions() if a.text() == text).trigger()


def test_fields_and_road_types_are_guessed_from_their_names(dock):
    for name in ("water.shp", "roads.shp", "zones.shp", "demand.csv"):
        add_layer(BAY / name)
    network = dock.draft.document["network"]
    assert network["fields"]["speed"] == "SPEED_KMH"
    assert network["road_types"] == {
        "arterial": ["Arterial", "Collector"],
        "expressway": ["Expressway"],
        "ramp": ["Ramp"],
    }
    assert dock.demand.zones.layer_box.currentText() == "zones"
    assert dock.draft.document["zones"]["through"]


@needs_shared_data
def test_tucsons_fields_and_units_are_guessed(dock):
    add_layer(SHARED_DATA / "tucson" / "links.shp")
    wanted = json.loads((SHARED_DATA / "tucson" / "study.json").read_text())["network"]
    network = dock.draft.document["network"]
    assert network["fields"] == wanted["fields"]
    assert network["units"] == {**wanted["units"], "time": "min"}
    assert network["capacity_per_lane"]
    pick(dock.network.types.cellWidget(0, 1), "Expressway")
    assert network["road_types"]["expressway"] == ["1"]
    assert "1" not in network["road_types"]["arterial"]


def test_tariffs_are_edited_in_tables(solved):
    solved.tabs.setCurrentIndex(2)
    form, scenario = solved.scenarios.tariff, solved.draft.document["scenarios"][0]
    solved.scenarios.systems.presets.actions()[1].trigger()
    assert [form.amounts.text(row, 0) for row in range(6)] == [
        "250",
        "29.52",
        "10",
        "10",
        "300",
        "1950",
    ]
    type_into(form.amounts, 2, 0, "8")
    click(form.band_buttons.add)
    click(form.band_buttons.add)
    type_into(form.bands, 1, 1, "100")
    type_into(form.bands, 1, 3, "150")
    pick(form.applies_to, "Exceptions for large")
    type_into(form.amounts, 0, 2, "400")
    assert scenario["tariff"]["tax"] == pytest.approx(0.08)
    assert scenario["tariff"]["bands"] == [[6, 0], [None, [100, 150, 100]]]
    assert scenario["tariff"]["by_class"] == {"large": {"base": [250, 400, 250]}}
    assert scenario["tariff"]["class_factor"] == {"large": 2}

    solved.tabs.setCurrentIndex(1)
    solved.demand.slots.setCurrentCell(0, 0)
    click(solved.demand.slot_buttons.remove)
    assert scenario["tariff"]["by_class"] == {"large": {"base": [400, 250]}}
    run(solved)
    assert solved.runner.saved.study.slot_names == ["peak", "late"]


def test_a_study_is_opened_and_saved_without_change(dock, tmp_path, monkeypatch):
    monkeypatch.setenv("TOLLSCAPE_KERNELS", "numpy")  # as `tollscape.run` in QGIS, digit for digit
    source = CASES / "stepped-toll" / "study.json"
    answer_file_dialog(source)
    press(dock, "Open…")
    for tab in range(3):
        dock.tabs.setCurrentIndex(tab)
        pause()
    assert not dock.draft.has_changes
    answer_file_dialog(tmp_path / "copy")
    press(dock, "Save…")
    wanted = tollscape.run(source).scenarios
    assert tollscape.run(tmp_path / "copy.json").scenarios == wanted
    run(dock)
    assert dock.runner.saved.scenarios == wanted


def test_study_and_results_come_back_with_a_project_that_has_moved(dock, tmp_path):
    project, here, there = QgsProject.instance(), tmp_path / "here", tmp_path / "高速 道路"
    shutil.copytree(BAY.parent / "ring-radial", here)
    dock.open_study(here / "study.json")
    assert project.write(str(here / "city.qgz"))
    dock.tabs.setCurrentIndex(2)
    type_into(dock.scenarios.tariff.amounts, 0, 0, "650")
    run(dock)
    pick(dock.results.slot, "late")
    names, totals = layer_names(), dock.runner.saved.scenarios
    assert project.write()
    run(dock)  # must not delete the run that the saved project shows
    project.clear()
    assert dock.draft.names("scenarios") == ["base"]

    shutil.move(here, there)
    assert project.read(str(there / "city.qgz"))
    pause()
    assert layer_names() == names
    assert all(layer.isValid() for layer in project.mapLayers().values())
    assert dock.scenarios.tariff.amounts.text(0, 0) == "650"
    assert dock.results.slot.currentText() == "late"
    pick(dock.results.scenario, "Low tolls")
    assert layer_names()[0] == "Congestion: Low tolls, late"
    run(dock)
    assert dock.runner.saved.scenarios == totals


def test_changing_model_is_one_choice_in_a_list(dock):
    dock.open_study(CASES / "two-routes" / "equilibrium.json")
    dock.tabs.setCurrentIndex(1)
    form = dock.demand.model
    for text, name in (
        ("Diversion", "diversion"),
        ("System", "system-optimum"),
        ("Incremental", "incremental"),
    ):
        pick(form.type, form.type.itemText(form.type.findText(text, Qt.MatchFlag.MatchStartsWith)))
        run(dock)
        wanted = json.loads((CASES / "two-routes" / f"{name}.expected.json").read_text())[
            "scenarios"
        ][0]
        assert dock.runner.saved.scenarios[0]["total_time_min"] == pytest.approx(
            wanted["total_time_min"], rel=1e-4
        )
    assert layer_names()[0].endswith("not an equilibrium")
    assert "numba" not in sys.modules

    dock.tabs.setCurrentIndex(1)
    for box in form.findChildren(QgsCollapsibleGroupBoxBasic):
        box.setCollapsed(False)
    pick(form.road_type, "Expressway")
    pick(form.curve, "QV")
    type_into(form.points, 2, 1, "0.2")
    screenshot("model")
    run(dock)
    assert dock.runner.saved.study.model.delay["expressway"].points[2] == (1.5, 0.2)
