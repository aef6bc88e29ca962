"""Starting, opening, importing and saving studies, without losing the one that is open."""

import re
import shutil
from pathlib import Path

import pytest
from actions import (
    add_layer,
    answer_file_dialog,
    answer_question,
    click,
    finish,
    message,
    pause,
    pick,
    run,
    screenshot,
    type_into,
)
from builders import CASES
from layer_actions import reopen_project, save_project
from qgis.core import QgsCoordinateReferenceSystem, QgsExpressionContextUtils, QgsField, QgsProject
from qgis.PyQt.QtCore import QTimer, QVariant
from qgis.PyQt.QtWidgets import QApplication, QDialogButtonBox, QFileDialog
from qgis.utils import iface

from tollscape.core.study.document import load_study
from tollscape.ui.document.fingerprint import Fingerprinter

EXAMPLES = CASES.parents[1] / "resources" / "examples"
PROJECT = QgsProject.instance()
NEW, OPEN, SAVE = range(3)


@pytest.fixture
def ring(dock, tmp_path):
    """The folder of the open study."""
    folder = shutil.copytree(EXAMPLES / "ring-radial", tmp_path / "ring")
    dock.open_study(folder / "study.json")
    return folder


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir() if file.is_file()}


def accept_what_is_offered(after=None):
    """`after` is a path to give an earlier dialog first."""

    def answer():
        dialog = QApplication.activeModalWidget()
        if not isinstance(dialog, QFileDialog) or dialog.windowTitle().startswith("Choose"):
            QTimer.singleShot(20, answer)
        else:
            box = dialog.findChild(QDialogButtonBox)
            (accept,) = (x for x in box.buttons() if box.buttonRole(x) == box.ButtonRole.AcceptRole)
            accept.click()

    if after is not None:
        answer_file_dialog(after)
    QTimer.singleShot(20, answer)


def edit(dock, value_of_time="55"):
    dock.tabs.setCurrentIndex(1)
    type_into(dock.demand.classes, 0, 1, value_of_time)


@pytest.mark.parametrize(("entry", "file_format"), [(1, "tntp"), (2, "gmns")])
def test_an_import_into_the_folder_on_offer_gets_its_own(dock, ring, tmp_path, entry, file_format):
    import tollscape

    tollscape.export_study(CASES / "region/elastic.json", tmp_path / "region", format=file_format)
    source = next((tmp_path / "region").glob("*_net.tntp"), tmp_path / "region")
    before = contents(ring)
    accept_what_is_offered(after=source)
    dock.interchange.imports.actions()[entry].trigger()
    finish(dock)
    assert dock.draft.path.parent.parent == ring, message()
    assert contents(ring) == before


def test_made_trips_are_offered_a_new_folder_each_time(dock, ring):
    before, form = contents(ring), dock.trips
    dock.tabs.setCurrentIndex(1)
    form.box.setCollapsed(False)
    pause()
    for folder in ("study-new", "study-new-2"):
        accept_what_is_offered()
        click(form.make_button)
        finish(dock)
        assert (ring / folder / "study.json").is_file(), message()
    assert contents(ring) == before


def test_the_warning_about_new_classes_is_shown_whole(dock):
    page, label = dock.demand, dock.demand.no_trips
    dock.tabs.setCurrentIndex(1)
    pause(300)
    heights = []
    for button in (page.class_buttons.add, page.class_buttons.add, page.class_buttons.remove):
        click(button)
        pause(300)
        dock.tabs.currentWidget().ensureWidgetVisible(label)
        heights.append(label.visibleRegion().boundingRect().height())
        assert heights[-1] >= label.heightForWidth(label.width())
    assert heights[0] == heights[2] < heights[1]


def test_a_new_class_has_no_trips_until_it_is_given_some(solved, tmp_path):
    page, trips = solved.demand, solved.runner.saved.scenarios[0]["trips_assigned"]
    solved.tabs.setCurrentIndex(1)
    click(page.class_buttons.add)
    assert page.no_trips.isVisible() and '"class 3" has no trips' in page.no_trips.text()
    solved.tabs.currentWidget().ensureWidgetVisible(page.no_trips)
    screenshot("new-class")
    run(solved)
    assert solved.runner.saved.scenarios[0]["trips_assigned"] == pytest.approx(trips)
    assert "has no trips" in message()
    (tmp_path / "vans.csv").write_text("origin,destination,trips\n1,14,70\n")
    add_layer(tmp_path / "vans.csv")
    solved.tabs.setCurrentIndex(1)
    pick(page.demand.layer_box, "vans")
    assert not page.no_trips.isVisible()
    run(solved)
    assert solved.runner.saved.scenarios[0]["trips_assigned"] == pytest.approx(trips + 70)


def test_a_second_study_takes_over_the_results_tab_and_the_map(solved, tmp_path):
    group, canvas = solved.runner.layers.group(), iface.mapCanvas()
    answer_file_dialog(CASES / "region/cordon.json")
    solved.files.actions()[OPEN].trigger()
    pause(200)
    roads = solved.network.roads.layer()
    assert PROJECT.crs() == roads.crs() == canvas.mapSettings().destinationCrs()
    assert canvas.extent().contains(roads.extent())
    assert canvas.extent().area() < 4 * roads.extent().area()
    save_project(tmp_path / "both.qgz")
    assert not group.isVisible()
    for _ in range(2):
        solved.tabs.setCurrentIndex(3)
        assert solved.results.empty.isVisible() and not solved.results.totals.isVisible()
        reopen_project()
    run(solved)
    links = solved.runner.layers.layer("links")
    roads = solved.network.roads.layer()
    assert links.crs() == PROJECT.crs() and canvas.extent().contains(roads.extent())
    assert canvas.extent().area() < 4 * roads.extent().area()
    assert solved.runner.layers.group().isVisible() and not solved.runner.is_stale


def test_a_map_that_was_moved_to_an_earlier_studys_data_is_shown(solved):
    links, root = solved.runner.layers.layer("links"), PROJECT.layerTreeRoot()
    node = root.findLayer(links.id())
    root.findLayer(solved.network.roads.layer().id()).parent().insertChildNode(0, node.clone())
    node.parent().removeChildNode(node)
    solved.open_study(CASES / "region/cordon.json")
    run(solved)
    assert root.findLayer(links.id()).isVisible()


def test_a_crs_of_the_users_own_stays_where_it_suits(dock):
    PROJECT.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    add_layer(EXAMPLES / "one-link/zones.shp")
    pause(200)
    PROJECT.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    dock.open_study(EXAMPLES / "ring-radial/study.json")
    assert PROJECT.crs().authid() == "EPSG:3857"


def test_a_filtered_layers_edits_are_known_after_a_restart(dock, ring, tmp_path):
    def is_stale_after_restart():
        save_project(tmp_path / "city.qgz")
        reopen_project()
        fresh = Fingerprinter(dock.draft)
        fresh.shut_down()
        return fresh.current() != dock.runner.layers.fingerprint()

    dock.network.roads.layer().setSubsetString("capacity > 0")
    run(dock)
    assert not is_stale_after_restart()
    layer = dock.network.roads.layer()
    layer.startEditing()
    layer.changeAttributeValue(0, layer.fields().indexOf("capacity"), 900)
    assert layer.commitChanges() and is_stale_after_restart()
    run(dock)
    assert not is_stale_after_restart()

    layer, fingerprinter = dock.network.roads.layer(), dock.runner.fingerprinter
    index = layer.addExpressionField(
        "layer_property(@layer, 'feature_count') + array_length(@layers)",
        QgsField("doubled", QVariant.Double),
    )
    states = {fingerprinter.current()}
    layer.updateExpressionField(index, "@factor * capacity")
    for factor in (1, 2):
        QgsExpressionContextUtils.setProjectVariable(PROJECT, "factor", factor)
        states.add(fingerprinter.current())
    layer.startEditing()
    for capacity in (800, 700):
        layer.changeAttributeValue(0, layer.fields().indexOf("capacity"), capacity)
        states.add(fingerprinter.current())
    layer.rollBack()
    assert len(states) == 5


def test_the_same_study_opened_again_keeps_its_results(dock, ring):
    run(dock)
    saved = dock.runner.saved
    dock.open_study(ring / "study.json")
    assert dock.runner.saved is saved and not dock.runner.is_stale


def test_new_offers_to_save_also_after_the_project_was_reopened(dock, ring):
    new = dock.files.actions()[NEW]
    edit(dock)
    save_project(ring / "city.qgz")
    reopen_project()
    answer_question("Cancel")
    new.trigger()
    assert not dock.draft.is_new
    answer_question("Save")
    answer_file_dialog(ring / "edited.json")
    new.trigger()
    assert dock.draft.is_new and load_study(ring / "edited.json").classes[0].value_of_time == 55
    save_project()
    reopen_project()
    assert dock.draft.names("classes") == ["car"]


def test_a_study_that_cannot_be_saved_is_not_discarded(dock, ring):
    edit(dock, "fifty")
    answer_question("Save")
    answer_file_dialog(ring / "edited.json")
    dock.files.actions()[NEW].trigger()
    pause()
    assert dock.draft.has_changes and "fifty" in message()


def test_the_study_can_be_saved_during_a_search(dock, ring):
    dock.draft.document["optimize"]["starts"] = 50
    click(dock.optimize.buttons["best"])
    actions = dock.files.actions()
    assert not actions[NEW].isEnabled() and not actions[OPEN].isEnabled()
    answer_file_dialog(ring / "meanwhile.json")
    click(dock.files.widgetForAction(actions[SAVE]))
    assert dock.runner.job is not None and (ring / "meanwhile.json").is_file()
    click(dock.cancel_button)
    finish(dock)
    assert actions[NEW].isEnabled()


def test_the_study_survives_the_properties_that_qgis_4_writes(dock, ring):
    edit(dock)
    save_project(ring / "city.qgs")
    text = Path(PROJECT.fileName()).read_text(encoding="utf-8")
    without_entry = re.sub(r'(</?|<properties name=")tollscape\b', r"\1unread", text)
    assert without_entry != text
    (ring / "four.qgs").write_text(without_entry, encoding="utf-8")
    iface.newProject(False)
    reopen_project(ring / "four.qgs")
    assert dock.draft.document["classes"][0]["value_of_time"] == 55
    assert dock.draft.path == ring / "study.json"
    iface.newProject(False)
    save_project(ring / "empty.qgs")
    assert "tollscape" not in (ring / "empty.qgs").read_text(encoding="utf-8")
