"""The steps and colours of the maps, which the report and QGIS share."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..appraisal.validation import FAIR_GEH, GOOD_GEH
from ..base.arrays import Floats, Objects
from ..base.i18n import tr
from ..io.formats.databases import open_read_only
from ..study.measures import distance_unit
from ..study.study import Study

# ColorBrewer's schemes, which stay apart with any form of colour blindness.
_LOSS_TO_GAIN = ("#b35806", "#f1a340", "#fee0b6", "#e4e4e4", "#d1e5f0", "#67a9cf", "#2166ac")
_LOW_TO_HIGH = ("#dadaeb", "#bcbddc", "#9e9ac8", "#756bb1", "#3f007d")
_PALE_TO_DARK_RED = ("#fed976", "#feb24c", "#fd8d3c", "#e31a1c", "#800026")
GEH_COLOURS = ("#a6d3a0", "#f5cf3d", "#2166ac", "#b2182b")
# Blue against yellow to dark red, darker with each step over 0.8: the steps stay apart with any
# form of colour blindness, and in grey.
BLUE, YELLOW, ORANGE, DARK_RED = "#7db4dc", "#f5cf3d", "#e8731c", "#96102e"
MORE, LESS, CLOSED_ROAD = "#d0202e", "#2166ac", "#111111"
# Logit leaves a sliver on every route; below half a vehicle a link counts as unused.
LEAST_FLOW = 0.5


@dataclass(frozen=True)
class Steps:
    """A value on a limit belongs to the step above it."""

    limits: tuple[float, ...]
    colours: tuple[str, ...]

    @classmethod
    def around_zero(cls, values: Any) -> Steps:
        step = float(f"{_percentile_95(np.abs(values)) / 2.5:.1g}")
        limits = (round_down(step / 4), step, 2 * step)
        return cls((*(-limit for limit in reversed(limits)), *limits), _LOSS_TO_GAIN)

    @classmethod
    def from_zero(cls, values: Any) -> Steps:
        step = float(f"{_percentile_95(values) / 4:.1g}")
        return cls(tuple(step * index for index in range(1, 5)), _LOW_TO_HIGH)

    @classmethod
    def skewed(cls, values: Any) -> Steps:
        """Choose steps for amounts of which a few roads have most."""
        limits = [round_down(1.5 * _percentile_95(values))]
        while len(limits) < 4:
            limits.insert(0, round_down(limits[0] / 2))
        return cls(tuple(limits), _PALE_TO_DARK_RED)

    def colours_of(self, values: Floats) -> Objects:
        return np.array(self.colours)[np.searchsorted(self.limits, values, "right")]

    def legend(self) -> list[tuple[str, str]]:
        limits = [f"{limit:,.6g}".replace("-", "−") for limit in self.limits]
        titles = [tr("{low} to {high}").format(low=a, high=b) for a, b in zip(limits, limits[1:])]
        lowest, highest = tr("Under {limit}"), tr("{limit} or more")
        titles = [lowest.format(limit=limits[0]), *titles, highest.format(limit=limits[-1])]
        return list(zip(self.colours, titles))


CONGESTION = Steps((0.8, 0.9, 1.0), (BLUE, YELLOW, ORANGE, DARK_RED))  # by volume/capacity


def saved_map(kind: str, study: Study) -> tuple[str, str]:
    """Name a saved result's table, and the value to draw as both SQLite and QGIS read it."""
    if kind in ("co2", "nox"):
        return "links", f'"{kind}_kg" / ("length_km" * {distance_unit(study.network)[1]})'
    return "zone_effects", f'"{kind}_per_trip"'


def saved_steps(geopackage: Path, kind: str, study: Study) -> Steps:
    """Choose one scale for all the scenarios and slots, so that their maps compare."""
    table, value = saved_map(kind, study)
    with open_read_only(geopackage) as database:
        rows = database.execute(f"SELECT {value} FROM {table}").fetchall()  # noqa: S608 # nosec B608
    steps = {"surplus": Steps.around_zero, "toll": Steps.from_zero}.get(kind, Steps.skewed)
    return steps(np.array(rows, float))


def geh_legend() -> list[tuple[str, str]]:
    titles = [
        tr("Good: GEH under {limit}").format(limit=GOOD_GEH),
        tr("Fair: {low} to {high}").format(low=GOOD_GEH, high=FAIR_GEH),
        tr("Poor, model too low"),
        tr("Poor, model too high"),
    ]
    return list(zip(GEH_COLOURS, titles))


def round_down(value: float) -> float:
    """Round down to 1, 2 or 5 times a power of ten."""
    power = 10.0 ** np.floor(np.log10(value))
    return float(power * max(step for step in (1, 2, 5) if step * power <= value * (1 + 1e-9)))


def _percentile_95(values: Any) -> float:
    values = np.asarray(values, float)
    values = values[np.isfinite(values) & (values > 1e-9)]
    return float(np.percentile(values, 95)) if len(values) else 1.0
