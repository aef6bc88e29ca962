"""Adjusts trips to counts on fixed routes, by the multiplicative gradient method (Spiess, 1990).

It minimises half the weighted squared errors plus `prior_weight` times the table's relative
entropy to the prior one, which keeps the prior's pattern where the counts say little. The table's
overall level is free: otherwise a prior that is too small would gain mostly long trips.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...appraisal.counts import Counts
from ...base.arrays import Floats
from ...demand.furness import divided
from ...io.tables.groups import EVERY
from ...models.solution import RouteShares

_MOST_STEPS = 25
_LARGEST_CHANGE = 0.5  # of any cell in one step
_LARGEST_LEVEL = 10.0  # the factor on a whole class and slot in one round
_VAGUE = 0.01  # levels that the counts tell apart so much worse than the total are left alone
_LEAST_GAIN = 0.002  # of the objective, for another step to be worth its time


@dataclass(frozen=True)
class CountFit:
    """A *ratio* is `[od, class or 1, slot or 1]`: the adjusted trips over the prior ones."""

    counts: Counts  # those that are fitted
    prior: Floats  # trips, in the shape of a ratio
    prior_weight: float

    @cached_property
    def _weight(self) -> Floats:
        """A count's variance grows with its size, and a model errs on small roads as well."""
        value = self.counts.amounts.value
        return divided(2.0, value + value.mean())

    def objective(self, ratio: Floats, modelled: Floats) -> float:
        error = modelled - self.counts.amounts.value
        entropy = (self.prior * ratio * self._log_departure(ratio)).sum()
        return float(self._weight @ error**2 / 2 + self.prior_weight * entropy)

    def adjusted(
        self, ratio: Floats, shares: RouteShares, link_flow: Floats, tick: Callable[[], None]
    ) -> Floats:
        """Improve the ratio. `shares` and `link_flow` are of the equilibrium at `ratio`."""
        shape = (len(ratio), *link_flow.shape[1:])
        tied = tuple(axis for axis in (1, 2) if ratio.shape[axis] == 1)
        start, level = ratio, self._best_level(link_flow, tied)
        ratio, modelled = ratio * level, self.counts.modelled(link_flow * level)
        for _ in range(_MOST_STEPS):
            tick()
            by_count = self._weight * (modelled - self.counts.amounts.value)
            sums = shares.trip_sums(self._on_links(by_count, link_flow.shape))
            slope = divided(sums.sum(axis=tied, keepdims=True), self.prior * start)
            slope += self.prior_weight * self._log_departure(ratio) * (self.prior > 0)
            flow_slope = shares.link_flow(np.broadcast_to(slope * ratio / start, shape))
            count_slope = self.counts.modelled(flow_slope)
            descent = (self.prior * ratio * slope**2).sum()
            if not descent > 0:
                break
            step = descent / (self._weight @ count_slope**2 + self.prior_weight * descent)
            step = min(step, _LARGEST_CHANGE / np.abs(slope).max())
            before = self.objective(ratio, modelled)
            ratio, modelled = ratio * (1 - step * slope), modelled - step * count_slope
            if before - self.objective(ratio, modelled) < _LEAST_GAIN * before:
                break
        return ratio

    def _log_departure(self, ratio: Floats) -> Floats:
        """Return the log of each cell's ratio over the overall level of its class and slot."""
        level = divided((self.prior * ratio).sum(axis=0), self.prior.sum(axis=0))
        return np.log(ratio / np.where(level > 0, level, 1))

    def _best_level(self, link_flow: Floats, tied: tuple[int, ...]) -> Floats:
        """Fit the factor on all the trips of each class and slot, by least squares."""
        amounts = self.counts.amounts
        flow = np.array([link_flow[links].sum(axis=0) for links in self.counts.links])[amounts.row]
        for axis, group in ((1, amounts.vehicle_class), (2, amounts.slot)):
            is_counted = (group[:, None] == EVERY) | (group[:, None] == np.arange(flow.shape[axis]))
            flow = flow * np.expand_dims(is_counted, 3 - axis)
        by_group = flow.sum(axis=tied, keepdims=True).reshape(len(flow), -1)
        root, shortfall = np.sqrt(self._weight), amounts.value - by_group.sum(axis=1)
        change = np.linalg.lstsq(by_group * root[:, None], shortfall * root, rcond=_VAGUE)[0]
        return np.clip(1 + change, 1 / _LARGEST_LEVEL, _LARGEST_LEVEL).reshape(self.prior.shape[1:])

    def _on_links(self, by_count: Floats, shape: tuple[int, ...]) -> Floats:
        """Put values by count on their links: the transpose of `Counts.modelled`."""
        amounts, links = self.counts.amounts, self.counts.links
        # Counts of all classes or of all slots go last, where `EVERY`, which is -1, puts them.
        by_row = np.zeros((len(links), shape[1] + 1, shape[2] + 1))
        np.add.at(by_row, (amounts.row, amounts.vehicle_class, amounts.slot), by_count)
        by_row = by_row[:, :-1] + by_row[:, -1:]
        by_row, by_link = by_row[:, :, :-1] + by_row[:, :, -1:], np.zeros(shape)
        np.add.at(by_link, np.concatenate(links), by_row.repeat(list(map(len, links)), axis=0))
        return by_link
