"""The layers of a `commute` result in QGIS's temporal controller.

They hold every step of a scenario. While the controller is off, the style draws only one.
"""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsDateTimeRange,
    QgsExpressionContextUtils,
    QgsInterval,
    QgsProject,
    QgsTemporalNavigationObject,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime
from qgis.PyQt.QtWidgets import QDockWidget

from ...core.io.results import SavedResult
from ...core.study.commute import DAY, minutes
from .view import slot_names

# Saved in projects, so this name must stay.
_STEP = "tollscape_step"
ONE_STEP = f'@map_start_time IS NOT NULL OR "slot" = @{_STEP}'
_MINUTES = QgsUnitTypes.TemporalUnit.TemporalMinutes
_ANIMATED = QgsTemporalNavigationObject.NavigationMode.Animated
_FRAMES_A_SECOND = 2


def make_playable(layer: QgsVectorLayer, saved: SavedResult, step: str) -> None:
    QgsExpressionContextUtils.setLayerVariable(layer, _STEP, step)
    timing, modes = layer.temporalProperties(), Qgis.VectorTemporalMode
    if layer.fields().indexOf("start_time") >= 0:
        timing.setMode(modes.FeatureDateTimeStartAndEndFromFields)
        timing.setStartField("start_time")
        timing.setEndField("end_time")
    else:
        after_min = '60 * to_int(left("slot", 2)) + to_int(right("slot", 2))'
        moment = f"to_datetime('{DAY.isoformat()}') + make_interval(minutes:={after_min} + {{}})"
        timing.setMode(modes.FeatureDateTimeStartAndEndFromExpressions)
        timing.setStartExpression(moment.format(0))
        timing.setEndExpression(moment.format(saved.study.model.commute.step_min))
    timing.setIsActive(True)


def set_project_time(project: QgsProject, saved: SavedResult) -> None:
    settings = project.timeSettings()
    settings.setTemporalRange(_morning(saved))
    settings.setTimeStepUnit(_MINUTES)
    settings.setTimeStep(saved.study.model.commute.step_min)


def cue(controller: QgsTemporalNavigationObject, saved: SavedResult, step: str) -> None:
    """Make the controller run over the morning, a step a frame, and stand at `step`."""
    controller.setTemporalExtents(_morning(saved))
    controller.setFrameDuration(QgsInterval(saved.study.model.commute.step_min, _MINUTES))
    if controller.navigationMode() == _ANIMATED:
        controller.setCurrentFrameNumber(slot_names(saved).index(step))


def play(iface: Any, saved: SavedResult) -> None:
    controller = iface.mapCanvas().temporalController()
    if panel := iface.mainWindow().findChild(QDockWidget, "Temporal Controller"):
        panel.show()
    controller.setNavigationMode(_ANIMATED)
    cue(controller, saved, slot_names(saved)[0])
    controller.setFramesPerSecond(_FRAMES_A_SECOND)
    controller.playForward()


def _morning(saved: SavedResult) -> QgsDateTimeRange:
    commute = saved.study.model.commute
    # The controller takes its times for UTC.
    midnight = QDateTime(QDate(DAY.year, DAY.month, DAY.day), QTime(0, 0), Qt.TimeSpec.UTC)
    first = midnight.addSecs(60 * minutes(commute.start))
    return QgsDateTimeRange(first, first.addSecs(60 * commute.step_min * len(slot_names(saved))))
