"""What a run gives back, whichever model ran."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import geopandas as gpd
import pandas as pd

from ..appraisal.slot_shift import SlotTrips
from ..base.findings import Finding, WithFindings
from ..base.i18n import tr
from ..study.study import Study

_NOT_FIGURES = ["tariff", "tariffs", "revenue_by_system", "has_link_tolls"]


@dataclass(frozen=True, repr=False, eq=False)
class Result(WithFindings):
    """The outcome of a study. docs/outputs.md lists every column.

    Attributes:
        scenarios: the totals of each scenario, as in `summary.json`.
        links: a row for each scenario, directed link and slot.
        ramp_pairs: a row for each scenario, ramp pair and slot.
        unassigned: the trips that have no route, by class and OD pair.
        findings: what the planner should know before using the figures, the most harmful first.
        warnings: their texts.
        skims: if asked for, the least-cost route's time, distance and toll between all zones.
        tables: the further tables of this kind of run, by name.
        readings: how each input table was read: its columns, units, skipped rows and totals.
        investment: the figures of the study's investment, as in `summary.json`, if it has one.
    """

    scenarios: list[dict[str, Any]]
    links: gpd.GeoDataFrame
    ramp_pairs: gpd.GeoDataFrame
    unassigned: pd.DataFrame
    findings: list[Finding]
    study: Study  # not public
    skims: pd.DataFrame | None = None
    tables: dict[str, pd.DataFrame] = field(default_factory=dict)
    slot_trips: SlotTrips | None = None  # not public
    readings: list[dict[str, Any]] = field(default_factory=list)
    investment: dict[str, Any] | None = None

    @property
    def summary(self) -> pd.DataFrame:
        """The totals as a table, indexed by scenario name."""
        return (
            pd.DataFrame(self.scenarios)
            .drop(columns=_NOT_FIGURES, errors="ignore")
            .set_index("name")
        )

    @property
    def slot_shift(self) -> pd.DataFrame | None:
        """How each OD pair's trips move between slots; None with one slot or one scenario."""
        names = [scenario["name"] for scenario in self.scenarios]
        return None if self.slot_trips is None else self.slot_trips.shift_table(self.study, names)

    @property
    def converged(self) -> bool:
        """Whether every scenario, and every draw of a risk, reached the gap that is asked for."""
        risk = (self.investment or {}).get("risk", {"converged": True})
        return all(part["converged"] for part in (*self.scenarios, risk))

    @property
    def headline_figures(self) -> list[dict[str, Any]]:
        """Not public. What tells this result from another."""
        return self.scenarios if self.investment is None else [*self.scenarios, self.investment]

    @property
    def is_sketch(self) -> bool:
        """Whether it rests on sketch trips, and so shows a method and not a forecast."""
        return rest_on_sketch(self.scenarios)

    def __repr__(self) -> str:
        columns = ["converged", "gap", "total_time_min", "revenue", "expressway_entries"]
        return "\n".join([self.summary[columns].to_string(), *self.warnings])


def rest_on_sketch(scenarios: list[dict[str, Any]]) -> bool:
    """Of their totals, which lack the key if an earlier release saved them."""
    return any(totals.get("sketch_trips") for totals in scenarios)


def marked_as_sketch(title: str, is_sketch: bool) -> str:
    # In front, where a narrow panel cannot cut it off.
    return tr("SKETCH TRIPS: {}").format(title) if is_sketch else title
