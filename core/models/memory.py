"""A rough peak of memory, fitted to Tucson and Chicago Regional."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..demand.trips import Trips
from ..network.network import Network
from ..study.study import Study


@dataclass(frozen=True)
class StudySize:
    study: Study
    network: Network
    trips: Trips

    def search_bytes(self, is_packed: bool) -> float:
        """Estimate the legs from every origin and exit, and each OD pair's ways through gates."""
        network, slots, gates = self.network, len(self.study.slots), self._gate_count
        links, columns = len(network.tail), self.study.segment_count * slots
        roots = len(np.unique(self.trips.origin)) + gates / 2
        closure_groups = len(np.unique(network.closed.T, axis=0))
        link_bytes, node_bytes, gate_bytes = (6, 16, 0.5) if is_packed else (25, 8 + 5 * slots, 2)
        legs = roots * (link_bytes * links + node_bytes * network.node_count) * closure_groups
        routes = len(self.trips.origin) * (gate_bytes * gates + 100 + 110 * columns)
        return float(legs + routes + 500 * links * slots)

    @property
    def path_bytes(self) -> float:
        """The least costs to nodes and between gates, and a few whole paths for each OD pair."""
        network, gates, classes = self.network, self._gate_count, self.study.segment_count
        roots = len(np.unique(self.trips.origin)) + gates
        search = 20 * roots * network.node_count + (50 * classes + 200) * gates**2
        by_slot = 8 * len(network.tail) ** 0.5 + 450 * classes
        return float(search + len(self.trips.origin) * len(self.study.slots) * by_slot)

    @property
    def result_bytes(self) -> float:
        """The part that grows with the number of scenarios."""
        study, rows = self.study, len(self.network.tail) + self.pair_count
        by_od = 36 * len(self.trips.origin) * len(study.classes)
        by_slot = rows * (200 + 50 * study.segment_count) + by_od
        return by_slot * len(study.slots) * len(study.scenarios)

    @property
    def pair_count(self) -> float:
        return self._gate_count**2 / 8

    @property
    def _gate_count(self) -> int:
        network, is_motorway = self.network, self.network.is_motorway
        return int((network.touches(is_motorway) & network.touches(~is_motorway)).sum())
