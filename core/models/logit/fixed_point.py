"""Solves `x = y(x)`: the link flows that reproduce themselves when loaded at their own times.

The solution minimises the objective of Sheffi and Powell (1982), whose gradient is `t'(x) (x - y)`.
In the inner product weighted by `t'(x)` that gradient is `x - y`, and the Hessian is the identity
plus a positive part, which suits L-BFGS (Nocedal, 1980). SciPy's has no such inner product.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, dot
from ...network.delay import Delay

_MEMORY = 30
_SUFFICIENT_FALL = 1e-4
# Changes of the objective below this share of it are rounding, and cannot judge a step.
_NOISE = 1e-12
_SMALLEST_STEP = 1e-6

# From link times to the loaded flows in PCU, and the trips' expected least cost in PCU minutes.
Load = Callable[[Floats], tuple[Floats, float]]


@dataclass(frozen=True)
class Point:
    flow_pcu: Floats
    residual: Floats  # x - y
    objective: float
    noise: float
    gap: float


@dataclass(frozen=True)
class Start:
    """Where an earlier solve ended, and what its steps showed of the curvature."""

    flow_pcu: Floats
    steps: tuple[tuple[Floats, Floats], ...]


def solve_fixed_point(
    load: Load,
    delay: Delay,
    start: Start | None,
    *,
    gap: float,
    max_iterations: int,
    report: Callable[[int, float], None],
) -> tuple[Point, int, Start]:
    """Iterate to `gap`. Return the best point, the loadings that it took, and a warm start."""

    def evaluate(flow_pcu: Floats) -> Point:
        time_min = delay.time_min(flow_pcu)
        loaded_pcu, cost = load(time_min)
        # Where the curve is flat between the two, the loaded flow is the answer at once.
        flow_pcu = np.where(delay.time_min(loaded_pcu) == time_min, loaded_pcu, flow_pcu)
        residual = flow_pcu - loaded_pcu
        link_term = float((flow_pcu * time_min - delay.integral(flow_pcu)).sum())
        relative_gap = float(np.abs(residual).sum() / max(loaded_pcu.sum(), 1e-300))
        noise = _NOISE * (link_term + abs(cost))
        return Point(flow_pcu, residual, link_term - cost, noise, relative_gap)

    start = start or Start(load(delay.time_min(np.zeros_like(delay.capacity_pcu)))[0], ())
    best = point = evaluate(start.flow_pcu)
    iterations, step = 1, 1.0
    report(iterations, best.gap)
    history = deque(start.steps, maxlen=_MEMORY)
    while best.gap > gap and iterations < max_iterations:
        if step == 1.0:
            weight = delay.slope(point.flow_pcu)
            direction = _direction(point.residual, weight, history)
            descent = dot(weight * point.residual, direction)
        # Never straight to zero: there the weight vanishes and the link could not recover.
        trial = evaluate(np.maximum(point.flow_pcu + step * direction, 0.01 * point.flow_pcu))
        iterations += 1
        best = min(best, trial, key=lambda candidate: candidate.gap)
        report(iterations, best.gap)
        rise = trial.objective - point.objective
        if rise <= _SUFFICIENT_FALL * step * descent + point.noise:
            history.append((trial.flow_pcu - point.flow_pcu, trial.residual - point.residual))
            point, step = trial, 1.0
        elif step < _SMALLEST_STEP:
            history.clear()
            step = 1.0
        else:
            # The least point of the parabola through both ends, within safe bounds.
            step *= float(np.clip(-step * descent / (2 * (rise - step * descent)), 0.1, 0.5))
    return best, iterations, Start(best.flow_pcu, tuple(history))


def _direction(residual: Floats, weight: Floats, history: deque[tuple[Floats, Floats]]) -> Floats:
    """Run the two-loop recursion over the past steps that curve upwards under these weights."""
    direction, used, scale = -residual, [], None
    for move, change in reversed(history):
        weighted_move, weighted_change = weight * move, weight * change
        curvature = dot(weighted_move, change)
        if curvature > 0:
            amount = dot(weighted_move, direction) / curvature
            direction = direction - amount * change
            used.append((move, weighted_change / curvature, amount))
            scale = scale or curvature / dot(weighted_change, change)
    direction = direction * min(scale or 0.5, 1.0)
    for move, scaled_change, amount in reversed(used):
        direction += (amount - dot(scaled_change, direction)) * move
    return direction
