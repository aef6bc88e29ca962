"""The planner's five questions on a real city. They take minutes, so they run only on request."""

import json
import os
import shutil

import numpy as np
import pytest
from actions import answer_file_dialog, finish, message, pause, screenshot, wait_until
from builders import SHARED_DATA, needs_shared_data
from planner import MOST_ACTIONS, Planner
from qgis.core import QgsRectangle
from qgis.PyQt.QtWidgets import QApplication
from qgis.utils import iface

from tollscape.ui.pages.appraisal import form

pytestmark = [
    needs_shared_data,
    pytest.mark.skipif("TOLLSCAPE_SLOW_TESTS" not in os.environ, reason="they take minutes"),
]


@pytest.fixture
def planner(dock, tmp_path):
    folder = shutil.copytree(SHARED_DATA / "tucson", tmp_path / "tucson")
    folder.chmod(0o755)
    document = json.loads((folder / "study.json").read_text())
    del document["slots"]
    document |= {
        "classes": [{"name": "car", "value_of_time": 0.3, "demand": "demand.csv"}],
        "model": {"type": "equilibrium", "gap": 1e-6},
        "scenarios": [{"name": "today"}],
    }
    (folder / "today.json").write_text(json.dumps(document))
    planner = Planner(dock, folder / "today.json")
    iface.mapCanvas().setExtent(QgsRectangle(-111.06, 32.10, -110.82, 32.32))
    pause()
    planner.open_tab("Scenarios")
    return planner


def draw_toll_road(planner):
    planner.press(planner.page.changes.road_button)
    planner.click_map(-110.975, 32.185)
    planner.double_click_map(-110.875, 32.25)
    planner.type(planner.dialog.rate, "0.1")
    planner.confirm()


def test_one_freeway(planner):
    button = planner.page.systems.selection_button
    planner.press(button)
    planner.drag_on_map((-111.0, 32.11), (-110.975, 32.185))
    planner.press(button)
    planner.type(planner.dialog.rate, "0.2")
    planner.confirm()
    planner.run()
    assert planner.actions == 7 <= MOST_ACTIONS
    today, tolled = planner.totals().values()
    assert today["revenue"] == 0 < tolled["revenue"] == tolled["revenue_by_system"]["corridor"]


def test_the_best_charge_of_a_cordon(planner, dock):
    planner.press(planner.page.systems.cordon_button)
    planner.drag_on_map((-110.978, 32.212), (-110.940, 32.240))
    planner.type(planner.dialog.elasticity, "-0.3")
    planner.confirm()
    planner.open_tab("Optimise")
    planner.press(dock.optimize.buttons["best"])
    wait_until(lambda: dock.runner.job is None, 600)
    pause()
    assert planner.actions == 7 <= MOST_ACTIONS
    screenshot("tucson-cordon")
    best = list(planner.totals().values())[-1]
    assert np.ravel(best["tariffs"]["cordon"]["base"])[0] > 0
    assert best["trips_priced_off"] > 0 and best["surplus_change"] + best["revenue"] > 0


def test_a_new_road_today_and_with_more_trips(planner):
    draw_toll_road(planner)
    planner.press(planner.page.changes.growth_button)
    planner.confirm()
    planner.run()
    assert planner.actions == 9 <= MOST_ACTIONS
    totals = planner.totals()
    assert totals["new road +20%"]["compared_with"] == "today +20%"
    assert totals["new road +20%"]["revenue"] > totals["new road"]["revenue"] > 0


def test_two_operators(planner):
    """The roads name no operator, so the two commonest speeds of freeways stand for them."""
    planner.press(planner.page.systems.field_button)
    planner.choose(planner.dialog.field, "MPH")
    values = planner.dialog.values
    planner.type_in_cell(values, values.rowCount() - 1, 2, "0.1")
    planner.type_in_cell(values, values.rowCount() - 4, 2, "0.2")
    planner.confirm()
    planner.run()
    assert planner.actions == 8 <= MOST_ACTIONS
    tolled = list(planner.totals().values())[-1]
    revenues = [x for x in tolled["revenue_by_system"].values() if x > 0]
    assert len(revenues) == 2 and sum(revenues) == pytest.approx(tolled["revenue"])


def test_the_ratio_and_report_of_a_new_road(planner, dock, tmp_path, monkeypatch):
    opened = []
    monkeypatch.setattr(form, "open_in_browser", opened.append)
    draw_toll_road(planner)
    page = planner.open_investment()
    planner.type_in_cell(page.project.capital, 0, 1, "300")
    planner.type(page.project.periods, "2000")
    answer_file_dialog(tmp_path / "report.html")
    planner.press(page.report_button)
    planner.actions += 1  # the file's name
    while not opened:
        finish(dock)
        assert dock.runner.saved.investment or QApplication.activeModalWidget(), message()
    assert planner.actions == 12 <= MOST_ACTIONS
    screenshot("tucson-investment")
    _, road = planner.totals().values()
    ratio = 2000 * (road["surplus_change"] + road["revenue"]) * (1 - 1.04**-30) / 0.04 / 300e6
    assert f"the benefit-cost ratio is {ratio:.2f}" in opened[0].read_text()
