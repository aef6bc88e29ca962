"""The layers of a `commute` result in QGIS's temporal controller."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsDateTimeRange,
    QgsInterval,
    QgsProject,
    QgsTemporalNavigationObject,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime
from qgis.PyQt.QtWidgets import QDockWidget

from ...core.results.saved import SavedResult
from ...core.study.commute import DAY, minutes
from .view import slot_names

_MINUTES = QgsUnitTypes.TemporalUnit.TemporalMinutes
_ANIMATED = QgsTemporalNavigationObject.NavigationMode.Animated


def set_playable(layer: QgsVectorLayer, has_steps: bool) -> None:
    timing = layer.temporalProperties()
    if not has_steps:
        # The layer may have shown a morning before.
        timing.setIsActive(timing.isActive() and timing.startField() != "start_time")
        return
    timing.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromFields)
    timing.setStartField("start_time")
    timing.setEndField("end_time")
    timing.setIsActive(True)


def set_project_time(project: QgsProject, saved: SavedResult) -> None:
    settings = project.timeSettings()
    settings.setTemporalRange(_morning(saved))
    settings.setTimeStepUnit(_MINUTES)
    settings.setTimeStep(saved.study.model.commute.step_min)


def open_animated(project: QgsProject, saved: SavedResult) -> None:
    """Have QGIS switch its controller on when it opens the project."""
    morning, scope = _morning(saved), "TemporalControllerWidget"
    project.writeEntry(scope, "/NavigationMode", getattr(_ANIMATED, "value", _ANIMATED))
    for key, moment in (("/StartDateTime", morning.begin()), ("/EndDateTime", morning.end())):
        project.writeEntry(scope, key, moment.toString(Qt.DateFormat.ISODateWithMs))


def cue(controller: QgsTemporalNavigationObject, saved: SavedResult, step: str) -> None:
    """Make the controller run over the morning, a step a frame, and stand at `step`."""
    controller.setTemporalExtents(_morning(saved))
    controller.setFrameDuration(QgsInterval(saved.study.model.commute.step_min, _MINUTES))
    if controller.navigationMode() == _ANIMATED:
        controller.setCurrentFrameNumber(slot_names(saved).index(step))


def is_on(controller: QgsTemporalNavigationObject) -> bool:
    return controller.navigationMode() != QgsTemporalNavigationObject.NavigationMode.NavigationOff


def play(iface: Any, saved: SavedResult) -> None:
    controller = iface.mapCanvas().temporalController()
    if panel := iface.mainWindow().findChild(QDockWidget, "Temporal Controller"):
        panel.show()
    controller.setNavigationMode(_ANIMATED)
    cue(controller, saved, slot_names(saved)[0])
    controller.playForward()


def step_range(saved: SavedResult, first: str, count: int = 1) -> QgsDateTimeRange:
    # The controller takes its times for UTC.
    midnight = QDateTime(QDate(DAY.year, DAY.month, DAY.day), QTime(0, 0), Qt.TimeSpec.UTC)
    begin = midnight.addSecs(60 * minutes(first))
    end = begin.addSecs(60 * count * saved.study.model.commute.step_min)
    return QgsDateTimeRange(begin, end, True, False)


def _morning(saved: SavedResult) -> QgsDateTimeRange:
    steps = slot_names(saved)
    return step_range(saved, steps[0], len(steps))
