"""From paths to a `Solution`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...base.arrays import Floats, Ints, alike
from ...demand.elasticity import DemandCurve, equivalent_cost_min
from ...tolling.charges import Charges
from ..model import SolveOptions
from ..solution import RouteShares, Selection, Solution, Travel
from .choice import has_route
from .equilibrium import Assignment, PathCosts
from .flows import SlotFlows

# Measured against solves to 1e-10, the totals were off by up to 3.4 gaps of the total cost. Below
# a gap of about 1e-8 the error falls more slowly, as the root of the gap that bounds it.
_ERROR_IN_GAPS, _ERROR_IN_ROOTS = 5.0, 0.003


@dataclass(frozen=True)
class PathSolution(Solution):
    # An estimate of how far `total_time_min` and `total_cost_min` may be from the exact ones.
    error_min: float
    # Of a baseline with elastic demand: the curve through it, or through each of its increments.
    demand_curves: tuple[DemandCurve | None, ...] = ()


def demand_curve(baseline: Solution | None, increment: int = 0) -> DemandCurve | None:
    curves = baseline.demand_curves if isinstance(baseline, PathSolution) else ()
    return curves[increment] if curves else None


def solution_of(
    assignment: Assignment,
    path_costs: PathCosts,
    charges: Charges,
    options: SolveOptions,
    **fields: Any,
) -> Solution:
    choice, flows, case = assignment.choice, path_costs.flows, assignment.choice.case
    link_flow, pair_flow = class_loads(assignment, flows, [each.vehicles for each in flows])
    is_assigned = has_route(path_costs.least_min)
    travels = is_assigned & (case.trips.vehicles.T > 0)
    slot_min = choice.within_slots(path_costs.least_min)[0] * travels
    cost_min = choice.between_slots(slot_min)[1]
    if (curve := choice.curve) is not None:
        cost_min = equivalent_cost_min(curve.baseline_min, cost_min, curve.factor(cost_min))
    cost_min *= travels
    class_min = (case.trips.vehicles.T * cost_min).sum(axis=1)
    by_entries, gap = _trips_by_entries(flows), path_costs.gap.worst
    if not options.is_trial:
        link_min = case.delay.time_min(case.flow_pcu(link_flow)).T + case.distance_cost_min
        fields["travel"] = Travel(
            _by_od([each.trips for each in flows]),
            _by_od([f.by_cell(f.vehicles * (f.routes.entries > 0)[f.route]) for f in flows]),
            _by_od([_toll_paid(each, charges, slot) for slot, each in enumerate(flows)]),
            slot_min.T,
            cost_min.T,
            by_entries,
            driving_min=_by_od([_driving_min(*of_slot) for of_slot in zip(flows, link_min)]),
        )
    if options.with_route_shares:
        fields["route_shares"] = PathShares(flows)
    if options.selected_links is not None:
        fields["selection"] = _selection(
            assignment, flows, options.selected_links, options.counts_once
        )
    error_share = _ERROR_IN_GAPS * gap + _ERROR_IN_ROOTS * gap**0.5
    return PathSolution.of_flows(
        case,
        charges,
        link_flow,
        pair_flow,
        trips_by_slot=by_entries.sum(axis=(0, 1)),
        reentries=float(by_entries[1:].sum(axis=(1, 2)) @ np.arange(len(by_entries) - 1)),
        is_assigned=is_assigned.T,
        total_cost_min=float(class_min.sum()),
        total_cost=float(class_min @ case.value_of_time),
        gap=gap,
        error_min=error_share * path_costs.gap.total_cost_min,
        **fields,
    )


def class_loads(
    assignment: Assignment, flows: Sequence[SlotFlows], vehicles: Sequence[Floats]
) -> tuple[Floats, Floats]:
    """Sum each slot's vehicles by path as `[link, class, slot]` and `[ramp pair, class, slot]`."""

    def load(slot: int) -> tuple[list[Floats], list[Floats]]:
        routes, by_route = flows[slot].routes, flows[slot].by_class_route(vehicles[slot])
        return list(map(routes.loads, by_route)), list(map(routes.pair_loads, by_route))

    on_links, on_pairs = zip(*assignment.monitor.map(load, range(len(flows))))
    return np.array(on_links).T.copy(), np.array(on_pairs).T.copy()


def path_sums(flows: SlotFlows, by_link: Floats, by_pair: Floats) -> Floats:
    """Sum along each path its class's row in `[class, link]` and `[class, ramp pair]`."""
    table = np.array([flows.routes.pair_sums(row) for row in by_pair])
    for classes in alike(by_link):
        table[classes] += flows.routes.sums(by_link[classes[0]])
    return flows.of_class_routes(table)


def _toll_paid(flows: SlotFlows, charges: Charges, slot: int) -> Floats:
    toll = path_sums(flows, charges.link[:, :, slot].T, charges.pair[:, :, slot].T)
    return flows.by_cell(flows.vehicles * toll)


def _driving_min(flows: SlotFlows, link_min: Floats) -> Floats:
    return flows.by_cell(flows.vehicles * flows.routes.sums(link_min)[flows.route])


def _trips_by_entries(flows: Sequence[SlotFlows]) -> Floats:
    entries = [each.routes.entries[each.route] for each in flows]
    size, classes = 2 + max(count.max(initial=0) for count in entries), flows[0].shape[0]
    trips = [
        np.bincount(count * classes + f.of_classes(np.arange(classes)), f.vehicles, size * classes)
        for f, count in zip(flows, entries)
    ]
    by_entries = np.stack(trips, axis=1).reshape(size, classes, -1).astype(float)
    return by_entries[: np.flatnonzero(by_entries.any(axis=(1, 2))).max(initial=1) + 1]


def _selection(
    assignment: Assignment, flows: Sequence[SlotFlows], links: Ints, counts_once: bool
) -> Selection:
    is_selected = np.isin(np.arange(flows[0].routes.links.shape[1]), links).astype(float)
    max_passes = 1 if counts_once else np.inf
    passes = (np.minimum(each.routes.sums(is_selected), max_passes) for each in flows)
    passing = [each.vehicles * count[each.route] for each, count in zip(flows, passes)]
    od_flow = _by_od([each.by_cell(vehicles) for each, vehicles in zip(flows, passing)])
    return Selection(od_flow, class_loads(assignment, flows, passing)[0])


def _by_od(by_cell: Sequence[Floats]) -> Floats:
    """Sum each slot's `[class, kind, od]` into `[od, class, slot]`."""
    return np.sum(by_cell, axis=2).T


@dataclass(frozen=True)
class PathShares(RouteShares):
    flows: Sequence[SlotFlows]  # by slot

    def trip_sums(self, by_link: Floats) -> Floats:
        by_slot = []
        for flows, by_class in zip(self.flows, by_link.T):
            by_route = np.empty((len(by_class), len(flows.routes)))
            for classes in alike(by_class):
                by_route[classes] = flows.routes.sums(by_class[classes[0]])
            by_slot.append(flows.by_cell(flows.vehicles * flows.of_class_routes(by_route)))
        return np.sum(by_slot, axis=2).T

    def link_flow(self, factor: Floats) -> Floats:
        by_slot = []
        for flows, by_class in zip(self.flows, factor.T):
            by_path = flows.of_cells(np.broadcast_to(by_class[:, None], flows.shape))
            by_route = flows.by_class_route(flows.vehicles * by_path)
            by_slot.append(list(map(flows.routes.loads, by_route)))
        return np.array(by_slot).T
