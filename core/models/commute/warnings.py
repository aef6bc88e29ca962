"""What a planner should know before using the figures of a `commute` study."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping

import numpy as np

from ...base.findings import Finding
from ...base.i18n import tr
from ...study.commute import shares_by_minute
from ..case import Case
from .charges import slot_of_steps
from .outcome import CommuteOutcome
from .solver import CommuteSolution

# Of all trips. More than this at an edge of the period means that the edge shapes the result.
_EDGE_SHARE, _EDGE_MIN = 0.05, 5
_ROUTE_SET_GAP_LIMIT = 0.1


def commute_warnings(case: Case, solutions: Mapping[str, CommuteSolution]) -> Iterator[Finding]:
    yield from _not_converged(case, solutions)
    yield from _edge_effects(case, solutions)
    name = max(solutions, key=lambda name: solutions[name].route_set_gap)
    if solutions[name].route_set_gap > _ROUTE_SET_GAP_LIMIT:
        text = tr(
            'In scenario "{name}" the routes on offer take {gap:.0%} longer than the fastest in '
            "the network (the route-set gap), so queues may be overstated. Raise max_routes."
        )
        yield Finding("missing-routes", text.format(name=name, gap=solutions[name].route_set_gap))
    if len(case.slots) > 1:
        slots, steps = np.unique(slot_of_steps(case), return_index=True)
        times = case.settings.commute.step_names(case.settings.commute.step_count)
        starts = (
            tr("{slot} from {time}").format(slot=case.slot_names[slot], time=times[step])
            for slot, step in zip(slots, steps)
        )
        text = tr(
            "In the commute model, slots only say when their tolls apply: {starts}. Change their "
            "hours to move them, or keep one slot and give the tariff a window."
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
