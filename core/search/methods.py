"""The searches: for the best tariff, and for the frontier between two objectives.

The first is a multistart local search from Halton (1960) points, or a full grid. The second is the
epsilon-constraint method (Haimes, Lasdon and Wismer 1971).
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..base.arrays import Bools
from ..base.compat import spread_points
from ..models.model import Ability, Model
from ..study.optimize import Optimize
from .descent import Descent, cobyla_descent, compass_search, gradient_descent
from .goals import Goal, Limit
from .objective import ScaledObjective
from .rounding import round_off
from .space import Point
from .toll_points import SHORTLIST, TollPointSearch
from .trials import Trial, Trials

_TARIFFS_PER_VARIABLE = 8  # what a descent takes, roughly; it only moves the progress bar
_SAMPLES_PER_GROUP = 8
_MAX_COMPASS_VARIABLES = 6


class Method:
    """A way to search. It leaves its tariffs in `trials`, where the best is then looked up.

    Args:
        hints: further points that may be good starts.
    """

    def __init__(
        self, trials: Trials, settings: Optimize, model: Model, hints: Sequence[Point]
    ) -> None:
        self._trials, self._settings, self._space = trials, settings, trials.space
        self._model, self._hints = model, hints
        self._has_gradients = model.can(Ability.GRADIENTS) and not settings.uses_investment
        self._patterns = self._space.patterns() if settings.method == "grid" else None
        self._is_free = np.ones(len(self._space.variables), bool)
        self.converged = True

    def expected_solves(self, descents: int) -> int:
        if self._patterns is not None:
            return len(self._patterns)
        size = 1 + min(len(self._space.variables), 12)
        size *= SHORTLIST * (self._space.toll_points or 0) or 1
        return descents * _TARIFFS_PER_VARIABLE * size

    def find(self, goal: Goal, *extra_starts: Point) -> Trial:
        space, is_free = self._space, self._is_free
        if self._patterns is not None:
            self._trials.figures(self._patterns)
            return self._trials.best(goal)
        if space.toll_points is not None and is_free.all() and space.toll_points < len(space.links):
            descend = partial(self._descent, goal)
            best = TollPointSearch(self._trials, goal, space.toll_points, descend).best(
                self._starts(goal)[0]
            )
            is_free = space.free_with(space.tolled_links(best.best.point))
        else:
            starts = list(dict.fromkeys([*self._starts(goal), *extra_starts]))
            descents = self._trials.in_parallel(lambda x: self._descent(goal, x, is_free), starts)
            best = min(descents, key=lambda descent: goal.rank(descent.best.figures))
        self.converged &= best.converged
        point = best.best.point
        is_kinked = self._has_gradients and not self._model.can(Ability.SMOOTH)
        if is_kinked and is_free.sum() <= _MAX_COMPASS_VARIABLES:
            point = compass_search(ScaledObjective(self._trials, goal, point, is_free)).point
        if space.is_rounded:
            round_off(self._trials, goal, point, is_free, self._has_gradients)
        return self._trials.best(goal)

    def frontier(
        self, first: Goal, second: Goal, count: int, extra_levels: Sequence[float], goal: Goal
    ) -> list[Trial]:
        """Find the best in the first objective at even levels of the second, and `extra_levels`.

        The best trial for `goal` is a point too. A descent to its level would be rounded to
        some other tariff, which may break the goal's floor. Its toll points serve all the points.

        A grid gives all its patterns that no other beats in both.
        """
        space = self._space
        if space.toll_points is not None:
            self._is_free = space.free_with(space.tolled_links(self._trials.best(goal).point))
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
                descent = self._descent(
                    at_level, space.ordered(start * self._is_free), self._is_free
                )
                point = space.snapped(descent.best.point)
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

    def _descent(self, goal: Goal, start: Point, is_free: Bools) -> Descent:
        if (self._space.low == self._space.high)[is_free].all():
            return Descent(Trial(start, self._trials.figures([start], is_smooth=True)[0]), True)
        objective = ScaledObjective(self._trials, goal, start, is_free)
        descend = gradient_descent if self._has_gradients else cobyla_descent
        return descend(objective, self._settings.max_iterations)

    def _starts(self, goal: Goal) -> list[Point]:
        """Choose the starts: the scenario's tariff, the hints, and others spread over the ranges.

        A model that is not smooth has more local minima, so there the best of many are taken.
        """
        space, count, groups = self._space, self._settings.starts, self._space.groups
        is_smooth = self._model.can(Ability.SMOOTH) and not space.links
        # Marginal-cost tolls are a far better start than samples, except for revenue.
        has_good_start = self._hints and not goal.figure.endswith("revenue")
        extra = 0 if is_smooth or has_good_start else _SAMPLES_PER_GROUP * len(groups)
        levels = spread_points(count - 1 + extra, len(groups))
        spread = np.empty((len(levels), len(space.span)))
        for group, level in zip(groups, levels.T):
            spread[:, group.positions] = level[:, None]
        points = [space.start(), *self._hints, *(space.low + spread * space.span)]
        starts = list(dict.fromkeys(space.ordered(np.array(x) * self._is_free) for x in points))
        if is_smooth:
            return starts
        ranks = map(goal.rank, self._trials.figures(starts, is_smooth=True))
        return [start for _, start in sorted(zip(ranks, starts))[:count]]
