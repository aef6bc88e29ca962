"""Which few links should be tolled: the second-best toll location problem (Verhoef 2002).

One choice adds links one at a time, from those whose toll has the steepest gradient. Another drops
them from the best tolls on all links. In the better of the two, each link is then offered in
exchange for another (Teitz and Bart 1968), for as long as that helps.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from itertools import zip_longest

import numpy as np

from ..base.arrays import Bools
from .descent import Descent
from .goals import Goal, is_clearly_better
from .space import Point
from .trials import Trial, Trials

SHORTLIST = 3  # links that are tried in full for each place
_MAX_EXCHANGE_ROUNDS, _DROPPED_SINGLY = 3, 6

# From a start, over the variables that are free.
Descend = Callable[[Point, Bools], Descent]


class TollPointSearch:
    def __init__(self, trials: Trials, goal: Goal, count: int, descend: Descend) -> None:
        self._trials, self._space, self._goal = trials, trials.space, goal
        self._count, self._descend = count, descend

    def best(self, start: Point) -> Descent:
        """Find the best few links and their tolls. `start` is a good one for tolls on all."""
        unlimited = self._refined(start, list(range(len(self._space.links))))
        added = self._filled(self._refined(self._space.start(), []))
        dropped = self._filled(self._thinned(unlimited))
        current = dropped if self._beats(dropped, added) else added
        for _ in range(_MAX_EXCHANGE_ROUNDS):
            before = current
            for link in self._links(before):
                if link in self._links(current) and self._beats(unlimited, current):
                    others = [other for other in self._links(current) if other != link]
                    without = self._refined(current.best.point, others)
                    alternative = self._filled(without, barred=link)
                    current = alternative if self._beats(alternative, current) else current
            if current is before:
                break
        return current

    def _thinned(self, current: Descent) -> Descent:
        """Drop the lowest tolls, until few enough are left."""
        by_link = self._space.link_of >= 0
        while (surplus := len(links := self._links(current)) - self._count) > 0:
            point = current.best.point
            tolls = np.bincount(self._space.link_of[by_link], np.array(point)[by_link])
            links.sort(key=tolls.__getitem__)
            if surplus > _DROPPED_SINGLY:
                current = self._refined(point, links[surplus // 2 :])
                continue
            alternatives = []
            for dropped in links[:SHORTLIST]:
                alternatives.append(
                    self._refined(point, [link for link in links if link != dropped])
                )
                if not self._beats(current, alternatives[-1]):
                    break
            current = min(alternatives, key=lambda x: self._goal.rank(x.best.figures))
        return current

    def _filled(self, current: Descent, barred: int = -1) -> Descent:
        """Add links until all places are taken, or none helps."""
        for _ in range(2 * self._count):  # an addition may set an earlier link free
            links, point = self._links(current), current.best.point
            if len(links) >= self._count:
                break
            candidates = self._shortlist(current.best, [*links, barred])
            choices = [[*links, link] for link in candidates]
            alternatives = self._trials.in_parallel(partial(self._refined, point), choices)
            alternative = min(
                [current, *alternatives], key=lambda x: self._goal.rank(x.best.figures)
            )
            if not self._beats(alternative, current) and self._count - len(links) > 1:
                # At a kink, tolls that gain nothing singly may gain together.
                alternative = self._thinned(self._refined(point, [*links, *candidates]))
            if not self._beats(alternative, current):
                break
            current = alternative
        return current

    def _shortlist(self, trial: Trial, excluded: Iterable[int]) -> list[int]:
        """List the links whose tolls most help each limit that binds, and the objective."""
        goal, space = self._goal, self._space
        aims = [x for x in goal.limits if x.binds(trial.figures)]
        names = [*(limit.figure for limit in aims), goal.figure]
        signs = [*(limit.sign for limit in aims), goal.sign]
        rankings, by_link = [], space.link_of >= 0
        for sign, gradient in zip(signs, self._trials.gradients(trial.point, names)):
            gains = np.bincount(space.link_of[by_link], np.maximum(-sign * gradient[by_link], 0))
            gains[[link for link in excluded if link >= 0]] = 0
            ranked = np.argsort(-gains.round(12), kind="stable")[: np.count_nonzero(gains)]
            # Links in a row have the same gradient, and one of them stands for all.
            is_new = -np.diff(gains[ranked], prepend=np.inf) > 1e-6 * gains[ranked]
            rankings.append(ranked[is_new][:SHORTLIST].tolist())
        in_turn = (link for row in zip_longest(*rankings) for link in row if link is not None)
        return list(dict.fromkeys(in_turn))[: SHORTLIST * min(len(names), 2)]

    def _refined(self, start: Point, links: list[int]) -> Descent:
        """Find the best tolls on these links alone."""
        is_free = self._space.free_with(links)
        return self._descend(self._space.ordered(np.where(is_free, start, 0)), is_free)

    def _links(self, descent: Descent) -> list[int]:
        return self._space.tolled_links(descent.best.point).tolist()

    def _beats(self, alternative: Descent, current: Descent) -> bool:
        return is_clearly_better(self._goal, alternative.best.figures, current.best.figures)
