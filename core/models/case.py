"""What every model is given."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.digest import digest_of
from ..demand.slot_choice import SlotChoice
from ..demand.trips import Trips
from ..network.delay import Delay
from ..network.graph import Graph
from ..network.network import Network, lines_as_shapes
from ..study.study import ModelSettings, Slot, VehicleClass
from ..tolling.layout import TollLayout
from ..tolling.ramp_pairs import RampPairs


@dataclass(frozen=True)
class Case:
    """One scenario's world, without its prices."""

    layout: TollLayout  # with the network
    trips: Trips
    classes: tuple[VehicleClass, ...]  # without their tables, which `trips` stands for
    slots: tuple[Slot, ...]
    settings: ModelSettings
    delay: Delay
    slot_choice: SlotChoice
    # How the scenario's roads differ from the study's own. No solution depends on these.
    is_new_road: Bools
    closed_roads: Network
    # Not cached properties: these must survive `replace`.
    _shapes: dict[str, Any] = field(default_factory=dict)
    _graphs: dict[bytes, tuple[Graph, Graph]] = field(default_factory=dict)

    @property
    def network(self) -> Network:
        """What routes run on: the roads, and after them the links of any split junctions."""
        return self.layout.network

    @property
    def roads(self) -> Network:
        """What people see. Its links are the first of `network`."""
        return self.layout.roads

    @property
    def pairs(self) -> RampPairs:
        return self.layout.pairs

    @property
    def closed_nodes(self) -> Bools:
        return self.layout.closed_nodes

    @property
    def charged_links(self) -> Bools:
        return self.layout.charged_links

    @cached_property
    def digest(self) -> str:
        """A digest, equal for cases that give the same answers, wherever their files lie."""
        parts = self.layout, self.trips, self.slot_choice
        return digest_of(*parts, self.classes, self.slots, self.settings)

    def equals(self, other: Case) -> bool:
        return self is other or self.digest == other.digest

    def graphs(self, is_open: Bools) -> tuple[Graph, Graph]:
        """Return the graphs of open surface and tolled links, cached with their search order."""
        key, network = is_open.tobytes(), self.network
        if key not in self._graphs:
            self._graphs[key] = (
                Graph.of(network, is_open & ~network.is_tolled, self.closed_nodes),
                Graph.of(network, is_open & network.is_tolled, self.pairs.impassable),
            )
        return self._graphs[key]

    def portable(self) -> Case:
        """Drop the geometry of results, which a worker on a cluster has no use for."""
        return replace(self, _shapes={})

    def forget_graphs(self) -> None:
        self._graphs.clear()

    def shapes(self, name: str, make: Callable[[], Any]) -> Any:
        """Return a column of geometry for the results, made once for all the cases of a study."""
        if name not in self._shapes:
            self._shapes[name] = make()
        return self._shapes[name]

    @property
    def link_shapes(self) -> Any:
        return self.shapes(
            digest_of("links", self.roads.link_key),
            lambda: lines_as_shapes(self.roads.lines, self.roads),
        )

    @property
    def pair_shapes(self) -> Any:
        roads, pairs = self.roads, self.layout.named_pairs
        return self.shapes(
            digest_of("pairs", roads.link_key, pairs),
            lambda: lines_as_shapes(pairs.lines(roads), roads),
        )

    @property
    def class_names(self) -> list[str]:
        return [vehicle_class.name for vehicle_class in self.classes]

    @property
    def slot_names(self) -> list[str]:
        return [slot.name for slot in self.slots]

    @property
    def pce(self) -> Floats:
        return np.array([vehicle_class.pce for vehicle_class in self.classes])

    @property
    def value_of_time(self) -> Floats:
        """Money a minute, by class."""
        return np.array([vehicle_class.value_of_time for vehicle_class in self.classes])

    @property
    def is_elastic(self) -> Bools:
        """Whether each class's demand is elastic."""
        return np.array([vehicle_class.elasticity != 0 for vehicle_class in self.classes])

    @property
    def distance_cost_min(self) -> Floats:
        return self.settings.distance_min_per_km * self.network.length_km

    def flow_pcu(self, vehicles: Floats) -> Floats:
        """Convert `vehicles[link or pair, class, slot]` to PCU by slot."""
        return np.einsum("lcs,c->ls", vehicles, self.pce)
