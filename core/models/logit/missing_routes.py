"""Finds the OD pairs whose route set lacks a good route, and grows the set for them.

This is column generation for stochastic equilibrium (Damberg, Lundgren and Patriksson, 1996). A new
column is not one route, but all that the equilibrium's costs admit as a further reference.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...base.progress import Monitor
from ..case import Case
from ..cheapest import least_route_costs
from ..legs import Legs
from ..solution import MissingRoutes, OfferedRoutes, Travel
from .leg_union import MAX_REFERENCES
from .loading import Loading
from .paths import least_path_costs
from .references import Reference, od_keys, with_detours
from .solution import LogitSolution

# Savings are in units of 1 / theta. A missing route that saves this much would take 99% of trips.
_LARGE_SAVING = 5.0
_WORTHWHILE_SAVING, _LEAST_SAVING = 1.0, 0.01
# A smaller saving counts if the route would take most of a pair's trips, and they are this many,
_MANY_TRIPS = 100.0
# or if all such pairs together have this share of the trips.
_MANY_TRIPS_SHARE = 0.02
_REFERENCES_PER_ROUND = 3
# Where re-entry is forbidden, no reference may be able to offer the route.
_ATTEMPTS_WITH_ONE_ENTRY = 3


@dataclass(frozen=True)
class Repair:
    """The costs of one class in one slot, as a reference for the pairs that lack a route."""

    route_key: str
    reference: Reference
    lacking: Ints  # the keys of the OD pairs that lack a route at just these costs
    lost_min: float  # by their trips
    attempts: int  # the most references that a pair may be given


@dataclass(frozen=True)
class RouteSetCheck:
    """A group's cheapest routes at equilibrium, each `[od of its route set, class, slot]`."""

    loading: Loading
    link_min: Floats  # [link, slot]
    offered_min: Floats
    in_network_min: Floats

    @classmethod
    def of(cls, case: Case, loading: Loading, time_min: Floats, monitor: Monitor) -> RouteSetCheck:
        group, route_set = loading.group, loading.group.route_set
        link_min = time_min + group.link_toll_min + case.distance_cost_min[:, None]
        leg_min = least_path_costs(route_set.legs, route_set.widened(link_min), monitor)
        item_min = group.item_costs(leg_min[:, : time_min.shape[1]].copy(), monitor)
        offered_min = group.by_class(least_path_costs(route_set.routes, item_min, monitor))
        in_network_min = np.empty_like(loading.trips)
        for slot in range(time_min.shape[1]):
            legs = Legs.find(case, route_set.is_open, link_min[:, slot], monitor, only_ends=True)
            in_network_min[..., slot] = least_route_costs(
                legs, group.pair_toll_min[..., slot], route_set.ods, monitor
            ).T
        return cls(loading, link_min, offered_min, in_network_min)


def route_set_gap(checks: Sequence[RouteSetCheck]) -> float:
    """Return the trips' cost on the cheapest offered routes over that on the cheapest, less 1."""
    offered_min = sum(np.einsum("ocs,ocs->", x.loading.trips, x.offered_min) for x in checks)
    least_min = sum(np.einsum("ocs,ocs->", x.loading.trips, x.in_network_min) for x in checks)
    return max(float(offered_min / least_min) - 1, 0.0) if least_min else 0.0


def missing_routes(
    case: Case, checks: Sequence[RouteSetCheck], travel: Travel, route_key: str
) -> MissingRoutes | None:
    """Find the OD pairs that lack a route, each by itself so that other traffic cannot hide it."""
    theta, shape = case.settings.route_theta, travel.trips.shape
    saving, is_outdone = np.zeros(shape, order="F"), np.zeros(shape, bool, order="F")
    for check in checks:
        loading, group = check.loading, check.loading.group
        for member, class_index in enumerate(group.classes):
            cells, least_min = (group.route_set.ods, class_index), check.in_network_min[:, member]
            saving[cells] = theta * (check.offered_min[:, member] - least_min)
            is_outdone[cells] = least_min < loading.slot_cost_min[:, member]
    saving *= travel.trips > 0
    is_outdone &= saving > _LEAST_SAVING
    outdone_trips = np.einsum("ocs,ocs->o", travel.trips, is_outdone)
    is_widespread = outdone_trips.sum() > _MANY_TRIPS_SHARE * travel.trips.sum()
    is_many = is_widespread | (outdone_trips >= _MANY_TRIPS)
    lacks = (saving > _LARGE_SAVING) | (is_outdone & is_many[:, None, None])
    if not lacks.any():
        return None
    # The set is rebuilt anyway, so the pairs that come near to lacking a route are served too.
    served = np.flatnonzero((is_outdone | (saving > _WORTHWHILE_SAVING)).any(axis=(1, 2)))
    lost_min = np.einsum("ocs,ocs->cs", travel.trips * lacks, saving) / theta
    repairs = _repairs(case, checks, lacks, od_keys(case, served), lost_min, route_key)
    return MissingRoutes(
        od_count=int(lacks.any(axis=(1, 2)).sum()),
        trips=float(travel.trips[lacks].sum()),
        revenue=float(travel.toll_paid[lacks].sum()),
        repairs=repairs if case.settings.reference == "auto" else (),
    )


def _repairs(
    case: Case,
    checks: Sequence[RouteSetCheck],
    lacks: Bools,
    served: Ints,
    lost_min: Floats,
    route_key: str,
) -> tuple[Repair, ...]:
    repairs = []
    attempts = _ATTEMPTS_WITH_ONE_ENTRY if case.settings.max_entries == 1 else MAX_REFERENCES
    for check in checks:
        group = check.loading.group
        for member, slot in np.argwhere(lost_min[group.classes]):
            costs = check.link_min[:, slot].copy(), group.pair_toll_min[:, member, slot].copy()
            cell = group.classes[member], slot
            lacking = od_keys(case, np.flatnonzero(lacks[(slice(None), *cell)]))
            reference = Reference(*costs, served)
            repairs.append(Repair(route_key, reference, lacking, lost_min[cell], attempts))
    return tuple(repairs)


def grow_routes(solutions: Sequence[LogitSolution]) -> OfferedRoutes | None:
    """Add the references that save most, so the order of the solutions does not matter."""
    routes = {key: x for solution in solutions[::-1] for key, x in solution.routes.items()}
    # A scenario may charge a link that its baseline, whose routes it took, does not.
    detoured = dict(routes)
    for solution in solutions:
        key = solution.route_key
        detoured[key] = with_detours(detoured[key], solution.charged_links)
    if any(detoured[key] is not routes[key] for key in routes):
        return detoured
    missing = [x.missing_routes for x in solutions if x.missing_routes and x.converged]
    repairs = [repair for x in missing for repair in x.repairs]
    chosen: list[Repair] = []
    for repair in sorted(repairs, key=_priority):
        references = routes[repair.route_key]
        in_round = [other.reference for other in chosen if other.route_key == repair.route_key]
        attempts = sum(x.serves(repair.lacking) for x in references if x.od_keys is not None)
        # Another repair of this round may well serve these pairs too. The next round will tell.
        is_waiting = np.any([x.serves(repair.lacking) for x in in_round], axis=0)
        has_room = len(in_round) < _REFERENCES_PER_ROUND and len(references) < MAX_REFERENCES
        if has_room and not np.all(is_waiting | (attempts >= repair.attempts)):
            routes[repair.route_key] = (*references, repair.reference)
            chosen.append(repair)
    return routes if chosen else None


def _priority(repair: Repair) -> tuple[float, ...]:
    """Rank a repair by time lost. Symmetric scenarios tie, and then costs decide, not order."""
    reference = repair.reference
    costs = np.append(reference.link_min, reference.pair_toll_min)
    return -float(f"{repair.lost_min:.3g}"), float(costs @ np.sqrt(np.arange(len(costs))))
