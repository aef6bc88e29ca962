"""The figures by which a scenario is judged, by class, slot and road type."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ..base.arrays import Floats, Ints
from ..models.case import Case
from ..models.solution import Solution, Travel
from ..study.emissions import POLLUTANTS
from ..study.scenario import Scenario
from ..study.sources import ROAD_TYPES
from ..study.tariff import KM_TOLERANCE
from ..tolling.charges import Charges
from .emissions import grams_per_vehicle

BAND_KM = 2.0


@dataclass(frozen=True)
class SolvedScenario:
    """One solved scenario, and the sums that several tables draw on."""

    scenario: Scenario
    case: Case
    charges: Charges
    solution: Solution

    @property
    def name(self) -> str:
        return self.scenario.name

    @property
    def travel(self) -> Travel:
        return self.solution.solved_travel

    @cached_property
    def emissions_kg(self) -> dict[str, Floats]:
        """`[link, class, slot]`, by column name."""
        flow, time_min = self.solution.link_flow, self.solution.time_min
        queue_min = self.solution.queue_min
        return {
            f"{name}_kg": flow * grams_per_vehicle(self.case, time_min, name, queue_min) / 1000
            for name in POLLUTANTS
        }

    @cached_property
    def by_road(self) -> dict[str, Floats]:
        """`[class, slot, road type]`."""
        flow, network = self.solution.link_flow, self.case.network
        by_link = {
            "total_time_min": flow * self.solution.time_min[:, None],
            "total_distance_km": flow * network.length_km[:, None, None],
            "link_revenue": flow * self.charges.link,
            **self.emissions_kg,
        }
        return {name: self._by_road_type(values) for name, values in by_link.items()}

    @cached_property
    def time_cost(self) -> Floats:
        """`[class, period, road type]`: the time on the roads, at each segment's value."""
        time_min = self.solution.vot_weighted_link_flow * self.solution.time_min[:, None]
        return self._by_road_type(time_min) * self.case.value_of_time[:, None, None]

    def _by_road_type(self, by_link: Floats) -> Floats:
        is_of_type = np.column_stack([self.case.network.road_type == x for x in ROAD_TYPES])
        return np.tensordot(by_link, is_of_type, (0, 0))

    def time_benefit(self, baseline: SolvedScenario) -> Floats:
        return baseline.time_cost - self.time_cost

    def surplus_change_min(self, baseline: SolvedScenario) -> Floats:
        """`[od, class]`, of all the pair's trips."""
        return self.case.trips.vehicles * (baseline.travel.cost_min - self.travel.cost_min)

    def surplus_change(self, baseline: SolvedScenario) -> Floats:
        """`[od, class]`, in money."""
        saved_min = baseline.travel.vot_weighted_cost_min - self.travel.vot_weighted_cost_min
        return self.case.trips.vehicles * saved_min * self.case.value_of_time


def ratio(amount: Any, base: Any, otherwise: float = np.nan) -> Floats:
    return np.where(base > 0, amount / np.where(base > 0, base, 1), otherwise)


def scenario_indicators(solved: SolvedScenario, baseline: SolvedScenario) -> dict[str, float]:
    case, solution = solved.case, solved.solution
    entries = solution.pair_flow.sum(axis=(1, 2))
    figures = {
        "expressway_users": entries.sum() - solution.reentries,
        "mean_expressway_km": ratio(entries @ case.pairs.distance_km, entries.sum(), 0),
        "total_distance_km": case.network.length_km @ solution.link_flow.sum(axis=(1, 2)),
        "time_benefit": baseline.time_cost.sum() - solved.time_cost.sum(),
        "surplus_change": baseline.solution.total_cost - solution.total_cost,
        **solved.emissions_kg,
    }
    return {name: float(np.sum(values)) for name, values in figures.items()}


def indicator_tables(scenarios: Sequence[SolvedScenario]) -> dict[str, pd.DataFrame]:
    baseline, pairs = scenarios[0], scenarios[0].case.pairs
    band, limits_km = distance_bands(pairs.distance_km)
    entry_counts = max(len(solved.travel.trips_by_entries) for solved in scenarios)

    def by_distance(solved: SolvedScenario) -> dict[str, Floats]:
        entries = np.zeros((len(limits_km["to_km"]), *solved.solution.pair_flow.shape[1:]))
        np.add.at(entries, band, solved.solution.pair_flow)
        return {"expressway_entries": np.moveaxis(entries, 0, 2)}

    def by_entries(solved: SolvedScenario) -> dict[str, Floats]:
        trips = np.moveaxis(solved.travel.trips_by_entries, 0, 2)
        return {"trips": np.pad(trips, ((0, 0), (0, 0), (0, entry_counts - trips.shape[2])))}

    parts: dict[str, tuple[Any, dict[str, Any]]] = {
        "indicators": (lambda solved: _by_class_and_slot(solved, baseline), {}),
        "indicators_by_road": (
            lambda solved: {**solved.by_road, "time_benefit": solved.time_benefit(baseline)},
            {"road_type": np.array(ROAD_TYPES, object)},
        ),
        "expressway_distances": (by_distance, limits_km),
        "trips_by_entries": (by_entries, {"entries": np.arange(entry_counts)}),
    }
    return {
        name: _table(scenarios, list(map(measure, scenarios)), labels)
        for name, (measure, labels) in parts.items()
    }


def distance_bands(distance_km: Floats) -> tuple[Ints, dict[str, Floats]]:
    """The band of each distance, and the bands' limits."""
    band = np.maximum((distance_km - KM_TOLERANCE) // BAND_KM, 0).astype(np.intp)
    from_km = BAND_KM * np.arange(band.max(initial=-1) + 1)
    return band, {"from_km": from_km, "to_km": from_km + BAND_KM}


def _by_class_and_slot(solved: SolvedScenario, baseline: SolvedScenario) -> dict[str, Floats]:
    pair_flow, by_entries = solved.solution.pair_flow, solved.travel.trips_by_entries
    on_roads = {name: values.sum(axis=2) for name, values in solved.by_road.items()}
    entries = pair_flow.sum(axis=0)
    charged_km = np.tensordot(solved.case.pairs.distance_km, pair_flow, 1)
    return {
        "trips": by_entries.sum(axis=0),
        "expressway_users": by_entries[1:].sum(axis=0),
        "expressway_entries": entries,
        "mean_expressway_km": ratio(charged_km, entries, 0),
        "revenue": (pair_flow * solved.charges.pair).sum(axis=0) + on_roads.pop("link_revenue"),
        **on_roads,
        "time_benefit": solved.time_benefit(baseline).sum(axis=2),
        **_surplus_by_slot(solved, baseline),
    }


def _surplus_by_slot(solved: SolvedScenario, baseline: SolvedScenario) -> dict[str, Floats]:
    """A logsum cannot be split by slot. Each slot gets its benefit by the rule of a half
    (Neuburger, 1971), and the small residual is shared in proportion to trips.
    """
    if solved is baseline:
        zeros = np.zeros(solved.travel.trips.shape[1:])
        return {"surplus_change_min": zeros, "surplus_change": zeros}
    trips = (solved.travel.trips + baseline.travel.trips) / 2
    saved_min = baseline.travel.slot_cost_min - solved.travel.slot_cost_min
    by_slot, by_od = (np.einsum(f"ocs,ocs->{axes}", trips, saved_min) for axes in ("cs", "oc"))
    surplus = {}
    for name, exact, unit in (
        ("surplus_change_min", solved.surplus_change_min(baseline), np.ones(1)),
        ("surplus_change", solved.surplus_change(baseline), solved.case.value_of_time),
    ):
        residual_per_trip = ratio(exact - by_od * unit, solved.case.trips.vehicles, 0)
        surplus[name] = by_slot * unit[:, None] + np.einsum("ocs,oc->cs", trips, residual_per_trip)
    return surplus


def _table(
    scenarios: Sequence[SolvedScenario],
    measures: Sequence[Mapping[str, Floats]],
    labels: Mapping[str, Any],
) -> pd.DataFrame:
    """`measures` are `[class, slot]`, with a third axis where there are `labels` for it."""
    case = scenarios[0].case
    label_count = max(map(len, labels.values()), default=1)
    shape = len(scenarios), len(case.classes), len(case.slots), label_count
    scenario, vehicle_class, slot, item = np.indices(shape).reshape(4, -1)
    return pd.DataFrame(
        {
            "scenario": np.array([solved.name for solved in scenarios], object)[scenario],
            "class": np.array(case.class_names, object)[vehicle_class],
            "slot": np.array(case.slot_names, object)[slot],
            **{name: values[item] for name, values in labels.items()},
            **{name: np.ravel([columns[name] for columns in measures]) for name in measures[0]},
            "converged": np.array([solved.solution.converged for solved in scenarios])[scenario],
        }
    )
