"""Discounted cash flow: from the effects in the model years to the figures of a decision."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ...base.arrays import Floats
from ...study.investment import Investment
from .effects import BENEFITS, TRAFFIC, Effects

COSTS = ("capital", "yearly_cost", "collection")
UNIQUE, NO_RATE, SEVERAL = "unique", "none", "several"
_ROUNDING = 1e-12  # of the largest amount
_SAME_RATE = 1e-6


@dataclass(frozen=True)
class CashFlow:
    """The columns of `cash_flow.csv`. A withheld benefit is NaN, and so is each sum of it."""

    investment: Investment
    columns: dict[str, Floats]

    @classmethod
    def of(
        cls, investment: Investment, by_year: Mapping[int, Effects], cost_factor: float = 1.0
    ) -> CashFlow:
        """Build the cash flow. Effects are linear between model years, and held outside them."""
        year = np.arange(investment.first_year, investment.last_year + 1)
        is_open, model_years = year >= investment.opens, sorted(by_year)
        ramp_up = is_open.astype(float)
        ramp_up[np.flatnonzero(is_open)[: len(investment.ramp_up)]] = investment.ramp_up

        def yearly(name: str) -> Floats:
            amounts = np.interp(year, model_years, [by_year[x][name] for x in model_years])
            return np.where(is_open, amounts * ramp_up, 0.0) + 0.0

        benefits = {name: yearly(name) for name in BENEFITS if name in by_year[model_years[0]]}
        costs = {
            "capital": cost_factor * np.array([investment.capital.get(str(x), 0.0) for x in year]),
            "yearly_cost": cost_factor * investment.yearly_cost * is_open,
            "collection": investment.collection_share * yearly("all_income"),
        }
        benefit, cost = (np.sum(list(parts.values()), axis=0) for parts in (benefits, costs))
        income = yearly("income")
        operator_cost = (
            costs["capital"] + costs["yearly_cost"] + investment.collection_share * income
        )
        discount = (1 + investment.discount_rate) ** (investment.discounted_to - year).astype(float)
        columns = {
            "year": year,
            "ramp_up": ramp_up,
            **{name: yearly(name) for name in TRAFFIC},
            **benefits,
            "benefit": benefit,
            **costs,
            "cost": cost,
            "income": income,
            "operator_cost": operator_cost,
            "discount_factor": discount,
            "npv_to_date": np.cumsum((benefit - cost) * discount),
            "financial_npv_to_date": np.cumsum((income - operator_cost) * discount),
        }
        return cls(investment, columns)

    def present_value(self, name: str) -> float:
        return float(self.columns[name] @ self.columns["discount_factor"])

    def balance_in(self, year: int) -> float:
        """Return the operator's discounted income less its costs, up to and with that year."""
        return float(self.columns["financial_npv_to_date"][year - self.investment.first_year])

    def needs_negative_capital_in(self, year: int) -> bool:
        """Tell whether that year's balance would be a debt without a residual value or grant."""
        credits = -np.minimum(self.columns["capital"], 0) * self.columns["discount_factor"]
        credit = credits[self.columns["year"] <= year].sum()
        return bool(credit > 0 and self.balance_in(year) < credit * (1 - _ROUNDING))

    @property
    def totals(self) -> dict[str, float]:
        """The ratio is NaN if nothing is spent. `revenue` is the present value of the income."""
        benefit, cost = self.present_value("benefit"), self.present_value("cost")
        return {
            "npv": benefit - cost,
            "benefit_cost_ratio": benefit / cost if cost > 0 else np.nan,
            "financial_npv": self.balance_in(self.investment.last_year),
            "revenue": self.present_value("income"),
        }

    @property
    def is_in_debt(self) -> Any:
        balance = self.columns["financial_npv_to_date"]
        return balance < -_ROUNDING * np.abs(balance).max()

    @property
    def payback_year(self) -> int | None:
        """The first in which the balance is no longer negative; `opens` if it never was."""
        year, is_in_debt = self.columns["year"], self.is_in_debt
        if not is_in_debt.any():
            return self.investment.opens
        repaid = year[~is_in_debt & (year > year[is_in_debt][0])]
        return int(repaid[0]) if len(repaid) else None

    def summary(self) -> dict[str, Any]:
        """Summarise it for `summary.json`. A figure that is withheld or undefined is None."""
        rates = internal_rates(self.columns["income"] - self.columns["operator_cost"])
        rows = (*BENEFITS, "benefit", *COSTS, "cost", "income", "operator_cost")
        totals = self.totals
        return {
            **{x: or_none(totals[x]) for x in ("npv", "benefit_cost_ratio", "financial_npv")},
            "financial_irr": rates[0] if len(rates) == 1 else None,
            "financial_irr_status": (NO_RATE, UNIQUE, SEVERAL)[min(len(rates), 2)],
            "financial_irrs": rates,
            "payback_year": self.payback_year,
            "base_year": self.investment.discounted_to,
            "present_values": {
                x: or_none(self.present_value(x)) for x in rows if x in self.columns
            },
        }

    def table(self) -> pd.DataFrame:
        return pd.DataFrame(self.columns)


def internal_rates(amounts: Sequence[float] | Floats) -> list[float]:
    """Find every rate above -100% at which yearly amounts have a present value of 0, in order.

    They are the positive real roots of a polynomial in 1 + r.
    """
    scaled = np.asarray(amounts, float) / (np.abs(amounts).max() or 1.0)
    scaled = np.where(np.abs(scaled) > _ROUNDING, scaled, 0.0)
    if not (scaled.min() < 0 < scaled.max()):
        return []
    roots = np.roots(scaled)
    growth = np.sort(roots.real[(np.abs(roots.imag) <= _SAME_RATE * roots.real) & (roots.real > 0)])
    return (growth[np.diff(growth, prepend=-np.inf) > 2 * _SAME_RATE * growth] - 1).tolist()


def or_none(value: float) -> float | None:
    return None if np.isnan(value) else float(value)
