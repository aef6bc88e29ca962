"""One record for each figure by which a scenario is judged.

The objectives of a search, the titles, units and number formats in the dock, the command and the
report, and the outputs of Processing all follow from these. QGIS imports this file at every start.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import partial
from typing import Any, NamedTuple, Protocol

from ..base.i18n import tr
from ..base.numbers import amount_text, number, ratio_text
from .sources import KM_PER_UNIT, RoadLayer

LEAST_SHOWN, _LARGEST_RATIO = 5e-4, 100
LESS, MORE = 1, -1  # which is better: the sign that makes a figure a cost


class Scope(Enum):
    """What a figure is about, and so where a result holds it."""

    SCENARIO = auto()  # in each scenario's totals, if the model has it
    INVESTMENT = auto()
    TABLE = auto()  # only in a further table


class Objective(NamedTuple):
    name: str  # as a study gives it
    better: int
    aim: str
    is_by_system: bool = False  # whether it may follow a toll system and a colon
    needs_time_steps: bool = False


@dataclass(frozen=True)
class Measure:
    """`scale` turns the stored figure, whose key names its unit, into `unit`."""

    key: str
    title: str
    unit: str = ""
    scale: float = 1.0
    scope: Scope = Scope.SCENARIO
    objective: Objective | None = None
    is_change: bool = False  # already against the baseline
    is_headline: bool = False  # a column of the short table of scenarios
    decimals: int | None = None
    least: float = LEAST_SHOWN  # in its unit; anything less is as good as nothing
    wording: Callable[[Any], str] | None = None  # for a sentence, if a bare number will not do

    @property
    def label(self) -> str:
        return f"{self.title} ({self.unit})" if self.unit else self.title

    def text(self, value: float) -> str:
        """Write a stored figure in its unit, for a table."""
        return number(value * self.scale, self.decimals, signed=self.is_change)

    def in_words(self, value: Any) -> str:
        return self.text(value) if self.wording is None else self.wording(value)

    def change_pct(self, value: float, baseline: float) -> float:
        """Work out a change. It is NaN from so near nothing that a percentage would mislead."""
        is_negligible = abs(baseline) < max(self.least / self.scale, abs(value) / _LARGEST_RATIO)
        return math.nan if is_negligible else 100 * (value / baseline - 1)

    def of_system(self, system: str) -> Measure:
        return replace(self, key=f"{system}:{self.key}", title=f"{system}: {self.title}")


class HasUnits(Protocol):
    """What a study says of the units that people read."""

    @property
    def currency(self) -> str: ...
    @property
    def network(self) -> RoadLayer: ...


def measures(study: HasUnits | None = None) -> dict[str, Measure]:
    """List the figures by key, in the order of the tables and in the units of a study."""
    currency, hours = money(study), tr("vehicle hours")
    distance, per_km = distance_unit(study.network if study else RoadLayer())
    vehicle_distance = tr("vehicle km") if per_km == 1 else tr("vehicle miles")
    vehicles = partial(Measure, unit=tr("vehicles"), decimals=0, least=1)
    revenue = partial(Measure, unit=currency, least=1)
    gain = partial(Measure, unit=currency, is_change=True)
    of_investment = partial(Measure, scope=Scope.INVESTMENT)
    large_sum = partial(amount_text, currency=study.currency if study else "")
    present_value = partial(of_investment, unit=currency, is_change=True, wording=large_sum)
    listed = [
        vehicles("trips", tr("Trips"), scope=Scope.TABLE),
        vehicles("expressway_users", tr("Expressway users")),
        vehicles("expressway_entries", tr("Expressway entries")),
        Measure("mean_expressway_km", tr("Mean distance on the expressway"), distance, per_km),
        Measure(
            *("total_time_min", tr("Travel time"), hours, 1 / 60),
            objective=Objective("total_time", LESS, tr("Least total time")),
            is_headline=True,
        ),
        Measure(
            *("total_delay_min", tr("Delay"), hours, 1 / 60),
            objective=Objective("total_delay", LESS, tr("Least delay"), needs_time_steps=True),
            is_headline=True,
        ),
        vehicles("late_arrivals", tr("Late arrivals"), is_headline=True),
        Measure("total_distance_km", tr("Distance driven"), vehicle_distance, per_km),
        Measure("max_vc", tr("Greatest v/c of the roads watched"), scope=Scope.TABLE),
        revenue(
            *("revenue", tr("Toll revenue")),
            objective=Objective("revenue", MORE, tr("Most revenue"), is_by_system=True),
            is_headline=True,
        ),
        revenue(
            *("net_revenue", tr("Revenue net of tax")),
            objective=Objective("net_revenue", MORE, tr("Most revenue net of tax"), True),
        ),
        Measure("disutility", tr("Disutility"), is_headline=True),
        gain("time_benefit", tr("Time benefit")),
        gain(
            *("surplus_change", tr("Travellers' net gain")),
            objective=Objective("surplus", MORE, tr("Most net gain to travellers")),
            is_headline=True,
        ),
        gain(
            *("welfare_change", tr("Net gain plus added revenue")),
            objective=Objective("welfare", MORE, tr("Most net gain plus added revenue")),
        ),
        Measure(
            *("co2_kg", tr("CO₂"), tr("tonnes"), 1e-3),
            objective=Objective("co2", LESS, tr("Least CO₂")),
        ),
        Measure("nox_kg", tr("NOx"), tr("kg")),
        present_value(
            *("npv", tr("Net present value")),
            objective=Objective("npv", MORE, tr("Greatest net present value")),
        ),
        of_investment("benefit_cost_ratio", tr("Benefit-cost ratio"), wording=ratio_text),
        present_value(
            *("financial_npv", tr("Financial net present value")),
            objective=Objective("financial_npv", MORE, tr("Greatest financial net present value")),
        ),
        of_investment("financial_irr", tr("Financial rate of return")),
        of_investment("payback_year", tr("Payback year")),
    ]
    return {measure.key: measure for measure in listed}


def objectives() -> dict[str, tuple[Measure, Objective]]:
    """List the figures that a search can aim at, by the name of the objective."""
    return {x.objective.name: (x, x.objective) for x in measures().values() if x.objective}


def headline_measures(totals: Mapping[str, Any], study: HasUnits) -> list[Measure]:
    """List the columns of a short table of scenarios: those that a scenario's `totals` hold."""
    return [x for x in measures(study).values() if x.is_headline and x.key in totals]


def money(study: HasUnits | None) -> str:
    return (study.currency if study else "") or tr("money")


def is_in_miles(roads: RoadLayer) -> bool:
    """Tell whether people read these roads in miles: those in miles, feet or mph."""
    return roads.units.length in ("mi", "ft") or roads.units.speed == "mph"


def distance_unit(roads: RoadLayer) -> tuple[str, float]:
    """Name the unit in which people read distances, and how many of it make a km."""
    if is_in_miles(roads):
        return tr("miles"), 1 / KM_PER_UNIT["mi"]
    return tr("km"), 1.0


def one_distance_unit(roads: RoadLayer) -> str:
    """Name that unit in the singular, as in "a mile"."""
    return tr("mile") if is_in_miles(roads) else tr("km")
