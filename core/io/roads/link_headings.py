"""Which column of a road layer serves each field, and warnings of those that are overlooked."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
import pandas as pd

from ...base.errors import Findings
from ...base.i18n import tr
from ...study.sources import KMH_PER_UNIT, LINK_FIELDS, SIDED_FIELDS, SIDES, RoadLayer
from ..cells import heading_key
from ..osm.tagged_layer import usual_headings
from ..tables.guess import guess_fields, guess_unit, is_per_lane
from ..tables.table import Table

# Beyond the usual names, as `heading_key` spells them.
_SUSPECT_NAMES = {
    "direction": r"oneway.*|twoway|directed|bidirectional|dirflag|dirtravel|traveldir.*|flowdir",
    "toll": r".*tolls?|toll(?!id|name|road|booth|plaza|gate|sys|op).+|(vdf|link)toll.*|.*料金",
    "closed_to": r"access|allow(ed)?uses?|(allowed)?modes|motorvehicle|closed"
    r"|hgv|notrucks?|通行止め?",
    "alpha": r"(vdf|bpr)(a|alpha.*)|.*alpha(ab|ba|\d)?",
    "beta": r"(vdf|bpr)(b|beta.*|power)|.*beta(ab|ba|\d)?",
    "time": r"vdffftt\d?|fftt|freeflowtime|fftime",
}
_LEAST_SERIAL_ROWS = 6


def link_headings(table: Table, source: RoadLayer) -> dict[str, Any]:
    """Return the heading for each of `LINK_FIELDS`, or None."""
    faults, heading, guesses = Findings(), {}, {}
    if source.preset is not None:
        guesses = guess_fields(table.frame.columns, ("road_type", "speed"))
        guesses |= {"direction": table.column("dir"), **usual_headings(table)}
    for field in LINK_FIELDS:
        with faults.gathering():
            heading[field] = table.column(field, {**guesses, **source.fields})
            table.take(field, heading[field], source.fields)
    faults.raise_faults()
    return heading


def warn_of_columns(table: Table, source: RoadLayer, heading: dict[str, Any]) -> None:
    """Warn of mistakes in the columns that change the answer and cause no error."""
    for field, name in _overlooked(table, source, heading):
        text = tr(
            '{name}: the column "{column}" is not used. If it holds the {field}, '
            'name it under "fields"; if not, set that field to null.'
        )
        if heading[field] is not None:
            text = tr(
                '{name}: the {field} was read from "{heading}", but "{column}" may hold it too. '
                'Name the right one under "fields".'
            )
        table.findings.warn(
            "doubtful-reading",
            text.format(name=table.name, column=name, field=field, heading=heading[field]),
        )
    if source.preset is None and table.column("other_tags") is not None:
        message = tr(
            '{name}: the OpenStreetMap tags in "other_tags", such as oneway and access, are not '
            'read. Set "preset" to "openstreetmap-2".'
        )
        table.findings.warn("unread-data", message.format(name=table.name))
    for field, name in heading.items():
        measure = re.sub("_(ab|ba)$", "", field)
        if name is not None and measure in (*SIDED_FIELDS, "length", "alpha", "beta"):
            _check_amounts(table, source, measure, name)


def _overlooked(table: Table, source: RoadLayer, heading: dict[str, Any]) -> list[tuple[str, Any]]:
    unread = [name for name in table.frame.columns if str(name) in table.account.unread]
    if source.preset is not None:  # most of an export's columns are tags of no concern
        unread = [name for name in unread if ":" not in str(name) and name != "direction"]
    risky = ["road_type", "direction", "toll", "closed_to", "alpha", "beta"]
    risky += [field for field in SIDED_FIELDS if field in source.defaults and field != "toll"]
    risky += [f"{field}_{side}" for field in SIDED_FIELDS for side in SIDES]
    pairs = [
        (field, name)
        for field, name in guess_fields(unread, risky).items()
        if heading[field] is None or field in ("direction", "toll", "closed_to")
    ]
    pairs += [
        (field, name)
        for field, pattern in _SUSPECT_NAMES.items()
        for name in unread
        if re.fullmatch(pattern, heading_key(name)) and name not in dict(pairs).values()
    ]
    if source.preset is not None:  # the speed column was a guess; OSMnx adds `speed_kph`
        pairs += [("speed", name) for name in unread if heading_key(name).startswith("speed")]
    return [
        (field, name)
        for field, name in pairs
        if field not in source.fields and _has_content(table.frame[name], field)
    ]


def _has_content(column: pd.Series, field: str) -> bool:
    blanks = {"", "0", "0.0"} if field.startswith("toll") else {""}
    return not set(column.dropna().astype(str).str.strip()) <= blanks


def _check_amounts(table: Table, source: RoadLayer, measure: str, heading: Any) -> None:
    names = {"name": table.name, "heading": heading, "field": measure}
    if measure in ("length", "speed", "time"):
        unit, named_unit = getattr(source.units, measure), guess_unit(measure, heading)
        is_same = KMH_PER_UNIT.get(unit, unit) == KMH_PER_UNIT.get(named_unit or "", named_unit)
        if named_unit is not None and not is_same:
            text = tr(
                '{name}: "{heading}" was read in {unit}, but its name suggests {named_unit}. Check '
                '"units".'
            )
            table.findings.warn(
                "doubtful-unit", text.format(unit=unit, named_unit=named_unit, **names)
            )
    is_lane_capacity = measure == "capacity" and is_per_lane(heading)
    if is_lane_capacity and not source.capacity_per_lane:
        text = tr(
            '{name}: "{heading}" was read as the capacity of all lanes together. If it is for one '
            'lane, set "capacity_per_lane".'
        )
        table.findings.warn("doubtful-unit", text.format(**names))
    values = pd.to_numeric(table.frame[heading].astype(str), errors="coerce").to_numpy(float)
    if len(values) >= _LEAST_SERIAL_ROWS and values[0] in (0, 1) and (np.diff(values) == 1).all():
        text = tr(
            '{name}: "{heading}" counts up by one from row to row, like a serial number, but was '
            'read as the {field}. Check "fields".'
        )
        table.findings.warn("doubtful-reading", text.format(**names))
