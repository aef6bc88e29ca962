"""The stages that a study's `optimize` part asks for: the best tariff, a frontier and a sweep."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import numpy as np

from ..base.findings import Finding
from ..base.i18n import tr
from ..models.registry import model_of
from ..study.optimize import Optimize, Range
from ..study.study import Study
from .evaluator import Request
from .goals import Figures, Goal, limits_of
from .methods import Method
from .space import Point, Space
from .trials import Trial, Trials
from .warnings import search_warnings, unconverged


@dataclass
class SearchOutcome:
    goal: Goal  # with all its limits known
    # By table: the points, and the space that they lie in. Those of "search" are ranked.
    trials: dict[str, tuple[Space, list[Trial]]] = field(default_factory=dict)
    warnings: list[Finding] = field(default_factory=list)

    @property
    def best(self) -> Trial | None:
        return self.trials["search"][1][0] if "search" in self.trials else None

    def answers(self) -> Iterator[tuple[Space, list[Trial], int]]:
        """Yield where each tariff that is put before the planner stands."""
        for name, (space, trials) in self.trials.items():
            for position in range(1 if name == "search" else len(trials)):
                yield space, trials, position


def goal_of(optimize: Optimize, max_revenue: float | None = None) -> Goal:
    return Goal(optimize.objective, limits_of(optimize.constraints, max_revenue))


def run_stages(
    trials: Trials, study: Study, optimize: Optimize, baseline: Figures, hints: Sequence[Point]
) -> SearchOutcome:
    outcome = SearchOutcome(goal_of(optimize))
    if optimize.variables:
        method = Method(trials, optimize, model_of(study.model), hints)
        outcome = _search(trials, method, optimize, baseline)
    if optimize.sweep is not None:
        _, swept = outcome.trials["sweep"] = _sweep(trials, study, optimize)
        outcome.warnings += unconverged(trial.figures for trial in swept)
        if not optimize.variables:
            outcome.goal = goal_of(optimize, max(trial.figures["revenue"] for trial in swept))
    return outcome


def _search(trials: Trials, method: Method, optimize: Optimize, baseline: Figures) -> SearchOutcome:
    space, goal, frontier = trials.space, goal_of(optimize), optimize.frontier
    has_share, starts = bool(optimize.constraints.min_revenue_share), optimize.starts
    descents = [starts if has_share else 0, starts, 2 * starts + frontier.points if frontier else 0]
    marks = 0.08 + 0.72 * np.cumsum([0, *descents]) / sum(descents)
    stages = [((marks[i], marks[i + 1]), method.expected_solves(n)) for i, n in enumerate(descents)]
    extra_starts = []
    if has_share:
        trials.begin(tr("Finding the greatest revenue"), *stages[0])
        trials.judge_by_revenue(partial(goal_of, optimize))
        greatest = method.find(Goal("revenue"))
        goal, extra_starts = goal_of(optimize, greatest.figures["revenue"]), [greatest.point]
        trials.judge_by(goal)
    trials.begin(tr("Searching for the best tariff"), *stages[1])
    method.find(goal, *extra_starts)
    outcome = SearchOutcome(goal)
    if frontier:
        trials.begin(tr("Tracing the frontier"), *stages[2])
        axes = [Goal(name) for name in (optimize.objective, optimize.second_objective)]
        # A floor on one of its axes, before or after tax, would only cut the frontier short.
        on_axes = [_before_tax(axis.figure) for axis in axes]
        limits = tuple(x for x in goal.limits if _before_tax(x.figure) not in on_axes)
        first, second = (replace(axis, limits=limits) for axis in axes)
        # A line drawn past the baseline would seem to be beaten by it.
        points = method.frontier(first, second, frontier.points, [baseline[second.figure]], goal)
        outcome.trials["frontier"] = space, points
        if not points:
            text = tr("There is no frontier: no point meets the constraints.")
            outcome.warnings.append(Finding("infeasible", text))
    _, ranked = outcome.trials["search"] = space, trials.ranked(goal)
    if space.toll_points is not None:
        by_count = {len(space.tolled_links(x.point)): x for x in reversed(ranked)}
        outcome.trials["toll_points"] = space, [by_count[count] for count in sorted(by_count)]
    outcome.warnings += search_warnings(optimize, trials, goal, method.converged)
    return outcome


def _before_tax(figure: str) -> str:
    return figure.replace("net_revenue", "revenue")


def _sweep(trials: Trials, study: Study, optimize: Optimize) -> tuple[Space, list[Trial]]:
    """Solve one amount at evenly spaced values, alike in all slots, in the scenario's tariff."""
    sweep: Any = optimize.sweep
    space = Space(study, {sweep.amount: Range(sweep.min, sweep.max, by_slot=False)})
    values = np.linspace(space.low[0], space.high[0], sweep.points)
    points = [space.snapped(space.ordered(np.full(len(space.low), value))) for value in values]
    points, share = list(dict.fromkeys(points)), (0.8 if optimize.variables else 0.08, 0.88)
    trials.begin(tr("Sweeping {amount}").format(amount=sweep.amount), share, len(points))
    swept = trials.answers([Request(space.tariffs(point)) for point in points])
    return space, list(map(Trial, points, swept))
