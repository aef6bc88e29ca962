"""The files of a folder of results, and of a report on them."""

from __future__ import annotations

import hashlib
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ..base.arrays import Floats
from ..base.errors import listing
from ..base.i18n import tr
from ..base.progress import Monitor
from ..io.formats.csv_output import write_csv
from ..io.formats.omx import write_omx
from ..io.inputs import protected_files
from ..io.saving import released
from ..io.saving.job_folder import JobFolder
from ..io.saving.other_studies import refuse_changing_other_studies
from ..io.saving.staging import refuse_overwriting
from ..models.model import Ability
from ..models.registry import model_of
from ..study.document import json_text
from ..study.outputs import (
    APPRAISAL_TABLES,
    COUNT_TABLES,
    CSV,
    GPKG,
    MAIN_TABLES,
    RISK_TABLES,
    SURVEY_TABLES,
    Outputs,
)
from ..study.study import Study
from .names import file_name_parts

SUMMARY_FILE = "summary.json"
STUDY_FILE = "study-as-run.json"
GEOPACKAGE_FILE = "results.gpkg"
SLOT_TRIPS_FILE = "slot-trips.npz"
REPORT_PAGE = "report.html"


@dataclass(frozen=True)
class ResultFolder:
    path: Path
    inputs: Collection[Path] = ()

    @classmethod
    def of(cls, study: Study, path: Path) -> ResultFolder:
        # A result's own copy of its study may be run again where it lies.
        return cls(path, [file for file in protected_files(study) if file.name != STUDY_FILE])

    @property
    def job(self) -> JobFolder:
        return JobFolder(self.path, "results", self.inputs, lambda: released.results(self.path))

    def file_names(self) -> set[str]:
        """Name the files of the result that the folder holds, if it holds one."""
        names = set(self.job.written().files)
        return names if SUMMARY_FILE in names else set()

    def check(self, names: Collection[str]) -> None:
        """Refuse, before solving, to write files that would replace an input or an open file."""
        refuse_overwriting([self.path / name for name in names], self.inputs)
        refuse_changing_other_studies(self.path, names)
        report = report_folder(self.path / REPORT_PAGE).own_files()
        self.job.refuse_held([STUDY_FILE, *names, *self.job.written().files, *report])

    @contextmanager
    def staged(self, about: str, scenario_count: int, notes: list[str]) -> Iterator[Path]:
        """Yield a folder for a new result. A report stays only if it is `about` its figures."""
        report = report_folder(self.path / REPORT_PAGE)
        earlier = [self.job] if report.written().about == about else [self.job, report]
        outdated = {name for job in earlier for name in job.own_files()}
        edited = {name for job in earlier for name in job.written().files} - outdated
        # The dock would take a file of such a name for a map of the new result.
        maps = released.difference_maps(self.path, scenario_count)
        with self.job.staged(notes, outdated=outdated, displaced=maps) as stage:
            yield stage
            edited -= {*maps, *(file.name for file in stage.iterdir())}
        if edited:
            message = tr("You have edited {files}, so that stays, but it is of earlier results.")
            notes.append(message.format(files=listing(sorted(edited))))


def report_folder(page: Path, inputs: Collection[Path] = ()) -> JobFolder:
    return JobFolder(page.parent, page.name, inputs, lambda: released.report(page))


def digest_of_figures(figures: Sequence[Mapping[str, Any]]) -> str:
    """Digest what tells one result from another, as the releases' reports did."""
    return hashlib.sha256(json_text(figures).encode()).hexdigest()


def result_files(study: Study, outputs: Outputs, further_tables: Sequence[str] = ()) -> list[str]:
    """Name what a run will write, apart from its copy of the study."""
    model = model_of(study.model)
    tables = [*MAIN_TABLES, *further_tables, "toll_systems", *model.table_names]
    observed, investment = study.observed, study.investment
    for names, is_written in (
        (APPRAISAL_TABLES, model.can(Ability.APPRAISAL)),
        (["cash_flow"], investment),
        (RISK_TABLES, investment and investment.risk),
        (COUNT_TABLES, observed and observed.counts),
        (SURVEY_TABLES, observed and observed.ramp_survey),
    ):
        tables += names if is_written else ()
    files, chosen = [SUMMARY_FILE], list(filter(outputs.has_table, tables))
    if outputs.has_format(CSV):
        files += [f"{table}.csv" for table in chosen]
    return [*files, GEOPACKAGE_FILE] if chosen and outputs.has_format(GPKG) else files


def write_skims(skims: pd.DataFrame, folder: Path, file_format: str, monitor: Monitor) -> None:
    """Write `skims.csv`, or `skims.omx` with a matrix by measure, scenario, class and slot."""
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
