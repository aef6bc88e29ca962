"""The `logit` model: stochastic user equilibrium over time slots and routes (Daganzo and Sheffi,
1977), with the nested choice of slot of Iba (2009) and Luo (2013).
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ...base.engine import uses_numba
from ...base.errors import listing
from ...base.findings import Finding
from ...base.i18n import tr
from ...base.progress import Monitor
from ...network.junctions import split_by_turns
from ...study.study import ModelSettings
from ..case import Case
from ..memory import StudySize
from ..model import STATIC_ABILITIES, Ability, Model, Solver
from ..segments import with_segments
from ..solution import OfferedRoutes, Solution
from .missing_routes import grow_routes
from .solution import LogitSolution
from .solver import LogitSolver

_ROUTE_SET_GAP_LIMIT = 0.05


class LogitModel(Model):
    abilities = STATIC_ABILITIES | {
        Ability.EQUILIBRIUM,
        Ability.TOLL_RESPONSE,
        Ability.GRADIENTS,
        Ability.SMOOTH,
        Ability.ROUTE_SET,
        Ability.ELASTIC_DEMAND,
    }
    parameters = frozenset({"route_theta"})
    calibration_step = 0.02

    def prepare(self, case: Case, monitor: Monitor) -> Solver:
        if uses_numba():
            from ..compiled import announce_compiling

            announce_compiling("logit", monitor)
        return with_segments(case, lambda by_segment: LogitSolver(by_segment, monitor))

    def describe(self, settings: ModelSettings) -> list[str]:
        sentence = tr(
            "Logit model: drivers weigh time against tolls and favour the cheaper routes, and "
            "their choices and the congestion are in balance. Route sensitivity is "
            "{theta:.4g} a minute."
        )
        return [sentence.format(theta=settings.route_theta)]

    def memory_bytes(self, size: StudySize) -> float:
        return size.search_bytes(is_packed=uses_numba())

    def grow_routes(self, solutions: Sequence[Solution]) -> OfferedRoutes | None:
        return grow_routes([x for x in solutions if isinstance(x, LogitSolution)])

    def warnings(self, case: Case, solutions: Mapping[str, Solution]) -> Iterator[Finding]:
        yield from super().warnings(case, solutions)
        if any(solution.revenue for solution in solutions.values()):
            yield from _turns_at_gates(case)
        if case.settings.reference != "auto":
            remedy = tr('Set the reference times to "auto".')
        elif case.settings.max_entries == 1:
            remedy = tr("Raise max_entries, if trips may enter the tolled roads twice.")
        else:
            remedy = tr("Check the figures with the equilibrium model.")
        for name, solution in solutions.items():
            if isinstance(solution, LogitSolution) and solution.has_other_routes:
                text = tr(
                    'Scenario "{name}" has other roads than its baseline, and so other routes. Its '
                    "net gain is the rule of a half on the mean costs borne, not the change in the "
                    "logsum, and leaves out the value of having more or fewer routes."
                )
                yield Finding("imprecise-benefit", text.format(name=name))
            if missing := solution.missing_routes:
                text = tr(
                    'In scenario "{name}", {trips:,.1f} trips (OD pairs: {count:,}) are not '
                    "offered a cheaper route that most of them would take. They pay {revenue:,.0f} "
                    "of the revenue of {total:,.0f}, and might pay more or less on that route. The "
                    "route-set gap is {gap:.1%}. {remedy}"
                )
                yield Finding(
                    "missing-routes",
                    text.format(
                        name=name,
                        trips=missing.trips,
                        count=missing.od_count,
                        revenue=missing.revenue,
                        total=solution.revenue,
                        gap=solution.route_set_gap,
                        remedy=remedy,
                    ),
                )
        name, worst = max(solutions.items(), key=lambda item: item[1].route_set_gap)
        if worst.route_set_gap > _ROUTE_SET_GAP_LIMIT and not worst.missing_routes:
            text = tr(
                'In scenario "{name}" the routes on offer cost {route_set_gap:.1%} more than the '
                "cheapest in the network (the route-set gap). {remedy}"
            )
            message = text.format(name=name, route_set_gap=worst.route_set_gap, remedy=remedy)
            yield Finding("missing-routes", message)


def _turns_at_gates(case: Case) -> Iterator[Finding]:
    gates = case.network.node_in_roads[np.union1d(case.pairs.entry_node, case.pairs.exit_node)]
    if len(gates := np.unique(gates[split_by_turns(case.network, case.roads)[gates]])):
        text = tr(
            "Turns are listed at the gates {nodes}. The logit may then admit more routes through "
            "them, which moves revenue however small the penalty. Check the figures with the "
            "equilibrium model."
        )
        yield Finding(
            "imprecise-benefit", text.format(nodes=listing(list(case.roads.node_id[gates])))
        )
