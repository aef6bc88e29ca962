"""How a scenario changes the roads and the trips, as a study states it."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, ClassVar

from ..base.errors import InputError
from ..base.i18n import tr
from . import units
from .keys import Key, optional_key, record
from .names import CLASSES, SYSTEMS, by_name, name_in
from .schema import Place, accepts, mapping, number, optional, sequence
from .selection import LinkSelection, read_cell, read_selection
from .sources import DemandSource, RoadLayer, Source, TurnSource, Units, source


@dataclass(frozen=True)
class AddedRoads(Source):
    """A road layer. Each key that is None is that of the study's roads."""

    fields: Any = optional_key(RoadLayer, "fields")
    road_types: Mapping[str, Any] | None = optional_key(RoadLayer, "road_types")
    units: Units | None = optional_key(RoadLayer, "units")
    capacity_per_lane: bool | None = optional_key(RoadLayer, "capacity_per_lane")
    defaults: Mapping[str, Any] | None = optional_key(RoadLayer, "defaults")
    preset: str | None = optional_key(RoadLayer, "preset")
    nodes: Source | None = optional_key(RoadLayer, "nodes")
    toll_system: str | None = Key("Toll system", optional(name_in(SYSTEMS)), None).means(
        "Puts the roads in that system, whether or not its selection has them."
    )


@dataclass(frozen=True)
class LinkChange:
    links: LinkSelection = Key("Roads", read_selection).means(
        "A selection of the links that change."
    )
    set: Mapping[str, Any] = Key("Set", mapping(read_cell), {}, units.MIXED).means(
        "Field → its new value, in the layer's units."
    )
    scale: Mapping[str, float] = Key(
        "Multiply by", mapping(number(least=0)), {}, units.FACTOR
    ).means("Field → a factor, which applies after `set`.")


@accepts(LinkChange)
def _link_change(value: Any, place: Place) -> LinkChange:
    change = record(LinkChange)(value, place)
    if not (change.set or change.scale):
        raise InputError(place.says(tr('say what changes: give "set" or "scale".')))
    return change


@dataclass(frozen=True)
class NetworkChanges:
    """Changes to the roads, which are made in the order of these keys."""

    add: tuple[AddedRoads, ...] = Key(
        "Added roads", sequence(source(AddedRoads), may_be_empty=True), ()
    ).means("Road sources, read as the study's roads are unless they say otherwise.")
    change: tuple[LinkChange, ...] = Key(
        "Changed roads", sequence(_link_change, may_be_empty=True), ()
    ).means("A list of changes to the fields of links.")
    close: tuple[LinkSelection, ...] = Key(
        "Closed roads", sequence(read_selection, may_be_empty=True), ()
    ).means("A list of selections of links.")
    turns: TurnSource | None = Key("Turns", optional(source(TurnSource)), None).means(
        "More turns, besides the study's. A penalty of 0 lifts an earlier ban."
    )


@accepts(number(least=0), source(DemandSource))
def _class_demand(value: Any, place: Place) -> DemandSource:
    if isinstance(value, (Mapping, str, os.PathLike)):
        return source(DemandSource)(value, place)
    return DemandSource(scale=number(least=0)(value, place))


@dataclass(frozen=True)
class DemandChange:
    """A class's table replaces its trips so far; a `scale` without a table multiplies them."""

    sparse: ClassVar[bool] = True

    scale: float = Key("Multiply by", number(least=0), 1.0, units.FACTOR).means(
        "Multiplies all trips."
    )
    by_class: Mapping[str, DemandSource] = Key(
        "By vehicle class", by_name(CLASSES, _class_demand), {}, units.FACTOR
    ).means("Class → a factor, or a table that replaces its trips so far.")

    def applied_to(self, demand: DemandSource, class_name: str) -> DemandSource:
        change = self.by_class.get(class_name, DemandSource())
        demand = change if change.is_given else replace(demand, scale=demand.scale * change.scale)
        return replace(demand, scale=demand.scale * self.scale)
