"""What a commuter pays, by route and departure step."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...base.errors import InputError, listing
from ...base.i18n import tr
from ...study.commute import minutes
from ...tolling.charges import Charges
from ..case import Case


@dataclass(frozen=True)
class StepCharges:
    """The tariff by departure step, and what a pricing scheme adds to it."""

    pair: Floats  # [ramp pair, class, step]
    link_factor: Floats  # [class, step]
    # A class pays its `rate` times either of these.
    rate: Floats
    link_price: Floats | None = None  # [link, step in which it is entered]
    route_price: list[list[Floats]] | None = None  # [batch][shift][route, step]

    @classmethod
    def of(cls, case: Case, charges: Charges) -> StepCharges:
        departure_min, slot = np.array(case.settings.commute.departures_min), slot_of_steps(case)
        factor = np.ones((len(case.classes), len(slot)))
        for index, timing in enumerate(charges.timing):
            if timing.window:
                first_min, last_min = map(minutes, timing.window)
                is_outside = (departure_min < first_min) | (departure_min > last_min)
                factor[index, is_outside] = timing.outside_factor
        pair, link_factor = charges.pair[..., slot] * factor, charges.link_factor[:, slot] * factor
        return cls(pair, link_factor, np.zeros(len(factor)))


def slot_of_steps(case: Case) -> Ints:
    """The slots follow each other from the start of the period, and the last runs to its end."""
    departure_min = np.array(case.settings.commute.departures_min)
    end_min = departure_min[0] + 60 * np.cumsum([slot.hours for slot in case.slots[:-1]])
    return np.searchsorted(end_min, departure_min + 1e-6)


def bottlenecks(case: Case, charges: Charges, scenario_name: str = "") -> Bools:
    """The links where a scheme charges: those it names, or else all that have charges."""
    network, named_ids = case.network, charges.timing[0].bottlenecks
    ids = network.link_id.astype(str)
    if unknown := sorted(set(named_ids) - set(ids)):
        raise InputError(
            tr(
                'Scenario "{name}": {layer} has no open link with the id {ids}. Name the '
                "bottlenecks by the link_id that the results show."
            ).format(name=scenario_name, layer=network.name, ids=listing(unknown))
        )
    is_charged = np.isin(ids, named_ids) if named_ids else network.is_tolled | (network.toll > 0)
    if charges.timing[0].scheme != "fixed" and not is_charged.any():
        raise InputError(
            tr(
                'Scenario "{name}": {layer} has no tolled links for the scheme to charge on. '
                'List the ids of some links as its "bottlenecks".'
            ).format(name=scenario_name, layer=network.name)
        )
    return is_charged
