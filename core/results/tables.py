"""Equilibrium to result: arrays become the tables that people read."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from ..appraisal.indicators import ScenarioIndicators, indicator_tables, scenario_indicators
from ..appraisal.slot_shift import SlotTrips
from ..appraisal.validation import Observations, can_validate
from ..appraisal.zones import zone_table
from ..base.arrays import Floats, Objects
from ..base.errors import Findings, InputError, pair_listing
from ..base.i18n import tr
from ..base.progress import Monitor
from ..io.cells import typed_ids
from ..models.case import Case
from ..models.solution import Solution
from ..study.json_form import to_json
from ..study.study import Scenario
from ..tolling.charges import Charges
from .result import Result


@dataclass(frozen=True)
class Solved:
    scenario: Scenario
    tolls: Charges
    equilibrium: Solution
    converged: bool

    def traffic(self, case: Case) -> ScenarioIndicators:
        return ScenarioIndicators(
            case, self.scenario.name, self.tolls, self.equilibrium, self.converged
        )


def tabulate(case: Case, solved: Sequence[Solved], monitor: Monitor) -> Result:
    traffic, findings = [one.traffic(case) for one in solved], Findings(monitor.tick)
    links = link_table(case, solved)
    for name in traffic[0].emissions_kg:
        kg = np.ravel([own.emissions_kg[name].sum(axis=1) for own in traffic])
        links.insert(links.columns.get_loc("road_type"), name, kg)
    monitor.tick()
    tables = {**indicator_tables(traffic), "zone_effects": zone_table(traffic)}
    monitor.tick()
    tables |= _validation(traffic[0], findings)
    may_shift = len(solved) > 1 and len(case.study.slots) > 1
    return Result(
        scenarios=[totals(case, one, solved[0]) for one in solved],
        links=links,
        ramp_pairs=ramp_pair_table(case, solved),
        unassigned=unassigned_table(case, solved[0].equilibrium),
        warnings=findings.warnings,
        study=case.study,
        tables=tables,
        slot_trips=SlotTrips.of(traffic) if may_shift else None,
    )


def _validation(baseline: ScenarioIndicators, findings: Findings) -> dict[str, pd.DataFrame]:
    """A fault in the observations must not cost the user a run that does not depend on them."""
    study = baseline.case.study
    if study.observed is None or not can_validate(study.observed):
        return {}
    try:
        observations = Observations.read(study.observed, baseline.case, findings)
    except InputError as error:
        for fault in error.problems:
            findings.warn(tr("The baseline was not validated. {fault}").format(fault=fault))
        return {}
    return observations.tables(baseline.found, study.model.type, baseline.converged, findings)


def totals(case: Case, solved: Solved, baseline: Solved) -> dict[str, Any]:
    found, tolls, vehicles = solved.equilibrium, solved.tolls, case.trips.vehicles
    return {
        "name": solved.scenario.name,
        "tariff": to_json(solved.scenario.tariff),
        "converged": solved.converged,
        "model": case.study.model.type,
        "is_equilibrium": solved.converged and case.study.model.type != "incremental",
        "gap": found.gap,
        "iterations": found.iterations,
        "route_set_gap": found.route_set_gap,
        "total_time_min": case.total_time_min(found.link_flow),
        "revenue": tolls.revenue(case, found),
        "expressway_entries": float(found.pair_flow.sum()),
        "reentries": found.reentries,
        "surplus_change_min": baseline.equilibrium.total_cost_min - found.total_cost_min,
        "trips_assigned": float(found.trips_by_slot.sum()),
        "trips_intrazonal": case.trips.intrazonal,
        "trips_unassigned": float(vehicles[~found.is_assigned].sum()),
        "trips_by_slot": found.trips_by_slot.tolist(),
        **scenario_indicators(solved.traffic(case), baseline.traffic(case)),
    }


def link_table(case: Case, scenarios: Sequence[Solved]) -> gpd.GeoDataFrame:
    network, node_id = case.network, typed_ids(case.network.node_id)

    def measures(solved: Solved) -> dict[str, Floats]:
        flow = solved.equilibrium.link_flow
        flow_pcu = case.flow_pcu(flow)
        return {
            "flow_pcu": flow_pcu,
            "vc": flow_pcu / case.delay.capacity_pcu,
            "time_min": case.delay.time_min(flow_pcu),
            **_by_class("flow", flow, case),
            "marginal_toll_min": flow_pcu * case.delay.slope(flow_pcu),
        }

    names = {
        "link_id": typed_ids(network.link_id),
        "from_node": node_id[network.tail],
        "to_node": node_id[network.head],
    }
    facts = {
        "road_type": network.road_type,
        "length_km": network.length_km,
        "free_time_min": network.free_time_min,
        "capacity_pcu_h": network.capacity_pcu_h,
    }
    return _long_table(
        case, scenarios, names, list(map(measures, scenarios)), facts, case.link_shapes
    )


def ramp_pair_table(case: Case, scenarios: Sequence[Solved]) -> gpd.GeoDataFrame:
    pairs, node_id = case.pairs, typed_ids(case.network.node_id)

    def measures(solved: Solved) -> dict[str, Floats]:
        flow, toll = solved.equilibrium.pair_flow, solved.tolls.pair
        return {
            "flow_pcu": case.flow_pcu(flow),
            "revenue": (flow * toll).sum(axis=1),
            **_by_class("toll", toll, case),
            **_by_class("flow", flow, case),
        }

    names = {"entry": node_id[pairs.entry_node], "exit": node_id[pairs.exit_node]}
    facts = {"distance_km": pairs.distance_km}
    return _long_table(
        case, scenarios, names, list(map(measures, scenarios)), facts, case.pair_shapes
    )


def unassigned_table(case: Case, equilibrium: Solution) -> pd.DataFrame:
    trips, zone_id = case.trips, typed_ids(case.trips.zone_id)
    od, class_index = np.nonzero(~equilibrium.is_assigned & (trips.vehicles > 0))
    return pd.DataFrame(
        {
            "origin": zone_id[trips.origin[od]],
            "destination": zone_id[trips.destination[od]],
            "class": np.array(case.study.class_names, object)[class_index],
            "trips": trips.vehicles[od, class_index],
        }
    )


def unassigned_warning(unassigned: pd.DataFrame) -> str:
    pairs = pair_listing(
        unassigned[["origin", "destination"]].drop_duplicates().to_numpy().tolist()
    )
    return tr(
        "{trips:,.1f} trips have no route and are not assigned ({pairs}). The table of "
        "unassigned trips lists them. Look for gaps, one-way and closed links."
    ).format(trips=unassigned["trips"].sum(), pairs=pairs)


def _by_class(prefix: str, values: Floats, case: Case) -> dict[str, Floats]:
    return {f"{prefix}_{name}": values[:, i] for i, name in enumerate(case.study.class_names)}


def _long_table(
    case: Case,
    scenarios: Sequence[Solved],
    names: dict[str, Objects],
    measures: Sequence[dict[str, Floats]],
    facts: dict[str, Objects],
    shapes: Any,
) -> gpd.GeoDataFrame:
    """A row for each scenario, item and slot; `measures` are `[item, slot]` for each scenario."""
    slots = np.array(case.study.slot_names, object)
    scenario, item, slot = np.indices((len(scenarios), len(shapes), len(slots))).reshape(3, -1)
    columns = {
        "scenario": np.array([solved.scenario.name for solved in scenarios], object)[scenario],
        **{name: values[item] for name, values in names.items()},
        "slot": slots[slot],
        **{name: np.ravel([own[name] for own in measures]) for name in measures[0]},
        **{name: values[item] for name, values in facts.items()},
        "converged": np.array([solved.converged for solved in scenarios])[scenario],
    }
    return gpd.GeoDataFrame(columns, geometry=shapes.take(item))
