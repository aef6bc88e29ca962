"""The costs that trips really bear, in models whose trips need not take their cheapest option.

A logsum is the mean cost of the options taken plus the entropy term `ln(share) / theta` (Anderson,
de Palma and Thisse, 1988). That form also holds away from equilibrium, where the logsum does not.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.special import xlogy

from ...demand.elasticity import equivalent_cost_min
from ...tolling.charges import Charges
from ..model import SolveOptions, Solver
from ..solution import Solution, WarmStart
from .choice import TripChoice
from .outputs import demand_curve

_TINY = 1e-300


class WithExperiencedCosts(Solver):
    """Replaces the least costs in another solver's solutions, from which surplus is measured."""

    def __init__(self, solver: Solver, choice: TripChoice) -> None:
        self._solver, self._case, self._diversion = solver, choice.case, choice.diversion

    def solve(
        self,
        charges: Charges,
        options: SolveOptions,
        *,
        baseline: Solution | None = None,
        start: WarmStart = None,
    ) -> Solution:
        options = replace(options, is_trial=False)  # a trial may leave out `travel`
        solution = self._solver.solve(charges, options, baseline=baseline, start=start)
        case, travel = self._case, solution.solved_travel
        trips, toll_min = travel.trips, travel.toll_paid / case.value_of_time[:, None]
        total_min = toll_min + np.asarray(travel.driving_min)
        if self._diversion is not None:
            tolled = travel.tolled_trips
            entropy = sum(xlogy(x, x) for x in (tolled, np.maximum(trips - tolled, 0)))
            total_min += (entropy - xlogy(trips, trips)) / self._diversion.theta[:, None, None]
            total_min += tolled * self._diversion.tolled_penalty_min[:, None, None]
        slot_min = np.where(trips > 0, total_min / np.maximum(trips, _TINY), travel.slot_cost_min)
        share = trips / np.maximum(trips.sum(axis=2, keepdims=True), _TINY)
        by_slot, choice = share * slot_min, case.slot_choice
        if choice.theta > 0:
            by_slot += share * choice.constant_min + xlogy(share, share) / choice.theta
        cost_min = by_slot.sum(axis=2)
        if baseline is not None and demand_curve(baseline) is not None:
            made = trips.sum(axis=2)
            factor = np.where(made > 0, made / np.maximum(case.trips.vehicles, _TINY), 1)
            cost_min = equivalent_cost_min(baseline.solved_travel.cost_min, cost_min, factor)
        class_min = (case.trips.vehicles * cost_min).sum(axis=0)
        return replace(
            solution,
            travel=replace(travel, slot_cost_min=slot_min, cost_min=cost_min),
            total_cost_min=float(class_min.sum()),
            total_cost=float(class_min @ case.value_of_time),
        )
