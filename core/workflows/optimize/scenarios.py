"""The scenarios that a search's result holds."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from ...study.scenario import Scenario
from ...study.search_rules import varied_position
from ...study.study import Study

OPTIMUM, CLOSEST = "optimum", "closest"


def kept_positions(study: Study, others: Iterable[int] = ()) -> list[int]:
    """The first scenario, `others`, and all that they or the answer are compared with."""
    baselines, varied = study.baselines, varied_position(study)
    pending = [0, *others, baselines.compared_with[varied], baselines.reference[varied] or 0]
    positions = set[int]()
    while pending:
        if (position := pending.pop()) not in positions:
            positions.add(position)
            pending += [baselines.compared_with[position], baselines.reference[position] or 0]
    return sorted(positions)


def with_scenarios(study: Study, resolved: Iterable[Scenario]) -> Study:
    """Without its investment, whose scenarios may be gone."""
    scenarios = tuple(scenario.as_written(bool(study.toll_systems)) for scenario in resolved)
    optimize = study.optimize
    if optimize and optimize.scenario not in (None, *(scenario.name for scenario in scenarios)):
        optimize = replace(optimize, scenario=scenarios[-1].name)
    return replace(study, scenarios=scenarios, optimize=optimize, investment=None)
