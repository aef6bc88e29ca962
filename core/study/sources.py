"""Where a study's tables come from, and what their columns mean."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..base.i18n import tr
from .schema import (
    Place,
    Reader,
    accepts,
    anything,
    choice,
    file_path,
    flag,
    key,
    keyed,
    number,
    optional,
    record,
    sequence,
    text,
)

TOLLED_TYPES = ("expressway", "ramp")
ROAD_TYPES = ("arterial", "connector", *TOLLED_TYPES)
IGNORED = "ignore"
OSM_PRESET, OLD_OSM_PRESET = "openstreetmap-2", "openstreetmap"
SIDES = ("ab", "ba")
SIDED_FIELDS = ("capacity", "lanes", "speed", "time", "toll")
LINK_FIELDS = (
    *("link_id", "from_node", "to_node", "road_type", "direction", "length"),
    *("alpha", "beta", "closed_to", *SIDED_FIELDS),
    *(f"{field}_{side}" for field in SIDED_FIELDS for side in SIDES),
)
ZONE_FIELDS = ("zone_id", "node_id", "through")
DEMAND_FIELDS = ("origin", "destination", "trips")
GATE_FIELDS = ("entry_key", "exit_key", "entry_link", "exit_link")
KM_PER_UNIT = {"km": 1.0, "m": 0.001, "mi": 1.609344, "ft": 0.0003048}
KMH_PER_UNIT = {"km/h": 1.0, "kmh": 1.0, "kph": 1.0, "mph": 1.609344, "m/s": 3.6}
MIN_PER_UNIT = {"min": 1.0, "s": 1 / 60, "h": 60.0}


def _by_road_type(read: Reader) -> Reader:
    """One value for all roads, or one for each road type."""
    each = keyed(dict.fromkeys(ROAD_TYPES, read))
    mark = accepts(read, each)
    return mark(lambda value, place: (each if isinstance(value, Mapping) else read)(value, place))


@accepts({"enum": [1, 0, -1]})
def _direction(value: Any, place: Place) -> int:
    if isinstance(value, bool) or value not in (1, 0, -1):
        raise place.rejects(value, tr("1 (as drawn), -1 (against it) or 0 (both ways)"))
    return int(value)


@accepts(anything)
def _values(value: Any, place: Place) -> tuple[Any, ...]:
    listed = value if isinstance(value, (list, tuple)) else [value]
    return sequence(anything, may_be_empty=True)(listed, place)


_DEFAULTS = {
    "road_type": choice(ROAD_TYPES),
    "direction": _by_road_type(_direction),
    **dict.fromkeys(("speed", "capacity", "lanes"), _by_road_type(number(above=0))),
    **dict.fromkeys(("length", "time", "alpha", "beta", "toll"), _by_road_type(number(least=0))),
}


class Row(dict[str, Any]):
    """Hashable, because a source is."""

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(tuple(self.items()))


@accepts(
    {"type": "object", "additionalProperties": {"type": ["string", "number", "boolean", "null"]}}
)
def _row(value: Any, place: Place) -> Row:
    if not isinstance(value, Mapping) or any(
        isinstance(x, (Mapping, list)) for x in value.values()
    ):
        raise place.rejects(value, tr("an object of numbers and texts, by column"))
    return Row(value)


@dataclass(frozen=True)
class Source:
    """A file, or a DataFrame (`table`) that stands in for it under the name `label`.

    A small table, such as a drawn cordon, may instead stand in the study itself as `rows`.
    """

    path: Path | None = key(optional(file_path), None)
    layer: str | None = key(optional(text), None)
    crs: str | None = key(optional(text), None)
    encoding: str | None = key(optional(text), None)
    decimal: str | None = key(optional(choice((".", ","))), None)
    fields: Mapping[str, str | None] = field(default_factory=dict, hash=False)  # see `fields_of`
    rows: tuple[Row, ...] | None = key(optional(sequence(_row)), None)
    table: Any = field(default=None, compare=False, repr=False)
    label: str = field(default="", compare=False)

    @property
    def is_given(self) -> bool:
        return self.path is not None or self.table is not None or self.rows is not None


def fields_of(*names: str) -> Any:
    """The key `fields`: the heading of each field's column, or null if it has none."""
    return key(keyed(dict.fromkeys(names, optional(text))), {})


def source(kind: type[Source]) -> Reader:
    """A source in full, or its path alone."""

    @accepts(file_path, kind)
    def read(value: Any, place: Place) -> Source:
        is_path = isinstance(value, (str, os.PathLike))
        return record(kind)({"path": value} if is_path else value, place)

    return read


@dataclass(frozen=True)
class NodeSource(Source):
    fields: Mapping[str, str | None] = fields_of("node_id", "x", "y")


@dataclass(frozen=True)
class PairTollSource(Source):
    fields: Mapping[str, str | None] = fields_of(
        "entry", "exit", "toll", "slot", "class", *GATE_FIELDS
    )


@dataclass(frozen=True)
class ConstantSource(Source):
    fields: Mapping[str, str | None] = fields_of(
        "origin", "destination", "constant_min", "slot", "class"
    )


@dataclass(frozen=True)
class TurnSource(Source):
    fields: Mapping[str, str | None] = fields_of(
        "from_node", "via_node", "to_node", "from_link", "to_link", "penalty", "class"
    )


@dataclass(frozen=True)
class Units:
    length: str = key(choice(KM_PER_UNIT), "km")
    speed: str = key(choice(KMH_PER_UNIT), "km/h")
    time: str = key(choice(MIN_PER_UNIT), "min")


@dataclass(frozen=True)
class RoadLayer(Source):
    fields: Mapping[str, str | None] = fields_of(*LINK_FIELDS)
    road_types: Mapping[str, tuple[Any, ...]] = key(
        keyed(dict.fromkeys((*ROAD_TYPES, IGNORED), _values)), {}
    )
    units: Units = key(record(Units), Units())
    capacity_per_lane: bool = key(flag, False)
    defaults: Mapping[str, Any] = key(keyed(_DEFAULTS), {})
    preset: str | None = key(optional(choice((OLD_OSM_PRESET, OSM_PRESET))), None)
    nodes: Source | None = key(optional(source(NodeSource)), None)


@dataclass(frozen=True)
class NetworkSource(RoadLayer):
    other_layers: tuple[RoadLayer, ...] = key(sequence(source(RoadLayer), may_be_empty=True), ())
    turns: TurnSource | None = key(optional(source(TurnSource)), None)
    snap_m: float = key(number(least=0), 1.0)
    split_lines: bool = key(flag, True)
    drives_on: str = key(choice(("right", "left")), "right")


@dataclass(frozen=True)
class ZoneSource(Source):
    fields: Mapping[str, str | None] = fields_of(*ZONE_FIELDS)
    through: bool = key(flag, False)


@dataclass(frozen=True)
class DemandSource(Source):
    fields: Mapping[str, str | None] = fields_of(*DEMAND_FIELDS, "class", "slot")
    slot_fields: tuple[str, ...] | None = key(optional(sequence(text)), None)
    scale: float = key(number(least=0), 1.0)
