"""The `commute` model: built once for a study, and solved for any tariff."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...appraisal.emissions import grams_per_vehicle
from ...base.arrays import Bools, Floats
from ...base.progress import Monitor
from ...study.json_form import to_json
from ...study.study import Scenario
from ...tolling.charges import Charges
from ..case import Case, IterationReport
from .charges import StepCharges, bottlenecks, slot_of_steps
from .fixed_point import MOST_PRICE, FixedPoint
from .loading import Loader
from .outcome import Outcome, outcome_of
from .queues import step_means, widened
from .route_set_gap import route_set_gap


@dataclass(frozen=True)
class SolvedCommute:
    scenario: Scenario
    charges: StepCharges
    outcome: Outcome
    wait_min: Floats  # [link, boundary of a step], from the outcome's flows
    is_assigned: Bools  # [od, class]
    route_set_gap: float
    gap: float
    iterations: int
    converged: bool

    @property
    def delay_min(self) -> Floats:
        """`delay[link, step]`, for the steps of the outcome's link flows."""
        return widened(step_means(self.wait_min), self.outcome.link_flow.shape[2])

    def link_time_min(self, case: Case) -> Floats:
        return case.network.free_time_min[:, None] + self.delay_min

    def emissions_kg(self, case: Case) -> dict[str, Floats]:
        """`[link, step]`, at the mean speed over the link and its queue."""
        flow, time_min = self.outcome.link_flow, self.link_time_min(case)
        return {
            f"{name}_kg": (flow * grams_per_vehicle(case, time_min, name)).sum(axis=1) / 1000
            for name in ("co2", "nox")
        }


class CommuteModel:
    def __init__(self, case: Case, monitor: Monitor) -> None:
        self._case, self._monitor = case, monitor
        self.loader = Loader(case, monitor)
        self._start: list[Floats] = []
        # The first and the latest equilibrium with no scheme: their charges, waits and gaps.
        self._untolled: list[tuple[StepCharges, Floats, float]] = []

    def solve(self, scenario: Scenario, tolls: Charges, report: IterationReport) -> SolvedCommute:
        case, loader, scheme = self._case, self.loader, scenario.tariff.scheme
        charges = StepCharges.of_tariff(case.study, scenario, tolls)
        is_charged, earlier_gap = bottlenecks(case, scenario), 0.0
        if scheme in ("waiting_time", "lateness"):
            wait, earlier_gap = self._untolled_waits(charges, report)
            charges = self._from_untolled(scenario, charges, wait)
        elif scheme == "system_optimal":
            # The toll is by PCU. Its unit is what one unit of utility is worth to the mean PCU.
            pcu = case.trips.vehicles.sum(axis=0) * case.pce + 1e-12
            money = np.average(case.value_of_time / case.pce, weights=pcu)
            charges = replace(charges, rate=case.pce * money / -loader.commute.beta)
        priced = np.flatnonzero(is_charged & (scheme == "system_optimal"))
        search = FixedPoint(loader, charges, priced, report)
        found = search.solve(self._start)
        self._start = self._start or search.by_batch
        wait, charges = search.expected(found.state.astype(float))
        if scheme == "fixed":
            self._untolled[1:] = [(charges, wait, found.gap)]
        outcome = outcome_of(loader, wait, charges)
        gap, price = max(found.gap, earlier_gap), charges.link_price
        is_unaffordable = len(priced) > 0 and price is not None and price.max() > 0.99 * MOST_PRICE
        wait_min = loader.waits(case.flow_pcu(outcome.link_flow)) * loader.commute.step_min
        return SolvedCommute(
            scenario=scenario,
            charges=charges,
            outcome=outcome,
            wait_min=wait_min,
            is_assigned=loader.is_assigned,
            route_set_gap=route_set_gap(
                loader, outcome.link_flow.sum(axis=1), wait_min, self._monitor
            ),
            gap=gap,
            iterations=search.iterations,
            converged=gap <= case.study.model.target_gap and not is_unaffordable,
        )

    def _untolled_waits(
        self, charges: StepCharges, report: IterationReport
    ) -> tuple[Floats, float]:
        for known, wait, gap in self._untolled:
            if (known.pair == charges.pair).all() and (
                known.link_factor == charges.link_factor
            ).all():
                return wait, gap
        search = FixedPoint(self.loader, charges, np.empty(0, np.intp), report)
        found = search.solve(self._start)
        wait = search.expected(found.state.astype(float))[0]
        self._untolled[1:] = [(charges, wait, found.gap)]
        return wait, found.gap

    def _from_untolled(self, scenario: Scenario, charges: StepCharges, wait: Floats) -> StepCharges:
        case, is_charged = self._case, bottlenecks(self._case, scenario)
        if scenario.tariff.scheme == "lateness":
            price = self.loader.added_lateness_min(wait, charges, is_charged)
            return replace(charges, rate=case.value_of_time, route_price=price)
        given = [scenario.tariff.for_class(name).per_wait_min for name in case.study.class_names]
        rate = [usual if own is None else own for own, usual in zip(given, case.value_of_time)]
        delay_min = step_means(wait) * self.loader.commute.step_min * is_charged[:, None]
        return replace(charges, rate=np.array(rate), link_price=delay_min)


def totals(case: Case, solved: SolvedCommute, baseline: SolvedCommute) -> dict[str, Any]:
    """The scenario's entry in `summary.json`."""
    study, outcome, by_step = case.study, solved.outcome, solved.outcome.by_step
    vehicles = outcome.link_flow.sum(axis=1)
    delay_min = float((vehicles * solved.delay_min).sum())
    by_slot = np.bincount(slot_of_steps(study), by_step["trips"], len(study.slots))
    steps = study.model.commute.step_names(vehicles.shape[1])
    busiest = (vehicles * (solved.delay_min if delay_min else 1)).sum(axis=0).argmax()
    entries = outcome.pair_flow.sum(axis=(1, 2))
    before_min, after_min = (
        np.einsum("lcs,ls->c", one.outcome.link_flow, one.link_time_min(case))
        for one in (baseline, solved)
    )
    return {
        "name": solved.scenario.name,
        "tariff": to_json(solved.scenario.tariff),
        "converged": solved.converged,
        "model": study.model.type,
        "is_equilibrium": solved.converged,
        "gap": solved.gap,
        "iterations": solved.iterations,
        "route_set_gap": solved.route_set_gap,
        "total_time_min": float(after_min.sum()),
        "total_delay_min": delay_min,
        **{key: float(by_step[key].sum()) for key in ("disutility", "late_arrivals", "revenue")},
        "expressway_entries": float(entries.sum()),
        "reentries": outcome.reentries,
        "surplus_change_min": baseline.outcome.cost_min - outcome.cost_min,
        "surplus_change": baseline.outcome.cost - outcome.cost,
        "trips_assigned": float(by_step["trips"].sum()),
        "trips_intrazonal": case.trips.intrazonal,
        "trips_unassigned": float(case.trips.vehicles[~solved.is_assigned].sum()),
        "trips_by_slot": by_slot.tolist(),
        "expressway_users": float(entries.sum()) - outcome.reentries,
        "mean_expressway_km": float(entries @ case.pairs.distance_km / (entries.sum() or 1)),
        "total_distance_km": float(case.network.length_km @ vehicles.sum(axis=1)),
        "time_benefit": float((before_min - after_min) @ case.value_of_time),
        **{name: float(kg.sum()) for name, kg in solved.emissions_kg(case).items()},
        "busiest_step": steps[busiest],
        "last_step": steps[-1],
    }
