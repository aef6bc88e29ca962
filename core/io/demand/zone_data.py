"""What is known of each zone: households, jobs, trip ends, growth, or an external count."""

from __future__ import annotations

import re
from collections.abc import Set
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ...base.arrays import Bools, Floats, Objects
from ...base.errors import Findings, InputError, listing
from ...base.i18n import tr
from ...study.demand_model import ZONE_AMOUNTS
from ...study.sources import Source
from ..cells import clean_text, id_text
from ..tables.table import Fields, Table, open_table
from ..vocabulary import candidates, is_total

_IS_EXTERNAL = {"1": True, "yes": True, "true": True, "0": False, "no": False, "false": False}
_THOUSANDS = re.compile(r"(?i)(?<!\d)1?000|thousand|千")


@dataclass(frozen=True)
class ZoneData:
    table: Table
    zone_id: Objects
    amounts: dict[str, Floats]  # by field, for the columns that the table has; NaN where blank
    is_external: Bools

    def has(self, *fields: str) -> bool:
        """Tell whether a zone inside the study area has a value in any of the fields."""
        return any(np.isfinite(self.of_rows(field)[~self.is_external]).any() for field in fields)

    def of_rows(self, field: str) -> Floats:
        return self.amounts.get(field, np.full(len(self.zone_id), np.nan))

    def row_of(self, zone_id: Objects) -> Any:
        """Find each zone's row; -1 for a zone that has none."""
        return pd.Index(self.zone_id).get_indexer(zone_id)

    def of_zones(self, field: str, zone_id: Objects) -> Floats:
        return np.append(self.of_rows(field), np.nan)[self.row_of(zone_id)]


def read_zone_data(source: Source, fields: Fields, known: Set[str], findings: Findings) -> ZoneData:
    """Read the zone data. `known` are the ids that a zone may have, and help to find them."""
    table = open_table(source, tr("table of zone data"), findings)
    # A row with one cell, unless that is a zone, is a note or an old program's end-of-file mark.
    cells = pd.DataFrame(table.frame)  # to an old GeoDataFrame, & means intersection
    is_filled = cells.notna() & (cells.astype(object) != "")
    is_note = is_filled.sum(axis=1).to_numpy() < min(2, is_filled.shape[1])
    for row in np.flatnonzero(is_note):
        is_note[row] = known.isdisjoint(map(id_text, cells.iloc[row][is_filled.iloc[row]]))
    table.skip(is_note, tr("names or notes"))
    if not len(table.frame):
        raise InputError(tr("{name} has no zones. Check its filter.").format(name=table.name))
    headings = {field: table.find(field, fields) for field in (*ZONE_AMOUNTS, "capacity")}
    id_heading = _id_column(table, fields, known)
    table.skip(np.array(list(map(is_total, table.ids(id_heading)))), tr("totals"))
    zone_id = table.ids(id_heading)
    unknown = ~pd.Index(zone_id).isin(known)
    message = tr("the study has no zone {zones}. Correct it, or remove the row.")
    table.fault(unknown, message.format(zones=listing([f'"{x}"' for x in zone_id[unknown]])))
    message = tr(
        "the zone id is used twice. Give each zone one row, dissolving its parts if need be."
    )
    table.fault(pd.Index(zone_id).duplicated() & ~unknown, message, id_heading)
    amounts = {}
    for field, heading in headings.items():
        if heading is not None:
            dash = np.nan if field == "growth" else 0.0  # no growth is not a factor of 0
            amounts[field] = values = table.numbers(heading, dash=dash)
            negative = tr('"{column}" is negative. Correct it.').format(column=heading)
            table.fault(values < 0, negative, heading)
            if _THOUSANDS.search(clean_text(heading)):
                message = tr(
                    '{name}: "{column}" seems to be in thousands, but is read as it stands. If it '
                    "is, multiply it by 1,000."
                )
                findings.warn("doubtful-unit", message.format(name=table.name, column=heading))
            if field not in ("growth", "through_share", "capacity"):
                table.account.totals[str(heading)] = float(np.nansum(values))
    if "through_share" in amounts:
        too_large = tr("give a share from 0 to 1.")
        table.fault(amounts["through_share"] > 1, too_large, headings["through_share"])
    is_external = _external_rows(table, fields, amounts)
    findings.raise_faults()
    return ZoneData(table, zone_id, amounts, is_external)


def _external_rows(table: Table, fields: Fields, amounts: dict[str, Floats]) -> Bools:
    """Find the external rows: as marked, or else with a count and no land use or trip ends."""
    if (heading := table.find("external", fields)) is None:
        inside = [amounts[x] > 0 for x in ("households", "jobs", "origins") if x in amounts]
        if not inside or "count" not in amounts:  # a lone "count" may be of anything
            return np.zeros(len(table.frame), bool)
        return (amounts["count"] > 0) & ~np.any(inside, axis=0)
    words = [word.casefold() or "0" for word in table.ids(heading)]
    table.fault(~np.isin(words, list(_IS_EXTERNAL)), tr("write 1 or 0 for external."), heading)
    return np.array([_IS_EXTERNAL.get(word, False) for word in words])


def _id_column(table: Table, fields: Fields, known: Set[str]) -> Any:
    if "zone_id" in fields or table.column("zone_id") is not None:
        return table.need("zone_id", fields)
    ids = {h: list(map(id_text, table.frame[table.column(h)])) for h in table.unread() if h != ""}
    named = candidates(ids, "zone_id")
    fitting = [
        heading
        for heading in dict.fromkeys([*named, *ids])
        if len(set(ids[heading])) == len(table.frame)
        and all(label in known or is_total(label) for label in ids[heading])
    ]
    sure = candidates(ids, "zone_id", loosely=False)
    if not (choices := sure or fitting or named):
        return table.required("zone_id")
    for alternative in fitting:
        if ids[alternative] != ids[choices[0]] and not sure:
            table.warn_of_guess("zone_id", choices[0], alternative)
    table.take("zone_id", choices[0], fields)
    return choices[0]
