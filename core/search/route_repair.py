"""Keeps a search from resting on routes that the model does not offer.

All the trials of one search share a route set, so that their figures are smooth. The set is grown
first for the tariffs at the bounds. If an answer still lacks routes, it is grown again and the
search is repeated.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

from ..base.i18n import tr
from ..base.progress import Monitor
from ..models.model import Ability
from ..models.registry import model_of
from ..models.solution import Solution
from ..solving.prepare import PreparedScenario
from ..solving.session import Session
from .evaluator import Evaluator, SearchContext
from .goals import MISSING_ROUTE_TRIPS
from .space import Tariffs
from .stages import SearchOutcome

_MAX_SEARCHES = 4
_MATERIAL_SHARE = 0.01  # of the trips or of the revenue


def search_with_repairs(
    context: SearchContext,
    probes: Sequence[Tariffs],
    scenarios: Sequence[PreparedScenario],
    search: Callable[[Evaluator], SearchOutcome],
    monitor: Monitor,
    session: Session,
) -> tuple[Evaluator, SearchOutcome]:
    """Search, adding missing routes. The first set must serve the `probes` and `scenarios`."""
    model = model_of(context.case.settings)
    evaluator, searches = Evaluator(context, monitor, session), 0
    if not model.can(Ability.ROUTE_SET):
        return evaluator, search(evaluator)
    while True:
        solutions = [evaluator.solved(x).solution for x in scenarios if x.name != x.reference]
        solutions += [evaluator.reference, *map(evaluator.in_full, probes)]
        routes = model.grow_routes(solutions)
        if routes is None:
            outcome, searches = search(evaluator), searches + 1
            answers = list(outcome.answers())
            tariffs = [space.tariffs(trials[at].point) for space, trials, at in answers]
            solutions = list(map(evaluator.in_full, tariffs))
            routes = model.grow_routes([evaluator.reference, *solutions])
            if routes is None or searches == _MAX_SEARCHES:
                break
            probes = [x for x, solution in zip(tariffs, solutions) if solution.missing_routes]
        monitor.stage(tr("Adding the missing routes"))
        evaluator = Evaluator(replace(context, routes=routes), monitor, session)
    for (_, trials, at), solution in zip(answers, solutions):
        if trips := _trips_that_matter(solution):
            figures = {**trials[at].figures, MISSING_ROUTE_TRIPS: trips}
            trials[at] = replace(trials[at], figures=figures)
    return evaluator, outcome


def _trips_that_matter(solution: Solution) -> float:
    """Count the trips that lack a route; 0 if they and their tolls cannot move the answer."""
    missing = solution.missing_routes
    if missing is None:
        return 0.0
    is_many = missing.trips > _MATERIAL_SHARE * solution.trips_by_slot.sum()
    return missing.trips if is_many or missing.revenue > _MATERIAL_SHARE * solution.revenue else 0.0
