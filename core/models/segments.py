"""A log-normal spread of the value of time within a class, as classes of equal size."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import ndtr, ndtri

from ..base.arrays import Floats, Ints
from ..study.study import VehicleClass
from ..tolling.charges import Charges
from .case import Case
from .solution import Selection, Solution, Travel


def segment_values(vehicle_class: VehicleClass) -> Floats:
    """The mean value of time of each segment. Their own mean is the class's value."""
    count = vehicle_class.segment_count
    below = ndtr(ndtri(np.linspace(0, 1, count + 1)) - vehicle_class.value_of_time_sigma)
    return vehicle_class.value_of_time * count * np.diff(below)


@dataclass(frozen=True)
class Segments:
    """The models see only `case`, in which every segment is a class."""

    case: Case
    class_of: Ints

    @classmethod
    def of(cls, case: Case) -> Segments:
        study, trips, choice = case.study, case.trips, case.slot_choice
        values = [segment_values(vehicle_class) for vehicle_class in study.classes]
        counts = np.array([len(own) for own in values])
        class_of = np.repeat(np.arange(len(values)), counts)
        classes = tuple(
            replace(vehicle_class, value_of_time=float(value))
            for vehicle_class, own in zip(study.classes, values)
            for value in own
        )
        split = replace(
            case,
            study=replace(study, classes=classes),
            network=replace(case.network, closed=case.network.closed[:, class_of]),
            trips=replace(
                trips, vehicles=np.ascontiguousarray((trips.vehicles / counts)[:, class_of])
            ),
            slot_choice=replace(
                choice,
                constant_min=choice.constant_min[:, class_of],
                fixed_shares=choice.fixed_shares[:, class_of],
            ),
        )
        return cls(split, class_of)

    def split(self, charges: Charges) -> Charges:
        return Charges(charges.pair[:, self.class_of], charges.link_factor[self.class_of])

    def merge(self, found: Solution) -> Solution:
        _, first, counts = np.unique(self.class_of, return_index=True, return_counts=True)
        if len(first) == len(self.class_of):
            return found

        def total(values: Floats) -> Floats:
            return np.add.reduceat(values, first, axis=1)

        travel, selection, value = found.solved_travel, found.selection, self.case.value_of_time
        return replace(
            found,
            link_flow=total(found.link_flow),
            pair_flow=total(found.pair_flow),
            is_assigned=found.is_assigned[:, first],
            travel=Travel(
                trips=total(travel.trips),
                tolled_trips=total(travel.tolled_trips),
                toll_paid=total(travel.toll_paid),
                slot_cost_min=total(travel.slot_cost_min) / counts[:, None],
                cost_min=total(travel.cost_min) / counts,
                trips_by_entries=total(travel.trips_by_entries),
                valued_cost_min=total(travel.cost_min * value) / total(value[None]),
            ),
            selection=selection and Selection(total(selection.od_flow), total(selection.link_flow)),
        )
