"""The dock's plots. Matplotlib draws an image, so it need not know which Qt is in use."""

from __future__ import annotations

import warnings
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import Any

import matplotlib
import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.font_manager import findSystemFonts, fontManager
from matplotlib.text import Text
from matplotlib.ticker import MaxNLocator
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QImage, QPainter
from qgis.PyQt.QtWidgets import QWidget

from ...core.base.libraries import version_of
from ...core.results.report.charts import COLOURS
from ...core.study.study import Study
from ...core.tolling.fares import fares
from ..document.gap_history import Gaps
from ..shell.i18n import tr

_DASHES = ("-", "--", ":", "-.")
JAPANESE_FONTS = ("Yu Gothic", "Meiryo", "Hiragino Sans", "Noto Sans CJK JP", "IPAGothic")
_POINTS = 8
_MOST_IN_LEGEND = 9
# Drawing takes tens of milliseconds, which a stream of updates must not spend each time.
_REDRAW_MS = 250
_SHORTEST_PLOT_KM = 40


class Chart(QWidget):
    def __init__(
        self, lines_high: int, *, is_laid_out: bool = True, has_legend_above: bool = False
    ) -> None:
        """Make an empty chart. A drawing that is not laid out places its own axes."""
        super().__init__()
        self._is_laid_out = is_laid_out
        self._legend_place: dict[str, Any] = {"loc": "center left", "bbox_to_anchor": (1, 0.5)}
        if has_legend_above:
            self._legend_place = {"loc": "lower right", "bbox_to_anchor": (1, 1), "ncol": 2}
        self.set_lines_high(lines_high)
        self._draw: Callable[[Any], None] | None = None
        self._message = ""
        self._image: QImage | None = None
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._discard_image)

    def set_lines_high(self, lines: int) -> None:
        self.setFixedHeight(lines * self.fontMetrics().height())

    def show_drawing(self, draw: Callable[[Any], None]) -> None:
        self._draw = draw
        if not self._timer.isActive():
            self._timer.start(_REDRAW_MS)

    def show_message(self, message: str) -> None:
        self._draw, self._message = None, message
        self._discard_image()

    def resizeEvent(self, _event: Any) -> None:
        self._image = None

    def paintEvent(self, _event: Any) -> None:
        painter = QPainter(self)
        if self._draw is None:
            flags = int(Qt.AlignmentFlag.AlignCenter) | int(Qt.TextFlag.TextWordWrap)
            painter.drawText(self.rect(), flags, self._message)
        else:
            if self._image is None:
                self._image = self._render(self._draw)
            painter.drawImage(0, 0, self._image)
        painter.end()

    def _discard_image(self) -> None:
        self._image = None
        self.update()

    def _render(self, draw: Callable[[Any], None]) -> QImage:
        # QGIS's dark theme sets its text colour by style sheet, and leaves the palette's dark.
        is_dark = self.palette().base().color().lightnessF() < 0.4
        ratio, ink = self.devicePixelRatioF(), "#cccccc" if is_dark else "#222222"
        size = (self.width() / 96, self.height() / 96)
        figure = Figure(size, 96 * ratio, facecolor="none", constrained_layout=self._is_laid_out)
        canvas, axes = FigureCanvasAgg(figure), figure.add_subplot()
        axes.set_facecolor(self.palette().base().color().name())
        draw(axes)
        axes.grid(alpha=0.25, linewidth=0.6)
        axes.tick_params(colors=ink, labelsize=_POINTS, length=0, which="both")
        for label in (axes.xaxis.label, axes.yaxis.label):
            label.set(color=ink, fontsize=_POINTS)
        for text in axes.texts:
            text.set_color(ink)
        for spine in axes.spines.values():
            spine.set(color=ink, alpha=0.3)
        lines, labels = (entries[:_MOST_IN_LEGEND] for entries in axes.get_legend_handles_labels())
        if any(labels):
            axes.legend(
                lines, labels, **self._legend_place, frameon=False,
                fontsize=_POINTS - 1, labelcolor=ink, handlelength=1.8, borderaxespad=0.2,
            )  # fmt: skip
        for text in figure.findobj(Text):
            text.set_fontfamily(font_families())
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph .* missing")  # no installed font has it
            canvas.draw()
        pixels = np.asarray(canvas.buffer_rgba())
        height, width, _ = pixels.shape
        image = QImage(pixels.tobytes(), width, height, QImage.Format.Format_RGBA8888).copy()
        image.setDevicePixelRatio(ratio)
        return image


class TollChart(Chart):
    def __init__(self) -> None:
        super().__init__(10)

    def plot(self, study: Study, unit: str, km_per_unit: float) -> None:
        """Plot the formula tolls of the study's first scenario."""
        tariff = study.resolved_scenarios[0].first_tariff
        tariff = tariff.with_toll_classes({c.name: c.toll_class for c in study.classes})
        limits = [km for name in study.class_names for km, _ in tariff.for_class(name).bands if km]
        distance_km = np.linspace(0, max(_SHORTEST_PLOT_KM, 1.25 * max(limits, default=0)), 801)

        def draw(axes: Any) -> None:
            for index, name in enumerate(study.class_names):
                tolls = fares(tariff, name, distance_km, len(study.slots))
                is_flat = np.allclose(tolls, tolls[:, :1], equal_nan=True)
                for slot, slot_name in enumerate([""] if is_flat else study.slot_names):
                    axes.plot(
                        distance_km / km_per_unit,
                        tolls[:, slot],
                        _DASHES[slot % len(_DASHES)],
                        color=COLOURS[index % len(COLOURS)],
                        label=plain_text(f"{name} {slot_name}"),
                        linewidth=1.4,
                    )
            axes.set(xlabel=tr("Charged distance ({unit})").format(unit=unit))
            axes.set(xlim=(0, distance_km[-1] / km_per_unit))
            axes.set(ylabel=plain_text(tr("Toll ({})").format(study.currency)))
            axes.set_ylim(0, max(1.05 * axes.get_ylim()[1], 1))

        self.show_drawing(draw)


class ConvergenceChart(Chart):
    def __init__(self) -> None:
        super().__init__(8)
        self.gaps: Gaps = {}
        self._target = 1e-6

    def plot(self, gaps: Gaps, target: float) -> None:
        self.gaps, self._target = gaps, target
        if gaps:
            self.show_drawing(self._draw_gaps)
        else:
            self.show_message(tr("The gap of each scenario will be drawn here."))

    def _draw_gaps(self, axes: Any) -> None:
        for index, (name, points) in enumerate(self.gaps.items()):
            style = {"color": COLOURS[index % len(COLOURS)], "linewidth": 1.2, "markersize": 4}
            iterations, gaps = np.transpose(points)
            axes.semilogy(iterations, gaps.clip(1e-16), ".-", label=plain_text(name), **style)
        axes.axhline(self._target, color="grey", linestyle=":", label=tr("target"))
        axes.xaxis.set_major_locator(MaxNLocator(6, integer=True))
        axes.set(xlabel=tr("Iteration"), ylabel=tr("Gap"))


@cache
def font_families() -> list[str]:
    """List matplotlib's own font, and after it the installed ones that have Japanese."""
    # Its list of fonts dates from its first use, so one installed since is missing from it.
    listed = {font.fname for font in fontManager.ttflist}
    for path in set(findSystemFonts()) - listed:
        with suppress(OSError, RuntimeError):  # a kind of font that it cannot read
            fontManager.addfont(path)
    installed = {font.name for font in fontManager.ttflist}
    japanese = [name for name in JAPANESE_FONTS if name in installed]
    # Before 3.6 it draws every character with the first font alone.
    has_fallback = version_of(matplotlib) >= (3, 6)
    return ["DejaVu Sans", *japanese] if has_fallback else [*japanese, "DejaVu Sans"]


def plain_text(text: str) -> str:
    """Escape dollars, which Matplotlib takes for mathematics, and a `_` that hides a label."""
    return text.replace("$", r"\$").lstrip("_")
