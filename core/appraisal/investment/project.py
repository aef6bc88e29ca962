"""A study's investment, from its solved scenarios, with what the planner must know about it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...base.errors import listing
from ...base.findings import Finding
from ...base.i18n import tr
from ...models.model import Ability
from ...models.registry import model_of
from ...study.investment import MLIT, Investment
from ...study.study import Study
from ..comparison import Comparison
from .cash_flow import CashFlow
from .effects import yearly_effects

_HOURS_A_YEAR = 8784
_MOST_YEARS_AWAY = 10  # between the open years and the nearest model year


def model_year(investment: Investment, year: int | None) -> int:
    """Return a scenario's year. A lone one needs none: its effects are held in all years."""
    return investment.opens if year is None else year


def cash_flow_of(investment: Investment, compared: Sequence[Comparison]) -> CashFlow:
    """Build the cash flow from the investment's scenarios, each `compared` with its baseline."""
    by_year = {
        model_year(investment, x.solved.scenario.year): yearly_effects(x, investment)
        for x in compared
    }
    return CashFlow.of(investment, by_year)


def mlit_needs_fixed_trips() -> str:
    return tr(
        'The method "mlit" assumes fixed trips: it counts an induced trip as a loss, and one '
        'that is priced off as a gain. With elastic demand, use the method "surplus".'
    )


def investment_warnings(study: Study, cash_flow: CashFlow) -> Iterator[Finding]:
    investment, totals = cash_flow.investment, cash_flow.totals
    if np.isnan(totals["npv"]):
        text = tr(
            "The benefit of a model year is withheld, so the investment has no net present value "
            "and no benefit-cost ratio."
        )
        yield Finding("benefit-withheld", text)
    if not (any(x > 0 for x in investment.capital.values()) or investment.yearly_cost):
        text = tr('The investment has no "capital" and no "yearly_cost". Give what it costs.')
        yield Finding("doubtful-investment", text)
    if early := [year for year in investment.capital if int(year) < investment.discounted_to]:
        text = tr(
            "The capital of {years} comes before the base year, {base_year}. It counts in full, "
            "with interest at the discount rate. If it is already spent, leave it out."
        )
        message = text.format(years=listing(early), base_year=investment.discounted_to)
        yield Finding("doubtful-investment", message)
    years = [x.year for x in study.resolved_scenarios if x.name in investment.scenarios]
    if dated := sorted(year for year in years if year is not None):
        gap = max(investment.opens - dated[-1], dated[0] - investment.last_year)
        if gap > _MOST_YEARS_AWAY:
            text = tr(
                "The project is open from {opens} to {last}, far from the model years ({years}). "
                "The traffic of the nearest is used throughout, with no growth. Check the years."
            )
            message = text.format(
                opens=investment.opens, last=investment.last_year, years=listing(dated)
            )
            yield Finding("doubtful-investment", message)
    hours = np.sum(np.multiply(investment.periods_a_year, [slot.hours for slot in study.slots]))
    if hours > _HOURS_A_YEAR:
        text = tr(
            '"periods_a_year" stands for {hours:,.0f} hours of such traffic, and a year has 8,760. '
            "It counts whole periods, not hours: check it."
        )
        yield Finding("doubtful-investment", text.format(hours=hours))
    if investment.method == MLIT and any(each.elasticity for each in study.classes):
        yield Finding("doubtful-investment", mlit_needs_fixed_trips())
    if investment.method == MLIT and model_of(study.model).can(Ability.TIME_STEPS):
        text = tr(
            'The method "mlit" values time on the road, but not the cost of arriving early or '
            'late, which this model\'s travellers trade against it. To count both, use "surplus".'
        )
        yield Finding("doubtful-investment", text)
    payback_year, debts = cash_flow.payback_year, cash_flow.columns["year"][cash_flow.is_in_debt]
    if payback_year is not None and (debts > payback_year).any():
        text = tr("The investment is repaid in {year}, but is in debt again in {later}.")
        yield Finding(
            "repayment", text.format(year=payback_year, later=debts[debts > payback_year][0])
        )
    if payback_year is not None and cash_flow.needs_negative_capital_in(payback_year):
        text = tr(
            "Tolls alone do not repay the investment by {year}: it takes the negative capital, "
            "such as a residual value, as well."
        )
        yield Finding("repayment", text.format(year=payback_year))
