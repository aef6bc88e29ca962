"""The system optimum (Wardrop 1952), against which a search's second-best tolls are measured.

The share of its gain that a tariff achieves is the index of relative improvement of Verhoef,
Nijkamp and Rietveld (1996), here in total time.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats
from ..base.progress import Monitor
from ..models.model import Ability, SolveOptions
from ..models.registry import model_of
from ..solving.prepare import PreparedScenario
from .goals import Figures
from .space import Point, Space, link_order

_GAP = 1e-6


@dataclass(frozen=True)
class FirstBest:
    varied: PreparedScenario
    total_time_min: float
    marginal_toll_min: Floats  # [link, slot]: the delay that one more PCU causes to the others

    def point(self, space: Space) -> Point:
        """Make a start with Pigou's (1920) marginal-cost toll for each link variable."""
        case, layout = self.varied.case, self.varied.pricing.layout
        values, money_per_min = np.array(space.start()), case.value_of_time * case.pce
        trips = case.trips.vehicles.sum(axis=0)
        by_class = dict(zip(case.class_names, money_per_min))
        by_class[""] = money_per_min @ trips / max(trips.sum(), 1e-300)
        for group in space.groups:
            if group.link_system is not None:
                _, links, id_of_link = link_order(layout, group.link_system)
                variable = space.variables[group.positions[0]]
                toll_min = self.marginal_toll_min[links]
                toll_min = (
                    toll_min.mean(axis=1) if variable.slot is None else toll_min[:, variable.slot]
                )
                passages = np.bincount(id_of_link, layout.roads.line_share[links])
                toll = np.bincount(id_of_link, toll_min) / passages * by_class[variable.class_name]
                values[group.positions] = toll
        return space.ordered(values)

    def figures(self, trial: Figures, baseline: Figures) -> dict[str, float]:
        """Work out a trial's share of the optimum's gain; empty if there is nothing to gain."""
        possible_min = baseline["total_time_min"] - self.total_time_min
        if possible_min <= 10 * _GAP * baseline["total_time_min"]:
            return {}
        gain_min = baseline["total_time_min"] - trial["total_time_min"]
        return {"share_of_optimum_gain": gain_min / possible_min}


def solve_first_best(varied: PreparedScenario, monitor: Monitor) -> FirstBest | None:
    """Solve the system optimum. None where the case has none, or it did not converge."""
    case, charges = varied.case, varied.charges
    model, curves = model_of(case.settings), case.settings.delay.values()
    is_static = model.can(Ability.APPRAISAL) and model.can(Ability.TOLL_RESPONSE)
    # Where tolls can price trips off, time saved is no measure of gain.
    if not is_static or case.is_elastic.any() or any(curve.type == "qv" for curve in curves):
        return None
    settings = replace(case.settings, type="system_optimum", gap=_GAP)
    case = replace(case, settings=settings)
    options = SolveOptions(lambda *_: monitor.tick(), is_trial=True)
    optimum = model_of(settings).prepare(case, monitor).solve(charges, options)
    if not optimum.converged:
        return None
    flow_pcu = case.flow_pcu(optimum.link_flow)
    marginal_toll_min = flow_pcu * case.delay.slope(flow_pcu)
    return FirstBest(varied, optimum.total_time_min, marginal_toll_min)
