"""One local search from one start, with SciPy's constrained optimisers."""

from __future__ import annotations

import warnings
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.optimize import minimize

from ...base.arrays import Floats
from .goals import Figures, Goal, is_same
from .trials import Trial, Trials
from .variables import Point

# Variables run from 0 to 1, and a figure is scaled by how much it changes over that range.
_TOLERANCE = 1e-6
_FIRST_RADIUS, _LAST_RADIUS = 0.25, 1e-3
_OUT_OF_ITERATIONS = 9
# A sound descent seldom takes a step back. One that aims at a limit out of reach never stops.
_MOST_STEPS_BACK = 20
_PROBES, _MOST_WAKINGS = 9, 3


class _Stalled(Exception):
    pass


@dataclass(frozen=True)
class Descent:
    best: Trial  # of the smooth tariffs on its way
    is_settled: bool


class ScaledObjective:
    """The tariffs that one search has passed, as functions of the scaled variables."""

    def __init__(self, trials: Trials, goal: Goal) -> None:
        self._trials, self._space, self._goal = trials, trials.space, goal
        self._passed: dict[Point, Figures] = {}

    def scaled(self, point: Point) -> Floats:
        return (np.array(point) - self._space.low) / self._space.span

    def figures(self, x: Floats) -> Figures:
        point = self._point(x)
        if point not in self._passed:
            self._passed[point] = self._trials.figures([point], is_smooth=True)[0]
        return self._passed[point]

    def slopes(self, x: Floats, names: list[str]) -> dict[str, Floats]:
        self.figures(x)
        return self._trials.slopes(self._point(x), names)

    def excess(self, x: Floats) -> Floats:
        return np.array([limit.excess(self.figures(x)) for limit in self._goal.limits])

    def excess_slopes(self, x: Floats) -> Floats:
        limits = self._goal.limits
        slopes = self.slopes(x, list(dict.fromkeys(limit.figure for limit in limits)))
        return np.array([limit.slope * slopes[limit.figure] for limit in limits])

    def order(self) -> list[dict[str, Any]]:
        space = self._space
        rows = np.zeros((len(space.order), len(space.span)))
        for row, (lower, upper) in zip(rows, space.order):
            row[[lower, upper]] = np.array([-1, 1]) / space.span[upper]
        gaps = {
            "fun": lambda x: rows @ (space.low + x * space.span),
            "jac": lambda _: rows * space.span,
        }
        return [{"type": "ineq", **gaps}] if len(rows) else []

    @property
    def top(self) -> Floats:
        return self.scaled(tuple(self._space.high))

    def woken(self) -> Floats | None:
        """The best point, with each amount that nobody feels moved to where somebody does.

        A cap above every toll, or a floor below them all, has no slope to follow.
        """
        best = self.best()
        here, moved = self.scaled(best.point), self.scaled(best.point)
        figure = self._goal.figure
        for position in np.flatnonzero((self.slopes(here, [figure])[figure] == 0) & (self.top > 0)):
            for value in sorted(np.linspace(0, 1, _PROBES), key=lambda x: abs(x - here[position])):
                probe = np.where(np.arange(len(here)) == position, value, here)
                if not is_same(self.figures(probe), best.figures):
                    moved[position] = value
                    break
        return None if (moved == here).all() else moved

    def best(self) -> Trial:
        point = min(self._passed, key=lambda point: self._goal.rank(self._passed[point]))
        return Trial(point, self._passed[point])

    def _point(self, x: Floats) -> Point:
        return self._space.ordered(self._space.low + np.nan_to_num(x) * self._space.span)


def by_gradients(trials: Trials, goal: Goal, start: Point, max_iterations: int) -> Descent:
    way = ScaledObjective(trials, goal)
    first = way.scaled(start)

    def slope(x: Floats) -> Floats:
        return goal.sign * way.slopes(x, [goal.figure])[goal.figure]

    def slsqp(
        cost: Callable[[Floats], float],
        slope: Callable[[Floats], Floats],
        x: Floats,
        limits: list[Any],
    ) -> bool:
        """Whether it ended before its limit of iterations."""
        steps_back = 0

        def counted(work: Callable[[Floats], Any], count: int) -> Callable[[Floats], Any]:
            def call(x: Floats) -> Any:
                nonlocal steps_back
                steps_back += count  # a step that is kept asks for one cost and one slope
                if steps_back > _MOST_STEPS_BACK + len(x):
                    raise _Stalled
                return work(x)

            return call

        with warnings.catch_warnings(), suppress(_Stalled):
            warnings.filterwarnings("ignore", "Values in x were outside bounds")
            found = minimize(
                counted(cost, 1), x, jac=counted(slope, -1), method="SLSQP",
                bounds=[(0, top) for top in way.top], constraints=way.order() + limits,
                options={"maxiter": max_iterations, "ftol": _TOLERANCE},
            )  # fmt: skip
            return found.status != _OUT_OF_ITERATIONS
        return True

    origin = way.figures(first)[goal.figure]
    scale = float(np.linalg.norm(slope(first))) + 1e-4 * abs(origin) or 1.0
    # It stops within its tolerance of a limit, on either side; so it aims a little inside.
    inside = {
        "fun": lambda x: -way.excess(x) - 2 * _TOLERANCE,
        "jac": lambda x: -way.excess_slopes(x),
    }

    def descend(x: Floats) -> bool:
        return slsqp(
            lambda x: goal.sign * (way.figures(x)[goal.figure] - origin) / scale,
            lambda x: slope(x) / scale,
            x,
            [{"type": "ineq", **inside}] if goal.limits else [],
        )

    is_settled = descend(first)
    if goal.limits and goal.shortfall(way.best().figures) > 0:
        # It gives up where the limits' tangents leave no room. Come as near as can be, and go on.
        near = way.scaled(way.best().point)
        weight = 1 / max(float(np.linalg.norm(np.maximum(way.excess(near), 0))), 1e-3) ** 2

        def broken(x: Floats) -> Floats:
            return np.maximum(way.excess(x) + 1e-3, 0)

        slsqp(
            lambda x: weight * float(broken(x) @ broken(x)),
            lambda x: 2 * weight * broken(x) @ way.excess_slopes(x),
            near,
            [],
        )
        if goal.shortfall(way.best().figures) == 0:
            is_settled = descend(way.scaled(way.best().point))
    for _ in range(_MOST_WAKINGS):
        before = way.best()
        if (woken := way.woken()) is None:
            break
        is_settled &= descend(woken)
        if is_same(way.best().figures, before.figures):
            break
    return Descent(way.best(), is_settled)


def without_derivatives(trials: Trials, goal: Goal, start: Point, max_iterations: int) -> Descent:
    way = ScaledObjective(trials, goal)
    first, most = way.scaled(start), max(max_iterations, 10) * (1 + len(start))
    origin = way.figures(first)[goal.figure]
    # Older COBYLA takes no bounds, and steps outside them. There the figures are those at the edge.
    limits = [lambda x: np.append(x, way.top - x), *(own["fun"] for own in way.order())]
    limits += [lambda x: -way.excess(x) - _LAST_RADIUS / 10] if goal.limits else []
    failures: list[BaseException] = []

    def guarded(work: Callable[[Floats], Any], stand_in: Any) -> Callable[[Floats], Any]:
        """An exception may not pass through the Fortran of older SciPy."""

        def call(x: Floats) -> Any:
            try:
                return stand_in if failures else work(x)
            except BaseException as error:
                failures.append(error)
                return stand_in

        return call

    found = minimize(
        guarded(
            lambda x: goal.sign * (way.figures(x)[goal.figure] - origin) / (abs(origin) or 1.0), 0.0
        ),
        first,
        method="COBYLA",
        constraints=[{"type": "ineq", "fun": guarded(own, own(first))} for own in limits],
        tol=_LAST_RADIUS,
        options={"maxiter": most, "rhobeg": _FIRST_RADIUS},
    )
    if failures:
        raise failures[0]
    return Descent(way.best(), found.nfev < most)
