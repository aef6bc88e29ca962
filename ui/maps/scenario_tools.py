"""The map tools of the Scenarios tab: drawing an outline or a line, and clicking two places."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle
from qgis.gui import QgsMapTool, QgsRubberBand, QgsVertexMarker
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from .styles import HIGHLIGHT

REACH_PIXELS = 14
_SAME_PLACE_PIXELS, _DRAG_PIXELS = 3, 15
OUTLINE, LINE, TWO_PLACES = "outline", "line", "two places"


class Snap(NamedTuple):
    point: QgsPointXY  # on the map
    target: Any


class Click(NamedTuple):
    point: QgsPointXY
    snap: Snap | None

    @property
    def snapped(self) -> QgsPointXY:
        return self.point if self.snap is None else self.snap.point


# From a point on the map, and the number of clicks so far.
Snapper = Callable[[QgsPointXY, int], "Snap | None"]


class SketchTool(QgsMapTool):
    """Gathers clicks, and then gives the canvas back to the tool that had it."""

    finished = pyqtSignal(list)  # of `Click`

    def __init__(self, canvas: Any, shape: str, snapper: Snapper | None = None) -> None:
        super().__init__(canvas)
        self._shape, self._snapper = shape, snapper
        self._clicks: list[Click] = []
        self._items: list[Any] = []
        self._pressed_at: Any = None
        self._previous: Any = None
        self._is_ending = False
        self.setCursor(Qt.CursorShape.CrossCursor)

    def start(self) -> None:
        canvas = self.canvas()
        if (previous := canvas.mapTool()) is not self:
            self._previous = None if isinstance(previous, SketchTool) else previous
            canvas.setMapTool(self)
        canvas.setFocus()

    def stop(self) -> None:
        canvas = self.canvas()
        if canvas.mapTool() is self:
            canvas.unsetMapTool(self)
            if self._previous is not None:
                canvas.setMapTool(self._previous)

    def deactivate(self) -> None:
        self._clicks, self._pressed_at, self._is_ending = [], None, False
        self._draw([])
        super().deactivate()

    def canvasPressEvent(self, event: Any) -> None:
        self._pressed_at = event.pos()

    def canvasDoubleClickEvent(self, _event: Any) -> None:
        self._is_ending = True  # at the release, which would otherwise reach the next tool

    def canvasMoveEvent(self, event: Any) -> None:
        self._draw(self._dragged_box(event) or [*self._clicks, self._click(event)])

    def canvasReleaseEvent(self, event: Any) -> None:
        box, is_ending = self._dragged_box(event), self._is_ending
        self._pressed_at, self._is_ending = None, False
        if box:
            self._finish(box)
            return
        is_right = event.button() == Qt.MouseButton.RightButton
        click = self._click(event)
        is_missed = self._shape == TWO_PLACES and self._snapper is not None and click.snap is None
        if not (is_right or is_missed or self._repeats(click)):
            self._clicks.append(click)
        self._draw(self._clicks)
        is_whole = len(self._clicks) >= (3 if self._shape == OUTLINE else 2)
        if is_whole and (is_right or is_ending or self._shape == TWO_PLACES):
            self._finish(self._clicks)
        elif is_right:
            self.stop()

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.stop()
        elif event.key() in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete):
            del self._clicks[-1:]
            self._draw(self._clicks)
            event.ignore()  # as QGIS's own tools do, or it would delete the selected features

    def _click(self, event: Any) -> Click:
        point = event.originalMapPoint()
        return Click(point, self._snapper and self._snapper(point, len(self._clicks)))

    def _repeats(self, click: Click) -> bool:
        reach = _SAME_PLACE_PIXELS * self.canvas().mapUnitsPerPixel()
        return bool(self._clicks) and self._clicks[-1].point.distance(click.point) <= reach

    def _dragged_box(self, event: Any) -> list[Click]:
        start = self._pressed_at
        if self._shape != OUTLINE or self._clicks or start is None:
            return []
        if (event.pos() - start).manhattanLength() < _DRAG_PIXELS:
            return []
        box = QgsRectangle(self.toMapCoordinates(start), event.originalMapPoint())
        return [Click(point, None) for point in QgsGeometry.fromRect(box).asPolygon()[0][:-1]]

    def _finish(self, clicks: list[Click]) -> None:
        self.stop()
        self.finished.emit(clicks)

    def _draw(self, clicks: list[Click]) -> None:
        canvas, colour = self.canvas(), QColor(HIGHLIGHT)
        for item in self._items:
            canvas.scene().removeItem(item)
        self._items, points = [], [click.snapped for click in clicks]
        if len(points) > 1 and self._shape != TWO_PLACES:
            band = QgsRubberBand(canvas)
            line = [*points, points[0]] if self._shape == OUTLINE else points
            band.setToGeometry(QgsGeometry.fromPolylineXY(line), None)
            band.setColor(colour)
            band.setWidth(2)
            self._items.append(band)
        for click in clicks if self._snapper else self._clicks:
            if click.snap is not None or not self._snapper:
                marker = QgsVertexMarker(canvas)
                marker.setCenter(click.snapped)
                marker.setIconType(QgsVertexMarker.IconType.ICON_BOX)
                marker.setColor(colour)
                marker.setPenWidth(2)
                self._items.append(marker)


def reach_around(point: QgsPointXY, canvas: Any, layer: Any) -> QgsRectangle:
    """Return what a click at `point` can reach, in the layer's CRS."""
    box = QgsRectangle.fromCenterAndSize(point, *[2 * REACH_PIXELS * canvas.mapUnitsPerPixel()] * 2)
    return canvas.mapSettings().mapToLayerCoordinates(layer, box)


def nearest_snap(point: QgsPointXY, canvas: Any, snaps: list[Snap]) -> Snap | None:
    snap = min(snaps, key=lambda snap: snap.point.distance(point), default=None)
    reach = REACH_PIXELS * canvas.mapUnitsPerPixel()
    return snap if snap is not None and snap.point.distance(point) <= reach else None
