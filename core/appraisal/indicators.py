"""The figures by which a scenario is judged, by class, slot and road type."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from ..base.arrays import Floats, Ints, add_by, ratio
from ..study.sources import ROAD_TYPES
from ..study.tariff import KM_TOLERANCE
from .comparison import Comparison

BAND_KM = 2.0


def scenario_indicators(comparison: Comparison) -> dict[str, float]:
    case, solution = comparison.solved.case, comparison.solved.solution
    entries = solution.pair_flow.sum(axis=(1, 2))
    figures = {
        "expressway_users": entries.sum() - solution.reentries,
        "mean_expressway_km": ratio(entries @ case.pairs.distance_km, entries.sum(), 0),
        "total_distance_km": case.network.length_km @ solution.link_flow.sum(axis=(1, 2)),
        "time_benefit": comparison.time_benefit,
        "surplus_change": comparison.surplus_change,
        **comparison.solved.emissions_kg,
    }
    return {name: float(np.sum(values)) for name, values in figures.items()}


def indicator_tables(scenarios: Sequence[Comparison]) -> dict[str, pd.DataFrame]:
    limits_km = distance_bands(
        np.concatenate([x.solved.case.pairs.distance_km for x in scenarios])
    )[1]
    entry_counts = max(len(comparison.sums.by_entries) for comparison in scenarios)

    def by_distance(comparison: Comparison) -> dict[str, Floats]:
        solved = comparison.solved
        band = distance_bands(solved.case.pairs.distance_km)[0]
        entries = add_by(band, solved.solution.pair_flow, len(limits_km["to_km"]))
        return {"expressway_entries": np.moveaxis(entries, 0, 2)}

    def by_entries(comparison: Comparison) -> dict[str, Floats]:
        trips = np.moveaxis(comparison.sums.by_entries, 0, 2)
        return {"trips": np.pad(trips, ((0, 0), (0, 0), (0, entry_counts - trips.shape[2])))}

    parts: dict[str, tuple[Any, dict[str, Any]]] = {
        "indicators": (_by_class_and_slot, {}),
        "indicators_by_road": (
            lambda x: {**x.solved.by_road, "time_benefit": x.time_benefit},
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
    """Return the band of each distance, and the bands' limits."""
    band = np.maximum((distance_km - KM_TOLERANCE) // BAND_KM, 0).astype(np.intp)
    from_km = BAND_KM * np.arange(band.max(initial=-1) + 1)
    return band, {"from_km": from_km, "to_km": from_km + BAND_KM}


def _by_class_and_slot(comparison: Comparison) -> dict[str, Floats]:
    solved = comparison.solved
    pair_flow, by_entries = solved.solution.pair_flow, comparison.sums.by_entries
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
        "time_benefit": comparison.time_benefit.sum(axis=2),
        **comparison.sums.slot_surplus,
    }


def _table(
    scenarios: Sequence[Comparison],
    measures: Sequence[Mapping[str, Floats]],
    labels: Mapping[str, Any],
) -> pd.DataFrame:
    """Tabulate `measures`: `[class, slot]`, with a third axis where there are `labels`."""
    case = scenarios[0].solved.case
    label_count = max(map(len, labels.values()), default=1)
    shape = len(scenarios), len(case.classes), len(case.slots), label_count
    scenario, vehicle_class, slot, item = np.indices(shape).reshape(4, -1)
    return pd.DataFrame(
        {
            "scenario": np.array([x.solved.name for x in scenarios], object)[scenario],
            "class": np.array(case.class_names, object)[vehicle_class],
            "slot": np.array(case.slot_names, object)[slot],
            **{name: values[item] for name, values in labels.items()},
            **{name: np.ravel([columns[name] for columns in measures]) for name in measures[0]},
            "converged": np.array([x.solved.solution.converged for x in scenarios])[scenario],
            "compared_with": np.array([x.baseline.name for x in scenarios], object)[scenario],
        }
    )
