"""A frontier or a sweep, whose points can be clicked."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.ticker import EngFormatter, FuncFormatter, MaxNLocator
from qgis.PyQt.QtCore import QPoint, Qt, pyqtSignal

from ....core.results.report.charts import COLOURS
from ....core.study.commute import clock, minutes
from ...shell.i18n import tr
from ...widgets.charts import Chart, plain_text

_REACH_PIXELS = 14


class TradeOffChart(Chart):
    chosen = pyqtSignal(int)

    def __init__(self) -> None:
        super().__init__(13)
        self.setMouseTracking(True)
        self._axes: Any = None
        self._xy, self._tips = np.empty((0, 2)), list[str]()

    def plot(
        self,
        points: Sequence[tuple[Any, float]],
        feasible: Sequence[bool],
        tips: Sequence[str],
        baseline: tuple[Any, float],
        labels: tuple[str, str],
    ) -> None:
        """Plot points whose `x` may be a time of day. A baseline with no `x` is a level."""
        is_time = isinstance(points[0][0], str)
        xy = np.array([(minutes(x) if is_time else x, y) for x, y in points], float)
        self._axes, self._xy, self._tips, is_feasible = None, xy, list(tips), np.array(feasible)

        def draw(axes: Any) -> None:
            self._axes, colour = axes, COLOURS[0]
            axes.plot(*xy.T, "-", color=colour, linewidth=1.2)
            for rows, face, label in (
                (is_feasible, colour, tr("feasible")),
                (~is_feasible, "none", tr("not\nfeasible")),
            ):
                if rows.any():
                    style = {"color": colour, "markerfacecolor": face, "markersize": 5}
                    axes.plot(*xy[rows].T, "o", label=label, **style)
            if baseline[0] is None:
                axes.axhline(baseline[1], color=COLOURS[1], linestyle="--", label=tr("baseline"))
            else:
                axes.plot(*baseline, "D", color=COLOURS[1], markersize=6, label=tr("baseline"))
            axes.set(xlabel=plain_text(labels[0]), ylabel=plain_text(labels[1]))
            for axis, values in ((axes.xaxis, xy[:, 0]), (axes.yaxis, xy[:, 1])):
                axis.set_major_locator(MaxNLocator(5))
                is_large = np.abs(values).max() >= 1e5
                axis.set_major_formatter(EngFormatter(sep="") if is_large else "{x:,.6g}")
            if is_time:
                axes.xaxis.set_major_formatter(FuncFormatter(lambda x, _: clock(x)))

        self.show_drawing(draw)

    def position_of(self, index: int) -> QPoint | None:
        """Find a point's place in the widget; None until the chart has been painted."""
        if self._axes is None:
            return None
        x, y = self._axes.transData.transform(self._xy[index]) / self.devicePixelRatioF()
        return QPoint(round(x), round(self.height() - y))

    def mouseMoveEvent(self, event: Any) -> None:
        index = self._point_at(event.pos())
        self.setToolTip("" if index is None else self._tips[index])
        self.setCursor(
            Qt.CursorShape.ArrowCursor if index is None else Qt.CursorShape.PointingHandCursor
        )

    def mouseReleaseEvent(self, event: Any) -> None:
        index = self._point_at(event.pos())
        if index is not None and event.button() == Qt.MouseButton.LeftButton:
            self.chosen.emit(index)

    def _point_at(self, position: QPoint) -> int | None:
        if self._axes is None:
            return None
        places = map(self.position_of, range(len(self._xy)))
        distances = [(place - position).manhattanLength() for place in places]
        return int(np.argmin(distances)) if min(distances) <= _REACH_PIXELS else None
