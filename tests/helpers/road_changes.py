"""Studies whose scenarios change the roads."""

import geopandas as gpd
from builders import study, trips
from shapely.geometry import LineString, Point


def with_scenarios(*scenarios, model="equilibrium", **keys):
    settings = {"type": model, **({"gap": 1e-3} if model == "commute" else {})}
    named = [{"name": chr(ord("a") + at), **scenario} for at, scenario in enumerate(scenarios)]
    return study(model=settings, scenarios=named, **keys)


def adding(*rows, **keys):
    return {"network": {"add": [{"rows": list(rows), **keys}]}}


def changing(ids, **edits):
    return {"network": {"change": [{"links": {"ids": ids}, **edits}]}}


def town(with_node_ids):
    """Two streets 10 km long and 1 km apart, joined at their west ends."""
    lines = [[(0, 0), (10_000, 0)], [(0, 1000), (10_000, 1000)], [(0, 0), (0, 1000)]]
    columns = {
        "link_id": [1, 2, 3],
        "KMH": 60,
        "capacity": 1e5,
        "direction": 0,
        "length": [10, 10, 1],
    }
    if with_node_ids:
        columns |= {"from_node": [1, 3, 1], "to_node": [2, 4, 3]}
    links = gpd.GeoDataFrame(columns, geometry=list(map(LineString, lines)), crs=3857).assign(
        alpha=0
    )
    zones = gpd.GeoDataFrame(
        {"zone_id": [1, 2]}, geometry=[Point(1e4, 0), Point(1e4, 1000)], crs=3857
    )
    return {"network": links, "zones": zones, "demand": trips((1, 2, 100), (2, 1, 10))}


def bridge(x, north=1000.4):
    line = f"LINESTRING ({x} 0.3, {x} {north})"
    return {"WKT": line, "speed": 30, "capacity": 1e5, "direction": 0, "length": 1, "alpha": 0}
