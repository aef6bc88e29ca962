"""What the planner should know before relying on a search's answer."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

import numpy as np

from ..appraisal.solved import SolvedScenario
from ..base.arrays import Bools, alike
from ..base.errors import listing
from ..base.findings import Finding
from ..base.i18n import tr
from ..base.progress import Monitor
from ..models.case import Case
from ..network.graph import Graph
from ..study.optimize import Optimize
from ..study.study import Study
from .goals import MISSING_ROUTE_TRIPS, Figures, Goal, is_clearly_better
from .space import Space
from .trials import Trials

_CAPTIVE_SHARE = 0.05  # of the revenue; less does not carry an answer


def unconverged(solved: Iterable[Figures]) -> Iterator[Finding]:
    if failed := sum(not figures["converged"] for figures in solved):
        text = tr(
            "{count} of the tariffs tried did not converge and were passed over. Allow the model "
            "more iterations."
        )
        yield Finding("not-converged", text.format(count=failed))


def search_warnings(
    optimize: Optimize, trials: Trials, goal: Goal, converged: bool
) -> Iterator[Finding]:
    best, variables = trials.best(goal), trials.space.variables
    if goal.shortfall(best.figures) > 0:
        text = tr(
            "No tariff that was tried meets the constraints. The closest fails on {reason}. Relax "
            "that constraint, or widen the bounds."
        )
        yield Finding("infeasible", text.format(reason="; ".join(goal.reasons(best.figures))))
    if not converged:
        text = tr(
            "The search stopped at its limit of {count} iterations, so a better tariff may be "
            "near. Raise max_iterations under optimize; the search resumes where it stopped."
        )
        yield Finding("better-tariff", text.format(count=optimize.max_iterations))
    yield from unconverged(trials.tried.values())
    if capped := [v.name for v, value in zip(variables, best.point) if v.low < v.high <= value]:
        text = tr(
            "The best tariff found has {amounts} at the upper bound. A higher one may do better."
        )
        yield Finding("better-tariff", text.format(amounts=listing(capped)))
    if optimize.constraints.order and all(variable.slot is None for variable in variables):
        text = tr("The order of slots was not applied: it binds only amounts that vary by slot.")
        yield Finding("no-effect", text)
    values = [figures[goal.figure] for figures in trials.visited.values()]
    if len(values) > 1 and max(values) - min(values) <= 1e-9 * abs(values[0]):
        text = tr(
            "The objective was the same for every tariff tried. Check that the variables change a "
            "toll that somebody pays, and that the model responds to tolls."
        )
        yield Finding("no-effect", text)


def better_scenarios(
    goal: Goal, best: Figures, scenarios: Mapping[str, Figures], noise: float, study: Study
) -> Iterator[Finding]:
    """Name those that beat the answer. A scenario's tariff may lie outside the search's bounds."""
    text = tr(
        'Scenario "{name}" meets the constraints. Keep it, or change the bounds, steps or order so '
        "that they allow it."
    )
    if goal.shortfall(best) == 0:
        text = tr(
            'Scenario "{name}" does better than the best tariff found. {figure}: {value}, against '
            "{best}. Keep it, or change the bounds, steps or order so that they allow it."
        )
    for name, figures in scenarios.items():
        if goal.shortfall(figures) == 0 and is_clearly_better(goal, figures, best, noise):
            value, found = (goal.measure(study).text(x[goal.figure]) for x in (figures, best))
            words = {"figure": goal.measure(study).label, "value": value, "best": found}
            yield Finding("better-tariff", text.format(name=name, **words))


def missing_route_warnings(best: Figures) -> Iterator[Finding]:
    if trips := best.get(MISSING_ROUTE_TRIPS):
        text = tr(
            "No tariff is recommended: under the best one found, {trips:,.0f} trips are not "
            'offered a cheaper route that they would take. Set the reference times to "auto", or '
            "search with the equilibrium model."
        )
        yield Finding("infeasible", text.format(trips=trips))


def captive_warnings(
    answer: SolvedScenario, space: Space, goal: Goal, figures: Figures, monitor: Monitor
) -> Iterator[Finding]:
    """Warn if the revenue rests on fixed trips that cannot go round a toll, and pay any price."""
    aims = [goal.figure, *(limit.figure for limit in goal.limits if limit.binds(figures))]
    if not any(figure.endswith("revenue") for figure in aims):
        return
    case, solution = answer.case, answer.solution
    varied, is_tolled = {v.system for v in space.variables}, np.zeros(len(case.network.tail), bool)
    if any(v.amount in ("link_factor", "class_factor") for v in space.variables):
        varied.add(case.layout.link_toll_system)
    links_of = {system.name: system.links for system in case.layout.systems}
    revenue = sum(
        solution.system_revenue[name].revenue for name in varied & set(solution.system_revenue)
    )
    for part in (part for part in answer.charges.parts if part.system in varied):
        places = part.places[part.toll.any(axis=(1, 2))]
        is_tolled[links_of[part.system] if part.is_on_pairs and len(places) else places] = True
    is_captive = solution.is_assigned & ~case.is_elastic & ~_has_route(case, ~is_tolled, monitor)
    paid = solution.travel.toll_paid[is_captive].sum() if solution.travel else revenue
    if (trips := case.trips.vehicles[is_captive].sum()) and paid > _CAPTIVE_SHARE * revenue:
        text = tr(
            "The answer rests on {trips:,.0f} trips that have no way round the tolls. Their number "
            "is fixed, so they would pay any price, and the revenue from a higher toll is "
            'overstated. Give their classes an "elasticity", or add the free roads that they have.'
        )
        yield Finding("captive-trips", text.format(trips=trips))


def _has_route(case: Case, is_allowed: Bools, monitor: Monitor) -> Bools:
    """Tell whether each `[od, class]` has a route on the allowed links."""
    network, start, end = case.network, case.trips.origin_node, case.trips.destination_node
    has_route = np.zeros(case.trips.vehicles.shape, bool)
    for classes in alike(network.closed.T):
        graph = Graph.of(network, is_allowed & ~network.closed[:, classes[0]], case.closed_nodes)
        costs = graph.search(np.ones(len(is_allowed)), np.unique(start), monitor)
        has_route[:, classes] = np.isfinite(costs.between(start, end))[:, None]
    return has_route
