"""The dock in Japanese, in a dark theme, on a small screen."""

import re
from pathlib import Path

import pytest
from actions import finish, message, pause, run, screenshot
from qgis.core import QgsApplication, QgsSettings
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtWidgets import QAbstractButton, QGroupBox, QLabel, QToolButton
from qgis.utils import iface, loadPlugin, plugins, startPlugin, unloadPlugin


def reload_plugin():
    assert unloadPlugin("tollscape") and loadPlugin("tollscape") and startPlugin("tollscape")


@pytest.fixture
def japanese_dock(dock):
    settings, window = QgsSettings(), iface.mainWindow()
    settings.setValue("locale/overrideFlag", True)
    settings.setValue("locale/userLocale", "ja")
    reload_plugin()
    plugins["tollscape"].action.trigger()
    window.setGeometry(0, 0, 1366, 700)  # what a title bar and a task bar leave of 768
    yield plugins["tollscape"].dock
    iface.newProject(False)
    settings.remove("locale")
    window.setGeometry(0, 0, 1600, 950)
    reload_plugin()


def test_the_dock_and_the_childs_messages_are_japanese_and_fit(japanese_dock):
    from tollscape.core.base.i18n import catalogue
    from tollscape.ui.shell.i18n import tr
    from tollscape.ui.widgets.charts import font_families

    dock = japanese_dock
    assert {text: tr(text) for text in catalogue("ja")} == catalogue("ja")
    dock.open_example("ring-radial")
    finish(dock)
    assert message().startswith("すべてのシナリオが収束")
    assert dock.runner.layers.layer("links").name().startswith("混雑度")
    assert (iface.mainWindow().width(), iface.mainWindow().height()) == (1366, 700)
    assert "IPAGothic" in font_families()
    assert dock.width() < 1366 / 2.7
    for tab in range(6):
        dock.tabs.setCurrentIndex(tab)
        pause()
        assert not dock.tabs.currentWidget().horizontalScrollBar().isVisible(), tab
        screenshot(f"japanese-{tab}", dock)
    assert dock.draft.names("scenarios")[0] == "均一 700 円"
    dock.tabs.setCurrentIndex(3)
    pause()
    dock.tabs.currentWidget().ensureWidgetVisible(dock.results.totals)
    screenshot("japanese-totals", dock)
    assert not dock.results.totals.horizontalScrollBar().maximum()
    texts = [own.text() for kind in (QLabel, QAbstractButton) for own in dock.findChildren(kind)]
    texts += [own.title() for own in dock.findChildren(QGroupBox)]
    assert [
        text for text in texts if re.search(r"[A-Za-z]{3,} [a-z]{3,}", re.sub("<.*?>", "", text))
    ] == []

    dock.tabs.setCurrentIndex(0)
    dock.draft.document["network"]["fields"] = {"capacity": "capcity"}
    run(dock)
    assert message().startswith("レイヤ「roads」 に列「capcity」")


def test_the_arrows_of_folded_sections_show_in_the_dark_theme(dock):
    # On one page only: restyling all of QGIS takes many seconds.
    theme = Path(QgsApplication.uiThemes()["Night Mapping"])
    sheet = (theme / "style.qss").read_text()
    for line in sorted((theme / "variables.qss").read_text().splitlines(), reverse=True):
        if line.startswith("@"):
            sheet = sheet.replace(*map(str.strip, line.split(":", 1)))
    dock.network.setStyleSheet(sheet)
    pause()
    box = dock.network.findChild(QgsCollapsibleGroupBoxBasic)
    arrow = box.findChild(QToolButton).grab().toImage()
    dock.network.setStyleSheet("")
    pixels = [arrow.pixelColor(x, y) for x in range(arrow.width()) for y in range(arrow.height())]
    shades = sorted(pixel.lightness() for pixel in pixels if pixel.alpha() > 200)
    assert shades[-10] > 150  # the arrow is all that the button paints
