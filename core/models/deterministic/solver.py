"""The solver of `equilibrium`, `diversion` and `system_optimum`."""

from __future__ import annotations

from dataclasses import dataclass

from ...base.progress import Monitor
from ...tolling.charges import Charges
from ..model import ChargeGradient, Partials, SolveOptions, Solver
from ..solution import Solution, WarmStart
from .choice import Choice
from .costs import FixedCosts
from .equilibrium import Assignment, Survey
from .gradient import toll_gradient
from .outputs import solution_of
from .ties import has_new_tie


@dataclass(frozen=True)
class PathState:
    """The `warm_start` of these models."""

    costs: list[FixedCosts]
    survey: Survey


class EquilibriumSolver(Solver):
    """Wardrop's equilibrium; on marginal costs and without tolls, that is the system optimum."""

    def __init__(self, choice: Choice, monitor: Monitor, *, is_optimum: bool = False) -> None:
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
        """It starts from the baseline if it can, so that no scenario depends on another."""
        case = self._choice.case
        costs = FixedCosts.by_slot(case, None if self._is_optimum else charges)
        assignment = Assignment(self._choice, self._delay, costs, self._monitor)
        state: PathState | None = (baseline and baseline.warm_start) or start
        flows = None if state is None or has_new_tie(state.costs, costs) else state.survey.flows
        target_gap = case.settings.target_gap if options.gap is None else options.gap
        survey, iterations = assignment.solve(flows, target_gap, options.report)
        state = PathState(costs, survey)
        return solution_of(
            assignment, survey, charges, options, iterations=iterations, warm_start=state
        )

    def gradient(self, trial: Solution, partials: Partials) -> ChargeGradient:
        state: PathState = trial.warm_start
        assignment = Assignment(self._choice, self._delay, state.costs, self._monitor)
        return toll_gradient(assignment, state.survey, trial, partials)
