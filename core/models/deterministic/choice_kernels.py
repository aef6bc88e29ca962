"""Compiled moves of trips between slots and kinds of route."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats
from ..compiled import bare_kernel, kernel
from .choice import Choice
from .link_kernels import SLOPE, Links, add_flow, sums
from .paths import Paths

_HALVINGS = 24
_WORTH_A_CLOSER_LOOK = 0.8


class Preferences(NamedTuple):
    vehicles: Floats  # [od, class]
    pce: Floats
    slot_theta: float  # 0 for fixed shares
    by_slot: Floats  # [od or 1, class, slot]: the constants, or else the fixed shares
    theta: Floats  # [od]
    penalty_min: Floats  # [od]
    kinds: int

    @classmethod
    def of(cls, choice: Choice) -> Preferences:
        case, slots = choice.case, choice.case.slot_choice
        by_slot = slots.constant_min if choice.has_slot_choice else slots.fixed_shares
        ones = np.ones(choice.shape[0])
        return cls(
            case.trips.vehicles,
            case.pce,
            float(slots.theta * choice.has_slot_choice),
            np.ascontiguousarray(by_slot),
            ones if choice.theta is None else choice.theta,
            ones if choice.tolled_penalty_min is None else choice.tolled_penalty_min,
            choice.shape[3],
        )


@bare_kernel
def _wanted(
    choice_parameters: Preferences, od: int, c: int, cost: Floats, slot_min: Floats, wanted: Floats
) -> None:
    """Fill `wanted[slot, kind]` with trips, as `Choice.wanted` does."""
    slots, theta, row = (
        len(slot_min),
        choice_parameters.theta[od],
        od if len(choice_parameters.by_slot) > 1 else 0,
    )
    lowest, total = np.inf, 0.0
    for slot in range(slots):
        slot_min[slot], wanted[slot, 0] = cost[slot, 0], 1.0
        if choice_parameters.kinds == 2:
            free, tolled = cost[slot, 0], cost[slot, 1] + choice_parameters.penalty_min[od]
            odds = np.exp(-theta * abs(free - tolled))
            slot_min[slot] = min(free, tolled) - np.log1p(odds) / theta
            wanted[slot, int(tolled < free)], wanted[slot, int(tolled >= free)] = (
                1 / (1 + odds),
                odds / (1 + odds),
            )
        slot_min[slot] += choice_parameters.by_slot[row, c, slot]
        lowest = min(lowest, slot_min[slot])
    for slot in range(slots):
        weight = np.exp(choice_parameters.slot_theta * (lowest - slot_min[slot]))
        slot_min[slot] = (
            weight if choice_parameters.slot_theta else choice_parameters.by_slot[row, c, slot]
        )
        total += slot_min[slot]
    for slot in range(slots):
        for kind in range(choice_parameters.kinds):
            wanted[slot, kind] *= choice_parameters.vehicles[od, c] * slot_min[slot] / total


@bare_kernel
def _step(
    choice_parameters: Preferences, od: int, have: Floats, wanted: Floats, stiffness: float
) -> float:
    """The part of the move to make: Newton's step, given how fast the links' times answer."""
    pull = 0.0
    for slot in range(len(have)):
        slot_move, slot_mean, within = 0.0, 1e-300, 0.0
        for kind in range(choice_parameters.kinds):
            move, mean = (
                wanted[slot, kind] - have[slot, kind],
                (wanted[slot, kind] + have[slot, kind]) / 2,
            )
            slot_move, slot_mean = slot_move + move, slot_mean + mean
            within += move**2 / (mean + 1e-300)
        pull += max(within - slot_move**2 / slot_mean, 0.0) / choice_parameters.theta[od]
        if choice_parameters.slot_theta:
            pull += slot_move**2 / slot_mean / choice_parameters.slot_theta
    if stiffness <= pull:
        return pull / (pull + stiffness) if pull > 0 else 0.0
    # Where times answer sharply, shares are near 0 or 1 and far from linear: find the root.
    low, high = 0.0, 1.0
    for _ in range(_HALVINGS):
        step = (low + high) / 2
        if _slope_of_choice(choice_parameters, od, have, wanted, step) + step * stiffness < 0:
            low = step
        else:
            high = step
    return low


@bare_kernel
def _slope_of_choice(
    choice_parameters: Preferences, od: int, have: Floats, wanted: Floats, step: float
) -> float:
    """How the choice's own cost changes along the move, after a part of it."""
    slope = 0.0
    for slot in range(len(have)):
        slot_move, slot_wanted = 0.0, 0.0
        for kind in range(choice_parameters.kinds):
            move = wanted[slot, kind] - have[slot, kind]
            slot_move, slot_wanted = slot_move + move, slot_wanted + wanted[slot, kind]
            slope += _log_term(move, wanted[slot, kind], step) / choice_parameters.theta[od]
        scale = (
            1 / choice_parameters.slot_theta if choice_parameters.slot_theta else 0.0
        ) - 1 / choice_parameters.theta[od]
        slope += _log_term(slot_move, slot_wanted, step) * scale
    return slope


@bare_kernel
def _log_term(move: float, wanted: float, step: float) -> float:
    return move * np.log1p(max((step - 1) * move / max(wanted, 1e-280), -1 + 1e-16))


@bare_kernel
def _net_stiffness(
    paths: Paths,
    links: Links,
    first: int,
    stop: int,
    kinds: int,
    slots: int,
    change: Floats,
    net: Floats,
) -> float:
    """How fast times answer a change, given that paths share links. `net` is left as zeros."""
    stiffness = 0.0
    for is_adding in (True, False):
        for path in range(first, stop):
            offset = paths.cell[path] // kinds % slots * (len(net) // slots)
            for at in range(paths.start[path], paths.stop[path]):
                row = offset + paths.items[at]
                if is_adding:
                    net[row] += change[path - first]
                else:
                    stiffness += links.state[row, SLOPE] * net[row] ** 2
                    net[row] = 0.0
    return stiffness


@kernel
def choose(
    paths: Paths, links: Links, choice_parameters: Preferences, low: int, high: int, damping: float
) -> None:
    """Move the trips of the OD pairs `low` to `high` towards what today's costs call for."""
    classes, slots, kinds = (
        len(choice_parameters.pce),
        choice_parameters.by_slot.shape[2],
        choice_parameters.kinds,
    )
    item_count = len(links.curve) // slots
    cost, have, wanted = (
        np.empty((slots, kinds)),
        np.empty((slots, kinds)),
        np.empty((slots, kinds)),
    )
    best, slot_min = np.empty((slots, kinds), np.intp), np.empty(slots)
    most = paths.first[high * slots * kinds] - paths.first[low * slots * kinds]
    time_min, slope, moved_pcu = np.empty(most), np.empty(most), np.empty(most)
    change, net = np.empty(most), np.zeros(len(links.curve))
    for od in range(low, high):
        first, stop = paths.first[od * slots * kinds], paths.first[(od + 1) * slots * kinds]
        for path in range(first, stop):
            offset = paths.cell[path] // kinds % slots * item_count
            own = sums(links.state, paths.items, paths.start[path], paths.stop[path], offset)
            time_min[path - first], slope[path - first], moved_pcu[path - first] = (
                own[0],
                own[1],
                0.0,
            )
        for c in range(classes):
            is_routed, is_loaded, stiffness = False, False, 0.0
            for slot in range(slots):
                for kind in range(kinds):
                    cost[slot, kind], have[slot, kind], best[slot, kind] = np.inf, 0.0, -1
                    cell = (od * slots + slot) * kinds + kind
                    for path in range(paths.first[cell], paths.first[cell + 1]):
                        have[slot, kind] += paths.flow[path, c]
                        is_loaded |= paths.flow[path, c] > 0
                        own_min = time_min[path - first] + paths.fixed_min[path, c]
                        if own_min < cost[slot, kind]:
                            cost[slot, kind], best[slot, kind], is_routed = own_min, path, True
            if not is_routed or choice_parameters.vehicles[od, c] == 0:
                continue
            _wanted(choice_parameters, od, c, cost, slot_min, wanted)
            for path in range(first, stop):
                slot, kind = divmod(paths.cell[path] - od * slots * kinds, kinds)
                move = wanted[slot, kind] - have[slot, kind]
                # Newcomers take the cheapest path; those who leave come from all alike.
                part = 1.0 if path == best[slot, kind] else 0.0
                if move < 0:
                    part = paths.flow[path, c] / have[slot, kind]
                change[path - first] = move * part
                stiffness += choice_parameters.pce[c] * slope[path - first] * (move * part) ** 2
            step = 1.0
            if is_loaded:
                step = _step(choice_parameters, od, have, wanted, stiffness)
                if step < _WORTH_A_CLOSER_LOOK:
                    stiffness = _net_stiffness(paths, links, first, stop, kinds, slots, change, net)
                    step = _step(
                        choice_parameters, od, have, wanted, choice_parameters.pce[c] * stiffness
                    )
                step *= damping
            for path in range(first, stop):
                vehicles = max(step * change[path - first], -paths.flow[path, c])
                paths.flow[path, c] += vehicles
                moved_pcu[path - first] += choice_parameters.pce[c] * vehicles
                time_min[path - first] += choice_parameters.pce[c] * vehicles * slope[path - first]
        for path in range(first, stop):
            if moved_pcu[path - first]:
                offset = paths.cell[path] // kinds % slots * item_count
                add_flow(
                    links,
                    paths.items,
                    paths.start[path],
                    paths.stop[path],
                    offset,
                    moved_pcu[path - first],
                )
