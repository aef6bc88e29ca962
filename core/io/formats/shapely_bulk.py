"""Many shapes at once. Shapely 1.8 has no array functions, and its plain calls are slow."""

from __future__ import annotations

from collections.abc import Sequence
from importlib.util import find_spec
from typing import Any

import geopandas as gpd
import numpy as np
import shapely

from ...base.arrays import Floats, objects

_HAS_ARRAYS = hasattr(shapely, "to_wkb")
_FLAT_LINE = b"\x01\x02\x00\x00\x00"  # how the WKB of a line without Z starts


def geometry_array(shapes: Sequence[Any], crs: Any) -> Any:
    """Make the geometry column of a GeoDataFrame. The shapes may be None."""
    if find_spec("pygeos"):  # an old geopandas then holds another kind of object
        return gpd.array.from_shapely(shapes, crs=crs)
    return gpd.array.GeometryArray(objects(shapes), crs=crs)


def to_wkb(shapes: Sequence[Any]) -> list[bytes]:
    if _HAS_ARRAYS:
        return shapely.to_wkb(objects(shapes)).tolist()
    from shapely.geos import WKBWriter, lgeos

    writer = WKBWriter(lgeos)
    return [writer.write(shape) for shape in shapes]


def line_xy(blob: bytes) -> Floats | None:
    """Read the vertices, if the WKB is of a plain line."""
    return np.frombuffer(blob, "<f8", offset=9).reshape(-1, 2) if blob[:5] == _FLAT_LINE else None
