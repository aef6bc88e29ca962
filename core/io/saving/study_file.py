"""Writes a study that a job has changed, with every table of it that has no file yet."""

from __future__ import annotations

import glob
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

import geopandas as gpd
import pandas as pd

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import Monitor
from ...study.document import study_text
from ...study.sources import Source
from ...study.study import Study
from ...study.walk import each_source
from ..inputs import protected_files
from . import released
from .job_folder import JobFolder
from .staging import refuse_overwriting

STUDY_NAME = "study.json"
TRIP_FILES = ("trips.csv", "trips-by-slot.csv")


@dataclass(frozen=True)
class StudyFile:
    """Where a job puts the study that it makes of `original`, and its other files.

    Only a study that such a job wrote is replaced, unless the user has said that it `may_replace`.
    """

    path: Path
    original: Study
    may_replace: bool = False

    def beside(self, name: str) -> Path:
        """Name a file that belongs to the study. Several studies may share a folder."""
        return self.path.with_name(self._prefix + name)

    def check(self, names: Iterable[str], *, with_study: bool = True) -> None:
        """Refuse, before any time is spent, to write the study and the files of these names."""
        folder, files = self._folder, [self.beside(name).name for name in names]
        if with_study:
            self._refuse_other_work()
            files += [self.path.name, *folder.written().files]
        folder.refuse_held(files)

    @contextmanager
    def staged(self, study: Study | None, notes: list[str], monitor: Monitor) -> Iterator[Path]:
        """Yield a folder for the files that go beside the study. With None they go alone."""
        if study is None:
            with self._folder.staged(notes) as stage:
                yield stage
            return
        self._refuse_other_work()
        # What described the earlier study goes. Its tables stay, for any study may read them.
        outdated = set(self._folder.own_files()) - {self.path.name, *self._table_files()}
        with self._folder.staged(notes, outdated=outdated, study=self.path.name) as stage:
            self._write(study, stage, monitor)
            yield stage

    @property
    def _prefix(self) -> str:
        return "" if self.path.name == STUDY_NAME else f"{self.path.stem}-"

    @property
    def _folder(self) -> JobFolder:
        path, inputs = self.path, protected_files(self.original)
        return JobFolder(
            path.parent, path.name, inputs, lambda: released.made_study(path, self._prefix)
        )

    def _table_files(self) -> list[str]:
        numbered = self.path.parent.glob(f"{glob.escape(self.path.stem)}-table-[0-9]*.csv")
        return [file.name for file in (*map(self.beside, TRIP_FILES), *numbered)]

    def _refuse_other_work(self) -> None:
        refuse_overwriting([self.path], self._folder.inputs)
        is_ours = self.path.name in self._folder.written().files
        if self.path.exists() and not (is_ours or self.may_replace):
            message = tr(
                "{path} is not from an earlier calibration or making of trips, and would be "
                "replaced. Choose another folder, or move the file."
            )
            raise InputError(message.format(path=self.path))

    def _write(self, study: Study, stage: Path, monitor: Monitor) -> None:
        folder, names, written = self.path.parent.resolve(), self._trip_names(study), set[int]()

        def with_file(source: Source) -> Source:
            if source.path is not None or source.table is None:
                return source
            table, crs = source.table, getattr(source.table, "crs", None)
            name = names.setdefault(id(table), f"{self.path.stem}-table-{len(written) + 1}.csv")
            if id(table) not in written:
                written.add(id(table))
                monitor.tick()
                _with_wkt_column(table).to_csv(stage / name, index=False)
            crs = source.crs or (crs and crs.to_string())
            return replace(source, path=folder / name, layer=None, encoding=None, crs=crs)

        text = study_text(each_source(study, with_file), folder)
        (stage / self.path.name).write_text(text, encoding="utf-8")

    def _trip_names(self, study: Study) -> dict[int, str]:
        """Name the files of the OD tables that the job made, by their `id`."""
        given = {id(x.demand.table) for x in self.original.classes}
        made = {id(x.demand.table): x.demand.table for x in study.classes}
        in_order = sorted(made.keys() - given, key=lambda key: "slot" in made[key])
        return {key: self.beside(name).name for key, name in zip(in_order, TRIP_FILES)}


def _with_wkt_column(table: pd.DataFrame) -> pd.DataFrame:
    if not isinstance(table, gpd.GeoDataFrame):
        return table
    shapes = [None if shape is None else shape.wkt for shape in table.geometry]
    return pd.DataFrame(table.drop(columns=table.geometry.name)).assign(WKT=shapes)
