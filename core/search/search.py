"""A study's `optimize` part, from the study to a result."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ..appraisal.solved import SolvedScenario
from ..base.errors import Findings, InputError
from ..base.i18n import tr
from ..base.progress import Monitor
from ..models.model import Ability
from ..models.registry import model_of
from ..results.result import Result
from ..solving.cluster import workers_for
from ..solving.journal import Journal
from ..solving.prepare import PreparedScenario, prepare
from ..solving.result import provenance_of, result_of
from ..solving.scenarios import solve_scenarios
from ..solving.session import Session
from ..study.optimize import Optimize
from ..study.rules.search import search_faults
from ..study.scenario import Scenario
from ..study.schema import Place
from ..study.study import Study
from .evaluator import Evaluator, Request, SearchContext
from .first_best import solve_first_best
from .goals import NOISE, Figures, Goal
from .route_repair import search_with_repairs
from .scenarios import (
    answer_name,
    appraised_answers,
    kept_positions,
    with_planned_tolls,
    with_scenarios,
    without_earlier_answers,
)
from .space import Space
from .stages import SearchOutcome, goal_of, run_stages
from .trials import Search, Trial, Trials, trial_json, trial_row
from .warnings import better_scenarios, captive_warnings, missing_route_warnings

_MAX_LINKS_WITHOUT_GRADIENTS = 30
_MAX_AMOUNT_COLUMNS = 1000  # a GeoPackage holds 2,000 columns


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
    """Search for the best tariff. The result holds it and the baselines, or all the scenarios."""
    optimize, findings, session = check_search(study), Findings(monitor.tick), session or Session()
    prepared = prepare(study, findings, monitor, session)
    context = SearchContext.of(study, prepared, findings)
    varied, order = context.varied, optimize.constraints.order
    space = Space(study, optimize.variables, varied.pricing.layout, order, optimize.toll_points)
    _refuse_impractical(space, study, optimize)
    study = replace(study, provenance=provenance_of(study))
    if keeps_scenarios:
        needed = without_earlier_answers(study)
    else:
        needed = [*with_planned_tolls(study, prepared), *appraised_answers(study)]
    shown = [prepared[at] for at in kept_positions(study, needed)]
    related = [x for x in shown if x.reference == varied.reference]

    monitor.stage(tr("Solving the system optimum"), 0.04)
    first_best = solve_first_best(varied, monitor)
    hints = [first_best.point(space)] if first_best and space.links else []

    def search_with(evaluator: Evaluator) -> SearchOutcome:
        baseline, portable = evaluator.baseline_figures(), evaluator.context.portable()
        _require_benefits(optimize, baseline, context)
        with workers_for(evaluator.answer, Evaluator.on_worker, portable, scheduler) as workers:
            journal = Journal(journal_folder, evaluator.context.key)
            trials = Trials(space, goal_of(optimize), workers, journal, monitor)
            return run_stages(trials, study, optimize, baseline, hints)

    monitor.stage(tr("Solving the baseline"), 0.06)
    bounds = [space.tariffs(space.ordered(x)) for x in (space.low, space.high) if len(x)]
    evaluator, outcome = search_with_repairs(
        context, bounds, related, search_with, monitor, session
    )
    goal, best = outcome.goal, outcome.best
    search = Search(evaluator.baseline_figures())
    findings.add(outcome.warnings)
    # The scenarios that differ from the answer in their tolls alone.
    alternatives = {}
    if context.baseline.case.equals(varied.case):
        alternatives[context.baseline.scenario.name] = search.baseline
    if varied.scenario.name not in alternatives:
        alternatives[varied.scenario.name] = evaluator.answer(Request(varied.scenario.tariffs))

    def measured(trial: Trial) -> Trial:
        before = next(iter(alternatives.values()))
        shares = first_best.figures(trial.figures, before) if first_best else {}
        return Trial(trial.point, {**trial.figures, **shares})

    if not model_of(study.model).can(Ability.TOLL_RESPONSE):
        text = tr(
            "system_optimum routes traffic without regard to tolls, so this search says nothing "
            "about drivers. Choose another model."
        )
        findings.warn("no-effect", text)

    monitor.stage(tr("Solving the scenarios"), 0.88)
    solved = _solved(shown, evaluator, monitor)
    if best is not None:
        search.best = trial_json(space, measured(best), goal)
        endings = ["", *(f" {x.varied.scenario.year}" for x in context.other_years)]
        name = answer_name(search.best["feasible"], [x.name for x in solved], endings)
        search.best["name"], tariffs = name, space.tariffs(best.point)
        scenario = replace(varied.scenario, name=name, tariffs=tariffs)
        answer = replace(varied, scenario=scenario, charges=varied.pricing.charges(tariffs))
        solved.append(evaluator.solved(answer))
        noise = max(context.gap, NOISE)
        findings.add(better_scenarios(goal, best.figures, alternatives, noise, study))
        findings.add(missing_route_warnings(best.figures))
        findings.add(captive_warnings(solved[-1], space, goal, best.figures, monitor))
        if context.investment is not None:
            later = [
                year.solved(_answer_in(year.context.varied, scenario))
                for year in evaluator.other_years
            ]
            solved[-1:-1] = later  # the answer stays last
            names = tuple(x.name for x in (solved[-1], *later))
            study = replace(study, investment=replace(context.investment, scenarios=names))
    study = with_scenarios(study, (x.scenario for x in solved))
    result = result_of(study, solved, findings, monitor)
    tables, has_systems = dict(result.tables), bool(study.toll_systems)
    for name, (space, listed) in outcome.trials.items():
        listed = list(map(measured, listed))
        if listed:
            tables[name] = _trial_table(
                space, listed, goal, is_ranked=name == "search", has_systems=has_systems
            )
        if name != "search":
            search.tables[name] = [trial_json(space, trial, goal) for trial in listed]
    return replace(result, tables=tables), search


def _solved(
    scenarios: list[PreparedScenario], evaluator: Evaluator, monitor: Monitor
) -> list[SolvedScenario]:
    """Solve those with a model year's reference on its routes, and the others as in a run."""
    evaluators = {x.context.varied.reference: x for x in (*evaluator.other_years, evaluator)}
    unrelated = [x for x in scenarios if x.reference not in evaluators]
    silent = monitor.silent()
    by_name = {x.name: x for x in solve_scenarios(unrelated, silent)} if unrelated else {}
    return [by_name.get(x.scenario.name) or evaluators[x.reference].solved(x) for x in scenarios]


def _answer_in(year: PreparedScenario, answer: Scenario) -> PreparedScenario:
    """Charge the answer's tariffs in a further model year."""
    name, tariffs = f"{answer.name} {year.scenario.year}", answer.tariffs
    scenario = replace(year.scenario, name=name, tariffs=tariffs)
    return replace(year, scenario=scenario, charges=year.pricing.charges(tariffs))


def _require_benefits(optimize: Optimize, baseline: Figures, context: SearchContext) -> None:
    objectives = [optimize.objective]
    if optimize.frontier:
        objectives.append(optimize.second_objective)
    for objective in objectives:
        figure = Goal(objective).figure
        if figure.endswith(("_change", "npv")) and figure not in baseline:
            message = tr(
                'optimize: "{name}" and its baseline "{baseline}" do not carry the same trips, so '
                "there is no {objective} to measure. Choose another baseline or objective."
            )
            name, other = context.varied.scenario.name, context.baseline.scenario.name
            raise InputError(message.format(name=name, baseline=other, objective=objective))


def _refuse_impractical(space: Space, study: Study, optimize: Optimize) -> None:
    """Refuse a search that is too large for its method, before any time is spent on solving."""
    needs_gradients = space.toll_points or len(space.links) > _MAX_LINKS_WITHOUT_GRADIENTS
    if optimize.method == "grid":
        space.patterns()
    elif space.links and needs_gradients and optimize.uses_investment:
        message = tr(
            "optimize: toll points, and tolls on more than {count} links, are found by gradients, "
            "and an investment's figures have none. Choose another objective, or fewer links."
        )
        raise InputError(message.format(count=_MAX_LINKS_WITHOUT_GRADIENTS))
    elif space.links and needs_gradients and not model_of(study.model).can(Ability.GRADIENTS):
        message = tr(
            "optimize: toll points, and tolls on more than {count} links, are found by gradients, "
            'and the "{model}" model has none. Choose another model, or a grid on a few links.'
        )
        raise InputError(message.format(count=_MAX_LINKS_WITHOUT_GRADIENTS, model=study.model.type))


def _trial_table(
    space: Space, trials: list[Trial], goal: Goal, *, is_ranked: bool, has_systems: bool
) -> pd.DataFrame:
    """Tabulate the trials. A link has a column if some row tolls it, unless too many do."""
    points = np.array([trial.point for trial in trials])
    is_listed = (space.link_of < 0) | points.any(axis=0)
    if is_listed.sum() > _MAX_AMOUNT_COLUMNS:
        is_listed = space.link_of < 0
    columns: dict[str, Any] = {"rank": np.arange(1, len(trials) + 1)} if is_ranked else {}
    if space.links:
        columns["tolled_links"] = [len(space.tolled_links(point)) for point in points]
    for position in np.flatnonzero(is_listed):
        variable = space.variables[position]
        columns[variable.name] = list(map(variable.shown, points[:, position]))
    rows = (trial_row(trial, goal) for trial in trials)
    figures = pd.DataFrame({**row.pop("figures"), **row} for row in rows)
    if not has_systems:  # the one system's revenue is the total
        figures = figures.loc[:, ~figures.columns.str.contains(":")]
    return pd.concat([pd.DataFrame(columns), figures], axis=1)
