"""Solves one tariff. An answer never depends on the tariffs solved before it.

That is what lets a cluster give the local table, and a resumed search the uninterrupted one.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..appraisal.comparison import Comparison
from ..appraisal.solved import SolvedScenario
from ..base.about import VERSION
from ..base.arrays import Bools, Floats
from ..base.digest import digest_of
from ..base.errors import Findings, InputError
from ..base.i18n import tr
from ..base.progress import Monitor
from ..models.case import Case
from ..models.model import Ability, ChargeGradient, SolveOptions
from ..models.registry import model_of
from ..models.solution import OfferedRoutes, Solution
from ..network.selection import select_links
from ..solving.prepare import PreparedScenario, digest_of_scenarios, with_baselines, with_cases
from ..solving.scenario_solver import ScenarioSolver
from ..solving.session import Session
from ..study.investment import Investment
from ..study.json_form import to_json
from ..study.optimize import Constraints, Optimize
from ..study.rules.search import varied_position
from ..study.study import Study
from ..tolling.charges import Charges
from ..tolling.layout import TollLayout
from ..tolling.pricing import Pricing
from .figures import figures_of, investment_figures, partials, tolls_counted
from .space import Tariffs, link_order

# A search by gradients compares tariffs that differ far less than a run's usual gap.
_GRADIENT_GAP = 1e-9


@dataclass(frozen=True)
class Perturbation:
    """Tariffs a little off those of a request.

    With `link_system`, each of its links' tolls is perturbed, and the change is told for each.
    So one pricing serves any number of links (Curtis, Powell and Reid 1974).
    """

    tariffs: Tariffs
    link_system: str | None = None


@dataclass(frozen=True)
class Request:
    """A request for some tariffs' figures, or for how each perturbation moves `gradients_of`."""

    tariffs: Tariffs
    gradients_of: tuple[str, ...] = ()
    perturbations: tuple[Perturbation, ...] = ()

    @property
    def key(self) -> str:
        versions = [self.tariffs, *(perturbation.tariffs for perturbation in self.perturbations)]
        tariffs = [replace(x, pairs=None) for by_system in versions for x in by_system.values()]
        link_systems = [perturbation.link_system for perturbation in self.perturbations]
        return digest_of(to_json(tariffs), self.gradients_of, link_systems)


@dataclass(frozen=True)
class SearchContext:
    """All that a worker needs besides the requests."""

    scenarios: Sequence[PreparedScenario]
    varied_name: str
    gap: float
    is_watched: Bools  # [link]: whether it counts in `max_vc`
    routes: OfferedRoutes | None = None
    # Only if the search goes by the investment's figures.
    investment: Investment | None = None
    repaid_by: int | None = None
    other_years: tuple[SearchContext, ...] = ()

    @classmethod
    def of(
        cls, study: Study, scenarios: Sequence[PreparedScenario], findings: Findings
    ) -> SearchContext:
        gap, search = study.model.target_gap, study.optimize or Optimize()
        if model_of(study.model).can(Ability.GRADIENTS) and search.method == "gradient":
            gap = min(gap, _GRADIENT_GAP)
        varied = scenarios[varied_position(study)]
        is_watched = _watched_links(search.constraints, varied.pricing.layout, findings)

        def context_of(name: str) -> SearchContext:
            return cls(scenarios, name, gap, is_watched)

        if not search.uses_investment or study.investment is None:
            return context_of(varied.name)
        others = [name for name in study.investment.scenarios if name != varied.name]
        return replace(
            context_of(varied.name),
            investment=study.investment,
            repaid_by=search.constraints.repaid_by,
            other_years=tuple(map(context_of, others)),
        )

    @property
    def varied(self) -> PreparedScenario:
        return next(x for x in self.scenarios if x.name == self.varied_name)

    @property
    def baseline(self) -> PreparedScenario:
        return next(x for x in self.scenarios if x.name == self.varied.compared_with)

    @property
    def case(self) -> Case:
        return self.varied.case

    @property
    def pricing(self) -> Pricing:
        return self.varied.pricing

    def portable(self) -> SearchContext:
        """Leave out the geometry and the scenarios that a worker has no use for."""
        needed = with_baselines(self.scenarios, [self.varied_name])
        years = tuple(year.portable() for year in self.other_years)
        return replace(self, scenarios=with_cases(needed, Case.portable), other_years=years)

    @property
    def key(self) -> str:
        """A digest of the numbers themselves, so that it survives a move of the files."""
        pricing, inputs = self.pricing, list[Any]()
        toll_classes = {c.name: c.toll_class for c in self.case.classes}
        for index, tariff in enumerate(self.varied.scenario.tariffs.values()):
            for rates in map(tariff.with_toll_classes(toll_classes).for_class, toll_classes):
                table = rates.pairs and pricing.listed[index, rates.pairs]
                inputs.append((table, pricing.charged_km(index, rates.rate_field)))
        # The varied scenario's own tolls bear on no trial, unless it is the reference.
        others = with_baselines(self.scenarios, [self.varied.compared_with, self.varied.reference])
        position = [x.name for x in others].index(self.varied.compared_with)
        parts = self.case.digest, digest_of_scenarios(others), position, self.is_watched
        if self.investment is not None:
            years = [(x.key, x.varied.scenario.year) for x in self.other_years]
            inputs.append(
                (to_json(self.investment), [self.repaid_by, self.varied.scenario.year, years])
            )
        return digest_of(VERSION, self.gap, *parts, self.routes, inputs)


class Evaluator:
    def __init__(
        self, context: SearchContext, monitor: Monitor, session: Session | None = None
    ) -> None:
        self.context, self._start = context, None
        options = SolveOptions(gap=context.gap)
        self._solver = ScenarioSolver(
            context.scenarios, monitor, session, routes=context.routes, options=lambda _: options
        )
        self.reference = self._solver.reference_of(context.varied)
        self._latest: tuple[Charges, Solution] | None = None
        if model_of(context.case.settings).can(Ability.GRADIENTS):
            reference = next(x for x in context.scenarios if x.name == context.varied.reference)
            first = reference if reference.case.equals(context.case) else context.varied
            self._start = self._trial(first.charges).warm_start
        self._baseline = self.solved(context.baseline)
        self.other_years = [
            Evaluator(replace(year, routes=context.routes), monitor) for year in context.other_years
        ]

    @classmethod
    def on_worker(cls, context: SearchContext) -> Callable[[Request], dict[str, Any]]:
        return cls(context, Monitor()).answer

    def answer(self, request: Request) -> dict[str, Any]:
        charges = self.context.pricing.charges(request.tariffs)
        if request.gradients_of:
            return self._gradients(request, charges)
        figures = figures_of(self._compared(charges), self.context.is_watched)
        return figures | self.investment_figures(request.tariffs)

    def investment_figures(self, tariffs: Tariffs) -> dict[str, float]:
        if (investment := self.context.investment) is None:
            return {}
        years = [x._model_year(tariffs, investment) for x in (self, *self.other_years)]
        figures = investment_figures(investment, years, self.context.repaid_by)
        return {**figures, "converged": all(year.converged for year in years)}

    def _model_year(self, tariffs: Tariffs, investment: Investment) -> Comparison:
        # A trial has no surplus by slot.
        return self._compared(self.context.pricing.charges(tariffs), investment.has_slot_factors)

    def _compared(self, charges: Charges, in_full: bool = False) -> Comparison:
        solution = self._solve(charges) if in_full else self._trial(charges)
        solved = replace(self.context.varied, charges=charges).solved(solution)
        return Comparison(solved, self._baseline)

    def baseline_figures(self) -> dict[str, float]:
        """Work out the baseline's figures. Without the project, the investment's are all 0."""
        of_project = self.investment_figures(self.context.varied.scenario.tariffs)
        return {**dict.fromkeys(of_project, 0.0), **self._baseline_traffic()}

    def _baseline_traffic(self) -> dict[str, float]:
        """Work out the baseline's figures. On other roads than the trials', it watches no link."""
        context, unchanged = self.context, Comparison(self._baseline, self._baseline)
        if context.baseline.case.equals(context.case):
            return figures_of(unchanged, context.is_watched)
        figures = figures_of(unchanged, None)
        if not self._compared(context.varied.charges).is_comparable:
            del figures["surplus_change"], figures["welfare_change"]
        return figures

    def solved(self, prepared: PreparedScenario) -> SolvedScenario:
        """Solve a scenario in full, and as exactly as the trials."""
        start = self._start if prepared.case.equals(self.context.case) else None
        solution = self._solver.solve_anew(prepared, SolveOptions(gap=self.context.gap), start)
        return prepared.solved(replace(solution, warm_start=None))

    def in_full(self, tariffs: Tariffs) -> Solution:
        """Solve tariffs with all that a trial leaves out, such as the test for missing routes."""
        return replace(self._solve(self.context.pricing.charges(tariffs)), warm_start=None)

    def _gradients(self, request: Request, charges: Charges) -> dict[str, list[float]]:
        context, trial = self.context, self._trial(charges)
        by_toll = {
            figure: self._solver.solver_of(context.varied).gradient(
                trial, partials(figure, context.case, trial, charges, context.is_watched)
            )
            for figure in request.gradients_of
        }
        counted = {figure: tolls_counted(figure, charges) for figure in by_toll}
        flows = ChargeGradient(trial.pair_flow, trial.link_flow)  # of revenue, with traffic held
        gradients: dict[str, list[float]] = {figure: [] for figure in by_toll}
        for perturbation in request.perturbations:
            perturbed = context.pricing.charges(perturbation.tariffs)
            change = self._change_for(perturbation.link_system)
            for figure, gradient in by_toll.items():
                total = change(gradient, charges, perturbed)
                before, after = counted[figure], tolls_counted(figure, perturbed)
                if before is not None and after is not None:
                    total += change(flows, before, after)
                gradients[figure] += total.tolist()
        return gradients

    def _change_for(
        self, link_system: str | None
    ) -> Callable[[ChargeGradient, Charges, Charges], Floats]:
        if link_system is None:
            return lambda gradient, before, after: np.array([gradient.change(before, after)])
        _, links, id_of_link = link_order(self.context.pricing.layout, link_system)

        def by_link_id(gradient: ChargeGradient, before: Charges, after: Charges) -> Floats:
            changes = gradient.link[links] * (after.link[links] - before.link[links])
            return np.bincount(id_of_link, changes.sum(axis=(1, 2))).astype(float)

        return by_link_id

    def _trial(self, charges: Charges) -> Solution:
        # A tariff's gradients are asked for right after its figures.
        if self._latest is None or self._latest[0].digest != charges.digest:
            self._latest = None  # first, so that two trials are never in memory together
            self._latest = charges, self._solve(charges, is_trial=True)
        return self._latest[1]

    def _solve(self, charges: Charges, is_trial: bool = False) -> Solution:
        options = SolveOptions(gap=self.context.gap, is_trial=is_trial)
        return self._solver.solve_anew(
            replace(self.context.varied, charges=charges), options, self._start
        )


def _watched_links(constraints: Constraints, layout: TollLayout, findings: Findings) -> Bools:
    """Mark the links of `max_vc`: by default expressways and tolled roads, or else ramps."""
    roads = layout.roads
    if constraints.max_vc_links is not None:
        is_watched = select_links(constraints.max_vc_links, roads, "max_vc_links", findings)
    else:
        is_watched = (roads.road_type == "expressway") | (roads.toll > 0)
        for system in layout.systems:
            is_watched[system.links] = True
        is_main_road = is_watched & ~np.isin(roads.road_type, ("ramp", "connector"))
        is_watched = is_main_road if is_main_road.any() else is_watched
    if constraints.max_vc is not None and not is_watched.any():
        message = tr(
            'optimize: "max_vc" has no expressway or tolled link to watch. Name some in '
            '"max_vc_links".'
        )
        raise InputError(message)
    return np.pad(is_watched, (0, len(layout.network.tail) - len(is_watched)))
