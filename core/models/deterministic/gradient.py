"""How a figure of the equilibrium changes with every toll, from one adjoint solve.

The flows' response to costs is symmetric. So the figure's derivatives by the flows are applied as
if they were costs, and the change in flow on a link or pair is the derivative by its toll.
"""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats
from ..model import ChargeGradient, Partials
from ..solution import Solution
from .equilibrium import Assignment, Survey
from .outputs import class_loads, path_sums
from .response import RouteResponse, trip_response

# Paths within this many gaps of each other may yet prove to tie, or one to be unused.
_SOFTNESS_IN_GAPS, _LEAST_SOFTNESS = 3.0, 1e-9
_LOOSEST_ACCURACY, _BEST_ACCURACY = 1e-2, 1e-7


def toll_gradient(
    assignment: Assignment, survey: Survey, solution: Solution, partials: Partials
) -> ChargeGradient:
    choice, case, monitor = assignment.choice, assignment.choice.case, assignment.monitor
    pce, value_of_time, slots = (
        case.pce[:, None],
        case.value_of_time[:, None],
        range(len(case.slots)),
    )
    link_flow, pair_flow, gap = solution.link_flow, solution.pair_flow, survey.gap
    mean_cost_min = gap.total_cost_min / max(solution.trips_by_slot.sum(), 1e-300)
    softness_min = max(_SOFTNESS_IN_GAPS * gap.routes, _LEAST_SOFTNESS) * max(mean_cost_min, 1.0)
    accuracy = float(np.clip(gap.worst**0.5, _BEST_ACCURACY, _LOOSEST_ACCURACY))
    # By the envelope theorem, the total cost changes as if nobody changed route or slot.
    by_time = partials.time_min + partials.total_cost * (link_flow * value_of_time).sum(axis=1)
    by_link = np.broadcast_to(partials.link_flow / pce, link_flow.shape).T
    by_pair = np.broadcast_to(partials.pair_flow / pce, pair_flow.shape).T

    def with_trips_held(slot: int) -> tuple[RouteResponse, Floats, Floats]:
        flows, slope = survey.flows[slot], assignment.delays[slot].slope(survey.pcu[slot])
        response = RouteResponse(flows, slope, case.pce, softness_min, accuracy / 10)
        path_min = path_sums(flows, by_link[slot], by_pair[slot])
        move, time_min = response.settle(slope * by_time[:, slot], response.shift_min(path_min))
        return (
            response,
            response.path_change(move),
            flows.mean(path_min) + response.cell_min(time_min),
        )

    responses, vehicles, cell_min = zip(*monitor.map(with_trips_held, slots))
    if choice.depends_on_cost:
        trip_change, _ = trip_response(choice, responses, np.array(cell_min), accuracy, monitor)

        def with_trips_moved(slot: int) -> Floats:
            response = responses[slot]
            move, _ = response.settle(response.delay_min(trip_change[slot]))
            return (
                vehicles[slot]
                + response.flows.spread(trip_change[slot])
                + response.path_change(move)
            )

        vehicles = tuple(monitor.map(with_trips_moved, slots))
    on_links, on_pairs = class_loads(assignment, survey.flows, vehicles)
    direct = partials.toll_paid + partials.total_cost
    return ChargeGradient(
        pce * on_pairs / value_of_time + direct * pair_flow,
        pce * on_links / value_of_time + direct * link_flow,
    )
