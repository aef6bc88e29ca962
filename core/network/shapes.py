"""Lines as the geometry that the results carry."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from shapely.geometry import LineString

from ..base.arrays import Floats
from ..io.formats.shapely_bulk import geometry_array
from .network import Network


def lines_as_shapes(lines: Iterable[Floats | None], network: Network) -> Any:
    shapes = [None if xy is None else LineString(xy.tolist()) for xy in lines]
    return geometry_array(shapes, network.crs)
