"""What the tags of an OpenStreetMap way mean for a traffic model.

The rules are those of the OSM wiki's pages Key:highway, Key:oneway, Key:access, Key:lanes,
Key:maxspeed and Key:barrier. The import and the presets both make their roads with `read_way`.
"""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from ...study.sources import IGNORED, KMH_PER_UNIT

# Keys and values in lower case. Where ways were merged, a value lists theirs between `MERGED`s.
Tags = Mapping[str, str]
MERGED = "\n"
TRUCK_BAN = "hgv=no"  # in a column `closed_to`, it stands for every class named as a truck


class Highway(NamedTuple):
    """A class of road has round planning values for one direction: a start, not measurements."""

    road_type: str
    speed_kmh: float
    lanes: float
    lane_capacity_pcu_h: float


# The highest class first. Links apart, no lane carries more than one of a higher class.
HIGHWAYS = {
    "motorway": Highway("expressway", 90, 2, 2000),
    "motorway_link": Highway("ramp", 45, 1, 1600),
    "trunk": Highway("arterial", 60, 2, 1500),
    "trunk_link": Highway("arterial", 40, 1, 1400),
    "primary": Highway("arterial", 45, 2, 900),
    "primary_link": Highway("arterial", 35, 1, 1200),
    "secondary": Highway("arterial", 40, 1, 900),
    "secondary_link": Highway("arterial", 30, 1, 1000),
    "tertiary": Highway("arterial", 35, 1, 800),
    "tertiary_link": Highway("arterial", 25, 1, 700),
    "unclassified": Highway("arterial", 30, 1, 600),
    "road": Highway("arterial", 30, 1, 600),
    "residential": Highway("arterial", 25, 1, 500),
    "living_street": Highway("arterial", 10, 1, 200),
    "service": Highway("arterial", 15, 1, 200),
}
_NO_CLASS = Highway("", math.nan, math.nan, math.nan)
_NOT_FOR_CARS = (
    "abandoned bridleway bus_guideway bus_stop busway construction corridor crossing cycleway "
    "disused elevator emergency_bay escape footway ladder no path pedestrian planned platform "
    "proposed raceway razed rest_area services steps track traffic_island unknown via_ferrata"
)
ROAD_TYPES = {
    **{value: highway.road_type for value, highway in HIGHWAYS.items()},
    **dict.fromkeys([*_NOT_FOR_CARS.split(), *(f"track_grade{n}" for n in range(1, 6))], IGNORED),
}

# The most specific key first: it overrides those after it.
_CAR_KEYS = ("motorcar", "motor_vehicle", "vehicle", "access")
_ONEWAY_KEYS = ("oneway:motorcar", "oneway:motor_vehicle", "oneway:vehicle", "oneway")
_TOLL_KEYS = ("toll:motorcar", "toll:motor_vehicle", "toll")
_SIDED_TOLL_KEYS = ("toll:forward", "toll:backward")
_SIDES = ("forward", "backward")
_BUS_LANE_KEYS = ("lanes:psv", "lanes:bus")
_CONDITIONAL_KEYS = tuple(f"{key}:conditional" for key in (*_CAR_KEYS, "oneway", "hgv"))
KEYS = frozenset(
    {
        *("highway", "junction", "area", "service", "hgv", "lanes:both_ways"),
        *(*_ONEWAY_KEYS, *_TOLL_KEYS, *_SIDED_TOLL_KEYS, *_CONDITIONAL_KEYS),
        *(
            key + suffix
            for key in (*_CAR_KEYS, *_BUS_LANE_KEYS, "lanes", "maxspeed")
            for suffix in ("", ":forward", ":backward")
        ),
    }
)
# Roads for "destination" or "customers" stay open, for trips start and end on them.
_NOT_PUBLIC = "agricultural bus delivery emergency forestry military no permit private psv"
# Barriers that stop a car unless their access tags let it through. A gate is taken to be open.
_SOLID_BARRIERS = (
    "block bollard bus_trap chain cycle_barrier debris fence full-height_turnstile jersey_barrier "
    "kissing_gate log motorcycle_barrier planter rope stile sump_buster turnstile wall"
)
# With the spellings of exports: Geofabrik's shapefiles have F, T and B.
_ONEWAY = {
    **dict.fromkeys(("yes", "true", "1", "y", "f", "ft"), 1),
    **dict.fromkeys(("-1", "−1", "reverse", "t", "tf"), -1),
    **dict.fromkeys(("no", "false", "0", "n", "b", "both", "alternating", "reversible"), 0),
}
_KMH_PER_UNIT = {"mph": KMH_PER_UNIT["mph"], "knots": 1.852}
# Germany's advisory speed. At its class's default, a road with no limit would be the slower one.
_UNLIMITED_KMH = 130.0


@dataclass(frozen=True)
class Way:
    """A way is read as a road. Pairs are (as drawn, against it); NaN means that no tag says."""

    highway: str
    defaults: Highway  # those of its class, for what no tag says
    direction: float  # 1 as drawn, -1 against it, 0 both ways; NaN means both ways by default
    allows_cars: tuple[bool, bool]
    bans_trucks: bool
    lanes: tuple[float, float]  # for general traffic
    speed_kmh: tuple[float, float]
    toll: str  # "yes" if cars pay, "" if no tag says, and otherwise the value of the tag
    unapplied: tuple[str, ...]  # tags that bear on traffic, but that no rule here can apply

    def open_sides(self, default_direction: float = 0) -> tuple[bool, bool]:
        """Return whether cars may drive it as drawn, and against it."""
        direction = default_direction if math.isnan(self.direction) else self.direction
        return self.allows_cars[0] and direction >= 0, self.allows_cars[1] and direction <= 0


def read_way(tags: Tags, highways: Mapping[str, Highway] = HIGHWAYS) -> Way:
    """Read a way's tags as a road, with the defaults that `highways` has for its class."""
    highway = highest_class(tags.get("highway", ""))
    direction = _direction(tags, highway)
    forward, backward = (_allows_cars(tags, side) for side in _SIDES)
    limits = [tags.get(f"maxspeed:{side}") or tags.get("maxspeed", "") for side in _SIDES]
    is_fast = highway in ("motorway", "trunk")
    speeds = [_UNLIMITED_KMH if is_fast and x == "none" else speed_kmh(x) for x in limits]
    unapplied = [key for key in (*_CONDITIONAL_KEYS, *_SIDED_TOLL_KEYS) if key in tags]
    if (oneway := _first(tags, _ONEWAY_KEYS)) not in ("", *_ONEWAY) or oneway == "reversible":
        unapplied.append(f"oneway={oneway.replace(MERGED, ';')}")
    return Way(
        highway=highway,
        defaults=highways.get(highway, _NO_CLASS),
        direction=direction,
        allows_cars=(forward, backward),
        bans_trucks=_is_barred(tags.get("hgv", "")),
        lanes=_lanes(tags, is_one_way=abs(direction) == 1),
        speed_kmh=(speeds[0], speeds[1]),
        toll=_toll(tags),
        unapplied=tuple(unapplied),
    )


def blocks_cars(barrier: Tags) -> bool:
    """Tell whether a node that has the key `barrier` stops cars."""
    if access := _first(barrier, _CAR_KEYS):
        return _is_barred(access)
    return barrier["barrier"] in _SOLID_BARRIERS.split() or barrier.get("locked") == "yes"


def speed_kmh(maxspeed: str) -> float:
    """Return the first limit listed, or NaN for "signals", "none", "jp:urban", 0 and such."""
    match = re.search(r"(?:^|[;\n]\s*|zone:?)(\d+(?:\.\d+)?)\s*(mph|knots)?", maxspeed)
    speed = float(match[1]) * _KMH_PER_UNIT.get(match[2], 1) if match else 0
    return speed or math.nan


def _first(tags: Tags, keys: tuple[str, ...]) -> str:
    return next((tags[key] for key in keys if key in tags), "")


@lru_cache
def highest_class(highway: str) -> str:
    """Return the highest class of road that the tag lists, or else its first value."""
    values = re.split(r"\s*[;\n]\s*", highway)
    return next((value for value in HIGHWAYS if value in values), values[0])


def _direction(tags: Tags, highway: str) -> float:
    if (oneway := _first(tags, _ONEWAY_KEYS)) in _ONEWAY:
        return _ONEWAY[oneway]
    # The wiki asks for `oneway` on every motorway link; those that lack it are nearly all one-way.
    is_implied = highway in ("motorway", "motorway_link")
    return 1 if is_implied or tags.get("junction") in ("roundabout", "circular") else math.nan


def _toll(tags: Tags) -> str:
    """Read the toll for cars. One tolled side, or one piece of a merged way, makes a toll road."""
    toll = _first(tags, _TOLL_KEYS)
    values = {*toll.split(MERGED), *(tags.get(key) for key in _SIDED_TOLL_KEYS)}
    return "yes" if values & {"yes", "true"} else toll


def _allows_cars(tags: Tags, side: str) -> bool:
    access = _first(tags, tuple(name for key in _CAR_KEYS for name in (f"{key}:{side}", key)))
    is_road = tags.get("area") != "yes" and tags.get("service") != "emergency_access"
    return is_road and not _is_barred(access)


def _is_barred(access: str) -> bool:
    """Tell if access is barred: on any piece of a merged way, to every use in its "a;b"."""
    pieces = access.split(MERGED)
    return any(set(re.split(r"\s*;\s*", piece)) <= set(_NOT_PUBLIC.split()) for piece in pieces)


def _lanes(tags: Tags, is_one_way: bool) -> tuple[float, float]:
    """Count each side's lanes. `lanes` has both sides, bus lanes and a shared turning lane."""

    def count(*keys: str, default: float = math.nan) -> float:
        counts = re.findall(r"(?<![-\d.])\d+(?:\.\d+)?", _first(tags, keys))
        return min(map(float, counts), default=0) or default  # the narrowest piece sets capacity

    total = count("lanes") - count("lanes:both_ways", default=0)
    bus_share = count(*_BUS_LANE_KEYS, default=0) / (1 if is_one_way else 2)

    def on_side(side: str, other_side: str) -> float:
        rest = total - count(f"lanes:{other_side}", default=0 if is_one_way else total / 2)
        lanes = count(f"lanes:{side}", default=rest)
        lanes -= count(*(f"{key}:{side}" for key in _BUS_LANE_KEYS), default=bus_share)
        return lanes if math.isnan(lanes) else max(lanes, 1)

    return on_side("forward", "backward"), on_side("backward", "forward")
