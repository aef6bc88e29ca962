"""What a scenario changes from its baseline in a whole year, in money and in traffic."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Bools, Floats
from ...models.model import Ability
from ...models.registry import model_of
from ...network.network import Network
from ...study.investment import SURPLUS, Investment
from ...study.unit_values import UnitValues
from ...tolling.charges import SystemRevenue
from ..comparison import Comparison
from ..solved import SolvedScenario

# Those that are valued add up to the benefit. A saving is positive.
BENEFITS = ("surplus", "net_revenue", "tax", "time", "running_costs", "accidents", "co2")
TRAFFIC = ("added_users", "added_vehicle_km", "added_vehicle_hours")
_LEAST_JUNCTION_ARMS = 3

Effects = dict[str, float]


def yearly_effects(comparison: Comparison, investment: Investment) -> Effects:
    """Work out `TRAFFIC`, the valued benefits, the operator's `income`, and `all_income`.

    The benefits are NaN if the scenario cannot be compared with its baseline.
    """
    factors = np.atleast_1d(np.asarray(investment.periods_a_year, float))
    factors = factors if investment.has_slot_factors else factors[:1]
    values = UnitValues.of(investment, comparison.solved.case.classes)
    after, before = (
        _yearly_totals(solved, investment, values, factors)
        for solved in (comparison.solved, comparison.baseline)
    )
    effects = {name: after[name] - before[name] for name in after}
    if investment.method == SURPLUS and investment.has_slot_factors:
        effects["surplus"] = float((comparison.sums.slot_surplus["surplus_change"] @ factors).sum())
    elif investment.method == SURPLUS:
        effects["surplus"] = comparison.surplus_change * float(factors[0])
    blank = 0.0 if comparison.is_comparable else np.nan
    return {
        name: amount + blank if name in BENEFITS else amount for name, amount in effects.items()
    }


def _yearly_totals(
    solved: SolvedScenario, investment: Investment, values: UnitValues, factors: Floats
) -> Effects:
    """Sum a year's effects. Costs are negative. `factors` are by slot, or one for all."""
    solution, network = solved.solution, solved.case.network
    flow = solution.link_flow * factors  # [link, class, period]
    minutes = np.einsum("lcs,ls->c", flow, solution.time_min)
    systems = _yearly_revenue(solved, factors)
    operated = [x for name, x in systems.items() if investment.operator in (None, name)]
    totals = {
        "added_users": sum(x.users for x in operated),
        "added_vehicle_km": network.length_km @ flow.sum(axis=(1, 2)),
        "added_vehicle_hours": minutes.sum() / 60,
        "income": sum(x.revenue - x.tax for x in operated),
        "all_income": sum(x.revenue - x.tax for x in systems.values()),
    }
    if investment.method == SURPLUS:
        # Surplus counts every toll as a loss, so these two give the transfer back.
        totals |= {"net_revenue": totals["all_income"], "tax": sum(x.tax for x in systems.values())}
    elif values.time is None:
        totals["time"] = -(solved.time_cost.sum(axis=2) * factors).sum()
    else:
        totals["time"] = -minutes @ np.array(values.time)
    if values.running_costs is not None:
        totals["running_costs"] = -(flow * _running_cost(solved, values)).sum()
        if investment.method == SURPLUS:
            totals["running_costs"] += _distance_cost_in_surplus(solved, factors)
    if values.accidents is not None or values.junction_accidents is not None:
        totals["accidents"] = -_accident_cost(network, values) @ flow.sum(axis=(1, 2))
    if values.co2_price is not None:
        totals["co2"] = -values.co2_price * (solved.emissions_kg["co2_kg"] * factors).sum() / 1000
    return {name: float(total) for name, total in totals.items()}


def _yearly_revenue(solved: SolvedScenario, factors: Floats) -> dict[str, SystemRevenue]:
    solution = solved.solution
    if len(factors) > 1:
        flows = solution.pair_flow * factors, solution.link_flow * factors
        return solved.charges.system_revenue(*flows)
    by_system = solution.system_revenue.items()
    return {name: SystemRevenue(*(factors[0] * x for x in sums)) for name, sums in by_system}


def _running_cost(solved: SolvedScenario, values: UnitValues) -> Floats:
    """Work out a vehicle's `cost[link, class, period]`. Beyond its ends a curve is level."""
    network, time_min = solved.case.network, solved.solution.time_min
    length_km = network.length_km[:, None]
    speed_kmh = 60 * length_km / np.maximum(time_min, 1e-12)
    per_km = np.zeros(solved.solution.link_flow.shape)
    for index, curves in enumerate(values.running_costs or ()):
        for road_type, points in curves.items():
            links = network.road_type == road_type
            per_km[links, index] = np.interp(speed_kmh[links], *np.transpose(points))
    return per_km * length_km[:, None]


def _distance_cost_in_surplus(solved: SolvedScenario, factors: Floats) -> float:
    """Sum the part of running costs that drivers weigh, which must not count a second time."""
    case = solved.case
    if not model_of(case.settings).can(Ability.TOLL_RESPONSE):  # it ignores distance as well
        return 0.0
    flow = solved.solution.vot_weighted_link_flow * factors
    return float(np.einsum("lcs,l,c->", flow, case.distance_cost_min, case.value_of_time))


def _accident_cost(network: Network, values: UnitValues) -> Floats:
    """Work out one vehicle's cost of accidents on each link."""
    cost = (values.junction_accidents or 0.0) * _enters_major_junction(network)
    for road_type, per_km in (values.accidents or {}).items():
        cost = cost + per_km * network.length_km * (network.road_type == road_type)
    return cost


def _enters_major_junction(network: Network) -> Bools:
    """Mark the arterial links into a node that arterial roads join to three or more others."""
    is_street = (network.road_type == "arterial") & ~network.is_junction_link
    tail, head = (network.node_in_roads[nodes] for nodes in (network.tail, network.head))
    neighbours = np.unique(np.sort(np.column_stack([tail, head])[is_street], axis=1), axis=0)
    arms = np.bincount(neighbours.ravel(), minlength=network.node_count)
    return is_street & (arms[head] >= _LEAST_JUNCTION_ARMS)
