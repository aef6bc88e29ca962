"""QGIS runs this in a new profile: install the ZIP, run an example, unload, and do it again."""

import gc
import json
import os
import sys
import threading
import traceback
from importlib.util import find_spec
from pathlib import Path

import pyplugin_installer
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QEventLoop, QTimer, QTranslator
from qgis.PyQt.QtWidgets import QAction, QApplication
from qgis.utils import iface, loadPlugin, plugins, startPlugin, unloadPlugin


def pause(milliseconds=100):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def census():
    gc.collect()
    pause()
    project, canvas, window = QgsProject.instance(), iface.mapCanvas(), iface.mainWindow()
    signals = ("readProject", "writeProject", "cleared", "layersAdded", "layersRemoved")
    return {
        "modules": [name for name in sys.modules if name.startswith("tollscape")],
        "widgets": [
            type(w).__name__ for w in QApplication.allWidgets() if "tollscape" in type(w).__module__
        ],
        "actions": [a.text() for a in window.findChildren(QAction) if "toll" in a.text().lower()],
        "providers": sorted(
            provider.id() for provider in QgsApplication.processingRegistry().providers()
        ),
        "translators": len(QgsApplication.instance().findChildren(QTranslator)),
        "threads": [t.name for t in threading.enumerate() if not t.name.startswith("Dummy")],
        "tasks": QgsApplication.taskManager().countActiveTasks(),
        "children": "".join(
            file.read_text() for file in Path("/proc/self/task").glob("*/children")
        ),
        "listeners": [project.receivers(getattr(project, name)) for name in signals],
        "tool": type(canvas.mapTool()).__name__,
    }


def run_example():
    plugins["tollscape"].action.trigger()
    dock = plugins["tollscape"].dock
    dock.files.examples.actions()[1].trigger()
    while dock.runner.job is not None:
        pause()
    report = {
        "revenue": dock.runner.saved.scenarios[0]["revenue"],
        "engine": dock.engine_note.text(),
    }
    report["advice"] = dock.engine_note.advice()
    iface.newProject(False)
    return report


def main():
    seen = {"errors": [], "has_numba": find_spec("numba") is not None}
    sys.excepthook = lambda *error: seen["errors"].append(
        "".join(traceback.format_exception(*error))
    )
    try:
        iface.newProject(False)
        seen["before"] = census()
        pyplugin_installer.instance().installFromZipFile(os.environ["PLUGIN_ZIP"])
        seen["eager"] = [name for name in ("pandas", "scipy") if name in sys.modules]
        seen["folder"] = sys.modules["tollscape"].__file__
        seen["runs"] = [run_example()]
        unloadPlugin("tollscape")
        seen["after"] = [census()]
        loadPlugin("tollscape")
        startPlugin("tollscape")
        seen["runs"].append(run_example())
        unloadPlugin("tollscape")
        seen["after"].append(census())
    except Exception:
        seen["errors"].append(traceback.format_exc())
    Path(os.environ["FINDINGS"]).write_text(json.dumps(seen))
    os._exit(0)


QTimer.singleShot(500, main)
