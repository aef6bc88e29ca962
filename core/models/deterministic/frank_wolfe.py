"""The bi-conjugate Frank-Wolfe method of Mitradjieva and Lindberg: the solver without numba.

Where trips choose a slot or a kind, each target also has its trips chosen anew, as Evans proposed.
"""

from __future__ import annotations

import numpy as np
from scipy.optimize import brentq

from ...base.arrays import Floats
from ...base.progress import Monitor
from ...network.delay import Delay
from ..model import IterationReport
from .all_or_nothing import AllOrNothing
from .choice import Choice
from .state import FixedCosts, Flows, Gap, SolverState
from .tally import TrackedOutputs

# The newest target keeps at least this weight, or the search would stall on the old ones.
_LEAST_WEIGHT = 1e-3


class FrankWolfe:
    def __init__(self, choice: Choice, delay: Delay, monitor: Monitor) -> None:
        self._choice, self._case, self._delay, self._monitor = (
            choice,
            choice.case,
            delay,
            monitor,
        )

    def solve(
        self,
        fixed: FixedCosts,
        watch: TrackedOutputs,
        report: IterationReport,
        start: SolverState | None,
    ) -> SolverState:
        """Always from empty roads: the method is slow to take flow off a route, once it is on."""
        model, choice, delay = self._case.settings, self._choice, self._delay
        free_min = delay.time_min(np.zeros_like(delay.capacity_pcu))
        flows = AllOrNothing(choice, fixed, free_min, self._monitor).load(watch)
        earlier: list[Flows] = []
        for iteration in range(1, model.max_iterations + 1):
            time_min = delay.time_min(flows.link_pcu(self._case))
            routes = AllOrNothing(choice, fixed, time_min, self._monitor)
            gap = Gap.of(flows.trips, flows.item_cost(time_min, fixed), routes.least_min, choice)
            report(iteration, gap.worst)
            if gap.worst <= model.target_gap or iteration == model.max_iterations:
                break
            newest = routes.load(watch)
            target = self._conjugate(flows, newest, earlier)
            step = self._best_step(flows, target, fixed)
            if step == 0:
                target, earlier = newest, []
                step = self._best_step(flows, target, fixed)
            flows = flows.towards(target, step)
            earlier = [target, *earlier[:1]] if step < 1 else []
        return SolverState(flows, routes.least_min, gap, iteration)

    def _conjugate(self, flows: Flows, newest: Flows, earlier: list[Flows]) -> Flows:
        """Mix in earlier targets, so that the move does not undo what the last two achieved."""
        pcu = flows.link_pcu(self._case)
        root_slope = np.sqrt(self._delay.slope(pcu))
        moves = [self._scaled_move(flows, x, root_slope, pcu) for x in (newest, *earlier)]
        for count in range(len(earlier), 0, -1):
            products = np.array(
                [
                    [np.einsum("i,i->", a, b) for b in moves[: count + 1]]
                    for a in moves[1 : count + 1]
                ]
            )
            weights = np.linalg.lstsq(products[:, 1:], -products[:, 0], rcond=1e-12)[0]
            if (weights >= 0).all() and weights.sum() < 1 / _LEAST_WEIGHT:
                target, total = newest, 1.0
                for other, weight in zip(earlier, weights):
                    total += weight
                    target = target.towards(other, weight / total)
                return target
        return newest

    def _scaled_move(self, flows: Flows, target: Flows, root_slope: Floats, pcu: Floats) -> Floats:
        """The move to a target, in coordinates where the objective's curvature is about 1."""
        parts = [(target.link_pcu(self._case) - pcu) * root_slope]
        move, pce, choice = target.trips - flows.trips, self._case.pce[:, None], self._choice
        if choice.is_elastic:
            by_slot = np.maximum(flows.trips.sum(axis=3), 1e-12)
            if choice.has_slot_choice:
                theta = self._case.slot_choice.theta
                parts.append(move.sum(axis=3) * np.sqrt(pce / theta / by_slot))
            if choice.theta is not None:
                share = np.clip(flows.trips[..., 1] / by_slot, 1e-6, 1 - 1e-6)
                spread = choice.theta[:, None, None] * by_slot * share * (1 - share)
                parts.append((move[..., 1] - share * move.sum(axis=3)) * np.sqrt(pce / spread))
        return np.concatenate([part.ravel() for part in parts])

    def _best_step(self, flows: Flows, target: Flows, fixed: FixedCosts) -> float:
        case, choice = self._case, self._choice
        pcu = flows.link_pcu(case)
        pcu_move, trip_move = target.link_pcu(case) - pcu, target.trips - flows.trips
        fixed_slope = case.flow_pcu((target.item - flows.item) * fixed.item_min).sum()

        def slope(step: float) -> float:
            self._monitor.tick()
            total = (self._delay.time_min(pcu + step * pcu_move) * pcu_move).sum() + fixed_slope
            if choice.is_elastic:
                marginal_min = choice.marginal_min(flows.trips + step * trip_move)
                total += np.einsum("ocsk,ocsk,c->", marginal_min, trip_move, case.pce)
            return float(total)

        if slope(0) >= 0:
            return 0.0
        return 1.0 if slope(1) <= 0 else brentq(slope, 0, 1, xtol=1e-300, rtol=1e-7, disp=False)
