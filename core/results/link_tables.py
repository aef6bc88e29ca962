"""The tables of links and of ramp pairs: a row for each scenario, item and period."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from ..appraisal.solved import SolvedScenario
from ..base.arrays import Floats, Objects, widened
from ..base.progress import Monitor
from ..io.cells import typed_ids
from ..models.case import Case
from ..models.registry import model_of
from ..network.network import Network, lines_as_shapes

NEW, CLOSED = "new", "closed"
_ID_COLUMNS = (
    "link_id",
    "from_node",
    "to_node",
    "entry",
    "exit",
    "origin",
    "destination",
    "zone_id",
)


def link_table(scenarios: Sequence[SolvedScenario], monitor: Monitor) -> gpd.GeoDataFrame:
    # Queues may outlast the period of departures, and for longer in one scenario than another.
    flows = (flow for x in scenarios for flow in (x.solution.link_flow, x.solution.pair_flow))
    count = max(flow.shape[2] for flow in flows)
    extra = [solved.solution.link_columns(solved.case) for solved in scenarios]
    extra_names = dict.fromkeys(name for columns in extra for name in columns)
    changes_roads = any(x.scenario.network_steps for x in scenarios)

    def rows(solved: SolvedScenario, columns: Mapping[str, Floats]) -> Iterator[gpd.GeoDataFrame]:
        monitor.tick()
        case, solution = solved.case, solved.solution
        flow_pcu = case.flow_pcu(solution.link_flow)
        measures = {
            "flow_pcu": flow_pcu,
            "vc": flow_pcu / solution.capacity_pcu,
            "time_min": widened(solution.time_min, count, case.network.free_time_min[:, None]),
            **_by_class("flow", solution.link_flow, case),
            **{name: columns.get(name, 0 * flow_pcu) for name in extra_names},
            **{name: kg.sum(axis=1) for name, kg in solved.emissions_kg.items()},
        }
        status = np.where(case.is_new_road, NEW, "").astype(object)
        yield of_roads(solved, case.roads, measures, status, case.link_shapes)
        if closed_count := len((closed := case.closed_roads).tail):
            nothing = dict.fromkeys(measures, np.zeros((closed_count, count)))
            nothing["time_min"] = np.full((closed_count, count), np.nan)
            status, shapes = (
                np.full(closed_count, CLOSED, object),
                lines_as_shapes(closed.lines, closed),
            )
            yield of_roads(solved, closed, nothing, status, shapes)

    def of_roads(
        solved: SolvedScenario,
        roads: Network,
        measures: Mapping[str, Floats],
        status: Objects,
        shapes: Any,
    ) -> gpd.GeoDataFrame:
        facts = {
            "road_type": roads.road_type,
            "length_km": roads.length_km,
            "free_time_min": roads.free_time_min,
            "capacity_pcu_h": roads.capacity_pcu_h,
        }
        keys: dict[str, Any] = {"link_key": roads.link_key}
        if changes_roads:
            keys |= {"uncut_key": roads.uncut_key, "status": status}
        return _rows(solved, link_names(roads), measures, facts, keys, shapes, count)

    return stacked(table for scenario in zip(scenarios, extra) for table in rows(*scenario))


def ramp_pair_table(scenarios: Sequence[SolvedScenario], monitor: Monitor) -> gpd.GeoDataFrame:
    def rows(solved: SolvedScenario) -> gpd.GeoDataFrame:
        monitor.tick()
        case, layout, solution = solved.case, solved.case.layout, solved.solution
        flow, toll = (
            layout.by_named_pair(solution.pair_flow),
            layout.named_tolls(solution.pair_toll),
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

    return stacked(map(rows, scenarios))


def link_names(roads: Network) -> dict[str, Objects]:
    node_id = typed_ids(roads.node_id)
    ends = {"from_node": node_id[roads.tail], "to_node": node_id[roads.head]}
    return {"link_id": typed_ids(roads.link_id), **ends}


def stacked(tables: Iterable[pd.DataFrame]) -> pd.DataFrame:
    """Stack the tables. Ids become text in all of them if they are text in any."""
    parts = list(tables)
    for name in (name for name in _ID_COLUMNS if name in parts[0]):
        if len({part[name].dtype.kind for part in parts}) > 1:
            parts = [part.assign(**{name: part[name].astype(str).astype(object)}) for part in parts]
    return pd.concat(parts, ignore_index=True)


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
    """Make a row for each item and period. `measures` are `[item, period]`, the rest `[item]`."""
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
