"""What a commuter pays, by route and departure step."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...base.errors import InputError, listing
from ...base.i18n import tr
from ...study.commute import minutes
from ...study.study import Scenario, Study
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
    def of_tariff(cls, study: Study, scenario: Scenario, tolls: Charges) -> StepCharges:
        departure_min, slot = np.array(study.model.commute.departures_min), slot_of_steps(study)
        factor = np.ones((len(study.classes), len(slot)))
        for index, name in enumerate(study.class_names):
            own = scenario.tariff.for_class(name)
            if own.window:
                first_min, last_min = map(minutes, own.window)
                is_outside = (departure_min < first_min) | (departure_min > last_min)
                factor[index, is_outside] = own.outside_factor
        pair, link_factor = tolls.pair[..., slot] * factor, tolls.link_factor[:, slot] * factor
        return cls(pair, link_factor, np.zeros(len(factor)))


def slot_of_steps(study: Study) -> Ints:
    """The slots follow each other from the start of the period, and the last runs to its end."""
    departure_min = np.array(study.model.commute.departures_min)
    end_min = departure_min[0] + 60 * np.cumsum([slot.hours for slot in study.slots[:-1]])
    return np.searchsorted(end_min, departure_min + 1e-6)


def bottlenecks(case: Case, scenario: Scenario) -> Bools:
    """The links where a scheme charges: those it names, or else all that have tolls."""
    network, named = case.network, scenario.tariff.bottlenecks
    ids = network.link_id.astype(str)
    if unknown := sorted(set(named) - set(ids)):
        raise InputError(
            tr(
                'Scenario "{name}": {layer} has no open link with the id {ids}. Name the '
                "bottlenecks by the link_id that the results show."
            ).format(name=scenario.name, layer=network.name, ids=listing(unknown))
        )
    chosen = np.isin(ids, named) if named else network.is_tolled | (network.toll > 0)
    if scenario.tariff.scheme != "fixed" and not chosen.any():
        raise InputError(
            tr(
                'Scenario "{name}": {layer} has no tolled links for the scheme to charge on. '
                'List the ids of some links as its "bottlenecks".'
            ).format(name=scenario.name, layer=network.name)
        )
    return chosen
