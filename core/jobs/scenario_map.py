"""What a scenario tolls and changes, as layers. It solves nothing."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
from pyproj import CRS
from shapely.geometry import LineString, MultiLineString, Point

from ..base.arrays import Floats, Ints
from ..base.errors import Findings, InputError
from ..base.findings import Finding
from ..base.i18n import tr
from ..base.progress import Monitor
from ..io.formats.geopackage import write_geopackage
from ..io.formats.shapely_bulk import geometry_array
from ..io.saving.staging import staged
from ..io.tables.areas import read_area
from ..network.network import Network
from ..network.selection import links_in
from ..results.link_tables import CLOSED, NEW
from ..solving.prepare import PreparedScenario, prepare
from ..solving.session import Session
from ..study.study import Study
from ..study.toll_system import PAIRS
from ..tolling.layout import TollLayout
from .check import check_study

MAP_FILE = "scenario.gpkg"
LINES_TABLE, GATES_TABLE = "toll_lines", "toll_gates"
# The values of the column `kind`, besides `NEW` and `CLOSED`.
TOLLED, CORDON, FINDING = "tolled", "cordon", "finding"
CHANGED, TURN = "changed", "turn"
ENTRY, EXIT, CROSSING = "entry", "exit", "crossing"

_TURN_SHARE = 0.4  # of each of a turn's two links is drawn

# The kind, the toll system, the link's or node's id, and the vertices.
Row = tuple[str, str, str, Floats]


def prepare_scenario(
    study: Study, position: int, findings: Findings, monitor: Monitor, session: Session | None
) -> PreparedScenario:
    return prepare(replace(study, optimize=None), findings, monitor, session)[position]


def save_scenario_map(
    study: Study, position: int, folder: Path, monitor: Monitor, session: Session | None = None
) -> tuple[list[str], list[str]]:
    """Write `MAP_FILE`, and return the faults and the warnings that it draws."""
    findings = Findings(monitor.tick)
    try:
        prepared = prepare_scenario(study, position, findings, monitor, session)
    except InputError as error:
        if not _placed(findings):
            raise
        crs, lines, gates = check_study(study, monitor).crs, [], []
        faults, warnings = list(error.problems), []
    else:
        layout = prepared.case.layout
        crs, faults, warnings = layout.roads.crs, [], [x.text for x in _placed(findings)]
        outlines = _outlines(study, layout.roads)
        lines, gates = list(_system_lines(layout, outlines)), list(_gates(layout, outlines))
        lines += _change_lines(prepared)
    lines += [(FINDING, "", "", xy) for finding in _placed(findings) for xy in finding.lines]
    tables = {
        LINES_TABLE: _table(lines, "link_id", LineString, crs),
        GATES_TABLE: _table(gates, "gate", Point, crs),
    }
    with staged(folder) as stage:
        write_geopackage(stage / MAP_FILE, tables, monitor)
    return faults, warnings


def _placed(findings: Findings) -> list[Finding]:
    return [x for x in (*findings.placed_faults.values(), *findings.warned) if x.kind != "input"]


def _link_rows(kind: str, system: str, roads: Network, links: Ints) -> Iterator[Row]:
    return ((kind, system, str(roads.link_id[link]), roads.line_of(link)) for link in links)


def _outlines(study: Study, roads: Network) -> dict[str, list[Floats]]:
    return {
        spec.name: read_area(spec.cordon, tr("cordon"), roads.crs, Findings()).outlines()
        for spec in study.toll_systems
        if spec.cordon is not None
    }


def _system_lines(layout: TollLayout, outlines: dict[str, list[Floats]]) -> Iterator[Row]:
    for system in layout.systems:
        yield from ((CORDON, system.name, "", xy) for xy in outlines.get(system.name, []))
        yield from _link_rows(TOLLED, system.name, layout.roads, system.links)


def _change_lines(prepared: PreparedScenario) -> Iterator[Row]:
    case, roads = prepared.case, prepared.case.roads
    is_changed = np.zeros(len(roads.tail), bool)
    for change in (x for step in prepared.scenario.network_steps for x in step.change):
        is_changed |= links_in(change.links, roads, prepared.scenario.name, Findings())
    yield from _link_rows(NEW, "", roads, np.flatnonzero(case.is_new_road))
    yield from _link_rows(CHANGED, "", roads, np.flatnonzero(is_changed))
    yield from _link_rows(CLOSED, "", case.closed_roads, np.arange(len(case.closed_roads.tail)))
    for arriving, leaving in case.layout.turns:
        before, after = _start_of(roads.line_of(arriving)[::-1]), _start_of(roads.line_of(leaving))
        yield TURN, "", str(roads.link_id[arriving]), np.vstack([before[::-1], after])


def _start_of(xy: Floats) -> Floats:
    along = np.append(0, np.cumsum(np.hypot(*np.diff(xy, axis=0).T)))
    stops = np.append(along[along < _TURN_SHARE * along[-1]], _TURN_SHARE * along[-1])
    return np.column_stack([np.interp(stops, along, axis) for axis in xy.T])


def _gates(layout: TollLayout, outlines: dict[str, list[Floats]]) -> Iterator[Row]:
    roads, pairs = layout.roads, layout.named_pairs
    for index, system in enumerate(layout.systems):
        if system.charge == PAIRS:
            for kind, nodes in ((ENTRY, pairs.entry_node), (EXIT, pairs.exit_node)):
                for node in np.unique(nodes[layout.pairs_of(index)]):
                    yield kind, system.name, roads.node_key[node], roads.node_xy[node]
        elif system.name in outlines:
            outline = MultiLineString([xy.tolist() for xy in outlines[system.name]])
            for _, _, link_id, xy in _link_rows(CROSSING, system.name, roads, system.links):
                yield CROSSING, system.name, link_id, _crossing(LineString(xy.tolist()), outline)


def _crossing(line: LineString, outline: MultiLineString) -> Floats:
    """Find where a link enters a cordon. A ramp from an exempt road never meets the outline."""
    meeting = line.intersection(outline)
    place = line.interpolate(0.5, normalized=True) if meeting.is_empty else meeting
    return np.array(place.representative_point().coords[0])


def _table(rows: list[Row], id_column: str, shape: Any, crs: CRS | None) -> gpd.GeoDataFrame:
    placed = [row for row in rows if np.isfinite(row[3]).all()]
    table = pd.DataFrame([row[:3] for row in placed], columns=["kind", "system", id_column])
    shapes = [shape(row[3].tolist()) for row in placed]
    return gpd.GeoDataFrame(table, geometry=geometry_array(shapes, crs))
