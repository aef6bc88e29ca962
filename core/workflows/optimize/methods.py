"""The searches: for the best tariff, and for the frontier between two objectives."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.stats import qmc

from ...study.optimize import Optimize
from .descent import Descent, by_gradients, without_derivatives
from .goals import Goal, Limit
from .rounding import round_off
from .trials import Trial, Trials
from .variables import Point

_TARIFFS_A_VARIABLE = 8  # what a descent takes, roughly; it only moves the progress bar
_SAMPLES_A_VARIABLE = 8


class Method:
    """Each search leaves its tariffs in `trials`, where the best is then looked up."""

    def __init__(self, trials: Trials, wanted: Optimize, has_gradients: bool) -> None:
        self._trials, self._wanted, self._space = trials, wanted, trials.space
        self._has_gradients = has_gradients
        self._patterns = self._space.patterns() if wanted.method == "grid" else None
        self.is_settled = True

    def effort(self, descents: int) -> int:
        usual = descents * _TARIFFS_A_VARIABLE * (1 + len(self._space.variables))
        return usual if self._patterns is None else len(self._patterns)

    def find(self, goal: Goal, *also_from: Point) -> Trial:
        if self._patterns is not None:
            self._trials.figures(self._patterns)
            return self._trials.best(goal)
        starts = list(dict.fromkeys([*self._starts(goal), *also_from]))
        descents = self._trials.each(lambda start: self._descent(goal, start), starts)
        found = min(descents, key=lambda descent: goal.rank(descent.best.figures))
        self.is_settled &= found.is_settled
        if self._space.is_rounded:
            round_off(self._trials, goal, found.best.point)
        return self._trials.best(goal)

    def frontier(
        self, first: Goal, second: Goal, count: int, also_at: Sequence[float]
    ) -> list[Trial]:
        """The best in the first objective at even levels of the second, and `also_at` others.

        A grid gives all its patterns that no other beats in both.
        """
        ends = [self.find(first), self.find(second)]
        if self._patterns is None:
            low, high = (end.figures[second.figure] for end in ends)
            levels = [*np.linspace(low, high, count)[1:-1], *also_at]
            inside = [level for level in levels if min(low, high) < level < max(low, high)]
            shares = [(level - low) / (high - low) for level in dict.fromkeys(inside)]

            def search(share: float) -> Trial:
                level = Limit(
                    second.figure, second.sign, low + share * (high - low), scale=abs(high - low)
                )
                start = (1 - share) * np.array(ends[0].point) + share * np.array(ends[1].point)
                goal = replace(first, limits=(*first.limits, level))
                point = self._space.snapped(
                    self._descent(goal, self._space.ordered(start)).best.point
                )
                return Trial(point, self._trials.figures([point])[0])

            candidates = ends + self._trials.each(search, shares)
        else:
            candidates = [Trial(*own) for own in self._trials.tried.items()]
        kept: list[Trial] = []
        for own in sorted(
            candidates, key=lambda t: (first.rank(t.figures), second.rank(t.figures), t.point)
        ):
            is_better = not kept or second.rank(own.figures) < second.rank(kept[-1].figures)
            if is_better and first.shortfall(own.figures) == 0:
                kept.append(own)
        return kept

    def _descent(self, goal: Goal, start: Point) -> Descent:
        if (self._space.low == self._space.high).all():
            return Descent(Trial(start, self._trials.figures([start], is_smooth=True)[0]), True)
        descend = by_gradients if self._has_gradients else without_derivatives
        return descend(self._trials, goal, start, self._wanted.max_iterations)

    def _starts(self, goal: Goal) -> list[Point]:
        """The scenario's own tariff, and others spread evenly over the ranges.

        The models without gradients have more hollows, so for them the best of many are taken.
        """
        space, count = self._space, self._wanted.starts
        samples = count - 1 + (0 if self._has_gradients else _SAMPLES_A_VARIABLE * len(space.span))
        spread = qmc.Halton(len(space.span), seed=0).random(samples)
        starts = [space.start(), *(space.ordered(space.low + row * space.span) for row in spread)]
        if self._has_gradients:
            return starts
        ranks = map(goal.rank, self._trials.figures(starts, is_smooth=True))
        return [start for _, start in sorted(zip(ranks, starts))[:count]]
