"""Solves one tariff. An answer never depends on the tariffs solved before it.

That is what lets a cluster give the local table, and a resumed search the uninterrupted one.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from ...appraisal.indicators import SolvedScenario
from ...base.about import VERSION
from ...base.digest import digest_of
from ...base.progress import Monitor
from ...models.case import Case
from ...models.model import Ability, SolveOptions
from ...models.registry import model_of
from ...models.solution import Solution
from ...study.json_form import to_json
from ...study.scenario import Scenario
from ...study.search_rules import varied_scenario
from ...study.study import Study
from ...study.tariff import Tariff
from ...tolling.charges import Charges
from ...tolling.pricing import Pricing
from ..prepare import PreparedScenario
from ..session import Session
from .figures import figures_of, partials

# A search by gradients compares tariffs that differ far less than a run's usual gap.
_GRADIENT_GAP = 1e-9


@dataclass(frozen=True)
class Request:
    """For the figures of a tariff, or else for their slopes towards some nudged tariffs."""

    tariff: Tariff
    slopes_of: tuple[str, ...] = ()
    nudged: tuple[Tariff, ...] = ()

    @property
    def key(self) -> str:
        tariffs = [replace(tariff, pairs=None) for tariff in (self.tariff, *self.nudged)]
        return digest_of(to_json(tariffs), self.slopes_of)


@dataclass(frozen=True)
class SearchContext:
    """All that a worker needs besides the requests."""

    case: Case
    pricing: Pricing
    baseline: Charges
    tariffs: Mapping[str, Tariff]  # of the scenario that is varied; the first is the one varied
    gap: float

    @classmethod
    def of(cls, study: Study, baseline: PreparedScenario) -> SearchContext:
        gap, search = study.model.target_gap, study.optimize
        if model_of(study.model).can(Ability.GRADIENTS) and search and search.method == "gradient":
            gap = min(gap, _GRADIENT_GAP)
        return cls(
            baseline.case, baseline.pricing, baseline.charges, varied_scenario(study).tariffs, gap
        )

    def tariffs_with(self, varied: Tariff) -> dict[str, Tariff]:
        return {**self.tariffs, next(iter(self.tariffs)): varied}

    def portable(self) -> SearchContext:
        """Without the geometry that a worker has no use for."""
        return replace(self, case=replace(self.case, _shapes={}))

    @property
    def key(self) -> str:
        """From the numbers themselves, so that it survives a move of the files."""
        listed = self.pricing.charges(self.tariffs)
        return digest_of(VERSION, self.gap, self.case.digest, self.baseline.digest, listed.digest)


class Evaluator:
    def __init__(
        self, context: SearchContext, monitor: Monitor, session: Session | None = None
    ) -> None:
        self._context = context
        case_solver = (session or Session()).solver_for(context.case, monitor)
        self._baseline = case_solver.solve(context.baseline, SolveOptions(), None)
        self._solver, self._start = case_solver.solver, None
        self._latest: tuple[Charges, Solution] | None = None
        if model_of(context.case.settings).can(Ability.GRADIENTS):
            self._start = self._solve(context.baseline).warm_start
        self._baseline_trial = replace(self._trial(context.baseline), warm_start=None)

    def answer(self, request: Request) -> dict[str, Any]:
        charges = self._context.pricing.charges(self._context.tariffs_with(request.tariff))
        return self._slopes(request, charges) if request.slopes_of else self.figures(charges)

    def figures(self, charges: Charges) -> dict[str, float]:
        return figures_of(self._context.case, self._trial(charges), self._baseline_trial)

    def solved(self, scenario: Scenario) -> SolvedScenario:
        """In full, for the result's tables."""
        charges = self._context.pricing.charges(scenario.tariffs)
        solution = replace(self._solve(charges), warm_start=None)
        return SolvedScenario(scenario, self._context.case, charges, solution)

    def _slopes(self, request: Request, charges: Charges) -> dict[str, list[float]]:
        context, trial = self._context, self._trial(charges)
        gradients = {
            figure: self._solver.gradient(trial, partials(figure, context.case, trial, charges))
            for figure in request.slopes_of
        }
        slopes: dict[str, list[float]] = {figure: [] for figure in gradients}
        for nudged in map(context.pricing.charges, map(context.tariffs_with, request.nudged)):
            for figure, gradient in gradients.items():
                slopes[figure].append(gradient.change(charges, nudged))
        return slopes

    def _trial(self, charges: Charges) -> Solution:
        # A tariff's slopes are asked for right after its figures.
        if self._latest is None or self._latest[0].digest != charges.digest:
            self._latest = None  # first, so that two trials are never in memory together
            self._latest = charges, self._solve(charges, is_trial=True)
        return self._latest[1]

    def _solve(self, charges: Charges, is_trial: bool = False) -> Solution:
        options = SolveOptions(gap=self._context.gap, is_trial=is_trial)
        return self._solver.solve(charges, options, baseline=self._baseline, start=self._start)
