"""A goal as functions of variables that run from 0 to 1, as optimisers want them."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy import sparse

from ..base.arrays import Bools, Floats
from .goals import Figures, Goal, is_same
from .space import Point
from .trials import Trial, Trials

_PROBES = 9
_FLAT = 1e-9  # a slope, as a share of the figure, that is only rounding noise


class ScaledObjective:
    """A goal as functions of `x`, the free variables. The others stay as at the start."""

    def __init__(self, trials: Trials, goal: Goal, start: Point, is_free: Bools) -> None:
        space = self._space = trials.space
        self._trials, self.goal, self._held = trials, goal, np.array(start)
        self._free = np.flatnonzero(is_free)
        self._low, self._span = space.low[self._free], space.span[self._free]
        self._visited: dict[Point, Figures] = {}
        self.start, self.high = self.scaled(start), self.scaled(tuple(space.high))
        pairs = np.array([pair for pair in space.order if is_free[pair[0]]], np.intp).reshape(-1, 2)
        weights = np.array([-1, 1]) / space.span[pairs[:, 1:]]
        cells = np.repeat(np.arange(len(pairs)), 2), pairs.ravel()
        rows = sparse.csr_matrix((weights.ravel(), cells), (len(pairs), len(start)))[:, self._free]
        self._order_at_low, self.order_rows = rows @ self._low, rows @ sparse.diags(self._span)

    def scaled(self, point: Point) -> Floats:
        return (np.array(point)[self._free] - self._low) / self._span

    def figures(self, x: Floats) -> Figures:
        point = self._point(x)
        if point not in self._visited:
            self._visited[point] = self._trials.figures([point], is_smooth=True)[0]
        return self._visited[point]

    def gradients(self, x: Floats, names: list[str]) -> Floats:
        """Return the gradients of the named figures, as `[figure, free variable]`."""
        self.figures(x)
        return self._trials.gradients(self._point(x), names)[:, self._free]

    def cost_from(
        self, start: Floats
    ) -> tuple[Callable[[Floats], float], Callable[[Floats], Floats]]:
        """Return what to minimise, and its gradient: at `start`, 0 and of length about 1."""
        name = self.goal.figure
        start_value = self.figures(start)[name]
        scale = float(np.linalg.norm(self.gradients(start, [name]))) + 1e-4 * abs(start_value)
        scale = self.goal.sign * (scale or 1.0)
        return (
            lambda x: (self.figures(x)[name] - start_value) / scale,
            lambda x: self.gradients(x, [name])[0] / scale,
        )

    def excess(self, x: Floats) -> Floats:
        return np.array([limit.excess(self.figures(x)) for limit in self.goal.limits])

    def excess_gradients(self, x: Floats) -> Floats:
        names = list(dict.fromkeys(limit.figure for limit in self.goal.limits))
        gradients = dict(zip(names, self.gradients(x, names)))
        return np.array([limit.slope * gradients[limit.figure] for limit in self.goal.limits])

    def order_gaps(self, x: Floats) -> Floats:
        """Measure the slots' order: below 0 where it is broken. The gradient is `order_rows`."""
        return self._order_at_low + self.order_rows @ x

    def restart_from_flat_region(self) -> Floats | None:
        """Move each variable of zero gradient from the best point to where it has an effect.

        A cap above every toll has no slope to follow, nor has a toll that keeps everyone away.
        """
        best, name = self.best(), self.goal.figure
        here = self.scaled(best.point)
        noise = _FLAT * abs(best.figures[name])
        is_flat = (np.abs(self.gradients(here, [name])[0]) <= noise) & (self.high > 0)
        moved = here.copy()
        for group in self._space.groups:
            members = is_flat & np.isin(self._free, group.positions)
            if group.link_system is not None and members.sum() > 1:
                members &= here > 0  # most free links are flat because nobody has a choice there
            if members.any():
                moved[members] = self._probed(here, members)[members]
        return None if (moved == here).all() else moved

    def best(self) -> Trial:
        point = min(self._visited, key=lambda point: self.goal.rank(self._visited[point]))
        return Trial(point, self._visited[point])

    def _probed(self, here: Floats, members: Bools) -> Floats:
        """Find the nearest even level of those variables that is better, or else different."""
        levels = sorted(np.linspace(0, 1, _PROBES), key=lambda x: abs(x - here[members].mean()))
        at_start, different = self.figures(here), None
        for probe in (np.where(members, level, here) for level in levels):
            figures = self.figures(probe)
            if not is_same(figures, at_start, ("total_time_min", self.goal.figure)):
                if self.goal.rank(figures) < self.goal.rank(at_start):
                    return probe
                different = probe if different is None else different
        return here if different is None else different

    def _point(self, x: Floats) -> Point:
        values = self._held.copy()
        values[self._free] = self._low + np.nan_to_num(x) * self._span
        return self._space.ordered(values)
