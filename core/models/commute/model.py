"""The `commute` model: departure-time choice with point queues (Yanagisawa et al., 1996)."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import timedelta
from typing import Any

import numpy as np
import pandas as pd

from ...base.arrays import Floats
from ...base.findings import Finding
from ...base.i18n import tr
from ...base.progress import Monitor
from ...study.commute import DAY, minutes, shares_by_minute
from ...study.study import ModelSettings, Slot
from ...tolling.charges import Charges
from ..case import Case
from ..memory import StudySize
from ..model import Ability, Model, Periods, Solver
from .charges import bottlenecks, slot_of_steps
from .commuters import shifts_of
from .outcome import CommuteOutcome
from .solver import CommuteSolution, CommuteSolver

# Of all trips. More than this at an edge of the period means that the edge shapes the result.
_EDGE_SHARE, _EDGE_MIN = 0.05, 5
_ROUTE_SET_GAP_LIMIT = 0.1


class CommuteModel(Model):
    abilities = frozenset(
        {Ability.EQUILIBRIUM, Ability.TOLL_RESPONSE, Ability.ROUTE_SET, Ability.TIME_STEPS}
    )
    table_names = ("departures",)

    def prepare(self, case: Case, monitor: Monitor) -> Solver:
        return CommuteSolver(case, monitor)

    def check(self, case: Case, charges: Charges, scenario_name: str) -> None:
        super().check(case, charges, scenario_name)
        bottlenecks(case, charges, scenario_name)

    def memory_bytes(self, size: StudySize) -> float:
        """Estimate the routes, a lateness toll on each, the solver's history and the tables."""
        study, commute, links = size.study, size.study.model.commute, len(size.network.tail)
        steps, routes = commute.step_count, len(size.trips.origin) * commute.max_routes
        rows = (1.5 * links + size.pair_count) * steps * len(study.scenarios)
        shifts = shifts_of(commute, study.classes, len(size.trips.zone_id))
        by_route = 16 * links**0.5 + 8 * steps * len(shifts)
        return routes * by_route + 600 * links * steps + rows * (250 + 50 * len(study.classes))

    def periods(self, case: Case, count: int) -> Periods:
        commute = case.settings.commute
        first = DAY + timedelta(minutes=minutes(commute.start))
        moments = (first + timedelta(minutes=step * commute.step_min) for step in range(count + 1))
        # QGIS compares them as text with its own times, which have milliseconds.
        times = [moment.isoformat(timespec="milliseconds") for moment in moments]
        return Periods(commute.step_names(count), {"start_time": times[:-1], "end_time": times[1:]})

    def slot_hours(self, settings: ModelSettings, slots: Sequence[Slot]) -> Floats:
        """Return the slots' hours. They run on from the start, and the last runs to the end."""
        hours = (minutes(settings.commute.end) - minutes(settings.commute.start)) / 60
        ends = np.minimum(np.cumsum([slot.hours for slot in slots[:-1]]), hours)
        return np.diff([0, *ends, hours])

    def by_slot(self, case: Case, flow: Floats) -> Floats:
        """Sum the steps by slot. Vehicles still under way after the last count in its slot."""
        slot = slot_of_steps(case)
        slot = slot[np.minimum(np.arange(flow.shape[2]), len(slot) - 1)]
        return flow @ (slot[:, None] == np.arange(len(case.slots)))

    def describe(self, settings: ModelSettings) -> list[str]:
        sentence = tr(
            "Commute model: travellers choose a route, and a time to leave between {start} and "
            "{end} in steps of {step} minutes. They weigh time, tolls and the risk of being late, "
            "and queue where traffic exceeds capacity."
        )
        commute = settings.commute
        return [sentence.format(start=commute.start, end=commute.end, step=commute.step_min)]

    def tables(self, case: Case, solutions: Mapping[str, Any]) -> dict[str, pd.DataFrame]:
        periods, tables = self.periods(case, case.settings.commute.step_count), []
        for name, solution in solutions.items():
            sums = solution.outcome.by_step
            trips = np.where(sums["trips"] > 0, sums["trips"], np.nan)
            columns = {
                "scenario": name,
                "slot": periods.names,
                **periods.columns,
                "departures": sums["trips"],
                "capacity": solution.outcome.capacity,
                "time_min": sums["time_min"] / trips,
                "delay_min": sums["delay_min"] / trips,
                "toll": sums["revenue"] / trips,
                **{key: sums[key] for key in ("revenue", "late_arrivals", "disutility")},
            }
            tables.append(pd.DataFrame(columns))
        return {"departures": pd.concat(tables, ignore_index=True)}

    def warnings(self, case: Case, solutions: Mapping[str, Any]) -> Iterator[Finding]:
        yield from _not_converged(case, solutions)
        yield from _edge_effects(case, solutions)
        name = max(solutions, key=lambda name: solutions[name].route_set_gap)
        if (gap := solutions[name].route_set_gap) > _ROUTE_SET_GAP_LIMIT:
            text = tr(
                'In scenario "{name}" the routes on offer take {gap:.0%} longer than the fastest '
                "in the network (the route-set gap), so queues may be overstated. Raise max_routes."
            )
            yield Finding("missing-routes", text.format(name=name, gap=gap))
        if len(case.slots) > 1:
            slots, steps = np.unique(slot_of_steps(case), return_index=True)
            times = case.settings.commute.step_names(case.settings.commute.step_count)
            starts = (
                tr("{slot} from {time}").format(slot=case.slot_names[slot], time=times[step])
                for slot, step in zip(slots, steps)
            )
            text = tr(
                "In the commute model, slots only say when their tolls apply: {starts}. Change "
                "their hours to move them, or keep one slot and give the tariff a window."
            )
            yield Finding("model-limit", text.format(starts=", ".join(starts)))


def _not_converged(case: Case, solutions: Mapping[str, CommuteSolution]) -> Iterator[Finding]:
    target = case.settings.target_gap
    for name, solution in solutions.items():
        if solution.gap > target:
            text = tr(
                'Scenario "{name}" did not converge: its gap is {gap:.1e} after {count} '
                "iterations, not {target:g}. Do not rely on its figures. Allow more iterations, "
                "raise time_cv, or spread the trips over several work starts."
            )
            yield Finding(
                "not-converged",
                text.format(name=name, gap=solution.gap, count=solution.iterations, target=target),
            )
        if solution.scheme == "system_optimal" and not solution.converged:
            text = tr(
                'In scenario "{name}" no toll was found that holds the bottlenecks to capacity. If '
                "they cannot carry their trips within the period, start it earlier."
            )
            yield Finding("not-converged", text.format(name=name))


def _edge_effects(case: Case, solutions: Mapping[str, CommuteSolution]) -> Iterator[Finding]:
    """Warn where the ends of the period, and not the queues, decide when people leave."""
    commute, last_steps = case.settings.commute, max(_EDGE_MIN // case.settings.commute.step_min, 1)

    def worst(trips_of: Callable[[CommuteOutcome], float], message: str) -> Iterator[Finding]:
        name = max(solutions, key=lambda name: trips_of(solutions[name].outcome))
        share = trips_of(solutions[name].outcome) / (solutions[name].trips_by_slot.sum() or 1)
        if share > _EDGE_SHARE:
            text = message.format(name=name, share=share, start=commute.start, end=commute.end)
            yield Finding("period-edge", text)

    yield from worst(
        lambda outcome: outcome.past_work_start,
        tr(
            'In scenario "{name}", {share:.0%} of the trips leave only when work has begun, '
            "because lateness costs the same however great it is. If that is not plausible, make "
            "gamma more negative, end the period sooner, or give several work starts."
        ),
    )
    yield from worst(
        lambda outcome: outcome.by_step["trips"][0],
        tr(
            'In scenario "{name}", {share:.0%} of the trips leave at {start}, the earliest that '
            "they may. Start the period earlier."
        ),
    )
    starts = (shares_by_minute(c.work_start or commute.work_start) for c in case.classes)
    # Otherwise those who leave last are late, and a later end would only draw more of them.
    if commute.departures_min[-1] < max(map(max, starts)):
        yield from worst(
            lambda outcome: outcome.by_step["trips"][-last_steps:].sum(),
            tr(
                'In scenario "{name}", {share:.0%} of the trips leave as late as they may, because '
                "the period ends at {end}, before work starts. End the period later."
            ),
        )
