"""The figures by which a search judges a solution, and their partial derivatives."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...appraisal.emissions import grams_per_vehicle
from ...base.arrays import Floats, Ints
from ...models.case import Case
from ...models.model import Partials
from ...models.solution import Solution
from ...tolling.charges import Charges
from .goals import VC_FIGURES

_TIME_NUDGE = 1e-6


def figures_of(case: Case, solution: Solution, baseline: Solution) -> dict[str, float]:
    vc = case.flow_pcu(solution.link_flow) / solution.capacity_pcu
    worst_vc = vc.ravel()[_fullest(case, vc)].tolist()
    surplus = baseline.total_cost - solution.total_cost
    co2_g = grams_per_vehicle(case, solution.time_min, "co2", solution.queue_min)
    return {
        "converged": solution.converged,
        "total_time_min": solution.total_time_min,
        **{key: x for key, x in solution.totals(case).items() if key == "total_delay_min"},
        "revenue": solution.revenue,
        "co2_kg": float((solution.link_flow * co2_g).sum() / 1000),
        **dict(zip(VC_FIGURES, worst_vc + [0.0] * len(VC_FIGURES))),
        "surplus_change": surplus,
        "welfare_change": surplus + solution.revenue - baseline.revenue,
    }


def partials(figure: str, case: Case, solution: Solution, charges: Charges) -> Partials:
    flow, time_min = solution.link_flow, solution.time_min
    revenue = Partials(link_flow=charges.link, pair_flow=charges.pair, toll_paid=1.0)
    if figure == "total_time_min":
        return Partials(link_flow=time_min[:, None], time_min=flow.sum(axis=1))
    if figure == "revenue":
        return revenue
    if figure == "surplus_change":
        return Partials(total_cost=-1.0)
    if figure == "welfare_change":
        return replace(revenue, total_cost=-1.0)
    if figure == "co2_kg":
        nudge_min = _TIME_NUDGE * time_min
        rise = _co2_kg(case, time_min + nudge_min) - _co2_kg(case, time_min - nudge_min)
        by_time = (flow * rise).sum(axis=1) / np.maximum(2 * nudge_min, 1e-300)
        return Partials(link_flow=_co2_kg(case, time_min), time_min=by_time)
    capacity_pcu, rank = case.delay.capacity_pcu, VC_FIGURES.index(figure)
    is_ranked_link = np.zeros_like(capacity_pcu)
    is_ranked_link.flat[_fullest(case, case.flow_pcu(flow) / capacity_pcu)[rank : rank + 1]] = 1.0
    return Partials(link_flow=(is_ranked_link / capacity_pcu)[:, None] * case.pce[:, None])


def _co2_kg(case: Case, time_min: Floats) -> Floats:
    return grams_per_vehicle(case, time_min, "co2") / 1000


def _fullest(case: Case, vc: Floats) -> Ints:
    """Positions in `vc[link, slot]`. Links in a row with the same load count once."""
    cells = np.flatnonzero(np.repeat(case.network.road_type == "expressway", vc.shape[1]))
    cells = cells[np.argsort(-vc.ravel()[cells], kind="stable")]
    return cells[np.diff(vc.ravel()[cells], prepend=np.inf) < -1e-7][: len(VC_FIGURES)]
