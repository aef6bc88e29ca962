"""What a commuter pays, by route and departure step."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...base.errors import InputError, listing
from ...base.i18n import tr
from ...study.commute import minutes
from ...study.toll_system import PAIRS
from ...tolling.charges import Charges, SystemCharges
from ..case import Case


@dataclass(frozen=True)
class StepCharges:
    """The tariff by departure step, and what a pricing scheme adds to it."""

    tariff: Charges  # with steps in the place of slots
    link_toll: Floats  # [class, link of `charged_links`, step]
    # A class pays its `rate` times either of these.
    rate: Floats
    link_price: Floats | None = None  # [link, step in which it is entered]
    route_price: list[list[Floats]] | None = None  # [batch][shift][route, step]

    @classmethod
    def of(cls, case: Case, charges: Charges) -> StepCharges:
        parts = tuple(_by_step(part, case) for part in charges.parts)
        links = charged_links(case)
        link_toll = np.zeros((len(links), *parts[0].tax_share.shape))
        for part in (part for part in parts if not part.is_on_pairs):
            link_toll[links.searchsorted(part.places)] += part.toll
        return cls(
            replace(charges, parts=parts), link_toll.swapaxes(0, 1), np.zeros(len(case.classes))
        )

    def has_tolls_of(self, other: StepCharges) -> bool:
        is_same_on_pairs = np.array_equal(self.tariff.pair, other.tariff.pair)
        return is_same_on_pairs and np.array_equal(self.link_toll, other.link_toll)


def _by_step(part: SystemCharges, case: Case) -> SystemCharges:
    departure_min, slot = np.array(case.settings.commute.departures_min), slot_of_steps(case)
    factor = np.ones((len(case.classes), len(slot)))
    for index, timing in enumerate(part.timing):
        if timing.window:
            first_min, last_min = map(minutes, timing.window)
            is_outside = (departure_min < first_min) | (departure_min > last_min)
            factor[index, is_outside] = timing.outside_factor
    return replace(part, toll=part.toll[..., slot] * factor, tax_share=part.tax_share[:, slot])


def charged_links(case: Case) -> Ints:
    """List, in order, all the links that any tariff could put a toll on."""
    systems = (system for system in case.layout.systems if system.charge != PAIRS)
    links = [case.layout.link_passages(system)[0] for system in systems]
    return np.unique(np.concatenate([np.flatnonzero(case.network.toll), *links]))


def scheme_part(charges: Charges) -> SystemCharges:
    """Find the part whose tariff has a pricing scheme, or else the first."""
    return next((x for x in charges.parts if x.timing[0].scheme != "fixed"), charges.parts[0])


def slot_of_steps(case: Case) -> Ints:
    """Find each step's slot. They follow each other from the start; the last runs to the end."""
    departure_min = np.array(case.settings.commute.departures_min)
    end_min = departure_min[0] + 60 * np.cumsum([slot.hours for slot in case.slots[:-1]])
    return np.searchsorted(end_min, departure_min + 1e-6)


def bottlenecks(case: Case, charges: Charges, scenario_name: str = "") -> Bools:
    """Mark the links where a scheme charges: those it names, or else those of its toll system."""
    network, named_ids = case.roads, scheme_part(charges).timing[0].bottlenecks
    ids = network.link_id.astype(str)
    if unknown := sorted(set(named_ids) - set(ids)):
        raise InputError(
            tr(
                'Scenario "{name}": {layer} has no open link with the id {ids}. Name the '
                "bottlenecks by the link_id that the results show."
            ).format(name=scenario_name, layer=network.name, ids=listing(unknown))
        )
    is_charged = np.isin(ids, named_ids)
    if not named_ids:
        index = [system.name for system in case.layout.systems].index(scheme_part(charges).system)
        is_charged[case.layout.systems[index].links] = True
        is_charged |= (network.toll > 0) & (index == 0)
    if scheme_part(charges).timing[0].scheme != "fixed" and not is_charged.any():
        raise InputError(
            tr(
                'Scenario "{name}": {layer} has no tolled links for the scheme to charge on. '
                'List the ids of some links as its "bottlenecks".'
            ).format(name=scenario_name, layer=network.name)
        )
    return np.pad(is_charged, (0, case.network.junction_link_count))
