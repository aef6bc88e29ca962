"""Solves every scenario of a `commute` study."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import pandas as pd

from ...base.i18n import tr
from ...base.progress import Monitor
from ...results.result import Result
from ...results.tables import unassigned_warning
from ...study.commute import shares_by_minute
from ...study.study import Study
from ...tolling.charges import Charges
from ..case import Case, IterationReport
from .charges import bottlenecks, slot_of_steps
from .model import CommuteModel, SolvedCommute, totals
from .tables import departure_rows, link_rows, ramp_pair_rows, unassigned_rows

# Of all trips. More than this at an edge of the period means that the edge shapes the result.
_EDGE_SHARE, _EDGE_MIN = 0.05, 5
_ROUTE_SET_GAP_LIMIT = 0.1


def run_commute(
    case: Case, tolls: list[Charges], reports: list[IterationReport], monitor: Monitor
) -> Result:
    scenarios = case.study.scenarios
    for scenario in scenarios:
        bottlenecks(case, scenario)  # a wrong id is refused before any time is spent
    monitor.stage(tr("Finding the routes"), 0.06)
    model = CommuteModel(case, monitor)
    return result_of(case, list(map(model.solve, scenarios, tolls, reports)), monitor)


def result_of(case: Case, solved: list[SolvedCommute], monitor: Monitor) -> Result:
    """The first of `solved` is the baseline."""
    monitor.stage(tr("Making the tables"), 0.92)
    links, unassigned = link_rows(case, solved, monitor), unassigned_rows(case, solved[0])
    monitor.tick()
    study = case.study
    return Result(
        scenarios=monitor.map(lambda one: totals(case, one, solved[0]), solved),
        links=links,
        ramp_pairs=ramp_pair_rows(case, solved),
        unassigned=unassigned,
        warnings=[*_unsolved(study, solved, unassigned), *_doubts(study, solved)],
        study=study,
        tables={"departures": departure_rows(case, solved)},
    )


def _unsolved(study: Study, solved: list[SolvedCommute], unassigned: pd.DataFrame) -> Iterator[str]:
    for one in (one for one in solved if not one.converged):
        if one.gap > study.model.target_gap:
            yield tr(
                'Scenario "{name}" did not converge: its gap is {gap:.1e} after {count} '
                "iterations, not {target:g}. Do not rely on its figures. Allow more iterations, "
                "raise time_cv, or spread the trips over several work starts."
            ).format(
                name=one.scenario.name,
                gap=one.gap,
                count=one.iterations,
                target=study.model.target_gap,
            )
        if one.scenario.tariff.scheme == "system_optimal":
            yield tr(
                'In scenario "{name}" no toll was found that holds the bottlenecks to capacity. '
                "If they cannot carry their trips within the period, start it earlier."
            ).format(name=one.scenario.name)
    if len(unassigned):
        yield unassigned_warning(unassigned)


def _doubts(study: Study, solved: list[SolvedCommute]) -> Iterator[str]:
    commute, trips = study.model.commute, solved[0].outcome.by_step["trips"].sum()
    late = max(solved, key=lambda one: one.outcome.past_work_start)
    if late.outcome.past_work_start > _EDGE_SHARE * trips:
        yield tr(
            'In scenario "{name}", {share:.0%} of the trips leave only when work has begun, '
            "because lateness costs the same however great it is. If that is not plausible, make "
            "gamma more negative, end the period sooner, or give several work starts."
        ).format(name=late.scenario.name, share=late.outcome.past_work_start / trips)
    first = max(solved, key=lambda one: one.outcome.by_step["trips"][0])
    if (early := first.outcome.by_step["trips"][0]) > _EDGE_SHARE * trips:
        yield tr(
            'In scenario "{name}", {share:.0%} of the trips leave at {start}, the earliest that '
            "they may. Start the period earlier."
        ).format(name=first.scenario.name, share=early / trips, start=commute.start)
    yield from _early_end(study, solved)
    worst = max(solved, key=lambda one: one.route_set_gap)
    if worst.route_set_gap > _ROUTE_SET_GAP_LIMIT:
        yield tr(
            'In scenario "{name}" the routes on offer take {gap:.0%} longer than the fastest in '
            "the network (the route-set gap), so queues may be overstated. Raise max_routes."
        ).format(name=worst.scenario.name, gap=worst.route_set_gap)
    if study.observed is not None:
        yield tr("The commute model is not validated against the study's observations.")
    if len(study.slots) > 1:
        slots, steps = np.unique(slot_of_steps(study), return_index=True)
        names = commute.step_names(commute.step_count)
        yield tr(
            "In the commute model, slots only say when their tolls apply: {starts}. Change their "
            "hours to move them, or keep one slot and give the tariff a window."
        ).format(
            starts=", ".join(
                tr("{slot} from {time}").format(slot=study.slot_names[slot], time=names[step])
                for slot, step in zip(slots, steps)
            )
        )


def _early_end(study: Study, solved: list[SolvedCommute]) -> Iterator[str]:
    commute = study.model.commute
    starts = (shares_by_minute(own.work_start or commute.work_start) for own in study.classes)
    if commute.departures_min[-1] >= max(map(max, starts)):
        return  # those who leave last are late, and a later end would only draw more of them
    steps = max(_EDGE_MIN // commute.step_min, 1)
    last = max(solved, key=lambda one: one.outcome.by_step["trips"][-steps:].sum())
    trips = last.outcome.by_step["trips"]
    if trips[-steps:].sum() > _EDGE_SHARE * trips.sum():
        yield tr(
            'In scenario "{name}", {share:.0%} of the trips leave as late as they may, because '
            "the period ends at {end}, before work starts. End the period later."
        ).format(name=last.scenario.name, share=trips[-steps:].sum() / trips.sum(), end=commute.end)
