"""Prices a scenario, and tells what in its tariffs cannot work on this network."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import fields

import numpy as np

from ..base.errors import Findings, listing
from ..base.i18n import tr
from ..io.cells import id_text
from ..io.tables.pair_values import PairValues
from ..study.scenario import Scenario
from ..study.sources import Source
from ..study.tariff import COMMUTE_KEYS, DISTANCE_KEYS, Tariff
from ..study.toll_system import CORDON_CHARGES, PAIRS
from .charges import Charges, SystemCharges
from .fares import fares
from .gates import warn_of_free_pairs
from .layout import TollLayout
from .pricing import Pricing

# These also reach the roads' `toll` field, or a scheme's own links.
_NOT_OF_THE_SYSTEM = ("link_factor", "class_factor", "by_class", *COMMUTE_KEYS)


def checked_charges(
    pricing: Pricing,
    scenario: Scenario,
    tables: Mapping[Source, PairValues],
    layouts: Sequence[TollLayout] | None,
    findings: Findings,
) -> Charges:
    """Price a resolved scenario. `tables` holds every table of pair tolls that it names.

    `layouts` are those of all the scenarios: a tariff may name a link that only some of them have.
    It is None if some are not at hand.
    """
    systems = pricing.layout.systems
    for index, system in enumerate(systems):
        tariff = scenario.tariffs[system.name]
        by_class = tariff.with_toll_classes({c.name: c.toll_class for c in pricing.classes})
        for class_index, name in enumerate(c.name for c in pricing.classes):
            class_tariff = by_class.for_class(name)
            if (source := class_tariff.pairs) is not None:
                pricing.read_table(index, source, tables[source], _pairs_differ(layouts))
                formula = fares(by_class, name, pricing.charged_km(index, None), pricing.slot_count)
                warn_of_free_pairs(
                    source, pricing.listed[index, source][:, class_index], formula, findings
                )
            if layouts is not None:
                _check_link_ids(layouts, index, class_tariff, scenario.name, findings)
            _warn_of_idle_keys(pricing, index, class_tariff, scenario.name, findings)
        _warn_of_unclassified(pricing, tariff, system.name, findings)
    charges = pricing.charges(scenario.tariffs)
    for part in charges.parts:
        _check_bands(pricing, part, scenario.name, findings)
    return charges


def _pairs_differ(layouts: Sequence[TollLayout] | None) -> bool:
    pairs = (layout.named_pairs for layout in layouts or ())
    return len({(x.entry_node.tobytes(), x.exit_node.tobytes()) for x in pairs}) != 1


def _check_link_ids(
    layouts: Sequence[TollLayout],
    index: int,
    tariff: Tariff,
    scenario_name: str,
    findings: Findings,
) -> None:
    system = layouts[0].systems[index]
    known = {x for y in layouts if tariff.by_link for x in y.link_ids(y.systems[index])}
    if unknown := [name for name in tariff.by_link if id_text(name) not in known]:
        message = tr(
            'Scenario "{name}": "by_link" names {ids}, which toll system "{system}" does not '
            "hold. Correct the ids, or add the links to the system."
        )
        findings.fault(message.format(name=scenario_name, ids=listing(unknown), system=system.name))


def _warn_of_idle_keys(
    pricing: Pricing, index: int, tariff: Tariff, scenario_name: str, findings: Findings
) -> None:
    layout, system = pricing.layout, pricing.layout.systems[index]
    given = [x.name for x in fields(Tariff) if getattr(tariff, x.name) != getattr(Tariff(), x.name)]
    has_link_tolls = index == 0 and layout.roads.toll.any()
    reasons = {}
    if system.charge == PAIRS and not len(layout.pairs_of(index)) and has_link_tolls:
        reason = tr('it has no ramp pairs. The roads\' own tolls answer only to "link_factor".')
        reasons[reason] = [key for key in given if key not in _NOT_OF_THE_SYSTEM]
    if system.charge in CORDON_CHARGES:
        reason = tr('a cordon charges no distance. Give its charge as "base".')
        reasons[reason] = [key for key in given if key in DISTANCE_KEYS]
    if not has_link_tolls and np.any(tariff.link_factor):
        reason = tr(
            'it multiplies only the roads\' toll field, for the first system. Use "factor".'
        )
        reasons[reason] = [key for key in given if key == "link_factor"]
    message = tr('Scenario "{name}": {keys} of toll system "{system}" changes no toll: {reason}')
    for reason, keys in reasons.items():
        if keys:
            quoted = listing([f'"{key}"' for key in keys], len(keys))
            findings.warn(
                "no-effect",
                message.format(name=scenario_name, keys=quoted, system=system.name, reason=reason),
            )


def _warn_of_unclassified(
    pricing: Pricing, tariff: Tariff, system_name: str, findings: Findings
) -> None:
    """Warn of a class that is not plainly cars, and would pay a car's fare unnoticed."""
    priced = {*tariff.class_factor, *tariff.by_class}
    names = [
        c.name for c in pricing.classes if not (c.toll_class or c.pce == 1 or c.name in priced)
    ]
    if names and tariff.by_toll_class:
        message = tr(
            'Classes {classes} have no "toll_class", so toll system "{system}" charges them as '
            "ordinary cars. Say which of the tariff's vehicle classes each one is."
        )
        findings.warn("assumed-value", message.format(classes=listing(names), system=system_name))


def _check_bands(
    pricing: Pricing, part: SystemCharges, scenario_name: str, findings: Findings
) -> None:
    layout, unpriced = pricing.layout, part.places[np.isnan(part.toll).any(axis=(1, 2))]
    if len(unpriced) and part.is_on_pairs:
        pairs, node_id = layout.pairs, layout.network.node_id
        longest = unpriced[pairs.distance_km[unpriced].argmax()]
        findings.fault(
            tr(
                'Scenario "{name}": the ramp pair from {entry_id} to {exit_id} is '
                "{distance_km:.1f} km, beyond the last band. Add a last band with no limit."
            ).format(
                name=scenario_name,
                entry_id=node_id[pairs.entry_node[longest]],
                exit_id=node_id[pairs.exit_node[longest]],
                distance_km=pairs.distance_km[longest],
            )
        )
    elif len(unpriced):
        message = tr(
            'Scenario "{name}": links {ids} are longer than the last band. Add a last band with no '
            "limit."
        )
        ids = list(dict.fromkeys(layout.network.link_id[unpriced]))
        findings.fault(message.format(name=scenario_name, ids=listing(ids)))
