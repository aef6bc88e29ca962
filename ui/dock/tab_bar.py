"""The dock's tabs, which must all show in a narrow dock."""

from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtWidgets import QTabBar, QTabWidget


class _SnugBar(QTabBar):
    def tabSizeHint(self, index: int) -> QSize:
        size, letters = super().tabSizeHint(index), self.fontMetrics()
        snug = letters.horizontalAdvance(self.tabText(index) + "00")
        return QSize(min(size.width(), snug), size.height())


class SnugTabs(QTabWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setTabBar(_SnugBar())
        self.setUsesScrollButtons(False)
