"""The adjoint method: how a figure changes with every toll, from one linear solve.

It is the sensitivity analysis of logit equilibrium (Davis, 1994), run in reverse.

With `H = -∂y/∂t` and `T'` the slopes of the delay curves, the adjoint system's matrix
`I + √T' H √T'` is symmetric and positive definite. A product with `H` is one more loading, at
costs perturbed along the vector: the loading is smooth and exact, so seven digits survive.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse.linalg import LinearOperator, cg

from ...base.arrays import Floats
from ...base.progress import Monitor
from ..case import Case
from ..model import ChargeGradient, Partials
from ..solution import Solution
from .loading import Loading

# The largest change in any exponent; it balances the errors of truncation and of rounding.
_PERTURBATION = 2e-7
_MOST_ITERATIONS = 200


def toll_gradient(
    case: Case,
    solution: Solution,
    loadings: list[Loading],
    flow_pcu: Floats,
    partials: Partials,
    monitor: Monitor,
) -> ChargeGradient:
    """Differentiate a figure by the tolls. `loadings`, at `flow_pcu`'s times, gave `solution`."""
    perturbed = _PerturbedLoadings(case, solution, loadings, case.delay.time_min(flow_pcu), monitor)
    root_slope, loaded_pcu = np.sqrt(case.delay.slope(flow_pcu)), case.flow_pcu(solution.link_flow)

    def product(vector: Floats) -> Floats:
        perturbation = root_slope * vector.reshape(flow_pcu.shape)
        step = perturbed.step(perturbation)
        changed = perturbed.loadings(step * perturbation[:, None], np.zeros((1, 1, 1)))
        pcu = sum(loading.link_flow(case.pce[loading.group.classes]) for loading in changed)
        return vector.ravel() + (root_slope * (loaded_pcu - pcu) / step).ravel()

    # By the envelope theorem, the expected cost rises with a cost as fast as vehicles bear it.
    direct = partials.total_cost
    valued_flow = np.einsum("lcs,c->ls", solution.link_flow, case.value_of_time)
    on_links, on_pairs = perturbed.response(partials.link_flow, partials.pair_flow)
    by_time = partials.time_min + partials.total_cost * valued_flow + on_links.sum(axis=1)
    matrix = LinearOperator((root_slope.size,) * 2, product, dtype=float)
    adjoint, _ = cg(matrix, (root_slope * by_time).ravel(), atol=0.0, maxiter=_MOST_ITERATIONS)
    delays = (root_slope * adjoint.reshape(flow_pcu.shape))[:, None]
    more_on_links, more_on_pairs = perturbed.response(delays, 0.0)
    pce, value_of_time = case.pce[:, None], case.value_of_time[:, None]
    return ChargeGradient(
        pair=(on_pairs + pce * more_on_pairs) / value_of_time + direct * solution.pair_flow,
        link=(on_links + pce * more_on_links) / value_of_time + direct * solution.link_flow,
    )


@dataclass(frozen=True)
class _PerturbedLoadings:
    """Loadings at costs a little off the equilibrium's."""

    case: Case
    solution: Solution
    at_equilibrium: list[Loading]
    time_min: Floats
    monitor: Monitor

    def response(self, link_min: Floats | float, pair_min: Floats | float) -> tuple[Floats, Floats]:
        """Find the change in link and pair flows for each unit of these costs, at fixed times."""
        link, pair = np.zeros_like(self.solution.link_flow), np.zeros_like(self.solution.pair_flow)
        link_perturbation, pair_perturbation = link + link_min, pair + pair_min
        if not (link_perturbation.any() or pair_perturbation.any()):
            return link, pair
        step = min(self.step(link_perturbation), self.step(pair_perturbation))
        for loading in self.loadings(step * link_perturbation, step * pair_perturbation):
            link[:, loading.group.classes] = loading.class_link_flow()
            pair[:, loading.group.classes] = loading.pair_flow()
        return (link - self.solution.link_flow) / step, (pair - self.solution.pair_flow) / step

    def step(self, perturbation: Floats) -> float:
        largest = max(float(np.abs(perturbation).max(initial=0)), 1e-200)
        return _PERTURBATION / self.case.settings.route_theta / largest

    def loadings(self, link_min: Floats, pair_min: Floats) -> Iterator[Loading]:
        """Load again with these costs added, `[link or pair, class or 1, slot]`."""
        for loading in self.at_equilibrium:
            groups, classes = [loading.group], loading.group.classes
            if link_min.shape[1] > 1 and (link_min[:, classes] != link_min[:, classes[:1]]).any():
                groups = [loading.group.only(member) for member in range(len(classes))]
            for group in groups:
                time_min = self.time_min + link_min[:, group.classes[0] % link_min.shape[1]]
                toll_min = group.pair_toll_min + pair_min[:, group.classes % pair_min.shape[1]]
                perturbed = replace(group, pair_toll_min=toll_min)
                yield Loading(self.case, perturbed, time_min, self.monitor)
