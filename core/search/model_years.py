"""A search by an investment's figures, whose tariffs are charged in every model year."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..appraisal.comparison import Comparison
from ..appraisal.investment.project import cash_flow_of
from ..solving.prepare import PreparedScenario
from ..study.investment import Investment
from ..study.optimize import PRESENT_VALUES
from ..study.scenario import Scenario

REPAID_SHARE = "repaid_share"


def investment_figures(
    investment: Investment, model_years: Sequence[Comparison], repaid_by: int | None
) -> dict[str, float]:
    """Work out the investment's figures. There is no `npv` if a benefit is withheld.

    `repaid_share` is 1 when the discounted income has just covered the costs by `repaid_by`.
    """
    cash_flow = cash_flow_of(investment, model_years)
    totals, columns = cash_flow.totals, cash_flow.columns
    figures = {name: totals[name] for name in PRESENT_VALUES if not np.isnan(totals[name])}
    if repaid_by is not None:
        spent = (np.abs(columns["capital"]) + columns["yearly_cost"]) * columns["discount_factor"]
        debt = float(spent[columns["year"] <= repaid_by].sum())
        figures[REPAID_SHARE] = 1 + cash_flow.balance_in(repaid_by) / debt
    return figures


def answer_in(year: PreparedScenario, answer: Scenario) -> PreparedScenario:
    """Charge the answer's tariffs in a further model year."""
    name, tariffs = f"{answer.name} {year.scenario.year}", answer.tariffs
    scenario = replace(year.scenario, name=name, tariffs=tariffs)
    return replace(year, scenario=scenario, charges=year.pricing.charges(tariffs))
