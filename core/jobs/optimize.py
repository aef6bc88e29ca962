"""Searches for the best tariff, and writes it as a result."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import ClassVar

from ..base.progress import Monitor
from ..results.result import Result
from ..search.trials import Search
from ..solving.session import Session
from ..study.optimize import Optimize
from ..study.outputs import SEARCH_TABLES
from ..study.study import Study
from .run import Run

BEST, FRONTIER, SWEEP = "best", "frontier", "sweep"


@dataclass(frozen=True)
class SearchTolls(Run):
    """With a `part`, as in the dock, only that is done, and the result keeps all the scenarios."""

    part: str | None = None

    further_tables: ClassVar[tuple[str, ...]] = SEARCH_TABLES

    def solve(self, study: Study, session: Session, monitor: Monitor) -> tuple[Result, Search]:
        from ..search.search import optimize_study  # SciPy's optimisers take a while to load

        if (part := self.part) is not None:
            settings = study.optimize or Optimize()
            settings = replace(
                settings,
                variables={} if part == SWEEP else settings.variables,
                frontier=settings.frontier if part == FRONTIER else None,
                sweep=settings.sweep if part == SWEEP else None,
            )
            study = replace(study, optimize=settings)
        return optimize_study(
            study,
            monitor,
            session,
            journal_folder=self.journal,
            scheduler=self.scheduler,
            keeps_scenarios=part is not None,
        )
