"""Reads the roads that a scenario adds, as the study's roads are read."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import fields, replace

from ...base.errors import Findings
from ...base.i18n import tr
from ...study.changes import AddedRoads
from ...study.sources import NetworkSource, RoadLayer, Source
from ..cells import heading_key
from ..tables.geometry import read_crs
from ..tables.table import open_table
from .links import LinkTable, read_layer

_INHERITED = ("fields", "road_types", "units", "capacity_per_lane", "defaults", "preset")


def read_added_roads(
    added: AddedRoads,
    network: NetworkSource,
    roads: LinkTable,
    class_names: Sequence[str],
    findings: Findings,
) -> LinkTable:
    table = open_table(added, tr("added roads"), findings)
    headings = set(map(heading_key, table.frame.columns))
    # A drawn road has our own headings, and no tags, whatever the study's roads have.
    inherited = replace(
        network,
        fields={x: h for x, h in network.fields.items() if h is None or heading_key(h) in headings},
        preset=network.preset if headings & {"highway", "othertags"} else None,
    )
    settings = {field.name: getattr(added, field.name) for field in fields(Source)}
    for name in _INHERITED:
        given = getattr(added, name)
        settings[name] = getattr(inherited, name) if given is None else given
    if read_crs(table) is None and roads.crs is not None:
        settings["crs"] = roads.crs.to_wkt()
    layer = table.source = RoadLayer(**settings, nodes=added.nodes)
    links = read_layer(table, layer, class_names)
    links.added_to[:] = added.toll_system or ""
    return links
