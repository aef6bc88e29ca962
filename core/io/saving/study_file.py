"""Writes a study that a job has changed, with every table of it that has no file yet."""

from __future__ import annotations

import glob
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import geopandas as gpd
import pandas as pd

from ...base.progress import Monitor
from ...study.document import study_text
from ...study.sources import Source
from ...study.study import Study
from ...study.walk import each_source
from .earlier_files import keep_earlier_study

STUDY_NAME = "study.json"


def beside(study_path: Path, name: str) -> Path:
    """A file that belongs to a study. Several studies may share a folder."""
    prefix = "" if study_path.name == STUDY_NAME else f"{study_path.stem}-"
    return study_path.with_name(prefix + name)


def study_patterns(path: Path) -> list[str]:
    """List patterns for the files of `write_study`, but for those that its caller names."""
    return [glob.escape(path.name), f"{glob.escape(path.stem)}-table-[0-9]*.csv"]


def write_study(
    study: Study,
    path: Path,
    stage: Path,
    monitor: Monitor,
    names: Mapping[int, str],
    users_files: Sequence[str] = (),
) -> list[str]:
    """Write it into `stage`, as it is to stand at `path`. Returns notes on the files that are kept.

    `names` are of tables' files, by their `id`. `users_files` are kept with the earlier study.
    """
    folder, written = path.parent.resolve(), dict[int, str]()

    def with_file(source: Source) -> Source:
        if source.path is not None or source.table is None:
            return source
        table, crs = source.table, getattr(source.table, "crs", None)
        if id(table) not in written:
            written[id(table)] = names.get(id(table), f"{path.stem}-table-{len(written) + 1}.csv")
            monitor.tick()
            _with_wkt_column(table).to_csv(stage / written[id(table)], index=False)
        crs = source.crs or (crs and crs.to_string())
        return replace(source, path=folder / written[id(table)], layer=None, encoding=None, crs=crs)

    text = study_text(each_source(study, with_file), folder)
    (stage / path.name).write_text(text, encoding="utf-8")
    return keep_earlier_study(path, stage, [*written.values(), *users_files])


def _with_wkt_column(table: pd.DataFrame) -> pd.DataFrame:
    if not isinstance(table, gpd.GeoDataFrame):
        return table
    shapes = [None if shape is None else shape.wkt for shape in table.geometry]
    return pd.DataFrame(table.drop(columns=table.geometry.name)).assign(WKT=shapes)
