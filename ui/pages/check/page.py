"""The Check tab: what is wrong or doubtful in the inputs. Clicking a finding zooms to it."""

from __future__ import annotations

import html
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QRect, QSize, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QStyledItemDelegate,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ....core.base.account import account_lines, account_title
from ....core.base.findings import ERROR, NOTE, WARNING
from ....core.jobs.check import NetworkCheck
from ...shell.i18n import tr
from ...widgets.form import note

_ICONS = {ERROR: "/mIconCritical.svg", WARNING: "/mIconWarning.svg", NOTE: "/mIconInfo.svg"}
# The layer holds them all; a longer list helps nobody and slows the panel.
_MOST_LISTED = 500
_MOST_EXPANDED = 8
_NUMBER = Qt.ItemDataRole.UserRole


def _kind_titles() -> dict[str, str]:
    return {
        "input": tr("Reading the data"),
        "length-unit": tr("Length unit"),
        "island": tr("Islands"),
        "gap": tr("Ends that nearly meet"),
        "unreachable": tr("Trips with no route"),
        "dead-end": tr("Dead ends on the expressway"),
        "wrong-way": tr("Wrong-way ramps"),
        "no-ramp": tr("Roads that touch the expressway"),
        "ramps-only": tr("Ramp pairs with no expressway"),
        "no-free-route": tr("Zones with no toll-free route"),
        "speed": tr("Implausible speeds"),
        "length": tr("Lengths unlike the geometry"),
    }


_MARGIN_PIXELS = 6


class _WrappingDelegate(QStyledItemDelegate):
    def sizeHint(self, option: Any, index: Any) -> QSize:
        size, tree = super().sizeHint(option, index), self.parent()
        if not index.parent().isValid():
            return size
        width = tree.viewport().width() - 2 * tree.indentation() - 2 * _MARGIN_PIXELS
        box, wraps = QRect(0, 0, width, 0), int(Qt.TextFlag.TextWordWrap)
        text = option.fontMetrics.boundingRect(box, wraps, index.data())
        return QSize(width, text.height() + _MARGIN_PIXELS)


class WrappingTree(QTreeWidget):
    """A tree whose rows are as tall as their wrapped text. Qt's own cuts each to one line."""

    def __init__(self) -> None:
        super().__init__()
        self.setHeaderHidden(True)
        self.setWordWrap(True)
        self.setAlternatingRowColors(True)
        self.setIndentation(12)
        self.setVerticalScrollMode(QTreeWidget.ScrollMode.ScrollPerPixel)
        self.setItemDelegate(_WrappingDelegate(self))

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self.scheduleDelayedItemsLayout()


class CheckPage(QWidget):
    finding_chosen = pyqtSignal(int)  # its number in the findings layer

    def __init__(self) -> None:
        super().__init__()
        self.verdict, self.tree, self.detail = note(), WrappingTree(), note()
        self.tree.currentItemChanged.connect(self._choose)
        self.tree.itemClicked.connect(self._choose)
        self.detail.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        column = QVBoxLayout(self)
        column.addWidget(self.verdict)
        column.addWidget(self.tree, 1)
        column.addWidget(self.detail)
        self._readings_title, self.readings = note(tr("How the files were read")), WrappingTree()
        column.addWidget(self._readings_title)
        column.addWidget(self.readings, 1)
        self.show_report(None)

    def show_report(self, report: NetworkCheck | None) -> None:
        self.tree.clear()
        self.detail.clear()
        self.show_readings([] if report is None else report.readings)
        if report is None:
            self.verdict.setText(tr("Press Check network to look for faults before a run."))
            return
        verdict = tr("The study cannot run.") if report.has_errors else tr("The study can run.")
        hint = (
            tr("Click a finding to see it on the map.")
            if report.findings
            else tr("Nothing was found.")
        )
        self.verdict.setText(f"{verdict} {hint}")
        groups: dict[tuple[str, str], list[tuple[int, str]]] = {}
        for number, finding in enumerate(report.findings, 1):
            groups.setdefault((finding.severity, finding.kind), []).append((number, finding.text))
        for (severity, kind), findings in groups.items():
            group = QTreeWidgetItem(
                self.tree, [f"{_kind_titles().get(kind, kind)} ({len(findings):,})"]
            )
            group.setIcon(0, QgsApplication.getThemeIcon(_ICONS[severity]))
            for number, message in findings[:_MOST_LISTED]:
                item = QTreeWidgetItem(group, [message])
                item.setData(0, _NUMBER, number)
            if len(findings) > _MOST_LISTED:
                QTreeWidgetItem(group, [tr("The findings layer has the rest.")])
            group.setExpanded(severity != NOTE and len(findings) <= _MOST_EXPANDED)

    def show_readings(self, readings: list[dict[str, Any]]) -> None:
        """Show each reader's account of its file, from the last check or run."""
        self.readings.clear()
        for account in readings:
            group = QTreeWidgetItem(self.readings, [account_title(account)])
            group.setToolTip(0, f"<p>{html.escape(group.text(0))}</p>")
            for line in account_lines(account):
                QTreeWidgetItem(group, [line])
        for widget in (self._readings_title, self.readings):
            widget.setVisible(bool(readings))

    def _choose(self, item: QTreeWidgetItem | None) -> None:
        number = None if item is None else item.data(0, _NUMBER)
        self.detail.setText(item.text(0) if item is not None and number else "")
        if number:
            self.finding_chosen.emit(number)
