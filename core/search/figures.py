"""The figures by which a search judges a solution, and their partial derivatives."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..appraisal.comparison import Comparison
from ..appraisal.emissions import grams_per_vehicle
from ..appraisal.investment.project import cash_flow_of
from ..base.arrays import Bools, Floats, Ints
from ..models.case import Case
from ..models.model import Partials
from ..models.solution import Solution
from ..study.investment import Investment
from ..study.measures import objectives
from ..study.optimize import PRESENT_VALUES, REVENUES, AmountName
from ..tolling.charges import Charges
from .goals import VC_FIGURES

_TIME_PERTURBATION = 1e-6
_AIMED_AT = {measure.key for measure, _ in objectives().values()}


def figures_of(comparison: Comparison, is_watched: Bools | None) -> dict[str, float]:
    """Work out a trial's figures. `is_watched[link]` marks the links of `max_vc`, if it has one."""
    case, solution = comparison.solved.case, comparison.solved.solution
    figures = {
        "converged": solution.converged,
        "total_time_min": solution.total_time_min,
        **{key: x for key, x in solution.totals(case).items() if key in _AIMED_AT},
        "revenue": solution.revenue,
        "co2_kg": float(comparison.solved.emitted_kg("co2").sum()),
    }
    if is_watched is not None:
        vc = case.flow_pcu(solution.link_flow) / solution.capacity_pcu
        worst_vc = vc.ravel()[_fullest(vc, is_watched)].tolist()
        figures |= zip(VC_FIGURES, worst_vc + [0.0] * len(VC_FIGURES))
    if comparison.is_comparable:
        figures["surplus_change"] = comparison.surplus_change
        figures["welfare_change"] = comparison.welfare_change
    figures["net_revenue"] = solution.net_revenue
    for system, revenue in solution.system_revenue.items():
        figures |= {f"{system}:{name}": getattr(revenue, name) for name in REVENUES}
    return figures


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
        figures["repaid_share"] = 1 + cash_flow.balance_in(repaid_by) / debt
    return figures


def tolls_counted(figure: str, charges: Charges) -> Charges | None:
    """Pick the tolls that are a part of the figure, if any are."""
    system, name, _ = AmountName.of(figure)
    if name not in (*REVENUES, "welfare_change"):
        return None
    return charges.only(system or None, net=name == "net_revenue")


def partials(
    figure: str, case: Case, solution: Solution, charges: Charges, is_watched: Bools
) -> Partials:
    """Differentiate a figure, with the tolls that it counts held as they are."""
    flow, time_min = solution.link_flow, solution.time_min
    if (counted := tolls_counted(figure, charges)) is not None:
        revenue = Partials(link_flow=counted.link, pair_flow=counted.pair)
        return replace(revenue, total_cost=-1.0) if figure == "welfare_change" else revenue
    if figure == "total_time_min":
        return Partials(link_flow=time_min[:, None], time_min=flow.sum(axis=1))
    if figure == "surplus_change":
        return Partials(total_cost=-1.0)
    if figure == "co2_kg":
        perturbation_min = _TIME_PERTURBATION * time_min
        slower, faster = time_min + perturbation_min, time_min - perturbation_min
        rise = _co2_kg(case, slower) - _co2_kg(case, faster)
        by_time = (flow * rise).sum(axis=1) / np.maximum(2 * perturbation_min, 1e-300)
        return Partials(link_flow=_co2_kg(case, time_min), time_min=by_time)
    capacity_pcu, rank = case.delay.capacity_pcu, VC_FIGURES.index(figure)
    is_ranked = np.zeros_like(capacity_pcu)
    is_ranked.flat[_fullest(case.flow_pcu(flow) / capacity_pcu, is_watched)[rank : rank + 1]] = 1.0
    return Partials(link_flow=(is_ranked / capacity_pcu)[:, None] * case.pce[:, None])


def _co2_kg(case: Case, time_min: Floats) -> Floats:
    return grams_per_vehicle(case, time_min, "co2") / 1000


def _fullest(vc: Floats, is_watched: Bools) -> Ints:
    """Find the fullest cells of `vc[link, slot]`. Links in a row with the same load count once."""
    cells = np.flatnonzero(np.repeat(is_watched, vc.shape[1]))
    cells = cells[np.argsort(-vc.ravel()[cells], kind="stable")]
    return cells[np.diff(vc.ravel()[cells], prepend=np.inf) < -1e-7][: len(VC_FIGURES)]
