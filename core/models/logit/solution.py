"""What the logit model adds to a solution, for its scenarios and for growing its routes."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ...base.arrays import Bools, Floats
from ...demand.elasticity import DemandCurve
from ..case import Case
from ..solution import Solution
from .fixed_point import Start
from .loading import Loading


@dataclass(frozen=True)
class LogitSolution(Solution):
    charged_links: Bools  # of its case
    route_key: str = ""  # of its references in `routes`
    has_other_routes: bool = False  # than its baseline


@dataclass(frozen=True)
class CostShift:
    """Added to the logsums of one route set, it makes them comparable with those of another."""

    cost_min: Floats  # [od, class]
    slot_cost_min: Floats  # [od, class, slot]

    def applied_to(self, solution: LogitSolution, case: Case) -> LogitSolution:
        travel = solution.solved_travel
        cost_min = travel.cost_min + self.cost_min
        slot_cost_min = travel.slot_cost_min + self.slot_cost_min
        class_min = (case.trips.vehicles * cost_min).sum(axis=0)
        return replace(
            solution,
            travel=replace(travel, cost_min=cost_min, slot_cost_min=slot_cost_min),
            total_cost_min=float(class_min.sum()),
            total_cost=float(class_min @ case.value_of_time),
            warm_start=replace(solution.warm_start, cost_shift=self),
        )


@dataclass(frozen=True)
class LogitState:
    """A solution's `warm_start`. All but the first two serve it as a baseline."""

    start: Start
    loadings: list[Loading]  # only in a trial, for its gradient
    topology: str
    demand_curve: DemandCurve | None  # of elastic demand, on its route set
    mean_cost_min: Floats | None = None  # [od, class, slot]; not in a trial
    cost_shift: CostShift | None = None  # what its costs include
