"""Solves an investment's scenarios with other values of time, trips and elasticities.

Every draw starts from the flows at the study's own values, so that no answer depends on those
before it. That lets a cluster give the local figures, and a resumed run the uninterrupted ones.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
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
from ...models.registry import model_of
from ...models.solution import Routes, WarmStart
from ...solving.prepare import PreparedScenario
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
    scenarios: dict[str, PreparedScenario]  # the investment's, with their baselines and references
    routes: dict[str, Routes]  # on which the run solved each

    @classmethod
    def of(
        cls,
        investment: Investment,
        prepared: Sequence[PreparedScenario],
        solved: Sequence[SolvedScenario],
    ) -> DrawContext:
        by_name = {x.scenario.name: replace(x, case=x.case.portable()) for x in prepared}
        scenarios = {
            name: by_name[name]
            for project in map(by_name.__getitem__, investment.scenarios)
            for name in (project.reference, project.compared_with, project.scenario.name)
        }
        routes = {x.name: x.solution.routes for x in solved if x.name in scenarios}
        return cls(investment, scenarios, routes)

    @property
    def key(self) -> str:
        """The same after a change of costs or years, which needs no new solve."""
        keys = {
            k: v for k, v in to_json(self.investment).items() if k not in _NO_BEARING_ON_EFFECTS
        }
        scenarios = [
            (name, x.case.digest, x.charges.digest, x.compared_with, x.reference)
            for name, x in self.scenarios.items()
        ]
        return digest_of(VERSION, keys, scenarios, self.routes)


class DrawSolver:
    def __init__(self, context: DrawContext, monitor: Monitor) -> None:
        self._context, self._monitor = context, monitor
        self._starts: dict[str, WarmStart] = {}

    @classmethod
    def on_worker(cls, context: DrawContext) -> Callable[[Draw], dict[str, Any]]:
        return cls(context, Monitor()).answer

    def answer(self, draw: Draw) -> dict[str, Any]:
        """The yearly effects of each of the investment's scenarios, as JSON values."""
        investment, effects, converged = self._context.investment, [], True
        for name in investment.scenarios:
            if name not in self._starts:
                starts = {x: y.solution.warm_start for x, y in self._solved(name, {}).items()}
                self._starts = starts | self._starts
            solved = self._solved(name, draw)
            baseline = solved[self._context.scenarios[name].compared_with]
            effects.append(yearly_effects(Comparison(solved[name], baseline), investment))
            converged &= all(x.solution.converged for x in solved.values())
        return {"effects": effects, "converged": bool(converged)}

    def _solved(self, project_name: str, draw: Draw) -> dict[str, SolvedScenario]:
        project, solved = self._context.scenarios[project_name], dict[str, SolvedScenario]()
        for name in dict.fromkeys((project.reference, project.compared_with, project_name)):
            prepared, reference = self._context.scenarios[name], solved.get(project.reference)
            case = _varied(prepared.case, draw)
            solver = model_of(case.settings).prepare(case, self._monitor)
            solution = solver.solve(
                prepared.charges,
                SolveOptions(lambda *_: self._monitor.tick(), routes=self._context.routes[name]),
                baseline=reference.solution if reference else None,
                start=self._starts.get(name),
            )
            solved[name] = SolvedScenario(prepared.scenario, case, prepared.charges, solution)
        return solved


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
