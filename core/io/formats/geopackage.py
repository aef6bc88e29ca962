"""GeoPackages of results.

GDAL lays out the file and its tables. The rows go in through SQLite, because a result repeats
each line for every scenario and slot, and fiona converts each row anew and cannot be cancelled.
"""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
from shapely import wkb
from shapely.geometry import LineString

from ...base.arrays import Floats, batches, objects
from ...base.progress import Monitor
from .databases import open_read_only, quoted
from .gdal import write_with_gdal
from .shapely_bulk import geometry_array, line_xy, to_wkb

_ROWS_PER_TICK = 20_000
_HEADER = struct.Struct("<2sBBi")
_STYLE_TABLE = """CREATE TABLE layer_styles (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256),
    f_table_schema TEXT(256), f_table_name TEXT(256), f_geometry_column TEXT(256),
    styleName TEXT(30), styleQML TEXT, styleSLD TEXT, useAsDefault BOOLEAN, description TEXT,
    owner TEXT(30), ui TEXT(30), update_time DATETIME)"""


@dataclass(frozen=True)
class Style:
    """A QGIS style for one table. The first style of a table is its default."""

    table: str
    name: str
    qml: str


def write_geopackage(
    path: Path, tables: Mapping[str, pd.DataFrame], monitor: Monitor, styles: Sequence[Style] = ()
) -> None:
    """Write a new file. Each GeoDataFrame has one kind of shape."""
    if not any(isinstance(table, gpd.GeoDataFrame) for table in tables.values()):
        _write_without_layers(path, monitor)
    for name, table in tables.items():
        if isinstance(table, gpd.GeoDataFrame):
            write_with_gdal(
                _sample_row(table), path, monitor, driver="GPKG", layer=name, SPATIAL_INDEX="NO"
            )
    with closing(sqlite3.connect(path)) as database, database:
        # Callers write to a staging folder, and discard a file that fails.
        database.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF")
        for name, table in tables.items():
            if isinstance(table, gpd.GeoDataFrame):
                _fill_layer(database, name, table, monitor)
            else:
                _insert(database, name, _prepare_attributes(database, name, table), monitor)
    add_styles(path, styles, monitor)


def add_styles(path: Path, styles: Sequence[Style], monitor: Monitor) -> None:
    """Store them in a file that has none yet."""
    if styles:
        with closing(sqlite3.connect(path)) as database, database:
            _insert(database, "layer_styles", _prepare_styles(database, styles), monitor)


def _write_without_layers(path: Path, monitor: Monitor) -> None:
    """Write an empty file. GDAL lays one out only with a layer, which is then removed."""
    layer = _sample_row(gpd.GeoDataFrame({"number": [0]}, geometry=[LineString([(0, 0), (1, 1)])]))
    write_with_gdal(layer, path, monitor, driver="GPKG", layer="placeholder", SPATIAL_INDEX="NO")
    with closing(sqlite3.connect(path)) as database:
        database.executescript(
            "DROP TABLE placeholder; DELETE FROM gpkg_geometry_columns; "
            "DELETE FROM gpkg_ogr_contents; DELETE FROM gpkg_contents;"
        )


def read_attributes(path: Path, name: str) -> pd.DataFrame:
    with open_read_only(path) as database:
        query = f"SELECT * FROM {quoted(name)}"  # noqa: S608 # nosec B608
        return pd.read_sql_query(query, database).drop(columns="fid")


def read_features(
    path: Path, name: str, monitor: Monitor, scenarios: Sequence[str] = ()
) -> gpd.GeoDataFrame:
    """Read a table that `write_geopackage` wrote, or the rows of some of its scenarios."""
    where = f" WHERE scenario IN ({', '.join('?' * len(scenarios))})" if scenarios else ""
    with open_read_only(path) as database:
        query = f"SELECT * FROM {quoted(name)}{where} ORDER BY fid"  # noqa: S608 # nosec B608
        table = pd.read_sql_query(query, database, params=list(scenarios))
        code, crs = database.execute(
            "SELECT srs_id, definition FROM gpkg_spatial_ref_sys JOIN gpkg_geometry_columns "
            "USING (srs_id) WHERE table_name = ?",
            [name],
        ).fetchone()
    monitor.tick()
    line_of_row, blobs = pd.factorize(table.pop("geom").to_numpy())
    lines = [wkb.loads(blob[_HEADER.size :]) for blob in blobs]
    is_defined = code > 0 and "Undefined" not in crs
    geometry = geometry_array([*lines, None], crs if is_defined else None)
    table = table.drop(columns="fid").astype({"converged": bool})
    return gpd.GeoDataFrame(table, geometry=geometry.take(line_of_row))


def _sample_row(table: gpd.GeoDataFrame) -> gpd.GeoDataFrame:
    """Make up one row from which GDAL takes the columns' types, even of an empty table."""
    sample_values = {"f": 0.0, "i": 0, "b": False}
    types = table.drop(columns="geometry").dtypes
    row = {name: [sample_values.get(dtype.kind, "")] for name, dtype in types.items()}
    shapes = (shape for shape in table.geometry.array if shape is not None)
    shape = next(shapes, LineString([(0, 0), (1, 1)]))
    return gpd.GeoDataFrame(row, geometry=[shape], crs=table.crs)


def _fill_layer(
    database: sqlite3.Connection, name: str, table: gpd.GeoDataFrame, monitor: Monitor
) -> None:
    """Insert the rows with GDAL's triggers set aside, since they would count them one by one."""
    triggers = database.execute(
        "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?", [name]
    ).fetchall()
    for trigger, _ in triggers:
        database.execute(f"DROP TRIGGER {quoted(trigger)}")
    _insert(database, name, _prepare_features(database, name, table, monitor), monitor)
    database.execute(
        "UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?", [len(table), name]
    )
    for _, definition in triggers:
        database.execute(definition)


def _prepare_features(
    database: sqlite3.Connection, name: str, table: gpd.GeoDataFrame, monitor: Monitor
) -> pd.DataFrame:
    database.execute(f"DELETE FROM {quoted(name)}")  # noqa: S608 # nosec B608
    database.execute("DELETE FROM sqlite_sequence WHERE name = ?", [name])
    if "slot" in table and "scenario" in table:  # the maps show one scenario and slot at a time
        database.execute(
            f"CREATE INDEX {quoted(name + '_view')} ON {quoted(name)} (scenario, slot)"
        )
    (srs_id,) = database.execute(
        "SELECT srs_id FROM gpkg_geometry_columns WHERE table_name = ?", [name]
    ).fetchone()
    # Rows of one link hold the same object, which is encoded once.
    lines = np.asarray(table.geometry.array).tolist()
    distinct = list({id(line): line for line in lines if line is not None}.values())
    header, blob_of_line = _HEADER.pack(b"GP", 0, 1, srs_id), {}
    corners = [np.empty((0, 2))]
    for batch in batches(len(distinct), _ROWS_PER_TICK // 10):
        monitor.tick()
        for line, encoded in zip(distinct[batch], to_wkb(distinct[batch])):
            xy, blob_of_line[id(line)] = line_xy(encoded), bytearray(header + encoded)
            corners.append(np.reshape(line.bounds, (-1, 2)) if xy is None else xy)
    database.execute(
        "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?",
        [*_extent(np.concatenate(corners)), name],
    )
    rows = pd.DataFrame(table.drop(columns="geometry"))
    return rows.assign(geom=objects([blob_of_line.get(id(line)) for line in lines]))


def _extent(xy: Floats) -> list[float | None]:
    return [*xy.min(axis=0), *xy.max(axis=0)] if len(xy) else [None] * 4


def _prepare_attributes(
    database: sqlite3.Connection, name: str, table: pd.DataFrame
) -> pd.DataFrame:
    kinds = {"f": "REAL", "i": "INTEGER", "b": "BOOLEAN"}
    columns = [f"{quoted(c)} {kinds.get(dtype.kind, 'TEXT')}" for c, dtype in table.dtypes.items()]
    key = "fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL"
    database.execute(f"CREATE TABLE {quoted(name)} ({', '.join([key, *columns])})")
    _register(database, name)
    return table


def _prepare_styles(database: sqlite3.Connection, styles: Sequence[Style]) -> pd.DataFrame:
    database.execute(_STYLE_TABLE)
    _register(database, "layer_styles")
    rows = pd.DataFrame(
        [(style.table, style.name, style.qml) for style in styles],
        columns=["f_table_name", "styleName", "styleQML"],
    )
    is_first = ~rows["f_table_name"].duplicated()
    return rows.assign(
        f_table_catalog="", f_table_schema="", f_geometry_column="geom", useAsDefault=is_first
    )


def _register(database: sqlite3.Connection, name: str) -> None:
    database.execute(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier) VALUES (?, 'attributes', ?)",
        [name, name],
    )


def _insert(database: sqlite3.Connection, name: str, rows: pd.DataFrame, monitor: Monitor) -> None:
    columns, placeholders = ", ".join(map(quoted, rows.columns)), ", ".join("?" * len(rows.columns))
    statement = f"INSERT INTO {quoted(name)} ({columns}) VALUES ({placeholders})"  # noqa: S608 # nosec B608
    for batch in batches(len(rows), _ROWS_PER_TICK):
        monitor.tick()
        database.executemany(statement, _values(rows.iloc[batch]))


def _values(rows: pd.DataFrame) -> Iterator[tuple[Any, ...]]:
    """Convert the rows for sqlite3, which binds an int or bytearray faster than bool or bytes."""
    columns = (x.astype(np.int64) if x.dtype == bool else x for _, x in rows.items())
    return zip(*(cells.tolist() for cells in columns))
