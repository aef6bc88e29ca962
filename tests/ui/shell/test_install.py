"""Installing and removing numba from the dock, and a QGIS that lacks a library."""

import sys

import pytest
from actions import finish, message, pause, screenshot
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QMessageBox
from qgis.utils import plugins
from wheels import offer_only, write_wheel

YES, NO = QMessageBox.StandardButton.Yes, QMessageBox.StandardButton.No


def follow(dock, link, button):
    """Follow a link of the note, answer its question, and return the question."""
    questions = []

    def answer():
        box = QApplication.activeModalWidget()
        questions.append(box.text())
        screenshot(f"numba-{link}", box)
        box.button(button).click()

    assert f'href="{link}"' in dock.engine_note.text()
    QTimer.singleShot(50, answer)
    dock.engine_note.linkActivated.emit(link)
    return questions[0]


@pytest.fixture
def wheels(dock, monkeypatch, tmp_path):
    """QGIS has no numba, and pip sees only this folder."""
    with monkeypatch.context() as patch:
        patch.setattr("tollscape.core.worker.engine.has_numba", lambda: False)
        dock.engine_note.refresh()
        yield offer_only(tmp_path / "wheels", patch)
        finish(dock)
    dock.runner.engine.private_numba.remove()
    dock.engine_note.refresh()


def test_numba_is_installed_into_the_profile_after_asking_and_removed(dock, wheels):
    home, path = dock.runner.engine.private_numba.home, list(sys.path)
    assert home.is_relative_to(QgsApplication.qgisSettingsDirPath())
    assert str(home) in follow(dock, "get", NO)
    assert dock.runner.job is None and not home.exists()

    follow(dock, "get", YES)
    finish(dock)
    assert message().startswith("numba was not installed")

    write_wheel(wheels, "numba", "0.90")
    follow(dock, "get", YES)
    assert dock.cancel_button.isVisible() and "href" not in dock.engine_note.text()
    dock.cancel_button.click()
    finish(dock)
    assert message().startswith("Cancelled") and not list(home.glob("*"))

    follow(dock, "get", YES)
    finish(dock)
    assert message().startswith("numba is installed")
    assert "compiled" in dock.engine_note.text()
    assert sys.path == path and "numba" not in sys.modules

    follow(dock, "remove", YES)
    finish(dock)
    assert "Get the faster one" in dock.engine_note.text() and not list(home.glob("*"))


def test_a_missing_library_is_named_in_place_of_the_dock(dock, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setitem(sys.modules, "geopandas", None)
        patch.setattr(plugins["tollscape"], "dock", None)
        plugins["tollscape"].show_dock()
        pause()
    assert message().endswith("sudo apt install python3-geopandas")


@pytest.mark.parametrize(("version", "is_first"), [("3.5.1", True), ("3.6.0", False)])
def test_a_japanese_font_leads_where_matplotlib_has_no_fallback(version, is_first, monkeypatch):
    from tollscape.ui.widgets.charts import JAPANESE_FONTS, font_families

    monkeypatch.setattr("matplotlib.__version__", version)
    assert (font_families.__wrapped__()[0] in JAPANESE_FONTS) == is_first
