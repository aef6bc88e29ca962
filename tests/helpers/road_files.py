"""A clean road layer, whose result every other form of it must give."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from builders import study, trips
from shapely.geometry import LineString, Point

import tollscape

X0, Y0 = -45_000, -150_000
PLACES = {1: (0, 0), 2: (4000, 0), 3: (8000, 0), 4: (4000, 3000), 11: (0, -500), 13: (8000, -500)}
ROWS = [
    (1, 2, "arterial", 0),
    (2, 3, "arterial", 0),
    (2, 4, "arterial", 0),
    (4, 3, "arterial", 1),
    (1, 11, "ramp", 1),
    (11, 13, "expressway", 1),
    (3, 13, "ramp", -1),
]
DEMAND = trips(("a", "c", 2000), ("c", "a", 500), ("a", "d", 300), ("d", "c", 200))
JAPANESE = {"arterial": "一般道", "ramp": "ランプ", "expressway": "都市高速"}


def at(x, y):
    return X0 + x, Y0 + y


def line(*nodes):
    return LineString([at(*PLACES[node]) for node in nodes])


def clean():
    table = pd.DataFrame(ROWS, columns=["a", "b", "road_type", "direction"])
    table = table.assign(speed=np.where(table.road_type == "arterial", 30, 80), capacity=1200)
    return gpd.GeoDataFrame(table, geometry=[line(a, b) for a, b, *_ in ROWS], crs="EPSG:6674")


def zones():
    points = [Point(at(*PLACES[node])) for node in (1, 3, 4)]
    return gpd.GeoDataFrame({"zone_id": list("acd")}, geometry=points, crs="EPSG:6674")


def run(roads, zone_layer=None, **network):
    document = study({"base": 100, "per_km": 20}, network=network)
    zone_layer = zones() if zone_layer is None else zone_layer
    return tollscape.run(document, network=roads, zones=zone_layer, demand=DEMAND)


def assert_as_clean(result, rel=1e-6):
    for key in ("total_time_min", "revenue", "trips_assigned"):
        assert result.scenarios[0][key] == pytest.approx(run(clean()).scenarios[0][key], rel=rel)
    assert result.scenarios[0]["revenue"] > 0


def plus(table, geometry, **columns):
    row = {"road_type": "arterial", "direction": 0, "speed": 30, "capacity": 1200, **columns}
    return pd.concat([table, gpd.GeoDataFrame([row], geometry=[geometry], crs=table.crs)])
