"""The choice of time slot: a multinomial logit with a size term (Ben-Akiva and Lerman, 1985)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.errors import Findings
from ..base.i18n import tr
from ..io.inputs import Inputs
from ..study.study import Study
from .trips import Trips


@dataclass(frozen=True)
class SlotChoice:
    theta: float
    constant_min: Floats  # [od, class, slot]; one row serves all OD pairs where none differs
    fixed_shares: Floats  # likewise; used when theta is 0
    size_min: Floats  # [slot]: ln(longest / hours) / theta, included in `constant_min`

    def choose(self, cost_min: Floats, ods: Ints, classes: Ints) -> tuple[Floats, Floats]:
        """Return `share[od, class, slot]` and the expected least cost `[od, class]`."""
        if self.theta == 0:
            share = np.broadcast_to(_select(self.fixed_shares, ods, classes), cost_min.shape)
            return share, (share * cost_min).sum(axis=2)
        # With OD pairs innermost, each step works on a few long rows and not many short ones.
        total_min = np.add(cost_min, _select(self.constant_min, ods, classes), order="F")
        least_min = total_min.min(axis=2, keepdims=True)
        total_min -= least_min
        total_min *= -self.theta
        share = np.exp(total_min, out=total_min)
        weight_sum = share.sum(axis=2, keepdims=True)
        share *= 1 / weight_sum
        return share, (least_min - np.log(weight_sum) / self.theta)[..., 0]


def _select(values: Floats, ods: Ints, classes: Ints) -> Floats:
    return (values[ods] if len(values) > 1 else values)[:, classes]


def build_slot_choice(study: Study, inputs: Inputs, trips: Trips, findings: Findings) -> SlotChoice:
    slot_constants = [slot.constant_min for slot in study.slots]
    constant_min = np.array([[c.constant_min or slot_constants for c in study.classes]], float)
    if inputs.slot_constants:
        constant_min = constant_min.repeat(len(trips.origin), axis=0)
    for index, vehicle_class in enumerate(study.classes):
        if vehicle_class.constants is not None:
            constants = inputs.slot_constants[vehicle_class.constants]
            position = trips.position_of(constants.start, constants.end)
            constants.write_into(constant_min[:, index], position, index)

    theta = study.model.slot_theta
    size = np.array([slot.hours if study.model.slot_size else 1.0 for slot in study.slots])
    size_min = np.log(size.max() / size) / theta if theta else np.zeros_like(size)
    slot_shares = [x if slot.share is None else slot.share for slot, x in zip(study.slots, size)]
    shares = np.array([[c.shares or slot_shares for c in study.classes]], float)
    shares /= shares.sum(axis=2, keepdims=True)
    if trips.slot_shares:
        shares = shares.repeat(len(trips.origin), axis=0)
        for index, table_shares in trips.slot_shares.items():
            shares[:, index] = table_shares
        is_fitted = all(study.classes[index].constants is not None for index in trips.slot_shares)
        if theta > 0 and not is_fitted:
            text = tr(
                "The OD table gives trips by slot, but they were added up and choose their slot "
                "anew. Set slot_theta to 0 to keep them in their slots."
            )
            findings.warn("pooled-slots", text)
    has_shares = study.slots[0].share is not None or all(
        c.shares or index in trips.slot_shares for index, c in enumerate(study.classes)
    )
    if theta == 0 and len(study.slots) > 1 and not has_shares:
        findings.warn(
            "assumed-value",
            tr(
                "slot_theta is 0 and the slots have no shares, so trips are split by the slots' "
                "hours. Give each slot its share."
            )
            if np.ptp(size)
            else tr(
                "slot_theta is 0 and the slots have no shares, so trips are split equally "
                "between them. Give each slot its share."
            ),
        )
    return SlotChoice(theta, constant_min + size_min, shares, size_min)
