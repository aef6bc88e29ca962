import sys

import pytest
from actions import finish, message, pause, wait_until
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QCoreApplication, Qt
from qgis.PyQt.QtWidgets import QDockWidget
from qgis.utils import iface, plugins


@pytest.fixture(scope="session", autouse=True)
def window():
    QCoreApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    iface.mainWindow().setGeometry(0, 0, 1600, 950)
    iface.mainWindow().findChild(QDockWidget, "Browser").hide()


@pytest.fixture
def dock(monkeypatch):
    """The dock, opened by its toolbar button, on an empty project."""
    # An exception in a slot never reaches the test by itself.
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda _, error, __: raised.append(error))
    iface.newProject(False)
    iface.messageBar().clearWidgets()
    plugin = plugins["tollscape"]
    if not plugin.action.isChecked():
        plugin.action.trigger()
    pause()
    yield plugin.dock
    QgsProject.instance().clear()
    if plugins["tollscape"].dock is not None:
        finish(plugins["tollscape"].dock)
        wait_until(lambda: plugins["tollscape"].dock.scenarios.preview.job is None)
    if raised:
        raise raised[0]


@pytest.fixture
def solved(dock):
    """The dock after the ring-radial example has run."""
    dock.files.examples.actions()[1].trigger()
    finish(dock)
    assert dock.runner.saved is not None, message()
    return dock
