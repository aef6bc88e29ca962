"""Select-link analysis: the OD pairs that pass some links, and their flows elsewhere."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from ..appraisal.solved import SolvedScenario
from ..base.arrays import Floats, Ints, Objects
from ..base.errors import Findings, InputError
from ..base.findings import Finding, WithFindings
from ..base.i18n import tr
from ..base.progress import Monitor
from ..io.cells import id_text, typed_ids
from ..io.formats.csv_output import write_csv
from ..io.formats.geopackage import write_geopackage
from ..io.inputs import protected_files
from ..io.saving.job_folder import JobFolder
from ..models.case import Case
from ..models.model import Ability, SolveOptions
from ..models.registry import model_of
from ..network.link_match import LinkFinder
from ..network.network import Network, lines_as_shapes
from ..results.link_tables import link_names, stacked
from ..solving.prepare import prepare, require
from ..solving.scenarios import solve_scenarios
from ..solving.session import Session
from ..study.study import Study
from .job import Answer, Job, Rows, rows_of

LAYERS, SELECTED_LINKS, SELECTED_ODS = "selection.gpkg", "selected_links", "selected_ods"
FILES = (LAYERS, f"{SELECTED_LINKS}.csv", f"{SELECTED_ODS}.csv")
_LARGEST_GROUPS = 8
_NAME_KEYS = ("link_id", "from_node", "to_node")


@dataclass(frozen=True, eq=False)
class LinkUse(WithFindings):
    """The traffic that passes some links. A vehicle counts once for each that it passes.

    Attributes:
        links: its flows, by scenario, directed link and slot; `selected` marks the chosen links.
        od_pairs: its flows, by scenario, OD pair and slot, on straight lines.
        findings: what the planner should know before using the figures, the most harmful first.
        warnings: their texts.
        converged: whether every scenario reached its gap.
    """

    links: gpd.GeoDataFrame
    od_pairs: gpd.GeoDataFrame
    findings: list[Finding]
    converged: bool
    study: Study  # not public

    def save(self, folder: Path, monitor: Monitor) -> list[str]:
        """Write the tables, and return notes on the files kept. Not public."""
        monitor.stage(tr("Writing the tables"), 0.95)
        tables, notes = {SELECTED_LINKS: self.links, SELECTED_ODS: self.od_pairs}, list[str]()
        with _job_folder(folder, self.study).staged(notes) as stage:
            for name, table in tables.items():
                write_csv(table, stage / f"{name}.csv", monitor)
            write_geopackage(stage / LAYERS, tables, monitor)
        return notes


@dataclass(frozen=True)
class SelectionAnswer(Answer):
    totals: Rows  # the vehicles in each scenario and slot
    by: dict[str, Rows]  # the largest groups in each, by origin, destination, class and pair

    def groups(self, grouping: str, total: Mapping[str, Any]) -> Rows:
        """List the largest groups in the scenario and slot of one of the `totals`."""
        view = total["scenario"], total["slot"]
        return [row for row in self.by[grouping] if (row["scenario"], row["slot"]) == view]


@dataclass(frozen=True)
class SelectLinks(Job[SelectionAnswer]):
    folder: Path
    links: Sequence[Mapping[str, Any]]

    def run(self, study: Study, session: Session, monitor: Monitor) -> SelectionAnswer:
        _job_folder(self.folder, study).refuse_held(FILES)
        use = select_links(study, monitor, session, self.links)
        notes, view, pairs = use.save(self.folder, monitor), ["scenario", "slot"], use.od_pairs
        scenarios = [x.name for x in study.scenarios]  # also those that lack the links
        views = pd.MultiIndex.from_product([scenarios, use.links["slot"].unique()], names=view)
        totals = pairs.groupby(view)["vehicles"].sum().reindex(views, fill_value=0.0).reset_index()

        def summed(names: Any, column: str = "vehicles") -> pd.DataFrame:
            table = pd.DataFrame(pairs[view]).assign(name=names, vehicles=pairs[column])
            return table.groupby([*view, "name"], sort=False, as_index=False)["vehicles"].sum()

        origin, destination = pairs["origin"].astype(str), pairs["destination"].astype(str)
        sums = {
            "origin": summed(origin),
            "destination": summed(destination),
            "class": pd.concat([summed(name, f"flow_{name}") for name in study.class_names]),
            "pair": summed(origin + " → " + destination),
        }
        ranked = (x.sort_values("vehicles", ascending=False, kind="stable") for x in sums.values())
        by = (rows_of(x.groupby(view, sort=False).head(_LARGEST_GROUPS)) for x in ranked)
        return SelectionAnswer(
            use.findings, notes, use.converged, rows_of(totals), dict(zip(sums, by))
        )


def _job_folder(folder: Path, study: Study) -> JobFolder:
    return JobFolder(folder, "select", protected_files(study))


def named_links(ids: Iterable[Any], nodes: Iterable[Any]) -> list[dict[str, Any]]:
    """List links as `select_links` takes them: by id both ways, or by two nodes one way."""
    by_nodes = []
    for ends in nodes:
        if isinstance(ends, str) or not isinstance(ends, Collection) or len(ends) != 2:
            message = tr("nodes: give each link as two nodes, as in [(1, 2)], and not as {given}.")
            raise InputError(message.format(given=repr(ends)))
        by_nodes.append(dict(zip(("from_node", "to_node"), ends)))
    return [*({"link_id": link_id} for link_id in ids), *by_nodes]


def select_links(
    study: Study,
    monitor: Monitor,
    session: Session | None = None,
    links: Sequence[Mapping[str, Any]] = (),
) -> LinkUse:
    """Find who passes `links`. Each has a `link_id`, a `from_node` and a `to_node`, or all."""
    require(study, Ability.SELECT_LINK)
    findings = Findings(monitor.tick)
    scenarios = prepare(study, findings, monitor, session)
    model, session = model_of(study.model), session or Session()
    groups = _link_groups(list({id(x.case): x.case.roads for x in scenarios}.values()), links)
    link_flows: list[Any] = [0.0] * len(scenarios)
    od_flows = link_flows.copy()
    for group in groups:
        solved = solve_scenarios(
            scenarios,
            monitor,
            session,
            selected_links=group.links_in,
            options=SolveOptions(counts_once=group.is_one_line),
        )
        for index, selection in enumerate(filter(None, (x.solution.selection for x in solved))):
            link_flows[index] = link_flows[index] + selection.link_flow
            od_flows[index] = od_flows[index] + selection.od_flow
    monitor.stage(tr("Making the tables"), 0.92)
    if model.can(Ability.EQUILIBRIUM) and not model.can(Ability.ROUTE_SET):
        text = tr(
            "In this model, OD pairs can trade routes of equal cost, so this is one of several "
            "answers with the same link flows. Under logit there is only one."
        )
        findings.warn("model-limit", text)
    for scenario in solved:
        if not any(len(group.links_in(scenario.case)) for group in groups):
            message = tr('Scenario "{name}" has none of the selected links, so it shows no flow.')
            findings.warn("no-effect", message.format(name=scenario.name))
        if not scenario.solution.converged:
            message = tr('Scenario "{name}" did not converge. Do not rely on its figures.')
            findings.warn("not-converged", message.format(name=scenario.name))
    return LinkUse(
        stacked(_link_table(*pair, groups) for pair in zip(solved, link_flows)),
        stacked(map(_od_table, solved, od_flows)),
        findings.warned,
        all(x.solution.converged for x in solved),
        study,
    )


@dataclass(frozen=True)
class _LinkGroup:
    """Selected links by key, so that they are the same roads in every scenario."""

    keys: Ints
    is_one_line: bool  # the pieces of a line that other roads cut: a vehicle counts once

    def links_in(self, case: Case) -> Ints:
        roads = case.roads
        links = np.flatnonzero(
            np.isin(roads.link_key, self.keys) | np.isin(roads.uncut_key, self.keys)
        )
        if self.is_one_line:
            return links
        # A link that a new road cuts is stood for by its longest piece.
        longest_first = links[np.argsort(-roads.length_km[links], kind="stable")]
        is_named = np.isin(roads.link_key[longest_first], self.keys)
        key = np.where(is_named, roads.link_key[longest_first], roads.uncut_key[longest_first])
        return np.sort(longest_first[np.unique(key, return_index=True)[1]])


def _link_groups(
    networks: Sequence[Network], links: Sequence[Mapping[str, Any]]
) -> list[_LinkGroup]:
    """Find the named links. A name may mean others in each scenario, as with two plans."""
    if not links:
        raise InputError(tr("No link is selected. Give its id, or its two nodes."))
    finders, keys = list(map(LinkFinder, networks)), []
    cut_lines: dict[str, Ints] = {}
    for link in links:
        link_id, from_node, to_node = (id_text(link.get(key)) for key in _NAME_KEYS)
        answers = [finder.named(link_id, from_node, to_node) for finder in finders]
        matches = [x.astype(np.intp) for x in answers if x is not None]
        if len(matches) < len(answers) or not any(map(len, matches)):
            message = (
                tr("{network} has several roads with {name}. Give the link's two nodes.")
                if len(matches) < len(answers)
                else tr("{network} has no link with {name}. Use the ids that the results show.")
            )
            name = ", ".join(f"{key} {value}" for key, value in link.items())
            raise InputError(message.format(network=networks[0].name, name=name))
        keys += [roads.link_key[x] for roads, x in zip(networks, matches)]
        pieces = [roads.uncut_key[roads.link_id.astype(str) == link_id] for roads in networks]
        if not from_node and any(len(x) > len(y) for x, y in zip(pieces, matches)):
            cut_lines[link_id] = np.unique(np.concatenate([*pieces, *keys[-len(networks) :]]))
    others = np.setdiff1d(np.concatenate(keys), [*chain(*cut_lines.values())])
    groups = [_LinkGroup(pieces, True) for pieces in cut_lines.values()] + [
        _LinkGroup(others, False)
    ]
    return [group for group in groups if len(group.keys)]


def _link_table(solved: SolvedScenario, flow: Floats, groups: Sequence[_LinkGroup]) -> Any:
    roads = solved.case.roads
    selected = np.concatenate([group.links_in(solved.case) for group in groups])
    is_selected = np.isin(np.arange(len(roads.tail)), selected)
    names = {**link_names(roads), "road_type": roads.road_type, "selected": is_selected}
    table, link = _rows(solved, names, flow[: len(is_selected)], is_selected[:, None])
    return gpd.GeoDataFrame(table, geometry=solved.case.link_shapes.take(link))


def _od_table(solved: SolvedScenario, flow: Floats) -> Any:
    trips, network, zone_id = (
        solved.case.trips,
        solved.case.network,
        typed_ids(solved.case.trips.zone_id),
    )
    names = {"origin": zone_id[trips.origin], "destination": zone_id[trips.destination]}
    table, od = _rows(solved, names, flow, False)
    used, position = np.unique(od, return_inverse=True)
    ends = network.node_xy[np.column_stack([trips.origin_node, trips.destination_node])[used]]
    shapes = lines_as_shapes((xy if np.isfinite(xy).all() else None for xy in ends), network)
    return gpd.GeoDataFrame(table, geometry=shapes.take(position))


def _rows(
    solved: SolvedScenario, names: dict[str, Objects], flow: Floats, is_always_listed: Any
) -> tuple[pd.DataFrame, Ints]:
    """List the rows of `flow[item, class, slot]` that have any, the largest first."""
    case, vehicles = solved.case, flow.sum(axis=1)
    item, slot = np.nonzero((vehicles > 0) | is_always_listed)
    order = np.lexsort([-vehicles[item, slot], slot])
    item, slot = item[order], slot[order]
    by_class = flow[item, :, slot]
    columns = {
        "scenario": np.full(len(item), solved.name, object),
        **{name: values[item] for name, values in names.items()},
        "slot": np.array(case.slot_names, object)[slot],
        "vehicles": by_class.sum(axis=1),
        "flow_pcu": by_class @ case.pce,
        **{f"flow_{name}": by_class[:, at] for at, name in enumerate(case.class_names)},
        "converged": np.full(len(item), solved.solution.converged),
    }
    return pd.DataFrame(columns), item
