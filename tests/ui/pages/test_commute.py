"""The commute model in the dock and in the temporal controller."""

import pytest
from actions import click, finish, layer_names, message, pause, pick, run, screenshot, type_into
from qgis.core import (
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
    QgsTemporalNavigationObject,
)
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget
from qgis.utils import iface

from tollscape.ui.maps import styles
from tollscape.ui.maps.headless import write_project_and_map

OFF = QgsTemporalNavigationObject.NavigationMode.NavigationOff
COLOURS = {styles.GREY, styles.BLUE, styles.YELLOW, styles.ORANGE, styles.DARK_RED}


@pytest.fixture
def one_link(dock):
    dock.open_example("one-link")
    finish(dock)
    assert message().startswith("Every scenario converged")
    yield dock
    controller = iface.mapCanvas().temporalController()
    controller.pause()
    controller.setNavigationMode(OFF)
    iface.mainWindow().findChild(QDockWidget, "Temporal Controller").hide()


def painted(dock, table="links", colours=COLOURS):
    """Which of the colours the layer has on the canvas as it stands."""
    pause()
    settings = QgsMapSettings(iface.mapCanvas().mapSettings())
    settings.setLayers([dock.runner.layers.layer(table)])
    settings.setOutputDpi(400)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return {image.pixelColor(image.width() // 2, y).name() for y in range(image.height())} & colours


def test_the_morning_plays_in_the_temporal_controller(one_link, tmp_path):
    results, controller = one_link.results, iface.mapCanvas().temporalController()
    assert layer_names()[0] == "Congestion: No toll, 08:05"
    assert results.totals.text(0, 1) == "28.3"  # 1,696.5 minutes of delay
    assert painted(one_link) == {styles.DARK_RED}
    one_link.tabs.currentWidget().ensureWidgetVisible(results.commute)
    screenshot("commute-results")
    pick(results.slot, "07:00")
    assert painted(one_link) == {styles.BLUE}

    click(results.play_button)
    assert controller.animationState() == QgsTemporalNavigationObject.AnimationState.Forward
    controller.pause()
    waits = {f["slot"]: f["delay_min"] for f in one_link.runner.layers.layer("links").getFeatures()}
    seen = []
    for frame in range(20, 29):  # each frame shows its own step, and neither neighbour
        controller.setCurrentFrameNumber(frame)
        wait_min = waits[iface.mapCanvas().temporalRange().begin().toString("HH:mm")]
        by_wait = [styles.BLUE, styles.YELLOW, styles.ORANGE, styles.DARK_RED]
        seen.append(by_wait[sum(wait_min > limit for limit in (0.1, 2, 5))])
        assert painted(one_link) == {seen[-1]}, frame
    assert len(set(seen)) == 4

    pick(results.slot, "08:05")
    assert iface.mapCanvas().temporalRange().begin().toString("HH:mm") == "08:05"
    screenshot("commute-playing")
    pick(results.scenario, "System optimal")
    assert painted(one_link) == {styles.BLUE}
    assert results.commute.key.text() == "Before: No toll. After: System optimal."
    pick(results.map, "Difference between scenarios")
    finish(one_link)
    changes = {styles.LESS, styles.MORE}
    assert painted(one_link, "difference", changes) == {styles.LESS}
    controller.setCurrentFrameNumber(18)
    assert painted(one_link, "difference", changes) == {styles.MORE}

    QgsProject.instance().write(str(tmp_path / "morning.qgz"))
    QgsProject.instance().read(str(tmp_path / "morning.qgz"))
    assert one_link.runner.layers.layer("links").temporalProperties().isActive()
    assert results.slot.currentText() == "08:05" and not results.commute.isHidden()
    controller.setNavigationMode(OFF)
    pause()
    assert one_link.runner.layers.layer("links").featureCount() == 1


def test_a_morning_and_a_toll_window_are_typed_in(one_link):
    one_link.tabs.setCurrentIndex(1)
    type_into(one_link.demand.model.commute.work_starts, 1, 0, "8:30 0.4; 9:00 0.6")
    screenshot("commute-demand")
    one_link.tabs.setCurrentIndex(2)
    one_link.scenarios.grid.setCurrentCell(1, 0)
    timing = one_link.scenarios.tariff.timing
    assert [box.text() for box in timing.window_boxes] == ["07:50", "08:15"]
    timing.window_boxes[0].clear()
    QTest.keyClicks(timing.window_boxes[0], "7:30")
    pick(timing.scheme, "Waiting-time toll")
    QTest.keyClicks(timing.bottlenecks, "1")
    screenshot("commute-tolls")
    run(one_link)
    study = one_link.runner.saved.study
    assert study.classes[0].work_start == {"08:30": 0.4, "09:00": 0.6}
    assert one_link.runner.saved.scenarios[1]["tariff"] == {
        "base": 2000,
        "window": ["07:30", "08:15"],
        "scheme": "waiting_time",
        "bottlenecks": ["1"],
    }
    assert one_link.minimumSizeHint().height() < 600 and one_link.minimumSizeHint().width() < 500

    pick(one_link.demand.model.type, "Logit (stochastic equilibrium)")
    assert one_link.demand.model.commute.isHidden() and not timing.isHidden()
    click(one_link.run_button)
    assert "only the commute model reads" in message()


def test_a_project_written_without_a_display_opens_playing(one_link):
    folder = one_link.runner.saved.folder
    one_link.runner.folders.keep_shown()
    write_project_and_map(folder)
    image = QImage(str(folder / "map.png"))
    drawn = {image.pixelColor(image.width() // 3, y).name() for y in range(image.height())}
    assert drawn & (COLOURS - {styles.GREY}) == {styles.DARK_RED}  # the backdrop is grey
    QgsProject.instance().read(str(folder / "tollscape.qgz"))
    pause()
    assert iface.mapCanvas().temporalController().navigationMode() != OFF
    assert one_link.runner.layers.layer("links").featureCount() > 48
