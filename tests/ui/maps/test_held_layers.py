"""No dialog, and no project that is opened or saved, loses a layer of ours."""

import re
import shutil
from pathlib import Path

import pytest
from actions import (
    click,
    finish,
    pause,
    run,
    type_into,
)
from layer_actions import (
    GREEN,
    colours,
    double_trips,
    legend,
    links_of,
    open_properties,
    open_symbol,
    recolour,
    reopen_project,
    save_project,
    show_scenario_map,
    with_dialog,
)
from qgis.core import (
    QgsProject,
    QgsRuleBasedRenderer,
)
from qgis.PyQt import sip
from qgis.utils import iface

from tollscape.ui.maps import rules

PROJECT = QgsProject.instance()


@pytest.mark.parametrize(
    ("open_dialog", "kind"),
    [(open_properties, "QgsVectorLayerProperties"), (open_symbol, "QgsSymbolSelectorDialog")],
)
def test_a_run_that_ends_under_a_dialog_waits_for_it(solved, open_dialog, kind):
    links, earlier = links_of(solved), solved.runner.saved
    source = links.source()

    def let_the_run_end():
        solved.run()
        finish(solved)
        assert links.source() == source and earlier.geopackage.is_file()

    double_trips(solved)
    assert with_dialog(lambda: open_dialog(links), let_the_run_end) == kind
    assert solved.runner.saved is not earlier and links_of(solved) is links
    assert str(solved.runner.saved.folder) in links.source() and not earlier.folder.exists()
    assert isinstance(links.renderer(), QgsRuleBasedRenderer) and len(colours(links)) == 112
    assert "1 mm" in solved.results.scale.text()


def test_the_scenario_map_waits_for_a_dialog_too(solved):
    lines = show_scenario_map(solved)
    before = legend(lines)

    def let_it_settle():
        solved.draft.document["scenarios"][0]["network"] = {"close": [{"ids": [85]}]}
        solved.draft.restructure()
        pause(1000)
        assert legend(lines) == before

    with_dialog(lambda: open_symbol(lines), let_it_settle)
    assert "Closed road" in dict(legend(show_scenario_map(solved)))


def test_a_project_with_scenario_layers_is_reopened_and_saved_again(solved, tmp_path):
    show_scenario_map(solved)
    save_project(tmp_path / "city.qgz")
    ids = set(PROJECT.mapLayers())
    for _ in range(2):
        reopen_project()
        save_project()
        assert set(PROJECT.mapLayers()) == ids
    solved.tabs.setCurrentIndex(3)
    assert not solved.scenarios.preview.layers.group().isVisible()
    show_scenario_map(solved)
    type_into(solved.scenarios.tariff.amounts, 0, 0, "650")
    run(solved)
    assert set(PROJECT.mapLayers()) == ids


def test_a_run_mends_layers_whose_files_are_gone_and_keeps_their_style(solved, tmp_path):
    recolour(links_of(solved), "Under 0.8")
    save_project(tmp_path / "city.qgz")
    layer_id, folder = links_of(solved).id(), solved.runner.saved.folder
    iface.newProject(False)
    shutil.rmtree(folder)
    with_dialog(lambda: reopen_project(tmp_path / "city.qgz"), pause, "Ignore")
    assert not PROJECT.mapLayer(layer_id).isValid()
    run(solved)
    links = links_of(solved)
    assert links.id() == layer_id and links.featureCount() == 112
    assert dict(legend(links))["Under 0.8"] == GREEN
    assert all(layer.isValid() for layer in PROJECT.mapLayers().values())


def test_the_files_of_a_saved_projects_appraisal_maps_are_kept(solved, tmp_path):
    solved.tabs.setCurrentIndex(1)
    click(solved.trips.map_button)
    finish(solved)
    save_project(tmp_path / "city.qgz")
    folder = solved.trips.folder
    iface.newProject(False)
    assert (folder / "trips.gpkg").is_file()


def test_no_rule_is_constructed_in_python_and_handed_to_qgis():
    """Python would write to the rule after QGIS has deleted it, and QGIS would die later."""
    files = Path(rules.__file__).parents[1].rglob("*.py")
    assert [x.name for x in files if re.search(r"\bRule\(", x.read_text("utf-8"))] == ["rules.py"]
    assert not sip.ispycreated(rules.new_rule(None))
