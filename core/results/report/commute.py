"""A result whose periods are steps of the clock: when people leave, and what it costs them."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.ticker import MultipleLocator

from ...base.i18n import tr
from ...study.commute import clock
from ...study.measures import money
from ..result import Result
from . import charts
from .comparison import MOST_DRAWN
from .markup import Html, figure, side_by_side


def commute_section(result: Result) -> list[Html]:
    if (steps := result.tables.get("departures")) is None:
        return []
    commute = result.study.model.commute
    names = [totals["name"] for totals in result.scenarios][:MOST_DRAWN]
    legend = [(charts.colour(index), name) for index, name in enumerate(names)]
    times_min = np.asarray(commute.departures_min)
    titles = {
        "departures": tr("Departures in each {step} minutes").format(step=commute.step_min),
        "time_min": tr("Mean travel time (minutes)"),
        "late_arrivals": tr("Late arrivals"),
        "toll": tr("Mean toll ({currency})").format(currency=money(result.study)),
    }

    def chart(column: str) -> bytes:
        series = [(times_min, steps[column][steps["scenario"] == name]) for name in names]

        def draw(axes: Any) -> None:
            charts.lines(series, tr("Time of departure"), "")(axes)
            axes.set_xlim(times_min[0], times_min[-1] + commute.step_min)
            axes.xaxis.set_major_locator(
                MultipleLocator(30 * max(np.ceil(np.ptp(times_min) / 150), 1))
            )
            axes.xaxis.set_major_formatter(lambda value, _: clock(value))

        return charts.svg(draw)

    return [side_by_side(*(figure(title, chart(name), legend) for name, title in titles.items()))]
