"""`RouteShares` from the paths that the solver keeps."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, alike
from ..route_shares import RouteShares
from .flows import SlotFlows


@dataclass(frozen=True)
class PathShares(RouteShares):
    flows: Sequence[SlotFlows]  # by slot

    def trip_sums(self, by_link: Floats) -> Floats:
        by_slot = []
        for flows, by_class in zip(self.flows, by_link.T):
            by_route = np.empty((len(by_class), len(flows.routes)))
            for classes in alike(by_class):
                by_route[classes] = flows.routes.sums(by_class[classes[0]])
            by_slot.append(flows.by_cell(flows.vehicles * flows.of_class_routes(by_route)))
        return np.sum(by_slot, axis=2).T

    def link_flow(self, factor: Floats) -> Floats:
        by_slot = []
        for flows, by_class in zip(self.flows, factor.T):
            by_path = flows.of_cells(np.broadcast_to(by_class[:, None], flows.shape))
            by_route = flows.by_class_route(flows.vehicles * by_path)
            by_slot.append(list(map(flows.routes.loads, by_route)))
        return np.array(by_slot).T
