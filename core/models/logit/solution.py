"""What the logit model adds to a solution, for its scenarios and for growing its routes."""

from __future__ import annotations

from dataclasses import dataclass

from ...base.arrays import Bools, Floats
from ...demand.elasticity import DemandCurve
from ..solution import Solution


@dataclass(frozen=True)
class LogitSolution(Solution):
    topology: str  # its key in `routes`
    charged_links: Bools  # of its case
    mean_cost_min: Floats | None = None  # [od, class, slot]; only in a baseline
    demand_curve: DemandCurve | None = None  # through it, if it is a baseline with elastic demand
    has_other_routes: bool = False  # than its baseline, with whose costs its own were aligned
