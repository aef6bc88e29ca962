"""Shifts of flow between main paths and their alternatives.

Most alternatives differ from their main paths in the same few ways, such as round one block or
the other. Those with the same difference in links and in tolls are one *shift*, like the paired
alternative segments of Bar-Gera (2010), and move in proportion.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...base.arrays import Floats, Ints
from .flows import SlotFlows
from .routes import COST_SEED, Sparse, random_keys, representatives

# Differences in fixed cost that agree to this are the same.
_TIE_MIN = 1e-11


@dataclass(frozen=True)
class Shifts:
    """A move is in PCU. Its *members* are the alternatives, in their order."""

    links: Sparse  # [shift, link]: the change in flow from a move of 1
    fixed_min: Floats  # [shift]: the change in fixed cost
    shift: Ints  # [member]
    sign: Floats  # [member]: 1 if the alternative gains from a move, and -1 if its main path does
    pce: Floats  # [member]

    @classmethod
    def of(cls, flows: SlotFlows, pce: Floats) -> Shifts:
        routes, count, cell = flows.routes, flows.cell_count, flows.alternative_cell
        alternative, main = flows.route[count:], flows.route[cell]
        link_key = routes.link_key[alternative] - routes.link_key[main]
        sign = np.where(link_key < 0, -1, 1)
        fixed_min = sign * (flows.fixed_min[count:] - flows.fixed_min[cell])
        fixed_key = np.rint(np.fmod(fixed_min / _TIE_MIN, 2.0**62)).astype(np.int64)
        shift, keys = pd.factorize(sign * link_key + fixed_key * (random_keys(1, COST_SEED) | 1))
        first = representatives(shift, len(keys))
        gains = np.where(sign[first] > 0, alternative[first], main[first])
        loses = alternative[first] + main[first] - gains
        links = routes.links[gains] - routes.links[loses]
        links.data = links.data.astype(float)
        return cls(links, fixed_min[first], shift, sign.astype(float), pce[flows.alternative_class])

    def __len__(self) -> int:
        return len(self.fixed_min)

    def sums(self, by_member: Floats) -> Floats:
        return np.bincount(self.shift, by_member, len(self)).astype(float, copy=False)

    def room(self, flows: SlotFlows) -> tuple[Floats, Floats]:
        """Find the vehicles that each member can move backwards, and forwards.

        A main path's vehicles are divided between its alternatives, so all may move at once.
        """
        cell, on_alternative = flows.alternative_cell, flows.vehicles[flows.cell_count :]
        on_main = flows.vehicles[cell] / np.bincount(cell)[cell]
        gains = self.sign > 0
        return np.where(gains, on_alternative, on_main), np.where(gains, on_main, on_alternative)

    def path_change(self, flows: SlotFlows, member_vehicles: Floats) -> Floats:
        """Find the change on each path when each member moves these vehicles forwards."""
        gain = self.sign * member_vehicles
        return np.append(-np.bincount(flows.alternative_cell, gain, flows.cell_count), gain)


@dataclass(frozen=True)
class Box:
    """How far each shift can move before one of its sides is empty."""

    shifts: Shifts
    backward: Floats  # [member], vehicles
    forward: Floats
    low: Floats  # [shift], PCU
    high: Floats

    @classmethod
    def of(cls, shifts: Shifts, flows: SlotFlows) -> Box:
        backward, forward = shifts.room(flows)
        limits = -shifts.sums(backward * shifts.pce), shifts.sums(forward * shifts.pce)
        return cls(shifts, backward, forward, *limits)

    def path_change(self, flows: SlotFlows, move: Floats) -> Floats:
        """Find the change in the vehicles on each path that a move makes."""
        shifts, limit = self.shifts, np.where(move < 0, -self.low, self.high)
        share = (move / np.where(limit > 0, limit, 1))[shifts.shift]
        vehicles = share * np.where(share < 0, self.backward, self.forward)
        return shifts.path_change(flows, vehicles)
