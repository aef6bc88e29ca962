"""Grows an OD table to future trip ends by Furness's method."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np
from scipy.sparse import csr_matrix

from ...base.arrays import or_else
from ...base.errors import Findings, InputError, listing
from ...base.i18n import tr
from ...demand.furness import balancing_factors
from ...demand.gravity import TripEnds
from ...demand.od_table import ODTable
from ...io.cells import clean_text
from ...io.demand.zone_data import ZoneData
from .trip_ends import check_ends, with_equal_totals

_PERCENT = re.compile(r"(?i)%|per.?cent|pct|パーセント")
_LEAST_USUAL_FACTOR, _MOST_USUAL_FACTOR = 0.5, 3


def grown_table(base: ODTable, data: ZoneData, findings: Findings) -> tuple[ODTable, bool]:
    """Grow each OD pair's classes and slots alike, and tell whether the totals were met."""
    if not data.amounts.keys() & {"origins", "destinations", "growth"}:
        message = tr('{name} needs the columns "origins" and "destinations", or "growth".')
        raise InputError(message.format(name=data.table.name))
    _check_factors(data, findings)
    zone_id, growth = base.zone_id, data.of_zones("growth", base.zone_id)
    today = np.array([base.origins, base.destinations])
    future = np.array([data.of_zones(field, zone_id) for field in ("origins", "destinations")])
    future = or_else(future, today * growth)
    if (is_blank := (np.isnan(future) & (today > 0)).any(axis=0)).any():
        text = tr("{name} lacks a future total for zones {listed}, so today's stands in for it.")
        findings.warn(
            "missing-data",
            text.format(name=data.table.name, listed=listing(list(zone_id[is_blank]))),
        )
    future = or_else(future, today)
    if (is_new := ((future > 0) & (today == 0)).any(axis=0)).any():
        text = tr(
            "Zones {listed} have future trips but none today, so there is none to grow. Give "
            "them a few trips like a neighbour's, or use the gravity model."
        )
        raise InputError(text.format(listed=listing(list(zone_id[is_new]))))
    target = with_equal_totals(future[0], future[1], np.ones(len(zone_id), bool), findings)
    seed = csr_matrix((base.totals, (base.origin, base.destination)), (len(zone_id),) * 2)
    by_row, by_column = balancing_factors(seed, target.origins, target.destinations, findings.tick)
    factor = by_row[base.origin] * by_column[base.destination]
    table = replace(base, trips=base.trips * factor[:, None, None])
    text = tr("Furness growth: from {before:,.0f} trips to {after:,.0f}.")
    findings.note(text.format(before=base.trips.sum(), after=table.trips.sum()))
    return table, check_ends(TripEnds(table.origins, table.destinations), target, zone_id, findings)


def _check_factors(data: ZoneData, findings: Findings) -> None:
    """Check that growth is given as factors: a tenth more is also written 0.1, 10 or 110."""
    if not np.isfinite(factors := data.of_rows("growth")).any():
        return
    heading, median = data.table.account.columns["growth"][0], np.nanmedian(factors)
    if _PERCENT.search(clean_text(heading)):
        text = tr('{name}: "{heading}" is in percent. Give factors, such as 1.1 for a tenth more.')
        raise InputError(text.format(name=data.table.name, heading=heading))
    if not _LEAST_USUAL_FACTOR <= median <= _MOST_USUAL_FACTOR:
        text = tr(
            '{name}: "{heading}" multiplies a typical zone\'s trips by {factor:g}. It is read as '
            "a factor, such as 1.1 for a tenth more, and not as a rate or a percentage."
        )
        findings.warn(
            "doubtful-unit", text.format(name=data.table.name, heading=heading, factor=median)
        )
