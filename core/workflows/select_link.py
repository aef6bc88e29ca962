"""Select-link analysis: the OD pairs that pass some links, and their flows elsewhere."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
from shapely.geometry import LineString

from ..appraisal.indicators import SolvedScenario
from ..base.arrays import Floats, Ints, Objects
from ..base.errors import Findings, InputError
from ..base.i18n import tr
from ..base.progress import Monitor
from ..io.cells import id_text, typed_ids
from ..io.shapely_bulk import geometry_array
from ..models.case import Case
from ..models.model import Ability
from ..models.registry import model_of
from ..network.link_match import LinkFinder
from ..study.study import Study
from .prepare import prepare, require
from .run import solve_scenarios
from .session import Session

_NAME_KEYS = ("link_id", "from_node", "to_node")


@dataclass(frozen=True, eq=False)
class LinkUse:
    """A vehicle counts once for each selected link that it passes, wholly or in part.

    Attributes:
        links: its flows, by scenario, directed link and slot; `selected` marks the chosen links.
        od_pairs: its flows, by scenario, OD pair and slot, on straight lines.
        warnings: what the planner should know before using the figures.
        converged: whether every scenario reached its gap.
    """

    links: gpd.GeoDataFrame
    od_pairs: gpd.GeoDataFrame
    warnings: list[str]
    converged: bool
    study: Study  # not public


def select_links(
    study: Study,
    monitor: Monitor,
    session: Session | None = None,
    links: Sequence[Mapping[str, Any]] = (),
) -> LinkUse:
    """Each of `links` has a `link_id`, or a `from_node` and a `to_node`, or all three."""
    require(study, Ability.SELECT_LINK)
    findings = Findings(monitor.tick)
    scenarios = prepare(study, findings, monitor, session)
    case, model = scenarios[0].case, model_of(study.model)
    groups, session = _link_groups(case, links), session or Session()
    link_flow: Any = 0.0
    od_flow: Any = 0.0
    for group, is_cut_line in groups:
        solved = solve_scenarios(
            scenarios, monitor, session, selected_links=group, counts_once=is_cut_line
        )
        selections = list(filter(None, (x.solution.selection for x in solved)))
        link_flow += np.array([selection.link_flow for selection in selections])
        od_flow += np.array([selection.od_flow for selection in selections])
    selected = np.concatenate([group for group, _ in groups])
    monitor.stage(tr("Making the tables"), 0.92)
    if model.can(Ability.EQUILIBRIUM) and not model.can(Ability.ROUTE_SET):
        findings.warn(
            tr(
                "In this model, OD pairs can trade routes of equal cost, so this is one of several "
                "answers with the same link flows. Under logit there is only one."
            )
        )
    for scenario in solved:
        if not scenario.solution.converged:
            message = tr('Scenario "{name}" did not converge. Do not rely on its figures.')
            findings.warn(message.format(name=scenario.name))
    return LinkUse(
        _link_table(case, solved, link_flow, selected),
        _od_table(case, solved, od_flow),
        findings.warnings,
        all(x.solution.converged for x in solved),
        study,
    )


def _link_groups(case: Case, links: Sequence[Mapping[str, Any]]) -> list[tuple[Ints, bool]]:
    """The pieces of each line that other roads cut, marked True; then all the other links."""
    if not links:
        raise InputError(tr("No link is selected. Give its id, or its two nodes."))
    finder, positions = LinkFinder(case.roads), []
    cut_lines: dict[str, Ints] = {}
    for link in links:
        link_id, from_node, to_node = (id_text(link.get(key)) for key in _NAME_KEYS)
        matches = finder.named(link_id, from_node, to_node)
        if matches is None or not len(matches):
            message = (
                tr("{network} has several roads with {name}. Give the link's two nodes.")
                if matches is None
                else tr("{network} has no link with {name}. Use the ids that the results show.")
            )
            name = ", ".join(f"{key} {value}" for key, value in link.items())
            raise InputError(message.format(network=case.network.name, name=name))
        positions.append(matches)
        pieces = np.flatnonzero(case.roads.link_id.astype(str) == link_id)
        if not from_node and len(pieces) > len(matches):
            cut_lines[link_id] = pieces
    others = np.setdiff1d(np.concatenate(positions), [*chain(*cut_lines.values())])
    groups = [(pieces, True) for pieces in cut_lines.values()] + [(others, False)]
    return [(group, is_cut_line) for group, is_cut_line in groups if len(group)]


def _link_table(case: Case, solved: list[SolvedScenario], flow: Floats, selected: Ints) -> Any:
    network, node_id = case.roads, typed_ids(case.roads.node_id)
    is_selected = np.isin(np.arange(len(network.tail)), selected)
    names = {
        "link_id": typed_ids(network.link_id),
        "from_node": node_id[network.tail],
        "to_node": node_id[network.head],
        "road_type": network.road_type,
        "selected": is_selected,
    }
    table, link = _rows(case, solved, names, flow[:, : len(is_selected)], is_selected[:, None])
    return gpd.GeoDataFrame(table, geometry=case.link_shapes.take(link))


def _od_table(case: Case, solved: list[SolvedScenario], flow: Floats) -> Any:
    trips, zone_id = case.trips, typed_ids(case.trips.zone_id)
    names = {"origin": zone_id[trips.origin], "destination": zone_id[trips.destination]}
    table, od = _rows(case, solved, names, flow, False)
    used, position = np.unique(od, return_inverse=True)
    nodes = np.column_stack([trips.origin_node, trips.destination_node])[used]
    lines = [
        LineString(xy) if np.isfinite(xy).all() else None for xy in case.network.node_xy[nodes]
    ]
    shapes = geometry_array(lines, case.network.crs)
    return gpd.GeoDataFrame(table, geometry=shapes.take(position))


def _rows(
    case: Case,
    solved: list[SolvedScenario],
    names: dict[str, Objects],
    flow: Floats,
    is_always_listed: Any,
) -> tuple[pd.DataFrame, Ints]:
    """The rows of `flow[scenario, item, class, slot]` that have any, the largest first."""
    vehicles = flow.sum(axis=2)
    scenario, item, slot = np.nonzero((vehicles > 0) | is_always_listed)
    order = np.lexsort([-vehicles[scenario, item, slot], slot, scenario])
    scenario, item, slot = scenario[order], item[order], slot[order]
    by_class = flow[scenario, item, :, slot]
    columns = {
        "scenario": np.array([x.name for x in solved], object)[scenario],
        **{name: values[item] for name, values in names.items()},
        "slot": np.array(case.slot_names, object)[slot],
        "vehicles": by_class.sum(axis=1),
        "flow_pcu": by_class @ case.pce,
        **{f"flow_{name}": by_class[:, at] for at, name in enumerate(case.class_names)},
        "converged": np.array([x.solution.converged for x in solved])[scenario],
    }
    return pd.DataFrame(columns), item
