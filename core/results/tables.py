"""Solutions to result: arrays become the tables that people read."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import pandas as pd

from ..appraisal.comparison import Comparison, comparisons
from ..appraisal.indicators import indicator_tables, scenario_indicators
from ..appraisal.slot_shift import SlotTrips
from ..appraisal.solved import SolvedScenario
from ..appraisal.validation import Observations, can_validate
from ..appraisal.zones import zone_tables
from ..base.errors import Findings, InputError, pair_listing
from ..base.findings import Finding
from ..base.i18n import tr
from ..base.progress import Monitor
from ..io.cells import typed_ids
from ..models.model import Ability
from ..models.registry import model_of
from ..study.json_form import to_json
from ..study.study import Study
from .link_tables import link_table, ramp_pair_table, stacked
from .result import Result


def tabulate(study: Study, solved: Sequence[SolvedScenario], monitor: Monitor) -> Result:
    model, first, findings = model_of(study.model), solved[0], Findings(monitor.tick)
    compared, unassigned = comparisons(solved), list(_unassigned_tables(solved))
    findings.add(_warnings(compared, unassigned))
    tables, slot_trips = model.tables(first.case, {x.name: x.solution for x in solved}), None
    if model.can(Ability.APPRAISAL):
        tables |= indicator_tables(compared)
        tables["zone_effects"] = stacked(zone_tables(compared, study.zones))
        monitor.tick()
        slot_trips = SlotTrips.of(compared) if len(solved) > 1 and len(study.slots) > 1 else None
    tables |= _validation(study, first, findings)
    tables["toll_systems"] = _toll_system_table(solved)
    return Result(
        scenarios=monitor.map(_totals, compared),
        links=link_table(solved, monitor),
        ramp_pairs=ramp_pair_table(solved, monitor),
        unassigned=stacked(unassigned),
        findings=findings.warned,
        study=study,
        tables=tables,
        slot_trips=slot_trips,
        readings=findings.readings(),
    )


def _warnings(
    compared: Sequence[Comparison], unassigned: Sequence[pd.DataFrame]
) -> Iterator[Finding]:
    by_baseline: dict[str, list[SolvedScenario]] = {}
    for comparison in compared:
        baseline = comparison.baseline if comparison.is_comparable else comparison.solved
        by_baseline.setdefault(baseline.name, [baseline]).append(comparison.solved)
    for group in by_baseline.values():
        case = group[0].case
        yield from model_of(case.settings).warnings(case, {x.name: x.solution for x in group})
    for position, table in enumerate(unassigned):
        if len(table):
            text = _unassigned_warning(table)
            if position:
                named = tr('Scenario "{name}": {warning}')
                text = named.format(name=table["scenario"].iloc[0], warning=text)
            yield Finding("unreachable", text)
    for comparison in compared:
        yield from comparison.warnings()


def _validation(
    study: Study, baseline: SolvedScenario, findings: Findings
) -> dict[str, pd.DataFrame]:
    """Validate the baseline. A fault in the observations only warns: a run does not need them."""
    if study.observed is None or not can_validate(study.observed):
        return {}
    try:
        observations = Observations.read(study.observed, baseline.case, findings)
    except InputError as error:
        for fault in error.problems:
            message = tr("The baseline was not validated. {fault}")
            findings.warn("not-validated", message.format(fault=fault))
        return {}
    return observations.tables(baseline.solution, study.model.type, findings)


def _totals(comparison: Comparison) -> dict[str, Any]:
    solved = comparison.solved
    case, solution = solved.case, solved.solution
    sums = comparison.sums if case.is_elastic.any() else None
    return {
        "name": solved.name,
        "tariff": to_json(solved.scenario.first_tariff),
        "tariffs": to_json(solved.scenario.tariffs),
        "converged": solution.converged,
        "model": case.settings.type,
        "is_equilibrium": solution.converged and model_of(case.settings).can(Ability.EQUILIBRIUM),
        "gap": solution.gap,
        "iterations": solution.iterations,
        "route_set_gap": solution.route_set_gap,
        "total_time_min": solution.total_time_min,
        "revenue": solution.revenue,
        "expressway_entries": float(solution.pair_flow.sum()),
        "reentries": solution.reentries,
        "surplus_change_min": comparison.surplus_change_min,
        "trips_assigned": float(solution.trips_by_slot.sum()),
        "trips_intrazonal": case.trips.intrazonal,
        "trips_unassigned": float(case.trips.vehicles[~solution.is_assigned].sum()),
        "trips_by_slot": solution.trips_by_slot.tolist(),
        **scenario_indicators(comparison),
        **solution.totals(case),
        "net_revenue": solution.net_revenue,
        "tax": solution.tax,
        "compared_with": comparison.baseline.name,
        "trips_priced_off": sums.priced_off if sums else 0.0,
        "trips_induced": sums.induced if sums else 0.0,
        **({} if solved.scenario.year is None else {"year": solved.scenario.year}),
        "sketch_trips": case.trips.is_sketch,
        "has_link_tolls": bool(case.roads.toll.any()),
        "revenue_by_system": {name: x.revenue for name, x in solution.system_revenue.items()},
        "welfare_change": comparison.welfare_change,
    }


def _toll_system_table(scenarios: Sequence[SolvedScenario]) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "scenario": solved.name,
            "system": system,
            **revenue._asdict(),
            "net_revenue": revenue.net_revenue,
            "converged": solved.solution.converged,
        }
        for solved in scenarios
        for system, revenue in solved.solution.system_revenue.items()
    )


def _unassigned_tables(scenarios: Sequence[SolvedScenario]) -> Iterator[pd.DataFrame]:
    """Yield the unassigned trips of each case's first scenario: no toll takes a route away."""
    first_of_case: dict[int, SolvedScenario] = {}
    for solved in scenarios:
        first_of_case.setdefault(id(solved.case), solved)
    for solved in first_of_case.values():
        table = _unassigned_table(solved)
        yield table.assign(scenario=solved.name) if len(first_of_case) > 1 else table


def _unassigned_table(solved: SolvedScenario) -> pd.DataFrame:
    trips, zone_id = solved.case.trips, typed_ids(solved.case.trips.zone_id)
    od, class_index = np.nonzero(~solved.solution.is_assigned & (trips.vehicles > 0))
    return pd.DataFrame(
        {
            "origin": zone_id[trips.origin[od]],
            "destination": zone_id[trips.destination[od]],
            "class": np.array(solved.case.class_names, object)[class_index],
            "trips": trips.vehicles[od, class_index],
        }
    )


def _unassigned_warning(unassigned: pd.DataFrame) -> str:
    pairs = unassigned[["origin", "destination"]].drop_duplicates().to_numpy().tolist()
    return tr(
        "{trips:,.1f} trips have no route and are not assigned ({pairs}). The table of "
        "unassigned trips lists them. Look for gaps, one-way and closed links."
    ).format(trips=unassigned["trips"].sum(), pairs=pair_listing(pairs))
