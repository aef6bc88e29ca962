"""The scenarios that a search's result holds."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from ...study.investment_rules import investment_faults
from ...study.scenario import Scenario
from ...study.schema import Place
from ...study.search_rules import varied_position
from ...study.study import Study

OPTIMUM, CLOSEST = "optimum", "closest"


def kept_positions(study: Study, others: Iterable[int] = ()) -> list[int]:
    """The first scenario, `others`, and all that they or the answer are compared with."""
    baselines, varied = study.baselines, [varied_position(study)]
    if study.optimize and study.optimize.uses_investment and study.investment:
        names = [scenario.name for scenario in study.scenarios]
        varied += map(names.index, study.investment.scenarios)
    pending = [0, *others]
    for position in varied:
        pending += [baselines.compared_with[position], baselines.reference[position] or 0]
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
    investment = study.investment and replace(study.investment, risk=None)  # a search tests none
    study = replace(study, scenarios=scenarios, optimize=optimize, investment=investment)
    has_lost_scenarios = any(investment_faults(study, Place("", Path())))
    return replace(study, investment=None) if has_lost_scenarios else study
