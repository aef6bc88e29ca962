"""The columns of one road layer, read by role and filled from the defaults."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

import numpy as np

from ...base.arrays import Bools, Floats, Objects, objects, or_else
from ...base.errors import InputError, listing
from ...base.i18n import tr
from ...study.sources import (
    IGNORED,
    KMH_PER_UNIT,
    LINK_FIELDS,
    OLD_OSM_PRESET,
    ROAD_TYPES,
    SIDES,
    TOLLED_TYPES,
    RoadLayer,
)
from ..cells import clean_text, id_text
from ..osm import tagged_layer as osm_layer
from ..osm import tags as openstreetmap
from ..tables.table import Table
from .link_directions import CLOSED, fault_direction, read_directions
from .link_headings import link_headings, warn_of_columns

_TRUCK_NAME = re.compile(
    r"truck|trk|hgv|heavy|large|lorr|freight|大型|貨物|トラック", re.IGNORECASE
)


def is_truck_name(class_name: str) -> bool:
    is_light = re.search(r"light|small|小型|軽", class_name, re.IGNORECASE)
    return bool(_TRUCK_NAME.search(class_name)) and not is_light


class LinkColumns:
    """This reads a road layer by field, and drops the rows that are no road for cars.

    A value comes from the field's column, else from OpenStreetMap's tags, else from the defaults.
    """

    def __init__(self, table: Table, source: RoadLayer) -> None:
        self.table, self._source = table, source
        self._kmh_per_unit = KMH_PER_UNIT[source.units.speed]
        self._is_osm = source.preset is not None
        if self._is_osm:
            osm_layer.write_lists_as_text(table)
        self.heading = link_headings(table, source)
        count = len(table.frame)
        self._tag_fields = osm_layer.tag_fields(table, self.heading) if self._is_osm else []
        self._ways = np.full(count, None, object)
        if self._is_osm:
            tag_columns = {field: self.heading[field] for field in self._tag_fields}
            self._ways = osm_layer.read_ways(table, source, tag_columns)
        warn_of_columns(table, source, self.heading)
        self.road_type = self._road_types()
        self.link_id = np.arange(1, count + 1).astype(str).astype(object)
        if self.heading["link_id"] is not None:
            self.link_id = table.labels(self.heading["link_id"])
        self._direction = np.zeros(count)
        self.skip(self.road_type == IGNORED, tr("road type ignored"))
        self._direction = self._directions()
        self.skip(self._direction == CLOSED, tr("closed to cars"))
        if self._is_osm:
            is_priced = (self.by_side("toll", 0) > 0).any(axis=1)
            osm_layer.warn_of_tags(table, self._ways, self.road_type, is_priced)

    def skip(self, rows: Bools, reason: str) -> None:
        if rows.all():
            message = tr("{name} has no roads. Check its filter and the road types.")
            raise InputError(message.format(name=self.table.name))
        self.table.skip(rows, reason)
        self.road_type, self.link_id = self.road_type[~rows], self.link_id[~rows]
        self._ways, self._direction = self._ways[~rows], self._direction[~rows]

    def values(self, field: str, fallback: float = np.nan) -> Floats:
        return or_else(self._column_values(field), self._default(field, fallback))

    def by_side(self, field: str, fallback: float = np.nan) -> Floats:
        """Return `value[feature, side]`: as drawn (AB), and against it (BA)."""
        values = or_else(self._stated(field), self._default(field, fallback)[:, None])
        if self._is_osm and field in ("speed", "lanes", "capacity"):
            return or_else(values, self._class_default(field))
        return values

    def times(self) -> Floats:
        """Return the times as `by_side` does, but a speed in the layer wins over a default time."""
        time = self.by_side("time")
        if "time" in self._source.defaults:
            time[~np.isnan(self._stated("speed")) & np.isnan(self._stated("time"))] = np.nan
        return time

    def open_sides(self) -> Bools:
        """Return `is_open[feature, side]`, from the direction and from blank AB or BA fields."""
        is_open = np.column_stack([self._direction >= 0, self._direction <= 0])
        if sided := self._sided_fields:
            by_field = {field: self._side_columns(field) for field in sided}
            is_blank = np.all([np.nan_to_num(values) == 0 for values in by_field.values()], axis=0)
            for field in {"capacity", "lanes"} & set(sided):
                is_blank |= (by_field[field] == 0) | np.isnan(self.by_side(field))
            # Blank on both sides is missing data, which the defaults may fill.
            is_open &= ~is_blank | is_blank.all(axis=1, keepdims=True)
            message = tr(
                "the direction points to the side whose AB or BA fields are blank. Correct one."
            )
            self.table.fault(~is_open.any(axis=1), message)
        return is_open

    def end_ids(self) -> tuple[Objects, Objects] | None:
        headings = [self.heading["from_node"], self.heading["to_node"]]
        if headings == [None, None]:
            return None
        if None in headings:
            message = tr(
                "{name} has only one of from_node and to_node. Give both, or neither so that the "
                "lines' ends make the nodes."
            )
            raise InputError(message.format(name=self.table.name))
        from_ids, to_ids = map(self.table.ids, headings)
        self.table.fault((from_ids == "") | (to_ids == ""), tr("a node id is blank. Fill it in."))
        return from_ids, to_ids

    def closures(self, class_names: Sequence[str]) -> Bools:
        """Return `is_closed[feature, class]`, from `closed_to` and from bans on heavy vehicles."""
        heading = self.heading["closed_to"]
        closed = np.zeros((len(self.road_type), len(class_names)), bool)
        bans_trucks = np.array([way is not None and way.bans_trucks for way in self._ways], bool)
        is_unknown = np.zeros(len(closed), bool)
        classes = [clean_text(name).casefold() for name in class_names]
        for row, cell in enumerate([] if heading is None else self.table.ids(heading)):
            names = set(re.split(r"\s*[,;|、]\s*", cell.casefold())) - {""}
            closed[row] = [name in names for name in classes]
            bans_trucks[row] |= openstreetmap.TRUCK_BAN in names
            is_unknown[row] = bool(names - {*classes, openstreetmap.TRUCK_BAN})
        text = tr(
            "closed to a class that the study does not have, which has no effect. Its classes are "
            "{listed}."
        )
        self.table.warn("no-effect", is_unknown, text.format(listed=listing(class_names)), heading)
        trucks = [name for name in class_names if is_truck_name(name)]
        if trucks and bans_trucks.any():
            closed |= np.outer(bans_trucks, [name in trucks for name in class_names])
            message = tr("Roads whose hgv tag bans heavy vehicles are closed to {listed}.")
            self.table.account.remark(message.format(listed=listing(trucks)))
        elif len(class_names) > 1:
            text = tr(
                "the hgv tag bans heavy vehicles, but no class is named as one, so all may pass. "
                'Name the banned classes in a "closed_to" column.'
            )
            self.table.warn("no-effect", bans_trucks & ~closed.any(axis=1), text)
        return closed

    @property
    def has_no_direction(self) -> bool:
        is_sided = any(self.heading[field] is not None for field in LINK_FIELDS if "_ba" in field)
        is_given = self.heading["direction"] is not None or "direction" in self._source.defaults
        return not (is_given or is_sided or self._is_osm)

    @property
    def _sided_fields(self) -> list[str]:
        """List the fields that have both an AB and a BA column, and so can close a side."""
        return [
            field
            for field in ("capacity", "lanes", "speed", "time")
            if all(self.heading[f"{field}_{side}"] is not None for side in SIDES)
        ]

    def _side_columns(self, field: str) -> Floats:
        return np.column_stack([self._column_values(f"{field}_{side}") for side in SIDES])

    def _stated(self, field: str) -> Floats:
        """Return `value[feature, side]` as far as the layer gives it, in the study's units."""
        values = or_else(self._side_columns(field), self._column_values(field)[:, None])
        if self._is_osm and field == "speed":
            return or_else(values, np.array([w.speed_kmh for w in self._ways]) / self._kmh_per_unit)
        if self._is_osm and field == "lanes":
            return or_else(values, np.array([way.lanes for way in self._ways]))
        return values

    def _column_values(self, field: str) -> Floats:
        heading = self.heading[field]
        if heading is None or (field in self._tag_fields and field != "toll"):
            return np.full(len(self.road_type), np.nan)
        if field in self._tag_fields:
            return osm_layer.toll_amounts(self.table, heading)
        values = self.table.numbers(heading)
        message = tr("the {field} is negative. Correct it.")
        self.table.fault(values < 0, message.format(field=field), heading)
        return values

    def _default(self, field: str, fallback: float) -> Floats:
        setting = self._source.defaults.get(field, {})
        by_type = setting if isinstance(setting, Mapping) else dict.fromkeys(ROAD_TYPES, setting)
        return np.array([by_type.get(kind, fallback) for kind in self.road_type], float)

    def _class_default(self, field: str) -> Floats:
        """Return the speed, lanes or capacity of each row's class of road, as `by_side` does."""
        if field == "speed":
            return np.array([[way.defaults.speed_kmh] for way in self._ways]) / self._kmh_per_unit
        class_lanes = np.array([[way.defaults.lanes] for way in self._ways], float)
        if field == "lanes":
            return class_lanes
        lane_capacity_pcu_h = np.array([[way.defaults.lane_capacity_pcu_h] for way in self._ways])
        if self._source.capacity_per_lane:
            return lane_capacity_pcu_h
        is_old = self._source.preset == OLD_OSM_PRESET
        return lane_capacity_pcu_h * (class_lanes if is_old else self.by_side("lanes"))

    def _road_types(self) -> Objects:
        table, heading = self.table, self.heading["road_type"]
        default = self._source.defaults.get("road_type")
        spelled = objects([way.highway if way else "" for way in self._ways])
        if heading is None and not any(spelled):
            return np.full(len(table.frame), default or "arterial", object)
        listed: dict[str, str] = {}
        for kind, values in self._source.road_types.items():
            for value in values:
                if listed.setdefault(id_text(value).casefold(), kind) != kind:
                    message = tr('"road_types" lists "{value}" under two types. Keep one.')
                    table.findings.fault(message.format(value=value))
        meaning = {"": default, **{kind: kind for kind in (*ROAD_TYPES, IGNORED)}}
        if self._is_osm:  # an extract's rivers and railways have no `highway`
            meaning |= {"": default or IGNORED, **openstreetmap.ROAD_TYPES}
        meaning |= listed
        if heading is not None:
            # A `highway` cell may list several values; unless it is mapped, the highest counts.
            cells, is_highway = table.ids(heading), "road_type" in self._tag_fields
            is_read = [c != "" and (not is_highway or c.casefold() in listed) for c in cells]
            spelled = np.where(is_read, cells, spelled)
        road_type = objects([meaning.get(value.casefold()) or "" for value in spelled])
        names = [f'"{value}"' for value in sorted(set(spelled[road_type == ""]))]
        table.fault(
            road_type == "",
            tr(
                "the road type {listed} has no meaning yet. Under road types, make each "
                "value one of {types} or {ignored}."
            ).format(listed=listing(names, 12), types=", ".join(ROAD_TYPES), ignored=IGNORED),
        )
        return road_type

    def _directions(self) -> Floats:
        """Return each row's direction: 1 as drawn, -1 against it, 0 both ways, or `CLOSED`."""
        heading, default = self.heading["direction"], self._default("direction", np.nan)
        is_motorway = np.isin(self.road_type, TOLLED_TYPES)
        if self._is_osm:
            has_no_class = [way.highway not in openstreetmap.HIGHWAYS for way in self._ways]
            default = or_else(default, np.where(is_motorway & has_no_class, 1, 0))
            forward, backward = np.array([w.open_sides(d) for w, d in zip(self._ways, default)]).T
            return np.select([forward & backward, forward, backward], [0.0, 1.0, -1.0], CLOSED)
        stated, is_in_words = read_directions(self.table, heading)
        if is_in_words:
            # Such fields mark only the one-way streets; carriageways are drawn one by one.
            default = or_else(default, np.where(is_motorway, 1, 0))
        elif self._sided_fields or heading is None:
            default = or_else(default, 0 if self._sided_fields else 1)
        direction = or_else(stated, default)
        fault_direction(self.table, np.isnan(direction), heading)
        return np.nan_to_num(direction)
