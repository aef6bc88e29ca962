"""A pytest plugin for GeoPandas before 0.10, which writes a shapefile whatever the file's name."""

from pathlib import Path

import geopandas as gpd

DRIVERS = {".gpkg": "GPKG", ".geojson": "GeoJSON"}
_to_file = gpd.GeoDataFrame.to_file


def to_file(table, path, **options):
    options.setdefault("driver", DRIVERS.get(Path(path).suffix, "ESRI Shapefile"))
    _to_file(table, path, **options)


gpd.GeoDataFrame.to_file = to_file
