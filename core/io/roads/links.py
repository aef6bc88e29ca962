"""The road layers in km, minutes and PCU an hour, as one table with a row for each feature."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np
import pandas as pd
from pyproj import CRS, Transformer

from ...base.arrays import Bools, Floats, Ints, Objects, objects
from ...base.errors import Findings, InputError, listing, named_rows
from ...base.i18n import tr
from ...base.limits import check_count
from ...study.changes import AddedRoads
from ...study.sources import (
    KM_PER_UNIT,
    KMH_PER_UNIT,
    MIN_PER_UNIT,
    OSM_PRESET,
    ROAD_TYPES,
    NetworkSource,
    RoadLayer,
    Source,
)
from ..cells import heading_key
from ..tables.geometry import read_crs, read_lines
from ..tables.table import Table, open_table
from .length_units import guess_length_unit
from .link_columns import LinkColumns
from .link_directions import doubled_streets
from .node_positions import with_straight_lines

# The BPR curve of the JSCE's 2003 manual.
DEFAULT_ALPHA = 0.48
DEFAULT_BETA = 2.82
_INHERITED = ("fields", "road_types", "units", "capacity_per_lane", "defaults", "preset")


@dataclass(frozen=True)
class LinkTable:
    """NaN marks a length that is to be measured, or a time that follows from the speed.

    Side 0 of a feature runs as drawn, and side 1 against it.
    """

    name: str
    crs: CRS | None
    has_no_direction: bool
    is_sound: bool  # read without a fault, so that a network can be built from it
    layer_name: Objects
    row_name: Objects  # such as "feature 12"
    parts: Objects  # a list of `xy[vertex, 2]` for each feature; empty if it has no geometry
    link_id: Objects
    has_link_id: Bools  # false where it is the row's number
    end_ids: Objects  # [feature, from or to]; "" if the lines' ends make the nodes
    road_type: Objects
    length_km: Floats
    km_per_length_unit: Floats
    kmh_per_speed_unit: Floats
    min_per_time_unit: Floats
    is_open: Bools  # [feature, side], and so are the next five
    time_min: Floats
    speed_kmh: Floats
    capacity_pcu_h: Floats
    capacity_lanes: Floats  # NaN where capacity is not given by lane
    toll: Floats
    alpha: Floats
    beta: Floats
    closed: Bools  # [feature, class]
    attributes: pd.DataFrame  # the layers' own columns, for selections
    field_of_heading: dict[str, str]  # our field, by the `heading_key` of its column
    added_to: Objects  # the toll system that a scenario puts a new road in, or ""

    @property
    def has_node_ids(self) -> bool:
        return bool((self.end_ids != "").any())

    def rows(self, features: Ints) -> LinkTable:
        """Copy these rows."""
        arrays: dict[str, Any] = {
            name: values[features]
            for name, values in vars(self).items()
            if isinstance(values, np.ndarray)
        }
        return replace(self, **arrays, attributes=self.attributes.iloc[features].copy())


def read_links(source: NetworkSource, class_names: Sequence[str], findings: Findings) -> LinkTable:
    layers, faults, fault_count = [], Findings(), len(findings.problems)
    for layer in (source, *source.other_layers):
        with faults.gathering():
            layers.append(
                read_layer(open_table(layer, tr("road network"), findings), layer, class_names)
            )
    faults.raise_faults()
    if len({layer.has_node_ids for layer in layers}) > 1:
        message = tr("{name}: give node fields in every road layer, or in none.")
        findings.fault(message.format(name=listing([layer.name for layer in layers])))
    links = layers[0] if len(layers) == 1 else joined_layers(layers)
    return replace(links, is_sound=len(findings.problems) == fault_count)


def read_added_roads(
    added: AddedRoads,
    network: NetworkSource,
    roads: LinkTable,
    class_names: Sequence[str],
    findings: Findings,
) -> LinkTable:
    """Read the roads that a scenario adds, as the study's roads are read."""
    table = open_table(added, tr("added roads"), findings)
    headings = set(map(heading_key, table.frame.columns))
    # A drawn road has our own headings, and no tags, whatever the study's roads have.
    inherited = replace(
        network,
        fields={x: h for x, h in network.fields.items() if h is None or heading_key(h) in headings},
        preset=network.preset if headings & {"highway", "othertags"} else None,
    )
    settings = {field.name: getattr(added, field.name) for field in fields(Source)}
    for name in _INHERITED:
        given = getattr(added, name)
        settings[name] = getattr(inherited, name) if given is None else given
    if read_crs(table) is None and roads.crs is not None:
        settings["crs"] = roads.crs.to_wkt()
    layer = table.source = RoadLayer(**settings, nodes=added.nodes)
    links = read_layer(table, layer, class_names)
    links.added_to[:] = added.toll_system or ""
    return links


def read_layer(table: Table, source: RoadLayer, class_names: Sequence[str]) -> LinkTable:
    check_count("links", len(table.frame), table.name)
    columns = LinkColumns(table, source)
    parts, end_ids, crs = read_lines(table), columns.end_ids(), read_crs(table)
    if source.nodes is not None and end_ids is not None:
        parts, crs = with_straight_lines(parts, end_ids, crs, source.nodes, table.findings)
    is_undrawn = np.array([not lines for lines in parts])
    if end_ids is None:
        if is_undrawn.all():
            message = tr(
                '{name} has no lines and no node fields. Choose a line layer, give it a "WKT" '
                "column, or choose its from_node and to_node fields."
            )
            raise InputError(message.format(name=table.name))
        text = tr("the geometry is empty, so the road joins nothing and is left out.")
        table.warn("rows-left-out", is_undrawn, text)
        columns.skip(is_undrawn, tr("no geometry"))
        parts, is_undrawn = parts[~is_undrawn], is_undrawn[~is_undrawn]

    is_open, length = _open_sides(columns, source, parts, end_ids), columns.values("length")
    length_unit = _length_unit(columns, source, parts, crs)
    _add_units_and_totals(columns, source, length_unit, is_open)
    time_min = columns.times() * MIN_PER_UNIT[source.units.time]
    speed_kmh = columns.by_side("speed") * KMH_PER_UNIT[source.units.speed]
    capacity = columns.by_side("capacity")
    lanes = columns.by_side("lanes") if source.capacity_per_lane else np.ones_like(capacity)
    remedy = tr(
        "Choose the field that holds it, or correct it. A default fills blanks, but not zeros."
    )
    for is_missing, cause in (
        (np.isnan(time_min) & ~(speed_kmh > 0), tr("there is no time, and no speed above 0.")),
        (np.isnan(capacity) | (capacity == 0), tr("there is no capacity above 0.")),
        (~(lanes > 0), tr("there is no number of lanes, though capacity is per lane.")),
    ):
        table.fault((is_missing & is_open).any(axis=1), f"{cause} {remedy}")
    message = tr("there is neither a geometry nor a length. Draw the line, or give its length.")
    table.fault(is_undrawn & np.isnan(length), message)
    count, row_name = len(parts), named_rows(table.row_word, ["{}"])
    return LinkTable(
        name=table.name,
        crs=crs,
        has_no_direction=columns.has_no_direction,
        is_sound=True,
        layer_name=np.full(count, table.name, object),
        row_name=objects([row_name.format(label) for label in table.frame.index]),
        parts=parts,
        link_id=columns.link_id,
        has_link_id=np.full(count, columns.heading["link_id"] is not None),
        end_ids=np.full((count, 2), "", object) if end_ids is None else np.column_stack(end_ids),
        road_type=columns.road_type,
        length_km=length * KM_PER_UNIT[length_unit],
        km_per_length_unit=np.full(count, KM_PER_UNIT[length_unit]),
        kmh_per_speed_unit=np.full(count, KMH_PER_UNIT[source.units.speed]),
        min_per_time_unit=np.full(count, MIN_PER_UNIT[source.units.time]),
        is_open=is_open,
        time_min=time_min,
        speed_kmh=speed_kmh,
        capacity_pcu_h=capacity * lanes,
        capacity_lanes=lanes if source.capacity_per_lane else np.full_like(lanes, np.nan),
        toll=columns.by_side("toll", 0.0),
        alpha=columns.values("alpha", DEFAULT_ALPHA),
        beta=columns.values("beta", DEFAULT_BETA),
        closed=columns.closures(class_names),
        attributes=pd.DataFrame(table.frame.drop(columns="geometry", errors="ignore")),
        field_of_heading={heading_key(h): x for x, h in columns.heading.items() if h is not None},
        added_to=np.full(count, "", object),
    )


def _open_sides(
    columns: LinkColumns, source: RoadLayer, parts: Objects, end_ids: tuple[Objects, Objects] | None
) -> Bools:
    """Find the open directions. OSMnx and its like mark both edges of a street as two-way."""
    is_open, table = columns.open_sides(), columns.table
    is_doubled = doubled_streets(is_open.all(axis=1), parts, end_ids)
    if source.preset is None:
        text = tr(
            "these two-way roads lie on top of each other, drawn opposite ways, which doubles the "
            "capacity. If each stands for one direction, set its direction to 1."
        )
        table.warn("repeated-rows", is_doubled, text)
    elif is_doubled.any():
        is_open[is_doubled, 1] = False
        message = tr(
            "Two-way streets are drawn once for each direction, so {count:,} features were read as "
            "one-way."
        )
        table.account.remark(message.format(count=is_doubled.sum()))
    return is_open


def _length_unit(columns: LinkColumns, source: RoadLayer, parts: Objects, crs: CRS | None) -> str:
    """Return the study's unit, or metres where an export of OpenStreetMap gives them unsaid."""
    if source.preset is None or source.units.length != "km" or crs is None:
        return source.units.length
    is_drawn = np.array([bool(lines) for lines in parts])
    lines = [np.concatenate(pieces) for pieces in parts[is_drawn]]
    if guess_length_unit(columns.values("length")[is_drawn], lines, crs) != "m":
        return "km"
    message = tr("The lengths look like {unit}, and were read so.")
    columns.table.account.remark(message.format(unit="m"))
    return "m"


def _add_units_and_totals(
    columns: LinkColumns, source: RoadLayer, length_unit: str, is_open: Bools
) -> None:
    account = columns.table.account
    units = {"length": length_unit, "speed": source.units.speed, "time": source.units.time}
    units["capacity"] = tr("PCU/h a lane") if source.capacity_per_lane else tr("PCU/h")
    if source.preset is not None and heading_key(columns.heading["speed"]) == "maxspeed":
        units["speed"] = "km/h"
    roles = {role.removesuffix("_ab").removesuffix("_ba") for role in account.columns}
    account.units |= {role: unit for role, unit in units.items() if role in roles}
    if "lanes" in roles and not source.capacity_per_lane and source.preset != OSM_PRESET:
        account.remark(tr("Capacity is for all lanes together, so the lanes do not change it."))
    account.totals[tr("one-way roads")] = int((is_open.sum(axis=1) == 1).sum())
    account.totals[tr("two-way roads")] = int(is_open.all(axis=1).sum())
    for road_type in ROAD_TYPES:
        if count := int((columns.road_type == road_type).sum()):
            account.totals[road_type] = count


def joined_layers(layers: list[LinkTable]) -> LinkTable:
    name, crs = listing([layer.name for layer in layers]), layers[0].crs
    layers = [_in_crs(layer, crs, name) for layer in layers]
    columns: dict[str, Any] = {
        field.name: np.concatenate([getattr(layer, field.name) for layer in layers])
        for field in fields(LinkTable)
        if isinstance(getattr(layers[0], field.name), np.ndarray)
    }
    columns["attributes"] = pd.concat([layer.attributes.astype(object) for layer in layers])
    columns["field_of_heading"] = {
        h: x for layer in layers[::-1] for h, x in layer.field_of_heading.items()
    }
    check_count("links", len(columns["link_id"]), name)
    return LinkTable(name, crs, all(layer.has_no_direction for layer in layers), True, **columns)


def _in_crs(layer: LinkTable, crs: CRS | None, names: str) -> LinkTable:
    if layer.crs == crs:
        return layer
    if layer.crs is None or crs is None:
        message = tr("{names}: only some have a coordinate system. Set the CRS of each.")
        raise InputError(message.format(names=names))
    transform = Transformer.from_crs(layer.crs, crs, always_xy=True).transform
    moved = [[np.column_stack(transform(*xy.T.tolist())) for xy in lines] for lines in layer.parts]
    return replace(layer, parts=objects(moved))
