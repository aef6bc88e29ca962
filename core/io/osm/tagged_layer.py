"""The OpenStreetMap tags of a road layer, as QGIS, ogr2ogr, OSMnx and Geofabrik export them."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from pandas.api.types import is_object_dtype

from ...base.account import SAME_NAME
from ...base.arrays import Bools, Floats, Objects, objects
from ...base.errors import listing
from ...base.i18n import tr
from ...study.sources import OLD_OSM_PRESET, TOLLED_TYPES, RoadLayer
from ..cells import heading_key, id_text, parse_number
from ..tables.table import Table
from .tags import HIGHWAYS, KEYS, MERGED, Highway, Tags, Way, read_way

# Saved studies rest on the old preset's capacities: if `HIGHWAYS` changes, keep them here.
_OLD_HIGHWAYS = HIGHWAYS | {
    "secondary": HIGHWAYS["secondary"]._replace(lane_capacity_pcu_h=1200),
    "service": HIGHWAYS["service"]._replace(lane_capacity_pcu_h=300),
}
TAG_LISTS = ("other_tags", "all_tags", "tags")
_KEY_OF_FIELD = {
    "road_type": "highway",
    "direction": "oneway",
    "speed": "maxspeed",
    "lanes": "lanes",
    "toll": "toll",
}
# In hstore, "key"=>"value"; in JSON, "key": "value".
_TAG = re.compile(r'"((?:[^"\\]|\\.)*)"\s*(?:=>|:)\s*"((?:[^"\\]|\\.)*)"')
# ['a', 'b'] from Python, and (2:a,b) from GDAL.
_LIST = re.compile(r"\[(.*)\]|\(\d+:(.*)\)")
_SHAPEFILE_LETTERS = 10
_ROWS_PER_TICK = 5000


def write_lists_as_text(table: Table) -> None:
    """Turn OSMnx's lists of the tags of merged ways into text, as files hold them."""
    frame = table.frame = table.frame.copy()
    for heading in frame.columns[list(map(is_object_dtype, frame.dtypes))].drop_duplicates():
        if not {list, tuple, np.ndarray}.isdisjoint(map(type, frame[heading])):
            frame[heading] = [str(list(map(str, c))) if np.ndim(c) else c for c in frame[heading]]


def usual_headings(table: Table) -> dict[str, Any]:
    """Return the columns that OSM exports have for our fields."""
    headings = {field: table.column(key) for field, key in _KEY_OF_FIELD.items()}
    headings["road_type"] = headings["road_type"] or table.column("fclass")
    # A column of ours wins, but OSM also has a `direction` tag, with values such as "clockwise".
    for field in ("road_type", "direction", "speed"):
        heading = table.column(field)
        if heading is not None and (field != "direction" or _holds_oneway(table, heading)):
            headings[field] = heading
    return {field: heading for field, heading in headings.items() if heading is not None}


def tag_fields(table: Table, heading: Mapping[str, Any]) -> list[str]:
    """Return the fields whose columns hold tags, and not plain numbers in the study's units."""

    def holds_tags(field: str, key: str) -> bool:
        if field == "road_type":
            return table.column(key) in (None, heading[field])
        is_named_so = field != "toll" and heading_key(heading[field]) == key
        return field == "direction" or is_named_so or not _holds_numbers(table, heading[field])

    return [f for f, key in _KEY_OF_FIELD.items() if heading[f] is not None and holds_tags(f, key)]


def read_ways(table: Table, source: RoadLayer, tag_columns: Mapping[str, Any]) -> Objects:
    """Read each row as a `Way`. `tag_columns` gives, by field, the headings that hold tags."""
    columns = [(key, heading) for heading in table.frame.columns if (key := _key(heading))]
    columns += [(_KEY_OF_FIELD[field], heading) for field, heading in tag_columns.items()]
    switched_off = {
        _KEY_OF_FIELD.get(field) for field, name in source.fields.items() if name is None
    }
    rows = _listed_tags(table)
    for key, heading in columns:
        if key not in switched_off:
            if str(heading) in table.account.unread:
                table.account.take(key, heading, SAME_NAME)
            for tags, value in zip(rows, map(_value, table.frame[heading])):
                if value:
                    tags[key] = value
    row_tags = [
        frozenset(tag for tag in tags.items() if tag[0] not in switched_off) for tags in rows
    ]
    highways = _OLD_HIGHWAYS if source.preset == OLD_OSM_PRESET else HIGHWAYS
    ways = {tag_set: _as_drawn(dict(tag_set), highways) for tag_set in set(row_tags)}
    has_oneway = "direction" in {*tag_columns, *source.fields, *source.defaults}
    if not has_oneway and not any(map(table.column, TAG_LISTS)):
        text = tr(
            '{name} has neither a "oneway" nor an "other_tags" column, so only motorways and '
            "roundabouts are one-way. Export it again with its tags."
        )
        table.findings.warn("doubtful-direction", text.format(name=table.name))
    return objects([ways[tag_set] for tag_set in row_tags])


def toll_amounts(table: Table, heading: Any) -> Floats:
    """Read the prices in a column that also holds the tag's yes and no, which are no amounts."""
    words = [set(_value(cell).split(MERGED)) for cell in table.frame[heading]]
    is_tag = np.array([cell <= {"yes", "no", "true", "false"} for cell in words], bool)
    return replace(table, frame=table.frame[[heading]].mask(is_tag[:, None])).numbers(heading)


def warn_of_tags(table: Table, ways: Objects, road_type: Objects, is_priced: Bools) -> None:
    """Warn of tags that the model does not follow. `is_priced` marks rows with a link toll."""
    unapplied = sorted({tag for way in ways for tag in way.unapplied})
    text = tr(
        "these tags are not applied: {listed}. Where they matter in the study's hours, edit the "
        "road's direction or access."
    )
    table.warn(
        "unread-data",
        np.array([bool(way.unapplied) for way in ways]),
        text.format(listed=listing(unapplied)),
    )
    is_tagged = np.array([way.toll == "yes" for way in ways])
    is_charged = np.isin(road_type, TOLLED_TYPES)
    text = tr(
        "tagged as a toll road, but it is a surface road with no link toll, so it is free. Give it "
        "a toll, or make it an expressway."
    )
    table.warn("doubtful-toll", is_tagged & ~is_charged & ~is_priced, text)
    text = tr(
        "not tagged as a toll road, as others are, but tariffs apply to every expressway. If it is "
        "free, make it an arterial."
    )
    table.warn("doubtful-toll", is_tagged.any() & ~is_tagged & (road_type == "expressway"), text)


def _as_drawn(tags: Tags, highways: Mapping[str, Highway]) -> Way:
    """Read a way, and swap its sides if OSMnx marks the edge as running against it."""
    way = read_way(tags, highways)
    if tags.get("reversed") not in ("true", "1"):
        return way
    return replace(
        way, allows_cars=way.allows_cars[::-1], lanes=way.lanes[::-1], speed_kmh=way.speed_kmh[::-1]
    )


def _key(heading: Any) -> str | None:
    """Return the tag that names a column. Exports change ":" to "_"; shapefiles cut names."""
    name = heading_key(heading)
    keys = [key for key in (*KEYS, "reversed") if heading_key(key) == name]
    if not keys and len(str(heading)) == _SHAPEFILE_LETTERS:
        keys = [key for key in KEYS if heading_key(key).startswith(name)]
    return min(keys, key=lambda key: (len(key), key), default=None)


def _listed_tags(table: Table) -> list[dict[str, str]]:
    """Read each row's tags from the columns that list them, such as `other_tags`."""
    rows: list[dict[str, str]] = [{} for _ in range(len(table.frame))]
    for heading in filter(None, map(table.column, TAG_LISTS)):
        table.account.take(str(heading), heading, SAME_NAME)
        is_cut = np.zeros(len(rows), bool)
        for row, cell in enumerate(table.frame[heading]):
            if row % _ROWS_PER_TICK == 0:
                table.findings.tick()
            pairs = list(cell.items()) if isinstance(cell, Mapping) else []
            if isinstance(cell, str):
                pairs = _TAG.findall(cell)
                is_cut[row] = bool(_TAG.sub("", cell).strip("{}, \n")) or cell.endswith(",")
            rows[row] |= {key: _value(value) for key, value in pairs if key in KEYS and value}
        text = tr(
            '"{heading}" is cut short or garbled, so one-way and access tags may be lost. Export '
            "the layer as a GeoPackage, not as a shapefile."
        )
        table.warn("unread-data", is_cut, text.format(heading=heading))
    return rows


def _value(cell: Any) -> str:
    """Return a tag's value, or the distinct values of a list."""
    text = id_text(cell).casefold()
    if match := _LIST.fullmatch(text):
        values = map(_value, re.split(r"[,'\"]", match[1] or match[2] or ""))
        return MERGED.join(dict.fromkeys(filter(None, values)))
    return "" if text in ("nan", "null") else text


def _holds_oneway(table: Table, heading: Any) -> bool:
    texts = set(map(_value, table.frame[heading]))
    return not any(read_way({"oneway": text}).unapplied for text in texts - {"reversible"})


def _holds_numbers(table: Table, heading: Any) -> bool:
    texts = set(map(_value, table.frame[heading]))
    return all(any(parse_number(text, mark) is not None for mark in ".,") for text in texts)
