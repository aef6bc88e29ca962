"""A study that an import has made, and how it is written."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from pyproj import CRS

from ...base.arrays import Floats
from ...base.errors import Findings, InputError
from ...base.i18n import tr
from ...base.progress import Monitor
from ...study.document import json_text, parse_study
from ..formats.csv_output import write_csv
from ..formats.geopackage import write_geopackage
from ..roads.length_units import DEGREES, are_degrees, guess_length_unit
from ..saving import released
from ..saving.job_folder import JobFolder
from ..saving.other_studies import read_study_text

NEW_MODEL = {"type": "equilibrium", "gap": 1e-6, "slot_size": True}


@dataclass
class Imported:
    document: dict[str, Any]
    # By file name: a CSV file's table, or a GeoPackage's layers.
    tables: Mapping[str, pd.DataFrame | Mapping[str, pd.DataFrame]]
    sources: list[Path]
    findings: Findings

    @property
    def notes(self) -> list[str]:
        return self.findings.warnings + self.findings.notes


def save_imported(
    imported: Imported,
    folder: Path,
    monitor: Monitor | None = None,
    complete: Callable[[Path], None] = lambda _: None,
) -> Path:
    """Save an imported study. `complete` may add files to the folder in which the others wait."""
    parse_study(imported.document, folder)
    path = folder / "study.json"
    job = JobFolder(folder, "import", imported.sources, lambda: released.imported_study(path))
    if read_study_text(path) and path.name not in job.written().files:
        message = tr(
            "{folder} holds another study, whose files the import would replace. Choose a new "
            "folder."
        )
        raise InputError(message.format(folder=folder))
    monitor = monitor or Monitor()
    with job.staged(imported.findings.notes, study=path.name, keeps_all=True) as stage:
        for file, table in imported.tables.items():
            if isinstance(table, Mapping):
                write_geopackage(stage / file, table, monitor)
            else:
                write_csv(table, stage / file, monitor)
        (stage / path.name).write_text(json_text(imported.document), encoding="utf-8")
        complete(stage)
    return path


def guess_crs(lengths: Floats, lines: list[Floats], findings: Findings) -> str | None:
    """Guess the CRS, for a format that need not state one."""
    if not are_degrees(lengths, lines):
        findings.note(tr('The coordinate system is not known. Set "crs" to place the map.'))
        return None
    message = tr(
        "The coordinates look like degrees of longitude and latitude, and were read so. If they "
        'are not, change "crs".'
    )
    findings.note(message)
    return DEGREES


def unstated_length_unit(
    lengths: Floats, lines: list[Floats], crs: CRS | str | None, findings: Findings
) -> str:
    """Choose the unit that fits the lines; failing that, miles, as both formats mostly use."""
    unit = guess_length_unit(lengths, lines, crs) if crs else None
    if unit is not None:
        findings.note(tr("The lengths look like {unit}, and were read so.").format(unit=unit))
    elif (lengths > 0).any():
        findings.warn("doubtful-unit", tr("The file names no length unit, so miles were assumed."))
    return unit or "mi"


def line_wkt(xy: Floats | None) -> str:
    if xy is None or not np.isfinite(xy).all():
        return ""
    return "LINESTRING ({})".format(", ".join(f"{x!r} {y!r}" for x, y in xy.tolist()))
