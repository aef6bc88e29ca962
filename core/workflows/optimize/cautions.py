"""What the planner should know before relying on a search's answer."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from ...base.errors import listing
from ...base.i18n import tr
from ...study.optimize import Optimize
from .goals import Figures, Goal, is_clearly_better
from .trials import Trials


def unconverged(solved: Iterable[Figures]) -> Iterator[str]:
    if failed := sum(not figures["converged"] for figures in solved):
        yield tr(
            "{count} of the tariffs tried did not converge and were passed over. Allow the model "
            "more iterations."
        ).format(count=failed)


def search_warnings(
    optimize: Optimize, trials: Trials, goal: Goal, converged: bool
) -> Iterator[str]:
    best, variables = trials.best(goal), trials.space.variables
    if goal.shortfall(best.figures) > 0:
        yield tr(
            "No tariff that was tried meets the constraints. The closest fails on {reason}. "
            "Relax that constraint, or widen the bounds."
        ).format(reason="; ".join(goal.reasons(best.figures)))
    if not converged:
        yield tr(
            "The search stopped at its limit of {count} iterations, so a better tariff may be "
            "near. Raise max_iterations under optimize; the search resumes where it stopped."
        ).format(count=optimize.max_iterations)
    yield from unconverged(trials.tried.values())
    if capped := [v.name for v, value in zip(variables, best.point) if v.low < v.high <= value]:
        yield tr(
            "The best tariff found has {amounts} at the upper bound. A higher one may do better."
        ).format(amounts=listing(capped))
    if optimize.constraints.order and all(variable.slot is None for variable in variables):
        yield tr("The order of slots was not applied: it binds only amounts that vary by slot.")
    values = [figures[goal.figure] for figures in trials.visited.values()]
    if len(values) > 1 and max(values) - min(values) <= 1e-9 * abs(values[0]):
        yield tr(
            "The objective was the same for every tariff tried. Check that the variables change "
            "a toll that somebody pays, and that the model responds to tolls."
        )


def better_scenarios(
    goal: Goal, best: Figures, scenarios: Mapping[str, Figures], noise: float
) -> Iterator[str]:
    """A scenario's tariff need not be among those that the search could choose."""
    message = tr(
        'Scenario "{name}" does better than the best tariff found: its {figure} is {value:,.6g}, '
        "against {best:,.6g}. Keep it, or change the bounds, steps or order so that they allow it."
    )
    for name, figures in scenarios.items():
        if goal.shortfall(figures) == 0 and is_clearly_better(goal, figures, best, noise):
            yield (
                message.format(
                    name=name,
                    figure=goal.figure,
                    value=figures[goal.figure],
                    best=best[goal.figure],
                )
                if goal.shortfall(best) == 0
                else tr(
                    'Scenario "{name}" meets the constraints. Keep it, or change the bounds, '
                    "steps or order so that they allow it."
                ).format(name=name)
            )
