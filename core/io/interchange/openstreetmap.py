"""The steps from an extract to a study that lacks only its trips."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ...base.arrays import objects
from ...base.errors import Findings, InputError, listing, suggestion
from ...base.i18n import tr
from ...base.limits import check_count
from ...base.progress import Monitor
from ...study.credits import OPENSTREETMAP
from ...study.sources import Source
from ..osm.chains import merge_chains
from ..osm.driving_side import driving_side
from ..osm.edge import RoadEnd, connected_segments, group_road_ends, road_ends
from ..osm.extract import Extract
from ..osm.layers import road_and_turn_layers, zone_layer
from ..osm.pbf_file import read_pbf
from ..osm.restrictions import Arcs, as_banned_pairs, banned_paths, restricted_nodes
from ..osm.restrictions import Path as ArcPath
from ..osm.road_classes import ROAD_CLASSES, defaults_table, rank, read_road_defaults
from ..osm.segments import Nodes, Segments, build_segments, warn_of_unapplied_tags, way_table
from ..osm.tolls import toll_system_of_ways, warn_of_free_toll_points
from ..osm.xml_file import read_xml
from ..osm.zones import (
    Zones,
    access_nodes,
    external_zones,
    grid_zones,
    polygon_zones,
    with_connectors,
)
from .imported import NEW_MODEL, Imported

LAYERS_FILE, TRIPS_FILE, DEFAULTS_FILE = "network.gpkg", "trips.csv", "road_defaults.csv"
_ENDING = re.compile(r"(?i)(\.osm)?\.pbf$|\.(osm|xml)(\.gz|\.bz2)?$")
_COMFORTABLE_WAYS = 15_000  # a study of so many solves in about a minute
_VALUE_OF_TIME = 0.3
_LEAST_CELL_KM = 0.01


@dataclass(frozen=True)
class OsmOptions:
    smallest_road: str | None = None  # one of `ROAD_CLASSES`; None suits it to the extract's size
    zones: Source | None = None  # polygons; None makes a grid
    cell_km: float | None = None  # of that grid; None suits it to the roads
    road_defaults: Source | None = None


def is_extract(path: Path) -> bool:
    return _ENDING.search(path.name) is not None


def import_osm(path: Path, options: OsmOptions, monitor: Monitor) -> Imported:
    _check(options)
    findings = Findings(monitor.tick)
    defaults = read_road_defaults(options.road_defaults, findings)
    extract = read_extract(path, monitor)
    monitor.stage(tr("Joining the roads"), 0.4)
    ways = way_table(extract, defaults)
    nodes, every_road = build_segments(extract, ways)
    restrictions, toll_points = extract.restrictions, extract.toll_points
    del extract  # it holds the nodes of buildings too
    segments = _chosen_segments(every_road, nodes, ways, options.smallest_road, findings)
    _require_roads(len(segments.way), path)
    ends = road_ends(nodes, every_road, segments, ways)
    segments, ends = _without_cut_off_roads(segments, ends, nodes, ways, findings)
    _require_roads(len(segments.way), path)
    warn_of_unapplied_tags(ways.iloc[np.unique(segments.way)], findings)

    monitor.stage(tr("Joining the roads"), 0.5)
    is_end = np.isin(np.arange(len(nodes.id)), [end.node for end in ends])
    ways["toll_system"] = toll_system_of_ways(segments, nodes, ways, is_end, findings)
    warn_of_free_toll_points(toll_points, segments, nodes, ways, findings)
    is_fixed = is_end | restricted_nodes(restrictions, nodes, segments, ways)
    roads = merge_chains(segments, nodes, ways, is_fixed, monitor.tick)
    _require_roads(len(roads), path)
    check_count("links", len(roads), path.name)
    message = tr("{ways:,} ways became {roads:,} roads from junction to junction.")
    findings.note(message.format(ways=len(np.unique(segments.way)), roads=len(roads)))

    monitor.stage(tr("Making the zones"), 0.6)
    external = external_zones(group_road_ends(ends, nodes, ways), nodes, ways)
    message = tr("{count:,} external zones stand where main roads leave the extract.")
    findings.note(message.format(count=len(external.table)))
    roads = pd.concat([roads, external.links], ignore_index=True)
    paths = banned_paths(restrictions, roads, nodes, set(ways.id.tolist()), findings)
    roads, banned = as_banned_pairs(roads, paths | _turns_beyond_edge(roads, external, nodes))
    access = access_nodes(roads, banned, len(nodes.id))
    _require_roads(len(access), path)
    # Beyond its bounds an extract has only the ends of the ways that cross them.
    is_beyond = (nodes.is_outside | is_end)[access]
    access = access[~is_beyond] if 2 * is_beyond.sum() < len(access) else access
    if options.zones is None:
        table, members = grid_zones(nodes.xy[access], options.cell_km, findings)
    else:
        table, members = polygon_zones(options.zones, nodes.xy[access], nodes.crs, findings)
    inner = with_connectors(table, members, access, nodes, len(nodes.id) + len(external.table))
    while set(external.table.zone_id) & set(table.zone_id):
        external.table["zone_id"] = "x" + external.table.zone_id

    monitor.stage(tr("Making the layers"), 0.65)
    zone_ids = [*external.table.zone_id, *table.zone_id]
    node_id = objects([*map(str, nodes.id.tolist()), *(f"z{zone}" for zone in zone_ids)])
    roads = pd.concat([roads, inner.links], ignore_index=True)
    road_layer, turns = road_and_turn_layers(roads, banned, node_id, nodes.crs, monitor.tick)
    zones = pd.concat([inner.table, external.table], ignore_index=True)
    layers = {"roads": road_layer, "zones": zone_layer(zones, "z" + zones.zone_id, nodes.crs)}
    if len(turns):
        layers["turns"] = turns
    systems = sorted(set(road_layer.toll_system) - {""})
    _tell_what_is_left(systems, findings)
    if hgv_bans := int(road_layer.hgv_ban.sum()):
        message = tr(
            '{count:,} roads ban heavy vehicles. Their "closed_to" shuts out any class that you '
            "name like truck, heavy or large."
        )
        findings.note(message.format(count=hgv_bans))
    document = _document(_ENDING.sub("", path.name), systems, "turns" in layers)
    document["network"]["drives_on"] = driving_side(segments, nodes, ways, findings)
    tables = {LAYERS_FILE: layers, DEFAULTS_FILE: defaults_table(defaults)}
    sources = [path]
    if options.zones is not None and options.zones.path is not None:
        sources.append(options.zones.path)
    return Imported(document, tables, sources, findings)


def read_extract(path: Path, monitor: Monitor) -> Extract:
    extract, stage = Extract(path.name), tr("Reading the extract")
    read = read_pbf if path.suffix.lower() == ".pbf" else read_xml
    try:
        read(path, extract, lambda share: monitor.stage(stage, 0.4 * share))
    except OSError as error:
        message = tr("{path} cannot be opened: {strerror}. Check the path.")
        raise InputError(message.format(path=path, strerror=error.strerror)) from error
    _require_roads(len(extract.way_ids), path)
    return extract


def _check(options: OsmOptions) -> None:
    if options.smallest_road not in (None, *ROAD_CLASSES):
        advice = suggestion(str(options.smallest_road), ROAD_CLASSES)
        message = tr('"{name}" cannot be the smallest class of road. {advice}')
        raise InputError(message.format(name=options.smallest_road, advice=advice))
    if options.cell_km is not None and not _LEAST_CELL_KM <= options.cell_km < math.inf:
        message = tr("The grid's squares must be at least {least:g} km wide.")
        raise InputError(message.format(least=_LEAST_CELL_KM))
    if options.cell_km is not None and options.zones is not None:
        raise InputError(tr("Give either zones or the size of a grid."))


def _require_roads(count: int, path: Path) -> None:
    if not count:
        message = tr(
            "{name} has no connected streets for cars, of the classes chosen. Take a larger "
            "area, or smaller roads too."
        )
        raise InputError(message.format(name=path.name))


def _chosen_segments(
    segments: Segments, nodes: Nodes, ways: pd.DataFrame, smallest: str | None, findings: Findings
) -> Segments:
    is_open = ways.is_open.to_numpy()
    if smallest is None:
        counts = np.cumsum(np.bincount(ways["rank"][is_open], minlength=len(ROAD_CLASSES) + 1))
        smallest = "residential"
        for larger in ("unclassified", "tertiary"):
            count, larger_count = counts[rank(smallest)], counts[rank(larger)]
            if count > _COMFORTABLE_WAYS and larger_count > count / 20:
                smallest = larger
    # The lanes of a toll plaza are often mapped as service roads.
    is_large = ((ways["rank"] <= rank(smallest)) | (ways.toll == "yes")).to_numpy()
    is_chosen = (is_open & is_large)[segments.way]
    ends = np.append(segments.tail[is_chosen], segments.head[is_chosen])
    message = tr(
        'The smallest class of road is "{smallest}". Left out: {small:,} smaller ways, {closed:,} '
        "that are closed to cars, and the passage through {barriers:,} barriers."
    )
    findings.note(
        message.format(
            smallest=smallest,
            small=int((~is_large).sum()),
            closed=int((is_large & ~is_open).sum()),
            barriers=len(np.unique(ends[nodes.is_blocked[ends]])),
        )
    )
    is_blocked = nodes.is_blocked[segments.tail] | nodes.is_blocked[segments.head]
    return segments.only(is_chosen & ~is_blocked)


def _without_cut_off_roads(
    segments: Segments, ends: list[RoadEnd], nodes: Nodes, ways: pd.DataFrame, findings: Findings
) -> tuple[Segments, list[RoadEnd]]:
    is_joined, is_usable = connected_segments(segments, ends, len(nodes.id))
    length_km, counts = segments.length_m(nodes) / 1000, {}
    for name, is_lost in (("island", ~is_joined), ("stub", is_joined & ~is_usable)):
        counts[f"{name}_ways"] = len(np.unique(segments.way[is_lost]))
        counts[f"{name}_km"] = length_km[is_lost].sum()
    message = tr(
        "Cut off, and left out: {island_ways:,} ways on islands ({island_km:,.1f} km), and "
        "{stub_ways:,} one-way stubs that cannot be reached or left ({stub_km:,.1f} km)."
    )
    if length_km[~is_usable].sum() > length_km.sum() / 5:
        findings.warn("rows-left-out", message.format(**counts))
    else:
        findings.note(message.format(**counts))
    lost = ways.iloc[np.unique(segments.way[~is_usable])]
    if tolled := lost.id[(lost.toll == "yes") & (lost["rank"] <= rank("tertiary"))].tolist():
        message = tr(
            "Ways {listed} are toll roads, but the extract's edge cuts them off, so they were "
            "left out. If they matter, take a larger area."
        )
        findings.warn("rows-left-out", message.format(listed=listing(tolled)))
    segments = segments.only(is_usable)
    is_used = np.zeros(len(nodes.id), bool)
    is_used[segments.tail] = is_used[segments.head] = True
    return segments, [end for end in ends if is_used[end.node]]


def _turns_beyond_edge(roads: pd.DataFrame, external: Zones, nodes: Nodes) -> set[ArcPath]:
    """Return the turns that leave by one carriageway and come back by the other."""
    arcs, zone_nodes = Arcs(roads), len(nodes.id) + np.flatnonzero(external.table.through)
    return {x for node in zone_nodes for x in product(arcs.arriving(node), arcs.leaving(node))}


def _tell_what_is_left(systems: list[str], findings: Findings) -> None:
    if systems:
        message = tr(
            "Toll systems: {listed}. All other roads are free. OpenStreetMap gives no prices, so "
            "every toll is 0 until you set the tariffs."
        )
        findings.warn("doubtful-toll", message.format(listed=listing(systems, 20)))
    else:
        findings.note(tr("No road is tagged as a toll road. A tariff would charge all motorways."))
    message = tr(
        "Capacities, and the speeds and lanes that are not tagged, are the round values in {name}. "
        "The value of time, {value_of_time:g} a minute, is a placeholder: set it in the currency "
        "of your tolls."
    )
    findings.warn("assumed-value", message.format(name=DEFAULTS_FILE, value_of_time=_VALUE_OF_TIME))
    findings.note(OPENSTREETMAP)


def _document(name: str, systems: list[str], has_turns: bool) -> dict[str, Any]:
    turns = {"turns": {"path": LAYERS_FILE, "layer": "turns"}} if has_turns else {}
    return {
        "format": 1,
        "name": name,
        "credits": [OPENSTREETMAP],
        "network": {"path": LAYERS_FILE, "layer": "roads", "capacity_per_lane": True, **turns},
        "zones": {"path": LAYERS_FILE, "layer": "zones"},
        "slots": [{"name": "hour", "hours": 1}],
        "classes": [{"name": "car", "value_of_time": _VALUE_OF_TIME, "demand": TRIPS_FILE}],
        "model": dict(NEW_MODEL),
        "toll_systems": [
            {"name": system, "links": {"field": "toll_system", "values": [system]}}
            for system in systems
        ],
        "scenarios": [{"name": "base", "tariffs": {system: {"base": 0} for system in systems}}],
    }
