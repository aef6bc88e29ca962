"""The slot constants with which the baseline reproduces observed OD tables by slot.

They come from inverting the logit shares, then the contraction of Berry (1994).
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from scipy.special import softmax

from ...base.arrays import Bools, Floats, ratio
from ...base.errors import Findings, InputError, listing
from ...base.i18n import tr
from ...demand.trips import od_positions
from ...io.tables.groups import EVERY
from ...io.tables.observed import matched, read_amounts
from ...io.tables.table import open_table
from ...models.case import Case
from ...study.observed import SlotTripSource
from .parameters import Solve

# The likeliest constant of a slot that nobody chose is infinite. It gets this share instead.
_EMPTY_SHARE = 1e-9
_MAX_ROUNDS, _PATIENCE, _POOLED_ROUNDS = 40, 3, 200
_MISPLACED_TOLERANCE = 1e-4


@dataclass(frozen=True)
class SlotFit:
    case: Case  # with the fitted constants
    class_constant_min: Floats  # [class, slot], for the pairs that were not observed
    is_observed: Bools  # [od, class]
    shares: Floats  # [od, class, slot], at the equilibrium
    misplaced: float  # the share of the observed pairs' trips that is in the wrong slot
    largest_error: float  # of any one share
    empty_cells: int

    @property
    def is_settled(self) -> bool:
        return self.misplaced <= max(_MISPLACED_TOLERANCE, 3 * self.case.settings.target_gap)

    def class_constants(self, class_index: int) -> tuple[float, ...]:
        """Return a class's constants as a study gives them: without the size term."""
        constant_min = self.class_constant_min[class_index] - self.case.slot_choice.size_min
        return tuple(constant_min.round(6).tolist())

    def table(self, class_index: int) -> pd.DataFrame:
        trips, slots = self.case.trips, np.array(self.case.slot_names, object)
        od, slot = np.nonzero(self.is_observed[:, [class_index] * len(slots)])
        choice = self.case.slot_choice
        constant_min = choice.constant_min[od, class_index, slot] - choice.size_min[slot]
        ends = {"origin": trips.origin[od], "destination": trips.destination[od]}
        columns = {name: trips.zone_id[zone] for name, zone in ends.items()}
        return pd.DataFrame({**columns, "slot": slots[slot], "constant_min": constant_min.round(6)})


def read_slot_trips(source: SlotTripSource | None, case: Case, findings: Findings) -> Floats:
    """Read `trips[od, class, slot]`; with no source, from the OD tables' slot columns."""
    trips = case.trips
    observed = np.zeros((len(trips.origin), len(case.classes) + 1, len(case.slots)))
    if source is None:
        for index, shares in trips.slot_shares.items():
            observed[:, index] = shares * trips.vehicles[:, [index]]
        return observed[:, :EVERY]
    table = open_table(source, tr("table of trips by slot"), findings)
    amounts = read_amounts(table, "trips", source.fields, case)
    if missing_slots := [name for at, name in enumerate(case.slot_names) if at not in amounts.slot]:
        message = tr(
            "{table} gives no trips for the slot {slots}. Give it a slot column, or a column "
            "named after each slot."
        )
        raise InputError(message.format(table=table.name, slots=listing(missing_slots)))
    table.fault(amounts.rows(amounts.slot == EVERY), tr("the slot is blank. Fill it in."))
    od = od_positions(table, source.fields, trips)
    reason = tr("the trips are intrazonal, or the study has none between these zones.")
    amounts = matched(amounts, od[amounts.row] >= 0, reason)
    np.add.at(observed, (od[amounts.row], amounts.vehicle_class, amounts.slot), amounts.value)
    # Rows with no class serve each class that has none of its own.
    by_class = observed[:, :EVERY]
    by_class = np.where(by_class.any(axis=2, keepdims=True), by_class, observed[:, EVERY:])
    pooled = ratio(by_class.sum(axis=0), by_class.sum(axis=(0, 2))[:, None], 0)
    return by_class + source.smoothing_trips * pooled * by_class.any(axis=2, keepdims=True)


def with_fixed_slots(case: Case, shares: Floats) -> Case:
    return replace(case, slot_choice=replace(case.slot_choice, theta=0.0, fixed_shares=shares))


def fit_slot_constants(case: Case, observed: Floats, solve: Solve) -> SlotFit:
    """Fit the constants with which the trips choose their observed slots.

    With the trips held in their observed slots, one equilibrium gives the costs, and the
    constants follow. Further rounds mend what that misses: pairs that were not observed, segments
    of the value of time, and incremental loading.
    """
    theta, vehicles = case.slot_choice.theta, case.trips.vehicles
    initial_min = np.broadcast_to(case.slot_choice.constant_min, observed.shape)
    target = np.maximum(ratio(observed, observed.sum(axis=2, keepdims=True), 0), _EMPTY_SHARE)
    is_observed = observed.any(axis=2) & (vehicles > 0)
    fixed = np.where(is_observed[..., None], target, softmax(-theta * initial_min, axis=2))
    solution = solve(with_fixed_slots(case, fixed / fixed.sum(axis=2, keepdims=True)))
    is_observed &= solution.is_assigned
    if not is_observed.any():
        raise InputError(tr("No OD pair that has a route was observed by slot. Check the zones."))
    cost_min, mask = solution.solved_travel.slot_cost_min, is_observed[..., None]
    class_min = _pooled_constants(observed * mask, cost_min, theta)
    is_pooled = (is_observed.any(axis=0) & ~is_observed)[..., None]
    constant_min = np.where(mask, -np.log(target) / theta - cost_min, initial_min)
    weight, is_empty = vehicles * is_observed, mask & (observed == 0)
    best, idle_rounds = SlotFit(case, class_min, is_observed, fixed, np.inf, np.inf, 0), 0
    for _ in range(_MAX_ROUNDS):
        constant_min = constant_min - mask * constant_min.min(axis=2, keepdims=True)
        constant_min = np.where(is_pooled, class_min, constant_min)
        trial = replace(case, slot_choice=replace(case.slot_choice, constant_min=constant_min))
        travel = solve(trial).solved_travel
        shares = ratio(travel.trips, travel.trips.sum(axis=2, keepdims=True), 1 / fixed.shape[2])
        error = np.abs(shares - target) * mask
        misplaced = float((weight * error.sum(axis=2)).sum() / 2 / weight.sum())
        idle_rounds = 0 if misplaced < 0.95 * best.misplaced else idle_rounds + 1
        if misplaced < best.misplaced:
            largest, empty_cells = float(error.max()), int(is_empty.sum())
            best = SlotFit(trial, class_min, is_observed, shares, misplaced, largest, empty_cells)
        if misplaced <= case.settings.target_gap or idle_rounds == _PATIENCE:
            break
        change_min = np.clip(np.log(np.maximum(shares, 1e-300) / target), -2, 2) / theta
        constant_min = constant_min + mask * np.where(is_empty, change_min.clip(0), change_min)
        class_min = _pooled_constants(observed * mask, travel.slot_cost_min, theta)
    return best


def _pooled_constants(observed: Floats, cost_min: Floats, theta: float) -> Floats:
    """Fit constants that a class's pairs share to its totals, by proportional fitting."""
    total, by_slot = observed.sum(axis=2), observed.sum(axis=0)
    target_trips = np.maximum(by_slot, _EMPTY_SHARE * by_slot.sum(axis=1, keepdims=True))
    weight, attraction = softmax(-theta * cost_min, axis=2) + 1e-300, np.ones_like(target_trips)
    for _ in range(_POOLED_ROUNDS):
        scale = total / np.einsum("ocs,cs->oc", weight, attraction)
        factor = ratio(target_trips, attraction * np.einsum("ocs,oc->cs", weight, scale), 1)
        attraction = attraction * factor / (attraction * factor).max(axis=1, keepdims=True)
        if np.ptp(factor, axis=1).max() < 1e-9:
            break
    return np.abs(np.log(attraction)) / theta
