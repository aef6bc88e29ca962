"""Solves a scenario beside the solution from which it is measured.

That solution is its *anchor*. It gives the scenario its routes and its demand curves, so a run, a
search and a draw of the risk agree only if they take the same one. The anchor is the scenario's
reference, unless its baseline has other roads and so other routes: then it is that baseline.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from ..base.digest import digest_of
from ..base.progress import Monitor
from ..models.model import SolveOptions, Solver
from ..models.solution import OfferedRoutes, Solution, WarmStart
from .prepare import PreparedScenario
from .session import CaseSolver, Session


class ScenarioSolver:
    """Holds one reference's solver and solution, one other anchor, and one other case's solver.

    Args:
        scenarios: those to be solved, and all that they are compared with.
        session: serves the first reference alone, because the next run starts with that one.
        options: gives those with which `solve` solves a scenario or an anchor.
        starts: warm starts for `solve`, by scenario name.
    """

    def __init__(
        self,
        scenarios: Sequence[PreparedScenario],
        monitor: Monitor,
        session: Session | None = None,
        *,
        routes: OfferedRoutes | None = None,
        options: Callable[[PreparedScenario], SolveOptions] = lambda _: SolveOptions(),
        starts: Mapping[str, WarmStart] | None = None,
    ) -> None:
        self._scenarios, self._monitor = {x.name: x for x in scenarios}, monitor
        self._routes, self._options, self._starts = routes, options, starts or {}
        self._first_session, self._sessions = session or Session(), dict[str, Session]()
        self._other_case = Session()
        self._anchors: dict[str, Solution] = {}  # the reference first

    def use_routes(self, routes: OfferedRoutes | None) -> None:
        if digest_of(routes) != digest_of(self._routes):
            self._routes, self._anchors = routes, {}

    def solve(self, scenario: PreparedScenario) -> Solution:
        """Solve a scenario as a run does. A session may know the answer already."""
        reference = self.reference_of(scenario)
        if scenario.name == scenario.reference:
            return reference
        lenders = (self._lender_to(x) for x in self._scenarios.values())
        if reference.routes and any(x is scenario for x in lenders):
            return self._as_anchor(scenario)
        anchor, lender = self._anchor_of(scenario), self._lender_to(scenario)
        beside = self._identity(lender) if lender and reference.routes else ""
        options, start = self._options_for(scenario), self._starts.get(scenario.name)
        return self._solver_of(scenario).solve(scenario.charges, options, anchor, beside, start)

    def solve_anew(
        self, scenario: PreparedScenario, options: SolveOptions, start: WarmStart = None
    ) -> Solution:
        """Solve a scenario, or one with other charges, so that no earlier solve leaves a trace."""
        anchor = self._anchor_of(scenario)
        return self.solver_of(scenario).solve(
            scenario.charges, options, baseline=anchor, start=start
        )

    def solver_of(self, scenario: PreparedScenario) -> Solver:
        self.reference_of(scenario)
        return self._solver_of(scenario).solver

    def reference_of(self, scenario: PreparedScenario) -> Solution:
        name = scenario.reference
        if name not in self._anchors:
            # First, so that two are never in memory, and no solution outlives its anchor.
            self._anchors, self._other_case = {}, Session()
            first = next(iter(self._sessions), name)
            self._sessions = {first: self._first_session}
            self._sessions.setdefault(name, Session())
            reference = self._scenarios[name]
            options = replace(self._options_for(reference), gap=None)  # as the session knows it
            solver, start = self._solver_of(reference), self._starts.get(name)
            self._anchors = {name: solver.solve(reference.charges, options, None, start=start)}
        return self._anchors[name]

    def _anchor_of(self, scenario: PreparedScenario) -> Solution:
        reference, lender = self.reference_of(scenario), self._lender_to(scenario)
        return self._as_anchor(lender) if lender and reference.routes else reference

    def _lender_to(self, scenario: PreparedScenario) -> PreparedScenario | None:
        """Find the scenario's baseline, if that has its trips on other roads than the reference."""
        baseline = self._scenarios.get(scenario.compared_with)
        if baseline is None or baseline.reference != scenario.reference:
            return None
        return None if baseline.case.equals(self._scenarios[scenario.reference].case) else baseline

    def _as_anchor(self, lender: PreparedScenario) -> Solution:
        if lender.name not in self._anchors:
            options, start = self._options_for(lender), self._starts.get(lender.name)
            solution = self.solve_anew(lender, options, start)
            self._anchors = {lender.reference: self.reference_of(lender), lender.name: solution}
        return self._anchors[lender.name]

    def _identity(self, lender: PreparedScenario) -> str:
        """Digest all that an anchor's solution depends on, apart from its reference."""
        earlier = self._lender_to(lender)
        parts = lender.case.digest, lender.charges.digest
        return digest_of(*parts, earlier and self._identity(earlier))

    def _options_for(self, scenario: PreparedScenario) -> SolveOptions:
        return replace(self._options(scenario), routes=self._routes)

    def _solver_of(self, scenario: PreparedScenario) -> CaseSolver:
        is_as_reference = scenario.case.equals(self._scenarios[scenario.reference].case)
        session = self._sessions[scenario.reference] if is_as_reference else self._other_case
        return session.solver_for(scenario.case, self._monitor)
