"""Solved scenarios as the tables that people read. A step plays the part of a slot."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from ...base.progress import Monitor
from ...network.delay import build_delay
from ...results.tables import Solved, link_table, ramp_pair_table, unassigned_table
from ...study.commute import DAY, Commute, minutes
from ...study.study import Slot
from ...tolling.charges import Charges
from ..case import Case
from ..solution import Solution
from .model import SolvedCommute
from .queues import widened


def link_rows(case: Case, solved: Sequence[SolvedCommute], monitor: Monitor) -> gpd.GeoDataFrame:
    """Vehicles count in the step in which they enter a link."""
    commute, tables = case.study.model.commute, []
    count = max(commute.step_count, *(one.delay_min.shape[1] for one in solved))
    has_prices = any(one.charges.link_price is not None for one in solved)
    for one in solved:
        monitor.tick()
        delay_min, price = widened(one.delay_min, count), one.charges.link_price
        measures = {
            "time_min": case.network.free_time_min[:, None] + delay_min,
            "delay_min": delay_min,
            "queue_pcu": delay_min * case.network.capacity_pcu_h[:, None] / 60,
            **one.emissions_kg(case),
        }
        for name, rate in zip(case.study.class_names * has_prices, one.charges.rate):
            measures[f"toll_{name}"] = 0 * delay_min if price is None else rate * price
        table = link_table(_in_steps(case, count), [_as_static(one, count)])
        columns = {name: widened(values, count).ravel() for name, values in measures.items()}
        tables.append(
            _dated(table.drop(columns="marginal_toll_min").assign(**columns), commute, count)
        )
    monitor.tick()
    return pd.concat(tables, ignore_index=True)


def ramp_pair_rows(case: Case, solved: Sequence[SolvedCommute]) -> gpd.GeoDataFrame:
    """Vehicles count in the step in which they leave home, since that sets their toll."""
    commute = case.study.model.commute
    scenarios = [_as_static(one, commute.step_count) for one in solved]
    table = ramp_pair_table(_in_steps(case, commute.step_count), scenarios)
    return _dated(table, commute, commute.step_count)


def unassigned_rows(case: Case, solved: SolvedCommute) -> pd.DataFrame:
    return unassigned_table(case, _as_static(solved, 1).equilibrium)


def departure_rows(case: Case, solved: Sequence[SolvedCommute]) -> pd.DataFrame:
    commute, tables = case.study.model.commute, []
    for one in solved:
        sums = one.outcome.by_step
        trips = np.where(sums["trips"] > 0, sums["trips"], np.nan)
        columns = {
            "scenario": one.scenario.name,
            "slot": commute.step_names(commute.step_count),
            "departures": sums["trips"],
            "capacity": one.outcome.capacity,
            "time_min": sums["time_min"] / trips,
            "delay_min": sums["delay_min"] / trips,
            "toll": sums["revenue"] / trips,
            **{name: sums[name] for name in ("revenue", "late_arrivals", "disutility")},
        }
        tables.append(pd.DataFrame(columns))
    return _dated(pd.concat(tables, ignore_index=True), commute, commute.step_count)


def _in_steps(case: Case, count: int) -> Case:
    commute = case.study.model.commute
    slots = tuple(Slot(name, commute.step_min / 60) for name in commute.step_names(count))
    study = replace(case.study, slots=slots)
    return replace(case, study=study, delay=build_delay(study, case.network))


def _as_static(one: SolvedCommute, count: int) -> Solved:
    outcome = one.outcome
    found = Solution(
        link_flow=widened(outcome.link_flow, count),
        pair_flow=outcome.pair_flow,
        trips_by_slot=outcome.by_step["trips"],
        reentries=outcome.reentries,
        is_assigned=one.is_assigned,
        total_cost_min=outcome.cost_min,
        gap=one.gap,
        iterations=one.iterations,
        route_set_gap=one.route_set_gap,
    )
    return Solved(
        one.scenario, Charges(one.charges.pair, one.charges.link_factor), found, one.converged
    )


def _dated(table: Any, commute: Commute, count: int) -> Any:
    """Add when each row's step begins and ends. The rows run through `count` steps in turn."""
    first = DAY + timedelta(minutes=minutes(commute.start))
    moments = (first + timedelta(minutes=step * commute.step_min) for step in range(count + 1))
    # QGIS compares them as text with its own times, which have milliseconds.
    times = [moment.isoformat(timespec="milliseconds") for moment in moments]
    place = table.columns.get_loc("slot") + 1
    for name, own in (("end_time", times[1:]), ("start_time", times[:-1])):
        table.insert(place, name, np.tile(np.array(own, object), len(table) // count))
    return table
