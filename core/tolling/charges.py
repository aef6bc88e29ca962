"""A scenario's tariff as money on ramp pairs and links."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.digest import digest_of
from ..base.errors import Findings
from ..base.i18n import tr
from ..io.pair_values import PairValues
from ..network.network import Network
from ..study.sources import Source
from ..study.study import Scenario
from ..study.tariff import COMMUTE_KEYS, Tariff, formula_tolls, link_toll_factors
from .gates import listed_tolls, warn_of_free_pairs
from .ramp_pairs import RampPairs


@dataclass(frozen=True)
class Charges:
    """What one vehicle pays, in money."""

    pair: Floats  # [ramp pair, class, slot]
    link_toll: Floats  # [link]
    link_factor: Floats  # [class, slot], on the link tolls
    timing: tuple[Tariff, ...]  # by class: only the keys that vary a toll with the clock

    @cached_property
    def link(self) -> Floats:
        """`[link, class, slot]`."""
        return np.multiply.outer(self.link_toll, self.link_factor)

    @cached_property
    def digest(self) -> str:
        return digest_of(self)

    def of_classes(self, classes: Ints) -> Charges:
        timing = tuple(self.timing[index] for index in classes)
        return Charges(self.pair[:, classes], self.link_toll, self.link_factor[classes], timing)


@dataclass(frozen=True)
class Pricing:
    """Turns tariffs into charges on one network."""

    network: Network
    pairs: RampPairs
    class_names: list[str]
    slot_count: int
    # `toll[ramp pair, class, slot]` from each table; NaN where the formula applies.
    listed: Mapping[Source, Floats]

    def with_tables(self, tables: Mapping[Source, PairValues]) -> Pricing:
        shape = (len(self.class_names), self.slot_count)
        listed = {
            source: listed_tolls(rows, self.network, self.pairs, shape)
            for source, rows in tables.items()
        }
        return replace(self, listed=listed)

    def charges(self, tariff: Tariff) -> Charges:
        by_class, factors, timing = [], [], []
        for index, name in enumerate(self.class_names):
            class_tariff = tariff.for_class(name)
            toll = formula_tolls(tariff, name, self.pairs.distance_km, self.slot_count)
            if class_tariff.pairs is not None:
                listed = self.listed[class_tariff.pairs][:, index]
                toll = np.where(np.isnan(listed), toll, listed)
            by_class.append(toll)
            factors.append(link_toll_factors(tariff, name, self.slot_count))
            timing.append(Tariff(**{key: getattr(class_tariff, key) for key in COMMUTE_KEYS}))
        pair = np.stack(by_class, axis=1)
        return Charges(pair, self.network.toll, np.array(factors), tuple(timing))

    def checked_charges(self, scenario: Scenario, findings: Findings) -> Charges:
        charges, pairs = self.charges(scenario.tariff), self.pairs
        if (is_unpriced := np.isnan(charges.pair).any(axis=(1, 2))).any():
            longest = np.argmax(np.where(is_unpriced, pairs.distance_km, -1))
            findings.fault(
                tr(
                    'Scenario "{name}": the ramp pair from {entry_id} to {exit_id} is '
                    "{distance_km:.1f} km, beyond the last band. Add a last band with no limit."
                ).format(
                    name=scenario.name,
                    entry_id=self.network.node_id[pairs.entry_node[longest]],
                    exit_id=self.network.node_id[pairs.exit_node[longest]],
                    distance_km=pairs.distance_km[longest],
                )
            )
        for index, name in enumerate(self.class_names):
            if (source := scenario.tariff.for_class(name).pairs) is not None:
                formula = formula_tolls(scenario.tariff, name, pairs.distance_km, self.slot_count)
                warn_of_free_pairs(source, self.listed[source][:, index], formula, findings)
        return charges
