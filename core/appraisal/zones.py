"""Who gains and who pays, by the zone in which their trips start."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import geopandas as gpd
import numpy as np
from shapely.geometry import MultiPolygon, Point

from ..base.arrays import Floats
from ..base.errors import Findings
from ..base.i18n import tr
from ..io.cells import typed_ids
from ..io.geometry import read_crs, read_shapes
from ..io.shapely_bulk import geometry_array
from ..io.table import open_table
from ..models.case import Case
from ..study.sources import ZoneSource
from .indicators import SolvedScenario, ratio


def zone_table(scenarios: Sequence[SolvedScenario], source: ZoneSource) -> gpd.GeoDataFrame:
    baseline, case = scenarios[0], scenarios[0].case
    zone_count = len(case.trips.zone_id)

    def by_zone(by_od: Floats) -> Floats:
        return np.column_stack([np.bincount(case.trips.origin, x, zone_count) for x in by_od.T])

    trips = by_zone(case.trips.vehicles * baseline.solution.is_assigned)
    total = trips.sum(axis=1)
    paid = [by_zone(np.einsum("ocs->oc", solved.travel.toll_paid)) for solved in scenarios]

    def measures(solved: SolvedScenario, toll: Floats) -> dict[str, Floats]:
        surplus = by_zone(solved.surplus_change(baseline))
        columns = {
            "trips": total,
            "surplus_change_min": by_zone(solved.surplus_change_min(baseline)).sum(axis=1),
            "surplus_change": surplus.sum(axis=1),
            "toll_paid": toll.sum(axis=1),
            "surplus_per_trip": ratio(surplus.sum(axis=1), total),
            "toll_per_trip": ratio(toll.sum(axis=1), total),
            "toll_change_per_trip": ratio((toll - paid[0]).sum(axis=1), total),
        }
        for index, name in enumerate(case.class_names):
            columns[f"surplus_per_trip_{name}"] = ratio(surplus[:, index], trips[:, index])
            columns[f"toll_per_trip_{name}"] = ratio(toll[:, index], trips[:, index])
        return columns

    by_scenario = list(map(measures, scenarios, paid))
    scenario, zone = np.indices((len(scenarios), zone_count)).reshape(2, -1)
    columns = {
        "scenario": np.array([solved.name for solved in scenarios], object)[scenario],
        "zone_id": typed_ids(case.trips.zone_id)[zone],
        **{name: np.ravel([rows[name] for rows in by_scenario]) for name in by_scenario[0]},
        "converged": np.array([solved.solution.converged for solved in scenarios])[scenario],
    }
    shapes = case.shapes("zones", lambda: _zone_shapes(case, source))
    return gpd.GeoDataFrame(columns, geometry=shapes.take(zone))


def _zone_shapes(case: Case, source: ZoneSource) -> Any:
    """The zones' areas if they have any, and otherwise their nodes."""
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
