"""Time, distance and toll between all zones, on the least-cost route at equilibrium."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ..base.arrays import Floats, Ints, Objects
from ..base.i18n import tr
from ..base.progress import Monitor
from ..io.cells import typed_ids
from ..models.case import Case
from ..models.cheapest import CheapestRoutes
from ..models.legs import Legs
from .solved import SolvedScenario

_BYTES_PER_ROW = 100


def skim_bytes(case: Case) -> float:
    return _BYTES_PER_ROW * len(case.classes) * len(case.slots) * len(case.trips.zone_id) ** 2


def find_skims(scenarios: Sequence[SolvedScenario], monitor: Monitor) -> pd.DataFrame:
    """Skim each scenario, class, slot and pair of zones; NaN where there is no route."""
    monitor.stage(tr("Finding the skims"))
    names = [solved.name for solved in scenarios]
    # Typed together, so that a zone has one id in scenarios with other zones.
    labels = [solved.case.trips.zone_id for solved in scenarios]
    zone_ids = np.split(typed_ids(np.concatenate(labels)), np.cumsum(list(map(len, labels))))
    tables = [_scenario_skims(*pair, names, monitor) for pair in zip(scenarios, zone_ids)]
    return pd.concat(tables, ignore_index=True)


def _scenario_skims(
    solved: SolvedScenario, zone_id: Objects, scenario_names: list[str], monitor: Monitor
) -> pd.DataFrame:
    case = solved.case
    origin, destination = np.indices((len(zone_id),) * 2, np.intp).reshape(2, -1)
    shape = len(case.classes), len(case.slots)
    values = [_skim(solved, c, s, origin, destination, monitor) for c, s in np.ndindex(shape)]
    vehicle_class, slot = np.indices(shape).reshape(2, -1).repeat(len(origin), axis=1)
    scenario = np.full(len(slot), scenario_names.index(solved.name))
    return pd.DataFrame(
        {
            "scenario": pd.Categorical.from_codes(scenario, scenario_names),
            "class": pd.Categorical.from_codes(vehicle_class, case.class_names),
            "slot": pd.Categorical.from_codes(slot, case.slot_names),
            "origin": np.tile(zone_id[origin], len(values)),
            "destination": np.tile(zone_id[destination], len(values)),
            **dict(zip(("time_min", "distance_km", "toll"), np.concatenate(values).T)),
            "converged": solved.solution.converged,
        }
    )


def _skim(
    solved: SolvedScenario,
    vehicle_class: int,
    slot: int,
    origin: Ints,
    destination: Ints,
    monitor: Monitor,
) -> Floats:
    """Sum minutes, km and money, `[pair, measure]`, on one class's least-cost routes in one slot.

    `origin` and `destination` are positions among the zones, sorted by origin.
    """
    case = solved.case
    network, value_of_time = case.network, case.value_of_time[vehicle_class]
    time_min = solved.solution.time_min[:, slot]
    link_toll = solved.charges.link[:, vehicle_class, slot]
    pair_toll = solved.charges.pair[:, vehicle_class, slot]
    cost_min = time_min + case.distance_cost_min + link_toll / value_of_time
    is_open = ~network.closed[:, vehicle_class]
    legs = Legs.find(case, is_open, cost_min, monitor, origins=case.trips.zone_node, trees=True)
    routes = CheapestRoutes(legs, pair_toll / value_of_time, origin, destination, monitor)
    free = np.flatnonzero(np.isfinite(routes.free_min) & (routes.free_min <= routes.tolled_min))
    tolled = np.flatnonzero(routes.tolled_min < routes.free_min)
    by_link = np.column_stack([time_min, network.length_km, link_toll])
    on_surface, on_pairs = (trees.sums(by_link, monitor) for trees in (legs.surface, legs.tolled))
    sums = np.zeros((len(free) + len(tolled), 3))
    for route, start, end, pair in routes.legs_of(free, tolled):
        if pair is None:
            sums[route] += on_surface[legs.surface.row(start), end]
        else:
            sums[route] += on_pairs[legs.tolled.row(start), end]
            sums[route, 2] += pair_toll[pair]
    skim = np.full((len(origin), 3), np.nan)
    skim[np.append(free, tolled)] = sums
    return skim
