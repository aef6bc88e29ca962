"""Multiclass assignment (Dafermos, 1972) with each value-of-time segment as a class."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats, Ints
from ..demand.value_of_time import segments_of
from ..tolling.charges import Charges
from .case import Case
from .model import ChargeGradient, Partials, SolveOptions, Solver
from .solution import RouteShares, Selection, Solution, Travel, WarmStart


def with_segments(case: Case, prepare: Callable[[Case], Solver]) -> Solver:
    has_spread = any(vehicle_class.segment_count > 1 for vehicle_class in case.classes)
    return _SegmentedSolver(case, prepare) if has_spread else prepare(case)


class _SegmentedSolver(Solver):
    """The `warm_start` of its solutions is the solution by segment."""

    def __init__(self, case: Case, prepare: Callable[[Case], Solver]) -> None:
        size = len(case.trips.zone_id) * len(case.slots)
        shares, values = zip(*(segments_of(vehicle_class, size) for vehicle_class in case.classes))
        counts, choice = np.array(list(map(len, values))), case.slot_choice
        self._first = np.cumsum(counts) - counts
        class_of = self._class_of = np.repeat(np.arange(len(values)), counts)
        self._share, value_of_time = np.concatenate(shares), np.concatenate(values)
        self._value_factor = value_of_time / case.value_of_time[class_of]
        vehicles = case.trips.vehicles[:, class_of] * self._share
        by_segment = replace(
            case,
            classes=tuple(
                replace(case.classes[index], value_of_time=float(value))
                for index, value in zip(class_of, value_of_time)
            ),
            layout=replace(
                case.layout, network=replace(case.network, closed=case.network.closed[:, class_of])
            ),
            trips=replace(case.trips, vehicles=np.ascontiguousarray(vehicles)),
            slot_choice=replace(
                choice,
                constant_min=choice.constant_min[:, class_of],
                fixed_shares=choice.fixed_shares[:, class_of],
            ),
        )
        self._solver = prepare(by_segment)

    def solve(
        self,
        charges: Charges,
        options: SolveOptions,
        *,
        baseline: Solution | None = None,
        start: WarmStart = None,
    ) -> Solution:
        by_segment = self._solver.solve(
            charges.of_classes(self._class_of),
            options,
            baseline=baseline and baseline.warm_start,
            start=start and start.warm_start,
        )
        total, selection, shares = self._total, by_segment.selection, by_segment.route_shares
        return replace(
            by_segment,
            link_flow=total(by_segment.link_flow),
            segment_weighted_link_flow=total(by_segment.link_flow * self._value_factor[:, None]),
            pair_flow=total(by_segment.pair_flow),
            pair_toll=charges.pair,
            is_assigned=by_segment.is_assigned[:, self._first],
            travel=by_segment.travel and self._merged(by_segment.travel),
            selection=selection and Selection(total(selection.od_flow), total(selection.link_flow)),
            route_shares=shares and _MergedShares(shares, self._class_of, total),
            warm_start=by_segment,
        )

    def gradient(self, trial: Solution, partials: Partials) -> ChargeGradient:
        link_flow, pair_flow = (
            values[:, self._class_of]
            if isinstance(values, np.ndarray) and values.shape[1] > 1
            else values
            for values in (partials.link_flow, partials.pair_flow)
        )
        by_segment = self._solver.gradient(
            trial.warm_start, replace(partials, link_flow=link_flow, pair_flow=pair_flow)
        )
        return ChargeGradient(self._total(by_segment.pair), self._total(by_segment.link))

    def _total(self, by_segment: Floats) -> Floats:
        return np.add.reduceat(by_segment, self._first, axis=1)

    def _merged(self, travel: Travel) -> Travel:
        total, share = self._total, self._share
        return Travel(
            trips=total(travel.trips),
            tolled_trips=total(travel.tolled_trips),
            toll_paid=total(travel.toll_paid),
            slot_cost_min=total(travel.slot_cost_min * share[:, None]),
            cost_min=total(travel.cost_min * share),
            trips_by_entries=total(travel.trips_by_entries),
            segment_weighted_cost_min=total(travel.cost_min * (share * self._value_factor)),
        )


@dataclass(frozen=True)
class _MergedShares(RouteShares):
    """The shares of each class, from those of its value-of-time segments."""

    by_segment: RouteShares
    class_of: Ints  # [segment]
    total: Callable[[Floats], Floats]  # adds up each class's segments on the second axis

    def trip_sums(self, by_link: Floats) -> Floats:
        return self.total(self.by_segment.trip_sums(by_link[:, self.class_of]))

    def link_flow(self, factor: Floats) -> Floats:
        return self.total(self.by_segment.link_flow(factor[:, self.class_of]))
