"""One local search from one start, with SciPy's constrained optimisers.

With gradients: sequential least-squares quadratic programming, SLSQP (Kraft 1988, DFVLR-FB 88-28).
Without: constrained optimisation by linear approximations, COBYLA (Powell 1994).
"""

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
# A line search seldom backtracks, except towards an unreachable limit, where it never stops.
_MAX_BACKTRACKS = 20
_PROBES, _MAX_RESTARTS = 9, 3


class _Stalled(Exception):
    pass


@dataclass(frozen=True)
class Descent:
    best: Trial  # of the smooth tariffs that it visited
    converged: bool


class ScaledObjective:
    """The tariffs that one search has visited, as functions of the scaled variables."""

    def __init__(self, trials: Trials, goal: Goal) -> None:
        self._trials, self._space, self._goal = trials, trials.space, goal
        self._visited: dict[Point, Figures] = {}
        self.high = self.scaled(tuple(self._space.high))

    def scaled(self, point: Point) -> Floats:
        return (np.array(point) - self._space.low) / self._space.span

    def figures(self, x: Floats) -> Figures:
        point = self._point(x)
        if point not in self._visited:
            self._visited[point] = self._trials.figures([point], is_smooth=True)[0]
        return self._visited[point]

    def slopes(self, x: Floats, names: list[str]) -> dict[str, Floats]:
        self.figures(x)
        return self._trials.slopes(self._point(x), names)

    def excess(self, x: Floats) -> Floats:
        return np.array([limit.excess(self.figures(x)) for limit in self._goal.limits])

    def excess_slopes(self, x: Floats) -> Floats:
        limits = self._goal.limits
        slopes = self.slopes(x, list(dict.fromkeys(limit.figure for limit in limits)))
        return np.array([limit.slope * slopes[limit.figure] for limit in limits])

    def order_constraints(self) -> list[dict[str, Any]]:
        space = self._space
        rows = np.zeros((len(space.order), len(space.span)))
        for row, (lower, upper) in zip(rows, space.order):
            row[[lower, upper]] = np.array([-1, 1]) / space.span[upper]
        gaps = {
            "fun": lambda x: rows @ (space.low + x * space.span),
            "jac": lambda _: rows * space.span,
        }
        return [{"type": "ineq", **gaps}] if len(rows) else []

    def restart_from_flat_region(self) -> Floats | None:
        """The best point, with each variable of zero gradient moved to where it has an effect.

        A cap above every toll, or a floor below them all, has no slope to follow.
        """
        best = self.best()
        here, moved = self.scaled(best.point), self.scaled(best.point)
        slope = self.slopes(here, [self._goal.figure])[self._goal.figure]
        for position in np.flatnonzero((slope == 0) & (self.high > 0)):
            for value in sorted(np.linspace(0, 1, _PROBES), key=lambda x: abs(x - here[position])):
                probe = np.where(np.arange(len(here)) == position, value, here)
                if not is_same(self.figures(probe), best.figures):
                    moved[position] = value
                    break
        return None if (moved == here).all() else moved

    def best(self) -> Trial:
        point = min(self._visited, key=lambda point: self._goal.rank(self._visited[point]))
        return Trial(point, self._visited[point])

    def _point(self, x: Floats) -> Point:
        return self._space.ordered(self._space.low + np.nan_to_num(x) * self._space.span)


def slsqp_descent(trials: Trials, goal: Goal, start: Point, max_iterations: int) -> Descent:
    objective = ScaledObjective(trials, goal)
    x_start = objective.scaled(start)

    def slope(x: Floats) -> Floats:
        return goal.sign * objective.slopes(x, [goal.figure])[goal.figure]

    def slsqp(
        cost: Callable[[Floats], float],
        slope: Callable[[Floats], Floats],
        x: Floats,
        limits: list[Any],
    ) -> bool:
        """Whether it ended before its limit of iterations."""
        backtracks = 0

        def counted(function: Callable[[Floats], Any], count: int) -> Callable[[Floats], Any]:
            def call(x: Floats) -> Any:
                nonlocal backtracks
                backtracks += count  # an accepted step asks for one cost and one slope
                if backtracks > _MAX_BACKTRACKS + len(x):
                    raise _Stalled
                return function(x)

            return call

        with warnings.catch_warnings(), suppress(_Stalled):
            warnings.filterwarnings("ignore", "Values in x were outside bounds")
            outcome = minimize(
                counted(cost, 1), x, jac=counted(slope, -1), method="SLSQP",
                bounds=[(0, high) for high in objective.high],
                constraints=objective.order_constraints() + limits,
                options={"maxiter": max_iterations, "ftol": _TOLERANCE},
            )  # fmt: skip
            return outcome.status != _OUT_OF_ITERATIONS
        return True

    start_value = objective.figures(x_start)[goal.figure]
    scale = float(np.linalg.norm(slope(x_start))) + 1e-4 * abs(start_value) or 1.0
    # SLSQP stops within its tolerance of a limit, on either side, so aim a little inside.
    inside = {
        "fun": lambda x: -objective.excess(x) - 2 * _TOLERANCE,
        "jac": lambda x: -objective.excess_slopes(x),
    }

    def descend(x: Floats) -> bool:
        return slsqp(
            lambda x: goal.sign * (objective.figures(x)[goal.figure] - start_value) / scale,
            lambda x: slope(x) / scale,
            x,
            [{"type": "ineq", **inside}] if goal.limits else [],
        )

    converged = descend(x_start)
    if goal.limits and goal.shortfall(objective.best().figures) > 0:
        # SLSQP stops where the linearised limits are infeasible. Minimise the violation first.
        closest = objective.scaled(objective.best().point)
        weight = 1 / max(float(np.linalg.norm(np.maximum(objective.excess(closest), 0))), 1e-3) ** 2

        def violation(x: Floats) -> Floats:
            return np.maximum(objective.excess(x) + 1e-3, 0)

        slsqp(
            lambda x: weight * float(violation(x) @ violation(x)),
            lambda x: 2 * weight * violation(x) @ objective.excess_slopes(x),
            closest,
            [],
        )
        if goal.shortfall(objective.best().figures) == 0:
            converged = descend(objective.scaled(objective.best().point))
    for _ in range(_MAX_RESTARTS):
        before = objective.best()
        if (restart := objective.restart_from_flat_region()) is None:
            break
        converged &= descend(restart)
        if is_same(objective.best().figures, before.figures):
            break
    return Descent(objective.best(), converged)


def cobyla_descent(trials: Trials, goal: Goal, start: Point, max_iterations: int) -> Descent:
    objective = ScaledObjective(trials, goal)
    x_start, max_solves = objective.scaled(start), max(max_iterations, 10) * (1 + len(start))
    start_value = objective.figures(x_start)[goal.figure]
    # Older COBYLA takes no bounds, and steps outside them. There the figures are those at the edge.
    limits = [lambda x: np.append(x, objective.high - x)]
    limits += [constraint["fun"] for constraint in objective.order_constraints()]
    limits += [lambda x: -objective.excess(x) - _LAST_RADIUS / 10] if goal.limits else []
    failures: list[BaseException] = []

    def guarded(function: Callable[[Floats], Any], fallback: Any) -> Callable[[Floats], Any]:
        """An exception may not pass through the Fortran of older SciPy."""

        def call(x: Floats) -> Any:
            try:
                return fallback if failures else function(x)
            except BaseException as error:
                failures.append(error)
                return fallback

        return call

    scale = goal.sign * (abs(start_value) or 1.0)
    outcome = minimize(
        guarded(lambda x: (objective.figures(x)[goal.figure] - start_value) / scale, 0.0),
        x_start,
        method="COBYLA",
        constraints=[{"type": "ineq", "fun": guarded(limit, limit(x_start))} for limit in limits],
        tol=_LAST_RADIUS,
        options={"maxiter": max_solves, "rhobeg": _FIRST_RADIUS},
    )
    if failures:
        raise failures[0]
    return Descent(objective.best(), outcome.nfev < max_solves)
