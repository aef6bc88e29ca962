"""Where a study's tables come from, and what their columns mean."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..base.i18n import tr
from .keys import Key, record
from .names import one_a_slot
from .schema import (
    Place,
    Reader,
    accepts,
    anything,
    choice,
    file_path,
    flag,
    keyed,
    number,
    optional,
    sequence,
    text,
)
from .units import FACTOR, METRES, MIXED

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
    """Return a reader of one value for all roads, or of one for each road type."""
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
    """A row of a table in the study. It is hashable, because a source is."""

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

    path: Path | None = Key("File", optional(file_path), None).means(
        "Its path, relative to the study's file."
    )
    layer: str | None = Key("Sheet, layer or OMX lookup", optional(text), None).means(
        "Which to read, in a file that has several."
    )
    crs: str | None = Key("CRS", optional(text), None).means(
        "The coordinate system of the table, such as EPSG:4326."
    )
    encoding: str | None = Key("Encoding", optional(text), None).means(
        "The encoding of its text, such as utf-8 or cp932.", if_blank="detect"
    )
    decimal: str | None = Key("Decimal mark", optional(choice((".", ","))), None).means(
        "The decimal mark of its numbers.", if_blank="detect"
    )
    fields: Mapping[str, str | None] = field(default_factory=dict, hash=False)  # see `fields_of`
    rows: tuple[Row, ...] | None = Key("Rows", optional(sequence(_row)), None).means(
        'A small table in place of `path`, as in `[{"WKT": "POLYGON ((...))"}]`.'
    )
    table: Any = field(default=None, compare=False, repr=False)
    label: str = field(default="", compare=False)

    @property
    def is_given(self) -> bool:
        return self.path is not None or self.table is not None or self.rows is not None


def fields_of(*names: str) -> Any:
    """Return the key `fields` of a table that has those columns."""
    return Key("Fields", keyed(dict.fromkeys(names, optional(text))), {}).means(
        "Our name → the table's heading, or `null` if no column has that meaning."
    )


def source(kind: type[Source]) -> Reader:
    """Return a reader of a source in full, or of its path alone."""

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
    length: str = Key("Length", choice(KM_PER_UNIT), "km").means("The unit of the layer's lengths.")
    speed: str = Key("Speed", choice(KMH_PER_UNIT), "km/h").means("The unit of the layer's speeds.")
    time: str = Key("Time", choice(MIN_PER_UNIT), "min").means("The unit of the layer's times.")


@dataclass(frozen=True)
class RoadLayer(Source):
    fields: Mapping[str, str | None] = fields_of(*LINK_FIELDS)
    road_types: Mapping[str, tuple[Any, ...]] = Key(
        "Road types", keyed(dict.fromkeys((*ROAD_TYPES, IGNORED), _values)), {}
    ).means("Our type → a list of the layer's values.", if_blank="Our own names")
    units: Units = Key("Units", record(Units), Units()).means(
        "The units of the layer's lengths, speeds and times."
    )
    capacity_per_lane: bool = Key("Capacity is per lane", flag, False).means(
        "Multiplies the capacity by the lanes."
    )
    defaults: Mapping[str, Any] = Key(
        "Where a value is missing", keyed(_DEFAULTS), {}, MIXED
    ).means("Field → a value, or road type → value; in the layer's units.")
    preset: str | None = Key("Preset", optional(choice((OLD_OSM_PRESET, OSM_PRESET))), None).means(
        "Takes road types, speeds and capacities from OpenStreetMap's tags. The first has the "
        "older capacities."
    )
    nodes: Source | None = Key("Node positions", optional(source(NodeSource)), None).means(
        "Columns: node id, x and y. Draws the links that have no geometry."
    )


@dataclass(frozen=True)
class NetworkSource(RoadLayer):
    other_layers: tuple[RoadLayer, ...] = Key(
        "More road layers", sequence(source(RoadLayer), may_be_empty=True), ()
    ).means("Each has all the keys of a road layer.")
    turns: TurnSource | None = Key("Turns", optional(source(TurnSource)), None).means(
        "A table of the turns that are banned or slowed."
    )
    snap_m: float = Key("Join ends within", number(least=0), 1.0, METRES).means(
        "Where the geometry makes the nodes, ends this near each other join."
    )
    split_lines: bool = Key("Join lines at shared vertices", flag, True).means(
        "Cuts lines where they share a vertex and part ways. Otherwise only ends join."
    )
    drives_on: str = Key("Traffic keeps", choice(("right", "left")), "right").means(
        "The side of the road. It affects drawing only."
    )


@dataclass(frozen=True)
class ZoneSource(Source):
    fields: Mapping[str, str | None] = fields_of(*ZONE_FIELDS)
    through: bool = Key("Routes may pass a zone's node", flag, False).means(
        "Set it where the zones' nodes are ordinary junctions."
    )


@dataclass(frozen=True)
class DemandSource(Source):
    fields: Mapping[str, str | None] = fields_of(*DEMAND_FIELDS, "class", "slot")
    slot_fields: tuple[str, ...] | None = Key(
        "OD table column", optional(one_a_slot(sequence(text))), None
    ).means("The column of each slot.")
    scale: float = Key("Demand", number(least=0), 1.0, FACTOR).means(
        "Multiplies the table's trips."
    )
