"""A scenario's tariff as money on ramp pairs and links."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..arrays import Floats
from ..errors import Findings
from ..io.pair_values import PairValues
from ..study.sources import Source
from ..study.study import Scenario
from ..study.tariff import formula_tolls, link_toll_factors
from .problem import Problem


@dataclass(frozen=True)
class Tolls:
    pair: Floats  # [ramp pair, class, slot]
    link_factor: Floats  # [class, slot], on the network's link tolls


def price(
    problem: Problem, scenario: Scenario, tables: Mapping[Source, PairValues], findings: Findings
) -> Tolls:
    study, pairs, node_id = problem.study, problem.pairs, problem.network.node_id
    tariff, slot_count = scenario.tariff, len(study.slots)
    entry_id, exit_id = node_id[pairs.entry_node], node_id[pairs.exit_node]
    by_class = []
    for index, name in enumerate(study.class_names):
        toll = formula_tolls(tariff, name, pairs.distance_km, slot_count)
        source = tariff.for_class(name).pairs
        if source is not None:
            listed = tables[source]
            wanted = pd.MultiIndex.from_arrays([listed.start, listed.end])
            position = pd.MultiIndex.from_arrays([entry_id, exit_id]).get_indexer(wanted)
            listed.table.fault(
                position < 0,
                "the entry and exit are not a ramp pair of the network. Use the node ids that "
                "the ramp-pair results show.",
            )
            listed.write_into(toll, position, index)
        unpriced = np.isnan(toll).any(axis=1)
        if unpriced.any():
            worst = np.argmax(np.where(unpriced, pairs.distance_km, -1))
            findings.fault(
                f'Scenario "{scenario.name}": the ramp pair from {entry_id[worst]} to '
                f"{exit_id[worst]} is {pairs.distance_km[worst]:.1f} km, beyond the last band. "
                "Add a last band with no limit."
            )
        by_class.append(toll)
    factors = [link_toll_factors(tariff, name, slot_count) for name in study.class_names]
    return Tolls(np.stack(by_class, axis=1), np.array(factors))
