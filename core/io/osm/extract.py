"""What a road model needs of an OpenStreetMap file, whichever its format.

The files are read directly. GDAL's driver gives neither the ways' node ids nor the roles of a
relation's members, so it cannot tell a turn restriction.
"""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Ints
from ...base.errors import InputError
from ...base.i18n import tr
from .tags import HIGHWAYS, KEYS, Tags, highest_class

MOST_ROAD_WAYS = 1_000_000
MOST_NODES = 30_000_000
MOST_PBF_BYTES = 300_000_000
DEGREES_PER_UNIT = 1e-7  # the precision of OpenStreetMap


class Member(NamedTuple):
    kind: str  # "node", "way" or "relation"
    id: int
    role: str


class Restriction(NamedTuple):
    id: int
    tags: Tags
    members: list[Member]


class Label(NamedTuple):
    name: str
    ref: str
    operator: str


@dataclass
class Extract:
    """A reader fills it in. The ways are those of a road class, whoever may use them."""

    name: str
    bounds: tuple[float, ...] | None = None  # west, south, east and north, if the file states them
    node_ids: array[int] = field(default_factory=lambda: array("q"))
    node_positions: array[int] = field(default_factory=lambda: array("i"))  # longitude, latitude
    barriers: dict[int, Tags] = field(default_factory=dict)  # by node id
    toll_points: list[int] = field(default_factory=list)  # the node ids of booths and gantries
    way_ids: list[int] = field(default_factory=list)
    way_labels: list[Label] = field(default_factory=list)
    way_tag_sets: list[int] = field(default_factory=list)  # values of `tag_sets`
    way_sizes: list[int] = field(default_factory=list)
    way_nodes: array[int] = field(default_factory=lambda: array("q"))  # ids, way after way
    tag_sets: dict[frozenset[tuple[str, str]], int] = field(default_factory=dict)
    restrictions: list[Restriction] = field(default_factory=list)

    def add_nodes(self, ids: Ints, degrees: Floats) -> None:
        if not (np.abs(degrees) <= (180, 90)).all():
            raise ValueError(tr("a node lies off the globe"))
        self.node_ids.frombytes(ids.astype("int64").tobytes())
        self.node_positions.frombytes(np.rint(degrees / DEGREES_PER_UNIT).astype("int32").tobytes())
        self.check_limit(len(self.node_ids), MOST_NODES, tr("nodes"))

    def add_node_tags(self, node_id: int, tags: Tags) -> None:
        if "barrier" in tags:
            self.barriers[node_id] = tags
        if tags.get("barrier") == "toll_booth" or tags.get("highway") == "toll_gantry":
            self.toll_points.append(node_id)

    def add_way(self, way_id: int, tags: Mapping[str, str], node_ids: Iterable[int]) -> None:
        if highest_class(tags.get("highway", "").strip().casefold()) not in HIGHWAYS:
            return
        values = {key: value.strip().casefold() for key, value in tags.items() if key in KEYS}
        tag_set = frozenset((key, value) for key, value in values.items() if value)
        earlier_count = len(self.way_nodes)
        self.way_nodes.extend(node_ids)
        self.way_sizes.append(len(self.way_nodes) - earlier_count)
        self.way_ids.append(way_id)
        self.way_tag_sets.append(self.tag_sets.setdefault(tag_set, len(self.tag_sets)))
        self.way_labels.append(Label(*(tags.get(key, "").strip() for key in Label._fields)))
        if len(self.way_ids) > MOST_ROAD_WAYS:
            self.check_limit(len(self.way_ids), MOST_ROAD_WAYS, tr("road ways"))

    def add_relation(self, relation_id: int, tags: Tags, members: list[Member]) -> None:
        if tags.get("type", "").startswith("restriction"):
            self.restrictions.append(Restriction(relation_id, tags, members))

    def check_limit(self, count: int, most: int, things: str) -> None:
        if count > most:
            message = tr(
                "{name} has more than {most:,} {things}, which is the limit. Cut it down to the "
                'study area, for instance with "osmium extract".'
            )
            raise InputError(message.format(name=self.name, most=most, things=things))

    def damaged(self, reason: object) -> InputError:
        message = tr("{name} is cut short or damaged ({reason}). Download it again.")
        return InputError(message.format(name=self.name, reason=reason))

    def not_a_map(self) -> InputError:
        message = tr(
            "{name} is not an OpenStreetMap extract. Give a .osm or .osm.pbf file of the map as "
            "it is, without changes or history."
        )
        return InputError(message.format(name=self.name))
