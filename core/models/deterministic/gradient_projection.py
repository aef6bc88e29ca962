"""Path-based gradient projection: the compiled solver, which reaches very small gaps.

Each iteration searches the whole network for routes, and then balances those in hand many times.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy.sparse import coo_matrix

from ...base.arrays import Bools, Floats
from ...base.progress import Monitor
from ...network.delay import Delay
from ..model import IterationReport
from . import tally as noted
from .choice import Choice
from .choice_kernels import Preferences, choose
from .link_kernels import FLOW, TIME, Links, update_link_times
from .path_kernels import Sums, add_up, compacted, fill_fixed_costs, survey
from .paths import Paths, renewed
from .route_search import RouteSearch
from .shift_kernels import find_rivals, shift
from .state import FixedCosts, Flows, Gap, SolverState

# Balancing stops when the routes in hand waste this share of what the search showed to be wasted.
_BALANCED = 0.03
_MOST_PASSES = 200
_PATIENCE, _LEAST_DAMPING = 4, 0.02
# Most rivals are in balance at any time, so between full passes only the worst are visited.
_FULL_PASS_EVERY, _WORST_SHARE = 5, 0.3
# A round of slot and kind choices visits every path, so a small study can afford more of them.
_CHOICE_ROUNDS, _PATHS_PER_ITERATION = (2, 40), 100_000


class _Damping:
    """Where a curve bends sharply, trips can swing to and fro for ever; smaller moves calm them."""

    def __init__(self) -> None:
        self._factor, self._best_gap, self._idle_iterations = 1.0, np.inf, 0

    def after(self, gap: float) -> float:
        if gap < 0.999 * self._best_gap:
            self._factor = min(1.1 * self._factor, 1.0)
            self._best_gap, self._idle_iterations = gap, 0
        else:
            self._idle_iterations += 1
            if self._idle_iterations % _PATIENCE == 0:
                self._factor = max(self._factor / 2, _LEAST_DAMPING)
        return self._factor


class GradientProjection:
    def __init__(self, choice: Choice, delay: Delay, monitor: Monitor) -> None:
        case = self._case = choice.case
        self._choice, self._monitor, self._choice_parameters = (
            choice,
            monitor,
            Preferences.of(choice),
        )
        self._slots, self._kinds = choice.shape[2:]
        self._link_count = len(case.network.tail)
        self._item_count = self._link_count + len(case.pairs.entry)
        self._search, self._links = RouteSearch(case, monitor), Links.of(delay, self._item_count)

    def solve(
        self,
        fixed: FixedCosts,
        watch: noted.TrackedOutputs,
        report: IterationReport,
        start: SolverState | None,
    ) -> SolverState:
        model, choice = self._case.settings, self._choice
        self._paths = Paths.none(choice.shape[0] * self._slots * self._kinds, choice.shape[1])
        self._links.state[:, FLOW] = 0.0
        if start is not None:
            self._paths = Paths(*map(np.copy, start.paths))
            self._links.state[:, FLOW] = self._case.flow_pcu(start.flows.item).T.ravel()
        update_link_times(self._links, True)
        item_min = np.ascontiguousarray(fixed.item_min.transpose(2, 0, 1))
        item_min[:, : self._link_count][:, self._case.network.closed] = np.inf
        self._paths.fixed_min[:] = np.nan
        fill_fixed_costs(self._paths, item_min, self._kinds)
        iteration, damping = int(len(self._paths.cell) > 0), _Damping()
        while True:
            time_min = np.ascontiguousarray(self._links.state[:, TIME].reshape(self._slots, -1))
            cost_min, in_hand_min, trips, is_kept = self._survey(time_min)
            least_min, found = self._search.run(
                time_min[:, : self._link_count].T, fixed, in_hand_min
            )
            gap = Gap.of(trips, cost_min, least_min, choice)
            if iteration:  # the first search only finds routes for the empty roads
                report(iteration, gap.worst)
                if gap.worst <= model.target_gap or iteration >= model.max_iterations:
                    return SolverState(
                        self._flows(trips, watch), least_min, gap, iteration, self._paths
                    )
            self._paths = renewed(self._paths, is_kept, found)
            if len(self._paths.items) > 1.5 * (self._paths.stop - self._paths.start).sum():
                self._paths = compacted(self._paths)
            fill_fixed_costs(self._paths, item_min, self._kinds)
            if iteration:
                self._balance(gap, damping.after(gap.choice))
            else:
                self._choose(1.0)
            iteration += 1

    def _survey(self, time_min: Floats) -> tuple[float, Floats, Floats, Bools]:
        in_hand_min, trips = np.empty(self._choice.shape), np.empty(self._choice.shape)
        is_kept = np.empty(len(self._paths.cell), bool)
        costs = self._monitor.map(
            lambda chunk: survey(self._paths, time_min, *chunk, in_hand_min, trips, is_kept),
            self._search.chunks,
        )
        return sum(costs), in_hand_min, trips, is_kept

    def _balance(self, gap: Gap, damping: float) -> None:
        paths, links, cells = self._paths, self._links, self._slots * self._kinds
        rivals = self._monitor.map(
            lambda chunk: find_rivals(
                paths,
                self._item_count,
                self._slots,
                self._kinds,
                chunk[0] * cells,
                chunk[1] * cells,
            ),
            self._search.chunks,
        )
        count = max(sum(len(own.excess) for own in rivals), 1)
        target = self._case.settings.target_gap
        enough = max(_BALANCED * gap.routes, 0.1 * target) * gap.total_cost_min
        rounds = np.clip(_PATHS_PER_ITERATION // (1 + len(paths.cell)), *_CHOICE_ROUNDS)
        for _ in range(rounds if self._choice.is_elastic else 1):
            if self._choice.is_elastic:
                self._choose(damping)
            excess = 0.0
            for number in range(_MOST_PASSES):
                self._monitor.tick()
                is_full = number % _FULL_PASS_EVERY == 0
                floor = -1.0 if is_full else _WORST_SHARE * excess / count
                excess = sum(
                    shift(own, paths, links, self._choice_parameters.pce, floor) for own in rivals
                )
                update_link_times(links, False)
                if is_full and excess <= enough:
                    break

    def _choose(self, damping: float) -> None:
        for chunk in self._search.chunks:
            self._monitor.tick()
            choose(self._paths, self._links, self._choice_parameters, *chunk, damping)
        update_link_times(self._links, False)

    def _flows(self, trips: Floats, watch: noted.TrackedOutputs) -> Flows:
        item = np.zeros((self._item_count, *trips.shape[1:3]))
        tally, unused = noted.empty_tally(self._case, watch), np.empty((0, 0, 0))
        sums = Sums(item, *(tally.get(name, unused) for name in Sums._fields[1:]))
        toll = self._case.network.toll
        is_selected = np.zeros_like(toll) if watch.is_selected is None else watch.is_selected
        pair_toll = unused if watch.pair_toll is None else np.ascontiguousarray(watch.pair_toll)
        add_up(self._paths, self._kinds, toll, pair_toll, is_selected, sums)
        if watch.pair_toll is None:
            tally[noted.PAIR_TRIPS] = self._pair_trips()
        return Flows(item, trips, tally)

    def _pair_trips(self) -> Any:
        """As `RouteLoad.pair_trips`, for all classes and slots."""
        od_count, classes, slots, kinds = self._choice.shape
        paths = compacted(self._paths) if len(self._paths.cell) else self._paths
        at = np.flatnonzero(paths.items >= self._link_count)
        path, pair = np.searchsorted(paths.stop, at, "right"), paths.items[at] - self._link_count
        od, slot = np.divmod(paths.cell[path] // kinds, slots)
        cell, cells = np.arange(classes) * slots + slot[:, None], classes * slots
        places = [(own[:, None] * cells + cell).ravel() for own in (od, pair.astype(np.intp))]
        shape = od_count * cells, len(self._case.pairs.entry) * cells
        return coo_matrix((paths.flow[path].ravel(), places), shape)
