"""Run inside QGIS by run.sh: shows the dock, then opens and runs a study."""

import os
from pathlib import Path

from qgis.PyQt.QtCore import QTimer
from qgis.utils import iface, plugins


def main() -> None:
    iface.mainWindow().showMaximized()
    iface.newProject()
    plugin, study = plugins["tollscape"], os.environ.get("TOLLSCAPE_STUDY")
    plugin.show_dock()
    if study:
        plugin.dock.guarded(plugin.dock.open_and_run, Path(study))()
    else:
        plugin.dock.guarded(plugin.dock.open_example, "bay-city")()


QTimer.singleShot(0, main)  # once QGIS has finished starting
