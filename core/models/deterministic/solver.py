"""The solver of `equilibrium`, `diversion` and `system_optimum`."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...base.progress import Monitor
from ...tolling.charges import Charges
from ..model import ChargeGradient, Partials, SolveOptions, Solver
from ..solution import Solution, WarmStart
from .carry_over import carried_over
from .choice import TripChoice
from .costs import FixedCosts
from .equilibrium import Assignment, PathCosts
from .flows import SlotFlows
from .gradient import extrapolated, toll_gradient
from .outputs import demand_curve, solution_of
from .ties import has_new_tie


@dataclass(frozen=True)
class PathState:
    """The `warm_start` of these models."""

    choice: TripChoice
    costs: list[FixedCosts]
    path_costs: PathCosts


class EquilibriumSolver(Solver):
    """Wardrop's equilibrium; on marginal costs and without tolls, that is the system optimum."""

    def __init__(self, choice: TripChoice, monitor: Monitor, *, is_optimum: bool = False) -> None:
        self._choice, self._monitor, self._is_optimum = choice, monitor, is_optimum
        self._delay = choice.case.delay.marginal() if is_optimum else choice.case.delay

    def solve(
        self,
        charges: Charges,
        options: SolveOptions,
        *,
        baseline: Solution | None = None,
        start: WarmStart = None,
    ) -> Solution:
        """Solve from the baseline if it can, so that no scenario depends on another."""
        case, choice = self._choice.case, replace(self._choice, curve=demand_curve(baseline))
        costs = FixedCosts.by_slot(case, None if self._is_optimum else charges)
        assignment = Assignment(choice, self._delay, costs, self._monitor)
        if options.is_first_order:
            path_costs = extrapolated(assignment, start.path_costs, start.choice)
            return solution_of(assignment, path_costs, charges, options, iterations=0)
        # Ties between classes can keep a trace of where a solve began, so it begins afresh if it
        # can afford to.
        is_afresh = assignment.is_small and len(case.classes) > 1
        start = None if is_afresh else (baseline and baseline.warm_start) or start
        flows = self._first_flows(start, costs)
        target_gap = case.settings.target_gap if options.gap is None else options.gap
        path_costs, iterations = assignment.solve(flows, target_gap, options.report)
        curve = choice.curve or choice.curve_through(path_costs.least_min, path_costs.trips)
        return solution_of(
            assignment,
            path_costs,
            charges,
            options,
            iterations=iterations,
            warm_start=PathState(choice, costs, path_costs),
            demand_curves=(curve,),
        )

    def _first_flows(self, start: WarmStart, costs: list[FixedCosts]) -> list[SlotFlows] | None:
        """Take the flows of a warm start; None where it could leave its mark on the answer."""
        case = self._choice.case
        if not isinstance(start, PathState) or has_new_tie(start.costs, costs):
            return None
        if start.choice.shape[2] != self._choice.shape[2]:
            return None
        # Which tolled routes are loops depends on the times on empty roads.
        free_times = start.choice.case.network.free_time_min, case.network.free_time_min
        if self._choice.diversion is not None and not np.array_equal(*free_times):
            return None
        return carried_over(start.path_costs.flows, start.choice.case, case)

    def gradient(self, trial: Solution, partials: Partials) -> ChargeGradient:
        state: PathState = trial.warm_start
        assignment = Assignment(state.choice, self._delay, state.costs, self._monitor)
        return toll_gradient(assignment, state.path_costs, trial, partials)
