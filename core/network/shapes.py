"""The lines of the links and ramp pairs, as the results carry them."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
from shapely.geometry import LineString

from ..base.arrays import Floats
from ..io.shapely_bulk import geometry_array
from ..tolling.ramp_pairs import RampPairs
from .network import Network


def link_shapes(network: Network) -> Any:
    return _shapes(network.lines, network)


def pair_shapes(network: Network, pairs: RampPairs) -> Any:
    """Straight from the entry to the exit."""
    ends = network.node_xy[np.column_stack([pairs.entry_node, pairs.exit_node])]
    is_placed = np.isfinite(ends).all((1, 2))
    return _shapes((xy if placed else None for xy, placed in zip(ends, is_placed)), network)


def _shapes(lines: Iterable[Floats | None], network: Network) -> Any:
    shapes = [None if xy is None else LineString(xy.tolist()) for xy in lines]
    return geometry_array(shapes, network.crs)
