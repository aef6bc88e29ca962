"""A study's `optimize` part, from the study to a result."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from ...base.errors import Findings, InputError
from ...base.i18n import tr
from ...base.progress import Monitor
from ...models.model import Ability
from ...models.registry import model_of
from ...results.result import Result
from ...study.optimize import Optimize
from ...study.schema import Place
from ...study.search_rules import search_faults, varied_position
from ...study.study import Study
from ..cluster import workers_for
from ..journal import Journal
from ..prepare import prepare
from ..run import provenance_of, result_of
from ..session import Session
from .cautions import better_scenarios, captive_warnings, missing_route_warnings
from .evaluator import Evaluator, SearchContext
from .first_best import solve_first_best
from .goals import NOISE
from .route_repair import search_with_repairs
from .space import Space
from .stages import Outcome, goal_of, run_stages
from .tables import trial_table
from .trials import Trial, Trials, trial_json

OPTIMUM, CLOSEST = "optimum", "closest"
_MAX_LINKS_WITHOUT_GRADIENTS = 30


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
    prepared = prepare(study, findings, monitor, session)
    baseline, varied = prepared[0], prepared[varied_position(study)]
    layout, order = baseline.pricing.layout, optimize.constraints.order
    space = Space(study, optimize.variables, layout, order, optimize.toll_points)
    _refuse_impractical(space, study, optimize)
    study = replace(study, provenance=provenance_of(study))
    context = SearchContext.of(study, baseline, findings)
    monitor.stage(tr("Solving the system optimum"), 0.04)
    first_best = solve_first_best(varied, monitor)
    hints = [first_best.point(space)] if first_best and space.links else []
    known: dict[str, dict[str, float]] = {}

    def search_with(evaluator: Evaluator) -> Outcome:
        known.update({x.scenario.name: evaluator.figures(x.charges) for x in (baseline, varied)})
        portable = evaluator.context.portable()
        with workers_for(evaluator.answer, Evaluator.on_worker, portable, scheduler) as workers:
            journal = Journal(journal_folder, evaluator.context.key)
            trials = Trials(space, goal_of(optimize), workers, journal, monitor)
            return run_stages(trials, study, optimize, known[baseline.scenario.name], hints)

    monitor.stage(tr("Solving the baseline"), 0.06)
    bounds = [space.tariffs(space.ordered(x)) for x in (space.low, space.high) if len(x)]
    evaluator, outcome = search_with_repairs(
        context, bounds, search_with, monitor, session or Session()
    )
    goal, best = outcome.goal, outcome.best
    search = Search(known[baseline.scenario.name], warnings=outcome.warnings)

    def measured(trial: Trial) -> Trial:
        shares = first_best.figures(trial.figures, search.baseline) if first_best else {}
        return Trial(trial.point, {**trial.figures, **shares})

    if not model_of(study.model).can(Ability.TOLL_RESPONSE):
        search.warnings.append(
            tr(
                "system_optimum routes traffic without regard to tolls, so this search says "
                "nothing about drivers. Choose another model."
            )
        )

    monitor.stage(tr("Solving the scenarios"), 0.88)
    replaced = (OPTIMUM, CLOSEST) if best else ()
    scenarios = [study.scenarios[0]]
    if keeps_scenarios:
        others = (x.as_written(bool(study.toll_systems)) for x in study.resolved_scenarios[1:])
        scenarios += [x for x in others if x.name.casefold() not in replaced]
    if best is not None:
        search.warnings += better_scenarios(goal, best.figures, known, max(context.gap, NOISE))
        search.best = trial_json(space, measured(best), goal)
        name = OPTIMUM if search.best["feasible"] else CLOSEST
        # A baseline that an earlier search found keeps its name.
        search.best["name"] = name + " 2" * (scenarios[0].name.casefold() == name)
        scenarios.append(space.scenario(search.best["name"], best.point))
    if optimize.scenario not in (None, *(scenario.name for scenario in scenarios)):
        optimize = replace(optimize, scenario=scenarios[-1].name)
    study = replace(study, scenarios=tuple(scenarios), optimize=optimize, investment=None)
    solved = list(map(evaluator.solved, study.resolved_scenarios))
    if best is not None:
        search.warnings += missing_route_warnings(best.figures)
        search.warnings += captive_warnings(solved[-1], space, goal, best.figures, monitor)
    result = result_of(study, solved, findings, monitor)
    tables = dict(result.tables)
    for name, (space, listed) in outcome.trials.items():
        listed = list(map(measured, listed))
        if listed:
            tables[name] = trial_table(
                space,
                listed,
                goal,
                is_ranked=name == "search",
                has_systems=bool(study.toll_systems),
            )
        if name != "search":
            search.tables[name] = [trial_json(space, trial, goal) for trial in listed]
    return replace(result, warnings=search.warnings + result.warnings, tables=tables), search


def _refuse_impractical(space: Space, study: Study, optimize: Optimize) -> None:
    """Before any time is spent on solving."""
    needs_gradients = space.toll_points or len(space.links) > _MAX_LINKS_WITHOUT_GRADIENTS
    if optimize.method == "grid":
        space.patterns()
    elif space.links and needs_gradients and not model_of(study.model).can(Ability.GRADIENTS):
        message = tr(
            "optimize: toll points, and tolls on more than {count} links, are found by gradients, "
            'and the "{model}" model has none. Choose another model, or a grid on a few links.'
        )
        raise InputError(message.format(count=_MAX_LINKS_WITHOUT_GRADIENTS, model=study.model.type))
