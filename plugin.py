"""The toolbar button, the menu entry and the dock: wiring only."""

from __future__ import annotations

from importlib.util import find_spec
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from .core.about import RESOURCES
from .ui.i18n import tr
from .ui.project_entry import PROJECT_ENTRY

_MENU = "&Tollscape"
_LIBRARIES = ("numpy", "scipy", "pandas", "geopandas", "shapely", "pyproj", "matplotlib")


class TollscapePlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.action: Any = None
        self.dock: Any = None

    def initGui(self) -> None:
        icon = QIcon(str(RESOURCES / "icons" / "tollscape.svg"))
        self.action = QAction(icon, tr("Toll study"), self._iface.mainWindow())
        self.action.setObjectName("TollscapeAction")
        self.action.setToolTip(tr("Tollscape: toll study"))
        self.action.setCheckable(True)
        self.action.triggered.connect(self.show_dock)
        self._iface.addToolBarIcon(self.action)
        self._iface.addPluginToVectorMenu(_MENU, self.action)
        QgsProject.instance().readProject.connect(self._show_saved_study)

    def unload(self) -> None:
        QgsProject.instance().readProject.disconnect(self._show_saved_study)
        if self.dock is not None:
            self.dock.shut_down()
            self._iface.removeDockWidget(self.dock)
            self.dock.deleteLater()
        self._iface.removeToolBarIcon(self.action)
        self._iface.removePluginVectorMenu(_MENU, self.action)
        self.action.deleteLater()
        self.action = self.dock = None

    def show_dock(self, is_shown: bool = True) -> None:
        if self.dock is None and not self._add_dock():
            self.action.setChecked(False)
            return
        self.dock.setUserVisible(is_shown)
        self.action.setChecked(is_shown)

    def _add_dock(self) -> bool:
        missing = [name for name in _LIBRARIES if find_spec(name) is None]
        if missing:
            message = tr(
                "This QGIS lacks Python packages. On Debian or Ubuntu, run: sudo apt install {}"
            )
            packages = " ".join(f"python3-{name}" for name in missing)
            self._iface.messageBar().pushCritical("Tollscape", message.format(packages))
            return False
        # Imported late, so that QGIS starts no slower for having the plugin.
        from .ui.dock.dock import TollscapeDock

        self.dock = TollscapeDock(self._iface)
        self.dock.openedStateChanged.connect(self.action.setChecked)
        self._iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        return True

    def _show_saved_study(self) -> None:
        if QgsProject.instance().readEntry(*PROJECT_ENTRY)[1]:
            self.show_dock()
