"""Solves an investment's scenarios with other values of time, trips and elasticities.

Every draw starts from the flows at the study's own values, so that no answer depends on those
before it. That lets a cluster give the local figures, and a resumed run the uninterrupted ones.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...appraisal.comparison import Comparison
from ...appraisal.investment.effects import yearly_effects
from ...appraisal.solved import SolvedScenario
from ...base.about import VERSION
from ...base.digest import digest_of
from ...base.progress import Monitor
from ...models.case import Case
from ...models.model import SolveOptions
from ...models.solution import OfferedRoutes, WarmStart
from ...solving.prepare import PreparedScenario, digest_of_scenarios, with_baselines, with_cases
from ...solving.scenario_solver import ScenarioSolver
from ...study.investment import Investment
from ...study.json_form import to_json

Draw = Mapping[str, float]  # some of `value_of_time`, `demand` and `elasticity`
_NO_BEARING_ON_EFFECTS = (
    *("opens", "years", "base_year", "discount_rate", "capital", "yearly_cost"),
    *("collection_share", "ramp_up", "risk"),
)


@dataclass(frozen=True)
class DrawContext:
    """All that a worker needs besides the draws."""

    investment: Investment
    scenarios: list[PreparedScenario]  # the investment's, and all that they are compared with
    routes: OfferedRoutes  # on which the run solved them

    @classmethod
    def of(
        cls,
        investment: Investment,
        prepared: Sequence[PreparedScenario],
        solved: Sequence[SolvedScenario],
    ) -> DrawContext:
        scenarios = with_cases(with_baselines(prepared, investment.scenarios), Case.portable)
        names = {x.name for x in scenarios}
        routes = {k: v for x in solved if x.name in names for k, v in x.solution.routes.items()}
        return cls(investment, scenarios, routes)

    @property
    def key(self) -> str:
        """The same after a change of costs or years, which needs no new solve."""
        keys = {
            k: v for k, v in to_json(self.investment).items() if k not in _NO_BEARING_ON_EFFECTS
        }
        names = [x.name for x in self.scenarios]
        return digest_of(VERSION, keys, names, digest_of_scenarios(self.scenarios), self.routes)


class DrawSolver:
    def __init__(self, context: DrawContext, monitor: Monitor) -> None:
        self._context, self._monitor = context, monitor
        self._starts: dict[str, WarmStart] = {}

    @classmethod
    def on_worker(cls, context: DrawContext) -> Callable[[Draw], dict[str, Any]]:
        return cls(context, Monitor()).answer

    def answer(self, draw: Draw) -> dict[str, Any]:
        """Work out the yearly effects of each of the investment's scenarios, as JSON values."""
        if not self._starts:
            self._starts = {
                x.name: x.solution.warm_start
                for year in self._model_years({})
                for x in (year.baseline, year.solved)
            }
        effects, converged = [], True
        for year in self._model_years(draw):
            effects.append(yearly_effects(year, self._context.investment))
            converged &= year.converged
        return {"effects": effects, "converged": converged}

    def _model_years(self, draw: Draw) -> Iterator[Comparison]:
        context = self._context
        scenarios = with_cases(context.scenarios, lambda case: _varied(case, draw))
        options = SolveOptions(lambda *_: self._monitor.tick())
        solver = ScenarioSolver(
            scenarios,
            self._monitor,
            routes=context.routes,
            options=lambda _: options,
            starts=self._starts,
        )
        by_name = {x.name: x for x in scenarios}
        for project in map(by_name.__getitem__, context.investment.scenarios):
            baseline = by_name[project.compared_with]
            before, after = (x.solved(solver.solve(x)) for x in (baseline, project))
            yield Comparison(after, before)


def _varied(case: Case, draw: Draw) -> Case:
    classes = tuple(
        replace(
            each,
            value_of_time=each.value_of_time * draw.get("value_of_time", 1.0),
            elasticity=draw.get("elasticity", each.elasticity),
        )
        for each in case.classes
    )
    vehicles = case.trips.vehicles * draw.get("demand", 1.0)
    return replace(case, classes=classes, trips=replace(case.trips, vehicles=vehicles))
