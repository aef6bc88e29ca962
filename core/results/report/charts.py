"""The charts. Each is a function that draws on Matplotlib axes, so the dock can show it too."""

from __future__ import annotations

import io
import warnings
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib import rc_context
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ...base.i18n import tr

Draw = Callable[[Any], None]

# Okabe and Ito's palette, made for colour-blind readers.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9")
OBSERVED = "#555555"
_DASHES = ("-", "--", "-.", ":")
_LONGEST_LABEL, _MAX_LABELLED_SERIES = 24, 3
# The browser draws the text, and so finds a font for any script.
_STYLE = {"svg.fonttype": "none", "font.size": 9}
_FONT = b"<style>text,tspan{font-family:system-ui,sans-serif !important}</style></svg>"


def svg(draw: Draw, height_in: float = 2.9, width_in: float = 4.4) -> bytes:
    file = io.BytesIO()
    with rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure = Figure((width_in, height_in), constrained_layout=True)
        axes = figure.add_subplot()
        axes.grid(color="#e3e7ea", linewidth=0.7)
        axes.set_axisbelow(True)
        axes.tick_params(length=0)
        for spine in axes.spines.values():
            spine.set_visible(False)
        draw(axes)
        figure.savefig(file, format="svg", metadata={"Date": None, "Creator": None})
    return file.getvalue().replace(b"</svg>", _FONT)


def colour(position: int) -> str:
    return COLOURS[position % len(COLOURS)]


def plain(text: str) -> str:
    """Escape dollars, which Matplotlib takes for mathematics, and blank what SVG cannot hold."""
    return "".join(x if x.isprintable() else " " for x in text).replace("$", r"\$")


def bars(
    groups: Sequence[str],
    series: Sequence[Any],
    label: str,
    as_change: Callable[[float], str] | None = None,
) -> Draw:
    """Draw a horizontal bar for each series and group. Changes have labels, and no baseline."""

    def draw(axes: Any) -> None:
        height = 0.8 / len(series)
        for index, values in enumerate(series):
            places = np.arange(len(groups)) - 0.4 + height * (index + 0.5)
            axes.barh(places, values, 0.92 * height, color=colour(index + bool(as_change)))
            if as_change and len(series) <= _MAX_LABELLED_SERIES:
                for place, value in zip(places, values):
                    _label_bar(axes, as_change(value), value, place)
                axes.use_sticky_edges = False
                axes.margins(x=0.25)
        short = [x if len(x) <= _LONGEST_LABEL else f"{x[: _LONGEST_LABEL - 1]}…" for x in groups]
        axes.set_yticks(range(len(groups)))
        axes.set_yticklabels(list(map(plain, short)))
        axes.invert_yaxis()
        axes.yaxis.grid(False)
        axes.axvline(0, color=OBSERVED, linewidth=0.8)
        axes.set_xlabel(plain(label))
        with_commas(axes.xaxis)

    return draw


def lines(series: Sequence[tuple[Any, Any]], x_label: str, y_label: str) -> Draw:
    def draw(axes: Any) -> None:
        for index, (x, y) in enumerate(series):
            dashes, marker = _DASHES[index % len(_DASHES)], "o" if len(x) < 4 else ""
            # As arrays: Matplotlib 3.5 cannot plot a Series of pandas 2.
            axes.plot(np.asarray(x), np.asarray(y), dashes, color=colour(index), marker=marker)
        axes.set(xlabel=plain(x_label), ylabel=plain(y_label), xlim=(0, None))
        axes.set_ylim(0, 1.05 * axes.get_ylim()[1])
        with_commas(axes.yaxis)

    return draw


def scatter(models: Mapping[str, Sequence[Any]], first_colour: int = 0) -> Draw:
    """Plot each model's (counted, modelled) vehicles."""

    def draw(axes: Any) -> None:
        limit = 1.05 * max(1, *(np.max(flows) for flows in models.values()))
        axes.plot([0, limit], [0, limit], color=OBSERVED, linewidth=0.8)
        for index, (name, flows) in enumerate(models.items(), first_colour):
            axes.scatter(
                *flows, s=12, color=colour(index), alpha=0.6, linewidths=0, label=plain(name)
            )
        axes.set(xlim=(0, limit), ylim=(0, limit))
        axes.set(xlabel=tr("Counted vehicles"), ylabel=tr("Modelled vehicles"))
        with_commas(axes.xaxis)
        with_commas(axes.yaxis)

    return draw


def distances(rows: Sequence[Mapping[str, Any]], unit: str, per_km: float) -> Draw:
    """Draw the survey's and each model's shares side by side, from `survey_distances` rows."""
    models = {row["model"]: [x for x in rows if x["model"] == row["model"]] for row in rows}
    series = [(tr("Survey"), OBSERVED, next(iter(models.values())), "observed")]
    series += [
        (name, colour(index), bands, "modelled")
        for index, (name, bands) in enumerate(models.items())
    ]

    def draw(axes: Any) -> None:
        longest = 1.0
        for index, (name, bar_colour, bands, column) in enumerate(series):
            low, high, flow = (
                np.array([x[key] for x in bands]) for key in ("from_km", "to_km", column)
            )
            low, high = low * per_km, high * per_km
            width, share = 0.86 * (high - low) / len(series), 100 * flow / (flow.sum() or 1)
            left = low + 0.07 * (high - low) + index * width
            axes.bar(left, share, width, align="edge", color=bar_colour, label=plain(name))
            longest = max(longest, high[share > 0.05].max(initial=0))
        axes.set(
            xlabel=tr("Distance on the expressway ({unit})").format(unit=unit),
            ylabel=tr("Share of entries (%)"),
        )
        axes.set_xlim(0, longest)

    return draw


def _label_bar(axes: Any, text: str, value: float, place: float) -> None:
    """Label a bar. Matplotlib 3.3 has no `bar_label`."""
    offset, side = (-2, "right") if value < 0 else (2, "left")
    style = {"textcoords": "offset points", "ha": side, "va": "center", "fontsize": 7.5}
    axes.annotate(text, (value, place), (offset, 0), **style)


def with_commas(axis: Any) -> None:
    axis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
    axis.set_major_formatter(lambda value, _: f"{value + 0.0:,.9g}".replace("-", "−"))
