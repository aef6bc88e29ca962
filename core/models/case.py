"""What every model is given."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.errors import Findings
from ..base.i18n import tr
from ..base.limits import check_memory
from ..base.progress import Monitor
from ..demand.slot_choice import SlotChoice, build_slot_choice
from ..demand.trips import Trips, build_trips, closed_nodes
from ..io.inputs import Inputs
from ..network.delay import Delay, build_delay
from ..network.graph import Graph
from ..network.network import Network
from ..network.shapes import link_shapes, pair_shapes
from ..study.study import Study
from ..tolling.ramp_pairs import RampPairs, build_ramp_pairs
from .memory import needed_bytes

# Told the iteration and its gap.
IterationReport = Callable[[int, float], None]


@dataclass(frozen=True)
class Case:
    """All that the scenarios of a study share."""

    study: Study
    network: Network
    trips: Trips
    closed_nodes: Bools
    pairs: RampPairs
    delay: Delay
    slot_choice: SlotChoice
    # Not cached properties: these must survive `replace`.
    _shapes: dict[str, Any] = field(default_factory=dict)
    _graphs: dict[bytes, tuple[Graph, Graph]] = field(default_factory=dict)

    def graphs(self, is_open: Bools) -> tuple[Graph, Graph]:
        """The open surface links and the open tolled links; kept, with their search order."""
        key, network = is_open.tobytes(), self.network
        if key not in self._graphs:
            self._graphs[key] = (
                Graph.of(network, is_open & ~network.is_tolled, self.closed_nodes),
                Graph.of(network, is_open & network.is_tolled, self.pairs.impassable),
            )
        return self._graphs[key]

    def shapes(self, name: str, make: Callable[[], Any]) -> Any:
        """A column of geometry for the results, made once."""
        if name not in self._shapes:
            self._shapes[name] = make()
        return self._shapes[name]

    @property
    def link_shapes(self) -> Any:
        return self.shapes("links", lambda: link_shapes(self.network))

    @property
    def pair_shapes(self) -> Any:
        return self.shapes("pairs", lambda: pair_shapes(self.network, self.pairs))

    @property
    def pce(self) -> Floats:
        return np.array([vehicle_class.pce for vehicle_class in self.study.classes])

    @property
    def value_of_time(self) -> Floats:
        return np.array([vehicle_class.value_of_time for vehicle_class in self.study.classes])

    @property
    def distance_cost_min(self) -> Floats:
        return self.study.model.distance_min_per_km * self.network.length_km

    def flow_pcu(self, vehicles: Floats) -> Floats:
        """From `vehicles[link or pair, class, slot]` to PCU by slot."""
        return np.einsum("lcs,c->ls", vehicles, self.pce)

    def total_time_min(self, link_flow: Floats) -> float:
        return float((link_flow.sum(axis=1) * self.delay.time_min(self.flow_pcu(link_flow))).sum())


def build_case(
    study: Study, inputs: Inputs, network: Network, findings: Findings, monitor: Monitor
) -> Case:
    trips = build_trips(study, inputs, network, findings)
    closed = closed_nodes(network, trips, findings)
    check_memory(needed_bytes(study, network, trips), tr("This study"))
    pairs = build_ramp_pairs(network, trips.zone_node, closed, monitor)
    if not len(pairs.entry) and not network.toll.any():
        findings.warn(
            tr(
                "{name} has no ramp pairs and no link tolls, so tariffs have no effect. "
                "Check that the road types name the expressways and ramps."
            ).format(name=network.name)
        )
    delay = build_delay(study, network)
    slot_choice = build_slot_choice(study, inputs, trips, findings)
    return Case(study, network, trips, closed, pairs, delay, slot_choice)
