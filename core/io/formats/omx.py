"""Open Matrix files, through the optional h5py package, on which openmatrix is built too."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ...base.arrays import Floats, Objects
from ...base.errors import InputError, listing
from ...base.i18n import tr
from ...base.libraries import remedy
from ...base.limits import check_count, check_memory


def require_omx() -> Any:
    try:
        import h5py
    except (ImportError, ValueError) as error:  # the latter when pip's HDF5 meets that of QGIS
        message = tr("OMX files need h5py. Use CSV, or install it.")
        raise InputError(f"{message} {remedy(['h5py'])}") from error
    return h5py


def read_omx(path: Path, lookup: str | None) -> pd.DataFrame:
    """Read a row for each OD pair that has a value, and a column for each matrix."""
    h5py = require_omx()
    try:
        with h5py.File(path, "r") as file:
            data = file["data"]
            size = len(next(iter(data.values())))
            check_count("zones", size, path.name)
            check_memory(40 * size**2 * len(data), tr("Reading {name}").format(name=path.name))
            matrices = {
                name: np.asarray(array, float).reshape(size, size) for name, array in data.items()
            }
            lookups = {name: array[()] for name, array in file.get("lookup", {}).items()}
            zones = _zones(lookups, lookup, size, path)
    except InputError:
        raise
    except Exception as error:  # HDF5's errors share no useful base class
        message = tr("{name} is not an OMX file of square matrices ({error}). Export it again.")
        raise InputError(message.format(name=path.name, error=error)) from error
    has_value = np.any([matrix != 0 for matrix in matrices.values()], axis=0)
    origin, destination = np.nonzero(has_value | np.eye(size, dtype=bool))
    columns = {name: matrix[origin, destination] for name, matrix in matrices.items()}
    labels = [tr("{a} to {b}").format(a=a, b=b) for a, b in zip(zones[origin], zones[destination])]
    return pd.DataFrame(
        {"origin": zones[origin], "destination": zones[destination], **columns}, labels
    )


def _zones(lookups: dict[str, Objects], lookup: str | None, size: int, path: Path) -> Objects:
    if not lookups and lookup is None:
        return np.arange(1, size + 1)
    if lookup not in lookups and (lookup is not None or len(lookups) > 1):
        message = tr('{name}: set "layer" to the lookup of zone ids: {listed}.')
        raise InputError(message.format(name=path.name, listed=listing(list(lookups))))
    ids = lookups[lookup or next(iter(lookups))].reshape(size)
    return np.char.decode(ids.astype(bytes), "utf-8") if ids.dtype.kind in "SO" else ids


def write_omx(path: Path, zone_ids: Objects, matrices: Iterable[tuple[str, Floats]]) -> None:
    with require_omx().File(path, "w") as file:
        file.attrs["OMX_VERSION"] = np.bytes_("0.2")
        file.attrs["SHAPE"] = np.array([len(zone_ids)] * 2, np.int32)
        for name, matrix in matrices:
            file.create_dataset(f"data/{name}", data=matrix, compression="gzip", compression_opts=1)
        file["lookup/zone_id"] = _lookup(zone_ids)


def _lookup(zone_ids: Objects) -> Objects:
    if zone_ids.dtype.kind != "i":
        return np.char.encode(zone_ids.astype(str), "utf-8")
    narrow = zone_ids.astype(np.int32)  # the Java library reads no 64-bit lookup
    return narrow if (narrow == zone_ids).all() else zone_ids
