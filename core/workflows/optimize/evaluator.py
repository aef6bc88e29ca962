"""Solves one tariff. An answer never depends on the tariffs solved before it.

That is what lets a cluster give the local table, and a resumed search the uninterrupted one.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...appraisal.solved import SolvedScenario
from ...base.about import VERSION
from ...base.arrays import Bools, Floats
from ...base.digest import digest_of
from ...base.errors import Findings, InputError
from ...base.i18n import tr
from ...base.progress import Monitor
from ...models.case import Case
from ...models.model import Ability, ChargeGradient, SolveOptions
from ...models.registry import model_of
from ...models.solution import Routes, Solution
from ...network.selection import select_links
from ...study.json_form import to_json
from ...study.optimize import Constraints, Optimize
from ...study.scenario import Scenario
from ...study.search_rules import varied_tariffs
from ...study.study import Study
from ...tolling.charges import Charges
from ...tolling.layout import TollLayout
from ...tolling.pricing import Pricing
from ..prepare import PreparedScenario
from ..session import Session
from .figures import figures_of, partials, tolls_counted
from .space import Tariffs, link_order

# A search by gradients compares tariffs that differ far less than a run's usual gap.
_GRADIENT_GAP = 1e-9


@dataclass(frozen=True)
class Nudge:
    """Tariffs a little off those of a request.

    With `link_system`, the toll of each of its links is nudged, and the change is told for each.
    So one pricing serves any number of links (Curtis, Powell and Reid 1974).
    """

    tariffs: Tariffs
    link_system: str | None = None


@dataclass(frozen=True)
class Request:
    """For the figures of some tariffs, or else for how those in `slopes_of` change with nudges."""

    tariffs: Tariffs
    slopes_of: tuple[str, ...] = ()
    nudges: tuple[Nudge, ...] = ()

    @property
    def key(self) -> str:
        versions = [self.tariffs, *(nudge.tariffs for nudge in self.nudges)]
        tariffs = [replace(x, pairs=None) for by_system in versions for x in by_system.values()]
        return digest_of(to_json(tariffs), self.slopes_of, [x.link_system for x in self.nudges])


@dataclass(frozen=True)
class SearchContext:
    """All that a worker needs besides the requests."""

    case: Case
    pricing: Pricing
    baseline: Charges
    template: Tariffs  # those that are varied
    gap: float
    is_watched: Bools  # [link]: whether it counts in `max_vc`
    routes: Routes | None = None

    @classmethod
    def of(cls, study: Study, baseline: PreparedScenario, findings: Findings) -> SearchContext:
        gap, search = study.model.target_gap, study.optimize or Optimize()
        if model_of(study.model).can(Ability.GRADIENTS) and search.method == "gradient":
            gap = min(gap, _GRADIENT_GAP)
        is_watched = _watched_links(search.constraints, baseline.pricing.layout, findings)
        template = varied_tariffs(study)
        return cls(baseline.case, baseline.pricing, baseline.charges, template, gap, is_watched)

    def portable(self) -> SearchContext:
        """Without the geometry that a worker has no use for."""
        return replace(self, case=self.case.portable())

    @property
    def key(self) -> str:
        """From the numbers themselves, so that it survives a move of the files."""
        pricing, inputs = self.pricing, []
        for index, tariff in enumerate(self.template.values()):
            for rates in map(tariff.for_class, self.case.class_names):
                table = rates.pairs and pricing.listed[index, rates.pairs]
                inputs.append((table, pricing.charged_km(index, rates.rate_field)))
        parts = self.case.digest, self.baseline.digest, self.is_watched, self.routes
        return digest_of(VERSION, self.gap, *parts, inputs)


class Evaluator:
    def __init__(
        self, context: SearchContext, monitor: Monitor, session: Session | None = None
    ) -> None:
        self.context = context
        case_solver = (session or Session()).solver_for(context.case, monitor)
        self.baseline = case_solver.solve(
            context.baseline, SolveOptions(routes=context.routes), None
        )
        self._solver, self._start = case_solver.solver, None
        self._latest: tuple[Charges, Solution] | None = None
        if model_of(context.case.settings).can(Ability.GRADIENTS):
            self._start = self._solve(context.baseline).warm_start
        self._baseline_trial = replace(self._trial(context.baseline), warm_start=None)

    @classmethod
    def on_worker(cls, context: SearchContext) -> Callable[[Request], dict[str, Any]]:
        return cls(context, Monitor()).answer

    def answer(self, request: Request) -> dict[str, Any]:
        charges = self.context.pricing.charges(request.tariffs)
        return self._slopes(request, charges) if request.slopes_of else self.figures(charges)

    def figures(self, charges: Charges) -> dict[str, float]:
        case, is_watched = self.context.case, self.context.is_watched
        return figures_of(case, self._trial(charges), self._baseline_trial, is_watched)

    def solved(self, scenario: Scenario) -> SolvedScenario:
        charges = self.context.pricing.charges(scenario.tariffs)
        return SolvedScenario(scenario, self.context.case, charges, self.in_full(scenario.tariffs))

    def in_full(self, tariffs: Tariffs) -> Solution:
        """With all that a trial leaves out, such as the test for missing routes."""
        return replace(self._solve(self.context.pricing.charges(tariffs)), warm_start=None)

    def _slopes(self, request: Request, charges: Charges) -> dict[str, list[float]]:
        context, trial = self.context, self._trial(charges)
        gradients = {
            figure: self._solver.gradient(
                trial, partials(figure, context.case, trial, charges, context.is_watched)
            )
            for figure in request.slopes_of
        }
        counted = {figure: tolls_counted(figure, charges) for figure in gradients}
        flows = ChargeGradient(trial.pair_flow, trial.link_flow)  # of revenue, with traffic held
        slopes: dict[str, list[float]] = {figure: [] for figure in gradients}
        for nudge in request.nudges:
            nudged, change = context.pricing.charges(nudge.tariffs), self._change_for(nudge)
            for figure, gradient in gradients.items():
                total = change(gradient, charges, nudged)
                before, after = counted[figure], tolls_counted(figure, nudged)
                if before is not None and after is not None:
                    total += change(flows, before, after)
                slopes[figure] += total.tolist()
        return slopes

    def _change_for(self, nudge: Nudge) -> Callable[[ChargeGradient, Charges, Charges], Floats]:
        if nudge.link_system is None:
            return lambda gradient, before, after: np.array([gradient.change(before, after)])
        _, links, id_of_link = link_order(self.context.pricing.layout, nudge.link_system)

        def by_link_id(gradient: ChargeGradient, before: Charges, after: Charges) -> Floats:
            changes = gradient.link[links] * (after.link[links] - before.link[links])
            return np.bincount(id_of_link, changes.sum(axis=(1, 2))).astype(float)

        return by_link_id

    def _trial(self, charges: Charges) -> Solution:
        # A tariff's slopes are asked for right after its figures.
        if self._latest is None or self._latest[0].digest != charges.digest:
            self._latest = None  # first, so that two trials are never in memory together
            self._latest = charges, self._solve(charges, is_trial=True)
        return self._latest[1]

    def _solve(self, charges: Charges, is_trial: bool = False) -> Solution:
        options = SolveOptions(gap=self.context.gap, is_trial=is_trial)
        return self._solver.solve(charges, options, baseline=self.baseline, start=self._start)


def _watched_links(constraints: Constraints, layout: TollLayout, findings: Findings) -> Bools:
    """By default expressways and other tolled roads; ramps only if there is nothing else."""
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
