"""An OD table as two layers: desire lines, and trip ends."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
from shapely.geometry import Point

from ..base.arrays import Floats
from ..demand.od_table import ODTable
from ..io.cells import typed_ids
from ..io.formats.shapely_bulk import geometry_array
from ..models.case import Case
from ..network.network import lines_as_shapes

DESIRE_LINES, TRIP_ENDS = "desire_lines", "trip_ends"
MOST_DESIRE_LINES = 20_000


def desire_lines(table: ODTable, case: Case) -> gpd.GeoDataFrame:
    """Join pairs of zones by lines, the largest first, with both directions together."""
    is_between = (table.origin != table.destination) & (table.totals > 0)
    ends = np.array([table.origin, table.destination])[:, is_between]
    zone_count, trips = len(table.zone_id), table.trips[is_between].sum(axis=2)
    codes, line = np.unique(ends.min(axis=0) * zone_count + ends.max(axis=0), return_inverse=True)

    def by_line(amounts: Floats) -> Floats:
        return np.bincount(line, amounts, len(codes)).astype(float)

    total = trips.sum(axis=1)
    shown = np.argsort(-by_line(total), kind="stable")[:MOST_DESIRE_LINES]
    zone_a, zone_b = np.divmod(codes[shown], zone_count)
    amounts = {"trips": total, "a_to_b": total * (ends[0] < ends[1])}
    amounts["b_to_a"] = total - amounts["a_to_b"]
    amounts |= {f"trips_{name}": x for name, x in zip(case.class_names, trips.T)}
    zone_id, xy = typed_ids(table.zone_id), case.network.node_xy[case.trips.zone_node]
    columns = {"zone_a": zone_id[zone_a], "zone_b": zone_id[zone_b]}
    columns |= {"rank": np.arange(len(shown)) + 1}
    columns |= {name: by_line(values)[shown] for name, values in amounts.items()}
    lines = [x if np.isfinite(x).all() else None for x in np.stack([xy[zone_a], xy[zone_b]], 1)]
    return gpd.GeoDataFrame(columns, geometry=lines_as_shapes(lines, case.roads))


def trip_ends(table: ODTable, case: Case, earlier: ODTable | None) -> gpd.GeoDataFrame:
    """Make a point for each zone. `earlier` is the table that this one was made from."""
    inside = table.totals * (table.origin == table.destination)
    columns = {
        "zone_id": typed_ids(table.zone_id),
        "origins": table.origins,
        "destinations": table.destinations,
        "intrazonal": np.bincount(table.origin, inside, len(table.zone_id)).astype(float),
    }
    if earlier is not None:
        before, after = earlier.origins + earlier.destinations, table.origins + table.destinations
        columns |= {"origins_before": earlier.origins, "destinations_before": earlier.destinations}
        columns["change_pct"] = 100 * (after / np.where(before > 0, before, np.nan) - 1)
    places = case.network.node_xy[case.trips.zone_node].tolist()
    points = [Point(xy) if np.isfinite(xy[0]) else None for xy in places]
    return gpd.GeoDataFrame(columns, geometry=geometry_array(points, case.roads.crs))
