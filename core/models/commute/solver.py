"""Solves the commute model for any tariff or pricing scheme."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...base.arrays import Bools, Floats, add_by, alike, widened
from ...base.progress import Monitor
from ...tolling.charges import Charges, SystemRevenue
from ..case import Case
from ..model import IterationReport, SolveOptions, Solver
from ..solution import Solution, WarmStart
from .charges import StepCharges, bottlenecks, scheme_part, slot_of_steps
from .fixed_point import MOST_PRICE, FixedPoint
from .loading import Loader
from .outcome import CommuteOutcome, outcome_of
from .queues import step_means
from .routes import RouteSearch


@dataclass(frozen=True)
class CommuteSolution(Solution):
    """A solution by step of the clock.

    On a link, vehicles count in the step in which they enter it. On a ramp pair they count in
    the step in which they leave home, since that sets their toll.
    """

    scheme: str
    charges: StepCharges
    outcome: CommuteOutcome
    wait_min: Floats  # [link, boundary of a step], from the outcome's flows

    @property
    def delay_min(self) -> Floats:
        """The mean wait, `[link, step]`."""
        return widened(step_means(self.wait_min), self.link_flow.shape[2])

    @property
    def queue_min(self) -> Floats:
        return self.delay_min

    def link_columns(self, case: Case) -> dict[str, Floats]:
        delay_min, price = self.delay_min, self.charges.link_price
        columns = {
            "delay_min": delay_min,
            "queue_pcu": delay_min * case.network.capacity_pcu_h[:, None] / 60,
        }
        if price is not None:
            for name, rate in zip(case.class_names, self.charges.rate):
                columns[f"toll_{name}"] = rate * price
        return columns

    def totals(self, case: Case) -> dict[str, Any]:
        vehicles, by_step = self.link_flow.sum(axis=1), self.outcome.by_step
        delay_min = (vehicles * self.delay_min).sum(axis=0)
        steps = case.settings.commute.step_names(vehicles.shape[1])
        return {
            "total_delay_min": float(delay_min.sum()),
            **{key: float(by_step[key].sum()) for key in ("disutility", "late_arrivals")},
            "busiest_step": steps[
                (delay_min if delay_min.any() else vehicles.sum(axis=0)).argmax()
            ],
            "last_step": steps[-1],
        }


@dataclass(frozen=True)
class _Queues:
    """An equilibrium with no pricing scheme, from which some schemes take their tolls."""

    charges: StepCharges
    wait: Floats
    gap: float


@dataclass(frozen=True)
class _CommuteState:
    case_digest: str  # inflows mean nothing on other roads or routes
    is_of_baseline: bool
    inflow_by_batch: list[Floats]
    without_scheme: _Queues | None  # the latest that is known


class CommuteSolver(Solver):
    """A solver that always starts from the baseline: its gap is wide, so the start matters."""

    def __init__(self, case: Case, monitor: Monitor) -> None:
        self._case, self._monitor = case, monitor
        self.loader = Loader(case, monitor)

    def solve(
        self,
        charges: Charges,
        options: SolveOptions,
        *,
        baseline: Solution | None = None,
        start: WarmStart = None,
    ) -> CommuteSolution:
        case, loader, scheme = self._case, self.loader, scheme_part(charges).timing[0].scheme
        by_step, is_charged = StepCharges.of(case, charges), bottlenecks(case, charges)
        given = () if baseline is None else (baseline.warm_start, start)
        states = [state for state in given if state and state.case_digest == case.digest]
        inflows = states[0].inflow_by_batch if states and states[0].is_of_baseline else []
        known_queues = [state.without_scheme for state in states if state.without_scheme]
        queues, earlier_gap = known_queues[-1] if known_queues else None, 0.0
        if scheme in ("waiting_time", "lateness"):
            queues = self._without_scheme(by_step, known_queues, inflows, options.report)
            by_step = self._priced_by_queues(by_step, queues, is_charged)
            earlier_gap = queues.gap
        elif scheme == "system_optimal":
            # The toll is by PCU. Its unit is what one unit of utility is worth to the mean PCU.
            pcu = case.trips.vehicles.sum(axis=0) * case.pce + 1e-12
            money = np.average(case.value_of_time / case.pce, weights=pcu)
            by_step = replace(by_step, rate=case.pce * money / -loader.commute.beta)
        priced = np.flatnonzero(is_charged & (scheme == "system_optimal"))
        fixed_point = FixedPoint(loader, by_step, priced, options.report)
        point = fixed_point.solve(inflows)
        wait, by_step = fixed_point.expected(point.state.astype(float))
        if scheme == "fixed":
            queues = _Queues(by_step, wait, point.gap)
        outcome = outcome_of(loader, wait, by_step)
        gap, price, link_flow = max(point.gap, earlier_gap), by_step.link_price, outcome.link_flow
        is_unaffordable = len(priced) > 0 and price is not None and price.max() > 0.99 * MOST_PRICE
        wait_min = loader.waits(case.flow_pcu(link_flow)) * loader.commute.step_min
        delay_min = widened(step_means(wait_min), link_flow.shape[2])
        return CommuteSolution(
            link_flow=link_flow,
            segment_weighted_link_flow=outcome.segment_weighted_link_flow,
            pair_flow=outcome.pair_flow,
            pair_toll=by_step.tariff.pair,
            time_min=case.network.free_time_min[:, None] + delay_min,
            capacity_pcu=loader.capacity_pcu[:, None],
            trips_by_slot=add_by(slot_of_steps(case), outcome.by_step["trips"], len(case.slots)),
            reentries=outcome.reentries,
            is_assigned=loader.is_assigned,
            system_revenue=_system_revenue(by_step, outcome),
            total_cost_min=outcome.cost_min,
            total_cost=outcome.cost,
            gap=gap,
            iterations=fixed_point.iterations,
            converged=gap <= case.settings.target_gap and not is_unaffordable,
            route_set_gap=route_set_gap(loader, link_flow.sum(axis=1), wait_min, self._monitor),
            routes={},
            missing_routes=None,
            travel=None,
            selection=None,
            route_shares=None,
            warm_start=_CommuteState(case.digest, baseline is None, fixed_point.by_batch, queues),
            scheme=scheme,
            charges=by_step,
            outcome=outcome,
            wait_min=wait_min,
        )

    def _without_scheme(
        self,
        charges: StepCharges,
        known_queues: list[_Queues],
        inflows: list[Floats],
        report: IterationReport,
    ) -> _Queues:
        for queues in known_queues:
            if queues.charges.has_tolls_of(charges):
                return queues
        fixed_point = FixedPoint(self.loader, charges, np.empty(0, np.intp), report)
        point = fixed_point.solve(inflows)
        return _Queues(charges, fixed_point.expected(point.state.astype(float))[0], point.gap)

    def _priced_by_queues(
        self, by_step: StepCharges, queues: _Queues, is_charged: Bools
    ) -> StepCharges:
        value_of_time, by_class = self._case.value_of_time, scheme_part(by_step.tariff).timing
        if by_class[0].scheme == "lateness":
            price = self.loader.added_lateness_min(queues.wait, queues.charges, is_charged)
            return replace(by_step, rate=value_of_time, route_price=price)
        given = [timing.per_wait_min for timing in by_class]
        rate = [default if rate is None else rate for rate, default in zip(given, value_of_time)]
        delay_min = step_means(queues.wait) * self.loader.commute.step_min * is_charged[:, None]
        return replace(by_step, rate=np.array(rate), link_price=delay_min)


def _system_revenue(charges: StepCharges, outcome: CommuteOutcome) -> dict[str, SystemRevenue]:
    by_system = charges.tariff.system_revenue(outcome.pair_flow, outcome.paying_flow)
    if (part := scheme_part(charges.tariff)).timing[0].scheme != "fixed":
        by_scheme = outcome.by_step["revenue"].sum() - sum(x.revenue for x in by_system.values())
        scheme_revenue = SystemRevenue(revenue=float(by_scheme))
        by_system[part.system] = by_system[part.system].plus(scheme_revenue)
    return by_system


def route_set_gap(loader: Loader, vehicles: Floats, wait_min: Floats, monitor: Monitor) -> float:
    """Measure how much faster the best routes of the network are, at each link's mean wait."""
    case, batches = loader.case, loader.batches
    waited_min = (vehicles * widened(step_means(wait_min), vehicles.shape[1])).sum(axis=1)
    cost_min = case.network.free_time_min + case.distance_cost_min
    cost_min += waited_min / np.maximum(vehicles.sum(axis=1), 1e-12)
    in_set_min = in_network_min = 0.0
    for batch in batches:
        route_min = batch.tree.route_sums(cost_min[batch.tree.link, None])[:, 0]
        least_min = route_min[batch.ranks[0]]
        for of_rank in (route_min[rank] for rank in batch.ranks[1:]):
            least_min[: len(of_rank)] = np.minimum(least_min[: len(of_rank)], of_rank)
        in_set_min += least_min @ batch.trips.sum(axis=1)
    for classes in alike(case.network.closed.T):
        trips = (case.trips.vehicles * loader.is_assigned)[:, classes].sum(axis=1)
        if len(ods := np.flatnonzero(trips)):
            is_open = ~case.network.closed[:, classes[0]]
            search = RouteSearch(case, is_open, cost_min, ods, monitor)
            in_network_min += search.cost_min @ trips[ods]
    return max(float(in_set_min / in_network_min) - 1, 0.0) if in_network_min else 0.0
