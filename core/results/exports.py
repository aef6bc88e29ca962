"""Results in the forms that other programs take: shapefiles, a GeoPackage, or CSV files."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

import geopandas as gpd
import pandas as pd

from ..base.arrays import batches
from ..base.errors import InputError, listing
from ..base.i18n import tr
from ..base.progress import Monitor
from ..io.formats.csv_output import write_csv
from ..io.formats.gdal import write_with_gdal
from ..io.formats.geopackage import Style, write_geopackage
from ..io.saving import released
from ..io.saving.job_folder import JobFolder
from ..io.saving.staging import is_same_file
from .names import file_name_parts, short_field_names
from .result_folder import GEOPACKAGE_FILE, ResultFolder

Tables = Mapping[str, pd.DataFrame]

# Excel takes a CSV file without the byte-order mark for the local code page.
_SPREADSHEET_ENCODING = "utf-8-sig"
_FEATURES_PER_TICK = 3000


def export_shapefiles(
    tables: Tables, folder: Path, qml: Mapping[str, str], inputs: Collection[Path], monitor: Monitor
) -> list[str]:
    """Write a shapefile for each map, scenario and slot, and `fields.csv` for the short names."""
    legend, notes = [], list[str]()
    with _exporting(folder, "shapefiles", inputs, notes) as stage:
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
                        rows.iloc[batch], path, monitor, driver="ESRI Shapefile", **options
                    )
                if name in qml:
                    path.with_suffix(".qml").write_text(qml[name], encoding="utf-8")
        fields = pd.DataFrame(legend, columns=["table", "field", "full_name"])
        write_csv(fields, stage / "fields.csv", monitor, _SPREADSHEET_ENCODING)
    return notes


def export_geopackage(
    tables: Tables, path: Path, styles: Sequence[Style], inputs: Collection[Path], monitor: Monitor
) -> list[str]:
    notes: list[str] = []
    with _exporting(path.parent, path.name, inputs, notes) as stage:
        write_geopackage(stage / path.name, tables, monitor, styles)
    return notes


def export_csv(
    tables: Tables, folder: Path, inputs: Collection[Path], monitor: Monitor
) -> list[str]:
    notes: list[str] = []
    with _exporting(folder, "csv", inputs, notes) as stage:
        for position, (name, table) in enumerate(tables.items()):
            monitor.stage(tr("Exporting {name}").format(name=name), position / len(tables))
            write_csv(table, stage / f"{name}.csv", monitor, _SPREADSHEET_ENCODING)
    return notes


@contextmanager
def _exporting(
    folder: Path, kind: str, inputs: Collection[Path], notes: list[str]
) -> Iterator[Path]:
    """Stage an export. `notes` gains what was kept, and what is left of an earlier export."""
    job = JobFolder(folder, f"export/{kind}", inputs, lambda: released.exported_styles(folder))
    earlier = job.written().files
    with job.staged(notes) as stage:
        yield stage
        arriving = {file.name for file in stage.iterdir()}
        of_results = sorted(arriving & ResultFolder(folder).file_names())
        if of_results and not any(is_same_file(folder / GEOPACKAGE_FILE, x) for x in inputs):
            message = tr("{path} is part of a folder of results. Choose another folder or name.")
            raise InputError(message.format(path=folder / of_results[0]))
    if left := sorted(x for x in earlier.keys() - arriving if x.endswith((".shp", ".csv"))):
        message = tr("The folder also holds {files}, from an earlier export.")
        notes.append(message.format(files=listing(left)))
