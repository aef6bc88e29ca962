"""The one name and unit of each figure that a person reads, in the dock, command and report."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ..base.i18n import tr
from ..study.sources import KM_PER_UNIT, RoadLayer
from ..study.study import Study

LEAST_SHOWN, _LARGEST_RATIO = 5e-4, 100
_HEADLINES = (
    *("total_time_min", "total_delay_min", "late_arrivals"),
    *("revenue", "disutility", "surplus_change"),
)


@dataclass(frozen=True)
class Measure:
    """`scale` turns the stored figure, whose key names its unit, into `unit`."""

    key: str
    title: str
    unit: str
    scale: float = 1.0
    is_change: bool = False  # already against the baseline
    decimals: int | None = None
    least: float = LEAST_SHOWN  # in its unit; anything less is as good as nothing

    @property
    def label(self) -> str:
        return f"{self.title} ({self.unit})" if self.unit else self.title

    def change_pct(self, value: float, baseline: float) -> float:
        """NaN against a baseline so near nothing that a percentage would only mislead."""
        is_negligible = abs(baseline) < max(self.least / self.scale, abs(value) / _LARGEST_RATIO)
        return np.nan if is_negligible else 100 * (value / baseline - 1)


def money(study: Study) -> str:
    return study.currency or tr("money")


def is_in_miles(roads: RoadLayer) -> bool:
    """Roads in miles, feet or mph are read in miles."""
    return roads.units.length in ("mi", "ft") or roads.units.speed == "mph"


def distance_unit(roads: RoadLayer) -> tuple[str, float]:
    """Its name, and how many of it make a km."""
    if is_in_miles(roads):
        return tr("miles"), 1 / KM_PER_UNIT["mi"]
    return tr("km"), 1.0


def one_distance_unit(roads: RoadLayer) -> str:
    """The singular, as in "a mile"."""
    return tr("mile") if is_in_miles(roads) else tr("km")


def measures(study: Study) -> dict[str, Measure]:
    vehicles, hours, currency = tr("vehicles"), tr("vehicle hours"), money(study)
    distance, per_km = distance_unit(study.network)
    vehicle_distance = tr("vehicle km") if per_km == 1 else tr("vehicle miles")
    listed = [
        Measure("trips", tr("Trips"), vehicles, decimals=0, least=1),
        Measure("expressway_users", tr("Expressway users"), vehicles, decimals=0, least=1),
        Measure("expressway_entries", tr("Expressway entries"), vehicles, decimals=0, least=1),
        Measure("mean_expressway_km", tr("Mean distance on the expressway"), distance, per_km),
        Measure("total_time_min", tr("Travel time"), hours, 1 / 60),
        Measure("total_delay_min", tr("Delay"), hours, 1 / 60),
        Measure("late_arrivals", tr("Late arrivals"), vehicles, decimals=0, least=1),
        Measure("disutility", tr("Disutility"), ""),
        Measure("total_distance_km", tr("Distance driven"), vehicle_distance, per_km),
        Measure("max_vc", tr("Greatest v/c of the roads watched"), ""),
        Measure("revenue", tr("Toll revenue"), currency, least=1),
        Measure("net_revenue", tr("Revenue net of tax"), currency, least=1),
        Measure("time_benefit", tr("Time benefit"), currency, is_change=True),
        Measure("surplus_change", tr("Travellers' net gain"), currency, is_change=True),
        Measure("welfare_change", tr("Net gain plus added revenue"), currency, is_change=True),
        Measure("npv", tr("Net present value"), currency, is_change=True),
        Measure("financial_npv", tr("Financial net present value"), currency, is_change=True),
        Measure("co2_kg", tr("CO₂"), tr("tonnes"), 1e-3),
        Measure("nox_kg", tr("NOx"), tr("kg")),
    ]
    return {measure.key: measure for measure in listed}


def gain_in_words(share: float) -> str:
    if round(share, 3) < 0:
        sentence = tr("It adds to the total time: {share:.1%} of what the system optimum saves.")
        return sentence.format(share=-share)
    sentence = tr("It achieves {share:.1%} of the system optimum's gain in total time.")
    return sentence.format(share=round(share, 3) + 0.0)


def headline_measures(totals: Mapping[str, Any], study: Study) -> list[Measure]:
    """The columns of a short table of scenarios: those that a scenario's `totals` hold."""
    by_key = measures(study)
    return [by_key[key] for key in _HEADLINES if key in totals]


def totals_table(scenarios: Sequence[Mapping[str, Any]]) -> pd.DataFrame:
    """By name. Results that were saved without `compared_with` have the first as their baseline."""
    totals = pd.DataFrame(scenarios).set_index("name")
    totals["compared_with"] = totals.get("compared_with", totals.index[0])
    added = totals["revenue"] - totals["revenue"][totals["compared_with"]].to_numpy()
    return totals.assign(welfare_change=totals["surplus_change"] + added)


def compared_names(totals: pd.DataFrame) -> list[str]:
    """The scenarios of a `totals_table` that are not their own baseline."""
    return list(totals.index[totals.index != totals["compared_with"]])
