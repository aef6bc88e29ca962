"""A study's `optimize` part, from the study to a result."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ...base.errors import Findings, InputError, listing
from ...base.i18n import tr
from ...base.progress import Monitor
from ...models.model import Ability
from ...models.registry import model_of
from ...results.result import Result
from ...study.optimize import Optimize, Range
from ...study.scenario import Scenario
from ...study.schema import Place
from ...study.search_rules import search_faults
from ...study.study import Study
from ..prepare import prepare
from ..run import provenance_of, result_of
from ..session import Session
from .evaluator import Evaluator, Request, SearchContext
from .executors import workers_for
from .goals import Goal, limits_of
from .journal import Journal
from .methods import Method
from .trials import Trial, Trials, trial_json
from .variables import Space

OPTIMUM, CLOSEST = "optimum", "closest"


@dataclass
class Search:
    """What a search found. Each tariff is as `trial_json` gives it."""

    baseline: dict[str, float]
    best: dict[str, Any] | None = None
    tables: dict[str, list[dict[str, Any]]] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)


def check_search(study: Study, label: str = "") -> Optimize:
    problems = list(dict.fromkeys(search_faults(study, Place(label, Path()))))
    if problems or study.optimize is None:
        raise InputError(*problems)
    return study.optimize


def optimize_study(
    study: Study,
    monitor: Monitor,
    session: Session | None = None,
    *,
    journal_folder: Path | None = None,
    scheduler: str | None = None,
    keeps_scenarios: bool = False,
) -> tuple[Result, Search]:
    """The result holds the baseline, or if asked all the scenarios, and the best tariff found."""
    optimize, findings = check_search(study), Findings(monitor.tick)
    space = Space(study, optimize.variables, optimize.constraints.order)
    if optimize.method == "grid":
        space.patterns()  # too many are refused before any time is spent
    baseline = prepare(study, findings, monitor, session)[0]
    study = replace(study, provenance=provenance_of(study))
    context = SearchContext.of(study, baseline)
    journal = Journal(journal_folder, context.key)
    monitor.stage(tr("Solving the baseline"), 0.04)
    evaluator = Evaluator(context, monitor, session)
    search = Search(evaluator.figures(baseline.charges))
    with workers_for(context, evaluator, scheduler) as workers:
        goal = _goal(optimize, None)
        trials = Trials(space, goal, workers, journal, monitor)
        if optimize.variables:
            goal = _search(trials, goal, study, optimize, search)
        if optimize.sweep is not None:
            search.tables["sweep"] = _sweep(trials, goal, study, optimize)
            search.warnings += _unconverged(search.tables["sweep"])
    if not model_of(study.model).can(Ability.TOLL_RESPONSE):
        search.warnings.append(
            tr(
                "system_optimum routes traffic without regard to tolls, so this search says "
                "nothing about drivers. Choose another model."
            )
        )

    monitor.stage(tr("Solving the scenarios"), 0.88)
    replaced = (OPTIMUM, CLOSEST) if search.best else ()
    scenarios = [baseline.scenario]
    if keeps_scenarios:
        scenarios += [x for x in study.resolved_scenarios[1:] if x.name.casefold() not in replaced]
    if search.best is not None:
        name = OPTIMUM if search.best["feasible"] else CLOSEST
        # A baseline that an earlier search found keeps its own name.
        search.best["name"] = name + " 2" * (scenarios[0].name.casefold() == name)
        scenarios.append(
            Scenario(
                search.best["name"],
                tariffs=context.tariffs_with(space.tariff(trials.best(goal).point)),
            )
        )
    if optimize.scenario not in (None, *(scenario.name for scenario in scenarios)):
        optimize = replace(optimize, scenario=scenarios[-1].name)
    study = replace(
        study,
        scenarios=tuple(x.as_written(bool(study.toll_systems)) for x in scenarios),
        optimize=optimize,
    )
    result = result_of(study, list(map(evaluator.solved, scenarios)), findings, monitor)
    tables = {name: _table(rows, name == "search") for name, rows in search.tables.items() if rows}
    search.tables.pop("search", None)
    return replace(
        result, warnings=search.warnings + result.warnings, tables={**result.tables, **tables}
    ), search


def _goal(optimize: Optimize, max_revenue: float | None) -> Goal:
    return Goal(optimize.objective, limits_of(optimize.constraints, max_revenue))


def _search(trials: Trials, goal: Goal, study: Study, optimize: Optimize, search: Search) -> Goal:
    """Returns the goal with all its limits known."""
    space, has_gradients = trials.space, model_of(study.model).can(Ability.GRADIENTS)
    method = Method(trials, optimize, has_gradients)
    has_share, frontier = bool(optimize.constraints.min_revenue_share), optimize.frontier
    efforts = [
        has_share * optimize.starts,
        optimize.starts,
        2 * optimize.starts + frontier.points if frontier else 0,
    ]
    marks = 0.08 + 0.72 * np.cumsum([0, *efforts]) / sum(efforts)
    stages = [
        ((marks[i], marks[i + 1]), method.expected_solves(effort))
        for i, effort in enumerate(efforts)
    ]
    max_revenue_trials = []
    if has_share:
        trials.begin(tr("Finding the greatest revenue"), *stages[0])
        trials.judge_by_revenue(partial(_goal, optimize))
        max_revenue_trials = [method.find(Goal("revenue"))]
        goal = _goal(optimize, max_revenue_trials[0].figures["revenue"])
        trials.judge_by(goal)
    trials.begin(tr("Searching for the best tariff"), *stages[1])
    method.find(goal, *(trial.point for trial in max_revenue_trials))
    if frontier:
        trials.begin(tr("Tracing the frontier"), *stages[2])
        axes = [Goal(name) for name in (optimize.objective, optimize.second_objective)]
        # A floor on one of its own axes would only cut the frontier short.
        axis_figures = [axis.figure for axis in axes]
        limits = tuple(limit for limit in goal.limits if limit.figure not in axis_figures)
        first, second = (replace(axis, limits=limits) for axis in axes)
        # A line drawn past the baseline would seem to be beaten by it.
        baseline_level = search.baseline[second.figure]
        points = method.frontier(first, second, frontier.points, [baseline_level], goal)
        search.tables["frontier"] = [trial_json(space, trial, goal) for trial in points]
        if not points:
            search.warnings.append(tr("There is no frontier: no point meets the constraints."))
    ranked = sorted(trials.tried.items(), key=lambda entry: (goal.rank(entry[1]), entry[0]))
    search.tables["search"] = [trial_json(space, Trial(*entry), goal) for entry in ranked]
    search.best = dict(search.tables["search"][0])
    search.warnings += _search_warnings(optimize, trials, search.tables["search"], method.converged)
    return goal


def _sweep(trials: Trials, goal: Goal, study: Study, optimize: Optimize) -> list[dict[str, Any]]:
    """One amount at evenly spaced values, alike in all slots, in the scenario's own tariff."""
    sweep: Any = optimize.sweep
    space = Space(study, {sweep.amount: Range(sweep.min, sweep.max, by_slot=False)})
    values = np.linspace(space.low[0], space.high[0], sweep.points)
    points = list(
        dict.fromkeys(space.snapped(space.ordered(np.full(len(space.low), x))) for x in values)
    )
    trials.begin(
        tr("Sweeping {amount}").format(amount=sweep.amount),
        (0.8 if optimize.variables else 0.08, 0.88),
        len(points),
    )
    swept = trials.answers([Request(space.tariff(point)) for point in points])
    if not optimize.variables:
        goal = _goal(optimize, max(figures["revenue"] for figures in swept))
    return [trial_json(space, Trial(*entry), goal) for entry in zip(points, swept)]


def _unconverged(rows: list[dict[str, Any]]) -> Iterator[str]:
    if failed := sum(not row["figures"]["converged"] for row in rows):
        yield tr(
            "{count} of the tariffs tried did not converge and were passed over. Allow the model "
            "more iterations."
        ).format(count=failed)


def _search_warnings(
    optimize: Optimize, trials: Trials, ranked: list[dict[str, Any]], converged: bool
) -> Iterator[str]:
    if not ranked[0]["feasible"]:
        yield tr(
            "No tariff that was tried meets the constraints. The closest fails on {reason}. "
            "Relax that constraint, or widen the bounds."
        ).format(reason=ranked[0]["reason"])
    if not converged:
        yield tr(
            "The search stopped at its limit of {count} iterations, so a better tariff may be "
            "near. Raise max_iterations under optimize; the search resumes where it stopped."
        ).format(count=optimize.max_iterations)
    yield from _unconverged(ranked)
    amounts = zip(trials.space.variables, ranked[0]["amounts"].values())
    if capped := [v.name for v, value in amounts if v.low < v.high and value == v.shown(v.high)]:
        yield tr(
            "The best tariff found has {amounts} at the upper bound. A higher one may do better."
        ).format(amounts=listing(capped))
    if optimize.constraints.order and all(v.slot is None for v in trials.space.variables):
        yield tr("The order of slots was not applied: it binds only amounts that vary by slot.")
    values = [figures[Goal(optimize.objective).figure] for figures in trials.visited.values()]
    if len(values) > 1 and max(values) - min(values) <= 1e-9 * abs(values[0]):
        yield tr(
            "The objective was the same for every tariff tried. Check that the variables change "
            "a toll that somebody pays, and that the model responds to tolls."
        )


def _table(rows: list[dict[str, Any]], is_ranked: bool) -> pd.DataFrame:
    table = pd.DataFrame(
        {**row["amounts"], **row["figures"], "feasible": row["feasible"], "reason": row["reason"]}
        for row in rows
    )
    if is_ranked:
        table.insert(0, "rank", np.arange(1, len(table) + 1))
    return table
