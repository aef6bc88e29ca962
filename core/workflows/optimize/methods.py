"""The searches: for the best tariff, and for the frontier between two objectives.

The first is a multistart local search from Halton (1960) points, or a full grid. The second is the
epsilon-constraint method (Haimes, Lasdon and Wismer 1971).
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...base.compat import spread_points
from ...study.optimize import Optimize
from .descent import Descent, cobyla_descent, slsqp_descent
from .goals import Goal, Limit
from .rounding import round_off
from .trials import Trial, Trials
from .variables import Point

_TARIFFS_PER_VARIABLE = 8  # what a descent takes, roughly; it only moves the progress bar
_SAMPLES_PER_VARIABLE = 8


class Method:
    """Each search leaves its tariffs in `trials`, where the best is then looked up."""

    def __init__(self, trials: Trials, settings: Optimize, has_gradients: bool) -> None:
        self._trials, self._settings, self._space = trials, settings, trials.space
        self._has_gradients = has_gradients
        self._patterns = self._space.patterns() if settings.method == "grid" else None
        self.converged = True

    def expected_solves(self, descents: int) -> int:
        estimate = descents * _TARIFFS_PER_VARIABLE * (1 + len(self._space.variables))
        return estimate if self._patterns is None else len(self._patterns)

    def find(self, goal: Goal, *extra_starts: Point) -> Trial:
        if self._patterns is not None:
            self._trials.figures(self._patterns)
            return self._trials.best(goal)
        starts = list(dict.fromkeys([*self._starts(goal), *extra_starts]))
        descents = self._trials.in_parallel(lambda start: self._descent(goal, start), starts)
        best = min(descents, key=lambda descent: goal.rank(descent.best.figures))
        self.converged &= best.converged
        if self._space.is_rounded:
            round_off(self._trials, goal, best.best.point)
        return self._trials.best(goal)

    def frontier(
        self, first: Goal, second: Goal, count: int, extra_levels: Sequence[float], goal: Goal
    ) -> list[Trial]:
        """The best in the first objective at even levels of the second, and at `extra_levels`.

        The best trial for `goal` is a point too. A descent to its level would be rounded to
        some other tariff, which may break the goal's floor.

        A grid gives all its patterns that no other beats in both.
        """
        ends = [self.find(first), self.find(second)]
        if self._patterns is None:
            low, high = (end.figures[second.figure] for end in ends)
            levels = [*np.linspace(low, high, count)[1:-1], *extra_levels]
            inside = [level for level in levels if min(low, high) < level < max(low, high)]
            shares = [(level - low) / (high - low) for level in dict.fromkeys(inside)]

            def search(share: float) -> Trial:
                level = Limit(
                    second.figure, second.sign, low + share * (high - low), scale=abs(high - low)
                )
                start = (1 - share) * np.array(ends[0].point) + share * np.array(ends[1].point)
                at_level = replace(first, limits=(*first.limits, level))
                point = self._space.snapped(
                    self._descent(at_level, self._space.ordered(start)).best.point
                )
                return Trial(point, self._trials.figures([point])[0])

            candidates = [*ends, *self._trials.in_parallel(search, shares), self._trials.best(goal)]
        else:
            candidates = [Trial(*entry) for entry in self._trials.tried.items()]
        frontier: list[Trial] = []
        candidates.sort(key=lambda t: (first.rank(t.figures), second.rank(t.figures), t.point))
        for trial in (trial for trial in candidates if first.shortfall(trial.figures) == 0):
            if not frontier or second.rank(trial.figures) < second.rank(frontier[-1].figures):
                frontier.append(trial)
        return frontier

    def _descent(self, goal: Goal, start: Point) -> Descent:
        if (self._space.low == self._space.high).all():
            return Descent(Trial(start, self._trials.figures([start], is_smooth=True)[0]), True)
        descend = slsqp_descent if self._has_gradients else cobyla_descent
        return descend(self._trials, goal, start, self._settings.max_iterations)

    def _starts(self, goal: Goal) -> list[Point]:
        """The scenario's tariff, and others spread evenly over the ranges.

        The models without gradients have more local minima, so for them the best of many are taken.
        """
        space, count = self._space, self._settings.starts
        extra = 0 if self._has_gradients else _SAMPLES_PER_VARIABLE * len(space.span)
        spread = spread_points(count - 1 + extra, len(space.span))
        starts = [space.start(), *(space.ordered(space.low + row * space.span) for row in spread)]
        if self._has_gradients:
            return starts
        ranks = map(goal.rank, self._trials.figures(starts, is_smooth=True))
        return [start for _, start in sorted(zip(ranks, starts))[:count]]
