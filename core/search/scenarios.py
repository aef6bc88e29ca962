"""The scenarios that a search's result holds."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import count
from pathlib import Path

from ..io.cells import id_text
from ..solving.prepare import PreparedScenario
from ..study.rules.investment import investment_faults
from ..study.rules.search import varied_position
from ..study.scenario import Scenario
from ..study.schema import Place
from ..study.study import Study

OPTIMUM, CLOSEST = "optimum", "closest"


def answer_name(is_feasible: bool, taken: Iterable[str], endings: Sequence[str]) -> str:
    """Name the answer, which takes one of the `endings` in each model year."""
    stem, folded = OPTIMUM if is_feasible else CLOSEST, set(map(str.casefold, taken))
    names = (stem if number == 1 else f"{stem} {number}" for number in count(1))
    return next(name for name in names if folded.isdisjoint(name + x for x in endings))


def without_earlier_answers(study: Study) -> list[int]:
    """List the scenarios but the answers that a new one replaces: those on which nothing rests."""
    in_use = {name for x in study.scenarios for name in (x.based_on, x.compare_with)}
    in_use |= set(study.investment.scenarios if study.investment else ())
    in_use.add(study.scenarios[varied_position(study)].name)  # it may beat the new answer
    replaced = (OPTIMUM, CLOSEST) if study.optimize and study.optimize.variables else ()
    names = enumerate(x.name for x in study.scenarios)
    return [at for at, name in names if name.casefold() not in replaced or name in in_use]


def appraised_answers(study: Study) -> list[int]:
    """List the earlier answers for other projects whose costs the investment holds."""
    appraised = study.investment.scenarios if study.investment else ()
    return [
        at
        for at, x in enumerate(study.scenarios)
        if x.name in appraised and x.name in (OPTIMUM, CLOSEST) and at != varied_position(study)
    ]


def kept_positions(study: Study, others: Iterable[int] = ()) -> list[int]:
    """List the first scenario, `others`, and all that they or the answer are compared with."""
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


def with_planned_tolls(study: Study, prepared: Sequence[PreparedScenario]) -> list[int]:
    """List the scenarios without whose new roads a toll system would name absent links."""

    def tolled_roads(position: int) -> set[tuple[str, str]]:
        layout = prepared[position].case.layout
        named = {
            spec.name: set(map(id_text, spec.links.ids or ()))
            for spec in study.toll_systems
            if spec.links is not None
        }
        return {
            (system.name, link_id if link_id in named.get(system.name, ()) else "")
            for system in layout.systems
            for link_id in layout.link_ids(system)
        }

    if not (study.toll_systems and any(x.network_steps for x in study.scenarios)):
        return []
    present = set().union(*map(tolled_roads, [*kept_positions(study), varied_position(study)]))
    positions = []
    for position in range(len(prepared)):
        if not (roads := tolled_roads(position)) <= present:
            positions.append(position)
            present |= roads
    return positions


def with_scenarios(study: Study, resolved: Iterable[Scenario]) -> Study:
    """Give the study these scenarios, and drop its investment if that has lost any of its own."""
    scenarios = tuple(scenario.as_written(bool(study.toll_systems)) for scenario in resolved)
    optimize = study.optimize
    if optimize and optimize.scenario not in (None, *(scenario.name for scenario in scenarios)):
        optimize = replace(optimize, scenario=scenarios[-1].name)
    investment = study.investment and replace(study.investment, risk=None)  # a search tests none
    study = replace(study, scenarios=scenarios, optimize=optimize, investment=investment)
    has_lost_scenarios = any(investment_faults(study, Place("", Path())))
    return replace(study, investment=None) if has_lost_scenarios else study
