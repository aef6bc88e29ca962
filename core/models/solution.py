"""What every static model gives back."""

from __future__ import annotations

from dataclasses import dataclass

from ..base.arrays import Bools, Floats


@dataclass(frozen=True)
class Travel:
    """How the trips of each OD pair are made. All is 0 where a pair has no route or no trips."""

    trips: Floats  # [od, class, slot]
    tolled_trips: Floats  # [od, class, slot]: those with at least one entry
    toll_paid: Floats  # [od, class, slot]: money, by all the trips, link tolls included
    slot_cost_min: Floats  # [od, class, slot]: a trip's expected least cost there, without constant
    cost_min: Floats  # [od, class]: a trip's expected least cost over all slots
    trips_by_entries: Floats  # [entries from 0, class, slot]
    # Where a class has segments: `cost_min` with each weighted by its value of time.
    valued_cost_min: Floats | None = None

    @property
    def vot_weighted_cost_min(self) -> Floats:
        """What gives the cost in money, when multiplied by the class's value of time."""
        return self.cost_min if self.valued_cost_min is None else self.valued_cost_min


@dataclass(frozen=True)
class Selection:
    """The vehicles that pass some selected links, counted once for each that they pass."""

    od_flow: Floats  # [od, class, slot]
    link_flow: Floats  # [link, class, slot]


@dataclass(frozen=True)
class Solution:
    """One solved scenario. Flows are vehicles over the whole slot."""

    link_flow: Floats  # [link, class, slot]
    pair_flow: Floats  # [ramp pair, class, slot]
    trips_by_slot: Floats
    reentries: float
    is_assigned: Bools  # [od, class]
    total_cost_min: float  # the trips' expected least cost; its fall is the gain in surplus
    gap: float
    iterations: int
    route_set_gap: float
    travel: Travel | None = None  # every model's `solve` fills it
    selection: Selection | None = None

    @property
    def solved_travel(self) -> Travel:
        if self.travel is None:
            raise ValueError("These flows did not come from a static model's solve.")
        return self.travel
