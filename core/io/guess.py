"""What a column or a road type probably means, judged by its name."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from ..study.sources import IGNORED, SIDED_FIELDS, SIDES
from .cells import clean_text, heading_key

# Likeliest first, as `heading_key` spells them.
_FIELD_NAMES = {
    "link_id": "linkid id link linkno roadid osmid リンクid リンク番号",
    "from_node": "fromnode fromnodeid anode a fnode from source u initnode start 起点 始点",
    "to_node": "tonode tonodeid bnode b tnode to target v termnode end 終点",
    "road_type": (
        "roadtype ftype facilitytype linktype highway fclass roadclass type class 道路種別"
    ),
    "direction": "direction dir oneway 方向 一方通行",
    "length": (
        "length lengthkm lengthm lengthmi km miles meters metres feet distance dist len 延長 距離"
    ),
    "time": "time timemin freeflowtime fftime fft t0 minutes seconds traveltime 所要時間",
    "speed": "speed speedkmh speedmph freespeed ffspeed kmh kph mph maxspeed speedlimit 速度",
    "capacity": "capacity cap lanecap capperlane lanecapacity 容量 交通容量",
    "lanes": "lanes numlanes nlanes lanecount 車線数",
    "alpha": "alpha bpralpha vdfalpha",
    "beta": "beta bprbeta vdfbeta power",
    "toll": "toll linktoll 料金",
    "x": "x xcoord lon longitude easting 経度",
    "y": "y ycoord lat latitude northing 緯度",
    "through": "through",
    "closed_to": "closedto banned",
    "zone_id": "zoneid taz tazid zone zoneno id no ゾーン ゾーン番号",
    "node_id": "nodeid node centroid ノード ノード番号",
    "origin": (
        "origin originid originzone ozoneid ozone orig o from "
        "fromzone fromtaz origtaz 発ゾーン 出発地 発"
    ),
    "destination": (
        "destination destinationid destinationzone dzoneid dzone dest d to "
        "tozone totaz desttaz 着ゾーン 目的地 着"
    ),
    "trips": "trips volume demand flow vehicles count total od トリップ数 トリップ 交通量 台数",
}
# AB_CAP, CAPACITY_BA and the like.
_FIELD_NAMES |= {
    f"{field}_{side}": " ".join(
        f"{side}{name} {name}{side}" for name in _FIELD_NAMES[field].split()
    )
    for field in SIDED_FIELDS
    for side in SIDES
}
_SHAPEFILE_LETTERS = 10
_ROAD_TYPE_PATTERNS = {
    "ramp": r"ramp|motorway.?link|slip|ランプ",
    "expressway": r"expressway|freeway|motorway|tollway|turnpike|interstate|高速|自動車道",
    "connector": r"connector|centroid|コネクタ",
    IGNORED: r"footway|cycleway|pedestrian|steps|^path$|bridleway|railway|歩道",
}
_UNIT_PATTERNS = {
    "length": {"mi": r"miles?$|mi$", "km": r"km$", "ft": r"feet$|ft$", "m": r"meters$|metres$|m$"},
    "speed": {"mph": r"mph$", "km/h": r"kmh$|kph$"},
    "time": {"s": r"seconds$|sec$", "min": r"min(utes)?$", "h": r"hours$"},
}
# Likeliest first, as `heading_key` spells them.
GROUP_HEADINGS = {
    "slot": "slot timeslot period timeperiod 時間帯",
    "class": "class vehicleclass vehicletype 車種 車種区分",
}


def guess_fields(headings: Iterable[Any], fields: Iterable[str]) -> dict[str, Any]:
    """The likeliest heading for each field that has one."""
    by_key = {heading_key(heading): heading for heading in reversed(list(headings))}
    guesses = {}
    for field in fields:
        names = _FIELD_NAMES[field].split()
        # A shapefile cuts "facility_type" to "facility_t".
        cut = [key for key, heading in by_key.items() if len(str(heading)) == _SHAPEFILE_LETTERS]
        names += [key for name in names for key in cut if len(key) > 7 and name.startswith(key)]
        name = next((name for name in names if name in by_key), None)
        if name is not None:
            guesses[field] = by_key.pop(name)
    return guesses


def is_field_name(heading: str) -> bool:
    """One or two letters do not count: they may as well be a zone's id."""
    key = heading_key(heading)
    return len(key) > 2 and any(key in names.split() for names in _FIELD_NAMES.values())


def guess_road_type(value: object) -> str:
    return _first_match(_ROAD_TYPE_PATTERNS, clean_text(value).casefold()) or "arterial"


def guess_unit(field: str, heading: str) -> str | None:
    return _first_match(_UNIT_PATTERNS[field], re.sub("(ab|ba)$", "", heading_key(heading)))


def is_per_lane(capacity_heading: str) -> bool:
    return "lane" in heading_key(capacity_heading)


def _first_match(patterns: dict[str, str], text: str) -> str | None:
    return next((name for name, pattern in patterns.items() if re.search(pattern, text)), None)
