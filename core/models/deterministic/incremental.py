"""Incremental assignment: loads the trips in shares, and never moves one again."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.arrays import Floats
from ...base.progress import Monitor
from ...tolling.charges import Charges
from ..model import SolveOptions, Solver
from ..solution import Solution, WarmStart
from .choice import TripChoice
from .costs import FixedCosts
from .equilibrium import Assignment
from .flows import SlotFlows
from .outputs import demand_curve, solution_of


class IncrementalSolver(Solver):
    """A loading in shares. Its gap shows how far from an equilibrium it ends."""

    def __init__(self, choice: TripChoice, monitor: Monitor) -> None:
        self._choice, self._monitor = choice, monitor

    def solve(
        self,
        charges: Charges,
        options: SolveOptions,
        *,
        baseline: Solution | None = None,
        start: WarmStart = None,
    ) -> Solution:
        case = self._choice.case
        costs, shares = FixedCosts.by_slot(case, charges), np.array(case.settings.shares)
        assignment = Assignment(self._choice, case.delay, costs, self._monitor)
        path_costs = assignment.path_costs(assignment.no_flows())
        curves = []
        for count, share in enumerate(shares / shares.sum(), 1):
            # Elastic trips compare their cost with the baseline's at the same stage of loading.
            choice = replace(self._choice, curve=demand_curve(baseline, count - 1))
            trips = share * choice.trips(path_costs.least_min)
            curves.append(choice.curve or choice.curve_through(path_costs.least_min, trips))
            offered = assignment.with_new_paths(path_costs)
            slots = zip(offered, assignment.delays, path_costs.pcu, trips)
            loaded = [_loaded(f, delay.time_min(pcu), more) for f, delay, pcu, more in slots]
            path_costs = assignment.path_costs(loaded)
            options.report(count, path_costs.gap.worst)
        return solution_of(
            assignment,
            path_costs,
            charges,
            options,
            iterations=len(shares),
            converged=True,
            demand_curves=tuple(curves),
        )


def _loaded(flows: SlotFlows, time_min: Floats, trips: Floats) -> SlotFlows:
    """Put each cell's further trips on its cheapest path."""
    cost_min = flows.cost_min(time_min)
    cheapest = np.flatnonzero(cost_min == flows.of_cells(flows.least(cost_min)))
    path, vehicles = np.empty(flows.cell_count, np.intp), flows.vehicles.copy()
    path[flows.of_cells(np.arange(flows.cell_count))[cheapest]] = cheapest
    vehicles[path] += trips.ravel()
    return flows.with_vehicles(vehicles)
