"""What every model gives back."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any

from ..base.arrays import Bools, Floats
from ..tolling.charges import Charges, SystemRevenue
from .case import Case

# What a solver needs to go on from a solution. Only that model reads it, and none changes it.
WarmStart = Any
# Describes the routes on offer, in a model that has a route set. It is small, and can be pickled.
OfferedRoutes = dict[str, Any]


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
    segment_weighted_cost_min: Floats | None = None
    # From a solver that keeps its routes: the time and distance cost of all the trips.
    driving_min: Floats | None = None  # [od, class, slot]

    @property
    def vot_weighted_cost_min(self) -> Floats:
        """What gives the cost in money, when multiplied by the class's value of time."""
        weighted = self.segment_weighted_cost_min
        return self.cost_min if weighted is None else weighted


@dataclass(frozen=True)
class Selection:
    """The vehicles that pass some selected links, counted as `SolveOptions` asks."""

    od_flow: Floats  # [od, class, slot]
    link_flow: Floats  # [link, class, slot]


class RouteShares(ABC):
    """The assignment matrix: which share of each OD pair's trips uses each link.

    It is far too large to write down, so a model gives its products with a vector from either side.
    """

    @abstractmethod
    def trip_sums(self, by_link: Floats) -> Floats:
        """Sum `by_link[link, class, slot]` over all the trips' routes, as `[od, class, slot]`."""

    @abstractmethod
    def link_flow(self, factor: Floats) -> Floats:
        """Load the trips times `factor[od, class, slot]`, of any sign, as `[link, class, slot]`."""


@dataclass(frozen=True)
class MissingRoutes:
    """The trips that are not offered a cheaper route which most of them would take."""

    od_count: int
    trips: float
    revenue: float  # what they pay on the routes that they have
    repairs: tuple[Any, ...]  # for the model's `grow_routes`


@dataclass(frozen=True)
class Solution:
    """A model's answer. Flows are vehicles over a whole *period*: a slot, or else a step."""

    link_flow: Floats  # [link, class, period]
    pair_flow: Floats  # [ramp pair, class, period]
    pair_toll: Floats  # likewise
    time_min: Floats  # [link, period]
    capacity_pcu: Floats  # [link, period or 1]
    trips_by_slot: Floats
    reentries: float
    is_assigned: Bools  # [od, class]
    system_revenue: dict[str, SystemRevenue]  # by toll system
    total_cost_min: float  # the trips' expected least cost; its fall is the gain in surplus
    total_cost: float  # the same in money
    gap: float
    iterations: int
    converged: bool
    route_set_gap: float
    routes: OfferedRoutes
    missing_routes: MissingRoutes | None  # not looked for in a search's trials
    travel: Travel | None  # from static models, except in a search's trials
    selection: Selection | None
    warm_start: WarmStart
    # Where a class has segments: `link_flow`, each weighted by its value of time over the class's.
    segment_weighted_link_flow: Floats | None
    route_shares: RouteShares | None  # from static models, if `SolveOptions` asks

    @classmethod
    def of_flows(
        cls, case: Case, charges: Charges, link_flow: Floats, pair_flow: Floats, **fields: Any
    ) -> Solution:
        """Build a static model's solution, whose times and revenue follow from its flows."""
        derived = {
            "pair_toll": charges.pair,
            "time_min": case.delay.time_min(case.flow_pcu(link_flow)),
            "capacity_pcu": case.delay.capacity_pcu,
            "system_revenue": charges.system_revenue(pair_flow, link_flow),
            "converged": fields["gap"] <= case.settings.target_gap,
            "route_set_gap": 0.0,
            "route_shares": None,
            "routes": {},
            "missing_routes": None,
            **dict.fromkeys(("travel", "selection", "warm_start", "segment_weighted_link_flow")),
        }
        return cls(link_flow, pair_flow, **{**derived, **fields})

    @property
    def solved_travel(self) -> Travel:
        if self.travel is None:
            raise ValueError("These flows did not come from a static model's full solve.")
        return self.travel

    @property
    def vot_weighted_link_flow(self) -> Floats:
        """What gives the time in money, when multiplied by the class's value of time."""
        weighted = self.segment_weighted_link_flow
        return self.link_flow if weighted is None else weighted

    @property
    def queue_min(self) -> Floats | float:
        """The part of `time_min` that is spent standing in a point queue."""
        return 0.0

    @property
    def revenue(self) -> float:
        """All that drivers pay, tax included."""
        return sum(system.revenue for system in self.system_revenue.values())

    @property
    def tax(self) -> float:
        return sum(system.tax for system in self.system_revenue.values())

    @property
    def net_revenue(self) -> float:
        return self.revenue - self.tax

    @property
    def total_time_min(self) -> float:
        return float((self.link_flow.sum(axis=1) * self.time_min).sum())

    def link_columns(self, case: Case) -> dict[str, Floats]:
        """Return the model's own columns of the link table, each `[link, period]`."""
        min_per_pcu = case.delay.slope(case.flow_pcu(self.link_flow))
        return {"marginal_toll_min": self.link_flow.sum(axis=1) * min_per_pcu}

    def totals(self, case: Case) -> dict[str, Any]:
        """Return the model's own keys of the summary."""
        return {}
