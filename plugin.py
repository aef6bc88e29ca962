"""The toolbar button, the menu entry, the dock and the Processing provider: wiring only."""

from __future__ import annotations

import sys
from typing import Any

import qgis.utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QMenu

from .core.base.about import RESOURCES
from .ui.document.project_entry import read_entry, recover_entry
from .ui.processing.provider import Provider
from .ui.shell.i18n import install_translator, tr
from .ui.shell.libraries import missing_libraries

_MENU = "&Tollscape"


class TollscapePlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.action: Any = None
        self.dock: Any = None
        self._provider: Any = None
        self._translator = install_translator()

    def initProcessing(self) -> None:
        """`qgis_process` calls this alone, and has no window."""
        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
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
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
        self._provider = None
        if self.action is not None:
            self._remove_interface()
        QgsApplication.removeTranslator(self._translator)
        _forget_modules()

    def _remove_interface(self) -> None:
        QgsProject.instance().readProject.disconnect(self._show_saved_study)
        if self.dock is not None:
            self.dock.shut_down()
            self._iface.removeDockWidget(self.dock)
            self.dock.deleteLater()
        self._iface.removeToolBarIcon(self.action)
        self._iface.removePluginVectorMenu(_MENU, self.action)
        # QGIS takes the emptied submenu off its menu, but keeps it.
        for menu in self._iface.mainWindow().findChildren(QMenu):
            if menu.title() == _MENU:
                menu.deleteLater()
        self.action.deleteLater()
        self.action = self.dock = None

    def show_dock(self, is_shown: bool = True) -> None:
        if self.dock is None and not self._add_dock():
            self.action.setChecked(False)
            return
        self.dock.setUserVisible(is_shown)
        self.action.setChecked(is_shown)

    def _add_dock(self) -> bool:
        if advice := missing_libraries():
            self._iface.messageBar().pushCritical("Tollscape", advice)
            return False
        # Imported late, so that QGIS starts no slower for having the plugin.
        from .ui.pages.dock import TollscapeDock

        self.dock = TollscapeDock(self._iface)
        self.dock.openedStateChanged.connect(self.action.setChecked)
        self._iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        return True

    def _show_saved_study(self, document: Any) -> None:
        recover_entry(QgsProject.instance(), document)
        if read_entry(QgsProject.instance()):
            self.show_dock()


def _forget_modules() -> None:
    """QGIS unloads only modules named in an import; the others would survive an upgrade."""
    package = __name__.partition(".")[0]
    tracked = getattr(qgis.utils, "_plugin_modules", {}).get(package, ())
    for name in [name for name in sys.modules if name.startswith(f"{package}.")]:
        if name not in tracked:
            del sys.modules[name]
