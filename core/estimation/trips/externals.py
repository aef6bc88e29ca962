"""The traffic of external zones: from the zone data, from counts at the edge, or guessed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...appraisal.counts import read_counts
from ...base.arrays import Bools, Floats, Ints, grouped, or_else
from ...base.errors import Findings, listing
from ...base.i18n import tr
from ...demand.gateways import find_gateways
from ...io.tables.groups import EVERY
from ...models.case import Case
from ...study.observed import CountSource
from .area import StudyArea

_GUESSED_LOAD = 0.4  # of capacity
_THROUGH_ON_MOTORWAYS, _THROUGH_ELSEWHERE = 0.5, 0.15


@dataclass(frozen=True)
class Externals:
    """The external traffic by zone, over all the slots; 0 for the zones inside."""

    is_external: Bools
    inbound: Floats
    outbound: Floats
    through_share: Floats
    is_guessed: Bools
    counted_links: Ints  # whose counts were used


def external_traffic(
    area: StudyArea, is_external: Bools, link_count: Floats, through_share: float | None
) -> Externals:
    """Find the external traffic. `count` is two-way; `origins` come in, `destinations` leave."""
    case = area.case
    zone_node = case.network.node_in_roads[case.trips.zone_node]
    gateways = [
        find_gateways(case.roads, zone_node, is_external, link_count, is_inbound=is_inbound)
        for is_inbound in (True, False)
    ]
    capacity = np.array([x.capacity_pcu_h for x in gateways])  # [in or out, zone]
    has_road = capacity > 0
    given = np.array([area.amount("origins"), area.amount("destinations")])
    given = or_else(given, area.amount("count") * has_road / np.maximum(has_road.sum(axis=0), 1))
    counted = np.array([x.count for x in gateways])
    known = or_else(given, or_else(counted, counted[::-1]) * has_road)
    hours = sum(slot.hours for slot in case.slots)
    guess = _GUESSED_LOAD * hours * or_else(area.amount("capacity"), capacity) * has_road
    inbound, outbound = or_else(known, guess) * is_external
    on_motorway = gateways[0].is_motorway | gateways[1].is_motorway
    usual = np.where(on_motorway, _THROUGH_ON_MOTORWAYS, _THROUGH_ELSEWHERE)
    share = or_else(area.amount("through_share"), usual if through_share is None else through_share)
    is_guessed = is_external & (np.isnan(known) & has_road).any(axis=0)
    counted_links = np.concatenate([x.counted_links for x in gateways])
    return Externals(is_external, inbound, outbound, share, is_guessed, counted_links)


def describe_externals(externals: Externals, case: Case, findings: Findings) -> None:
    zone_id = case.trips.zone_id
    if externals.is_external.any():
        text = tr(
            "External zones ({listed}) send {inbound:,.0f} trips in and take {outbound:,.0f} out."
        )
        listed = listing(list(zone_id[externals.is_external]), 20)
        findings.note(
            text.format(
                listed=listed, inbound=externals.inbound.sum(), outbound=externals.outbound.sum()
            )
        )
    if len(externals.counted_links):
        text = tr(
            "The counts on {count:,} links at the edge went into the table, so they are no test "
            "of it."
        )
        findings.note(text.format(count=len(externals.counted_links)))
    if externals.is_guessed.any():
        text = tr(
            "External zones {listed} have no count, so their traffic is a guess: {share:.0%} of "
            'their roads\' capacity. Give them a "count" in the zone data.'
        )
        listed = listing(list(zone_id[externals.is_guessed]), 20)
        findings.warn("assumed-value", text.format(listed=listed, share=_GUESSED_LOAD))


def whole_counts(source: CountSource | None, case: Case, findings: Findings) -> Floats:
    """Sum each link's counts over all classes and slots; NaN where some were not counted."""
    by_link = np.full(len(case.roads.tail), np.nan)
    if source is None:
        return by_link
    counts = read_counts(source, case, findings)
    amounts = counts.amounts
    places = grouped((tuple(counts.links[row]) for row in amounts.row), range(len(amounts.row)))
    for links, entries in places.items():
        is_covered, total = np.zeros((len(case.classes), len(case.slots)), bool), 0.0
        for entry in entries:
            groups = amounts.vehicle_class[entry], amounts.slot[entry]
            cells = tuple(slice(None) if x == EVERY else slice(x, x + 1) for x in groups)
            if not is_covered[cells].any():
                is_covered[cells], total = True, total + amounts.value[entry]
        if is_covered.all():
            by_link[list(links)] = total / len(links)
    return by_link
