"""The routes that the logit model chooses among. It is built without tolls."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ...arrays import Bools, Floats, Ints, alike
from ...progress import Monitor
from ..legs import Legs
from ..problem import Problem
from .chains import build_chains, leg_code
from .dag import Dag
from .dial import dial_dags


@dataclass(frozen=True)
class RouteSet:
    """The routes of the classes that may use the same links.

    Links make up legs, and legs make up the routes of the OD pairs `ods`. The last legs are the
    ramp pairs `pairs`.
    """

    classes: Ints
    is_open: Bools  # [link]
    ods: Ints
    legs: list[Dag]
    routes: list[Dag]
    pairs: Ints
    pair_legs: slice
    toll_free_leg: Ints  # [od]; -1 where there is none


def build_route_sets(problem: Problem, time_min: Floats, monitor: Monitor) -> list[RouteSet]:
    closed = problem.network.closed
    return [
        _build(problem, classes, ~closed[:, classes[0]], time_min, monitor)
        for classes in alike(closed.T)
    ]


def _build(
    problem: Problem, classes: Ints, is_open: Bools, time_min: Floats, monitor: Monitor
) -> RouteSet:
    legs = Legs.find(problem, is_open, time_min + problem.distance_cost_min, monitor)
    wanted = np.flatnonzero(problem.trips.vehicles[:, classes].any(axis=1))
    chains = build_chains(legs, wanted, monitor)

    # Only the legs that some route uses are ever swept.
    codes = np.unique(np.concatenate([wanted[:0], *(dag.items for dag in chains.dags)]))
    routes = [replace(dag, items=np.searchsorted(codes, dag.items)) for dag in chains.dags]
    node_count, pairs = problem.network.node_count, problem.pairs
    start, end = np.divmod(codes, node_count)
    surface_count = int(np.searchsorted(start, node_count))
    on_surface, on_pairs = slice(surface_count), slice(surface_count, None)
    leg_dags = [
        *dial_dags(legs.surface, start[on_surface], end[on_surface], monitor),
        *dial_dags(legs.tolled, start[on_pairs] - node_count, end[on_pairs], monitor),
    ]
    pair_codes = leg_code(legs, pairs.entry_node, pairs.exit_node, tolled=True)
    used_pairs = np.searchsorted(pair_codes, codes[on_pairs])
    trips, ods = problem.trips, chains.ods
    direct = leg_code(legs, trips.origin_node[ods], trips.destination_node[ods])
    toll_free_leg = pd.Index(codes).get_indexer(direct)
    return RouteSet(classes, is_open, ods, leg_dags, routes, used_pairs, on_pairs, toll_free_leg)
