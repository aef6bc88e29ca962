"""Who gains and who pays, by the zone in which their trips start."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import geopandas as gpd
import numpy as np
from shapely.geometry import MultiPolygon, Point

from ..base.arrays import ratio
from ..base.digest import digest_of
from ..base.errors import Findings
from ..base.i18n import tr
from ..io.cells import typed_ids
from ..io.formats.shapely_bulk import geometry_array
from ..io.tables.geometry import read_crs, read_shapes
from ..io.tables.table import open_table
from ..models.case import Case
from ..study.sources import ZoneSource
from .comparison import Comparison
from .trip_sums import TripSums


def zone_tables(scenarios: Sequence[Comparison], source: ZoneSource) -> list[gpd.GeoDataFrame]:
    """Make a table of the zones for each scenario."""
    sums = {comparison.solved.name: comparison.sums for comparison in scenarios}
    return [_zone_table(comparison, sums, source) for comparison in scenarios]


def _zone_table(
    comparison: Comparison, sums: Mapping[str, TripSums], source: ZoneSource
) -> gpd.GeoDataFrame:
    solved, case = comparison.solved, comparison.solved.case
    trips, toll = comparison.sums.zone_trips, comparison.sums.zone_toll
    total, surplus = trips.sum(axis=1), comparison.sums.zone_surplus
    before, earlier_toll = sums[comparison.baseline.name], np.full(len(total), np.nan)
    if comparison.is_comparable:
        earlier_toll = ratio(before.zone_toll.sum(axis=1), before.zone_trips.sum(axis=1))
    columns = {
        "scenario": np.full(len(total), solved.name, object),
        "zone_id": typed_ids(case.trips.zone_id),
        "trips": total,
        **{name: values.sum(axis=1) for name, values in surplus.items()},
        "toll_paid": toll.sum(axis=1),
        "surplus_per_trip": ratio(surplus["surplus_change"].sum(axis=1), total),
        "toll_per_trip": ratio(toll.sum(axis=1), total),
        "toll_change_per_trip": ratio(toll.sum(axis=1), total) - earlier_toll,
    }
    for index, name in enumerate(case.class_names):
        columns[f"surplus_per_trip_{name}"] = ratio(
            surplus["surplus_change"][:, index], trips[:, index]
        )
        columns[f"toll_per_trip_{name}"] = ratio(toll[:, index], trips[:, index])
    shapes = case.shapes(digest_of("zones", case.trips.zone_id), lambda: _zone_shapes(case, source))
    table = gpd.GeoDataFrame(columns, geometry=shapes.copy())
    return table.assign(converged=solved.solution.converged, compared_with=comparison.baseline.name)


def _zone_shapes(case: Case, source: ZoneSource) -> Any:
    """Return the zones' areas if they have any, and otherwise their nodes."""
    network = case.network
    if source.is_given:
        table = open_table(source, tr("zone table"), Findings())
        areas = [_area(shape) for shape in read_shapes(table)]
        if len(areas) == len(case.trips.zone_id) and any(x is not None for x in areas):
            return geometry_array(areas, read_crs(table) or network.crs)
    places = network.node_xy[case.trips.zone_node].tolist()
    points = [Point(xy) if np.isfinite(xy[0]) else None for xy in places]
    return geometry_array(points, network.crs)


def _area(shape: Any) -> Any:
    kind = None if shape is None else shape.geom_type
    return MultiPolygon([shape]) if kind == "Polygon" else shape if kind == "MultiPolygon" else None
