"""A scenario's tariff as money on ramp pairs and links."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..base.arrays import Floats
from ..base.errors import Findings
from ..base.i18n import tr
from ..io.pair_values import PairValues
from ..models.case import Case
from ..models.solution import Solution
from ..study.sources import Source
from ..study.study import Scenario
from ..study.tariff import Tariff, formula_tolls, link_toll_factors


@dataclass(frozen=True)
class Charges:
    pair: Floats  # [ramp pair, class, slot]
    link_factor: Floats  # [class, slot], on the network's link tolls

    def equals(self, other: Charges) -> bool:
        return all(map(np.array_equal, vars(self).values(), vars(other).values()))

    def revenue(self, case: Case, found: Solution) -> float:
        on_links = np.einsum("lcs,l,cs->", found.link_flow, case.network.toll, self.link_factor)
        return float((found.pair_flow * self.pair).sum() + on_links)


def price(
    case: Case, scenario: Scenario, tables: Mapping[Source, PairValues], findings: Findings
) -> Charges:
    charges = tolls_of(case, scenario.tariff, listed_tolls(case, scenario.tariff, tables))
    pairs, node_id = case.pairs, case.network.node_id
    if (unpriced := np.isnan(charges.pair).any(axis=(1, 2))).any():
        worst = np.argmax(np.where(unpriced, pairs.distance_km, -1))
        entry_id, exit_id = node_id[[pairs.entry_node[worst], pairs.exit_node[worst]]]
        findings.fault(
            tr(
                'Scenario "{name}": the ramp pair from {entry_id} to {exit_id} is '
                "{distance_km:.1f} km, beyond the last band. Add a last band with no limit."
            ).format(
                name=scenario.name,
                entry_id=entry_id,
                exit_id=exit_id,
                distance_km=pairs.distance_km[worst],
            )
        )
    return charges


def listed_tolls(case: Case, tariff: Tariff, tables: Mapping[Source, PairValues]) -> Floats:
    """`toll[ramp pair, class, slot]` from the tariff's tables; NaN where its formula applies."""
    study, pairs, node_id = case.study, case.pairs, case.network.node_id
    toll = np.full((len(pairs.entry), len(study.classes), len(study.slots)), np.nan)
    for index, name in enumerate(study.class_names):
        if (source := tariff.for_class(name).pairs) is not None:
            listed = tables[source]
            known = pd.MultiIndex.from_arrays([node_id[pairs.entry_node], node_id[pairs.exit_node]])
            position = known.get_indexer(pd.MultiIndex.from_arrays([listed.start, listed.end]))
            listed.table.fault(
                position < 0,
                tr(
                    "the entry and exit are not a ramp pair of the network. Use the node ids "
                    "that the ramp-pair results show."
                ),
            )
            listed.write_into(toll[:, index], position, index)
    return toll


def tolls_of(case: Case, tariff: Tariff, listed: Floats) -> Charges:
    names, slot_count = case.study.class_names, len(case.study.slots)
    formula = [formula_tolls(tariff, name, case.pairs.distance_km, slot_count) for name in names]
    factors = [link_toll_factors(tariff, name, slot_count) for name in names]
    return Charges(np.where(np.isnan(listed), np.stack(formula, axis=1), listed), np.array(factors))
