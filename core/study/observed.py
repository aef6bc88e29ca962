"""The parts of a study that validation and calibration read."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ..base.i18n import tr
from .schema import key, number, optional, record
from .sources import GATE_FIELDS, Source, fields_of, source

FITS = ("slots", "diversion", "route_theta", "value_of_time")
TRIPS = "trips"  # fitted only when it is asked for by name
OBSERVED_FIELDS = {
    "counts": ("link_id", "from_node", "to_node", "bearing", "count", "slot", "class"),
    "ramp_survey": ("entry", "exit", "trips", "slot", "class"),
    "slot_trips": ("origin", "destination", "trips", "slot", "class"),
    "diversion": ("origin", "destination", "expressway", "surface", "slot", "class"),
}


@dataclass(frozen=True)
class CountSource(Source):
    fields: Mapping[str, str | None] = fields_of(
        *OBSERVED_FIELDS["counts"], "direction", "link_key"
    )
    scale: float = key(number(above=0), 1.0)
    snap_m: float = key(number(above=0), 50.0)
    # For fitting trips: the share of the sites to hold out, and the pull of the earlier table.
    hold_out: float | None = key(optional(number(above=0, most=0.5)), None)
    prior_weight: float | None = key(optional(number(above=0)), None)


@dataclass(frozen=True)
class RampSurveySource(Source):
    fields: Mapping[str, str | None] = fields_of(*OBSERVED_FIELDS["ramp_survey"], *GATE_FIELDS)
    scale: float = key(number(above=0), 1.0)


@dataclass(frozen=True)
class SlotTripSource(Source):
    fields: Mapping[str, str | None] = fields_of(*OBSERVED_FIELDS["slot_trips"])
    smoothing_trips: float = key(number(least=0), 0.0)


@dataclass(frozen=True)
class DiversionSource(Source):
    fields: Mapping[str, str | None] = fields_of(*OBSERVED_FIELDS["diversion"])


@dataclass(frozen=True)
class Observed:
    """Today's traffic, which the first scenario should reproduce."""

    counts: CountSource | None = key(optional(source(CountSource)), None)
    ramp_survey: RampSurveySource | None = key(optional(source(RampSurveySource)), None)
    slot_trips: SlotTripSource | None = key(optional(source(SlotTripSource)), None)
    diversion: DiversionSource | None = key(optional(source(DiversionSource)), None)


read_observed = record(Observed)


def fit_titles() -> dict[str, str]:
    return {
        "slots": tr("Slot constants"),
        "diversion": tr("The diversion curve"),
        "route_theta": tr("Route θ, to the counts"),
        "value_of_time": tr("Values of time, to the counts"),
        TRIPS: tr("The OD table, to the counts"),
    }
