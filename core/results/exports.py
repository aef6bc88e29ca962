"""Results in the forms that other programs take: shapefiles, a GeoPackage, or CSV files."""

from __future__ import annotations

import re
import shutil
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd

from ..base.arrays import Floats, batches
from ..base.i18n import tr
from ..base.progress import Monitor
from ..io.formats.csv_output import write_csv
from ..io.formats.gdal import write_with_gdal
from ..io.formats.geopackage import Style, write_geopackage
from ..io.formats.omx import write_omx
from ..io.saving.earlier_files import earlier_name
from ..io.saving.staging import staged

Tables = Mapping[str, pd.DataFrame]

# Excel takes a CSV file without the byte-order mark for the local code page.
_SPREADSHEET_ENCODING = "utf-8-sig"
_EXPORTED_STYLE = "<!-- Exported by Tollscape -->\n"  # QGIS drops it when it saves the style
_FEATURES_PER_TICK = 3000
_FIELD_BYTES = 10
_FILE_NAME_BYTES = 60
_SHORT_NAMES = {
    "free_time_min": "free_min",
    "capacity_pcu_h": "cap_pcu_h",
    "marginal_toll_min": "marg_toll",
    "distance_km": "dist_km",
    "compared_with": "compared",
    "flow_pcu": "flow_pcu",
    "change_pcu": "change_pcu",
    "surplus_change_min": "gain_min",
    "surplus_change": "gain",
    "surplus_per_trip": "gain_trip",
    "toll_paid": "toll_paid",
    "toll_per_trip": "toll_trip",
    "toll_change_per_trip": "dtoll_trip",
}
_SHORT_PREFIXES = {
    "flow_": "f_",
    "surplus_per_trip_": "g_",
    "toll_per_trip_": "t_",
    "toll_": "t_",
    "change_": "d_",
}


def short_field_names(columns: Iterable[str]) -> dict[str, str]:
    """Names that a shapefile can hold: at most 10 ASCII characters, and distinct in any case."""
    proposals = {}
    for column in columns:
        prefix = next((p for p in _SHORT_PREFIXES if column.startswith(p)), "")
        short = _SHORT_PREFIXES.get(prefix, "") + column.removeprefix(prefix)
        proposals[column] = re.sub(r"\W+", "", _SHORT_NAMES.get(column, short), flags=re.ASCII)
    return _distinct(proposals, _FIELD_BYTES)


def file_name_parts(names: Iterable[str]) -> dict[str, str]:
    """Users' names made safe within a file name, and still distinct."""
    proposals = {name: re.sub(r"[\W_]+", "-", name).strip("-") for name in names}
    return _distinct(proposals, _FILE_NAME_BYTES)


def _distinct(proposals: Mapping[str, str], max_bytes: int) -> dict[str, str]:
    unique: dict[str, str] = {}
    for name, proposal in proposals.items():
        taken = {other.casefold() for other in unique.values()}
        # Nothing may be left of a name in another script; it is then numbered from 1.
        number = int(not proposal or proposal.endswith("_"))
        while True:
            suffix = str(number or "")
            short = proposal.encode()[: max_bytes - len(suffix)].decode(errors="ignore") + suffix
            if short.casefold() not in taken:
                break
            number = max(number + 1, 2)
        unique[name] = short
    return unique


def export_shapefiles(
    tables: Tables, folder: Path, qml: Mapping[str, str], inputs: Collection[Path], monitor: Monitor
) -> None:
    """A shapefile for each map, scenario and slot, and `fields.csv` to explain the short names."""
    legend = []
    with staged(folder, inputs=inputs) as stage:
        for position, (name, table) in enumerate(tables.items()):
            monitor.stage(tr("Exporting {name}").format(name=name), position / len(tables))
            if not isinstance(table, gpd.GeoDataFrame):
                write_csv(table, stage / f"{name}.csv", monitor, _SPREADSHEET_ENCODING)
                continue
            short = short_field_names(table.columns.drop("geometry"))
            legend += [(name, field, column) for column, field in short.items()]
            # The steps of a morning stay together, so that the layer can be played.
            keys = [
                key
                for key in ("scenario", "slot")[: 1 if "start_time" in table else 2]
                if key in table
            ]
            safe = [file_name_parts(table[key].unique()) for key in keys]
            stems = pd.Series(name, table.index)
            for key, parts in zip(keys, safe):
                stems += "_" + table[key].map(parts).astype(str)
            for stem, rows in table.groupby(stems, sort=False):
                path = stage / f"{stem}.shp"
                rows = rows.astype({"converged": "int32"}).rename(columns=short)
                for batch in batches(len(rows), _FEATURES_PER_TICK):
                    options = {"encoding": "utf-8", "mode": "a" if batch.start else "w"}
                    write_with_gdal(
                        rows.iloc[batch],
                        path,
                        monitor,
                        driver="ESRI Shapefile",
                        **options,
                    )
                if name in qml:
                    _write_style(qml[name], path.with_suffix(".qml"), folder)
        fields = pd.DataFrame(legend, columns=["table", "field", "full_name"])
        write_csv(fields, stage / "fields.csv", monitor, _SPREADSHEET_ENCODING)


def _write_style(qml: str, path: Path, folder: Path) -> None:
    """A style that the user has saved over an earlier export's is kept, under another name."""
    path.write_text(qml + _EXPORTED_STYLE, encoding="utf-8")
    earlier = folder / path.name
    if earlier.is_file() and _EXPORTED_STYLE.strip().encode() not in earlier.read_bytes():
        shutil.copyfile(earlier, path.with_name(earlier_name(earlier)))


def export_geopackage(
    tables: Tables, path: Path, styles: Sequence[Style], inputs: Collection[Path], monitor: Monitor
) -> None:
    with staged(path.parent, inputs=inputs) as stage:
        write_geopackage(stage / path.name, tables, monitor, styles)


def export_csv(tables: Tables, folder: Path, inputs: Collection[Path], monitor: Monitor) -> None:
    with staged(folder, inputs=inputs) as stage:
        for position, (name, table) in enumerate(tables.items()):
            monitor.stage(tr("Exporting {name}").format(name=name), position / len(tables))
            write_csv(table, stage / f"{name}.csv", monitor, _SPREADSHEET_ENCODING)


def write_skims(skims: pd.DataFrame, folder: Path, file_format: str, monitor: Monitor) -> None:
    """`skims.csv`, or `skims.omx` with a matrix for each measure, scenario, class and slot."""
    if file_format == "csv":
        write_csv(skims, folder / "skims.csv", monitor)
        return
    keys, zones = ["scenario", "class", "slot"], np.asarray(skims["origin"].unique())
    safe = [file_name_parts(skims[key].unique()) for key in keys]

    def matrices() -> Iterator[tuple[str, Floats]]:
        for names, rows in skims.groupby(keys, sort=False, observed=True):
            monitor.tick()
            suffix = "_".join(parts[name] for parts, name in zip(safe, names))
            # A scenario with other trip tables may lack some of the zones.
            cells = tuple(pd.Index(zones).get_indexer(rows[x]) for x in ("origin", "destination"))
            for measure in ("time_min", "distance_km", "toll"):
                matrix = np.full((len(zones),) * 2, np.nan)
                matrix[cells] = rows[measure]
                yield f"{measure}_{suffix}", matrix

    write_omx(folder / "skims.omx", zones, matrices())
