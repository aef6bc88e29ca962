"""The figures by which a search judges a static equilibrium, and their partial derivatives."""

from __future__ import annotations

import numpy as np

from ...appraisal.emissions import grams_per_vehicle
from ...base.arrays import Floats, Ints
from ...models.case import Case
from ...models.logit.adjoint import Partials
from ...models.solution import Solution
from ...tolling.charges import Charges
from .goals import VC_FIGURES

_TIME_NUDGE = 1e-6


def static_figures(case: Case, found: Solution, tolls: Charges) -> dict[str, float]:
    flow_pcu = case.flow_pcu(found.link_flow)
    time_min = case.delay.time_min(flow_pcu)
    return {
        "total_time_min": case.total_time_min(found.link_flow),
        "revenue": tolls.revenue(case, found),
        "co2_kg": float((found.link_flow * _co2_kg(case, time_min)).sum()),
        **vc_figures(case, flow_pcu / case.delay.capacity_pcu),
    }


def vc_figures(case: Case, vc: Floats) -> dict[str, float]:
    worst = vc.ravel()[_fullest(case, vc)].tolist()
    return dict(zip(VC_FIGURES, worst + [0.0] * len(VC_FIGURES)))


def partials(figure: str, case: Case, found: Solution, tolls: Charges) -> Partials:
    flow, flow_pcu = found.link_flow, case.flow_pcu(found.link_flow)
    time_min = case.delay.time_min(flow_pcu)
    link_toll = np.multiply.outer(case.network.toll, tolls.link_factor)
    lost_by_time = -np.einsum("lcs,c->ls", flow, case.value_of_time)
    if figure == "total_time_min":
        return Partials(link_flow=time_min[:, None], time_min=flow.sum(axis=1))
    if figure == "revenue":
        return Partials(link_flow=link_toll, pair_flow=tolls.pair, toll_paid=1.0)
    if figure == "surplus_change":
        return Partials(time_min=lost_by_time, toll_paid=-1.0)
    if figure == "welfare_change":
        return Partials(link_flow=link_toll, pair_flow=tolls.pair, time_min=lost_by_time)
    if figure == "co2_kg":
        nudge_min = _TIME_NUDGE * time_min
        rise = _co2_kg(case, time_min + nudge_min) - _co2_kg(case, time_min - nudge_min)
        by_time = (flow * rise).sum(axis=1) / np.maximum(2 * nudge_min, 1e-300)
        return Partials(link_flow=_co2_kg(case, time_min), time_min=by_time)
    capacity_pcu, rank = case.delay.capacity_pcu, VC_FIGURES.index(figure)
    is_it = np.zeros_like(capacity_pcu)
    is_it.flat[_fullest(case, flow_pcu / capacity_pcu)[rank : rank + 1]] = 1.0
    return Partials(link_flow=(is_it / capacity_pcu)[:, None] * case.pce[:, None])


def _co2_kg(case: Case, time_min: Floats) -> Floats:
    return grams_per_vehicle(case, time_min, "co2") / 1000


def _fullest(case: Case, vc: Floats) -> Ints:
    """Positions in `vc[link, slot]`. Links in a row with the same load count once."""
    cells = np.flatnonzero(np.repeat(case.network.road_type == "expressway", vc.shape[1]))
    cells = cells[np.argsort(-vc.ravel()[cells], kind="stable")]
    return cells[np.diff(vc.ravel()[cells], prepend=np.inf) < -1e-7][: len(VC_FIGURES)]
