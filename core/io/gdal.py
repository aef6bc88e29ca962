"""Writing through GDAL, whether fiona or pyogrio is underneath."""

from __future__ import annotations

import warnings
from pathlib import Path
from typing import Any

import geopandas as gpd

from ..progress import Monitor


def write_with_gdal(table: gpd.GeoDataFrame, path: Path, monitor: Monitor, **options: Any) -> None:
    monitor.tick()
    try:
        with warnings.catch_warnings():
            # An empty table and a missing CRS are both allowed here.
            warnings.filterwarnings("ignore", ".*(empty DataFrame|'crs' was not provided)")
            table.to_file(path, index=False, **options)
    except Exception as error:  # fiona and pyogrio share no base class for their errors
        raise OSError(f"{path.name}: {error}") from error
