"""How an equilibrium answers a small change of costs, on the paths that it uses.

This is the sensitivity analysis of Tobin and Friesz (1988), by conjugate gradients. The system is
symmetric, and so its own adjoint. It is one-sided where a path is about to be used or dropped.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ...base.arrays import Floats, dot
from ...base.progress import Monitor
from .choice import TripChoice
from .flows import SlotFlows
from .shifts import Shifts

_MOST_ROUTE_STEPS, _MOST_CHOICE_STEPS = 2000, 100


class RouteResponse:
    """The response of one slot's routes to a change of costs, with its trips held.

    Paths that tie leave their split open, so they are given a logit of scale `softness_min`.
    """

    def __init__(
        self, flows: SlotFlows, slope: Floats, pce: Floats, softness_min: float, accuracy: float
    ) -> None:
        self.flows, self.slope, self.pce, self._accuracy = flows, slope, pce, accuracy
        shifts = self._shifts = Shifts.of(flows, pce)
        alternative = flows.vehicles[flows.cell_count :]
        main = flows.vehicles[flows.alternative_cell]
        mobile = alternative * main / np.maximum(alternative + main, 1e-300)
        mobile_pcu = np.maximum(shifts.sums(mobile * shifts.pce), 1e-100)
        self._member_vehicles = mobile / mobile_pcu[shifts.shift]  # in a move of 1 PCU
        self._stiffness, squares = softness_min / mobile_pcu, shifts.links.copy()
        squares.data **= 2
        self._diagonal = squares @ slope + self._stiffness
        self._transposed = shifts.links.T

    def shift_min(self, path_min: Floats) -> Floats:
        """Work out what these changes in the paths' costs do to each shift's."""
        flows, shifts = self.flows, self._shifts
        difference = path_min[flows.cell_count :] - path_min[flows.alternative_cell]
        return shifts.sums(shifts.sign * shifts.pce * self._member_vehicles * difference)

    def settle(self, time_min: Floats, shift_min: Floats | float = 0.0) -> tuple[Floats, Floats]:
        """Find the moves that these changes of cost bring about, and the change in link times."""
        links, transposed, slope = self._shifts.links, self._transposed, self.slope
        move, _ = conjugate_gradients(
            lambda move, _: links @ (slope * (transposed @ move)) + self._stiffness * move,
            lambda residual: residual / self._diagonal,
            -(links @ time_min + shift_min),
            1.0,
            self._accuracy,
            _MOST_ROUTE_STEPS,
        )
        return move, time_min + slope * (transposed @ move)

    def path_change(self, move: Floats) -> Floats:
        return self._shifts.path_change(
            self.flows, self._member_vehicles * move[self._shifts.shift]
        )

    def delay_min(self, trip_change: Floats) -> Floats:
        """Find the change in link times from more trips, before any changes its route."""
        return self.slope * self.flows.link_pcu(self.flows.spread(trip_change), self.pce)

    def cell_min(self, time_min: Floats) -> Floats:
        """Work out what a change in link times does to the cells' mean costs."""
        return self.flows.mean(self.flows.routes.sums(time_min).take(self.flows.route))


def trip_response(
    choice: TripChoice,
    slots: Sequence[RouteResponse],
    change_min: Floats,
    accuracy: float,
    monitor: Monitor,
) -> tuple[Floats, Floats]:
    """Find how the trips `[slot, class, kind, od]` answer `change_min`, and the whole change in
    their costs, once the roads have settled.
    """
    trips = np.array([slot.flows.trips for slot in slots])

    def congestion_min(job: tuple[RouteResponse, Floats]) -> Floats:
        slot, trip_change = job
        return slot.cell_min(slot.settle(slot.delay_min(trip_change))[1])

    trip_change, saving_min = conjugate_gradients(
        lambda change, cause_min: cause_min + monitor.map(congestion_min, list(zip(slots, change))),
        lambda residual_min: -choice.response(trips, residual_min),
        -change_min,
        choice.case.pce[:, None, None],
        accuracy,
        _MOST_CHOICE_STEPS,
    )
    return trip_change, -saving_min


def conjugate_gradients(
    product: Callable[[Floats, Floats], Floats],
    precondition: Callable[[Floats], Floats],
    right_side: Floats,
    weight: Floats | float,
    accuracy: float,
    most_steps: int,
) -> tuple[Floats, Floats]:
    """Solve a symmetric system, and return its *source* too: what `precondition` turns into it.

    `product` is given a direction and its source, because a choice's Hessian is known only
    through its inverse. That is why SciPy's method would not do.
    """
    solution, solution_source = np.zeros((2, *right_side.shape))
    residual = right_side
    source, direction = residual, precondition(residual)
    size = dot(direction, weight * residual)
    goal = accuracy**2 * size
    for _ in range(most_steps):
        if size <= goal:
            break
        image = product(direction, source)
        if (curvature := dot(direction, weight * image)) <= 0:
            break
        solution += size / curvature * direction
        solution_source += size / curvature * source
        residual = residual - size / curvature * image
        step, earlier_size = precondition(residual), size
        size = dot(step, weight * residual)
        direction = step + size / earlier_size * direction
        source = residual + size / earlier_size * source
    return solution, solution_source
