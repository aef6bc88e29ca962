"""How sure an investment's figures are: a tornado, and percentiles of Monte Carlo draws."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ...appraisal.investment.cash_flow import or_none
from ...appraisal.investment.project import mlit_needs_fixed_trips, model_year
from ...appraisal.investment.sampling import latin_hypercube, one_at_a_time
from ...appraisal.solved import SolvedScenario
from ...base.errors import InputError
from ...base.findings import Finding
from ...base.i18n import tr
from ...base.progress import Monitor
from ...models.model import Ability
from ...models.registry import model_of
from ...results.result import Result
from ...solving.cluster import workers_for
from ...solving.journal import Journal
from ...solving.prepare import PreparedScenario
from ...study.investment import MLIT, Investment, Risk
from ...study.study import Study
from .draw_solver import DrawContext, DrawSolver
from .draws import CHECKED, Draws

_FIGURES = ("revenue", "npv", "benefit_cost_ratio", "financial_npv")
_CONVENTION = "p10 is low: 10% of the draws fall below it"


def risk_of(study: Study) -> Risk | None:
    """Return the study's risk. Raise, before any time is spent, if the model cannot test it."""
    risk = study.investment.risk if study.investment else None
    is_elastic = risk is not None and any(risk.elasticity or ())
    if is_elastic and not model_of(study.model).can(Ability.ELASTIC_DEMAND):
        message = tr(
            'The {model} model has no elastic demand. Remove "elasticity" from the risk, or '
            "choose another model."
        )
        raise InputError(message.format(model=study.model.type))
    return risk


def with_risk(
    result: Result,
    prepared: Sequence[PreparedScenario],
    solved: Sequence[SolvedScenario],
    monitor: Monitor,
    journal_folder: Path | None,
    scheduler: str | None,
) -> Result:
    investment, figures = result.study.investment, result.investment
    if investment is None or figures is None or (risk := investment.risk) is None:
        return result
    context, tornado = DrawContext.of(investment, prepared, solved), one_at_a_time(risk)
    year_of = {x.name: x.scenario.year for x in prepared}
    years = [model_year(investment, year_of[name]) for name in investment.scenarios]
    points = pd.concat([tornado, latin_hypercube(risk)], ignore_index=True)
    journal = Journal(journal_folder, context.key, "risk")
    answer = DrawSolver(context, monitor).answer
    with workers_for(answer, DrawSolver.on_worker, context, scheduler) as workers:
        draws = Draws(investment, risk, years, points, workers, journal, monitor)
        table, solve_count, error = draws.appraised()
    drawn = table.iloc[len(tornado) :].reset_index(drop=True)
    drawn.insert(0, "draw", drawn.index + 1)
    ends = table.iloc[: len(tornado)].set_index(tornado.index).drop(columns="solved").reset_index()
    summary: dict[str, Any] = {
        "convention": _CONVENTION,
        **{name: _percentiles(drawn[name]) for name in _FIGURES},
        "share_worthwhile": _share_not_negative(drawn["npv"]),
        "share_repaid": _share_not_negative(drawn["financial_npv"]),
        "draws": risk.draws,
        "solves": solve_count,
        "interpolation_error": {x: or_none(error[x]) for x in CHECKED} if error else None,
        "converged": bool(table["converged"].all()),
    }
    return replace(
        result,
        investment={**figures, "risk": summary},
        tables={**result.tables, "risk_draws": drawn, "risk_tornado": ends},
        findings=[*result.findings, *_warnings(result.study, investment, risk, summary)],
    )


def _percentiles(values: pd.Series) -> dict[str, float | None]:
    """Find the percentiles by NumPy, whose answer, unlike pandas's, is NaN if any draw is."""
    return {f"p{x}": or_none(np.percentile(values.to_numpy(), x)) for x in (10, 50, 90)}


def _share_not_negative(values: pd.Series) -> float | None:
    return None if values.isna().any() else float((values >= 0).mean())


def _warnings(
    study: Study, investment: Investment, risk: Risk, summary: dict[str, Any]
) -> Iterator[Finding]:
    if not summary["converged"]:
        text = tr(
            "Some draws of the risk did not converge. Do not rely on the range. Allow more "
            "iterations, or narrow the range of demand."
        )
        yield Finding("not-converged", text)
    for name, values in risk.ranges.items():
        usual = {each.elasticity for each in study.classes} if name == "elasticity" else {1.0}
        if usual != {values.likely}:
            text = tr(
                'The likely "{name}" of the risk, {likely:g}, is not the study\'s own. The range '
                "is centred on it, and the main figures are not."
            )
            yield Finding("doubtful-investment", text.format(name=name, likely=values.likely))
    if investment.method == MLIT and any(risk.elasticity or ()):
        yield Finding("doubtful-investment", mlit_needs_fixed_trips())
    if investment.method == MLIT and investment.preset is not None and risk.value_of_time:
        text = tr(
            'The risk\'s "value_of_time" changes what drivers choose, but time is still valued at '
            "the preset's rates. The range of the benefits leaves out any doubt about those."
        )
        yield Finding("doubtful-investment", text)
