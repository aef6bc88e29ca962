"""Who travels: classes, their work starts and their routes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...base.arrays import Bools, Floats, Ints, alike
from ...base.progress import Monitor
from ...demand.value_of_time import segments_of
from ...study.commute import Commute, shares_by_minute
from ...study.study import VehicleClass
from ..case import Case
from .charges import charged_links
from .routes import RouteList, find_routes
from .tree import RouteTree

# Each batch updates the queues of the whole network, so it must be large enough to pay for that.
_LEAST_BATCH_CELLS, _BATCH_CELLS_PER_LINK = 8_000_000, 1600
_FEWEST_BATCHES = 24  # where there are so many origins


@dataclass(frozen=True)
class Cohort:
    """The part of a class with one value of time and one work start."""

    class_index: int
    value_of_time: float
    share: float


@dataclass(frozen=True)
class Shift:
    """All who start work at one time."""

    allowed_min: Floats  # [step]: from leaving to the start of work
    step_utility: Floats
    groups: list[Cohort]


@dataclass(frozen=True)
class Batch:
    """Some origins' routes for the classes that share them. See `loading.choose` for `ranks`."""

    ods: Ints
    trips: Floats  # [od, class]; 0 for the other classes
    ranks: list[slice]
    tree: RouteTree
    pairs: sparse.csr_matrix  # [route, ramp pair]
    charged_links: sparse.csr_matrix  # [route, link of `charged_links`]
    free_time_min: Floats  # [route]
    distance_cost_min: Floats


def shifts_of(commute: Commute, classes: Sequence[VehicleClass], zone_count: int) -> list[Shift]:
    groups: dict[int, list[Cohort]] = {}
    for index, vehicle_class in enumerate(classes):
        shares = shares_by_minute(vehicle_class.work_start or commute.work_start)
        for start_min, share in shares.items():
            groups.setdefault(start_min, []).extend(
                Cohort(index, float(value), float(segment_share) * share / sum(shares.values()))
                for segment_share, value in zip(*segments_of(vehicle_class, zone_count))
            )
    departure_min = np.array(commute.departures_min, float)
    # The utility rewards those who are late anyway for leaving later still. So an early shift
    # may leave no longer after its start than the last shift may.
    least_min = min(max(groups) - departure_min[-1], 0)
    shifts = []
    for start_min, shift_groups in sorted(groups.items()):
        allowed_min = start_min - departure_min
        utility = np.where(allowed_min < least_min, -np.inf, commute.beta * allowed_min)
        shifts.append(Shift(allowed_min, utility, shift_groups))
    return shifts


def batches_of(case: Case, shifts: list[Shift], monitor: Monitor) -> tuple[list[Batch], Bools]:
    """Find the routes and batch them, and tell whether each `[od, class]` has a route."""
    trips, commute = case.trips, case.settings.commute
    step_count = commute.step_count
    # Nearly all of a shift leaves within 3 / beta minutes.
    peak_hours = (shifts[-1].allowed_min[0] - shifts[0].allowed_min[0] - 3 / commute.beta) / 60
    batch_cells = max(_LEAST_BATCH_CELLS, _BATCH_CELLS_PER_LINK * len(case.network.tail))
    batches, is_assigned = [], np.zeros(trips.vehicles.shape, bool)
    for classes in alike(case.network.closed.T):
        vehicles = np.zeros_like(trips.vehicles)
        vehicles[:, classes] = trips.vehicles[:, classes]
        if not vehicles.any():
            continue
        is_open = ~case.network.closed[:, classes[0]]
        routes = find_routes(case, is_open, vehicles @ case.pce, peak_hours, monitor)
        is_assigned[np.ix_(routes.od, classes)] = True
        # Origins go to the batches in turn, so that no batch has much of any link's traffic.
        count = max(math.ceil(len(routes.links) * step_count / batch_cells), _FEWEST_BATCHES)
        batch_of_route = np.unique(trips.origin[routes.od], return_inverse=True)[1] % count
        for batch in np.unique(batch_of_route):
            monitor.tick()
            batches.append(_batch(case, routes[np.flatnonzero(batch_of_route == batch)], vehicles))
    return batches, is_assigned


def _batch(case: Case, routes: RouteList, vehicles: Floats) -> Batch:
    ods, route_od, counts = np.unique(routes.od, return_inverse=True, return_counts=True)
    rank = np.empty_like(route_od)
    rank[np.argsort(route_od, kind="stable")] = np.arange(len(rank)) - np.repeat(
        np.cumsum(counts) - counts, counts
    )
    routes = routes[np.lexsort((route_od, -counts[route_od], rank))]
    stops = np.cumsum(np.bincount(rank)).tolist()
    ods, network = routes.od[: len(ods)], case.network
    return Batch(
        ods=ods,
        trips=vehicles[ods],
        ranks=list(map(slice, [0, *stops], stops)),
        tree=RouteTree.of(routes, network.free_time_min / case.settings.commute.step_min),
        pairs=routes.pairs,
        free_time_min=routes.sums(network.free_time_min),
        charged_links=routes.passes(charged_links(case)),
        distance_cost_min=routes.sums(case.distance_cost_min),
    )
