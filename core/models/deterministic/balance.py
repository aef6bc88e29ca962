"""Balances the routes in hand in one slot, with its trips held.

Newton's method on Beckmann's objective. Each quadratic problem is over a box, and is solved by
projected gradient with momentum (Beck and Teboulle 2009) and restarts (O'Donoghue and Candès 2015).
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...base.arrays import Floats, dot
from ...network.delay import Delay
from .flows import SlotFlows
from .shifts import Box, Shifts

_MOST_NEWTON_STEPS, _MOST_GRADIENT_STEPS, _MOST_LINE_STEPS = 6, 240, 40
_CHECK_EVERY, _CONJUGATE_EVERY, _MOST_RESTARTS = 5, 40, 5
# A quadratic problem is solved until this share of its excess cost is left.
_NEWTON_ACCURACY = 0.03
# A line search ends where this share of the slope is left.
_LINE_ACCURACY = 0.1


@dataclass(frozen=True)
class SlotDelay:
    """The delay curves of one slot."""

    delay: Delay

    @classmethod
    def by_slot(cls, delay: Delay) -> list[SlotDelay]:
        capacities = delay.capacity_pcu.T[:, :, None].copy()
        return [cls(Delay(delay.free_time_min, pcu, delay.curves)) for pcu in capacities]

    def time_min(self, pcu: Floats) -> Floats:
        return self.delay.time_min(pcu[:, None])[:, 0]

    def slope(self, pcu: Floats) -> Floats:
        return self.delay.slope(pcu[:, None])[:, 0]

    def rise(self, pcu: Floats, time_min: Floats, pcu_step: Floats, length: float) -> float:
        """Return how much steeper Beckmann's objective is after this length of a step."""
        return dot(self.time_min(pcu + length * pcu_step) - time_min, pcu_step)


def balanced(
    flows: SlotFlows, pcu: Floats, delay: SlotDelay, pce: Floats, enough_min: float
) -> tuple[SlotFlows, Floats, float]:
    """Shift flow until the excess cost of dearer paths is about `enough_min` PCU minutes.

    Returns the new flows, their link loads, and the excess cost at first.
    """
    flows = flows.with_busiest_as_main()
    if not len(flows.alternative_cell):
        return flows, pcu, 0.0
    shifts = Shifts.of(flows, pce)
    box, move = Box.of(shifts, flows), np.zeros(len(shifts))
    time_min, least_slope, first_excess_cost = delay.time_min(pcu), np.zeros(1), 0.0
    for count in range(_MOST_NEWTON_STEPS):
        excess_min = shifts.links @ time_min + shifts.fixed_min
        low, high = box.low - move, box.high - move
        excess_cost = excess_cost_min(excess_min, low, high)
        first_excess_cost = first_excess_cost or excess_cost
        if excess_cost <= (enough_min if count else 0):
            break
        slope = np.maximum(delay.slope(pcu), least_slope)
        tolerance_min = min(max(enough_min / 2, _NEWTON_ACCURACY * excess_cost), excess_cost / 2)
        step = best_move(shifts, excess_min, slope, low, high, tolerance_min)
        pcu_step = shifts.links.T @ step
        length = line_search(dot(excess_min, step), partial(delay.rise, pcu, time_min, pcu_step))
        least_slope = np.zeros(1)
        if length < 1:  # where a curve steepens, its chord is a better guide than its tangent
            rise_min = delay.time_min(pcu + pcu_step) - time_min
            least_slope = rise_min / np.where(pcu_step, pcu_step, 1)
        move = np.clip(move + length * step, box.low, box.high)
        if length == 1:  # so that rounding leaves nothing on a path that is given up
            move = np.where(step == low, box.low, np.where(step == high, box.high, move))
        pcu = pcu + length * pcu_step
        time_min = delay.time_min(pcu)
    vehicles = flows.vehicles + box.path_change(flows, move)
    return flows.with_vehicles(vehicles), pcu, first_excess_cost


def best_move(
    shifts: Shifts, excess_min: Floats, slope: Floats, low: Floats, high: Floats, enough_min: float
) -> Floats:
    """Find the move between `low` and `high` that costs least if link times rise by `slope`.

    `excess_min` is what each shift's move costs now.
    """
    links, transposed, sizes = shifts.links, shifts.links.T, shifts.links.copy()
    sizes.data = np.abs(sizes.data)
    # By the Cauchy-Schwarz inequality these steps are safe whatever the weights.
    weight = np.sqrt(high - low)
    stride = weight / np.maximum(sizes @ (slope * (sizes.T @ weight)), 1e-12 * weight + 1e-300)
    move, ahead, momentum = np.zeros(len(low)), np.zeros(len(low)), 0
    gradient = excess_min

    def curvature(move: Floats) -> Floats:
        return links @ (slope * (transposed @ move))

    for count in range(1, _MOST_GRADIENT_STEPS):
        earlier, move = move, np.minimum(np.maximum(ahead - stride * gradient, low), high)
        change = move - earlier
        momentum = momentum + 1 if dot(gradient, change) < 0 else 0
        ahead = move + momentum / (momentum + 3) * change
        gradient = curvature(ahead) + excess_min
        is_due = count % _CHECK_EVERY == 0
        if is_due and excess_cost_min(gradient, low - move, high - move) <= enough_min:
            break
        if count % _CONJUGATE_EVERY == 0:
            move = ahead = _within_face(curvature, stride, excess_min, move, low, high)
            gradient, momentum = curvature(move) + excess_min, 0
            if excess_cost_min(gradient, low - move, high - move) <= enough_min:
                break
    return move


def _within_face(
    curvature: Callable[[Floats], Floats],
    stride: Floats,
    excess_min: Floats,
    move: Floats,
    low: Floats,
    high: Floats,
) -> Floats:
    """Run conjugate gradients on the shifts that are at neither limit (Polyak 1969).

    They cross the long flat valleys that lie between steep links and nearly constant ones.
    """
    gradient, restarts = curvature(move) + excess_min, 0
    stride, direction, size = stride * ((low < move) & (move < high)), np.zeros(len(move)), np.inf
    for _ in range(_CONJUGATE_EVERY):
        earlier_size, size = size, dot(gradient, stride * gradient)
        if size <= 0 or restarts > _MOST_RESTARTS:
            break
        direction = size / earlier_size * direction - stride * gradient
        image, moving = curvature(direction), np.flatnonzero(direction)
        limit = np.where(direction < 0, low, high)[moving]
        with np.errstate(over="ignore"):
            room = (limit - move[moving]) / direction[moving]
        bend, descent, first = dot(direction, image), -dot(direction, gradient), room.argmin()
        if descent <= 0:
            break
        is_stopped = bend * room[first] <= descent
        length = room[first] if is_stopped else descent / bend
        move, gradient = np.clip(move + length * direction, low, high), gradient + length * image
        if is_stopped:
            move[moving[first]], stride[moving[first]] = limit[first], 0.0
            size, restarts = np.inf, restarts + 1
    return move


def line_search(first_slope: float, rise: Callable[[float], float]) -> float:
    """Find the best length up to 1 of a step on a convex function, by the Illinois method.

    `rise` gives the slope at a length less `first_slope`, which keeps small slopes exact.
    """
    if first_slope >= 0:
        return 0.0
    low, low_slope, high, high_slope, side = 0.0, first_slope, 1.0, first_slope + rise(1.0), 0
    if high_slope <= -_LINE_ACCURACY * first_slope:
        return 1.0
    for _ in range(_MOST_LINE_STEPS):
        share = min(max(low_slope / (low_slope - high_slope), 0.05), 0.95)
        length = low + share * (high - low)
        slope = first_slope + rise(length)
        if abs(slope) <= -_LINE_ACCURACY * first_slope:
            return length
        if slope < 0:
            low, low_slope, high_slope, side = length, slope, high_slope / (1 + (side < 0)), -1
        else:
            high, high_slope, low_slope, side = length, slope, low_slope / (1 + (side > 0)), 1
    return low


def excess_cost_min(excess_min: Floats, low: Floats, high: Floats) -> float:
    """Sum the PCU minutes saved, at fixed times, by moving every shift to its cheaper limit."""
    return -dot(excess_min, np.where(excess_min > 0, low, high))
