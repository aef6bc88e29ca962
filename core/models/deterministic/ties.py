"""Makes trips that tie divide between their routes in the same proportions.

An equilibrium fixes the PCU on each link, but not whose they are. Proportionality (Bar-Gera and
Boyce 1999) picks one answer, and so the revenue and each class's flows, wherever a solve began.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ...base.arrays import Bools, Floats, alike
from .costs import FixedCosts
from .flows import SlotFlows
from .shifts import Shifts

# A route that is this much dearer than a cell's main path is not worth offering to it.
_NEAR = 1e-3
_MOST_PASSES, _MEMBER_VISITS = (3, 200), 300_000


def in_proportion(flows: SlotFlows, costs: FixedCosts, time_min: Floats, pce: Floats) -> SlotFlows:
    """Share tied routes in proportion. Neither the links' PCU nor their total cost changes."""
    flows = _with_routes_of_other_classes(flows, costs, time_min)
    if not len(flows.alternative_cell):
        return flows
    flows, cell = _evened(flows, pce), flows.alternative_cell
    # A shift always involves a main path, so a tie between two alternatives needs a turn too.
    has_three = (np.bincount(cell)[cell] > 1) & (flows.vehicles[flows.cell_count :] > 0)
    if has_three.any():
        flows = _evened(flows.with_other_mains(has_three), pce)
    return flows.without_unused()


def _evened(flows: SlotFlows, pce: Floats) -> SlotFlows:
    """Divide the members of each shift alike between its two sides."""
    shifts, cell = Shifts.of(flows, pce), flows.alternative_cell
    weight = 1 / np.bincount(cell)[cell]  # so that a main path is never overdrawn
    pcu_weight, gains = weight * shifts.pce, shifts.sign > 0
    for _ in range(np.clip(_MEMBER_VISITS // len(cell), *_MOST_PASSES)):
        alternative, main = flows.vehicles[flows.cell_count :], flows.vehicles[cell]
        ahead, both = np.where(gains, alternative, main), alternative + main
        share = shifts.sums(pcu_weight * ahead) / np.maximum(shifts.sums(pcu_weight * both), 1e-300)
        forward = weight * (share[shifts.shift] * both - ahead)
        if (np.abs(forward) <= 1e-12 * both).all():
            break
        flows = flows.with_vehicles(flows.vehicles + shifts.path_change(flows, forward))
    return flows


def has_new_tie(earlier: Sequence[FixedCosts], costs: Sequence[FixedCosts]) -> bool:
    """Tell whether two classes now feel a toll alike that they did not before.

    They may have left each other's routes altogether, which no sharing of those in use can undo.
    """
    for of_slot in zip(earlier, costs):
        before, now = (np.hstack([each.link_min, each.pair_min]) for each in of_slot)
        differed = (before != before[0]).any(axis=0)
        if before.shape != now.shape:  # other roads, which cannot be compared one by one
            if differed.any() and len(alike(now)) < len(alike(before)):
                return True
            continue
        before, now = before[:, differed], now[:, differed]
        if any((_ties(now, first) & ~_ties(before, first)).any() for first in range(len(now))):
            return True
    return False


def _ties(cost_min: Floats, first: int) -> Bools:
    """Mark where each later class has the same cost as this one, in `cost_min[class, item]`."""
    return np.isclose(cost_min[first], cost_min[first + 1 :], rtol=1e-12, atol=0)


def _with_routes_of_other_classes(
    flows: SlotFlows, costs: FixedCosts, time_min: Floats
) -> SlotFlows:
    """Give each class every route that another uses between the same ends, if it costs the same."""
    classes, count, route_count = flows.shape[0], flows.cell_count, len(flows.routes)
    main = flows.route[:count].reshape(classes, -1)
    width = main.shape[1]
    differing = np.flatnonzero((main != main[0]).any(axis=0))
    known = flows.alternative_cell * route_count + flows.route[count:]
    mains = (differing * route_count + main[:, differing]).ravel()
    column, route = np.divmod(
        pd.unique(np.append(mains, known % (width * route_count))), route_count
    )
    fixed_min = costs.of_routes(flows.routes)[:, route]
    route_min = flows.routes.sums(time_min)
    main, main_min = main[:, column], flows.fixed_min[:count].reshape(classes, -1)[:, column]
    main_min += route_min[main]
    is_near = fixed_min + route_min[route] <= (1 + _NEAR) * main_min
    is_near &= (main != route) & (flows.trips.reshape(classes, -1)[:, column] > 0) & (route > 0)
    vehicle_class, offer = np.nonzero(is_near)
    cell = vehicle_class * width + column[offer]
    is_new = ~pd.Index(cell * route_count + route[offer]).isin(known)
    return flows.with_alternatives(cell[is_new], route[offer[is_new]], fixed_min[is_near][is_new])
