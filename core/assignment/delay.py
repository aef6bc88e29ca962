"""Link time as a function of flow. Every array is `[link, slot]`."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats


@dataclass(frozen=True)
class Bpr:
    """`t = t0 (1 + alpha (x / c)^beta)`, with flow and capacity in PCU over the whole slot."""

    free_time_min: Floats
    capacity_pcu: Floats
    alpha: Floats
    beta: Floats

    def time_min(self, flow_pcu: Floats) -> Floats:
        return self.free_time_min + self._delay_min(flow_pcu)

    def slope(self, flow_pcu: Floats) -> Floats:
        # With beta under 1 the curve starts vertically.
        flow_pcu = np.maximum(flow_pcu, 1e-9 * self.capacity_pcu)
        return self.beta * self._delay_min(flow_pcu) / flow_pcu

    def conjugate(self, flow_pcu: Floats) -> Floats:
        """`x t(x)` less the integral of `t` up to `x`: the link's term of Sheffi and Powell."""
        return flow_pcu * self._delay_min(flow_pcu) * self.beta / (self.beta + 1)

    def _delay_min(self, flow_pcu: Floats) -> Floats:
        return self.free_time_min * self.alpha * (flow_pcu / self.capacity_pcu) ** self.beta
