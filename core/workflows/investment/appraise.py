"""Adds a study's investment to its result."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...appraisal.comparison import comparisons
from ...appraisal.investment.project import cash_flow_of, investment_warnings
from ...appraisal.solved import SolvedScenario
from ...results.result import Result


def with_investment(result: Result, solved: Sequence[SolvedScenario]) -> Result:
    if (investment := result.study.investment) is None:
        return result
    compared = [x for x in comparisons(solved) if x.solved.name in investment.scenarios]
    cash_flow = cash_flow_of(investment, compared)
    converged = all(x.solved.solution.converged and x.baseline.solution.converged for x in compared)
    return replace(
        result,
        investment={**cash_flow.summary(), "converged": converged},
        tables={**result.tables, "cash_flow": cash_flow.table().assign(converged=converged)},
        warnings=[*result.warnings, *investment_warnings(result.study, cash_flow)],
    )
