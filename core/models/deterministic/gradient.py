"""How a figure of the equilibrium changes with every toll, from one adjoint solve.

The flows' response to costs is symmetric. So the figure's derivatives by the flows are applied as
if they were costs, and the change in flow on a link or pair is the derivative by its toll.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...base.arrays import Floats
from ..model import ChargeGradient, Partials
from ..solution import Solution
from .choice import TripChoice
from .equilibrium import Assignment, PathCosts
from .outputs import class_loads, path_sums
from .response import RouteResponse, trip_response

# Paths within this many gaps of each other may yet prove to tie, or one to be unused.
_SOFTNESS_IN_GAPS, _LEAST_SOFTNESS = 3.0, 1e-9
_LOOSEST_ACCURACY, _BEST_ACCURACY = 1e-2, 1e-7
# A large study has a kink wherever a path is taken up or dropped, so more digits would not last.
_BEST_LARGE_ACCURACY = 3e-3


def toll_gradient(
    assignment: Assignment, path_costs: PathCosts, solution: Solution, partials: Partials
) -> ChargeGradient:
    case, link_flow, pair_flow = assignment.choice.case, solution.link_flow, solution.pair_flow
    pce, value_of_time = case.pce[:, None], case.value_of_time[:, None]
    # By the envelope theorem, the total cost changes as if nobody changed route or slot.
    by_time = partials.time_min + partials.total_cost * (link_flow * value_of_time).sum(axis=1)
    by_link = np.broadcast_to(partials.link_flow / pce, link_flow.shape).T
    by_pair = np.broadcast_to(partials.pair_flow / pce, pair_flow.shape).T
    path_min = [path_sums(*of_slot) for of_slot in zip(path_costs.flows, by_link, by_pair)]
    vehicles = _path_response(assignment, path_costs, path_min, by_time.T, 0.0)
    on_links, on_pairs = class_loads(assignment, path_costs.flows, vehicles)
    direct = partials.total_cost
    return ChargeGradient(
        pce * on_pairs / value_of_time + direct * pair_flow,
        pce * on_links / value_of_time + direct * link_flow,
    )


def extrapolated(assignment: Assignment, path_costs: PathCosts, earlier: TripChoice) -> PathCosts:
    """Extrapolate a nearby equilibrium's flows to this assignment's costs, to first order."""
    choice, path_min, choice_min = assignment.choice, [], np.zeros(1)
    for flows, costs in zip(path_costs.flows, assignment.costs):
        fixed_min, is_open = flows.at_costs(costs).fixed_min, np.isfinite(flows.fixed_min)
        path_min.append(np.subtract(fixed_min, flows.fixed_min, 0.0 * is_open, where=is_open))
    if choice.depends_on_cost:
        before, after = (each.trips(path_costs.least_min) for each in (earlier, choice))
        choice_min = choice.excess_min(before, after)
    no_loads = np.zeros_like(path_costs.pcu)
    changes = _path_response(assignment, path_costs, path_min, no_loads, choice_min)
    moved = [replace(f, vehicles=f.vehicles + more) for f, more in zip(path_costs.flows, changes)]
    return replace(path_costs, flows=moved)


def _path_response(
    assignment: Assignment,
    path_costs: PathCosts,
    path_min: Sequence[Floats],
    link_pcu: Floats,
    cell_min: Floats | float,
) -> Sequence[Floats]:
    """Find, by slot, how paths' vehicles answer more cost on paths and cells, and more load."""
    choice, monitor, gap = assignment.choice, assignment.monitor, path_costs.gap
    mean_cost_min = gap.total_cost_min / max(path_costs.trips.sum(), 1e-300)
    slots = range(len(path_min))
    softness_min = max(_SOFTNESS_IN_GAPS * gap.routes, _LEAST_SOFTNESS) * max(mean_cost_min, 1.0)
    best = _BEST_ACCURACY if assignment.is_small else _BEST_LARGE_ACCURACY
    accuracy = float(np.clip(gap.worst**0.5, best, _LOOSEST_ACCURACY))

    def with_trips_held(slot: int) -> tuple[RouteResponse, Floats, Floats]:
        flows, slope = path_costs.flows[slot], assignment.delays[slot].slope(path_costs.pcu[slot])
        response = RouteResponse(flows, slope, assignment.pce, softness_min, accuracy / 10)
        move, time_min = response.settle(slope * link_pcu[slot], response.shift_min(path_min[slot]))
        mean_min = flows.mean(path_min[slot]) + response.cell_min(time_min)
        return response, response.path_change(move), mean_min

    responses, vehicles, mean_min = zip(*monitor.map(with_trips_held, slots))
    if not choice.depends_on_cost:
        return vehicles
    trips, _ = trip_response(choice, responses, np.array(mean_min) + cell_min, accuracy, monitor)

    def with_trips_moved(slot: int) -> Floats:
        response = responses[slot]
        move, _ = response.settle(response.delay_min(trips[slot]))
        return vehicles[slot] + response.flows.spread(trips[slot]) + response.path_change(move)

    return monitor.map(with_trips_moved, slots)
