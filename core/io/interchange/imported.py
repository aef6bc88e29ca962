"""A study that an import has made, and how it is written."""

from __future__ import annotations

import shutil
from collections.abc import Callable, Mapping
from contextlib import suppress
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
from ..csv_output import write_csv
from ..geopackage import write_geopackage
from ..length_units import DEGREES, are_degrees, guess_length_unit
from ..other_studies import read_study_document
from ..staging import earlier_name, refuse_overwriting, staged

NEW_MODEL = {"type": "equilibrium", "gap": 1e-6, "slot_size": True}
_ROAD_FILES = ("links.csv", "network.gpkg")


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
    """`complete` may add files to the folder in which the others are waiting."""
    parse_study(imported.document, folder)
    earlier = read_study_document(folder / "study.json")
    is_other = earlier is not None and earlier.get("name") != imported.document["name"]
    if is_other and not _is_as_imported(earlier or {}):
        message = tr(
            "{folder} holds another study, whose files the import would replace. Choose a new "
            "folder."
        )
        raise InputError(message.format(folder=folder))
    monitor = monitor or Monitor()
    with staged(folder, inputs=imported.sources) as stage:
        for name, table in imported.tables.items():
            if isinstance(table, Mapping):
                write_geopackage(stage / name, table, monitor)
            else:
                write_csv(table, stage / name, monitor)
        (stage / "study.json").write_text(json_text(imported.document), encoding="utf-8")
        complete(stage)
        _keep_earlier_files(imported, folder, stage)
    return folder / "study.json"


def _is_as_imported(document: Mapping[str, Any]) -> bool:
    """Whether a study is an import's, with no scenarios of the user's own."""
    with suppress(LookupError, TypeError, AttributeError):
        return (
            document["network"]["path"] in _ROAD_FILES
            and NEW_MODEL.items() <= document["model"].items()
            and [scenario["name"] for scenario in document["scenarios"]] == ["base"]
        )
    return False


def _keep_earlier_files(imported: Imported, folder: Path, stage: Path) -> None:
    """They may have been edited since an earlier import. Its study goes on reading them."""
    existing = [folder / new.name for new in stage.iterdir() if (folder / new.name).is_file()]
    changed = [old for old in existing if old.read_bytes() != (stage / old.name).read_bytes()]
    refuse_overwriting(changed, imported.sources)
    kept = {}
    for old in changed:
        name = kept[old.name] = earlier_name(old)
        shutil.copyfile(old, stage / name)
        # The latest edits of a GeoPackage that is open in QGIS are still in this file.
        if (log := old.with_name(f"{old.name}-wal")).is_file():
            shutil.copyfile(log, stage / f"{name}-wal")
        imported.findings.note(
            tr("The earlier {name} is kept as {kept}.").format(name=old.name, kept=name)
        )
    study = kept.pop("study.json", None)
    if study and kept and (document := read_study_document(stage / study)):
        text = json_text(document)
        for name, kept_name in kept.items():
            text = text.replace(f'"{name}"', f'"{kept_name}"')
        (stage / study).write_text(text, encoding="utf-8")


def guess_crs(lengths: Floats, lines: list[Floats], findings: Findings) -> str | None:
    """For a format that need not state one."""
    if not are_degrees(lengths, lines):
        findings.note(tr('The coordinate system is not known. Set "crs" to place the map.'))
        return None
    findings.note(
        tr(
            "The coordinates look like degrees of longitude and latitude, and were read so. If "
            'they are not, change "crs".'
        )
    )
    return DEGREES


def unstated_length_unit(
    lengths: Floats, lines: list[Floats], crs: CRS | str | None, findings: Findings
) -> str:
    """The unit that fits the lines; failing that, miles, as both formats mostly use."""
    unit = guess_length_unit(lengths, lines, crs) if crs else None
    if unit is not None:
        findings.note(tr("The lengths look like {unit}, and were read so.").format(unit=unit))
    elif (lengths > 0).any():
        findings.warn(tr("The file names no length unit, so miles were assumed."))
    return unit or "mi"


def line_wkt(xy: Floats | None) -> str:
    if xy is None or not np.isfinite(xy).all():
        return ""
    return "LINESTRING ({})".format(", ".join(f"{x!r} {y!r}" for x, y in xy.tolist()))
