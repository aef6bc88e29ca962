"""The parts of a study that validation and calibration read."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ..base.i18n import tr
from . import units
from .keys import Key, record
from .schema import number, optional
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
    scale: float = Key("Multiply by", number(above=0), 1.0, units.FACTOR).means(
        "Multiplies the counts."
    )
    snap_m: float = Key("Reach", number(above=0), 50.0, units.METRES).means(
        "A point or line is matched to the nearest road within this."
    )
    hold_out: float | None = Key(
        "Share of sites held out", optional(number(above=0, most=0.5)), None, units.NUMBER
    ).means("In fitting trips, these sites are kept back to test the fit.", if_blank=0.2)
    prior_weight: float | None = Key(
        "Weight of the prior table", optional(number(above=0)), None, units.NUMBER
    ).means("In fitting trips, how strongly the earlier table holds them.", if_blank=0.2)


@dataclass(frozen=True)
class RampSurveySource(Source):
    fields: Mapping[str, str | None] = fields_of(*OBSERVED_FIELDS["ramp_survey"], *GATE_FIELDS)
    scale: float = Key("Multiply by", number(above=0), 1.0, units.FACTOR).means("Expands a sample.")


@dataclass(frozen=True)
class SlotTripSource(Source):
    fields: Mapping[str, str | None] = fields_of(*OBSERVED_FIELDS["slot_trips"])
    smoothing_trips: float = Key("Smoothing", number(least=0), 0.0, units.TRIPS).means(
        "Is added to each observed pair, in its class's overall shares."
    )


@dataclass(frozen=True)
class DiversionSource(Source):
    fields: Mapping[str, str | None] = fields_of(*OBSERVED_FIELDS["diversion"])


@dataclass(frozen=True)
class Observed:
    """Today's traffic, which the first scenario should reproduce."""

    counts: CountSource | None = Key("Traffic counts", optional(source(CountSource)), None).means(
        "Columns: `count`, and where it was taken."
    )
    ramp_survey: RampSurveySource | None = Key(
        "Ramp-pair survey", optional(source(RampSurveySource)), None
    ).means("Columns: `entry`, `exit` and `trips`.")
    slot_trips: SlotTripSource | None = Key(
        "OD trips by slot", optional(source(SlotTripSource)), None
    ).means("Columns: `origin`, `destination`, `slot` and `trips`.")
    diversion: DiversionSource | None = Key(
        "OD trips by expressway or not", optional(source(DiversionSource)), None
    ).means("Columns: `origin`, `destination`, `expressway` and `surface`.")


read_observed = record(Observed)


def fit_titles() -> dict[str, str]:
    return {
        "slots": tr("Slot constants"),
        "diversion": tr("The diversion curve"),
        "route_theta": tr("Route θ, to the counts"),
        "value_of_time": tr("Values of time, to the counts"),
        TRIPS: tr("The OD table, to the counts"),
    }
