"""A last loading at the equilibrium, in full precision, that keeps what the results need."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, widened
from .charges import StepCharges, charged_links
from .loading import Loader
from .queues import added

# Of a link's largest inflow; less is what rounding leaves after the last vehicle.
_NOISE = 1e-12
SUMS = ("trips", "time_min", "delay_min", "revenue", "late_arrivals", "disutility")


@dataclass(frozen=True)
class CommuteOutcome:
    link_flow: Floats  # vehicles [link, class, step in which they enter]
    segment_weighted_link_flow: Floats | None  # as in `Solution`
    pair_flow: Floats  # vehicles [ramp pair, class, departure step]
    paying_flow: Floats  # vehicles [link, class, departure step], only on charged links
    by_step: dict[str, Floats]  # each of `SUMS`, over those who leave in a step
    reentries: float
    cost_min: float  # the expected disutility of all trips, tolls included, in minutes
    cost: float  # the same in money
    past_work_start: float  # trips that leave when work has begun
    capacity: float  # the departures a step that no link would queue under, routed as these are


def outcome_of(loader: Loader, wait: Floats, charges: StepCharges) -> CommuteOutcome:
    commute, class_count = loader.commute, len(loader.case.classes)
    link_flow = [np.zeros((len(wait), 1)) for _ in range(class_count)]
    weighted_flow = [np.zeros((len(wait), 1)) for _ in range(class_count)]
    has_spread = any(vehicle_class.segment_count > 1 for vehicle_class in loader.case.classes)
    pair_flow = np.zeros(charges.tariff.pair.shape)
    paying_flow, charged = np.zeros((len(wait), *pair_flow.shape[1:])), charged_links(loader.case)
    by_step = {name: np.zeros(pair_flow.shape[2]) for name in SUMS}
    reentries = cost_min = cost = past_work_start = 0.0
    for journeys in loader.journeys(wait, charges):
        batch, time_min = journeys.batch, journeys.time_min
        by_class = {index: np.zeros_like(time_min) for index in journeys.tariff}
        by_value = {index: np.zeros_like(time_min) for index in by_class if has_spread}
        for choice in loader.choices(journeys, charges):
            flow, group, shift = choice.departures, choice.group, choice.shift
            by_class[group.class_index] += flow
            if has_spread:
                by_value[group.class_index] += flow * group.value_of_time
            trips = flow.sum(axis=0)
            by_step["trips"] += trips
            by_step["revenue"] += _weighted(flow, choice.toll)
            by_step["late_arrivals"] += _weighted(flow, choice.late_chance)
            by_step["disutility"] -= _weighted(
                flow, loader.route_utility(journeys, choice.late_chance)
            )
            by_step["disutility"] -= commute.beta * shift.allowed_min * trips
            past_work_start += trips[shift.allowed_min <= 0].sum()
            trips = group.share * batch.trips[:, group.class_index]
            utility = float(trips @ choice.expected_utility)
            cost_min += utility / commute.beta
            cost += utility / commute.beta * group.value_of_time
        for index, flow in by_class.items():
            inflow = batch.tree.inflow(journeys.entry, flow, len(wait))
            link_flow[index] = added(link_flow[index], inflow)
            pair_flow[:, index] += batch.pairs.T @ flow
            paying_flow[charged, index] += batch.charged_links.T @ flow
            reentries += np.maximum(np.diff(batch.pairs.indptr) - 1, 0) @ flow.sum(axis=1)
            by_step["time_min"] += _weighted(flow, time_min)
            delay_min = (time_min - batch.free_time_min[:, None]).round(9)
            by_step["delay_min"] += _weighted(flow, delay_min)
        for index, flow in by_value.items():
            inflow = batch.tree.inflow(journeys.entry, flow, len(wait))
            inflow /= loader.case.value_of_time[index]
            weighted_flow[index] = added(weighted_flow[index], inflow)
    width = max(of_class.shape[1] for of_class in link_flow)
    flow = _stacked(link_flow, width)
    flow[flow < _NOISE * flow.max(axis=2, keepdims=True)] = 0
    busiest = (loader.case.flow_pcu(flow).sum(axis=1) / loader.capacity_pcu).max()
    capacity = by_step["trips"].sum() / busiest if busiest else np.nan
    sums = map(float, (reentries, cost_min, cost, past_work_start, capacity))
    by_segment = _stacked(weighted_flow, width) if has_spread else None
    return CommuteOutcome(flow, by_segment, pair_flow, paying_flow, by_step, *sums)


def _stacked(by_class: list[Floats], width: int) -> Floats:
    return np.stack([widened(flow, width) for flow in by_class], axis=1)


def _weighted(flow: Floats, values: Floats) -> Floats:
    return np.einsum("rs,rs->s", flow, values)
