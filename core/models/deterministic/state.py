"""What the deterministic solvers share: the costs that do not depend on flow, and the gap."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...base.arrays import Bools, Floats, Ints, alike
from ...tolling.charges import Charges
from ..case import Case
from ..solution import Selection, Solution, Travel
from . import tally as noted
from .choice import Choice, has_route


@dataclass(frozen=True)
class FixedCosts:
    """Minutes for tolls and distance. *Items* are the links followed by the ramp pairs."""

    item_min: Floats  # [item, class, slot]
    groups: list[tuple[Ints, Bools]]  # classes that share trees, with the links open to them

    @classmethod
    def of(cls, case: Case, charges: Charges | None) -> FixedCosts:
        """With no `tolls`, time is the only cost."""
        network, value_of_time = case.network, case.value_of_time[:, None]
        link_count = len(network.tail)
        item_min = np.zeros(
            (link_count + len(case.pairs.entry), len(value_of_time), len(case.slots))
        )
        if charges is not None:
            item_min[:link_count] = np.multiply.outer(
                network.toll, charges.link_factor / value_of_time
            )
            item_min[:link_count] += case.distance_cost_min[:, None, None]
            item_min[link_count:] = charges.pair / value_of_time
        seen = np.where(network.closed[..., None], np.inf, item_min[:link_count]).swapaxes(0, 1)
        return cls(item_min, [(classes, ~network.closed[:, classes[0]]) for classes in alike(seen)])


@dataclass(frozen=True)
class Flows:
    """Vehicles. Every part is linear in the route flows, so two solutions can be mixed."""

    item: Floats  # [item, class, slot]
    trips: Floats  # [od, class, slot, kind]
    tally: noted.Tally

    def towards(self, other: Flows, step: float) -> Flows:
        return self._mixed(other, lambda own, theirs: own + step * (theirs - own))

    def plus(self, other: Flows, share: float) -> Flows:
        return self._mixed(other, lambda own, theirs: own + share * theirs)

    def _mixed(self, other: Flows, mix: Callable[[Any, Any], Any]) -> Flows:
        tally = {name: mix(self.tally.get(name, 0), sums) for name, sums in other.tally.items()}
        return Flows(mix(self.item, other.item), mix(self.trips, other.trips), tally)

    def link_pcu(self, case: Case) -> Floats:
        return case.flow_pcu(self.item[: len(case.network.tail)])

    def item_cost(self, time_min: Floats, fixed: FixedCosts) -> float:
        """The vehicle minutes of all costs."""
        moving = (self.item[: len(time_min)].sum(axis=1) * time_min).sum()
        return float(moving + (self.item * fixed.item_min).sum())


@dataclass(frozen=True)
class Gap:
    routes: float  # (total cost - total least cost) / total cost
    choice: float  # the share of trips that are in the wrong slot or kind
    total_cost_min: float

    @property
    def worst(self) -> float:
        return max(self.routes, self.choice)

    @classmethod
    def of(cls, trips: Floats, cost_min: float, least_min: Floats, choice: Choice) -> Gap:
        """`cost_min` is what the trips cost now; `least_min` comes from a new search."""
        least_total = (trips * np.where(trips > 0, least_min, 0)).sum()
        routes = max(1 - least_total / cost_min, 0.0) if cost_min > 0 else 0.0
        if not choice.is_elastic:
            return cls(float(routes), 0.0, cost_min)
        wanted = choice.wanted(least_min)[0]
        misplaced = np.abs(wanted - trips).sum() / 2 / max(wanted.sum(), 1e-300)
        return cls(float(routes), float(misplaced), cost_min)


@dataclass(frozen=True)
class SolverState:
    """Where a solver stopped."""

    flows: Flows
    least_min: Floats
    gap: Gap
    iterations: int
    paths: Any = None  # of the method that keeps them

    def solution(self, choice: Choice, charges: Charges) -> Solution:
        flows, tally, link_count = self.flows, self.flows.tally, len(choice.case.network.tail)
        travel, by_entries = self._travel(choice, charges), tally[noted.BY_ENTRIES].sum(axis=(1, 2))
        selection = None
        if noted.SELECTED_ODS in tally:
            selection = Selection(tally[noted.SELECTED_ODS], tally[noted.SELECTED_LINKS])
        cost_min = (choice.case.trips.vehicles * travel.cost_min).sum(axis=0)
        return Solution.of_flows(
            choice.case,
            charges,
            link_flow=flows.item[:link_count],
            pair_flow=flows.item[link_count:],
            trips_by_slot=flows.trips.sum(axis=(0, 1, 3)),
            reentries=float(by_entries[1:] @ np.arange(len(by_entries) - 1)),
            is_assigned=has_route(self.least_min),
            total_cost_min=float(cost_min.sum()),
            total_cost=float(cost_min @ choice.case.value_of_time),
            gap=self.gap.worst,
            iterations=self.iterations,
            travel=travel,
            selection=selection,
            warm_start=self,
        )

    def _travel(self, choice: Choice, charges: Charges) -> Travel:
        tally, trips = self.flows.tally, np.einsum("ocsk->ocs", self.flows.trips)
        paid = tally.get(noted.PAIR_TOLLS)
        if paid is None:
            paid = (tally[noted.PAIR_TRIPS] @ charges.pair.ravel()).reshape(trips.shape)
        if noted.LINK_TOLLS in tally:
            paid = paid + tally[noted.LINK_TOLLS] * charges.link_factor
        travels = has_route(self.least_min) & (choice.case.trips.vehicles > 0)
        slot_min = choice.within_slots(self.least_min)[0] * travels[..., None]
        cost_min = choice.case.slot_choice.choose(slot_min, *map(np.arange, travels.shape))[1]
        by_entries = tally[noted.BY_ENTRIES]
        most = np.flatnonzero(by_entries.any(axis=(1, 2))).max(initial=1)
        return Travel(
            trips, tally[noted.TOLLED], paid, slot_min, cost_min * travels, by_entries[: most + 1]
        )
