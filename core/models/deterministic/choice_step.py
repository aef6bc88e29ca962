"""Moves trips between slots and kinds, towards what their costs call for.

The step is that of Evans (1976), who holds the link times. Where those are so steep that it makes
little headway, Newton's step allows for them and for the routes' response.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, dot
from ...base.progress import Monitor
from .balance import SlotDelay, best_move, excess_cost_min, line_search
from .choice import TripChoice
from .flows import SlotFlows
from .response import RouteResponse, trip_response
from .shifts import Box, Shifts

# Newton's step need not be exact. These are the shares of each part's error that may remain.
_CHOICE_ACCURACY, _ROUTE_ACCURACY, _REROUTED = 0.03, 1e-3, 0.01
_SOFTNESS_MIN = 1e-4


@dataclass(frozen=True)
class _Direction:
    """The direction of a step in one slot."""

    vehicles: Floats  # [path]: the change
    pcu: Floats  # [link]
    route_slope: float = 0.0  # the objective's slope from the changes of route alone


class ChoiceStep:
    """A step of the trips between slots and kinds, from one state of all the slots."""

    def __init__(
        self,
        choice: TripChoice,
        delays: Sequence[SlotDelay],
        flows: Sequence[SlotFlows],
        pcu: Sequence[Floats],
        monitor: Monitor,
    ) -> None:
        self._choice, self._delays, self._flows, self._pcu = choice, delays, flows, pcu
        self._monitor, self._slots, self._pce = monitor, range(len(flows)), choice.case.pce
        self._time_min = [delay.time_min(load) for delay, load in zip(delays, pcu)]

        def mean_min(slot: int) -> Floats:
            return flows[slot].mean(flows[slot].cost_min(self._time_min[slot]))

        self._cost_min = np.array(monitor.map(mean_min, self._slots))
        self._trips = np.array([slot_flows.trips for slot_flows in flows])
        self._chosen = choice.trips(self._cost_min)
        self.misplaced = misplaced_share(self._trips, self._chosen)

    def take(self, by_newton: bool) -> tuple[list[SlotFlows], list[Floats]]:
        """Take the step, and return the new flows and their loads on the links."""
        excess_min, length = self._choice.excess_min(self._trips, self._chosen), 0.0
        if by_newton:
            change = self._newton_trips(excess_min) - self._trips
            directions = self._monitor.map(lambda s: self._rerouted(s, change[s]), self._slots)
            length = self._best_length(excess_min, change, directions)
        if not length:
            change = self._chosen - self._trips
            directions = self._monitor.map(lambda s: self._spread(s, change[s]), self._slots)
            length = self._best_length(excess_min, change, directions)
        moved = [
            flows.with_vehicles(flows.vehicles + length * direction.vehicles)
            for flows, direction in zip(self._flows, directions)
        ]
        return moved, [pcu + length * step.pcu for pcu, step in zip(self._pcu, directions)]

    def _newton_trips(self, excess_min: Floats) -> Floats:
        responses = [
            RouteResponse(flows, delay.slope(pcu), self._pce, _SOFTNESS_MIN, _ROUTE_ACCURACY)
            for flows, delay, pcu in zip(self._flows, self._delays, self._pcu)
        ]
        _, cause_min = trip_response(
            self._choice, responses, excess_min, _CHOICE_ACCURACY, self._monitor
        )
        # At `cost - excess` the trips are as they are. Changing the costs keeps them above zero.
        return self._choice.trips(self._cost_min - excess_min + cause_min)

    def _spread(self, slot: int, trip_change: Floats) -> _Direction:
        vehicles = self._flows[slot].spread(trip_change)
        return _Direction(vehicles, self._flows[slot].link_pcu(vehicles, self._pce))

    def _rerouted(self, slot: int, trip_change: Floats) -> _Direction:
        flows, spread = self._flows[slot], self._spread(slot, trip_change)
        if not len(flows.alternative_cell):
            return spread
        shifts, slope = Shifts.of(flows, self._pce), self._delays[slot].slope(self._pcu[slot])
        box = Box.of(shifts, flows.with_vehicles(flows.vehicles + spread.vehicles))
        excess_min = shifts.links @ self._time_min[slot] + shifts.fixed_min
        foreseen_min = excess_min + shifts.links @ (slope * spread.pcu)
        enough_min = _REROUTED * excess_cost_min(foreseen_min, box.low, box.high)
        move = best_move(shifts, foreseen_min, slope, box.low, box.high, enough_min)
        vehicles = spread.vehicles + box.path_change(flows, move)
        return _Direction(vehicles, spread.pcu + shifts.links.T @ move, dot(excess_min, move))

    def _best_length(
        self, excess_min: Floats, change: Floats, directions: Sequence[_Direction]
    ) -> float:
        pcu_change = change * self._pce[:, None, None]
        choice_slope = dot(excess_min, pcu_change)

        def rise(length: float) -> float:
            self._monitor.tick()
            then_min = self._choice.excess_min(self._trips + length * change, self._chosen)
            slots = zip(self._delays, self._pcu, self._time_min, directions)
            return (dot(then_min, pcu_change) - choice_slope) + sum(
                delay.rise(pcu, time_min, step.pcu, length) for delay, pcu, time_min, step in slots
            )

        return line_search(choice_slope + sum(step.route_slope for step in directions), rise)


def misplaced_share(trips: Floats, chosen: Floats) -> float:
    return float(np.abs(chosen - trips).sum() / 2 / max(chosen.sum(), 1e-300))
