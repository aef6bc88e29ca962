"""One local search from one start, with SciPy's optimisers.

With gradients: sequential least-squares quadratic programming, SLSQP (Kraft 1988). Its work grows
with the cube of the variables, so many of them go to L-BFGS-B (Byrd, Lu, Nocedal and Zhu 1995)
on an augmented Lagrangian (Hestenes 1969). Without gradients: COBYLA (Powell 1994).
"""

from __future__ import annotations

import warnings
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.optimize import minimize

from ..base.arrays import Floats
from .goals import is_clearly_better, is_same
from .objective import ScaledObjective
from .trials import Trial

_TOLERANCE = 1e-6  # of the scaled objective and limits
_FIRST_RADIUS, _LAST_RADIUS = 0.25, 1e-3
_SLSQP_OUT_OF_ITERATIONS, _LBFGS_OUT_OF_ITERATIONS = 9, 1
# A line search seldom backtracks, except at a kink or towards an unreachable limit.
_MAX_BACKTRACKS = 20
_MAX_RESTARTS = 3
_COMPASS_STEPS, _MAX_COMPASS_MOVES = (1e-2, 1e-3, 1e-4), 9
_MAX_SLSQP_VARIABLES = 60
_LBFGS_OPTIONS = {"gtol": 0, "maxls": 10, "maxcor": 30}
_MAX_MULTIPLIER_UPDATES, _FIRST_PENALTY, _PENALTY_MARGIN = 8, 10.0, 1e-4


class _Stalled(Exception):
    pass


@dataclass(frozen=True)
class Descent:
    best: Trial  # of the smooth tariffs that it visited
    converged: bool


def gradient_descent(objective: ScaledObjective, max_iterations: int) -> Descent:
    is_large = len(objective.start) > _MAX_SLSQP_VARIABLES
    descend = _augmented_lagrangian if is_large else _constrained_slsqp
    converged = descend(objective, objective.start, max_iterations)
    for _ in range(_MAX_RESTARTS):
        before = objective.best()
        if (restart := objective.restart_from_flat_region()) is None:
            break
        converged &= descend(objective, restart, max_iterations)
        if is_same(objective.best().figures, before.figures):
            break
    return Descent(objective.best(), converged)


def compass_search(objective: ScaledObjective) -> Trial:
    """Try ever shorter moves of one variable, to reach a kink or a cliff that SLSQP stops near."""
    objective.figures(objective.start)
    for step in _COMPASS_STEPS:
        for position in np.flatnonzero(objective.high > 0):
            for move in (step, -step):
                for _ in range(_MAX_COMPASS_MOVES):
                    before = objective.best()
                    x = objective.scaled(before.point)
                    x[position] += move
                    if not is_clearly_better(objective.goal, objective.figures(x), before.figures):
                        break
    return objective.best()


def cobyla_descent(objective: ScaledObjective, max_iterations: int) -> Descent:
    goal, start = objective.goal, objective.start
    max_solves = max(max_iterations, 10) * (1 + len(start))
    start_value = objective.figures(start)[goal.figure]
    # Older COBYLA takes no bounds, and steps outside them. There the figures are those at the edge.
    limits = [lambda x: np.append(x, objective.high - x)]
    limits += [objective.order_gaps] if objective.order_rows.shape[0] else []
    limits += [lambda x: -objective.excess(x) - _LAST_RADIUS / 10] if goal.limits else []
    failures: list[BaseException] = []

    def guarded(function: Callable[[Floats], Any], fallback: Any) -> Callable[[Floats], Any]:
        """Hold back exceptions, which may not pass through the Fortran of older SciPy."""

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
        start,
        method="COBYLA",
        constraints=[{"type": "ineq", "fun": guarded(limit, limit(start))} for limit in limits],
        tol=_LAST_RADIUS,
        options={"maxiter": max_solves, "rhobeg": _FIRST_RADIUS},
    )
    if failures:
        raise failures[0]
    return Descent(objective.best(), outcome.nfev < max_solves)


def _constrained_slsqp(objective: ScaledObjective, start: Floats, max_iterations: int) -> bool:
    """Descend by SLSQP, and tell whether it ended before its limit of iterations."""
    goal = objective.goal
    # SLSQP stops within its tolerance of a limit, on either side, so aim a little inside.
    inside = {
        "type": "ineq",
        "fun": lambda x: -objective.excess(x) - 2 * _TOLERANCE,
        "jac": lambda x: -objective.excess_gradients(x),
    }

    def descend(x: Floats) -> bool:
        limits = [inside] if goal.limits else []
        return _slsqp(objective, *objective.cost_from(x), x, limits, max_iterations)

    def violation(x: Floats) -> Floats:
        return np.maximum(objective.excess(x) + 1e-3, 0)

    converged = descend(start)
    if goal.limits and goal.shortfall(objective.best().figures) > 0:
        # SLSQP stops where the linearised limits are infeasible. Minimise the violation first.
        closest = objective.scaled(objective.best().point)
        weight = 1 / max(float(np.linalg.norm(np.maximum(objective.excess(closest), 0))), 1e-3) ** 2
        _slsqp(
            objective,
            lambda x: weight * float(violation(x) @ violation(x)),
            lambda x: 2 * weight * violation(x) @ objective.excess_gradients(x),
            closest,
            [],
            max_iterations,
        )
        if goal.shortfall(objective.best().figures) == 0:
            converged = descend(objective.scaled(objective.best().point))
    return converged


def _slsqp(
    objective: ScaledObjective,
    cost: Callable[[Floats], float],
    gradient: Callable[[Floats], Floats],
    start: Floats,
    limits: list[Any],
    max_iterations: int,
) -> bool:
    backtracks, rows = 0, objective.order_rows.toarray()
    order = {"type": "ineq", "fun": objective.order_gaps, "jac": lambda _: rows}
    constraints = [order, *limits] if len(rows) else limits

    def counted(function: Callable[[Floats], Any], count: int) -> Callable[[Floats], Any]:
        def call(x: Floats) -> Any:
            nonlocal backtracks
            backtracks += count  # an accepted step asks for one cost and one gradient
            if backtracks > _MAX_BACKTRACKS + len(x):
                raise _Stalled
            return function(x)

        return call

    with warnings.catch_warnings(), suppress(_Stalled):
        warnings.filterwarnings("ignore", "Values in x were outside bounds")
        outcome = minimize(
            counted(cost, 1), start, jac=counted(gradient, -1), method="SLSQP",
            bounds=[(0, high) for high in objective.high], constraints=constraints,
            options={"maxiter": max_iterations, "ftol": _TOLERANCE},
        )  # fmt: skip
        return outcome.status != _SLSQP_OUT_OF_ITERATIONS
    return True


def _augmented_lagrangian(objective: ScaledObjective, x: Floats, max_iterations: int) -> bool:
    """Descend by L-BFGS-B, and tell whether its last round ended before the limit of iterations."""
    cost, cost_gradient = objective.cost_from(x)
    count = len(objective.goal.limits)

    def excess(x: Floats) -> Floats:
        return np.append(objective.excess(x) + _PENALTY_MARGIN, -objective.order_gaps(x))

    def lagrangian(x: Floats) -> tuple[float, Floats]:
        prices = np.maximum(multipliers + penalty * excess(x), 0)
        gradient = cost_gradient(x) - objective.order_rows.T @ prices[count:]
        if prices[:count].any():
            gradient = gradient + prices[:count] @ objective.excess_gradients(x)
        return cost(x) + (prices @ prices - multipliers @ multipliers) / (2 * penalty), gradient

    multipliers, penalty, last_error = 0 * excess(x), _FIRST_PENALTY, np.inf
    for _ in range(_MAX_MULTIPLIER_UPDATES):
        outcome = minimize(
            lagrangian, x, jac=True, method="L-BFGS-B",
            bounds=[(0, high) for high in objective.high],
            options={"maxiter": max_iterations, "ftol": _TOLERANCE, **_LBFGS_OPTIONS},
        )  # fmt: skip
        x = outcome.x
        # 0 where every limit is met, and those with a multiplier are met exactly.
        error = np.abs(np.maximum(excess(x), -multipliers / penalty)).max(initial=0)
        if error <= _PENALTY_MARGIN:
            break
        multipliers = np.maximum(multipliers + penalty * excess(x), 0)
        penalty, last_error = penalty * (10 if error > last_error / 4 else 1), error
    return outcome.status != _LBFGS_OUT_OF_ITERATIONS
