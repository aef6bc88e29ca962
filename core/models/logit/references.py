"""The costs from which a route set is built: the labelling approach (Ben-Akiva et al., 1984).

Each *reference* is one view of the costs, and admits some routes. A route set is the union of what
its references admit, so a few small arrays describe it, in any process.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Bools, Floats, Ints, pair_keys
from ...base.digest import digest_of
from ..case import Case

# What a charged link costs in the reference that avoids them: more than any likely detour.
_AVOIDANCE_MIN = 200.0


@dataclass(frozen=True)
class Reference:
    link_min: Floats  # [link]: time, distance cost and link tolls
    pair_toll_min: Floats | float = 0.0  # [ramp pair]
    od_keys: Ints | None = None  # of the OD pairs that it serves; None for all

    def serves(self, keys: Ints) -> Bools:
        return np.ones(len(keys), bool) if self.od_keys is None else np.isin(keys, self.od_keys)


def starting_references(case: Case) -> tuple[Reference, ...]:
    """Return free flow, and free flow round the charged links. Neither depends on a price."""
    free_flow = Reference(case.network.free_time_min + case.distance_cost_min)
    return with_detours((free_flow,), case.charged_links)


def with_detours(references: tuple[Reference, ...], charged_links: Bools) -> tuple[Reference, ...]:
    """Make the references avoid these links too. If they already do, return the same tuple."""
    free_flow_min, general = references[0].link_min, [x for x in references if x.od_keys is None]
    is_avoided = general[-1].link_min > free_flow_min
    if not (charged_links & ~is_avoided).any():
        return references
    avoiding = Reference(free_flow_min + _AVOIDANCE_MIN * (is_avoided | charged_links))
    return references[0], avoiding, *references[len(general) :]


def od_keys(case: Case, ods: Ints) -> Ints:
    """Key the OD pairs. Unlike their positions, keys are the same in cases with other trips."""
    trips = case.trips
    return pair_keys(trips.origin[ods], trips.destination[ods], len(trips.zone_node))


def topology_digest(case: Case) -> str:
    """Digest a case's shape: equal where the same references admit the same routes."""
    network, pairs = case.network, case.pairs
    links = network.tail, network.head, network.is_tolled, network.closed
    nodes = case.closed_nodes, case.trips.zone_node, pairs.entry_node, pairs.exit_node
    return digest_of(*links, *nodes, pairs.impassable)
