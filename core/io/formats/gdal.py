"""Reading and writing through GDAL, whether fiona or pyogrio is underneath."""

from __future__ import annotations

import shutil
import tempfile
import warnings
import zipfile
from importlib.util import find_spec
from pathlib import Path, PurePosixPath
from typing import Any

import geopandas as gpd
import pandas as pd
from shapely.errors import ShapelyError
from shapely.geometry import LineString, shape

from ...base.encoding import SHIFT_JIS, shapefile_encoding, sibling
from ...base.errors import Findings, InputError, listing
from ...base.i18n import tr
from ...base.libraries import version_of
from ...base.limits import check_count
from ...base.progress import Monitor
from .databases import open_read_only, quoted
from .shapely_bulk import geometry_array

_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")


def read_with_gdal(
    path: Path, layer: str | None, encoding: str | None, findings: Findings
) -> pd.DataFrame:
    name, suffix = path.name, path.suffix.lower()
    if suffix == ".zip":
        folder = Path(tempfile.mkdtemp())
        try:
            return read_with_gdal(_unzip(path, layer, folder), None, encoding, findings)
        finally:
            shutil.rmtree(folder, ignore_errors=True)  # a virus scanner may still hold a file
    if suffix == ".shp":
        for part in (".shx", ".dbf"):
            if sibling(path, part) is None:
                message = tr("{name} lacks its {part} file. Copy all of the shapefile's files.")
                raise InputError(message.format(name=name, part=part))
    if suffix in (".shp", ".dbf") and encoding is None:
        encoding = shapefile_encoding(path)
        if encoding == SHIFT_JIS:
            findings.note(tr("{name} was read as Shift-JIS.").format(name=name))
    options = {key: value for key, value in (("layer", layer), ("encoding", encoding)) if value}
    try:
        layers = [] if layer or suffix == ".shp" else _layer_names(path)
        if len(layers) < 2:
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", "Measured .M. geometry")  # M is not needed
                frame = _read(path, options)
            return (
                _with_feature_ids(frame, path, layer or layers[0]) if suffix == ".gpkg" else frame
            )
    except Exception as error:  # fiona and pyogrio share no base class for their errors
        message = tr(
            '{name} cannot be read: {error}. Check that QGIS opens it, and check the "layer" and '
            '"encoding" in the study.'
        )
        raise InputError(message.format(name=name, error=error)) from error
    message = tr('{name} has several layers. Set "layer" to one of: {listed}.')
    raise InputError(message.format(name=name, listed=listing(layers)))


def _read(path: Path, options: dict[str, str]) -> pd.DataFrame:
    # A line of one vertex is let through empty, so that the message can name its feature.
    if version_of(gpd) >= (1, 0):
        try:
            return gpd.read_file(path, **options)
        except (ValueError, ShapelyError):
            return gpd.read_file(path, on_invalid="ignore", **options)
    if not find_spec("fiona"):
        return gpd.read_file(path, **options)
    import fiona  # twice as fast as through an older geopandas

    with fiona.open(path, **options) as source:
        # The CRS first: after a row with no geometry, fiona raises that row's stale error here.
        crs, columns = source.crs_wkt or None, list(source.schema["properties"])
        rows, shapes = [], []
        for feature in source:
            properties, shape_parts = _members(feature, "properties", "geometry")
            # Fiona 1.9 copies all of a feature's values to look up each one.
            rows.append(list(getattr(properties, "_data", properties).values()))
            shapes.append(_shape(shape_parts))
        geometry = geometry_array(shapes, crs)
    return gpd.GeoDataFrame(pd.DataFrame(rows, columns=columns), geometry=geometry)


def _members(item: Any, *names: str) -> list[Any]:
    """Get the named members: of a dict in Fiona 1.8, and later as attributes, which is faster."""
    return [item[name] if isinstance(item, dict) else getattr(item, name) for name in names]


def _shape(geometry: Any) -> Any:
    if geometry is None:
        return None
    try:
        if _members(geometry, "type") == ["LineString"]:
            return LineString(*_members(geometry, "coordinates"))
        return shape(geometry)
    except (ValueError, ShapelyError):
        return None


def _with_feature_ids(frame: pd.DataFrame, path: Path, layer: str) -> pd.DataFrame:
    """Restore a GeoPackage's key, which geopandas drops and QGIS shows as a field and an id."""
    with open_read_only(path) as database:
        keys = database.execute(
            "SELECT name FROM pragma_table_info(?) WHERE pk", [layer]
        ).fetchall()
        if len(keys) != 1 or keys[0][0] in frame:
            return frame
        query = f"SELECT rowid FROM {quoted(layer)} ORDER BY rowid"  # noqa: S608 # nosec B608
        frame.index = frame[keys[0][0]] = [number for (number,) in database.execute(query)]
    return frame


def _layer_names(path: Path) -> list[str]:
    try:
        names = list(gpd.list_layers(path)["name"])
    except (AttributeError, ImportError):  # geopandas before 1.0, or without pyogrio
        import fiona

        names = fiona.listlayers(path)
    return [name for name in names if name != "layer_styles"]


def _unzip(path: Path, layer: str | None, folder: Path) -> Path:
    """Unpack one shapefile, so that it is checked and decoded like any other."""
    try:
        with zipfile.ZipFile(path) as archive:
            members = {PurePosixPath(m.filename): m for m in archive.infolist()}
            shapefiles = [m for m in members if m.suffix.lower() == ".shp" and m.name[:2] != "._"]
            chosen = [m for m in shapefiles if layer in (None, m.stem)]
            if len(chosen) != 1:
                names = listing([member.stem for member in shapefiles]) or tr("it has none")
                message = tr('{name}: set "layer" to one of its shapefiles ({names}).')
                raise InputError(message.format(name=path.name, names=names))
            for member, info in members.items():
                suffix = member.suffix.lower()
                if suffix in _SHAPEFILE_PARTS and member.with_suffix(chosen[0].suffix) == chosen[0]:
                    check_count(
                        "bytes",
                        info.file_size,
                        tr("{name} in {path}").format(name=member.name, path=path.name),
                    )
                    with (
                        archive.open(info) as packed,
                        (folder / (path.stem + suffix)).open("wb") as file,
                    ):
                        shutil.copyfileobj(packed, file)
    except (zipfile.BadZipFile, RuntimeError, EOFError) as error:
        message = tr("{name} cannot be unpacked ({error}). Unzip it yourself.")
        raise InputError(message.format(name=path.name, error=error)) from error
    return folder / f"{path.stem}.shp"


def write_with_gdal(table: gpd.GeoDataFrame, path: Path, monitor: Monitor, **options: Any) -> None:
    monitor.tick()
    try:
        with warnings.catch_warnings():
            # An empty table and a missing CRS are both allowed here.
            warnings.filterwarnings("ignore", ".*(empty DataFrame|'crs' was not provided)")
            table.to_file(path, index=False, **options)
    except Exception as error:  # fiona and pyogrio share no base class for their errors
        raise OSError(f"{path.name}: {error}") from error
