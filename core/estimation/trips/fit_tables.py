"""What fitting the trips did to the counts, the trip ends and the trip lengths."""

from __future__ import annotations

from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd

from ...appraisal.counts import Counts
from ...appraisal.validation import GOOD_GEH, fit_statistics, geh
from ...base.arrays import Bools, Floats, Ints
from ...base.errors import Findings, listing
from ...base.i18n import tr
from ...demand.furness import divided
from ...io.cells import typed_ids
from ...models.case import Case
from ...models.solution import RouteShares, Solution
from ...study.measures import distance_unit
from ...study.study import Study

COUNT_FIT, COUNT_COMPARISON, TRIP_LENGTHS = TABLES = ("trip_fit", "trip_fit_counts", "trip_lengths")
FITTED, HELD_OUT = "fitted", "held_out"
_BAND_LIMITS_KM = np.array([0, 1, 2, 3, 5, 7, 10, 15, 20, 30, 50, 100, 200])
# Past these the fit has made another table, and not corrected this one.
_LARGE_LENGTH_CHANGE, _LARGE_END_CHANGE_PCT = 0.05, 50
_LARGE_TOTAL_FACTOR = 2
_FEW_SITES = 10


@dataclass(frozen=True)
class Traffic:
    """What the tables need of an equilibrium."""

    link_flow: Floats
    trips: Floats  # [od]
    distance_km: Floats  # [od]: the mean over its routes
    converged: bool

    @classmethod
    def of(cls, case: Case, solution: Solution, shares: RouteShares) -> Traffic:
        length_km = np.broadcast_to(case.network.length_km[:, None, None], solution.link_flow.shape)
        vehicle_km = shares.trip_sums(length_km).sum(axis=(1, 2))
        trips = solution.solved_travel.trips.sum(axis=(1, 2))
        return cls(solution.link_flow, trips, divided(vehicle_km, trips), solution.converged)


def tables(
    case: Case, counts: Counts, site: Ints, is_held_out: Bools, before: Traffic, after: Traffic
) -> dict[str, pd.DataFrame]:
    amounts, roads, hours = counts.amounts, case.roads, counts.hours(case)
    link = np.array([counts.links[row][0] for row in amounts.row])
    columns = {
        "row": amounts.table.frame.index[amounts.row],
        "site": site + 1,
        "set": np.where(is_held_out, HELD_OUT, FITTED).astype(object),
        "link_id": typed_ids(roads.link_id)[link],
        "from_node": typed_ids(roads.node_id)[roads.tail[link]],
        "to_node": typed_ids(roads.node_id)[roads.head[link]],
        "class": np.array([*case.class_names, ""], object)[amounts.vehicle_class],
        "slot": np.array([*case.slot_names, ""], object)[amounts.slot],
        "observed": amounts.value,
    }
    for name, traffic in (("before", before), ("after", after)):
        columns[name] = modelled = counts.modelled(traffic.link_flow)
        columns[f"geh_{name}"] = geh(modelled / hours, amounts.value / hours)
    rows = gpd.GeoDataFrame(columns, geometry=case.link_shapes.take(link))
    fit = [
        {
            "set": name,
            "table": table,
            "sites": part["site"].nunique(),
            "counts": len(part),
            **fit_statistics(part[table].to_numpy(), part["observed"].to_numpy()),
            "geh_under_5_pct": 100 * (part[f"geh_{table}"] < GOOD_GEH).mean(),
        }
        for name, part in rows.groupby("set")
        for table in ("before", "after")
    ]
    return dict(zip(TABLES, (pd.DataFrame(fit), rows, _trip_lengths(before, after))))


def _trip_lengths(before: Traffic, after: Traffic) -> pd.DataFrame:
    bands = [np.digitize(x.distance_km.round(6), _BAND_LIMITS_KM[1:]) for x in (before, after)]
    count = np.max(bands) + 1
    columns = {
        "from_km": _BAND_LIMITS_KM[:count],
        "to_km": [*_BAND_LIMITS_KM, np.nan][1 : count + 1],
    }
    for name, band, traffic in zip(("before", "after"), bands, (before, after)):
        columns[f"trips_{name}"] = np.bincount(band, traffic.trips, count)
        columns[f"vehicle_km_{name}"] = np.bincount(
            band, traffic.trips * traffic.distance_km, count
        )
    return pd.DataFrame(columns)


def describe(
    fit: dict[str, pd.DataFrame], trip_ends: pd.DataFrame, study: Study, findings: Findings
) -> None:
    sums, (unit, per_km) = fit[TRIP_LENGTHS].sum(), distance_unit(study.network)
    trips = sums[["trips_before", "trips_after"]].to_numpy(float)
    length = per_km * divided(
        sums[["vehicle_km_before", "vehicle_km_after"]].to_numpy(float), trips
    )
    text = tr(
        "The assigned trips went from {before:,.0f} to {after:,.0f}, and their mean length "
        "from {old:.2f} to {new:.2f} {unit}."
    )
    findings.note(
        text.format(before=trips[0], after=trips[1], old=length[0], new=length[1], unit=unit)
    )
    if not 1 / _LARGE_TOTAL_FACTOR < trips[1] / trips[0] < _LARGE_TOTAL_FACTOR:
        text = tr(
            "The fit multiplied the trips by {factor:.2g}. Check that the counts and the OD table "
            "cover the same hours: a day's counts do not fit an hour's trips."
        )
        findings.warn("totals-differ", text.format(factor=trips[1] / trips[0]))
    change = trip_ends["change_pct"].dropna()
    text = tr(
        "The zones' trip ends changed by {least:+.0f}% to {most:+.0f}%, half of them by less than "
        "{median:.0f}%."
    )
    findings.note(text.format(least=change.min(), most=change.max(), median=change.abs().median()))
    if len(far := change.abs()[change.abs() > _LARGE_END_CHANGE_PCT].sort_values(ascending=False)):
        text = tr(
            "The trip ends of zones {listed} changed by over {limit}%. Check their data and "
            "connectors, and the counts near them."
        )
        listed = listing(list(trip_ends["zone_id"][far.index]))
        findings.warn("poor-fit", text.format(listed=listed, limit=_LARGE_END_CHANGE_PCT))
    if abs(length[1] - length[0]) > _LARGE_LENGTH_CHANGE * length[0]:
        text = tr(
            "The fit changed the mean trip length by {change:+.0%}, which bears on any toll by "
            'distance. If you trust the earlier lengths, raise "prior_weight".'
        )
        findings.warn("poor-fit", text.format(change=length[1] / length[0] - 1))
    tested = fit[COUNT_FIT][fit[COUNT_FIT]["set"] == HELD_OUT]
    if tested["rmse"].iloc[1] >= tested["rmse"].iloc[0]:
        message = tr(
            "The sites that were held out fit no better than before, so nothing shows that the "
            "table is better. Look for faults in the roads and the counts first."
        )
        findings.warn("poor-fit", message)
    if (sites := tested["sites"].iloc[0]) < _FEW_SITES:
        text = tr("The test is weak, with so few count sites held out ({count}).")
        findings.warn("poor-fit", text.format(count=sites))
