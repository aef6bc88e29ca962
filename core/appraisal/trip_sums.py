"""What a scenario's trips pay and gain, summed far enough that its OD pairs can be forgotten."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, add_by, ratio
from ..models.case import Case
from ..models.solution import Solution, Travel


@dataclass(frozen=True)
class TripSums:
    """A scenario's sums. Changes are from the baseline, and NaN if the two cannot be compared."""

    by_entries: Floats  # trips [entries from 0, class, slot]
    by_slot: Floats  # trips [od, slot]
    priced_off: float  # of the trip table, by elastic demand
    induced: float
    zone_trips: Floats  # [origin zone, class], as made
    zone_toll: Floats  # likewise
    zone_surplus: dict[str, Floats]  # likewise, in minutes and in money
    slot_surplus: dict[str, Floats]  # [class, slot]

    @classmethod
    def of(cls, case: Case, solution: Solution, baseline: Solution | None) -> TripSums:
        """Sum the trips. `baseline` is None if it has other trips, or routes for other trips."""
        travel, vehicles = solution.solved_travel, case.trips.vehicles
        made = np.einsum("ocs->oc", travel.trips)
        added = (made - vehicles * solution.is_assigned) * case.is_elastic

        def by_zone(by_od: Floats) -> Floats:
            return add_by(case.trips.origin, by_od, len(case.trips.zone_id))

        before = travel if baseline is None else baseline.solved_travel
        surplus = _surplus_by_od(case, travel, before)
        by_slot = _surplus_by_slot(case, travel, before, surplus)
        blank = np.nan if baseline is None else 0.0
        return cls(
            by_entries=travel.trips_by_entries,
            by_slot=np.einsum("ocs->os", travel.trips),
            priced_off=float(np.maximum(-added, 0).sum()),
            induced=float(np.maximum(added, 0).sum()),
            zone_trips=by_zone(vehicles * solution.is_assigned + added),
            zone_toll=by_zone(np.einsum("ocs->oc", travel.toll_paid)),
            zone_surplus={name: by_zone(values) + blank for name, values in surplus.items()},
            slot_surplus={name: values + blank for name, values in by_slot.items()},
        )


def _surplus_by_od(case: Case, travel: Travel, before: Travel) -> dict[str, Floats]:
    """Work out the change in `surplus[od, class]`, of all the pair's trips."""
    saved_min = before.vot_weighted_cost_min - travel.vot_weighted_cost_min
    return {
        "surplus_change_min": case.trips.vehicles * (before.cost_min - travel.cost_min),
        "surplus_change": case.trips.vehicles * saved_min * case.value_of_time,
    }


def _surplus_by_slot(
    case: Case, travel: Travel, before: Travel, by_od: dict[str, Floats]
) -> dict[str, Floats]:
    """Split the surplus by slot, which a logsum cannot be. Each slot gets its benefit by the rule
    of a half (Neuburger, 1971), and the small residual is shared in proportion to trips.
    """
    if travel is before:
        return dict.fromkeys(by_od, np.zeros(travel.trips.shape[1:]))
    trips = (travel.trips + before.trips) / 2
    saved_min = before.slot_cost_min - travel.slot_cost_min
    in_slots, in_ods = (np.einsum(f"ocs,ocs->{axes}", trips, saved_min) for axes in ("cs", "oc"))
    surplus, od_trips = {}, np.einsum("ocs->oc", trips)
    for (name, exact), unit in zip(by_od.items(), (np.ones(1), case.value_of_time)):
        residual_per_trip = ratio(exact - in_ods * unit, od_trips, 0)
        surplus[name] = in_slots * unit[:, None] + np.einsum("ocs,oc->cs", trips, residual_per_trip)
    return surplus
