"""The `logit` model: stochastic user equilibrium over time slots and routes (Daganzo and Sheffi,
1977), with the nested choice of slot of Iba (2009) and Luo (2013).
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from ...base.engine import uses_numba
from ...base.i18n import tr
from ...base.progress import Monitor
from ...study.study import ModelSettings
from ..case import Case
from ..memory import StudySize
from ..model import STATIC_ABILITIES, Ability, Model, Solver
from ..segments import with_segments
from ..solution import Solution
from .solver import ROUTE_SET_GAP_LIMIT, LogitSolver


class LogitModel(Model):
    abilities = STATIC_ABILITIES | {
        Ability.EQUILIBRIUM,
        Ability.TOLL_RESPONSE,
        Ability.GRADIENTS,
        Ability.ROUTE_SET,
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

    def warnings(self, case: Case, solutions: Mapping[str, Solution]) -> Iterator[str]:
        yield from super().warnings(case, solutions)
        name, worst = max(solutions.items(), key=lambda item: item[1].route_set_gap)
        if worst.route_set_gap > ROUTE_SET_GAP_LIMIT:
            remedy = (
                tr('Set the reference times to "auto".')
                if case.settings.reference != "auto"
                else tr("Congestion may be overstated where a longer way round is quicker.")
            )
            yield tr(
                'In scenario "{name}" the routes on offer cost {route_set_gap:.1%} more than '
                "the cheapest in the network (the route-set gap). {remedy}"
            ).format(name=name, route_set_gap=worst.route_set_gap, remedy=remedy)
