"""A scenario beside its baseline, and whether a benefit can be measured between them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.errors import pair_listing
from ..base.findings import Finding
from ..base.i18n import tr
from ..models.model import Ability
from ..models.registry import model_of
from .solved import SolvedScenario
from .trip_sums import TripSums


@dataclass(frozen=True)
class Comparison:
    solved: SolvedScenario
    baseline: SolvedScenario

    @property
    def converged(self) -> bool:
        return bool(self.solved.solution.converged and self.baseline.solution.converged)

    @cached_property
    def has_same_trips(self) -> bool:
        return self.solved.case.trips.equals(self.baseline.case.trips)

    @cached_property
    def is_comparable(self) -> bool:
        """A trip with no route costs nothing, so losing its route would pass for a gain."""
        return self.has_same_trips and not self._routed_in_only_one.any()

    @cached_property
    def sums(self) -> TripSums:
        solved, baseline = self.solved, self.baseline.solution if self.is_comparable else None
        return solved.trip_sums or TripSums.of(solved.case, solved.solution, baseline)

    @property
    def time_benefit(self) -> Floats:
        """The time saved, in money, as `[class, slot or 1, road type]`."""
        before, after = self.baseline.time_cost, self.solved.time_cost
        if before.shape != after.shape:  # queues last longer in one of them
            before, after = (cost.sum(axis=1, keepdims=True) for cost in (before, after))
        return before - after + self._blank

    @property
    def surplus_change_min(self) -> float:
        before, after = self.baseline.solution, self.solved.solution
        return before.total_cost_min - after.total_cost_min + self._blank

    @property
    def surplus_change(self) -> float:
        return self.baseline.solution.total_cost - self.solved.solution.total_cost + self._blank

    @property
    def welfare_change(self) -> float:
        return self.surplus_change + self.solved.solution.revenue - self.baseline.solution.revenue

    def condensed(self) -> SolvedScenario:
        """Drop the scenario's arrays by OD pair. It can then no longer serve as a baseline."""
        solution = replace(self.solved.solution, travel=None, warm_start=None)
        return replace(self.solved, solution=solution, trip_sums=self.sums)

    def warnings(self) -> Iterator[Finding]:
        names = {"name": self.solved.name, "baseline": self.baseline.name}
        if not self.has_same_trips:
            text = tr(
                'Scenario "{name}" has other trips than "{baseline}", so no benefit is measured '
                "between them. Compare it with a scenario that has the same demand."
            )
            yield Finding("benefit-withheld", text.format(**names))
        elif not self.is_comparable:
            trips, differs = self.solved.case.trips, self._routed_in_only_one
            ods = np.flatnonzero(differs.any(axis=1))
            pairs = zip(trips.zone_id[trips.origin[ods]], trips.zone_id[trips.destination[ods]])
            text = tr(
                '{trips:,.1f} trips ({pairs}) have a route in only one of "{name}" and '
                '"{baseline}". Their cost is unknown, so the benefit is withheld. Give them a '
                "route in both, however slow."
            )
            message = text.format(
                trips=trips.vehicles[differs].sum(), pairs=pair_listing(list(pairs)), **names
            )
            yield Finding("benefit-withheld", message)
        elif self._has_unshared_routes:
            text = tr(
                'Scenario "{name}" has other roads than its baseline, so its routes were found '
                "anew. Part of the travellers' net gain may come from that alone. Rely on its time "
                "benefit instead."
            )
            yield Finding("imprecise-benefit", text.format(name=self.solved.name))

    @property
    def _has_unshared_routes(self) -> bool:
        """A model that describes its `routes` lends them, or allows for their difference."""
        case = self.solved.case
        has_route_set = model_of(case.settings).can(Ability.ROUTE_SET)
        return has_route_set and not (
            self.solved.solution.routes or case.equals(self.baseline.case)
        )

    @property
    def _routed_in_only_one(self) -> Bools:
        differs = self.solved.solution.is_assigned != self.baseline.solution.is_assigned
        return differs & (self.solved.case.trips.vehicles > 0)

    @property
    def _blank(self) -> float:
        return 0.0 if self.is_comparable else np.nan


def comparisons(scenarios: Sequence[SolvedScenario]) -> list[Comparison]:
    """Pair each scenario with its baseline, or with the first if that is not among them."""
    by_name = {solved.name: solved for solved in scenarios}
    return [Comparison(x, by_name.get(x.compared_with, scenarios[0])) for x in scenarios]
