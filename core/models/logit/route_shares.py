"""`RouteShares` without listing routes: by central differences of logsums, as in `travel`."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, alike
from ...base.progress import Monitor
from ..case import Case
from ..route_shares import RouteShares
from .loading import Loading, RouteChoice

# The largest change in a link's exponent.
_PERTURBATION = 1e-5


@dataclass(frozen=True)
class LogitShares(RouteShares):
    case: Case
    loadings: list[Loading]
    time_min: Floats  # [link, slot]
    monitor: Monitor

    def trip_sums(self, by_link: Floats) -> Floats:
        sums = np.zeros((len(self.case.trips.origin), *by_link.shape[1:]))
        if not by_link.any():
            return sums
        step = _PERTURBATION / (self.case.settings.route_theta * np.abs(by_link).max())
        for loading in self.loadings:
            group, by_member = loading.group, by_link.swapaxes(0, 1)[loading.group.classes]
            for members in alike(by_member):
                perturbation = step * by_member[members[0]]
                higher, lower = (
                    RouteChoice(self.case, group, time_min, self.monitor).costs()
                    for time_min in (self.time_min + perturbation, self.time_min - perturbation)
                )
                cells = np.ix_(group.route_set.ods, group.classes[members])
                sums[cells] = (loading.trips * (higher - lower) / (2 * step))[:, members]
        return sums

    def link_flow(self, factor: Floats) -> Floats:
        flow = np.zeros((len(self.time_min), *factor.shape[1:]))
        # The sweeps may work in logarithms, so the trips that they load must not be negative.
        shift = max(-float(factor.min()), 0.0)
        for loading in self.loadings:
            cells = np.ix_(loading.group.route_set.ods, loading.group.classes)
            item_flow = loading.routes.item_flows_of(loading.trips * (factor[cells] + shift))
            flow[:, loading.group.classes] = loading.routes.class_link_flow(item_flow)
            if shift:
                flow[:, loading.group.classes] -= shift * loading.class_link_flow()
        return flow
