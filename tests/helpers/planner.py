"""A planner at the Scenarios tab, whose real clicks and entries are counted.

A click, a double click, a drag, and the text typed into one box or cell each count as one.
Choosing from a list counts as two.
"""

import shutil

from actions import finish, message, pause, run, wait_until
from builders import CASES
from qgis.core import QgsPointXY
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLineEdit
from qgis.utils import iface

LEFT, NONE = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
MOST_ACTIONS = 12
TABS = {"Demand": 1, "Scenarios": 2, "Results": 3, "Appraise": 4, "Optimise": 5}
INVEST_TAB = 4  # of Appraise


def region(folder):
    return shutil.copytree(CASES / "region", folder / "region")


class Planner:
    def __init__(self, dock, study=None):
        """A study is opened and run first, which is not counted."""
        self.dock, self.page, self.actions = dock, dock.scenarios, 0
        if study is not None:
            dock.open_study(study)
            run(dock)
            assert dock.runner.saved is not None, message()

    @property
    def dialog(self):
        assert QApplication.activeModalWidget() is not None, message()
        return QApplication.activeModalWidget()

    @property
    def document(self):
        return self.dock.draft.document

    def totals(self):
        assert not self.dock.runner.is_stale, message()
        return {totals["name"]: totals for totals in self.dock.runner.saved.scenarios}

    def _did(self, count=1):
        self.actions += count
        pause()

    def open_tab(self, name):
        bar = self.dock.tabs.tabBar()
        QTest.mouseClick(bar, LEFT, NONE, bar.tabRect(TABS[name]).center())
        self._did()

    def open_investment(self):
        self.open_tab("Appraise")
        bar = self.dock.appraisal.tabs
        QTest.mouseClick(bar, LEFT, NONE, bar.tabRect(INVEST_TAB).center())
        self._did()
        return self.dock.appraisal.investment

    def press(self, button):
        assert button.isVisible() and button.isEnabled()
        QTest.mouseClick(button, LEFT, NONE, QPoint(8, button.height() // 2))
        self._did()

    def confirm(self):
        dialog = self.dialog
        fault = dialog.fault
        self.press(dialog.ok_button)
        assert QApplication.activeModalWidget() is not dialog, fault.text()

    def run(self):
        self.press(self.dock.run_button)
        finish(self.dock)

    def choose(self, box, text):
        index = box.findText(text)
        assert box.isVisible() and index >= 0, [box.itemText(i) for i in range(box.count())]
        if index != box.currentIndex():
            box.setCurrentIndex(index)
            box.activated.emit(index)
            self._did(2)

    def type(self, box, text):
        assert box.isVisible()
        box.setFocus()
        box.selectAll()
        QTest.keyClicks(box, text)
        self._did()

    def click_cell(self, grid, row, column=0):
        QTest.mouseClick(grid.viewport(), LEFT, NONE, _middle(grid, row, column))
        self._did()

    def type_in_cell(self, grid, row, column, text):
        assert grid.isVisible()
        grid.scrollToItem(grid.item(row, column))
        QTest.mouseClick(grid.viewport(), LEFT, NONE, _middle(grid, row, column))
        QTest.keyClicks(grid, text[0])
        editor = grid.findChildren(QLineEdit)[-1]
        QTest.keyClicks(editor, text[1:])
        QTest.keyClick(editor, Qt.Key.Key_Tab)
        self._did()

    def click_map(self, x, y):
        QTest.mouseClick(iface.mapCanvas().viewport(), LEFT, NONE, _pixel(x, y))
        self._did()

    def double_click_map(self, x, y):
        kinds = QEvent.Type
        for kind in (kinds.MouseButtonPress, kinds.MouseButtonDblClick):
            _send(kind, _pixel(x, y))
            _send(kinds.MouseButtonRelease, _pixel(x, y))
        self._did()

    def drag_on_map(self, start, end):
        _send(QEvent.Type.MouseButtonPress, _pixel(*start))
        for place in (start, end):
            _send(QEvent.Type.MouseMove, _pixel(*place))
        _send(QEvent.Type.MouseButtonRelease, _pixel(*end))
        self._did()

    def mapped(self, table, kind):
        """The features of the scenario's map, once it is up to date."""
        wait_until(lambda: self.page.preview.is_settled)
        layer = self.page.preview.layers.layer(table)
        return [] if layer is None else [x for x in layer.getFeatures() if x["kind"] == kind]


def _middle(grid, row, column):
    return grid.visualItemRect(grid.item(row, column)).center()


def _pixel(x, y):
    point = iface.mapCanvas().getCoordinateTransform().transform(QgsPointXY(x, y))
    return QPoint(round(point.x()), round(point.y()))


def _send(kind, pixel):
    button = Qt.MouseButton.NoButton if kind == QEvent.Type.MouseMove else LEFT
    held = Qt.MouseButton.NoButton if kind == QEvent.Type.MouseButtonRelease else LEFT
    event = QMouseEvent(kind, QPointF(pixel), button, held, NONE)
    QApplication.sendEvent(iface.mapCanvas().viewport(), event)


def opened(dock, folder, name):
    """A planner at the Scenarios tab of one of the region's studies, which has not been run."""
    dock.open_study(region(folder) / f"{name}.json")
    planner, roads = Planner(dock), dock.draft.layers()[0]
    planner.open_tab("Scenarios")
    planner.mapped("toll_lines", "tolled")
    dock.draft.project.setCrs(roads.crs())
    iface.mapCanvas().setExtent(roads.extent().buffered(0.01))
    pause()
    return planner
