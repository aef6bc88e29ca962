"""An investment's charts, which the dock shows too."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.ticker import MaxNLocator

from ...base.i18n import tr
from ..investment_words import input_titles, money_unit
from .charts import COLOURS, OBSERVED, Draw, plain, with_commas

GAIN, COST, LOW, HIGH = COLOURS[0], COLOURS[1], COLOURS[5], COLOURS[3]
_BALANCE = COLOURS[2]


def yearly_legend() -> list[tuple[str, str]]:
    return [(GAIN, tr("Benefits")), (COST, tr("Costs")), (_BALANCE, tr("Added revenue"))]


def yearly(cash_flow: pd.DataFrame, currency: str) -> Draw:
    """Draw each year's benefit, cost and income, not discounted."""
    year, benefit, cost, income = (
        cash_flow[name].to_numpy(float) for name in ("year", "benefit", "cost", "income")
    )
    divisor, unit = money_unit(np.nanmax(np.abs([benefit, cost, income])), currency)
    labels = [label for _, label in yearly_legend()]

    def draw(axes: Any) -> None:
        axes.bar(year, benefit / divisor, color=GAIN, label=labels[0])
        axes.bar(year, -cost / divisor, color=COST, label=labels[1])
        axes.plot(year, income / divisor, color=_BALANCE, linewidth=2, label=labels[2])
        _over_years(axes, unit)

    return draw


def balance_legend() -> list[tuple[str, str]]:
    return [(GAIN, tr("Benefits less costs")), (_BALANCE, tr("Revenue less costs"))]


def balance(cash_flow: pd.DataFrame, currency: str) -> Draw:
    """Draw the discounted balances, summed up to each year."""
    sums = cash_flow[["npv_to_date", "financial_npv_to_date"]].to_numpy(float)
    divisor, unit = money_unit(np.nanmax(np.abs(sums)), currency)
    year = cash_flow["year"].to_numpy()

    def draw(axes: Any) -> None:
        for values, dashes, (colour, label) in zip(sums.T, ("-", "--"), balance_legend()):
            marker = "o" if len(year) < 4 else ""
            axes.plot(year, values / divisor, dashes, color=colour, label=label, marker=marker)
        _over_years(axes, unit)

    return draw


def tornado_legend() -> list[tuple[str, str]]:
    return [(LOW, tr("At its low value")), (HIGH, tr("At its high value"))]


def tornado(table: pd.DataFrame, figure: str, currency: str) -> Draw | None:
    """Draw `risk_tornado` with the widest bar on top. None if the figure is withheld."""
    if table[figure].isna().any():
        return None
    divisor, unit = money_unit(table[figure].abs().max(), currency)
    values: Mapping[Any, float] = table.set_index(["input", "level"])[figure] / divisor
    likely, titles = values["all", "likely"], input_titles()
    inputs = sorted(
        dict.fromkeys(table["input"][1:]),
        key=lambda name: np.ptp([values[name, "low"], likely, values[name, "high"]]),
    )

    def draw(axes: Any) -> None:
        # Side by side, because both ends may lie on the same side of the likely figure.
        for end, offset, (colour, label) in zip(("low", "high"), (0.17, -0.17), tornado_legend()):
            widths = [values[name, end] - likely for name in inputs]
            places = np.arange(len(inputs)) + offset
            axes.barh(places, widths, 0.34, left=likely, color=colour, label=label)
        axes.axvline(likely, color=OBSERVED, linewidth=0.8)
        axes.use_sticky_edges = False
        axes.set_yticks(range(len(inputs)))
        axes.set_yticklabels([titles[name] for name in inputs])
        axes.yaxis.grid(False)
        axes.set_xlabel(plain(unit))
        with_commas(axes.xaxis)

    return draw


def _over_years(axes: Any, unit: str) -> None:
    axes.axhline(0, color=OBSERVED, linewidth=0.8)
    axes.xaxis.set_major_locator(MaxNLocator(5, integer=True, steps=[1, 2, 5, 10]))
    axes.xaxis.set_major_formatter(lambda year, _: f"{year:.0f}")
    axes.set_ylabel(plain(unit))
    with_commas(axes.yaxis)
