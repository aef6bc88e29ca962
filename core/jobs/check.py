"""Check network: everything that is wrong or doubtful in a study's inputs. It solves nothing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
from pyproj import CRS
from shapely.geometry import LineString

from ..base.arrays import Bools, Floats, Ints, alike
from ..base.errors import Findings, InputError, pair_listing
from ..base.findings import ERROR, NOTE, Code, Finding, WithFindings
from ..base.i18n import tr
from ..base.progress import Monitor
from ..io.formats.csv_output import write_csv
from ..io.formats.geopackage import write_geopackage
from ..io.formats.shapely_bulk import geometry_array
from ..io.inputs import protected_files, read_all_pair_tolls, read_inputs
from ..io.saving.job_folder import JobFolder
from ..io.tables.geometry import read_crs, read_shapes
from ..models.case import Case
from ..network.changes import RoadPlan
from ..network.checks import link_findings, measure_findings
from ..network.graph import Graph
from ..solving.cases import CaseBuilder
from ..solving.prepare import priced_scenarios
from ..study.document import json_text
from ..study.study import Study

FINDINGS_TABLE = "findings"
FINDINGS_FILE = "findings.gpkg"


@dataclass(frozen=True)
class NetworkCheck(WithFindings):
    """All that is wrong or doubtful in a study's inputs.

    Attributes:
        findings: the errors, warnings and notes, the most harmful first.
        warnings: the texts of the errors and the warnings.
        readings: how each table was read, as in `Result.readings`.
    """

    study: Study  # not public
    crs: CRS | None  # not public
    findings: list[Finding]
    readings: list[dict[str, Any]]

    @property
    def has_errors(self) -> bool:
        """Whether the study cannot run."""
        return any(finding.severity == ERROR for finding in self.findings)

    def save(self, folder: Path, monitor: Monitor) -> list[str]:
        """Write a row for each finding, and a feature for each of its lines. Not public."""
        rows = [(n, f.severity, f.kind, f.text, f.code) for n, f in enumerate(self.findings, 1)]
        table = pd.DataFrame(rows, columns=["finding", "severity", "kind", "message", "code"])
        drawn = table.loc[table.index.repeat([len(f.lines) for f in self.findings])]
        lines = [LineString(xy.tolist()) for finding in self.findings for xy in finding.lines]
        layer, notes = (
            gpd.GeoDataFrame(drawn, geometry=geometry_array(lines, self.crs)),
            list[str](),
        )
        with JobFolder(folder, "check", protected_files(self.study)).staged(notes) as stage:
            write_csv(table, stage / "findings.csv", monitor)
            readings = json_text({"readings": self.readings})
            (stage / "readings.json").write_text(readings, encoding="utf-8")
            write_geopackage(stage / FINDINGS_FILE, {FINDINGS_TABLE: layer}, monitor)
        return notes


def check_study(study: Study, monitor: Monitor) -> NetworkCheck:
    """Go as far as the inputs allow: the roads are checked even if the OD table is faulty."""
    messages = Findings(monitor.tick)
    findings: list[Finding] = []
    monitor.stage(tr("Reading the data"))
    inputs = read_inputs(study, messages, monitor)
    pair_tolls = read_all_pair_tolls(study, messages)
    crs = None if inputs.links is None else inputs.links.crs
    if inputs.links is not None and inputs.links.is_sound:
        zone_nodes = np.empty(0, np.intp)
        monitor.stage(tr("Checking the network"), 0.4)
        with messages.gathering():
            plan = RoadPlan.of(inputs.links, study, messages)
            with messages.gathering():
                messages.raise_faults()
                builder = CaseBuilder(study, inputs, plan, messages, monitor)
                case = builder.unchanged
                zone_nodes = case.network.node_in_roads[case.trips.zone_node]
                findings += _route_findings(case, monitor)
                cases = builder.cases(study, messages, monitor)
                findings += _scenario_findings(study, cases, case, findings, monitor)
                priced_scenarios(study, cases, pair_tolls, messages)
            findings += link_findings(plan.network, zone_nodes)
    found = [messages.placed_faults.get(x) or Finding("faulty-input", x) for x in messages.problems]
    for finding in (*found, *messages.warned, *(Finding("reading", x) for x in messages.notes)):
        lines = finding.lines or _faulty_lines(messages, finding.text, crs)
        findings.append(replace(finding, lines=lines))
    return NetworkCheck(study, crs, findings, messages.readings())


def _faulty_lines(findings: Findings, message: str, crs: CRS | None) -> list[Floats]:
    """Find where the rows that a message is about lie, in the roads' CRS."""
    table = findings.faulty_rows.get(message)
    try:
        shapes = [] if table is None else [s for s in read_shapes(table) if s is not None]
        table_crs = None if table is None else read_crs(table)
    except InputError:
        return []
    if shapes and table_crs is not None and crs is not None:
        shapes = list(gpd.GeoSeries(shapes, crs=table_crs).to_crs(crs))
    return [xy for xy in map(_outline, shapes) if np.isfinite(xy).all()]


def _outline(shape: Any) -> Floats:
    if shape.geom_type == "LineString":
        return np.asarray(shape.coords)[:, :2]
    return np.array([shape.representative_point().coords[0][:2]] * 2)


def _scenario_findings(
    study: Study, cases: Sequence[Case], unchanged: Case, known: Sequence[Finding], monitor: Monitor
) -> list[Finding]:
    """Find the trips that each scenario leaves with no route, and its new roads' faults."""
    findings, checked = [], {id(unchanged)}
    told = {finding.text for finding in known}
    for scenario, case in zip(study.scenarios, cases):
        if id(case) in checked:
            continue
        checked.add(id(case))
        new_roads = case.roads.with_links(np.flatnonzero(case.is_new_road))
        for finding in (*_route_findings(case, monitor), *measure_findings(new_roads)):
            if finding.severity != NOTE and finding.text not in told:
                told.add(finding.text)
                named = tr('Scenario "{name}": {warning}')
                message = named.format(name=scenario.name, warning=finding.text)
                findings.append(replace(finding, text=message))
    return findings


def _route_findings(case: Case, monitor: Monitor) -> Iterator[Finding]:
    network, trips, pairs = case.network, case.trips, case.pairs
    start, end = trips.origin_node, trips.destination_node

    def reaches(links: Bools, impassable: Bools, roots: Ints, ends: Ints) -> Bools:
        graph = Graph.of(network, links, impassable)
        trees = graph.search(np.ones(len(links)), np.unique(roots), monitor)
        return np.isfinite(trees.between(roots, ends))

    unreachable, captive = np.zeros(len(start)), np.zeros(len(start))
    for classes in alike(network.closed.T):
        is_open, vehicles = ~network.closed[:, classes[0]], trips.vehicles[:, classes].sum(axis=1)
        is_free = is_open & ~network.is_tolled & ~case.charged_links
        has_route = reaches(is_open, case.closed_nodes, start, end)
        unreachable += vehicles * ~has_route
        captive += vehicles * (has_route & ~reaches(is_free, case.closed_nodes, start, end))
    text = tr(
        "Zone {zone}: {trips:,.1f} trips ({pairs}) have no route. Look for gaps, one-way "
        "and closed links near it."
    )
    yield from _by_zone(case, unreachable, "unreachable", text)
    text = tr(
        "Zone {zone}: {trips:,.1f} trips ({pairs}) have no toll-free route. They pay "
        "whatever the toll: add a surface road if there is one."
    )
    yield from _by_zone(case, captive, "no-free-route", text)

    entry, exit_ = pairs.entry_node, pairs.exit_node
    for pair in np.flatnonzero(
        reaches(network.is_tolled & (network.road_type == "ramp"), pairs.impassable, entry, exit_)
    ):
        ends = [entry[pair], exit_[pair]]
        message = (
            tr(
                "{}: the ramp pair from node {} to node {} uses no expressway, yet it is "
                "charged. Make its links arterial, unless they are a toll road."
            )
        ).format(network.name, *network.node_id[ends])
        yield Finding("ramps-only", message, _placed([network.node_xy[ends]]))


def _by_zone(case: Case, vehicles: Floats, code: Code, text: str) -> Iterator[Finding]:
    """Blame each OD pair on the end that has more such pairs: that is where the cause lies."""
    trips = case.trips
    od = np.flatnonzero(vehicles > 0)
    origin, destination = trips.origin[od], trips.destination[od]
    counts = np.bincount(np.append(origin, destination), minlength=len(trips.zone_id))
    blamed = np.where(counts[origin] >= counts[destination], origin, destination)
    for zone in np.unique(blamed):
        in_zone = blamed == zone
        ends = zip(trips.zone_id[origin[in_zone]], trips.zone_id[destination[in_zone]])
        pairs = pair_listing(list(ends), 3)
        message = text.format(
            zone=trips.zone_id[zone], trips=vehicles[od[in_zone]].sum(), pairs=pairs
        )
        place = case.network.node_xy[[trips.zone_node[zone]] * 2]
        yield Finding(code, message, _placed([place]))


def _placed(lines: list[Floats]) -> list[Floats]:
    return [xy for xy in lines if np.isfinite(xy).all()]
