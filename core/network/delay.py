"""Link time as a function of flow.

A curve maps `v`, volume over capacity, to a multiple of the free time. Arrays are `[link, slot]`.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Union

import numpy as np

from ..base.arrays import Floats, Ints
from ..study.study import Study
from .network import Network

# From here on Davidson's curve follows its tangent, for it would be infinite at capacity.
DAVIDSON_LIMIT = 0.95


@dataclass(frozen=True)
class Bpr:
    alpha: Floats
    beta: Floats

    def factor(self, v: Floats) -> Floats:
        return 1.0 + self.alpha * np.power(v, self.beta)

    def slope(self, v: Floats) -> Floats:
        # With beta under 1 the curve starts vertically.
        return self.alpha * self.beta * np.maximum(v, 1e-9) ** (self.beta - 1)

    def area(self, v: Floats) -> Floats:
        return v + self.alpha * v ** (self.beta + 1) / (self.beta + 1)

    def marginal(self) -> Bpr:
        return Bpr(self.alpha * (1 + self.beta), self.beta)


@dataclass(frozen=True)
class Davidson:
    j: float
    is_marginal: bool = False

    def factor(self, v: Floats) -> Floats:
        under = np.minimum(v, DAVIDSON_LIMIT)
        rise = 1 / (1 - under) ** (1 + self.is_marginal) - 1
        return 1 + self.j * rise + self.slope(v) * (v - under)

    def slope(self, v: Floats) -> Floats:
        spare = 1 - np.minimum(v, DAVIDSON_LIMIT)
        if self.is_marginal:
            return 2 * self.j / spare**2 / np.where(v < DAVIDSON_LIMIT, spare, 1)
        return self.j / spare**2

    def area(self, v: Floats) -> Floats:
        if self.is_marginal:
            return v * Davidson(self.j).factor(v)
        under = np.minimum(v, DAVIDSON_LIMIT)
        beyond = (v - under) * (self.factor(under) + self.factor(v)) / 2
        return under - self.j * (under + np.log1p(-under)) + beyond

    def marginal(self) -> Davidson:
        return Davidson(self.j, is_marginal=True)


@dataclass(frozen=True)
class Qv:
    """Speed, as a share of the free speed, runs straight between points and then stays."""

    v: Floats  # starts at 0
    speed: Floats

    def factor(self, v: Floats) -> Floats:
        return 1 / np.interp(v, self.v, self.speed)

    def slope(self, v: Floats) -> Floats:
        fall = np.append(-np.diff(self.speed) / np.diff(self.v), 0)
        return fall[np.searchsorted(self.v, v, "right") - 1] * self.factor(v) ** 2

    def area(self, v: Floats) -> Floats:
        area = np.zeros_like(v)
        for start, stop, speed in zip(self.v, [*self.v[1:], np.inf], self.speed):
            end = np.clip(v, start, stop)
            fall = np.maximum(1 - np.interp(end, self.v, self.speed) / speed, 1e-300)
            area += (end - start) / speed * -np.log1p(-fall) / fall
        return area

    def marginal(self) -> Qv:
        raise ValueError("A QV curve has kinks, so its marginal cost does not rise steadily.")


Curve = Union[Bpr, Davidson, Qv]


@dataclass(frozen=True)
class Delay:
    """The links' delay curves. Flow and capacity are in PCU over the whole slot."""

    free_time_min: Floats
    capacity_pcu: Floats
    curves: list[tuple[Ints, Curve]]  # each with its links

    def time_min(self, flow_pcu: Floats) -> Floats:
        return self.free_time_min * self._by_curve("factor", flow_pcu)

    def slope(self, flow_pcu: Floats) -> Floats:
        return self.free_time_min / self.capacity_pcu * self._by_curve("slope", flow_pcu)

    def integral(self, flow_pcu: Floats) -> Floats:
        """Integrate time over flow: the link's term of Beckmann's objective."""
        return self.free_time_min * self.capacity_pcu * self._by_curve("area", flow_pcu)

    def marginal(self) -> Delay:
        """Return the curves of `t + x t'`: what one more PCU costs everyone together."""
        return replace(self, curves=[(links, curve.marginal()) for links, curve in self.curves])

    def _by_curve(self, method: str, flow_pcu: Floats) -> Floats:
        values = np.maximum(flow_pcu, 0) / self.capacity_pcu
        for links, curve in self.curves:
            values[links] = getattr(curve, method)(values[links])
        return values


def build_delay(study: Study, network: Network) -> Delay:
    curves: list[tuple[Ints, Curve]] = []
    is_bpr = np.ones(len(network.tail), bool)
    for road_type, chosen in study.model.delay.items():
        links = np.flatnonzero(network.road_type == road_type)
        is_bpr[links] = chosen.type == "bpr"
        if chosen.type == "davidson":
            curves.append((links, Davidson(chosen.j)))
        elif chosen.type == "qv":
            points = {0.0: 1.0, **dict(chosen.points)}
            curves.append((links, Qv(np.array(list(points)), np.array(list(points.values())))))
    links = np.flatnonzero(is_bpr)
    curves.append((links, Bpr(network.alpha[links, None], network.beta[links, None])))
    capacity_pcu = np.outer(network.capacity_pcu_h, [slot.hours for slot in study.slots])
    return Delay(network.free_time_min[:, None], capacity_pcu, curves)
