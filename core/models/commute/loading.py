"""One loading: given the queues, commuters choose, and are followed along their routes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.special import ndtr

from ...base.arrays import Bools, Floats
from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import Monitor
from ..case import Case
from .charges import StepCharges
from .commuters import Batch, Cohort, Shift, batches_of, shifts_of
from .queues import Curves, added, step_means, waits

_LONGEST_HOURS = 48
# Beyond so many standard deviations, the chance of being late is 0 or 1 to rounding error.
_CERTAIN = {4: 5.0, 8: 8.0}  # by the bytes of a number


@dataclass(frozen=True)
class Journeys:
    """A batch's routes as driven at given queues."""

    batch: Batch
    entry: Floats  # [branch, boundary], in steps
    time_min: Floats  # [route, step]
    tariff: dict[int, Floats]  # money `[route, step]`, for each class that has trips here
    prices: list[Floats] | None  # the scheme's, `[route, step]` for each shift


@dataclass(frozen=True)
class GroupChoice:
    """What one group does."""

    shift: Shift
    group: Cohort
    departures: Floats  # vehicles [route, step]
    late_chance: Floats
    toll: Floats
    expected_utility: Floats  # [od]


class Loader:
    def __init__(self, case: Case, monitor: Monitor) -> None:
        self.case, self._monitor = case, monitor
        self.commute = case.settings.commute
        self.capacity_pcu = case.network.capacity_pcu_h * self.commute.step_min / 60
        self.shifts = shifts_of(self.commute, case.classes, len(case.trips.zone_id))
        self.batches, self.is_assigned = batches_of(case, self.shifts, monitor)
        for batch in self.batches:
            if batch.free_time_min.max() > 60 * _LONGEST_HOURS:
                used = batch.tree.link[1:]
                self._refuse(used[case.network.free_time_min[used].argmax()])

    def waits(self, inflow_pcu: Floats) -> Floats:
        """Work out `wait[link, boundary]`, in steps."""
        hours = inflow_pcu.sum(axis=1) / self.case.network.capacity_pcu_h
        if hours.max() > _LONGEST_HOURS:
            self._refuse(hours.argmax())
        return waits(inflow_pcu, self.capacity_pcu)

    def _refuse(self, link: Any) -> None:
        network = self.case.network
        raise InputError(
            tr(
                "{layer}, {row}: trips that use this link would take over {hours} hours. Check "
                "its capacity (PCU an hour) and its time, their units, and the OD table."
            ).format(
                layer=network.layer_name[link], row=network.row_name[link], hours=_LONGEST_HOURS
            )
        )

    def inflow_pcu(
        self, wait: Floats, charges: StepCharges, dtype: Any, batch_numbers: Sequence[int] = ()
    ) -> Floats:
        """Load `inflow[link, step]` of these batches (by default all), who expect `wait`."""
        total, pce = np.zeros((len(wait), 1), dtype), self.case.pce.tolist()
        for journeys in self.journeys(wait, charges, dtype, batch_numbers):
            pcu = np.zeros_like(journeys.time_min)
            for choice in self.choices(journeys, charges):
                pcu += pce[choice.group.class_index] * choice.departures
            total = added(total, journeys.batch.tree.inflow(journeys.entry, pcu, len(wait)))
        return np.maximum(total, 0)

    def journeys(
        self,
        wait: Floats,
        charges: StepCharges,
        dtype: Any = float,
        batch_numbers: Sequence[int] = (),
    ) -> Iterator[Journeys]:
        step_min, price = self.commute.step_min, charges.link_price
        free_time = (self.case.network.free_time_min / step_min).astype(dtype)
        link_time = Curves(wait + free_time[:, None], dtype)
        departure = np.arange(self.commute.step_count + 1, dtype=dtype)
        pair = np.ascontiguousarray(charges.tariff.pair.swapaxes(0, 1), dtype)
        link_toll = np.ascontiguousarray(charges.link_toll, dtype)
        if price is not None:
            paid = Curves(np.pad(np.cumsum(price, axis=1), ((0, 0), (1, 0))), float)
        for number in batch_numbers or range(len(self.batches)):
            self._monitor.tick()
            batch = self.batches[number]
            entry, arrival = batch.tree.drive(link_time, departure)
            tariff = {}
            for index in np.flatnonzero(batch.trips.any(axis=0)).tolist():
                tariff[index] = batch.pairs @ pair[index]
                if batch.charged_links.nnz:
                    tariff[index] += batch.charged_links @ link_toll[index]
            prices = charges.route_price[number] if charges.route_price else None
            if price is not None:
                prices = [batch.tree.mean_along(paid, price.any(axis=1), entry)] * len(self.shifts)
            time_min = step_means(arrival - departure) * step_min
            yield Journeys(batch, entry, time_min, tariff, prices)

    def choices(self, journeys: Journeys, charges: StepCharges) -> Iterator[GroupChoice]:
        commute, batch, time_min = self.commute, journeys.batch, journeys.time_min
        scale = commute.route_scale
        for number, shift in enumerate(self.shifts):
            self._monitor.tick()
            late = late_chance(time_min, shift.allowed_min, commute.time_cv)
            untolled = self.route_utility(journeys, late, scale)
            for group in shift.groups:
                index = group.class_index
                if index not in journeys.tariff:
                    continue
                toll = journeys.tariff[index]
                if journeys.prices is not None:
                    toll = toll + float(charges.rate[index]) * journeys.prices[number]
                scaled = (scale * commute.beta / group.value_of_time) * toll
                scaled += untolled
                trips = group.share * batch.trips[:, index]
                flow, expected = choose(scaled, batch.ranks, scale, shift.step_utility, trips)
                yield GroupChoice(shift, group, flow, late, toll, expected)

    def route_utility(self, journeys: Journeys, late: Floats, scale: float = 1.0) -> Floats:
        """Work out the part of the utility that depends on the route, tolls apart."""
        commute, distance_cost_min = self.commute, journeys.batch.distance_cost_min
        utility = (scale * commute.gamma) * late
        if commute.driving_beta:
            utility += (scale * commute.driving_beta) * journeys.time_min
        if distance_cost_min.any():
            utility += (scale * commute.beta) * distance_cost_min[:, None]
        return utility

    def added_lateness_min(
        self, wait: Floats, charges: StepCharges, is_charged: Bools
    ) -> list[list[Floats]]:
        """Value the risk of lateness that queues add, on the routes over a charged link."""
        commute, by_batch = self.commute, []
        for journeys in self.journeys(wait, charges):
            batch = journeys.batch
            free_min = np.broadcast_to(batch.free_time_min[:, None], journeys.time_min.shape)
            passes = batch.tree.route_sums(is_charged[batch.tree.link, None].astype(float)) > 0
            risks = (
                late_chance(journeys.time_min, shift.allowed_min, commute.time_cv)
                - late_chance(free_min, shift.allowed_min, commute.time_cv)
                for shift in self.shifts
            )
            factor = passes * commute.gamma / commute.beta
            by_batch.append([(factor * np.maximum(risk, 0)).astype(np.float32) for risk in risks])
        return by_batch


def late_chance(time_min: Floats, allowed_min: Floats, time_cv: float) -> Floats:
    """Find the chance that a time, normal around `time_min[route, step]`, exceeds `allowed_min`."""
    excess = time_min - allowed_min.astype(time_min.dtype)
    excess /= np.maximum(time_cv * time_min, 1e-9)
    chance = (excess > 0).astype(time_min.dtype)
    uncertain = np.flatnonzero(np.abs(excess) < _CERTAIN[time_min.itemsize])
    chance.put(uncertain, ndtr(excess.take(uncertain)))
    return chance


def choose(
    scaled_utility: Floats, ranks: list[slice], scale: float, step_utility: Floats, trips: Floats
) -> tuple[Floats, Floats]:
    """Split `trips[od]` into `departures[route, step]`; also return each pair's expected utility.

    `scaled_utility[route, step]` is `scale` times the part of the utility that depends on the
    route; it is overwritten. Each of `ranks` holds one route of each of the first OD pairs.
    """
    by_rank = [(scaled_utility[rank], rank.stop - rank.start) for rank in ranks]
    best = by_rank[0][0].copy()
    for of_rank, count in by_rank[1:]:
        np.maximum(best[:count], of_rank, out=best[:count])
    route_sum = np.zeros_like(best)
    for of_rank, count in by_rank:
        of_rank -= best[:count]
        route_sum[:count] += np.exp(of_rank, out=of_rank)
    best += np.log(route_sum)
    best /= scale
    best += step_utility.astype(best.dtype)
    best_step = best.max(axis=1)
    best -= best_step[:, None]
    weight = np.exp(best, out=best)
    step_sum = weight.sum(axis=1)
    weight /= route_sum
    weight *= (trips / step_sum).astype(best.dtype)[:, None]
    for of_rank, count in by_rank:
        of_rank *= weight[:count]
    return scaled_utility, best_step + np.log(step_sum)
