"""What a form needs to set up an investment in a study's JSON form, which may be unfinished."""

from __future__ import annotations

from typing import NamedTuple

from ..walk import identity_of
from .outline import outline
from .references import Document

_YEARS_TO_BUILD = 4
# A first guess: a year has the traffic of 2,500 peak hours, or of 330 whole working days.
_PEAK_HOURS_A_YEAR, _DAYS_A_YEAR = 2500, 330


class Candidate(NamedTuple):
    """A scenario that has a baseline."""

    name: str
    baseline: str
    year: int | None
    project: str  # the same for those that differ only in their trips
    changes_roads: bool


def candidates(document: Document) -> list[Candidate]:
    study = outline(document)
    scenarios = study.resolved_scenarios
    baselines = [scenarios[index] for index in study.baselines.compared_with]
    return [
        Candidate(
            scenario.name,
            baseline.name,
            scenario.year,
            identity_of((scenario.network_steps, scenario.tariffs)),
            scenario.network_steps != baseline.network_steps,
        )
        for scenario, baseline in zip(scenarios, baselines)
        if scenario is not baseline
    ]


def likely_scenarios(document: Document) -> list[str]:
    """Return the scenarios of the latest project, a road for choice: one for each year."""
    if not (listed := candidates(document)):
        return []
    latest = max(reversed(listed), key=lambda candidate: candidate.changes_roads)
    alike = [candidate for candidate in listed if candidate.project == latest.project]
    by_year = {x.year: x.name for x in reversed(alike) if x.year is not None}
    return [by_year[year] for year in sorted(by_year)] if alike[0].year else [alike[0].name]


def first_guess(document: Document, this_year: int) -> Document:
    """Return an investment that lacks only its scenarios and its costs."""
    hours = [slot.get("hours", 1) for slot in document.get("slots", [{}])]
    total = sum(x for x in hours if isinstance(x, (int, float))) or 1
    periods = max(round(_PEAK_HOURS_A_YEAR / total, -1), _DAYS_A_YEAR)
    opens = this_year + _YEARS_TO_BUILD
    return {"opens": opens, "years": 30, "discount_rate": 0.04, "periods_a_year": periods}
