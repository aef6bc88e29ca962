"""Each zone's trip ends, from its data."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Bools, Floats, Objects
from ...base.errors import Findings, InputError, listing
from ...base.i18n import tr
from ...demand.furness import divided
from ...demand.gravity import TripEnds
from ...io.demand.zone_data import ZoneData
from ...study.demand_model import DemandModel
from .area import StudyArea

_DAILY_TRIPS_PER_HOUSEHOLD = 5.1  # by vehicle: the US National Household Travel Survey of 2017
_PEAK_HOUR_SHARE = 0.1  # of a day's trips, as a rule of thumb
_NOTABLE_MISMATCH = 0.001


def inside_amounts(data: ZoneData, field: str, zone_id: Objects, is_external: Bools) -> Floats:
    """Read a field for each zone inside the area. A blank is 0, with a warning."""
    if field not in data.amounts:
        data.table.required(field)
    is_blank = np.isnan(data.amounts[field]) & ~np.isin(data.zone_id, zone_id[is_external])
    heading = data.table.account.columns[field][0]
    text = tr('"{column}" is blank, and is taken as 0.')
    data.table.warn("missing-data", is_blank, text.format(column=heading))
    return np.nan_to_num(data.of_zones(field, zone_id)) * ~is_external


def land_use_ends(
    area: StudyArea, data: ZoneData, is_left_out: Bools, model: DemandModel, findings: Findings
) -> tuple[Floats, Floats]:
    """Return the trips that each zone's households make, and its share of the jobs."""
    zone_id = area.case.trips.zone_id
    field = "households" if data.has("households") else "jobs"
    households = inside_amounts(data, field, zone_id, is_left_out)
    jobs = inside_amounts(data, "jobs" if data.has("jobs") else field, zone_id, is_left_out)
    if not (data.has("households") and data.has("jobs")):
        text = tr('{name} has "{field}" alone, which stands for both households and jobs.')
        findings.warn("assumed-value", text.format(name=data.table.name, field=field))
    if not (households.any() and jobs.any()):
        text = tr("{name} has no households, or no jobs, in the zones that the roads join.")
        raise InputError(text.format(name=data.table.name))
    rate = model.trips_per_household
    if rate is None:
        hours = sum(slot.hours for slot in area.case.slots)
        rate = _DAILY_TRIPS_PER_HOUSEHOLD * min(_PEAK_HOUR_SHARE * hours, 1)
        text = tr(
            "A household is guessed to make {rate:.2g} vehicle trips in the study's {hours:g} "
            'hours. Set "trips_per_household" from a local survey.'
        )
        findings.warn("assumed-value", text.format(rate=rate, hours=hours))
    return rate * households, jobs / jobs.sum()


def land_use_groups(
    household_trips: Floats, job_share: Floats, external: TripEnds, model: DemandModel
) -> list[TripEnds]:
    """Split the trip ends: from home, to home, and others. An external zone stands for homes."""
    home_based = (1 - model.non_home_share) * household_trips
    from_home = (1 - model.homeward_share) * home_based + external.origins
    to_home = model.homeward_share * home_based + external.destinations
    away = model.non_home_share * household_trips.sum() * job_share
    return [
        TripEnds(from_home, from_home.sum() * job_share),
        TripEnds(to_home.sum() * job_share, to_home),
        TripEnds(away, away),
    ]


def with_equal_totals(
    origins: Floats, destinations: Floats, is_adjustable: Bools, findings: Findings
) -> TripEnds:
    """Scale the destinations of the adjustable zones so that the total matches the origins'."""
    adjustable = destinations[is_adjustable].sum()
    factor = float(divided(origins.sum() - destinations.sum() + adjustable, adjustable))
    totals = {"origins": origins.sum(), "destinations": destinations.sum()}
    text = tr("The origins add up to {origins:,.0f} and the destinations to {destinations:,.0f}.")
    if factor <= 0:
        raise InputError(f"{text.format(**totals)} {tr('Correct the zone data.')}")
    if abs(factor - 1) > _NOTABLE_MISMATCH:
        remedy = tr("The destinations were multiplied by {factor:.4g}.").format(factor=factor)
        findings.warn("totals-differ", f"{text.format(**totals)} {remedy}")
    return TripEnds(origins, destinations * np.where(is_adjustable, factor, 1))


def check_ends(made: TripEnds, target: TripEnds, zone_id: Objects, findings: Findings) -> bool:
    """Tell whether the table has the trip ends that were asked for; if not, it warns."""
    pairs = (made.origins, target.origins), (made.destinations, target.destinations)
    error = np.max([np.abs(got - asked) for got, asked in pairs], axis=0)
    is_off = error > _NOTABLE_MISMATCH * (target.origins + target.destinations) + 1e-6
    if is_off.any():
        text = tr(
            "The trip ends of zones {listed} could not be met, by up to {trips:,.1f} trips. Look "
            "for zones that the roads do not join, or totals that no table can have."
        )
        worst_first = np.argsort(-error * is_off, kind="stable")[: is_off.sum()]
        message = text.format(listed=listing(list(zone_id[worst_first])), trips=error.max())
        findings.warn("totals-differ", message)
    return not is_off.any()
