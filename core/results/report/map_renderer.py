"""Maps of one network as images, all on the same frame."""

from __future__ import annotations

import contextlib
import io
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import LineCollection, PathCollection
from matplotlib.figure import Figure
from matplotlib.path import Path
from PIL import Image
from shapely.geometry.polygon import orient

from ...base.arrays import Floats
from ...base.errors import InputError
from ...base.progress import Monitor
from ...network.earth import line_lengths_km
from ...study.credits import credits_of
from ...study.measures import distance_unit, one_distance_unit
from ...study.sources import TOLLED_TYPES
from ...study.study import Study
from ..map_steps import round_down

_WIDTH_IN, _DOTS_PER_IN, _POINTS_PER_IN = 4.4, 250, 72
_ROAD, _EXPRESSWAY = "#d3d6d9", "#8b9197"
# Long roads to far-off zones would shrink the city to a spot, so the frame may lose this much.
_SHARE_OUTSIDE, _MARGIN = 0.02, 0.15
_FIRST_MISSING_LETTER = "\u0500"
_SHAPES = (0.6, 1.0)  # the least and most height for a width of 1


class MapRenderer:
    """`roads` has a row for each directed link. The frame holds nearly all of their `weight`."""

    def __init__(self, roads: Any, weight: Any, study: Study, monitor: Monitor) -> None:
        self._monitor, self._crs, self._network = monitor, roads.crs, study.network
        # The maps' font has only Western letters. The page's byline has every credit.
        self._credits = "\n".join(x for x in credits_of(study) if max(x) < _FIRST_MISSING_LETTER)
        is_road = (roads["road_type"] != "connector") & roads.geometry.notna()
        self._drawn = np.flatnonzero(is_road)
        self._is_tolled = roads["road_type"].isin(TOLLED_TYPES).to_numpy()[self._drawn]
        lines = [np.asarray(line.coords)[:, :2] for line in roads.geometry.array[self._drawn]]
        self.is_empty, self._side = not lines, -1 if study.network.drives_on == "left" else 1
        if self.is_empty:
            return
        is_geographic = roads.crs is not None and roads.crs.is_geographic
        self._stretch = np.array([np.cos(np.radians(lines[0][0, 1])) if is_geographic else 1, 1])
        self._lines = [xy * self._stretch for xy in lines]
        self._frame, self.is_cropped = _frame(self._lines, np.asarray(weight)[self._drawn])

    def links(self, colours: Any, width_pt: Floats, order: Floats) -> bytes:
        """Draw bands on the side that traffic keeps to. A high `order` lies on top."""
        axes = self._axes()
        self._add_roads(axes, 1)
        colours, width_pt = np.asarray(colours)[self._drawn], width_pt[self._drawn]
        shown = [
            link for link in np.argsort(order[self._drawn], kind="stable") if width_pt[link] > 0
        ]
        units_per_point = np.ptp(self._frame[:, 0]) / _WIDTH_IN / _POINTS_PER_IN
        bands = []
        for link in shown:
            xy = self._lines[link]
            east, north = xy[-1] - xy[0]
            offset = (
                self._side * units_per_point * width_pt[link] / 2 / (np.hypot(east, north) or 1)
            )
            bands.append(xy + offset * np.array([north, -east]))
        axes.add_collection(
            LineCollection(
                bands, colors=colours[shown], linewidths=width_pt[shown], capstyle="round"
            )
        )
        return self._image(axes)

    def places(self, shapes: Any, colours: Any, size_pt: Floats) -> bytes:
        """Fill areas, and draw points and the middles of lines as dots of the given diameter."""
        axes = self._axes()
        if None not in (shapes.crs, self._crs) and shapes.crs != self._crs:
            shapes = shapes.to_crs(self._crs)
        is_placed = shapes.notna().to_numpy()
        shapes, colours = list(shapes[is_placed]), np.asarray(colours)[is_placed]
        if shapes and shapes[0].geom_type == "MultiPolygon":
            outlines = list(map(self._outline, shapes))
            axes.add_collection(
                PathCollection(outlines, facecolors=colours, edgecolors="white", linewidths=0.2)
            )
            self._add_roads(axes, 0)
        else:
            self._add_roads(axes, 1)
            dots = [
                shape if shape.geom_type == "Point" else shape.interpolate(0.5, normalized=True)
                for shape in shapes
            ]
            xy = np.reshape([dot.coords[0][:2] for dot in dots], (-1, 2)) * self._stretch
            area = size_pt[is_placed] ** 2
            axes.scatter(*xy.T, s=area, c=colours, edgecolors="#555", linewidths=0.15, zorder=3)
        return self._image(axes)

    def _outline(self, shape: Any) -> Any:
        rings = [ring for x in map(orient, shape.geoms) for ring in (x.exterior, *x.interiors)]
        return Path.make_compound_path(
            *(Path(np.asarray(ring.coords)[:, :2] * self._stretch, closed=True) for ring in rings)
        )

    def _axes(self) -> Any:
        self._monitor.tick()
        width, height = np.ptp(self._frame, axis=0)
        figure = Figure((_WIDTH_IN, _WIDTH_IN * height / width), _DOTS_PER_IN, facecolor="white")
        axes = figure.add_axes((0, 0, 1, 1), xlim=self._frame[:, 0], ylim=self._frame[:, 1])
        axes.set_axis_off()
        return axes

    def _add_roads(self, axes: Any, with_surface: int) -> None:
        kinds = [(False, _ROAD, 0.25), (True, _EXPRESSWAY if with_surface else "#333", 0.5)]
        for is_tolled, colour, width_pt in kinds[1 - with_surface :]:
            lines = [xy for xy, tolled in zip(self._lines, self._is_tolled) if tolled == is_tolled]
            axes.add_collection(LineCollection(lines, colors=colour, linewidths=width_pt))

    def _image(self, axes: Any) -> bytes:
        with contextlib.suppress(InputError):  # with no CRS there is no scale
            across = np.column_stack([self._frame[:, 0], [self._frame[:, 1].mean()] * 2])
            (width_km,) = line_lengths_km([across / self._stretch], self._crs, "")
            unit, per_km = distance_unit(self._network)
            width = width_km * per_km
            bar, place = round_down(width / 5), {"transform": axes.transAxes, "zorder": 4}
            axes.plot([0.03, 0.03 + bar / width], [0.03] * 2, color="#333", lw=1.2, **place)
            unit = one_distance_unit(self._network) if bar == 1 else unit
            axes.text(0.03, 0.042, f"{bar:g} {unit}", fontsize=7.5, color="#333", **place)
        corner = {"ha": "right", "va": "bottom", "transform": axes.transAxes, "zorder": 4}
        axes.text(
            0.99, 0.01, self._credits.replace("$", r"\$"), fontsize=5.5, color="#555", **corner
        )
        canvas, file = FigureCanvasAgg(axes.figure), io.BytesIO()
        canvas.draw()
        # A palette makes the file a third of the size, so that the report can go by e-mail.
        picture = Image.fromarray(np.asarray(canvas.buffer_rgba())[..., :3].copy())
        picture.quantize(256, method=2).save(file, "png")
        return file.getvalue()


def _frame(lines: list[Floats], weight: Floats) -> tuple[Floats, bool]:
    """Find the frame's lower left and upper right corners, and whether it cuts roads off."""
    ends = np.array([xy[end] for xy in lines for end in (0, -1)])
    vertices, weight = np.concatenate(lines), np.repeat(weight + 1e-9, 2)
    whole, core = np.array([vertices.min(axis=0), vertices.max(axis=0)]), np.empty((2, 2))
    for axis in (0, 1):
        order = np.argsort(ends[:, axis])
        share = np.cumsum(weight[order]) / weight.sum()
        core[:, axis] = np.interp([_SHARE_OUTSIDE, 1 - _SHARE_OUTSIDE], share, ends[order, axis])
    core += _MARGIN * np.ptp(core, axis=0).max() * np.array([[-1], [1]])
    core = np.clip(core, *whole)
    is_cropped = np.ptp(core, axis=0).prod() < 0.6 * np.ptp(whole, axis=0).prod()
    frame = core if is_cropped else whole
    width, height = 1.06 * np.maximum(np.ptp(frame, axis=0), 1e-9)
    size = np.array([max(width, height / _SHAPES[1]), max(height, width * _SHAPES[0])])
    return frame.mean(axis=0) + size * np.array([[-0.5], [0.5]]), bool(is_cropped)
