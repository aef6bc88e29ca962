"""How a scenario changes the roads and the trips, as a study states it."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, ClassVar

from ..base.errors import InputError
from ..base.i18n import tr
from .schema import (
    Place,
    accepts,
    key,
    mapping,
    number,
    optional,
    readers_of,
    record,
    sequence,
    text,
)
from .selection import LinkSelection, read_cell, read_selection
from .sources import DemandSource, RoadLayer, Source, TurnSource, Units, source

_LAYER_KEYS = readers_of(RoadLayer)


@dataclass(frozen=True)
class AddedRoads(Source):
    """A road layer. Each key that is None is that of the study's roads."""

    fields: Any = key(optional(_LAYER_KEYS["fields"]), None)
    road_types: Mapping[str, Any] | None = key(optional(_LAYER_KEYS["road_types"]), None)
    units: Units | None = key(optional(_LAYER_KEYS["units"]), None)
    capacity_per_lane: bool | None = key(optional(_LAYER_KEYS["capacity_per_lane"]), None)
    defaults: Mapping[str, Any] | None = key(optional(_LAYER_KEYS["defaults"]), None)
    preset: str | None = key(_LAYER_KEYS["preset"], None)
    nodes: Source | None = key(_LAYER_KEYS["nodes"], None)
    toll_system: str | None = key(optional(text), None)  # whether or not its selection has them


@dataclass(frozen=True)
class LinkChange:
    """By field, in the layer's units. `set` comes before `scale`."""

    links: LinkSelection = key(read_selection)
    set: Mapping[str, Any] = key(mapping(read_cell), {})
    scale: Mapping[str, float] = key(mapping(number(least=0)), {})


@accepts(LinkChange)
def _link_change(value: Any, place: Place) -> LinkChange:
    change = record(LinkChange)(value, place)
    if not (change.set or change.scale):
        raise InputError(place.says(tr('say what changes: give "set" or "scale".')))
    return change


@dataclass(frozen=True)
class NetworkChanges:
    """They are made in this order."""

    add: tuple[AddedRoads, ...] = key(sequence(source(AddedRoads), may_be_empty=True), ())
    change: tuple[LinkChange, ...] = key(sequence(_link_change, may_be_empty=True), ())
    close: tuple[LinkSelection, ...] = key(sequence(read_selection, may_be_empty=True), ())
    turns: TurnSource | None = key(optional(source(TurnSource)), None)  # besides the study's


@accepts(number(least=0), source(DemandSource))
def _class_demand(value: Any, place: Place) -> DemandSource:
    if isinstance(value, (Mapping, str, os.PathLike)):
        return source(DemandSource)(value, place)
    return DemandSource(scale=number(least=0)(value, place))


@dataclass(frozen=True)
class DemandChange:
    """A class's table replaces its trips so far; a `scale` without a table multiplies them."""

    sparse: ClassVar[bool] = True

    scale: float = key(number(least=0), 1.0)
    by_class: Mapping[str, DemandSource] = key(mapping(_class_demand), {})

    def applied_to(self, demand: DemandSource, class_name: str) -> DemandSource:
        change = self.by_class.get(class_name, DemandSource())
        demand = change if change.is_given else replace(demand, scale=demand.scale * change.scale)
        return replace(demand, scale=demand.scale * self.scale)
