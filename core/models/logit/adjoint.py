"""How a figure of the equilibrium changes with every toll, from one linear solve.

With `H = -∂y/∂t` and `T'` the slopes of the delay curves, the adjoint system's matrix
`I + √T' H √T'` is symmetric and positive definite. A product with `H` is one more loading, at
costs nudged along the vector: the loading is smooth and exact, so seven digits survive.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse.linalg import LinearOperator, cg

from ...base.arrays import Floats
from ...tolling.charges import Charges
from ..solution import Solution
from .loading import Loading
from .model import LogitFixedPoint, LogitModel

# The largest change in any exponent; it balances the errors of truncation and of rounding.
_NUDGE = 2e-7
_MOST_ITERATIONS = 200


@dataclass(frozen=True)
class Partials:
    """A figure's derivatives by what it is worked out from, each with the others held."""

    link_flow: Floats | float = 0.0  # [link, class, slot]
    pair_flow: Floats | float = 0.0  # [ramp pair, class, slot]
    time_min: Floats | float = 0.0  # [link, slot]
    toll_paid: float = 0.0  # by a toll, for each vehicle that pays it


def toll_gradient(
    model: LogitModel, balance: LogitFixedPoint, flows: Solution, of: Partials
) -> Charges:
    """The derivatives by each pair's toll and each factor on the link tolls."""
    case, shape = model.case, balance.time_min.shape
    root_slope, loaded_pcu = (
        np.sqrt(case.delay.slope(balance.flow_pcu)),
        case.flow_pcu(flows.link_flow),
    )

    def product(vector: Floats) -> Floats:
        nudge = root_slope * vector.reshape(shape)
        step = _step(model, nudge)
        nudged = _loadings(model, balance, step * nudge[:, None], np.zeros((1, 1, 1)))
        pcu = sum(own.link_flow(case.pce[own.group.classes]) for own in nudged)
        return vector.ravel() + (root_slope * (loaded_pcu - pcu) / step).ravel()

    on_links, on_pairs = _response(model, balance, flows, of.link_flow, of.pair_flow)
    by_time = of.time_min + on_links.sum(axis=1)
    matrix = LinearOperator((root_slope.size,) * 2, product, dtype=float)
    solution, _ = cg(matrix, (root_slope * by_time).ravel(), atol=0.0, maxiter=_MOST_ITERATIONS)
    delays = (root_slope * solution.reshape(shape))[:, None]
    more_on_links, more_on_pairs = _response(model, balance, flows, delays, 0.0)

    pce, value_of_time = case.pce[:, None], case.value_of_time[:, None]
    by_link_toll = (on_links + pce * more_on_links) / value_of_time + of.toll_paid * flows.link_flow
    by_pair_toll = (on_pairs + pce * more_on_pairs) / value_of_time + of.toll_paid * flows.pair_flow
    return Charges(by_pair_toll, np.einsum("lcs,l->cs", by_link_toll, case.network.toll))


def _response(
    model: LogitModel,
    balance: LogitFixedPoint,
    flows: Solution,
    link_min: Floats | float,
    pair_min: Floats | float,
) -> tuple[Floats, Floats]:
    """The change in the link and pair flows for each unit of these costs, at fixed times."""
    link, pair = np.zeros_like(flows.link_flow), np.zeros_like(flows.pair_flow)
    link_nudge, pair_nudge = link + link_min, pair + pair_min
    if not (link_nudge.any() or pair_nudge.any()):
        return link, pair
    step = min(_step(model, link_nudge), _step(model, pair_nudge))
    for own in _loadings(model, balance, step * link_nudge, step * pair_nudge):
        link[:, own.group.classes], pair[:, own.group.classes] = (
            own.class_link_flow(),
            own.pair_flow(),
        )
    return (link - flows.link_flow) / step, (pair - flows.pair_flow) / step


def _step(model: LogitModel, nudge: Floats) -> float:
    largest = max(float(np.abs(nudge).max(initial=0)), 1e-200)
    return _NUDGE / model.case.study.model.route_theta / largest


def _loadings(
    model: LogitModel, balance: LogitFixedPoint, link_min: Floats, pair_min: Floats
) -> Iterator[Loading]:
    """With these costs added, `[link or pair, class or 1, slot]`."""
    for loading in balance.loadings:
        groups, classes = [loading.group], loading.group.classes
        if link_min.shape[1] > 1 and (link_min[:, classes] != link_min[:, classes[:1]]).any():
            groups = [loading.group.only(member) for member in range(len(classes))]
        for group in groups:
            time_min = balance.time_min + link_min[:, group.classes[0] % link_min.shape[1]]
            toll_min = group.pair_toll_min + pair_min[:, group.classes % pair_min.shape[1]]
            nudged = replace(group, pair_toll_min=toll_min)
            yield Loading(model.case, nudged, time_min, model.monitor)
