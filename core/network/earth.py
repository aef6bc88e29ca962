"""Distances on the ground, whatever the CRS and its units."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from pyproj import CRS, Geod, Transformer

from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.i18n import tr

_ELLIPSOID = Geod(ellps="WGS84")


def longitude_latitude(xy: Floats, crs: CRS | None, table_name: str, need: str) -> Floats:
    """Convert to degrees on WGS 84. `need` completes the error message: "which is needed ..."."""
    if crs is None or crs.geodetic_crs is None:
        raise InputError(
            tr(
                "{table_name} has no coordinate system, which is needed {need}. Set the "
                'layer\'s CRS, restore its .prj file, or give "crs" in the study.'
            ).format(table_name=table_name, need=need)
        )
    transformer = Transformer.from_crs(crs, "EPSG:4326", always_xy=True)
    degrees = np.column_stack(transformer.transform(xy[:, 0].tolist(), xy[:, 1].tolist()))
    if not (np.abs(degrees) <= (360, 90)).all():
        raise InputError(
            tr(
                "{table_name}: the coordinates do not fit its coordinate system ({name}). "
                "Set the right CRS."
            ).format(table_name=table_name, name=crs.name)
        )
    return degrees


def space_m(xy: Floats, crs: CRS | None, table_name: str, need: str) -> Floats:
    """Convert to Earth-centred `xyz[point, 3]`, in which short distances are true."""
    longitude, latitude = np.radians(longitude_latitude(xy, crs, table_name, need)).T
    radius_m = _ELLIPSOID.a / np.sqrt(1 - _ELLIPSOID.es * np.sin(latitude) ** 2)
    to_axis_m = radius_m * np.cos(latitude)
    height_m = radius_m * (1 - _ELLIPSOID.es) * np.sin(latitude)
    return np.column_stack([to_axis_m * np.cos(longitude), to_axis_m * np.sin(longitude), height_m])


def line_lengths_km(lines: Sequence[Floats], crs: CRS | None, table_name: str) -> Floats:
    degrees = longitude_latitude(np.concatenate(lines), crs, table_name, tr("to measure lengths"))
    step_m = np.asarray(_ELLIPSOID.line_lengths(degrees[:, 0].tolist(), degrees[:, 1].tolist()))
    line = np.repeat(np.arange(len(lines)), [len(xy) for xy in lines])
    is_same_line = line[1:] == line[:-1]
    return np.bincount(line[1:][is_same_line], step_m[is_same_line], len(lines)) / 1000
