"""The columns of one road layer, read by role and filled from the defaults."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..base.arrays import Bools, Floats, Objects
from ..base.errors import Findings, InputError, listing
from ..base.i18n import tr
from ..study.sources import (
    IGNORED,
    KMH_PER_UNIT,
    LINK_FIELDS,
    ROAD_TYPES,
    SIDED_FIELDS,
    SIDES,
    TOLLED_TYPES,
    RoadLayer,
)
from . import openstreetmap
from .cells import clean_text, id_text
from .guess import guess_fields
from .table import Table

_DIRECTION_NUMBERS = {"1": 1, "+1": 1, "0": 0, "-1": -1, "−1": -1}
_DIRECTION_WORDS = {
    **dict.fromkeys(("yes", "y", "true", "f", "ft"), 1),
    **dict.fromkeys(("no", "n", "false", "b", "both", "reversible", "alternating"), 0),
    **dict.fromkeys(("t", "tf", "reverse"), -1),
}
_OSM_FIELDS = ("road_type", "direction", "speed")


class LinkColumns:
    """Rows whose road type is to be left out are dropped on construction."""

    def __init__(self, table: Table, source: RoadLayer) -> None:
        self.table, self._source = table, source
        self._is_osm = source.preset == "openstreetmap"
        self.heading = self._headings()
        self._raw_type, self.road_type = self._road_types()
        self.link_id = np.arange(1, len(table.frame) + 1).astype(str).astype(object)
        if self.heading["link_id"] is not None:
            self.link_id = table.labels(self.heading["link_id"])
        self.keep(self.road_type != IGNORED)

    def keep(self, rows: Bools) -> None:
        self.table.frame = self.table.frame[rows]
        self._raw_type, self.road_type = self._raw_type[rows], self.road_type[rows]
        self.link_id = self.link_id[rows]
        if not rows.any():
            raise InputError(
                tr("{name} has no roads. Check its filter and the road types.").format(
                    name=self.table.name
                )
            )

    def values(self, field: str, fallback: float = np.nan) -> Floats:
        return _filled(self._column_values(field), self._default(field, fallback))

    def by_side(self, field: str, fallback: float = np.nan) -> Floats:
        """`value[feature, side]`: as drawn (AB), and against it (BA)."""
        both = self.values(field, fallback)
        return np.column_stack(
            [_filled(self._column_values(f"{field}_{side}"), both) for side in SIDES]
        )

    def times(self) -> Floats:
        """As `by_side`, but a speed in the layer wins over a default time."""

        def is_given(field: str) -> Bools:
            sides = [
                _filled(self._column_values(f"{field}_{side}"), self._column_values(field))
                for side in SIDES
            ]
            return ~np.isnan(np.column_stack(sides))

        time = self.by_side("time")
        if "time" in self._source.defaults:
            time[is_given("speed") & ~is_given("time")] = np.nan
        return time

    def open_sides(self) -> Bools:
        """`is_open[feature, side]`, from the direction and from blank AB or BA fields."""
        sided = [f for f in ("capacity", "lanes", "speed", "time") if self._is_sided(f)]
        direction = self._directions(0 if sided else 1)
        is_open = np.column_stack([direction >= 0, direction <= 0])
        if sided:
            by_field = {
                f: np.column_stack([self._column_values(f"{f}_{side}") for side in SIDES])
                for f in sided
            }
            is_blank = np.all([np.nan_to_num(values) == 0 for values in by_field.values()], axis=0)
            for field in {"capacity", "lanes"} & set(sided):
                is_blank |= (by_field[field] == 0) | np.isnan(self.by_side(field))
            # Blank on both sides is missing data, which the defaults may fill.
            is_open &= ~is_blank | is_blank.all(axis=1, keepdims=True)
            self.table.fault(
                ~is_open.any(axis=1),
                tr(
                    "the direction points to the side whose AB or BA fields are blank. Correct one."
                ),
            )
        return is_open

    def end_ids(self) -> tuple[Objects, Objects] | None:
        headings = [self.heading["from_node"], self.heading["to_node"]]
        if headings == [None, None]:
            return None
        if None in headings:
            raise InputError(
                tr(
                    "{name} has only one of from_node and to_node. Give both, or neither so "
                    "that the lines' ends make the nodes."
                ).format(name=self.table.name)
            )
        from_ids, to_ids = map(self.table.ids, headings)
        self.table.fault((from_ids == "") | (to_ids == ""), tr("a node id is blank. Fill it in."))
        return from_ids, to_ids

    def closures(self, class_names: Sequence[str]) -> Bools:
        heading = self.heading["closed_to"]
        closed = np.zeros((len(self.road_type), len(class_names) + 1), bool)
        position = {clean_text(name).casefold(): index for index, name in enumerate(class_names)}
        for row, cell in enumerate([] if heading is None else self.table.ids(heading)):
            for name in filter(None, re.split(r"\s*[,;|、]\s*", cell.casefold())):
                closed[row, position.get(name, -1)] = True
        self.table.warn(
            closed[:, -1],
            tr(
                "closed to a class that the study does not have, which has no effect. Its "
                "classes are {listed}."
            ).format(listed=listing(class_names)),
            heading,
        )
        return closed[:, :-1]

    @property
    def has_no_direction(self) -> bool:
        is_sided = any(self.heading[field] is not None for field in LINK_FIELDS if "_ba" in field)
        is_given = self.heading["direction"] is not None or "direction" in self._source.defaults
        return not (is_given or is_sided or self._is_osm)

    def _is_sided(self, field: str) -> bool:
        return all(self.heading[f"{field}_{side}"] is not None for side in SIDES)

    def _headings(self) -> dict[str, Any]:
        table, source, faults, heading = self.table, self._source, Findings(), {}
        fields = guess_fields(table.frame.columns, _OSM_FIELDS if self._is_osm else ())
        for field in LINK_FIELDS:
            with faults.gathering():
                heading[field] = table.column(field, {**fields, **source.fields})
        faults.raise_faults()
        # These change the answer without any error if they are overlooked.
        unused = [name for name in table.frame.columns if name not in heading.values()]
        risky = ["road_type", "direction", "toll", "closed_to"]
        defaulted = [field for field in SIDED_FIELDS if field in source.defaults]
        risky += [f"{field}{side}" for field in defaulted for side in ("", "_ab", "_ba")]
        for field, name in guess_fields(unused, risky).items():
            if heading[field] is None and field not in source.fields:
                table.findings.warn(
                    tr(
                        '{name}: the column "{column}" is not used. If it holds the {field}, '
                        'name it under "fields"; if not, set that field to null.'
                    ).format(name=table.name, column=name, field=field)
                )
        return heading

    def _column_values(self, field: str) -> Floats:
        heading = self.heading[field]
        if heading is None:
            return np.full(len(self.road_type), np.nan)
        if self._is_osm and field == "speed":
            tags = self.table.frame[heading]
            return np.array([openstreetmap.speed_kmh(tag) for tag in tags]) / self._kmh_per_unit
        values = self.table.numbers(heading)
        self.table.fault(
            values < 0, tr("the {field} is negative. Correct it.").format(field=field), heading
        )
        return values

    @property
    def _kmh_per_unit(self) -> float:
        return KMH_PER_UNIT[self._source.units.speed]

    def _default(self, field: str, fallback: float) -> Floats:
        setting = self._source.defaults.get(field, {})
        by_type = setting if isinstance(setting, Mapping) else dict.fromkeys(ROAD_TYPES, setting)
        default = np.array([by_type.get(kind, np.nan) for kind in self.road_type], float)
        if self._is_osm and field in ("speed", "capacity"):
            unknown = ("", np.nan, np.nan)
            usual = np.array([openstreetmap.HIGHWAYS.get(v, unknown)[1:] for v in self._raw_type])
            is_speed = field == "speed"
            default = _filled(
                default, usual[:, 0] / self._kmh_per_unit if is_speed else usual[:, 1]
            )
        return _filled(default, fallback)

    def _road_types(self) -> tuple[Objects, Objects]:
        table, heading = self.table, self.heading["road_type"]
        default = self._source.defaults.get("road_type")
        if heading is None:
            road_type = np.full(len(table.frame), default or "arterial", object)
            return road_type, road_type
        listed: dict[str, str] = {}
        for kind, values in self._source.road_types.items():
            for value in values:
                if listed.setdefault(id_text(value).casefold(), kind) != kind:
                    table.findings.fault(
                        tr('"road_types" lists "{value}" under two types. Keep one.').format(
                            value=value
                        )
                    )
        meaning = {"": default, **{kind: kind for kind in (*ROAD_TYPES, IGNORED)}}
        if self._is_osm:  # an extract's rivers and railways have no `highway`
            meaning |= {"": default or IGNORED, **openstreetmap.ROAD_TYPES}
        meaning |= listed
        spelled = table.ids(heading)
        raw_type = np.array([value.casefold() for value in spelled], object)
        road_type = np.array([meaning.get(value) or "" for value in raw_type], object)
        names = [f'"{value}"' for value in sorted(set(spelled[road_type == ""]))]
        table.fault(
            road_type == "",
            tr(
                "the road type {listed} has no meaning yet. Under road types, make each "
                "value one of {types} or {ignored}."
            ).format(listed=listing(names, 12), types=", ".join(ROAD_TYPES), ignored=IGNORED),
        )
        return raw_type, road_type

    def _directions(self, fallback: int) -> Floats:
        heading = self.heading["direction"]
        cells = [""] * len(self.road_type) if heading is None else self.table.ids(heading)
        words = np.array([cell.casefold() for cell in cells], object)
        meaning = {**_DIRECTION_NUMBERS, **_DIRECTION_WORDS}
        stated = np.array([meaning.get(word, np.nan) for word in words], float)
        default = self._default("direction", np.nan)
        if self._is_osm or set(words) & set(_DIRECTION_WORDS):
            # Such fields mark only the one-way streets; carriageways are drawn one by one.
            default = _filled(default, np.isin(self.road_type, TOLLED_TYPES) * 1.0)
        elif heading is None or fallback == 0:
            default = _filled(default, fallback)
        for tags in filter(None, map(self.table.column, ("junction", "other_tags") * self._is_osm)):
            default[["roundabout" in str(cell) for cell in self.table.frame[tags]]] = 1
        direction = _filled(stated, default)
        self.table.fault(
            np.isnan(direction) | (np.isnan(stated) & (words != "")),
            tr(
                "the direction is not known. Use 1, yes or F (as drawn), -1 or T (against "
                "it), or 0, no or B (both ways); or set a default for blanks."
            ),
            heading,
        )
        if "t" in set(words) and "b" not in set(words):
            self.table.findings.warn(
                tr(
                    '{name}: in "{heading}", T was read as against the line and F as along '
                    "it. If they mean true and false, change them to yes and no."
                ).format(name=self.table.name, heading=heading)
            )
        return np.nan_to_num(direction)


def _filled(values: Floats, default: Floats | float) -> Floats:
    return np.where(np.isnan(values), default, values)
