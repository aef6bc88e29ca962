"""The headings, English and Japanese, under which every table's columns are recognised."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache
from itertools import product
from typing import Any

from ..study.sources import SIDED_FIELDS, SIDES
from .cells import clean_text, heading_key

_SHAPEFILE_LETTERS = 10
_ID = "- id no code num number nr コード 番号"
_ZONE = "- zone taz node ゾーン ノード"


def _joined(*parts: str) -> str:
    """Join each word of the first part to each of the next; "-" stands for no word."""
    return " ".join(map("".join, product(*map(str.split, parts)))).replace("-", "")


# Likeliest first, as `heading_key` spells them. The names after "|" often mean something else.
_NAMES = {
    "link_id": "linkid link linkno リンクid リンク番号 | id roadid osmid",
    "from_node": (
        "fromnode fromnodeid fromnodeno anode a fnode 起点 起点ノード 始点ノード "
        "| from source u initnode start 始点"
    ),
    "to_node": (
        "tonode tonodeid tonodeno bnode b tnode 終点 終点ノード | to target v termnode end"
    ),
    "road_type": (
        "roadtype ftype facilitytype linktype highway fclass roadclass 道路種別 | type class"
    ),
    "direction": "direction dir oneway 方向 一方通行 上下 上下別 方向別",
    "length": (
        "length lengthkm lengthm lengthmi km miles meters metres feet distance dist len 延長 距離"
    ),
    "time": "time timemin freeflowtime fftime fft t0 minutes seconds traveltime 所要時間",
    "speed": "speed speedkmh speedmph freespeed ffspeed kmh kph mph maxspeed speedlimit 速度",
    "capacity": "capacity cap lanecap capperlane lanecapacity 容量 交通容量",
    "lanes": "lanes numlanes nlanes lanecount 車線数",
    "alpha": "alpha bpralpha vdfalpha",
    "beta": "beta bprbeta vdfbeta power",
    "toll": "toll linktoll tolls 料金 通行料金 通行料 | fare price charge fee",
    "x": "x xcoord lon longitude easting 経度 x座標",
    "y": "y ycoord lat latitude northing 緯度 y座標",
    "through": "through 通過 通過可",
    "closed_to": "closedto banned",
    "zone_id": f"zoneid {_joined('taz zone ゾーン', _ID)} | id no code コード 番号",
    "node_id": f"nodeid {_joined('node ノード', _ID)} | centroid",
    "origin": _joined("origin orig org o from 発 出発地 起点 発地 出発 始点", _ZONE, _ID),
    "destination": _joined("destination dest dst d to 着 目的地 到着地 終点 着地 到着", _ZONE, _ID),
    "trips": (
        "trips volume demand flow vehicles vol veh トリップ数 トリップ 交通量 od交通量 od量 台数 "
        "sketchtrips | count total od"
    ),
    "households": "households household hh tothh hhs dwellings homes 世帯 世帯数",
    "jobs": "jobs employment emp totemp employees 従業者 従業者数 従業人口",
    "origins": "origins productions production prod 発生量 発生 発生交通量",
    "destinations": "destinations attractions attraction attr 集中量 集中 集中交通量",
    "growth": "growth growthfactor 伸び率 成長率 | factor",
    "external": "external isexternal 域外",
    "count": "count counts volume observed vehicles flow 交通量 観測値 観測交通量 台数",
    "bearing": "bearing heading azimuth 方位 方位角",
    "entry": _joined("entry onramp entrance 入口 入路", "- node gate ic ノード ランプ", _ID)
    + " | from fromnode origin 発 起点 発ic 出発ic",
    "exit": _joined("exit offramp 出口 出路", "- node gate ic ノード ランプ", _ID)
    + " | to tonode destination 着 終点 着ic 到着ic",
    "expressway": "expressway tolled 高速",
    "surface": "surface free tollfree nonexpressway 一般",
    "constant_min": "constantmin constant 定数 定数項",
    "slot": "slot timeslot period timeperiod timeofday tod 時間帯 | hour hr 時刻 時台",
    "class": (
        "class vehicleclass vehicletype vehclass vehtype userclass 車種 車種区分 車種コード "
        "| vehicle mode type segment purpose 手段 目的"
    ),
    "via_node": "vianode vianodeid via thrunode atnode 経由ノード 交差点 | nodeid node",
    "from_link": "fromlink fromlinkid inlink iblinkid 流入リンク",
    "to_link": "tolink tolinkid outlink oblinkid 流出リンク",
    "penalty": "penalty penaltymin turnpenalty ペナルティ | delay",
    "weight": "weight factor expansion expansionfactor 拡大係数 拡大率",
    "serial": "id no nr num fid oid objectid index idx row rowid serial seq unnamed0 番号 連番",
}
# AB_CAP, CAPACITY_BA and the like.
_NAMES |= {
    f"{field}_{side}": " ".join(
        f"{side}{name} {name}{side}" for name in _NAMES[field].partition("|")[0].split()
    )
    for field in SIDED_FIELDS
    for side in SIDES
}
_KNOWN = {name for names in _NAMES.values() for name in names.split() if len(name) > 2}
_KNOWN |= {name for names in _NAMES.values() for name in names.split() if not name.isascii()}
_TOTAL = re.compile(
    r"(grand|row|col|column|sub|origin|destination)?(totals?|sums?)(trips|result)?|summe"
    r"|(発生|集中|発|着|総|合|総合|小|行|列|全車|全車種)?計|(発生|集中)(交通)?量|(発生|集中)合計"
    r"|productions?|attractions?"
)


def candidates(headings: Iterable[Any], field: str, *, loosely: bool = True) -> list[Any]:
    """List the headings that may mean the field, likeliest first, ignoring a unit in brackets."""
    ranks, ranked = _ranks(field, loosely), []
    for heading in headings:
        key = heading_key(heading)
        bare = heading_key(re.sub(r"[(\[].*[)\]]$", "", clean_text(heading)))
        rank = ranks.get(key, ranks.get(bare))
        # A shapefile cuts "facility_type" to "facility_t".
        if rank is None and len(str(heading)) == _SHAPEFILE_LETTERS and len(key) > 7:
            rank = next((len(ranks) + ranks[n] for n in ranks if n.startswith(key)), None)
        if rank is not None:
            ranked.append((rank, key not in ranks, heading))
    return [heading for *_, heading in sorted(ranked, key=lambda entry: entry[:2])]


@cache
def _ranks(field: str, loosely: bool) -> dict[str, int]:
    sure, _, loose = _NAMES.get(field, heading_key(field)).partition("|")
    names = dict.fromkeys(f"{sure} {loose * loosely}".split())
    return {name: rank for rank, name in enumerate(names)}


def means(heading: object, *fields: str) -> bool:
    return any(candidates([heading], field) for field in fields)


def is_field_name(heading: object) -> bool:
    """Tell if the heading names a field. One or two Latin letters may as well be a zone's id."""
    return heading_key(heading) in _KNOWN


def is_total(label: object) -> bool:
    return bool(_TOTAL.fullmatch(heading_key(label)))
