"""`equilibrium`, `diversion`, `system_optimum` and `incremental`."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterator, Mapping

from ...base.engine import uses_numba
from ...base.findings import Finding
from ...base.i18n import tr
from ...base.progress import Monitor
from ...study.study import ModelSettings
from ..case import Case
from ..model import STATIC_ABILITIES, Ability, Model, Solver
from ..segments import with_segments
from ..solution import Solution
from .choice import Diversion, TripChoice
from .experienced import WithExperiencedCosts
from .incremental import IncrementalSolver
from .outputs import PathSolution
from .solver import EquilibriumSolver

# A smaller error does not show in totals of whole minutes.
_LEAST_ERROR_MIN = 0.5


class _DeterministicModel(Model):
    abilities = STATIC_ABILITIES | {Ability.EQUILIBRIUM, Ability.TOLL_RESPONSE}

    def prepare(self, case: Case, monitor: Monitor) -> Solver:
        if uses_numba():
            from ..compiled import announce_compiling

            announce_compiling("deterministic", monitor)
        return with_segments(case, lambda by_segment: self._solver(by_segment, monitor))

    @abstractmethod
    def _solver(self, case: Case, monitor: Monitor) -> Solver: ...


class _EquilibriumModel(_DeterministicModel):
    abilities = _DeterministicModel.abilities | {
        Ability.GRADIENTS,
        Ability.EXTRAPOLATION,
        Ability.ELASTIC_DEMAND,
    }

    def warnings(self, case: Case, solutions: Mapping[str, Solution]) -> Iterator[Finding]:
        yield from super().warnings(case, solutions)
        (baseline_name, baseline), *others = solutions.items()
        for name, solution in others:
            if error_min := _error_hiding_change(solution, baseline):
                text = tr(
                    'Scenario "{name}" differs from "{baseline}" by {time_min:,.1f} vehicle '
                    "minutes in time and {cost_min:,.1f} in cost, and their gaps alone can cause "
                    "about {error_min:,.1f}. Ask for a smaller gap before relying on its benefit."
                )
                yield Finding(
                    "imprecise-benefit",
                    text.format(
                        name=name,
                        baseline=baseline_name,
                        time_min=solution.total_time_min - baseline.total_time_min,
                        cost_min=solution.total_cost_min - baseline.total_cost_min,
                        error_min=error_min,
                    ),
                )


class UserEquilibrium(_EquilibriumModel):
    """Wardrop's (1952) first principle."""

    def _solver(self, case: Case, monitor: Monitor) -> Solver:
        return EquilibriumSolver(TripChoice(case), monitor)

    def describe(self, settings: ModelSettings) -> list[str]:
        return [
            tr("User equilibrium: no driver can do better, in time and tolls, on another route.")
        ]


class DiversionModel(_EquilibriumModel):
    parameters = frozenset({"diversion"})

    def _solver(self, case: Case, monitor: Monitor) -> Solver:
        return EquilibriumSolver(TripChoice(case, Diversion.of(case, monitor)), monitor)

    def describe(self, settings: ModelSettings) -> list[str]:
        sentence = tr(
            "Diversion model: a curve splits trips between expressway and surface, in "
            "balance with the congestion."
        )
        return [sentence, _curve_in_words(settings)]


class SystemOptimum(_DeterministicModel):
    """Wardrop's second principle."""

    abilities = STATIC_ABILITIES | {Ability.EQUILIBRIUM}

    def _solver(self, case: Case, monitor: Monitor) -> Solver:
        choice = TripChoice(case)
        return WithExperiencedCosts(EquilibriumSolver(choice, monitor, is_optimum=True), choice)

    def describe(self, settings: ModelSettings) -> list[str]:
        sentence = tr(
            "System optimum: the routes that give the least total time. Tolls change "
            "nobody's route, so travellers lose what they pay."
        )
        return [sentence]

    def warnings(self, case: Case, solutions: Mapping[str, Solution]) -> Iterator[Finding]:
        yield from super().warnings(case, solutions)
        if len(set(case.pce)) > 1:
            text = tr(
                "The classes differ in PCE, so the system optimum is the least total time of PCU. "
                "The least total time of vehicles may be a little lower."
            )
            yield Finding("model-limit", text)


class IncrementalModel(_DeterministicModel):
    abilities = STATIC_ABILITIES | {Ability.TOLL_RESPONSE, Ability.ELASTIC_DEMAND}
    parameters = frozenset({"diversion"})
    calibration_step = 0.1

    def _solver(self, case: Case, monitor: Monitor) -> Solver:
        choice = TripChoice(case, Diversion.of(case, monitor))
        return WithExperiencedCosts(IncrementalSolver(choice, monitor), choice)

    def describe(self, settings: ModelSettings) -> list[str]:
        sentence = tr(
            "Incremental model: trips are loaded in parts and never moved again. It is "
            "not an equilibrium."
        )
        return [sentence, _curve_in_words(settings)]

    def warnings(self, case: Case, solutions: Mapping[str, Solution]) -> Iterator[Finding]:
        text = tr(
            "The incremental model is not an equilibrium: its result depends on the shares, and "
            "leaves a gap of {most:.1e}."
        )
        yield Finding(
            "model-limit", text.format(most=max(solution.gap for solution in solutions.values()))
        )


def _error_hiding_change(solution: Solution, baseline: Solution) -> float:
    """Return the error that the gaps can cause, if it hides the change in time or cost; else 0."""
    if not isinstance(solution, PathSolution) or not isinstance(baseline, PathSolution):
        return 0.0
    error_min = solution.error_min + baseline.error_min
    changes_min = (
        abs(solution.total_time_min - baseline.total_time_min),
        abs(solution.total_cost_min - baseline.total_cost_min),
    )
    is_same = not any(changes_min) and solution.revenue == baseline.revenue
    return 0.0 if is_same or error_min < max(min(changes_min), _LEAST_ERROR_MIN) else error_min


def _curve_in_words(settings: ModelSettings) -> str:
    sentence = tr("The diversion curve has a = {a:.4g}, b = {b:.4g}, c = {c:.4g} and d = {d:.4g}.")
    return sentence.format(a=settings.a, b=settings.b, c=settings.c, d=settings.d)
