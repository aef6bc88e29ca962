"""Solutions to result: arrays become the tables that people read."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from ..appraisal.indicators import SolvedScenario, indicator_tables, scenario_indicators
from ..appraisal.slot_shift import SlotTrips
from ..appraisal.validation import Observations, can_validate
from ..appraisal.zones import zone_table
from ..base.arrays import Floats, Objects, widened
from ..base.errors import Findings, InputError, pair_listing
from ..base.i18n import tr
from ..base.progress import Monitor
from ..io.cells import typed_ids
from ..models.case import Case
from ..models.model import Ability
from ..models.registry import model_of
from ..study.json_form import to_json
from ..study.study import Study
from .result import Result


def tabulate(study: Study, solved: Sequence[SolvedScenario], monitor: Monitor) -> Result:
    """The first of `solved` is the baseline."""
    model, baseline, findings = model_of(study.model), solved[0], Findings(monitor.tick)
    solutions = {scenario.name: scenario.solution for scenario in solved}
    for warning in model.warnings(baseline.case, solutions):
        findings.warn(warning)
    if len(unassigned := _unassigned_table(baseline)):
        findings.warn(_unassigned_warning(unassigned))
    tables, slot_trips = model.tables(baseline.case, solutions), None
    if model.can(Ability.APPRAISAL):
        tables |= {**indicator_tables(solved), "zone_effects": zone_table(solved, study.zones)}
        monitor.tick()
        tables |= _validation(study, baseline, findings)
        slot_trips = SlotTrips.of(solved) if len(solved) > 1 and len(study.slots) > 1 else None
    elif study.observed is not None:
        message = tr("The {model} model is not validated against the study's observations.")
        findings.warn(message.format(model=study.model.type))
    tables["toll_systems"] = _toll_system_table(solved)
    return Result(
        scenarios=monitor.map(lambda scenario: _totals(scenario, baseline), solved),
        links=_link_table(solved, monitor),
        ramp_pairs=_ramp_pair_table(solved, monitor),
        unassigned=unassigned,
        warnings=findings.warnings,
        study=study,
        tables=tables,
        slot_trips=slot_trips,
        readings=findings.readings(),
    )


def _validation(
    study: Study, baseline: SolvedScenario, findings: Findings
) -> dict[str, pd.DataFrame]:
    """A fault in the observations must not cost the user a run that does not depend on them."""
    if study.observed is None or not can_validate(study.observed):
        return {}
    try:
        observations = Observations.read(study.observed, baseline.case, findings)
    except InputError as error:
        for fault in error.problems:
            findings.warn(tr("The baseline was not validated. {fault}").format(fault=fault))
        return {}
    return observations.tables(baseline.solution, study.model.type, findings)


def _totals(solved: SolvedScenario, baseline: SolvedScenario) -> dict[str, Any]:
    case, solution = solved.case, solved.solution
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
        "surplus_change_min": baseline.solution.total_cost_min - solution.total_cost_min,
        "trips_assigned": float(solution.trips_by_slot.sum()),
        "trips_intrazonal": case.trips.intrazonal,
        "trips_unassigned": float(case.trips.vehicles[~solution.is_assigned].sum()),
        "trips_by_slot": solution.trips_by_slot.tolist(),
        **scenario_indicators(solved, baseline),
        **solution.totals(case),
        "net_revenue": solution.revenue - solution.tax,
        "tax": solution.tax,
        "has_link_tolls": bool(case.roads.toll.any()),
        "revenue_by_system": {name: x.revenue for name, x in solution.takings.items()},
    }


def _link_table(scenarios: Sequence[SolvedScenario], monitor: Monitor) -> gpd.GeoDataFrame:
    # Queues may outlast the period of departures, and for longer in one scenario than another.
    flows = (flow for x in scenarios for flow in (x.solution.link_flow, x.solution.pair_flow))
    count = max(flow.shape[2] for flow in flows)
    extra = [solved.solution.link_columns(solved.case) for solved in scenarios]
    extra_names = dict.fromkeys(name for columns in extra for name in columns)

    def rows(solved: SolvedScenario, columns: Mapping[str, Floats]) -> gpd.GeoDataFrame:
        monitor.tick()
        case, solution, network = solved.case, solved.solution, solved.case.roads
        node_id, flow_pcu = typed_ids(network.node_id), case.flow_pcu(solution.link_flow)
        names = {
            "link_id": typed_ids(network.link_id),
            "from_node": node_id[network.tail],
            "to_node": node_id[network.head],
        }
        measures = {
            "flow_pcu": flow_pcu,
            "vc": flow_pcu / solution.capacity_pcu,
            "time_min": widened(solution.time_min, count, case.network.free_time_min[:, None]),
            **_by_class("flow", solution.link_flow, case),
            **{name: columns.get(name, 0 * flow_pcu) for name in extra_names},
            **{name: kg.sum(axis=1) for name, kg in solved.emissions_kg.items()},
        }
        facts = {
            "road_type": network.road_type,
            "length_km": network.length_km,
            "free_time_min": network.free_time_min,
            "capacity_pcu_h": network.capacity_pcu_h,
        }
        keys = {"link_key": network.link_key}
        return _rows(solved, names, measures, facts, keys, case.link_shapes, count)

    return pd.concat(map(rows, scenarios, extra), ignore_index=True)


def _ramp_pair_table(scenarios: Sequence[SolvedScenario], monitor: Monitor) -> gpd.GeoDataFrame:
    def rows(solved: SolvedScenario) -> gpd.GeoDataFrame:
        monitor.tick()
        case, layout = solved.case, solved.case.layout
        flow, toll = (
            layout.by_named_pair(solved.solution.pair_flow),
            layout.named_tolls(solved.solution.pair_toll),
        )
        pairs, node_id = layout.named_pairs, typed_ids(case.roads.node_id)
        names = {"entry": node_id[pairs.entry_node], "exit": node_id[pairs.exit_node]}
        measures = {
            "flow_pcu": case.flow_pcu(flow),
            "revenue": (flow * toll).sum(axis=1),
            **_by_class("toll", toll, case),
            **_by_class("flow", flow, case),
        }
        facts, keys = {"distance_km": pairs.distance_km}, layout.pair_keys()
        return _rows(solved, names, measures, facts, keys, case.pair_shapes, flow.shape[2])

    return pd.concat(map(rows, scenarios), ignore_index=True)


def _toll_system_table(scenarios: Sequence[SolvedScenario]) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "scenario": solved.name,
            "system": system,
            **takings._asdict(),
            "net_revenue": takings.revenue - takings.tax,
            "converged": solved.solution.converged,
        }
        for solved in scenarios
        for system, takings in solved.solution.takings.items()
    )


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


def _by_class(prefix: str, values: Floats, case: Case) -> dict[str, Floats]:
    return {f"{prefix}_{name}": values[:, i] for i, name in enumerate(case.class_names)}


def _rows(
    solved: SolvedScenario,
    names: Mapping[str, Objects],
    measures: Mapping[str, Floats],
    facts: Mapping[str, Objects],
    keys: Mapping[str, Objects],
    shapes: Any,
    period_count: int,
) -> gpd.GeoDataFrame:
    """A row for each item and period. `measures` are `[item, period]`, and the rest `[item]`."""
    periods = model_of(solved.case.settings).periods(solved.case, period_count)
    item, period = np.indices((len(shapes), period_count)).reshape(2, -1)
    by_period = {"slot": periods.names, **periods.columns}
    columns = {
        "scenario": np.full(len(item), solved.name, object),
        **{name: values[item] for name, values in names.items()},
        **{name: np.array(values, object)[period] for name, values in by_period.items()},
        **{
            name: widened(values[: len(shapes)], period_count).ravel()
            for name, values in measures.items()
        },
        **{name: values[item] for name, values in facts.items()},
        "converged": np.full(len(item), solved.solution.converged),
        **{name: values[item] for name, values in keys.items()},
    }
    return gpd.GeoDataFrame(columns, geometry=shapes.take(item))
