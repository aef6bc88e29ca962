"""Wardrop's equilibrium by column generation and gradient projection on paths.

Each iteration searches the whole network once, for the gap and for better routes. It then balances
the routes in hand, and the choice of slot and kind, until they are well within that gap.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Floats
from ...base.progress import Monitor
from ...network.delay import Delay
from ..model import IterationReport
from .balance import SlotDelay, balanced
from .choice import TripChoice, has_route
from .choice_step import ChoiceStep, misplaced_share
from .costs import FixedCosts
from .flows import NewPaths, SlotFlows
from .search import search_routes
from .ties import in_proportion

# The routes in hand are balanced to this share of the last gap, or of the gap to be reached.
_BALANCED, _BALANCED_AT_LAST = 0.03, 0.3
# A sweep visits every path, so a small study can afford more of them between searches.
_MOST_SWEEPS, _PATH_VISITS = (4, 30), 300_000
# A study with no more cells can afford to be solved with extra care.
_SMALL_CELL_COUNT = 10_000
# Newton's step takes over where one of Evans's leaves more than this share of misplaced trips.
_SLOW, _LEFT_BY_A_STEP = 0.6, 0.1
# Routes count as balanced if a sweep began within this multiple of the excess cost allowed.
_EXCESS_COST_LEFT = 10


@dataclass(frozen=True)
class Gap:
    routes: float  # (total cost - total least cost) / total cost
    choice: float  # the share of trips that are in the wrong slot or kind
    total_cost_min: float

    @property
    def worst(self) -> float:
        return max(self.routes, self.choice)


@dataclass(frozen=True)
class PathCosts:
    """Some flows, with the least costs and cheaper paths that a search finds. Lists are by slot."""

    flows: list[SlotFlows]
    pcu: list[Floats]  # [link]
    least_min: Floats  # [slot, class, kind, od]
    new_paths: list[NewPaths]
    gap: Gap

    @property
    def trips(self) -> Floats:
        return np.array([slot_flows.trips for slot_flows in self.flows])


class Assignment:
    """One case at one set of fixed costs."""

    def __init__(
        self, choice: TripChoice, delay: Delay, costs: list[FixedCosts], monitor: Monitor
    ) -> None:
        self.choice, self.costs, self.delays = choice, costs, SlotDelay.by_slot(delay)
        self.monitor, self.pce, self._slots = monitor, choice.case.pce, range(len(costs))
        self.is_small = math.prod(choice.shape) <= _SMALL_CELL_COUNT

    def no_flows(self) -> list[SlotFlows]:
        case = self.choice.case
        sizes = len(case.network.tail), len(case.pairs.entry)
        return [SlotFlows.empty(self.choice.shape[1:], *sizes)] * len(self.costs)

    def solve(
        self, start: Sequence[SlotFlows] | None, target_gap: float, report: IterationReport
    ) -> tuple[PathCosts, int]:
        """Iterate to the target gap, and return the last path costs and the iterations taken."""
        flows, pcu, by_newton = self._first_flows(start), None, False
        most_iterations = self.choice.case.settings.max_iterations
        # On nearly flat curves a missing route hardly shows in the gap, so add the last ones too.
        may_polish, choice_gap = self.is_small, np.inf
        for iteration in range(1, most_iterations + 1):
            path_costs = self.path_costs(flows, pcu)
            is_done = path_costs.gap.worst <= target_gap
            if is_done and iteration > 1:
                if may_polish and any(len(paths.cell) for paths in path_costs.new_paths):
                    is_done = may_polish = False
                elif len(self.pce) > 1:
                    path_costs = self._in_proportion(path_costs)
                    is_done = path_costs.gap.worst <= target_gap
            report(iteration, path_costs.gap.worst)
            if is_done or iteration == most_iterations:
                break
            by_newton |= path_costs.gap.choice > max(path_costs.gap.routes, _SLOW**2 * choice_gap)
            choice_gap = path_costs.gap.choice
            flows, pcu, by_newton = self._improved(path_costs, target_gap, by_newton)
        return replace(path_costs, new_paths=[]), iteration

    def path_costs(self, flows: list[SlotFlows], loads: list[Floats] | None = None) -> PathCosts:
        """Search the network at these flows. `loads` are the links' PCU, where already known."""

        def costs_now(slot: int) -> tuple[Floats, Floats, float, Floats]:
            pcu = loads[slot] if loads else flows[slot].link_pcu(flows[slot].vehicles, self.pce)
            time_min = self.delays[slot].time_min(pcu)
            path_min = flows[slot].cost_min(time_min)
            total_min = _total(flows[slot].vehicles, path_min)
            return pcu, time_min, total_min, flows[slot].least(path_min)

        pcu, time_min, total_min, in_use_min = zip(*self.monitor.map(costs_now, self._slots))
        least_min, new_paths = np.empty(self.choice.shape), list[NewPaths]()
        for slot, costs in enumerate(self.costs):
            is_repeat = slot and (
                flows[slot] is flows[slot - 1]
                and costs.equals(self.costs[slot - 1])
                and np.array_equal(time_min[slot], time_min[slot - 1])
            )
            if not is_repeat:
                searched_min, paths = search_routes(
                    self.choice.case, costs, time_min[slot], in_use_min[slot], self.monitor
                )
            np.minimum(searched_min, in_use_min[slot], out=least_min[slot])
            new_paths.append(paths)
        gap = self._gap(flows, sum(total_min), least_min)
        return PathCosts(flows, list(pcu), least_min, new_paths, gap)

    def with_new_paths(self, path_costs: PathCosts) -> list[SlotFlows]:
        flows, new = path_costs.flows, path_costs.new_paths
        return self.monitor.map(lambda s: flows[s].with_paths(new[s], self.costs[s]), self._slots)

    def _gap(self, flows: Sequence[SlotFlows], total_min: float, least_min: Floats) -> Gap:
        trips = np.array([slot_flows.trips for slot_flows in flows])
        routes = max(1 - _total(trips, least_min) / total_min, 0.0) if total_min > 0 else 0.0
        if not self.choice.depends_on_cost:
            return Gap(routes, 0.0, total_min)
        return Gap(routes, misplaced_share(trips, self.choice.trips(least_min)), total_min)

    def _first_flows(self, start: Sequence[SlotFlows] | None) -> list[SlotFlows]:
        """Put every trip on some open route, which is all that a start has to achieve."""
        flows = self.no_flows()
        if start is not None:
            flows = self.monitor.map(lambda s: start[s].at_costs(self.costs[s]), self._slots)
            if self.choice.allows(np.array([slot_flows.trips for slot_flows in flows])):
                return flows
        path_costs = self.path_costs(flows)
        least_min = path_costs.least_min
        if start is not None and self.choice.allows(path_costs.trips, has_route(least_min)):
            return flows
        flows, trips = self.with_new_paths(path_costs), self.choice.trips(least_min)
        return [f.with_vehicles(f.spread(slot_trips)) for f, slot_trips in zip(flows, trips)]

    def _improved(
        self, path_costs: PathCosts, target_gap: float, by_newton: bool
    ) -> tuple[list[SlotFlows], list[Floats], bool]:
        flows, pcu, gap = self.with_new_paths(path_costs), path_costs.pcu, path_costs.gap
        enough = max(_BALANCED * gap.routes, _BALANCED_AT_LAST * min(target_gap, gap.worst))
        enough /= 10 if self.is_small else 1
        enough_min = enough * gap.total_cost_min * self.pce.min() / len(flows)
        path_count = sum(len(slot_flows.route) for slot_flows in flows)
        misplaced, is_chosen = np.inf, gap.choice <= enough and not self.is_small

        def balance(slot: int) -> tuple[SlotFlows, Floats, float]:
            return balanced(flows[slot], pcu[slot], self.delays[slot], self.pce, enough_min)

        for _ in range(np.clip(_PATH_VISITS // (1 + path_count), *_MOST_SWEEPS)):
            flows, pcu, excess_cost = map(list, zip(*self.monitor.map(balance, self._slots)))
            is_balanced = sum(excess_cost) <= _EXCESS_COST_LEFT * len(flows) * enough_min
            if self.choice.depends_on_cost and not is_chosen:
                step = ChoiceStep(self.choice, self.delays, flows, pcu, self.monitor)
                if step.misplaced > enough:
                    by_newton |= self.is_small and step.misplaced > _SLOW * misplaced
                    flows, pcu = step.take(by_newton)
                    misplaced, is_balanced = step.misplaced, False
                # In a large study, checking a step costs nearly as much as taking it.
                is_chosen = not self.is_small and _LEFT_BY_A_STEP * step.misplaced <= enough
            if is_balanced:
                break
        return self.monitor.map(SlotFlows.without_unused, flows), pcu, by_newton

    def _in_proportion(self, path_costs: PathCosts) -> PathCosts:
        """Share tied routes in proportion. No link's time changes, so the least costs hold."""

        def share(slot: int) -> tuple[SlotFlows, float]:
            time_min = self.delays[slot].time_min(path_costs.pcu[slot])
            flows = in_proportion(path_costs.flows[slot], self.costs[slot], time_min, self.pce)
            return flows, _total(flows.vehicles, flows.cost_min(time_min))

        flows, total_min = zip(*self.monitor.map(share, self._slots))
        gap = self._gap(flows, sum(total_min), path_costs.least_min)
        return replace(path_costs, flows=list(flows), gap=gap)


def _total(vehicles: Floats, cost_min: Floats) -> float:
    """Sum the vehicles' costs. Where there are no vehicles the cost may be infinite."""
    return float((vehicles * np.where(vehicles > 0, cost_min, 0)).sum())
